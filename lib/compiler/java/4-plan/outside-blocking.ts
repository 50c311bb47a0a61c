import type { Program } from '../2-declare/program';
import type { SourceClass } from '../2-declare/source-class';
import { type Facts, noFacts } from '../3-check/context';

/** What blocks because of who implements it outside the Java: the app's TypeScript, or MyBatis. */
export function outsideBlocking(program: Program, classes: readonly SourceClass[], usesMyBatis: boolean): Facts {
  const facts = noFacts();
  const scripts = [...program.declarations.keys()].flatMap((name) => program.find(name) ?? []);
  for (const method of scripts.flatMap(({ members }) => members.methods)) {
    if (!method.blocks) continue;
    for (const ancestor of method.owner.ancestors) facts.blocking.push(...ancestor.methodsNamed(method.name).map(({ id }) => id));
  }
  const implemented = new Set([...classes, ...scripts].flatMap(({ flavor, ancestors }) => (flavor === 'class' ? [...ancestors] : [])));
  for (const symbol of classes) {
    if (symbol.flavor !== 'interface' || implemented.has(symbol)) continue;
    const { text } = symbol.unit.syntax.source;
    if (!text.includes('org.apache.ibatis') && !(usesMyBatis && !text.includes('@FunctionalInterface'))) continue;
    facts.blocking.push(...symbol.members.methods.filter(({ isAbstract }) => isAbstract).map(({ id }) => id));
  }
  return facts;
}
