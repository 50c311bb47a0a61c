import type { CheckedClass, CheckedField, CheckedMethod } from '../3-check/tree';
import { isStaticPart } from './initialization';
import { isReserved, type Module } from './module';
import { accessModifier } from './signatures';

/**
 * The fields that a constructor of Lombok's can declare as its parameters, which keeps the class as short as it was:
 * all of them, or none if one has anything more to say than its type.
 */
export function parameterProperties(
  { symbol, members }: CheckedClass,
  constructors: readonly CheckedMethod[],
  module: Module,
): CheckedField[] {
  const parts = members.filter((member) => member.kind !== 'method' && !isStaticPart(member));
  const taking = constructors.filter(({ parameters }) => parameters.length > 0);
  const isLomboks = !symbol.isRecord && constructors.every(({ syntax, gap }) => syntax.origin && !gap);
  // Two constructors become one with defaults, unless either has an annotation or work to do.
  const isUnadorned =
    constructors.length === 1 ||
    (!symbol.superclass && constructors.every(({ annotations }) => annotations.length === 0));
  if (!isLomboks || !isUnadorned || taking.length !== 1 || taking[0].parameters.length !== parts.length) return [];
  const plain = parts.filter((part): part is CheckedField => {
    if (part.kind !== 'fieldMember') return false;
    const { field, syntax, value, gap } = part;
    if (taking[0].parameters[parts.indexOf(part)].variable.name !== field.name) return false;
    const needsTag =
      syntax.has('transient') || !(accessModifier(field, module) || symbol.expansion.properties.has(field.name));
    const keepsName = module.key(field) === field.name && !isReserved(field.name);
    const hasMore = value ?? gap ?? syntax.beside ?? syntax.above?.find(Boolean) ?? syntax.annotations[0];
    return keepsName && !needsTag && !hasMore;
  });
  return plain.length === parts.length ? plain : [];
}

export function propertyModifiers({ field }: CheckedField, module: Module): string {
  return accessModifier(field, module) + (field.isFinal ? 'readonly ' : '') || 'public ';
}
