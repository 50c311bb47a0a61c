import type { JsClass } from '../../reflect/aliases';
import { Class } from '../../reflect/class';

/** A method for each field of `T`. @public */
export type Builder<T> = { [K in keyof T]: (value: T[K]) => Builder<T> } & { build(): T };

const ZEROS: Readonly<Record<string, unknown>> = {
  boolean: false,
  char: '\0',
  byte: 0,
  short: 0,
  int: 0,
  long: 0,
  float: 0,
  double: 0,
};

/** Lombok's `@Builder`: gathers the arguments of a class's longest constructor by name. @public */
export function builderOf<T>(type: JsClass<T>): Builder<T> {
  const constructor = Class.of(type).constructors.reduce((a, b) => (b.parameters.length > a.parameters.length ? b : a));
  const args: unknown[] = constructor.parameters.map((parameter) => ZEROS[parameter.type.name] ?? null);
  const builder: Record<string, unknown> = { build: () => constructor.create(args) };
  for (const { name, index } of constructor.parameters) {
    builder[name] = (value: unknown): unknown => {
      args[index] = value;
      return builder;
    };
  }
  return builder as Builder<T>;
}
