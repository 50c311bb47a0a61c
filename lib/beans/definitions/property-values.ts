import { entriesOf } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';
import type { int } from '../../reflect/aliases';
import type { Position } from '../../source/position';

/** @java org.springframework.beans.PropertyValue */
export class PropertyValue {
  /** @internal */
  at?: Position;

  constructor(
    /** @internal */
    readonly name: string,
    /** @internal */
    readonly value: unknown,
  ) {}

  getName(): string {
    return this.name;
  }

  getValue(): unknown {
    return this.value;
  }
}

/** @java org.springframework.beans.PropertyValues @interface */
export abstract class PropertyValues {
  abstract getPropertyValues(): PropertyValue[];
  abstract getPropertyValue(name: string): PropertyValue | null;

  contains(name: string): boolean {
    return this.getPropertyValue(name) !== null;
  }

  isEmpty(): boolean {
    return this.getPropertyValues().length === 0;
  }
}

/** @java org.springframework.beans.MutablePropertyValues */
export class MutablePropertyValues extends PropertyValues {
  readonly #values = new Map<string, PropertyValue>();

  constructor(values?: JavaMap<string, unknown> | Map<string, unknown> | Record<string, unknown>) {
    super();
    if (values) for (const [name, value] of entriesOf(values)!) this.add(String(name), value);
  }

  add(name: string, value: unknown): MutablePropertyValues {
    return this.addPropertyValue(name, value);
  }

  addPropertyValue(property: PropertyValue): MutablePropertyValues;
  addPropertyValue(name: string, value: unknown): MutablePropertyValues;
  addPropertyValue(given: PropertyValue | string, value?: unknown): MutablePropertyValues {
    const property = typeof given === 'string' ? new PropertyValue(given, value) : given;
    property.at ??= this.#values.get(property.name)?.at;
    this.#values.set(property.name, property);
    return this;
  }

  removePropertyValue(name: string): void {
    this.#values.delete(name);
  }

  get(name: string): unknown {
    return this.#values.get(name)?.value ?? null;
  }

  getPropertyValue(name: string): PropertyValue | null {
    return this.#values.get(name) ?? null;
  }

  getPropertyValues(): PropertyValue[] {
    return [...this.#values.values()];
  }

  size(): int {
    return this.#values.size;
  }
}
