import type { ClassLike, JsClass } from '../reflect/aliases';
import { Annotated } from '../reflect/annotation';
import { Class } from '../reflect/class';

/** @java org.springframework.core.annotation.AnnotationUtils */
export abstract class AnnotationUtils {
  /** Also on what the element extends or overrides, and on its annotations. */
  static findAnnotation<A>(element: Annotated | JsClass, type: ClassLike<A>): A | null {
    return (element instanceof Annotated ? element : Class.of(element)).annotation<A>(Class.of(type).name) ?? null;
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
