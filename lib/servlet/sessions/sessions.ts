import { randomBytes } from 'node:crypto';
import { after, type Awaitable } from '../../reflect/awaitable';
import { inNewStrand } from '../../reflect/strand';
import { HttpSessionEvent } from '../api/events';
import type { WebApp } from '../container/web-app';
import { Session } from './session';
import { isExpired, type SessionState, type SessionStore } from './store';

const SWEEP_MILLIS = 10_000;
const newId = (): string => randomBytes(16).toString('hex').toUpperCase();

/** Begins, finds and expires an app's sessions. */
export class Sessions {
  readonly #app: WebApp;
  readonly #sessions = new WeakMap<SessionState, Session>();
  #sweeper?: NodeJS.Timeout;

  constructor(
    app: WebApp,
    readonly store: SessionStore,
  ) {
    this.#app = app;
  }

  start(): void {
    this.#sweeper = setInterval(() => inNewStrand(() => this.sweep()), SWEEP_MILLIS).unref();
  }

  #of(state: SessionState): Session {
    return this.#sessions.get(state) ?? this.#sessions.set(state, new Session(state, this.#app)).get(state)!;
  }

  #unlessExpired(state: SessionState, now: number): Session | undefined {
    const session = this.#of(state);
    if (!state.ended && session.visitors === 0 && isExpired(state, now)) session.invalidate();
    return state.ended ? undefined : session;
  }

  /** A browser may hold several cookies of the name, for several paths. */
  find([id, ...others]: readonly string[]): Awaitable<Session | undefined> {
    if (id === undefined) return undefined;
    return after(
      this.store.load(id),
      (state) => (state && this.#unlessExpired(state, Date.now())) ?? this.find(others),
    );
  }

  create(): Session {
    const now = Date.now();
    const state: SessionState = {
      id: newId(),
      created: now,
      accessed: now,
      lastAccessed: now,
      maxIdleSeconds: this.#app.getSessionTimeout() * 60,
      isNew: true,
      ended: false,
      attributes: new Map(),
    };
    this.store.add(state);
    return this.#of(state);
  }

  changeId(session: Session): void {
    const oldId = session.state.id;
    session.state.id = newId();
    this.store.add(session.state, oldId);
    this.#app.listeners.tell('sessionId', 'sessionIdChanged', new HttpSessionEvent(session), oldId);
  }

  sweep(now = Date.now()): void {
    for (const state of this.store.held()) if (isExpired(state, now)) this.#unlessExpired(state, now);
  }

  async stop(keep: boolean): Promise<void> {
    clearInterval(this.#sweeper);
    if (!keep) for (const state of this.store.held()) if (!state.ended) this.#of(state).invalidate();
    await this.store.close();
  }
}
