import type { Class } from '../../reflect/class';
import { slotsOf } from '../mybatis/properties';
import { type ColumnName, type Expression, type Query, sameName, type Selection, type Source } from '../sql/syntax';
import type { Evidence } from './evidence';

export interface ColumnSketch {
  name: string;
  /** The property that it is bound to or read into. */
  property?: string;
  javaType?: string;
  jdbcType?: string;
  isId?: boolean;
  /** It is computed with. */
  isNumber?: boolean;
  /** An update or a delete finds its row by it. */
  locates?: boolean;
  inserted?: boolean;
}

/** What the statements have shown of a table so far. */
export class TableSketch {
  columns: ColumnSketch[] = [];
  readonly entities = new Set<Class>();
  keyProperty?: string;
  /** A query takes all its columns, so the statements may not name them all. */
  starred = false;
  /** For an insert that names no columns, the property of each value that has one. */
  positional?: readonly (string | undefined)[];

  constructor(readonly name: string) {}

  find(name: string): ColumnSketch | undefined {
    return this.columns.find((column) => sameName(column.name, name));
  }

  column(name: string): ColumnSketch {
    return this.find(name) ?? this.columns[this.columns.push({ name }) - 1];
  }
}

export const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();

interface Reach {
  readonly tables: ReadonlyMap<string, TableSketch | undefined>;
  readonly outer?: Reach;
}

/** Walks statements, and notes each column with its table. */
export class Sketcher {
  readonly tables = new Map<string, TableSketch>();
  /** Names in a join that say nothing of their table are left until the rest is known. */
  guessing = false;
  #evidence!: Evidence;

  table(name: string): TableSketch {
    const key = name.toLowerCase();
    return this.tables.get(key) ?? this.tables.set(key, new TableSketch(name)).get(key)!;
  }

  study(evidence: Evidence): void {
    const { statement, entity } = (this.#evidence = evidence);
    if (statement.kind === 'select' || statement.kind === 'union') return this.#query(statement, undefined);
    if (statement.kind === 'update' || statement.kind === 'delete') {
      const reach = this.#selection(statement, undefined, true);
      for (const { column, value } of statement.kind === 'update' ? statement.assignments : [])
        this.#pair(column, value, reach);
      if (entity && statement.kind === 'update' && statement.from.kind === 'table')
        this.table(statement.from.name).entities.add(entity);
    }
    if (statement.kind !== 'insert') return;
    const table = this.table(statement.table);
    if (entity) table.entities.add(entity);
    table.keyProperty ??= evidence.keyProperty;
    const values = 'kind' in statement.rows ? undefined : statement.rows[0];
    if ('kind' in statement.rows) this.#query(statement.rows, undefined);
    if (!statement.columns) table.positional ??= values?.map((value) => this.#boundTo(value)?.property);
    statement.columns?.forEach((name, index) =>
      this.#bind(Object.assign(table.column(name), { inserted: true }), values?.[index]),
    );
  }

  #boundTo(value: Expression | undefined): Partial<ColumnSketch> | undefined {
    if (value?.kind === 'call' && /^(now|sysdate|current_timestamp)$/.test(value.name))
      return { javaType: 'java.util.Date' };
    const inside = value?.kind === 'parameter' ? this.#evidence.parameters[value.index] : undefined;
    if (!inside) return undefined;
    const property = inside.split(',')[0].trim().replace(/.*\./, '');
    const { entity, method } = this.#evidence;
    const isOwn = entity && !/\..*\./.test(inside);
    const parameter = method?.parameters.find(({ name }) => name === property || method.parameters.length === 1);
    const type = (isOwn ? slotsOf(entity).get(property)?.type : undefined) ?? parameter?.type;
    return {
      property,
      javaType: type?.raw.isOwn ? undefined : type?.name,
      jdbcType: /jdbcType\s*=\s*(\w+)/.exec(inside)?.[1],
    };
  }

  #bind(column: ColumnSketch | undefined, value: Expression | undefined, isGuess = false): void {
    const bound = this.#boundTo(value);
    if (!column || !bound) return;
    column.jdbcType ??= bound.jdbcType;
    if (isGuess && !this.guessing) return;
    column.javaType ??= bound.javaType;
    if (!isGuess) column.property ??= bound.property;
  }

  #pair(name: ColumnName, value: Expression, reach: Reach): void {
    this.#bind(this.#column(name, reach), value);
    this.#expression(value, reach);
  }

  #column({ table, name }: ColumnName, reach: Reach): ColumnSketch | undefined {
    if (table)
      return reach.tables.has(table.toLowerCase()) || !reach.outer
        ? reach.tables.get(table.toLowerCase())?.column(name)
        : this.#column({ kind: 'column', table, name }, reach.outer);
    const tables = [...reach.tables.values()];
    if (tables.length === 1) return tables[0]?.column(name);
    if (!this.guessing || tables.includes(undefined)) return undefined;
    const hasProperty = (each: TableSketch): boolean =>
      [...each.entities].some((type) => [...slotsOf(type).keys()].some((property) => plain(property) === plain(name)));
    return (tables.find((each) => each!.find(name)) ?? tables.find((each) => hasProperty(each!)) ?? tables[0])?.column(
      name,
    );
  }

  #expression(node: Expression | undefined, reach: Reach, locates = false, labels: readonly string[] = []): void {
    if (node?.kind === 'column' && (node.table || !labels.includes(node.name.toLowerCase()))) this.#column(node, reach);
    if (node?.kind === 'cast') this.#expression(node.value, reach, false, labels);
    if (node?.kind === 'query') this.#query(node.query, reach);
    if (node?.kind !== 'call') return;
    const [first, second] = node.args;
    const column =
      first?.kind === 'column' && !labels.includes(first.name.toLowerCase()) ? this.#column(first, reach) : undefined;
    if (column && /^(=|<|>|<=|>=)$/.test(node.name)) this.#bind(column, second, true);
    if (column && /^(=|in)$/.test(node.name)) column.locates ||= locates;
    if (column && /^([-+*/]|sum|avg)$/.test(node.name)) column.isNumber = true;
    for (const arg of node.args) this.#expression(arg, reach, locates, labels);
  }

  #sources(source: Source | undefined, tables: Map<string, TableSketch | undefined>, reach: Reach): void {
    if (source?.kind === 'table') tables.set((source.alias ?? source.name).toLowerCase(), this.table(source.name));
    if (source?.kind === 'derived') {
      tables.set(source.alias.toLowerCase(), undefined);
      this.#query(source.query, reach.outer);
    }
    if (source?.kind !== 'join') return;
    for (const side of [source.left, source.right]) this.#sources(side, tables, reach);
    this.#expression(source.on, reach);
    for (const name of typeof source.using === 'object' ? source.using : [])
      for (const table of [...tables.values()].slice(-2)) table?.column(name);
  }

  #selection(
    { from, where, order = [] }: Selection,
    outer: Reach | undefined,
    locates: boolean,
    labels: readonly string[] = [],
  ): Reach {
    const tables = new Map<string, TableSketch | undefined>();
    const reach = { tables, outer };
    this.#sources(from, tables, reach);
    this.#expression(where, reach, locates);
    for (const { by } of order) this.#expression(by, reach, false, labels);
    return reach;
  }

  #query(query: Query, outer: Reach | undefined): void {
    if (query.kind === 'union') for (const part of query.parts) this.#query(part.query, outer);
    if (query.kind !== 'select') return;
    const labels = query.items.filter(({ aliased }) => aliased).map(({ label }) => label.toLowerCase());
    const reach = this.#selection(query, outer, false, labels);
    for (const each of [query.having, ...(query.groups ?? []).map(({ by }) => by)])
      this.#expression(each, reach, false, labels);
    const { statement, entity, columns } = this.#evidence;
    const tables = [...reach.tables.values()];
    const selected = new Map<string, ColumnSketch | undefined>();
    for (const { value, label, aliased } of query.items) {
      this.#expression(value, reach);
      const column = value.kind === 'column' ? this.#column(value, reach) : undefined;
      selected.set(label.toLowerCase(), column);
      if (column && aliased && entity && slotsOf(entity).has(label)) column.property ??= label;
    }
    if (query !== statement) return;
    if (entity && tables.length === 1) tables[0]?.entities.add(entity);
    const hasStar = query.items.some(({ value }) => value.kind === 'star');
    for (const table of hasStar ? tables : []) if (table) table.starred = true;
    for (const { column: name, owner, property, ...facts } of columns) {
      const home =
        tables.length === 1
          ? tables[0]
          : this.guessing
            ? tables.find((table) => owner && table?.entities.has(owner))
            : undefined;
      const column = selected.has(name.toLowerCase())
        ? selected.get(name.toLowerCase())
        : hasStar
          ? home?.column(name)
          : undefined;
      if (!column) continue;
      column.property ??= property;
      column.jdbcType ??= facts.jdbcType;
      column.javaType ??= facts.javaType ?? (owner && property ? slotsOf(owner).get(property)?.type.name : undefined);
      column.isId ||= facts.isId;
    }
  }
}
