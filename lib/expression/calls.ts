// Calls whose overload is chosen by the values at hand.
import { classOf, equals, hashCode, text } from '../jdk/lang/objects';
import { isPromise, now } from '../reflect/awaitable';
import { Class } from '../reflect/class';
import { Constructor, type Method } from '../reflect/members';
import type { Type } from '../reflect/type';
import type { Diagnostic } from '../source/diagnostic';
import { didYouMean } from '../source/suggest';
import { describe, isBooleanType, isCharacterType, isPrimitive, NUMBER_TYPES } from './conversions';
import type { Dialect } from './expression';
import { isClosed, isOffLimits, isPublished, refuseMember } from './guards';
import { asJava, boxing, isOpen, perClass, scriptMethod, shapeOf } from './members';
import { isNumber, Rank, rankOf } from './numbers';
import { unknownMember, wrongOperand } from './problems';
import { TypeReference } from './types';

export type Caller = (target: {}, args: readonly unknown[]) => unknown;
type Callable = Method | Constructor;

const OBJECT_METHODS = new Map<string, Caller>([
  ['toString', (target) => text(target)],
  ['equals', (target, [other]) => equals(target, other)],
  ['hashCode', (target) => hashCode(target)],
  ['getClass', (target) => classOf(target)],
]);

/** A call site. */
export function methodCaller(name: string, dialect: Dialect): Caller {
  const callerFor = perClass((sample) => findCaller(sample, name, dialect) ?? refuse);
  const refuse: Caller = (target) => {
    throw missingMethod(target, name);
  };
  return (target, args) => callerFor(target)(target, args);
}

const publicMethods = (type: Class, name: string): Method[] =>
  type.methods.filter((method) => method.name === name && !method.declaration.visibility && isPublished(type, method));

/** How values of the sample's class answer a call, if they can. */
export function findCaller(sample: {}, name: string, dialect: Dialect): Caller | undefined {
  if (sample instanceof TypeReference)
    return (target, args) => callStatic(target as TypeReference, name, args, dialect);
  if (isOffLimits(sample, name)) throw refuseMember(name);
  if (shapeOf(sample) === 'record') {
    const asMap = findCaller(asJava(new Map()), name, dialect);
    return (target, args) => {
      if (scriptMethod(target, name)) return callScript(target, name, args);
      if (!asMap) throw missingMethod(target, name);
      return asMap(asJava(new Map(Object.entries(target))), args);
    };
  }
  const view = asJava(sample);
  const type = Class.ofValue(view);
  const methods = publicMethods(type, name);
  if (methods.length === 0 || (OBJECT_METHODS.has(name) && methods.every(({ declaration }) => declaration.static))) {
    const isScript =
      isOpen(view, type) && scriptMethod(view, name) && !type.methods.some((each) => each.declaration.key === name);
    return OBJECT_METHODS.get(name) ?? (isScript ? (target, args) => callScript(target, name, args) : undefined);
  }
  const plain = methods.find(({ parameters }) => parameters.length === 0);
  const callPlain = plain && invoker(plain);
  return (given, args) => {
    const target = view === sample ? given : asJava(given);
    return callPlain && args.length === 0 ? callPlain(target, []) : callBest(methods, target, args, dialect, name);
  };
}

export function hasMethod(sample: {}, name: string, parameters?: number): boolean {
  const fits = (method: Method): boolean => parameters === undefined || takes(method, parameters);
  return OBJECT_METHODS.has(name) || publicMethods(Class.ofValue(asJava(sample)), name).some(fits);
}

function callScript(target: {}, name: string, args: readonly unknown[]): unknown {
  const result = scriptMethod(target, name)!.apply(target, [...args]);
  return (isPromise(result) ? now(() => result) : result) ?? null;
}

function callStatic(reference: TypeReference, name: string, args: readonly unknown[], dialect: Dialect): unknown {
  if (isClosed(reference.type, name)) throw refuseMember(name);
  const methods = publicMethods(reference.type, name).filter(
    ({ declaration }) => declaration.static && !declaration.self,
  );
  if (methods.length > 0) return callBest(methods, null, args, dialect, name);
  if (name === 'values' && reference.type.enumConstants) return [...reference.type.enumConstants.values()];
  throw missingMethod(reference, name);
}

/** A static method as a function of an expression, such as one that a tag library declares. */
export function staticFunction(method: Method, dialect: Dialect): (args: unknown[]) => unknown {
  return (args) => callBest([method], null, args, dialect, method.name);
}

function takes({ declaration: { parameters } }: Callable, count: number): boolean {
  const required = parameters.filter(({ optional, rest }) => !optional && !rest).length;
  return count >= required && (count <= parameters.length || parameters.at(-1)?.rest === true);
}

export function callBest(
  candidates: readonly Callable[],
  target: unknown,
  given: readonly unknown[],
  dialect: Dialect,
  name: string,
): unknown {
  const args = given.map((arg) => (arg instanceof TypeReference ? arg.type : arg));
  const fitting = candidates.filter((candidate) => takes(candidate, args.length));
  const costs = fitting.length > 1 ? fitting.map((candidate) => costOfCall(candidate, args)) : [0];
  const best = fitting[costs.indexOf(Math.min(...costs))];
  if (!best) {
    const signatures = candidates.map(
      ({ parameters }) => `(${parameters.map(({ type }) => type.raw.simpleName).join(', ')})`,
    );
    throw wrongOperand(`${name} cannot be called with ${args.map(describe).join(', ') || 'no arguments'}`, {
      help: `it takes ${signatures.join(' or ')}`,
    });
  }
  const values = best.parameters
    .filter(({ declaration }, index) => declaration.rest || index < args.length)
    .map(({ type, declaration }, index) => {
      if (!declaration.rest || passesArray(best, args)) return dialect.coerce(args[index], type);
      return args.slice(index).map((arg) => dialect.coerce(arg, type.arg(0)));
    });
  return invoker(best)(target, values);
}

function invoker(callable: Callable): (target: unknown, values: unknown[]) => unknown {
  const box = callable instanceof Constructor ? undefined : boxing(callable.returns);
  const run = (target: unknown, values: unknown[]): unknown =>
    callable instanceof Constructor ? callable.create(values) : callable.call(target, values);
  return (target, values) => {
    const result = (callable.declaration.blocks ? now(() => run(target, values)) : run(target, values)) ?? null;
    return box ? box(result) : result;
  };
}

const passesArray = ({ parameters }: Callable, args: readonly unknown[]): boolean =>
  args.length === parameters.length && Array.isArray(args.at(-1));

const Cost = { subtype: 10, object: 15, varargs: 20, conversion: 100, impossible: 10_000 };

function costOfCall(callable: Callable, args: readonly unknown[]): number {
  const { parameters } = callable;
  const spreads = parameters.at(-1)?.declaration.rest && !passesArray(callable, args);
  return args.reduce<number>(
    (sum, arg, index) =>
      sum +
      cost(arg, spreads && index >= parameters.length - 1 ? parameters.at(-1)!.type.arg(0) : parameters[index].type),
    spreads ? Cost.varargs : 0,
  );
}

function cost(value: unknown, { name, raw }: Type): number {
  if (value === null || value === undefined) return isPrimitive(name) ? Cost.impossible : 0;
  if (name === 'java.lang.Object') return Cost.object;
  const numberType = NUMBER_TYPES.get(name);
  if (numberType && isNumber(value)) {
    const narrows = rankOf(value) > numberType.rank || (numberType.width === 0 && (Number(value) | 0) !== value);
    if (narrows) return Cost.conversion - numberType.width;
    return rankOf(value) === numberType.rank && numberType.rank !== Rank.whole ? 0 : numberType.width;
  }
  if (typeof value === 'boolean' && isBooleanType(name)) return 0;
  if (typeof value === 'function') return raw.declaration.kind === 'interface' ? 0 : Cost.impossible;
  if (typeof value === 'string' && isCharacterType(name)) return value.length === 1 ? Cost.object + 1 : Cost.impossible;
  if (raw.isInstance(value) || raw.isInstance(asJava(value))) return Class.ofValue(value) === raw ? 0 : Cost.subtype;
  const convertible =
    name === 'java.lang.String' ||
    (typeof value === 'string' && (numberType || isBooleanType(name) || raw.enumConstants));
  return convertible ? Cost.conversion : Cost.impossible;
}

export function missingMethod(target: {}, name: string): Diagnostic {
  const type = target instanceof TypeReference ? target.type : Class.ofValue(asJava(target));
  const isRecord = shapeOf(target) === 'record';
  const names = isRecord ? Object.keys(target) : type.methods.map((method) => method.name);
  return unknownMember(`${isRecord ? 'this object' : type.simpleName} has no method "${name}"`, {
    help: didYouMean(name, names) ?? 'an expression can call only public methods',
  });
}
