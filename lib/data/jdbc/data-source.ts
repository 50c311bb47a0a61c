import type { Properties } from '../../jdk/util/properties';
import type { Awaitable } from '../../reflect/awaitable';
import { enableStrands } from '../../reflect/strand';
import { engineFor } from '../engine/route';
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
  abstract getConnection(): Awaitable<Connection>;
}

/** A data source that is given a URL. The URL alone chooses the engine. */
export abstract class UrlDataSource implements DataSource {
  /** @internal */
  protected readonly limits = { size: Infinity, waitMilliseconds: POOL_WAIT_MILLISECONDS };
  /** @internal */
  protected autoCommit = true;
  readonly #credentials: Record<'url' | 'user' | 'password', string | null> = { url: null, user: null, password: null };
  #driver: string | null = null;
  #options?: ValueOptions;

  constructor() {
    // A statement finds its transaction, its page and its request by its strand.
    enableStrands();
  }

  /** Data sources with the same key share their connections. @internal */
  protected get poolKey(): unknown {
    return JSON.stringify(this.#credentials);
  }

  getConnection(): Awaitable<Connection> {
    try {
      const engine = engineFor(this.#credentials, this.poolKey, this.limits);
      return new Connection(
        engine,
        (this.#options ??= valueOptions(this.getUrl())),
        this.autoCommit,
        new DatabaseMetaData(this.getUrl(), this.getUsername()),
      ).connect();
    } catch (error) {
      throw asSqlException(error);
    }
  }

  setUrl(url: string | null): void {
    this.#credentials.url = url;
    this.#options = undefined;
  }

  getUrl(): string | null {
    return this.#credentials.url;
  }

  setUsername(user: string | null): void {
    this.#credentials.user = user;
  }

  getUsername(): string | null {
    return this.#credentials.user;
  }

  setPassword(password: string | null): void {
    this.#credentials.password = password;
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
}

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
    const [name, secret] =
      typeof user === 'object' && user ? [user.getProperty('user'), user.getProperty('password')] : [user, password];
    return new DriverManagerDataSource(url, name, secret).getConnection();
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
