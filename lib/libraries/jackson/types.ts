import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { capturedType } from '../json/accessors';

/** @java com.fasterxml.jackson.core.type.TypeReference */
export abstract class TypeReference<_T> {
  getType(): Type {
    return capturedType(this, TypeReference);
  }
}

/** @java com.fasterxml.jackson.databind.JavaType */
export class JavaType {
  /** @internal */
  constructor(private readonly type: Type) {}

  /** @internal */
  getType(): Type {
    return this.type;
  }

  getRawClass(): Class {
    return this.type.raw;
  }

  toString(): string {
    return this.type.toString();
  }
}

/** @java com.fasterxml.jackson.databind.type.CollectionType */
export class CollectionType extends JavaType {}
/** @java com.fasterxml.jackson.databind.type.MapType */
export class MapType extends JavaType {}

export type AnyType<T = unknown> = ClassLike<T> | TypeReference<T> | JavaType | Type;

export function typeOf(given: AnyType): Type {
  if (given instanceof Type) return given;
  return typeof given === 'function' || given instanceof Class ? Type.of(given) : given.getType();
}

const generic = (raw: ClassLike, args: AnyType[]): Type => Type.of(raw, ...args.map(typeOf));

/** @java com.fasterxml.jackson.databind.type.TypeFactory */
export class TypeFactory {
  static defaultInstance(): TypeFactory {
    return new TypeFactory();
  }

  constructType(type: ClassLike): JavaType;
  constructType(type: Type): JavaType;
  constructType(type: TypeReference<unknown>): JavaType;
  constructType(type: AnyType): JavaType {
    return new JavaType(typeOf(type));
  }

  constructCollectionType(collection: ClassLike, element: ClassLike): CollectionType;
  constructCollectionType(collection: ClassLike, element: JavaType): CollectionType;
  constructCollectionType(collection: ClassLike, element: AnyType): CollectionType {
    return new CollectionType(generic(collection, [element]));
  }

  constructMapType(map: ClassLike, key: ClassLike, value: ClassLike): MapType;
  constructMapType(map: ClassLike, key: JavaType, value: JavaType): MapType;
  constructMapType(map: ClassLike, key: AnyType, value: AnyType): MapType {
    return new MapType(generic(map, [key, value]));
  }

  constructParametricType(raw: ClassLike, ...args: ClassLike[]): JavaType;
  constructParametricType(raw: ClassLike, ...args: JavaType[]): JavaType;
  constructParametricType(raw: ClassLike, ...args: AnyType[]): JavaType {
    return new JavaType(generic(raw, args));
  }

  constructArrayType(element: ClassLike): JavaType {
    return new JavaType(Type.of(Class.of(element).arrayType()));
  }
}
