import { type Awaitable, isPromise } from '../../reflect/awaitable';
import type { Type } from '../../reflect/type';
import type { Page } from './page';
import type { JspFragment } from './tag-api';

/** What an attribute's text or expression is coerced to, as EL does it. `name` is plain text that takes no expression. */
export type AttributeType = 'string' | 'boolean' | 'int' | 'object' | 'name' | 'fragment' | Type;

/**
 * A tag's work, in steps. Each bare `yield` runs the tag's body in place, and what the body throws comes out of that
 * `yield`. A tag that `blocks` may also yield a promise, which the page waits for.
 */
export type Steps<Result = void> = Generator<void | Promise<unknown>, Result, undefined>;

/** A page attribute that a tag sets, and that Java in the page sees as a variable. */
export interface ScriptingVariable {
  /** Either its name, or the attribute of the tag that holds its name. */
  readonly name?: string;
  readonly nameFrom?: string;
  readonly type: string;
  /** `NESTED`, `AT_BEGIN` or `AT_END`. */
  readonly scope: string;
  /** Otherwise the page has declared it. */
  readonly declare: boolean;
}

/** A tag as the compiler sees it. `Attributes` holds only those that the page writes, in the order written. */
export interface TagDefinition<Attributes = Record<string, unknown>> {
  readonly attributes: Readonly<Record<string, AttributeType>>;
  readonly required?: readonly string[];
  /** It takes any other attribute too, as an `object`. */
  readonly dynamic?: boolean;
  /** It may have no body. */
  readonly empty?: boolean;
  readonly blocks?: boolean;
  /** The names of the tags, one of which it must stand directly in. */
  readonly parents?: readonly string[];
  /** The names of the only tags that its body may hold, among white space. */
  readonly children?: readonly string[];
  /** Its body is handed over as a fragment, or is text that is not parsed. */
  readonly body?: 'fragment' | 'verbatim';
  readonly variables?: readonly ScriptingVariable[];
  /** A short cut for the commonest uses: JavaScript for the tag, from that of its attributes and its body. */
  inline?(attributes: Readonly<Record<string, string>>, body: string): string | undefined;
  /** A plain function never runs the body. `body` is `null` where the page writes none. */
  run(page: Page, attributes: Attributes, body?: JspFragment | null): Steps | void;
}

export type TagLibrary = Readonly<Record<string, TagDefinition<never>>>;

/** `await`, for the steps of a tag that `blocks`. */
export function* wait<T>(value: Awaitable<T>): Steps<T> {
  if (!isPromise(value)) return value;
  let result!: T;
  yield (value as Promise<T>).then((settled) => (result = settled));
  return result;
}
