import type { EmbeddedDatabase } from '../embedded/database';
import { openProjectDatabase } from '../embedded/project';
import type { Engine } from './session';

export interface EmbeddedOptions {
  /** The path of a dump, or `auto`. */
  readonly source: string;
  readonly projectRoot: string;
  /** The project's `.beanery` folder. */
  readonly stateFolder: string;
}

let embedded: EmbeddedDatabase | undefined;
let driverVersion: string | undefined;
const engines = new Map<unknown, Engine>();

/** Sends every data source to the embedded engine. Call it once the class path is in use, before any bean is made. */
export function useEmbeddedDatabase(options: EmbeddedOptions): void {
  closeDatabases();
  embedded = openProjectDatabase(options);
}

/** Says which version of Connector/J the project names. Without one, it is the newest. */
export function useMysqlDriver(version: string | undefined): void {
  driverVersion = version;
}

/** Before 8.0.23 the driver gave a DATETIME as a Timestamp, and pages that format one depend on that. */
export const driverGivesTimestamps = (): boolean => /^([3-6]\.|8\.0\.(1?\d|2[0-2])\b)/.test(driverVersion ?? '');

export const embeddedDatabase = (): EmbeddedDatabase | undefined => embedded;

/** The engine that is open under `key`, until it or the app is closed. */
export function sharedEngine<E extends Engine>(key: unknown, open: () => E): E {
  if (!engines.has(key)) engines.set(key, open());
  return engines.get(key) as E;
}

export function closeEngine(key: unknown): void {
  engines.get(key)?.close();
  engines.delete(key);
}

/** Closes every pool and embedded database. Call it when the app has stopped. */
export function closeDatabases(): void {
  for (const key of engines.keys()) closeEngine(key);
  embedded?.close();
  embedded = undefined;
}
