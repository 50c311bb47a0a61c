import type { double, int, long } from '../../reflect/aliases';
import type { Comparable } from '../lang/interfaces';
import { doubleText } from '../lang/numbers';
import {
  ArithmeticException,
  IllegalArgumentException,
  NullPointerException,
  NumberFormatException,
} from '../lang/exceptions';
import { JavaNumber } from '../lang/boxes';
import { text } from '../lang/objects';
import { BigInteger, greatestCommonDivisor } from './big-integer';
import { MathContext } from './math-context';
import { magnitude, RoundingMode } from './rounding-mode';

/** `1e999999999` is eleven characters of input, and would take minutes to write out. */
const MOST_ZEROS = 100_000;

/** @java java.math.BigDecimal */
export class BigDecimal extends JavaNumber implements Comparable<BigDecimal> {
  static readonly ZERO: BigDecimal = new BigDecimal(0);
  static readonly ONE: BigDecimal = new BigDecimal(1);
  static readonly TEN: BigDecimal = new BigDecimal(10);
  static readonly ROUND_UP: int = 0;
  static readonly ROUND_DOWN: int = 1;
  static readonly ROUND_CEILING: int = 2;
  static readonly ROUND_FLOOR: int = 3;
  static readonly ROUND_HALF_UP: int = 4;
  static readonly ROUND_HALF_DOWN: int = 5;
  static readonly ROUND_HALF_EVEN: int = 6;
  static readonly ROUND_UNNECESSARY: int = 7;

  /** @internal */
  readonly unscaled: bigint;
  private readonly places: int;

  constructor(text: string, context?: MathContext);
  constructor(value: long, context?: MathContext);
  constructor(value: double, context?: MathContext);
  constructor(unscaled: BigInteger | bigint, scale?: int);
  constructor(value: string | number | bigint | BigInteger, second?: int | MathContext) {
    super();
    if (value === null) throw new NullPointerException();
    if (typeof value === 'string') [this.unscaled, this.places] = parse(value);
    else if (typeof value === 'number') [this.unscaled, this.places] = exactly(value);
    else
      [this.unscaled, this.places] = [
        typeof value === 'bigint' ? value : value.value,
        typeof second === 'number' ? second : 0,
      ];
    if (typeof second === 'object') ({ unscaled: this.unscaled, places: this.places } = this.round(second));
  }

  /** From TypeScript, a number with a fraction is taken as a `double`. */
  static valueOf(unscaled: long, scale: int = 0): BigDecimal {
    if (typeof unscaled === 'number' && !Number.isInteger(unscaled)) return BigDecimal.valueOfDouble(unscaled);
    return new BigDecimal(BigInt(unscaled), scale);
  }

  /** @java valueOf */
  static valueOfDouble(value: double): BigDecimal {
    return new BigDecimal(doubleText(value));
  }

  /** Any number of Java or JavaScript, as it prints. @internal */
  static from(value: unknown): BigDecimal {
    return value instanceof BigDecimal ? value : new BigDecimal(text(value));
  }

  scale(): int {
    return this.places;
  }

  precision(): int {
    return magnitude(this.unscaled).toString().length;
  }

  unscaledValue(): BigInteger {
    return new BigInteger(this.unscaled);
  }

  signum(): int {
    return Math.sign(Number(this.unscaled));
  }

  add(other: BigDecimal, context?: MathContext): BigDecimal {
    const scale = Math.max(this.places, other.places);
    const sum = this.unscaled * tenTo(scale - this.places) + other.unscaled * tenTo(scale - other.places);
    return new BigDecimal(sum, scale).round(context);
  }

  subtract(other: BigDecimal, context?: MathContext): BigDecimal {
    return this.add(other.negate(), context);
  }

  multiply(other: BigDecimal, context?: MathContext): BigDecimal {
    return new BigDecimal(this.unscaled * other.unscaled, this.places + other.places).round(context);
  }

  divide(divisor: BigDecimal, context?: MathContext): BigDecimal;
  divide(divisor: BigDecimal, mode: RoundingMode): BigDecimal;
  divide(divisor: BigDecimal, mode: int): BigDecimal;
  divide(divisor: BigDecimal, scale: int, mode: RoundingMode): BigDecimal;
  divide(divisor: BigDecimal, scale: int, mode: int): BigDecimal;
  divide(divisor: BigDecimal, second?: int | RoundingMode | MathContext, mode?: int | RoundingMode): BigDecimal {
    const isExact = second === undefined || second instanceof MathContext;
    if (divisor.unscaled === 0n) {
      throw new ArithmeticException(!isExact ? '/ by zero' : this.signum() ? 'Division by zero' : 'Division undefined');
    }
    if (isExact) return second?.getPrecision() ? this.divideToDigits(divisor, second) : this.divideExactly(divisor);
    const scale = mode === undefined ? this.places : (second as int);
    const shift = scale + divisor.places - this.places;
    const [top, bottom] = [this.unscaled * tenTo(Math.max(shift, 0)), divisor.unscaled * tenTo(Math.max(-shift, 0))];
    return new BigDecimal(modeOf(mode ?? second).divide(top, bottom), scale);
  }

  private divideExactly(divisor: BigDecimal): BigDecimal {
    const bottom = divisor.unscaled / greatestCommonDivisor(this.unscaled, divisor.unscaled);
    const enough = magnitude(bottom).toString(2).length;
    if (tenTo(enough) % bottom !== 0n) {
      throw new ArithmeticException('Non-terminating decimal expansion; no exact representable decimal result.');
    }
    const preferred = this.places - divisor.places;
    return this.divide(divisor, preferred + enough, RoundingMode.UNNECESSARY).stripDownTo(preferred);
  }

  private divideToDigits(divisor: BigDecimal, context: MathContext): BigDecimal {
    const preferred = this.places - divisor.places;
    const cut = this.divide(divisor, preferred + context.getPrecision() + divisor.precision() + 1, RoundingMode.DOWN);
    if (cut.multiply(divisor).compareTo(this) === 0) return cut.stripDownTo(preferred).round(context);
    // A last digit stands for what was cut off, so that rounding sees it.
    return new BigDecimal(cut.unscaled * 10n + BigInt(cut.signum()), cut.places + 1).round(context);
  }

  divideToIntegralValue(divisor: BigDecimal): BigDecimal {
    const preferred = this.places - divisor.places;
    const whole = this.divide(divisor, 0, RoundingMode.DOWN);
    return preferred > 0 ? whole.setScale(preferred) : whole.stripDownTo(preferred);
  }

  remainder(divisor: BigDecimal): BigDecimal {
    return this.subtract(this.divideToIntegralValue(divisor).multiply(divisor));
  }

  divideAndRemainder(divisor: BigDecimal): BigDecimal[] {
    return [this.divideToIntegralValue(divisor), this.remainder(divisor)];
  }

  pow(exponent: int, context?: MathContext): BigDecimal {
    if (exponent < 0 && context?.getPrecision()) return BigDecimal.ONE.divide(this.pow(-exponent), context);
    if (exponent < 0) throw new ArithmeticException('Invalid operation');
    return new BigDecimal(this.unscaled ** BigInt(exponent), this.places * exponent).round(context);
  }

  negate(): BigDecimal {
    return new BigDecimal(-this.unscaled, this.places);
  }

  abs(): BigDecimal {
    return this.unscaled < 0n ? this.negate() : this;
  }

  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  setScale(scale: int, mode?: RoundingMode): BigDecimal;
  setScale(scale: int, mode: int): BigDecimal;
  setScale(scale: int, mode: int | RoundingMode = RoundingMode.UNNECESSARY): BigDecimal {
    return this.divide(BigDecimal.ONE, scale, modeOf(mode));
  }

  round(context?: MathContext): BigDecimal {
    const spare = context?.getPrecision() ? this.precision() - context.getPrecision() : 0;
    return spare > 0 ? this.setScale(this.places - spare, context!.getRoundingMode()).round(context) : this;
  }

  scaleByPowerOfTen(power: int): BigDecimal {
    return new BigDecimal(this.unscaled, this.places - power);
  }

  movePointRight(digits: int): BigDecimal {
    return digits === 0 ? this : this.scaleByPowerOfTen(digits).setScale(Math.max(this.places - digits, 0));
  }

  movePointLeft(digits: int): BigDecimal {
    return this.movePointRight(-digits);
  }

  stripTrailingZeros(): BigDecimal {
    return this.unscaled === 0n ? BigDecimal.ZERO : this.stripDownTo(-Infinity);
  }

  private stripDownTo(lowest: number): BigDecimal {
    let { unscaled, places } = this;
    for (; places > lowest && unscaled % 10n === 0n; places--) unscaled /= 10n;
    return new BigDecimal(unscaled, places);
  }

  compareTo(other: BigDecimal): int {
    const sign = this.signum();
    if (sign !== other.signum() || sign === 0) return Math.sign(sign - other.signum());
    const longer = this.precision() - this.places - (other.precision() - other.places);
    return longer === 0 ? this.subtract(other).signum() : Math.sign(longer) * sign;
  }

  toBigInteger(): BigInteger {
    return this.setScale(0, RoundingMode.DOWN).unscaledValue();
  }

  override intValue(): int {
    return this.toBigInteger().intValue();
  }

  override longValue(): long {
    return this.toBigInteger().longValue();
  }

  override doubleValue(): double {
    return Number(`${this.unscaled}e${-this.places}`);
  }

  intValueExact(): int {
    return this.toBigIntegerExact().intValueExact();
  }

  longValueExact(): long {
    return this.toBigIntegerExact().longValueExact();
  }

  ulp(): BigDecimal {
    return new BigDecimal(1n, this.places);
  }

  toBigIntegerExact(): BigInteger {
    return this.setScale(0).unscaledValue();
  }

  sqrt(context: MathContext): BigDecimal {
    const scale = Math.ceil(Math.abs(this.places) / 2) + context.getPrecision() + 1;
    const root = new BigDecimal(
      this.setScale(scale * 2)
        .unscaledValue()
        .sqrt(),
      scale,
    );
    if (root.pow(2).compareTo(this) === 0) return root.stripDownTo(Math.trunc(this.places / 2)).round(context);
    if (context.getPrecision() === 0) throw new ArithmeticException('Computed square root not exact.');
    return new BigDecimal(root.unscaled * 10n + 1n, scale + 1).round(context).stripDownTo(Math.trunc(this.places / 2));
  }

  equals(other: unknown): boolean {
    return other instanceof BigDecimal && other.unscaled === this.unscaled && other.places === this.places;
  }

  hashCode(): int {
    return (Math.imul(31, this.unscaledValue().hashCode()) + this.places) | 0;
  }

  toPlainString(): string {
    if (this.places <= 0) return String(this.unscaled * tenTo(-this.places));
    const digits = String(magnitude(this.unscaled)).padStart(affordable(this.places) + 1, '0');
    return `${this.unscaled < 0n ? '-' : ''}${digits.slice(0, -this.places)}.${digits.slice(-this.places)}`;
  }

  override toString(): string {
    const digits = this.precision();
    const exponent = digits - 1 - this.places;
    if (this.places >= 0 && exponent >= -6) return this.toPlainString();
    return `${new BigDecimal(this.unscaled, digits - 1).toPlainString()}E${exponent < 0 ? '' : '+'}${exponent}`;
  }
}

function affordable(zeros: number): number {
  if (zeros > MOST_ZEROS) throw new ArithmeticException(`the result would need more than ${MOST_ZEROS} digits`);
  return zeros;
}

const tenTo = (power: number): bigint => (power === 0 ? 1n : 10n ** BigInt(affordable(power)));

function modeOf(mode: int | RoundingMode): RoundingMode {
  const found = typeof mode === 'number' ? RoundingMode.values()[mode] : mode;
  if (!found) throw new IllegalArgumentException('Invalid rounding mode');
  return found;
}

function parse(written: string): [unscaled: bigint, scale: int] {
  const [, sign, whole, fraction = '', exponent = '0'] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,9}))?$/i.exec(written) ?? [];
  if (!whole && !fraction)
    throw new NumberFormatException(written === '' ? null : `"${written}" is not a decimal number`);
  return [BigInt(sign + whole + fraction), fraction.length - Number(exponent)];
}

/** A double is a whole number over a power of two, and so has an exact decimal form. */
function exactly(value: number): [unscaled: bigint, scale: int] {
  if (!Number.isFinite(value)) throw new NumberFormatException('Infinite or NaN');
  let doublings = 0;
  for (; !Number.isInteger(value); value *= 2) doublings++;
  return [BigInt(value) * 5n ** BigInt(doublings), doublings];
}
