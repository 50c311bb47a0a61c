import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Invocation } from './invocation';

/** @java org.aspectj.lang.Signature @interface */
export abstract class Signature {
  abstract getName(): string;
  abstract getDeclaringType(): Class;
  abstract getDeclaringTypeName(): string;
  abstract getModifiers(): int;
  abstract toShortString(): string;
  abstract toLongString(): string;
}

/** @java org.aspectj.lang.reflect.CodeSignature @interface */
export abstract class CodeSignature extends Signature {
  abstract getParameterNames(): string[];
  abstract getParameterTypes(): Class[];
}

/** @java org.aspectj.lang.reflect.MethodSignature */
export class MethodSignature extends CodeSignature {
  readonly #method: Method;

  /** @internal */
  constructor(method: Method) {
    super();
    this.#method = method;
  }

  getMethod(): Method {
    return this.#method;
  }

  getName(): string {
    return this.#method.name;
  }

  getDeclaringType(): Class {
    return this.#method.declaringClass;
  }

  getDeclaringTypeName(): string {
    return this.#method.declaringClass.name;
  }

  getModifiers(): int {
    return this.#method.getModifiers();
  }

  getReturnType(): Class {
    return this.#method.returns.raw;
  }

  getParameterNames(): string[] {
    return this.#method.parameters.map(({ name }) => name);
  }

  getParameterTypes(): Class[] {
    return this.#method.parameters.map(({ type }) => type.raw);
  }

  #describe(nameOf: (type: Class) => string): string {
    return `${nameOf(this.getReturnType())} ${this.getDeclaringTypeName()}.${this.getName()}(${this.getParameterTypes().map(nameOf).join(',')})`;
  }

  toShortString(): string {
    return `${this.getDeclaringType().simpleName}.${this.getName()}(${this.#method.parameters.length > 0 ? '..' : ''})`;
  }

  toLongString(): string {
    const { visibility = 'public', abstract } = this.#method.declaration;
    return [visibility === 'package' ? '' : visibility, abstract ? 'abstract' : '', this.#describe(({ name }) => name)]
      .filter(Boolean)
      .join(' ');
  }

  override toString(): string {
    return this.#describe(({ simpleName }) => simpleName);
  }
}

/** @java org.aspectj.lang.JoinPoint */
export class JoinPoint {
  static readonly METHOD_EXECUTION = 'method-execution';

  /** @internal */
  constructor(
    /** @internal */
    protected readonly call: Invocation,
  ) {}

  getArgs(): unknown[] {
    return [...this.call.args];
  }

  getSignature(): Signature {
    return new MethodSignature(this.call.getMethod());
  }

  getTarget(): unknown {
    return this.call.site.target;
  }

  getThis(): unknown {
    return this.call.site.proxy;
  }

  getStaticPart(): JoinPoint {
    return this;
  }

  getKind(): string {
    return JoinPoint.METHOD_EXECUTION;
  }

  toShortString(): string {
    return `execution(${this.getSignature().toShortString()})`;
  }

  toLongString(): string {
    return `execution(${this.getSignature().toLongString()})`;
  }

  toString(): string {
    return `execution(${this.getSignature()})`;
  }
}

/** @java org.aspectj.lang.ProceedingJoinPoint */
export class ProceedingJoinPoint extends JoinPoint {
  proceed(args?: unknown[]): Awaitable<unknown> {
    if (args && args.length !== this.call.args.length) {
      throw new IllegalArgumentException(
        `Expecting ${this.call.args.length} arguments to proceed, but was passed ${args.length} arguments`,
      );
    }
    return this.call.proceed(args);
  }
}
