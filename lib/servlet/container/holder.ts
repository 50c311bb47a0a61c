import type { Enumeration, JavaSet } from '../../jdk/util/collection';
import { HashMap } from '../../jdk/util/hash-map';
import { HashSet } from '../../jdk/util/hash-set';
import { entriesOf, enumerationOf } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class, noSuchClass } from '../../reflect/class';
import type { Position } from '../../source/position';
import type { Registration } from '../api/context';
import { badRegistration } from '../problems';
import type { WebApp } from './web-app';

/** An instance, a class, or a class's name. */
export type Source<T> = T | ClassLike<T> | string;

export function classOf(source: Source<object>, at?: Position): Class {
  if (typeof source === 'function' || source instanceof Class) return Class.of(source as ClassLike);
  const found = typeof source === 'string' ? Class.find(source) : Class.ofValue(source);
  if (!found) throw noSuchClass(source as string, at);
  return found;
}

export function instanceOf<T extends object>(source: Source<T>, at?: Position): Awaitable<T> {
  if (typeof source === 'object' && !(source instanceof Class)) return source;
  const type = classOf(source, at);
  const plain = type.constructors.find(({ parameters }) => parameters.every(({ declaration }) => declaration.optional));
  if (plain && !type.declaration.abstract) return plain.create([]) as Awaitable<T>;
  throw badRegistration(`the container cannot make a ${type.name}`, {
    at: at ?? type.at,
    help: 'it must not be abstract, and needs a constructor without parameters',
  });
}

interface Component {
  keepConfig?(config: never): void;
  init?(config: never): Awaitable<void>;
  destroy?(): Awaitable<void>;
}

/** A registered servlet or filter: its settings, and its instance once it has started. */
export abstract class Holder<T extends Component> implements Registration {
  instance?: T;
  readonly #parameters = new Map<string, string>();

  constructor(
    readonly app: WebApp,
    readonly name: string,
    public source: Source<T>,
    public at?: Position,
  ) {}

  get type(): Class {
    return classOf(this.source, this.at);
  }

  /** Refuses a class that is absent or of the wrong kind, without running it. */
  protected checkKind(kind: string, method: string): void {
    const { type, source } = this;
    if ((typeof source === 'object' && method in source) || type.methods.some(({ name }) => name === method)) return;
    throw badRegistration(`${type.name} is not a ${kind}`, {
      at: this.at ?? type.at,
      help: `name a class that has a ${method} method`,
    });
  }

  protected create(): Awaitable<T> {
    return after(instanceOf(this.source, this.at), (instance) => {
      instance.keepConfig?.(this as never);
      return after(instance.init?.(this as never), () => (this.instance = instance));
    });
  }

  getName(): string {
    return this.name;
  }

  getClassName(): string {
    return typeof this.source === 'string' ? this.source : this.type.name;
  }

  getServletContext(): WebApp {
    return this.app;
  }

  getInitParameter(name: string): string | null {
    return this.#parameters.get(name) ?? null;
  }

  getInitParameters(): JavaMap<string, string> {
    const parameters = new HashMap<string, string>();
    for (const [name, value] of this.#parameters) parameters.put(name, value);
    return parameters;
  }

  getInitParameterNames(): Enumeration<string> {
    return enumerationOf([...this.getInitParameters()].map(([name]) => name));
  }

  setInitParameter(name: string, value: string): boolean {
    return !this.#parameters.has(name) && Boolean(this.#parameters.set(name, value));
  }

  setInitParameters(parameters: JavaMap<string, string>): JavaSet<string> {
    const entries = [...entriesOf<string, string>(parameters)!];
    const taken = new HashSet<string>();
    for (const [name] of entries) if (this.#parameters.has(name)) taken.add(name);
    if (taken.isEmpty()) for (const [name, value] of entries) this.#parameters.set(name, value);
    return taken;
  }

  /** It only permits `startAsync`, which the compiler refuses by name. */
  setAsyncSupported(): void {}
}
