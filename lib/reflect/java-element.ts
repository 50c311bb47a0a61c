import type { ClassLike, int } from './aliases';
import { Annotated, type Annotation, ANNOTATION_TYPE } from './annotation';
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

/** With the one method that Java's annotations have besides their attributes. */
const forJava = (annotation: Annotation): JavaAnnotation & Annotation =>
  Object.defineProperty(annotation as JavaAnnotation & Annotation, 'annotationType', { value: annotationType });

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
    return this.declaredAnnotations.filter(isRetained).map(forJava);
  }

  getAnnotations(): (JavaAnnotation & Annotation)[] {
    return this.presentAnnotations.map(forJava);
  }

  getAnnotationsByType<A>(type: ClassLike<A>): A[] {
    const { name } = Class.of(type);
    return this.presentAnnotations.filter((annotation) => annotation[ANNOTATION_TYPE].javaName === name) as A[];
  }

  getAnnotation<A>(type: ClassLike<A>): A | null {
    return this.getAnnotationsByType(type)[0] ?? null;
  }

  getDeclaredAnnotation<A>(type: ClassLike<A>): A | null {
    const found = this.getAnnotation(type);
    return this.declaredAnnotations.includes(found as Annotation) ? found : null;
  }

  isAnnotationPresent(type: ClassLike): boolean {
    return this.getAnnotation(type) !== null;
  }
}

/** @java java.lang.reflect.AccessibleObject */
export abstract class AccessibleObject extends AnnotatedElement {
  #isAccessible = false;

  /** Access is never refused. */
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

/** @java java.lang.reflect.Modifier */
export class Modifier {
  static readonly PUBLIC: int = 1;
  static readonly PROTECTED: int = 4;
  static readonly PRIVATE: int = 2;
  static readonly ABSTRACT: int = 1024;
  static readonly STATIC: int = 8;
  static readonly FINAL: int = 16;
  static readonly TRANSIENT: int = 128;
  static readonly VOLATILE: int = 64;
  static readonly SYNCHRONIZED: int = 32;
  static readonly NATIVE: int = 256;
  static readonly INTERFACE: int = 512;

  static isPublic(modifiers: int): boolean {
    return (modifiers & Modifier.PUBLIC) !== 0;
  }

  static isProtected(modifiers: int): boolean {
    return (modifiers & Modifier.PROTECTED) !== 0;
  }

  static isPrivate(modifiers: int): boolean {
    return (modifiers & Modifier.PRIVATE) !== 0;
  }

  static isAbstract(modifiers: int): boolean {
    return (modifiers & Modifier.ABSTRACT) !== 0;
  }

  static isStatic(modifiers: int): boolean {
    return (modifiers & Modifier.STATIC) !== 0;
  }

  static isFinal(modifiers: int): boolean {
    return (modifiers & Modifier.FINAL) !== 0;
  }

  static isTransient(modifiers: int): boolean {
    return (modifiers & Modifier.TRANSIENT) !== 0;
  }

  static isVolatile(modifiers: int): boolean {
    return (modifiers & Modifier.VOLATILE) !== 0;
  }

  static isSynchronized(modifiers: int): boolean {
    return (modifiers & Modifier.SYNCHRONIZED) !== 0;
  }

  static isNative(modifiers: int): boolean {
    return (modifiers & Modifier.NATIVE) !== 0;
  }

  static isInterface(modifiers: int): boolean {
    return (modifiers & Modifier.INTERFACE) !== 0;
  }

  /** The constants above are in the order that Java writes modifiers. */
  static toString(modifiers: int): string {
    const present = Object.entries(Modifier).filter(([, bit]) => modifiers & (bit as int));
    return present.map(([name]) => name.toLowerCase()).join(' ');
  }
}
