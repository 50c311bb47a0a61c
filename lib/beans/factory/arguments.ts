import { InstantiationException, NoSuchMethodException } from '../../jdk/lang/exceptions';
import { Class } from '../../reflect/class';
import type { Executable, Parameter } from '../../reflect/members';
import { explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import { Autowired, Inject, Lookup } from '../annotations';
import { isSimpleType, wrapperOf } from '../conversion/scalars';
import type { Argument, BeanDefinition } from '../definitions/definition';
import { OBJECT } from '../definitions/registry';
import {
  BeanCreationException,
  BeanInstantiationException,
  TypeMismatchException,
  UnsatisfiedDependencyException,
} from '../exceptions';
import { invalidBeanDefinition, noMatchingConstructor, unknownBeanMethod } from '../problems';
import type { Container } from './container';
import { classNamedBy } from './creation';
import { dependencyOf } from './injections';
import { convertValue, resolveValue } from './values';
import { ABSENT, satisfy } from './wiring';

/** The constructors or factory methods that may make a bean, and whether their parameters may be autowired. */
export function candidatesFor(
  container: Container,
  definition: BeanDefinition,
): { executables: readonly Executable[]; autowires: boolean } {
  const { factoryBeanName, factoryMethodName, at } = definition;
  const autowires = definition.autowire === 'constructor';
  if (factoryMethodName) {
    const owner =
      factoryBeanName === undefined
        ? classNamedBy(definition)
        : container.ownerOf(factoryBeanName)?.typeOf(factoryBeanName)?.raw;
    const executables = container.factoryMethods(definition);
    if (executables.length > 0) return { executables, autowires };
    const message = `${owner?.simpleName} has no ${factoryBeanName ? 'instance' : 'static'} method ${factoryMethodName}`;
    const help =
      didYouMean(factoryMethodName, owner?.methods.map(({ name }) => name) ?? []) ??
      'a static method goes with class="…", any other with factory-bean="…"';
    throw explain(new BeanCreationException(message), unknownBeanMethod(message, { at, help }));
  }

  const type = classNamedBy(definition);
  const { abstract, kind } = type.declaration;
  if (
    kind !== 'class' ||
    (abstract && definition.lookups.size === 0 && !type.methods.some((method) => method.annotation(Lookup)))
  ) {
    throw explain(
      new BeanInstantiationException(type, 'Is it an abstract class?', new InstantiationException()),
      invalidBeanDefinition(
        `${type.simpleName} is ${kind === 'class' ? 'abstract' : `an ${kind}`}, so it cannot be made`,
        { at: definition.classAt ?? at, help: 'name a class that implements it' },
      ),
    );
  }
  const { constructors } = type;
  if (!container.annotationConfig) return { executables: constructors, autowires };
  const marked = constructors.filter((each) => each.annotation(Autowired) ?? each.annotation(Inject));
  const isOptional = marked.every((each) => each.annotation(Autowired)?.required === false);
  const fallback = isOptional ? constructors.filter(({ parameters }) => parameters.length === 0) : [];
  if (marked.length > 0) return { executables: [...marked, ...fallback], autowires: true };
  const needsValues = ({ declaration, annotations }: Parameter): boolean =>
    !(declaration.optional || declaration.rest) || annotations.length > 0;
  return {
    executables: constructors,
    autowires: autowires || (constructors.length === 1 && constructors[0].parameters.some(needsValues)),
  };
}

/** Whether the number of arguments could do. */
export function takesCount({ parameters }: Executable, count: number, autowires: boolean): boolean {
  return (
    count <= parameters.length &&
    (autowires || parameters.slice(count).every(({ declaration }) => declaration.optional || declaration.rest))
  );
}

interface Call {
  readonly executable: Executable;
  readonly args: unknown[];
  /** How far the arguments are from the parameters' types. */
  readonly distance: number;
}

/** Of the candidates that the arguments fit, the one with most parameters, and then the closest. */
export async function chooseCall(
  container: Container,
  name: string,
  definition: BeanDefinition,
  explicit?: readonly unknown[],
): Promise<Call> {
  const { executables, autowires } = candidatesFor(container, definition);
  const given: Argument[] = explicit?.map((value, index) => ({ value, index })) ?? [];
  if (!explicit)
    for (const argument of definition.args)
      given.push({ ...argument, value: await resolveValue(container, argument.value) });

  const calls: Call[] = [];
  let failure: unknown;
  const fitting = executables.filter((each) => takesCount(each, given.length, autowires));
  for (const executable of fitting.sort((a, b) => b.parameters.length - a.parameters.length)) {
    if (autowires && calls.length > 0 && executable.parameters.length < calls[0].executable.parameters.length) break;
    try {
      const call = await prepare(container, name, executable, given, autowires, definition.at);
      if (call) calls.push(call);
    } catch (error) {
      if (!(error instanceof UnsatisfiedDependencyException || error instanceof TypeMismatchException)) throw error;
      failure = error;
    }
  }
  if (calls.length > 0) return calls.sort((a, b) => a.distance - b.distance)[0];
  throw failure ?? noFittingCall(definition, executables);
}

async function prepare(
  container: Container,
  name: string,
  executable: Executable,
  given: readonly Argument[],
  autowires: boolean,
  at?: Position,
): Promise<Call | undefined> {
  const matched = matchArguments(executable, given, autowires);
  if (!matched) return undefined;
  const args: unknown[] = [];
  let distance = 0;
  for (const parameter of executable.parameters) {
    const argument = matched[parameter.index];
    const { type, declaration } = parameter;
    if (argument) {
      args.push(convertValue(container, argument.value, type, at, parameter, `the parameter "${parameter.name}"`));
      const steps =
        argument.value === null
          ? 0
          : [...Class.ofValue(argument.value).ancestors.keys(), OBJECT].indexOf(wrapperOf(type.raw).name);
      distance += steps < 0 ? 1000 : steps;
    } else {
      const value = autowires ? await satisfy(container, dependencyOf(parameter), name) : ABSENT;
      args.push(value !== ABSENT ? value : declaration.optional || declaration.rest ? undefined : null);
    }
  }
  return { executable, args, distance };
}

/** Gives each parameter its argument: by index, by name or type, by the value's own type, and else in order. */
function matchArguments(
  { parameters }: Executable,
  given: readonly Argument[],
  autowires: boolean,
): (Argument | undefined)[] | undefined {
  const unused = new Set(given);
  const matched = parameters.map((parameter) => {
    const { raw } = parameter.type;
    const agrees = ({ index, name, typeName }: Argument): boolean =>
      (index ?? parameter.index) === parameter.index &&
      (name === undefined ||
        name === parameter.name ||
        (!raw.isOwn && !parameter.method.declaringClass.isOwn && !parameters.some((other) => other.name === name))) &&
      (typeName === undefined || typeName === raw.name || typeName === raw.simpleName);
    const isLoose = ({ index, name, typeName }: Argument): boolean =>
      index === undefined && name === undefined && typeName === undefined;
    const open = [...unused].filter(agrees);
    const argument =
      open.find(({ index }) => index !== undefined) ??
      open.find((each) => !isLoose(each) || wrapperOf(raw).isInstance(each.value)) ??
      (autowires && given.length < parameters.length && !isSimpleType(raw) ? undefined : open[0]);
    unused.delete(argument!);
    return argument;
  });
  const isServed = ({ index, declaration }: Parameter): boolean =>
    autowires || !!(matched[index] ?? declaration.optional ?? declaration.rest);
  return unused.size === 0 && parameters.every(isServed) ? matched : undefined;
}

export function noFittingCall(
  { args, at, factoryMethodName }: BeanDefinition,
  executables: readonly Executable[],
): Error {
  const { simpleName } = executables[0].declaringClass;
  const signature = ({ parameters }: Executable): string =>
    `${factoryMethodName ?? simpleName}(${parameters.map(({ type, name }) => `${type.raw.simpleName} ${name}`).join(', ')})`;
  const what = factoryMethodName ? `method ${factoryMethodName}` : 'constructor';
  const message =
    args.length === 0
      ? `${simpleName} has no ${what} without parameters`
      : `no ${what} of ${simpleName} takes ${args.length === 1 ? 'this argument' : `these ${args.length} arguments`}`;
  return explain(
    args.length === 0 ? new NoSuchMethodException(message) : new BeanCreationException(message),
    noMatchingConstructor(message, {
      at,
      notes: executables.map((each) => `there is ${signature(each)}`),
      help:
        args.length === 0
          ? 'add one, or give the arguments with <constructor-arg>, or mark one @Autowired'
          : 'check the number, names and types of the arguments',
    }),
  );
}
