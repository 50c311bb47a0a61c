import { enableAutoProxy } from '../../beans/aop/auto-proxy';
import { BeanDefinition } from '../../beans/definitions/definition';
import type { AnnotationMetadata, ImportBeanDefinitionRegistrar } from '../../beans/definitions/imports';
import type { BeanDefinitionRegistry } from '../../beans/factory/bean-factory';
import type { Container } from '../../beans/factory/container';
import { Ordered } from '../../beans/order';
import { NamespaceHandler } from '../../beans/xml/namespace';
import type { XmlReader } from '../../beans/xml/reader';
import type { JsClass } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Position } from '../../source/position';
import { unknownAttribute, unsupported } from '../../source/problems';
import type { XmlElement } from '../../source/xml';
import { EnableTransactionManagement } from './annotations';
import { Isolation, Propagation } from './definition';
import { TransactionalListeners } from './events';
import { TX_GRAMMAR } from './grammar';
import { managerIn, TransactionAdvisor, TransactionInterceptor } from './interceptor';
import { annotatedRule, byMethodName, type Rules } from './rules';

export const ADVISOR_NAME = 'org.springframework.transaction.config.internalTransactionAdvisor';
const LISTENERS_NAME = 'org.springframework.transaction.config.internalTransactionalEventListenerFactory';
const DEFAULT_MANAGER = 'transactionManager';

interface Settings {
  readonly at?: Position;
  readonly manager?: string;
  readonly proxyTargetClass: boolean;
  readonly order: number;
}

function enableTransactions(registry: Container, { at, manager, proxyTargetClass, order }: Settings): void {
  enableAutoProxy(registry, { proxyTargetClass });
  if (registry.has(ADVISOR_NAME)) return;
  registry.register(
    ADVISOR_NAME,
    new BeanDefinition(TransactionAdvisor, {
      at,
      supplier: (container) => new TransactionAdvisor(container, manager, order),
    }),
  );
  registry.register(
    LISTENERS_NAME,
    new BeanDefinition(TransactionalListeners, { at, supplier: (container) => new TransactionalListeners(container) }),
  );
}

export class TransactionRegistrar implements ImportBeanDefinitionRegistrar {
  registerBeanDefinitions({ type }: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    enableTransactions(registry.container, { at: type.at, ...type.annotation(EnableTransactionManagement)! });
  }
}

/** @java org.springframework.transaction.config.TxNamespaceHandler */
export class TxNamespaceHandler extends NamespaceHandler {
  /** @internal */
  readonly grammar = TX_GRAMMAR;

  /** @internal */
  parse(element: XmlElement, { registry }: XmlReader): BeanDefinition | void {
    const { at } = element;
    const manager = element.attribute('transaction-manager') ?? DEFAULT_MANAGER;
    if (element.name === 'advice') {
      const methods = element.child('attributes')?.children;
      const ruleFor = methods ? rulesByName(methods) : annotatedRule;
      return new BeanDefinition(TransactionInterceptor, {
        at,
        supplier: (container) => TransactionInterceptor.of(managerIn(container, manager), ruleFor),
      });
    }
    if (element.attribute('mode') === 'aspectj') {
      throw unsupported('beanery does not weave classes', {
        at: element.attributeAt('mode'),
        help: 'remove the attribute, to use proxies',
      });
    }
    const order = Number(element.attribute('order') ?? Ordered.LOWEST_PRECEDENCE);
    enableTransactions(registry, {
      at,
      manager,
      order,
      proxyTargetClass: element.attribute('proxy-target-class') === 'true',
    });
  }
}

function constantOf<E>(element: XmlElement, attribute: string, type: JsClass<E>): E | undefined {
  const name = element.attribute(attribute)?.trim();
  const constants = Class.of(type).enumConstants!;
  if (name === undefined || constants.has(name)) return constants.get(name ?? '');
  throw unknownAttribute(`"${name}" is not a kind of ${attribute}`, {
    at: element.attributeAt(attribute),
    help: `write one of ${[...constants.keys()].join(', ')}`,
  });
}

function rulesByName(methods: readonly XmlElement[]): Rules {
  const rules = methods.map((element) => {
    const list = (attribute: string): string[] => element.attribute(attribute)?.match(/[^\s,]+/g) ?? [];
    const name = element.requiredAttribute('name');
    return {
      name,
      propagation: constantOf(element, 'propagation', Propagation),
      isolation: constantOf(element, 'isolation', Isolation),
      timeout: Number(element.attribute('timeout') ?? -1),
      readOnly: element.attribute('read-only') === 'true',
      rollbackFor: list('rollback-for'),
      noRollbackFor: list('no-rollback-for'),
    };
  });
  return byMethodName(rules);
}
