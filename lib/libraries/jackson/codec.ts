import { bytesOf } from '../../jdk/io/bytes';
import type { JavaFile } from '../../jdk/io/file';
import type { OutputStream } from '../../jdk/io/streams';
import { Writer } from '../../jdk/io/writer';
import type { bytes } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import { JsonFailure } from '../json/failure';
import { type Json, parseJson } from '../json/parser';
import { writeBytesTo } from '../json/streams';
import { indent } from '../json/text';
import { jacksonException } from './exceptions';
import { mark } from './properties';
import { JacksonReaders } from './readers';
import type { JsonGenerator } from './serializers';
import { DEFAULT_SETTINGS, PRETTY, type Settings } from './settings';
import { JacksonWriters, type Medium } from './writers';

const prepared = new WeakMap<Settings, Partial<Record<Medium, JacksonWriters> & { readers: JacksonReaders }>>();
const preparedFor = (settings: Settings): NonNullable<ReturnType<typeof prepared.get>> =>
  prepared.get(settings) ?? prepared.set(settings, {}).get(settings)!;

export const writersOf = (settings: Settings, medium: Medium): JacksonWriters =>
  (preparedFor(settings)[medium] ??= new JacksonWriters(settings, medium));
export const readersOf = (settings: Settings): JacksonReaders =>
  (preparedFor(settings).readers ??= new JacksonReaders(settings));

const rootName = (type: Class): string => mark(type, 'JsonRootName')?.value || type.simpleName;

/** Writes a whole document. `type` is the declared type, where there is one. */
export function documentWriter(settings: Settings, medium: Medium, type?: Type): (value: unknown) => string {
  const writers = writersOf(settings, medium);
  const write = type ? writers.of(type) : writers.any;
  const [wraps, indents] = [settings.features.has('WRAP_ROOT_VALUE'), settings.features.has('INDENT_OUTPUT')];
  return (value) => {
    try {
      const json =
        wraps && value !== null ? `{${writers.quote(rootName(Class.ofValue(value)))}:${write(value)}}` : write(value);
      return indents ? indent(json, PRETTY) : json;
    } catch (error) {
      throw jacksonException(error);
    }
  };
}

export function documentReader(settings: Settings, type: Type): (text: string) => unknown {
  const readers = readersOf(settings);
  const read = readers.of(type);
  const unwrap = (json: Json): Json => {
    const inner = json instanceof Map && json.size === 1 ? json.get(rootName(type.raw)) : undefined;
    if (inner !== undefined) return inner;
    throw new JsonFailure('mismatch', `Root name does not match expected ('${rootName(type.raw)}')`, {
      help: 'wrap the value in an object with that one name',
    });
  };
  return (text) => {
    try {
      const json = parseJson(text, readers.syntax);
      if (json === undefined)
        throw new JsonFailure('mismatch', 'No content to map due to end-of-input', { help: 'send a JSON value' });
      return read(settings.features.has('UNWRAP_ROOT_VALUE') ? unwrap(json) : json);
    } catch (error) {
      throw jacksonException(error);
    }
  };
}

/** What `ObjectMapper` and `ObjectWriter` share. */
export abstract class JsonOutput {
  /** @internal */
  settings: Settings = DEFAULT_SETTINGS;

  writeValueAsString(value: unknown): string {
    return documentWriter(this.settings, 'text')(value);
  }

  writeValueAsBytes(value: unknown): bytes {
    return bytesOf(Buffer.from(documentWriter(this.settings, 'bytes')(value)));
  }

  writeValue(out: Writer, value: unknown): void;
  writeValue(out: OutputStream, value: unknown): void;
  writeValue(out: JavaFile, value: unknown): void;
  writeValue(out: JsonGenerator, value: unknown): void;
  writeValue(out: Writer | OutputStream | JavaFile | JsonGenerator, value: unknown): void {
    if ('writeObject' in out) return out.writeObject(value);
    const closes = this.settings.features.has('AUTO_CLOSE_TARGET');
    if (!(out instanceof Writer)) return writeBytesTo(out, documentWriter(this.settings, 'bytes')(value), closes);
    out.write(this.writeValueAsString(value));
    if (closes) out.close();
  }
}
