import type { Syntax } from '../1-parse/syntax';
import { objectType } from '../2-declare/declared-class';
import { findMethods } from '../2-declare/relations';
import type { SourceClass } from '../2-declare/source-class';
import type { MethodSymbol } from '../2-declare/symbols';
import { erasure, mentions } from '../2-declare/types';
import { javaInvalid } from '../problems';

type Report = (place: Syntax, message: string, help: string) => void;

/** Reports the everyday slips in how a class and its members are declared. */
export function checkDeclarations(owner: SourceClass): void {
  const report: Report = (place, message, help) =>
    owner.unit.report(javaInvalid(message, { at: (place.find('name') ?? place).at, help }));
  const { fields, methods, constructors } = owner.members;
  const seen = new Set<string>();
  for (const member of [...fields, ...methods, ...constructors]) {
    const { syntax, name } = member;
    const types = 'parameters' in member ? member.parameters.map(({ type }) => type) : undefined;
    if (
      !syntax ||
      syntax.origin ||
      types?.some((type) => mentions(type, (part) => part.form === 'open' && !part.missing))
    )
      continue;
    const signature = name + (types ? `(${types.map(erasure).join()})` : '');
    const what = name === '<init>' ? 'this constructor' : `"${name}"`;
    if (seen.has(signature))
      report(syntax, `${owner.simpleName} has ${what} already`, 'remove or rename one of the two');
    seen.add(signature);
    if ('parameters' in member) checkSignature(member, syntax, owner, report);
  }

  const [extended] = owner.syntax.find('superclass') ? owner.supertypes : [];
  for (const type of owner.locality?.base || owner.isEnum || owner.isRecord ? [] : owner.parents) {
    const { flavor, simpleName, declaration, isOwn } = type.symbol;
    const isKnown = !declaration || (!isOwn && flavor === 'interface' && type.symbol.name.startsWith('java.lang.'));
    if (isKnown && (type === extended) === (flavor !== 'class'))
      report(
        owner.syntax,
        `${simpleName} is ${flavor === 'class' ? 'a class' : 'an interface'}`,
        `write "${flavor === 'class' ? 'extends' : 'implements'} ${simpleName}"`,
      );
  }
}

function checkSignature({ name, parameters }: MethodSymbol, syntax: Syntax, owner: SourceClass, report: Report): void {
  if (name === '<init>' && syntax.get('name').text !== owner.simpleName)
    report(
      syntax,
      'this method has no result type',
      `write "void" before it, or name a constructor ${owner.simpleName}`,
    );
  if (!syntax.find('body') && owner.flavor === 'class' && !syntax.has('abstract') && !syntax.has('native'))
    report(syntax, 'this method has no body', 'give it one, or declare it abstract');
  const twice = parameters.find((each, index) => parameters.findIndex((other) => other.name === each.name) < index);
  if (twice) report(twice.syntax!, `there is a parameter "${twice.name}" already`, 'choose another name');

  // The library may lack the method that it overrides.
  const isAllKnown = [...owner.ancestors].every(
    ({ declaration, supertypes, parents }) => !declaration && supertypes.length === parents.length,
  );
  const overrides = (): boolean =>
    /^(clone|finalize)$/.test(name) ||
    [...owner.parents, objectType()].some((type) =>
      findMethods(type, name).some((other) => other.parameters.length === parameters.length),
    );
  if (isAllKnown && syntax.annotations.some(({ text }) => text === '@Override') && !overrides())
    report(syntax, `"${name}" overrides nothing`, 'check its spelling and its parameters, or remove @Override');
}
