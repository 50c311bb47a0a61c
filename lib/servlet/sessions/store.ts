import type { Awaitable } from '../../reflect/awaitable';
import type { Limits } from '../limits';
import { pastLimit } from '../refusal';

export interface SessionState {
  id: string;
  readonly created: number;
  /** When its latest request began or ended. */
  accessed: number;
  /** When the request before the present one did. */
  lastAccessed: number;
  /** Zero or less for ever. */
  maxIdleSeconds: number;
  isNew: boolean;
  ended: boolean;
  readonly attributes: Map<string, unknown>;
}

export const isExpired = ({ accessed, maxIdleSeconds }: SessionState, now: number): boolean =>
  maxIdleSeconds > 0 && now - accessed >= maxIdleSeconds * 1000;

/** Where sessions are between requests. `load` runs before the filters, and `save` before the answer ends. */
export interface SessionStore {
  load(id: string): Awaitable<SessionState | undefined>;
  /** A new session, or one that had `oldId` until now. */
  add(state: SessionState, oldId?: string): void;
  /** Also for one that has ended. */
  save(state: SessionState): Awaitable<void>;
  /** Those that the container itself has to end when their time is up. */
  held(): Iterable<SessionState>;
  isReachable(): boolean;
  close(): Awaitable<void>;
}

export class MemoryStore implements SessionStore {
  readonly #states: Map<string, SessionState>;
  readonly #limits: Limits;

  constructor(states: Map<string, SessionState>, limits: Limits) {
    this.#states = states;
    this.#limits = limits;
  }

  load(id: string): SessionState | undefined {
    return this.#states.get(id);
  }

  add(state: SessionState, oldId?: string): void {
    if (oldId) this.#states.delete(oldId);
    else if (this.#states.size >= this.#limits.sessions)
      throw pastLimit(503, this.#limits, 'sessions', 'the number of sessions');
    this.#states.set(state.id, state);
  }

  save(state: SessionState): void {
    if (state.ended) this.#states.delete(state.id);
  }

  held(): Iterable<SessionState> {
    return this.#states.values();
  }

  isReachable(): boolean {
    return true;
  }

  close(): void {}
}
