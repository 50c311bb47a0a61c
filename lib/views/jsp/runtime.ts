// What compiled pages call, from JavaScript and from Java.
import type { Writer } from '../../jdk/io/writer';
import { type Throwable, toThrowable } from '../../jdk/lang/throwable';
import type { int } from '../../reflect/aliases';
import { after, attempt, type Awaitable, isPromise } from '../../reflect/awaitable';
import { framesOf } from '../../reflect/frames';
import { HttpServlet } from '../../servlet/api/http-servlet';
import { diagnosticOf, explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import type { PageContext } from './api';
import { type Page, PageEnded } from './page';
import { tagFailed } from './problems';
import type { Steps, TagDefinition } from './tag';
import { JspFragment } from './tag-api';

/** A tag where a page uses it. */
export interface TagSite {
  readonly name: string;
  readonly definition: TagDefinition;
  readonly at: Position;
}

export type Part = (page: Page) => Awaitable<void>;

/** Runs a generator that yields what it waits for. It makes no promise unless it meets one. */
export function drive<T>(steps: Generator<unknown, T, unknown>, step = steps.next()): Awaitable<T> {
  while (!step.done && !isPromise(step.value)) step = steps.next(step.value);
  if (step.done) return step.value;
  return after(
    step.value,
    (value) => drive(steps, steps.next(value)),
    (error) => drive(steps, steps.throw(error)),
  );
}

/**
 * A tag at work. The page runs the body for as long as `next` says so, and hands what the body throws to `fail`.
 * @java beanery.jsp.TagRun
 */
export class TagRun {
  readonly #site: TagSite;
  readonly #steps: Steps | void;
  #failure?: { readonly error: unknown };

  /** @internal */
  constructor(site: TagSite, page: Page, attributes: Record<string, unknown>, body?: JspFragment | null) {
    this.#site = site;
    try {
      this.#steps = site.definition.run(page, attributes, body);
    } catch (error) {
      throw this.#placed(error);
    }
  }

  #placed(error: unknown): unknown {
    if (error instanceof PageEnded || diagnosticOf(error)?.at || framesOf(error).length > 0) return error;
    const known = diagnosticOf(error);
    const { name, at } = this.#site;
    const thrown = toThrowable(error);
    const message = `<${name}> failed: ${known?.message ?? thrown.getMessage() ?? thrown.toString()}`;
    return explain(thrown, tagFailed(message, { at, help: known?.help, notes: known?.notes }));
  }

  /** For a tag that does not block. */
  next(): boolean {
    return this.nextWaiting() as boolean;
  }

  nextWaiting(): Awaitable<boolean> {
    if (!this.#steps) return false;
    const failure = this.#failure;
    this.#failure = undefined;
    let step;
    try {
      step = failure ? this.#steps.throw(failure.error) : this.#steps.next();
    } catch (error) {
      throw this.#placed(error);
    }
    if (step.done || !step.value) return !step.done;
    return after(
      step.value,
      () => this.nextWaiting(),
      (error) => {
        this.#failure = { error };
        return this.nextWaiting();
      },
    );
  }

  fail(error: Throwable): void {
    this.#failure = { error };
  }

  /** For Java that leaves the body by `return` or `break`. */
  close(): void {
    this.#steps?.return();
  }
}

export class Fragment extends JspFragment {
  readonly #page: Page;
  readonly #part: Part;

  constructor(page: Page, part: Part) {
    super();
    this.#page = page;
    this.#part = part;
  }

  invoke(out: Writer | null): Awaitable<void> {
    if (!out) return this.#part(this.#page);
    return after(this.capture(), (text) => out.write(text));
  }

  /** @internal */
  capture(): Awaitable<string> {
    const { output } = this.#page;
    output.push();
    return attempt(
      () => this.#part(this.#page),
      () => output.pop(),
      (error) => {
        output.pop();
        throw error;
      },
    );
  }

  getJspContext(): PageContext {
    return this.#page;
  }
}

export interface Pieces {
  readonly parts: readonly Part[];
  /** Each starts a tag, given the values of the `<%= %>` among its attributes. */
  readonly tags: readonly ((page: Page, values: readonly unknown[]) => Awaitable<TagRun>)[];
}

/**
 * How a page's Java runs the stretches between its scriptlets, which are JavaScript.
 * @java beanery.jsp.PageScript
 */
export class PageScript {
  readonly #page: Page;
  readonly #pieces: Pieces;

  /** @internal */
  constructor(page: Page, pieces: Pieces) {
    this.#page = page;
    this.#pieces = pieces;
  }

  context(): PageContext {
    return this.#page;
  }

  part(index: int): void {
    void this.partWaiting(index);
  }

  partWaiting(index: int): Awaitable<void> {
    return this.#pieces.parts[index](this.#page);
  }

  tag(index: int, values: unknown[]): TagRun {
    return this.tagWaiting(index, values) as TagRun;
  }

  tagWaiting(index: int, values: unknown[]): Awaitable<TagRun> {
    return this.#pieces.tags[index](this.#page, values);
  }
}

/** @java org.apache.jasper.runtime.HttpJspBase */
export abstract class HttpJspBase extends HttpServlet {
  jspInit(): Awaitable<void> {}

  jspDestroy(): Awaitable<void> {}

  abstract jspRun(script: PageScript): Awaitable<void>;
}
