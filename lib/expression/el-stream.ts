import { HashSet } from '../jdk/util/hash-set';
import { elementsOf } from '../jdk/util/interop';
import { misfit } from './conversions';
import { elBoolean, elCompare } from './el';
import { sizeOf } from './members';
import { arithmetic, Rank, toDouble } from './numbers';
import { listOf } from './syntax';

type Lambda = (...args: unknown[]) => unknown;

const add = arithmetic('+', (a) => a);
const divide = arithmetic('/', (a) => a);

/** What `collection.stream()` gives in EL. */
export function elStream(source: unknown): object | null {
  if (source === null) return null;
  if (sizeOf(source as {}) === undefined) throw misfit(source, 'a collection or an array');
  return streamOf([...elementsOf(source)!]);
}

function streamOf(items: readonly unknown[]): object {
  const sorted = (order?: Lambda): unknown[] => items.toSorted(order ? (a, b) => toDouble(order(a, b)) : elCompare);
  const sum = (): unknown => items.reduce((total, item) => add(total, item), 0);
  const matching = (test: Lambda): unknown[] => items.filter((item) => elBoolean(test(item)));
  const verdict = (holds: boolean): object => optional(items.length > 0 ? holds : undefined);
  const visit = (action: Lambda): void => items.forEach((item) => action(item));
  return {
    filter: (test: Lambda) => streamOf(matching(test)),
    map: (mapper: Lambda) => streamOf(items.map((item) => mapper(item))),
    flatMap: (mapper: Lambda) =>
      streamOf(items.flatMap((item) => (mapper(item) as { toArray(): unknown[] }).toArray())),
    distinct() {
      const seen = new HashSet<unknown>();
      return streamOf(items.filter((item) => seen.add(item)));
    },
    sorted: (order?: Lambda) => streamOf(sorted(order)),
    forEach: visit,
    peek: (action: Lambda) => (visit(action), streamOf(items)),
    iterator: () => listOf(items).iterator(),
    limit: (count: number) => streamOf(items.slice(0, count)),
    substream: (start: number, end?: number) => streamOf(items.slice(start, end)),
    toArray: () => [...items],
    toList: () => listOf(items),
    reduce(...args: unknown[]) {
      const join = (total: unknown, item: unknown): unknown => (args.at(-1) as Lambda)(total, item);
      return args.length > 1
        ? items.reduce(join, args[0])
        : optional(items.length > 0 ? items.reduce(join) : undefined);
    },
    max: (order?: Lambda) => optional(sorted(order).at(-1)),
    min: (order?: Lambda) => optional(sorted(order)[0]),
    average: () => optional(items.length > 0 ? divide(sum(), items.length, Rank.double) : undefined),
    sum,
    count: () => items.length,
    anyMatch: (test: Lambda) => verdict(matching(test).length > 0),
    allMatch: (test: Lambda) => verdict(matching(test).length === items.length),
    noneMatch: (test: Lambda) => verdict(matching(test).length === 0),
    findFirst: () => optional(items[0]),
  };
}

function optional(value: unknown): object {
  return {
    get() {
      if (value === undefined) throw misfit(null, 'a value', 'the stream was empty; use orElse(…)');
      return value;
    },
    orElse: (other: unknown) => value ?? other,
    orElseGet: (supplier: Lambda) => value ?? supplier(),
    ifPresent(action: Lambda) {
      if (value !== undefined) action(value);
    },
  };
}
