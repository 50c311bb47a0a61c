import { readFileSync } from 'node:fs';
import type { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { type Slot, slotsOf } from '../mybatis/properties';
import { gatherEvidence, ownClasses } from './evidence';
import { type ColumnSketch, plain, Sketcher, type TableSketch } from './sketch';

export interface InferredTable {
  readonly name: string;
  /** No statement adds rows to it. */
  readonly isOnlyRead: boolean;
  readonly columns: readonly { readonly name: string; readonly type: string; readonly isKey: boolean }[];
}

const BY_JAVA_TYPE: readonly (readonly [RegExp, string])[] = [
  [/^(int|short|byte|java\.lang\.(Integer|Short|Byte))$/, 'INT'],
  [/^(long|java\.lang\.Long|java\.math\.BigInteger)$/, 'BIGINT'],
  [/^(double|float|java\.lang\.(Double|Float))$/, 'DOUBLE'],
  [/^(boolean|java\.lang\.Boolean)$/, 'TINYINT(1)'],
  [/^java\.math\.BigDecimal$/, 'DECIMAL(14,2)'],
  [/^java\.(sql\.Date|time\.LocalDate)$/, 'DATE'],
  [/^java\.(sql\.Time|time\.LocalTime)$/, 'TIME'],
  [/^(js\.Date|java\.(util\.Date|sql\.Timestamp|time\.(LocalDateTime|Instant)))$/, 'DATETIME'],
  [/^(byte\[\]|js\.Buffer)$/, 'LONGBLOB'],
];

/** For a column whose property is not known, by its name in snake case. */
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/(^.?|_)id$|(^|_)(age|counts?|num|stock|quantity|status|sort|year)$/, 'INT'],
  [/(^|_)(price|money|balance|amount|salary|score|total)$/, 'DOUBLE'],
  [/time$|_at$/, 'DATETIME'],
  [/(^|_)(date|birthday)$/, 'DATE'],
];

const snakeCase = (name: string): string => name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase();
const isText = (javaType: string): boolean => /^(char|java\.lang\.(String|Character))$/.test(javaType);

function isStorable({ type }: Slot): boolean {
  const { name, raw } = type;
  return (
    isText(name) ||
    name === 'js.number' ||
    raw.declaration.kind === 'enum' ||
    raw.is('java.lang.Enum') ||
    BY_JAVA_TYPE.some(([pattern]) => pattern.test(name))
  );
}

function sqlTypeOf({ name, javaType = '', jdbcType, isNumber }: ColumnSketch): string {
  if (jdbcType === 'DATE') return 'DATE';
  const typed = BY_JAVA_TYPE.find(([pattern]) => pattern.test(javaType))?.[1];
  const named = isText(javaType) ? undefined : BY_NAME.find(([pattern]) => pattern.test(snakeCase(name)))?.[1];
  const numeric = javaType === 'js.number' || isNumber ? 'DOUBLE' : undefined;
  return (
    typed ??
    named ??
    numeric ??
    (/content|desc|detail|remark|text|intro|body|note|comment/i.test(name) ? 'TEXT' : 'VARCHAR(255)')
  );
}

/** `t_books` is the table of `Book`. */
const stemOf = (name: string): string =>
  plain(
    name.replace(/^[a-z]{1,4}_(?=.)/i, (prefix) => (/^(t|tb|tbl|tab|sys|ssm)_/i.test(prefix) ? '' : prefix)),
  ).replace(/(ie)?s$|y$/, '');

/** The class that is named after the table, and then those that its statements read and write. */
function entitiesOf(table: TableSketch): Class[] {
  const isNamesake = ({ simpleName }: Class): boolean =>
    [table.name, table.name.replace(/^[^_]*_/, '')]
      .map(stemOf)
      .includes(stemOf(simpleName.replace(/(Entity|Bean|PO|DO|Model)$/, '')));
  return [...new Set([...ownClasses().filter(isNamesake), ...table.entities])].filter(
    ({ simpleName }) => !simpleName.endsWith('Example'),
  );
}

/** Gives each property of the table's class a column, in the order of the class. */
function addProperties(table: TableSketch, mapsUnderscores: boolean): void {
  const ordered: ColumnSketch[] = [];
  for (const [rank, entity] of [...table.entities].entries()) {
    for (const slot of [...slotsOf(entity).values()].filter(isStorable)) {
      const known =
        table.columns.find(({ name }) => plain(name) === plain(slot.name)) ??
        table.columns.find(({ property }) => property === slot.name);
      if (!known && (rank > 0 || !(table.starred || table.positional || table.columns.length < 2))) continue;
      const column = known ?? table.column(mapsUnderscores ? snakeCase(slot.name) : slot.name);
      column.property ??= slot.name;
      if (rank === 0 || !column.javaType) column.javaType = slot.type.name;
      ordered.push(column);
    }
  }
  table.columns = [...new Set([...ordered, ...table.columns])];
}

/** An insert that names no columns fixes how many there are, and their order. */
function fitPositions(table: TableSketch, positions: readonly (string | undefined)[]): void {
  // In `#{student.id}, #{course.id}` the last name tells no column.
  const named = positions.map((property) =>
    property && positions.indexOf(property) === positions.lastIndexOf(property)
      ? (table.columns.find((each) => each.property === property || plain(each.name) === plain(property)) ??
        table.column(property))
      : undefined,
  );
  const rest = table.columns.filter((column) => !named.includes(column));
  if (!named[0] && rest.length < named.filter((column) => !column).length && !table.find('id'))
    rest.unshift({ name: 'id' });
  // A first value that no property gives is the generated key.
  if (!named[0]) rest.sort((a, b) => Number(b === table.find('id')) - Number(a === table.find('id')));
  table.columns = named.map((column, index) => column ?? rest.shift() ?? { name: `column${index + 1}` });
}

function keyOf(table: TableSketch, all: readonly TableSketch[]): ColumnSketch | undefined {
  const { columns, keyProperty } = table;
  const stem = stemOf(table.name);
  const isNamedAfterTable = ({ name }: ColumnSketch): boolean => {
    const prefix = /^(.+)(id|no)$/.exec(plain(name))?.[1];
    return (
      prefix !== undefined &&
      (stemOf(prefix) === stem ||
        (stem.startsWith(prefix) && !all.some((other) => stemOf(other.name) === stemOf(prefix))))
    );
  };
  const marked = columns.filter(({ isId }) => isId);
  if (marked.length > 1) return undefined;
  return (
    marked[0] ??
    columns.find(({ property, name }) => keyProperty && (property === keyProperty || name === keyProperty)) ??
    table.find('id') ??
    columns.find(isNamedAfterTable) ??
    // The first property, when it is a whole number that inserts leave to the database.
    columns
      .slice(0, 1)
      .find(
        (first) => !first.inserted && sqlTypeOf(first).endsWith('INT') && columns.some(({ inserted }) => inserted),
      ) ??
    columns.find(
      ({ locates, inserted, name }) =>
        locates && !inserted && /id$/i.test(name) && columns.some((other) => other.inserted),
    )
  );
}

function mapsUnderscores(): boolean {
  const files = [
    ...[...(classPath()?.resources.values() ?? [])].filter((file) => file.endsWith('.xml')),
    ...ownClasses().flatMap(({ at }) => at?.file ?? []),
  ];
  return files.some((file) => /mapUnderscoreToCamelCase\W+(value\W+)?true/i.test(readFileSync(file, 'latin1')));
}

/** Works the tables out from the app's mappers, the SQL in its code, and its classes. */
export function inferTables(): InferredTable[] {
  const evidence = gatherEvidence();
  const sketcher = new Sketcher();
  for (const each of evidence) sketcher.study(each);
  const tables = [...sketcher.tables.values()];
  for (const table of tables) {
    const entities = entitiesOf(table);
    table.entities.clear();
    for (const entity of entities) table.entities.add(entity);
  }
  sketcher.guessing = true;
  for (const each of evidence) sketcher.study(each);
  const underscores = mapsUnderscores();
  return tables.map((table) => {
    addProperties(table, underscores);
    if (table.positional) fitPositions(table, table.positional);
    if (table.columns.length === 0) table.column('id');
    const key = keyOf(table, tables);
    return {
      name: table.name,
      isOnlyRead: !table.positional && !table.columns.some(({ inserted }) => inserted),
      columns: table.columns.map((column) => ({ name: column.name, type: sqlTypeOf(column), isKey: column === key })),
    };
  });
}
