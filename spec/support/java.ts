import { translateJava } from '../../lib/compiler/java/translate';
import { Class } from '../../lib/reflect/class';
import { onWarning } from '../../lib/source/diagnostic';
import { SourceFile } from '../../lib/source/source-file';
import { useClasses } from './app';

/** What some work writes to standard output. */
export async function printedBy(work: () => unknown): Promise<string> {
  const original = process.stdout.write.bind(process.stdout);
  const chunks: Buffer[] = [];
  process.stdout.write = (chunk: string | Uint8Array) => chunks.push(Buffer.from(chunk)) > 0;
  try {
    await work();
  } finally {
    process.stdout.write = original;
  }
  return Buffer.concat(chunks).toString().replaceAll('\r\n', '\n');
}

const IMPORTS = 'import java.util.*; import java.util.function.*; import java.util.stream.*;';

/** A class `Main` whose `run()` has these statements. `out(x)` prints a line. */
export const mainClass = (statements: string, members = '') => `${IMPORTS} public class Main { ${members}
  static void out(Object value) { System.out.println(value); }
  public static void run() throws Exception { ${statements} } }`;

/** The lines that `mainClass` prints. */
export async function runJava(statements: string, members = '', files: Record<string, string> = {}): Promise<string[]> {
  onWarning(() => {});
  await useClasses({ ...files, 'Main.java': mainClass(statements, members) });
  const run = Class.forName('Main').methods.find(({ name }) => name === 'run')!;
  return (await printedBy(() => run.call(null, []))).split('\n').slice(0, -1);
}

/** Translates Java files, given by their paths. */
export function translate(files: Record<string, string>) {
  return translateJava(
    Object.entries(files).map(([path, text]) => new SourceFile(path, text)),
    { declarations: new Map() },
  );
}
