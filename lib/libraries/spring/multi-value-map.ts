import { ArrayList } from '../../jdk/util/array-list';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import type { List } from '../../jdk/util/list';
import { JavaMap } from '../../jdk/util/map';
import type { int } from '../../reflect/aliases';

/** @java org.springframework.util.MultiValueMap @interface */
export abstract class MultiValueMap<K, V> extends JavaMap<K, List<V>> {
  abstract getFirst(key: K): V | null;
  abstract add(key: K, value: V): void;
  abstract addAll(key: K, values: List<V>): void;
  abstract set(key: K, value: V): void;
  abstract setAll(values: JavaMap<K, V>): void;
  abstract toSingleValueMap(): JavaMap<K, V>;
}

/** @java org.springframework.util.LinkedMultiValueMap */
export class LinkedMultiValueMap<K, V> extends LinkedHashMap<K, List<V>> implements MultiValueMap<K, V> {
  constructor(capacity?: int);
  constructor(entries: JavaMap<K, List<V>>);
  constructor(initial?: int | JavaMap<K, List<V>>) {
    super(initial as int);
  }

  getFirst(key: K): V | null {
    const values = this.get(key);
    return values && !values.isEmpty() ? values.get(0) : null;
  }

  add(key: K, value: V): void {
    this.computeIfAbsent(key, () => new ArrayList<V>()).add(value);
  }

  addAll(key: K, values: List<V>): void;
  addAll(entries: MultiValueMap<K, V>): void;
  addAll(key: K | MultiValueMap<K, V>, values?: List<V>): void {
    for (const [each, list] of values ? [[key as K, values] as const] : (key as MultiValueMap<K, V>)) {
      this.computeIfAbsent(each, () => new ArrayList<V>()).addAll(list);
    }
  }

  addIfAbsent(key: K, value: V): void {
    if (!this.containsKey(key)) this.add(key, value);
  }

  set(key: K, value: V): void {
    this.put(key, ArrayList.over([value]));
  }

  setAll(values: JavaMap<K, V>): void {
    for (const [key, value] of values) this.set(key, value);
  }

  toSingleValueMap(): JavaMap<K, V> {
    const firsts = new LinkedHashMap<K, V>();
    for (const [key, values] of this) if (!values.isEmpty()) firsts.put(key, values.get(0));
    return firsts;
  }
}
