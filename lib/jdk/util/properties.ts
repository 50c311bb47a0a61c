import { EOL } from 'node:os';
import type { int } from '../../reflect/aliases';
import { decode } from '../../source/charsets';
import { Diagnostic, explain } from '../../source/diagnostic';
import { parseProperties } from '../../source/properties';
import { SourceFile } from '../../source/source-file';
import type { PrintStream } from '../io/print-stream';
import type { PrintWriter } from '../io/print-writer';
import { Reader } from '../io/reader';
import type { InputStream, OutputStream } from '../io/streams';
import { Writer } from '../io/writer';
import { IllegalArgumentException, NullPointerException } from '../lang/exceptions';
import { text } from '../lang/objects';
import { JavaDate } from '../time/date';
import { Cursor, type Enumeration, type JavaSet } from './collection';
import type { HashStore } from './hash-store';
import { HashSet } from './hash-set';
import { ConcurrentStore, Hashtable } from './hashtable';

const ESCAPES: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\r': 'r', '\f': 'f' };
const escaped = (value: string, special: RegExp): string =>
  value.replace(special, (found) => `\\${ESCAPES[found] ?? found}`);
const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

/** @java java.util.Properties */
export class Properties extends Hashtable<unknown, unknown> {
  protected defaults: Properties | null;

  constructor(defaults?: Properties | null);
  constructor(capacity: int);
  constructor(initial: Properties | int | null = null) {
    super();
    this.defaults = typeof initial === 'number' ? null : initial;
  }

  /** Since Java 9 its order is that of a `ConcurrentHashMap`. @internal */
  static override newStore<K, V>(): HashStore<K, V> {
    return new ConcurrentStore();
  }

  /** @internal */
  static from(entries: Iterable<readonly [string, string]>): Properties {
    const properties = new Properties();
    for (const [key, value] of entries) properties.put(key, value);
    return properties;
  }

  getProperty(key: string, otherwise: string | null = null): string | null {
    const value = this.get(key);
    return typeof value === 'string' ? value : (this.defaults?.getProperty(key) ?? otherwise);
  }

  setProperty(key: string, value: string): unknown {
    return this.put(key, value);
  }

  stringPropertyNames(): JavaSet<string> {
    const names = new HashSet<string>();
    for (const name of this.defaults?.stringPropertyNames() ?? []) names.add(name);
    for (const [key, value] of this) if (typeof key === 'string' && typeof value === 'string') names.add(key);
    return names;
  }

  propertyNames(): Enumeration<unknown> {
    const names = new Hashtable<unknown, boolean>();
    for (const name of [...(this.defaults?.stringPropertyNames() ?? []), ...this.keySet()]) names.put(name, true);
    return new Cursor(names.keySet());
  }

  load(source: InputStream): void;
  load(source: Reader): void;
  load(source: InputStream | Reader): void {
    if (source === null) throw new NullPointerException('inStream parameter is null');
    const content = source instanceof Reader ? source.readAll() : decode(source.readAllBytes(), 'ISO-8859-1');
    try {
      for (const [key, value] of parseProperties(new SourceFile('properties', content))) this.put(key, value);
    } catch (error) {
      throw error instanceof Diagnostic
        ? explain(new IllegalArgumentException('Malformed \\uxxxx encoding.'), error)
        : error;
    }
  }

  store(out: OutputStream, comment: string | null): void;
  store(out: Writer, comment: string | null): void;
  store(out: OutputStream | Writer, comment: string | null): void {
    const comments = [...(comment?.split(/\r\n?|\n/) ?? []), new JavaDate().toString()];
    const entries = Array.from(this, ([key, value]) => {
      const line = `${escaped(text(key), /[\\\t\n\r\f=:#! ]/g)}=${escaped(text(value), /^ |[\\\t\n\r\f=:#!]/g)}`;
      return out instanceof Writer ? line : line.replace(/[^ -~]/g, unicodeEscape);
    });
    const content = [...comments.map((line) => `#${line.replace(/[^\0-\xff]/g, unicodeEscape)}`), ...entries, ''].join(
      EOL,
    );
    if (out instanceof Writer) out.write(content);
    else out.write(Buffer.from(content, 'latin1'));
    out.flush();
  }

  list(out: PrintStream): void;
  list(out: PrintWriter): void;
  list(out: PrintStream | PrintWriter): void {
    out.println('-- listing properties --');
    for (const name of this.stringPropertyNames()) {
      const value = this.getProperty(name)!;
      out.println(`${name}=${value.length > 40 ? `${value.slice(0, 37)}...` : value}`);
    }
  }

  override clone(): unknown {
    const copy = new Properties(this.defaults);
    copy.putAll(this);
    return copy;
  }
}
