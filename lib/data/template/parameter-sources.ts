import { BeanWrapperImpl } from '../../beans/conversion/bean-wrapper';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { Collection } from '../../jdk/util/collection';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { JavaMap } from '../../jdk/util/map';
import type { int } from '../../reflect/aliases';

/**
 * @java org.springframework.jdbc.core.namedparam.SqlParameterSource
 * @interface
 */
export abstract class SqlParameterSource {
  abstract hasValue(name: string): boolean;
  abstract getValue(name: string): unknown;
}

/** @java org.springframework.jdbc.core.namedparam.MapSqlParameterSource */
export class MapSqlParameterSource implements SqlParameterSource {
  readonly #values = new LinkedHashMap<string, unknown>();

  constructor();
  constructor(values: JavaMap<string, unknown> | Record<string, unknown> | null);
  constructor(name: string, value: unknown);
  constructor(first?: JavaMap<string, unknown> | Record<string, unknown> | string | null, value?: unknown) {
    if (typeof first === 'string') this.addValue(first, value);
    else this.addValues(first ?? null);
  }

  /** The server converts each value to its column's type, so `sqlType` is not needed. */
  addValue(name: string, value: unknown, _sqlType?: int): MapSqlParameterSource {
    this.#values.put(name, value ?? null);
    return this;
  }

  addValues(values: JavaMap<string, unknown> | Record<string, unknown> | null): MapSqlParameterSource {
    for (const [name, value] of (values && entriesOf(values)) ?? []) this.addValue(name as string, value);
    return this;
  }

  getValues(): JavaMap<string, unknown> {
    return this.#values;
  }

  hasValue(name: string): boolean {
    return this.#values.containsKey(name);
  }

  getValue(name: string): unknown {
    if (!this.hasValue(name)) throw new IllegalArgumentException(`No value registered for key '${name}'`);
    return this.#values.get(name);
  }
}

/** @java org.springframework.jdbc.core.namedparam.BeanPropertySqlParameterSource */
export class BeanPropertySqlParameterSource implements SqlParameterSource {
  readonly #bean: BeanWrapperImpl;

  constructor(bean: unknown) {
    this.#bean = new BeanWrapperImpl(bean as object);
  }

  hasValue(name: string): boolean {
    return this.#bean.isReadableProperty(name);
  }

  getValue(name: string): unknown {
    return this.#bean.getPropertyValue(name);
  }
}

/** @java org.springframework.jdbc.core.namedparam.EmptySqlParameterSource */
export class EmptySqlParameterSource extends MapSqlParameterSource {
  static readonly INSTANCE: EmptySqlParameterSource = new EmptySqlParameterSource();
}

/** @java org.springframework.jdbc.core.namedparam.SqlParameterSourceUtils */
export class SqlParameterSourceUtils {
  static createBatch(candidates: Collection<unknown>): SqlParameterSource[];
  static createBatch(...candidates: unknown[]): SqlParameterSource[];
  static createBatch(...given: unknown[]): SqlParameterSource[] {
    const isList = given.length === 1 && !(given[0] instanceof JavaMap);
    return Array.from((isList ? elementsOf(given[0]) : undefined) ?? given, (each) =>
      each instanceof JavaMap ? new MapSqlParameterSource(each) : new BeanPropertySqlParameterSource(each),
    );
  }
}
