import type { Closeable } from '../../jdk/io/streams';
import type { Writer } from '../../jdk/io/writer';
import { boxed, type JavaNumber } from '../../jdk/lang/boxes';
import { text } from '../../jdk/lang/objects';
import type { JavaDate } from '../../jdk/time/date';
import type { bytes, ClassLike, double, float, long } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { indent } from '../json/text';
import type { Writer as ValueWriter } from '../json/writers';
import { JsonGenerationException } from './exceptions';
import { type Format, PRETTY } from './settings';
import type { JacksonWriters } from './writers';

/** @java com.fasterxml.jackson.databind.JsonSerializer */
export abstract class JsonSerializer<T> {
  abstract serialize(value: T, generator: JsonGenerator, provider: SerializerProvider): void;

  handledType(): Class<T> | null {
    return null;
  }

  /** @internal */
  prepareWriter(writers: JacksonWriters, _format?: Format): ValueWriter {
    const provider = new SerializerProvider(writers);
    return (value) => {
      const generator = new JsonGenerator(writers);
      now(() => this.serialize(value as T, generator, provider));
      return generator.written;
    };
  }
}

/** @java com.fasterxml.jackson.databind.ser.std.StdSerializer */
export abstract class StdSerializer<T> extends JsonSerializer<T> {
  readonly #type: ClassLike<T> | null;

  constructor(type: ClassLike<T> | null) {
    super();
    this.#type = type;
  }

  override handledType(): Class<T> | null {
    return this.#type && Class.of(this.#type);
  }
}

/** @java com.fasterxml.jackson.databind.ser.std.ToStringSerializer */
export class ToStringSerializer extends JsonSerializer<unknown> {
  static readonly instance: ToStringSerializer = new ToStringSerializer();

  serialize(value: unknown, generator: JsonGenerator, _provider: SerializerProvider): void {
    generator.writeString(text(value));
  }
}

/** @java com.fasterxml.jackson.databind.SerializerProvider */
export class SerializerProvider {
  /** @internal */
  constructor(
    /** @internal */
    readonly writers: JacksonWriters,
    private readonly useNullSerializer?: (serializer: JsonSerializer<unknown>) => void,
  ) {}

  setNullValueSerializer(serializer: JsonSerializer<unknown>): void {
    this.useNullSerializer?.(serializer);
  }

  defaultSerializeValue(value: unknown, generator: JsonGenerator): void {
    generator.writeObject(value);
  }

  defaultSerializeDateValue(date: JavaDate | Date, generator: JsonGenerator): void {
    generator.writeObject(date);
  }

  defaultSerializeField(name: string, value: unknown, generator: JsonGenerator): void {
    generator.writeObjectField(name, value);
  }

  defaultSerializeNull(generator: JsonGenerator): void {
    generator.writeNull();
  }
}

/** @java com.fasterxml.jackson.core.JsonGenerator */
export class JsonGenerator implements Closeable {
  /** @internal */
  written = '';
  #needsComma = false;
  #isPretty = false;
  /** What each open bracket expects next. */
  readonly #expected: ('name' | 'value' | 'element')[] = [];

  /** @internal */
  constructor(
    private readonly writers: JacksonWriters,
    private readonly out?: Writer,
  ) {}

  useDefaultPrettyPrinter(): JsonGenerator {
    this.#isPretty = true;
    return this;
  }

  /** Hands on what is complete. */
  flush(): void {
    if (!this.out || this.#expected.length > 0) return;
    this.out.write(this.#isPretty ? indent(this.written, PRETTY) : this.written);
    this.out.flush();
    [this.written, this.#needsComma] = ['', false];
  }

  close(): void {
    for (const open of this.out ? this.#expected.toReversed() : []) this.#close(open === 'element' ? ']' : '}', open);
    this.flush();
    this.out?.close();
  }

  #append(piece: string): void {
    this.written += this.#needsComma ? `,${piece}` : piece;
    this.#needsComma = !/[[{:]$/.test(piece);
  }

  #close(bracket: string, expected: string): void {
    if (this.#expected.pop() !== expected) throw new JsonGenerationException(`${bracket} closes nothing that is open`);
    this.written += bracket;
    this.#needsComma = true;
  }

  writeFieldName(name: string): void {
    if (this.#expected.at(-1) !== 'name')
      throw new JsonGenerationException('Can not write a field name, expecting a value');
    this.#expected.splice(-1, 1, 'value');
    this.#append(`${this.writers.quote(name)}:`);
  }

  writeRawValue(json: string): void {
    if (this.#expected.at(-1) === 'name')
      throw new JsonGenerationException('Can not write a value, expecting field name');
    if (this.#expected.at(-1) === 'value') this.#expected.splice(-1, 1, 'name');
    this.#append(json);
  }

  writeStartObject(): void {
    this.writeRawValue('{');
    this.#expected.push('name');
  }

  writeEndObject(): void {
    this.#close('}', 'name');
  }

  writeStartArray(): void {
    this.writeRawValue('[');
    this.#expected.push('element');
  }

  writeEndArray(): void {
    this.#close(']', 'element');
  }

  writeString(value: string | null): void {
    this.writeRawValue(value === null ? 'null' : this.writers.quote(value));
  }

  writeNumber(value: long): void;
  writeNumber(value: JavaNumber | null): void;
  writeNumber(digits: string): void;
  writeNumber(value: unknown): void {
    this.writeRawValue(text(value));
  }

  /** @java writeNumber */
  writeDouble(value: double): void {
    this.writeNumber(boxed(value, 'double') as JavaNumber);
  }

  /** @java writeNumber */
  writeFloat(value: float): void {
    this.writeNumber(boxed(value, 'float') as JavaNumber);
  }

  writeBoolean(value: boolean): void {
    this.writeRawValue(String(value));
  }

  writeNull(): void {
    this.writeRawValue('null');
  }

  writeBinary(value: bytes): void {
    this.writeObject(value);
  }

  writeObject(value: unknown): void {
    this.writeRawValue(this.writers.any(value));
    this.flush();
  }

  #field(name: string): this {
    this.writeFieldName(name);
    return this;
  }

  writeStringField(name: string, value: string | null): void {
    this.#field(name).writeString(value);
  }

  writeNumberField(name: string, value: long): void;
  writeNumberField(name: string, value: JavaNumber | null): void;
  writeNumberField(name: string, value: unknown): void {
    this.#field(name).writeNumber(value as long);
  }

  /** @java writeNumberField */
  writeDoubleField(name: string, value: double): void {
    this.#field(name).writeDouble(value);
  }

  /** @java writeNumberField */
  writeFloatField(name: string, value: float): void {
    this.#field(name).writeFloat(value);
  }

  writeBooleanField(name: string, value: boolean): void {
    this.#field(name).writeBoolean(value);
  }

  writeNullField(name: string): void {
    this.#field(name).writeNull();
  }

  writeObjectField(name: string, value: unknown): void {
    this.#field(name).writeObject(value);
  }

  writeObjectFieldStart(name: string): void {
    this.#field(name).writeStartObject();
  }

  writeArrayFieldStart(name: string): void {
    this.#field(name).writeStartArray();
  }
}
