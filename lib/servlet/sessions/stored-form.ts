import { Enum } from '../../jdk/lang/enum';
import { text } from '../../jdk/lang/objects';
import { Collection } from '../../jdk/util/collection';
import { JavaMap } from '../../jdk/util/map';
import { Class } from '../../reflect/class';
import { unstorableAttribute } from '../problems';

/** An object: its class's name, what its library base class holds, and its own fields. */
type Entry = [type: string, content: unknown, fields?: [string, Slot][]];

/** A JSON primitive, `[index]` of an entry, or `[kind, digits]` for a number that JSON lacks. */
type Slot = string | number | boolean | null | [index: number] | [kind: 'long' | 'number', digits: string];

/** Immutable classes that are kept as their text, with the static method that reads it, or else the constructor. */
const TEXTUAL: readonly (readonly [RegExp, string?])[] = [
  [/^java\.lang\.(Double|Float)$/, 'valueOf'],
  [/^java\.(math\.Big|lang\.StringBu|io\.File$|net\.UR[IL]$)/],
  [/^java\.time\.(Local|Zoned|Offset|Instant|Duration|Period|Year)/, 'parse'],
  [/^java\.time\.Zone/, 'of'],
  [/^java\.util\.UUID$/, 'fromString'],
  [/^java\.util\.Locale$/, 'forLanguageTag'],
  [/^java\.util\.concurrent\.atomic\.Atomic(Integer|Long)$/],
];
const SCRIPT_TYPES = { Array, Object, Map, Set, Date, Int8Array, Buffer };
const CONTAINERS = /^java\.util\.(concurrent\.\w+|\w*(List|Set|Map|Deque|Queue)|Vector|Stack|Hashtable|Properties)$/;

const textualRule = (name: string): (typeof TEXTUAL)[number] | undefined => TEXTUAL.find(([names]) => names.test(name));

const refuse = (what: string): Error =>
  unstorableAttribute(`${what} cannot be kept outside this process`, {
    help: 'keep plain data in the session: beans, collections, text, numbers and dates',
  });

const holdsSecrets = new WeakMap<object, boolean>();

/** Whether a class between the value's and `base` has `#private` fields, which no copy can reach. */
function hasPrivateState(value: object, base?: Class): boolean {
  for (
    let type = value.constructor;
    type !== base?.jsClass && type.name;
    type = Object.getPrototypeOf(type) as Function
  ) {
    if (!holdsSecrets.has(type)) holdsSecrets.set(type, /this\.#/.test(Function.prototype.toString.call(type)));
    if (holdsSecrets.get(type)) return true;
  }
  return false;
}

/** The JDK class that keeps a value's elements or its time, and whose constructor has to run. */
const baseOf = (type: Class): Class | undefined =>
  [...type.ancestors.values()].find(
    ({ name, declaration }) =>
      !declaration.abstract && (CONTAINERS.test(name) || /^java\.(util|sql)\.(Date|Time|Timestamp)$/.test(name)),
  );

/** A graph of objects as JSON. Shared objects and cycles stay as they are. */
export function toStoredForm(root: unknown): string {
  const indexes = new Map<object, number>();
  const slot = (value: unknown): Slot => {
    if (typeof value === 'bigint') return ['long', `${value}`];
    if (typeof value === 'number' && !Number.isFinite(value)) return ['number', `${value}`];
    if (typeof value === 'function' || typeof value === 'symbol') throw refuse(`a ${typeof value}`);
    if (typeof value !== 'object' || value === null) return (value ?? null) as Slot;
    return [indexes.get(value) ?? indexes.set(value, indexes.size).size - 1];
  };
  const contentOf = (value: object): unknown => {
    if (value instanceof Date) return slot(value.getTime());
    if (value instanceof Int8Array || value instanceof Buffer) return Buffer.from(value).toString('base64');
    if (value instanceof Map || value instanceof JavaMap)
      return [...(value as Iterable<unknown[]>)].flatMap((pair) => pair.map(slot));
    return Array.isArray(value) || value instanceof Set || value instanceof Collection
      ? [...(value as Iterable<unknown>)].map(slot)
      : null;
  };
  const fieldsOf = (value: object, except: readonly string[] = []): [string, Slot][] =>
    Object.entries(value)
      .filter(([key]) => !except.includes(key))
      .map(([key, field]) => [key, slot(field)]);
  const entry = (value: object): Entry => {
    const maker: unknown = (Object.getPrototypeOf(value) as object | null)?.constructor ?? Object;
    const [scriptType] = Object.entries(SCRIPT_TYPES).find(([, type]) => type === maker) ?? [];
    if (scriptType) return [scriptType, contentOf(value), scriptType === 'Object' ? fieldsOf(value) : []];
    if (value instanceof Enum) return [value.getDeclaringClass().name, value.name()];
    const type = Class.ofValue(value);
    if (textualRule(type.name))
      return [type.name, type.name === 'java.util.Locale' ? text(value).replaceAll('_', '-') : text(value)];
    const content = contentOf(value);
    const base = baseOf(type);
    if ((value as { comparator?(): unknown }).comparator?.() && !type.isOwn)
      throw refuse('a collection with a comparator');
    // Views and unmodifiable collections come back as plain ones, in the same order.
    if (content && !base && !type.isOwn)
      return [
        `java.util.${value instanceof JavaMap ? 'LinkedHashMap' : type.is('java.util.Set') ? 'LinkedHashSet' : 'ArrayList'}`,
        content,
      ];
    if (!Class.find(type.name) || type.declaration.internal || hasPrivateState(value, base))
      throw refuse(`a ${type.name}`);
    const transient = type.fields
      .filter(({ declaration }) => declaration.tags?.includes('transient'))
      .map(({ declaration }) => declaration.key);
    return [type.name, content, fieldsOf(value, [...transient, ...Object.keys(base?.instantiate() ?? {})])];
  };
  const first = slot(root);
  const entries: Entry[] = [];
  for (const value of indexes.keys()) entries.push(entry(value));
  return JSON.stringify([first, ...entries]);
}

function blankOf([name, content]: Entry): unknown {
  if (name === 'Int8Array') return new Int8Array(Buffer.from(content as string, 'base64'));
  if (name === 'Buffer') return Buffer.from(content as string, 'base64');
  if (Object.hasOwn(SCRIPT_TYPES, name)) return Reflect.construct(SCRIPT_TYPES[name as 'Object'], []);
  // Only the app's classes and the catalogue's have names, so nothing else can be made.
  const type = Class.find(name);
  if (!type?.jsClass || type.declaration.internal) throw refuse(`a ${name}, which is no longer a class of the app,`);
  if (type.is('java.lang.Enum')) return type.enumConstants!.get(content as string) ?? null;
  const [rule, reader] = textualRule(name) ?? [];
  if (reader) return (Reflect.get(type.jsClass, reader) as Function).call(type.jsClass, content);
  if (rule) return type.instantiate(name.includes('Atomic') ? Number(content) : content);
  // As in Java, none of the app's constructors runs.
  return Reflect.construct(baseOf(type)?.jsClass ?? Object, [], type.jsClass);
}

export function fromStoredForm(stored: string): unknown {
  const [first, ...entries] = JSON.parse(stored) as [Slot, ...Entry[]];
  const objects = entries.map(blankOf);
  const read = (slot: Slot): unknown => {
    if (!Array.isArray(slot)) return slot;
    return slot.length === 1 ? objects[slot[0]] : slot[0] === 'long' ? BigInt(slot[1]) : Number(slot[1]);
  };
  entries.forEach(([, content, fields = []], index) => {
    const object = objects[index];
    for (const [key, slot] of fields)
      Object.defineProperty(object, key, { value: read(slot), writable: true, enumerable: true, configurable: true });
    if (object instanceof Date) object.setTime(read(content as Slot) as number);
    if (Array.isArray(object)) for (const slot of content as Slot[]) object.push(read(slot));
  });
  // Collections hash their elements, so they are filled last, and the inner ones first.
  for (let index = entries.length - 1; index >= 0; index--) {
    const [object, [, content]] = [objects[index], entries[index]];
    if (!Array.isArray(content) || Array.isArray(object) || object instanceof Date) continue;
    const items = (content as Slot[]).map(read);
    if (object instanceof Set || object instanceof Collection) for (const item of items) object.add(item);
    for (let i = 0; i < items.length; i += 2) {
      if (object instanceof Map) object.set(items[i], items[i + 1]);
      else if (object instanceof JavaMap) object.put(items[i], items[i + 1]);
    }
  }
  return read(first);
}

/** After a reload, makes attributes objects of the app's new classes. One that cannot be copied stays as it is. */
export function renewAttributes(attributes: Map<string, unknown>): void {
  for (const [name, value] of attributes) {
    try {
      attributes.set(name, fromStoredForm(toStoredForm(value)));
    } catch {
      // Still better than a lost login.
    }
  }
}
