import type { int, long } from '../../reflect/aliases';
import { PoolingDataSource } from './pools';

/** @java com.zaxxer.hikari.HikariDataSource */
export class HikariDataSource extends PoolingDataSource {
  constructor(config?: HikariConfig) {
    super(10);
    for (const step of config?.steps ?? []) step(this);
  }

  setJdbcUrl(url: string): void {
    this.setUrl(url);
  }

  setMaximumPoolSize(size: int): void {
    this.limit('size', size);
  }

  setConnectionTimeout(milliseconds: long): void {
    this.limit('waitMilliseconds', milliseconds);
  }

  /** The driver's own options, as in the URL. */
  addDataSourceProperty(name: string, value: unknown): void {
    this.addOption(name, String(value));
  }

  setAutoCommit(autoCommit: boolean): void {
    this.autoCommit = autoCommit;
  }

  setMinimumIdle(_value: int): void {}
  setIdleTimeout(_value: long): void {}
  setMaxLifetime(_value: long): void {}
  setPoolName(_value: string): void {}
  setConnectionTestQuery(_value: string): void {}
}

/**
 * Its settings, for a data source that is made later. Those with an empty body have nothing to do there either.
 * @java com.zaxxer.hikari.HikariConfig
 */
export class HikariConfig {
  /** @internal */
  readonly steps: ((dataSource: HikariDataSource) => void)[] = [];

  setJdbcUrl(value: string): void {
    this.steps.push((dataSource) => dataSource.setJdbcUrl(value));
  }

  setDriverClassName(value: string): void {
    this.steps.push((dataSource) => dataSource.setDriverClassName(value));
  }

  setUsername(value: string): void {
    this.steps.push((dataSource) => dataSource.setUsername(value));
  }

  setPassword(value: string): void {
    this.steps.push((dataSource) => dataSource.setPassword(value));
  }

  setMaximumPoolSize(value: int): void {
    this.steps.push((dataSource) => dataSource.setMaximumPoolSize(value));
  }

  setConnectionTimeout(value: long): void {
    this.steps.push((dataSource) => dataSource.setConnectionTimeout(value));
  }

  setAutoCommit(value: boolean): void {
    this.steps.push((dataSource) => dataSource.setAutoCommit(value));
  }

  addDataSourceProperty(name: string, value: unknown): void {
    this.steps.push((dataSource) => dataSource.addDataSourceProperty(name, value));
  }

  setMinimumIdle(_value: int): void {}
  setIdleTimeout(_value: long): void {}
  setMaxLifetime(_value: long): void {}
  setPoolName(_value: string): void {}
  setConnectionTestQuery(_value: string): void {}
}
