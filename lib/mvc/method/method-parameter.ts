import { springHas } from '../../libraries/spring/versions';
import type { int } from '../../reflect/aliases';
import { Annotated, type Annotation, type AnnotationType } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import type { Executable, Method, Parameter } from '../../reflect/members';
import type { Type } from '../../reflect/type';
import type { Position } from '../../source/position';

/** A parameter of a method, or with the index -1 its result. @java org.springframework.core.MethodParameter */
export class MethodParameter extends Annotated {
  readonly #method: Method;
  readonly #index: int;
  readonly #containing: Class;
  #type?: Type;

  constructor(method: Method, index: int, containing: Class = method.declaringClass) {
    super();
    this.#method = method;
    this.#index = index;
    this.#containing = containing;
  }

  get #parameter(): Parameter | undefined {
    return this.#method.parameters[this.#index];
  }

  /** @internal */
  get name(): string {
    return this.#parameter?.name ?? '';
  }

  /** @internal */
  get type(): Type {
    return this.#type ?? this.#parameter?.type ?? this.#method.returns;
  }

  /** The same place, typed as what its `Callable` or `Optional` holds. */
  nested(): MethodParameter {
    const inner = new MethodParameter(this.#method, this.#index, this.#containing);
    inner.#type = this.type.arg(0);
    return inner;
  }

  /** @internal */
  get at(): Position | undefined {
    return this.#parameter?.at ?? this.#method.at;
  }

  /** Written with `?` or a default, which TypeScript fills in when it is given `undefined`. @internal */
  get isOmissible(): boolean {
    return this.#parameter?.declaration.optional === true;
  }

  /** @internal */
  get isUntyped(): boolean {
    return this.#parameter?.declaration.untyped === true;
  }

  /** @internal */
  get signature(): string {
    const { returns, declaringClass, name, parameters } = this.#method;
    return `public ${returns} ${declaringClass.name}.${name}(${parameters.map(({ type }) => type).join(',')})`;
  }

  /** Those of an interface's parameter count, and those of a superclass's do not. @internal */
  get declaredAnnotations(): readonly Annotation[] {
    if (this.#index < 0) return this.#method.annotations;
    const fromInterfaces = this.#method.overridden.filter(
      ({ declaringClass }) => declaringClass.declaration.kind === 'interface' && springHas('interfaceParameters'),
    );
    return [this.#method, ...fromInterfaces].flatMap(
      ({ parameters }) => parameters[this.#index]?.declaredAnnotations ?? [],
    );
  }

  getMethod(): Method {
    return this.#method;
  }

  getExecutable(): Executable {
    return this.#method;
  }

  getParameter(): Parameter {
    return this.#parameter!;
  }

  getParameterIndex(): int {
    return this.#index;
  }

  getParameterName(): string | null {
    return this.name || null;
  }

  getParameterType(): Class {
    return this.type.raw;
  }

  getDeclaringClass(): Class {
    return this.#method.declaringClass;
  }

  getContainingClass(): Class {
    return this.#containing;
  }

  isOptional(): boolean {
    return (
      this.isOmissible ||
      this.type.name === 'java.util.Optional' ||
      this.annotation('org.springframework.lang.Nullable') !== undefined
    );
  }

  getParameterAnnotation<A>(type: Class<A> | AnnotationType<A>): A | null {
    return annotationOn(this, type);
  }

  hasParameterAnnotation(type: Class | AnnotationType): boolean {
    return annotationOn(this, type) !== null;
  }

  hasParameterAnnotations(): boolean {
    return this.annotations.length > 0;
  }

  getMethodAnnotation<A>(type: Class<A> | AnnotationType<A>): A | null {
    return annotationOn(this.#method, type);
  }

  hasMethodAnnotation(type: Class | AnnotationType): boolean {
    return annotationOn(this.#method, type) !== null;
  }

  override toString(): string {
    return `method '${this.#method.name}' parameter ${this.#index}`;
  }

  getGenericParameterType(): Type {
    return this.type;
  }

  getParameterAnnotations(): Annotation[] {
    return [...this.annotations];
  }

  getMethodAnnotations(): Annotation[] {
    return [...this.#method.annotations];
  }
}

export function annotationOn<A>(annotated: Annotated, type: Class<A> | AnnotationType<A>): A | null {
  return (annotated.annotation(type instanceof Class ? type.name : type.javaName) as A | undefined) ?? null;
}
