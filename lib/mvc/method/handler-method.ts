import { userClass } from '../../beans/aop/proxy';
import type { Container } from '../../beans/factory/container';
import type { AnnotationType } from '../../reflect/annotation';
import { after, type Awaitable } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Route } from '../mapping/route';
import { annotationOn, MethodParameter } from './method-parameter';

/** @java org.springframework.web.method.HandlerMethod */
export class HandlerMethod {
  /** The bean, or its name until it is first needed. */
  #bean: unknown;
  readonly #method: Method;
  readonly #beanType: Class;
  #container?: Container;

  constructor(bean: unknown, method: Method, beanType: Class = userClass(bean as object)) {
    this.#bean = bean;
    this.#method = method;
    this.#beanType = beanType;
  }

  /** @internal */
  static named(
    { beanName, beanType, method }: Pick<Route, 'beanName' | 'beanType' | 'method'>,
    container: Container,
  ): HandlerMethod {
    const handler = new HandlerMethod(beanName, method, beanType);
    handler.#container = container;
    return handler;
  }

  /** @internal */
  static of(bean: object, methodName: string): HandlerMethod {
    return new HandlerMethod(
      bean,
      userClass(bean).methods.find(({ name }) => name === methodName)!,
    );
  }

  /** This handler with its bean in place of the name: the same object ever after, if the bean is a singleton. @internal */
  withBean(): Awaitable<HandlerMethod> {
    const [container, name] = [this.#container, this.#bean as string];
    if (!container) return this;
    return after(container.bean(name), (bean) => {
      if (!container.isSingleton(name)) return new HandlerMethod(bean, this.#method, this.#beanType);
      [this.#bean, this.#container] = [bean, undefined];
      return this;
    });
  }

  getBean(): unknown {
    return this.#bean;
  }

  getBeanType(): Class {
    return this.#beanType;
  }

  getMethod(): Method {
    return this.#method;
  }

  getMethodParameters(): MethodParameter[] {
    return this.#method.parameters.map(({ index }) => new MethodParameter(this.#method, index, this.#beanType));
  }

  getReturnType(): MethodParameter {
    return new MethodParameter(this.#method, -1, this.#beanType);
  }

  isVoid(): boolean {
    return this.#method.returns.name === 'void';
  }

  getMethodAnnotation<A>(type: Class<A> | AnnotationType<A>): A | null {
    return annotationOn(this.#method, type);
  }

  hasMethodAnnotation(type: Class | AnnotationType): boolean {
    return annotationOn(this.#method, type) !== null;
  }

  getShortLogMessage(): string {
    return `${this.#beanType.name}#${this.#method.name}[${this.#method.parameters.length} args]`;
  }

  toString(): string {
    return `${this.#beanType.name}#${this.#method.name}(${this.#method.parameters.map(({ type }) => type.raw.simpleName).join(', ')})`;
  }
}
