import type { int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { Ordered } from '../order';

/** @java org.aopalliance.aop.Advice @interface */
export abstract class Advice {}

/** @java org.aopalliance.intercept.MethodInvocation @interface */
export abstract class MethodInvocation {
  abstract getMethod(): Method;
  /** Changing an element changes what the method gets. */
  abstract getArguments(): unknown[];
  /** The bean behind the proxy. */
  abstract getThis(): unknown;
  abstract proceed(): Awaitable<unknown>;
}

/** @java org.aopalliance.intercept.MethodInterceptor @interface */
export abstract class MethodInterceptor extends Advice {
  abstract invoke(invocation: MethodInvocation): Awaitable<unknown>;
}

/** @java org.springframework.aop.MethodBeforeAdvice @interface */
export abstract class MethodBeforeAdvice extends Advice {
  abstract before(method: Method, args: unknown[], target: unknown): Awaitable<void>;
}

/** @java org.springframework.aop.AfterReturningAdvice @interface */
export abstract class AfterReturningAdvice extends Advice {
  abstract afterReturning(result: unknown, method: Method, args: unknown[], target: unknown): Awaitable<void>;
}

/**
 * Its methods are `afterThrowing([method, args, target,] exception)`.
 * @java org.springframework.aop.ThrowsAdvice @interface
 */
export abstract class ThrowsAdvice extends Advice {}

/**
 * Chooses methods, and what to wrap them in. It is asked once for each method of a bean.
 * @java org.springframework.aop.Advisor
 */
export abstract class Advisor implements Ordered {
  #order: int = Ordered.LOWEST_PRECEDENCE;

  /** `method` is the one that `target`, the bean's own class, has. @internal */
  abstract interceptorFor(
    method: Method,
    target: Class,
    beanName: string,
    introduced: readonly Class[],
  ): MethodInterceptor | MethodInterceptor[] | undefined;

  /** @internal */
  introductionsTo(_target: Class): readonly Introduction[] {
    return [];
  }

  /** The lowest is the outermost. */
  getOrder(): int {
    return this.#order;
  }

  setOrder(order: int): void {
    this.#order = order;
  }
}

/** An interface that a proxy has and its bean has not, with what makes the object that implements it. */
export interface Introduction {
  readonly type: Class;
  readonly make: () => unknown;
}

/** @java org.springframework.aop.TargetSource */
export class TargetSource {
  /** @internal */
  constructor(private readonly target: unknown) {}

  getTarget(): unknown {
    return this.target;
  }

  getTargetClass(): Class {
    return Class.ofValue(this.target);
  }
}

/** Every proxy is one. @java org.springframework.aop.framework.Advised @interface */
export class Advised {
  readonly #source: TargetSource;

  /** @internal */
  constructor(target: unknown) {
    this.#source = new TargetSource(target);
  }

  getTargetSource(): TargetSource {
    return this.#source;
  }
}
