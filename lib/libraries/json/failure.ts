import type { Details, Diagnostic } from '../../source/diagnostic';
import { jsonCycle, jsonMismatch, malformedJson, unmappableClass } from '../problems';

const PROBLEMS = {
  syntax: malformedJson,
  /** The wrong kind of value, such as an array for a string. */
  mismatch: jsonMismatch,
  /** The right kind of value with the wrong content. */
  format: jsonMismatch,
  unknown: jsonMismatch,
  definition: unmappableClass,
  cycle: jsonCycle,
};
const LONGEST_PATH_SHOWN = 12;

export type FailureKind = keyof typeof PROBLEMS;

/** What the engine throws. Each library turns it into its own exception. */
export class JsonFailure extends Error {
  /** The steps to the value, outermost first: `.name` or `[3]`. */
  readonly path: string[] = [];

  constructor(
    readonly kind: FailureKind,
    message: string,
    private details: Details = {},
  ) {
    super(message);
  }

  /** Notes a step on the way out. The innermost place in the user's code is kept. */
  static within(error: unknown, step: string, at?: Details['at']): unknown {
    if (!(error instanceof JsonFailure)) return error;
    error.path.unshift(step);
    error.details = { ...error.details, at: error.details.at ?? at };
    return error;
  }

  /** JavaScript's own stack overflow is how a cycle shows. */
  static from(error: unknown): JsonFailure | undefined {
    if (!(error instanceof RangeError && error.message.includes('call stack')))
      return error instanceof JsonFailure ? error : undefined;
    return new JsonFailure('cycle', 'Infinite recursion (StackOverflowError)', {
      help: 'two objects refer to each other: leave one direction out, with @JsonIgnore or transient',
    });
  }

  get fullMessage(): string {
    return this.path.length > 0
      ? `${this.message} (at $${this.path.slice(0, LONGEST_PATH_SHOWN).join('')})`
      : this.message;
  }

  get diagnostic(): Diagnostic {
    return PROBLEMS[this.kind](this.fullMessage, this.details);
  }
}

const LONGEST_QUOTE = 100;

/** A client's text, short enough for a message. */
export const excerpt = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
