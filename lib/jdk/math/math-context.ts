import type { int } from '../../reflect/aliases';
import { IllegalArgumentException } from '../lang/exceptions';
import { RoundingMode } from './rounding-mode';

/** @java java.math.MathContext */
export class MathContext {
  static readonly UNLIMITED: MathContext = new MathContext(0);
  static readonly DECIMAL32: MathContext = new MathContext(7, RoundingMode.HALF_EVEN);
  static readonly DECIMAL64: MathContext = new MathContext(16, RoundingMode.HALF_EVEN);
  static readonly DECIMAL128: MathContext = new MathContext(34, RoundingMode.HALF_EVEN);

  constructor(
    private readonly precision: int,
    private readonly roundingMode: RoundingMode = RoundingMode.HALF_UP,
  ) {
    if (precision < 0) throw new IllegalArgumentException('Digits < 0');
  }

  getPrecision(): int {
    return this.precision;
  }

  getRoundingMode(): RoundingMode {
    return this.roundingMode;
  }

  toString(): string {
    return `precision=${this.precision} roundingMode=${this.roundingMode.name()}`;
  }
}
