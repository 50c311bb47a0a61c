import { toThrowable } from '../../jdk/lang/throwable';
import { framesOf } from '../../reflect/frames';
import { type Diagnostic, diagnosticOf } from '../../source/diagnostic';
import { place, render } from '../../source/render';
import { printable, say } from '../../source/terminal';
import { uncaughtException } from '../problems';

const MOST_FRAMES = 12;

/** An error and its causes, outermost first. */
export function causesOf(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const link of chain) if (link instanceof Error && link.cause) chain.add(link.cause);
  return [...chain];
}

/** The innermost cause that the user's own code has a hand in. */
export const culpritOf = (error: unknown): unknown =>
  causesOf(error).findLast((link) => framesOf(link).length > 0) ?? causesOf(error).at(-1);

/** The explanation that an error carries, or else what it says and where the user's code threw it. */
export function describeException(error: unknown): Diagnostic {
  const explained = diagnosticOf(error);
  if (explained) return explained;
  const culprit = culpritOf(error);
  const notes = causesOf(culprit)
    .slice(1)
    .map((cause) => `caused by ${toThrowable(cause).toString()}`);
  return uncaughtException(toThrowable(culprit).toString(), { at: framesOf(culprit)[0]?.at, notes });
}

/** Prints an exception that nobody caught, with the user's frames and none of ours. */
export function reportException(error: unknown, heading?: string, diagnostic = describeException(error)): void {
  const frames = framesOf(culpritOf(error)).slice(0, MOST_FRAMES);
  const lines = frames.map(({ name, at }) => `    at ${name ? `${name} (${place(at)})` : place(at)}`);
  if (process.env.BEANERY_STACK) lines.push(...causesOf(error).map((link) => `${(link as Error)?.stack}`));
  say([...(heading ? [printable(heading)] : []), render(diagnostic, 'error'), ...lines].join('\n'));
}
