// Runs generated programs, and those of the specs, on a real JDK and through beanery, and compares what they print.
//   node -r ./spec/support/register.js spec/differential/compare.ts [first seed] [count]
import { execFileSync } from 'node:child_process';
import { Class } from '../../lib/reflect/class';
import { onWarning } from '../../lib/source/diagnostic';
import { PROGRAMS } from '../compiler/java/programs';
import { useClasses } from '../support/app';
import { folderWith } from '../support/files';
import { mainClass, printedBy } from '../support/java';
import { generateProgram } from './generate';

const SEPARATOR = '--- next program ---';

/** What each class's `run()` prints on the JDK. */
function onJdk(files: Record<string, string>, names: readonly string[]): string[] {
  const calls = names.map((name) => `${name}.run(); System.out.println("${SEPARATOR}");`).join('\n');
  const all = {
    ...files,
    'Start.java': `public class Start { public static void main(String[] args) throws Exception { ${calls} } }`,
  };
  const cwd = folderWith(all);
  execFileSync('javac', ['-nowarn', '-encoding', 'UTF-8', '-d', 'out', ...Object.keys(all)], { cwd, stdio: 'inherit' });
  const options = ['-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8', '-cp', 'out', 'Start'];
  const printed = execFileSync('java', options, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  return printed.replaceAll('\r\n', '\n').split(`${SEPARATOR}\n`);
}

async function compare(first: number, count: number): Promise<number> {
  const seeds = Array.from({ length: count }, (_, index) => first + index);
  const programs = new Map([
    ...seeds.map((seed) => [`seed${seed}`, generateProgram('Main', seed)] as const),
    ...PROGRAMS.map(({ run, members }, index) => [`spec${index}`, mainClass(run, members)] as const),
  ]);
  const files = Object.fromEntries(
    Array.from(programs, ([name, java]) => [`${name}/Main.java`, `package ${name}; ${java}`]),
  );
  const names = Array.from(programs.keys(), (name) => `${name}.Main`);
  const expected = onJdk(files, names);

  onWarning(({ code, message }) => code === 'unsupported' && console.error(message));
  await useClasses(files);
  let differences = 0;
  for (const [index, name] of names.entries()) {
    const run = Class.forName(name).methods.find((method) => method.name === 'run')!;
    const actual = await printedBy(() => run.call(null, [])).catch(String);
    const [theirs, ours] = [expected[index], actual].map((text) => text.split('\n'));
    const line = theirs.findIndex((text, at) => text !== ours[at]);
    if (line < 0) continue;
    differences++;
    console.error(`${name}, line ${line + 1} of the output\n  java:    ${theirs[line]}\n  beanery: ${ours[line]}`);
  }
  console.error(`${names.length - differences} of ${names.length} programs agree`);
  return differences;
}

void compare(Number(process.argv[2] ?? 1), Number(process.argv[3] ?? 200)).then((differences) =>
  process.exit(differences > 0 ? 1 : 0),
);
