import { compile, type Expression, type Scope } from '../../expression/expression';
import { OGNL, ognlBoolean } from '../../expression/ognl';
import { RuntimeException } from '../../jdk/lang/exceptions';
import { text as textOf } from '../../jdk/lang/objects';
import { toThrowable } from '../../jdk/lang/throwable';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { Class } from '../../reflect/class';
import { diagnosticOf, explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import type { XmlElement } from '../../source/xml';
import { badMapper } from '../problems';
import type { MyBatisConfiguration } from './configuration';
import { BuilderException } from './exceptions';
import type { BoundSql, BoundValue, SqlSource } from './model';
import { isMap, readMember, readPath, stepsOf } from './properties';
import { makeHandler } from './type-handlers';

/** One building of a statement: the names that are in reach, and the values of the `#{}` so far. */
class Building implements Scope {
  readonly names = new Map<string, unknown>();
  readonly values: BoundValue[] = [];

  constructor(
    readonly configuration: MyBatisConfiguration,
    readonly parameter: unknown,
  ) {}

  /** A lone number or text answers to any name. */
  get isSimple(): boolean {
    const { parameter } = this;
    return (
      parameter === null ||
      typeof parameter !== 'object' ||
      (!isMap(parameter) && this.configuration.isSimple(Class.ofValue(parameter)))
    );
  }

  lookup(name: string): unknown {
    if (this.names.has(name)) return this.names.get(name);
    if (name === '_databaseId') return this.configuration.databaseId ?? null;
    return name === '_parameter' || this.isSimple ? this.parameter : readMember(this.parameter, name);
  }

  read([first, ...rest]: readonly string[]): unknown {
    return this.isSimple && !this.names.has(first) ? this.parameter : readPath(this.lookup(first), rest);
  }
}

type Part = (building: Building) => string;

/** Where a piece of SQL is being read. */
export interface Reading {
  readonly configuration: MyBatisConfiguration;
  readonly namespace: string;
  /** What `${}` stands for before any parameter is known. */
  readonly variables: ReadonlyMap<string, string>;
  /** The place to blame, for text that is not in an XML file. */
  readonly at?: Position;
  readonly including?: readonly XmlElement[];
  /** Gathers the names that `#{}` use, and those that the statement gives a value itself. */
  readonly names?: { readonly used: Set<string>; readonly given: Set<string> };
}

export const substitute = (text: string, variables: ReadonlyMap<string, string>): string =>
  text.replace(/\$\{([^}]*)\}/g, (whole, name: string) => variables.get(name) ?? whole);

export function sqlSource(content: XmlElement | string, outer: Reading): SqlSource {
  const [used, given] = [new Set<string>(), new Set(['_parameter', '_databaseId'])];
  const reading = { ...outer, names: { used, given } };
  const part = typeof content === 'string' ? textPart(content, reading, reading.at) : contentOf(content, reading);
  const build = (parameter: unknown): BoundSql => {
    const building = new Building(reading.configuration, parameter ?? null);
    return { sql: part(building).trim(), values: building.values, parameter };
  };
  return Object.assign(build, { names: [...used].filter((name) => !given.has(name)) });
}

function contentOf(element: XmlElement, reading: Reading): Part {
  const parts = element.content
    .filter((item) => (typeof item === 'string' ? item.trim() : item.name !== 'selectKey'))
    .map((item) =>
      typeof item === 'string' ? textPart(item, reading, reading.at ?? element.at) : ELEMENTS[item.name](item, reading),
    );
  return parts.length === 1 ? parts[0] : (building) => parts.reduce((sql, part) => `${sql} ${part(building)}`, '');
}

/** What the expression's own code threw passes through, as in OGNL. */
function expression(source: string, at: Position | undefined): Expression {
  const evaluate = compile(OGNL, source, { at });
  return (scope) => {
    try {
      return evaluate(scope);
    } catch (error) {
      const { cause } = error as Error;
      if (cause instanceof RuntimeException) throw explain(cause, diagnosticOf(error)!);
      throw new BuilderException(`Error evaluating expression '${source}'`, toThrowable(error));
    }
  };
}

/** `${}` is pasted in first, so what it gives may hold a `#{}`. */
function textPart(written: string, reading: Reading, at: Position | undefined): Part {
  const pieces = substitute(written, reading.variables).split(/\$\{([^}]*)\}/);
  if (pieces.length === 1) return boundPart(pieces[0], reading, at);
  const parts = pieces.map((piece, index): Part => {
    if (index % 2 === 0) return () => piece;
    const evaluate = expression(piece, at);
    return (building) => textOf(evaluate(building) ?? '');
  });
  return (building) =>
    boundPart(parts.map((part) => part(building)).join(''), { ...reading, names: undefined }, at)(building);
}

function boundPart(text: string, { configuration, names }: Reading, at: Position | undefined): Part {
  const marks: ((building: Building) => BoundValue)[] = [];
  const sql = text.replace(/#\{([^}]*)\}/g, (_, inside: string) => {
    const [head, ...rest] = inside.split(',');
    const [path, oldStyleType] = head.split(':');
    const options = new Map(rest.map((option) => option.split('=').map((each) => each.trim()) as [string, string]));
    const steps = stepsOf(path);
    const [property, jdbcType] = [path.trim(), options.get('jdbcType') ?? oldStyleType?.trim()];
    const mode = options.get('mode');
    const named = options.has('typeHandler') ? configuration.resolveType(options.get('typeHandler')!, at) : undefined;
    if (steps.length === 0) throw badMapper('a #{} names nothing', { at, help: 'write the name of a parameter in it' });
    names?.used.add(steps[0]);
    const read = (building: Building): BoundValue => {
      const value = mode === 'OUT' ? null : building.read(steps);
      if (mode && mode !== 'IN') return { value, property, jdbcType, isOut: true };
      if (value === null || (typeof value !== 'object' && !named && !configuration.handlesPrimitives))
        return { value, property, jdbcType };
      const type = Class.ofValue(value);
      return { value, property, jdbcType, handler: named ? makeHandler(named, type) : configuration.handlerFor(type) };
    };
    const reread = (parameter: unknown): BoundValue => read(new Building(configuration, parameter));
    marks.push((building) =>
      configuration.plugins && !building.names.has(steps[0]) ? { ...read(building), reread } : read(building),
    );
    return '?';
  });
  return (building) => {
    for (const mark of marks) building.values.push(mark(building));
    return sql;
  };
}

function attribute(element: XmlElement, name: string, { variables }: Reading): string {
  return substitute(element.attribute(name) ?? '', variables);
}

function expressionIn(element: XmlElement, name: string, reading: Reading): Expression {
  const { column, ...rest } = element.attributeAt(name);
  return expression(
    substitute(element.requiredAttribute(name), reading.variables),
    reading.at ?? { ...rest, column: column + name.length + 2 },
  );
}

function trimmed(
  content: Part,
  prefix: string,
  suffix: string,
  leading: readonly string[],
  trailing: readonly string[],
): Part {
  return (building) => {
    const sql = content(building).trim();
    if (!sql) return '';
    const head = leading.find((word) => sql.slice(0, word.length).toUpperCase() === word) ?? '';
    const tail =
      trailing.map((word) => word.trim()).find((word) => sql.slice(-word.length).toUpperCase() === word) ?? '';
    return `${prefix} ${sql.slice(head.trim().length, sql.length - tail.length)} ${suffix}`;
  };
}

const CONNECTIVES = ['AND', 'OR'].flatMap((word) => [' ', '\n', '\r', '\t'].map((space) => word + space));

function choice(branches: readonly XmlElement[], reading: Reading): Part {
  const tests = branches.map((branch) =>
    branch.name === 'otherwise' ? () => true : expressionIn(branch, 'test', reading),
  );
  const parts = branches.map((branch) => contentOf(branch, reading));
  return (building) => parts[tests.findIndex((test) => ognlBoolean(test(building)))]?.(building) ?? '';
}

function forEach(element: XmlElement, reading: Reading): Part {
  const collection = expressionIn(element, 'collection', reading);
  const content = contentOf(element, reading);
  const [item, index, open, close, separator] = ['item', 'index', 'open', 'close', 'separator'].map((name) =>
    attribute(element, name, reading),
  );
  reading.names?.given.add(item).add(index);
  return (building) => {
    const value = collection(building);
    if (value === null && element.attribute('nullable') === 'true') return '';
    const elements = value === null || isMap(value) ? undefined : elementsOf(value);
    const pairs = elements ? [...elements].entries() : value === null ? undefined : entriesOf(value);
    if (!pairs) {
      const message = `The expression '${element.attribute('collection')}' evaluated to ${value === null ? 'a null value' : 'something that is not iterable'}.`;
      throw explain(
        new BuilderException(message),
        badMapper(message, { at: reading.at ?? element.at, help: 'guard the <foreach> with an <if>' }),
      );
    }
    const { names } = building;
    const hidden = [item, index].filter((name) => names.has(name)).map((name) => [name, names.get(name)] as const);
    const pieces = Array.from(pairs, ([key, each]) => {
      names.set(index, key).set(item, each ?? null);
      return content(building);
    });
    for (const name of [item, index]) names.delete(name);
    for (const [name, outer] of hidden) names.set(name, outer);
    return pieces.length === 0
      ? ''
      : `${open} ${pieces.filter((piece) => piece.trim()).join(` ${separator} `)} ${close}`;
  };
}

function include(element: XmlElement, reading: Reading): Part {
  const { configuration, namespace, variables, including = [] } = reading;
  const fragment = configuration.fragments.get(
    substitute(element.requiredAttribute('refid'), variables),
    namespace,
    reading.at ?? element.attributeAt('refid'),
  );
  if (including.includes(fragment))
    throw badMapper('this fragment includes itself', { at: element.at, help: 'remove the <include>' });
  const own = element.children.map(
    (property) => [property.requiredAttribute('name'), attribute(property, 'value', reading)] as const,
  );
  const home = fragment.parent!.requiredAttribute('namespace');
  return contentOf(fragment, {
    names: reading.names,
    configuration,
    namespace: home,
    variables: new Map([...variables, ...own]),
    including: [...including, fragment],
  });
}

const ELEMENTS: Record<string, (element: XmlElement, reading: Reading) => Part> = {
  if: (element, reading) => choice([element], reading),
  choose: (element, reading) => choice(element.children, reading),
  where: (element, reading) => trimmed(contentOf(element, reading), 'WHERE', '', CONNECTIVES, []),
  set: (element, reading) => trimmed(contentOf(element, reading), 'SET', '', [','], [',']),
  trim: (element, reading) => {
    const words = (name: string): string[] =>
      attribute(element, name, reading)
        .toUpperCase()
        .split('|')
        .filter((word) => word.trim());
    const [prefix, suffix] = ['prefix', 'suffix'].map((name) => attribute(element, name, reading));
    return trimmed(contentOf(element, reading), prefix, suffix, words('prefixOverrides'), words('suffixOverrides'));
  },
  foreach: forEach,
  bind: (element, reading) => {
    const [name, value] = [element.requiredAttribute('name'), expressionIn(element, 'value', reading)];
    reading.names?.given.add(name);
    return (building) => (building.names.set(name, value(building)), '');
  },
  include,
};
