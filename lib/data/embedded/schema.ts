import { fault } from '../sql/errors';
import type { Definition, TableDefinition, View } from '../sql/syntax';
import { copyRows } from './rewrite-change';
import { rewriteQuery } from './rewrite-query';
import { type Catalogue, Rewriting, type Scope } from './scope';
import type { Sqlite } from './sqlite';
import { complete, createIndexes, createTable, createTriggers } from './tables';
import { quoteName } from './typed';

/** The tables and views as MySQL would describe them. They are kept as JSON in the table `_beanery`. */
export class Schema implements Catalogue {
  readonly #tables = new Map<string, TableDefinition>();
  readonly #views = new Map<string, View>();
  readonly #nextIds = new Map<string, number | bigint>();
  readonly #sqlite: Sqlite;
  #hasTriggers = false;

  constructor(sqlite: Sqlite) {
    this.#sqlite = sqlite;
    sqlite.exec('CREATE TABLE IF NOT EXISTS _beanery (name TEXT PRIMARY KEY, definition TEXT)');
    this.#load();
  }

  #load(): void {
    for (const map of [this.#tables, this.#views]) map.clear();
    for (const [name, json] of this.#sqlite.rows('SELECT name, definition FROM _beanery') as string[][]) {
      const definition = JSON.parse(json) as TableDefinition | View;
      if ('query' in definition) this.#views.set(name, definition);
      else this.#tables.set(name, definition);
    }
  }

  get tables(): TableDefinition[] {
    return [...this.#tables.values()];
  }

  table(name: string): TableDefinition {
    const table = this.#tables.get(name.toLowerCase());
    if (!table) throw fault('unknownTable', `Table '${name}' doesn't exist`);
    return table;
  }

  view(name: string): View | undefined {
    return this.#views.get(name.toLowerCase());
  }

  /** The counter of a column. As in InnoDB, a rollback does not turn it back. */
  nextId(table: TableDefinition, column: string): number | bigint {
    const known = this.#nextIds.get(`${table.name.toLowerCase()}\0${column}`);
    if (known !== undefined) return known;
    const [[next]] = this.#sqlite.rows(
      `SELECT max(?, coalesce(max(${quoteName(column)}) + 1, 1)) FROM ${quoteName(table.name)}`,
      [table.firstId ?? 1],
    );
    return next as number | bigint;
  }

  setNextId(table: TableDefinition, column: string, next: number | bigint): void {
    this.#nextIds.set(`${table.name.toLowerCase()}\0${column}`, next);
  }

  /** Call before rows are changed. A script that makes many tables in a row thus makes their triggers once. */
  ensureTriggers(): void {
    if (this.#hasTriggers) return;
    const { tables } = this;
    this.#sqlite.exec(tables.flatMap((table) => createTriggers(table, tables, new Rewriting(this, []))).join('; '));
    this.#hasTriggers = true;
  }

  /** All of it or nothing. No transaction may be open. */
  define(statement: Definition): void {
    const sqlite = this.#sqlite;
    sqlite.forget();
    for (const [name] of sqlite.rows("SELECT name FROM sqlite_temp_schema WHERE type = 'trigger'")) {
      sqlite.exec(`DROP TRIGGER ${quoteName(name as string)}`);
    }
    this.#hasTriggers = false;
    sqlite.exec('BEGIN');
    try {
      this.#apply(statement, { rewriting: new Rewriting(this, []), fields: [] });
      sqlite.exec('COMMIT');
    } catch (error) {
      if (sqlite.inTransaction) sqlite.exec('ROLLBACK');
      this.#load();
      throw error;
    }
  }

  #apply(statement: Definition, scope: Scope): void {
    if (statement.kind === 'drop') {
      for (const name of statement.names) {
        if (this.#has(name) || !statement.ifPresent) this.#drop(name);
      }
    } else if (statement.kind === 'view') {
      const { name, query } = statement.view;
      this.#views.delete(name.toLowerCase());
      this.#claim(name);
      rewriteQuery(query, scope);
      this.#views.set(name.toLowerCase(), this.#record(statement.view));
    } else if (statement.kind === 'create') {
      const { table, like } = statement;
      if (statement.ifAbsent && this.#has(table.name)) return;
      this.#create(
        structuredClone(like ? { ...this.table(like), name: table.name, foreignKeys: [], firstId: 1 } : table),
      );
    } else if (statement.kind === 'truncate') {
      const table = this.table(statement.name);
      this.#drop(table.name);
      this.#create({ ...table, firstId: 1 });
    } else {
      const former = this.table(statement.name);
      const [table, renamed] = [structuredClone(former), new Map<string, string>()];
      statement.change(table, renamed);
      this.#sqlite.exec(`CREATE TEMP TABLE _former AS SELECT * FROM ${quoteName(former.name)}`);
      this.#drop(former.name);
      this.#create(structuredClone(table));
      const created = this.table(table.name);
      this.#sqlite.exec(copyRows(created, former, renamed, scope));
      this.#sqlite.forget();
      this.#sqlite.exec('DROP TABLE _former');
    }
  }

  #has(name: string): boolean {
    return this.#tables.has(name.toLowerCase()) || this.#views.has(name.toLowerCase());
  }

  #claim(name: string): void {
    if (this.#has(name)) throw fault('tableExists', `Table '${name}' already exists`);
  }

  #record<D extends TableDefinition | View>(definition: D): D {
    this.#sqlite.run('REPLACE INTO _beanery VALUES (?, ?)', [
      definition.name.toLowerCase(),
      JSON.stringify(definition),
    ]);
    return definition;
  }

  #create(table: TableDefinition): void {
    this.#claim(table.name);
    complete(table);
    // Finds a check that cannot be rewritten now, and not at the first insert.
    createTriggers(table, [], new Rewriting(this, []));
    this.#sqlite.exec([createTable(table), ...createIndexes(table)].join('; '));
    this.#tables.set(table.name.toLowerCase(), this.#record(table));
  }

  #drop(name: string): void {
    const key = name.toLowerCase();
    if (!this.#views.delete(key)) this.#sqlite.exec(`DROP TABLE ${quoteName(this.table(name).name)}`);
    this.#tables.delete(key);
    this.#sqlite.run('DELETE FROM _beanery WHERE name = ?', [key]);
    for (const counter of this.#nextIds.keys()) if (counter.startsWith(`${key}\0`)) this.#nextIds.delete(counter);
  }
}
