import { AsyncLocalStorage } from 'node:async_hooks';

/** What a Java thread holds: thread locals, the current request, the current transaction. Keys are their owners. */
export type Strand = Map<object, unknown>;

/** JavaScript can have several calls of one strand under way at once. Each may keep some state to itself. */
interface Place {
  readonly strand: Strand;
  readonly branch: Strand;
}

const trunk = (strand: Strand): Place => ({ strand, branch: strand });
const main = trunk(new Map());
let storage: AsyncLocalStorage<Place> | undefined;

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
  return storage ? storage.run(trunk(new Map()), work) : work();
}

export function currentStrand(): Strand {
  return (storage?.getStore() ?? main).strand;
}

/** Runs `work` on the same strand, with `branch` as the state that the calls beside it do not see. */
export function inBranch<T>(branch: Strand, work: () => T): T {
  return storage ? storage.run({ strand: currentStrand(), branch }, work) : work();
}

export function currentBranch(): Strand {
  return (storage?.getStore() ?? main).branch;
}

/** Has `tidy` called when the current request ends. Given the same function twice, it calls it once. */
export function atStrandEnd(tidy: () => void): void {
  const strand = currentStrand();
  ((strand.get(atStrandEnd) ?? strand.set(atStrandEnd, new Set()).get(atStrandEnd)) as Set<() => void>).add(tidy);
}

export function endStrand(): void {
  const tidiers = storage?.getStore()?.strand.get(atStrandEnd) as Set<() => void> | undefined;
  tidiers?.forEach((tidy) => tidy());
}
