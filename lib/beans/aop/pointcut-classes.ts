import { wholeRegexOf } from '../../jdk/util/regex/translate';
import type { ClassLike } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Position } from '../../source/position';
import { namePattern } from './patterns';
import { both, compilePointcut, type Selector } from './pointcut';

/** @java org.springframework.aop.ClassFilter @interface */
export abstract class AopClassFilter {
  static readonly TRUE: AopClassFilter = { matches: () => true };

  abstract matches(type: Class): boolean;
}

/** @java org.springframework.aop.MethodMatcher @interface */
export abstract class MethodMatcher {
  abstract matches(method: Method, target: Class): boolean;
  /** Whether each call is to be tested too. */
  abstract isRuntime(): boolean;
  /** @java matches */
  abstract matchesCall(method: Method, target: Class, ...args: unknown[]): boolean;
}

/** @java org.springframework.aop.Pointcut @interface */
export abstract class AopPointcut {
  abstract getClassFilter(): AopClassFilter;
  abstract getMethodMatcher(): MethodMatcher;
}

export function selectorOf(pointcut: AopPointcut): Selector {
  return (shadow) => {
    if (pointcut instanceof SelectingPointcut) return pointcut.select(shadow);
    const { method, target } = shadow;
    const matcher = pointcut.getMethodMatcher();
    if (!pointcut.getClassFilter().matches(target) || !matcher.matches(method, target)) return false;
    return !matcher.isRuntime() || (({ args }) => matcher.matchesCall(method, target, ...args));
  };
}

/** @java org.springframework.aop.support.StaticMethodMatcherPointcut */
export abstract class StaticMethodMatcherPointcut extends AopPointcut implements MethodMatcher {
  #filter = AopClassFilter.TRUE;

  abstract matches(method: Method, target: Class): boolean;

  isRuntime(): boolean {
    return false;
  }

  /** @java matches */
  matchesCall(_method: Method, _target: Class, ..._args: unknown[]): boolean {
    return true;
  }

  getClassFilter(): AopClassFilter {
    return this.#filter;
  }

  setClassFilter(filter: AopClassFilter): void {
    this.#filter = filter;
  }

  getMethodMatcher(): MethodMatcher {
    return this;
  }
}

/** @java org.springframework.aop.support.DynamicMethodMatcherPointcut */
export abstract class DynamicMethodMatcherPointcut extends StaticMethodMatcherPointcut {
  matches(_method: Method, _target: Class): boolean {
    return true;
  }

  override isRuntime(): boolean {
    return true;
  }
}

/** One of ours, which may choose by more than a method and a class. */
export abstract class SelectingPointcut extends StaticMethodMatcherPointcut {
  /** @internal */
  select: Selector = () => true;

  matches(method: Method, target: Class): boolean {
    return this.select({ method, target, beanName: '' }) !== false;
  }
}

/** @java org.springframework.aop.aspectj.AspectJExpressionPointcut */
export class AspectJExpressionPointcut extends SelectingPointcut {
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

export const named =
  (patterns: string[]): Selector =>
  ({ method }) =>
    patterns.some((pattern) => namePattern(pattern).test(method.name));

export const matchingWhole =
  (patterns: string[]): Selector =>
  ({ method }) =>
    [method, ...method.overridden].some(({ declaringClass, name }) =>
      patterns.some((each) => wholeRegexOf(each).test(`${declaringClass.name}.${name}`)),
    );

/** @java org.springframework.aop.support.NameMatchMethodPointcut */
export class NameMatchMethodPointcut extends SelectingPointcut {
  #names: string[] = [];

  setMappedName(name: string): void {
    this.setMappedNames(name);
  }

  setMappedNames(...names: string[]): void {
    this.select = named((this.#names = names));
  }

  addMethodName(name: string): NameMatchMethodPointcut {
    this.setMappedNames(...this.#names, name);
    return this;
  }
}

/** @java org.springframework.aop.support.JdkRegexpMethodPointcut */
export class JdkRegexpMethodPointcut extends SelectingPointcut {
  setPattern(pattern: string): void {
    this.select = matchingWhole([pattern]);
  }

  setPatterns(...patterns: string[]): void {
    this.select = matchingWhole(patterns);
  }
}

/** @java org.springframework.aop.support.annotation.AnnotationMatchingPointcut */
export class AnnotationMatchingPointcut extends SelectingPointcut {
  constructor(onClass: ClassLike | null, onMethod?: ClassLike | null) {
    super();
    const has = (place: Annotated, marker?: ClassLike | null): boolean =>
      !marker || place.annotation(Class.of(marker).name) !== undefined;
    this.select = ({ method, target }) => has(target, onClass) && has(method, onMethod);
  }

  static forClassAnnotation(marker: ClassLike): AnnotationMatchingPointcut {
    return new AnnotationMatchingPointcut(marker);
  }

  static forMethodAnnotation(marker: ClassLike): AnnotationMatchingPointcut {
    return new AnnotationMatchingPointcut(null, marker);
  }
}

/** @java org.springframework.aop.support.ComposablePointcut */
export class ComposablePointcut extends SelectingPointcut {
  constructor(first?: AopPointcut) {
    super();
    if (first) this.select = selectorOf(first);
  }

  union(other: AopPointcut): ComposablePointcut {
    this.select = both(this.select, selectorOf(other), true);
    return this;
  }

  intersection(other: AopPointcut): ComposablePointcut {
    this.select = both(this.select, selectorOf(other), false);
    return this;
  }
}
