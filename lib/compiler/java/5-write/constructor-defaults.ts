import type { SourceClass } from '../2-declare/source-class';
import type { FieldSymbol } from '../2-declare/symbols';
import { erasure } from '../2-declare/types';
import type { CheckedMethod, Statement } from '../3-check/tree';
import { type Construction, factoryName } from './constructors';
import { write } from './expressions';
import type { Frame } from './frame';
import { zeroOf } from './types';

/** Constructors that differ only in leaving out the last parameters are one constructor with defaults. */
export function mergeByDefaults(
  { constructors }: Construction,
  frame: Frame,
): { longest: CheckedMethod; defaults: (string | undefined)[] } | undefined {
  if (constructors.some(({ method, gap }) => gap || factoryName(method))) return undefined;
  const [longest, ...others] = constructors.toSorted((a, b) => b.parameters.length - a.parameters.length);
  const defaults: (string | undefined)[] = [];
  for (const other of others) {
    const count = other.parameters.length;
    const isPrefix = other.parameters.every(
      ({ variable }, index) => erasure(variable.type) === erasure(longest.parameters[index].variable.type),
    );
    const rest = isPrefix ? (passedOn(other, longest, frame) ?? leftAtZero(other, longest)) : undefined;
    if (!rest?.every((value, index) => (defaults[count + index] ??= value) === value)) return undefined;
  }
  return { longest, defaults };
}

/** The constants of `this(a, b, 0, null)`. */
function passedOn(
  { body = [], parameters }: CheckedMethod,
  longest: CheckedMethod,
  frame: Frame,
): string[] | undefined {
  const [call] = body;
  if (body.length !== 1 || call.kind !== 'delegate' || call.method !== longest.method) return undefined;
  const passesOwn = parameters.every(
    ({ variable }, index) => call.args[index].kind === 'variable' && call.args[index].variable === variable,
  );
  const rest = call.args.slice(parameters.length);
  return passesOwn && rest.every(({ kind }) => kind === 'literal') ? rest.map((each) => write(each, frame)) : undefined;
}

/** The zeros of the fields that a constructor leaves alone, where both only copy their parameters to fields. */
function leftAtZero(shorter: CheckedMethod, longest: CheckedMethod): string[] | undefined {
  const [some, all] = [shorter, longest].map(copiedFields);
  if (!some || !all || some.some((field, index) => field !== all[index])) return undefined;
  const rest = all.slice(some.length);
  return rest.some(({ declarator, owner }) => declarator?.find('value') || owner !== longest.method.owner)
    ? undefined
    : rest.map(({ type }) => zeroOf(type));
}

function copiedFields({ body = [], parameters, method }: CheckedMethod): FieldSymbol[] | undefined {
  const isPlainSuper = (statement: Statement): boolean =>
    statement.kind === 'delegate' && statement.isSuper && statement.args.length === 0;
  const statements = body.filter((statement) => !isPlainSuper(statement));
  const fields = parameters.flatMap(({ variable }) =>
    statements.flatMap((statement) => {
      if (statement.kind !== 'evaluate' || statement.value.kind !== 'assign' || statement.value.style !== 'plain')
        return [];
      const { target, value } = statement.value;
      const copies =
        target.kind === 'field' &&
        target.target?.kind === 'this' &&
        value.kind === 'variable' &&
        value.variable === variable;
      return copies && erasure(target.type) === erasure(variable.type) ? target.field : [];
    }),
  );
  const hasBlocks =
    method.syntax !== undefined && (method.owner as SourceClass).written.some(({ type }) => type === 'block');
  return fields.length === parameters.length && statements.length === fields.length && !hasBlocks ? fields : undefined;
}
