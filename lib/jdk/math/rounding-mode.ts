import { Enum } from '../lang/enum';
import { ArithmeticException } from '../lang/exceptions';

/** Whether to round away from zero. `half` is the sign of what is dropped minus one half. */
type Rule = (negative: boolean, half: number, odd: boolean) => boolean;

/** @java java.math.RoundingMode */
export class RoundingMode extends Enum<RoundingMode> {
  static readonly UP: RoundingMode = new RoundingMode(() => true);
  static readonly DOWN: RoundingMode = new RoundingMode(() => false);
  static readonly CEILING: RoundingMode = new RoundingMode((negative) => !negative);
  static readonly FLOOR: RoundingMode = new RoundingMode((negative) => negative);
  static readonly HALF_UP: RoundingMode = new RoundingMode((_, half) => half >= 0);
  static readonly HALF_DOWN: RoundingMode = new RoundingMode((_, half) => half > 0);
  static readonly HALF_EVEN: RoundingMode = new RoundingMode((_, half, odd) => half > 0 || (half === 0 && odd));
  static readonly UNNECESSARY: RoundingMode = new RoundingMode(() => {
    throw new ArithmeticException('Rounding necessary');
  });

  readonly #awayFromZero: Rule;

  private constructor(awayFromZero: Rule) {
    super();
    this.#awayFromZero = awayFromZero;
  }

  /** @internal */
  divide(dividend: bigint, divisor: bigint): bigint {
    const [quotient, remainder] = [dividend / divisor, dividend % divisor];
    if (remainder === 0n) return quotient;
    const negative = dividend < 0n !== divisor < 0n;
    const half = Number(magnitude(remainder) * 2n - magnitude(divisor));
    return this.#awayFromZero(negative, half, quotient % 2n !== 0n) ? quotient + (negative ? -1n : 1n) : quotient;
  }
}

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
