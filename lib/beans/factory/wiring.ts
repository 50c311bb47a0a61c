import { toThrowable } from '../../jdk/lang/throwable';
import { Optional } from '../../jdk/util/optional';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import { Diagnostic, diagnosticOf, explain } from '../../source/diagnostic';
import { Lazy, Qualifier, Resource, Value } from '../annotations';
import { forwardingProxy, targetOf } from '../aop/proxy';
import { elementType, entryTypes, mapOf, sequenceOf } from '../conversion/containers';
import { isPrimitive, STRING } from '../conversion/scalars';
import { FACTORY_BEAN, OBJECT } from '../definitions/registry';
import {
  BeanDefinitionStoreException,
  BeanNotOfRequiredTypeException,
  UnsatisfiedDependencyException,
} from '../exceptions';
import { declaredOrder, orderOf, sortByOrder } from '../order';
import { type Candidate, candidatesOf, choose } from './candidates';
import type { Container } from './container';
import { firstFailure, hiddenByProxy, noBeanNamed, noBeanOfType } from './failures';
import { annotationOn, type Dependency } from './injections';
import { ObjectProvider } from './provider';
import { convertValue, embeddedValue, withPlaceholders } from './values';

/** Which beans a dependency takes, and how its value is made of them. Working that out creates nothing. */
export interface Wiring {
  readonly beans: readonly Candidate[];
  readonly build: (objects: unknown[]) => unknown;
}

/** Stands for a bean that is not there and not required. */
export const ABSENT: unique symbol = Symbol('absent');

const PROVIDERS = [
  'org.springframework.beans.factory.ObjectFactory',
  'org.springframework.beans.factory.ObjectProvider',
  'javax.inject.Provider',
];
const always = (make: () => unknown): Wiring => ({ beans: [], build: make });

/** The value for a dependency of the bean `requester`, or `ABSENT`. */
export async function satisfy(container: Container, dependency: Dependency, requester: string): Promise<unknown> {
  try {
    return await valueFor(container, dependency, requester);
  } catch (error) {
    // Neither `@Resource` nor a placeholder counts as an unsatisfied dependency in Spring.
    if (
      error instanceof Diagnostic ||
      error instanceof BeanDefinitionStoreException ||
      annotationOn(dependency, Resource)
    )
      throw error;
    throw new UnsatisfiedDependencyException(
      requester,
      `Unsatisfied dependency expressed through ${dependency.label}`,
      firstFailure(toThrowable(error)),
    );
  }
}

export async function valueFor(container: Container, dependency: Dependency, requester?: string): Promise<unknown> {
  const { type, at, label, annotations } = dependency;
  const configured = annotationOn(dependency, Value);
  if (configured)
    return convertValue(container, embeddedValue(container, configured.value, at), type, at, annotations[0], label);
  if (candidatesOf(container, elementType(type) ?? type, dependency).length === 0) await revealProducts(container);
  const { beans, build } = wiringFor(container, dependency, requester);
  const objects: unknown[] = [];
  for (const bean of beans) objects.push(await bean.container.bean(bean.name));
  // A bean's declared class fitted, but it has since been wrapped in a proxy for its interfaces.
  const [first] = objects;
  if (type.raw.isInstance(targetOf(first)) && !type.raw.isInstance(first))
    throw hiddenByProxy(beans[0].name, dependency, first);
  return build(objects);
}

/** Makes the `FactoryBean`s whose declarations do not say what they make, so that they can be asked. */
export async function revealProducts(container: Container): Promise<void> {
  for (const factory of container.namesOfType(FACTORY_BEAN)) {
    const name = factory.slice(1);
    const isUnknown = container.typeOf(name)?.name === OBJECT;
    if (isUnknown && container.isSingleton(name) && !container.isCreated(name) && !container.creating.includes(name))
      await container.bean(factory);
  }
}

export function wiringFor(container: Container, dependency: Dependency, requester?: string): Wiring {
  const { type, required } = dependency;
  if (type.name === 'java.util.Optional') {
    const inner = wiringFor(container, { ...dependency, type: type.arg(0), required: false }, requester);
    return {
      beans: inner.beans,
      build: (objects) => Optional.ofNullable([inner.build(objects)].find((each) => each !== ABSENT) ?? null),
    };
  }
  if (PROVIDERS.includes(type.name))
    return always(
      () => new ObjectProvider(container, { ...dependency, type: type.arg(0), mayBeEmpty: false }, requester),
    );
  if (annotationOn(dependency, Lazy)?.value && !dependency.eager) {
    let target: unknown;
    const find = (): unknown => (target ??= now(() => valueFor(container, { ...dependency, eager: true })));
    return always(() => forwardingProxy(type.raw, find));
  }

  const wiring =
    namedWiring(container, dependency) ??
    (dependency.byName?.only ? undefined : typedWiring(container, dependency, requester));
  if (wiring || !required) return wiring ?? always(() => ABSENT);
  if (dependency.mayBeEmpty && elementType(type)) return always(() => sequenceOf(type.raw, []));
  if (dependency.mayBeEmpty && type.args.length > 0 && entryTypes(type)) return always(() => mapOf(type.raw, []));
  throw dependency.byName?.only
    ? noBeanNamed(container, wantedName(container, dependency)!, dependency.at)
    : noBeanOfType(container, dependency);
}

function wantedName(container: Container, dependency: Dependency): string | undefined {
  const { byName, at } = dependency;
  return byName && (annotationOn(dependency, Qualifier)?.value || withPlaceholders(container, byName.name, at)!);
}

function namedWiring(container: Container, dependency: Dependency): Wiring | undefined {
  const name = wantedName(container, dependency);
  const owner = name === undefined ? undefined : container.ownerOf(name);
  return (
    owner && {
      beans: [{ container: owner, name: name! }],
      build: ([bean]) => fitted(container, name!, bean, dependency),
    }
  );
}

function fitted(container: Container, name: string, bean: unknown, { type, at, label }: Dependency): unknown {
  try {
    return type.raw.isInstance(bean) ? bean : convertValue(container, bean, type, at, undefined, label);
  } catch (error) {
    if (bean === null) throw error;
    throw explain(new BeanNotOfRequiredTypeException(name, type.raw, Class.ofValue(bean)), diagnosticOf(error)!);
  }
}

function typedWiring(container: Container, dependency: Dependency, requester?: string): Wiring | undefined {
  const { type, name } = dependency;
  const isOther = (candidate: Candidate): boolean =>
    candidate.container !== container ||
    (candidate.name !== requester && container.definition(candidate.name)?.factoryBeanName !== requester);
  const entry = type.name === 'js.Object' && type.args.length === 0 ? undefined : entryTypes(type);
  const element = entry?.[0].name === STRING ? entry[1] : elementType(type);
  const several =
    element && (element.name !== OBJECT || type.args.length > 0)
      ? candidatesOf(container, element, dependency).filter(isOther)
      : [];
  if (several.length > 0) {
    const order = (object: unknown, { container: owner, name: bean }: Candidate): number =>
      declaredOrder(owner.definition(bean)?.beanMethod) ?? orderOf(object);
    const build = (objects: unknown[]): unknown => {
      // A `@Bean` method may have returned null.
      const found = new Map(
        objects.map((object, index) => [several[index], object] as const).filter(([, object]) => object !== null),
      );
      if (entry)
        return mapOf(
          type.raw,
          [...found].map(([bean, object]) => [bean.name, object]),
        );
      const isOrdered = type.raw.component || type.raw.is('java.util.List');
      const sorted = isOrdered ? sortByOrder(found, ([bean, object]) => order(object, bean)) : [...found];
      return sequenceOf(
        type.raw,
        sorted.map(([, object]) => object),
      );
    };
    return { beans: several, build };
  }

  for (const [key, make] of container.resolvable)
    if (type.raw.is(key) && type.raw.isInstance(make())) return always(make);
  const all = candidatesOf(container, type, dependency);
  const candidates = all.some(isOther) ? all.filter(isOther) : all;
  // A class may fit a TypeScript interface without saying so.
  if (candidates.length === 0 && type.raw.declaration.erased && name)
    return namedWiring(container, { ...dependency, byName: { name, only: true } });
  if (candidates.length === 0) return undefined;
  return {
    beans: [candidates.length === 1 ? candidates[0] : choose(container, candidates, dependency)],
    build: ([bean]) => unboxedFor(bean, type),
  };
}

const unboxedFor = (bean: unknown, type: Type): unknown => (isPrimitive(type.raw) ? bean?.valueOf() : bean);
