import { boxed, unboxed } from '../../jdk/lang/boxes';
import {
  Exception,
  IllegalStateException,
  RuntimeException,
  UndeclaredThrowableException,
} from '../../jdk/lang/exceptions';
import { mayThrowChecked } from '../../jdk/lang/proxy';
import { after, attempt, type Awaitable, now } from '../../reflect/awaitable';
import type { Method } from '../../reflect/members';
import { currentStrand } from '../../reflect/strand';
import { explain } from '../../source/diagnostic';
import { isPrimitive } from '../conversion/scalars';
import { NestedRuntimeException } from '../exceptions';
import { invalidPointcut } from '../problems';
import { type MethodInterceptor, MethodInvocation } from './api';

/** What is the same for each call of an advised method. */
interface Site {
  readonly proxy: unknown;
  readonly target: unknown;
  /** The method that is run. */
  readonly method: Method;
  /** The method as the caller knows it, which may be an interface's. */
  readonly called: Method;
  readonly interceptors: readonly MethodInterceptor[];
}

/** A call, part of the way through its interceptors. It may proceed more than once. */
export class Invocation extends MethodInvocation {
  constructor(
    readonly site: Site,
    readonly args: unknown[],
    private readonly depth = 0,
    /** What the method itself threw, and so has declared. */
    readonly thrown: unknown[] = [],
  ) {
    super();
  }

  getMethod(): Method {
    return this.site.called;
  }

  getArguments(): unknown[] {
    return this.args;
  }

  getThis(): unknown {
    return this.site.target;
  }

  proceed(args = this.args): Awaitable<unknown> {
    const { interceptors, method, target } = this.site;
    if (this.depth < interceptors.length)
      return interceptors[this.depth].invoke(new Invocation(this.site, args, this.depth + 1, this.thrown));
    const given = args.map((arg, index) =>
      arg === undefined ? arg : unboxed(arg, method.parameters[index]?.type.name),
    );
    return attempt(
      () => method.call(target, given),
      (result) => boxed(result ?? null, method.returns.name),
      (error) => {
        this.thrown.push(error);
        throw error;
      },
    );
  }
}

const isChecked = (error: unknown): error is Exception =>
  error instanceof Exception && !(error instanceof RuntimeException);

export function advised(site: Site, exposesProxy: boolean): (...args: unknown[]) => unknown {
  const { parameters, returns, declaration } = site.method;
  const needsResult = isPrimitive(returns.raw);
  const run = (given: unknown[]): Awaitable<unknown> => {
    const args = parameters.map(({ declaration: { rest }, type }, index) =>
      rest ? given.slice(index) : boxed(given[index], type.name),
    );
    const invocation = new Invocation(site, args);
    const finish = (result: unknown): unknown => {
      if (!needsResult || (result !== null && result !== undefined))
        return returns.name === 'void' ? undefined : unboxed(result ?? null, returns.name);
      const message = `an advice returned nothing for ${site.method.name}, which must give ${returns.name}`;
      throw explain(
        new AopInvocationException(message),
        invalidPointcut(message, { at: site.method.at, help: 'make the @Around method return what proceed() does' }),
      );
    };
    return attempt(
      () => invocation.proceed(),
      finish,
      (error) => {
        const isUndeclared = isChecked(error) && !invocation.thrown.includes(error) && !mayThrowChecked(site.called);
        throw isUndeclared ? new UndeclaredThrowableException(error) : error;
      },
    );
  };
  const call = exposesProxy ? (args: unknown[]) => AopContext.exposing(site.proxy, () => run(args)) : run;
  // An advice may be async where the method, and so its caller, is not.
  return declaration.blocks ? (...args) => call(args) : (...args) => now(() => call(args));
}

/** @java org.springframework.aop.AopInvocationException */
export class AopInvocationException extends NestedRuntimeException {}

/** @java org.springframework.aop.framework.AopContext @strand */
export abstract class AopContext {
  static currentProxy(): unknown {
    const proxy = currentStrand().get(AopContext);
    if (proxy) return proxy;
    throw new IllegalStateException('there is no current proxy: set expose-proxy="true", or exposeProxy = true');
  }

  /** @internal */
  static exposing(proxy: unknown, work: () => Awaitable<unknown>): Awaitable<unknown> {
    const strand = currentStrand();
    const outer = strand.get(AopContext);
    strand.set(AopContext, proxy);
    return finishing(work, () => strand.set(AopContext, outer));
  }
}

/** `try` and `finally` for work that may or may not wait. */
export function finishing(work: () => Awaitable<unknown>, finish: () => Awaitable<unknown>): Awaitable<unknown> {
  return attempt(
    work,
    (result) => after(finish(), () => result),
    (error) => after(finish(), () => rethrow(error)),
  );
}

export function rethrow(error: unknown): never {
  throw error;
}
