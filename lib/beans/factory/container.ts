import { IllegalStateException } from '../../jdk/lang/exceptions';
import { Runnable } from '../../jdk/lang/interfaces';
import { implement } from '../../jdk/lang/objects';
import type { ClassLike } from '../../reflect/aliases';
import { after, type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import type { Type } from '../../reflect/type';
import type { Position } from '../../source/position';
import { forwardingProxy } from '../aop/proxy';
import type { SimpleTypeConverter } from '../conversion/type-converter';
import { BeanDefinition } from '../definitions/definition';
import { Registry } from '../definitions/registry';
import { BeanIsAbstractException, BeanIsNotAFactoryException } from '../exceptions';
import { type BeanPostProcessor, type BeanScope, FactoryBean, SmartInitializingSingleton } from '../lifecycle';
import { DefaultListableBeanFactory } from './configurable-factory';
import { classNamedBy, instantiate, populate, substituteFor } from './creation';
import { Disposals, freshStack } from './disposals';
import { circular, creationFailure, inactiveScope, noBeanNamed, noSuchScope } from './failures';
import { destroyer, initialize, productOf } from './initialization';
import { configurationConverter, convertValue, resolveValue } from './values';

/** Before the name of a bean with a scoped proxy, it names the object itself. */
const SCOPED_TARGET = 'scopedTarget.';

/** The bean factory: it makes each bean when it is first needed, keeps it as its scope says, and destroys it. */
export class Container extends Registry {
  parent?: Container;
  /** The face that Java sees. */
  readonly factory: DefaultListableBeanFactory = new DefaultListableBeanFactory(this);
  readonly converter: SimpleTypeConverter = configurationConverter(this.context);
  readonly postProcessors: BeanPostProcessor[] = [];
  readonly scopes = new Map<string, BeanScope>();
  /** What can be injected without being a bean, by the Java name of its type. */
  readonly resolvable = new Map<string, () => unknown>();
  /** What the placeholder configurers do to the text of a `@Value`. */
  readonly placeholderResolvers: ((text: string, at?: Position) => string | null)[] = [];
  /** The beans that are being made, the outermost first. */
  readonly creating: string[] = [];

  /** Whether singletons that need each other may be handed out half made. */
  allowsCircles = true;
  readonly #singletons = new Map<string, unknown>();
  /** What `bean(name)` gives, where that is always the same. */
  readonly #ready = new Map<string, unknown>();
  readonly #unfinished = new Map<string, Unfinished>();
  readonly #disposals = new Disposals();
  /** Whether the singletons have all been made. */
  hasStarted = false;

  /** This container or the nearest ancestor that has the name. */
  ownerOf(given: string): Container | undefined {
    const name = this.canonical(given.replace(/^&/, ''));
    return this.has(name) || this.#singletons.has(name) ? this : this.parent?.ownerOf(name);
  }

  contains(name: string): boolean {
    return this.ownerOf(name) !== undefined;
  }

  isCreated(name: string): boolean {
    return this.#singletons.has(this.canonical(name));
  }

  singletonNames(): string[] {
    return [...this.#singletons.keys()];
  }

  /** Whether the name always gives the same object. */
  isSingleton(name: string): boolean {
    const definition = this.definition(name);
    if (!definition) return this.isCreated(name) || (this.parent?.isSingleton(name) ?? false);
    const factory = this.#singletons.get(this.canonical(name));
    return (
      definition.scopedProxy ||
      (definition.isSingleton() && !(factory instanceof FactoryBean && factory.isSingleton?.() === false))
    );
  }

  addSingleton(name: string, bean: unknown): void {
    this.#singletons.set(name, bean);
    if (!(bean instanceof FactoryBean)) return this.noteObject(name, bean);
    this.noteObject(`&${name}`, bean);
    const type = bean.getObjectType();
    if (type) this.noteProduct(name, Class.of(type));
  }

  /** For callers that cannot wait. */
  get(name: string): unknown {
    return (this.creating.length === 0 ? this.#ready.get(name) : undefined) ?? now(() => this.bean(name));
  }

  /** `args` replace those of the definition, if the bean has yet to be made. */
  bean(given: string, args?: readonly unknown[], at?: Position): Awaitable<unknown> {
    const behindProxy = given.startsWith(SCOPED_TARGET) ? given.slice(SCOPED_TARGET.length) : '';
    if (this.has(behindProxy)) return this.#object(behindProxy, this.definition(behindProxy), args);
    const wantsFactory = given.startsWith('&');
    const name = this.canonical(wantsFactory ? given.slice(1) : given);
    const key = wantsFactory ? `&${name}` : name;
    const owner = this.ownerOf(name);
    if (!owner) throw noBeanNamed(this, name, at ?? callerPosition());
    if (owner !== this) return owner.bean(key, args);
    if (this.creating.length > 0) this.#disposals.noteUse(name, this.creating.at(-1)!);
    if (this.#ready.has(key)) return this.#ready.get(key);

    const definition = this.definition(name);
    if (definition?.scopedProxy && !definition.isSingleton()) {
      const current = (): unknown => now(() => this.#object(name, definition));
      return this.#ready.set(key, forwardingProxy(this.typeOf(name)!.raw, current)).get(key);
    }
    return after(this.#object(name, definition, args), (object) => {
      if (wantsFactory && !(object instanceof FactoryBean)) {
        throw new BeanIsNotAFactoryException(name, Class.of(FactoryBean), Class.ofValue(object));
      }
      if (object instanceof FactoryBean && !wantsFactory) return this.#exclusively(() => this.#product(name, object));
      if (this.#singletons.has(name)) this.#ready.set(key, object);
      return object;
    });
  }

  async beansOfType<T = unknown>(type: ClassLike<T> | string, { ancestors = false } = {}): Promise<Map<string, T>> {
    const beans = new Map<string, T>();
    for (const name of this.namesOfType(type)) beans.set(name, (await this.bean(name)) as T);
    const inherited = ancestors && this.parent ? await this.parent.beansOfType(type, { ancestors }) : [];
    for (const [name, bean] of inherited) if (this.ownerOf(name) !== this) beans.set(name, bean);
    return beans;
  }

  /** The object for a value of a definition. */
  async value(value: unknown, type?: Type): Promise<unknown> {
    const resolved = await resolveValue(this, value);
    return type ? convertValue(this, resolved, type, (value as { at?: Position } | null)?.at) : resolved;
  }

  /** Makes a bean that has no name, such as an inner one. It is destroyed with the singleton that is being made. */
  async createBean(recipe: ClassLike | BeanDefinition): Promise<unknown> {
    const definition = recipe instanceof BeanDefinition ? this.merged(recipe) : new BeanDefinition(recipe);
    const outer = this.creating.findLast((name) => this.has(name));
    const name = definition.innerName ?? `(inner bean)#${definition.className ?? definition.factoryMethodName}`;
    const { bean, destroy } = await this.#create(name, definition);
    if (destroy && outer && this.definition(outer)!.isSingleton()) this.#disposals.add(Symbol(name), destroy);
    return bean instanceof FactoryBean ? productOf(this, name, bean) : bean;
  }

  /** Initializes an object that was made elsewhere. */
  async adopt<T>(object: T, name = Class.ofValue(object).name): Promise<T> {
    return (await initialize(this, name, object, new BeanDefinition())) as T;
  }

  async createSingletons(): Promise<void> {
    for (const name of this.names()) {
      const definition = this.definition(name)!;
      if (definition.abstract) continue;
      if (definition.isSingleton() && !definition.lazyInit) await this.#object(name, definition);
      else if (!definition.factoryBeanName && !definition.supplier) classNamedBy(definition);
    }
    for (const bean of this.#singletons.values()) {
      if (bean instanceof SmartInitializingSingleton) await bean.afterSingletonsInstantiated();
    }
    this.hasStarted = true;
  }

  override remove(name: string): void {
    super.remove(name);
    this.#singletons.delete(name);
    this.#ready.delete(name);
  }

  async destroySingletons(): Promise<void> {
    await this.#disposals.destroyAll();
    this.#singletons.clear();
    this.#ready.clear();
  }

  /** The bean as its scope has it. */
  #object(name: string, definition: BeanDefinition | undefined, args?: readonly unknown[]): Awaitable<unknown> {
    if (!definition || this.#singletons.has(name)) return this.#singletons.get(name);
    if (definition.abstract) throw new BeanIsAbstractException(name, 'Bean definition is abstract');
    const unfinished = this.#unfinished.get(name);
    if (unfinished)
      return definition.isSingleton() && unfinished.exists ? unfinished.reference(this, name) : circular(this, name);
    const create = (): Awaitable<Created> => this.#exclusively(() => this.#createOnce(name, definition, args));
    if (definition.isPrototype()) return after(create(), ({ bean }) => bean);
    if (definition.isSingleton()) {
      return after(create(), ({ bean, destroy }) => {
        this.addSingleton(name, bean);
        if (destroy) this.#disposals.add(name, destroy);
        return bean;
      });
    }
    const scope = this.scopes.get(definition.scope!) ?? noSuchScope(this, definition);
    const key = definition.scopedProxy ? SCOPED_TARGET + name : name;
    const getObject = (): unknown => {
      const { bean, destroy } = now(create);
      if (destroy) scope.registerDestructionCallback(key, implement(Runnable, 'run', destroy));
      return bean;
    };
    try {
      return scope.get(key, { getObject });
    } catch (error) {
      throw error instanceof IllegalStateException ? inactiveScope(this, name, error) : error;
    }
  }

  /** Once requests can arrive, making a bean never pauses, so that none of them meets one that is half made. */
  #exclusively<T>(work: () => Promise<T>): Awaitable<T> {
    return this.hasStarted ? now(work) : work();
  }

  async #createOnce(name: string, definition: BeanDefinition, args?: readonly unknown[]): Promise<Created> {
    const unfinished = new Unfinished();
    this.#unfinished.set(name, unfinished);
    try {
      return await this.#create(name, definition, unfinished, args);
    } finally {
      this.#unfinished.delete(name);
    }
  }

  async #create(
    name: string,
    definition: BeanDefinition,
    unfinished?: Unfinished,
    args?: readonly unknown[],
  ): Promise<Created> {
    this.creating.push(name);
    try {
      await freshStack();
      for (const other of definition.dependsOn) await this.bean(other, undefined, definition.at);
      const substitute = await substituteFor(this, name, definition);
      if (substitute) return { bean: substitute };
      const object = await instantiate(this, name, definition, args);
      if (object === null) return { bean: null };
      if (this.allowsCircles) unfinished?.expose(object);
      await populate(this, name, object, definition);
      const bean = await initialize(this, name, object, definition);
      if (unfinished?.wasHandedOutAsOtherThan(bean)) circular(this, name);
      return { bean, destroy: destroyer(this, name, object, definition) };
    } catch (error) {
      throw creationFailure(this, name, definition, error);
    } finally {
      this.creating.splice(this.creating.lastIndexOf(name), 1);
    }
  }

  async #product(name: string, factory: FactoryBean): Promise<unknown> {
    const product = await productOf(this, name, factory);
    if (this.#singletons.has(name) && factory.isSingleton?.() !== false) {
      this.#ready.set(name, product);
      this.noteObject(name, product);
    }
    return product;
  }
}

interface Created {
  readonly bean: unknown;
  readonly destroy?: () => Promise<void>;
}

/** A singleton that is being made. Once its object exists, beans in a circle with it may have that. */
class Unfinished {
  #object: unknown;
  #handedOut: unknown;

  get exists(): boolean {
    return this.#object !== undefined;
  }

  expose(object: unknown): void {
    this.#object = object;
  }

  async reference(container: Container, name: string): Promise<unknown> {
    let reference = this.#object;
    for (const processor of container.postProcessors)
      reference = (await processor.earlyReference?.(reference, name)) ?? reference;
    return (this.#handedOut = reference);
  }

  wasHandedOutAsOtherThan(bean: unknown): boolean {
    return this.#handedOut !== undefined && this.#handedOut !== bean;
  }
}
