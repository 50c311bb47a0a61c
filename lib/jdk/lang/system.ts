import * as os from 'node:os';
import { delimiter, sep } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import type { int, long } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { callerPosition } from '../../reflect/frames';
import { explain } from '../../source/diagnostic';
import { unsupported } from '../../source/problems';
import { type PrintStream, StandardStream } from '../io/print-stream';
import { InputStream } from '../io/streams';
import { HashMap } from '../util/hash-map';
import { Locale } from '../util/locale';
import type { JavaMap } from '../util/map';
import { Properties } from '../util/properties';
import { UnmodifiableMap } from '../util/unmodifiable';
import {
  ArrayIndexOutOfBoundsException,
  ArrayStoreException,
  IllegalArgumentException,
  SecurityException,
} from './exceptions';
import { longOf } from './numbers';
import { classOf, hashCode, identityHash, nonNull } from './objects';
import type { Thread } from './thread';

const OS_NAMES: Readonly<Record<string, string>> = { Windows_NT: 'Windows', Darwin: 'Mac OS X' };

const standardProperties = (): Record<string, string> => ({
  'java.version': '17',
  'java.specification.version': '17',
  'java.vendor': 'beanery',
  'java.vm.name': `Node.js ${process.version}`,
  'java.io.tmpdir': os.tmpdir() + (sep === '\\' ? sep : ''),
  'os.name': OS_NAMES[os.type()] ?? os.type(),
  'os.arch': process.arch === 'x64' ? 'amd64' : process.arch,
  'os.version': os.release(),
  'file.separator': sep,
  'path.separator': delimiter,
  'line.separator': os.EOL,
  'file.encoding': 'UTF-8',
  'user.dir': process.cwd(),
  'user.home': os.homedir(),
  'user.name': process.env.USER ?? process.env.USERNAME ?? '?',
  'user.language': Locale.getDefault().getLanguage(),
  'user.country': Locale.getDefault().getCountry(),
});

let properties: Properties | undefined;
let out: PrintStream | undefined;
let err: PrintStream | undefined;

function checkedKey(key: string): string {
  if (nonNull(key) === '') throw new IllegalArgumentException("key can't be empty");
  return key;
}

/** @java java.lang.System */
export class System {
  static get out(): PrintStream {
    return (out ??= new StandardStream('stdout'));
  }

  static get err(): PrintStream {
    return (err ??= new StandardStream('stderr'));
  }

  /** A server reads no terminal, so this is always at its end. */
  static get in(): InputStream {
    return InputStream.nullInputStream();
  }

  static setOut(stream: PrintStream): void {
    out = stream;
  }

  static setErr(stream: PrintStream): void {
    err = stream;
  }

  static currentTimeMillis(): long {
    return Date.now();
  }

  static nanoTime(): long {
    return longOf(BigInt(Math.round(performance.now() * 1e6)));
  }

  static lineSeparator(): string {
    return os.EOL;
  }

  static getProperties(): Properties {
    return (properties ??= Properties.from(Object.entries(standardProperties())));
  }

  static getProperty(key: string, otherwise: string | null = null): string | null {
    return System.getProperties().getProperty(checkedKey(key), otherwise);
  }

  static setProperty(key: string, value: string): string | null {
    return System.getProperties().setProperty(checkedKey(key), value) as string | null;
  }

  static clearProperty(key: string): string | null {
    return System.getProperties().remove(checkedKey(key)) as string | null;
  }

  static getenv(): JavaMap<string, string>;
  static getenv(name: string): string | null;
  static getenv(name?: string): JavaMap<string, string> | string | null {
    if (name !== undefined) return Object.hasOwn(process.env, name) ? process.env[name]! : null;
    return new UnmodifiableMap(new HashMap(new Map(Object.entries(process.env as Record<string, string>))));
  }

  static identityHashCode(value: unknown): int {
    return value instanceof Object ? identityHash(value) : hashCode(value);
  }

  static arraycopy(source: unknown, sourceStart: int, target: unknown, targetStart: int, length: int): void {
    const [from, to] = [asArray(source, 'source'), asArray(target, 'destination')];
    if (length < 0) throw new ArrayIndexOutOfBoundsException(`arraycopy: length ${length} is negative`);
    checkCopy(from, sourceStart, length, 'source');
    checkCopy(to, targetStart, length, 'destination');
    const piece = from.slice(sourceStart, sourceStart + length);
    if (to instanceof Int8Array) to.set(piece as Int8Array, targetStart);
    else for (let index = 0; index < length; index++) to[targetStart + index] = piece[index];
  }

  /** Only ever a hint. */
  static gc(): void {}

  static exit(status: int): void {
    throw explain(
      new SecurityException(`exit(${status}) is not allowed`),
      unsupported('System.exit would end the whole server', {
        at: callerPosition(),
        help: 'throw an exception instead',
      }),
    );
  }
}

function asArray(value: unknown, role: string): unknown[] | Int8Array {
  if (Array.isArray(value) || value instanceof Int8Array) return value;
  throw new ArrayStoreException(`arraycopy: ${role} type ${classOf(value).name} is not an array`);
}

function checkCopy(array: unknown[] | Int8Array, start: int, length: int, role: string): void {
  if (start >= 0 && start + length <= array.length) return;
  const type = array instanceof Int8Array ? 'byte' : typeof array[0] === 'number' ? 'int' : 'object array';
  const index = start < 0 ? `${role} index ${start}` : `last ${role} index ${start + length}`;
  throw new ArrayIndexOutOfBoundsException(`arraycopy: ${index} out of bounds for ${type}[${array.length}]`);
}

/** @java java.lang.Runtime */
export class Runtime {
  static readonly #instance = new Runtime();

  static getRuntime(): Runtime {
    return Runtime.#instance;
  }

  availableProcessors(): int {
    return os.availableParallelism();
  }

  maxMemory(): long {
    return getHeapStatistics().heap_size_limit;
  }

  totalMemory(): long {
    return getHeapStatistics().total_heap_size;
  }

  freeMemory(): long {
    return this.totalMemory() - getHeapStatistics().used_heap_size;
  }

  gc(): void {}

  addShutdownHook(hook: Thread): void {
    process.once('exit', () => now(() => hook.run()));
  }
}
