import type { long } from '../../../reflect/aliases';
import type { Awaitable } from '../../../reflect/awaitable';
import { Enum } from '../../lang/enum';
import { LONG_MAX, LONG_MIN, longOf } from '../../lang/numbers';
import { Thread } from '../../lang/thread';

/** A time-out in milliseconds, or `undefined` for none. */
export const millisOf = (amount: long | undefined, unit: TimeUnit | undefined): number | undefined =>
  unit && Math.max(0, Number(unit.toNanos(amount!)) / 1e6);

/** @java java.util.concurrent.TimeUnit */
export class TimeUnit extends Enum<TimeUnit> {
  static readonly NANOSECONDS: TimeUnit = new TimeUnit(1);
  static readonly MICROSECONDS: TimeUnit = new TimeUnit(1e3);
  static readonly MILLISECONDS: TimeUnit = new TimeUnit(1e6);
  static readonly SECONDS: TimeUnit = new TimeUnit(1e9);
  static readonly MINUTES: TimeUnit = new TimeUnit(60e9);
  static readonly HOURS: TimeUnit = new TimeUnit(3600e9);
  static readonly DAYS: TimeUnit = new TimeUnit(86400e9);

  readonly #nanos: bigint;

  private constructor(nanos: number) {
    super();
    this.#nanos = BigInt(nanos);
  }

  convert(amount: long, unit: TimeUnit): long {
    const converted = (BigInt(amount) * unit.#nanos) / this.#nanos;
    return converted > LONG_MAX ? LONG_MAX : converted < LONG_MIN ? LONG_MIN : longOf(converted);
  }

  toNanos(amount: long): long {
    return TimeUnit.NANOSECONDS.convert(amount, this);
  }

  toMicros(amount: long): long {
    return TimeUnit.MICROSECONDS.convert(amount, this);
  }

  toMillis(amount: long): long {
    return TimeUnit.MILLISECONDS.convert(amount, this);
  }

  toSeconds(amount: long): long {
    return TimeUnit.SECONDS.convert(amount, this);
  }

  toMinutes(amount: long): long {
    return TimeUnit.MINUTES.convert(amount, this);
  }

  toHours(amount: long): long {
    return TimeUnit.HOURS.convert(amount, this);
  }

  toDays(amount: long): long {
    return TimeUnit.DAYS.convert(amount, this);
  }

  sleep(amount: long): Awaitable<void> {
    return Thread.sleep(millisOf(amount, this)!);
  }
}
