import type { Class } from '../../reflect/class';
import type { Position } from '../../source/position';

import type { TypeHandler } from './type-handlers';

/** The value of one `#{}`. */
export interface BoundValue {
  readonly value: unknown;
  /** What its `#{}` says. */
  readonly property?: string;
  readonly jdbcType?: string;
  /** A procedure gives it a value. */
  readonly isOut?: boolean;
  readonly handler?: TypeHandler<unknown>;
  /** For plug-ins. Absent when the value is one of `<foreach>` or `<bind>`. */
  readonly reread?: (parameter: unknown) => BoundValue;
}

export interface BoundSql {
  readonly sql: string;
  readonly values: readonly BoundValue[];
  /** What it was built from. */
  readonly parameter?: unknown;
}

export interface SqlSource {
  (parameter: unknown): BoundSql;
  /** What its `#{}` ask of the parameter, as far as that is known before it runs. */
  readonly names?: readonly string[];
}

/** One `<id>`, `<result>`, `<arg>`, `<association>` or `<collection>`, or an annotation that says the same. */
export interface ResultMapping {
  readonly at?: Position;
  readonly property?: string;
  readonly column?: string;
  readonly isId?: boolean;
  readonly javaType?: Class;
  readonly jdbcType?: string;
  readonly typeHandler?: Class;
  /** The full id of a statement that fetches the value. */
  readonly select?: string;
  /** Makes the value from the same row. It is looked up late, as it may be in a file that loads later. */
  readonly resultMap?: (owner: Class) => ResultMap;
  readonly columnPrefix?: string;
  readonly notNullColumns?: readonly string[];
}

export interface ResultMap {
  readonly at?: Position;
  readonly type: Class;
  readonly autoMapping?: boolean;
  readonly args: readonly ResultMapping[];
  readonly mappings: readonly ResultMapping[];
  readonly discriminator?: { readonly column: string; readonly cases: ReadonlyMap<string, () => ResultMap> };
}

export interface MappedStatement {
  /** With its namespace. */
  readonly id: string;
  readonly at?: Position;
  readonly verb: 'select' | 'insert' | 'update' | 'delete';
  /** It is another statement's `selectKey`, whose answer is never remembered. */
  readonly isKeyQuery?: boolean;
  readonly isCursor?: boolean;
  /** It calls a stored procedure. */
  readonly isCall?: boolean;
  readonly source: SqlSource;
  readonly resultMap?: () => ResultMap;
  readonly keyProperty?: string;
  readonly useGeneratedKeys?: boolean;
  readonly selectKey?: { readonly before: boolean; readonly statement: MappedStatement };
  readonly seconds?: number;
  readonly useCache?: boolean;
  readonly flushCache?: boolean;
}

export const namespaceOf = (id: string): string => id.slice(0, Math.max(0, id.lastIndexOf('.')));

export const plainResultMap = (type: Class): ResultMap => ({ type, args: [], mappings: [] });

export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
