import type { double, long } from '../../../reflect/aliases';
import { longSum } from '../../lang/numbers';
import { OptionalDouble } from '../optional';
import { BaseStream } from './base-stream';

export function* counting(from: long, to: long, closed: boolean): Generator<long> {
  for (let value = from; value < to; value = longSum(value, 1)) yield value;
  if (closed && from <= to) yield to;
}

/** `O` is the optional of its numbers. */
export abstract class NumberStream<
  T extends number,
  S,
  P extends { test(value: T): boolean },
  C extends { accept(value: T): void },
  O,
> extends BaseStream<T, S, P, C> {
  /** @internal */
  abstract optional(value: number | undefined): O;
  /** @internal */
  abstract summaryStatistics(): { getCount(): long; getAverage(): double };

  findFirst(): O {
    return this.optional(this.firstElement());
  }

  findAny(): O {
    return this.findFirst();
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return new OptionalDouble(statistics.getCount() === 0 ? null : statistics.getAverage());
  }
}
