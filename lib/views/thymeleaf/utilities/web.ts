import { KeyedView } from '../../../expression/members';
import { elementsOf } from '../../../jdk/util/interop';
import { AbstractList } from '../../../jdk/util/list';
import type { JavaSet } from '../../../jdk/util/collection';
import type { Locale } from '../../../jdk/util/locale';
import type { int } from '../../../reflect/aliases';
import type { HttpServletRequest } from '../../../servlet/api/request';
import type { Context } from '../context';

/** A parameter's values. One that is alone prints as itself. */
export class ParameterValues extends AbstractList<string> {
  readonly #values: readonly string[];

  constructor(values: readonly string[]) {
    super();
    this.#values = values;
  }

  get(index: int): string {
    return this.#values[index];
  }

  size(): int {
    return this.#values.length;
  }

  override toString(): string {
    return this.#values.length === 1 ? this.#values[0] : super.toString();
  }
}

/** It claims every key, so that an absent one is null and not an error. */
class LenientView extends KeyedView {
  override containsKey(): boolean {
    return true;
  }
}

/** In Thymeleaf the model is the request's attributes. They are copied only for a page that looks. */
export function requestOf({ rendering: { model, request } }: Context): HttpServletRequest | null {
  for (const [name, value] of model) request?.setAttribute(name, value);
  return request ?? null;
}

/**
 * `#ctx`, `#vars` and `#root`, whose properties are the variables.
 * @java org.thymeleaf.engine.WebEngineContext
 */
export class WebEngineContext extends LenientView {
  readonly #context: Context;

  /** @internal */
  constructor(context: Context) {
    super(
      (name) => context.lookup(name),
      () => context.rendering.model.keys(),
    );
    this.#context = context;
  }

  getVariable(name: string): unknown {
    return this.get(name);
  }

  containsVariable(name: string): boolean {
    return this.get(name) !== null;
  }

  getVariableNames(): JavaSet<string> {
    return this.keySet();
  }

  getLocale(): Locale {
    return this.#context.rendering.locale;
  }

  getRequest(): HttpServletRequest | null {
    return requestOf(this.#context);
  }
}

const namesIn = (names: unknown): Iterable<string> => elementsOf<string>(names) ?? [];

/** `param`, `session` or `application`; `undefined` for any other name. */
export function webVariable(name: string, request: HttpServletRequest): KeyedView | undefined {
  if (name === 'param') {
    const valuesOf = (values: string[] | null): ParameterValues | null => values && new ParameterValues(values);
    return new LenientView(
      (key) => valuesOf(request.getParameterValues(key)),
      () => namesIn(request.getParameterNames()),
    );
  }
  if (name !== 'session' && name !== 'application') return undefined;
  const holder = name === 'session' ? request.getSession(false) : request.getServletContext();
  return new LenientView(
    (key) => holder?.getAttribute(key),
    () => namesIn(holder?.getAttributeNames()),
  );
}
