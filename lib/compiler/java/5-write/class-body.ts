import { SourceClass } from '../2-declare/source-class';
import type { CheckedClass, CheckedField, CheckedMember, CheckedMethod } from '../3-check/tree';
import { commented, commentLines } from './comments';
import { writeConstructors } from './constructors';
import { write } from './expressions';
import { Frame, outerKey } from './frame';
import {
  callsOwnCode,
  fieldsReached,
  hasEffects,
  isConstant,
  type Initializer,
  isStaticPart,
  planInitialization,
} from './initialization';
import { writeBlock, writeBridges, writeField, writeInitializer, writeMethod } from './members';
import { exportName, type Module } from './module';
import { parameterProperties } from './parameter-properties';
import { typeText, zeroOf } from './types';

export const isConstructor = (member: CheckedMember): member is CheckedMethod =>
  member.kind === 'method' && member.method.name === '<init>';

/** What stands between a class's braces. `isDerived` says whether the TypeScript class has an `extends`. */
export function writeMembers(checked: CheckedClass, module: Module, isDerived: boolean, around?: Frame): string {
  const { symbol: owner } = checked;
  const newFrame = (isAsync = false): Frame => new Frame(module, owner, isAsync, around);
  const members = inWrittenOrder(checked);
  const constructors = members.filter(isConstructor);
  const { moved, late, early } = planInitialization(checked, isDerived);
  const properties = early.length > 0 ? [] : parameterProperties(checked, constructors, module);
  const initializers =
    (list: readonly Initializer[], holder: string) =>
    (frame: Frame): string =>
      list.map((member) => writeInitializer(member, holder, frame)).join('');
  const inOwnFrame = (writeCode: (frame: Frame) => string): string => {
    const frame = newFrame();
    const code = writeCode(frame);
    return frame.prologue + code;
  };

  const writeMember = (member: CheckedMember): string => {
    if (member.kind === 'method') {
      if (member.method.name !== '<init>') return writeMethod(member, newFrame(module.blocks(member.method)), false);
      return member === constructors[0]
        ? writeConstructors({
            owner,
            constructors,
            properties,
            isDerived,
            newFrame,
            initializers: initializers(moved, 'this'),
          })
        : '';
    }
    if (properties.includes(member as CheckedField)) return '';
    const isElsewhere = moved.includes(member) || late.includes(member);
    if (member.kind === 'fieldMember')
      return writeField(member, newFrame(), isElsewhere ? 'later' : early.includes(member) ? 'prototype' : 'here');
    return isElsewhere
      ? ''
      : commented(member.syntax, `static {\n${inOwnFrame((frame) => writeBlock(member, frame))}}`);
  };
  // What the compiler adds has no blank lines of its own.
  const isAdded = (member?: CheckedMember): boolean =>
    member !== undefined && (member.syntax.origin !== undefined || (member.kind === 'method' && !member.method.syntax));
  const parts = members.map((member, index) => {
    const pair = [members[index - 1], member];
    const text = writeMember(member);
    return text && pair.some(isAdded) && pair.some((each) => each?.kind === 'method') ? `\n${text}` : text;
  });

  if (declaresOuter(owner))
    parts.unshift(`/** @internal */\n${outerKey(owner)}: ${typeText(owner.outer!.type, module)};\n`);
  if (constructors.length === 0 && moved.length > 0) {
    const head = isDerived ? 'constructor(...args: any[]) {\nsuper(...(args as []));' : 'constructor() {';
    parts.push(`${head}\n${inOwnFrame(initializers(moved, 'this'))}}\n`);
  }
  if (early.length > 0) parts.push(writeEarlyZeros(early, newFrame()));
  if (late.length > 0) {
    if (owner.flavor === 'class' && !owner.isEnum && (hasEffects(owner) || callsOwnCode(late)))
      parts.unshift(`readonly #ready = ${module.helper('initializeClassOf')}(this);\n`);
    parts.push(
      `\nstatic {\n${module.helper('onFirstUse')}(this, () => {\n${inOwnFrame(initializers(late, exportName(owner)))}});\n}\n`,
    );
  }
  return parts.join('') + writeBridges(owner.members.methods, module) + commentLines(owner.body.below);
}

/** The author's order, without a `serialVersionUID` that nothing reads. */
function inWrittenOrder({ symbol, members: all }: CheckedClass): CheckedMember[] {
  const isRead = /(?<!long\s+)serialVersionUID/i.test(symbol.syntax.text);
  const members = all.filter(
    (member) =>
      isRead ||
      member.kind !== 'fieldMember' ||
      member.field.name !== 'serialVersionUID' ||
      member.syntax.above?.some(Boolean),
  );
  // An enum's constants are made first in Java, but can already read its constant fields.
  const inConstruction = members.filter((member) =>
    member.kind === 'method'
      ? member.method.name === '<init>'
      : member.syntax.type === 'enum_constant' || !isStaticPart(member),
  );
  const isNeededFirst = (member: CheckedMember): boolean =>
    isStaticPart(member) &&
    isConstant(member) &&
    fieldsReached(inConstruction, all).has((member as CheckedField).field);
  if (symbol.isEnum) members.sort((a, b) => Number(isNeededFirst(b)) - Number(isNeededFirst(a)));
  const lastField = members.findLastIndex(({ kind }) => kind === 'fieldMember');
  const lastStatic = members.findLastIndex(isStaticPart);
  // TypeScript refuses a static block that names a field which is declared after it.
  if (members[lastStatic]?.kind === 'initializer' && lastField > lastStatic)
    members.splice(lastField, 0, ...members.splice(lastStatic, 1));
  const implied = members.findIndex((member) => isConstructor(member) && !member.method.syntax);
  if (implied >= 0) members.splice(lastField + 1, 0, ...members.splice(implied, 1));
  return members;
}

function declaresOuter(owner: SourceClass): boolean {
  const hasIt = (symbol: unknown): boolean =>
    symbol instanceof SourceClass && symbol.takesOuter && outerKey(symbol) === outerKey(owner);
  return owner.takesOuter && ![...owner.ancestors].some((each) => each !== owner && hasIt(each));
}

function writeEarlyZeros(fields: readonly CheckedField[], frame: Frame): string {
  const zeros = fields.map((member) => {
    return `${frame.module.key(member.field)}: ${isConstant(member) ? write(member.value!, frame) : zeroOf(member.field.type)}`;
  });
  return `\n// What code sees that runs before these fields are set.\nstatic {\nObject.assign(this.prototype, { ${zeros.join(', ')} });\n}\n`;
}
