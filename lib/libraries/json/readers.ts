import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { Type } from '../../reflect/type';
import { bytesOf } from '../../jdk/io/bytes';
import { Exception } from '../../jdk/lang/exceptions';
import { ArrayList } from '../../jdk/util/array-list';
import type { Collection } from '../../jdk/util/collection';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import type { JavaMap } from '../../jdk/util/map';
import { type BeanPlan, beanReader } from './bean-reader';
import { JsonFailure } from './failure';
import { type Json, JsonNumber } from './parser';
import { COERCIONS, misfit, naturalNumber, scalarText, ZEROS } from './scalars';
import { textFactory } from './text-types';
import { boxOf, contentOf, isListClass, isMapClass } from './writers';

export type Reader = (json: Json) => unknown;

/** What stands in for a collection interface. */
const IMPLEMENTATIONS = [
  'ArrayList',
  'HashSet',
  'TreeSet',
  'LinkedList',
  'LinkedHashMap',
  'TreeMap',
  'concurrent.ConcurrentHashMap',
];
const OBJECT = 'java.lang.Object';

const ids = new WeakMap<Class, number>();
let lastId = 0;

/** Names will not do, since all object types that are written in place have the same one. */
function keyOf({ raw, args }: Type): string {
  if (!ids.has(raw)) ids.set(raw, ++lastId);
  return `${ids.get(raw)}<${args.map(keyOf).join()}>`;
}

/** As `JSON.parse` gives it, except that a long whole number stays exact and no member is called `__proto__`. */
function plainValue(json: Json): unknown {
  if (Array.isArray(json)) return json.map(plainValue);
  if (json instanceof Map) return objectOf(json, plainValue);
  if (!(json instanceof JsonNumber)) return json;
  return json.isWhole && !Number.isSafeInteger(Number(json.text)) ? BigInt(json.text) : Number(json.text);
}

function objectOf(members: Map<string, Json>, read: Reader): object {
  const object: Record<string, unknown> = {};
  for (const [name, value] of members) if (name !== '__proto__') object[name] = readAt(read, value, name);
  return object;
}

function readAt(read: Reader, json: Json, key: string | number): unknown {
  try {
    return read(json);
  } catch (error) {
    throw JsonFailure.within(error, typeof key === 'number' ? `[${key}]` : `.${key}`);
  }
}

/** Runs a library's own parser on a value, and makes its complaint ours. */
export function parsed<T>(json: Json, type: string, parse: () => T, help?: string): T {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Exception) throw misfit(json, type, (error as Error).message, help);
    throw error;
  }
}

/** Prepares one function for each type that is read. The type alone decides what is made: JSON never names a class. */
export abstract class JsonReaders<Hint = never> {
  /** By app, since the default settings outlive a reload and `List<Book>` must not keep `Book` alive. */
  readonly #prepared = new WeakMap<object, Map<string, Reader>>();

  /** The library's own way with a type, which comes first. It is not given null. */
  protected abstract special(type: Type, hint?: Hint): Reader | undefined;
  protected abstract plan(type: Type): BeanPlan;
  protected abstract untypedNumber(json: number | JsonNumber): unknown;

  /** What to make of a value that is no array where one is wanted. */
  protected elements(json: Json, type: Type): Json[] {
    throw misfit(json, type.toString());
  }

  protected whenNull(type: Type): unknown {
    return ZEROS.get(type.name) ?? null;
  }

  /** `plain` reads an untyped value into JavaScript's objects and arrays, as suits a TypeScript interface. */
  of(type: Type, hint?: Hint, plain = false): Reader {
    if (hint !== undefined) return this.#prepare(type, hint, plain);
    const app = classPath() ?? this;
    const known = this.#prepared.get(app) ?? this.#prepared.set(app, new Map()).get(app)!;
    const key = keyOf(type) + plain;
    // A type may contain itself, so its reader is made on first use.
    let read: Reader | undefined;
    if (!known.has(key)) known.set(key, (json) => (read ??= this.#prepare(type, hint, plain))(json));
    return known.get(key)!;
  }

  #prepare(type: Type, hint: Hint | undefined, plain: boolean): Reader {
    const read = this.special(type, hint) ?? this.standard(type, hint, plain);
    const zero = ZEROS.get(type.name) ?? null;
    return (json) => (json === null ? this.whenNull(type) : (read(json) ?? zero));
  }

  /** Without what the library or the app has to say about the type itself. */
  standard(type: Type, hint?: Hint, plain = false): Reader {
    const { raw, name } = type;
    const coerce = COERCIONS.get(name) ?? COERCIONS.get(boxOf(raw).name);
    if (coerce) return (json) => coerce(json, name);
    // TypeScript's `any` is an `Object` with an argument.
    if (name === OBJECT || name === 'java.io.Serializable')
      return plain || type.args.length > 0 ? plainValue : (json) => this.untyped(json);
    if (name === 'java.lang.Number')
      return (json) =>
        naturalNumber(
          typeof json === 'number'
            ? json
            : new JsonNumber(String(COERCIONS.get('java.math.BigDecimal')!(json, name) ?? 0)),
          false,
        );
    if (name === 'byte[]' || name === 'js.Buffer') return this.#bytesReader(name);
    if (isListClass(raw) || isMapClass(raw))
      return this.containerReader(type, this.of(contentOf(type), hint, plain || name.startsWith('js.')));
    if (name === 'js.Object' && raw.fields.length === 0) {
      const read = this.of(type.arg(0), hint, true);
      return (json) => (type.args.length === 0 ? plainValue(json) : objectOf(membersOf(json, type), read));
    }
    const fromText = textFactory(raw);
    if (fromText) return (json) => (json === '' ? null : parsed(json, name, () => fromText(scalarText(json, name))));
    let read: Reader | undefined;
    return (json) => (read ??= beanReader(type, this.plan(type)))(json);
  }

  untyped(json: Json): unknown {
    if (typeof json === 'number' || json instanceof JsonNumber) return this.untypedNumber(json);
    if (Array.isArray(json)) return this.newList(json.map((element) => this.untyped(element)));
    if (!(json instanceof Map)) return json;
    const map = this.newMap();
    for (const [name, value] of json) map.put(name, this.untyped(value));
    return map;
  }

  protected newMap(): JavaMap<unknown, unknown> {
    return new LinkedHashMap();
  }

  protected newList(elements: unknown[]): unknown {
    return ArrayList.over(elements);
  }

  protected implementationOf(type: Class): Class {
    const { kind, abstract } = type.declaration;
    if (kind !== 'interface' && !abstract) return type;
    const found = IMPLEMENTATIONS.map((name) => Class.find(`java.util.${name}`)).find((candidate) =>
      candidate?.is(type),
    );
    if (found) return found;
    throw new JsonFailure('definition', `Cannot construct instance of \`${type.name}\`: it is abstract`, {
      at: type.at,
      help: 'declare a List, a Set or a Map',
    });
  }

  #bytesReader(name: string): Reader {
    const byte = this.of(Type.of('byte'));
    return (json) => {
      if (!Array.isArray(json) && (typeof json !== 'string' || !/^[A-Za-z\d+/\s]*={0,2}$/.test(json)))
        throw misfit(json, name, 'not Base64');
      const buffer = typeof json === 'string' ? Buffer.from(json, 'base64') : Buffer.from(json.map(byte) as number[]);
      return name === 'js.Buffer' ? buffer : bytesOf(buffer);
    };
  }

  protected containerReader(type: Type, content: Reader): Reader {
    return isMapClass(type.raw) ? this.#mapReader(type, content) : this.#listReader(type, content);
  }

  #listReader(type: Type, element: Reader): Reader {
    const made = type.raw.component ? undefined : this.implementationOf(type.raw);
    return (json) => {
      const values = (Array.isArray(json) ? json : this.elements(json, type)).map((each, index) =>
        readAt(element, each, index),
      );
      if (!made || made.name === 'js.Set') return made ? new Set(values) : values;
      if (made.name === 'java.util.ArrayList') return ArrayList.over(values);
      const collection = made.instantiate() as Collection<unknown>;
      for (const value of values) collection.add(value);
      return collection;
    };
  }

  #mapReader(type: Type, value: Reader): Reader {
    const made = this.implementationOf(type.raw);
    const key = this.of((type.as('java.util.Map') ?? type).arg(0));
    return (json) => {
      const map =
        made.name === 'js.Map' ? new Map<unknown, unknown>() : (made.instantiate() as JavaMap<unknown, unknown>);
      for (const [name, member] of membersOf(json, type)) {
        const entry = [readAt(key, name, name), readAt(value, member, name)] as const;
        if (map instanceof Map) map.set(...entry);
        else map.put(...entry);
      }
      return map;
    };
  }
}

export function membersOf(json: Json, type: Type): Map<string, Json> {
  if (json instanceof Map) return json;
  throw misfit(json, type.toString());
}

/** Reads a constant by the name that `nameOf` gives it. A TypeScript enum is also found by its value. */
export function enumReader(
  type: Class,
  namesOf: (name: string, constant: unknown) => string[],
  otherwise: Reader,
): Reader {
  const byName = new Map<Json, unknown>();
  const isErased = type.declaration.kind === 'enum';
  for (const [ordinal, [name, constant]] of [...type.enumConstants!].entries()) {
    for (const key of [...namesOf(name, constant), isErased ? (constant as Json) : ordinal]) byName.set(key, constant);
  }
  return (json) =>
    byName.get(json) ??
    (typeof json === 'string' && /^\d+$/.test(json) ? byName.get(Number(json)) : undefined) ??
    otherwise(json);
}
