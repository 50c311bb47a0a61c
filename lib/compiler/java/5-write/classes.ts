import { findMethods, overriddenBy, sameParameters } from '../2-declare/relations';
import { isPlainBuilder } from '../2-declare/lombok-builder';
import { SourceClass } from '../2-declare/source-class';
import type { MethodSymbol } from '../2-declare/symbols';
import type { ClassType } from '../2-declare/types';
import { type CheckedClass, type CheckedField, type CheckedMethod, someNode } from '../3-check/tree';
import { assignKeys } from '../4-plan/keys';
import { isConstructor, writeMembers } from './class-body';
import { commented, commentLines } from './comments';
import { writeAttribute, write } from './expressions';
import { Frame } from './frame';
import { isInitializedLate, runsCode } from './initialization';
import { writeMethod } from './members';
import { exportName, type Module } from './module';
import { decorators } from './signatures';
import { heritageText, outerTypeParameters, typeParametersText, typeText } from './types';

const withNested = (each: CheckedClass): CheckedClass[] => [each, ...each.nested.flatMap(withNested)];

/** The classes of a file, nested ones too, each after those that JavaScript needs in order to define it. */
export function writeClasses(classes: readonly CheckedClass[], module: Module): string {
  const all = new Map(classes.flatMap(withNested).map((each) => [each.symbol, each]));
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
  return withNested(checked)
    .sort((a, b) => a.symbol.ancestors.size - b.symbol.ancestors.size)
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
  const list = (uses: CheckedClass['annotations']): string => `[${uses.map((each) => write(each, frame)).join(', ')}]`;
  const annotated = attributes
    .filter((each) => each.annotations.length > 0)
    .map((each) => `${each.field.name}: ${list(each.annotations)}`);
  const options = [
    ...(annotations.length > 0 ? [`meta: () => ${list(annotations)}`] : []),
    ...(annotated.length > 0 ? [`onAttributes: () => ({ ${annotated.join(', ')} })`] : []),
  ];
  const meta = options.length > 0 ? `, { ${options.join(', ')} }` : '';
  const generic = types.length > 0 ? `<{\n${types.join('')}}>` : '';
  return commented(
    symbol.syntax,
    `${exported}const ${exportName(symbol)} = ${module.helper('annotation')}${generic}('${symbol.name}', { ${defaults.join(', ')} }${meta});`,
  );
}
