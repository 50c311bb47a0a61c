import { type ApplicationEvent, type ApplicationListener, PayloadApplicationEvent } from '../../beans/events';
import type { Container } from '../../beans/factory/container';
import { Enum } from '../../jdk/lang/enum';
import type { ClassLike } from '../../reflect/aliases';
import { annotation } from '../../reflect/annotation';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { currentStatus, TransactionSynchronization } from './current';

/** @java org.springframework.transaction.event.TransactionPhase */
export class TransactionPhase extends Enum<TransactionPhase> {
  static readonly BEFORE_COMMIT: TransactionPhase = new TransactionPhase();
  static readonly AFTER_COMMIT: TransactionPhase = new TransactionPhase();
  static readonly AFTER_ROLLBACK: TransactionPhase = new TransactionPhase();
  static readonly AFTER_COMPLETION: TransactionPhase = new TransactionPhase();
}

export const TransactionalEventListener = annotation<{
  value: ClassLike[];
  classes: ClassLike[];
  phase: TransactionPhase;
  fallbackExecution: boolean;
}>(
  'org.springframework.transaction.event.TransactionalEventListener',
  { value: [], classes: [], phase: TransactionPhase.AFTER_COMMIT, fallbackExecution: false },
  { alias: 'classes' },
);

function synchronizationAt(phase: TransactionPhase, hear: () => Awaitable<void>): TransactionSynchronization {
  if (phase === TransactionPhase.BEFORE_COMMIT) return { beforeCommit: hear };
  if (phase === TransactionPhase.AFTER_COMPLETION) return { afterCompletion: hear };
  const { STATUS_COMMITTED, STATUS_ROLLED_BACK } = TransactionSynchronization;
  const awaited = phase === TransactionPhase.AFTER_COMMIT ? STATUS_COMMITTED : STATUS_ROLLED_BACK;
  return { afterCompletion: (status) => (status === awaited ? hear() : undefined) };
}

/** Holds each event back for the `@TransactionalEventListener` methods of a context, until their phase has come. */
export class TransactionalListeners implements ApplicationListener {
  readonly #container: Container;
  #listeners?: { readonly bean: string; readonly method: Method }[];

  constructor(container: Container) {
    this.#container = container;
  }

  onApplicationEvent(published: ApplicationEvent): Awaitable<void> {
    const container = this.#container;
    this.#listeners ??= container.names().flatMap((bean) => {
      const type = container.targetClass(bean);
      const methods = type?.isOwn ? type.methods.filter((each) => each.annotation(TransactionalEventListener)) : [];
      return methods.map((method) => ({ bean, method }));
    });
    const event: unknown = published instanceof PayloadApplicationEvent ? published.getPayload() : published;
    const status = currentStatus();
    let heard: Awaitable<void> = undefined;
    for (const { bean, method } of this.#listeners) {
      const { classes, phase, fallbackExecution } = method.annotation(TransactionalEventListener)!;
      const wanted = classes.length > 0 ? classes : method.parameters.map(({ type }) => type.raw);
      if (!wanted.some((type) => Class.of(type).isInstance(event))) continue;
      const hear = (): Awaitable<void> => after(method.call(container.get(bean), [event]), () => {});
      if (status?.transaction) status.scope.synchronizations.push(synchronizationAt(phase, hear));
      else if (fallbackExecution) heard = after(heard, hear);
    }
    return heard;
  }
}
