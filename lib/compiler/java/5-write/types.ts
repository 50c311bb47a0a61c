import { isBoxedAsObject } from '../2-declare/declared-class';
import { isPlainBuilder } from '../2-declare/lombok-builder';
import { functionalMethod } from '../2-declare/relations';
import { SourceClass } from '../2-declare/source-class';
import {
  BOOLEAN,
  BYTE,
  CHAR,
  type ClassType,
  erasure,
  isClass,
  type JavaType,
  NUMBER,
  type TypeVariable,
  unboxed,
  upperBound,
  VOID,
} from '../2-declare/types';
import { testsForInteger } from '../3-check/wrappers';
import type { Module } from './module';

/** Java types that JavaScript's own values also belong to. */
const ALSO: Readonly<Record<string, string>> = {
  'java.lang.CharSequence': 'string',
  'java.lang.Number': 'number',
};

/** `asArgument` is for a type argument, where a wrapper is written as its primitive. */
export function typeText(type: JavaType, module: Module, asArgument = false): string {
  switch (type.form) {
    case 'primitive':
      return type === NUMBER
        ? 'number'
        : type === BOOLEAN || type === VOID
          ? type.name
          : module.helper(type.name, true);
    case 'array': {
      const element = type.element === BYTE ? '' : typeText(type.element, module);
      return element ? `${element.includes('|') ? `(${element})` : element}[]` : module.helper('bytes', true);
    }
    case 'variable':
      return type.isConstructors ? 'any' : type.name;
    case 'class':
      break;
    default:
      return 'any';
  }
  const { symbol } = type;
  const primitive = unboxed(type);
  if (primitive && !isBoxedAsObject(primitive)) return typeText(primitive, module) + (asArgument ? '' : ' | null');
  if (symbol.name === 'java.lang.String') return 'string';
  if (symbol.name === 'java.lang.Object') return 'unknown';
  if (symbol.name === 'java.lang.Comparable') return 'any';
  if (symbol.name === 'java.lang.Void') return 'void';
  if (symbol.simpleName === '' || (symbol.declaration && (symbol.declaration.internal || !symbol.declaration.export)))
    return 'any';
  if (isPlainBuilder(symbol))
    return `${module.helper('Builder', true)}<${module.classRef((symbol as SourceClass).outer!)}>`;
  if (symbol.flavor === 'annotation')
    return `${module.helper('AnnotationOf', true)}<typeof ${module.classRef(symbol)}>`;
  const text = heritageText(type, module);
  return symbol.name in ALSO ? `${text} | ${ALSO[symbol.name]}` : text;
}

/** A supertype as `extends` or `implements` names it. */
export function heritageText(type: ClassType, module: Module): string {
  const { symbol, args, isLowerBound } = type;
  // TypeScript sees for itself that a function of a supertype will do.
  const isKnown = (index: number): boolean =>
    index < args.length && !(isLowerBound?.[index] && !functionalMethod(type));
  const given = symbol.typeParameters.map((_, index) => (isKnown(index) ? typeText(args[index], module, true) : 'any'));
  return module.classRef(symbol) + (given.length > 0 ? `<${given.join(', ')}>` : '');
}

/** `inherited` are an outer class's, which TypeScript's class has to declare again. */
export function typeParametersText(
  variables: readonly TypeVariable[],
  module: Module,
  inherited: readonly TypeVariable[] = [],
): string {
  const written = [...variables, ...inherited].map((variable) => {
    const bounds = variable.bounds.filter((bound) => !isClass(bound, 'java.lang.Comparable') && bound.form !== 'open');
    const constraint =
      bounds.length > 0 ? ` extends ${bounds.map((bound) => `(${typeText(bound, module, true)})`).join(' & ')}` : '';
    return variable.name + constraint + (inherited.includes(variable) ? ' = any' : '');
  });
  return written.length > 0 ? `<${written.join(', ')}>` : '';
}

export function outerTypeParameters(symbol: SourceClass): TypeVariable[] {
  if (!symbol.takesOuter) return [];
  const outer = [...symbol.outer!.typeParameters, ...outerTypeParameters(symbol.outer!)];
  return outer.filter(({ name }) => !symbol.typeParameters.some((own) => own.name === name));
}

/** What a field or an array element starts as. */
export function zeroOf(type: JavaType): string {
  return type.form !== 'primitive' ? 'null' : type === BOOLEAN ? 'false' : type === CHAR ? "'\\0'" : '0';
}

/** The JavaScript class that values of the type are instances of, if there is one. */
export function constructorOf(type: JavaType, module: Module): string | undefined {
  const bound = upperBound(type);
  if (
    bound.form !== 'class' ||
    module.isErased(bound.symbol) ||
    (!(bound.symbol instanceof SourceClass) && !bound.symbol.declaration?.export)
  )
    return undefined;
  const primitive = unboxed(bound);
  const isValue = (primitive && !isBoxedAsObject(primitive)) || /^java\.lang\.(String|Object)$/.test(bound.symbol.name);
  return isValue ? undefined : module.classRef(bound.symbol);
}

/** The `Class` of a type. */
export function classText(type: JavaType, module: Module): string {
  const constructor = constructorOf(type, module);
  if (constructor && !unboxed(type)) return `${module.helper('Class')}.of(${constructor})`;
  if (/^java\.lang\.(String|Integer|Long|Boolean|Double|Object)$/.test(erasure(type)))
    return `${module.helper('classes')}.${erasure(type).slice('java.lang.'.length)}`;
  return `${module.helper('classNamed')}<${typeText(type, module, true)}>('${erasure(type)}')`;
}

const TYPEOF: Readonly<Record<string, string>> = {
  'java.lang.String': 'string',
  'java.lang.Boolean': 'boolean',
  boolean: 'boolean',
  char: 'string',
};

/** Whether a value is of a type. */
export function testText(value: string, type: JavaType, module: Module): string {
  const name = erasure(type);
  if (name === 'java.lang.Object') return `(${value} != null)`;
  if (name in TYPEOF || type.form === 'primitive') return `(typeof ${value} === '${TYPEOF[name] ?? 'number'}')`;
  if (name === 'byte[]') return `(${value} instanceof Int8Array)`;
  if (name === 'java.lang.Long' && !testsForInteger(module.unit)) return `${module.helper('isWhole')}(${value})`;
  const constructor = constructorOf(type, module);
  const isLoose = name in ALSO || unboxed(type) || /^java\.(io\.Serializable|lang\.Comparable)$/.test(name);
  if (constructor && !isLoose) return `(${value} instanceof ${constructor})`;
  return `${module.helper('isInstance')}(${value}, '${name}')`;
}
