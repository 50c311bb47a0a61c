import { fault } from '../sql/errors';
import { type ColumnName, sameName, type TableDefinition, type View } from '../sql/syntax';
import type { SqlType } from '../sql/types';
import { quoteName, type Typed } from './typed';

export interface Catalogue {
  /** Throws when there is none. */
  table(name: string): TableDefinition;
  view(name: string): View | undefined;
}

export interface Field extends Typed {
  readonly name: string;
  /** The alias or name of its table. */
  readonly table: string;
  /** A twin that `USING` has merged away: only its full name finds it. */
  readonly merged?: boolean;
}

/** A table of the database in a `FROM` clause. */
export interface Relation {
  readonly definition: TableDefinition;
  readonly name: string;
  /** What the rewritten statement calls it. */
  readonly alias: string;
}

/** What is known while one statement is rewritten. */
export class Rewriting {
  /** The highest parameter that the rewritten statement binds. */
  bound = 0;
  #aliases = 0;

  constructor(
    readonly catalogue: Catalogue,
    readonly parameters: readonly SqlType[],
  ) {}

  newAlias(): string {
    return `_t${++this.#aliases}`;
  }
}

/** The names that an expression can use. */
export interface Scope {
  readonly rewriting: Rewriting;
  readonly fields: readonly Field[];
  readonly outer?: Scope;
  /** Those of a `WITH` clause. */
  readonly views?: readonly View[];
}

export const fieldsOf = ({ definition, name: table, alias }: Relation): Field[] =>
  definition.columns.map(({ name, type }) => ({ name, type, table, sql: `${alias}.${quoteName(name)}` }));

export function findField(fields: readonly Field[], { table, name }: ColumnName): Field | undefined {
  const found = fields.filter(
    (field) => sameName(field.name, name) && (table ? sameName(field.table, table) : !field.merged),
  );
  if (found.some(({ sql }) => sql !== found[0].sql)) throw fault('ambiguousColumn', `Column '${name}' is ambiguous`);
  return found[0];
}

export function resolve(scope: Scope, column: ColumnName): Field {
  for (let level: Scope | undefined = scope; level; level = level.outer) {
    const field = findField(level.fields, column);
    if (field) return field;
  }
  throw fault('unknownColumn', `Unknown column '${column.table ? `${column.table}.` : ''}${column.name}'`);
}
