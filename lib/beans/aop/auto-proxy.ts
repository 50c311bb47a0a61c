import type { int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { enableStrands } from '../../reflect/strand';
import { BeanDefinition } from '../definitions/definition';
import { OBJECT } from '../definitions/registry';
import { isMarked } from '../definitions/scan';
import { type BeanDefinitionRegistry, type BeanFactory, BeanFactoryUtils } from '../factory/bean-factory';
import { Container } from '../factory/container';
import { type BeanFactoryAware, BeanPostProcessor, FactoryBean } from '../lifecycle';
import { declaredOrder, Ordered, orderOf, sortByOrder } from '../order';
import { asAdvisor } from './advisors';
import { Advice, Advisor } from './api';
import { annotatedAspect } from './aspect';
import { namePattern } from './patterns';
import { advise, type ProxySettings, userClass } from './proxy';

const CREATOR = 'org.springframework.aop.config.internalAutoProxyCreator';
const ASPECT = 'org.aspectj.lang.annotation.Aspect';

/** Has every `Advisor` bean of a context applied to its other beans, and with `aspects` every `@Aspect` too. */
export function enableAutoProxy(
  registry: Container | BeanDefinitionRegistry,
  settings: ProxySettings & { readonly aspects?: boolean } = {},
): void {
  const container = registry instanceof Container ? registry : registry.container;
  if (!container.has(CREATOR)) container.register(CREATOR, new BeanDefinition(DefaultAdvisorAutoProxyCreator));
  for (const [name, isOn] of Object.entries(settings)) if (isOn) container.written(CREATOR)!.properties.add(name, true);
  if (settings.exposeProxy) enableStrands();
}

/** @java org.springframework.aop.framework.ProxyConfig */
export class ProxyConfig {
  /** @internal */
  proxyTargetClass = false;
  /** @internal */
  exposeProxy = false;

  setProxyTargetClass(subclasses: boolean): void {
    this.proxyTargetClass = subclasses;
  }

  /** Spring's "optimize" is a subclass proxy too. */
  setOptimize(subclasses: boolean): void {
    this.proxyTargetClass ||= subclasses;
  }

  setExposeProxy(exposes: boolean): void {
    this.exposeProxy = exposes;
  }
}

/** @java org.springframework.aop.framework.autoproxy.AbstractAutoProxyCreator */
export abstract class AbstractAutoProxyCreator
  extends ProxyConfig
  implements BeanPostProcessor, BeanFactoryAware, Ordered
{
  /** @internal */
  protected container!: Container;
  readonly #proxies = new WeakMap<object, unknown>();

  /** @internal */
  protected abstract advisorsFor(type: Class, name: string): Awaitable<readonly Advisor[]>;

  setBeanFactory({ container }: BeanFactory): void {
    this.container = container;
  }

  getOrder(): int {
    return Ordered.HIGHEST_PRECEDENCE;
  }

  /** @internal */
  earlyReference(bean: unknown, name: string): Awaitable<unknown> {
    return this.postProcessAfterInitialization(bean, name);
  }

  /** Only the app's own classes, and objects of its own interfaces, are advised. */
  async postProcessAfterInitialization(bean: unknown, name: string): Promise<unknown> {
    const type = userClass(bean);
    const isMachinery =
      [Advice, Advisor, BeanPostProcessor, FactoryBean].some((each) => type.is(each)) || isMarked(type, ASPECT);
    if (typeof bean !== 'object' || isMachinery || ![...type.ancestors.values()].some(({ isOwn }) => isOwn))
      return bean;
    if (!this.#proxies.has(bean!))
      this.#proxies.set(bean!, advise(bean, await this.advisorsFor(type, name), name, this));
    return this.#proxies.get(bean!);
  }
}

/** @java org.springframework.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator */
export class DefaultAdvisorAutoProxyCreator extends AbstractAutoProxyCreator {
  #usesAspects = false;
  #aspects?: Advisor[];

  setAspects(uses: boolean): void {
    this.#usesAspects = uses;
  }

  /** An advisor that is still being made cannot advise the beans that it needs. @internal */
  protected async advisorsFor(): Promise<Advisor[]> {
    const advisors: Advisor[] = [];
    for (const name of BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
      this.container.factory,
      Advisor,
      true,
      false,
    )) {
      if (!this.container.creating.includes(name)) advisors.push((await this.container.bean(name)) as Advisor);
    }
    this.#aspects ??= this.#usesAspects ? aspectsIn(this.container) : [];
    return sortByOrder([...advisors, ...this.#aspects]);
  }
}

/** @java org.springframework.aop.aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator */
export class AnnotationAwareAspectJAutoProxyCreator extends DefaultAdvisorAutoProxyCreator {
  constructor() {
    super();
    this.setAspects(true);
  }
}

function aspectsIn(container: Container): Advisor[] {
  return BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
    container.factory,
    Class.forName(OBJECT),
    true,
    false,
  ).flatMap((name) => {
    const type = container.ownerOf(name)!.targetClass(name);
    if (!type || !isMarked(type, ASPECT)) return [];
    const aspect = (): unknown => container.get(name);
    const advisor = annotatedAspect(type, aspect);
    advisor.getOrder = () =>
      type.is(Ordered) && !container.creating.includes(name)
        ? orderOf(aspect())
        : (declaredOrder(type) ?? Ordered.LOWEST_PRECEDENCE);
    return advisor;
  });
}

export async function advisorsNamed(container: Container, names: readonly string[]): Promise<Advisor[]> {
  const advisors: Advisor[] = [];
  for (const name of names) advisors.push(asAdvisor(await container.bean(name)));
  return advisors;
}

/** @java org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator */
export class BeanNameAutoProxyCreator extends AbstractAutoProxyCreator {
  #beanNames: RegExp[] = [];
  #interceptorNames: string[] = [];

  setBeanNames(...patterns: string[]): void {
    this.#beanNames = patterns.map((pattern) => namePattern(pattern.trim()));
  }

  setInterceptorNames(...names: string[]): void {
    this.#interceptorNames = names;
  }

  /** @internal */
  protected advisorsFor(_type: Class, name: string): Awaitable<Advisor[]> {
    return this.#beanNames.some((pattern) => pattern.test(name))
      ? advisorsNamed(this.container, this.#interceptorNames)
      : [];
  }
}
