import { ArrayList } from '../../jdk/util/array-list';
import { Collection, JavaIterable, type JavaIterator } from '../../jdk/util/collection';
import type { Consumer, Supplier } from '../../jdk/util/function';
import { List } from '../../jdk/util/list';
import { Optional } from '../../jdk/util/optional';
import type { Stream } from '../../jdk/util/stream/stream';
import { type ClassLike, functionOf, type Lambda } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { Type } from '../../reflect/type';
import { NoUniqueBeanDefinitionException } from '../exceptions';
import type { ObjectFactory } from '../lifecycle';
import type { Container } from './container';
import type { Dependency } from './injections';
import { ABSENT, valueFor, wiringFor } from './wiring';

/** @java javax.inject.Provider @interface */
export abstract class Provider<T = unknown> {
  abstract get(): T;
}

/**
 * Finds beans each time that it is asked.
 * @java org.springframework.beans.factory.ObjectProvider
 */
export class ObjectProvider<T = unknown> extends JavaIterable<T> implements ObjectFactory<T>, Provider<T> {
  readonly #find: (type: Type, required: boolean) => unknown;
  readonly #type: Type;
  readonly #make: (args: unknown[]) => unknown;

  /** @internal */
  constructor(container: Container, dependency: Dependency, requester?: string) {
    super();
    this.#type = dependency.type;
    this.#make = (args) => {
      const [bean] = wiringFor(container, { ...dependency, required: true }, requester).beans;
      return now(() => bean.container.bean(bean.name, args));
    };
    this.#find = (type, required) => {
      const value = now(() => valueFor(container, { ...dependency, type, required }, requester));
      return value === ABSENT ? null : value;
    };
  }

  #all(holder: ClassLike): Collection<T> {
    return (this.#find(Type.of(holder, this.#type), false) as Collection<T> | null) ?? new ArrayList();
  }

  get(): T {
    return this.getObject();
  }

  getObject(): T;
  getObject(...args: unknown[]): T;
  getObject(...args: unknown[]): T {
    return (args.length > 0 ? this.#make(args) : this.#find(this.#type, true)) as T;
  }

  getIfAvailable(fallback?: Lambda<Supplier<T>, 'get'>): T | null {
    return (this.#find(this.#type, false) as T | null) ?? supplied(fallback);
  }

  getIfUnique(fallback?: Lambda<Supplier<T>, 'get'>): T | null {
    try {
      return this.getIfAvailable(fallback);
    } catch (error) {
      if (error instanceof NoUniqueBeanDefinitionException) return supplied(fallback);
      throw error;
    }
  }

  ifAvailable(use: Lambda<Consumer<T>, 'accept'>): void {
    Optional.ofNullable(this.getIfAvailable()).ifPresent(use);
  }

  ifUnique(use: Lambda<Consumer<T>, 'accept'>): void {
    Optional.ofNullable(this.getIfUnique()).ifPresent(use);
  }

  iterator(): JavaIterator<T> {
    return this.#all(Collection).iterator();
  }

  stream(): Stream<T> {
    return this.#all(Collection).stream();
  }

  orderedStream(): Stream<T> {
    return this.#all(List).stream();
  }
}

const supplied = <T>(supplier?: Lambda<Supplier<T>, 'get'>): T | null =>
  supplier ? now(() => functionOf(supplier, 'get')()) : null;
