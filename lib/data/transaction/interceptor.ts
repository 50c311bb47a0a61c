import { Advisor, MethodInterceptor, type MethodInvocation } from '../../beans/aop/api';
import { userClass } from '../../beans/aop/proxy';
import type { Container } from '../../beans/factory/container';
import { toThrowable } from '../../jdk/lang/throwable';
import type { ClassLike } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import { type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { warn } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { missingTransactionManager, noRollback } from '../problems';
import { JtaTransactional, Transactional } from './annotations';
import type { TransactionStatus } from './current';
import { DefaultTransactionDefinition, type Isolation, type Propagation } from './definition';
import { PlatformTransactionManager } from './manager';
import { inTransaction } from './template';

/** What `@Transactional` or `<tx:method>` says. An exception is named by any part of its class's name. */
export interface TransactionRule {
  readonly manager?: string;
  readonly propagation?: Propagation;
  readonly isolation?: Isolation;
  readonly timeout?: number;
  readonly readOnly?: boolean;
  readonly rollbackFor: readonly string[];
  readonly noRollbackFor: readonly string[];
}

const names = (types: readonly ClassLike[]): string[] => types.map((type) => Class.of(type).name);

function ruleOn(element: Annotated): TransactionRule | undefined {
  const spring = element.annotation(Transactional);
  const standard = element.annotation(JtaTransactional);
  if (!spring)
    return standard && { rollbackFor: names(standard.rollbackOn), noRollbackFor: names(standard.dontRollbackOn) };
  return {
    ...spring,
    manager: spring.value,
    rollbackFor: [...names(spring.rollbackFor), ...spring.rollbackForClassName],
    noRollbackFor: [...names(spring.noRollbackFor), ...spring.noRollbackForClassName],
  };
}

/** A class's annotation covers the methods that it declares, and those of its subclasses. */
export function annotatedRule(method: Method): TransactionRule | undefined {
  if (method.declaration.visibility || method.declaration.static || !method.declaringClass.isOwn) return undefined;
  return ruleOn(method) ?? ruleOn(method.declaringClass);
}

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

/** Wraps each call in a transaction, by the rule for its method. */
export class TransactionInterceptor extends MethodInterceptor {
  readonly #prepared = new WeakMap<Method, (invocation: MethodInvocation) => Awaitable<unknown>>();
  readonly #ruleFor: (method: Method) => TransactionRule | undefined;
  readonly #managerNamed: (name: string | undefined, at: Position | undefined) => Awaitable<PlatformTransactionManager>;

  /** `defaultManager` is the name of a bean, when the configuration gives one. */
  constructor(
    container: Container,
    defaultManager: string | undefined,
    ruleFor: (method: Method) => TransactionRule | undefined,
  ) {
    super();
    this.#ruleFor = ruleFor;
    this.#managerNamed = (name, at) => findManager(container, name || defaultManager, at);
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

async function findManager(
  container: Container,
  name: string | undefined,
  at: Position | undefined,
): Promise<PlatformTransactionManager> {
  if (name && container.contains(name)) return (await container.bean(name)) as PlatformTransactionManager;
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
    this.#interceptor = new TransactionInterceptor(container, defaultManager, annotatedRule);
    this.setOrder(order);
  }

  interceptorFor(method: Method): MethodInterceptor | undefined {
    return annotatedRule(method) && this.#interceptor;
  }
}
