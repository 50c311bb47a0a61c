import type { Closeable } from '../../jdk/io/streams';
import { Enum } from '../../jdk/lang/enum';
import type { BigDecimal } from '../../jdk/math/big-decimal';
import type { ClassLike, double, int, long } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { type Json, JsonNumber } from '../json/parser';
import type { Reader } from '../json/readers';
import { misfit } from '../json/scalars';
import { ObjectMapper } from './object-mapper';
import type { JacksonReaders } from './readers';
import type { Format } from './settings';
import { JsonNode } from './tree';

/** @java com.fasterxml.jackson.databind.JsonDeserializer */
export abstract class JsonDeserializer<T> {
  abstract deserialize(parser: JsonParser, context: DeserializationContext): T;

  /** @internal */
  prepareReader(readers: JacksonReaders, _format?: Format): Reader {
    const context = new DeserializationContext(readers);
    return (json) => {
      const parser = new JsonParser(json, readers);
      parser.nextToken();
      return now(() => this.deserialize(parser, context)) ?? null;
    };
  }
}

/** @java com.fasterxml.jackson.databind.deser.std.StdDeserializer */
export abstract class StdDeserializer<T> extends JsonDeserializer<T> {
  readonly #type: ClassLike | null;

  constructor(type: ClassLike | null) {
    super();
    this.#type = type;
  }

  handledType(): Class | null {
    return this.#type && Class.of(this.#type);
  }
}

/** @java com.fasterxml.jackson.databind.DeserializationContext */
export class DeserializationContext {
  /** @internal */
  constructor(
    /** @internal */
    readonly readers: JacksonReaders,
  ) {}

  readValue<T>(parser: JsonParser, type: ClassLike<T>): T {
    return parser.readValueAs(type);
  }

  readTree(parser: JsonParser): JsonNode {
    return parser.readValueAsTree();
  }
}

/** @java com.fasterxml.jackson.core.JsonToken */
export class JsonToken extends Enum<JsonToken> {
  static readonly START_OBJECT: JsonToken = new JsonToken();
  static readonly END_OBJECT: JsonToken = new JsonToken();
  static readonly START_ARRAY: JsonToken = new JsonToken();
  static readonly END_ARRAY: JsonToken = new JsonToken();
  static readonly FIELD_NAME: JsonToken = new JsonToken();
  static readonly VALUE_STRING: JsonToken = new JsonToken();
  static readonly VALUE_NUMBER_INT: JsonToken = new JsonToken();
  static readonly VALUE_NUMBER_FLOAT: JsonToken = new JsonToken();
  static readonly VALUE_TRUE: JsonToken = new JsonToken();
  static readonly VALUE_FALSE: JsonToken = new JsonToken();
  static readonly VALUE_NULL: JsonToken = new JsonToken();
}

interface Step {
  readonly token: JsonToken;
  readonly text: string;
  readonly name: string | null;
  /** The value that starts here. */
  readonly json: Json;
}

function scalarToken(json: Json): JsonToken {
  if (typeof json === 'string') return JsonToken.VALUE_STRING;
  if (json === null || typeof json === 'boolean')
    return json ? JsonToken.VALUE_TRUE : json === null ? JsonToken.VALUE_NULL : JsonToken.VALUE_FALSE;
  return json instanceof JsonNumber && !json.isWhole ? JsonToken.VALUE_NUMBER_FLOAT : JsonToken.VALUE_NUMBER_INT;
}

function* stepsOf(json: Json, name: string | null): Generator<Step> {
  if (Array.isArray(json)) {
    yield { token: JsonToken.START_ARRAY, text: '[', name, json };
    for (const element of json) yield* stepsOf(element, null);
    yield { token: JsonToken.END_ARRAY, text: ']', name, json };
  } else if (json instanceof Map) {
    yield { token: JsonToken.START_OBJECT, text: '{', name, json };
    for (const [key, value] of json) {
      yield { token: JsonToken.FIELD_NAME, text: key, name: key, json: key };
      yield* stepsOf(value, key);
    }
    yield { token: JsonToken.END_OBJECT, text: '}', name, json };
  } else yield { token: scalarToken(json), text: String(json), name, json };
}

/** Walks over one value that has been parsed already. @java com.fasterxml.jackson.core.JsonParser */
export class JsonParser implements Closeable {
  readonly #steps: Iterator<Step, undefined>;
  #step?: Step;

  /** @internal */
  constructor(
    json: Json | undefined,
    private readonly readers: JacksonReaders,
  ) {
    this.#steps = json === undefined ? [].values() : stepsOf(json, null);
  }

  close(): void {
    this.#steps.return?.();
  }

  nextToken(): JsonToken | null {
    this.#step = this.#steps.next().value;
    return this.currentToken();
  }

  currentToken(): JsonToken | null {
    return this.#step?.token ?? null;
  }

  getCurrentToken(): JsonToken | null {
    return this.currentToken();
  }

  hasToken(token: JsonToken): boolean {
    return this.currentToken() === token;
  }

  currentName(): string | null {
    return this.#step?.name ?? null;
  }

  getCurrentName(): string | null {
    return this.currentName();
  }

  getText(): string | null {
    return this.#step?.text ?? null;
  }

  getValueAsString(): string | null {
    return this.#node().isValueNode() && !this.#node().isNull() ? this.getText() : null;
  }

  getValueAsInt(): int {
    return this.#node().asInt();
  }

  getValueAsLong(): long {
    return this.#node().asLong();
  }

  getValueAsDouble(): double {
    return this.#node().asDouble();
  }

  getValueAsBoolean(): boolean {
    return this.#node().asBoolean();
  }

  getIntValue(): int {
    return this.#strictly('int');
  }

  getLongValue(): long {
    return this.#strictly('long');
  }

  getDoubleValue(): double {
    return this.#strictly('double');
  }

  getDecimalValue(): BigDecimal {
    return this.#strictly('java.math.BigDecimal');
  }

  getBooleanValue(): boolean {
    return this.#strictly('boolean');
  }

  skipChildren(): JsonParser {
    const start = this.#step;
    const isOpen = (): boolean => this.#step !== undefined && (this.#step === start || this.#step.json !== start!.json);
    if (this.hasToken(JsonToken.START_OBJECT) || this.hasToken(JsonToken.START_ARRAY))
      while (isOpen()) this.nextToken();
    return this;
  }

  readValueAs<T>(type: ClassLike<T>): T {
    return this.readers.of(Type.of(type))(this.take()) as T;
  }

  readValueAsTree<T extends JsonNode>(): T {
    return JsonNode.of(this.take()) as T;
  }

  getCodec(): ObjectMapper {
    return ObjectMapper.withSettings(this.readers.settings);
  }

  /** The value that starts here. The parser moves to its last token. @internal */
  take(): Json {
    if (!this.#step) this.nextToken();
    const json = this.#step?.json ?? null;
    this.skipChildren();
    return json;
  }

  #node(): JsonNode {
    return JsonNode.of(this.#step?.json ?? null);
  }

  #strictly<T>(type: string): T {
    const json = this.#step?.json ?? null;
    if (json === null || typeof json === 'string') throw misfit(json, type);
    return this.readers.standard(Type.of(type))(json) as T;
  }
}
