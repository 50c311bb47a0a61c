import { functionOf, type Lambda } from '../../reflect/aliases';
import { equals, implement } from '../lang/objects';
import { type Comparator, orderOf } from './comparator';

/** @java java.util.function.Function @interface */
export abstract class JavaFunction<T, R> {
  static identity<T>(): JavaFunction<T, T> {
    return implement(UnaryOperator<T>, 'apply', (value) => value);
  }

  abstract apply(value: T): R;

  andThen?<V>(next: Lambda<JavaFunction<R, V>, 'apply'>): JavaFunction<T, V> {
    return implement(JavaFunction<T, V>, 'apply', (value) => functionOf(next, 'apply')(this.apply(value)));
  }

  compose?<V>(first: Lambda<JavaFunction<V, T>, 'apply'>): JavaFunction<V, R> {
    return implement(JavaFunction<V, R>, 'apply', (value) => this.apply(functionOf(first, 'apply')(value)));
  }
}

/** @java java.util.function.UnaryOperator @interface */
export abstract class UnaryOperator<T> extends JavaFunction<T, T> {
  static override identity<T>(): UnaryOperator<T> {
    return JavaFunction.identity();
  }
}

/** @java java.util.function.BiFunction @interface */
export abstract class BiFunction<T, U, R> {
  abstract apply(first: T, second: U): R;

  andThen?<V>(next: Lambda<JavaFunction<R, V>, 'apply'>): BiFunction<T, U, V> {
    return implement(BiFunction<T, U, V>, 'apply', (first, second) =>
      functionOf(next, 'apply')(this.apply(first, second)),
    );
  }
}

/** @java java.util.function.BinaryOperator @interface */
export abstract class BinaryOperator<T> extends BiFunction<T, T, T> {
  static minBy<T>(order: Lambda<Comparator<T>, 'compare'>): BinaryOperator<T> {
    const compare = orderOf(order);
    return implement(BinaryOperator<T>, 'apply', (a, b) => (compare(a, b) <= 0 ? a : b));
  }

  static maxBy<T>(order: Lambda<Comparator<T>, 'compare'>): BinaryOperator<T> {
    const compare = orderOf(order);
    return implement(BinaryOperator<T>, 'apply', (a, b) => (compare(a, b) >= 0 ? a : b));
  }
}

/** @java java.util.function.Consumer @interface */
export abstract class Consumer<T> {
  abstract accept(value: T): void;

  andThen?(next: Lambda<Consumer<T>, 'accept'>): Consumer<T> {
    return implement(Consumer<T>, 'accept', (value) => {
      this.accept(value);
      functionOf(next, 'accept')(value);
    });
  }
}

/** @java java.util.function.BiConsumer @interface */
export abstract class BiConsumer<T, U> {
  abstract accept(first: T, second: U): void;

  andThen?(next: Lambda<BiConsumer<T, U>, 'accept'>): BiConsumer<T, U> {
    return implement(BiConsumer<T, U>, 'accept', (first, second) => {
      this.accept(first, second);
      functionOf(next, 'accept')(first, second);
    });
  }
}

/** @java java.util.function.Predicate @interface */
export abstract class Predicate<T> {
  static not<T>(predicate: Lambda<Predicate<T>, 'test'>): Predicate<T> {
    return implement(Predicate<T>, 'test', (value) => !functionOf(predicate, 'test')(value));
  }

  static isEqual<T>(target: unknown): Predicate<T> {
    return implement(Predicate<T>, 'test', (value) => equals(target, value));
  }

  abstract test(value: T): boolean;

  and?(other: Lambda<Predicate<T>, 'test'>): Predicate<T> {
    return implement(Predicate<T>, 'test', (value) => this.test(value) && functionOf(other, 'test')(value));
  }

  or?(other: Lambda<Predicate<T>, 'test'>): Predicate<T> {
    return implement(Predicate<T>, 'test', (value) => this.test(value) || functionOf(other, 'test')(value));
  }

  negate?(): Predicate<T> {
    return implement(Predicate<T>, 'test', (value) => !this.test(value));
  }
}

/** @java java.util.function.BiPredicate @interface */
export abstract class BiPredicate<T, U> {
  abstract test(first: T, second: U): boolean;

  and?(other: Lambda<BiPredicate<T, U>, 'test'>): BiPredicate<T, U> {
    return implement(
      BiPredicate<T, U>,
      'test',
      (first, second) => this.test(first, second) && functionOf(other, 'test')(first, second),
    );
  }

  or?(other: Lambda<BiPredicate<T, U>, 'test'>): BiPredicate<T, U> {
    return implement(
      BiPredicate<T, U>,
      'test',
      (first, second) => this.test(first, second) || functionOf(other, 'test')(first, second),
    );
  }

  negate?(): BiPredicate<T, U> {
    return implement(BiPredicate<T, U>, 'test', (first, second) => !this.test(first, second));
  }
}

/** @java java.util.function.Supplier @interface */
export abstract class Supplier<T> {
  abstract get(): T;
}
