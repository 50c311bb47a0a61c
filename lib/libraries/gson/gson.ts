import type { Reader } from '../../jdk/io/reader';
import type { Appendable } from '../../jdk/lang/interfaces';
import { SimpleDateFormat } from '../../jdk/text/date-format';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { type Json, parseJson, type Syntax } from '../json/parser';
import { indent } from '../json/text';
import { GsonReaders, GsonWriters } from './mapping';
import { asGson, type ExclusionStrategy, type FieldNamingPolicy, type GsonSettings, TypeToken } from './options';
import { JsonElement } from './tree';

const SYNTAX: Syntax = {
  singleQuotes: true,
  unquotedNames: true,
  unquotedText: true,
  comments: true,
  controlCharacters: true,
};

function jsonOf(source: string | Reader | JsonElement | null): Json {
  if (source instanceof JsonElement) return source.toJson();
  return parseJson(typeof source === 'string' ? source : (source?.readAll() ?? ''), SYNTAX) ?? null;
}

const prepare = (settings: GsonSettings) => ({
  settings,
  writers: new GsonWriters(settings),
  readers: new GsonReaders(settings),
});
/** Shared, since apps make a `new Gson()` for each call. */
const DEFAULT = prepare({});

/** @java com.google.gson.Gson */
export class Gson {
  /** @internal */
  engine = DEFAULT;

  newBuilder(): GsonBuilder {
    return new GsonBuilder().with(this.engine.settings);
  }

  toJson(value: unknown, type?: Type): string;
  toJson(value: unknown, type: ClassLike): string;
  toJson(value: unknown, out: Appendable): void;
  toJson(value: unknown, second?: Type | ClassLike | Appendable): string {
    const { settings, writers } = this.engine;
    const compact = asGson(() => (second instanceof Type ? writers.of(second) : writers.any)(value));
    const json = settings.pretty ? indent(compact, { step: '  ', colon: ': ', gap: '' }) : compact;
    if (second && 'append' in second) second.append(json);
    return json;
  }

  toJsonTree(value: unknown): JsonElement {
    return asGson(() => this.engine.writers.tree(value));
  }

  fromJson<T>(json: string | null, type: ClassLike<T>): T;
  fromJson<T>(json: string | null, type: Type): T;
  fromJson<T>(json: string | null, type: TypeToken<T>): T;
  fromJson<T>(json: Reader, type: ClassLike<T>): T;
  fromJson<T>(json: Reader, type: Type): T;
  fromJson<T>(json: JsonElement | null, type: ClassLike<T>): T;
  fromJson<T>(json: JsonElement | null, type: Type): T;
  fromJson(json: string | Reader | JsonElement | null, type: ClassLike | Type | TypeToken<unknown>): unknown {
    const target = type instanceof TypeToken ? type.getType() : type instanceof Type ? type : Type.of(type);
    return asGson(() => this.engine.readers.of(target)(jsonOf(json)));
  }
}

/** @java com.google.gson.GsonBuilder */
export class GsonBuilder {
  #settings: GsonSettings = {};

  /** @internal */
  with(changes: GsonSettings): GsonBuilder {
    this.#settings = { ...this.#settings, ...changes };
    return this;
  }

  setPrettyPrinting(): GsonBuilder {
    return this.with({ pretty: true });
  }

  serializeNulls(): GsonBuilder {
    return this.with({ writesNulls: true });
  }

  disableHtmlEscaping(): GsonBuilder {
    return this.with({ keepsHtml: true });
  }

  excludeFieldsWithoutExposeAnnotation(): GsonBuilder {
    return this.with({ onlyExposed: true });
  }

  setExclusionStrategies(...exclusions: ExclusionStrategy[]): GsonBuilder {
    return this.with({ exclusions: [...(this.#settings.exclusions ?? []), ...exclusions] });
  }

  /** `fromJson` is lenient in any case. */
  setLenient(): GsonBuilder {
    return this;
  }

  setFieldNamingPolicy(naming: FieldNamingPolicy): GsonBuilder {
    return this.with({ naming });
  }

  setDateFormat(pattern: string): GsonBuilder {
    return this.with({ dateFormat: new SimpleDateFormat(pattern) });
  }

  /** Takes a `JsonSerializer`, a `JsonDeserializer`, or an object that is both. */
  registerTypeAdapter(type: ClassLike, adapter: unknown): GsonBuilder {
    return this.with({ adapters: [...(this.#settings.adapters ?? []), [Class.of(type), adapter as object]] });
  }

  create(): Gson {
    return Object.assign(new Gson(), { engine: prepare(this.#settings) });
  }
}

/** @java com.google.gson.JsonParser */
export class GsonParser {
  static parseString(json: string): JsonElement {
    return asGson(() => JsonElement.of(jsonOf(json)));
  }

  static parseReader(json: Reader): JsonElement {
    return GsonParser.parseString(json.readAll());
  }

  parse(json: string): JsonElement;
  parse(json: Reader): JsonElement;
  parse(json: string | Reader): JsonElement {
    return typeof json === 'string' ? GsonParser.parseString(json) : GsonParser.parseReader(json);
  }
}
