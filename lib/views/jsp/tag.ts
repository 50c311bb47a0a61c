import type { Page } from './page';

/** What an attribute's text or expression is coerced to, as EL does it. `name` is plain text that takes no expression. */
export type AttributeType = 'string' | 'boolean' | 'int' | 'object' | 'name';

/**
 * A tag's work, in steps. Each bare `yield` runs the tag's body in place, and what the body throws comes out of that
 * `yield`. A tag that `blocks` may also yield a promise, which the page waits for.
 */
export type Steps<Result = void> = Generator<void | Promise<unknown>, Result, undefined>;

/** A tag that beanery has built in. `Attributes` holds only those that the page writes, in the order written. */
export interface TagDefinition<Attributes = Record<string, unknown>> {
  readonly attributes: Readonly<Record<string, AttributeType>>;
  readonly required?: readonly string[];
  /** It takes any other attribute too, as an `object`. */
  readonly dynamic?: boolean;
  /** It may have no body. */
  readonly empty?: boolean;
  readonly blocks?: boolean;
  /** A plain function never runs the body. */
  run(page: Page, attributes: Attributes): Steps | void;
}

export type TagLibrary = Readonly<Record<string, TagDefinition<never>>>;
