import type { double } from '../../reflect/aliases';

/** A number with twice the precision, as a sum of two. */
type Wide = readonly [high: double, low: double];

const SPLITTER = 2 ** 27 + 1;

function halves(value: double): Wide {
  const high = SPLITTER * value - (SPLITTER * value - value);
  return [high, value - high];
}

/** Dekker's product, which also finds what rounding took off. */
function times([a, aLow]: Wide, [b, bLow]: Wide): Wide {
  const [[a1, a2], [b1, b2], product] = [halves(a), halves(b), a * b];
  const rest = a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2 + (a * bLow + aLow * b);
  const high = product + rest;
  return [high, rest - (high - product)];
}

/** For a whole exponent Java gives the nearest double, which JavaScript often misses by one. */
export function power(base: double, exponent: double): double {
  const rough = base ** exponent;
  if ((exponent | 0) !== exponent || !(Math.abs(rough) > 1e-280 && Math.abs(rough) < 1e280)) return rough;
  let result: Wide = [1, 0];
  for (let square: Wide = [base, 0], left = Math.abs(exponent); left > 0; left >>>= 1) {
    if (left & 1) result = times(result, square);
    square = times(square, square);
  }
  if (exponent >= 0) return result[0];
  const inverse = 1 / result[0];
  const [high, low] = times(result, [inverse, 0]);
  return inverse + inverse * (1 - high - low);
}
