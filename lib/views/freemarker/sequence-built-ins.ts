import { misfit } from '../../expression/conversions';
import { text } from '../../jdk/lang/objects';
import type { BuiltIn } from './built-ins';
import { callFunction, propertyOf } from './operations';
import type { Environment } from './environment';
import { asBoolean, asInt, asSequence, asString, isSequence, isString, order, relation } from './values';

type Items = readonly unknown[];

/** A lambda or a function as a JavaScript one. */
const applying =
  (callee: unknown, environment: Environment) =>
  (item: unknown): unknown =>
    typeof callee === 'function' ? callee(item) : callFunction(callee, [item], environment);

function sortedBy(items: Items, key: (item: unknown) => unknown, { settings }: Environment): Items {
  const collator = new Intl.Collator(settings.locale.getLanguage() || 'en');
  const compare = (a: unknown, b: unknown): number => {
    if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
    return isString(a) && isString(b) ? collator.compare(text(a), text(b)) : order(a, b);
  };
  return items
    .map((item) => [key(item), item])
    .sort(([a], [b]) => compare(a, b))
    .map(([, item]) => item);
}

function lengthWhile(items: Items, test: (item: unknown) => unknown): number {
  const end = items.findIndex((item) => !asBoolean(test(item)));
  return end < 0 ? items.length : end;
}

const extreme =
  (sign: number): BuiltIn<Items> =>
  (items) =>
    items.reduce(
      (best, item) => (item !== null && (best === null || order(item, best) * sign > 0) ? item : best),
      null,
    );

export const SEQUENCE_BUILT_INS: Readonly<Record<string, BuiltIn<Items>>> = {
  sequence: (items) => items,
  first: (items) => items[0],
  last: (items) => items.at(-1),
  reverse: (items) => items.toReversed(),
  min: extreme(-1),
  max: extreme(1),
  sort: (items, _, environment) => sortedBy(items, (item) => item, environment),
  sort_by(items, [key], environment) {
    const path = (isSequence(key) ? asSequence(key) : [key]).map(asString);
    const step = (value: unknown, name: string): unknown =>
      value === null ? null : propertyOf(value as {}, name)(value as {});
    return sortedBy(items, (item) => path.reduce(step, item), environment);
  },
  seq_contains: (items, [wanted]) => items.some((item) => relation(item, wanted) === 0),
  seq_index_of: (items, [wanted, from = 0]) =>
    items.findIndex((item, index) => index >= asInt(from) && relation(item, wanted) === 0),
  seq_last_index_of: (items, [wanted]) => items.findLastIndex((item) => relation(item, wanted) === 0),
  join(items, [separator, whenEmpty = '', suffix = ''], { settings }) {
    const texts = items.filter((item) => item !== null).map((item) => settings.text(item));
    return texts.length > 0 ? texts.join(asString(separator)) + asString(suffix) : whenEmpty;
  },
  chunk(items, [given, filler]) {
    const size = asInt(given);
    if (size < 1) throw misfit(size, 'a size of 1 or more');
    return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => {
      const row = items.slice(index * size, (index + 1) * size);
      return filler === undefined ? row : [...row, ...Array.from({ length: size - row.length }, () => filler)];
    });
  },
  map: (items, [mapper], environment) => items.map(applying(mapper, environment)),
  filter: (items, [test], environment) => items.filter((item) => asBoolean(applying(test, environment)(item))),
  take_while: (items, [test], environment) => items.slice(0, lengthWhile(items, applying(test, environment))),
  drop_while: (items, [test], environment) => items.slice(lengthWhile(items, applying(test, environment))),
};
