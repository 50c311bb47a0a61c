import { Class } from '../../reflect/class';
import { longOf } from '../lang/numbers';
import { compare, hashCode } from '../lang/objects';

const NAMES = { short: 'Short', byte: 'Byte', char: 'Character' } as const;
const VALUE = Symbol('the wrapped value');

interface Wrapper {
  readonly [VALUE]: number | string;
}

/** One object for each value, so that `===` compares values as it does for the bare ones. */
const wrappers = new Map<string, Wrapper>();

/** A value that keeps its wrapper class while it is held as an `Object`. @public */
export function wrapped<T>(value: T, type: keyof typeof NAMES | 'long'): T {
  if (value === null || value === undefined) return value;
  if (type === 'long') return BigInt(value as number) as T;
  const key = `${type} ${value as string}`;
  if (!wrappers.has(key)) wrappers.set(key, wrap(value as number | string, NAMES[type]));
  return wrappers.get(key) as T;
}

function wrap(value: number | string, name: string): Wrapper {
  const bare = (): unknown => value;
  const members = {
    [VALUE]: value,
    ...Object.fromEntries(
      ['valueOf', 'toJSON', 'intValue', 'longValue', 'floatValue', 'doubleValue'].map((key) => [key, bare]),
    ),
    toString: () => String(value),
    hashCode: () => hashCode(value),
    equals: (other: unknown) => other === wrapper || other === value,
    compareTo: (other: unknown) => compare(value, unwrapped(other)),
  };
  const wrapper = Object.setPrototypeOf(
    members,
    Class.forName(`java.lang.${name}`).jsClass!.prototype as object,
  ) as Wrapper;
  return wrapper;
}

/** The bare value again. @public */
export function unwrapped(value: unknown): unknown {
  return typeof value === 'bigint' ? longOf(value) : ((value as Wrapper | null)?.[VALUE] ?? value);
}
