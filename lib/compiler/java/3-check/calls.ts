import type { Syntax } from '../1-parse/syntax';
import { builtIn } from '../2-declare/declared-class';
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
  INT,
  isObject,
  type JavaType,
  LONG,
  mentions,
  type TypeVariable,
  unboxed,
  VOID,
} from '../2-declare/types';
import { javaInvalid, javaUnknownName } from '../problems';
import { checkAccess, type Context, lacks, present, reify } from './context';
import { convert } from './conversions';
import { type Argument, prepare, settled } from './expressions';
import { withWidths } from './formats';
import { Inference } from './inference';
import { access, checkQualifier, instanceOf, isLibraryType, noSuchMember, type Qualifier, superOf } from './names';
import { type Choice, chooseByCount, chooseOverload, noOverload } from './overloads';
import { type Expression, type Invocation, isNull } from './tree';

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
  const all = style.isSuper ? findMethods(site, called) : withoutTwins(findMethods(site, called));
  const statics = receiver.kind === 'type' ? all.filter(({ isStatic }) => isStatic) : all;
  const candidates = statics.length > 0 ? statics : all;
  if (candidates.length === 0) throw noSuchMember(site, name, 'method');
  const choice = choose(candidates, site, args, name);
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
  const via = style.isSuper ? classesOf(site)[0].symbol : undefined;
  return invoke(
    choice,
    resultOf(method, site),
    args,
    new Inference(method.typeParameters, style.written),
    (invocation, type) => {
      if (invocation.spreads && method.syntax && isNull(invocation.args.at(-1)!))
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
      return called === 'clone' && site.form === 'array' ? { ...call, type: site } : call;
    },
  );
}

/** Where the library has a method both on instances and for any value, the receiver may be a string or a number. */
function withoutTwins(methods: MethodSymbol[]): MethodSymbol[] {
  const isTwin = (a: MethodSymbol, b: MethodSymbol): boolean =>
    a.owner === b.owner && a.parameters.length === b.parameters.length;
  return methods.filter(
    (method) => method.self || method.isStatic || !methods.some((other) => other.self && isTwin(method, other)),
  );
}

/** `Map<Long, V>.get(1)` finds nothing in Java, though 1 and 1L are one value here. */
function withStrangers({ method, args }: Invocation, site: JavaType): readonly Expression[] {
  const [key] = args;
  const held =
    /^(get|getOrDefault|remove|contains|containsKey|indexOf)$/.test(method.name) &&
    method.owner.name.startsWith('java.util.')
      ? asAncestor(site, method.owner)?.args[0]
      : undefined;
  const kinds = held && key && isObject(method.parameters[0].type) ? [held, key.type].map(unboxed) : [];
  return kinds.includes(INT) && kinds.includes(LONG)
    ? [{ kind: 'stranger', operand: key, type: key.type }, ...args.slice(1)]
    : args;
}

export function choose(
  candidates: readonly MethodSymbol[],
  site: JavaType,
  args: readonly Argument[],
  syntax: Syntax,
): Choice {
  const choice = chooseOverload(candidates, site, args) ?? chooseByCount(candidates, site, args);
  if (!choice) throw noOverload(candidates, args, syntax);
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
      if (value.type.form === 'primitive' || type.form === 'primitive')
        return convert(value, type.form === 'variable' && value.type === LONG ? inference.apply(type) : type);
      return isSubtype(value.type, type)
        ? value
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
