import type { Variable } from '../2-declare/scope';
import type { Member } from '../2-declare/symbols';
import { BYTE, CHAR, describe, INT, isFloating, type JavaType, LONG, SHORT } from '../2-declare/types';
import { type CheckedClass, eachNode, type Expression } from '../3-check/tree';

/** The least and the greatest value of a whole number. Where it cannot overflow, plain operators are exact. */
export type Range = readonly [number, number];

export const INTS: Range = [-(2 ** 31), 2 ** 31 - 1];
export const SAFE: Range = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
const SIZES: Range = [0, 2 ** 30];
const OF_TYPE = new Map<JavaType, Range>([
  [BYTE, [-128, 127]],
  [SHORT, [-32768, 32767]],
  [CHAR, [0, 65535]],
  [INT, INTS],
  [LONG, [-(2 ** 63), 2 ** 63]],
]);
const OF_LIBRARY_METHOD = new Map<string, Range>([
  ['int size', SIZES],
  ['int length', SIZES],
  ['long length', [0, 2 ** 50]],
  ['int ordinal', SIZES],
  ['int indexOf', [-1, SIZES[1]]],
  ['int lastIndexOf', [-1, SIZES[1]]],
  ['long currentTimeMillis', [0, 2 ** 46]],
]);

export const within = ([low, high]: Range, [least, greatest]: Range): boolean => low >= least && high <= greatest;

/** The range of an operation's result before it wraps. */
export function combine(operator: string, [a, b]: Range, [c, d]: Range): Range | undefined {
  const span = (...values: number[]): Range => [Math.min(...values), Math.max(...values)];
  if (operator === '+') return [a + c, b + d];
  if (operator === '-') return [a - d, b - c];
  if (operator === '*') return span(a * c, a * d, b * c, b * d);
  if (operator === '/' && c > 0) return span(0, Math.trunc(a / c), Math.trunc(b / c));
  if (operator === '%' && c > 0) return [a < 0 ? 1 - d : 0, d - 1];
  if (operator === '&' && (a >= 0 || c >= 0)) return [0, Math.min(a >= 0 ? b : Infinity, c >= 0 ? d : Infinity)];
  return undefined;
}

export function rangeOf(value: Expression, known: ReadonlyMap<Variable, Range>): Range {
  const whole = OF_TYPE.get(value.type) ?? [-Infinity, Infinity];
  const found = narrowRange(value, known);
  return found && within(found, whole) ? found : whole;
}

function narrowRange(value: Expression, known: ReadonlyMap<Variable, Range>): Range | undefined {
  if (value.constant !== undefined) return [Number(value.constant), Number(value.constant)];
  switch (value.kind) {
    case 'variable':
      return known.get(value.variable);
    case 'length':
      return SIZES;
    case 'call':
      return value.method.owner.isOwn
        ? undefined
        : OF_LIBRARY_METHOD.get(`${describe(value.type)} ${value.method.name}`);
    case 'convert':
      return isFloating(value.operand.type) ? undefined : rangeOf(value.operand, known);
    case 'binary':
      return combine(value.operator, rangeOf(value.left, known), rangeOf(value.right, known));
    default:
      return undefined;
  }
}

/** Those that start near zero and are changed only by `++` and `--`. Two thousand million steps are not reckoned with. */
export function countersIn(classes: readonly CheckedClass[]): Set<Variable | Member> {
  const counters = new Set<Variable | Member>();
  const assigned: (Variable | Member)[] = [];
  const isSmall = (value: Expression | undefined, { form }: JavaType): boolean =>
    value
      ? Math.abs(Number(value.constant ?? (value.kind === 'convert' ? value.operand.constant : NaN))) < 2 ** 24
      : form === 'primitive';
  eachNode(classes, (node) => {
    if (node.kind === 'declare' && isSmall(node.value, node.variable.type)) counters.add(node.variable);
    if (node.kind === 'fieldMember' && node.field.visibility === 'private' && isSmall(node.value, node.field.type))
      counters.add(node.field);
    if (
      node.kind !== 'assign' ||
      node.style.endsWith('fix') ||
      (node.style === 'plain' && isSmall(node.value, node.type))
    )
      return;
    if (node.target.kind === 'variable') assigned.push(node.target.variable);
    else if (node.target.kind === 'field') assigned.push(node.target.field);
  });
  for (const each of assigned) counters.delete(each);
  return counters;
}
