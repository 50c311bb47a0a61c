import type { Syntax } from '../1-parse/syntax';
import { SourceClass } from '../2-declare/source-class';
import type { ClassSymbol, FieldSymbol, Member } from '../2-declare/symbols';
import {
  type CheckedClass,
  type CheckedField,
  type CheckedInitializer,
  type CheckedMember,
  eachNode,
  type Node,
  someNode,
} from '../3-check/tree';

export type Initializer = CheckedField | CheckedInitializer;

export const isStaticPart = (member: CheckedMember): boolean =>
  member.kind === 'fieldMember' ? member.field.isStatic : member.kind === 'initializer' && member.isStatic;

/** The initializers that cannot simply stand where they are written. */
export interface Initialization {
  /** They run in the constructor. */
  readonly moved: readonly Initializer[];
  /** They run on the class's first use. */
  readonly late: readonly Initializer[];
  /** They have their zeros before the superclass's constructor, or an earlier initializer, runs. */
  readonly early: readonly CheckedField[];
}

export function planInitialization(checked: CheckedClass, isDerived: boolean): Initialization {
  const { symbol, members } = checked;
  const all = members.filter((member) => member.kind !== 'method');
  const perInstance = all.filter((member) => !isStaticPart(member));
  // JavaScript initializes fields before the constructor's code, so what follows a block or needs the outer instance moves.
  const needsOuter = (member: Initializer): boolean =>
    symbol.takesOuter && someNode(member, (node) => node.kind === 'this' && node.of !== symbol);
  const first = perInstance.findIndex((member) => member.kind === 'initializer' || needsOuter(member));
  // Without a superclass they would even run before the arguments of `this(…)`.
  const hasEarlyCalls =
    !isDerived &&
    (first >= 0 || callsOwnCode(perInstance)) &&
    someNode(members, (node) => node.kind === 'delegate' && someNode(node.args, ({ kind }) => kind === 'call'));
  const moved = (hasEarlyCalls ? perInstance : first < 0 ? [] : perInstance.slice(first)).filter(
    (member) => member.kind === 'initializer' || member.value,
  );
  const inPlace = perInstance
    .filter((member) => member.kind === 'fieldMember')
    .filter((member) => !moved.includes(member));
  const isReadAhead = ({ field }: CheckedField, index: number): boolean =>
    fieldsReached(
      inPlace.slice(0, index + 1).filter(({ value }) => value && value.constant === undefined),
      members,
    ).has(field);
  return {
    moved,
    late: isInitializedLate(checked) ? all.filter((member) => isStaticPart(member) && !isConstant(member)) : [],
    early: isUsedEarly(symbol) ? inPlace : inPlace.filter(isReadAhead),
  };
}

export const isConstant = (member: CheckedMember): boolean =>
  member.kind === 'fieldMember' && member.field.isFinal && member.value?.constant !== undefined;

export const callsOwnCode = (node: unknown): boolean =>
  someNode(node, (each) => each.kind === 'call' && each.method.syntax !== undefined);

/** The fields that code uses at once, itself or through those of the methods that it calls. */
export function fieldsReached(code: readonly CheckedMember[], members: readonly CheckedMember[]): Set<FieldSymbol> {
  const fields = new Set<FieldSymbol>();
  const reached = new Set<unknown>(code);
  const later = new Set<Node>();
  for (const each of reached) {
    eachNode(each, (node) => {
      if (later.has(node)) return;
      if (node.kind === 'lambda' || node.kind === 'classBody') eachNode(node, (inner) => later.add(inner));
      else if (node.kind === 'field') fields.add(node.field);
      else if (node.kind === 'call')
        reached.add(members.find((member) => member.kind === 'method' && member.method === node.method));
    });
  }
  return fields;
}

/** Whether an enum's constructor needs a constant's name, or, in a file that is loaded for another class, shows when it runs. */
function isEnumLate({ symbol, members }: CheckedClass): boolean {
  const code = members.filter((member) => member.kind !== 'method' || member.method.name === '<init>');
  const inConstructors = code.filter((member) => !isStaticPart(member));
  const needsName = someNode(inConstructors, (node) =>
    node.kind === 'concat'
      ? node.parts.some(({ kind }) => kind === 'this')
      : node.kind === 'call' && node.target?.kind === 'this' && /^(name|toString)$/.test(node.method.name),
  );
  const isAround = (member: Member): boolean =>
    member.isStatic &&
    (member.owner.name === 'java.lang.System' ||
      (member.owner !== symbol && (member.owner as SourceClass).family?.includes(symbol)));
  const reachesOut = someNode(code, (node) =>
    node.kind === 'call' ? isAround(node.method) : node.kind === 'field' && isAround(node.field),
  );
  return needsName || (reachesOut && symbol.outer !== undefined);
}

/** Whether somebody could notice when the class is initialized. */
export function hasEffects(symbol: ClassSymbol): boolean {
  return symbol instanceof SourceClass && symbol.written.some(({ type }) => type === 'static_initializer');
}

/** Whether the static initializers do anything but name constants. */
export function runsCode({ members }: CheckedClass): boolean {
  return members.some(
    (member) =>
      isStaticPart(member) &&
      (member.kind === 'initializer' ||
        (member.kind === 'fieldMember' && member.value && member.value.constant === undefined)),
  );
}

/** The classes of the program that the static initializers name. */
function usedAtStart({ members }: CheckedClass): Set<ClassSymbol> {
  const used = new Set<ClassSymbol>();
  someNode(members.filter(isStaticPart), (node: Node) => {
    if (node.kind === 'new') used.add(node.of);
    else if (node.kind === 'call' && node.method.isStatic) used.add(node.method.owner);
    else if (node.kind === 'field' && node.field.isStatic && node.constant === undefined) used.add(node.field.owner);
    return false;
  });
  return new Set([...used].filter((each) => each instanceof SourceClass));
}

/**
 * JavaScript initializes a class when its module runs, and top to bottom. Where Java's "on first use, with every field
 * at zero" would show, the initializers are put off.
 */
export function isInitializedLate(checked: CheckedClass): boolean {
  const { symbol, members } = checked;
  if (symbol.locality || !runsCode(checked)) return false;
  if (symbol.isEnum) return isEnumLate(checked);
  const used = usedAtStart(checked);
  const statics = members.filter(isStaticPart);
  const isSecondary = symbol.outer !== undefined || symbol.unit.classes[0] !== symbol;
  if (isSecondary)
    return (
      used.size > 0 ||
      someNode(
        statics,
        (node) => node.kind === 'initializer' || (node.kind === 'call' && node.type.form === 'primitive'),
      )
    );
  const mentionsThis = ({ written }: SourceClass): boolean =>
    written.some(
      (part) =>
        (part.type === 'static_initializer' || (part.type === 'field_declaration' && part.has('static'))) &&
        part.contains((node) => node.children.length === 0 && node.text === symbol.simpleName),
    );
  if (
    [...used].some((other) => other !== symbol && (other.ancestors.has(symbol) || mentionsThis(other as SourceClass)))
  )
    return true;
  // Its own code may run before a later field has its zero.
  const first = statics.findIndex((member) =>
    someNode(
      member,
      (node) => (node.kind === 'new' && node.of === symbol) || (node.kind === 'call' && node.method.owner === symbol),
    ),
  );
  return (
    first >= 0 &&
    statics
      .slice(first + 1)
      .some(
        (member) =>
          member.kind === 'fieldMember' &&
          (!member.value ||
            (member.field.type.form === 'primitive' && !member.field.isFinal) ||
            member.value.constant !== undefined),
      )
  );
}

/** Whether a superclass's constructor calls a method that this class overrides, which then sees its fields at zero. */
function isUsedEarly(symbol: SourceClass): boolean {
  const own = new Set(symbol.members.methods.map(({ name }) => name));
  const inherited = [...symbol.ancestors].flatMap((each) =>
    each !== symbol && each instanceof SourceClass ? each.written : [],
  );
  const reached = new Set(
    inherited.filter(({ type }) => /^(constructor_declaration|block|field_declaration)$/.test(type)),
  );
  const callsOwn = (node: Syntax): boolean => {
    if (node.type !== 'method_invocation' || (node.find('object')?.type ?? 'this') !== 'this') return false;
    const { text } = node.get('name');
    for (const part of inherited)
      if (part.type === 'method_declaration' && part.get('name').text === text) reached.add(part);
    return own.has(text);
  };
  for (const part of reached) if (part.contains(callsOwn)) return true;
  return false;
}
