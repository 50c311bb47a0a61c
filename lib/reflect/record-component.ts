import type { Annotation } from './annotation';
import type { Class } from './class';
import { AnnotatedElement } from './java-element';
import type { Field, Method } from './members';
import type { Type } from './type';

/** @java java.lang.reflect.RecordComponent */
export class RecordComponent extends AnnotatedElement {
  /** @internal */
  constructor(private readonly field: Field) {
    super();
  }

  /** @internal */
  get declaredAnnotations(): readonly Annotation[] {
    return this.field.declaredAnnotations;
  }

  getName(): string {
    return this.field.name;
  }

  getType(): Class {
    return this.field.getType();
  }

  getGenericType(): Type {
    return this.field.getGenericType();
  }

  getAccessor(): Method {
    return this.field.declaringClass.getMethod(this.field.name);
  }

  override toString(): string {
    return `${this.getType().getTypeName()} ${this.getName()}`;
  }
}
