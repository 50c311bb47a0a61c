import { Double, Float } from '../jdk/lang/boxes';
import { text } from '../jdk/lang/objects';
import { BigDecimal } from '../jdk/math/big-decimal';
import { BigInteger } from '../jdk/math/big-integer';
import { elementsOf } from '../jdk/util/interop';
import { Class } from '../reflect/class';
import type { Type } from '../reflect/type';
import type { Diagnostic } from '../source/diagnostic';
import { didYouMean } from '../source/suggest';
import { asJava, shapeOf } from './members';
import { isNumber, long, parseNumber, Rank, rankOf, toBigInt, toDecimal, toDouble } from './numbers';
import { wrongOperand } from './problems';

/** A value as a message names it. */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'string') return `the text "${value.length > 40 ? `${value.slice(0, 40)}…` : value}"`;
  if (isNumber(value) || typeof value === 'boolean') return text(value);
  return Array.isArray(value) ? 'an array' : `a value of class ${Class.ofValue(value).simpleName}`;
}

export const misfit = (value: unknown, wanted: string, help?: string): Diagnostic =>
  wrongOperand(`${describe(value)} is not ${wanted}`, { help: help ?? `use a value that is ${wanted}` });

interface NumberType {
  readonly rank: Rank;
  /** Among types that a number fits, a lower one is chosen first. */
  readonly width: number;
  readonly from: (number: unknown) => unknown;
}

const bits = (count: number, width: number): NumberType => ({
  rank: Rank.whole,
  width,
  from: (number) =>
    typeof number === 'number' && (number & 127) === number ? number : long(BigInt.asIntN(count, toBigInt(number))),
});
const toFloat = (number: unknown): number => Math.fround(toDouble(number));

export const NUMBER_TYPES = new Map<string, NumberType>([
  ...(['int', 'java.lang.Integer'] as const).map((name) => [name, bits(32, 0)] as const),
  ...(['long', 'java.lang.Long'] as const).map((name) => [name, bits(64, 1)] as const),
  ...(['short', 'java.lang.Short'] as const).map((name) => [name, bits(16, 8)] as const),
  ...(['byte', 'java.lang.Byte'] as const).map((name) => [name, bits(8, 9)] as const),
  ['float', { rank: Rank.float, width: 2, from: toFloat }],
  ['double', { rank: Rank.double, width: 3, from: toDouble }],
  ['js.number', { rank: Rank.double, width: 3, from: toDouble }],
  ['java.lang.Float', { rank: Rank.float, width: 4, from: (number) => Float.valueOf(toFloat(number)) }],
  ['java.lang.Double', { rank: Rank.double, width: 4, from: (number) => Double.valueOf(toDouble(number)) }],
  ['java.math.BigInteger', { rank: Rank.big, width: 8, from: (number) => new BigInteger(String(toBigInt(number))) }],
  ['java.math.BigDecimal', { rank: Rank.decimal, width: 8, from: toDecimal }],
]);

export const isBooleanType = (name: string): boolean => name === 'boolean' || name === 'java.lang.Boolean';
export const isCharacterType = (name: string): boolean => name === 'char' || name === 'java.lang.Character';
export const isPrimitive = (name: string): boolean => /^[a-z]+$/.test(name);

export function enumConstant(type: Class, name: string): unknown {
  const constants = type.enumConstants!;
  if (constants.has(name)) return constants.get(name);
  const help = didYouMean(name, constants.keys()) ?? `it has ${[...constants.keys()].join(', ')}`;
  throw misfit(name, `a constant of ${type.simpleName}`, help);
}

/** The conversions that all dialects make for an argument. */
export function convert(value: unknown, type: Type): unknown {
  const { name, raw } = type;
  if (value === null || value === undefined) {
    if (isPrimitive(name)) throw misfit(null, `a ${name}`);
    return null;
  }
  if (name === 'java.lang.Object' || typeof value === 'function') return value;
  if (name === 'java.lang.String') return text(value);
  const numberType = NUMBER_TYPES.get(name);
  if (numberType) {
    const number = typeof value === 'string' ? parseNumber(value) : value;
    const tooFine = typeof value === 'string' && numberType.rank < Rank.float && rankOf(number) >= Rank.float;
    if (!isNumber(number) || tooFine) throw misfit(value, `a ${raw.simpleName}`);
    return typeof value === 'string' && numberType.rank === Rank.decimal
      ? new BigDecimal(value)
      : numberType.from(number);
  }
  if (isBooleanType(name) && /^(string|boolean)$/.test(typeof value)) return /^true$/i.test(value as string);
  if (isCharacterType(name)) return isNumber(value) ? String.fromCharCode(toDouble(value)) : text(value).charAt(0);
  if (raw.component && !(value instanceof Int8Array)) {
    const items = ['array', 'list', 'collection'].includes(shapeOf(value)) ? [...elementsOf(value)!] : [value];
    if (Array.isArray(value) && raw.component.name === 'java.lang.Object') return value;
    return items.map((item) => convert(item, type.arg(0)));
  }
  if (typeof value === 'string' && raw.enumConstants && !raw.declaration.erased) return enumConstant(raw, value);
  // TypeScript's own types cannot be checked.
  if (raw.isInstance(value) || raw.declaration.erased || name.startsWith('js.')) return value;
  if (raw.isInstance(asJava(value))) return asJava(value);
  throw misfit(value, `a ${raw.simpleName}`);
}
