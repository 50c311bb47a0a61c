import type { int } from '../../reflect/aliases';
import type { DataSource } from '../jdbc/data-source';
import { PoolingDataSource } from '../jdbc/pools';

/** @java org.apache.ibatis.datasource.pooled.PooledDataSource */
export class PooledDataSource extends PoolingDataSource {
  constructor(driver?: string, url?: string, username?: string, password?: string) {
    super(10);
    this.setDriverClassName(driver ?? null);
    this.setUrl(url ?? null);
    this.setUsername(username ?? null);
    this.setPassword(password ?? null);
  }

  setDriver(name: string): void {
    this.setDriverClassName(name);
  }

  setPoolMaximumActiveConnections(size: int): void {
    this.limit('size', size);
  }

  /** The pool itself decides how many idle connections to keep. */
  setPoolMaximumIdleConnections(_size: int): void {}
}

/** @java org.apache.ibatis.transaction.TransactionFactory @interface */
export abstract class TransactionFactory {}

/** @java org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory */
export class JdbcTransactionFactory implements TransactionFactory {}

/** @java org.apache.ibatis.mapping.Environment */
export class MyBatisEnvironment {
  readonly #id: string;
  readonly #dataSource: DataSource;

  constructor(id: string, _transactions: TransactionFactory, dataSource: DataSource) {
    this.#id = id;
    this.#dataSource = dataSource;
  }

  getId(): string {
    return this.#id;
  }

  getDataSource(): DataSource {
    return this.#dataSource;
  }
}
