import type { Syntax } from '../1-parse/syntax';
import { builtIn, objectType } from '../2-declare/declared-class';
import {
  asAncestor,
  classesOf,
  findField,
  findMethods,
  functionalMethod,
  isSubtype,
  memberType,
} from '../2-declare/relations';
import type { Scope } from '../2-declare/scope';
import type { MethodSymbol } from '../2-declare/symbols';
import {
  describe,
  isObject,
  isString,
  type JavaType,
  LONG,
  mentions,
  type TypeVariable,
  unboxed,
  VOID,
} from '../2-declare/types';
import { javaInvalid, javaUnknownName } from '../problems';
import { accessible, checkAccess, type Context, lacks, present, reify } from './context';
import { convert, isStated } from './conversions';
import { type Argument, prepare, settled } from './expressions';
import { withWidths } from './formats';
import { Inference } from './inference';
import {
  access,
  after,
  checkQualifier,
  instanceOf,
  isLibraryType,
  noSuchMember,
  type Qualifier,
  superOf,
} from './names';
import { type Choice, chooseByCount, chooseOverload, noOverload } from './overloads';
import type { Expression, Invocation } from './tree';
import { disguise, isForgettable, noteArrayQuestion, noteQuestion } from './wrappers';

export const prepareArguments = (syntax: Syntax, context: Context): Argument[] =>
  syntax.find('arguments')?.children.map((arg) => prepare(arg, context)) ?? [];

export function prepareCall(syntax: Syntax, context: Context): Argument {
  const name = syntax.get('name');
  const object = syntax.find('object');
  const written = syntax.find('type_arguments')?.children.map((arg) => context.scope.resolve(arg));
  if (syntax.child('super')) {
    const { target, type } = superOf(object!.type === 'super' ? undefined : object, context, syntax);
    return callOn({ ...target, type }, name, prepareArguments(syntax, context), context, { written, isSuper: true });
  }
  const receiver = object ? checkQualifier(object, context) : implicitReceiver(name, context);
  return callOn(receiver, name, prepareArguments(syntax, context), context, { written, isImplicit: !object });
}

/** The innermost class that has a method of that name, or the class that it is imported from. */
function implicitReceiver(name: Syntax, context: Context): Qualifier {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const { declares } = scope;
    if (declares && findMethods(declares.type, name.text).length > 0)
      return { kind: 'this', of: declares, type: declares.type };
  }
  const owners = context.scope.unit.staticOwners(name.text);
  const type = owners.find((owner) => findMethods(owner, name.text).length > 0);
  if (type) return { kind: 'type', type };
  const library = owners.find(isLibraryType);
  throw noSuchMember(library ? present(library, name) : context.owner.type, name, 'method');
}

export interface CallStyle {
  /** The type arguments, if they are written. */
  readonly written?: readonly JavaType[];
  readonly isSuper?: boolean;
  /** No receiver is written. */
  readonly isImplicit?: boolean;
}

export function callOn(
  receiver: Qualifier,
  name: Syntax,
  args: readonly Argument[],
  context: Context,
  style: CallStyle = {},
  called = name.text,
): Argument {
  const site = present(receiver.type, name);
  if (site.form === 'primitive' || site.form === 'null') {
    throw javaUnknownName(`${describe(site)} has no methods`, {
      at: name.at,
      help: 'use its wrapper class, such as Integer for int',
    });
  }
  const isAnnotation = site.form === 'class' && site.symbol.flavor === 'annotation';
  const attribute = isAnnotation && receiver.kind !== 'type' ? findField(site, called) : undefined;
  if (attribute) return settled(access(receiver as Expression, attribute, name, context));
  const all = style.isSuper
    ? findMethods(site, called)
    : withoutTwins(findMethods(site, called)).filter((each) => !restatesObject(each));
  const statics = receiver.kind === 'type' ? all.filter(({ isStatic }) => isStatic) : all;
  const candidates = accessible(statics.length > 0 ? statics : all, context);
  if (candidates.length === 0) throw noSuchMember(site, name, 'method', isStated(receiver));
  const choice = choose(candidates, site, args, name, isStated(receiver));
  const { method } = choice;

  if (!method.isStatic && receiver.kind === 'type') {
    if (!method.owner.isOwn) throw lacks(`the static method ${describe(site)}.${called}`, name);
    throw javaInvalid(`"${called}" is not static`, {
      at: name.at,
      help: `call it on an instance of ${describe(site)}`,
    });
  }
  if (!method.isStatic && style.isImplicit && receiver.kind === 'this')
    instanceOf(receiver.of, context, `"${called}"`, name);
  checkAccess(context, method, name, method.isStatic || (receiver.kind === 'this' && receiver.of === context.owner));
  if (method.isStatic && method.owner.isOwn) reify(context, method.owner.type);
  context.routine.calls.push(method);
  const isRaw =
    site.form === 'class' && site.args.length < site.symbol.typeParameters.length && receiver.kind === 'variable';
  if (isRaw && method.parameters.some(({ type }) => type.form === 'variable')) context.routine.pollutes = true;

  const target = method.isStatic ? undefined : (receiver as Expression);
  if (
    called === 'getClass' &&
    target &&
    /^\s*\(\)\s*(\.get|[=!]=\s*\w+\.class|\)|\+)/.test(name.source.text.slice(name.end, name.end + 40))
  )
    noteQuestion(target, context);
  if (called === 'getClass') noteArrayQuestion(site, context);
  if (/^getDeclaredFields?$/.test(called)) context.facts.reified.push('fields');
  const via = style.isSuper ? classesOf(site)[0].symbol : undefined;
  return invoke(
    choice,
    resultOf(method, site),
    args,
    new Inference(method.typeParameters, style.written),
    (invocation, type) => {
      if (invocation.spreads && method.syntax && invocation.args.at(-1)!.kind !== 'array')
        context.facts.reified.push(`...${called}`);
      const call: Expression = {
        kind: 'call',
        ...invocation,
        args: withStrangers({ ...invocation, args: withWidths(invocation, target) }, site),
        target,
        via,
        type,
      };
      const isGeneric = method.returns.form === 'variable' && type.form === 'class' && !isObject(type);
      if (isGeneric && context.routine.pollutes) return { kind: 'cast', operand: call, type, checked: true };
      // What the library declares as Object may be narrower in Java, as an array's clone is.
      return called === 'clone' && site.form === 'array'
        ? { ...call, type: site }
        : target
          ? call
          : after(receiver, call);
    },
  );
}

/** An interface may declare `equals` again, which obliges nobody to write it. */
const restatesObject = ({ syntax, owner, name, parameters }: MethodSymbol): boolean =>
  syntax !== undefined &&
  owner.flavor === 'interface' &&
  objectType()
    .symbol.methodsNamed(name)
    .some((other) => !other.visibility && other.parameters.length === parameters.length) &&
  parameters.every(({ type }) => isObject(type));

/** Where the library has a method both on instances and for any value, the receiver may be a string or a number. */
function withoutTwins(methods: MethodSymbol[]): MethodSymbol[] {
  const isTwin = (a: MethodSymbol, b: MethodSymbol): boolean =>
    a.owner === b.owner && a.parameters.length === b.parameters.length;
  return methods.filter(
    (method) => method.self || method.isStatic || !methods.some((other) => other.self && isTwin(method, other)),
  );
}

/** `Map<Long, V>.get(1)` finds nothing in Java, though 1 and 1L are one value here. Nor do the two hash alike. */
function withStrangers({ method, args }: Invocation, site: JavaType): readonly Expression[] {
  const { name, owner, parameters } = method;
  const [key, ...rest] = args;
  if (!key || !owner.name.startsWith('java.util.')) return args;
  const isObjects = owner.name === 'java.util.Objects';
  if (isObjects && name.startsWith('hash'))
    return args.map((arg) =>
      unboxed(arg.type) === LONG ? { kind: 'disguised', operand: arg, type: arg.type, always: true } : arg,
    );
  const looksUp = /^(get|getOrDefault|remove|contains(Key)?|indexOf)$/.test(name) && isObject(parameters[0].type);
  const held = isObjects && name === 'equals' ? rest[0].type : looksUp ? asAncestor(site, owner)?.args[0] : undefined;
  if (!held) return args;
  const [wanted, given] = [held, key.type].map((type) => (isString(type) ? 'text' : unboxed(type)));
  if (wanted && given && wanted !== given) return [{ kind: 'stranger', operand: key, type: key.type }, ...rest];
  const bare = key.kind === 'disguised' ? key.operand : key;
  return isObjects || !isForgettable(key.type) ? args : [disguise(bare, held), ...rest];
}

export function choose(
  candidates: readonly MethodSymbol[],
  site: JavaType,
  args: readonly Argument[],
  syntax: Syntax,
  isSure = false,
): Choice {
  const choice = chooseOverload(candidates, site, args) ?? chooseByCount(candidates, site, args);
  if (!choice) throw noOverload(candidates, args, syntax, isSure ? site : undefined);
  return choice;
}

function resultOf(method: MethodSymbol, site: JavaType): JavaType {
  if (method.name === 'getClass' && isObject(method.owner.type)) return builtIn('java.lang.Class', site);
  const type = memberType(site, method, method.returns);
  // `this` types and covariant overriders are both read as the declaring class.
  const isFluent =
    !method.syntax &&
    !method.isStatic &&
    type.form === 'class' &&
    type.symbol === method.owner &&
    type.symbol.declaration?.internal;
  return isFluent ? site : type;
}

/** Whether a parameter's type is a variable through which the method cannot hand the value back. */
function isOnlyLookedAt({ syntax, typeParameters, parameters, returns }: MethodSymbol, type: JavaType): boolean {
  const uses = [returns, ...parameters.map((each) => each.type)].filter((each) =>
    mentions(each, (part) => part === type),
  );
  return syntax !== undefined && typeParameters.includes(type as TypeVariable) && uses.length === 1;
}

/** Infers the call's type arguments and converts its arguments, now or once the target is known. */
export function invoke(
  { method, types, spreads }: Choice,
  returns: JavaType,
  args: readonly Argument[],
  inference: Inference,
  build: (invocation: Invocation, type: JavaType) => Expression,
): Argument {
  args.forEach(({ value }, index) => value && inference.pass(types[index], value.type));
  const complete = (target?: JavaType): Expression => {
    if (returns !== VOID) inference.want(returns, target);
    const values: Expression[] = [];
    // Lambdas come last: the other arguments say what their parameters are.
    for (const lambdas of [false, true]) {
      args.forEach((arg, index) => {
        if ((arg.fits !== undefined) !== lambdas) return;
        values[index] = arg.complete(inference.apply(types[index]));
        if (!arg.value) inference.pass(types[index], values[index].type);
      });
    }
    const converted = values.map((value, index): Expression => {
      const type = types[index];
      // Of the library, only what hands a value back needs to know its class.
      const declared = method.parameters[Math.min(index, method.parameters.length - 1)].type;
      const isKept = method.owner.isOwn || mentions(declared, ({ form }) => form === 'variable') || value.type === LONG;
      const kept = (passed: Expression): Expression =>
        isKept ? disguise(passed, isOnlyLookedAt(method, declared) ? objectType() : inference.apply(type)) : passed;
      if (value.type.form === 'primitive' || type.form === 'primitive') return kept(convert(value, type));
      return isSubtype(value.type, type)
        ? kept(value)
        : { kind: 'cast', operand: value, type: inference.apply(type), checked: false };
    });
    // TypeScript infers nothing from a function that may return a promise, or whose result only holds the variable.
    const holdsVariable = (type: JavaType): boolean =>
      type.form === 'class' && mentions(type, (part) => inference.variables.includes(part as TypeVariable));
    const isAmbiguous = values.some(
      (value, index) =>
        value.kind === 'lambda' && (value.method?.blocks || classesOf(types[index])[0]?.args.some(holdsVariable)),
    );
    const passesObject = values.some(
      ({ kind }, index) => kind !== 'lambda' && /^(apply|call)$/.test(functionalMethod(types[index])?.key ?? ''),
    );
    const isIdentity = args.length === 0 && functionalMethod(returns)?.key === 'apply';
    const typeArguments =
      inference.mustBeWritten || isIdentity || passesObject || isAmbiguous
        ? method.typeParameters.map((each) => inference.apply(each))
        : undefined;
    return build({ method, args: converted, spreads, typeArguments }, inference.apply(returns));
  };
  const isGeneric = inference.variables.length > 0;
  const waits = isGeneric && (inference.isOpen(returns) || args.some(({ value }) => !value));
  return waits ? { type: inference.apply(returns), complete } : settled(complete());
}
