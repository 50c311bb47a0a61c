import { BYTE, INT, isString, LONG, SHORT, unboxed } from '../2-declare/types';
import { convert } from './conversions';
import type { Expression, Invocation } from './tree';

const MASKS = new Map([
  [BYTE, 0xff],
  [SHORT, 0xffff],
]);

/** `%x` and `%o` print a negative number at the width of its type, which its value here does not show. */
export function withWidths({ method, args, spreads }: Invocation, receiver?: Expression): readonly Expression[] {
  if (method.owner.isOwn || spreads || !/^(format|printf|formatted)$/.test(method.name)) return args;
  const start = method.name === 'formatted' ? 0 : args.findIndex(({ type }) => isString(type)) + 1;
  const pattern = (start === 0 ? receiver : args[start - 1])?.constant;
  if (typeof pattern !== 'string') return args;
  const widened = [...args];
  let next = start;
  for (const [, position, conversion] of pattern.matchAll(/%(?:(\d+)\$)?[-#+ 0,(\d.]*([a-zA-Z%])/g)) {
    if (conversion === '%' || conversion === 'n') continue;
    const index = position ? start + Number(position) - 1 : next++;
    const type = /[xXo]/.test(conversion) && index < args.length ? unboxed(args[index].type) : undefined;
    const mask = type && MASKS.get(type);
    const operand = args[index]?.kind === 'convert' ? args[index].operand : args[index];
    if (type === LONG)
      widened[index] = { kind: 'disguised', operand: args[index], type: args[index].type, always: true };
    else if (mask) {
      const right: Expression = { kind: 'literal', type: INT, constant: mask, spelling: `0x${mask.toString(16)}` };
      widened[index] = { kind: 'binary', operator: '&', left: convert(operand, INT), right, type: INT };
    }
  }
  return widened;
}
