import type { JavaNumber } from '../jdk/lang/boxes';
import type { Enum } from '../jdk/lang/enum';
import { IllegalArgumentException } from '../jdk/lang/exceptions';
import { LinkedHashMap } from '../jdk/util/hash-map';
import type { JavaMap } from '../jdk/util/map';
import type { ClassLike, JsClass } from '../reflect/aliases';
import { Annotated } from '../reflect/annotation';
import { Class } from '../reflect/class';
import type { JavaAnnotation } from '../reflect/java-element';

/** @java org.springframework.core.annotation.AnnotationUtils */
export abstract class AnnotationUtils {
  /** Also on what the element extends or overrides, and on its annotations. */
  static findAnnotation<A>(element: Annotated | JsClass, type: ClassLike<A>): A | null {
    return (element instanceof Annotated ? element : Class.of(element)).annotation<A>(Class.of(type).name) ?? null;
  }

  static getValue(annotation: JavaAnnotation, attribute: string = 'value'): unknown {
    return AnnotationUtils.getAnnotationAttributes(annotation).get(attribute);
  }

  static getAnnotationAttributes(annotation: JavaAnnotation): JavaMap<string, unknown> {
    return AnnotationAttributes.from(Object.entries(annotation));
  }

  static getAnnotation<A>(element: Annotated | JsClass, type: ClassLike<A>): A | null {
    return AnnotationUtils.findAnnotation(element, type);
  }
}

/** @java org.springframework.core.annotation.AnnotatedElementUtils */
export abstract class AnnotatedElementUtils {
  static findMergedAnnotation<A>(element: Annotated | JsClass, type: ClassLike<A>): A | null {
    return AnnotationUtils.findAnnotation(element, type);
  }

  static hasAnnotation(element: Annotated | JsClass, type: ClassLike): boolean {
    return AnnotationUtils.findAnnotation(element, type) !== null;
  }
}

/** @java org.springframework.core.annotation.AnnotationAttributes */
export class AnnotationAttributes extends LinkedHashMap<string, unknown> {
  /** @internal */
  static from(entries: Iterable<readonly [string, unknown]>): AnnotationAttributes {
    const attributes = new AnnotationAttributes();
    for (const [name, value] of entries) attributes.put(name, value);
    return attributes;
  }

  static fromMap(map: JavaMap<string, unknown> | null): AnnotationAttributes | null {
    return map && AnnotationAttributes.from(map);
  }

  #required<T>(name: string): T {
    if (!this.containsKey(name)) throw new IllegalArgumentException(`the annotation has no attribute '${name}'`);
    return this.get(name) as T;
  }

  getString(name: string): string {
    return this.#required(name);
  }

  getStringArray(name: string): string[] {
    return this.#required(name);
  }

  getBoolean(name: string): boolean {
    return this.#required(name);
  }

  getNumber<N extends JavaNumber>(name: string): N {
    return this.#required(name);
  }

  getEnum<E extends Enum>(name: string): E {
    return this.#required(name);
  }

  getClassArray(name: string): Class[] {
    return this.#required<ClassLike[]>(name).map((type) => Class.of(type));
  }
}
