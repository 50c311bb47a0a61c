import { floatText } from '../../../jdk/lang/numbers';
import { isBoxedAsObject } from '../2-declare/declared-class';
import {
  BOOLEAN,
  BYTE,
  CHAR,
  describe,
  FLOAT,
  INT,
  isFloating,
  isObject,
  type JavaType,
  LONG,
  NUMBER,
  SHORT,
  unboxed,
} from '../2-declare/types';
import type { Expression, ExpressionKinds } from '../3-check/tree';
import { wrappersIn } from '../3-check/wrappers';
import { write } from './expressions';
import type { Frame } from './frame';
import type { Module } from './module';
import { combine, INTS, type Range, rangeOf, SAFE, within } from './ranges';

const LONG_HELPERS: Readonly<Record<string, string>> = {
  '+': 'longAdd',
  '-': 'longSubtract',
  '*': 'longMultiply',
  '/': 'longDivide',
  '%': 'longRemainder',
  '&': 'longAnd',
  '|': 'longOr',
  '^': 'longXor',
  '<<': 'longShiftLeft',
  '>>': 'longShiftRight',
  '>>>': 'longShiftRightUnsigned',
};

export function numberText(value: number | bigint, type: JavaType, spelling: string | undefined, frame: Frame): string {
  if (typeof value === 'bigint' && !Number.isSafeInteger(Number(value)))
    return `${frame.module.helper('toLong')}(${spelling ?? value}n)`;
  if (type === FLOAT && Number(floatText(value as number)) !== value)
    return `Math.fround(${Number(floatText(value as number))})`;
  const text = spelling ?? (Object.is(value, -0) ? '-0' : String(value));
  return text.startsWith('-') ? `(${text})` : text;
}

export function writeBinary(node: ExpressionKinds['binary'], frame: Frame): string {
  const { operator, left, right, type } = node;
  if (type === BOOLEAN) return writeTest(node, frame);
  if (type === INT) return wrapped(unwrapped(node, frame));
  const [a, b] = [write(left, frame), write(right, frame)];
  if (type !== LONG) return type === FLOAT ? `Math.fround(${a} ${operator} ${b})` : `(${a} ${operator} ${b})`;
  const [first, second] = [left, right].map((side) => rangeOf(side, frame.module.ranges));
  const range = combine(operator, first, second);
  // A product or a quotient of a negative number may be -0.
  const isExact =
    range &&
    [range, first, second].every((each) => within(each, SAFE)) &&
    (/[+-]/.test(operator) || (first[0] >= 0 && second[0] >= 0));
  if (!isExact || operator === '&') return `${frame.module.helper(LONG_HELPERS[operator])}(${a}, ${b})`;
  return operator === '/' ? `Math.trunc(${a} / ${b})` : `(${a} ${operator} ${b})`;
}

/** An `int` sum needs wrapping only once, at the end. `range` is absent when it needs it whatever its size. */
interface Unwrapped {
  readonly code: string;
  readonly range?: Range;
}

const wrapped = ({ code, range }: Unwrapped): string => (range && within(range, INTS) ? code : `(${code} | 0)`);

function unwrapped(node: Expression, frame: Frame): Unwrapped {
  const { module } = frame;
  if (node.kind !== 'binary' || node.type !== INT)
    return { code: write(node, frame), range: rangeOf(node, module.ranges) };
  const { operator, left, right } = node;
  const [first, second] = [left, right].map((side) => rangeOf(side, module.ranges));
  if (operator === '+' || operator === '-') {
    const [a, b] = [left, right].map((side) => {
      const inner = unwrapped(side, frame);
      const canWait = inner.range && within(inner.range, [-(2 ** 48), 2 ** 48]);
      return canWait ? (inner as Required<Unwrapped>) : { code: wrapped(inner), range: INTS };
    });
    return { code: `(${a.code} ${operator} ${b.code})`, range: combine(operator, a.range, b.range) };
  }
  if (
    operator === '*' &&
    left.kind === 'binary' &&
    /[+-]/.test(left.operator) &&
    within(second, [-(2 ** 16), 2 ** 16])
  ) {
    const sum = unwrapped(left, frame);
    const product = combine('*', sum.range!, second)!;
    const isExact = within(product, INTS) && product[0] >= 0 && sum.range![0] >= 0;
    return {
      code: `(${within(product, SAFE) ? sum.code : wrapped(sum)} * ${write(right, frame)})`,
      range: isExact || node.constant ? product : undefined,
    };
  }
  const [a, b] = [write(left, frame), write(right, frame)];
  const code = `(${a} ${operator} ${b})`;
  const range = combine(operator, first, second);
  if (operator === '*') {
    if (!within(range!, SAFE)) return { code: `Math.imul(${a}, ${b})`, range: INTS };
    // Wrapping also turns -0 into 0.
    return {
      code,
      range: within(range!, INTS) && (first[0] < 0 || second[0] < 0) && node.constant === undefined ? undefined : range,
    };
  }
  if (operator === '/' || operator === '%') {
    if (second[0] <= 0 && second[1] >= 0)
      return { code: `${module.helper(operator === '/' ? 'divide' : 'remainder')}(${a}, ${b})`, range: INTS };
    return { code, range: operator === '%' && first[0] >= 0 ? range : undefined };
  }
  return { code, range: operator === '>>>' && !(Number(right.constant) & 31) ? undefined : (range ?? INTS) };
}

const isDefinite = (type: JavaType): boolean => type.form !== 'open' && !isObject(type);

function writeTest({ operator, left, right }: ExpressionKinds['binary'], frame: Frame): string {
  const isNull = left.type.form === 'null' || right.type.form === 'null';
  const chars = [left, right].map((side) =>
    side.kind === 'convert' && side.operand.type === CHAR ? side.operand : undefined,
  );
  // A comparison cannot tell -0 from 0.
  const side = (node: Expression): string =>
    node.kind === 'binary' && node.operator === '%' && node.type === INT
      ? unwrapped(node, frame).code
      : write(node, frame);
  const [a, b] = (chars.every(Boolean) ? (chars as Expression[]) : [left, right]).map(side);
  if (operator === '&' || operator === '|') {
    const isPure = right.kind === 'variable' || right.kind === 'literal';
    return isPure
      ? `(${a} ${operator}${operator} ${b})`
      : `[${a}, ${b}].${operator === '&' ? 'every' : 'some'}(Boolean)`;
  }
  if (!/^(==|!=|\^)$/.test(operator) || isNull) return `(${a} ${operator} ${b})`;
  const areBoxes = [left, right].every(({ type }) => type.form !== 'primitive' && isBoxedAsObject(unboxed(type)));
  if (areBoxes) return `(${operator === '==' ? '' : '!'}${frame.module.helper('equals')}(${a}, ${b}))`;
  const areUnrelated =
    [left, right].every(({ type }) => type.form === 'class' && type.args.some(isDefinite)) &&
    describe(left.type) !== describe(right.type);
  return `(${areUnrelated ? `(${a} as unknown)` : a} ${operator === '==' ? '===' : '!=='} ${b})`;
}

/** Whether an operator stands directly within the code's own parentheses. */
function isOutermost(code: string, operator: string): boolean {
  const before = code.slice(0, Math.max(0, code.indexOf(operator)));
  return !/['`]/.test(before.replace(/'[^'()]*'/g, '')) && before.split('(').length === before.split(')').length + 1;
}

export function writeUnary({ operator, operand, type, constant }: ExpressionKinds['unary'], frame: Frame): string {
  const code = write(operand, frame);
  if (type === LONG)
    return operator === '-'
      ? `${frame.module.helper('longSubtract')}(0, ${code})`
      : `${frame.module.helper('longXor')}(${code}, -1)`;
  const isEquality =
    operand.kind === 'binary'
      ? operand.operator === '=='
      : operand.kind === 'call' && operand.method.name === 'equals' && !operand.method.syntax;
  if (
    operator === '!' &&
    isEquality &&
    /^\(.*\)$/s.test(code) &&
    code.split(/ [=!]==? /).length === 2 &&
    isOutermost(code, ' === ')
  )
    return code.replace(' === ', ' !== ');
  const isPlain =
    type !== INT ||
    operator === '~' ||
    (constant !== undefined && constant === -Number(operand.constant) && constant !== 0);
  return isPlain ? `(${operator}${code})` : `(-${code} | 0)`;
}

export function writeConversion({ operand, type }: ExpressionKinds['convert'], frame: Frame): string {
  const { module } = frame;
  const from = operand.type;
  const code = write(operand, frame);
  if (type.form !== 'primitive')
    return isBoxedAsObject(from) ? `${module.helper(from === FLOAT ? 'Float' : 'Double')}.valueOf(${code})` : code;
  if (from.form !== 'primitive') {
    if (isBoxedAsObject(type)) return `${code}.valueOf()`;
    return cannotBeNull(operand) ? code : `${module.helper('notNull')}(${code})`;
  }
  const range = rangeOf(operand, module.ranges);
  const number = from === CHAR ? `${code}.charCodeAt(0)` : code;
  if (isFloating(type)) {
    const double = from === LONG && !within(range, SAFE) ? `Number(${number})` : number;
    return type === FLOAT && (isFloating(from) || !within(range, [-(2 ** 24), 2 ** 24]))
      ? `Math.fround(${double})`
      : double;
  }
  if (type === LONG) return isFloating(from) ? `${module.helper('toLong')}(${code})` : number;
  const narrowing = from === LONG ? 'lowInt' : 'toInt';
  const int =
    within(range, INTS) && !isFloating(from)
      ? number
      : `${module.helper(from === NUMBER ? 'toInt' : narrowing)}(${code})`;
  if (type === CHAR) return `String.fromCharCode(${int})`;
  const bits = type === BYTE ? 24 : type === SHORT ? 16 : 0;
  return bits === 0 || (within(range, [-(2 ** (31 - bits)), 2 ** (31 - bits) - 1]) && !isFloating(from))
    ? int
    : `((${int} << ${bits}) >> ${bits})`;
}

export const keepsWrapper = (primitive: string, module: Module): boolean =>
  module.decided('reified', primitive) || module.decided('reified', wrappersIn(module.unit));

export function writeDisguised({ operand, always }: ExpressionKinds['disguised'], frame: Frame): string {
  const { module } = frame;
  const { name } = unboxed(operand.type)!;
  const code = write(operand, frame);
  if (!always && !keepsWrapper(name, module)) return code;
  return `${module.helper('wrapped')}(${code}, '${name}')`;
}

/** A value that has to throw if it is null. */
export function required(value: Expression, frame: Frame): string {
  return cannotBeNull(value) ? write(value, frame) : `${frame.module.helper('notNull')}(${write(value, frame)})`;
}

export function cannotBeNull(node: Expression): boolean {
  if (node.kind === 'disguised') return cannotBeNull(node.operand);
  if (node.kind === 'variable' && node.variable.isMade) return !node.variable.isReassigned;
  if (node.kind === 'field' && node.field.isStatic && node.field.owner.is('java.lang.Enum'))
    return node.type.form === 'class' && node.type.symbol === node.field.owner && node.field.isFinal;
  if (node.kind === 'call')
    return (
      !node.method.owner.isOwn && (node.method.name === 'valueOf' || node.method.owner.name === 'java.lang.String')
    );
  return node.constant !== undefined || /^(this|new|concat|convert|array|newArray|class|lambda)$/.test(node.kind);
}
