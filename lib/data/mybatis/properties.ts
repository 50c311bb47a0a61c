import { boxed } from '../../jdk/lang/boxes';
import { isObjectLiteral } from '../../jdk/lang/objects';
import { HashMap } from '../../jdk/util/hash-map';
import { elementsOf } from '../../jdk/util/interop';
import { JavaMap } from '../../jdk/util/map';
import { Class } from '../../reflect/class';
import { FORBIDDEN_PROPERTIES } from '../../reflect/property';
import type { Type } from '../../reflect/type';
import { explain } from '../../source/diagnostic';
import { didYouMean } from '../../source/suggest';
import { unknownSqlParameter } from '../problems';
import { BindingException, ReflectionException } from './exceptions';

/** A property as MyBatis sees it: by its getter and setter, or else by its field, however private. */
export interface Slot {
  readonly name: string;
  readonly type: Type;
  readonly get?: (bean: unknown) => unknown;
  readonly set?: (bean: unknown, value: unknown) => void;
}

const slots = new WeakMap<Class, ReadonlyMap<string, Slot>>();

export function slotsOf(type: Class): ReadonlyMap<string, Slot> {
  const known = slots.get(type);
  if (known) return known;
  const found = new Map<string, Slot>();
  for (const field of type.fields) {
    if (field.declaration.static || FORBIDDEN_PROPERTIES.has(field.name)) continue;
    found.set(field.name, {
      name: field.name,
      type: field.type,
      get: (bean) => field.read(bean),
      set: (bean, value) => field.write(bean, value),
    });
  }
  for (const [name, property] of type.properties) {
    found.set(name, {
      name,
      type: property.setter?.parameters[0].type ?? property.type,
      get: property.readable ? (bean) => property.get(bean) : found.get(name)?.get,
      set: property.writable ? (bean, value) => property.set(bean, value) : found.get(name)?.set,
    });
  }
  return slots.set(type, found).get(type)!;
}

/**
 * The arguments of a mapper method, by name.
 * @java org.apache.ibatis.binding.MapperMethod$ParamMap
 */
export class ParamMap extends HashMap<string, unknown> {
  /** In order, for those who ask by position, as classes compiled without names must. @internal */
  args: readonly unknown[] = [];

  override get(key: unknown): unknown {
    if (this.containsKey(key)) return super.get(key);
    const position = /^(?:arg)?(\d+)$/.exec(String(key))?.[1];
    if (position && Number(position) < this.args.length) return this.args[Number(position)] ?? null;
    const names = [...this.keySet()];
    const message = `Parameter '${String(key)}' not found. Available parameters are [${names.join(', ')}]`;
    const help =
      didYouMean(String(key), names) ?? `use one of those, or mark the method's parameter @Param("${String(key)}")`;
    throw explain(new BindingException(message), unknownSqlParameter(message, { help }));
  }
}

/** A lone collection or array is known by the names that MyBatis gives it. */
export function wrapCollection(value: unknown, name?: string): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || isMap(value) || !elementsOf(value))
    return value;
  const map = new ParamMap();
  map.args = [value];
  // To a TypeScript programmer an array is a list.
  for (const key of [...(Array.isArray(value) ? ['array'] : []), 'collection', 'list', ...(name ? [name] : [])])
    map.put(key, value);
  return map;
}

export const isMap = (value: unknown): boolean =>
  value instanceof Map || isObjectLiteral(value) || value instanceof JavaMap;

export function missingProperty(type: Class, accessor: 'getter' | 'setter', name: string): Error {
  const names = [...slotsOf(type).keys()];
  const message = `There is no ${accessor} for property named '${name}' in '${type.toString()}'`;
  const help = names.find((other) => other.toLowerCase() === name.toLowerCase().replaceAll('_', ''));
  return explain(
    new ReflectionException(message),
    unknownSqlParameter(message, {
      help: help ? `did you mean "${help}"?` : (didYouMean(name, names) ?? `it has ${names.join(', ')}`),
    }),
  );
}

export function readMember(target: unknown, name: string): unknown {
  if (isObjectLiteral(target)) return Object.hasOwn(target, name) ? (target[name] ?? null) : null;
  if (isMap(target)) return (target as Map<string, unknown>).get(name) ?? null;
  if (/^\d+$/.test(name) && elementsOf(target)) return [...elementsOf(target)!][Number(name)] ?? null;
  const slot = slotsOf(Class.ofValue(target)).get(name);
  if (!slot?.get) throw missingProperty(Class.ofValue(target), 'getter', name);
  return boxed(slot.get(target), slot.type.name);
}

export function writeMember(target: unknown, name: string, value: unknown): void {
  if (target instanceof Map) target.set(name, value);
  else if (isObjectLiteral(target))
    Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
  else if (isMap(target)) (target as JavaMap<string, unknown>).put(name, value);
  else {
    const slot = slotsOf(Class.ofValue(target)).get(name);
    if (!slot?.set) throw missingProperty(Class.ofValue(target), 'setter', name);
    slot.set(target, value);
  }
}

/** The steps of `a.b[0].c`. */
export const stepsOf = (path: string): string[] => path.match(/[^.[\]\s]+/g) ?? [];

export function readPath(root: unknown, steps: readonly string[]): unknown {
  return steps.reduce((value, step) => (value === null || value === undefined ? null : readMember(value, step)), root);
}
