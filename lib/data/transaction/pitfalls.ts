import type { Container } from '../../beans/factory/container';
import type { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { warn } from '../../source/diagnostic';
import { noRollback } from '../problems';
import { Transactional } from './annotations';
import { ADVISOR_NAME } from './configuration';
import { annotatedRule, TransactionInterceptor } from './interceptor';

const ownClassesOf = (container: Container): Class[] =>
  container
    .names()
    .flatMap((name) => container.typeOf(name)?.raw ?? [])
    .filter(({ isOwn }) => isOwn);

/** Warns of each `@Transactional` in a context that will not start a transaction when its author expects one. */
export function warnOfIdleAnnotations(container: Container): void {
  const isEnabled =
    container.names().includes(ADVISOR_NAME) || container.namesOfType(TransactionInterceptor).length > 0;
  for (const type of ownClassesOf(container)) {
    for (const method of type.methods) {
      if (!method.declaration.visibility || !method.annotation(Transactional)) continue;
      warn(
        noRollback(`@Transactional has no effect on ${method.name}, which is not public`, {
          at: method.at,
          help: 'make it public, and call it from another bean',
        }),
      );
    }
    const transactional = type.methods.filter(annotatedRule);
    if (transactional.length === 0) continue;
    if (isEnabled) warnOfSelfCalls(type, transactional);
    else warnOfMissingAdvisor(container, type);
  }
}

function warnOfMissingAdvisor({ parent }: Container, type: Class): void {
  const isScannedTwice = parent && ownClassesOf(parent).includes(type);
  const [message, help] = isScannedTwice
    ? [
        `${type.simpleName} is made again in the dispatcher's context, and that copy, which the controllers get, has no transactions`,
        "narrow the dispatcher's component scan to the controllers",
      ]
    : [
        `@Transactional has no effect on ${type.simpleName}: its context does not switch transactions on`,
        'add <tx:annotation-driven/> or @EnableTransactionManagement to the context that holds this bean',
      ];
  warn(noRollback(message, { at: type.at, help }));
}

function warnOfSelfCalls(type: Class, transactional: readonly Method[]): void {
  const prototype = type.jsClass?.prototype as Record<string, unknown> | undefined;
  for (const caller of type.methods) {
    if (caller.declaration.visibility || transactional.includes(caller) || !caller.declaringClass.isOwn) continue;
    const code = String(prototype?.[caller.declaration.key]);
    const called = transactional.find(({ declaration }) => code.includes(`this.${declaration.key}(`));
    if (!called) continue;
    warn(
      noRollback(
        `${caller.name} calls ${called.name} on its own object, which goes round the proxy and starts no transaction`,
        {
          at: caller.at,
          help: `mark ${caller.name} @Transactional too, or move ${called.name} to another bean`,
        },
      ),
    );
  }
}
