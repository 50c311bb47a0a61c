import { ArrayList } from '../../jdk/util/array-list';
import type { Collection } from '../../jdk/util/collection';
import { HashSet } from '../../jdk/util/hash-set';
import type { Type } from '../../reflect/type';
import type { ResultColumn } from '../engine/session';
import type { ResultSet } from '../jdbc/result-set';
import type { Cell } from '../sql/types';
import type { MyBatisConfiguration } from './configuration';
import type { ResultMap } from './model';
import { Page } from './page';
import { type NestedSelect, type RowPlan, RowPlanner } from './row-plans';

/** A property that another query has to fetch. */
export interface Fetch {
  readonly owner: unknown;
  readonly select: NestedSelect;
  readonly parameter: unknown;
}

/** An object that earlier rows have made, with those that they have nested in it. */
interface Made {
  readonly object: unknown;
  readonly children: Map<object, Map<string, Made>>;
}

/** A collection of the kind that a property or a method declares. */
export function collectionOf({ raw }: Type, items: Iterable<unknown>): unknown {
  if (raw.isInstance(items) && !raw.component) return items;
  if (raw.component) return items instanceof Page ? items.toPagedArray() : [...items];
  if (raw.name === 'js.Set') return new Set(items);
  const isConcrete = raw.declaration.kind === 'class' && !raw.declaration.abstract && raw.name !== 'java.lang.Object';
  const collection = (
    isConcrete ? raw.instantiate() : raw.is('java.util.Set') ? new HashSet() : new ArrayList()
  ) as Collection<unknown>;
  for (const item of items) collection.add(item);
  return collection;
}

/** The latest first. */
const planners = new WeakMap<ResultMap, RowPlanner[]>();
const MOST_COLUMN_SETS = 20;

const isAlike = (a: ResultColumn, b: ResultColumn): boolean =>
  a.label === b.label &&
  a.type.kind === b.type.kind &&
  a.type.name === b.type.name &&
  a.type.unsigned === b.type.unsigned &&
  (a.type.length === 1) === (b.type.length === 1);

function plannerFor(configuration: MyBatisConfiguration, map: ResultMap, { data: { columns } }: ResultSet): RowPlanner {
  const known = planners.get(map) ?? [];
  const found = known.find(
    (planner) =>
      planner.columns.length === columns.length &&
      columns.every((each, index) => isAlike(each, planner.columns[index])),
  );
  if (found) return found;
  const isJoined = [map, ...Array.from(map.discriminator?.cases.values() ?? [], (each) => each())].some(
    ({ mappings }) => mappings.some(({ resultMap }) => resultMap),
  );
  const planner = new RowPlanner(configuration, columns, isJoined);
  planners.set(map, [planner, ...known.slice(0, MOST_COLUMN_SETS - 1)]);
  return planner;
}

/** Turns the rows of one result set into objects. */
export class ResultReader {
  readonly fetches: Fetch[] = [];
  readonly #planner: RowPlanner;
  readonly #setsNulls: boolean;
  readonly #keepsEmptyRows: boolean;
  /** The objects being filled, so that a map that names its own parent gets that very object. */
  readonly #ancestors = new Map<ResultMap, unknown>();
  #row: readonly Cell[] = [];

  constructor(
    configuration: MyBatisConfiguration,
    readonly map: ResultMap,
    readonly rs: ResultSet,
  ) {
    this.#planner = plannerFor(configuration, map, rs);
    this.#setsNulls = configuration.settings.callSettersOnNulls === 'true';
    this.#keepsEmptyRows = configuration.settings.returnInstanceForEmptyRow === 'true';
  }

  readAll(offset = 0, limit = Infinity): ArrayList<unknown> {
    const results = new ArrayList<unknown>();
    const seen = new Map<string, Made>();
    for (this.rs.absolute(offset); results.size() < limit && this.rs.next();) {
      this.#row = this.rs.data.rows[this.rs.getRow() - 1];
      const made = this.#read(this.map, '', this.#planner.joined ? seen : undefined);
      if (made !== undefined) results.add(made);
    }
    return results;
  }

  #discriminated(map: ResultMap, prefix: string): ResultMap {
    for (const passed = new Set<ResultMap>(); map.discriminator && !passed.has(map);) {
      passed.add(map);
      const value = this.#row[this.#planner.indexOf(map.discriminator.column, prefix)];
      map = map.discriminator.cases.get(String(value))?.() ?? map;
    }
    return map;
  }

  /** Gives the row's object, null when it holds nothing, or `undefined` when `seen` has the object already. */
  #read(declared: ResultMap, prefix: string, seen: Map<string, Made> | undefined): unknown {
    const map = declared.discriminator ? this.#discriminated(declared, prefix) : declared;
    const plan = this.#planner.plan(map, prefix);
    const cells = seen && plan.identity.map((index) => this.#row[index]);
    const key = cells?.some((cell) => cell !== null) ? cells.map(String).join('\0') : undefined;
    const earlier = key === undefined ? undefined : seen!.get(key);
    if (earlier) return void this.#nest(map, plan, earlier);
    const { object, found } = this.#create(plan);
    if (!seen) return found || this.#keepsEmptyRows ? object : null;
    const made = { object, children: new Map() };
    if (!this.#nest(map, plan, made) && !found && !this.#keepsEmptyRows) return null;
    if (key !== undefined) seen.set(key, made);
    return object;
  }

  #create(plan: RowPlan): { object: unknown; found: boolean } {
    const [row, rs] = [this.#row, this.rs];
    if (plan.scalar) return { object: plan.scalar(row, rs), found: true };
    const args = plan.args.map((read) => read(row, rs));
    const object = plan.create(args);
    let found = args.some((arg) => arg !== null);
    for (const { read, set, type } of plan.assignments) {
      const value = read(row, rs);
      found ||= value !== null;
      if (value !== null || (this.#setsNulls && type.name.includes('.'))) set(object, value);
    }
    for (const select of plan.selects) {
      const parameter = select.parameter(row, rs);
      found ||= parameter !== null;
      if (parameter !== null) this.fetches.push({ owner: object, select, parameter });
    }
    return { object, found };
  }

  /** Whether the row added anything. */
  #nest(map: ResultMap, { nested }: RowPlan, { object, children }: Made): boolean {
    let found = false;
    this.#ancestors.set(map, object);
    for (const each of nested) {
      if (each.many && each.get(object) === null) each.set(object, collectionOf(each.type, []));
      if (each.witnesses.length > 0 && each.witnesses.every((index) => (this.#row[index] ?? null) === null)) continue;
      const isFirstRow = !children.has(each);
      if (isFirstRow) children.set(each, new Map());
      const isCircular = !each.prefix && this.#ancestors.has(each.map);
      const child = isCircular
        ? isFirstRow
          ? this.#ancestors.get(each.map)
          : null
        : this.#read(each.map, each.prefix, children.get(each));
      if (child === null || child === undefined) continue;
      found ||= !isCircular;
      const collection = each.many ? (each.get(object) as Collection<unknown> | unknown[]) : undefined;
      if (!collection) each.set(object, child);
      else if (Array.isArray(collection)) collection.push(child);
      else collection.add(child);
    }
    this.#ancestors.delete(map);
    return found;
  }
}
