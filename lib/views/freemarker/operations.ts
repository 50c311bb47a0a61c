// What FreeMarker's operators do with values.
import { misfit } from '../../expression/conversions';
import { beanReader, itemOf, type Reader, shapeOf } from '../../expression/members';
import { arithmetic, isNumber, type Operator, Rank, toBigInt, long, widerRank } from '../../expression/numbers';
import { wrongOperand } from '../../expression/problems';
import { text } from '../../jdk/lang/objects';
import { RoundingMode } from '../../jdk/math/rounding-mode';
import { escapeMarkup } from '../escapes';
import type { Environment } from './environment';
import { Macro } from './macro';
import {
  asInt,
  asNumber,
  asSequence,
  isHash,
  isSequence,
  isString,
  listedEntries,
  Markup,
  NOTHING,
  Range,
  same,
  valueIn,
} from './values';

export function calculate(symbol: Operator): (a: unknown, b: unknown) => unknown {
  const apply = arithmetic(symbol, (a, b) => a.divide(b, Math.max(12, a.scale(), b.scale()), RoundingMode.HALF_UP));
  if (symbol === '%') return (a, b) => apply(long(toBigInt(asNumber(a))), long(toBigInt(asNumber(b))));
  return (a, b) => {
    const rank = widerRank(asNumber(a), asNumber(b));
    return apply(a, b, symbol === '/' || rank > Rank.big ? Rank.decimal : rank);
  };
}

const addNumbers = calculate('+');

export function add(a: unknown, b: unknown, { settings }: Environment): unknown {
  if (isNumber(a) && isNumber(b)) return addNumbers(a, b);
  if (a !== NOTHING || b !== NOTHING) {
    if (isSequence(a) && isSequence(b)) return [...asSequence(a), ...asSequence(b)];
    if (isHash(a) && isHash(b)) return new Map([...listedEntries(a, settings), ...listedEntries(b, settings)]);
  }
  if (!(a instanceof Markup || b instanceof Markup)) return settings.text(a) + settings.text(b);
  const markup = (value: unknown): string =>
    value instanceof Markup ? value.markup : escapeMarkup(settings.text(value));
  return new Markup(markup(a) + markup(b));
}

export const equal = (a: unknown, b: unknown, { settings }: Environment): boolean =>
  settings.classic && !(isNumber(a) && isNumber(b)) ? settings.text(a) === settings.text(b) : same(a, b);

function slice(whole: string | readonly unknown[], { start, size, step, adaptive }: Range): unknown {
  const count = adaptive ? Math.min(size, step > 0 ? whole.length - start : start + 1) : size;
  const last = start + (count - 1) * step;
  if (count < 0 || (count > 0 && (Math.min(start, last) < 0 || Math.max(start, last) >= whole.length))) {
    throw wrongOperand(`the range ${start}..${last} does not fit a length of ${whole.length}`, {
      help: 'use start..*length, which stops at the end',
    });
  }
  if (step > 0 || typeof whole === 'string') return whole.slice(start, start + (step > 0 ? count : 0));
  return whole.slice(last, start + 1).reverse();
}

export function propertyOf(sample: {}, name: string): Reader {
  if (isHash(sample)) return (target) => valueIn(target, name);
  if (typeof sample !== 'object' || !isString(sample)) {
    throw misfit(sample, `something with a "${name}"`, `a built-in is written with ?, as in ?${name}`);
  }
  const read = beanReader(sample, name, false);
  return (target) => read?.(target) ?? null;
}

export function item(target: unknown, key: unknown, { settings }: Environment): unknown {
  if (target === null || key === null) return null;
  if (!isNumber(key) && !(key instanceof Range)) return propertyOf(target as {}, text(key))(target as {});
  if (!isSequence(target)) {
    if (isHash(target))
      throw misfit(key, 'a key that a template can look up', 'use string keys, or list the map "as key, value"');
    const whole = settings.text(target);
    return slice(whole, key instanceof Range ? key : new Range(asInt(key), 1, 1, false));
  }
  if (key instanceof Range) return slice(asSequence(target), key);
  return itemOf(shapeOf(target as {}) === 'list' ? (target as {}) : asSequence(target), asInt(key)) ?? null;
}

export function callFunction(callee: unknown, args: unknown[], environment: Environment): unknown {
  if (!(callee instanceof Macro && callee.isFunction))
    throw misfit(callee, 'a function', 'define it with <#function>; a macro is called as <@name/>');
  let result: unknown;
  environment.capture(() => (result = callee.call(environment, args)));
  return result;
}
