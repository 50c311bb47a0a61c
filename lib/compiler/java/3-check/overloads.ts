import type { Diagnostic } from '../../../source/diagnostic';
import type { Syntax } from '../1-parse/syntax';
import { isNoGap } from '../2-declare/known-names';
import { functionalMethod, isAssignable, isSubtype, memberType } from '../2-declare/relations';
import type { MethodSymbol } from '../2-declare/symbols';
import { arrayOf, describe, erasure, type JavaType, missingIn, OPEN, VOID } from '../2-declare/types';
import { javaArguments } from '../problems';
import { lacks } from './context';
import { isCertain, isStated } from './conversions';
import type { Argument } from './expressions';
import { hasLibraryAncestor } from './names';

/** A method with the types that a call's arguments are passed as. */
export interface Choice {
  readonly method: MethodSymbol;
  readonly types: readonly JavaType[];
  readonly spreads: boolean;
}

/** Java's three rounds: without boxing, with it, and with variable arguments. */
export function chooseOverload(
  candidates: readonly MethodSymbol[],
  receiver: JavaType,
  args: readonly Argument[],
): Choice | undefined {
  for (const round of [1, 2, 3]) {
    const choices = candidates.flatMap((method) => {
      const choice = match(method, receiver, args.length, round === 3);
      return choice?.types.every((type, index) => accepts(type, args[index], round > 1)) ? choice : [];
    });
    if (choices.length > 0)
      return byLambdaResults(choices, args).reduce((best, next) => (isBetter(next, best, args) ? next : best));
  }
  return undefined;
}

/** Of overloads that take different functional interfaces, those that best take what each lambda gives. */
function byLambdaResults(all: readonly Choice[], args: readonly Argument[]): readonly Choice[] {
  return args.reduce((choices, arg, index) => {
    const result = choices.length > 1 && choices[0].method.owner.isOwn ? arg.result?.() : undefined;
    if (!result || result.form === 'open') return choices;
    const wanted = ({ types }: Choice): JavaType => {
      const method = functionalMethod(types[index]);
      return method ? memberType(types[index], method, method.returns) : OPEN;
    };
    const valued = choices.filter((each) => wanted(each) !== VOID);
    const best = [
      valued.filter((each) => erasure(wanted(each)) === erasure(result)),
      valued.filter((each) => isSubtype(result, wanted(each))),
      valued.filter((each) => isAssignable(result, wanted(each))),
      choices.filter((each) => !valued.includes(each)),
    ];
    return best.find(({ length }) => length > 0) ?? choices;
  }, all);
}

/** The only method with that many parameters, for arguments whose types may be known too loosely. */
export function chooseByCount(
  candidates: readonly MethodSymbol[],
  receiver: JavaType,
  args: readonly Argument[],
): Choice | undefined {
  const choices = candidates.flatMap((method) => match(method, receiver, args.length, method.isVariadic) ?? []);
  const distinct = new Set(choices.map(({ types }) => types.map(erasure).join()));
  const isDoubtful = (arg: Argument, index: number): boolean => {
    const type = choices[0].types[index];
    if (accepts(type, arg, true)) return true;
    const fromLibrary = arg.value?.kind !== 'variable' && !arg.fits && !isCertain(arg.type);
    return fromLibrary && (choices[0].method.owner.isOwn || erasure(arg.type) === 'java.lang.Object');
  };
  return distinct.size === 1 && args.every(isDoubtful) ? choices[0] : undefined;
}

function match(method: MethodSymbol, receiver: JavaType, count: number, gathers: boolean): Choice | undefined {
  const { parameters, isVariadic } = method;
  const fixed = parameters.length - (gathers ? 1 : 0);
  if (gathers ? !isVariadic : count > fixed) return undefined;
  if (count < fixed && !parameters[count].optional) return undefined;
  const declared = parameters.map(({ type }) =>
    method.name === '<init>' && method.owner.typeParameters.length === 0 ? type : memberType(receiver, method, type),
  );
  const rest = declared.at(-1);
  const types = Array.from({ length: count }, (_, index) =>
    index < fixed ? declared[index] : rest?.form === 'array' ? rest.element : OPEN,
  );
  return { method, types, spreads: isVariadic && !gathers && count === parameters.length };
}

function accepts(type: JavaType, arg: Argument, withBoxing: boolean): boolean {
  const [wanted, given] = [type, arg.type].map(missingIn);
  if (wanted ? arg.type.form !== 'null' && isCertain(arg.type) : given && isCertain(type)) return false;
  if (!arg.fits) return withBoxing ? isAssignable(arg.type, type) : isSubtype(arg.type, type);
  const method = functionalMethod(type);
  if (!method) return type.form === 'open' || type.form === 'variable';
  return arg.fits(method.parameters.length, method.returns !== VOID);
}

function isBetter(next: Choice, best: Choice, args: readonly Argument[]): boolean {
  const narrower = (a: Choice, b: Choice): boolean =>
    a.types.every((type, index) => {
      const other = b.types[index];
      if (args[index].fits)
        return (
          functionalMethod(type) !== undefined &&
          (functionalMethod(type)?.returns !== VOID || functionalMethod(other)?.returns === VOID)
        );
      // Of a value that could be anything, nothing narrower than Object is known.
      if (args[index].type.form === 'open')
        return erasure(type) === 'java.lang.Object' || erasure(type) === erasure(other);
      return (
        isSubtype(loosen(type), loosen(other)) &&
        (erasure(type) !== 'java.lang.Object' || erasure(other) === 'java.lang.Object')
      );
    });
  if (!narrower(next, best)) return false;
  if (!narrower(best, next)) return true;
  const [nextRest, bestRest] = [next, best].map(
    ({ method, types }) => method.isVariadic && method.parameters[types.length]?.type,
  );
  if (nextRest && bestRest && erasure(nextRest) !== erasure(bestRest)) return isSubtype(nextRest, bestRest);
  // An array that is passed whole stays the same array.
  if (best.spreads !== next.spreads) return best.spreads;
  return (
    best.method.isAbstract &&
    next.method.owner !== best.method.owner &&
    next.method.owner.ancestors.has(best.method.owner)
  );
}

function loosen(type: JavaType): JavaType {
  if (type.form === 'array') return arrayOf(loosen(type.element));
  return type.form === 'variable' && type.bounds.length > 0 ? type.bounds[0] : type;
}

/** `site` is the receiver's type, if that is beyond doubt. */
export function noOverload(
  candidates: readonly MethodSymbol[],
  args: readonly Argument[],
  syntax: Syntax,
  site?: JavaType,
): Diagnostic {
  const [{ owner, name }] = candidates;
  const called = name === '<init>' ? `new ${owner.simpleName}` : `${owner.simpleName}.${name}`;
  const given = `${called}(${args.map((arg) => (arg.fits ? 'a lambda' : describe(arg.type))).join(', ')})`;
  const missing = owner.missingAncestor ?? args.map(({ type }) => missingIn(type)).find(Boolean);
  if (missing) return lacks(`the class ${missing}`, syntax);
  const isMiscounted = candidates.every((each) => !match(each, OPEN, args.length, each.isVariadic));
  const isMistyped = args.every(({ value, type }) => value && isStated(value) && isCertain(type));
  const isSlip = site && (isMiscounted || isMistyped) && isNoGap(erasure(site), name, args.length);
  if (!isSlip && (!owner.isOwn || (name !== '<init>' && hasLibraryAncestor(owner)))) return lacks(given, syntax);
  const signatures = candidates.map(
    (method) =>
      `(${method.parameters.map(({ type, name }) => `${describe(site ? memberType(site, method, type) : type)} ${name}`).join(', ')})`,
  );
  return javaArguments(`there is no ${given}`, {
    at: syntax.at,
    help: `it takes ${[...new Set(signatures)].join(' or ')}`,
  });
}
