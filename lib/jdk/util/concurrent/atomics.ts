import { type double, functionOf, type int, type Lambda, type long } from '../../../reflect/aliases';
import { JavaNumber } from '../../lang/boxes';
import type { Serializable } from '../../lang/interfaces';
import { longSum, lowInt } from '../../lang/numbers';
import { text } from '../../lang/objects';
import { Arrays } from '../arrays';
import type { BinaryOperator, UnaryOperator } from '../function';
import type { List } from '../list';
import type {
  IntBinaryOperator,
  IntUnaryOperator,
  LongBinaryOperator,
  LongUnaryOperator,
} from '../primitive-functions';

/** Only one task runs at a time, so a plain field is atomic. */
abstract class Cell<T> implements Serializable {
  #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  get(): T {
    return this.#value;
  }

  set(value: T): void {
    this.#value = value;
  }

  lazySet(value: T): void {
    this.set(value);
  }

  getAndSet(value: T): T {
    const previous = this.#value;
    this.#value = value;
    return previous;
  }

  compareAndSet(expected: T, value: T): boolean {
    const matches = this.#value === expected;
    if (matches) this.#value = value;
    return matches;
  }

  toString(): string {
    return text(this.#value);
  }
}

/** @java java.util.concurrent.atomic.AtomicBoolean */
export class AtomicBoolean extends Cell<boolean> {
  constructor(value = false) {
    super(value);
  }
}

/** @java java.util.concurrent.atomic.AtomicReference */
export class AtomicReference<V> extends Cell<V> {
  constructor(value: V | null = null) {
    super(value as V);
  }

  updateAndGet(update: Lambda<UnaryOperator<V>, 'apply'>): V {
    this.set(functionOf(update, 'apply')(this.get()));
    return this.get();
  }

  getAndUpdate(update: Lambda<UnaryOperator<V>, 'apply'>): V {
    return this.getAndSet(functionOf(update, 'apply')(this.get()));
  }

  accumulateAndGet(operand: V, operator: Lambda<BinaryOperator<V>, 'apply'>): V {
    return this.updateAndGet((value) => functionOf(operator, 'apply')(value, operand));
  }

  getAndAccumulate(operand: V, operator: Lambda<BinaryOperator<V>, 'apply'>): V {
    return this.getAndSet(functionOf(operator, 'apply')(this.get(), operand));
  }
}

/** `N` is `int` or `long`. */
abstract class Counter<N extends number> extends JavaNumber {
  #value: N;

  constructor(value: N) {
    super();
    this.#value = value;
  }

  /** @internal */
  abstract plus(change: number): N;

  get(): N {
    return this.#value;
  }

  set(value: N): void {
    this.#value = value;
  }

  lazySet(value: N): void {
    this.set(value);
  }

  getAndSet(value: N): N {
    const previous = this.#value;
    this.#value = value;
    return previous;
  }

  compareAndSet(expected: N, value: N): boolean {
    const matches = this.#value === expected;
    if (matches) this.#value = value;
    return matches;
  }

  override toString(): string {
    return text(this.#value);
  }

  addAndGet(change: N): N {
    return (this.#value = this.plus(change));
  }

  getAndAdd(change: N): N {
    return this.getAndSet(this.plus(change));
  }

  incrementAndGet(): N {
    return (this.#value = this.plus(1));
  }

  decrementAndGet(): N {
    return (this.#value = this.plus(-1));
  }

  getAndIncrement(): N {
    return this.getAndSet(this.plus(1));
  }

  getAndDecrement(): N {
    return this.getAndSet(this.plus(-1));
  }

  override intValue(): int {
    return lowInt(this.#value);
  }

  override longValue(): long {
    return this.#value;
  }

  override doubleValue(): double {
    return Number(this.#value);
  }
}

/** @java java.util.concurrent.atomic.AtomicInteger */
export class AtomicInteger extends Counter<int> {
  constructor(value: int = 0) {
    super(value);
  }

  /** @internal */
  plus(change: int): int {
    return (this.get() + change) | 0;
  }

  updateAndGet(update: Lambda<IntUnaryOperator, 'applyAsInt'>): int {
    this.set(functionOf(update, 'applyAsInt')(this.get()));
    return this.get();
  }

  getAndUpdate(update: Lambda<IntUnaryOperator, 'applyAsInt'>): int {
    return this.getAndSet(functionOf(update, 'applyAsInt')(this.get()));
  }

  accumulateAndGet(operand: int, operator: Lambda<IntBinaryOperator, 'applyAsInt'>): int {
    return this.updateAndGet((value) => functionOf(operator, 'applyAsInt')(value, operand));
  }

  getAndAccumulate(operand: int, operator: Lambda<IntBinaryOperator, 'applyAsInt'>): int {
    return this.getAndSet(functionOf(operator, 'applyAsInt')(this.get(), operand));
  }
}

/** @java java.util.concurrent.atomic.AtomicLong */
export class AtomicLong extends Counter<long> {
  constructor(value: long = 0) {
    super(value);
  }

  /** @internal */
  plus(change: long): long {
    return longSum(this.get(), change);
  }

  updateAndGet(update: Lambda<LongUnaryOperator, 'applyAsLong'>): long {
    this.set(functionOf(update, 'applyAsLong')(this.get()));
    return this.get();
  }

  getAndUpdate(update: Lambda<LongUnaryOperator, 'applyAsLong'>): long {
    return this.getAndSet(functionOf(update, 'applyAsLong')(this.get()));
  }

  accumulateAndGet(operand: long, operator: Lambda<LongBinaryOperator, 'applyAsLong'>): long {
    return this.updateAndGet((value) => functionOf(operator, 'applyAsLong')(value, operand));
  }

  getAndAccumulate(operand: long, operator: Lambda<LongBinaryOperator, 'applyAsLong'>): long {
    return this.getAndSet(functionOf(operator, 'applyAsLong')(this.get(), operand));
  }
}

/** @java java.util.concurrent.atomic.LongAdder */
export class LongAdder extends AtomicLong {
  add(change: long): void {
    this.addAndGet(change);
  }

  increment(): void {
    this.add(1);
  }

  decrement(): void {
    this.add(-1);
  }

  sum(): long {
    return this.get();
  }

  sumThenReset(): long {
    return this.getAndSet(0);
  }

  reset(): void {
    this.set(0);
  }
}

/** @java java.util.concurrent.atomic.AtomicIntegerArray */
export class AtomicIntegerArray implements Serializable {
  readonly #cells: List<AtomicInteger>;

  constructor(length: int);
  constructor(values: int[]);
  constructor(initial: int | int[]) {
    const values = typeof initial === 'number' ? Array<int>(initial).fill(0) : initial;
    this.#cells = Arrays.viewOf(values.map((value) => new AtomicInteger(value)));
  }

  length(): int {
    return this.#cells.size();
  }

  get(index: int): int {
    return this.#cells.get(index).get();
  }

  set(index: int, value: int): void {
    this.#cells.get(index).set(value);
  }

  compareAndSet(index: int, expected: int, value: int): boolean {
    return this.#cells.get(index).compareAndSet(expected, value);
  }

  addAndGet(index: int, change: int): int {
    return this.#cells.get(index).addAndGet(change);
  }

  getAndAdd(index: int, change: int): int {
    return this.#cells.get(index).getAndAdd(change);
  }

  incrementAndGet(index: int): int {
    return this.addAndGet(index, 1);
  }

  getAndIncrement(index: int): int {
    return this.getAndAdd(index, 1);
  }

  decrementAndGet(index: int): int {
    return this.addAndGet(index, -1);
  }

  toString(): string {
    return this.#cells.toString();
  }
}
