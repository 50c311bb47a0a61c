import type { Syntax } from '../1-parse/syntax';
import { mark } from './module';

/** The doc tags that mean something to the reader of declarations, which an author's comment must not set off. */
const OWN_TAGS =
  /(?<=[\s*])@(?=(java|interface|package|internal|self|abstract|unsupported|strand|public|transient|field|record|annotated)\b)/g;

function clean(comment: string): string {
  const text = comment.replace(/\r\n?/g, '\n').replace(/[\0\u2028\u2029]/g, ' ');
  return text.startsWith('/**') ? text.replace(OWN_TAGS, '') : text;
}

export const commentLines = (comments: readonly string[] = []): string =>
  comments.map((each) => `${clean(each)}\n`).join('');

/** Code with the comments and the blank line that stood around its Java. `tags` go into its doc comment. */
export function commented(syntax: Syntax | undefined, code: string, tags: readonly string[] = []): string {
  const above = syntax?.above?.map(clean) ?? [];
  if (tags.length > 0) {
    while (above.at(-1) === '' && above.at(-2)?.startsWith('/**')) above.pop();
    const doc =
      above.at(-1)?.match(/^\/\*\*[^]*\*\/$/) && above.at(-1) !== '/**/'
        ? above.pop()!.replace(/\s*\*+\/$/, '')
        : '/**';
    const isOneLine = !doc.includes('\n');
    above.push(isOneLine ? `${doc} ${tags.join(' ')} */` : `${doc}\n${tags.map((tag) => ` * ${tag}\n`).join('')} */`);
  }
  const beside = syntax?.beside ? ` ${clean(syntax.beside)}` : '';
  return `${above.map((each) => `${each}\n`).join('')}${mark(syntax)}${code}${beside}\n`;
}

/** The Java of something that could not be translated. */
export function javaAsComment({ text, source, start }: Syntax): string {
  const indent = start - source.text.lastIndexOf('\n', start) - 1;
  const lines = clean(text)
    .split('\n')
    .map((line, index) => (index === 0 ? line : line.replace(new RegExp(`^\\s{0,${indent}}`), '')));
  return lines.map((line) => `// ${line}`.trimEnd() + '\n').join('');
}
