import { IllegalArgumentException } from '../lang/exceptions';
import { BigDecimal } from '../math/big-decimal';
import { RoundingMode } from '../math/rounding-mode';

/** The text before and after the digits, as written in the pattern. */
export type Affixes = readonly [prefix: string, suffix: string];

/** How a `DecimalFormat` lays a number out. */
export interface Layout {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly minWhole: number;
  readonly maxWhole: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  /** 0 when the notation is not scientific. */
  readonly exponentDigits: number;
  readonly groupSize: number;
  readonly grouped: boolean;
  readonly alwaysPoint: boolean;
  readonly multiplier: number;
  readonly rounding: RoundingMode;
}

const UNLIMITED = 2 ** 31 - 1;
const AFFIX = String.raw`((?:'[^']*'|[^'#0,.;])*)`;
// Java lets digit signs stand in the suffix, and counts them with the rest.
const SUBPATTERN = new RegExp(String.raw`${AFFIX}([#0,.]*)(?:E(0+))?((?:'[^']*'|[^';])*)(;|$)`, 'y');
const unquoted = (affix: string): string => affix.replace(/'[^']*'/g, '');

export function parseLayout(pattern: string): Layout {
  const malformed = (why = 'Malformed'): Error => new IllegalArgumentException(`${why} pattern "${pattern}"`);
  const subpattern = (from: number): { affixes: Affixes; digits: string; exponent: string; end: number } => {
    SUBPATTERN.lastIndex = from;
    const found = SUBPATTERN.exec(pattern);
    if (!found) throw malformed();
    const [whole, prefix, digits, exponent = '', suffix] = found;
    const affixes = [prefix, suffix.replace(/('[^']*')|[#0,.]/g, '$1')] as const;
    return { affixes, digits: digits + unquoted(suffix).replace(/[^#0,.]/g, ''), exponent, end: from + whole.length };
  };
  const { affixes: positive, digits, exponent, end } = subpattern(0);
  const written = end < pattern.length ? subpattern(end).affixes : positive;
  const negative = written.join('\0') === positive.join('\0') ? ([`-${positive[0]}`, positive[1]] as const) : written;

  const [groups, writtenFraction, extra] = digits.split('.');
  if (extra !== undefined) throw malformed('Multiple decimal separators in');
  let [whole, fraction] = [groups.replaceAll(',', ''), writtenFraction ?? ''];
  if (/0#+0/.test(whole + fraction)) throw malformed("Unexpected '0' in");
  if (!/^#*0*$/.test(whole) || !/^0*#*$/.test(fraction) || groups.endsWith(',')) throw malformed();
  // With no zero at all, the place next to the point counts as one.
  if (writtenFraction !== undefined && !digits.includes('0')) {
    if (whole) whole = `${whole.slice(1)}0`;
    else fraction = fraction.replace('#', '0');
  }
  const zeros = (text: string): number => text.replaceAll('#', '').length;
  const marks = unquoted(positive.join(''));
  return {
    positive,
    negative,
    minWhole: zeros(whole),
    maxWhole: exponent ? whole.length : UNLIMITED,
    minFraction: zeros(fraction),
    maxFraction: pattern === '' ? UNLIMITED : fraction.length,
    exponentDigits: exponent.length,
    groupSize: groups.includes(',') ? groups.length - groups.lastIndexOf(',') - 1 : pattern === '' ? 3 : 0,
    grouped: groups.includes(',') || pattern === '',
    alwaysPoint: writtenFraction !== undefined && (whole === '' || fraction === ''),
    multiplier: marks.includes('%') ? 100 : marks.includes('‰') ? 1000 : 1,
    rounding: RoundingMode.HALF_EVEN,
  };
}

export function layoutPattern(layout: Layout): string {
  const { positive, negative, minWhole, minFraction, maxFraction, exponentDigits, groupSize, grouped } = layout;
  const whole = '0'
    .repeat(minWhole)
    .padStart(exponentDigits ? layout.maxWhole : Math.max(groupSize, minWhole) + 1, '#');
  const fraction = '0'.repeat(minFraction).padEnd(Math.min(maxFraction, 340), '#');
  const point = fraction || layout.alwaysPoint ? '.' : '';
  const digits = `${grouped ? group(whole, groupSize, ',') : whole}${point}${fraction}${exponentDigits ? `E${'0'.repeat(exponentDigits)}` : ''}`;
  const isUsual = negative[0] === `-${positive[0]}` && negative[1] === positive[1];
  return positive.join(digits) + (isUsual ? '' : `;${negative.join(digits)}`);
}

function group(digits: string, size: number, separator: string): string {
  if (size === 0) return digits;
  let text = digits.slice(0, digits.length % size || size);
  for (let from = digits.length % size || size; from < digits.length; from += size)
    text += separator + digits.slice(from, from + size);
  return text;
}

/** Lays out a number without its sign. A double comes as the digits that it prints with, and as itself to break a tie. */
export function layOut(
  value: BigDecimal,
  double: number | undefined,
  layout: Layout,
  point: string,
  separator: string,
): string {
  const { minWhole, maxWhole, minFraction, maxFraction, exponentDigits } = layout;
  const rounded = (scale: number): BigDecimal => {
    if (value.scale() <= scale) return value;
    const isTie = double !== undefined && value.scale() === scale + 1 && value.abs().unscaled % 10n === 5n;
    return (isTie ? new BigDecimal(double) : value).setScale(scale, layout.rounding);
  };
  let size = rounded(exponentDigits ? value.scale() - value.precision() + maxWhole + maxFraction : maxFraction).abs();
  let exponent = 0;
  const isEngineering = maxWhole > 1 && maxWhole > minWhole;
  if (exponentDigits && size.signum() !== 0) {
    const wholeDigits = size.precision() - size.scale();
    exponent = isEngineering ? Math.floor((wholeDigits - 1) / maxWhole) * maxWhole : wholeDigits - minWhole;
    size = size.scaleByPowerOfTen(-exponent);
  }
  const [before, after = ''] = size.toPlainString().split('.');
  const padded = before.replace(/^0+/, '').padStart(exponentDigits && isEngineering ? 1 : minWhole, '0');
  // With an exponent, the minimum is one of significant digits.
  const places = exponentDigits ? minWhole + minFraction - padded.length : minFraction;
  const fraction = after.slice(0, after.search(/(?<!0)0*$/)).padEnd(places, '0');
  const whole = padded.slice(Math.max(0, padded.length - maxWhole)) || (fraction ? '' : '0');
  const text =
    (layout.grouped && !exponentDigits ? group(whole, layout.groupSize, separator) : whole) +
    (fraction || layout.alwaysPoint ? point : '') +
    fraction;
  return exponentDigits
    ? `${text}E${exponent < 0 ? '-' : ''}${String(Math.abs(exponent)).padStart(exponentDigits, '0')}`
    : text;
}
