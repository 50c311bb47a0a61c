import { functionOf, type int, type Lambda } from '../../reflect/aliases';
import { compareDoubles } from '../lang/numbers';
import { compare, implement } from '../lang/objects';
import type { JavaFunction } from './function';
import type { ToDoubleFunction, ToIntFunction, ToLongFunction } from './primitive-functions';

type Order<T> = (a: T, b: T) => int;

/** Sorting needs only the sign, which the engine finds faster than Java's difference of characters. */
const naturalSign: Order<unknown> = (a, b) =>
  typeof a === 'string' && typeof b === 'string' ? (a < b ? -1 : Number(a !== b)) : compare(a, b);

/** The function behind a comparator, or the natural order for none. */
export const orderOf = <T>(order: Lambda<Comparator<T>, 'compare'> | null | undefined): Order<T> =>
  order ? functionOf(order, 'compare') : naturalSign;

/** The object for a comparator that may have been given as a function. */
export const comparatorOf = <T>(order: Lambda<Comparator<T>, 'compare'> | null): Comparator<T> | null =>
  typeof order === 'function' ? ordering(order) : order;

const ordering = <T>(order: Order<T>): Comparator<T> => implement(Comparator<T>, 'compare', order);
const by = <T, K>(keyOf: (value: T) => K, order: Order<K>): Comparator<T> =>
  ordering((a, b) => order(keyOf(a), keyOf(b)));

function chain<T>(first: Comparator<T>, second: Lambda<Comparator<T>, 'compare'>): Comparator<T> {
  const next = orderOf(second);
  return ordering((a, b) => first.compare(a, b) || next(a, b));
}

function withNulls<T>(sign: 1 | -1, order: Lambda<Comparator<T>, 'compare'> | null): Comparator<T> {
  const others = order ? orderOf(order) : () => 0;
  return ordering((a, b) => (a === null ? (b === null ? 0 : sign) : b === null ? -sign : others(a, b)));
}

/** @java java.util.Comparator @interface */
export abstract class Comparator<T> {
  static naturalOrder<T>(): Comparator<T> {
    return ordering<T>(compare);
  }

  static reverseOrder<T>(): Comparator<T> {
    return ordering<T>((a, b) => compare(b, a));
  }

  static nullsFirst<T>(order: Lambda<Comparator<T>, 'compare'> | null): Comparator<T> {
    return withNulls(-1, order);
  }

  static nullsLast<T>(order: Lambda<Comparator<T>, 'compare'> | null): Comparator<T> {
    return withNulls(1, order);
  }

  static comparing<T, U>(
    key: Lambda<JavaFunction<T, U>, 'apply'>,
    order?: Lambda<Comparator<U>, 'compare'>,
  ): Comparator<T> {
    return by(functionOf(key, 'apply'), orderOf<U>(order ?? compare));
  }

  static comparingInt<T>(key: Lambda<ToIntFunction<T>, 'applyAsInt'>): Comparator<T> {
    return by(functionOf(key, 'applyAsInt'), compare);
  }

  static comparingLong<T>(key: Lambda<ToLongFunction<T>, 'applyAsLong'>): Comparator<T> {
    return by(functionOf(key, 'applyAsLong'), compare);
  }

  static comparingDouble<T>(key: Lambda<ToDoubleFunction<T>, 'applyAsDouble'>): Comparator<T> {
    return by(functionOf(key, 'applyAsDouble'), compareDoubles);
  }

  abstract compare(a: T, b: T): int;

  reversed?(): Comparator<T> {
    return ordering((a, b) => this.compare(b, a));
  }

  thenComparing?(next: Lambda<Comparator<T>, 'compare'>): Comparator<T> {
    return chain(this, next);
  }

  /** @java thenComparing */
  thenComparingBy?<U>(
    key: Lambda<JavaFunction<T, U>, 'apply'>,
    order?: Lambda<Comparator<U>, 'compare'>,
  ): Comparator<T> {
    return chain(this, Comparator.comparing(key, order));
  }

  thenComparingInt?(key: Lambda<ToIntFunction<T>, 'applyAsInt'>): Comparator<T> {
    return chain(this, Comparator.comparingInt(key));
  }

  thenComparingLong?(key: Lambda<ToLongFunction<T>, 'applyAsLong'>): Comparator<T> {
    return chain(this, Comparator.comparingLong(key));
  }

  thenComparingDouble?(key: Lambda<ToDoubleFunction<T>, 'applyAsDouble'>): Comparator<T> {
    return chain(this, Comparator.comparingDouble(key));
  }
}
