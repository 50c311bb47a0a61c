import type { Diagnostic } from '../../../source/diagnostic';
import { unsupported } from '../../../source/problems';
import { attributesOf, isAnnotation, partsOf, type Syntax } from '../1-parse/syntax';
import { builtIn } from '../2-declare/declared-class';
import { GUARDS, WITHOUT_EFFECT } from '../2-declare/known-names';
import { EXPANDED, lombokName } from '../2-declare/lombok';
import { SourceClass } from '../2-declare/source-class';
import type { ClassSymbol } from '../2-declare/symbols';
import { arrayOf, erasure, type JavaType, missingIn, OPEN } from '../2-declare/types';
import { javaInvalid } from '../problems';
import { type Context, lacks } from './context';
import { convert } from './conversions';
import { check } from './expressions';
import { noSuchMember } from './names';
import type { Annotation, Expression } from './tree';

/** The annotations of a declaration that matter at run time. One that guards it and is unsupported is thrown. */
export function checkAnnotations(declaration: Syntax | undefined, around: Context): Annotation[] {
  const context = { ...around, isStatic: true };
  const own = resolveAll(declaration?.annotations ?? [], context);
  // TypeScript cannot decorate a type argument, so `List<@NotBlank String>` becomes `@Each([NotBlank()])`.
  const element = declaration?.find('type')?.child('type_arguments')?.children.at(-1);
  const elements = element?.type === 'annotated_type' ? resolveAll(element.children.filter(isAnnotation), context) : [];
  if (elements.length === 0) return own;
  const { symbol: of } = builtIn('beanery.Each');
  return [
    ...own,
    {
      kind: 'annotation',
      of,
      type: of.type,
      values: new Map([['value', { kind: 'array', type: arrayOf(OPEN), elements }]]),
    },
  ];
}

function resolveAll(annotations: readonly Syntax[], context: Context): Annotation[] {
  return annotations.flatMap((syntax): Annotation[] => {
    const type = typeOf(syntax, context);
    const name = erasure(type);
    const lombok = lombokName(name);
    const addsAccessors =
      (lombok === 'Getter' || lombok === 'Setter') &&
      context.owner.syntax.annotations.includes(syntax) &&
      context.owner.expansion.properties.size > 0;
    if (addsAccessors && type.form === 'class')
      return [{ kind: 'annotation', of: type.symbol, type, values: new Map() }];
    const isMeta = type.form === 'class' && name.startsWith('java.lang.annotation.');
    if (lombok ? EXPANDED.has(lombok) : WITHOUT_EFFECT.test(name) && !isMeta) return [];
    if (type.form === 'class') return isRetained(type.symbol) ? [checkAnnotation(syntax, type.symbol, context)] : [];
    if (GUARDS.test(name)) throw lacks(`@${name}, and will not run this code without it`, syntax);
    const { unit } = context.scope;
    if (missingIn(type) && !unit.warnings.some(({ message }) => message.includes(`@${name},`)))
      unit.warnings.push(ignored(name, syntax));
    return [];
  });
}

const ignored = (name: string, { at }: Syntax): Diagnostic =>
  unsupported(`beanery does not have @${name}, so it has no effect`, {
    at,
    help: 'remove it, if the app works without it',
  });

function typeOf(syntax: Syntax, { scope }: Context): JavaType {
  const parts = partsOf(syntax.get('name'));
  return scope.findQualifiedType(parts) ?? scope.unit.unknownType(parts, syntax.get('name'), scope);
}

function isRetained(symbol: ClassSymbol): boolean {
  return (
    !(symbol instanceof SourceClass) ||
    symbol.syntax.annotations.some(({ text }) => /Retention\s*\(.*RUNTIME/s.test(text))
  );
}

function checkAnnotation(syntax: Syntax, of: ClassSymbol, context: Context): Annotation {
  if (of.flavor !== 'annotation')
    throw javaInvalid(`${of.name} is not an annotation`, {
      at: syntax.at,
      help: 'check which class of that name is imported',
    });
  const values = new Map<string, Expression>();
  for (const [name, value] of attributesOf(syntax)) {
    const attribute = of.members.fields.find((each) => each.name === name);
    const key = syntax
      .get('arguments')
      .children.find((pair) => pair.find('key')?.text === name)
      ?.get('key');
    // Where the catalogue could not read the attributes, the annotation itself checks them.
    if (!attribute && (of.isOwn || of.members.fields.length > 0))
      throw key ? noSuchMember(of.type, key, 'field') : lacks(`a value for @${of.simpleName}`, syntax);
    values.set(name, checkAttribute(value, attribute?.type ?? OPEN, context));
  }
  return { kind: 'annotation', of, values, type: of.type };
}

export function checkAttribute(syntax: Syntax, type: JavaType, context: Context): Expression {
  const element = type.form === 'array' ? type.element : type;
  if (syntax.type === 'element_value_array_initializer') {
    return {
      kind: 'array',
      type: arrayOf(OPEN),
      elements: syntax.children.map((each) => checkAttribute(each, element, context)),
    };
  }
  if (!isAnnotation(syntax)) {
    const value = check(syntax, context, element);
    return element.form === 'primitive' ? convert(value, element) : value;
  }
  const nested = typeOf(syntax, context);
  if (nested.form !== 'class') throw lacks(`@${erasure(nested)}`, syntax);
  return checkAnnotation(syntax, nested.symbol, context);
}
