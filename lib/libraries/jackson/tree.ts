import { Double, isNumber, JavaNumber } from '../../jdk/lang/boxes';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { equals, hashCode, text } from '../../jdk/lang/objects';
import { BigDecimal } from '../../jdk/math/big-decimal';
import { BigInteger } from '../../jdk/math/big-integer';
import { ArrayList } from '../../jdk/util/array-list';
import { JavaIterable, type JavaIterator } from '../../jdk/util/collection';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import type { List } from '../../jdk/util/list';
import type { MapEntry } from '../../jdk/util/map';
import type { double, float, int, long } from '../../reflect/aliases';
import { type Json, JsonNumber } from '../json/parser';
import { naturalNumber } from '../json/scalars';
import { indent, jsonText } from '../json/text';
import { ArrayNode, ObjectNode } from './containers';
import { PRETTY } from './settings';

/** What a node that is not of the kind asked for answers is never an error. @java com.fasterxml.jackson.databind.JsonNode */
export abstract class JsonNode extends JavaIterable<JsonNode> {
  /** A string, a number, a boolean or null; `undefined` for a container or a missing node. */
  readonly #value: unknown;

  /** @internal */
  constructor(value?: unknown) {
    super();
    this.#value = value;
  }

  /** @internal */
  static of(json: Json, exactFractions = false): JsonNode {
    const nodeOf = (each: Json): JsonNode => JsonNode.of(each, exactFractions);
    if (Array.isArray(json)) return json.reduce((array: ArrayNode, each) => array.add(nodeOf(each)), new ArrayNode());
    if (json instanceof Map)
      return [...json].reduce((object, [name, each]) => object.put(name, nodeOf(each)), new ObjectNode());
    return JsonNode.ofValue(json instanceof JsonNumber ? naturalNumber(json, exactFractions) : json);
  }

  /** @internal */
  static ofValue(value: unknown): JsonNode {
    if (value === null || value === undefined || value instanceof JsonNode) return value ?? NullNode.instance;
    if (typeof value === 'string') return new TextNode(value);
    if (typeof value === 'boolean') return new BooleanNode(value);
    return typeof value === 'number' && (value | 0) === value ? new IntNode(value) : new NumericNode(value);
  }

  /** @internal */
  toJson(): Json {
    const value = this.#value ?? null;
    if (!isNumber(value)) return value as Json;
    return Number.isSafeInteger(value) ? (value as number) : new JsonNumber(text(value));
  }

  /** @internal */
  protected get members(): LinkedHashMap<string, JsonNode> {
    return new LinkedHashMap();
  }

  /** @internal */
  protected get items(): List<JsonNode> {
    return new ArrayList(this.members.values());
  }

  get(name: string): JsonNode | null;
  get(index: int): JsonNode | null;
  get(key: string | int): JsonNode | null {
    if (typeof key === 'string') return this.members.get(key);
    return this.isArray() && key >= 0 && key < this.size() ? this.items.get(key) : null;
  }

  path(name: string): JsonNode;
  path(index: int): JsonNode;
  path(key: string | int): JsonNode {
    return this.get(key as string) ?? MissingNode.getInstance();
  }

  has(name: string): boolean;
  has(index: int): boolean;
  has(key: string | int): boolean {
    return this.get(key as string) !== null;
  }

  hasNonNull(name: string): boolean {
    return this.get(name)?.isNull() === false;
  }

  at(pointer: string): JsonNode {
    if (!/^(\/|$)/.test(pointer))
      throw new IllegalArgumentException(`a JSON Pointer must start with '/': "${pointer}"`);
    const steps = pointer
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
    return steps.reduce((node: JsonNode, step) => (node.isArray() ? node.path(Number(step)) : node.path(step)), this);
  }

  findValues(name: string): List<JsonNode> {
    const found = this.isArray()
      ? [...this].map((each) => [...each.findValues(name)])
      : Array.from(this.members, ([key, each]) => (key === name ? [each] : [...each.findValues(name)]));
    return ArrayList.over(found.flat());
  }

  findValuesAsText(name: string): List<string> {
    return ArrayList.over(Array.from(this.findValues(name), (node) => node.asText()));
  }

  findValue(name: string): JsonNode | null {
    return [...this.findValues(name)].at(0) ?? null;
  }

  findPath(name: string): JsonNode {
    return this.findValue(name) ?? MissingNode.getInstance();
  }

  size(): int {
    return this.isArray() ? this.items.size() : this.members.size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  iterator(): JavaIterator<JsonNode> {
    return this.items.iterator();
  }

  elements(): JavaIterator<JsonNode> {
    return this.iterator();
  }

  fieldNames(): JavaIterator<string> {
    return this.members.keySet().iterator();
  }

  fields(): JavaIterator<MapEntry<string, JsonNode>> {
    return this.members.entrySet().iterator();
  }

  isObject(): boolean {
    return this instanceof ObjectNode;
  }

  isArray(): boolean {
    return this instanceof ArrayNode;
  }

  isContainerNode(): boolean {
    return this.isObject() || this.isArray();
  }

  isValueNode(): boolean {
    return this.#value !== undefined;
  }

  isMissingNode(): boolean {
    return this instanceof MissingNode;
  }

  isNull(): boolean {
    return this.#value === null;
  }

  isTextual(): boolean {
    return typeof this.#value === 'string';
  }

  isBoolean(): boolean {
    return typeof this.#value === 'boolean';
  }

  isNumber(): boolean {
    return isNumber(this.#value);
  }

  isInt(): boolean {
    return this instanceof IntNode;
  }

  isLong(): boolean {
    return this.isIntegralNumber() && !this.isInt() && !(this.#value instanceof BigInteger);
  }

  isIntegralNumber(): boolean {
    return this.isNumber() && !(this.#value instanceof BigDecimal) && /^-?\d+$/.test(this.asText());
  }

  isFloatingPointNumber(): boolean {
    return this.isNumber() && !this.isIntegralNumber();
  }

  isDouble(): boolean {
    return this.isFloatingPointNumber() && !(this.#value instanceof BigDecimal);
  }

  textValue(): string | null {
    return this.isTextual() ? this.asText() : null;
  }

  booleanValue(): boolean {
    return this.#value === true;
  }

  numberValue(): JavaNumber | number | null {
    return isNumber(this.#value) ? this.#value : null;
  }

  intValue(): int {
    return JavaNumber.intValue(this.numberValue() ?? 0);
  }

  longValue(): long {
    return JavaNumber.longValue(this.numberValue() ?? 0);
  }

  doubleValue(): double {
    return JavaNumber.doubleValue(this.numberValue() ?? 0);
  }

  decimalValue(): BigDecimal {
    return BigDecimal.from(this.numberValue() ?? 0);
  }

  asText(otherwise?: string | null): string {
    const isAbsent = this.isNull() || this.isMissingNode();
    return isAbsent && otherwise !== undefined ? otherwise! : this.isValueNode() ? text(this.#value) : '';
  }

  asInt(otherwise: int = 0): int {
    return JavaNumber.intValue(this.#coerced() ?? otherwise);
  }

  asLong(otherwise: long = 0): long {
    return JavaNumber.longValue(this.#coerced() ?? otherwise);
  }

  asDouble(otherwise: double = 0): double {
    return JavaNumber.doubleValue(this.#coerced() ?? otherwise);
  }

  asBoolean(otherwise: boolean = false): boolean {
    if (this.isIntegralNumber()) return this.asText() !== '0';
    return /^\s*(true|false)\s*$/.test(this.asText()) ? this.asText().includes('true') : otherwise;
  }

  #coerced(): JavaNumber | number | null {
    if (this.isBoolean()) return Number(this.#value);
    const written = this.textValue()?.trim();
    if (written && /^[+-]?\d{1,19}$/.test(written)) return new BigInteger(written);
    return written && !Number.isNaN(Number(written)) ? new Double(Number(written)) : this.numberValue();
  }

  deepCopy<T extends JsonNode>(): T {
    return (this.isContainerNode() ? JsonNode.of(this.toJson()) : this) as T;
  }

  floatValue(): float {
    return Math.fround(this.doubleValue());
  }

  canConvertToInt(): boolean {
    return this.isNumber() && Math.abs(this.doubleValue() + 0.5) < 2 ** 31;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JsonNode) || other.constructor !== this.constructor) return false;
    return this.isArray()
      ? equals(this.items, other.items)
      : equals(this.#value, other.#value) && equals(this.members, other.members);
  }

  hashCode(): int {
    return hashCode(this.#value) ^ hashCode(this.isArray() ? this.items : this.members);
  }

  toPrettyString(): string {
    return indent(this.toString(), PRETTY);
  }

  override toString(): string {
    return this.isMissingNode() ? '' : jsonText(this.toJson());
  }
}

/** @java com.fasterxml.jackson.databind.node.TextNode */
export class TextNode extends JsonNode {
  static override valueOf(value: string): TextNode {
    return new TextNode(value);
  }
}

/** @java com.fasterxml.jackson.databind.node.BooleanNode */
export class BooleanNode extends JsonNode {}
/** @java com.fasterxml.jackson.databind.node.NumericNode */
export class NumericNode extends JsonNode {}
/** @java com.fasterxml.jackson.databind.node.IntNode */
export class IntNode extends NumericNode {}

/** @java com.fasterxml.jackson.databind.node.NullNode */
export class NullNode extends JsonNode {
  static readonly instance: NullNode = new NullNode(null);

  static getInstance(): NullNode {
    return NullNode.instance;
  }
}

/** @java com.fasterxml.jackson.databind.node.MissingNode */
export class MissingNode extends JsonNode {
  private static readonly instance: MissingNode = new MissingNode();

  static getInstance(): MissingNode {
    return MissingNode.instance;
  }
}
