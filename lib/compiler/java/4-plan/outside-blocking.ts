import type { Program } from '../2-declare/program';
import { erasure } from '../2-declare/types';
import { type Facts, noFacts, noteImplementer } from '../3-check/context';

/**
 * What follows from who implements an interface outside the Java: the app's TypeScript, or, where nobody does, a proxy such
 * as a MyBatis mapper.
 */
export function outsideBlocking(
  program: Program,

  files: readonly Facts[],
): Facts {
  const facts = noFacts();
  for (const name of program.declarations.keys()) {
    const symbol = program.find(name)!;
    if (symbol.flavor === 'class') noteImplementer(facts, symbol);
    for (const method of symbol.members.methods) {
      for (const { id, returns } of [...symbol.ancestors].flatMap((ancestor) => ancestor.methodsNamed(method.name))) {
        if (method.blocks) facts.blocking.push(id);
        if (erasure(returns) !== erasure(method.returns)) facts.reified.push(`result of ${id}`);
      }
    }
  }
  const implemented = new Set([facts, ...files].flatMap((each) => each.implemented));
  for (const [name, methods] of files.flatMap(({ interfaces }) => Object.entries(interfaces)))
    if (!implemented.has(name)) facts.blocking.push(...methods);
  return facts;
}
