import { Double, type JavaNumber } from '../../jdk/lang/boxes';
import { ArrayList } from '../../jdk/util/array-list';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import type { List } from '../../jdk/util/list';
import type { double, int, long } from '../../reflect/aliases';
import type { Json } from '../json/parser';
import { ObjectMapper } from './object-mapper';
import { JsonNode, TextNode } from './tree';

/** @java com.fasterxml.jackson.databind.node.JsonNodeFactory */
export class JsonNodeFactory {
  static readonly instance: JsonNodeFactory = new JsonNodeFactory();

  objectNode(): ObjectNode {
    return new ObjectNode();
  }

  arrayNode(): ArrayNode {
    return new ArrayNode();
  }

  textNode(value: string): TextNode {
    return new TextNode(value);
  }
}

/** @java com.fasterxml.jackson.databind.node.ObjectNode */
export class ObjectNode extends JsonNode {
  readonly #members = new LinkedHashMap<string, JsonNode>();

  constructor(_factory?: JsonNodeFactory) {
    super();
  }

  /** @internal */
  protected override get members(): LinkedHashMap<string, JsonNode> {
    return this.#members;
  }

  /** @internal */
  override toJson(): Json {
    return new Map(Array.from(this.#members, ([name, node]) => [name, node.toJson()]));
  }

  put(name: string, value: string | null): ObjectNode;
  put(name: string, value: long): ObjectNode;
  put(name: string, value: boolean): ObjectNode;
  put(name: string, value: JavaNumber | null): ObjectNode;
  put(name: string, value: boolean | null): ObjectNode;
  put(name: string, value: JsonNode): ObjectNode;
  put(name: string, value: unknown): ObjectNode {
    this.#members.put(name, JsonNode.ofValue(value));
    return this;
  }

  /** @java put */
  putDouble(name: string, value: double): ObjectNode {
    return this.put(name, new Double(value));
  }

  set<T extends JsonNode>(name: string, value: JsonNode | null): T {
    return this.put(name, value as JsonNode) as JsonNode as T;
  }

  setAll<T extends JsonNode>(other: ObjectNode): T {
    this.#members.putAll(other.#members);
    return this as JsonNode as T;
  }

  replace(name: string, value: JsonNode | null): JsonNode | null {
    return this.#members.put(name, JsonNode.ofValue(value));
  }

  objectNode(): ObjectNode {
    return new ObjectNode();
  }

  arrayNode(): ArrayNode {
    return new ArrayNode();
  }

  putNull(name: string): ObjectNode {
    return this.put(name, null);
  }

  putPOJO(name: string, value: unknown): ObjectNode {
    return this.put(name, new ObjectMapper().valueToTree<JsonNode>(value));
  }

  putObject(name: string): ObjectNode {
    return this.put(name, new ObjectNode()).get(name) as ObjectNode;
  }

  putArray(name: string): ArrayNode {
    return this.put(name, new ArrayNode()).get(name) as ArrayNode;
  }

  with(name: string): ObjectNode {
    return (this.get(name) as ObjectNode | null) ?? this.putObject(name);
  }

  withArray(name: string): ArrayNode {
    return (this.get(name) as ArrayNode | null) ?? this.putArray(name);
  }

  remove(name: string): JsonNode | null {
    return this.#members.remove(name);
  }

  removeAll(): ObjectNode {
    this.#members.clear();
    return this;
  }

  retain(...names: string[]): ObjectNode {
    this.#members.keySet().removeIf((name) => !names.includes(name));
    return this;
  }
}

/** @java com.fasterxml.jackson.databind.node.ArrayNode */
export class ArrayNode extends JsonNode {
  readonly #items = new ArrayList<JsonNode>();

  constructor(_factory?: JsonNodeFactory) {
    super();
  }

  /** @internal */
  protected override get items(): List<JsonNode> {
    return this.#items;
  }

  /** @internal */
  override toJson(): Json {
    return Array.from(this.#items, (node) => node.toJson());
  }

  add(value: string | null): ArrayNode;
  add(value: long): ArrayNode;
  add(value: boolean): ArrayNode;
  add(value: JavaNumber | null): ArrayNode;
  add(value: boolean | null): ArrayNode;
  add(value: JsonNode): ArrayNode;
  add(value: unknown): ArrayNode {
    this.#items.add(JsonNode.ofValue(value));
    return this;
  }

  /** @java add */
  addDouble(value: double): ArrayNode {
    return this.add(new Double(value));
  }

  addAll(other: ArrayNode): ArrayNode {
    this.#items.addAll(other.#items);
    return this;
  }

  addNull(): ArrayNode {
    return this.add(null);
  }

  addPOJO(value: unknown): ArrayNode {
    return this.add(new ObjectMapper().valueToTree<JsonNode>(value));
  }

  addObject(): ObjectNode {
    return this.add(new ObjectNode()).get(this.size() - 1) as ObjectNode;
  }

  addArray(): ArrayNode {
    return this.add(new ArrayNode()).get(this.size() - 1) as ArrayNode;
  }

  set(index: int, value: JsonNode | null): JsonNode {
    return this.#items.set(index, JsonNode.ofValue(value));
  }

  remove(index: int): JsonNode | null {
    return this.has(index) ? this.#items.removeAt(index) : null;
  }

  insert(index: int, value: JsonNode | null): ArrayNode {
    this.#items.addAt(Math.max(0, Math.min(index, this.size())), JsonNode.ofValue(value));
    return this;
  }

  removeAll(): ArrayNode {
    this.#items.clear();
    return this;
  }
}
