import type { byte, char, int, JsClass, long, short } from '../../reflect/aliases';
import type { Annotation, AnnotationType } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import { boxed, Double } from '../lang/boxes';
import { castFailure, isObjectLiteral, nonNull } from '../lang/objects';
import { asJava } from '../util/interop';
import { Optional } from '../util/optional';
import { unwrapped } from './wrappers';

/** The type of an annotation's instances: `AnnotationOf<typeof Column>`. @public */
export type AnnotationOf<T> = T extends AnnotationType<infer A> ? Annotation<A> : never;

/** Throws where Java would, on unboxing or using null. @public */
export const notNull: <T>(value: T | null | undefined) => T = nonNull;

/** The `Class` of a type that has no JavaScript class: a primitive, a wrapper, an array or a plain interface. @public */
export function classNamed<T>(name: string): Class<T> {
  return Class.forName(name) as Class<T>;
}

interface Everyday {
  String: string;
  Integer: int;
  Long: long;
  Boolean: boolean;
  Double: Double;
  Object: unknown;
}

/** `classes.Integer` is `Integer.class`. @public */
export const classes = new Proxy({} as { readonly [K in keyof Everyday]: Class<Everyday[K]> }, {
  get: (_, name) => (typeof name === 'string' ? Class.find(`java.lang.${name}`) : undefined),
});

/** An `Integer` that is looked for among `Long`s, or the other way round: in Java it equals none of them. @public */
export const ofAnotherType = (value: unknown): unknown => (value === null ? null : { value });

/** What a TypeScript class returns, as the type that its Java interface promises: a `List` for an array, and so on. @public */
export function fromScript<T>(value: unknown, type: string): T {
  if (type === 'java.util.Optional')
    return (value instanceof Optional ? value : Optional.ofNullable(value ?? null)) as T;
  if (type === 'java.lang.Double' || type === 'java.lang.Float')
    return boxed(value ?? null, type.slice('java.lang.'.length).toLowerCase()) as T;
  if (type === 'java.util.Set' && Array.isArray(value)) return asJava(new Set(value)) as T;
  if (type === 'java.util.Map' && isObjectLiteral(value)) return asJava(new Map(Object.entries(value))) as T;
  return (type === 'java.lang.Object' ? (value ?? null) : asJava(value ?? null)) as T;
}

/** `value instanceof Long`, which any whole number passes. @public */
export const isWhole = (value: unknown): boolean => typeof value === 'bigint' || Number.isSafeInteger(value);

/** `instanceof` for a type that JavaScript's own cannot test. @public */
export const isInstance = (value: unknown, type: string): boolean => Class.forName(type).isInstance(value);

/** A cast to such a type. @public */
export function castTo<T>(value: unknown, type: string): T {
  if (value !== null && value !== undefined && !isInstance(value, type)) throw castFailure(value, type);
  return unwrapped(value ?? null) as T;
}

/** A cast that throws `ClassCastException`. @public */
export function cast<T>(value: unknown, type: { prototype: T }): T;
export function cast<T>(value: unknown, type: object): T;
export function cast(value: unknown, given: object): unknown {
  const type = given as JsClass;
  if (value === null || value === undefined || value instanceof type) return value ?? null;
  const target = Class.of(type);
  if (!target.isInstance(value)) throw castFailure(value, target.name);
  return typeof value === 'number' && target.name === 'java.lang.Double' ? Double.valueOf(value) : value;
}

function castBy<T>(name: string, test: (value: unknown) => boolean): (value: unknown) => T | null {
  return (value) => {
    if (value === null || value === undefined) return null;
    const type = `java.lang.${name}`;
    if (!test(value) && !isInstance(value, type)) throw castFailure(value, type);
    return unwrapped(value) as T;
  };
}

/** `(String) value`. @public */
export const asString = castBy<string>('String', (value) => typeof value === 'string');
/** `(Integer) value`. @public */
export const asInt = castBy<int>('Integer', (value) => typeof value === 'number' && (value | 0) === value);
/** `(Long) value`. @public */
export const asLong = castBy<long>('Long', isWhole);
/** `(Boolean) value`. @public */
export const asBoolean = castBy<boolean>('Boolean', (value) => typeof value === 'boolean');
/** `(Short) value`. @public */
export const asShort = castBy<short>('Short', (value) => typeof value === 'number' && (value << 16) >> 16 === value);
/** `(Byte) value`. @public */
export const asByte = castBy<byte>('Byte', (value) => typeof value === 'number' && (value << 24) >> 24 === value);
/** `(Character) value`. @public */
export const asChar = castBy<char>('Character', (value) => typeof value === 'string' && value.length === 1);
