import type { Variable } from '../2-declare/scope';
import { DOUBLE, INT, isString, LONG, NUMBER, unboxed } from '../2-declare/types';
import type { Expression, ExpressionKinds } from '../3-check/tree';
import { cannotBeNull } from './arithmetic';
import { write } from './expressions';
import type { Frame } from './frame';
import { typeText } from './types';

/** Whether working it out twice is the same as once. */
export function isSimple(node: Expression | undefined): boolean {
  if (node?.kind === 'field') return isSimple(node.target);
  return !node || node.kind === 'variable' || node.kind === 'this' || node.constant !== undefined;
}

/** `bounded` are loop counters, which their test keeps from overflowing. */
export function writeAssignment(
  node: ExpressionKinds['assign'],
  frame: Frame,
  isUsed = true,
  bounded: readonly Variable[] = [],
): string {
  const { target, value, style, type } = node;
  const { module, substitutes } = frame;
  const steps: string[] = [];
  const keep = (part: Expression | undefined, name: string): void => {
    if (style === 'plain' || isSimple(part) || !part) return;
    const temporary = frame.temporary(name, typeText(part.type, module));
    steps.push(`${temporary} = ${write(part, frame)}`);
    substitutes.set(part, temporary);
  };
  if (target.kind === 'field') keep(target.target, 'holder');
  if (target.kind === 'element') {
    keep(target.array, 'array');
    keep(target.index, 'index');
  }

  const isChecked = target.kind === 'element' && !target.inBounds;
  const place = isChecked ? '' : write(target, frame);
  const store = (code: string): string =>
    isChecked
      ? `${module.helper('setAt')}(${write(target.array, frame)}, ${write(target.index, frame)}, ${code})`
      : `${place} = ${code}`;

  const counted = target.kind === 'variable' ? target.variable : target.kind === 'field' ? target.field : undefined;
  const cannotOverflow =
    (unboxed(type) === INT || unboxed(type) === LONG) &&
    (module.counters.has(counted!) || bounded.includes(counted as Variable));
  if (style.endsWith('fix') && !isChecked && (cannotOverflow || type === DOUBLE || type === NUMBER)) {
    const sign = node.sign!.repeat(2);
    steps.push(style === 'prefix' ? sign + place : place + sign);
  } else if (style === 'postfix' && isUsed) {
    const before = frame.temporary('before', typeText(type, module));
    steps.push(`${before} = ${write(target, frame)}`);
    substitutes.set(target, before);
    steps.push(store(write(value, frame)), before);
  } else if (
    style === 'compound' &&
    !isChecked &&
    value.kind === 'concat' &&
    isString(type) &&
    value.parts.length > 1
  ) {
    const rest = value.parts.slice(1);
    const isText = rest.length === 1 && isString(rest[0].type) && cannotBeNull(rest[0]);
    steps.push(
      `${place} += ${write(isText ? rest[0] : { ...value, parts: rest, breaks: value.breaks.map((index) => index - 1).filter(Boolean) }, frame)}`,
    );
  } else {
    const code = write(value, frame);
    const operator =
      style !== 'plain' && !isChecked && value.kind === 'binary' && value.left === target ? value.operator : undefined;
    const start = `(${place} ${operator} `;
    steps.push(
      operator &&
        code.startsWith(start) &&
        !/^[&|^]$/.test(type.form === 'primitive' && type.name === 'boolean' ? operator : '')
        ? `${place} ${operator}= ${code.slice(start.length, -1)}`
        : store(code),
    );
  }
  substitutes.delete(target);
  if (target.kind === 'field' && target.target) substitutes.delete(target.target);
  if (target.kind === 'element') for (const part of [target.array, target.index]) substitutes.delete(part);
  return isUsed ? `(${steps.join(', ')})` : steps.join(', ');
}
