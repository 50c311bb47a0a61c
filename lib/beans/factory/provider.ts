import { ArrayList } from '../../jdk/util/array-list';
import { Collection, JavaIterable, type JavaIterator } from '../../jdk/util/collection';
import type { Supplier } from '../../jdk/util/function';
import { List } from '../../jdk/util/list';
import type { Stream } from '../../jdk/util/stream/stream';
import { type ClassLike, functionOf, type Lambda } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import { Type } from '../../reflect/type';
import { NoUniqueBeanDefinitionException } from '../exceptions';
import type { ObjectFactory } from '../lifecycle';
import type { Container } from './container';
import type { Dependency } from './injections';
import { ABSENT, valueFor } from './wiring';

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

  /** @internal */
  constructor(container: Container, dependency: Dependency, requester?: string) {
    super();
    this.#type = dependency.type;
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

  getObject(): T {
    return this.#find(this.#type, true) as T;
  }

  getIfAvailable(fallback?: Lambda<Supplier<T>, 'get'>): T | null {
    return (this.#find(this.#type, false) as T | null) ?? (fallback ? now(() => functionOf(fallback, 'get')()) : null);
  }

  getIfUnique(): T | null {
    try {
      return this.getIfAvailable();
    } catch (error) {
      if (error instanceof NoUniqueBeanDefinitionException) return null;
      throw error;
    }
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
