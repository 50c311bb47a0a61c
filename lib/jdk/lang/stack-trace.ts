import { basename } from 'node:path';
import type { int } from '../../reflect/aliases';
import { classPath } from '../../reflect/class-path';
import { type Frame, framesOf } from '../../reflect/frames';
import { printable } from '../../source/terminal';
import type { Throwable } from './throwable';

/** @java java.lang.StackTraceElement */
export class StackTraceElement {
  readonly #className: string;
  readonly #methodName: string;
  readonly #fileName: string | null;
  readonly #lineNumber: int;

  constructor(className: string, methodName: string, fileName: string | null, lineNumber: int) {
    this.#className = className;
    this.#methodName = methodName;
    this.#fileName = fileName;
    this.#lineNumber = lineNumber;
  }

  getClassName(): string {
    return this.#className;
  }

  getMethodName(): string {
    return this.#methodName;
  }

  getFileName(): string | null {
    return this.#fileName;
  }

  getLineNumber(): int {
    return this.#lineNumber;
  }

  isNativeMethod(): boolean {
    return this.#lineNumber === -2;
  }

  toString(): string {
    const line = this.#lineNumber >= 0 ? `:${this.#lineNumber}` : '';
    return `${this.#className}.${this.#methodName}(${this.#fileName ? this.#fileName + line : 'Unknown Source'})`;
  }
}

/** JavaScript names a frame after its receiver, or not at all, so the declarations say whose line it is. */
function elementOf({ name, at }: Frame): StackTraceElement {
  const members = [...(classPath()?.declarations.values() ?? [])]
    .filter((type) => type.at?.file === at.file)
    .flatMap((type) => [type, ...type.constructors, ...type.methods].map((member) => ({ type, member })))
    .filter(({ member }) => member.at !== undefined && member.at.line <= at.line)
    .sort((a, b) => a.member.at!.line - b.member.at!.line);
  const nearest = members.at(-1);
  const file = basename(at.file);
  if (!nearest)
    return new StackTraceElement(file.replace(/\.\w+$/, ''), name.replace(/.*\./, '') || '_', file, at.line);
  const { type, member } = nearest;
  return new StackTraceElement(type.name, member === type ? '<init>' : member.name, file, at.line);
}

/** The frames in the user's own code. */
export function stackTraceOf(error: Error): StackTraceElement[] {
  const frames = framesOf(error);
  // An exception's own constructors are not part of its trace.
  const first = frames.findIndex(({ name }) => !/^new \w*(Exception|Error)$/.test(name));
  return frames.slice(Math.max(first, 0)).map(elementOf);
}

/** What `printStackTrace` prints. */
export function stackTraceLines(error: Throwable, caption = '', indent = '', seen = new Set<Throwable>()): string[] {
  const heading = error.toString().split(/\r?\n/).map(printable).join('\n');
  if (seen.has(error)) return [`${indent}${caption}[CIRCULAR REFERENCE: ${heading}]`];
  seen.add(error);
  const cause = error.getCause();
  return [
    `${indent}${caption}${heading}`,
    ...error.getStackTrace().map((element) => `${indent}\tat ${element.toString()}`),
    ...error.getSuppressed().flatMap((other) => stackTraceLines(other, 'Suppressed: ', `${indent}\t`, seen)),
    ...(cause ? stackTraceLines(cause, 'Caused by: ', indent, seen) : []),
  ];
}
