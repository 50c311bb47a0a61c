// Objects are written in a format of beanery's own: enough for deep copies and for files that the app reads back.
import type { int } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { arrayClasses, Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import type { Field } from '../../reflect/members';
import { explain } from '../../source/diagnostic';
import { unsupported } from '../../source/problems';
import type { Enum } from '../lang/enum';
import { classOf } from '../lang/objects';
import { zeroOf } from '../lang/reflect-array';
import { Collection } from '../util/collection';
import { JavaMap } from '../util/map';
import { bytesOf } from './bytes';
import { DataInputStream, DataOutputStream } from './data-streams';
import { InvalidClassException, NotSerializableException, StreamCorruptedException } from './exceptions';
import { serialFormOf } from './serial-forms';
import type { InputStream, OutputStream } from './streams';

const MAGIC = 0x6265616e;
const JAVAS_MAGIC = 0xaced0005 | 0;

type Primitive = string | number | bigint | boolean | null;
/** What each value starts with. */
type Head = [kind: 'json' | 'number' | 'bigint' | 'seen' | 'bytes' | 'array' | 'object', detail: Primitive];

const isSerializable = (type: Class): boolean => type.is('java.io.Serializable');
const instanceFields = (type: Class): Field[] =>
  type.getDeclaredFields().filter(({ declaration }) => !declaration.static);
const savedFields = (type: Class): Field[] =>
  instanceFields(type).filter(({ declaration }) => !declaration.tags?.includes('transient'));
const lineOf = (type?: Class): Class[] => (type ? [...lineOf(type.superclass), type] : []);
/** The app's classes whose fields are saved, a superclass first. */
const levelsOf = (type: Class): Class[] => lineOf(type).filter((level) => level.isOwn && isSerializable(level));
const hookOf = (level: Class, name: string) => level.getDeclaredMethods().find((method) => method.name === name);

/** Runs a class's own `writeObject` or `readObject`, which a subclass's would otherwise hide. False if it has none. */
function runHook(level: Class, name: string, value: object, stream: object): boolean {
  const key = hookOf(level, name)?.declaration.key;
  if (key) now(() => Reflect.apply(Reflect.get(level.jsClass!.prototype as object, key) as Function, value, [stream]));
  return key !== undefined;
}

/** The JDK's private collections come back as ordinary ones. */
function nameFor(value: object): string {
  const type = classOf(value);
  if (!type.declaration.internal && !type.is('java.util.EnumSet') && !type.is('java.util.EnumMap')) return type.name;
  return `java.util.${value instanceof JavaMap ? 'LinkedHashMap' : type.is('java.util.Set') ? 'LinkedHashSet' : 'ArrayList'}`;
}

/** @java java.io.ObjectOutputStream */
export class ObjectOutputStream extends DataOutputStream {
  readonly #seen = new Map<object, int>();
  #writeFields?: () => void;

  constructor(out: OutputStream) {
    super(out);
    this.writeInt(MAGIC);
  }

  #head(...head: Head): void {
    const encoded = Buffer.from(JSON.stringify(head));
    this.writeInt(encoded.length);
    this.write(encoded);
  }

  #all(values: unknown[]): void {
    this.writeInt(values.length);
    for (const value of values) this.writeObject(value);
  }

  writeObject(value: unknown): void {
    if (typeof value === 'bigint') return this.#head('bigint', String(value));
    if (typeof value === 'number') return this.#head('number', Object.is(value, -0) ? '-0' : String(value));
    if (!(value instanceof Object)) return this.#head('json', (value ?? null) as Primitive);
    if (this.#seen.has(value)) return this.#head('seen', this.#seen.get(value)!);
    this.#seen.set(value, this.#seen.size);
    if (value instanceof Int8Array) return this.#head('bytes', Buffer.from(value).toString('base64'));
    if (!Array.isArray(value)) return this.#instance(value);
    this.#head('array', arrayClasses.get(value)?.name ?? null);
    this.#all(value);
  }

  #instance(value: object): void {
    const actual = classOf(value);
    const type = actual.is('java.lang.Enum') ? (value as Enum).getDeclaringClass() : actual;
    const form = serialFormOf(type);
    const isContainer = value instanceof Collection || value instanceof JavaMap;
    if (!form && !isSerializable(type)) throw new NotSerializableException(type.getName());
    const base = lineOf(type).findLast((level) => !level.isOwn);
    if (!form && !isContainer && base && !type.isRecord()) {
      throw explain(
        new NotSerializableException(type.getName()),
        unsupported(`beanery cannot serialize a ${base.name}`, {
          at: callerPosition(),
          help: 'make its field transient',
        }),
      );
    }
    this.#head('object', form ? type.name : nameFor(value));
    if (form) return this.writeObject(form.apart(value as never));
    if (isContainer) this.writeObject((value as { comparator?(): unknown }).comparator?.());
    for (const level of levelsOf(type)) {
      const outer = this.#writeFields;
      this.#writeFields = () => this.#all(savedFields(level).map((field) => field.read(value)));
      if (!runHook(level, 'writeObject', value, this)) this.defaultWriteObject();
      this.#writeFields = outer;
    }
    if (isContainer) this.#all(value instanceof JavaMap ? [...value].flat() : [...value]);
  }

  defaultWriteObject(): void {
    this.#writeFields!();
  }
}

/** It makes only values, collections and the app's `Serializable` classes. @java java.io.ObjectInputStream */
export class ObjectInputStream extends DataInputStream {
  readonly #seen: unknown[] = [];
  #readFields?: () => void;

  constructor(source: InputStream) {
    super(source);
    const magic = this.readInt();
    if (magic === MAGIC) return;
    const failure = new StreamCorruptedException(
      `invalid stream header: ${(magic >>> 0).toString(16).toUpperCase().padStart(8, '0')}`,
    );
    if (magic !== JAVAS_MAGIC) throw failure;
    throw explain(
      failure,
      unsupported('beanery cannot read objects that a JVM has serialized', {
        at: callerPosition(),
        help: 'let the app write the file again, or exchange the data as JSON',
      }),
    );
  }

  #all(into: unknown[] = []): unknown[] {
    for (let left = this.readInt(); left > 0; left--) into.push(this.readObject());
    return into;
  }

  readObject(): unknown {
    const [kind, detail] = JSON.parse(Buffer.from(this.readNBytes(this.readInt())).toString()) as Head;
    if (kind === 'json') return detail;
    if (kind === 'number' || kind === 'bigint') return (kind === 'number' ? Number : BigInt)(detail as string);
    if (kind === 'seen') return this.#seen[detail as int];
    const index = this.#seen.push(null) - 1;
    // An object is known before its parts are read, since they may refer to it.
    const known = <T>(value: T): T => (this.#seen[index] = value);
    if (kind === 'bytes') return known(bytesOf(Buffer.from(detail as string, 'base64')).slice());
    if (kind === 'object') return known(this.#instance(Class.forName(detail as string), known));
    const array = this.#all(known([]));
    if (detail !== null) arrayClasses.set(array, Class.forName(detail as string));
    return array;
  }

  #instance(type: Class, known: (value: object) => object): unknown {
    const form = serialFormOf(type);
    if (form) return form.anew(this.readObject() as never, type);
    const isContainer = type.is('java.util.Collection') || type.is('java.util.Map');
    if (!isSerializable(type) || !(isContainer || type.isOwn)) {
      throw new InvalidClassException(`${type.name}; class invalid for deserialization`);
    }
    const order = isContainer ? this.readObject() : null;
    const levels = levelsOf(type);
    // Only the constructor of the nearest class that is not saved is run.
    const unsaved = levels.length > 0 ? levels[0].superclass : type;
    const value = known(Reflect.construct(unsaved?.jsClass ?? Object, order ? [order] : [], type.jsClass) as object);
    for (const level of levels) {
      for (const field of instanceFields(level)) field.write(value, zeroOf(field.getType()));
      const outer = this.#readFields;
      this.#readFields = () => this.#all().forEach((saved, index) => savedFields(level)[index]?.write(value, saved));
      if (!runHook(level, 'readObject', value, this)) this.defaultReadObject();
      this.#readFields = outer;
    }
    const contents = isContainer ? this.#all() : [];
    if (value instanceof Collection) value.addAll(contents);
    if (value instanceof JavaMap)
      for (let at = 0; at < contents.length; at += 2) value.put(contents[at], contents[at + 1]);
    const resolve = hookOf(type, 'readResolve');
    return resolve ? now(() => resolve.call(value, [])) : value;
  }

  defaultReadObject(): void {
    this.#readFields!();
  }
}
