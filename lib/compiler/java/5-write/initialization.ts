import { SourceClass } from '../2-declare/source-class';
import type { ClassSymbol } from '../2-declare/symbols';
import {
  type CheckedClass,
  type CheckedField,
  type CheckedInitializer,
  type CheckedMember,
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
  /** They have their zeros before the superclass's constructor runs. */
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
  const hasEarlyCalls = (): boolean =>
    !isDerived &&
    someNode(members, (node) => node.kind === 'delegate' && someNode(node.args, ({ kind }) => kind === 'call'));
  const moved =
    first < 0
      ? []
      : perInstance
          .slice(hasEarlyCalls() ? 0 : first)
          .filter((member) => member.kind === 'initializer' || member.value);
  const isConstant = (member: Initializer): boolean =>
    member.kind === 'fieldMember' && member.field.isFinal && member.value?.constant !== undefined;
  return {
    moved,
    late: isInitializedLate(checked) ? all.filter((member) => isStaticPart(member) && !isConstant(member)) : [],
    early: isUsedEarly(symbol)
      ? perInstance.filter((member) => member.kind === 'fieldMember').filter((member) => !moved.includes(member))
      : [],
  };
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
  if (symbol.isEnum || symbol.locality || !runsCode(checked)) return false;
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
  return [...symbol.ancestors].some(
    (ancestor) =>
      ancestor !== symbol &&
      ancestor instanceof SourceClass &&
      ancestor.written.some(
        (part) =>
          /^(constructor_declaration|block|field_declaration)$/.test(part.type) &&
          part.contains(
            (node) =>
              node.type === 'method_invocation' &&
              (node.find('object')?.type ?? 'this') === 'this' &&
              own.has(node.get('name').text),
          ),
      ),
  );
}
