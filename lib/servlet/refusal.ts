import { IllegalStateException } from '../jdk/lang/exceptions';
import { type Diagnostic, explain } from '../source/diagnostic';
import type { Limits } from './limits';
import { limitPassed } from './problems';

/** The container turning a request down. Uncaught, it is answered with its own status and not with 500. */
export class Refusal extends IllegalStateException {
  constructor(
    readonly status: number,
    readonly diagnostic: Diagnostic,
  ) {
    super(diagnostic.message);
    explain(this, diagnostic);
  }
}

export function pastLimit(status: number, limits: Limits, name: keyof Limits, what: string): Refusal {
  const help = `raise it with --limit ${name}=…`;
  return new Refusal(status, limitPassed(`${what} is past the limit of ${limits[name]}`, { help }));
}
