import type { InitializingBean } from '../../beans/lifecycle';
import { IllegalArgumentException, IllegalStateException } from '../../jdk/lang/exceptions';
import { equals, text } from '../../jdk/lang/objects';
import { entriesOf } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';
import type { Awaitable } from '../../reflect/awaitable';
import type { Connection } from '../jdbc/connection';
import type { DataSource } from '../jdbc/data-source';

/** @java org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource */
export abstract class AbstractRoutingDataSource implements DataSource, InitializingBean {
  #targets?: [unknown, DataSource][];
  #fallback?: DataSource;

  protected abstract determineCurrentLookupKey(): unknown;

  setTargetDataSources(targets: JavaMap<unknown, unknown>): void {
    this.#targets = [...entriesOf<unknown, DataSource>(targets)!];
  }

  setDefaultTargetDataSource(target: unknown): void {
    this.#fallback = target as DataSource;
  }

  afterPropertiesSet(): void {
    if (!this.#targets) throw new IllegalArgumentException("Property 'targetDataSources' is required");
  }

  getConnection(): Awaitable<Connection> {
    const key = this.determineCurrentLookupKey();
    const target = this.#targets?.find(([each]) => equals(each, key))?.[1] ?? this.#fallback;
    if (!target) throw new IllegalStateException(`Cannot determine target DataSource for lookup key [${text(key)}]`);
    return target.getConnection();
  }
}
