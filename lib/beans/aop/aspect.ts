import { boxed, unboxed } from '../../jdk/lang/boxes';
import { toThrowable } from '../../jdk/lang/throwable';
import { springHas } from '../../libraries/spring/versions';
import type { AnnotationType } from '../../reflect/annotation';
import { after, attempt, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Position } from '../../source/position';
import { unsupported } from '../../source/problems';
import { didYouMean } from '../../source/suggest';
import { splitAtCommas } from '../conversion/containers';
import { wrapperOf } from '../conversion/scalars';
import { OBJECT } from '../definitions/registry';
import { invalidPointcut } from '../problems';
import { After, AfterReturning, AfterThrowing, Around, Aspect, Before, DeclareParents } from './annotations';
import { Advisor, type Introduction, type MethodInterceptor, type MethodInvocation } from './api';
import { finishing, type Invocation, rethrow } from './invocation';
import { JoinPoint, ProceedingJoinPoint } from './join-point';
import { type TypePattern, typePattern } from './patterns';
import { type CallTest, compilePointcut, type Shadow } from './pointcut';

export type AdviceKind = 'around' | 'before' | 'after' | 'after-returning' | 'after-throwing';

/** One advice of an aspect, as XML or an annotation describes it. */
export interface AdviceDescription {
  readonly kind: AdviceKind;
  readonly method: Method;
  readonly pointcut: string;
  /** The parameter that takes the result or the exception. */
  readonly outcome?: string;
  readonly argNames?: string;
  readonly at?: Position;
}

export interface DeclaredParent extends Introduction {
  readonly matches: TypePattern;
}

/** Calls the advice, if the outcome is of the type that it takes. */
type Run = (outcome?: unknown) => Awaitable<unknown>;

export const KINDS: Readonly<Record<AdviceKind, (run: Run, call: MethodInvocation) => Awaitable<unknown>>> = {
  around: (run) => run(),
  before: (run, call) => after(run(), () => call.proceed()),
  after: (run, call) => finishing(() => call.proceed(), run),
  'after-returning': (run, call) => after(call.proceed(), (result) => after(run(result), () => result)),
  'after-throwing': (run, call) =>
    attempt(
      () => call.proceed(),
      (result) => result,
      (error) => after(run(toThrowable(error)), () => rethrow(error)),
    ),
};

/** An interceptor for the calls that pass a test. */
export function conditional(
  test: CallTest | boolean,
  invoke: (call: Invocation, bound: Map<string, unknown>) => Awaitable<unknown>,
): MethodInterceptor | undefined {
  if (!test) return undefined;
  return {
    invoke(call: Invocation) {
      const bound = new Map<string, unknown>();
      return test === true || test(call, bound) ? invoke(call, bound) : call.proceed();
    },
  };
}

function compileAdvice(
  { kind, method, pointcut, outcome, argNames, at }: AdviceDescription,
  type: Class,
  aspect: () => unknown,
): (shadow: Shadow) => MethodInterceptor | undefined {
  const renamed = splitAtCommas(argNames ?? '');
  const names = method.parameters.map(
    ({ name, index }) => renamed[index - method.parameters.length + renamed.length] ?? name,
  );
  const mentioned = (name: string): boolean => name === outcome || pointcut.split(/[^\p{L}\p{N}_$.]+/u).includes(name);
  const [first] = method.parameters;
  const takesPoint =
    first !== undefined && (first.type.raw.is(JoinPoint) || (!!first.declaration.untyped && !mentioned(names[0])));
  const others = method.parameters.slice(Number(takesPoint));
  const unbound = others.find(({ index }) => !mentioned(names[index]));
  const refuse = (message: string, help: string): Error => invalidPointcut(message, { at, help });
  if (outcome && !names.includes(outcome))
    throw refuse(`${method.name} has no parameter "${outcome}"`, didYouMean(outcome, names) ?? 'add it');
  if (unbound)
    throw refuse(
      `nothing gives the parameter "${unbound.name}" of ${method.name} a value`,
      'name it in returning, throwing, args(…) or @annotation(…); a JoinPoint comes first',
    );
  if (kind !== 'around' && first?.type.raw.is(ProceedingJoinPoint))
    throw refuse('only an around advice takes a ProceedingJoinPoint', 'make it a JoinPoint');

  const parameters = new Map(others.map(({ type: { raw }, index }) => [names[index], { type: raw, as: names[index] }]));
  const select = compilePointcut(pointcut, { aspect: type, parameters, at });
  const wanted = outcome ? wrapperOf(parameters.get(outcome)!.type) : undefined;
  return (shadow) =>
    conditional(select(shadow), (call, bound) => {
      const run: Run = (value) => {
        if (
          wanted &&
          !(value === null ? shadow.method.returns.raw.is(wanted) || wanted.name === OBJECT : wanted.isInstance(value))
        )
          return null;
        if (outcome) bound.set(outcome, value);
        const args = others.map(({ index, type: { name } }) => unboxed(bound.get(names[index]) ?? null, name));
        return after(method.call(aspect(), takesPoint ? [new ProceedingJoinPoint(call), ...args] : args), (result) =>
          boxed(result ?? null, method.returns.name),
        );
      };
      return KINDS[kind](run, call);
    });
}

/**
 * AspectJ's precedence, outermost first: of two advices the earlier wins, unless one of them runs after the method.
 * Where that goes in a circle, Spring keeps the order as written.
 */
function byPrecedence<T extends { readonly kind: AdviceKind }>(advices: readonly T[]): readonly T[] {
  const beats = (a: T, b: T): boolean =>
    advices.indexOf(a) < advices.indexOf(b) !== [a, b].some(({ kind }) => kind.startsWith('after'));
  const wins = (advice: T): number => advices.filter((other) => other !== advice && beats(advice, other)).length;
  return new Set(advices.map(wins)).size < advices.length ? advices : advices.toSorted((a, b) => wins(b) - wins(a));
}

/** All the advices of one aspect. */
export class AspectAdvisor extends Advisor {
  readonly #advices;
  readonly #isSorted: boolean;

  constructor(
    type: Class,
    aspect: () => unknown,
    advices: readonly AdviceDescription[],
    private readonly parents: readonly DeclaredParent[],
    isSorted = false,
  ) {
    super();
    this.#advices = advices.map((advice) => ({
      kind: advice.kind,
      interceptorFor: compileAdvice(advice, type, aspect),
    }));
    this.#isSorted = isSorted;
  }

  override introductionsTo(target: Class): Introduction[] {
    return this.parents.filter(({ matches }) => matches(target));
  }

  interceptorFor(method: Method, target: Class, beanName: string, introduced: readonly Class[]): MethodInterceptor[] {
    const matching = this.#advices.flatMap(({ kind, interceptorFor }) => {
      const interceptor = interceptorFor({ method, target, beanName, introduced });
      return interceptor ? { kind, interceptor } : [];
    });
    return (this.#isSorted ? matching : byPrecedence(matching)).map(({ interceptor }) => interceptor);
  }
}

/** The advisor of an `@Aspect` class. */
export function annotatedAspect(type: Class, aspect: () => unknown): AspectAdvisor {
  const markers = [Around, Before, After, AfterReturning, AfterThrowing] as AnnotationType<{
    value: string;
    argNames: string;
    returning?: string;
    throwing?: string;
  }>[];
  const methods = type.methods.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const advices = (Object.keys(KINDS) as AdviceKind[]).flatMap((kind, index) =>
    methods.flatMap((method) => {
      const found = method.annotation(markers[index]);
      return found
        ? {
            kind,
            method,
            pointcut: found.value,
            outcome: found.returning || found.throwing,
            argNames: found.argNames,
            at: method.at,
          }
        : [];
    }),
  );
  if (type.annotation(Aspect)!.value)
    throw unsupported('beanery has only singleton aspects', { at: type.at, help: 'remove perthis or pertarget' });
  const parents = type.fields.flatMap((field) => {
    const declared = field.annotation(DeclareParents);
    return declared
      ? {
          type: field.type.raw,
          matches: typePattern(declared.value),
          make: () => Class.of(declared.defaultImpl).instantiate(),
        }
      : [];
  });
  return new AspectAdvisor(type, aspect, advices, parents, springHas('afterAdviceInsideAround'));
}
