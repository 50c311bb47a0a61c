import { functionOf, type Lambda } from '../../reflect/aliases';
import { currentStrand } from '../../reflect/strand';
import type { Supplier } from '../util/function';

/** Each request and each task has its own value. @java java.lang.ThreadLocal @strand */
export class ThreadLocal<T> {
  #supply?: () => T;

  static withInitial<S>(supplier: Lambda<Supplier<S>, 'get'>): ThreadLocal<S> {
    const local = new ThreadLocal<S>();
    local.#supply = functionOf(supplier, 'get');
    return local;
  }

  protected initialValue(): T | null {
    return this.#supply?.() ?? null;
  }

  get(): T {
    const strand = currentStrand();
    if (!strand.has(this)) strand.set(this, this.initialValue());
    return strand.get(this) as T;
  }

  set(value: T): void {
    currentStrand().set(this, value);
  }

  remove(): void {
    currentStrand().delete(this);
  }
}

/** @java java.lang.InheritableThreadLocal @strand */
export class InheritableThreadLocal<T> extends ThreadLocal<T> {}

/** What a new thread starts with. */
export const inheritThreadLocals = (): [object, unknown][] =>
  [...currentStrand()].filter(([key]) => key instanceof InheritableThreadLocal);
