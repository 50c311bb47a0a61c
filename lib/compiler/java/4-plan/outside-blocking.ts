import type { Program } from '../2-declare/program';
import { type Facts, noFacts, noteImplementer } from '../3-check/context';

/**
 * What blocks because of who implements it outside the Java: the app's TypeScript, or, where nobody does, a proxy such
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
    for (const method of symbol.members.methods.filter(({ blocks }) => blocks)) {
      for (const ancestor of symbol.ancestors)
        facts.blocking.push(...ancestor.methodsNamed(method.name).map(({ id }) => id));
    }
  }
  const implemented = new Set([facts, ...files].flatMap((each) => each.implemented));
  for (const [name, methods] of files.flatMap(({ interfaces }) => Object.entries(interfaces)))
    if (!implemented.has(name)) facts.blocking.push(...methods);
  return facts;
}
