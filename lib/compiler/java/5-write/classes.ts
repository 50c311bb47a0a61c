import { findMethods, overriddenBy, sameParameters } from '../2-declare/relations';
import { isPlainBuilder } from '../2-declare/lombok-builder';
import { SourceClass } from '../2-declare/source-class';
import type { MethodSymbol } from '../2-declare/symbols';
import type { ClassType } from '../2-declare/types';
import {
  type CheckedClass,
  type CheckedField,
  type CheckedInitializer,
  type CheckedMember,
  type CheckedMethod,
  someNode,
} from '../3-check/tree';
import { assignKeys } from '../4-plan/keys';
import { commented, commentLines } from './comments';
import { writeConstructors } from './constructors';
import { writeAttribute, write } from './expressions';
import { Frame, outerKey } from './frame';
import { hasEffects, isInitializedLate, isUsedEarly, runsCode } from './initialization';
import { writeBlock, writeBridges, writeField, writeInitializer, writeMethod } from './members';
import { exportName, type Module } from './module';
import { decorators } from './signatures';
import { heritageText, outerTypeParameters, typeParametersText, typeText, zeroOf } from './types';

/** The classes of a file, nested ones too, each after those that JavaScript needs in order to define it. */
export function writeClasses(classes: readonly CheckedClass[], module: Module): string {
  const flatten = (each: CheckedClass): CheckedClass[] => [each, ...each.nested.flatMap(flatten)];
  const all = new Map(classes.flatMap(flatten).map((each) => [each.symbol, each]));
  const seen = new Set<CheckedClass>();
  const visit = (checked: CheckedClass | undefined): string => {
    if (!checked || seen.has(checked) || isPlainBuilder(checked.symbol)) return '';
    seen.add(checked);
    const { symbol, annotations, members } = checked;
    const inDecorators = [
      annotations,
      members.map((member) =>
        'annotations' in member
          ? [member.annotations, 'parameters' in member ? member.parameters.map((each) => each.annotations) : []]
          : [],
      ),
    ];
    const isEager = (runsCode(checked) && !isInitializedLate(checked)) || symbol.flavor === 'annotation';
    const needed = [...all.keys()].filter((other) => {
      if (symbol.ancestors.has(other)) return true;
      if (other.ancestors.has(symbol)) return false;
      const isNamed = someNode(
        inDecorators,
        (node) =>
          (node.kind === 'annotation' && node.of === other) ||
          (node.kind === 'field' && node.field.owner === other) ||
          (node.kind === 'class' && node.of.form === 'class' && node.of.symbol === other),
      );
      return isNamed || (isEager && !other.family.includes(symbol) && symbol.syntax.text.includes(other.simpleName));
    });
    return `${needed.map((other) => visit(all.get(other))).join('')}\n${writeClass(checked, module, 'export ')}`;
  };
  return [...all.values()].map(visit).join('');
}

export function writeLocalClass(checked: CheckedClass, frame: Frame): string {
  assignKeys(checked.symbol.family, frame.module.keys);
  return [...checked.nested, checked]
    .map((each) => writeClass(each, frame.module, '', frame))
    .join('')
    .trimEnd();
}

export function writeAnonymousClass(checked: CheckedClass, frame: Frame): string {
  const { symbol, members } = checked;
  assignKeys([symbol], frame.module.keys);
  const name = members.some((member) => member.kind === 'fieldMember' && member.field.isStatic)
    ? exportName(symbol)
    : '';
  const heritage = heritageOf(symbol, frame.module);
  return `class ${name}${heritage.text} {\n${writeMembers(checked, frame.module, heritage.isDerived, frame)}}`;
}

function writeClass(checked: CheckedClass, module: Module, exported: string, around?: Frame): string {
  const { symbol, members, gap } = checked;
  const frame = new Frame(module, symbol, false, around);
  const name = exportName(symbol);
  module.begun.add(symbol);
  if (symbol.flavor === 'annotation') return writeAnnotationType(checked, frame, exported);
  const binaryName = symbol.name.slice(symbol.name.lastIndexOf('.') + 1);
  const isErased = module.isErased(symbol);
  const tags = [
    ...(symbol.flavor === 'interface' && !isErased ? ['@interface'] : []),
    ...(name === binaryName || symbol.locality ? [] : [`@java ${binaryName}`]),
    ...(gap ? ['@unsupported'] : []),
  ];
  const named = name + typeParametersText(symbol.typeParameters, module, outerTypeParameters(symbol));
  const place = symbol.locality ? undefined : symbol.syntax;
  if (isErased) {
    const parents = symbol.parents.map((type) => heritageText(type, module)).join(', ');
    const methods = members.map((member) => writeMethod(member as CheckedMethod, frame, true)).join('');
    return commented(
      place,
      `${exported}interface ${named}${parents && ` extends ${parents}`} {\n${methods}${commentLines(symbol.body.below)}}`,
      tags,
    );
  }
  const heritage = heritageOf(symbol, module);
  const constructors = members.filter(isConstructor);
  const annotations = [...checked.annotations, ...(constructors.length === 1 ? constructors[0].annotations : [])];
  const head = `${decorators(symbol.locality ? [] : annotations, frame, '\n')}${exported}${symbol.isAbstract ? 'abstract ' : ''}class ${named}${heritage.text}`;
  const merged = heritage.merged ? `${exported}interface ${named} extends ${heritage.merged} {}\n` : '';
  return commented(place, `${head} {\n${writeMembers(checked, module, heritage.isDerived, around)}}`, tags) + merged;
}

const isConstructor = (member: CheckedMember): member is CheckedMethod =>
  member.kind === 'method' && member.method.name === '<init>';

/** `implements` gives a class no members in TypeScript's eyes, so an interface that it inherits from is extended or merged. */
function heritageOf(symbol: SourceClass, module: Module): { text: string; merged: string; isDerived: boolean } {
  const interfaces = symbol.parents.filter((type) => type.symbol.flavor === 'interface');
  const givesMembers = ({ symbol: parent }: ClassType): boolean =>
    [...parent.ancestors].some(({ members }) =>
      members.methods.some((method) => {
        const isImplementer = (other: MethodSymbol): boolean =>
          !other.self &&
          (other.owner === symbol || other.owner.flavor === 'class') &&
          (method.syntax
            ? sameParameters(symbol, other, method)
            : module.key(other) === method.key || overriddenBy(other).includes(method));
        return (
          !method.isStatic &&
          !method.optional &&
          !method.self &&
          !findMethods(symbol.type, method.name).some(isImplementer)
        );
      }),
    ) ||
    parent.is('java.lang.Iterable') ||
    parent.is('java.util.Map');
  // TypeScript refuses to implement an interface of optional methods with none of them.
  const sharesNothing = ({ symbol: { members } }: ClassType): boolean =>
    members.methods.length > 0 &&
    members.methods.every(({ optional, name }) => optional && symbol.methodsNamed(name).length === 0);
  const giving = interfaces.filter((type) => givesMembers(type) || sharesNothing(type));
  const base = symbol.superclass ?? giving.find((type) => !module.isErased(type.symbol));
  const list = (types: readonly ClassType[]): string => types.map((type) => heritageText(type, module)).join(', ');
  const implemented = list(interfaces.filter((type) => type !== base));
  return {
    text: (base ? ` extends ${heritageText(base, module)}` : '') + (implemented && ` implements ${implemented}`),
    merged: list(giving.filter((type) => type !== base)),
    isDerived: base !== undefined,
  };
}

function writeMembers(checked: CheckedClass, module: Module, isDerived: boolean, around?: Frame): string {
  const { symbol: owner } = checked;
  const newFrame = (isAsync = false): Frame => new Frame(module, owner, isAsync, around);
  const members = checked.members.filter(
    (member) =>
      member.kind !== 'fieldMember' ||
      member.field.name !== 'serialVersionUID' ||
      owner.unit.syntax.source.text.split('serialVersionUID').length >
        owner.unit.syntax.source.text.split(/long\s+serialVersionUID/).length,
  );
  const initializers = members.filter(
    (member): member is CheckedField | CheckedInitializer => member.kind !== 'method',
  );
  const isStatic = (member: CheckedField | CheckedInitializer): boolean =>
    member.kind === 'initializer' ? member.isStatic : member.field.isStatic;
  const needsCode = (member: CheckedField | CheckedInitializer): boolean =>
    member.kind === 'initializer' || (member.value !== undefined && member.value.constant === undefined);

  // Fields are initialized before any of the constructor runs, so what follows a block or needs the outer instance moves into it.
  const perInstance = initializers.filter((member) => !isStatic(member));
  const firstMoved = perInstance.findIndex(
    (member) =>
      member.kind === 'initializer' ||
      (owner.takesOuter && someNode(member, (node) => node.kind === 'this' && node.of !== owner)),
  );
  // Without a superclass they would even run before the arguments of `this(…)`.
  const hasEarlyCalls =
    !isDerived &&
    someNode(members, (node) => node.kind === 'delegate' && someNode(node.args, ({ kind }) => kind === 'call'));
  const moved =
    firstMoved < 0
      ? []
      : perInstance
          .slice(hasEarlyCalls ? 0 : firstMoved)
          .filter((member) => member.kind === 'initializer' || member.value);
  const late = isInitializedLate(checked)
    ? initializers.filter(
        (member) => isStatic(member) && (needsCode(member) || (member.kind === 'fieldMember' && !member.field.isFinal)),
      )
    : [];
  const early = isUsedEarly(owner)
    ? perInstance.filter((member): member is CheckedField => member.kind === 'fieldMember' && !moved.includes(member))
    : [];
  const constructors = members.filter(isConstructor);
  const writeMoved = (frame: Frame): string => moved.map((member) => writeInitializer(member, 'this', frame)).join('');

  const parts = members.map((member, index) => {
    if (member.kind === 'fieldMember') {
      return (
        (member.syntax.origin && members[index - 1]?.kind === 'method' ? '\n' : '') +
        writeField(
          member,
          newFrame(),
          moved.includes(member) || late.includes(member) ? 'later' : early.includes(member) ? 'prototype' : 'here',
        )
      );
    }
    if (member.kind === 'initializer') {
      if (!member.isStatic || late.includes(member)) return '';
      const frame = newFrame();
      const code = writeBlock(member, frame);
      return commented(member.syntax, `static {\n${frame.prologue}${code}}`);
    }
    const gap = member.syntax.origin || members[index - 1]?.syntax.origin ? '\n' : '';
    if (member.method.name !== '<init>')
      return gap + writeMethod(member, newFrame(module.blocks(member.method)), false);
    return member === constructors[0]
      ? gap + writeConstructors({ owner, constructors, isDerived, newFrame, initializers: writeMoved })
      : '';
  });
  // TypeScript refuses a static block that names a field which is declared after it.
  const lastStatic = members.findLastIndex((member) => member.kind !== 'method' && isStatic(member));
  const lastField = members.findLastIndex((member) => member.kind === 'fieldMember');
  if (members[lastStatic]?.kind === 'initializer' && lastField > lastStatic)
    parts.splice(lastField, 0, ...parts.splice(lastStatic, 1));
  const implied = constructors.length === 1 && !constructors[0].method.syntax ? parts.pop() : '';
  parts.splice(lastField + 1, 0, implied?.trim() ? `\n${implied}\n` : '');

  const inheritsOuter = [...owner.ancestors].some(
    (each) =>
      each !== owner &&
      each instanceof SourceClass &&
      each.takesOuter &&
      owner.takesOuter &&
      outerKey(each) === outerKey(owner),
  );
  if (owner.takesOuter && !inheritsOuter)
    parts.unshift(`/** @internal */\n${outerKey(owner)}: ${typeText(owner.outer!.type, module)};\n`);
  if (constructors.length === 0 && moved.length > 0) {
    const frame = newFrame();
    const code = writeMoved(frame);
    parts.push(
      `constructor(${isDerived ? '...args: any[]' : ''}) {\n${isDerived ? 'super(...(args as []));\n' : ''}${frame.prologue}${code}}\n`,
    );
  }
  if (early.length > 0) {
    const frame = newFrame();
    const zeros = early.map(
      ({ field, value }) =>
        `${module.key(field)}: ${field.isFinal && value?.constant !== undefined ? write(value, frame) : zeroOf(field.type)}`,
    );
    parts.push(
      `\n// What the superclass's constructor sees.\nstatic {\nObject.assign(this.prototype, { ${zeros.join(', ')} });\n}\n`,
    );
  }
  if (late.length > 0 && owner.flavor === 'class' && hasEffects(owner))
    parts.unshift(`readonly #ready = ${module.helper('initializeClassOf')}(this);\n`);
  if (late.length > 0) {
    const frame = newFrame();
    const code = late.map((member) => writeInitializer(member, exportName(owner), frame)).join('');
    parts.push(`\nstatic {\n${module.helper('onFirstUse')}(this, () => {\n${frame.prologue}${code}});\n}\n`);
  }
  return parts.join('') + writeBridges(owner.members.methods, module) + commentLines(owner.body.below);
}

function writeAnnotationType({ symbol, members, annotations }: CheckedClass, frame: Frame, exported: string): string {
  const { module } = frame;
  const attributes = members.filter(
    (member): member is CheckedField => member.kind === 'fieldMember' && !member.field.isStatic,
  );
  const types = attributes.map(({ field, syntax }) =>
    commented(syntax, `${field.name}: ${typeText(field.type, module)};`),
  );
  const defaults = attributes.map(({ field, value }) => {
    const code = value && writeAttribute(value, true, frame) + (value.kind === 'annotation' ? '.annotation' : '');
    const isList = field.type.form === 'array' && value?.kind !== 'array';
    return `${field.name}: ${isList ? `[${code ?? ''}]` : code}`;
  });
  const meta =
    annotations.length > 0 ? `, { meta: () => [${annotations.map((each) => write(each, frame)).join(', ')}] }` : '';
  const generic = types.length > 0 ? `<{\n${types.join('')}}>` : '';
  return commented(
    symbol.syntax,
    `${exported}const ${exportName(symbol)} = ${module.helper('annotation')}${generic}('${symbol.name}', { ${defaults.join(', ')} }${meta});`,
  );
}
