import { framesOf } from '../reflect/frames';
import { causesOf, culpritOf } from '../servlet/container/report';
import { diagnosticOf, type Finding } from '../source/diagnostic';
import { startFailed } from './problems';

const MOST_CALLERS = 5;

/** What to tell the user of a failed start: its diagnostics, or else the exception at the user's own line. */
export function findingsOf(error: unknown): Finding[] {
  if (error instanceof AggregateError && error.errors.length > 0) return error.errors.flatMap(findingsOf);
  const known = diagnosticOf(error);
  if (known) return [known.toJSON()];
  const chain = causesOf(error);
  const [frame, ...callers] = framesOf(culpritOf(error));
  const root = chain.at(-1);
  // With no line of the user's, and no Java exception, the fault is ours and its stack is the best report.
  const ours =
    !frame && root instanceof Error && !('getMessage' in root) ? (root.stack ?? '').split('\n').slice(1) : [];
  return [
    startFailed(String(root), {
      at: frame?.at,
      notes: [
        ...callers.slice(0, MOST_CALLERS).map(({ name, at }) => ({ text: `called from ${name || 'here'}`, at })),
        ...chain.slice(0, -1).map((wrapper) => `reported as ${String(wrapper)}`),
        ...ours.slice(0, MOST_CALLERS).map((line) => line.trim()),
      ],
      help:
        ours.length > 0
          ? 'this may be a fault in beanery; please report it'
          : 'correct the code or the setting that throws',
    }).toJSON(),
  ];
}
