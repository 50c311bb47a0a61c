import { format } from 'prettier/standalone';
import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import type { Finding } from '../source/diagnostic';
import { place } from '../source/render';
import { say } from '../source/terminal';

const FILES_PER_REPORT = 50;

export function formatTypeScript(code: string): Promise<string> {
  return format(code, { parser: 'typescript', plugins: [typescript, estree], singleQuote: true, printWidth: 120 });
}

export function progress(done: number, total: number): void {
  if (total > FILES_PER_REPORT && done % FILES_PER_REPORT === 0) say(`Writing file ${done + 1} of ${total}`);
}

export function readme(name: string, gaps: readonly Finding[]): string {
  const list = gaps.map(({ at, message }) => `- ${at ? `\`${place(at)}\`: ` : ''}${message}\n`).join('');
  return `# ${name}

A Spring MVC webapp in TypeScript, migrated from Java by beanery.

\`\`\`sh
npm install
npm start
\`\`\`

The classes are in \`WEB-INF/classes\`, where a folder is a package. The XML, the pages and the static files are as they
were. There is no build step: save a file, and the running app takes it up.
${list && `\n## Still to do\n\nThe places are those of the Java project. Search the classes for \`@unsupported\`.\n\n${list}`}`;
}
