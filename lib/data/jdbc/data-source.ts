import { entriesOf } from '../../jdk/util/interop';
import type { Properties } from '../../jdk/util/properties';
import type { ClassLike } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { enableStrands } from '../../reflect/strand';
import { type Credentials, engineFor } from '../engine/route';
import { Connection } from './connection';
import { asSqlException } from './exceptions';
import { DatabaseMetaData } from './meta-data';
import { type ValueOptions, valueOptions } from './values';

const POOL_WAIT_MILLISECONDS = 30_000;

/**
 * @java javax.sql.DataSource
 * @interface
 */
export abstract class DataSource {
  abstract getConnection(user?: string, password?: string): Awaitable<Connection>;
}

interface Prepared {
  readonly credentials: Credentials;
  readonly options: ValueOptions;
  readonly metaData: DatabaseMetaData;
}

/** A data source that is given a URL. The URL alone chooses the engine. */
export abstract class UrlDataSource implements DataSource {
  /** @internal */
  protected readonly limits = { size: Infinity, waitMilliseconds: POOL_WAIT_MILLISECONDS };
  /** @internal */
  protected autoCommit = true;
  readonly #credentials: Record<'url' | 'user' | 'password', string | null> = { url: null, user: null, password: null };
  #driver: string | null = null;
  readonly #driverOptions: string[] = [];
  #prepared?: Prepared;

  constructor() {
    // A statement finds its transaction, its page and its request by its strand.
    enableStrands();
  }

  /** Data sources with the same key share their connections. @internal */
  protected get poolKey(): unknown {
    return JSON.stringify(this.#prepared?.credentials);
  }

  getConnection(user?: string, password?: string): Awaitable<Connection> {
    if (user !== undefined) return DriverManager.getConnection(this.getUrl()!, user, password ?? null);
    try {
      const { credentials, options, metaData } = (this.#prepared ??= this.#prepare());
      const engine = engineFor(credentials, this.poolKey, this.limits);
      return new Connection(engine, options, this.autoCommit, metaData).connect();
    } catch (error) {
      throw asSqlException(error);
    }
  }

  /** @internal */
  protected addOption(name: string, value: string): void {
    this.#driverOptions.push(`${name}=${encodeURIComponent(value)}`);
    this.#prepared = undefined;
  }

  #prepare(): Prepared {
    const { url: written, user, password } = this.#credentials;
    const added = this.#driverOptions.join('&');
    const url = written && added ? `${written.trim()}${written.includes('?') ? '&' : '?'}${added}` : written;
    return {
      credentials: { url, user, password },
      options: valueOptions(url),
      metaData: new DatabaseMetaData(written, user),
    };
  }

  setUrl(url: string | null): void {
    this.#credentials.url = url;
    this.#prepared = undefined;
  }

  getUrl(): string | null {
    return this.#credentials.url;
  }

  setUsername(user: string | null): void {
    this.#credentials.user = user;
    this.#prepared = undefined;
  }

  getUsername(): string | null {
    return this.#credentials.user;
  }

  setPassword(password: string | null): void {
    this.#credentials.password = password;
    this.#prepared = undefined;
  }

  getPassword(): string | null {
    return this.#credentials.password;
  }

  setDriverClassName(name: string | null): void {
    this.#driver = name;
  }

  getDriverClassName(): string | null {
    return this.#driver;
  }
}

/** @java org.springframework.jdbc.datasource.DriverManagerDataSource */
export class DriverManagerDataSource extends UrlDataSource {
  constructor();
  constructor(url: string);
  constructor(url: string, username: string | null, password: string | null);
  constructor(url: string | null = null, username: string | null = null, password: string | null = null) {
    super();
    this.setUrl(url);
    this.setUsername(username);
    this.setPassword(password);
  }

  setConnectionProperties(properties: Properties): void {
    for (const [name, value] of entriesOf<string, string>(properties)!) this.addOption(name, value);
  }
}

/** @java org.springframework.jdbc.datasource.SimpleDriverDataSource */
export class SimpleDriverDataSource extends DriverManagerDataSource {
  constructor(_driver?: Driver, url?: string, username?: string, password?: string) {
    super(url!, username ?? null, password ?? null);
  }

  setDriverClass(driver: ClassLike): void {
    this.setDriverClassName(Class.of(driver).name);
  }

  setDriver(driver: Driver): void {
    this.setDriverClass(Class.ofValue(driver));
  }
}

/** @java com.mysql.cj.jdbc.MysqlDataSource */
export class MysqlDataSource extends UrlDataSource {
  setURL(url: string): void {
    this.setUrl(url);
  }

  setUser(user: string): void {
    this.setUsername(user);
  }
}

/** @java com.mysql.jdbc.jdbc2.optional.MysqlDataSource */
export class OldMysqlDataSource extends MysqlDataSource {}

/**
 * @java java.sql.Driver
 * @interface
 */
export abstract class Driver {}

/** @java com.mysql.cj.jdbc.Driver */
export class MysqlDriver implements Driver {}
/** @java com.mysql.jdbc.Driver */
export class OldMysqlDriver extends MysqlDriver {}
/** @java org.mariadb.jdbc.Driver */
export class MariadbDriver implements Driver {}
/** @java org.h2.Driver */
export class H2Driver implements Driver {}
/** @java org.hsqldb.jdbcDriver */
export class HsqlDriver implements Driver {}

/** @java java.sql.DriverManager */
export class DriverManager {
  static getConnection(url: string): Awaitable<Connection>;
  static getConnection(url: string, info: Properties): Awaitable<Connection>;
  static getConnection(url: string, user: string | null, password: string | null): Awaitable<Connection>;
  static getConnection(
    url: string,
    user: Properties | string | null = null,
    password: string | null = null,
  ): Awaitable<Connection> {
    const dataSource = new DriverManagerDataSource(url, typeof user === 'string' ? user : null, password);
    if (typeof user === 'object' && user) dataSource.setConnectionProperties(user);
    return dataSource.getConnection();
  }

  /** Every driver that beanery has is registered from the start. */
  static registerDriver(_driver: Driver): void {}
}

/**
 * Tutorials reach for it because it happens to be on the class path.
 * @java com.mysql.jdbc.StringUtils
 */
export class MysqlStringUtils {
  static isNullOrEmpty(text: string | null): boolean {
    return !text;
  }

  static isEmptyOrWhitespaceOnly(text: string | null): boolean {
    return !text?.trim();
  }
}
