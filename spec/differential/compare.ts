// Runs generated programs on a real JDK and through beanery, and compares what they print.
//   node -r ./spec/support/register.js spec/differential/compare.ts [first seed] [count]
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Class } from '../../lib/reflect/class';
import { onWarning } from '../../lib/source/diagnostic';
import { useClasses } from '../support/app';
import { folderWith } from '../support/files';
import { printedBy } from '../support/java';
import { generateProgram } from './generate';

const SEPARATOR = '--- next program ---';

async function compare(first: number, count: number): Promise<number> {
  const names = Array.from({ length: count }, (_, index) => `Seed${first + index}`);
  const files = Object.fromEntries(names.map((name, index) => [`${name}.java`, generateProgram(name, first + index)]));
  const calls = names.map((name) => `${name}.run(); System.out.println("${SEPARATOR}");`).join('\n');
  const folder = folderWith({
    ...files,
    'Main.java': `public class Main { public static void main(String[] args) { ${calls} } }`,
  });
  execFileSync('javac', ['-nowarn', '-encoding', 'UTF-8', '-d', 'out', 'Main.java', ...Object.keys(files)], {
    cwd: folder,
    stdio: 'inherit',
  });
  const options = ['-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8', '-cp', join(folder, 'out')];
  const expected = execFileSync('java', [...options, 'Main'], { encoding: 'utf8', maxBuffer: 2 ** 30 })
    .replaceAll('\r\n', '\n')
    .split(`${SEPARATOR}\n`);

  onWarning(({ code, message }) => code === 'unsupported' && console.error(message));
  await useClasses(files);
  let differences = 0;
  for (const [index, name] of names.entries()) {
    const actual = await printedBy(() =>
      Class.forName(name)
        .methods.find((method) => method.name === 'run')!
        .call(null, []),
    );
    const [theirs, ours] = [expected[index], actual].map((text) => text.split('\n'));
    const line = theirs.findIndex((text, at) => text !== ours[at]);
    if (line < 0) continue;
    differences++;
    console.error(`${name}, line ${line + 1} of the output\n  java:    ${theirs[line]}\n  beanery: ${ours[line]}`);
  }
  console.error(`${count - differences} of ${count} programs agree`);
  return differences;
}

void compare(Number(process.argv[2] ?? 1), Number(process.argv[3] ?? 200)).then((differences) =>
  process.exit(differences > 0 ? 1 : 0),
);
