import { after, type Awaitable, isPromise } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Position } from '../../source/position';
import { badRegistration } from '../problems';
import { instanceOf, type Source } from './holder';
import { reportException } from './report';

const INTERFACES = {
  context: 'javax.servlet.ServletContextListener',
  contextAttribute: 'javax.servlet.ServletContextAttributeListener',
  request: 'javax.servlet.ServletRequestListener',
  requestAttribute: 'javax.servlet.ServletRequestAttributeListener',
  session: 'javax.servlet.http.HttpSessionListener',
  sessionAttribute: 'javax.servlet.http.HttpSessionAttributeListener',
  sessionId: 'javax.servlet.http.HttpSessionIdListener',
} as const;

type Kind = keyof typeof INTERFACES;

/** An app's listeners, by what they listen to. */
export class Listeners implements Record<Kind, object[]> {
  /** As they were registered. Each is made when the app starts. */
  readonly declared: { readonly source: Source<object>; readonly at?: Position }[] = [];
  #made = 0;
  readonly context: object[] = [];
  readonly contextAttribute: object[] = [];
  readonly request: object[] = [];
  readonly requestAttribute: object[] = [];
  readonly session: object[] = [];
  readonly sessionAttribute: object[] = [];
  readonly sessionId: object[] = [];

  /** Makes those that have been declared since the last call. */
  async make(): Promise<void> {
    while (this.#made < this.declared.length) {
      const { source, at } = this.declared[this.#made++];
      this.#add(await instanceOf(source, at));
    }
  }

  #add(listener: object): void {
    const type = Class.ofValue(listener);
    const declared = (Object.keys(INTERFACES) as Kind[]).filter((kind) => type.is(INTERFACES[kind]));
    // JavaScript has no `implements`, so there the methods' names have to tell.
    const kinds =
      declared.length > 0
        ? declared
        : (['context', 'request', 'session'] as const).filter((kind) =>
            ['Initialized', 'Created', 'Destroyed'].some((event) => kind + event in listener),
          );
    if (
      kinds.length === 0 &&
      !type.is('javax.servlet.http.HttpSessionBindingListener') &&
      !type.is('javax.servlet.http.HttpSessionActivationListener')
    ) {
      throw badRegistration(`${type.name} is not a listener`, {
        at: type.at,
        help: 'implement ServletContextListener or another listener interface',
      });
    }
    for (const kind of kinds) this[kind].push(listener);
  }

  /** Calls each in turn, waiting for those that block. Endings go in reverse. The first failure ends it. */
  call(kind: Kind, method: string, event: object): Awaitable<void> {
    let done: Awaitable<void> = undefined;
    for (const listener of this.#inOrder(kind, method))
      done = after(done, () => callListener(listener, method, [event]));
    return done;
  }

  /** For events that nobody waits for, and that a listener's failure must not undo. */
  tell(kind: Kind, method: string, event: object, ...rest: unknown[]): void {
    for (const listener of this.#inOrder(kind, method))
      this.guarded(() => callListener(listener, method, [event, ...rest]));
  }

  #inOrder(kind: Kind, method: string): object[] {
    return method.endsWith('Destroyed') ? this[kind].toReversed() : this[kind];
  }

  guarded(work: () => unknown): void {
    try {
      const result = work();
      if (isPromise(result)) result.catch((error) => reportException(error));
    } catch (error) {
      reportException(error);
    }
  }
}

export function callListener(listener: object, name: string, args: readonly unknown[]): Awaitable<void> {
  const method = Reflect.get(listener, name) as Function | undefined;
  return method?.apply(listener, args) as Awaitable<void>;
}
