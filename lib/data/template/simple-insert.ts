import type { JavaNumber } from '../../jdk/lang/boxes';
import { entriesOf } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';
import type { int } from '../../reflect/aliases';
import { DataSource } from '../jdbc/data-source';
import { JdbcTemplate } from './jdbc-template';
import { GeneratedKeyHolder, type KeyHolder } from './key-holder';
import { MapSqlParameterSource, SqlParameterSource } from './parameter-sources';

/** @java org.springframework.jdbc.core.simple.SimpleJdbcInsert */
export class SimpleJdbcInsert {
  readonly #template: JdbcTemplate;
  #table = '';
  #columns?: string[];
  #keyColumns: string[] = [];

  constructor(dataSource: DataSource);
  constructor(template: JdbcTemplate);
  constructor(source: DataSource | JdbcTemplate) {
    this.#template = source instanceof DataSource ? new JdbcTemplate(source) : source;
  }

  withTableName(name: string): SimpleJdbcInsert {
    this.#table = name;
    return this;
  }

  usingColumns(...names: string[]): SimpleJdbcInsert {
    this.#columns = names;
    return this;
  }

  usingGeneratedKeyColumns(...names: string[]): SimpleJdbcInsert {
    this.#keyColumns = names.map((name) => name.toLowerCase());
    return this;
  }

  execute(values: JavaMap<string, unknown> | Record<string, unknown>): Promise<int>;
  execute(values: SqlParameterSource): Promise<int>;
  execute(values: object): Promise<int> {
    return this.#insert(values, new GeneratedKeyHolder());
  }

  executeAndReturnKey(values: JavaMap<string, unknown> | Record<string, unknown>): Promise<JavaNumber | number>;
  executeAndReturnKey(values: SqlParameterSource): Promise<JavaNumber | number>;
  async executeAndReturnKey(values: object): Promise<JavaNumber | number> {
    return (await this.executeAndReturnKeyHolder(values as SqlParameterSource)).getKey()!;
  }

  executeAndReturnKeyHolder(values: JavaMap<string, unknown> | Record<string, unknown>): Promise<KeyHolder>;
  executeAndReturnKeyHolder(values: SqlParameterSource): Promise<KeyHolder>;
  async executeAndReturnKeyHolder(values: object): Promise<KeyHolder> {
    const keys = new GeneratedKeyHolder();
    await this.#insert(values, keys);
    return keys;
  }

  executeBatch(...rows: JavaMap<string, unknown>[]): Promise<int[]>;
  executeBatch(...rows: SqlParameterSource[]): Promise<int[]>;
  async executeBatch(...rows: object[]): Promise<int[]> {
    const counts: int[] = [];
    for (const row of rows) counts.push(await this.#insert(row, new GeneratedKeyHolder()));
    return counts;
  }

  async #insert(values: object, keys: GeneratedKeyHolder): Promise<int> {
    this.#columns ??= await this.#template.extract(`SELECT * FROM ${this.#table} WHERE 1 = 0`, (rs) =>
      rs.data.columns.map(({ label }) => label),
    );
    const columns = this.#columns.filter((name) => !this.#keyColumns.includes(name.toLowerCase()));
    const entries = [...(entriesOf(values instanceof MapSqlParameterSource ? values.getValues() : values) ?? [])];
    const valueOf = (column: string): unknown => {
      const names = [
        column,
        column.toLowerCase(),
        column.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
      ];
      const known = values instanceof SqlParameterSource && names.find((name) => values.hasValue(name));
      return known ? values.getValue(known) : entries.find(([name]) => String(name).toLowerCase() === names[1])?.[1];
    };
    const sql = `INSERT INTO ${this.#table} (${columns.join(', ')}) VALUES (${columns.map(() => '?').join(', ')})`;
    return this.#template.update(sql, columns.map(valueOf), keys);
  }
}
