// What expressions and templates may read from a value, be it a Java object or one of JavaScript's own.
import { EventEmitter } from 'node:events';
import { boxed, Double, Float } from '../jdk/lang/boxes';
import { JavaDate } from '../jdk/time/date';
import { AbstractMap } from '../jdk/util/map';
import { asJava as javaView } from '../jdk/util/interop';
import { LinkedHashMap } from '../jdk/util/hash-map';
import type { List } from '../jdk/util/list';
import type { JavaMap, MapEntry } from '../jdk/util/map';
import type { JavaSet } from '../jdk/util/collection';
import { now } from '../reflect/awaitable';
import { arrayClasses, Class } from '../reflect/class';
import { capitalize, FORBIDDEN_PROPERTIES, type Property } from '../reflect/property';
import type { Type } from '../reflect/type';
import type { Diagnostic } from '../source/diagnostic';
import { didYouMean } from '../source/suggest';
import type { Dialect } from './expression';
import { isOffLimits, isPublished, refuseMember } from './guards';
import { unknownMember, wrongOperand } from './problems';
import { TypeReference } from './types';

/** Gives `undefined` when the target has no such member. */
export type Reader = (target: {}) => unknown;

/** `record` is an object literal. */
export type Shape = 'array' | 'list' | 'collection' | 'map' | 'record' | 'bean';

type Members = Record<string, unknown>;

const shapes = new WeakMap<object, Shape>();

export function shapeOf(value: {}): Shape {
  if (typeof value !== 'object') return 'bean';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return 'array';
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype || prototype === null) return 'record';
  return shapes.get(prototype) ?? shapes.set(prototype, shapeOfInstance(value)).get(prototype)!;
}

function shapeOfInstance(value: object): Shape {
  const type = Class.ofValue(value);
  if (value instanceof Map || type.is('java.util.Map')) return 'map';
  if (type.is('java.util.List')) return 'list';
  return value instanceof Set || type.is('java.util.Collection') ? 'collection' : 'bean';
}

/** Remembers a decision for each class of value. The last one is kept at hand, since most sites only ever see one. */
export function perClass<T>(decide: (sample: {}) => T): (value: {}) => T {
  const decisions = new WeakMap<object, T>();
  let lastKey: object | undefined;
  let last: T;
  return (value) => {
    const key = typeof value === 'number' ? Class.ofValue(value) : ((Object.getPrototypeOf(value) ?? Object) as object);
    if (key === lastKey) return last;
    last = decisions.get(key) ?? decisions.set(key, decide(value)).get(key)!;
    lastKey = key;
    return last;
  };
}

/** JavaScript's collections and dates as Java's, so that they have the methods that templates call. */
export function asJava(value: {}): {} {
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return javaView(value)!;
  return Object.getPrototypeOf(value) === Date.prototype ? new JavaDate((value as Date).getTime()) : value;
}

/** Boxes what is declared `double` or `float`, which would otherwise print as a whole number. */
export function boxing(type: Type): ((value: unknown) => unknown) | undefined {
  if (type.name === 'double') return (value) => (Number.isInteger(value) ? Double.valueOf(value as number) : value);
  if (type.name === 'float') return (value) => (typeof value === 'number' ? Float.valueOf(value) : value);
  const element = type.raw.component && boxing(type.arg(0));
  return element && ((value) => (Array.isArray(value) ? value.map(element) : value));
}

/** A getter, or a public field. Of a Java class's fields EL and FreeMarker see none, and so leave `javaFields` off. */
export function beanReader(sample: {}, name: string, javaFields: boolean): Reader | undefined {
  if (sample instanceof TypeReference) return (target) => (target as TypeReference).field(name);
  if (FORBIDDEN_PROPERTIES.has(name) || isOffLimits(sample, `get${capitalize(name)}`)) throw refuseMember(name);
  const view = asJava(sample);
  if (view !== sample) {
    const read = beanReader(view, name, javaFields);
    return read && ((target) => read(asJava(target)));
  }
  const type = Class.ofValue(sample);
  const property = type.properties.get(name);
  if (property && isReadable(type, property, javaFields)) {
    const read = declaredReader(property);
    const box = boxing(property.type);
    return box ? (target) => box(read(target)) : read;
  }
  if (!isOpen(sample, type) || type.fields.some(({ declaration }) => declaration.key === name)) return undefined;
  // A method with a declared type has already been judged as a getter.
  const isUntyped = (key: string): boolean =>
    type.methods.every(({ declaration }) => declaration.key !== key || declaration.untyped);
  const getters = [`get${capitalize(name)}`, `is${capitalize(name)}`].filter(
    (key) => scriptMethod(sample, key) && isUntyped(key),
  );
  return getters.length > 0 ? getterReader(getters[0]) : (target) => scriptValue(target, name);
}

function isReadable(type: Class, { readable, getter, field }: Property, javaFields: boolean): boolean {
  return (
    readable &&
    isPublished(type, getter ?? field!) &&
    (!!getter || javaFields || !field!.declaration.tags?.includes('field'))
  );
}

const isJava = (type: Class): boolean => type.at?.file.endsWith('.java') ?? false;

/** Whether it may have members that no declaration lists: a class from npm, an anonymous one, or plain JavaScript. */
export function isOpen(value: {}, type: Class): boolean {
  if (typeof value !== 'object' || value instanceof EventEmitter || value === globalThis) return false;
  return type.declaration.module === '' || (type.isOwn && !isJava(type));
}

const getterReader =
  (key: string): Reader =>
  (target) =>
    (target as Record<string, () => unknown>)[key]() ?? null;

function declaredReader(property: Property): Reader {
  const { getter, field } = property;
  if (!getter) {
    const { key } = field!.declaration;
    return (target) => (target as Members)[key] ?? null;
  }
  if (getter.declaration.self) return (target) => property.get(target);
  const read = getterReader(getter.declaration.key);
  return getter.declaration.blocks ? (target) => now(() => read(target)) ?? null : read;
}

/** What an object has of its own or from its classes, and not from `Object`. */
function scriptMember(target: {}, name: string): unknown {
  if (FORBIDDEN_PROPERTIES.has(name) || !(name in target)) return undefined;
  return name in Object.prototype && !Object.hasOwn(target, name) ? undefined : ((target as Members)[name] ?? null);
}

/** Functions are called, and never handed to an expression. */
export function scriptValue(target: {}, name: string): unknown {
  const value = scriptMember(target, name);
  return typeof value === 'function' ? undefined : value;
}

export function scriptMethod(target: {}, name: string): ((...args: unknown[]) => unknown) | undefined {
  const value = scriptMember(target, name);
  return typeof value === 'function' ? (value as (...args: unknown[]) => unknown) : undefined;
}

/** A map's or an object literal's value; `undefined` when it has no such key. */
export function entryOf(map: {}, key: unknown): unknown {
  if (map instanceof Map) return map.get(key) ?? (map.has(key) ? null : undefined);
  if (shapeOf(map) === 'record') return scriptValue(map, String(key));
  const java = map as JavaMap<unknown, unknown>;
  return java.get(key) ?? (java.containsKey(key) ? null : undefined);
}

/** For a map or an object literal, where an absent key is null. */
export function keyReader(sample: {}, key: string): Reader {
  if (shapeOf(sample) === 'record') return (target) => scriptValue(target, key) ?? null;
  return (target) => (target as Map<string, unknown>).get(key) ?? null;
}

/** How many items an array, a collection or a map has; `undefined` for anything else. */
export function sizeOf(value: {}): number | undefined {
  if (value instanceof Map || value instanceof Set) return value.size;
  const shape = shapeOf(value);
  if (shape === 'array') return (value as unknown[]).length;
  if (shape === 'record') return Object.keys(value).length;
  return shape === 'bean' ? undefined : (value as List<unknown>).size();
}

/** An array's or a list's item; `undefined` outside it. */
export function itemOf(items: {}, index: number): unknown {
  if (!(index >= 0 && index < sizeOf(items)!)) return undefined;
  if (shapeOf(items) !== 'array') return (items as List<unknown>).get(index) ?? null;
  return boxed((items as unknown[])[index] ?? null, arrayClasses.get(items as unknown[])?.component?.name ?? '');
}

export const absent: Reader = () => undefined;

/** `undefined` when there is no such property. */
export function readProperty(target: {}, name: string, dialect: Dialect): unknown {
  return dialect.property(target, name)(target);
}

export function requireProperty(target: {}, name: string, dialect: Dialect): unknown {
  const value = readProperty(target, name, dialect);
  if (value === undefined) throw missingProperty(target, name);
  return value;
}

/** Sets a map's entry, a list's item or a declared property. */
export function writeMember(target: {}, key: unknown, value: unknown, dialect: Dialect): void {
  const shape = shapeOf(target);
  const name = String(key);
  if (shape === 'map') (asJava(target) as JavaMap<unknown, unknown>).put(key, value);
  else if (shape === 'list' || shape === 'array') (asJava(target) as List<unknown>).set(Number(name), value);
  else if (FORBIDDEN_PROPERTIES.has(name) || isOffLimits(target, 'set')) throw refuseMember(name);
  else if (shape === 'record') (target as Members)[name] = value;
  else {
    const property = Class.ofValue(target).properties.get(name);
    if (!property?.writable) throw wrongOperand(`"${name}" cannot be set`, { help: 'give the property a setter' });
    property.set(target, dialect.coerce(value, property.type));
  }
}

export function missingProperty(target: {}, name: string): Diagnostic {
  const type = target instanceof TypeReference ? target.type : Class.ofValue(target);
  const shape = shapeOf(target);
  if (shape === 'map' || shape === 'record') {
    return unknownMember(`the map has no key "${name}"`, { help: `where the key may be absent, write ['${name}']` });
  }
  const readable = [...type.properties.values()]
    .filter((each) => isReadable(type, each, true))
    .map((each) => each.name);
  const help =
    (/^(size|length)$/.test(name) && shape !== 'bean' ? 'call size() for the number of items' : undefined) ??
    (type.isOwn && type.fields.some((field) => field.name === name)
      ? `add a public get${capitalize(name)}()`
      : undefined) ??
    didYouMean(name, readable) ??
    (readable.length > 0 ? `it has ${readable.slice(0, 20).join(', ')}` : 'a property needs a public getter');
  return unknownMember(`${type.simpleName} has no readable property "${name}"`, { help });
}

/** A read-only map over something live, such as a request's parameters. */
export class KeyedView extends AbstractMap<string, unknown> {
  readonly #get: (key: string) => unknown;
  readonly #keys: () => Iterable<string>;

  constructor(get: (key: string) => unknown, keys: () => Iterable<string>) {
    super();
    this.#get = get;
    this.#keys = keys;
  }

  override get(key: unknown): unknown {
    return key === null ? null : (this.#get(String(key)) ?? null);
  }

  override containsKey(key: unknown): boolean {
    return this.get(key) !== null;
  }

  entrySet(): JavaSet<MapEntry<string, unknown>> {
    const snapshot = new LinkedHashMap<string, unknown>();
    for (const key of this.#keys()) snapshot.put(key, this.get(key));
    return snapshot.entrySet();
  }
}
