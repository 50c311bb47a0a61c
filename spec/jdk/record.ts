// Asks the real JDK for the answers in cases/: node -r ./spec/support/register.js spec/jdk/record.ts [topic…]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ANSWER, casesOf, classFor, FOLDER, supportFiles, topics } from './cases';

const chosen = process.argv.length > 2 ? process.argv.slice(2) : topics();
const files = supportFiles();
for (const topic of chosen) {
  const calls = casesOf(topic).map((_, index) => `System.out.println(case${index}());`);
  files[`cases/${topic}.java`] = classFor(
    topic,
    `public static void main(String[] args) { ${calls.join('')} System.exit(0); }`,
  );
}

const cwd = mkdtempSync(join(tmpdir(), 'beanery-jdk-'));
try {
  mkdirSync(join(cwd, 'cases'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const sources = Object.keys(files).filter((name) => name.endsWith('.java'));
  execFileSync('javac', ['-encoding', 'UTF-8', '-nowarn', '-parameters', ...sources], { cwd, stdio: 'inherit' });
  for (const topic of chosen) {
    const options = [
      '-Dfile.encoding=UTF-8',
      '-Duser.language=en',
      '-Duser.country=US',
      '-XX:-ShowCodeDetailsInExceptionMessages',
    ];
    const answers = execFileSync('java', [...options, `cases.${topic}`], { cwd, encoding: 'utf8' }).split(/\r?\n/);
    const lines = casesOf(topic).map(({ code }, index) => `${code}\n${ANSWER}${answers[index]}\n`);
    writeFileSync(join(FOLDER, `${topic}.txt`), lines.join(''));
  }
} finally {
  rmSync(cwd, { recursive: true });
}
