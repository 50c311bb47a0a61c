import type { DateTimeFormatter } from '../../jdk/time/date-time-formatter';
import type { LocalDate } from '../../jdk/time/local-date';
import type { LocalDateTime } from '../../jdk/time/local-date-time';
import type { LocalTime } from '../../jdk/time/local-time';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { Reader } from '../json/readers';
import type { Writer } from '../json/writers';
import { timeReader, timeWriter } from './dates';
import { type DeserializationContext, JsonDeserializer, type JsonParser } from './deserializers';
import type { JacksonReaders } from './readers';
import { type JsonGenerator, JsonSerializer, type SerializerProvider } from './serializers';
import type { Format, Settings } from './settings';
import type { JacksonWriters } from './writers';

/** @java com.fasterxml.jackson.databind.Module */
export abstract class JacksonModule {
  /** @internal */
  abstract applyTo(settings: Settings): Settings;
}

/** @java com.fasterxml.jackson.databind.module.SimpleModule */
export class SimpleModule extends JacksonModule {
  readonly #serializers: [Class, JsonSerializer<unknown>][] = [];
  readonly #deserializers: [Class, JsonDeserializer<unknown>][] = [];

  constructor(private readonly name: string = 'SimpleModule') {
    super();
  }

  getModuleName(): string {
    return this.name;
  }

  addSerializer(serializer: JsonSerializer<unknown>): SimpleModule;
  addSerializer(type: ClassLike, serializer: JsonSerializer<unknown>): SimpleModule;
  addSerializer(
    first: ClassLike | JsonSerializer<unknown>,
    serializer = first as JsonSerializer<unknown>,
  ): SimpleModule {
    const type = first instanceof JsonSerializer ? first.handledType() : first;
    if (!type)
      throw new IllegalArgumentException('the serializer has no handledType(): give the class as the first argument');
    this.#serializers.push([Class.of(type), serializer]);
    return this;
  }

  addDeserializer(type: ClassLike, deserializer: JsonDeserializer<unknown>): SimpleModule {
    this.#deserializers.push([Class.of(type), deserializer]);
    return this;
  }

  /** @internal */
  applyTo(settings: Settings): Settings {
    const serializers = new Map([...settings.serializers, ...this.#serializers]);
    return { ...settings, serializers, deserializers: new Map([...settings.deserializers, ...this.#deserializers]) };
  }
}

/** @java com.fasterxml.jackson.datatype.jsr310.JavaTimeModule */
export class JavaTimeModule extends SimpleModule {
  /** @internal */
  override applyTo(settings: Settings): Settings {
    return { ...super.applyTo(settings), knowsJavaTime: true };
  }
}

/** @java com.fasterxml.jackson.datatype.jdk8.Jdk8Module */
export class Jdk8Module extends SimpleModule {
  /** @internal */
  override applyTo(settings: Settings): Settings {
    return { ...super.applyTo(settings), knowsOptional: true };
  }
}

/** @java com.fasterxml.jackson.module.paramnames.ParameterNamesModule */
export class ParameterNamesModule extends SimpleModule {
  /** @internal */
  override applyTo(settings: Settings): Settings {
    return { ...super.applyTo(settings), knowsParameterNames: true };
  }
}

/** A property's `@JsonFormat` wins over the formatter. */
export abstract class TimeSerializer<T> extends JsonSerializer<T> {
  constructor(private readonly formatter?: DateTimeFormatter) {
    super();
  }

  /** @internal */
  override prepareWriter(writers: JacksonWriters, format?: Format): Writer {
    const writeFor = (value: unknown): Writer => timeWriter(Class.ofValue(value), writers, format, this.formatter);
    let write: Writer | undefined;
    return (value) => (write ??= writeFor(value))(value);
  }

  serialize(value: T, generator: JsonGenerator, provider: SerializerProvider): void {
    generator.writeRawValue(this.prepareWriter(provider.writers)(value));
  }
}

export abstract class TimeDeserializer<T> extends JsonDeserializer<T> {
  protected constructor(
    private readonly type: string,
    private readonly formatter?: DateTimeFormatter,
  ) {
    super();
  }

  /** @internal */
  override prepareReader({ settings }: JacksonReaders, format?: Format): Reader {
    return timeReader(Class.forName(this.type), settings, format, this.formatter);
  }

  deserialize(parser: JsonParser, context: DeserializationContext): T {
    return this.prepareReader(context.readers)(parser.take()) as T;
  }
}

/** @java com.fasterxml.jackson.datatype.jsr310.ser.LocalDateSerializer */
export class LocalDateSerializer extends TimeSerializer<LocalDate> {
  static readonly INSTANCE: LocalDateSerializer = new LocalDateSerializer();
}

/** @java com.fasterxml.jackson.datatype.jsr310.deser.LocalDateDeserializer */
export class LocalDateDeserializer extends TimeDeserializer<LocalDate> {
  static readonly INSTANCE: LocalDateDeserializer = new LocalDateDeserializer();

  constructor(formatter?: DateTimeFormatter) {
    super('java.time.LocalDate', formatter);
  }
}

/** @java com.fasterxml.jackson.datatype.jsr310.ser.LocalTimeSerializer */
export class LocalTimeSerializer extends TimeSerializer<LocalTime> {
  static readonly INSTANCE: LocalTimeSerializer = new LocalTimeSerializer();
}

/** @java com.fasterxml.jackson.datatype.jsr310.deser.LocalTimeDeserializer */
export class LocalTimeDeserializer extends TimeDeserializer<LocalTime> {
  static readonly INSTANCE: LocalTimeDeserializer = new LocalTimeDeserializer();

  constructor(formatter?: DateTimeFormatter) {
    super('java.time.LocalTime', formatter);
  }
}

/** @java com.fasterxml.jackson.datatype.jsr310.ser.LocalDateTimeSerializer */
export class LocalDateTimeSerializer extends TimeSerializer<LocalDateTime> {
  static readonly INSTANCE: LocalDateTimeSerializer = new LocalDateTimeSerializer();
}

/** @java com.fasterxml.jackson.datatype.jsr310.deser.LocalDateTimeDeserializer */
export class LocalDateTimeDeserializer extends TimeDeserializer<LocalDateTime> {
  static readonly INSTANCE: LocalDateTimeDeserializer = new LocalDateTimeDeserializer();

  constructor(formatter?: DateTimeFormatter) {
    super('java.time.LocalDateTime', formatter);
  }
}
