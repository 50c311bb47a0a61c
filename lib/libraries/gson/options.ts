import { Enum } from '../../jdk/lang/enum';
import { RuntimeException } from '../../jdk/lang/exceptions';
import type { DateFormat } from '../../jdk/text/date-format';
import type { ClassLike } from '../../reflect/aliases';
import { annotation } from '../../reflect/annotation';
import type { Class } from '../../reflect/class';
import type { Field } from '../../reflect/members';
import { Type } from '../../reflect/type';
import { explain } from '../../source/diagnostic';
import { capturedType } from '../json/accessors';
import { JsonFailure } from '../json/failure';
import type { JsonElement } from './tree';

export const SerializedName = annotation<{ value: string; alternate: string[] }>(
  'com.google.gson.annotations.SerializedName',
  { value: undefined, alternate: [] },
);
export const Expose = annotation<{ serialize: boolean; deserialize: boolean }>('com.google.gson.annotations.Expose', {
  serialize: true,
  deserialize: true,
});

const separated = (name: string, separator: string): string => name.replace(/(?<=.)(?=\p{Lu})/gu, separator);
const capitalized = (name: string): string => name.replace(/\p{L}/u, (first) => first.toUpperCase());

/** @java com.google.gson.FieldNamingPolicy */
export class FieldNamingPolicy extends Enum<FieldNamingPolicy> {
  static readonly IDENTITY: FieldNamingPolicy = new FieldNamingPolicy((name) => name);
  static readonly UPPER_CAMEL_CASE: FieldNamingPolicy = new FieldNamingPolicy(capitalized);
  static readonly UPPER_CAMEL_CASE_WITH_SPACES: FieldNamingPolicy = new FieldNamingPolicy((name) =>
    capitalized(separated(name, ' ')),
  );
  static readonly LOWER_CASE_WITH_UNDERSCORES: FieldNamingPolicy = new FieldNamingPolicy((name) =>
    separated(name, '_').toLowerCase(),
  );
  static readonly LOWER_CASE_WITH_DASHES: FieldNamingPolicy = new FieldNamingPolicy((name) =>
    separated(name, '-').toLowerCase(),
  );

  private constructor(
    /** @internal */
    readonly translate: (name: string) => string,
  ) {
    super();
  }
}

/** @java com.google.gson.reflect.TypeToken */
export class TypeToken<_T> {
  #type?: Type;

  static get<T>(type: ClassLike<T>): TypeToken<T> {
    return TypeToken.getParameterized(type);
  }

  static getParameterized(raw: ClassLike, ...args: ClassLike[]): TypeToken<unknown> {
    const token = new TypeToken();
    token.#type = Type.of(raw, ...args.map((each) => Type.of(each)));
    return token;
  }

  getType(): Type {
    return (this.#type ??= capturedType(this, TypeToken));
  }
}

/** @java com.google.gson.JsonSerializationContext @interface */
export abstract class JsonSerializationContext {
  abstract serialize(value: unknown): JsonElement;
}

/** @java com.google.gson.JsonDeserializationContext @interface */
export abstract class JsonDeserializationContext {
  abstract deserialize<T>(json: JsonElement, type: ClassLike<T>): T;
  abstract deserialize<T>(json: JsonElement, type: Type): T;
}

/** @java com.google.gson.JsonSerializer @interface */
export abstract class GsonSerializer<T> {
  abstract serialize(value: T, type: Type, context: JsonSerializationContext): JsonElement;
}

/** @java com.google.gson.JsonDeserializer @interface */
export abstract class GsonDeserializer<T> {
  abstract deserialize(json: JsonElement, type: Type, context: JsonDeserializationContext): T;
}

/** @java com.google.gson.FieldAttributes */
export class FieldAttributes {
  constructor(private readonly field: Field) {}

  getName(): string {
    return this.field.name;
  }

  getDeclaringClass(): Class {
    return this.field.declaringClass;
  }

  getDeclaredClass(): Class {
    return this.field.type.raw;
  }

  getAnnotation<A>(type: ClassLike<A>): A | null {
    return this.field.getAnnotation(type);
  }
}

/** @java com.google.gson.ExclusionStrategy @interface */
export abstract class ExclusionStrategy {
  abstract shouldSkipField(field: FieldAttributes): boolean;
  abstract shouldSkipClass(type: Class): boolean;
}

export interface GsonSettings {
  readonly exclusions?: readonly ExclusionStrategy[];
  readonly pretty?: boolean;
  readonly writesNulls?: boolean;
  readonly keepsHtml?: boolean;
  readonly onlyExposed?: boolean;
  readonly naming?: FieldNamingPolicy;
  readonly dateFormat?: DateFormat;
  readonly adapters?: readonly (readonly [Class, Partial<GsonSerializer<unknown> & GsonDeserializer<unknown>>])[];
}

/** @java com.google.gson.JsonParseException */
export class GsonParseException extends RuntimeException {}
/** @java com.google.gson.JsonSyntaxException */
export class JsonSyntaxException extends GsonParseException {}
/** @java com.google.gson.JsonIOException */
export class JsonIOException extends GsonParseException {}

/** Runs the engine, and throws what gson would. */
export function asGson<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const failure = JsonFailure.from(error);
    if (!failure) throw error;
    throw explain(
      new (/definition|cycle/.test(failure.kind) ? JsonIOException : JsonSyntaxException)(failure.fullMessage),
      failure.diagnostic,
    );
  }
}
