import { type double, functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import { implement } from '../lang/objects';

/** @java java.util.function.BooleanSupplier @interface */
export abstract class BooleanSupplier {
  abstract getAsBoolean(): boolean;
}

/** @java java.util.function.IntPredicate @interface */
export abstract class IntPredicate {
  abstract test(value: int): boolean;

  and?(other: Lambda<IntPredicate, 'test'>): IntPredicate {
    return implement(IntPredicate, 'test', (value) => this.test(value) && functionOf(other, 'test')(value));
  }

  or?(other: Lambda<IntPredicate, 'test'>): IntPredicate {
    return implement(IntPredicate, 'test', (value) => this.test(value) || functionOf(other, 'test')(value));
  }

  negate?(): IntPredicate {
    return implement(IntPredicate, 'test', (value) => !this.test(value));
  }
}

/** @java java.util.function.IntFunction @interface */
export abstract class IntFunction<R> {
  abstract apply(value: int): R;
}

/** @java java.util.function.ToIntFunction @interface */
export abstract class ToIntFunction<T> {
  abstract applyAsInt(value: T): int;
}

/** @java java.util.function.ToIntBiFunction @interface */
export abstract class ToIntBiFunction<T, U> {
  abstract applyAsInt(first: T, second: U): int;
}

/** @java java.util.function.IntSupplier @interface */
export abstract class IntSupplier {
  abstract getAsInt(): int;
}

/** @java java.util.function.IntConsumer @interface */
export abstract class IntConsumer {
  abstract accept(value: int): void;

  andThen?(next: Lambda<IntConsumer, 'accept'>): IntConsumer {
    return implement(IntConsumer, 'accept', (value) => {
      this.accept(value);
      functionOf(next, 'accept')(value);
    });
  }
}

/** @java java.util.function.IntUnaryOperator @interface */
export abstract class IntUnaryOperator {
  abstract applyAsInt(value: int): int;

  static identity(): IntUnaryOperator {
    return implement(IntUnaryOperator, 'applyAsInt', (value) => value);
  }

  andThen?(next: Lambda<IntUnaryOperator, 'applyAsInt'>): IntUnaryOperator {
    return implement(IntUnaryOperator, 'applyAsInt', (value) => functionOf(next, 'applyAsInt')(this.applyAsInt(value)));
  }

  compose?(first: Lambda<IntUnaryOperator, 'applyAsInt'>): IntUnaryOperator {
    return implement(IntUnaryOperator, 'applyAsInt', (value) =>
      this.applyAsInt(functionOf(first, 'applyAsInt')(value)),
    );
  }
}

/** @java java.util.function.IntBinaryOperator @interface */
export abstract class IntBinaryOperator {
  abstract applyAsInt(a: int, b: int): int;
}

/** @java java.util.function.LongFunction @interface */
export abstract class LongFunction<R> {
  abstract apply(value: long): R;
}

/** @java java.util.function.ToLongFunction @interface */
export abstract class ToLongFunction<T> {
  abstract applyAsLong(value: T): long;
}

/** @java java.util.function.ToLongBiFunction @interface */
export abstract class ToLongBiFunction<T, U> {
  abstract applyAsLong(first: T, second: U): long;
}

/** @java java.util.function.LongSupplier @interface */
export abstract class LongSupplier {
  abstract getAsLong(): long;
}

/** @java java.util.function.LongConsumer @interface */
export abstract class LongConsumer {
  abstract accept(value: long): void;
}

/** @java java.util.function.LongUnaryOperator @interface */
export abstract class LongUnaryOperator {
  abstract applyAsLong(value: long): long;
}

/** @java java.util.function.LongBinaryOperator @interface */
export abstract class LongBinaryOperator {
  abstract applyAsLong(a: long, b: long): long;
}

/** @java java.util.function.LongPredicate @interface */
export abstract class LongPredicate {
  abstract test(value: long): boolean;
}

/** @java java.util.function.DoubleFunction @interface */
export abstract class DoubleFunction<R> {
  abstract apply(value: double): R;
}

/** @java java.util.function.ToDoubleFunction @interface */
export abstract class ToDoubleFunction<T> {
  abstract applyAsDouble(value: T): double;
}

/** @java java.util.function.ToDoubleBiFunction @interface */
export abstract class ToDoubleBiFunction<T, U> {
  abstract applyAsDouble(first: T, second: U): double;
}

/** @java java.util.function.DoubleSupplier @interface */
export abstract class DoubleSupplier {
  abstract getAsDouble(): double;
}

/** @java java.util.function.DoubleConsumer @interface */
export abstract class DoubleConsumer {
  abstract accept(value: double): void;
}

/** @java java.util.function.DoubleUnaryOperator @interface */
export abstract class DoubleUnaryOperator {
  abstract applyAsDouble(value: double): double;

  static identity(): DoubleUnaryOperator {
    return implement(DoubleUnaryOperator, 'applyAsDouble', (value) => value);
  }

  andThen?(next: Lambda<DoubleUnaryOperator, 'applyAsDouble'>): DoubleUnaryOperator {
    return implement(DoubleUnaryOperator, 'applyAsDouble', (value) =>
      functionOf(next, 'applyAsDouble')(this.applyAsDouble(value)),
    );
  }

  compose?(first: Lambda<DoubleUnaryOperator, 'applyAsDouble'>): DoubleUnaryOperator {
    return implement(DoubleUnaryOperator, 'applyAsDouble', (value) =>
      this.applyAsDouble(functionOf(first, 'applyAsDouble')(value)),
    );
  }
}

/** @java java.util.function.DoubleBinaryOperator @interface */
export abstract class DoubleBinaryOperator {
  abstract applyAsDouble(a: double, b: double): double;
}

/** @java java.util.function.DoublePredicate @interface */
export abstract class DoublePredicate {
  abstract test(value: double): boolean;
}

/** @java java.util.function.DoubleToIntFunction @interface */
export abstract class DoubleToIntFunction {
  abstract applyAsInt(value: double): int;
}

/** @java java.util.function.DoubleToLongFunction @interface */
export abstract class DoubleToLongFunction {
  abstract applyAsLong(value: double): long;
}

/** @java java.util.function.IntToDoubleFunction @interface */
export abstract class IntToDoubleFunction {
  abstract applyAsDouble(value: int): double;
}

/** @java java.util.function.IntToLongFunction @interface */
export abstract class IntToLongFunction {
  abstract applyAsLong(value: int): long;
}

/** @java java.util.function.LongToDoubleFunction @interface */
export abstract class LongToDoubleFunction {
  abstract applyAsDouble(value: long): double;
}

/** @java java.util.function.LongToIntFunction @interface */
export abstract class LongToIntFunction {
  abstract applyAsInt(value: long): int;
}

/** @java java.util.function.ObjIntConsumer @interface */
export abstract class ObjIntConsumer<T> {
  abstract accept(target: T, value: int): void;
}

/** @java java.util.function.ObjLongConsumer @interface */
export abstract class ObjLongConsumer<T> {
  abstract accept(target: T, value: long): void;
}

/** @java java.util.function.ObjDoubleConsumer @interface */
export abstract class ObjDoubleConsumer<T> {
  abstract accept(target: T, value: double): void;
}
