import type { Diagnostic } from '../../../source/diagnostic';
import type { SourceClass } from '../2-declare/source-class';
import type { Member } from '../2-declare/symbols';
import type { Annotation, CheckedMethod } from '../3-check/tree';
import { write } from './expressions';
import type { Frame } from './frame';
import type { Module } from './module';
import { quote } from './strings';
import { typeText } from './types';

export const decorators = (annotations: readonly Annotation[], frame: Frame, separator: string): string =>
  annotations.map((each) => `@${write(each, frame)}${separator}`).join('');

/** Each parameter with its type. `decorated` is false where TypeScript allows no decorators. */
export function parameterList({ parameters, method }: CheckedMethod, frame: Frame, decorated = true): string[] {
  const { module } = frame;
  return parameters.map(({ variable, annotations }, index) => {
    const name = module.variable(variable);
    const tag = decorated && name !== variable.name ? `/** @java ${variable.name} */ ` : '';
    const isRest = module.hasRest(method) && index === parameters.length - 1;
    const type = typeText(variable.type, module);
    return `${tag}${decorated ? decorators(annotations, frame, ' ') : ''}${isRest ? '...' : ''}${name}: ${type}`;
  });
}

/** `private ` or `protected `, where TypeScript's rules let every use stand. */
export function accessModifier(member: Member, module: Module): string {
  const { id } = member;
  // A field that its package could see, but does not look at, needs no tag to say so.
  const isKeptIn =
    member.visibility === 'package' &&
    !member.isStatic &&
    !('parameters' in member) &&
    !(member.owner as SourceClass).locality;
  const visibility = isKeptIn && !module.decided('reified', 'fields') ? 'private' : member.visibility;
  return (visibility === 'private' || visibility === 'protected') && !module.decided('widened', id)
    ? `${visibility} `
    : '';
}

/** The doc tags that say what TypeScript cannot. Visibility matters only for what could be taken for a property. */
export function memberTags(member: Member, module: Module, isProperty: boolean): string[] {
  const isHidden = member.visibility && !accessModifier(member, module) && isProperty && !member.isStatic;
  return [...(module.key(member) === member.name ? [] : [`@java ${member.name}`]), ...(isHidden ? ['@package'] : [])];
}

/** The error that code which could not be translated throws. */
export const failure = ({ message }: Diagnostic, module: Module): string =>
  `throw ${module.helper('untranslated')}(${quote(message)});`;
