import { isNumber, type JavaNumber } from '../../jdk/lang/boxes';
import { IllegalStateException, UnsupportedOperationException } from '../../jdk/lang/exceptions';
import { equals, hashCode, text } from '../../jdk/lang/objects';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { ArrayList } from '../../jdk/util/array-list';
import type { JavaIterable, JavaIterator, JavaSet } from '../../jdk/util/collection';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import type { MapEntry } from '../../jdk/util/map';
import type { double, float, int, long } from '../../reflect/aliases';
import { type Json, JsonNumber } from '../json/parser';
import { jsonText } from '../json/text';

/** @java com.google.gson.JsonElement */
export abstract class JsonElement {
  /** @internal */
  abstract toJson(): Json;

  /** @internal */
  static of(json: Json): JsonElement {
    if (Array.isArray(json)) {
      const array = new JsonArray();
      for (const each of json) array.add(JsonElement.of(each));
      return array;
    }
    if (!(json instanceof Map)) return elementOf(json);
    const object = new JsonObject();
    for (const [name, each] of json) object.add(name, JsonElement.of(each));
    return object;
  }

  isJsonObject(): boolean {
    return this instanceof JsonObject;
  }

  isJsonArray(): boolean {
    return this instanceof JsonArray;
  }

  isJsonPrimitive(): boolean {
    return this instanceof JsonPrimitive;
  }

  isJsonNull(): boolean {
    return this instanceof JsonNull;
  }

  getAsJsonObject(): JsonObject {
    return this.#as(this.isJsonObject(), 'Object');
  }

  getAsJsonArray(): JsonArray {
    return this.#as(this.isJsonArray(), 'Array');
  }

  getAsJsonPrimitive(): JsonPrimitive {
    return this.#as(this.isJsonPrimitive(), 'Primitive');
  }

  #as<T>(fits: boolean, kind: string): T {
    if (fits) return this as unknown as T;
    throw new IllegalStateException(`Not a JSON ${kind}: ${this}`);
  }

  getAsString(): string {
    const json = this.toJson();
    if (Array.isArray(json) && json.length === 1) return JsonElement.of(json[0]).getAsString();
    if (!this.isJsonPrimitive()) throw new UnsupportedOperationException(this.constructor.name);
    return String(json);
  }

  getAsBoolean(): boolean {
    return this.getAsString().toLowerCase() === 'true';
  }

  getAsBigDecimal(): BigDecimal {
    return new BigDecimal(this.getAsString());
  }

  getAsInt(): int {
    return this.getAsBigDecimal().intValue();
  }

  getAsLong(): long {
    return this.getAsBigDecimal().longValue();
  }

  getAsDouble(): double {
    return this.getAsBigDecimal().doubleValue();
  }

  getAsFloat(): float {
    return Math.fround(this.getAsDouble());
  }

  deepCopy(): JsonElement {
    return JsonElement.of(this.toJson());
  }

  toString(): string {
    return jsonText(this.toJson());
  }
}

const elementOf = (value: unknown): JsonElement =>
  value === null || value === undefined
    ? JsonNull.INSTANCE
    : value instanceof JsonElement
      ? value
      : new JsonPrimitive(value as string);

/** @java com.google.gson.JsonNull */
export class JsonNull extends JsonElement {
  static readonly INSTANCE: JsonNull = new JsonNull();

  /** @internal */
  toJson(): Json {
    return null;
  }
}

/** @java com.google.gson.JsonPrimitive */
export class JsonPrimitive extends JsonElement {
  readonly #json: Json;

  constructor(value: string);
  constructor(value: JavaNumber | number);
  constructor(value: boolean);
  constructor(value: unknown) {
    super();
    this.#json = isNumber(value) && !Number.isSafeInteger(value) ? new JsonNumber(text(value)) : (value as Json);
  }

  /** @internal */
  toJson(): Json {
    return this.#json;
  }

  isString(): boolean {
    return typeof this.#json === 'string';
  }

  isBoolean(): boolean {
    return typeof this.#json === 'boolean';
  }

  isNumber(): boolean {
    return !this.isString() && !this.isBoolean();
  }

  equals(other: unknown): boolean {
    return other instanceof JsonPrimitive && other.toString() === this.toString();
  }

  hashCode(): int {
    return hashCode(this.toString());
  }
}

/** @java com.google.gson.JsonObject */
export class JsonObject extends JsonElement {
  readonly #members = new LinkedHashMap<string, JsonElement>();

  /** @internal */
  toJson(): Json {
    return new Map(Array.from(this.#members, ([name, each]) => [name, each.toJson()]));
  }

  add(name: string, value: JsonElement | null): void {
    this.#members.put(name, elementOf(value));
  }

  addProperty(name: string, value: string | null): void;
  addProperty(name: string, value: JavaNumber | number | null): void;
  addProperty(name: string, value: boolean | null): void;
  addProperty(name: string, value: unknown): void {
    this.add(name, elementOf(value));
  }

  get(name: string): JsonElement | null {
    return this.#members.get(name);
  }

  has(name: string): boolean {
    return this.#members.containsKey(name);
  }

  remove(name: string): JsonElement | null {
    return this.#members.remove(name);
  }

  size(): int {
    return this.#members.size();
  }

  keySet(): JavaSet<string> {
    return this.#members.keySet();
  }

  entrySet(): JavaSet<MapEntry<string, JsonElement>> {
    return this.#members.entrySet();
  }

  override getAsJsonObject(name?: string): JsonObject {
    return name === undefined ? this : (this.get(name) as JsonObject);
  }

  override getAsJsonArray(name?: string): JsonArray {
    return name === undefined ? super.getAsJsonArray() : (this.get(name) as JsonArray);
  }

  override getAsJsonPrimitive(name?: string): JsonPrimitive {
    return name === undefined ? super.getAsJsonPrimitive() : (this.get(name) as JsonPrimitive);
  }

  equals(other: unknown): boolean {
    return other instanceof JsonObject && equals(other.#members, this.#members);
  }

  hashCode(): int {
    return hashCode(this.#members);
  }
}

export interface JsonArray extends JavaIterable<JsonElement> {}

/** @java com.google.gson.JsonArray */
export class JsonArray extends JsonElement implements JavaIterable<JsonElement> {
  readonly #elements = new ArrayList<JsonElement>();

  /** @internal */
  toJson(): Json {
    return Array.from(this.#elements, (each) => each.toJson());
  }

  add(value: string | null): void;
  add(value: JavaNumber | number | null): void;
  add(value: boolean | null): void;
  add(value: JsonElement | null): void;
  add(value: unknown): void {
    this.#elements.add(elementOf(value));
  }

  addAll(other: JsonArray): void {
    this.#elements.addAll(other.#elements);
  }

  get(index: int): JsonElement {
    return this.#elements.get(index);
  }

  set(index: int, value: JsonElement | null): JsonElement {
    return this.#elements.set(index, elementOf(value));
  }

  remove(index: int): JsonElement {
    return this.#elements.removeAt(index);
  }

  size(): int {
    return this.#elements.size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  iterator(): JavaIterator<JsonElement> {
    return this.#elements.iterator();
  }

  [Symbol.iterator](): Iterator<JsonElement> {
    return this.#elements[Symbol.iterator]();
  }

  equals(other: unknown): boolean {
    return other instanceof JsonArray && equals(other.#elements, this.#elements);
  }

  hashCode(): int {
    return hashCode(this.#elements);
  }
}
