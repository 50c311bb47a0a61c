import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike, int, Lambda } from '../../reflect/aliases';
import { DataSource } from '../jdbc/data-source';
import type { SqlRowSet } from '../jdbc/result-set';
import { perStatement, tokenize } from '../sql/tokens';
import type { ResultSetExtractor, RowCallbackHandler, RowMapper } from './callbacks';
import { InvalidDataAccessApiUsageException } from './exceptions';
import { type JdbcOperations, JdbcTemplate } from './jdbc-template';
import type { KeyHolder } from './key-holder';
import { MapSqlParameterSource, SqlParameterSource } from './parameter-sources';

type Parameters = SqlParameterSource | JavaMap<string, unknown> | Record<string, unknown> | null;

const sourceOf = (parameters: Parameters): SqlParameterSource =>
  parameters instanceof SqlParameterSource ? parameters : new MapSqlParameterSource(parameters);

/** Text and names in turn. */
const split = perStatement((sql): string[] => {
  const parts: string[] = [];
  let from = 0;
  for (const { key, start } of tokenize(sql)) {
    const name =
      key === ':' && sql[start - 1] !== ':' && /^[\p{L}\w$.[\]]+/u.exec(sql.slice(start + 1, start + 200))?.[0];
    if (!name) continue;
    parts.push(sql.slice(from, start), name);
    from = start + 1 + name.length;
  }
  return [...parts, sql.slice(from)];
});

/** The statement with `?` marks, and its arguments. A collection becomes a list of marks. */
function positional(sql: string, parameters: Parameters): [string, unknown[]] {
  const source = sourceOf(parameters);
  const args: unknown[] = [];
  const marks = (value: unknown, nested: boolean): string => {
    if (!(value instanceof Object && Symbol.iterator in value) || ArrayBuffer.isView(value))
      return args.push(value) ? '?' : '';
    const list = Array.from(value as Iterable<unknown>, (each) => marks(each, true)).join(', ');
    return nested ? `(${list})` : list;
  };
  const parts = split(sql).map((part, index) => {
    if (index % 2 === 0) return part;
    if (!source.hasValue(part))
      throw new InvalidDataAccessApiUsageException(`No value supplied for the SQL parameter '${part}'`);
    return marks(source.getValue(part), false);
  });
  return [parts.join(''), args];
}

/** `rest` ends with the callback, and may have the values before it. */
const withCallback = <C>(sql: string, rest: unknown[]): [string, unknown[], C] => [
  ...positional(sql, rest.length > 1 ? (rest[0] as Parameters) : null),
  rest.at(-1) as C,
];

/** @java org.springframework.jdbc.core.namedparam.NamedParameterJdbcOperations */
export abstract class NamedParameterJdbcOperations {
  readonly #template: JdbcOperations;

  constructor(dataSource: DataSource);
  constructor(template: JdbcOperations);
  constructor(source: DataSource | JdbcOperations) {
    this.#template = source instanceof DataSource ? new JdbcTemplate(source) : source;
  }

  getJdbcOperations(): JdbcOperations {
    return this.#template;
  }

  getJdbcTemplate(): JdbcTemplate {
    return this.#template;
  }

  query<T>(sql: string, mapper: Lambda<RowMapper<T>, 'mapRow'>): Promise<List<T>>;
  query<T>(
    sql: string,
    values: JavaMap<string, unknown> | Record<string, unknown>,
    mapper: Lambda<RowMapper<T>, 'mapRow'>,
  ): Promise<List<T>>;
  query<T>(sql: string, values: SqlParameterSource | null, mapper: Lambda<RowMapper<T>, 'mapRow'>): Promise<List<T>>;
  async query<T>(sql: string, ...rest: unknown[]): Promise<List<T>> {
    return this.#template.query(...withCallback<RowMapper<T>>(sql, rest));
  }

  /** @java query */
  extract<T>(sql: string, extractor: Lambda<ResultSetExtractor<T>, 'extractData'>): Promise<T>;
  /** @java query */
  extract<T>(
    sql: string,
    values: JavaMap<string, unknown> | Record<string, unknown>,
    extractor: Lambda<ResultSetExtractor<T>, 'extractData'>,
  ): Promise<T>;
  /** @java query */
  extract<T>(
    sql: string,
    values: SqlParameterSource,
    extractor: Lambda<ResultSetExtractor<T>, 'extractData'>,
  ): Promise<T>;
  async extract<T>(sql: string, ...rest: unknown[]): Promise<T> {
    return this.#template.extract(...withCallback<ResultSetExtractor<T>>(sql, rest));
  }

  /** @java query */
  forEachRow(sql: string, handler: Lambda<RowCallbackHandler, 'processRow'>): Promise<void>;
  /** @java query */
  forEachRow(
    sql: string,
    values: JavaMap<string, unknown> | Record<string, unknown>,
    handler: Lambda<RowCallbackHandler, 'processRow'>,
  ): Promise<void>;
  /** @java query */
  forEachRow(sql: string, values: SqlParameterSource, handler: Lambda<RowCallbackHandler, 'processRow'>): Promise<void>;
  async forEachRow(sql: string, ...rest: unknown[]): Promise<void> {
    return this.#template.forEachRow(...withCallback<RowCallbackHandler>(sql, rest));
  }

  queryForObject<T>(
    sql: string,
    values: JavaMap<string, unknown> | Record<string, unknown>,
    type: ClassLike<T>,
  ): Promise<T>;
  queryForObject<T>(
    sql: string,
    values: JavaMap<string, unknown> | Record<string, unknown>,
    mapper: Lambda<RowMapper<T>, 'mapRow'>,
  ): Promise<T>;
  queryForObject<T>(sql: string, values: SqlParameterSource, type: ClassLike<T>): Promise<T>;
  queryForObject<T>(sql: string, values: SqlParameterSource, mapper: Lambda<RowMapper<T>, 'mapRow'>): Promise<T>;
  async queryForObject<T>(sql: string, values: Parameters, mapper: unknown): Promise<T> {
    return this.#template.queryForObject(...positional(sql, values), mapper as RowMapper<T>);
  }

  queryForList(
    sql: string,
    values: JavaMap<string, unknown> | Record<string, unknown>,
  ): Promise<List<JavaMap<string, unknown>>>;
  queryForList(sql: string, values: SqlParameterSource): Promise<List<JavaMap<string, unknown>>>;
  queryForList<T>(
    sql: string,
    values: JavaMap<string, unknown> | Record<string, unknown>,
    type: ClassLike<T>,
  ): Promise<List<T>>;
  queryForList<T>(sql: string, values: SqlParameterSource, type: ClassLike<T>): Promise<List<T>>;
  async queryForList(sql: string, values: Parameters, type?: ClassLike): Promise<List<unknown>> {
    return this.#template.queryForList(...positional(sql, values), type!);
  }

  queryForMap(
    sql: string,
    values: JavaMap<string, unknown> | Record<string, unknown>,
  ): Promise<JavaMap<string, unknown>>;
  queryForMap(sql: string, values: SqlParameterSource): Promise<JavaMap<string, unknown>>;
  async queryForMap(sql: string, values: Parameters): Promise<JavaMap<string, unknown>> {
    return this.#template.queryForMap(...positional(sql, values));
  }

  update(sql: string, values: JavaMap<string, unknown> | Record<string, unknown>): Promise<int>;
  update(sql: string, values: SqlParameterSource, keys?: KeyHolder, keyColumns?: string[]): Promise<int>;
  async update(sql: string, values: Parameters, keys?: KeyHolder): Promise<int> {
    return this.#template.update(...positional(sql, values), keys);
  }

  queryForRowSet(sql: string, values: JavaMap<string, unknown> | Record<string, unknown>): Promise<SqlRowSet>;
  queryForRowSet(sql: string, values: SqlParameterSource): Promise<SqlRowSet>;
  async queryForRowSet(sql: string, values: Parameters): Promise<SqlRowSet> {
    return this.#template.queryForRowSet(...positional(sql, values));
  }

  batchUpdate(sql: string, rows: JavaMap<string, unknown>[] | Record<string, unknown>[]): Promise<int[]>;
  batchUpdate(sql: string, rows: SqlParameterSource[]): Promise<int[]>;
  async batchUpdate(sql: string, rows: Parameters[]): Promise<int[]> {
    const statements = rows.map((row) => positional(sql, row));
    return rows.length === 0
      ? []
      : this.#template.batchUpdate(
          statements[0][0],
          statements.map(([, args]) => args),
        );
  }
}

/** @java org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate */
export class NamedParameterJdbcTemplate extends NamedParameterJdbcOperations {}
