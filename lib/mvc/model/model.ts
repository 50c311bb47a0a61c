import { elementType } from '../../beans/conversion/containers';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { Collection } from '../../jdk/util/collection';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';
import { Class } from '../../reflect/class';
import { decapitalize } from '../../reflect/property';
import type { Type } from '../../reflect/type';

/** What an attribute is called when nobody names it: `book`, or `bookList`. */
export function nameForType(type: Type): string {
  const element = elementType(type);
  return decapitalize((element ?? type).raw.simpleName) + (element ? 'List' : '');
}

/** `undefined` for an empty collection, whose elements cannot tell. */
export function nameForValue(value: unknown): string | undefined {
  const type = Class.ofValue(value);
  if (!Array.isArray(value) && !(value instanceof Set) && !type.is('java.util.Collection'))
    return decapitalize(type.simpleName);
  const [first] = value as Iterable<unknown>;
  return first === undefined || first === null ? undefined : `${decapitalize(Class.ofValue(first).simpleName)}List`;
}

/** @java org.springframework.ui.Model @interface */
export abstract class Model {
  abstract addAttribute(value: unknown): Model;
  abstract addAttribute(name: string, value: unknown): Model;
  abstract addAllAttributes(attributes: JavaMap<string, unknown> | Map<string, unknown> | object): Model;
  abstract addAllAttributes(values: Collection<unknown>): Model;
  abstract mergeAttributes(attributes: JavaMap<string, unknown>): Model;
  abstract containsAttribute(name: string): boolean;
  abstract getAttribute(name: string): unknown;
  abstract asMap(): JavaMap<string, unknown>;
}

/** @java org.springframework.ui.ModelMap */
export class ModelMap extends LinkedHashMap<string, unknown> {
  constructor();
  constructor(value: unknown);
  constructor(name: string, value: unknown);
  constructor(...first: unknown[]) {
    super();
    if (first.length > 0) this.addAttribute(...(first as [unknown]));
  }

  addAttribute(value: unknown): this;
  addAttribute(name: string, value: unknown): this;
  addAttribute(first: unknown, second?: unknown): this {
    const named = arguments.length > 1;
    if (first === null || first === undefined) {
      throw new IllegalArgumentException(`Model ${named ? 'attribute name' : 'object'} must not be null`);
    }
    const name = named ? (first as string) : nameForValue(first);
    if (name !== undefined) this.put(name, named ? (second ?? null) : first);
    return this;
  }

  addAllAttributes(attributes: JavaMap<string, unknown> | Map<string, unknown> | object | null): this;
  addAllAttributes(values: Collection<unknown> | null): this;
  addAllAttributes(given: object | null): this {
    if (!given) return this;
    const entries = entriesOf(given);
    if (entries) for (const [name, value] of entries) this.put(name as string, value ?? null);
    else for (const value of elementsOf(given)!) this.addAttribute(value);
    return this;
  }

  mergeAttributes(attributes: JavaMap<string, unknown> | null): this {
    for (const [name, value] of attributes ?? []) if (!this.containsKey(name)) this.put(name, value);
    return this;
  }

  containsAttribute(name: string): boolean {
    return this.containsKey(name);
  }

  getAttribute(name: string): unknown {
    return this.get(name);
  }
}

/** @java org.springframework.ui.ExtendedModelMap */
export class ExtendedModelMap extends ModelMap implements Model {
  asMap(): JavaMap<string, unknown> {
    return this;
  }
}

/** The result of binding the attribute `book` is in the model under this prefix and `book`. */
export const RESULT_PREFIX = 'org.springframework.validation.BindingResult.';

/**
 * Drops the result of a binding when its object is replaced.
 * @java org.springframework.validation.support.BindingAwareModelMap
 */
export class BindingAwareModelMap extends ExtendedModelMap {
  #holdsResults = false;

  override put(name: string, value: unknown): unknown {
    if (name?.startsWith(RESULT_PREFIX)) this.#holdsResults = true;
    else if (this.#holdsResults) {
      const result = this.get(RESULT_PREFIX + name) as { getTarget(): unknown } | null;
      if (result && result.getTarget() !== value) this.remove(RESULT_PREFIX + name);
    }
    return super.put(name, value);
  }
}
