import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { Type } from '../../reflect/type';
import { type Diagnostic, diagnosticOf, explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import type { AbstractApplicationContext } from '../context/abstract-context';
import { isNumeric, wrapperOf } from '../conversion/scalars';
import {
  BeanDefinitionOverrideException,
  BeanDefinitionStoreException,
  NoSuchBeanDefinitionException,
} from '../exceptions';
import { duplicateBean, invalidBeanDefinition, missingBean } from '../problems';
import type { BeanDefinition } from './definition';

export const FACTORY_BEAN = 'org.springframework.beans.factory.FactoryBean';
export const OBJECT = 'java.lang.Object';

/** The definitions of one context, with the names and types that follow from them. It creates nothing. */
export class Registry {
  /** Whether `@Autowired`, `@Bean` and their like are honoured. */
  annotationConfig = false;
  allowsOverriding = true;
  /** The packages that were scanned and the files that were read, to say why a bean is missing. */
  readonly scans: { readonly packages: readonly string[]; readonly at?: Position }[] = [];
  readonly files = new Set<string>();
  /** When there is a list, problems are gathered in it and the work goes on. */
  problems?: Diagnostic[];
  /** A check has left out code of the user's that may define more beans. */
  isIncomplete = false;

  readonly #definitions = new Map<string, BeanDefinition>();
  readonly #aliases = new Map<string, string>();
  readonly #generated = new Map<string, number>();
  readonly #ranks = new Map<string, number>();
  readonly #declaredTypes = new Map<string, Type | undefined>();
  readonly #actualTypes = new Map<string, Type>();
  /** Bean names by the name of each class that they are or were thought to be. */
  readonly #index = new Map<string, Set<string>>();
  readonly #unindexed = new Set<string>();

  constructor(readonly context: AbstractApplicationContext) {}

  /** Does one piece of loading, whose failure need not end a check. */
  guard(work: () => void, at?: Position): void {
    try {
      work();
    } catch (error) {
      if (!this.problems) throw error;
      this.problems.push(diagnosticOf(error) ?? invalidBeanDefinition(String(error), { at }));
    }
  }

  /** Replaces a definition of the same name. Without a name, it makes one from the class, and returns it. */
  register(given: string | undefined, definition: BeanDefinition): string {
    const base =
      definition.className ??
      (definition.parentName ? `${definition.parentName}$child` : `${definition.factoryBeanName}$created`);
    const name = given || `${base}#${this.#generated.set(base, (this.#generated.get(base) ?? -1) + 1).get(base)}`;
    if (!given && !this.has(base)) this.alias(name, base);
    if (this.#definitions.has(name) && !this.allowsOverriding) {
      const message = `there is already a bean "${name}", and overriding is switched off`;
      throw explain(
        new BeanDefinitionOverrideException(message),
        duplicateBean(message, { at: definition.at, help: 'rename one of them' }),
      );
    }
    this.#declaredTypes.delete(name);
    this.#aliases.delete(name);
    this.#definitions.set(name, definition);
    this.#note(name);
    return name;
  }

  remove(name: string): void {
    this.#actualTypes.delete(name);
    this.#definitions.delete(name);
    this.#declaredTypes.delete(name);
  }

  alias(name: string, alias: string): void {
    if (this.canonical(name) !== alias) this.#aliases.set(alias, name);
  }

  canonical(name: string): string {
    const target = this.#aliases.get(name);
    return target === undefined ? name : this.canonical(target);
  }

  /** The other names of a bean. */
  aliasesOf(name: string): string[] {
    const bean = this.canonical(name);
    return [bean, ...this.#aliases.keys()].filter((other) => other !== name && this.canonical(other) === bean);
  }

  /** Whether this very context defines the name. */
  has(name: string): boolean {
    return this.#definitions.has(this.canonical(name));
  }

  /** In the order of their definitions, abstract ones too. */
  names(): string[] {
    return [...this.#definitions.keys()];
  }

  /** The definition as it was written, which a post-processor may change. */
  written(name: string): BeanDefinition | undefined {
    return this.#definitions.get(this.canonical(name));
  }

  /** The definition with what it inherits. */
  definition(name: string): BeanDefinition | undefined {
    const written = this.written(name);
    return written && this.merged(written);
  }

  merged(definition: BeanDefinition, children: readonly BeanDefinition[] = []): BeanDefinition {
    const { parentName, at } = definition;
    if (parentName === undefined) return definition;
    const own = this.written(parentName);
    const parent =
      own && own !== definition ? own : this.context.container.parent?.ownerOf(parentName)?.definition(parentName);
    if (parent && !children.includes(parent))
      return definition.inheriting(this.merged(parent, [...children, definition]));
    const message = parent ? `the bean "${parentName}" is its own ancestor` : `there is no parent bean "${parentName}"`;
    throw explain(
      new BeanDefinitionStoreException(message, new NoSuchBeanDefinitionException(parentName)),
      missingBean(message, { at, help: didYouMean(parentName, this.names()) ?? 'name another bean as the parent' }),
    );
  }

  /** To be called when definitions have been changed in place. */
  forgetTypes(): void {
    this.#declaredTypes.clear();
    for (const name of this.#definitions.keys()) this.#note(name);
  }

  /** Notes what an object turned out to be, which may be more than was declared, or less if it is a proxy. */
  protected noteObject(name: string, object: unknown): void {
    if (object !== null) this.#actualTypes.set(name, Type.of(Class.ofValue(object)));
    this.#note(name);
  }

  #note(name: string): void {
    if (!this.#ranks.has(name)) this.#ranks.set(name, this.#ranks.size);
    this.#unindexed.add(name);
  }

  /** What the constructor or factory method gives, which for a `FactoryBean` is the factory. */
  declaredType(name: string): Type | undefined {
    if (!this.#declaredTypes.has(name)) {
      // Factory beans may name each other in a circle.
      this.#declaredTypes.set(name, undefined);
      this.guard(() => {
        const definition = this.definition(name);
        if (definition && !definition.abstract) this.#declaredTypes.set(name, this.typeMadeBy(definition));
      });
    }
    return this.#declaredTypes.get(name);
  }

  typeMadeBy(definition: BeanDefinition): Type | undefined {
    const { beanClass, beanMethod, factoryMethodName } = definition;
    if (beanMethod) return new Type(wrapperOf(beanMethod.returns.raw), beanMethod.returns.args);
    if (!factoryMethodName) return beanClass && Type.of(beanClass);
    const [first, ...others] = this.factoryMethods(definition);
    return first && others.every(({ returns }) => returns.raw === first.returns.raw) ? first.returns : Type.of(OBJECT);
  }

  factoryMethods({ beanClass, beanMethod, factoryBeanName, factoryMethodName }: BeanDefinition): Method[] {
    if (beanMethod) return [beanMethod];
    const owner =
      factoryBeanName === undefined
        ? beanClass
        : this.context.container.ownerOf(factoryBeanName)?.typeOf(factoryBeanName)?.raw;
    const isStatic = factoryBeanName === undefined;
    return (
      owner?.methods.filter(
        ({ name, declaration }) => name === factoryMethodName && !!declaration.static === isStatic,
      ) ?? []
    );
  }

  /** The type of what the name gives. `&name` is a `FactoryBean` itself. */
  typeOf(given: string): Type | undefined {
    const name = this.canonical(given.replace(/^&/, ''));
    const wantsFactory = given.startsWith('&');
    const made = this.declaredType(name);
    const factory = made?.as(FACTORY_BEAN);
    const produces = factory && this.definition(name)?.produces;
    const declared = wantsFactory ? factory && made : produces ? Type.of(produces) : (factory?.arg(0) ?? made);
    const actual = this.#actualTypes.get(wantsFactory ? `&${name}` : name);
    if (!actual || !declared) return actual ?? declared;
    // A bare number, an object literal, or an object that fits a TypeScript interface by its shape, knows less than its declaration.
    const knowsLess =
      actual.raw === declared.raw ||
      (!actual.raw.is(declared.raw) &&
        (declared.raw.declaration.erased || isNumeric(declared.raw) || actual.name.startsWith('js.')));
    return knowsLess ? declared : actual;
  }

  /** Notes what a `FactoryBean` says that it makes. */
  protected noteProduct(name: string, type: Class): void {
    if (!this.#actualTypes.has(name)) this.#actualTypes.set(name, Type.of(type));
    this.#note(name);
  }

  /** The class whose annotations and methods a bean has, whether or not a proxy stands before it. */
  targetClass(name: string): Class | undefined {
    const declared = this.declaredType(name)?.raw;
    const actual = this.typeOf(name)?.raw;
    return actual && (!declared || (actual.is(declared) && actual.isOwn)) ? actual : declared;
  }

  /** In the order of definition. It takes time in proportion to the answer, not to the number of beans. */
  namesOfType(given: ClassLike | string): string[] {
    for (const key of this.#unindexed) {
      this.#unindexed.delete(key);
      for (const name of key.startsWith('&') ? [key] : [key, `&${key}`]) {
        const type = this.typeOf(name)?.raw;
        for (const ancestor of type ? [OBJECT, ...type.ancestors.keys()] : []) {
          this.#index.set(ancestor, (this.#index.get(ancestor) ?? new Set<string>()).add(name));
        }
      }
    }
    const type = typeof given === 'string' ? given : wrapperOf(Class.of(given)).name;
    const fits = (name: string): boolean => this.typeOf(name)?.raw.is(type) === true;
    const rank = (name: string): number => this.#ranks.get(name.replace(/^&/, ''))!;
    return [...(this.#index.get(type) ?? [])]
      .filter((name) => fits(name) && !(name.startsWith('&') && fits(name.slice(1))))
      .sort((a, b) => rank(a) - rank(b));
  }
}
