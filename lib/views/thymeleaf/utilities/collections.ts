import { misfit } from '../../../expression/conversions';
import { entryOf, sizeOf } from '../../../expression/members';
import { Rank, rankOf, toDecimal } from '../../../expression/numbers';
import { listOf } from '../../../expression/syntax';
import { compare, equals, text } from '../../../jdk/lang/objects';
import { entriesOf } from '../../../jdk/util/interop';
import { functionOf } from '../../../reflect/aliases';
import type { Comparator } from '../../../jdk/util/comparator';
import { calculate, truth } from '../values';
import { CONTAINERS, elements, type Functions, whole, withVariants } from './variants';

function size(value: {} | null): number {
  const found = value === null ? undefined : sizeOf(value);
  if (found === undefined) throw misfit(value, 'a collection, an array or a map', 'test it with isEmpty first');
  return found;
}

const isEmpty = (value: {} | null): boolean => value === null || size(value) === 0;
const contains = (items: unknown, wanted: unknown): boolean => elements(items).some((item) => equals(item, wanted));
const containsAll = (items: unknown, wanted: unknown): boolean => elements(wanted).every((one) => contains(items, one));
const valuesOf = (map: unknown): unknown[] => Array.from(entriesOf(map) ?? [], ([, value]) => value);

export const lists: Functions = {
  size,
  isEmpty,
  contains,
  containsAll,
  toList: (items) => listOf(elements(items)),
  sort: (items, order?: Comparator<unknown>) =>
    listOf(elements(items).sort(order ? functionOf(order, 'compare') : compare)),
};

export const sets: Functions = {
  size,
  isEmpty,
  contains,
  containsAll,
  toSet: (items) => CONTAINERS.set(elements(items)),
};

export const arrays: Functions = {
  length: size,
  isEmpty,
  contains,
  containsAll,
  toArray: elements,
  toStringArray: (items) => elements(items).map(text),
  toIntegerArray: (items) => elements(items).map(whole),
  toLongArray: (items) => elements(items).map(whole),
  toDoubleArray: elements,
  toFloatArray: elements,
  toBooleanArray: elements,
};

export const maps: Functions = {
  size,
  isEmpty,
  containsKey: (map: {}, key) => size(map) > 0 && entryOf(map, key) !== undefined,
  containsAllKeys: (map: {}, keys) => elements(keys).every((key) => entryOf(map, key) !== undefined),
  containsValue: (map, value) => contains(valuesOf(map), value),
  containsAllValues: (map, values) => containsAll(valuesOf(map), values),
};

const [add, divide] = [calculate('+'), calculate('/')];
/** Here a double counts as it prints. */
const exact = (value: unknown): unknown => (rankOf(value) >= Rank.float ? toDecimal(text(value)) : value);
const sum = (items: unknown): unknown => (elements(items).length > 0 ? elements(items).map(exact).reduce(add) : null);

export const aggregates: Functions = {
  sum,
  avg: (items) => (sum(items) === null ? null : divide(sum(items), elements(items).length)),
};

export const bools: Functions = {
  ...withVariants({ isTrue: truth, isFalse: (value) => !truth(value) }),
  ...Object.fromEntries(
    Object.keys(CONTAINERS).flatMap((kind) => [
      [`${kind}And`, (items: unknown) => elements(items).every(truth)],
      [`${kind}Or`, (items: unknown) => elements(items).some(truth)],
    ]),
  ),
};

export const objects = withVariants({ nullSafe: (value: unknown, otherwise) => value ?? otherwise });
