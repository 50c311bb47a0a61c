import type { Facts } from '../3-check/context';
import { Groups } from './groups';

/** What the program as a whole decides for each file: `blocks <id>`, `reified <class>` and `widened <id>`. */
export type Decisions = ReadonlySet<string>;

export function decide(files: readonly Facts[]): Decisions {
  return new Set([
    ...Array.from(blockingRoutines(files), (id) => `blocks ${id}`),
    ...files.flatMap(({ reified }) => reified.map((name) => `reified ${name}`)),
    ...files.flatMap(({ widened }) => widened.map((id) => `widened ${id}`)),
  ]);
}

/** A routine blocks if it can reach something that does, unless its callers cannot wait. */
function blockingRoutines(files: readonly Facts[]): Set<string> {
  const families = new Groups<string>();
  const callers = new Map<string, string[]>();
  for (const { links, calls } of files) {
    for (const [a, b] of links) families.join(a, b);
    for (const [caller, callees] of Object.entries(calls)) {
      for (const callee of callees) (callers.get(callee) ?? callers.set(callee, []).get(callee)!).push(caller);
    }
  }
  const pinned = new Set(files.flatMap((facts) => facts.pinned.flatMap((id) => families.of(id))));
  const blocking = new Set(files.flatMap((facts) => facts.blocking).filter((id) => !pinned.has(id)));
  for (const id of blocking) {
    for (const next of [...families.of(id), ...(callers.get(id) ?? [])]) if (!pinned.has(next)) blocking.add(next);
  }
  return blocking;
}
