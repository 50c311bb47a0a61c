import type { Diagnostic } from '../../../source/diagnostic';
import { unsupported } from '../../../source/problems';
import type { Syntax } from '../1-parse/syntax';
import type { Scope, Variable } from '../2-declare/scope';
import { SourceClass } from '../2-declare/source-class';
import type { ClassSymbol, Member, MethodSymbol } from '../2-declare/symbols';
import { erasure, type JavaType, missingIn } from '../2-declare/types';
import { javaInvalid } from '../problems';
import type { Expression, Routine, StatementKinds } from './tree';

/** What one file's code means for the other files. Plain data, so that it can be cached. Members go by their ids. */
export interface Facts {
  /** Whom each routine calls. */
  readonly calls: Record<string, string[]>;
  /** Routines that are `async` together, such as a method and its overrider. */
  readonly links: [string, string][];
  /** Routines that block, whatever else they call. */
  readonly blocking: string[];
  /** Routines whose callers cannot wait. */
  readonly pinned: string[];
  /** The abstract methods of each of its interfaces. */
  readonly interfaces: Record<string, string[]>;
  /** Interfaces that a class or a lambda implements. */
  readonly implemented: string[];
  /**
   * What has to exist at run time: an interface, a wrapper's class (see wrappers.ts), the types of arrays (`[]`), who may see `fields`, the
   * array of a method's variable arguments (`...name`), the Java form of what TypeScript returns (`result of <id>`).
   */
  readonly reified: string[];
  /** Members that are used where TypeScript would not allow it at their Java visibility. */
  readonly widened: string[];
}

export const noFacts = (): Facts => ({
  calls: {},
  links: [],
  blocking: [],
  pinned: [],
  interfaces: {},
  implemented: [],
  reified: [],
  widened: [],
});

/** Where a piece of code stands. */
export interface Context {
  readonly scope: Scope;
  readonly owner: SourceClass;
  readonly isStatic: boolean;
  readonly routine: Routine;
  readonly facts: Facts;
  /** In a lambda whose result type is still open, the statements are gathered to infer it. */
  readonly returns?: { readonly type: JavaType; readonly statements?: StatementKinds['return'][] };
  readonly yields?: { readonly type?: JavaType; readonly statements: StatementKinds['yield'][] };
  /** Loop counters that stay within an array. */
  readonly counters?: ReadonlyMap<Variable, Variable>;
  /** In an annotation, which TypeScript takes to stand outside the class. */
  readonly inAnnotation?: boolean;
}

export const inBlock = (context: Context): Context => ({ ...context, scope: context.scope.nested() });

/** Stands for the locks of one file, which are real only if something blocks while holding one. */
export const monitorId = ({ top }: SourceClass): string => `${top.name}#<monitor>`;

/** The other files that may lock the same object: that of its field or its class, or all that lock one of its type. */
export function sharedMonitors(lock: Expression): string[] {
  const type = lock.kind === 'class' ? lock.of : lock.type;
  const classes = [
    ...(lock.kind === 'field' ? [lock.field.owner] : []),
    ...(type.form === 'class' ? type.symbol.ancestors : []),
  ];
  const own = classes.filter((each) => each instanceof SourceClass).map(monitorId);
  return own.length > 0 ? own : [`${erasure(type)}#<monitor>`];
}

export function recordCalls(facts: Facts, id: string, calls: readonly MethodSymbol[]): void {
  if (calls.some(({ blocks }) => blocks)) facts.blocking.push(id);
  const callees = calls.filter(({ syntax, name }) => syntax && name !== '<init>').map((method) => method.id);
  if (callees.length > 0) facts.calls[id] = [...new Set([...(facts.calls[id] ?? []), ...callees])];
}

export function noteImplementer(facts: Facts, { ancestors }: ClassSymbol): void {
  for (const { flavor, isOwn, name } of ancestors) if (flavor === 'interface' && isOwn) facts.implemented.push(name);
}

export function reify({ facts }: Context, type: JavaType): void {
  if (type.form === 'array') reify({ facts } as Context, type.element);
  else if (type.form === 'class' && type.symbol.flavor === 'interface') facts.reified.push(type.symbol.name);
}

/** Refuses the use of another class's private member, and notes one that only Java's rules allow. */
export function checkAccess(context: Context, member: Member, syntax: Syntax, onThis: boolean): void {
  const { owner, visibility } = member;
  if (!(owner instanceof SourceClass) || !visibility || (visibility === 'package' && 'parameters' in member)) return;
  if (visibility === 'private' && owner.top !== context.owner.top) {
    const name = member.name === '<init>' ? 'this constructor' : `"${member.name}"`;
    throw javaInvalid(`${name} is private to ${owner.simpleName}`, {
      at: syntax.at,
      help: 'make it public, or go through a public method',
    });
  }
  const inherited = visibility === 'protected' && onThis && context.owner.ancestors.has(owner);
  if (context.inAnnotation || (owner !== context.owner && !inherited)) context.facts.widened.push(member.id);
}

/** The overloads that take part in the choice. If none does, the one that fits is refused by name. */
export function accessible(methods: readonly MethodSymbol[], { owner: { top } }: Context): readonly MethodSymbol[] {
  const seen = methods.filter(
    ({ visibility, owner }) => visibility !== 'private' || (owner as SourceClass).top === top,
  );
  return seen.length > 0 ? seen : methods;
}

export function lacks(what: string, syntax: Syntax): Diagnostic {
  return unsupported(`beanery does not have ${what}`, {
    at: syntax.at,
    help: 'this code will throw if it runs; docs/reference/classes.md lists what there is',
  });
}

/** Passes a type on, unless it is one that beanery lacks. */
export function present(type: JavaType, syntax: Syntax): JavaType {
  const missing = missingIn(type);
  if (missing) throw lacks(`the class ${missing}`, syntax);
  return type;
}
