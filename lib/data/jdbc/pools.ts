import type { Properties } from '../../jdk/util/properties';
import { BeanWrapperImpl } from '../../beans/conversion/bean-wrapper';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import { entriesOf } from '../../jdk/util/interop';
import type { int, long } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { warn } from '../../source/diagnostic';
import { unsupported } from '../../source/problems';
import { parseProperties } from '../../source/properties';
import { SourceFile } from '../../source/source-file';
import { readXml } from '../../source/xml';
import { closeEngine } from '../engine/databases';
import { ignoredDatabaseSetting } from '../problems';
import { type DataSource, UrlDataSource } from './data-source';
import type { DruidFilter } from './druid-statistics';

// Each of these is beanery's one pool under another name. It connects on demand and drops a connection that has broken,
// so the settings with an empty body, which size, test and evict idle connections, are left with nothing to do.

/** Sets those of the named properties that the data source has. */
export function configure<D extends DataSource>(dataSource: D, settings: Iterable<readonly [unknown, unknown]>): D {
  const wrapper = new BeanWrapperImpl(dataSource);
  for (const [name, value] of settings) {
    if (wrapper.isWritableProperty(String(name))) wrapper.setPropertyValue(String(name), value);
    else if (name !== 'driver')
      warn(
        ignoredDatabaseSetting(`${Class.ofValue(dataSource).simpleName} has no setting "${name}"`, {
          help: 'remove it',
        }),
      );
  }
  return dataSource;
}

export abstract class PoolingDataSource extends UrlDataSource {
  constructor(size: int) {
    super();
    this.limits.size = size;
  }

  /** @internal */
  protected override get poolKey(): unknown {
    return this;
  }

  /** Other pools take these to mean "no limit". A request here waits no longer than the default even then. @internal */
  protected limit(name: 'size' | 'waitMilliseconds', value: long): void {
    if (value > 0 || name === 'size') this.limits[name] = value > 0 ? value : Infinity;
  }

  close(): void {
    closeEngine(this);
  }
}

/** What DBCP and the pools modelled on it have in common. */
export abstract class DbcpStyleDataSource extends PoolingDataSource {
  constructor() {
    super(8);
  }

  setMaxActive(size: int): void {
    this.limit('size', size);
  }

  getMaxActive(): int {
    return this.limits.size;
  }

  setMaxWait(milliseconds: long): void {
    this.limit('waitMilliseconds', milliseconds);
  }

  /** They mostly choose a character set, and a connection is always in Unicode. */
  setConnectionInitSqls(statements: List<string>): void {
    const other = [...statements].find((sql) => !/^\s*set names utf8\w*[\s;]*$/i.test(sql));
    if (other)
      throw unsupported(`beanery does not run "${other}" on each new connection`, {
        help: 'remove connectionInitSqls',
      });
  }

  setDefaultAutoCommit(autoCommit: boolean): void {
    this.autoCommit = autoCommit;
  }

  setInitialSize(_value: int): void {}
  setMinIdle(_value: int): void {}
  setMaxIdle(_value: int): void {}
  setNumTestsPerEvictionRun(_value: int): void {}
  setValidationQueryTimeout(_value: int): void {}
  setRemoveAbandonedTimeout(_value: int): void {}
  setMaxOpenPreparedStatements(_value: int): void {}
  setTimeBetweenEvictionRunsMillis(_value: long): void {}
  setMinEvictableIdleTimeMillis(_value: long): void {}
  setTestOnBorrow(_value: boolean): void {}
  setTestOnReturn(_value: boolean): void {}
  setTestWhileIdle(_value: boolean): void {}
  setPoolPreparedStatements(_value: boolean): void {}
  setRemoveAbandoned(_value: boolean): void {}
  setLogAbandoned(_value: boolean): void {}
  setValidationQuery(_value: string): void {}

  setConnectionProperties(pairs: string): void {
    for (const [, name, value] of pairs.matchAll(/([^;=\s]+)\s*=([^;]*)/g))
      if (!name.startsWith('druid.stat.')) this.addOption(name, value.trim());
  }
}

/** @java org.apache.commons.dbcp2.BasicDataSource */
export class BasicDataSource extends DbcpStyleDataSource {
  setMaxTotal(size: int): void {
    this.setMaxActive(size);
  }

  setMaxWaitMillis(milliseconds: long): void {
    this.setMaxWait(milliseconds);
  }

  setRemoveAbandonedOnBorrow(_value: boolean): void {}
  setRemoveAbandonedOnMaintenance(_value: boolean): void {}
}

/** @java org.apache.commons.dbcp.BasicDataSource */
export class Dbcp1DataSource extends DbcpStyleDataSource {}

/** @java org.apache.tomcat.jdbc.pool.DataSource */
export class TomcatDataSource extends DbcpStyleDataSource {}

/** @java com.alibaba.druid.pool.DruidDataSource */
export class DruidDataSource extends DbcpStyleDataSource {
  /** Connections are made on demand. */
  init(): void {}

  setFilters(filters: string): void {
    if (/wall|config/.test(filters)) {
      warn(
        ignoredDatabaseSetting(`Druid's filters "${filters}" are not applied`, {
          help: 'beanery neither screens SQL nor decrypts passwords',
        }),
      );
    }
  }

  setConnectProperties(_properties: Properties): void {}
  setProxyFilters(_filters: List<DruidFilter>): void {}
  setRemoveAbandonedTimeoutMillis(_value: long): void {}
  setMaxPoolPreparedStatementPerConnectionSize(_value: int): void {}
  setMaxEvictableIdleTimeMillis(_value: long): void {}
  setTimeBetweenLogStatsMillis(_value: long): void {}
  setKeepAlive(_value: boolean): void {}
  setAsyncInit(_value: boolean): void {}
  setUseGlobalDataSourceStat(_value: boolean): void {}
  setName(_value: string): void {}
  setDbType(_value: string): void {}
}

/** @java com.alibaba.druid.pool.DruidDataSourceFactory */
export class DruidDataSourceFactory {
  static createDataSource(properties: Properties): DataSource;
  static createDataSource(properties: JavaMap<unknown, unknown>): DataSource;
  static createDataSource(properties: JavaMap<unknown, unknown>): DataSource {
    return configure(new DruidDataSource(), entriesOf(properties)!);
  }
}

/** @java org.apache.commons.dbcp.BasicDataSourceFactory */
export class Dbcp1DataSourceFactory {
  static createDataSource(properties: Properties): DataSource {
    return configure(new Dbcp1DataSource(), entriesOf(properties)!);
  }
}

/** @java org.apache.commons.dbcp2.BasicDataSourceFactory */
export class BasicDataSourceFactory {
  static createDataSource(properties: Properties): BasicDataSource {
    return configure(new BasicDataSource(), entriesOf(properties)!);
  }
}

/** The settings of `c3p0.properties` and `c3p0-config.xml` on the class path. */
function c3p0Defaults(name: string | undefined): (readonly [string, string])[] {
  const [properties, xml] = ['c3p0.properties', 'c3p0-config.xml'].map((file) => classPath()?.resources.get(file));
  const sections = xml
    ? readXml(xml).children.filter((each) => each.name === 'default-config' || each.attribute('name') === name)
    : [];
  return [
    ...[...(properties ? parseProperties(SourceFile.read(properties)) : [])].map(
      ([key, value]) => [key.replace('c3p0.', ''), value] as const,
    ),
    ...sections
      .flatMap((section) => section.childrenNamed('property'))
      .map((each) => [each.requiredAttribute('name'), each.text.trim()] as const),
  ];
}

/** @java com.mchange.v2.c3p0.ComboPooledDataSource */
export class ComboPooledDataSource extends PoolingDataSource {
  constructor(configName?: string) {
    super(15);
    configure(this, c3p0Defaults(configName));
  }

  setDriverClass(name: string): void {
    this.setDriverClassName(name);
  }

  getDriverClass(): string | null {
    return this.getDriverClassName();
  }

  setJdbcUrl(url: string): void {
    this.setUrl(url);
  }
  getJdbcUrl(): string | null {
    return this.getUrl();
  }

  setUser(user: string): void {
    this.setUsername(user);
  }

  getUser(): string | null {
    return this.getUsername();
  }

  setMaxPoolSize(size: int): void {
    this.limit('size', size);
  }

  setCheckoutTimeout(milliseconds: int): void {
    this.limit('waitMilliseconds', milliseconds);
  }

  setAutoCommitOnClose(commits: boolean): void {
    if (commits)
      warn(
        ignoredDatabaseSetting('autoCommitOnClose is not applied: closing rolls back', {
          help: 'commit before closing',
        }),
      );
  }

  setInitialPoolSize(_value: int): void {}
  setMinPoolSize(_value: int): void {}
  setAcquireIncrement(_value: int): void {}
  setAcquireRetryAttempts(_value: int): void {}
  setAcquireRetryDelay(_value: int): void {}
  setMaxIdleTime(_value: int): void {}
  setMaxIdleTimeExcessConnections(_value: int): void {}
  setMaxConnectionAge(_value: int): void {}
  setMaxStatements(_value: int): void {}
  setMaxStatementsPerConnection(_value: int): void {}
  setIdleConnectionTestPeriod(_value: int): void {}
  setNumHelperThreads(_value: int): void {}
  setUnreturnedConnectionTimeout(_value: int): void {}
  setBreakAfterAcquireFailure(_value: boolean): void {}
  setTestConnectionOnCheckin(_value: boolean): void {}
  setTestConnectionOnCheckout(_value: boolean): void {}
  setPreferredTestQuery(_value: string): void {}
  setAutomaticTestTable(_value: string): void {}
}
