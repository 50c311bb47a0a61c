import { HashMap } from '../../jdk/util/hash-map';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { explain } from '../../source/diagnostic';
import { didYouMean } from '../../source/suggest';
import type { ResultColumn } from '../engine/session';
import type { ResultSet } from '../jdbc/result-set';
import { readerFor } from '../jdbc/values';
import { badMapper } from '../problems';
import type { Cell } from '../sql/types';
import type { MyBatisConfiguration } from './configuration';
import { ExecutorException, ReflectionException } from './exceptions';
import { holdsMany } from './mapper-annotations';
import type { ResultMap, ResultMapping } from './model';
import { readMember, type Slot, slotsOf, stepsOf, writeMember } from './properties';
import { makeHandler } from './type-handlers';

/** `rs` stands on the same row, for the type handlers that want a result set. */
export type ColumnReader = (row: readonly Cell[], rs: ResultSet) => unknown;

export interface Target {
  readonly type: Type;
  readonly set: (object: unknown, value: unknown) => void;
}

export interface NestedSelect extends Target {
  readonly statement: string;
  /** Gives null when there is nothing to look for. */
  readonly parameter: ColumnReader;
}

export interface NestedMap extends Target {
  readonly map: ResultMap;
  readonly prefix: string;
  readonly many: boolean;
  readonly get: (object: unknown) => unknown;
  /** When there are any, one of these columns must hold a value. */
  readonly witnesses: readonly number[];
}

/** How one result map reads the rows of one set of columns. */
export interface RowPlan {
  /** For a result that is a single column. */
  readonly scalar?: ColumnReader;
  readonly args: readonly ColumnReader[];
  readonly create: (args: unknown[]) => unknown;
  readonly assignments: readonly (Target & { readonly read: ColumnReader })[];
  readonly selects: readonly NestedSelect[];
  readonly nested: readonly NestedMap[];
  /** The columns that tell one object from another. */
  readonly identity: readonly number[];
}

const OBJECT = (): Type => Type.of('java.lang.Object');
const isMapClass = (type: Class): boolean =>
  type.is('java.util.Map') || type.name === 'js.Map' || (type.name === 'js.Object' && type.fields.length === 0);

function instantiate(type: Class): unknown {
  if (type.name === 'js.Map') return new Map();
  return type.name === 'java.util.Map' ? new HashMap() : type.instantiate();
}

export class RowPlanner {
  readonly #plans = new Map<ResultMap, Map<string, RowPlan>>();
  readonly #labels: readonly string[];

  /** `joined` says that the statement's result map has nested ones, which turns automatic mapping off. */
  constructor(
    readonly configuration: MyBatisConfiguration,
    readonly columns: readonly ResultColumn[],
    readonly joined: boolean,
  ) {
    this.#labels = columns.map(({ label }) => label.toLowerCase());
  }

  /** Of two columns with one label, the first. */
  indexOf(column: string | undefined, prefix = ''): number {
    return column === undefined ? -1 : this.#labels.indexOf((prefix + column).toLowerCase());
  }

  plan(map: ResultMap, prefix: string): RowPlan {
    const plans = this.#plans.get(map) ?? this.#plans.set(map, new Map()).get(map)!;
    return plans.get(prefix) ?? plans.set(prefix, this.#make(map, prefix)).get(prefix)!;
  }

  #reader(index: number, type: Class, { typeHandler, jdbcType }: ResultMapping = {}): ColumnReader | undefined {
    const { label, type: sqlType } = this.columns[index];
    const handler = typeHandler ? makeHandler(typeHandler, type) : this.configuration.handlerFor(type);
    if (handler) return (_, rs) => handler.getResult(rs, label) ?? null;
    const read = readerFor(type.name);
    const dayOnly = jdbcType === 'DATE' && type.name === 'java.util.Date' && sqlType.kind !== 'date';
    if (dayOnly) return (row, rs) => row[index] && read!(String(row[index]).slice(0, 10), { kind: 'date' }, rs.options);
    return read && ((row, rs) => (row[index] === null ? null : read(row[index], sqlType, rs.options)));
  }

  #requiredReader(index: number, type: Class, mapping: ResultMapping): ColumnReader {
    const reader = this.#reader(index, type, mapping);
    if (reader) return reader;
    throw badMapper(`a column cannot become a ${type.simpleName}`, {
      at: mapping.at,
      help: 'use <association> or <collection>, or name a typeHandler',
    });
  }

  /** Objects on the way to a nested property are made as needed. */
  #target(owner: Class, path: string, find: (type: Class, name: string) => Slot | undefined): Target | undefined {
    if (isMapClass(owner)) return { type: OBJECT(), set: (object, value) => writeMember(object, path, value) };
    const [name, ...rest] = stepsOf(path);
    const slot = find(owner, name);
    if (!slot?.set || rest.length === 0) return slot?.set && { type: slot.type, set: slot.set };
    const inner = this.#target(slot.type.raw, rest.join('.'), find);
    const holderIn = (object: unknown): unknown => {
      if (slot.get!(object) === null) slot.set!(object, instantiate(slot.type.raw));
      return slot.get!(object);
    };
    return inner && { type: inner.type, set: (object, value) => inner.set(holderIn(object), value) };
  }

  #mapped({ type }: ResultMap, { property = '', at }: ResultMapping): Target {
    const target = this.#target(type, property, (owner, name) => slotsOf(owner).get(name));
    if (target) return target;
    const message = `There is no setter for property named '${property}' in '${type.toString()}'`;
    const names = [...slotsOf(type).keys()];
    throw explain(
      new ReflectionException(message),
      badMapper(message, { at, help: didYouMean(property, names) ?? `it has ${names.join(', ')}` }),
    );
  }

  #make(map: ResultMap, prefix: string): RowPlan {
    const { type, mappings } = map;
    const indexOf = (mapping: ResultMapping): number => this.indexOf(mapping.column, prefix);
    const plain = mappings.filter((mapping) => !mapping.select && !mapping.resultMap && indexOf(mapping) >= 0);
    const identifying = [...map.args, ...mappings].filter(({ isId }) => isId);
    const identity = (identifying.length > 0 ? identifying : [...map.args, ...plain])
      .map(indexOf)
      .filter((index) => index >= 0);
    const none = { args: [], create: () => null, assignments: [], selects: [], nested: [], identity };
    if (this.configuration.isSimple(type)) {
      const index = mappings.length > 0 ? indexOf(mappings[0]) : 0;
      return { ...none, scalar: index < 0 ? () => null : this.#reader(index, type, mappings[0]) };
    }
    const automatic = this.#automatic(map, prefix);
    const explicit = plain
      .filter(({ property }) => property)
      .map((mapping) => {
        const target = this.#mapped(map, mapping);
        const wanted =
          target.type.name === 'java.lang.Object' ? (mapping.javaType ?? target.type.raw) : target.type.raw;
        return { ...target, read: this.#requiredReader(indexOf(mapping), wanted, mapping) };
      });
    return {
      ...this.#construction(map, prefix),
      assignments: [...automatic, ...explicit],
      selects: mappings.filter(({ select }) => select).map((mapping) => this.#select(map, mapping, prefix)),
      nested: mappings.filter(({ resultMap }) => resultMap).map((mapping) => this.#nested(map, mapping, prefix)),
      identity: map.args.length + mappings.length > 0 ? identity : automatic.map(({ index }) => index),
    };
  }

  #automatic(map: ResultMap, prefix: string): (Target & { read: ColumnReader; index: number })[] {
    const { autoMappingBehavior, mapUnderscoreToCamelCase } = this.configuration.settings;
    if (!(map.autoMapping ?? (this.joined ? autoMappingBehavior === 'FULL' : autoMappingBehavior !== 'NONE')))
      return [];
    const mapped = [...map.args, ...map.mappings];
    const taken = new Set(mapped.map(({ column }) => this.indexOf(column, prefix)));
    const find = (owner: Class, name: string): Slot | undefined => {
      const wanted = (mapUnderscoreToCamelCase === 'true' ? name.replaceAll('_', '') : name).toLowerCase();
      const slot = [...slotsOf(owner).values()].findLast((each) => each.name.toLowerCase() === wanted);
      return owner === map.type && mapped.some(({ property }) => property === slot?.name) ? undefined : slot;
    };
    return this.columns.flatMap(({ label }, index) => {
      if (taken.has(index) || this.indexOf(label) !== index || !this.#labels[index].startsWith(prefix.toLowerCase()))
        return [];
      const target = this.#target(map.type, label.slice(prefix.length), find);
      const read = target && this.#reader(index, target.type.raw);
      return read ? [{ ...target, read, index }] : [];
    });
  }

  /** A class with no plain constructor is given the columns in their order. */
  #construction({ type, args, at }: ResultMap, prefix: string): Pick<RowPlan, 'args' | 'create'> {
    const isPlain =
      isMapClass(type) ||
      type.constructors.some(({ parameters }) => parameters.every(({ declaration }) => declaration.optional));
    if (args.length === 0 && isPlain) return { args: [], create: () => instantiate(type) };
    const count = args.length || this.columns.length;
    const sole = args.length === 0 && type.constructors.length === 1 ? type.constructors[0] : undefined;
    const constructor = sole ?? type.constructors.find(({ parameters }) => parameters.length === count);
    const sources = constructor?.parameters.map(
      ({ name, index }) => args.find(({ property }) => property === name) ?? args[index],
    );
    const indexes = sources?.map((arg, index) => (arg ? this.indexOf(arg.column, prefix) : index < count ? index : -1));
    if (!constructor || indexes!.includes(-1)) {
      const message = `No constructor of ${type.name} matches the columns ${this.#labels.join(', ')}`;
      throw explain(
        new ExecutorException(message),
        badMapper(message, { at: at ?? type.at, help: 'give the class a constructor with no parameters' }),
      );
    }
    return {
      args: constructor.parameters.map((parameter, index) =>
        this.#requiredReader(indexes![index], parameter.type.raw, sources![index] ?? { at }),
      ),
      create: (values) => constructor.create(values),
    };
  }

  #select(map: ResultMap, mapping: ResultMapping, prefix: string): NestedSelect {
    const readerOf = (column: string): ColumnReader => {
      const index = this.indexOf(column, prefix);
      return index < 0 ? () => null : this.#reader(index, OBJECT().raw)!;
    };
    const written = mapping.column ?? '';
    const pairs = [...written.matchAll(/(\w+)\s*=\s*(\w+)/g)].map(
      ([, name, column]) => [name, readerOf(column)] as const,
    );
    const composite: ColumnReader = (row, rs) => {
      const values = pairs.map(([name, read]) => [name, read(row, rs)] as const);
      return values.some(([, value]) => value !== null) ? new Map(values) : null;
    };
    const target = this.#mapped(map, mapping);
    const type = target.type.name === 'java.lang.Object' && mapping.javaType ? new Type(mapping.javaType) : target.type;
    return { ...target, type, statement: mapping.select!, parameter: pairs.length > 0 ? composite : readerOf(written) };
  }

  #nested(map: ResultMap, mapping: ResultMapping, outerPrefix: string): NestedMap {
    const target = this.#mapped(map, mapping);
    const type = target.type.name === 'java.lang.Object' && mapping.javaType ? new Type(mapping.javaType) : target.type;
    const prefix = outerPrefix + (mapping.columnPrefix ?? '');
    const prefixed = this.#labels.flatMap((label, index) =>
      prefix && label.startsWith(prefix.toLowerCase()) ? [index] : [],
    );
    return {
      ...target,
      type,
      map: mapping.resultMap!(map.type),
      prefix,
      many: holdsMany(type),
      get: (object) => readMember(object, mapping.property!),
      witnesses:
        mapping.notNullColumns?.map((column) => this.indexOf(column, prefix)) ??
        (prefix && prefixed.length === 0 ? [-1] : prefixed),
    };
  }
}
