import { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import { bufferOf } from '../../source/charsets';
import { Enum } from '../../jdk/lang/enum';
import { doubleText, floatText } from '../../jdk/lang/numbers';
import { compare, isObjectLiteral, text } from '../../jdk/lang/objects';
import { unwrapped } from '../../jdk/operators/wrappers';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { asJavaType } from './accessors';
import { DECIMAL_MARK } from './parser';
import type { Quote } from './text';
import { textForm } from './text-types';

/** Writes a value that is not null. `key` is the name or the index that it stands under. */
export type Writer = (value: unknown, key?: string | number) => string;

export interface WriteStyle {
  readonly quote: Quote;
  readonly omitsEntry?: (value: unknown) => boolean;
  readonly sortsKeys?: boolean;
  readonly plainDecimals?: boolean;
  /** For text that is parsed again at once, so that a `BigDecimal` stays one. */
  readonly marksDecimals?: boolean;
}

type Scalars = Partial<Record<'String' | 'Boolean' | 'Integer' | 'Long' | 'Double', Writer>>;

const [MOST_LABELS_KEPT, LONGEST_LABEL_KEPT] = [2000, 40];
const BOXES: Readonly<Record<string, string>> = {
  int: 'Integer',
  long: 'Long',
  short: 'Short',
  byte: 'Byte',
  boolean: 'Boolean',
  double: 'Double',
  float: 'Float',
  char: 'Character',
};
export const boxOf = (type: Class): Class =>
  Object.hasOwn(BOXES, type.name) ? Class.forName(`java.lang.${BOXES[type.name]}`) : type;

export const isMapClass = (type: Class): boolean => type.is('java.util.Map') || type.is('js.Map');
export const isListClass = (type: Class): boolean =>
  type.component !== undefined || type.is('java.util.Collection') || type.is('js.Set');

/** The elements of a collection, or the values of a map. */
export function contentOf(type: Type): Type {
  if (isMapClass(type.raw)) return (asJavaType(type.as('java.util.Map')) ?? type).arg(1);
  return (asJavaType(type.as('java.util.Collection')) ?? type).arg(0);
}

/**
 * Prepares one function for each class that it meets. A library says how it sees beans, dates and enums; the rest is the
 * same for all. A `Hint` is what an annotation says about one property, such as a date pattern.
 */
export abstract class JsonWriters<Hint = never> {
  readonly quote: Quote;
  readonly #byPrototype = new WeakMap<object, Writer>();
  #ownScalars?: Scalars;
  /** Names repeat, and looking one up is quicker than checking it for escapes. */
  readonly #labels = new Map<string, string>();

  constructor(private readonly style: WriteStyle) {
    this.quote = style.quote;
  }

  /** The library's own way with a class, which comes first. */
  protected abstract special(type: Class, hint?: Hint): Writer | undefined;
  protected abstract bean(type: Class): Writer;
  protected abstract nonFinite(value: number): string;

  /** A map's key that is no string, as JSON. */
  protected key(key: unknown): string {
    return this.quote(key instanceof Enum ? Enum.nameOf(key) : text(key));
  }

  /** A chance to wrap the writer of a bean, a map or a collection. */
  protected around(write: Writer, _type: Class): Writer {
    return write;
  }

  /** Writes anything, by what it is at run time. */
  readonly any: Writer = (value, key) => {
    if (typeof value === 'object') {
      if (value === null) return 'null';
      const prototype = (Object.getPrototypeOf(value) as object | null) ?? Object.prototype;
      return (this.#byPrototype.get(prototype) ?? this.#prepare(prototype, value))(value, key);
    }
    const own = (this.#ownScalars ??= this.#findOwnScalars());
    if (typeof value === 'string') return own.String ? own.String(value) : this.quote(value);
    if (typeof value === 'boolean') return own.Boolean ? own.Boolean(value) : value ? 'true' : 'false';
    if (typeof value === 'number' && (value | 0) === value) return own.Integer ? own.Integer(value) : `${value}`;
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return own.Long ? own.Long(value) : `${value}`;
    return typeof value === 'number' ? own.Double!(value) : 'null';
  };

  /** The writer that treats text, booleans and small whole numbers in the plain way, so that its work can be inlined. */
  get plainWriter(): Writer | undefined {
    const own = (this.#ownScalars ??= this.#findOwnScalars());
    return own.String || own.Boolean || own.Integer ? undefined : this.any;
  }

  /** The declared type tells what a value cannot: that 1 is a `double` or a `Long`. The writer takes null too. */
  of(type: Type, hint?: Hint): Writer {
    const { raw } = type;
    if (raw.name === 'char[]') return (chars) => this.any((chars as string[] | null)?.join(''));
    if (raw.name !== 'byte[]' && (isListClass(raw) || isMapClass(raw)) && !raw.isOwn) {
      const content = this.of(contentOf(type), hint);
      if (content === this.any) return content;
      const write = this.around(isMapClass(raw) ? this.mapWriter(content) : this.listWriter(content), raw);
      return (value, key) => (typeof value === 'object' && value !== null ? write(value, key) : this.any(value));
    }
    const write = this.#scalar(raw, hint) ?? (hint === undefined ? undefined : this.special(raw, hint));
    return write ? (value, key) => (value === null || value === undefined ? 'null' : write(value, key)) : this.any;
  }

  #scalar(type: Class, hint?: Hint): Writer | undefined {
    const box = boxOf(type);
    if (type.name === 'js.number')
      return (value) => (typeof value === 'number' ? JSON.stringify(value) : this.any(value));
    if (box.name === 'java.lang.Long' || box.name === 'java.lang.Character') return this.special(box, hint);
    if (!/^java\.lang\.(Double|Float)$/.test(box.name))
      return type === box || hint === undefined ? undefined : this.special(box, hint);
    const print = box.simpleName === 'Float' ? floatText : doubleText;
    return (
      this.special(box, hint) ??
      ((value) => (Number.isFinite(Number(value)) ? print(Number(value)) : this.nonFinite(Number(value))))
    );
  }

  #findOwnScalars(): Scalars {
    const names = ['String', 'Boolean', 'Integer', 'Long'];
    const own = Object.fromEntries(names.map((name) => [name, this.special(Class.forName(`java.lang.${name}`))]));
    return { ...own, Double: this.#scalar(Class.forName('double')) };
  }

  #prepare(prototype: object, value: object): Writer {
    if (unwrapped(value) !== value) return (wrapper) => this.any(unwrapped(wrapper));
    const write = this.forClass(
      ArrayBuffer.isView(value) && value.byteLength === (value as Int8Array).length
        ? Class.forName('byte[]')
        : Class.ofValue(value),
      value,
    );
    this.#byPrototype.set(prototype, write);
    return write;
  }

  /** For the values whose class is exactly `type`. */
  protected forClass(type: Class, sample?: object): Writer {
    const { quote, style } = this;
    const own = this.#scalar(type) ?? this.special(type);
    if (own) return own;
    if (type.name === 'byte[]') return (value) => `"${bufferOf(value as Int8Array).toString('base64')}"`;
    if (type.is('java.math.BigDecimal')) {
      const mark = style.marksDecimals ? DECIMAL_MARK : '';
      return (value) =>
        (style.plainDecimals ? (value as { toPlainString(): string }).toPlainString() : String(value)) + mark;
    }
    if (type.is('java.lang.Number') || type.is('java.util.concurrent.atomic.AtomicBoolean')) return String;
    const form = textForm(type);
    if (form) return (value) => quote(form(value));
    if (type.is('java.util.Map$Entry')) {
      const write = this.mapWriter(this.any);
      return (entry) =>
        write(new Map([[(entry as { getKey(): unknown }).getKey(), (entry as { getValue(): unknown }).getValue()]]));
    }
    if (isMapClass(type)) return this.around(this.mapWriter(this.any), type);
    if (isListClass(type) || (!type.isOwn && elementsOf(sample))) return this.around(this.listWriter(this.any), type);
    // An object literal, or an instance of a class that came with no declaration, as those of an npm package do.
    const isUndeclared = !type.declaration.module && type.name !== 'java.lang.Object';
    const hasOwnForm =
      type.isOwn && !type.at!.file.endsWith('.java') && type.methods.some(({ name }) => name === 'toJSON');
    if (isUndeclared || hasOwnForm) return this.around(this.#literalWriter(), type);
    return this.around(this.bean(type), type);
  }

  listWriter(element: Writer): Writer {
    return (list) => {
      let written = '[';
      let index = 0;
      for (const value of elementsOf(list) ?? [])
        written += index === 0 ? element(value, index++) : `,${element(value, index++)}`;
      return `${written}]`;
    };
  }

  mapWriter(write: Writer): Writer {
    const { omitsEntry, sortsKeys } = this.style;
    const append = (written: string, key: unknown, value: unknown): string => {
      if (value === undefined || typeof value === 'function' || omitsEntry?.(value)) return written;
      return written + (written === '' ? '{' : ',') + this.#label(key) + write(value, key as string);
    };
    return (map) => {
      let written = '';
      if (!sortsKeys && isObjectLiteral(map))
        for (const key of Object.keys(map)) written = append(written, key, map[key]);
      else {
        const entries = entriesOf(map) ?? [];
        for (const [key, value] of sortsKeys ? [...entries].sort(([a], [b]) => compare(a, b)) : entries)
          written = append(written, key, value);
      }
      return written === '' ? '{}' : `${written}}`;
    };
  }

  #label(key: unknown): string {
    if (typeof key !== 'string') return `${this.key(key)}:`;
    let label = this.#labels.get(key);
    if (label !== undefined) return label;
    if (this.#labels.size >= MOST_LABELS_KEPT) this.#labels.clear();
    label = `${this.quote(key)}:`;
    if (key.length <= LONGEST_LABEL_KEPT) this.#labels.set(key, label);
    return label;
  }

  #literalWriter(): Writer {
    const write = this.mapWriter(this.any);
    return (value, key) => {
      const literal = value as { toJSON?: unknown };
      if (typeof literal.toJSON === 'function') return this.any(literal.toJSON(), key);
      return write(isObjectLiteral(literal) ? literal : { ...(value as object) });
    };
  }
}
