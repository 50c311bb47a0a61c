import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

interface Entry {
  readonly input: string;
  readonly value: unknown;
}

interface Stored {
  readonly stamp: string;
  readonly entries: Record<string, Entry>;
}

// One file for everything, so that a warm start is one read. Inputs are kept whole: comparing beats hashing here.
let store: { readonly file?: string; readonly stored: Stored } = { stored: { stamp: '', entries: {} } };
let saving = false;

/** Keeps results in `file` from now on. A missing or damaged file, or one with another stamp, is an empty cache. */
export function useCache(file: string, stamp: string): void {
  if (store.file === file) return;
  let stored: Stored | undefined;
  try {
    stored = JSON.parse(readFileSync(file, 'utf8')) as Stored;
  } catch {
    // Starts empty.
  }
  store = { file, stored: stored?.stamp === stamp && stored.entries ? stored : { stamp, entries: {} } };
}

/** What was last remembered in `slot`, if it was made from the same input. Never change the value. */
export function recall<T>(slot: string, input: string): T | undefined {
  const entry = store.stored.entries[slot];
  return entry?.input === input ? (entry.value as T) : undefined;
}

/** `value` must survive JSON. A slot is a kind and a name, such as `xml:/app/web.xml`, and holds one value. */
export function remember<T>(slot: string, input: string, value: T): T {
  if (recall(slot, input) === value) return value;
  store.stored.entries[slot] = { input, value };
  if (!saving && store.file) setImmediate(save, store.file, store.stored);
  saving ||= store.file !== undefined;
  return value;
}

export function cached<T>(slot: string, input: string, compute: () => T): T {
  return recall<T>(slot, input) ?? remember(slot, input, compute());
}

function save(file: string, stored: Stored): void {
  saving = false;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(stored));
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // Without a cache the next start is slower, and no less right.
  }
}
