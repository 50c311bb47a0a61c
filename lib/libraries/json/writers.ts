import type { JsClass } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import { bufferOf } from '../../source/charsets';
import { Enum } from '../../jdk/lang/enum';
import { doubleText, floatText } from '../../jdk/lang/numbers';
import { compare, text } from '../../jdk/lang/objects';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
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
  if (isMapClass(type.raw)) return (type.as('java.util.Map') ?? type).arg(1);
  return (type.as('java.util.Collection') ?? type).arg(0);
}

/**
 * Prepares one function for each class that it meets. A library says how it sees beans, dates and enums; the rest is the
 * same for all. A `Hint` is what an annotation says about one property, such as a date pattern.
 */
export abstract class JsonWriters<Hint = never> {
  readonly quote: Quote;
  readonly #byConstructor = new WeakMap<object, Writer>();
  #scalars?: Record<'string' | 'int' | 'long' | 'double' | 'boolean', Writer>;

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
    const scalars = (this.#scalars ??= this.#prepareScalars());
    if (typeof value === 'string') return scalars.string(value);
    if (typeof value === 'number')
      return ((value | 0) === value ? scalars.int : Number.isSafeInteger(value) ? scalars.long : scalars.double)(value);
    if (typeof value === 'boolean') return scalars.boolean(value);
    if (typeof value === 'bigint') return scalars.long(value);
    if (typeof value !== 'object' || value === null) return 'null';
    const made = (Object.getPrototypeOf(value) as { constructor: JsClass } | null)?.constructor ?? Object;
    return (this.#byConstructor.get(made) ?? this.#prepare(made, value))(value, key);
  };

  /** The declared type tells what a value cannot: that 1 is a `double` or a `Long`. The writer takes null too. */
  of(type: Type, hint?: Hint): Writer {
    const { raw } = type;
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

  #prepareScalars(): Record<'string' | 'int' | 'long' | 'double' | 'boolean', Writer> {
    const special = (name: string): Writer | undefined => this.special(Class.forName(`java.lang.${name}`));
    return {
      string: special('String') ?? (this.quote as Writer),
      int: special('Integer') ?? String,
      long: special('Long') ?? String,
      boolean: special('Boolean') ?? String,
      double: this.#scalar(Class.forName('double'))!,
    };
  }

  #prepare(made: JsClass, value: object): Writer {
    const write = this.forClass(
      ArrayBuffer.isView(value) && value.byteLength === (value as Int8Array).length
        ? Class.forName('byte[]')
        : Class.ofValue(value),
      value,
    );
    this.#byConstructor.set(made, write);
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
    if (type.is('java.lang.Number')) return String;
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
    if (!type.declaration.module && type.name !== 'java.lang.Object') return this.around(this.#literalWriter(), type);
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
    const { quote, omitsEntry, sortsKeys } = this.style;
    return (map) => {
      const entries = entriesOf(map) ?? [];
      let written = '';
      for (const [key, value] of sortsKeys ? [...entries].sort(([a], [b]) => compare(a, b)) : entries) {
        if (value === undefined || typeof value === 'function' || omitsEntry?.(value)) continue;
        const name = typeof key === 'string' ? quote(key) : this.key(key);
        written += `${written ? ',' : '{'}${name}:${write(value, key as string)}`;
      }
      return written ? `${written}}` : '{}';
    };
  }

  #literalWriter(): Writer {
    const write = this.mapWriter(this.any);
    return (value, key) => {
      const literal = value as { toJSON?: unknown };
      if (typeof literal.toJSON === 'function') return this.any(literal.toJSON(), key);
      return write(Object.getPrototypeOf(literal) === Object.prototype ? literal : { ...literal });
    };
  }
}
