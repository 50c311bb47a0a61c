import { IllegalStateException } from '../../jdk/lang/exceptions';
import type { Enumeration } from '../../jdk/util/collection';
import { enumerationOf } from '../../jdk/util/interop';
import { HttpSessionBindingEvent, HttpSessionEvent } from '../api/events';
import type { HttpSessionBindingListener } from '../api/listeners';
import type { HttpSession } from '../api/session';
import type { WebApp } from '../container/web-app';
import type { SessionState } from './store';

export class Session implements HttpSession {
  /** Requests that are using it, and so keep it from expiring. */
  visitors = 0;
  readonly #app: WebApp;
  #ending = false;

  constructor(
    readonly state: SessionState,
    app: WebApp,
  ) {
    this.#app = app;
  }

  #live(method: string): SessionState {
    if (this.state.ended) throw new IllegalStateException(`${method}: Session already invalidated`);
    return this.state;
  }

  getId(): string {
    return this.state.id;
  }

  getAttribute(name: string): unknown {
    return this.#live('getAttribute').attributes.get(name) ?? null;
  }

  getAttributeNames(): Enumeration<string> {
    return enumerationOf([...this.#live('getAttributeNames').attributes.keys()]);
  }

  setAttribute(name: string, value: unknown): void {
    if (value === null || value === undefined) return this.removeAttribute(name);
    const { attributes } = this.#live('setAttribute');
    const old = attributes.get(name);
    if (value !== old) this.#bind('valueBound', name, value);
    attributes.set(name, value);
    if (value !== old) this.#bind('valueUnbound', name, old);
    this.#tell(old === undefined ? 'attributeAdded' : 'attributeReplaced', name, old ?? value);
  }

  removeAttribute(name: string): void {
    this.#live('removeAttribute');
    this.#remove(name);
  }

  #remove(name: string): void {
    const old = this.state.attributes.get(name);
    if (!this.state.attributes.delete(name)) return;
    this.#bind('valueUnbound', name, old);
    this.#tell('attributeRemoved', name, old);
  }

  #bind(method: 'valueBound' | 'valueUnbound', name: string, value: unknown): void {
    const listener = value as HttpSessionBindingListener | undefined;
    if (typeof listener?.[method] !== 'function') return;
    this.#app.listeners.guarded(() => listener[method]!(new HttpSessionBindingEvent(this, name, value)));
  }

  #tell(method: string, name: string, value: unknown): void {
    const { listeners } = this.#app;
    if (listeners.sessionAttribute.length > 0)
      listeners.tell('sessionAttribute', method, new HttpSessionBindingEvent(this, name, value));
  }

  getCreationTime(): number {
    return this.#live('getCreationTime').created;
  }

  getLastAccessedTime(): number {
    return this.#live('getLastAccessedTime').lastAccessed;
  }

  getMaxInactiveInterval(): number {
    return this.state.maxIdleSeconds;
  }

  setMaxInactiveInterval(seconds: number): void {
    this.state.maxIdleSeconds = seconds;
  }

  getServletContext(): WebApp {
    return this.#app;
  }

  isNew(): boolean {
    return this.#live('isNew').isNew;
  }

  invalidate(): void {
    const state = this.#live('invalidate');
    if (this.#ending) return;
    this.#ending = true;
    this.#app.listeners.tell('session', 'sessionDestroyed', new HttpSessionEvent(this));
    state.ended = true;
    for (const name of state.attributes.keys()) this.#remove(name);
    // Its own requests save it when they end.
    if (this.visitors === 0) this.#app.listeners.guarded(() => this.#app.sessions.store.save(state));
  }
}
