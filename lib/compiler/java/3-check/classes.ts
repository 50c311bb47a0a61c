import type { Syntax } from '../1-parse/syntax';
import { findMethods, overriddenBy, unimplemented } from '../2-declare/relations';
import { SourceClass } from '../2-declare/source-class';
import type { FieldSymbol, MethodSymbol } from '../2-declare/symbols';
import { describe, type JavaType } from '../2-declare/types';
import { javaInvalid } from '../problems';
import { checkAnnotations } from './annotations';
import { type Context, type Facts, inBlock, noteImplementer, present } from './context';
import { checkDeclarations } from './declarations';
import { attempt, checkField, checkMethod } from './members';
import { checkStatements } from './statements';
import type { CheckedClass, CheckedMember } from './tree';

const localCounts = new WeakMap<SourceClass, Map<string, number>>();

export function localClass(syntax: Syntax, { owner, scope, isStatic }: Context, base?: JavaType): SourceClass {
  const counts = localCounts.get(owner) ?? localCounts.set(owner, new Map()).get(owner)!;
  const name = syntax.find('name')?.text ?? '';
  counts.set(name, (counts.get(name) ?? 0) + 1);
  return new SourceClass(syntax, scope, { number: counts.get(name)!, isStatic, base });
}

export function checkClass(owner: SourceClass, facts: Facts): CheckedClass {
  const { scope, syntax } = owner;
  const contextFor = (id: string, isStatic: boolean): Context => ({
    scope,
    owner,
    facts,
    isStatic,
    routine: { id, calls: [] },
  });
  const header = attempt(owner, () =>
    checkAnnotations(syntax, { ...contextFor(owner.name, true), inAnnotation: true }),
  );
  checkDeclarations(owner);
  const inheritance = attempt(owner, () => checkInheritance(owner, facts));
  const annotations = header.value ?? [];
  const { fields, methods, constructors } = owner.members;
  const bySyntax = new Map<Syntax | undefined, (FieldSymbol | MethodSymbol)[]>();
  for (const member of [...fields, ...constructors, ...methods])
    bySyntax.set(member.syntax, [...(bySyntax.get(member.syntax) ?? []), member]);

  const members = owner.expansion.parts.flatMap((part): CheckedMember[] => {
    if (part.type === 'block' || part.type === 'static_initializer') {
      const isStatic = part.type !== 'block';
      const block = isStatic ? part.children[0] : part;
      const { value = [], gap } = attempt(owner, () =>
        checkStatements(block.children, inBlock(contextFor(`${owner.name}#<block>`, isStatic))),
      );
      return [{ kind: 'initializer', syntax: part, isStatic, body: value, gap }];
    }
    return (bySyntax.get(part) ?? []).map((member) => {
      const context = contextFor(member.id, member.isStatic);
      return 'parameters' in member
        ? checkMethod(member, context, annotations, header.gap)
        : checkField(member, context);
    });
  });
  const [implied] = constructors.filter((each) => !each.syntax && !owner.locality?.base);
  if (implied && owner.flavor === 'class')
    members.push(checkMethod(implied, contextFor(implied.id, false), [], header.gap));

  attempt(owner, () => refuseCircularDelegation(members));

  const checked: CheckedClass = {
    kind: 'classBody',
    symbol: owner,
    annotations,
    members,
    nested: owner.nestedClasses.map((each) => checkClass(each, facts)),
    gap: header.gap ?? inheritance.gap,
  };
  if (owner.flavor === 'interface')
    facts.interfaces[owner.name] = methods.filter(({ isAbstract }) => isAbstract).map(({ id }) => id);
  if (owner.flavor === 'interface' && needsClass(checked)) facts.reified.push(owner.name);
  return checked;
}

function refuseCircularDelegation(members: readonly CheckedMember[]): void {
  const next = new Map(
    members.flatMap((member) =>
      member.kind === 'method' && member.body?.[0]?.kind === 'delegate'
        ? [[member.method, member.body[0].method] as const]
        : [],
    ),
  );
  for (const start of next.keys()) {
    const reached = new Set([next.get(start)]);
    for (const each of reached) if (each) reached.add(next.get(each));
    if (reached.has(start))
      throw javaInvalid('this constructor ends up calling itself', {
        at: start.syntax!.get('name').at,
        help: 'let one constructor do without "this(…)"',
      });
  }
}

/** Whether an interface has something that a TypeScript `interface` cannot hold. */
function needsClass({ annotations, members, symbol }: CheckedClass): boolean {
  const isPlain = (member: CheckedMember): boolean =>
    member.kind === 'method' &&
    !member.body &&
    [member, ...member.parameters].every((each) => each.annotations.length === 0);
  return (
    annotations.length > 0 ||
    !members.every(isPlain) ||
    symbol.ancestors.size >
      1 +
        [...symbol.ancestors].filter(
          (each) => each !== symbol && (each.isOwn || each.members.methods.every(({ isAbstract }) => isAbstract)),
        ).length
  );
}

/** Ties each method to those that it overrides, since they block together. */
function checkInheritance(owner: SourceClass, facts: Facts): void {
  const place = owner.syntax.find('name') ?? owner.syntax;
  const inherited = owner.parents.some(({ symbol }) => symbol.flavor === 'interface')
    ? [...owner.ancestors].filter(({ flavor }) => flavor === 'class')
    : [owner];
  for (const method of new Set([owner, ...inherited].flatMap(({ members }) => members.methods))) {
    for (const other of overriddenBy(method, owner)) {
      if (method.syntax && other.syntax) facts.links.push([method.id, other.id]);
      else if (method.syntax && other.accesses) facts.widened.push(other.id);
      if (method.syntax && !other.syntax && !other.blocks) facts.pinned.push(method.id);
      else if (other.syntax && method.blocks) facts.blocking.push(other.id);
    }
  }
  if (owner.flavor === 'class') noteImplementer(facts, owner);
  for (const type of owner.supertypes) present(type, place);
  const hasBodies = owner.written.some((part) => part.type === 'enum_constant' && part.find('body'));
  const open = owner.isAbstract || hasBodies ? undefined : unimplemented(owner).find(({ syntax }) => syntax);
  if (
    open &&
    !owner.missingAncestor &&
    !findMethods(owner.type, open.name).some((each) => !each.isAbstract && !each.owner.isOwn)
  ) {
    const signature = `${open.name}(${open.parameters.map(({ type }) => describe(type)).join(', ')})`;
    throw javaInvalid(`this class does not implement ${signature} of ${open.owner.simpleName}`, {
      at: place.at,
      help: 'add that method',
    });
  }
}
