import type { Position } from './position';
import { render } from './render';
import { say } from './terminal';

export interface Details {
  readonly at?: Position;
  /** The way out. */
  readonly help?: string;
  /** Further facts, each on its own line, with a place of its own when it has one. */
  readonly notes?: readonly (string | { readonly text: string; readonly at: Position })[];
  readonly cause?: unknown;
}

/** A diagnostic as plain data, for the cache and for `--json`. */
export interface Finding extends Omit<Details, 'cause'> {
  readonly code: string;
  readonly message: string;
}

/**
 * Something wrong in the user's project, told in terms of the user's files.
 * @public
 */
export class Diagnostic extends Error implements Finding {
  readonly at?: Position;
  readonly help?: string;
  readonly notes?: Details['notes'];

  constructor(
    readonly code: string,
    message: string,
    { at, help, notes, cause }: Details = {},
  ) {
    super(message, cause === undefined ? undefined : { cause });
    this.name = 'Diagnostic';
    this.at = at;
    this.help = help;
    this.notes = notes;
  }

  static from(finding: Finding): Diagnostic {
    return new Diagnostic(finding.code, finding.message, finding);
  }

  toJSON(): Finding {
    return { code: this.code, message: this.message, at: this.at, help: this.help, notes: this.notes };
  }
}

/** An entry in the catalogue of diagnostics. Calling it makes a diagnostic of that kind. */
export interface Problem {
  (message: string, details?: Details): Diagnostic;
  readonly code: string;
  readonly meaning: string;
}

/** Declares a kind of diagnostic. Only files named `problems.ts` call this; the reference is generated from them. */
export function problem(code: string, meaning: string): Problem {
  const make = (message: string, details?: Details): Diagnostic => new Diagnostic(code, message, details);
  return Object.assign(make, { code, meaning });
}

const explanations = new WeakMap<object, Diagnostic>();

/** Attaches our explanation to the exception that Java or Spring would throw, and returns that exception. */
export function explain<E extends object>(exception: E, diagnostic: Diagnostic): E {
  explanations.set(exception, diagnostic);
  return exception;
}

/** The diagnostic that an error is, carries or was caused by. The innermost is closest to the mistake. */
export function diagnosticOf(error: unknown): Diagnostic | undefined {
  let found: Diagnostic | undefined;
  const seen = new Set<unknown>();
  for (let link = error; link instanceof Error && !seen.has(link); link = link.cause) {
    seen.add(link);
    const own = link instanceof Diagnostic ? link : explanations.get(link);
    if (own && (own.at || !found)) found = own;
  }
  return found;
}

const MOST_WARNINGS_REMEMBERED = 1000;
const warned = new Set<string>();
const printWarning = (finding: Finding): void => say(render(finding, 'warning'));
let warningListener = printWarning;

/** Reports a problem that does not stop the app, once. */
export function warn(finding: Finding): void {
  const key = `${finding.at?.file}:${finding.at?.line}:${finding.message}`;
  if (warned.has(key)) return;
  if (warned.size >= MOST_WARNINGS_REMEMBERED) warned.clear();
  warned.add(key);
  warningListener(finding);
}

export function forgetWarnings(): void {
  warned.clear();
}

/** Sends warnings to `listener`, or back to the terminal, and forgets which have been given. */
export function onWarning(listener: (finding: Finding) => void = printWarning): void {
  forgetWarnings();
  warningListener = listener;
}
