import { ProxyFactory } from '../../beans/aop/proxy-factories';
import type { FactoryBean, InitializingBean } from '../../beans/lifecycle';
import type { Properties } from '../../jdk/util/properties';
import { Class } from '../../reflect/class';
import { TransactionInterceptor } from './interceptor';
import type { PlatformTransactionManager } from './manager';

/** @java org.springframework.transaction.interceptor.TransactionProxyFactoryBean */
export class TransactionProxyFactoryBean extends ProxyFactory implements FactoryBean, InitializingBean {
  readonly #interceptor = new TransactionInterceptor();
  #proxy: unknown = null;

  setTransactionManager(manager: PlatformTransactionManager): void {
    this.#interceptor.setTransactionManager(manager);
  }

  setTransactionAttributes(attributes: Properties): void {
    this.#interceptor.setTransactionAttributes(attributes);
  }

  setProxyInterfaces(interfaces: Class[]): void {
    this.setInterfaces(...interfaces);
  }

  afterPropertiesSet(): void {
    this.addAdvice(this.#interceptor);
    this.#proxy = this.getProxy();
  }

  getObject(): unknown {
    return this.#proxy;
  }

  getObjectType(): Class | null {
    return this.#proxy === null ? null : Class.ofValue(this.#proxy);
  }
}
