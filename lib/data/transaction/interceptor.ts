import { Advisor, MethodInterceptor, type MethodInvocation } from '../../beans/aop/api';
import { userClass } from '../../beans/aop/proxy';
import type { Container } from '../../beans/factory/container';
import { entriesOf } from '../../jdk/util/interop';
import type { Properties } from '../../jdk/util/properties';
import { toThrowable } from '../../jdk/lang/throwable';
import { type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { warn } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { missingTransactionManager, noRollback } from '../problems';
import type { TransactionStatus } from './current';
import { DefaultTransactionDefinition } from './definition';
import { PlatformTransactionManager, TransactionManagementConfigurer, type TransactionManager } from './manager';
import { annotatedRule, byMethodName, ruleIn, type Rules, type TransactionRule } from './rules';
import { inTransaction } from './template';

/** The rule that names the nearest class of the exception decides. */
function rollsBack(rule: TransactionRule, method: Method, error: unknown, status: TransactionStatus): boolean {
  const thrown = Class.ofValue(toThrowable(error));
  for (let type: Class | undefined = thrown; type; type = type.superclass) {
    const isNamed = (part: string): boolean => type!.name.includes(part);
    if (rule.rollbackFor.some(isNamed)) return true;
    if (rule.noRollbackFor.some(isNamed)) return false;
  }
  if (thrown.is('java.lang.RuntimeException') || thrown.is('java.lang.Error')) return true;
  if (status.transaction?.connection.hasWritten && !status.isRollbackOnly()) {
    warn(
      noRollback(
        `${method.name} threw ${thrown.simpleName}, a checked exception, so its writes are committed all the same`,
        {
          at: method.at,
          help: 'to roll back, add rollbackFor = Exception.class, or rollback-for="Exception" in XML',
        },
      ),
    );
  }
  return false;
}

type Managers = (name: string | undefined, at: Position | undefined) => Awaitable<PlatformTransactionManager>;

/**
 * Wraps each call in a transaction, by the rule for its method.
 * @java org.springframework.transaction.interceptor.TransactionInterceptor
 */
export class TransactionInterceptor extends MethodInterceptor {
  readonly #prepared = new WeakMap<Method, (invocation: MethodInvocation) => Awaitable<unknown>>();
  #ruleFor: Rules = annotatedRule;
  #managerNamed: Managers = (_, at) => {
    throw missingTransactionManager('the TransactionInterceptor has no manager', {
      at,
      help: 'set its property transactionManager',
    });
  };

  constructor(manager?: TransactionManager, attributes?: Properties) {
    super();
    if (manager) this.setTransactionManager(manager);
    if (attributes) this.setTransactionAttributes(attributes);
  }

  /** @internal */
  static of(managers: Managers, rules: Rules): TransactionInterceptor {
    const interceptor = new TransactionInterceptor();
    interceptor.#managerNamed = managers;
    interceptor.#ruleFor = rules;
    return interceptor;
  }

  setTransactionManager(manager: TransactionManager): void {
    this.#managerNamed = () => manager as PlatformTransactionManager;
  }

  setTransactionAttributes(attributes: Properties): void {
    const entries = [...entriesOf<string, string>(attributes)!];
    this.#ruleFor = byMethodName(entries.map(([name, text]) => ({ name, ...ruleIn(text) })));
  }

  invoke(invocation: MethodInvocation): Awaitable<unknown> {
    const method = invocation.getMethod();
    if (!this.#prepared.has(method)) this.#prepared.set(method, this.#prepare(method, userClass(invocation.getThis())));
    return this.#prepared.get(method)!(invocation);
  }

  #prepare(called: Method, target: Class): (invocation: MethodInvocation) => Awaitable<unknown> {
    const method = target.methods.find(({ declaration }) => declaration.key === called.declaration.key) ?? called;
    const rule = this.#ruleFor(method);
    if (!rule) return (invocation) => invocation.proceed();
    const definition = new DefaultTransactionDefinition(rule.propagation?.value());
    definition.setIsolationLevel(rule.isolation?.value() ?? -1);
    definition.setTimeout(rule.timeout ?? -1);
    definition.setReadOnly(rule.readOnly ?? false);
    definition.setName(`${target.name}.${method.name}`);
    let manager: PlatformTransactionManager | undefined;
    const run = async (invocation: MethodInvocation): Promise<unknown> =>
      inTransaction(
        (manager ??= await this.#managerNamed(rule.manager, method.at)),
        definition,
        () => invocation.proceed(),
        (error, status) => rollsBack(rule, method, error, status),
      );
    // Whoever calls a method that is not declared to block does not wait for it.
    return method.declaration.blocks || called.declaration.blocks ? run : (invocation) => now(() => run(invocation));
  }
}

/** `defaultName` is the name of a bean, when the configuration gives one. */
export const managerIn =
  (container: Container, defaultName: string | undefined): Managers =>
  (name, at) =>
    findManager(container, name || defaultName, at);

async function findManager(
  container: Container,
  name: string | undefined,
  at: Position | undefined,
): Promise<PlatformTransactionManager> {
  if (name && container.contains(name)) return (await container.bean(name)) as PlatformTransactionManager;
  const [configurer] = name ? [] : await container.beansOfType(TransactionManagementConfigurer);
  if (configurer) {
    const chosen = (configurer[1] as TransactionManagementConfigurer).annotationDrivenTransactionManager();
    return (await chosen) as PlatformTransactionManager;
  }
  const all = [...(await container.beansOfType(PlatformTransactionManager, { ancestors: true }))];
  const candidates = all.length > 1 ? all.filter(([each]) => container.definition(each)?.primary) : all;
  if (!name && candidates.length === 1) return candidates[0][1] as PlatformTransactionManager;
  throw missingTransactionManager(
    name
      ? `there is no transaction manager named "${name}"`
      : `there are ${all.length} transaction managers, and one is needed`,
    {
      at,
      help:
        all.length > 0
          ? `name one of: ${all.map(([each]) => each).join(', ')}`
          : 'declare a DataSourceTransactionManager bean named transactionManager',
    },
  );
}

/** Puts the interceptor round the methods that are `@Transactional`. */
export class TransactionAdvisor extends Advisor {
  readonly #interceptor: TransactionInterceptor;

  constructor(container: Container, defaultManager: string | undefined, order: number) {
    super();
    this.#interceptor = TransactionInterceptor.of(managerIn(container, defaultManager), annotatedRule);
    this.setOrder(order);
  }

  interceptorFor(method: Method): MethodInterceptor | undefined {
    return annotatedRule(method) && this.#interceptor;
  }
}
