import { toThrowable } from '../jdk/lang/throwable';
import type { Class } from '../reflect/class';
import type { Property } from '../reflect/property';
import { type Diagnostic, diagnosticOf } from '../source/diagnostic';
import type { Position } from '../source/position';
import { Value } from './annotations';
import type { AbstractApplicationContext } from './context/abstract-context';
import type { ApplicationContext } from './context/application-context';
import { isSafeToRun } from './context/post-processing';
import { isPrimitive } from './conversion/scalars';
import { BeanDefinition, leavesIn, RuntimeBeanReference, TypedStringValue } from './definitions/definition';
import { OBJECT } from './definitions/registry';
import { candidatesFor, noFittingCall, takesCount } from './factory/arguments';
import type { Candidate } from './factory/candidates';
import type { Container } from './factory/container';
import { writableProperty } from './factory/creation';
import { noBeanNamed, noSuchScope } from './factory/failures';
import { namedMethod } from './factory/initialization';
import { annotationOn, type Dependency, dependencyOf, injectionsOf } from './factory/injections';
import { convertValue, withPlaceholders } from './factory/values';
import { wiringFor } from './factory/wiring';
import { BeanDefinitionRegistryPostProcessor, BeanFactoryPostProcessor } from './lifecycle';
import { MessageSource } from './messages/message-source';
import { beanFailed } from './problems';

/** A bean and what it is wired to, as plain data. */
export interface BeanNode {
  readonly name: string;
  readonly className?: string;
  /** Whether the class is the app's own. */
  readonly isOwn: boolean;
  readonly scope: string;
  readonly at?: Position;
  readonly uses: readonly BeanEdge[];
}

export interface BeanEdge {
  readonly name: string;
  /** The `getDisplayName()` of the context that has the bean: this one or an ancestor. */
  readonly context: string;
  /** The field, parameter or property that takes it. */
  readonly through: string;
  readonly at?: Position;
}

/** The beans of a context and their wiring, worked out from the definitions. It creates nothing. */
export function beanGraph({ container }: ApplicationContext): BeanNode[] {
  return survey(container, () => {});
}

/**
 * Loads the definitions of a context that has not been refreshed, and gives every problem that can be found without
 * running the user's code. A parent is checked first, and then serves as a parent.
 */
export async function checkContext(context: AbstractApplicationContext): Promise<Diagnostic[]> {
  const { container } = context;
  const problems: Diagnostic[] = (container.problems = []);
  await context.define();
  const processors = container.namesOfType(BeanFactoryPostProcessor).filter((name) => !isSafeToRun(container, name));
  const isOpaque = (name: string): boolean =>
    container.typeOf(name)?.name === OBJECT && container.definition(name) !== undefined;
  // After a file that could not be read, or code that was not run, a bean that seems to be missing may not be.
  container.isIncomplete ||=
    problems.some(({ code }) => !['unresolved-placeholder', 'duplicate-bean'].includes(code)) ||
    processors.some((name) => container.typeOf(name)!.raw.is(BeanDefinitionRegistryPostProcessor)) ||
    container.names().some(isOpaque) ||
    (container.parent?.isIncomplete ?? false);
  const hasUnknownValues = processors.length > 0 || problems.length > 0;
  survey(container, (problem) => {
    const isDoubtful =
      (problem.code === 'missing-bean' && container.isIncomplete) || (hasUnknownValues && /\$\{/.test(problem.message));
    if (!isDoubtful) problems.push(problem);
  });
  return [...new Map(problems.map((problem) => [JSON.stringify([problem.at, problem.message]), problem])).values()];
}

function survey(container: Container, report: (problem: Diagnostic) => void): BeanNode[] {
  return container.names().flatMap((name) => {
    const surveyor = new Surveyor(container, name, report);
    const definition = surveyor.attempt(() => container.definition(name));
    if (!definition || definition.abstract) return [];
    surveyor.visit(definition);
    const type = container.targetClass(name);
    return {
      name,
      className: type?.name,
      isOwn: type?.isOwn ?? false,
      scope: definition.scope ?? 'singleton',
      at: definition.at,
      uses: surveyor.uses,
    };
  });
}

/** Goes through the steps of making one bean, on paper. */
class Surveyor {
  readonly uses: BeanEdge[] = [];

  constructor(
    private readonly container: Container,
    private readonly name: string,
    private readonly report: (problem: Diagnostic) => void,
  ) {}

  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.report(
        diagnosticOf(error) ??
          beanFailed(`the bean "${this.name}": ${toThrowable(error)}`, { at: this.container.written(this.name)?.at }),
      );
      return undefined;
    }
  }

  visit(definition: BeanDefinition): void {
    const { container } = this;
    const { at, factoryBeanName, factoryMethodName, scope = 'singleton' } = definition;
    if (!['singleton', 'prototype'].includes(scope) && !container.scopes.has(scope) && !container.isIncomplete)
      this.attempt(() => noSuchScope(container, definition));
    for (const other of definition.dependsOn) this.#reference(other, 'depends-on', at);
    for (const { value } of definition.args) this.#value(value, 'constructor-arg');
    for (const { name, value } of definition.properties.getPropertyValues()) this.#value(value, name);
    const hasFactory = factoryBeanName === undefined || this.#reference(factoryBeanName, 'factory', at);
    if (!hasFactory || definition.supplier) return;
    this.attempt(() => this.#call(definition));

    const type = container.typeMadeBy(definition)?.raw;
    if (!type) return;
    for (const { dependencies } of this.attempt(() => injectionsOf(container, type, definition)) ?? [])
      for (const each of dependencies) this.#dependency(each);
    // What a factory method makes may be of a subclass, with more to it.
    if (factoryMethodName) return;
    for (const method of [definition.initMethod, definition.destroyMethod])
      if (method) this.attempt(() => namedMethod(type, method));
    for (const { name, value, at: place = at } of definition.properties.getPropertyValues()) {
      if (!/[.[]/.test(name))
        this.attempt(() => this.#property(writableProperty(type, name, place), value, type, place));
    }
  }

  #call(definition: BeanDefinition): void {
    const { executables, autowires } = candidatesFor(this.container, definition);
    const fitting = executables.filter((each) => takesCount(each, definition.args.length, autowires));
    if (fitting.length === 0) throw noFittingCall(definition, executables);
    if (autowires && fitting.length === 1 && definition.args.length === 0)
      for (const parameter of fitting[0].parameters) this.#dependency(dependencyOf(parameter));
  }

  /** Only numbers and truth values are tried: any other conversion may be the user's own code. */
  #property(property: Property, value: unknown, owner: Class, at?: Position): void {
    const type = property.setters.length > 1 ? undefined : (property.setter?.parameters[0].type ?? property.type);
    const isPlain = value instanceof TypedStringValue && value.text !== null && !value.text.includes('#{');
    if (type && isPlain && isPrimitive(type.raw))
      convertValue(
        this.container,
        value.text,
        type,
        at,
        property,
        `the property "${property.name}" of ${owner.simpleName}`,
      );
  }

  #value(value: unknown, through: string): void {
    for (const leaf of leavesIn(value)) {
      if (leaf instanceof BeanDefinition) this.attempt(() => this.visit(this.container.merged(leaf)));
      else if (leaf instanceof RuntimeBeanReference && !leaf.name.includes('#{'))
        this.#reference(leaf.name, through, leaf.at, leaf.toParent);
    }
  }

  #reference(name: string, through: string, at?: Position, toParent = false): boolean {
    const owner = (toParent ? this.container.parent : this.container)?.ownerOf(name);
    if (owner) this.#use({ container: owner, name }, through, at);
    else if (!['messageSource', 'servletConfig'].includes(name))
      this.report(diagnosticOf(noBeanNamed(this.container, name, at))!);
    return owner !== undefined;
  }

  #dependency(dependency: Dependency): void {
    const { container } = this;
    const configured = annotationOn(dependency, Value);
    if (configured && container.placeholderResolvers.length > 0)
      this.attempt(() => withPlaceholders(container, configured.value, dependency.at));
    if (configured || dependency.type.raw.is(MessageSource)) return;
    for (const bean of this.attempt(() => wiringFor(container, dependency, this.name))?.beans ?? [])
      this.#use(bean, dependency.name ?? dependency.label, dependency.at);
  }

  #use({ container, name }: Candidate, through: string, at?: Position): void {
    this.uses.push({
      name: container.canonical(name.replace(/^&/, '')),
      context: container.context.getDisplayName(),
      through,
      at,
    });
  }
}
