import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { wholeRegexOf } from '../../jdk/util/regex/translate';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Position } from '../../source/position';
import {
  type Advice,
  Advisor,
  AfterReturningAdvice,
  MethodBeforeAdvice,
  MethodInterceptor,
  type MethodInvocation,
  ThrowsAdvice,
} from './api';
import { conditional, KINDS } from './aspect';
import { namePattern } from './patterns';
import { compilePointcut, type Selector } from './pointcut';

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

/** @java org.springframework.aop.Pointcut */
export abstract class AopPointcut {
  /** @internal */
  select: Selector = () => true;
}

/** @java org.springframework.aop.aspectj.AspectJExpressionPointcut */
export class AspectJExpressionPointcut extends AopPointcut {
  /** @internal */
  at?: Position;
  #expression = '';

  getExpression(): string {
    return this.#expression;
  }

  /** It is compiled at its first use, because an aspect compiles it with the advice's parameters. */
  setExpression(expression: string): void {
    let compiled: Selector | undefined;
    this.#expression = expression;
    this.select = (shadow) =>
      (compiled ??= compilePointcut(expression, { parameters: new Map(), at: this.at }))(shadow);
  }
}

/** @java org.springframework.aop.support.StaticMethodMatcherPointcut */
export abstract class StaticMethodMatcherPointcut extends AopPointcut {
  /** @internal */
  override select: Selector = ({ method, target }) => this.matches(method, target);

  abstract matches(method: Method, target: Class): boolean;
}

const named =
  (patterns: string[]): Selector =>
  ({ method }) =>
    patterns.some((pattern) => namePattern(pattern).test(method.name));

const matchingWhole =
  (patterns: string[]): Selector =>
  ({ method }) =>
    [method, ...method.overridden].some(({ declaringClass, name }) =>
      patterns.some((each) => wholeRegexOf(each).test(`${declaringClass.name}.${name}`)),
    );

/** @java org.springframework.aop.support.NameMatchMethodPointcut */
export class NameMatchMethodPointcut extends AopPointcut {
  setMappedName(name: string): void {
    this.select = named([name]);
  }

  setMappedNames(...names: string[]): void {
    this.select = named(names);
  }
}

/** @java org.springframework.aop.support.JdkRegexpMethodPointcut */
export class JdkRegexpMethodPointcut extends AopPointcut {
  setPattern(pattern: string): void {
    this.select = matchingWhole([pattern]);
  }

  setPatterns(...patterns: string[]): void {
    this.select = matchingWhole(patterns);
  }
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
    this.select = (shadow) => pointcut.select(shadow);
  }

  /** @internal */
  interceptorFor(method: Method, target: Class, beanName: string): MethodInterceptor[] {
    const test = this.select({ method, target, beanName });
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

export const asAdvisor = (advice: unknown): Advisor =>
  advice instanceof Advisor ? advice : new DefaultPointcutAdvisor(advice as Advice);
