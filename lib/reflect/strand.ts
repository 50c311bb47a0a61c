import { AsyncLocalStorage } from 'node:async_hooks';

/** What a Java thread holds: thread locals, the current request, the current transaction. Keys are their owners. */
export type Strand = Map<object, unknown>;

const mainStrand: Strand = new Map();
let storage: AsyncLocalStorage<Strand> | undefined;

/**
 * Gives each request and task a strand of its own. That slows every promise in the process, so it is off until a
 * feature asks at start-up, or the app imports a library class that is tagged `@strand`.
 */
export function enableStrands(): void {
  storage ??= new AsyncLocalStorage();
}

export function strandsEnabled(): boolean {
  return storage !== undefined;
}

/** Runs a request or a task as a new thread would. */
export function inNewStrand<T>(work: () => T): T {
  return storage ? storage.run(new Map(), work) : work();
}

export function currentStrand(): Strand {
  return storage?.getStore() ?? mainStrand;
}
