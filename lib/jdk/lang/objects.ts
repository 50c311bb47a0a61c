import type { int } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { ClassCastException, NullPointerException } from './exceptions';
import { doubleBits, doubleText, longHash } from './numbers';

interface JavaMethods {
  equals?: unknown;
  hashCode?: unknown;
  compareTo?: unknown;
}

export function nonNull<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new NullPointerException();
  return value;
}

/** A value as Java prints it: `String.valueOf`. @public */
export function text(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? String(value) : doubleText(value);
  if (value === null || value === undefined) return 'null';
  if (typeof value !== 'object') return typeof value === 'function' ? identityText(value) : String(value);
  if (Array.isArray(value) || value instanceof Int8Array) return identityText(value);
  if (value.toString !== Object.prototype.toString && value.toString !== undefined) return text(value.toString());
  if (value instanceof Set) return `[${Array.from(value, text).join(', ')}]`;
  if (!(value instanceof Map) && !isObjectLiteral(value)) return identityText(value);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map(([key, item]) => `${text(key)}=${text(item)}`).join(', ')}}`;
}

export function isObjectLiteral(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** What `Object.toString` gives when no class overrides it. @public */
export function identityText(value: object): string {
  return `${classOf(value).getName()}@${(hashCode(value) >>> 0).toString(16)}`;
}

/** `Objects.equals`: null is equal to null, and an object's `equals` method is honoured. @public */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a === null || a === undefined) return b === null || b === undefined;
  if (typeof a !== 'object') {
    if (typeof a === 'bigint') return typeof b === 'number' && Number(a) === b;
    return typeof a === 'number' && (typeof b === 'bigint' ? Number(b) === a : Object.is(a, b));
  }
  const method = (a as JavaMethods).equals;
  if (typeof method === 'function' && !ArrayBuffer.isView(a)) return method.call(a, b ?? null) as boolean;
  return a instanceof Date && b instanceof Date && a.getTime() === b.getTime();
}

export function stringHash(value: string): int {
  let hash = 0;
  for (let index = 0; index < value.length; index++) hash = ((hash << 5) - hash + value.charCodeAt(index)) | 0;
  return hash;
}

/** `Objects.hashCode`: 0 for null. @public */
export function hashCode(value: unknown): int {
  if (typeof value === 'string') return stringHash(value);
  if (typeof value === 'number') {
    if ((value | 0) === value) return value | 0;
    return longHash(Number.isSafeInteger(value) ? value : doubleBits(value));
  }
  if (value === null || value === undefined) return 0;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint') return longHash(value);
  const method = (value as JavaMethods).hashCode;
  if (typeof method === 'function') return method.call(value) as int;
  return value instanceof Date ? longHash(value.getTime()) : identityHash(value as object);
}

const identityHashes = new WeakMap<object, int>();

/** What `Object.hashCode` gives when no class overrides it. @public */
export function identityHash(value: object): int {
  let hash = identityHashes.get(value);
  if (hash === undefined) identityHashes.set(value, (hash = (Math.random() * 2 ** 31) | 0));
  return hash;
}

export function compareStrings(a: string, b: string): int {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const difference = a.charCodeAt(index) - b.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

const isOrderedByValue = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean' || value instanceof Date;

/** The natural order: `a.compareTo(b)`. @public */
export function compare(a: unknown, b: unknown): int {
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  const method = typeof a === 'object' ? (nonNull(a) as JavaMethods).compareTo : undefined;
  if (typeof method === 'function') return method.call(a, b) as int;
  if (isOrderedByValue(a) && isOrderedByValue(b)) return a! < b! ? -1 : a! > b! ? 1 : 0;
  if (typeof a === 'object' && !(a instanceof Date)) throw castFailure(a, 'java.lang.Comparable');
  throw castFailure(nonNull(b), classOf(a).name);
}

export function castFailure(value: unknown, target: string): ClassCastException {
  const source = classOf(value).getName();
  const bothInJdk = /^(\[+L)?java\./.test(source) && target.startsWith('java.');
  const where = bothInJdk ? ` (${source} and ${target} are in module java.base of loader 'bootstrap')` : '';
  return new ClassCastException(`class ${source} cannot be cast to class ${target}${where}`);
}

/** `value.getClass()`. @public */
export function classOf<T>(value: T): Class<T> {
  return Class.ofValue(nonNull(value)) as Class<T>;
}

/** An object of a functional interface whose one method is `body`. */
export function implement<I extends object, M extends keyof I>(type: { prototype: I }, method: M, body: I[M]): I {
  const instance = Object.create(type.prototype) as I;
  instance[method] = body;
  return instance;
}
