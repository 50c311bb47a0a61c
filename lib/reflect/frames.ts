import type { Position } from '../source/position';
import { classPath } from './class-path';

export interface Frame {
  /** `BookController.show`, or the empty string. */
  readonly name: string;
  readonly at: Position;
}

const FRAME = /^( {4}at new Promise .*\n.*awaitable\.js.*\n)? {4}at (?:async )?(?:(.*?) \()?(.+):(\d+):(\d+)\)?$/gm;

/** The frames of an error's stack that are in the user's code, at their `.java`, `.ts` or `.jsp` lines. */
export function framesOf(error: unknown): Frame[] {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const frames: Frame[] = [];
  for (const [, viaCoroutine, name = '', file, line, column] of stack.matchAll(FRAME)) {
    const at = classPath()?.locate(file, Number(line), Number(column));
    // An async function is two frames: its body has the line, and its wrapper has the name.
    if (at) frames.push({ name, at: (viaCoroutine && frames.at(-1)?.at.file === at.file && frames.pop()?.at) || at });
  }
  return frames;
}

/** The innermost place in the user's code that led here. */
export function callerPosition(): Position | undefined {
  return framesOf(new Error())[0]?.at;
}
