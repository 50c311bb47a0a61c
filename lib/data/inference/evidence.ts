import { readFileSync } from 'node:fs';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import type { Method } from '../../reflect/members';
import type { Type } from '../../reflect/type';
import { SourceFile } from '../../source/source-file';
import { readXml, type XmlElement } from '../../source/xml';
import { parse } from '../sql/parse';
import type { Statement } from '../sql/syntax';
import { tokenize } from '../sql/tokens';

/** A column that a result map or a `getString("…")` names. */
export interface NamedColumn {
  readonly column: string;
  readonly property?: string;
  readonly javaType?: string;
  readonly jdbcType?: string;
  readonly isId?: boolean;
  /** The class that it is read into. */
  readonly owner?: Class;
}

/** A statement of the project, and what stands round it. */
export interface Evidence {
  readonly statement: Statement;
  /** What each `?` was: the inside of a `#{}`, or nothing. */
  readonly parameters: readonly (string | undefined)[];
  /** The class of its rows, or of the object that it writes. */
  readonly entity?: Class;
  readonly method?: Method;
  readonly columns: readonly NamedColumn[];
  readonly keyProperty?: string;
}

export const ownClasses = (): Class[] =>
  Array.from(classPath()?.declarations.keys() ?? [], (name) => Class.forName(name));

function classNamed(written = ''): Class | undefined {
  const name = written.trim();
  const declarations = classPath()?.declarations;
  const suffix = `.${name.toLowerCase()}`;
  const found = declarations?.has(name)
    ? name
    : name && [...(declarations?.keys() ?? [])].find((other) => `.${other}`.toLowerCase().endsWith(suffix));
  return found ? Class.forName(found) : undefined;
}

const entityIn = (type: Type | undefined): Class | undefined =>
  [type, ...(type?.args ?? [])].find((each) => each?.raw.isOwn)?.raw;

const CLAUSES = new Set(['where', 'and', 'or', 'group', 'order', 'having', 'limit', 'on', ',']);

/** Statements are often put together at run time, so as much is read as makes sense from the start. */
function read(text: string): Pick<Evidence, 'statement' | 'parameters'> | undefined {
  const parameters: (string | undefined)[] = [];
  const sql = text
    .replace(/\$\{[^}]*\}/g, '1')
    .replace(/#\{([^}]*)\}|(?<=[\s=(,]):([a-z]\w*)|\?/gi, (_, inside?: string, named?: string) => {
      parameters.push(inside ?? named);
      return '?';
    });
  const tokens = tokenize(sql);
  const ends = tokens.flatMap(({ key, kind }, index) => (kind === 'end' || CLAUSES.has(key) ? [index] : []));
  for (const end of ends.reverse().slice(0, 100)) {
    try {
      return { statement: parse(sql, 'mysql', tokens.slice(0, end)), parameters };
    } catch {
      // A shorter part may do.
    }
  }
  return undefined;
}

/** The SQL of an element with every `<if>` taken, and the `branch`th way through each `<choose>`. */
function flatten(element: XmlElement, fragments: ReadonlyMap<string, XmlElement>, branch: number, depth = 0): string {
  const inner = (each: XmlElement | undefined): string =>
    each && depth < 20 ? flatten(each, fragments, branch, depth + 1) : '';
  const attribute = (name: string): string => element.attribute(name) ?? '';
  if (element.name === 'selectKey') return '';
  if (element.name === 'choose') return inner(element.children[branch] ?? element.children[0]);
  if (element.name === 'include') {
    const fragment = fragments.get(`${element.source.path}:${attribute('refid')}`) ?? fragments.get(attribute('refid'));
    return element.children.reduce(
      (sql, each) => sql.replaceAll(`\${${each.attribute('name')}}`, each.attribute('value') ?? ''),
      inner(fragment),
    );
  }
  const sql = element.content.map((item) => (typeof item === 'string' ? item : inner(item))).join(' ');
  if (element.name === 'foreach') return `${attribute('open')} ${sql} ${attribute('close')}`;
  if (!['where', 'set', 'trim'].includes(element.name)) return sql;
  const trimmed = sql.trim().replace(/^(and\b|or\b|,)|(\band|\bor|,)$/gi, '');
  return trimmed && `${element.name === 'trim' ? attribute('prefix') : element.name} ${trimmed} ${attribute('suffix')}`;
}

function columnsOf(
  map: XmlElement | undefined,
  maps: ReadonlyMap<string, XmlElement>,
  owner: Class | undefined,
): NamedColumn[] {
  if (!map) return [];
  const base = maps.get(`${map.source.path}:${map.attribute('extends')}`);
  return [...(base === map ? [] : (base?.children ?? [])), ...map.children].flatMap((child): NamedColumn[] => {
    const [column, property] = [child.attribute('column'), child.attribute('property')];
    if (child.children.length > 0)
      return columnsOf(child, maps, classNamed(child.attribute('ofType') ?? child.attribute('javaType')));
    if (!column || !/^\w+$/.test(column)) return [];
    return [
      child.attribute('select')
        ? { column, owner }
        : { column, property, owner, jdbcType: child.attribute('jdbcType'), isId: child.name === 'id' },
    ];
  });
}

export function mapperFiles(): XmlElement[] {
  const files = [...(classPath()?.resources.values() ?? [])].filter(
    (file) => file.endsWith('.xml') && /<mapper\s+namespace/.test(readFileSync(file, 'latin1')),
  );
  return files.map(readXml).filter(({ name }) => name === 'mapper');
}

function* fromMappers(): Generator<Evidence> {
  const elements = mapperFiles().flatMap(({ children }) => children);
  const byId = (name: string): Map<string, XmlElement> =>
    new Map(
      elements
        .filter((each) => each.name === name)
        .flatMap((each) =>
          [`${each.source.path}:`, `${each.parent!.attribute('namespace')}.`].map((scope) => [
            scope + each.attribute('id'),
            each,
          ]),
        ),
    );
  const [fragments, maps] = [byId('sql'), byId('resultMap')];
  for (const element of elements.filter(({ name }) => ['select', 'insert', 'update', 'delete'].includes(name))) {
    const method = classNamed(element.parent!.attribute('namespace'))?.methods.find(
      ({ name }) => name === element.attribute('id'),
    );
    const map =
      maps.get(`${element.source.path}:${element.attribute('resultMap')}`) ??
      maps.get(element.attribute('resultMap') ?? '');
    const entity =
      element.name === 'select'
        ? classNamed(map?.attribute('type') ?? element.attribute('resultType'))
        : (classNamed(element.attribute('parameterType')) ?? entityIn(method?.parameters[0]?.type));
    const keyProperty = (element.child('selectKey') ?? element).attribute('keyProperty');
    for (const sql of new Set([0, 1, 2, 3].map((branch) => flatten(element, fragments, branch)))) {
      const found = read(sql);
      if (found) yield { ...found, entity, method, keyProperty, columns: columnsOf(map, maps, entity) };
    }
  }
}

const LEXEME = /\/\/.*|\/\*[^]*?\*\/|"""([^]*?)"""|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`([^`]*)`/g;
const STARTS_SQL = /^\s*(select\s[^]*\bfrom\b|(insert|replace)\s+into\b|update\s[^]*\bset\b|delete\s+from\b)/i;

/** The strings of a source file, each joined with those that `+` or an annotation's array puts after it. */
function stringsOf({ text }: SourceFile): { sql: string; start: number }[] {
  const strings: { sql: string; start: number; inArray: boolean }[] = [];
  let [end, gap] = [0, ''];
  for (const match of text.matchAll(LEXEME)) {
    gap += text.slice(end, match.index);
    end = match.index + match[0].length;
    const content = match
      .slice(1)
      .find((group) => group !== undefined)
      ?.replace(/\\(.)/g, (_, letter: string) => ('nrt'.includes(letter) ? ' ' : letter));
    if (content === undefined) continue;
    const last = strings.at(-1);
    const between = /^\s*\+\s*(?:([^;]*?)\s*\+\s*)?$/.exec(gap);
    const constant =
      between?.[1] &&
      /^\w+$/.test(between[1]) &&
      new RegExp(`\\b${between[1]}\\s*=\\s*["']([^"'\\n]*)["']\\s*;`).exec(text)?.[1];
    if (last && between) last.sql += (between[1] ? constant || '1' : '') + content;
    else if (last?.inArray && gap.trim() === ',') last.sql += ` ${content}`;
    else strings.push({ sql: content, start: match.index, inArray: /@\w+\s*\((value\s*=)?\s*[{[]\s*$/.test(gap) });
    gap = '';
  }
  return strings;
}

const GETTERS: Record<string, string> = {
  Int: 'int',
  Long: 'long',
  Double: 'double',
  Float: 'float',
  Boolean: 'boolean',
  String: 'java.lang.String',
  BigDecimal: 'java.math.BigDecimal',
  Date: 'java.sql.Date',
  Timestamp: 'java.util.Date',
};

function* fromCode(): Generator<Evidence> {
  const classes = ownClasses();
  for (const file of new Set(classes.flatMap(({ at }) => at?.file ?? []))) {
    const source = SourceFile.read(file);
    const methods = classes
      .filter(({ at }) => at?.file === file)
      .flatMap((type) => type.methods.filter(({ at }) => at?.file === file))
      .sort((a, b) => a.at!.line - b.at!.line);
    const strings = stringsOf(source)
      .map(({ sql, start }) => ({
        start,
        sql: sql.replace(/<(where|set)>/g, ' $1 ').replace(/<\/?[a-z]+( [^>]*)?>/g, ' '),
      }))
      .filter(({ sql }) => STARTS_SQL.test(sql));
    for (const [index, { sql, start }] of strings.entries()) {
      const found = read(sql);
      if (!found) continue;
      const { line } = source.at(start);
      const isAnnotation = /@\w+\s*\([\s{[]*(value\s*=[\s{]*)?$/.test(
        source.text.slice(Math.max(0, start - 40), start),
      );
      const method = isAnnotation
        ? methods.find(({ at }) => at!.line >= line)
        : methods.findLast(({ at }) => at!.line <= line);
      const entity = entityIn(found.statement.kind === 'select' ? method?.returns : method?.parameters[0]?.type);
      const following = source.text.slice(start, strings[index + 1]?.start);
      const columns: NamedColumn[] = [
        ...Array.from(
          following.matchAll(/\b(?:rs|res\w*|rset|set)\.get(\w+)\(["'](\w+)["']\)/g),
          ([, kind, column]) => ({ column, owner: entity, javaType: GETTERS[kind] }),
        ),
        ...Array.from(following.matchAll(/@Result\(([^)]*)/g), ([, inside]) => ({
          column: /column\s*[=:]\s*["'](\w+)/.exec(inside)?.[1] ?? '',
          property: inside.includes('select') ? undefined : /property\s*[=:]\s*["'](\w+)/.exec(inside)?.[1],
          owner: entity,
        })).filter(({ column }) => column),
      ];
      yield { ...found, entity, method, columns, keyProperty: /keyProperty\s*[=:]\s*["'](\w+)/.exec(following)?.[1] };
    }
  }
}

/** Every statement in the app's mappers and code. No class is loaded for it. */
export const gatherEvidence = (): Evidence[] => [...fromMappers(), ...fromCode()];
