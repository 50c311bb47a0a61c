import { text } from '../../jdk/lang/objects';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Outcome, Rows } from '../engine/session';
import type { Connection } from '../jdbc/connection';
import { ResultSet } from '../jdbc/result-set';
import { Digits, type Parameter } from '../sql/types';
import type { MyBatisConfiguration } from './configuration';
import { ExecutorException, refusal } from './exceptions';
import { statementLog } from './log';
import { holdsMany } from './mapper-annotations';
import type { BoundSql, MappedStatement } from './model';
import { assignKeys, callAndAssign, parametersOf } from './parameters';
import { readPath, stepsOf, writeMember } from './properties';
import type { RowBounds } from './result-api';
import { collectionOf, type Fetch, ResultReader } from './results';
import type { RowCache } from './row-cache';

/** One statement, ready to be sent. */
export interface Sending {
  readonly connection: Connection;
  readonly statement: MappedStatement;
  readonly bound: BoundSql;
  readonly parameters: readonly Parameter[];
  readonly bounds?: RowBounds;
}

/** Runs the statements of one session on its connection, and remembers what its queries gave. */
export class Executor {
  /** Whether it has changed something since it last committed. */
  dirty = false;
  readonly #remembered = new Map<string, List<unknown>>();
  readonly #staleCaches = new Set<RowCache>();

  constructor(
    readonly configuration: MyBatisConfiguration,
    readonly connection: () => Awaitable<Connection>,
  ) {}

  clearCache(): void {
    this.#remembered.clear();
  }

  /** Call once its transaction has ended, either way. */
  settle(): void {
    this.clearCache();
    for (const cache of this.#staleCaches) cache.clear();
    this.#staleCaches.clear();
    this.dirty = false;
  }

  #flush(statement: MappedStatement): void {
    this.clearCache();
    const cache = this.configuration.cacheOf(statement);
    if (!cache || statement.flushCache === false) return;
    cache.clear();
    this.#staleCaches.add(cache);
  }

  query(statement: MappedStatement, parameter: unknown, bounds?: RowBounds): Awaitable<List<unknown>> {
    const { plugins } = this.configuration;
    if (!plugins) return this.#query(statement, parameter, bounds);
    return plugins.query(statement, parameter, bounds, (...given) => this.#query(...given));
  }

  #query(statement: MappedStatement, parameter: unknown, bounds?: RowBounds): Awaitable<List<unknown>> {
    const { paging, settings } = this.configuration;
    const page = paging?.take(parameter, bounds);
    if (statement.flushCache) this.#flush(statement);
    else if (settings.localCacheScope === 'STATEMENT') this.clearCache();
    const bound = statement.source(parameter);
    return page ? paging!.fill(page, this, statement, bound, parameter) : this.list(statement, bound, bounds);
  }

  list(statement: MappedStatement, bound: BoundSql, bounds?: RowBounds): Awaitable<List<unknown>> {
    return after(this.connection(), (connection) => {
      const parameters = parametersOf(connection, statement, bound);
      const sending = { connection, statement, bound, parameters, bounds };
      const key = parameters.reduce<string>(
        (sum, value) => sum + keyOf(value),
        `${statement.id} ${bounds?.getOffset()} ${bounds?.getLimit()} ${bound.sql}`,
      );
      // Rows that are not committed must not reach other requests.
      const isClean = !this.dirty && !connection.hasWritten;
      const isCacheable = isClean && statement.useCache !== false && !statement.isKeyQuery && !statement.isCall;
      const cache = isCacheable ? this.configuration.cacheOf(statement) : undefined;
      const { plugins } = this.configuration;
      const send = (final: Sending): Awaitable<Outcome> =>
        cache ? cache.rows.get(key, () => this.#run(final)) : this.#run(final);
      const read = (outcome: Outcome): Awaitable<List<unknown>> => this.#read(sending, key, outcome);
      const fetch = (): Awaitable<List<unknown>> =>
        plugins ? plugins.fetch(sending, send, read) : after(send(sending), read);
      return this.#remembered.get(key) ?? (cache?.objects ? cache.objects.get(key, fetch) : fetch());
    });
  }

  #read({ statement, connection, bounds }: Sending, key: string, outcome: Outcome): Awaitable<List<unknown>> {
    if (!outcome.rows) return new ArrayList();
    if (!statement.resultMap)
      throw refusal(
        ExecutorException,
        `A query was run and no Result Maps were found for ${statement.id}`,
        statement,
        'add a resultType or a resultMap',
      );
    const rs = new ResultSet(outcome as Rows, connection.options);
    const reader = new ResultReader(this.configuration, statement.resultMap(), rs);
    const results = reader.readAll(bounds?.getOffset(), bounds?.getLimit());
    // Remembered before the nested queries run, so that one that leads back here ends.
    if (!statement.isKeyQuery && !statement.isCall) this.#remembered.set(key, results);
    return reader.fetches.length === 0 ? results : after(this.#fetchNested(reader.fetches), () => results);
  }

  async #fetchNested(fetches: readonly Fetch[]): Promise<void> {
    try {
      for (const { owner, select, parameter } of fetches) {
        const nested = this.configuration.statement(select.statement);
        const values = await this.list(nested, nested.source(parameter));
        if (holdsMany(select.type)) select.set(owner, collectionOf(select.type, values));
        else if (values.size() > 1)
          throw refusal(
            ExecutorException,
            'Statement returned more than one row, where no more than one was expected.',
            nested,
            'use <collection>, or narrow the query',
          );
        else if (!values.isEmpty() && values.get(0) !== null) select.set(owner, values.get(0));
      }
    } catch (error) {
      this.clearCache();
      throw error;
    }
  }

  #run({ connection, statement, bound, parameters }: Sending): Awaitable<Outcome> {
    const { sql, values } = bound;
    const log = statementLog(this.configuration, statement.id);
    log?.(`==>  Preparing: ${sql.replace(/\s+/g, ' ')}`);
    log?.(
      `==> Parameters: ${values.map(({ value }) => (value === null ? 'null' : `${text(value)}(${Class.ofValue(value).simpleName})`)).join(', ')}`,
    );
    const seconds = statement.seconds ?? Number(this.configuration.settings.defaultStatementTimeout);
    const options = { at: statement.at, seconds };
    const running = statement.isCall
      ? callAndAssign(connection, bound, parameters, options)
      : connection.run(sql, parameters, options);
    if (!log) return running;
    return after(running, (outcome) => {
      log(outcome.rows ? `<==      Total: ${outcome.rows.length}` : `<==    Updates: ${outcome.count}`);
      return outcome;
    });
  }

  update(statement: MappedStatement, parameter: unknown): Awaitable<number> {
    const { plugins } = this.configuration;
    if (!plugins) return this.#update(statement, parameter);
    return plugins.update(statement, parameter, (...given) => this.#update(...given));
  }

  async #update(statement: MappedStatement, parameter: unknown): Promise<number> {
    const {
      selectKey,
      keyProperty,
      useGeneratedKeys = this.configuration.settings.useGeneratedKeys === 'true',
    } = statement;
    this.dirty = true;
    this.#flush(statement);
    if (selectKey?.before) await this.#selectKey(selectKey.statement, parameter);
    const bound = statement.source(parameter);
    const connection = await this.connection();
    const sending = { connection, statement, bound, parameters: parametersOf(connection, statement, bound) };
    const { plugins } = this.configuration;
    const outcome = await (plugins ? plugins.change(sending, (final) => this.#run(final)) : this.#run(sending));
    if (selectKey && !selectKey.before) await this.#selectKey(selectKey.statement, parameter);
    else if (!selectKey && useGeneratedKeys && keyProperty) assignKeys(statement, parameter, outcome, connection);
    return outcome.count;
  }

  async #selectKey(statement: MappedStatement, parameter: unknown): Promise<void> {
    const values = await this.list(statement, statement.source(parameter));
    if (values.size() !== 1)
      throw refusal(
        ExecutorException,
        `SelectKey returned ${values.size()} values.`,
        statement,
        'make it return one row',
      );
    const steps = stepsOf(statement.keyProperty ?? 'id');
    if (parameter !== null) writeMember(readPath(parameter, steps.slice(0, -1)), steps.at(-1)!, values.get(0));
  }
}

/** Its length keeps one value from running into the next. */
function keyOf(value: Parameter): string {
  const written = value instanceof Digits ? value.text : value instanceof Uint8Array ? value.join() : String(value);
  return `\0${typeof value}${written.length}:${written}`;
}
