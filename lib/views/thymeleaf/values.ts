// How the standard expressions, outside `${…}`, treat values.
import { describe, misfit } from '../../expression/conversions';
import { shapeOf } from '../../expression/members';
import {
  arithmetic,
  compareNumbers,
  isNumber,
  type Operator,
  Rank,
  rankOf,
  toDouble,
  widerRank,
} from '../../expression/numbers';
import { wrongOperand } from '../../expression/problems';
import { ArithmeticException } from '../../jdk/lang/exceptions';
import { compare, equals, text } from '../../jdk/lang/objects';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { RoundingMode } from '../../jdk/math/rounding-mode';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { SimpleEntry } from '../../jdk/util/map';
import { Class } from '../../reflect/class';

/** `_`: leave the prototype as it is. */
export const NO_OPERATION = { toString: () => '_' };

export function truth(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string') return !/^\s*(false|off|no)\s*$/i.test(value);
  return isNumber(value) ? toDouble(value) !== 0 : value !== null;
}

/** Whole numbers stay as they are; every other becomes a BigDecimal, and so does text that reads as one. */
export function asNumber(value: unknown): unknown {
  const rank = rankOf(value);
  if (rank === Rank.double || rank === Rank.float) return new BigDecimal(toDouble(value));
  if (rank !== Rank.none) return value;
  return typeof value === 'string' && /^[+-]?\d+(\.\d*)?(e[+-]?\d{1,3})?\s*$/i.test(value)
    ? new BigDecimal(value.trim())
    : undefined;
}

export function divideExactly(a: BigDecimal, b: BigDecimal): BigDecimal {
  try {
    return a.divide(b);
  } catch (error) {
    if (!(error instanceof ArithmeticException) || b.signum() === 0) throw error;
    return a.divide(b, Math.max(a.scale(), b.scale(), 10), RoundingMode.HALF_UP);
  }
}

export function calculate(operator: Operator): (a: unknown, b: unknown) => unknown {
  const apply = arithmetic(operator, divideExactly);
  const operand = (value: unknown): unknown => {
    const number = asNumber(value);
    if (number === undefined) throw misfit(value, 'a number');
    return number;
  };
  return (left, right) => {
    const [a, b] = [operand(left), operand(right)];
    return apply(a, b, operator === '/' ? Rank.decimal : widerRank(a, b));
  };
}

export function same(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  const [a, b] = [asNumber(left), asNumber(right)];
  return a !== undefined && b !== undefined ? compareNumbers(a, b) === 0 : equals(left, right);
}

export function order(left: unknown, right: unknown): number {
  const [a, b] = [asNumber(left), asNumber(right)];
  if (a !== undefined && b !== undefined) return compareNumbers(a, b);
  if (left !== null && right !== null && Class.ofValue(left) === Class.ofValue(right)) return compare(left, right);
  throw wrongOperand(`${describe(left)} cannot be compared with ${describe(right)}`, {
    help: 'compare values of one kind',
  });
}

/** What `th:each` goes through: null is nothing, a map its entries, and a single value itself. */
export function itemsOf(value: unknown): readonly unknown[] {
  if (value === null) return [];
  if (typeof value !== 'object') return [value];
  const shape = shapeOf(value);
  if (shape === 'map' || shape === 'record')
    return Array.from(entriesOf(value)!, ([key, item]) => new SimpleEntry(key, item));
  if (shape !== 'bean') return [...elementsOf(value)!];
  const type = Class.ofValue(value);
  const iterates = ['java.lang.Iterable', 'java.util.Iterator', 'java.util.Enumeration'].some((name) => type.is(name));
  return iterates || Symbol.iterator in value ? [...elementsOf(value)!] : [value];
}

/** Null is written as nothing. */
export const written = (value: unknown): string =>
  typeof value === 'string' ? value : value === null ? '' : text(value);
