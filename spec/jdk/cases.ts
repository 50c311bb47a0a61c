import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * A file of cases has a line of Java, an expression or a block that returns, and under it what JDK 17 makes of it.
 * `record.ts` writes those answers.
 */
export interface Case {
  readonly code: string;
  readonly answer?: string;
}

export const FOLDER = join(__dirname, 'cases');
export const ANSWER = '  => ';
export const topics = () => readdirSync(FOLDER).map((file) => file.replace('.txt', ''));

export function casesOf(topic: string): Case[] {
  const lines = readFileSync(join(FOLDER, `${topic}.txt`), 'utf8').split(/\r?\n/);
  const answerIn = (line?: string) => (line?.startsWith(ANSWER) ? line.slice(ANSWER.length) : undefined);
  return lines.flatMap((code, index) => (/^\S/.test(code) ? [{ code, answer: answerIn(lines[index + 1]) }] : []));
}

const PACKAGES =
  `io lang.annotation lang.reflect math net nio nio.charset nio.file nio.file.attribute security util util.concurrent
  util.concurrent.atomic util.concurrent.locks util.function util.regex util.stream util.zip`.split(/\s+/);

/** A class with a method `case0`, `case1`… for each case. */
export function classFor(topic: string, members = ''): string {
  const methods = casesOf(topic).map(({ code }, index) => {
    const body = code.startsWith('{') ? code : `{ return ${code}; }`;
    return `static Object value${index}() throws Throwable ${body}
      public static String case${index}() { try { return Shown.of(value${index}()); } catch (Throwable e) { return Shown.failure(e); } }`;
  });
  const imports = PACKAGES.map((name) => `import java.${name}.*;`).join(' ');
  return `package cases; ${imports} import java.lang.reflect.Proxy; import cases.Samples.*;
    public class ${topic} {\n${methods.join('\n')}\n${members}}`;
}

export const supportFiles = () =>
  Object.fromEntries(
    readdirSync(join(__dirname, 'fixtures')).map((file) => [
      `cases/${file}`,
      readFileSync(join(__dirname, 'fixtures', file), 'utf8'),
    ]),
  );
