import { type Annotated, ANNOTATION_TYPE } from '../../reflect/annotation';
import { Class, noSuchClass } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import { splitAtCommas } from '../conversion/containers';
import { wrapperOf } from '../conversion/scalars';
import { OBJECT } from '../definitions/registry';
import { invalidPointcut } from '../problems';
import { Pointcut } from './annotations';
import type { Invocation } from './invocation';
import { align, methodPattern, namePattern, typePattern } from './patterns';

/** A method of a bean, which a pointcut may choose. */
export interface Shadow {
  readonly method: Method;
  readonly target: Class;
  readonly beanName: string;
  /** The interfaces that its proxy adds. */
  readonly introduced?: readonly Class[];
}

/** The part of a pointcut that only a call can decide. It puts what it binds into `bound`, by parameter name. */
export type CallTest = (call: Invocation, bound: Map<string, unknown>) => boolean;
export type Selector = (shadow: Shadow) => CallTest | boolean;

export interface PointcutScope {
  /** The aspect, in which named pointcuts and bare type names are looked for. */
  readonly aspect?: Class;
  /** The names that may be bound, each with its type and the name that the advice knows it by. */
  readonly parameters: ReadonlyMap<string, { readonly type: Class; readonly as: string }>;
  readonly at?: Position;
  /** The named pointcuts that led here. */
  readonly path?: readonly Method[];
}

const DEEPEST_NESTING = 100;

/** `&&` when `decisive` is false, and `||` when it is true. */
export function both(first: Selector, second: Selector, decisive: boolean): Selector {
  return (shadow) => {
    const a = first(shadow);
    const b = a === decisive ? decisive : second(shadow);
    if (typeof a === 'boolean' || b === decisive) return b;
    if (typeof b === 'boolean') return a;
    return (call, bound) => (a(call, bound) === decisive ? decisive : b(call, bound));
  };
}

/** Compiles AspectJ's expression as far as Spring AOP has it. */
export function compilePointcut(expression: string, scope: PointcutScope): Selector {
  let rest = expression.trim();
  const fail = (message: string, help = 'a pointcut looks like execution(* com.shop.service.*.*(..))'): never => {
    throw invalidPointcut(`${message} in the pointcut "${expression}"`, { at: scope.at, help });
  };
  const take = (token: RegExp): string | undefined => {
    const match = token.exec(rest)?.[0];
    if (match) rest = rest.slice(match.length).trimStart();
    return match;
  };
  const either = (depth: number): Selector => {
    let selector = all(depth);
    while (take(/^(\|\||or\b|OR\b)/)) selector = both(selector, all(depth), true);
    return selector;
  };
  const all = (depth: number): Selector => {
    let selector = one(depth);
    while (take(/^(&&|and\b|AND\b)/)) selector = both(selector, one(depth), false);
    return selector;
  };
  const one = (depth: number): Selector => {
    if (depth > DEEPEST_NESTING) fail('there is too much nesting');
    if (take(/^(!|not\b|NOT\b)/)) {
      const inner = one(depth + 1);
      return (shadow) => {
        const test = inner(shadow);
        return typeof test === 'boolean' ? !test : (call, bound) => !test(call, bound);
      };
    }
    if (take(/^\(/)) {
      const inner = either(depth + 1);
      return take(/^\)/) ? inner : fail('a ) is missing');
    }
    const name =
      take(/^@?[\p{L}\p{N}_$.]+/u) ?? fail(rest ? `"${rest[0]}" is out of place` : 'something is missing at the end');
    const body =
      take(/^\((?:[^()]|\([^()]*\))*\)/) ??
      fail(`"${name}" is not followed by (…)`, `write ${name}(…), with matching parentheses`);
    return designator(name, body.slice(1, -1).trim(), scope, fail);
  };
  const selector = either(0);
  return rest ? fail(`"${rest}" is left over`) : selector;
}

function designator(
  name: string,
  body: string,
  scope: PointcutScope,
  fail: (message: string, help?: string) => never,
): Selector {
  const { aspect, parameters, at } = scope;
  const packageName = aspect?.name.slice(0, Math.max(0, aspect.name.lastIndexOf('.'))) ?? '';
  const find = (written: string): Class | undefined =>
    [written, `${packageName}.${written}`, `java.lang.${written}`].map((each) => Class.find(each)).find(Boolean);
  const classOf = (written: string): Class => {
    const type = parameters.get(written)?.type ?? find(written.replace(/\+$/, ''));
    if (!type) throw noSuchClass(written, at);
    return type;
  };
  /** True of a method that has the thing, and binds it if `body` is a parameter. */
  const having =
    (read: (shadow: Shadow) => ((call: Invocation) => unknown) | false | undefined): Selector =>
    (shadow) => {
      const [value, parameter] = [read(shadow), parameters.get(body)];
      return value && parameter ? (call, bound) => !!bound.set(parameter.as, value(call)) : !!value;
    };
  const annotated = (place: (shadow: Shadow) => Annotated): Selector => {
    const wanted = classOf(body).name;
    return having((shadow) => {
      const found = place(shadow).declaredAnnotations.find((each) => each[ANNOTATION_TYPE].javaName === wanted);
      return found && (() => found);
    });
  };

  switch (name) {
    case 'execution': {
      const matches =
        methodPattern(body, packageName) ?? fail(`"${body}" is not a return type, a space, a name and (parameters)`);
      return ({ method }) => matches(method);
    }
    case 'within': {
      const [, marker, pattern] = /^(?:@(\S+)\s+)?(.*)$/s.exec(body)!;
      const [matches, mark] = [typePattern(pattern, packageName), marker && classOf(marker).name];
      return ({ method: { declaringClass } }) =>
        matches(declaringClass) && (!mark || declaringClass.declaration.annotations.includes(mark));
    }
    case 'bean':
      return ({ beanName }) => namePattern(body).test(beanName);
    case 'this': {
      const type = classOf(body);
      const bind = having(
        () =>
          ({ site }) =>
            site.proxy,
      );
      const isOne: Selector = ({ target, introduced = [] }) =>
        [target, ...introduced].some((each) => each.is(type)) && (({ site }) => type.isInstance(site.proxy));
      return both(isOne, bind, false);
    }
    case 'target': {
      const type = classOf(body);
      return having(({ target }) => target.is(type) && (({ site }) => site.target));
    }
    case '@args':
      return annotatedArguments(splitAtCommas(body), classOf, scope);
    case '@annotation':
      return annotated(({ method }) => method);
    case '@within':
      return annotated(({ method }) => method.declaringClass);
    case '@target':
      return annotated(({ target }) => target);
    case 'args':
      return argumentsOf(splitAtCommas(body), classOf, scope);
  }

  const dot = name.lastIndexOf('.');
  const pointcuts =
    (dot < 0 ? aspect : classOf(name.slice(0, dot)))?.methods.filter((method) => method.annotation(Pointcut)) ?? [];
  const named = pointcuts.find((method) => method.name === name.slice(dot + 1));
  const known = [
    'execution',
    'within',
    'this',
    'target',
    'args',
    'bean',
    '@annotation',
    '@within',
    '@target',
    '@args',
    ...pointcuts.map((method) => method.name),
  ];
  if (!named) return fail(`there is no ${name}()`, didYouMean(name, known) ?? `there are ${known.join(', ')}`);
  if (scope.path?.includes(named)) fail(`${name}() refers to itself`, 'break the circle');
  const given = splitAtCommas(body);
  const passed = named.parameters.map(
    ({ name: own, type, index }) => [own, parameters.get(given[index]) ?? { type: type.raw, as: '' }] as const,
  );
  return compilePointcut(named.annotation(Pointcut)!.value, {
    aspect: named.declaringClass,
    parameters: new Map(passed),
    at: named.at,
    path: [...(scope.path ?? []), named],
  });
}

function argumentsOf(patterns: string[], classOf: (written: string) => Class, { parameters }: PointcutScope): Selector {
  const types = patterns.map((each) =>
    each === '..' || each === '*' ? Class.forName(OBJECT) : wrapperOf(classOf(each)),
  );
  return ({ method }) => {
    const declared = method.parameters.map(({ type }) => wrapperOf(type.raw));
    const mayFit = (pattern: number, index: number): boolean =>
      declared[index].is(types[pattern]) || types[pattern].is(declared[index]);
    const places = align(patterns, declared.length, mayFit);
    if (!places) return false;
    return ({ args }, bound) =>
      [...places].every(([pattern, index]) => {
        bound.set(parameters.get(patterns[pattern])?.as ?? '', args[index]);
        return declared[index].is(types[pattern]) || types[pattern].isInstance(args[index]);
      });
  };
}

function annotatedArguments(
  patterns: string[],
  classOf: (written: string) => Class,
  { parameters }: PointcutScope,
): Selector {
  const names = patterns.map((each) => (each === '..' || each === '*' ? undefined : classOf(each).name));
  return ({ method }) => {
    const places = align(patterns, method.parameters.length, () => true);
    if (!places) return false;
    return ({ args }, bound) =>
      [...places].every(([pattern, index]) => {
        if (!names[pattern]) return true;
        const found = args[index] === null ? undefined : Class.ofValue(args[index]).annotation(names[pattern]);
        bound.set(parameters.get(patterns[pattern])?.as ?? '', found);
        return found !== undefined;
      });
  };
}
