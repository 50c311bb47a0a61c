// A Long, a Short and a Byte are plain numbers, and a Character is a string. Where a program could tell, one that goes
// on as an Object keeps its class. Other programs pay nothing, in speed or in how they read.
import type { Syntax } from '../1-parse/syntax';
import type { Unit } from '../2-declare/unit';
import { BYTE, CHAR, INT, type JavaType, LONG, SHORT, unboxed } from '../2-declare/types';
import type { Context } from './context';
import type { Expression } from './tree';

export const isForgettable = (type: JavaType): boolean => [LONG, SHORT, BYTE, CHAR].includes(unboxed(type)!);

/** A value, already converted, as it is stored under `type`. */
export function disguise(value: Expression, type: JavaType): Expression {
  const isHidden = type.form === 'class' && !unboxed(type) && isForgettable(value.type);
  return isHidden ? { kind: 'disguised', operand: value, type: value.type } : value;
}

/** The program tests for that class, so no file may forget it, nor what would pass for it. */
export function noteTestFor(type: JavaType, { facts }: Context): void {
  if (isForgettable(type) && type.form === 'class') facts.reified.push(unboxed(type)!.name);
  else if (unboxed(type) === INT && type.form === 'class') facts.reified.push(LONG.name);
}

/** Whether a class literal may be held against a value. `Long.class` often is by the library, though not in a query. */
export function isTelling(type: JavaType, { source: { text }, start, end }: Syntax): boolean {
  if (unboxed(type) === LONG && !/\.query\w*\(/.test(text)) return true;
  const [before, after] = [text.slice(Math.max(0, start - 12), start), text.slice(end, end + 12)];
  return unboxed(type) !== INT && (/([=!]=|equals\()\s*$/.test(before) || /^\s*(\.(is|equals|cast)|[=!]=)/.test(after));
}

export const wrappersIn = ({ module }: Unit): string => `wrappers in ${module}`;

/** The file asks for the class of an array, or casts one and expects that to fail. */
export function noteArrayQuestion({ form }: JavaType, { facts, scope }: Context): void {
  if (form === 'array') facts.reified.push(`arrays in ${scope.unit.module}`);
}

/** The file asks what a value is that could be any wrapper. */
export function noteQuestion({ type }: Expression, { facts, scope }: Context): void {
  if (type.form !== 'class' || /^java\.lang\.(Object|Number|Comparable)$/.test(type.symbol.name))
    facts.reified.push(wrappersIn(scope.unit));
}

/**
 * The library gives a small `Long` as a bare number, so a cast or a test takes any whole number for one, except in a file
 * that is out to tell them apart.
 */
export const expectsFailedCasts = ({ syntax }: Unit): boolean => syntax.source.text.includes('ClassCastException');
export const testsForInteger = ({ syntax }: Unit): boolean =>
  /instanceof\s+(Integer|Number)\b/.test(syntax.source.text);
