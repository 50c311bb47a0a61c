import type { double, int, long } from '../../../reflect/aliases';
import { Double } from '../../lang/boxes';
import { LONG_MAX, LONG_MIN, longSum } from '../../lang/numbers';
import { classOf } from '../../lang/objects';
import { format } from '../formatter';
import type { DoubleConsumer, IntConsumer, LongConsumer } from '../primitive-functions';

abstract class Statistics<Self> {
  protected count: long = 0;
  protected sum = 0;

  /** @internal */
  constructor(
    protected min: number,
    protected max: number,
  ) {}

  protected add(value: number, least: number, most: number): void {
    this.sum = longSum(this.sum, value);
    if (least < this.min) this.min = least;
    if (most > this.max) this.max = most;
  }

  protected show(value: number): string {
    return String(value);
  }

  abstract getSum(): long;

  accept(value: long): void {
    this.count++;
    this.add(value, value, value);
  }

  combine(given: Self): void {
    const other = given as Statistics<Self>;
    this.count += other.count;
    this.add(other.getSum(), other.min, other.max);
  }

  getCount(): long {
    return this.count;
  }

  getAverage(): double {
    return this.count === 0 ? 0 : Number(this.getSum()) / this.count;
  }

  toString(): string {
    const [sum, min, max] = [this.getSum(), this.min, this.max].map((value) => this.show(value));
    const average = fixed(this.getAverage());
    return `${classOf(this).simpleName}{count=${this.count}, sum=${sum}, min=${min}, average=${average}, max=${max}}`;
  }
}

const fixed = (value: double): string => format('%f', [new Double(value)]);

/** @java java.util.IntSummaryStatistics */
export class IntSummaryStatistics extends Statistics<IntSummaryStatistics> implements IntConsumer {
  constructor() {
    super(2 ** 31 - 1, -(2 ** 31));
  }

  getSum(): long {
    return this.sum;
  }

  getMin(): int {
    return this.min;
  }

  getMax(): int {
    return this.max;
  }
}

/** @java java.util.LongSummaryStatistics */
export class LongSummaryStatistics extends Statistics<LongSummaryStatistics> implements LongConsumer {
  constructor() {
    super(LONG_MAX, LONG_MIN);
  }

  getSum(): long {
    return this.sum;
  }

  getMin(): long {
    return this.min;
  }

  getMax(): long {
    return this.max;
  }
}

/** Its sum is compensated (Kahan), so ten times 0.1 is 1.0. @java java.util.DoubleSummaryStatistics */
export class DoubleSummaryStatistics extends Statistics<DoubleSummaryStatistics> implements DoubleConsumer {
  #excess = 0;
  #plainSum = 0;

  constructor() {
    super(Infinity, -Infinity);
  }

  protected override add(value: double, least: double, most: double): void {
    const corrected = value - this.#excess;
    const sum = this.sum + corrected;
    this.#excess = sum - this.sum - corrected;
    this.sum = sum;
    this.#plainSum += value;
    this.min = Math.min(this.min, least);
    this.max = Math.max(this.max, most);
  }

  protected override show(value: double): string {
    return fixed(value);
  }

  override accept(value: double): void {
    super.accept(value);
  }

  getSum(): double {
    return Number.isFinite(this.#plainSum) ? this.sum - this.#excess : this.#plainSum;
  }

  getMin(): double {
    return this.min;
  }

  getMax(): double {
    return this.max;
  }
}
