import type { Properties } from '../../jdk/util/properties';
import type { ClassLike } from '../../reflect/aliases';
import { type Annotation, annotation } from '../../reflect/annotation';
import type { Awaitable } from '../../reflect/awaitable';
import type { Method } from '../../reflect/members';

export const Intercepts = annotation<{ value: Annotation[] }>('org.apache.ibatis.plugin.Intercepts', { value: [] });
export const MyBatisSignature = annotation<{ type: ClassLike; method: string; args: ClassLike[] }>(
  'org.apache.ibatis.plugin.Signature',
  { type: undefined, method: undefined, args: [] },
);

/** @java org.apache.ibatis.plugin.Invocation */
export class MyBatisInvocation {
  readonly #target: unknown;
  readonly #method: Method;
  readonly #args: unknown[];
  readonly #next: () => Awaitable<unknown>;

  /** @internal */
  constructor(target: unknown, method: Method, args: unknown[], next: () => Awaitable<unknown>) {
    this.#target = target;
    this.#method = method;
    this.#args = args;
    this.#next = next;
  }

  getTarget(): unknown {
    return this.#target;
  }

  getMethod(): Method {
    return this.#method;
  }

  /** Changing an element changes what the method gets. */
  getArgs(): unknown[] {
    return this.#args;
  }

  proceed(): Awaitable<unknown> {
    return this.#next();
  }
}

/** @java org.apache.ibatis.plugin.Interceptor @interface */
export abstract class Interceptor {
  abstract intercept(invocation: MyBatisInvocation): Awaitable<unknown>;

  /** To give back the target as it is, is to leave it alone. */
  plugin?(target: unknown): unknown {
    return MyBatisPlugin.wrap(target, this);
  }

  setProperties?(_properties: Properties): void {}
}

/** @java org.apache.ibatis.plugin.Plugin */
export class MyBatisPlugin {
  /** No proxy is needed, so the result only says that the target is to be intercepted. */
  static wrap(_target: unknown, _interceptor: Interceptor): unknown {
    return new MyBatisPlugin();
  }
}
