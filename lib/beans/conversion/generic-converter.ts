import type { JavaSet } from '../../jdk/util/collection';
import type { ClassLike } from '../../reflect/aliases';
import { type Annotated, ANNOTATION_TYPE } from '../../reflect/annotation';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { elementType } from './containers';
import { wrapperOf } from './scalars';

/** A type, with the annotations of the place that has it. @java org.springframework.core.convert.TypeDescriptor */
export class TypeDescriptor {
  /** @internal */
  constructor(
    /** @internal */
    readonly type: Type /** @internal */,
    readonly annotated?: Annotated,
  ) {}

  static valueOf(type: ClassLike): TypeDescriptor {
    return new TypeDescriptor(Type.of(type));
  }

  static forObject(value: unknown): TypeDescriptor | null {
    return value === null ? null : TypeDescriptor.valueOf(Class.ofValue(value));
  }

  static collection(type: ClassLike, element: TypeDescriptor): TypeDescriptor {
    return new TypeDescriptor(Type.of(type, element.type));
  }

  getType(): Class {
    return this.type.raw;
  }

  getObjectType(): Class {
    return wrapperOf(this.type.raw);
  }

  getElementTypeDescriptor(): TypeDescriptor | null {
    const element = elementType(this.type);
    return element ? new TypeDescriptor(element, this.annotated) : null;
  }

  getAnnotation<A>(type: ClassLike<A>): A | null {
    return this.annotated?.annotation<A>(Class.of(type).name) ?? null;
  }

  hasAnnotation(type: ClassLike): boolean {
    return this.getAnnotation(type) !== null;
  }

  toString(): string {
    const annotations = this.annotated?.annotations.map((each) => `@${each[ANNOTATION_TYPE].javaName} `) ?? [];
    return annotations.join('') + this.type.toString();
  }
}

/** @java org.springframework.core.convert.converter.GenericConverter$ConvertiblePair */
export class ConvertiblePair {
  constructor(
    private readonly from: ClassLike,
    private readonly to: ClassLike,
  ) {}

  getSourceType(): Class {
    return Class.of(this.from);
  }

  getTargetType(): Class {
    return Class.of(this.to);
  }
}

/** @java org.springframework.core.convert.converter.GenericConverter @interface */
export abstract class GenericConverter {
  /** Null for any types that `matches` accepts. */
  abstract getConvertibleTypes(): JavaSet<ConvertiblePair> | null;
  abstract convert(source: unknown, from: TypeDescriptor, to: TypeDescriptor): Awaitable<unknown>;
}

/** @java org.springframework.core.convert.converter.ConditionalConverter @interface */
export abstract class ConditionalConverter {
  abstract matches(from: TypeDescriptor, to: TypeDescriptor): boolean;
}

/** @java org.springframework.core.convert.converter.ConditionalGenericConverter @interface */
export abstract class ConditionalGenericConverter extends GenericConverter implements ConditionalConverter {
  abstract matches(from: TypeDescriptor, to: TypeDescriptor): boolean;
}
