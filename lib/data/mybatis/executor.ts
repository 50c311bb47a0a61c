import { text } from '../../jdk/lang/objects';
import { ArrayList } from '../../jdk/util/array-list';
import { elementsOf } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { explain } from '../../source/diagnostic';
import type { Outcome, Rows } from '../engine/session';
import type { Connection } from '../jdbc/connection';
import { ResultSet } from '../jdbc/result-set';
import { generatedKeys } from '../jdbc/statement';
import { parameterOf, readerFor } from '../jdbc/values';
import { badMapper } from '../problems';
import { outline } from '../sql/tokens';
import { Digits, LONG, type Parameter } from '../sql/types';
import type { MyBatisConfiguration } from './configuration';
import { ExecutorException, TypeException } from './exceptions';
import { statementLog } from './log';
import { holdsMany } from './mapper-annotations';
import { type BoundSql, type MappedStatement, namespaceOf } from './model';
import { isMap, ParamMap, readPath, slotsOf, stepsOf, writeMember } from './properties';
import { collectionOf, ResultReader } from './results';
import type { RowCache } from './row-cache';
import type { RowBounds } from './session';

const refusal = (
  Exception: typeof ExecutorException,
  message: string,
  statement: MappedStatement,
  help: string,
): Error => explain(new Exception(message), badMapper(message, { at: statement.at, help }));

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
    const cache = this.configuration.cacheOf(namespaceOf(statement.id));
    if (!cache || statement.flushCache === false) return;
    cache.clear();
    this.#staleCaches.add(cache);
  }

  query(statement: MappedStatement, parameter: unknown, bounds?: RowBounds): Promise<List<unknown>> {
    const { paging, settings } = this.configuration;
    const page = paging?.take(parameter, bounds);
    if (statement.flushCache || settings.localCacheScope === 'STATEMENT') this.#flush(statement);
    const bound = statement.source(parameter);
    return page ? paging!.fill(page, this, statement, bound, parameter) : this.list(statement, bound, bounds);
  }

  async list(statement: MappedStatement, bound: BoundSql, bounds?: RowBounds): Promise<List<unknown>> {
    const connection = await this.connection();
    const parameters = parametersOf(connection, statement, bound);
    const key = parameters.reduce<string>(
      (sum, value) => sum + keyOf(value),
      `${statement.id} ${bounds?.getOffset()} ${bounds?.getLimit()} ${bound.sql}`,
    );
    const known = this.#remembered.get(key);
    if (known) return known;
    const outcome = await this.#cachedRows(statement, key, () => this.#run(connection, statement, bound, parameters));
    if (!outcome.rows) return new ArrayList();
    if (!statement.resultMap)
      throw refusal(
        ExecutorException,
        `A query was run and no Result Maps were found for ${statement.id}`,
        statement,
        'add a resultType or a resultMap',
      );
    const reader = new ResultReader(
      this.configuration,
      statement.resultMap(),
      new ResultSet(outcome as Rows, connection.options),
    );
    const results = reader.readAll(bounds?.getOffset(), bounds?.getLimit());
    // Remembered before the nested queries run, so that one that leads back here ends.
    if (!statement.id.endsWith('!selectKey')) this.#remembered.set(key, results);
    try {
      for (const { owner, select, parameter } of reader.fetches) {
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
    return results;
  }

  #cachedRows(statement: MappedStatement, key: string, fetch: () => Awaitable<Outcome>): Awaitable<Outcome> {
    const cache =
      statement.useCache === false || this.dirty ? undefined : this.configuration.cacheOf(namespaceOf(statement.id));
    return cache && !statement.id.endsWith('!selectKey') ? cache.rows(key, fetch) : fetch();
  }

  #run(
    connection: Connection,
    statement: MappedStatement,
    { sql, values }: BoundSql,
    parameters: Parameter[],
  ): Awaitable<Outcome> {
    const log = statementLog(this.configuration, statement.id);
    log?.(`==>  Preparing: ${sql.replace(/\s+/g, ' ')}`);
    log?.(
      `==> Parameters: ${values.map(({ value }) => (value === null ? 'null' : `${text(value)}(${Class.ofValue(value).simpleName})`)).join(', ')}`,
    );
    const seconds = statement.seconds ?? Number(this.configuration.settings.defaultStatementTimeout);
    const running = connection.run(sql, parameters, { at: statement.at, seconds });
    if (!log) return running;
    return after(running, (outcome) => {
      log(outcome.rows ? `<==      Total: ${outcome.rows.length}` : `<==    Updates: ${outcome.count}`);
      return outcome;
    });
  }

  async update(statement: MappedStatement, parameter: unknown): Promise<number> {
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
    const outcome = await this.#run(connection, statement, bound, parametersOf(connection, statement, bound));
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

function parametersOf(connection: Connection, statement: MappedStatement, { sql, values }: BoundSql): Parameter[] {
  const marks = outline(sql).pieces.length - 1;
  if (marks !== values.length) {
    const help =
      marks < values.length
        ? "a #{} does not work in quotes or in a comment; for LIKE write concat('%', #{name}, '%')"
        : 'write #{name} in place of ?';
    throw refusal(
      TypeException,
      `Could not set parameters: the statement has ${marks} places for ${values.length} values`,
      statement,
      help,
    );
  }
  return values.map(({ value, sqlType, handler }) => {
    if (!handler) return parameterOf(value, connection.options, sqlType);
    const holder = connection.prepareStatement('?');
    handler.setParameter(holder, 1, value, null);
    return holder.parameters[0] ?? null;
  });
}

/** Gives each inserted object its key. */
function assignKeys(statement: MappedStatement, parameter: unknown, outcome: Outcome, { options }: Connection): void {
  let [root, steps] = [parameter, stepsOf(statement.keyProperty!.split(',')[0])];
  if (parameter instanceof ParamMap) {
    if (steps.length > 1 && parameter.containsKey(steps[0])) [root, steps] = [parameter.get(steps[0]), steps.slice(1)];
    else if (parameter.args.length === 1) [root] = parameter.args;
    // Older versions of MyBatis put the key among the arguments, where nobody sees it.
    else return;
  }
  if (typeof root !== 'object' || root === null) return;
  const owners = [...((isMap(root) ? undefined : elementsOf(root)) ?? [root])].map((each) =>
    readPath(each, steps.slice(0, -1)),
  );
  const name = steps.at(-1)!;
  generatedKeys(outcome)
    .slice(0, owners.length)
    .forEach((key, index) => {
      const owner = owners[index];
      const type = isMap(owner) ? undefined : slotsOf(Class.ofValue(owner)).get(name)?.type.name;
      writeMember(owner, name, readerFor(type ?? 'long')!(key, LONG, options));
    });
}
