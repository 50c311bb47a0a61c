import type { SqlType } from './types';

/** Operators are calls too, named by their symbol or keyword. The tree is plain data. */
export type Expression =
  | { readonly kind: 'string' | 'number' | 'hex'; readonly text: string }
  | { readonly kind: 'null' | 'default' }
  | { readonly kind: 'parameter'; readonly index: number }
  | ColumnName
  | { readonly kind: 'star'; readonly table?: string }
  | Call
  | { readonly kind: 'cast'; readonly value: Expression; readonly type: SqlType }
  | { readonly kind: 'query'; readonly query: Query };

export interface ColumnName {
  readonly kind: 'column';
  readonly table?: string;
  readonly name: string;
}

export interface Call {
  readonly kind: 'call';
  /** In lower case. */
  readonly name: string;
  readonly args: readonly Expression[];
  readonly distinct?: boolean;
  /** Those of `GROUP_CONCAT`. */
  readonly order?: readonly Ordering[];
  readonly separator?: string;
  readonly over?: { readonly partition: readonly Expression[]; readonly order: readonly Ordering[] };
}

export interface Ordering {
  readonly by: Expression;
  readonly descending: boolean;
}

export interface TableName {
  readonly kind: 'table';
  readonly name: string;
  readonly alias?: string;
}

export type Source =
  | TableName
  | { readonly kind: 'derived'; readonly query: Query; readonly alias: string }
  | {
      readonly kind: 'join';
      readonly type: 'inner' | 'left' | 'right';
      readonly left: Source;
      readonly right: Source;
      readonly on?: Expression;
      readonly using?: readonly string[] | 'natural';
    };

/** The clauses that choose rows, in a query and in a change. */
export interface Selection {
  readonly from?: Source;
  readonly where?: Expression;
  readonly order?: readonly Ordering[];
  readonly limit?: { readonly count: Expression; readonly offset?: Expression };
}

export interface Select extends Selection {
  readonly kind: 'select';
  readonly distinct?: boolean;
  readonly items: readonly { readonly value: Expression; readonly label: string; readonly aliased?: boolean }[];
  readonly groups?: readonly Ordering[];
  readonly having?: Expression;
  readonly locks?: boolean;
}

export interface Union extends Pick<Selection, 'order' | 'limit'> {
  readonly kind: 'union';
  /** Each with the operator that stands before it. */
  readonly parts: readonly { readonly operator: string; readonly query: Query }[];
}

export interface View {
  readonly name: string;
  readonly columns?: readonly string[];
  readonly query: Query;
}

export type Query = Select | Union | { readonly kind: 'with'; readonly views: readonly View[]; readonly query: Query };

export interface Assignment {
  readonly column: ColumnName;
  readonly value: Expression;
}

export interface Insert {
  readonly kind: 'insert';
  readonly table: string;
  readonly columns?: readonly string[];
  readonly rows: readonly (readonly Expression[])[] | Query;
  readonly onDuplicate?: 'ignore' | 'replace' | readonly Assignment[];
}

export interface Update extends Selection {
  readonly kind: 'update';
  readonly from: Source;
  readonly assignments: readonly Assignment[];
}

export interface Delete extends Selection {
  readonly kind: 'delete';
  readonly from: Source;
  /** The table to delete from, of those that are joined. */
  readonly target?: string;
}

export interface ColumnDefinition {
  name: string;
  type: SqlType;
  notNull?: boolean;
  default?: Expression;
  autoIncrement?: boolean;
  /** `ON UPDATE CURRENT_TIMESTAMP`. */
  stamped?: boolean;
}

export interface Key {
  name: string;
  columns: readonly string[];
  unique: boolean;
}

export type Reaction = 'restrict' | 'cascade' | 'set null';

export interface ForeignKey {
  name: string;
  columns: readonly string[];
  parent: string;
  /** Empty for the parent's primary key. */
  parentColumns: readonly string[];
  onDelete: Reaction;
  onUpdate: Reaction;
}

export interface TableDefinition {
  name: string;
  columns: ColumnDefinition[];
  /** The primary key is named `PRIMARY`. */
  keys: Key[];
  foreignKeys: ForeignKey[];
  checks: Expression[];
  firstId?: number;
}

export type Definition =
  | { readonly kind: 'create'; readonly table: TableDefinition; readonly ifAbsent: boolean; readonly like?: string }
  | { readonly kind: 'view'; readonly view: View }
  | { readonly kind: 'drop'; readonly names: readonly string[]; readonly ifPresent: boolean }
  | { readonly kind: 'truncate'; readonly name: string }
  /** `change` edits a copy of the definition, and notes in `renamed` the old name of each renamed column. */
  | {
      readonly kind: 'alter';
      readonly name: string;
      readonly change: (table: TableDefinition, renamed: Map<string, string>) => void;
    };

export type Command =
  | { readonly kind: 'begin' | 'commit' | 'nothing' }
  | { readonly kind: 'rollback'; readonly name?: string }
  | { readonly kind: 'savepoint' | 'release'; readonly name: string }
  | { readonly kind: 'set'; readonly variables: ReadonlyMap<string, string> };

export type Statement = Query | Insert | Update | Delete | Definition | Command;

export const call = (name: string, ...args: Expression[]): Call => ({ kind: 'call', name, args });

/** Names of tables and columns compare without regard to letter case, as on Windows. */
export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
