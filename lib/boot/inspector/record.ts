import type { StatementTrace } from '../../data/engine/trace';
import type { ContainerRequest, TraceStep } from '../../servlet/http/request';
import { Describer, isSecretName, MASK } from './describe';

const MOST_STEPS = 100;

/** A finished request as text, which keeps nothing of the app alive. */
export interface RequestRecord {
  readonly id: number;
  readonly time: string;
  readonly method: string;
  readonly url: string;
  readonly status: number;
  readonly millis: string;
  readonly steps: readonly { readonly kind: string; readonly lines: readonly string[] }[];
}

let count = 0;

export function recordOf(request: ContainerRequest, millis: number): RequestRecord {
  const describer = new Describer();
  const url = request.incoming.url ?? '';
  for (const [name, value] of new URLSearchParams(url.split('?')[1])) if (isSecretName(name)) describer.hide(value);
  const linesOf = ({ kind, text, values = [] }: TraceStep): string[] =>
    kind === 'sql'
      ? Array.from(values, ([, statement]) => sqlLines(statement as StatementTrace)).flat()
      : [text, ...Array.from(values, ([name, value]) => `${name} = ${describer.named(name, value)}`)].filter(Boolean);
  const explanation = request.explanation ? [{ kind: 'problem', text: request.explanation.message }] : [];
  const steps = [...request.trace!.slice(0, MOST_STEPS), ...explanation].map((step) => ({
    kind: step.kind,
    lines: linesOf(step),
  }));
  return {
    id: ++count,
    time: new Date().toTimeString().slice(0, 8),
    method: request.incoming.method ?? '',
    url: describer.masked(url),
    status: request.response.getStatus(),
    millis: millis.toFixed(1),
    steps: steps
      .filter(({ lines }) => lines.length > 0)
      .map(({ kind, lines }) => ({ kind, lines: lines.map((line) => describer.masked(line)) })),
  };
}

/** Which value goes to which column would take a parser, so a statement that names a secret shows none. */
function sqlLines({ sql, parameters, milliseconds, rows, error }: StatementTrace): string[] {
  const isSecret =
    isSecretName(sql.replace(/^\s*select\b[^]*?\bfrom\b/i, '')) || /^\s*insert\s+into\s+\S+\s+values/i.test(sql);
  const values = parameters.map((value) => (isSecret ? MASK : value));
  return [
    (isSecret ? sql.replace(/'(?:[^'\\]|\\.|'')*'/g, MASK) : sql).replace(/\s+/g, ' '),
    ...(values.length > 0 ? [`with ${values.join(', ')}`] : []),
    error === undefined ? `${rows} rows in ${milliseconds.toFixed(1)} ms` : isSecret ? 'failed' : error,
  ];
}
