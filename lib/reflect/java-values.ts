import { Class } from './class';
import type { Type } from './type';

const BOXES: Readonly<Record<string, string>> = { double: 'java.lang.Double', float: 'java.lang.Float' };

/** Java's reflection passes every value as an `Object`. */
export function asObject(value: unknown, type: Type): unknown {
  return typeof value === 'number' && Object.hasOwn(BOXES, type.name)
    ? Class.forName(BOXES[type.name]).instantiate(value)
    : (value ?? null);
}

/** An `Object` as a value of the type, or `undefined` when it cannot be one. */
export function asValueOf(value: unknown, { raw }: Type): unknown {
  if (value === null || value === undefined) return raw.isPrimitive() ? undefined : null;
  if (raw.declaration.erased || raw.name.startsWith('js.') || Boolean(raw.isInstance(value))) return value;
  const name = raw.simpleName.toLowerCase();
  if (name === 'boolean') return typeof value === 'boolean' ? value : undefined;
  if (name === 'char' || name === 'character')
    return typeof value === 'string' && value.length === 1 ? value : undefined;
  const isWhole = typeof value === 'bigint' || Number.isSafeInteger(value);
  if (/^(int|integer|long|short|byte)$/.test(name))
    return !isWhole ? undefined : Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return Object.hasOwn(BOXES, raw.name) && Class.ofValue(value).is('java.lang.Number') ? Number(value) : undefined;
}
