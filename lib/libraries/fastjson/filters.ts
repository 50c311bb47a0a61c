import type { JavaSet } from '../../jdk/util/collection';
import { HashSet } from '../../jdk/util/hash-set';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';

/** @java com.alibaba.fastjson.serializer.SerializeFilter @interface */
export abstract class SerializeFilter {}

/** @java com.alibaba.fastjson.serializer.PropertyFilter @interface */
export abstract class PropertyFilter extends SerializeFilter {
  abstract apply(owner: unknown, name: string, value: unknown): boolean;
}

/** @java com.alibaba.fastjson.serializer.ValueFilter @interface */
export abstract class ValueFilter extends SerializeFilter {
  abstract process(owner: unknown, name: string, value: unknown): unknown;
}

/** @java com.alibaba.fastjson.serializer.NameFilter @interface */
export abstract class NameFilter extends SerializeFilter {
  abstract process(owner: unknown, name: string, value: unknown): string;
}

/** @java com.alibaba.fastjson.serializer.SimplePropertyPreFilter */
export class SimplePropertyPreFilter extends PropertyFilter {
  readonly #type?: Class;
  readonly #includes = new HashSet<string>();
  readonly #excludes = new HashSet<string>();

  constructor(...included: string[]);
  constructor(type: ClassLike, ...included: string[]);
  constructor(...args: (ClassLike | string)[]) {
    super();
    for (const arg of args) {
      if (typeof arg === 'string') this.#includes.add(arg);
      else this.#type = Class.of(arg);
    }
  }

  getIncludes(): JavaSet<string> {
    return this.#includes;
  }

  getExcludes(): JavaSet<string> {
    return this.#excludes;
  }

  apply(owner: unknown, name: string): boolean {
    if (this.#type && !this.#type.isInstance(owner)) return true;
    return !this.#excludes.contains(name) && (this.#includes.isEmpty() || this.#includes.contains(name));
  }
}

/** A member as the filters leave it, or `undefined` when one drops it. */
export function filtered(
  filters: readonly SerializeFilter[],
  owner: unknown,
  name: string,
  value: unknown,
): [name: string, value: unknown] | undefined {
  if (filters.some((filter) => filter instanceof PropertyFilter && !filter.apply(owner, name, value))) return undefined;
  const newName = filters
    .filter((filter) => filter instanceof NameFilter)
    .reduce((last, filter) => filter.process(owner, last, value), name);
  return [
    newName,
    filters
      .filter((filter) => filter instanceof ValueFilter)
      .reduce((last, filter) => filter.process(owner, name, last), value),
  ];
}
