import type { Position } from '../source/position';
import { classPath } from './class-path';

export interface Frame {
  /** `BookController.show`, or the empty string. */
  readonly name: string;
  readonly at: Position;
}

/** The frames of an error's stack that are in the user's code, at their `.java`, `.ts` or `.jsp` lines. */
export function framesOf(error: unknown): Frame[] {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  return [...stack.matchAll(/^ {4}at (?:async )?(?:(.*?) \()?(.+):(\d+):(\d+)\)?$/gm)].flatMap(
    ([, name = '', file, line, column]) => {
      const at = classPath()?.locate(file, Number(line), Number(column));
      return at ? [{ name, at }] : [];
    },
  );
}

/** The innermost place in the user's code that led here. */
export function callerPosition(): Position | undefined {
  return framesOf(new Error())[0]?.at;
}
