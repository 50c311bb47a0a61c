import { KeyedView } from '../../../expression/members';
import { elementsOf } from '../../../jdk/util/interop';
import { AbstractList } from '../../../jdk/util/list';
import type { int } from '../../../reflect/aliases';
import type { HttpServletRequest } from '../../../servlet/api/request';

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
