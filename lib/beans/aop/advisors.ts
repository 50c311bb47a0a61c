import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { unsupported } from '../../source/problems';
import {
  Advice,
  Advisor,
  AfterReturningAdvice,
  type Introduction,
  MethodBeforeAdvice,
  MethodInterceptor,
  type MethodInvocation,
  ThrowsAdvice,
} from './api';
import { conditional, KINDS } from './aspect';
import { compilePointcut, type Selector } from './pointcut';
import { AopClassFilter, type AopPointcut, matchingWhole, named, selectorOf } from './pointcut-classes';

/** The interceptors that an advice of Spring's own kinds amounts to. */
function interceptorsOf(advice: unknown): MethodInterceptor[] {
  const context = (call: MethodInvocation): [Method, unknown[], unknown] => [
    call.getMethod(),
    call.getArguments(),
    call.getThis(),
  ];
  const invokers: ((call: MethodInvocation) => Awaitable<unknown>)[] = [];
  if (advice instanceof MethodInterceptor) invokers.push((call) => advice.invoke(call));
  if (advice instanceof MethodBeforeAdvice)
    invokers.push((call) => KINDS.before(() => advice.before(...context(call)), call));
  if (advice instanceof AfterReturningAdvice)
    invokers.push((call) =>
      KINDS['after-returning']((result) => advice.afterReturning(result, ...context(call)), call),
    );
  if (Class.ofValue(advice).is(ThrowsAdvice)) {
    const caught = (method: Method): Class => method.parameters.at(-1)!.type.raw;
    const handlers = Class.ofValue(advice)
      .methods.filter(({ name }) => name === 'afterThrowing')
      .sort((a, b) => caught(b).ancestors.size - caught(a).ancestors.size);
    invokers.push((call) =>
      KINDS['after-throwing']((error) => {
        const handler = handlers.find((each) => caught(each).isInstance(error));
        return handler?.call(advice, handler.parameters.length > 1 ? [...context(call), error] : [error]);
      }, call),
    );
  }
  if (invokers.length > 0) return invokers.map((invoke) => ({ invoke }));
  throw new IllegalArgumentException(
    `${Class.ofValue(advice).simpleName} is not a MethodInterceptor, MethodBeforeAdvice, AfterReturningAdvice or ThrowsAdvice`,
  );
}

/**
 * One advice, for the methods that a pointcut chooses, or for all.
 * @java org.springframework.aop.support.DefaultPointcutAdvisor
 */
export class DefaultPointcutAdvisor extends Advisor {
  #interceptors: MethodInterceptor[] = [];
  /** @internal */
  protected select: Selector = () => true;

  constructor(advice?: Advice);
  constructor(pointcut: AopPointcut, advice: Advice);
  constructor(first?: Advice, advice?: Advice) {
    super();
    if (advice) this.setPointcut(first as AopPointcut);
    if (first) this.setAdvice(advice ?? first);
  }

  setAdvice(advice: Advice): void {
    this.#interceptors = interceptorsOf(advice);
  }

  setPointcut(pointcut: AopPointcut): void {
    this.select = selectorOf(pointcut);
  }

  /** @internal */
  interceptorFor(method: Method, target: Class, beanName: string, introduced: readonly Class[]): MethodInterceptor[] {
    const test = this.select({ method, target, beanName, introduced });
    return test === true
      ? this.#interceptors
      : this.#interceptors.flatMap((each) => conditional(test, (call) => each.invoke(call)) ?? []);
  }
}

/** @java org.springframework.aop.aspectj.AspectJExpressionPointcutAdvisor */
export class AspectJExpressionPointcutAdvisor extends DefaultPointcutAdvisor {
  setExpression(expression: string): void {
    this.select = compilePointcut(expression, { parameters: new Map() });
  }
}

/** @java org.springframework.aop.support.NameMatchMethodPointcutAdvisor */
export class NameMatchMethodPointcutAdvisor extends DefaultPointcutAdvisor {
  setMappedName(name: string): void {
    this.select = named([name]);
  }

  setMappedNames(...names: string[]): void {
    this.select = named(names);
  }
}

/** @java org.springframework.aop.support.RegexpMethodPointcutAdvisor */
export class RegexpMethodPointcutAdvisor extends DefaultPointcutAdvisor {
  setPattern(pattern: string): void {
    this.select = matchingWhole([pattern]);
  }

  setPatterns(...patterns: string[]): void {
    this.select = matchingWhole(patterns);
  }
}

/** @java org.springframework.aop.support.StaticMethodMatcherPointcutAdvisor */
export abstract class StaticMethodMatcherPointcutAdvisor extends DefaultPointcutAdvisor {
  /** @internal */
  protected override select: Selector = ({ method, target }) =>
    this.getClassFilter().matches(target) && this.matches(method, target);

  abstract matches(method: Method, target: Class): boolean;

  getClassFilter(): AopClassFilter {
    return AopClassFilter.TRUE;
  }
}

/** Gives a proxy the interfaces of a delegate, or those of a subclass. @java org.springframework.aop.support.DelegatingIntroductionInterceptor */
export class DelegatingIntroductionInterceptor extends Advice {
  /** @internal */
  readonly delegate: unknown;

  constructor(delegate?: unknown) {
    super();
    this.delegate = delegate ?? this;
  }
}

/** @java org.springframework.aop.support.DefaultIntroductionAdvisor */
export class DefaultIntroductionAdvisor extends Advisor {
  constructor(private readonly mixin: DelegatingIntroductionInterceptor) {
    super();
    if ('invoke' in mixin)
      throw unsupported('beanery does not call invoke() of an introduction', {
        at: Class.ofValue(mixin).at,
        help: 'move it into a MethodInterceptor of its own',
      });
  }

  /** @internal */
  interceptorFor(): undefined {
    return undefined;
  }

  /** @internal */
  override introductionsTo(): Introduction[] {
    const { delegate } = this.mixin;
    const interfaces = [...Class.ofValue(delegate).ancestors.values()].filter(
      (type) => type.isInterface() && !type.is(Advice),
    );
    return interfaces.map((type) => ({ type, make: () => delegate }));
  }
}

export function asAdvisor(advice: unknown): Advisor {
  if (advice instanceof DelegatingIntroductionInterceptor) return new DefaultIntroductionAdvisor(advice);
  return advice instanceof Advisor ? advice : new DefaultPointcutAdvisor(advice as Advice);
}
