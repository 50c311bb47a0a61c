import type { Position } from '../source/position';
import { Annotated, type Annotation } from './annotation';
import { now } from './awaitable';
import type { Class } from './class';
import type { Field, Method } from './members';
import type { Type } from './type';

/** Names that binding, JSON and expressions never reach, even when a class declares them. */
export const FORBIDDEN_PROPERTIES: ReadonlySet<string> = new Set(['class', 'constructor', 'prototype', '__proto__']);

/** A JavaBeans property, or a public field or accessor of a TypeScript class. */
export class Property extends Annotated {
  getter?: Method;
  /** Java may overload a setter; the one for the getter's type comes first. */
  readonly setters: Method[] = [];
  /** The field of the same name, whatever its visibility. */
  field?: Field;

  constructor(readonly name: string) {
    super();
  }

  get setter(): Method | undefined {
    return this.setters[0];
  }

  get #isPublicField(): boolean {
    return this.field !== undefined && !this.field.declaration.visibility;
  }

  get readable(): boolean {
    return this.getter !== undefined || this.#isPublicField;
  }

  get writable(): boolean {
    return this.setters.length > 0 || (this.#isPublicField && !this.field!.declaration.readonly);
  }

  get type(): Type {
    return this.getter?.returns ?? this.setter?.parameters[0].type ?? this.field!.type;
  }

  get at(): Position | undefined {
    return (this.field ?? this.getter ?? this.setter)?.at;
  }

  /** Those of the getter, the setter and the field. */
  get declaredAnnotations(): readonly Annotation[] {
    return [this.getter, this.setter, this.field].flatMap((member) => member?.annotations ?? []);
  }

  /** The value as stored: a `double` is a bare number. Never `undefined`. */
  get(instance: unknown): unknown {
    return this.getter ? (callNow(this.getter, instance, []) ?? null) : this.field!.read(instance);
  }

  set(instance: unknown, value: unknown): void {
    if (this.setter) callNow(this.setter, instance, [value]);
    else this.field!.write(instance, value);
  }
}

const callNow = (method: Method, instance: unknown, args: unknown[]): unknown =>
  method.declaration.blocks ? now(() => method.call(instance, args)) : method.call(instance, args);

/** A property's name as it stands after `get` or `set`. */
export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** `Name` is `name`, and `URL` stays. */
export function decapitalize(name: string): string {
  return /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

export function propertiesOf(type: Class): Map<string, Property> {
  const properties = new Map<string, Property>();
  const named = (name: string): Property => properties.get(name) ?? properties.set(name, new Property(name)).get(name)!;
  const fields = type.fields.filter(({ declaration }) => !declaration.static);
  for (const field of fields) if (!field.declaration.visibility) named(field.name);
  for (const method of type.methods) {
    const { parameters, returns, visibility, static: isStatic } = method.declaration;
    const [, verb, rest] = /^(get|is|set)(.+)/.exec(method.name) ?? [];
    const fits = verb === 'set' ? parameters.length === 1 : parameters.every(({ optional }) => optional);
    if (!verb || visibility || isStatic || !fits) continue;
    if (verb === 'set') named(decapitalize(rest)).setters.push(method);
    else if (verb === 'get' ? returns.name !== 'void' : returns.name === 'boolean') {
      named(decapitalize(rest)).getter ??= method;
    }
  }
  for (const field of fields) if (properties.has(field.name)) named(field.name).field = field;
  for (const { getter, setters } of properties.values()) {
    const misfit = (setter: Method): number => Number(setter.parameters[0].type.raw !== getter!.returns.raw);
    if (getter) setters.sort((a, b) => misfit(a) - misfit(b));
  }
  for (const name of FORBIDDEN_PROPERTIES) properties.delete(name);
  return properties;
}
