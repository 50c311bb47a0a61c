import { text } from '../../jdk/lang/objects';
import type { Collection } from '../../jdk/util/collection';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';
import { Optional } from '../../jdk/util/optional';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import type { Convert } from './api';
import { isPrimitive, STRING, wrapperOf } from './scalars';

const COLLECTION = 'java.util.Collection';
const MAP = 'java.util.Map';

/** The type of the elements of an array or collection, Java's or JavaScript's. */
export function elementType(type: Type): Type | undefined {
  if (type.raw.component) return type.args[0] ?? Type.of(type.raw.component);
  const element = type.name === 'js.Set' ? type.arg(0) : type.as(COLLECTION)?.arg(0);
  return element && objectType(element);
}

/** The types of the keys and values of a map or a `Record`. */
export function entryTypes(type: Type): [key: Type, value: Type] | undefined {
  if (type.name === 'js.Object' && type.raw.fields.length === 0) return [Type.of(STRING), objectType(type.arg(0))];
  const map = type.name === 'js.Map' ? type : type.as(MAP);
  return map && [objectType(map.arg(0)), objectType(map.arg(1))];
}

/** `List<int>` is a list of `Integer`. */
const objectType = (type: Type): Type => (isPrimitive(type.raw) ? Type.of(wrapperOf(type.raw)) : type);

export const isSequence = (type: Class): boolean =>
  type.component !== undefined || type.name === 'js.Set' || type.is(COLLECTION);

/** What stands in for an interface, most specific first. */
const IMPLEMENTATIONS = [
  ['java.util.SortedSet', 'java.util.TreeSet'],
  ['java.util.List', 'java.util.ArrayList'],
  ['java.util.Queue', 'java.util.LinkedList'],
  [COLLECTION, 'java.util.LinkedHashSet'],
  ['java.util.SortedMap', 'java.util.TreeMap'],
  ['org.springframework.util.MultiValueMap', 'org.springframework.util.LinkedMultiValueMap'],
  [MAP, 'java.util.LinkedHashMap'],
];

function instantiate(type: Class): unknown {
  const isAbstract = type.declaration.abstract || type.declaration.kind === 'interface';
  return (isAbstract ? Class.forName(IMPLEMENTATIONS.find(([name]) => type.is(name))![1]) : type).instantiate();
}

export function sequenceOf(type: Class, elements: unknown[]): unknown {
  if (type.name === 'byte[]') return Int8Array.from(elements as number[]);
  if (type.component) return elements;
  if (type.name === 'js.Set') return new Set(elements);
  const collection = instantiate(type) as Collection<unknown>;
  for (const element of elements) collection.add(element);
  return collection;
}

export function mapOf(type: Class, entries: (readonly [unknown, unknown])[]): unknown {
  if (type.name === 'js.Map') return new Map(entries);
  if (type.name === 'js.Object') return Object.fromEntries(entries);
  const map = instantiate(type) as JavaMap<unknown, unknown>;
  for (const [key, value] of entries) map.put(key, value);
  return map;
}

export const splitAtCommas = (written: string): string[] =>
  written === '' ? [] : written.split(',').map((part) => part.trim());

/**
 * Conversions to, from and between collections, arrays and maps. `converter` gives those of the elements.
 * A conversion service `splits` text at commas and takes the first of several values; the property editors do neither.
 */
export function containerConverter(
  from: Class,
  to: Type,
  converter: (to: Type) => Convert,
  splits: boolean,
): Convert | undefined {
  const isText = from.name === STRING;
  if (to.name === 'java.util.Optional') {
    const convert = converter(objectType(to.arg(0)));
    return from.is(to.raw) ? (value) => value : (value, locale) => Optional.ofNullable(convert(value, locale));
  }
  if (isText && !splits && to.name === 'byte[]') return (value) => new Int8Array(Buffer.from(value as string));
  if (isText && !splits && to.name === 'char[]') return (value) => (value as string).split('');

  const element = elementType(to);
  if (element) {
    const convert = converter(element);
    const isSplit = isText && (splits || to.raw.component?.enumConstants !== undefined);
    return (value, locale) => {
      const given = isSequence(from) ? [...elementsOf(value)!] : isSplit ? splitAtCommas(value as string) : [value];
      const converted = given.map((each) => convert(each, locale));
      const isUnchanged = converted.every((each, index) => each === given[index]);
      return isUnchanged && to.raw.isInstance(value) ? value : sequenceOf(to.raw, converted);
    };
  }

  const [key, entry] =
    (from.is(MAP) || from.name === 'js.Map' || from.name === 'js.Object' ? entryTypes(to) : undefined)?.map(
      converter,
    ) ?? [];
  if (key) {
    return (value, locale) => {
      const given = [...entriesOf(value)!];
      const converted = given.map(([name, each]) => [key(name, locale), entry(each, locale)] as const);
      const isUnchanged = converted.every(
        ([name, each], index) => name === given[index][0] && each === given[index][1],
      );
      return isUnchanged && to.raw.isInstance(value) ? value : mapOf(to.raw, converted);
    };
  }

  if (!isSequence(from) || from.is(to.raw) || !(splits || from.component)) return undefined;
  const convert = converter(to);
  return (value, locale) => {
    const given = [...elementsOf(value)!];
    if (given.length === 1 || (splits && to.name !== STRING)) return convert(given[0] ?? null, locale);
    return to.name === STRING
      ? given.map((each) => text(convert(each, locale))).join(',')
      : convert(given.join(','), locale);
  };
}
