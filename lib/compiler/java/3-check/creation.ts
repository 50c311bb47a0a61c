import { partsOf, type Syntax } from '../1-parse/syntax';
import { objectType } from '../2-declare/declared-class';
import { classesOf } from '../2-declare/relations';
import { memberClass } from '../2-declare/scope';
import { SourceClass } from '../2-declare/source-class';
import type { ClassSymbol, MethodSymbol } from '../2-declare/symbols';
import { type ClassType, classType, describe, type JavaType, VOID } from '../2-declare/types';
import { javaInvalid } from '../problems';
import { choose, invoke, prepareArguments } from './calls';
import { checkClass, localClass } from './classes';
import { accessible, checkAccess, type Context, lacks, present } from './context';
import { type Argument, check } from './expressions';
import { Inference } from './inference';
import { instanceOf, noSuchMember } from './names';
import type { Expression, ExpressionKinds, Statement } from './tree';

export function prepareNew(syntax: Syntax, context: Context): Argument {
  const written = syntax.get('type');
  const [first] = syntax.children;
  const outer =
    first !== written && !first.role && !first.type.includes('annotation') ? check(first, context) : undefined;
  const member = outer && memberClass(classesOf(outer.type)[0].symbol, partsOf(written)[0]);
  if (outer && !member) throw noSuchMember(outer.type, written, 'field');
  const type = member ? classType(member) : present(context.scope.resolve(written), written);
  if (type.form === 'open') throw context.scope.unit.errors.at(-1)!;
  if (type.form !== 'class')
    throw javaInvalid(`"new" cannot make a ${describe(type)}`, { at: written.at, help: 'name a class' });
  const isDiamond = written.child('type_arguments')?.children.length === 0;
  return construct(type, prepareArguments(syntax, context), written, context, {
    isDiamond,
    outer,
    body: syntax.child('class_body'),
  });
}

export interface Creation {
  readonly isDiamond?: boolean;
  readonly outer?: Expression;
  readonly body?: Syntax;
}

export function construct(
  type: ClassType,
  args: readonly Argument[],
  syntax: Syntax,
  context: Context,
  { isDiamond, outer, body }: Creation,
): Argument {
  const of = type.symbol;
  if (of.isAbstract && !body) {
    if (!of.isOwn && !(of.flavor === 'interface' && of.name.startsWith('java.util.')))
      throw lacks(`a constructor of ${of.name}`, syntax);
    throw javaInvalid(`${of.simpleName} is abstract, so "new" cannot make one`, {
      at: syntax.at,
      help: 'make an instance of a class that implements it',
    });
  }
  const site = isDiamond ? of.type : type;
  const choice = choose(
    constructorsOf(of.flavor === 'interface' ? objectType().symbol : of, syntax, context),
    site,
    args,
    syntax,
  );
  const { method } = choice;
  checkAccess(context, method, syntax, body !== undefined);
  if (method.blocks) context.routine.calls.push(method);
  if (body && method.key && method.key !== 'constructor')
    throw lacks(`subclasses that use this constructor of ${of.name}`, syntax);
  const inference = new Inference([...(isDiamond ? of.typeParameters : []), ...method.typeParameters]);
  return invoke(choice, site, args, inference, (invocation, made) => {
    const created: ExpressionKinds['new'] = {
      kind: 'new',
      ...invocation,
      of,
      type: made,
      typed: !isDiamond,
      outer: outer ?? outerFor(of, context, syntax),
    };
    if (!body) return created;
    const anonymous = localClass(body, context, made);
    return { ...created, body: checkClass(anonymous, context.facts), type: classType(anonymous) };
  });
}

function constructorsOf(symbol: ClassSymbol, syntax: Syntax, context: Context): readonly MethodSymbol[] {
  const usable = symbol.members.constructors.filter(({ visibility }) => symbol.isOwn || visibility !== 'private');
  if (usable.length === 0) throw lacks(`a constructor of ${symbol.name}`, syntax);
  return accessible(usable, context);
}

/** The instance that a new object of an inner class belongs to. */
function outerFor(symbol: ClassSymbol, context: Context, syntax: Syntax, skip?: SourceClass): Expression | undefined {
  if (!(symbol instanceof SourceClass) || !symbol.takesOuter) return undefined;
  const of = context.scope.classes.find((each) => each !== skip && each.ancestors.has(symbol.outer!)) ?? symbol.outer!;
  return instanceOf(of, context, `"new ${symbol.simpleName}"`, syntax);
}

/** `this(…)` or `super(…)`; without `syntax`, the call of the superclass that Java implies. */
export function checkDelegation(syntax: Syntax | undefined, context: Context, place: Syntax): Statement[] {
  const { owner } = context;
  const isSuper = syntax?.get('constructor').type !== 'this';
  const site: JavaType | undefined = isSuper ? owner.superclass : owner.type;
  const missing = owner.syntax.find('superclass') && !owner.superclass ? owner.supertypes[0] : undefined;
  if (missing && isSuper) present(missing, place);
  if (site?.form !== 'class') return [];
  const args = syntax ? prepareArguments(syntax, context) : [];
  const choice = choose(constructorsOf(site.symbol, place, context), site, args, syntax ?? place);
  const { method } = choice;
  if (method.key && method.key !== 'constructor')
    throw lacks(`subclasses that use this constructor of ${site.symbol.name}`, place);
  checkAccess(context, method, place, true);
  const object = syntax?.find('object');
  const outer = object ? check(object, context) : isSuper ? outerFor(site.symbol, context, place, owner) : undefined;
  const call = invoke(choice, VOID, args, new Inference(method.typeParameters), (invocation) => ({
    kind: 'call',
    ...invocation,
    type: VOID,
  }));
  return [{ ...(call.complete() as ExpressionKinds['call']), kind: 'delegate', isSuper, outer, syntax }];
}
