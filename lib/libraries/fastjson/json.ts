import { bytesOf } from '../../jdk/io/bytes';
import type { InputStream } from '../../jdk/io/streams';
import type { Writer } from '../../jdk/io/writer';
import { boxed } from '../../jdk/lang/boxes';
import { Enum } from '../../jdk/lang/enum';
import { text } from '../../jdk/lang/objects';
import { ArrayList } from '../../jdk/util/array-list';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import type { bytes, ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { typeIn, valueIn } from '../json/accessors';
import { textFrom } from '../json/streams';
import { JSONArray, JSONObject } from './containers';
import type { SerializeFilter } from './filters';
import { asFastjson, type FastjsonFeature, FastjsonTypeReference, JSONException, SerializerFeature } from './options';
import { cast, readText } from './readers';
import { DEFAULT_DATE_FORMAT, FastjsonWriters, writtenProperties } from './writers';

type Target<T> = ClassLike<T> | FastjsonTypeReference<T> | Type;

const typeOf = (target: Target<unknown>): Type =>
  target instanceof Type ? target : target instanceof FastjsonTypeReference ? target.getType() : Type.of(target);

/** @java com.alibaba.fastjson.JSON */
export abstract class FastJSON {
  static readonly DEFFAULT_DATE_FORMAT: string = DEFAULT_DATE_FORMAT;

  static toJSONString(value: unknown, pretty: boolean): string;
  static toJSONString(value: unknown, ...features: SerializerFeature[]): string;
  static toJSONString(value: unknown, filter: SerializeFilter, ...features: SerializerFeature[]): string;
  static toJSONString(value: unknown, filters: SerializeFilter[], ...features: SerializerFeature[]): string;
  static toJSONString(
    value: unknown,
    ...options: (SerializerFeature | boolean | SerializeFilter | SerializeFilter[])[]
  ): string {
    const features = options
      .map((each) => (each === true ? SerializerFeature.PrettyFormat : each))
      .filter((each) => each instanceof SerializerFeature);
    const filters = options.flat().filter((each) => typeof each === 'object' && !(each instanceof SerializerFeature));
    return asFastjson(() => FastjsonWriters.with(features, undefined, filters).document(value));
  }

  static toJSONStringWithDateFormat(
    value: unknown,
    dateFormat: string | null,
    ...features: SerializerFeature[]
  ): string {
    return asFastjson(() => FastjsonWriters.with(features, dateFormat ?? undefined).document(value));
  }

  static toJSONBytes(value: unknown, ...features: SerializerFeature[]): bytes {
    return bytesOf(Buffer.from(FastJSON.toJSONString(value, ...features)));
  }

  static writeJSONString(out: Writer, value: unknown, ...features: SerializerFeature[]): void {
    out.write(FastJSON.toJSONString(value, ...features));
  }

  /** The app's own beans become `JSONObject`s and collections `JSONArray`s. Other values stay as they are. */
  static toJSON(value: unknown): unknown {
    if (value === null || typeof value !== 'object' || value instanceof FastJSON || ArrayBuffer.isView(value))
      return value;
    if (value instanceof Enum) return Enum.nameOf(value);
    const elements = elementsOf(value);
    if (elements) return new JSONArray(ArrayList.over(Array.from(elements, (each) => FastJSON.toJSON(each))));
    const type = Type.of(Class.ofValue(value));
    const entries = entriesOf(value);
    if (!entries && /^(java|js)\./.test(type.name)) return value;
    const members =
      entries ??
      writtenProperties(type.raw).map(({ name, member }) => [
        name,
        boxed(valueIn(value, member), typeIn(type, member).name),
      ]);
    const object = new JSONObject(value instanceof LinkedHashMap);
    for (const [name, each] of members) object.put(text(name), FastJSON.toJSON(each));
    return object;
  }

  static parse(text: string | null, ...features: FastjsonFeature[]): unknown {
    return readText(text, Type.of('java.lang.Object'), features);
  }

  static parseObject(text: string | null, ...features: FastjsonFeature[]): JSONObject;
  static parseObject<T>(text: string | null, type: ClassLike<T>, ...features: FastjsonFeature[]): T;
  static parseObject<T>(text: string | null, type: FastjsonTypeReference<T>, ...features: FastjsonFeature[]): T;
  static parseObject<T>(text: string | null, type: Type, ...features: FastjsonFeature[]): T;
  static parseObject<T>(utf8: bytes, type: ClassLike<T>, ...features: FastjsonFeature[]): T;
  static parseObject<T>(stream: InputStream, type: ClassLike<T>, ...features: FastjsonFeature[]): T;
  static parseObject(
    source: string | bytes | InputStream | null,
    ...rest: (Target<unknown> | FastjsonFeature)[]
  ): unknown {
    const target = rest.find((each): each is Target<unknown> => !(each instanceof Enum)) ?? JSONObject;
    return readText(
      source && textFrom(source),
      typeOf(target),
      rest.filter((each) => each instanceof Enum),
    );
  }

  static parseArray(text: string | null): JSONArray;
  static parseArray<T>(text: string | null, type: ClassLike<T>): List<T>;
  static parseArray(text: string | null, type?: ClassLike): unknown {
    const array = readText(text, Type.of(JSONArray));
    return type && array ? readText(text, Type.of(ArrayList, Type.of(type))) : array;
  }

  static toJavaObject<T>(json: FastJSON, type: ClassLike<T>): T {
    return cast(json, Type.of(type)) as T;
  }

  static isValid(text: string | null): boolean {
    try {
      return FastJSON.parse(text) !== null || text?.trim() === 'null';
    } catch (error) {
      if (error instanceof JSONException) return false;
      throw error;
    }
  }

  toJavaObject<T>(type: ClassLike<T>): T;
  toJavaObject<T>(type: FastjsonTypeReference<T>): T;
  toJavaObject(type: Target<unknown>): unknown {
    return cast(this, typeOf(type));
  }

  toJSONString(): string {
    return FastJSON.toJSONString(this);
  }

  toString(): string {
    return this.toJSONString();
  }
}
