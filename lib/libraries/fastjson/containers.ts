import type { Double, Float } from '../../jdk/lang/boxes';
import { text } from '../../jdk/lang/objects';
import type { BigDecimal } from '../../jdk/math/big-decimal';
import type { BigInteger } from '../../jdk/math/big-integer';
import type { JavaDate } from '../../jdk/time/date';
import type { Timestamp } from '../../jdk/time/sql-dates';
import { ArrayList } from '../../jdk/util/array-list';
import type { JavaIterator, JavaSet } from '../../jdk/util/collection';
import { HashMap, LinkedHashMap } from '../../jdk/util/hash-map';
import type { List } from '../../jdk/util/list';
import { JavaMap, type MapEntry } from '../../jdk/util/map';
import type { byte, ClassLike, double, float, int, long, short } from '../../reflect/aliases';
import { Type } from '../../reflect/type';
import { FastJSON } from './json';
import { cast } from './readers';

/** The getters that convert, by name or by index. */
export abstract class TypedGetters<K> extends FastJSON {
  /** @internal */
  protected abstract valueAt(key: K): unknown;

  #as<T>(key: K, type: ClassLike | string): T {
    return cast(this.valueAt(key), Type.of(type)) as T;
  }

  getObject<T>(key: K, type: ClassLike<T>): T {
    return this.#as(key, type);
  }

  getJSONObject(key: K): JSONObject | null {
    return this.#container(key, JSONObject);
  }

  getJSONArray(key: K): JSONArray | null {
    return this.#container(key, JSONArray);
  }

  #container<T>(key: K, type: ClassLike<T>): T {
    const value = this.valueAt(key);
    return cast(typeof value === 'string' ? FastJSON.parse(value) : value, Type.of(type)) as T;
  }

  getString(key: K): string | null {
    return this.valueAt(key) === null ? null : text(this.valueAt(key));
  }

  getInteger(key: K): int | null {
    return this.#as(key, 'java.lang.Integer');
  }

  getIntValue(key: K): int {
    return this.#as(key, 'int');
  }

  getLong(key: K): long | null {
    return this.#as(key, 'java.lang.Long');
  }

  getLongValue(key: K): long {
    return this.#as(key, 'long');
  }

  getShort(key: K): short | null {
    return this.#as(key, 'java.lang.Short');
  }

  getByte(key: K): byte | null {
    return this.#as(key, 'java.lang.Byte');
  }

  getDouble(key: K): Double | null {
    return this.#as(key, 'java.lang.Double');
  }

  getDoubleValue(key: K): double {
    return this.#as(key, 'double');
  }

  getFloat(key: K): Float | null {
    return this.#as(key, 'java.lang.Float');
  }

  getFloatValue(key: K): float {
    return this.#as(key, 'float');
  }

  getBoolean(key: K): boolean | null {
    return this.#as(key, 'java.lang.Boolean');
  }

  getBooleanValue(key: K): boolean {
    return this.#as(key, 'boolean');
  }

  getBigDecimal(key: K): BigDecimal | null {
    return this.#as(key, 'java.math.BigDecimal');
  }

  getBigInteger(key: K): BigInteger | null {
    return this.#as(key, 'java.math.BigInteger');
  }

  getDate(key: K): JavaDate | null {
    return this.#as(key, 'java.util.Date');
  }

  getTimestamp(key: K): Timestamp | null {
    return this.#as(key, 'java.sql.Timestamp');
  }
}

export interface JSONObject extends JavaMap<string, unknown> {}

/** @java com.alibaba.fastjson.JSONObject */
export class JSONObject extends TypedGetters<string> implements JavaMap<string, unknown> {
  readonly #map: JavaMap<string, unknown>;

  constructor(ordered?: boolean);
  constructor(capacity: int, ordered?: boolean);
  constructor(map: JavaMap<string, unknown>);
  constructor(first?: boolean | int | JavaMap<string, unknown>, ordered = first === true) {
    super();
    const capacity = typeof first === 'number' ? first : undefined;
    this.#map = first instanceof JavaMap ? first : ordered ? new LinkedHashMap(capacity) : new HashMap(capacity);
  }

  /** @internal */
  protected valueAt(key: string): unknown {
    return this.get(key);
  }

  getInnerMap(): JavaMap<string, unknown> {
    return this.#map;
  }

  entrySet(): JavaSet<MapEntry<string, unknown>> {
    return this.#map.entrySet();
  }

  get(key: unknown): unknown {
    return this.#map.get(key);
  }

  containsKey(key: unknown): boolean {
    return this.#map.containsKey(key);
  }

  put(key: string, value: unknown): unknown {
    return this.#map.put(key, value);
  }

  remove(key: unknown): unknown {
    return this.#map.remove(key);
  }

  fluentPut(key: string, value: unknown): JSONObject {
    this.put(key, value);
    return this;
  }

  [Symbol.iterator](): Iterator<[string, unknown]> {
    return this.#map[Symbol.iterator]();
  }
}

export interface JSONArray extends List<unknown> {}

/** @java com.alibaba.fastjson.JSONArray */
export class JSONArray extends TypedGetters<int> implements List<unknown> {
  readonly #list: List<unknown>;

  constructor(capacity?: int);
  constructor(list: List<unknown>);
  constructor(first?: int | List<unknown>) {
    super();
    this.#list = typeof first === 'object' ? first : new ArrayList();
  }

  /** @internal */
  protected valueAt(index: int): unknown {
    return this.get(index);
  }

  size(): int {
    return this.#list.size();
  }

  get(index: int): unknown {
    return this.#list.get(index);
  }

  set(index: int, element: unknown): unknown {
    return this.#list.set(index, element);
  }

  /** @java add */
  addAt(index: int, element: unknown): void {
    this.#list.addAt(index, element);
  }

  /** @java remove */
  removeAt(index: int): unknown {
    return this.#list.removeAt(index);
  }

  iterator(): JavaIterator<unknown> {
    return this.#list.iterator();
  }

  fluentAdd(element: unknown): JSONArray {
    this.add(element);
    return this;
  }

  toJavaList<T>(type: ClassLike<T>): List<T> {
    return ArrayList.over(Array.from(this, (_, index) => this.getObject(index, type)));
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.#list[Symbol.iterator]();
  }
}
