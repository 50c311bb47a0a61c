import { Double, isNumber, JavaNumber } from '../../jdk/lang/boxes';
import { text } from '../../jdk/lang/objects';
import { ArrayList } from '../../jdk/util/array-list';
import type { Collection } from '../../jdk/util/collection';
import { HashMap } from '../../jdk/util/hash-map';
import { HashSet } from '../../jdk/util/hash-set';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { double, int, long } from '../../reflect/aliases';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { isEmptyValue, isNull } from '../texts';

function counts<T>(elements: Iterable<T>): HashMap<T, int> {
  const found = new HashMap<T, int>();
  for (const element of elements) found.put(element, found.getOrDefault(element, 0) + 1);
  return found;
}

/** Each element as often as `times` makes of how often the two have it. */
function combined<T>(
  first: Collection<T>,
  second: Collection<T>,
  times: (inFirst: int, inSecond: int) => int,
): Collection<T> {
  const [a, b] = [counts(first), counts(second)];
  const all = new HashSet<T>();
  all.addAll([...first, ...second]);
  return ArrayList.over(
    [...all].flatMap((element) => Array<T>(times(a.get(element) ?? 0, b.get(element) ?? 0)).fill(element)),
  );
}

/** @java org.apache.commons.collections4.CollectionUtils */
export class CollectionUtils {
  static isEmpty(collection: Collection<unknown> | unknown[] | null): boolean {
    return isEmptyValue(collection);
  }

  static isNotEmpty(collection: Collection<unknown> | unknown[] | null): boolean {
    return !isEmptyValue(collection);
  }

  static emptyIfNull<T>(collection: Collection<T> | null): Collection<T> {
    return collection ?? new ArrayList();
  }

  static size(container: unknown): int {
    return [...(elementsOf(container) ?? entriesOf(container) ?? [])].length;
  }

  static addAll<T>(collection: Collection<T>, elements: T[]): boolean {
    return collection.addAll(elements);
  }

  static containsAny<T>(first: Collection<T>, second: Collection<T>): boolean {
    return [...second].some((element) => first.contains(element));
  }

  static union<T>(first: Collection<T>, second: Collection<T>): Collection<T> {
    return combined(first, second, Math.max);
  }

  static intersection<T>(first: Collection<T>, second: Collection<T>): Collection<T> {
    return combined(first, second, Math.min);
  }

  static disjunction<T>(first: Collection<T>, second: Collection<T>): Collection<T> {
    return combined(first, second, (a, b) => Math.abs(a - b));
  }

  static isEqualCollection<T>(first: Collection<T>, second: Collection<T>): boolean {
    return counts(first).equals(counts(second));
  }

  static subtract<T>(first: Collection<T>, second: Collection<T>): Collection<T> {
    const rest = new ArrayList(first);
    for (const element of second) rest.remove(element);
    return rest;
  }
}

/** @java org.apache.commons.collections4.ListUtils */
export class ListUtils {
  static emptyIfNull<T>(list: List<T> | null): List<T> {
    return list ?? new ArrayList();
  }

  static union<T>(first: List<T>, second: List<T>): List<T> {
    return ArrayList.over([...first, ...second]);
  }

  static partition<T>(list: List<T>, size: int): List<List<T>> {
    if (size <= 0) throw new IllegalArgumentException('Size must be greater than 0');
    return ArrayList.over(
      Array.from({ length: Math.ceil(list.size() / size) }, (_, page) =>
        list.subList(page * size, Math.min(list.size(), (page + 1) * size)),
      ),
    );
  }
}

type AnyMap = JavaMap<unknown, unknown> | null;

function numberIn(map: AnyMap, key: unknown): JavaNumber | number | undefined {
  const value = map?.get(key);
  if (typeof value !== 'string') return isNumber(value) ? value : undefined;
  return /^-?\d{1,18}$/.test(value)
    ? (BigInt(value) as unknown as long)
    : Number.isNaN(parseFloat(value))
      ? undefined
      : parseFloat(value);
}

/** @java org.apache.commons.collections4.MapUtils */
export class MapUtils {
  static isEmpty(map: JavaMap<unknown, unknown> | null): boolean {
    return isEmptyValue(map);
  }

  static isNotEmpty(map: JavaMap<unknown, unknown> | null): boolean {
    return !isEmptyValue(map);
  }

  static getString(
    map: JavaMap<unknown, unknown> | null,
    key: unknown,
    otherwise: string | null = null,
  ): string | null {
    return isNull(map?.get(key)) ? otherwise : text(map!.get(key));
  }

  static getIntValue(map: JavaMap<unknown, unknown> | null, key: unknown, otherwise: int = 0): int {
    return JavaNumber.intValue(numberIn(map, key) ?? otherwise);
  }

  static getLongValue(map: JavaMap<unknown, unknown> | null, key: unknown, otherwise: long = 0): long {
    return JavaNumber.longValue(numberIn(map, key) ?? otherwise);
  }

  static getDoubleValue(map: JavaMap<unknown, unknown> | null, key: unknown, otherwise: double = 0): double {
    return JavaNumber.doubleValue(numberIn(map, key) ?? otherwise);
  }

  static getInteger(map: JavaMap<unknown, unknown> | null, key: unknown, otherwise: int | null = null): int | null {
    return numberIn(map, key) === undefined ? otherwise : MapUtils.getIntValue(map, key);
  }

  static getLong(map: JavaMap<unknown, unknown> | null, key: unknown, otherwise: long | null = null): long | null {
    return numberIn(map, key) === undefined ? otherwise : MapUtils.getLongValue(map, key);
  }

  static getDouble(map: JavaMap<unknown, unknown> | null, key: unknown): Double | null {
    return numberIn(map, key) === undefined ? null : new Double(MapUtils.getDoubleValue(map, key));
  }

  static getBooleanValue(map: JavaMap<unknown, unknown> | null, key: unknown): boolean {
    return /^(true|-?[1-9]\d*)$/i.test(text(map?.get(key)));
  }
}
