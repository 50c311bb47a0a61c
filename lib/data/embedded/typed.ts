import {
  DATETIME,
  decimal,
  DOUBLE,
  isDated,
  isExact,
  isNumeric,
  isWhole,
  LONG,
  NULL,
  type SqlType,
  TEXT,
} from '../sql/types';

/** An expression of SQLite, with the type that MySQL would give it. */
export interface Typed {
  readonly sql: string;
  readonly type: SqlType;
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;
export const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** Calls a function of `functions.ts`. SQLite computes it once when its arguments are constant. */
export const pure = (name: string, ...args: (string | number)[]): string =>
  `_pure(${[quoteText(name), ...args].join(', ')})`;

/** Calls a function that has an effect, or another result each time. */
export const effect = (name: string, ...args: (string | number)[]): string =>
  `_do(${[quoteText(name), ...args].join(', ')})`;

export function asText({ sql, type }: Typed): string {
  if (type.kind === 'decimal') return pure('as decimal', sql, type.scale ?? 0);
  if (isWhole(type)) return `CAST(${sql} AS TEXT)`;
  if (type.kind === 'float') return pure('as text', `CAST(format('%.6g', ${sql}) AS REAL) + 0 * ${sql}`);
  return type.kind === 'double' || type.kind === 'blob' ? pure('as text', sql) : sql;
}

export function numeric(value: Typed): Typed {
  const { sql, type } = value;
  if (isNumeric(type) || type.kind === 'null') return value;
  if (type.kind === 'text' || type.kind === 'blob') return { sql: pure('as number', sql), type: DOUBLE };
  return { sql: `CAST(replace(replace(replace(${sql}, '-', ''), ':', ''), ' ', '') AS INTEGER)`, type: LONG };
}

export const asNumber = (value: Typed): string => numeric(value).sql;

export function asDatetime({ sql, type }: Typed): string {
  if (type.kind === 'date') return `(${sql} || ' 00:00:00')`;
  return isDated(type) ? sql : pure('timestamp', sql);
}

/** The type that holds the values of all these, as in the branches of a `CASE`. */
export function commonType(all: readonly SqlType[]): SqlType {
  const types = all.filter(({ kind }) => kind !== 'null');
  const [first = NULL] = types;
  const scale = Math.max(0, ...types.map((type) => type.scale ?? 0));
  if (types.every(isExact) && types.some(({ kind }) => kind === 'decimal')) return decimal(scale);
  if (types.every(({ kind }) => kind === first.kind)) {
    return { kind: first.kind, scale: scale || undefined, binary: types.some(({ binary }) => binary) };
  }
  if (types.every(isNumeric)) return types.every(isWhole) ? LONG : DOUBLE;
  return types.every(isDated) ? DATETIME : TEXT;
}

export function convert(value: Typed, to: SqlType): string {
  if (to.kind === 'text') return asText(value);
  return isDated(to) && to.kind !== 'date' ? asDatetime(value) : value.sql;
}

/** The value as it sorts and groups. */
export const collated = ({ sql, type }: Typed): string =>
  type.kind === 'text' ? `${sql} COLLATE ${type.binary ? 'BINARY' : 'NOCASE'}` : sql;

/** How values of these types are converted before they are compared. */
export function comparison(all: readonly SqlType[]): (value: Typed) => string {
  const types = all.filter(({ kind }) => kind !== 'null');
  if (types.every(({ kind }) => kind === 'text')) {
    const type = { ...TEXT, binary: types.some(({ binary }) => binary) };
    return ({ sql }) => collated({ sql, type });
  }
  if (types.every(({ kind }) => kind === types[0].kind)) return ({ sql }) => sql;
  // Text that is no date compares as the zero date.
  if (types.some(isDated))
    return (value) =>
      isDated(value.type) ? asDatetime(value) : `coalesce(${asDatetime(value)}, iif(${value.sql} IS NULL, NULL, ''))`;
  if (types.some(({ kind }) => kind === 'time')) return ({ sql }) => pure('time_to_sec', sql);
  return types.some(isNumeric) ? asNumber : ({ sql }) => `CAST(${sql} AS BLOB)`;
}
