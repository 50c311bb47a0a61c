import type { ClassLike } from './aliases';
import { Annotated, type Annotation, ANNOTATION_TYPE, type AnnotationType } from './annotation';
import { Class } from './class';

/** @java java.lang.annotation.Annotation @interface */
export abstract class JavaAnnotation {
  static [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Object && ANNOTATION_TYPE in value;
  }

  abstract annotationType(): Class;
}

function annotationType(this: Annotation): Class {
  return Class.of(this[ANNOTATION_TYPE]);
}

function attributeText(value: unknown): string {
  if (Array.isArray(value)) return `{${value.map(attributeText).join(', ')}}`;
  if (value instanceof Class) return `${value.getTypeName()}.class`;
  if (value instanceof JavaAnnotation) return annotationText.call(value as unknown as Annotation);
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

function annotationText(this: Annotation): string {
  const attributes = Object.entries(this).map(([name, value]) => `${name}=${attributeText(value)}`);
  const list = attributes.length === 1 ? attributes[0].replace(/^value=/, '') : attributes.join(', ');
  return `@${this[ANNOTATION_TYPE].javaName}(${list})`;
}

/** With the methods that Java's annotations have besides their attributes. */
const forJava = (annotation: Annotation): JavaAnnotation & Annotation =>
  Object.defineProperties(annotation as JavaAnnotation & Annotation, {
    annotationType: { value: annotationType },
    toString: { value: annotationText },
  });

const containerOf = (type: Class): Class | undefined => {
  const container = type.annotation<{ value: ClassLike }>('java.lang.annotation.Repeatable')?.value;
  return container && Class.of(container);
};

/** Java keeps an annotation that is written more than once inside its container. */
function contained(annotations: readonly Annotation[]): Annotation[] {
  return annotations.flatMap((annotation) => {
    const repeats = annotations.filter((other) => other[ANNOTATION_TYPE] === annotation[ANNOTATION_TYPE]);
    const container = repeats.length > 1 && containerOf(Class.of(annotation[ANNOTATION_TYPE]));
    if (!container) return [annotation];
    const make = container.jsClass as unknown as AnnotationType;
    return annotation === repeats[0] ? [make({ value: repeats.map(forJava) }).annotation as Annotation] : [];
  });
}

function ofType<A>(annotations: readonly Annotation[], type: ClassLike<A>): A | null {
  const { name } = Class.of(type);
  return (annotations.find((annotation) => annotation[ANNOTATION_TYPE].javaName === name) as A) ?? null;
}

function allOfType<A>(annotations: readonly Annotation[], type: ClassLike<A>): A[] {
  const [single, container] = [ofType(annotations, type), containerOf(Class.of(type))];
  return single ? [single] : ((container && (ofType(annotations, container) as { value: A[] } | null))?.value ?? []);
}

/** An annotation that is written in Java has to ask to be kept for run time. */
function isRetained(annotation: Annotation): boolean {
  const type = Class.of(annotation[ANNOTATION_TYPE]);
  return (
    !type.at?.file.endsWith('.java') || String(type.annotation('java.lang.annotation.Retention')?.value) === 'RUNTIME'
  );
}

/** Java's own view of annotations, without Spring's search through overrides and meta-annotations. @java java.lang.reflect.AnnotatedElement */
export abstract class AnnotatedElement extends Annotated {
  /** @internal */
  get presentAnnotations(): readonly Annotation[] {
    return this.getDeclaredAnnotations();
  }

  getDeclaredAnnotations(): (JavaAnnotation & Annotation)[] {
    return contained(this.declaredAnnotations.filter(isRetained)).map(forJava);
  }

  getAnnotations(): (JavaAnnotation & Annotation)[] {
    return this.presentAnnotations.map(forJava);
  }

  getAnnotationsByType<A>(type: ClassLike<A>): A[] {
    return allOfType(this.presentAnnotations, type);
  }

  getDeclaredAnnotationsByType<A>(type: ClassLike<A>): A[] {
    return allOfType(this.getDeclaredAnnotations(), type);
  }

  getAnnotation<A>(type: ClassLike<A>): A | null {
    return ofType(this.presentAnnotations, type);
  }

  getDeclaredAnnotation<A>(type: ClassLike<A>): A | null {
    return ofType(this.getDeclaredAnnotations(), type);
  }

  isAnnotationPresent(type: ClassLike): boolean {
    return this.getAnnotation(type) !== null;
  }
}

/** @java java.lang.reflect.AccessibleObject */
export abstract class AccessibleObject extends AnnotatedElement {
  #isAccessible = false;

  /** @java setAccessible */
  static setAllAccessible(members: AccessibleObject[], accessible: boolean): void {
    for (const member of members) member.setAccessible(accessible);
  }

  setAccessible(accessible: boolean): void {
    this.#isAccessible = accessible;
  }

  isAccessible(): boolean {
    return this.#isAccessible;
  }

  trySetAccessible(): boolean {
    return (this.#isAccessible = true);
  }
}
