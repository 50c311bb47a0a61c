import { misfit } from '../../../expression/conversions';
import { isNumber, toDouble } from '../../../expression/numbers';
import { wrongOperand } from '../../../expression/problems';
import { listOf } from '../../../expression/syntax';
import { LinkedHashSet } from '../../../jdk/util/hash-set';
import { elementsOf } from '../../../jdk/util/interop';

/** Expressions pass whatever they have, so each function checks its own arguments. */
export type Functions = Record<string, (target: never, ...args: never[]) => unknown>;

export function elements(value: unknown): unknown[] {
  const found = elementsOf(value);
  if (!found) throw misfit(value, 'a collection or an array');
  return [...found];
}

export function whole(value: unknown): number {
  const number = typeof value === 'string' ? Number(value) : isNumber(value) ? toDouble(value) : NaN;
  if (Number.isNaN(number)) throw misfit(value, 'a number');
  return Math.trunc(number);
}

export const CONTAINERS = {
  array: (items: unknown[]) => items,
  list: listOf,
  set: (items: unknown[]) => new LinkedHashSet(listOf(items)),
};

/** Adds `arrayX`, `listX` and `setX` for each function `x`; they apply it to every element. */
export function withVariants(functions: Functions): Functions {
  const all = { ...functions };
  for (const [name, apply] of Object.entries(functions)) {
    for (const [kind, make] of Object.entries(CONTAINERS)) {
      all[kind + name[0].toUpperCase() + name.slice(1)] = (items, ...args) =>
        items === null ? null : make(elements(items).map((item) => apply(item as never, ...args)));
    }
  }
  return all;
}

/** The same functions, but each gives null for null and sees any other target as `convert` makes it. */
export function nullSafe<T>(
  convert: (target: unknown) => T,
  functions: Record<string, (target: T, ...args: never[]) => unknown>,
): Functions {
  const guarded = Object.entries(functions).map(([name, apply]) => [
    name,
    (target: unknown, ...args: never[]) => {
      if (target === undefined) throw wrongOperand(`${name} got no arguments`, { help: 'pass the value to work on' });
      return target === null ? null : apply(convert(target), ...args);
    },
  ]);
  return Object.fromEntries(guarded) as Functions;
}
