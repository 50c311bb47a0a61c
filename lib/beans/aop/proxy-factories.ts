import type { ClassLoader } from '../../jdk/lang/class-loader';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { BeanFactory } from '../factory/bean-factory';
import type { BeanFactoryAware, FactoryBean } from '../lifecycle';
import { asAdvisor } from './advisors';
import { Advice, Advisor } from './api';
import { annotatedAspect } from './aspect';
import { advisorsNamed, ProxyConfig } from './auto-proxy';
import { proxyFor } from './proxy';

/** @java org.springframework.aop.framework.ProxyFactory */
export class ProxyFactory extends ProxyConfig {
  #target: unknown;
  readonly #advisors: Advisor[] = [];
  /** @internal */
  protected hasInterfaces: boolean;

  constructor(target?: unknown) {
    super();
    this.#target = target;
    this.hasInterfaces = target !== undefined;
  }

  setTarget(target: unknown): void {
    this.#target = target;
  }

  /** The proxy has all of the target's interfaces. */
  setInterfaces(...interfaces: Class[]): void {
    this.hasInterfaces = interfaces.length > 0;
  }

  addInterface(type: Class): void {
    this.setInterfaces(type);
  }

  addAdvice(advice: Advice): void {
    this.addAdvisor(asAdvisor(advice));
  }

  addAdvisor(advisor: Advisor): void {
    this.#advisors.push(advisor);
  }

  getProxy(_loader?: ClassLoader | null): unknown {
    const settings = { proxyTargetClass: this.proxyTargetClass || !this.hasInterfaces, exposeProxy: this.exposeProxy };
    return proxyFor(this.#target, this.#advisors, '', settings);
  }
}

/** @java org.springframework.aop.aspectj.annotation.AspectJProxyFactory */
export class AspectJProxyFactory extends ProxyFactory {
  override getProxy<T>(_loader?: ClassLoader | null): T {
    return super.getProxy() as T;
  }

  addAspect(given: unknown): void {
    const aspect =
      given instanceof Class || typeof given === 'function' ? Class.of(given as ClassLike).instantiate() : given;
    this.addAdvisor(annotatedAspect(Class.ofValue(aspect), () => aspect));
  }
}

/** @java org.springframework.aop.framework.ProxyFactoryBean */
export class ProxyFactoryBean extends ProxyFactory implements FactoryBean, BeanFactoryAware {
  #interceptorNames: string[] = [];
  #targetName?: string;
  #proxy: unknown = null;

  setProxyInterfaces(interfaces: Class[]): void {
    this.setInterfaces(...interfaces);
  }

  setTargetName(name: string): void {
    this.#targetName = name;
  }

  setInterceptorNames(...names: string[]): void {
    this.#interceptorNames = names;
  }

  async setBeanFactory({ container }: BeanFactory): Promise<void> {
    const names = this.#interceptorNames.map((name) => name.trim());
    // The last of the names may be the target's.
    const last = container.ownerOf(names.at(-1) ?? '')?.typeOf(names.at(-1)!)?.raw;
    const targetName = this.#targetName ?? (last && !last.is(Advice) && !last.is(Advisor) ? names.pop() : undefined);
    if (targetName) this.setTarget(await container.bean(targetName));
    for (const advisor of await advisorsNamed(container, names)) this.addAdvisor(advisor);
    this.hasInterfaces = true;
    this.#proxy = this.getProxy();
  }

  getObject(): unknown {
    return this.#proxy;
  }

  getObjectType(): Class | null {
    return this.#proxy === null ? null : Class.ofValue(this.#proxy);
  }
}
