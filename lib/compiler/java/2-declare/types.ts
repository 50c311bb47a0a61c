import { capitalize } from '../../../reflect/property';
import type { ClassSymbol } from './symbols';

export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';

export interface Primitive {
  readonly form: 'primitive';
  readonly name: PrimitiveName;
}

/** With no arguments for a generic class, it is raw. A wildcard counts as its bound. */
export interface ClassType {
  readonly form: 'class';
  readonly symbol: ClassSymbol;
  readonly args: readonly JavaType[];
  /** For each argument, whether it is written with `? super`. */
  readonly isLowerBound?: readonly boolean[];
}

export interface ArrayType {
  readonly form: 'array';
  readonly element: JavaType;
}

export interface TypeVariable {
  readonly form: 'variable';
  readonly name: string;
  /** Filled in after the variable is made, since they may mention it. */
  readonly bounds: JavaType[];
  /** A constructor declares it, which TypeScript does not allow. */
  readonly isConstructors?: boolean;
}

/** A type that is not known, and so fits anywhere: `?`, one that is still to be inferred, or one that beanery lacks. */
export interface OpenType {
  readonly form: 'open';
  readonly bound?: JavaType;
  /** The name of the class that beanery lacks. */
  readonly missing?: string;
}

export type JavaType = Primitive | ClassType | ArrayType | TypeVariable | OpenType | { readonly form: 'null' };
export type Bindings = ReadonlyMap<TypeVariable, JavaType>;

const primitive = (name: PrimitiveName): Primitive => ({ form: 'primitive', name });
export const BOOLEAN = primitive('boolean');
export const BYTE = primitive('byte');
export const SHORT = primitive('short');
export const CHAR = primitive('char');
export const INT = primitive('int');
export const LONG = primitive('long');
export const FLOAT = primitive('float');
export const DOUBLE = primitive('double');
export const VOID = primitive('void');
/** TypeScript's `number`: a double that converts to any numeric type, and is never boxed. */
export const NUMBER = primitive('double');
export const NULL: JavaType = { form: 'null' };
export const OPEN: OpenType = { form: 'open' };

export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  [BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE, VOID].map((type) => [type.name, type]),
);

export const BOX_NAMES: ReadonlyMap<Primitive, string> = new Map(
  [...PRIMITIVES.values()].map((type) => {
    const name = type === INT ? 'Integer' : type === CHAR ? 'Character' : capitalize(type.name);
    return [type, `java.lang.${name}`];
  }),
);
const UNBOXED = new Map([...BOX_NAMES].flatMap(([type, name]) => (type === VOID ? [] : [[name, type] as const])));

export const arrayOf = (element: JavaType): ArrayType => ({ form: 'array', element });
export const classType = (symbol: ClassSymbol, args: readonly JavaType[] = []): ClassType => ({
  form: 'class',
  symbol,
  args,
});
export const isClass = (type: JavaType, name: string): boolean => type.form === 'class' && type.symbol.name === name;
export const isString = (type: JavaType): boolean => isClass(upperBound(type), 'java.lang.String');
export const isObject = (type: JavaType): boolean => isClass(type, 'java.lang.Object');
export const isFloating = (type?: JavaType): boolean => type === DOUBLE || type === FLOAT || type === NUMBER;

/** A type variable's first bound, or any other type itself. */
export function upperBound(type: JavaType): JavaType {
  return type.form === 'variable' && type.bounds.length > 0 ? upperBound(type.bounds[0]) : type;
}

/** The primitive that a type is or wraps. */
export function unboxed(type: JavaType): Primitive | undefined {
  const bound = upperBound(type);
  if (bound.form === 'primitive') return bound;
  return bound.form === 'class' ? UNBOXED.get(bound.symbol.name) : undefined;
}

/** The name of what is left of a type at run time. */
export function erasure(type: JavaType): string {
  const bound = upperBound(type);
  if (bound.form === 'array') return `${erasure(bound.element)}[]`;
  if (bound.form === 'class') return bound.symbol.name;
  if (bound.form === 'primitive') return bound.name;
  return (bound.form === 'open' && bound.missing) || 'java.lang.Object';
}

export function substitute(type: JavaType, lookUp: (variable: TypeVariable) => JavaType | undefined): JavaType {
  if (type.form === 'variable') return lookUp(type) ?? type;
  if (type.form === 'array') return arrayOf(substitute(type.element, lookUp));
  if (type.form !== 'class' || type.args.length === 0) return type;
  return classType(
    type.symbol,
    type.args.map((arg) => substitute(arg, lookUp)),
  );
}

export function mentions(type: JavaType, test: (part: JavaType) => boolean): boolean {
  if (test(type)) return true;
  if (type.form === 'array') return mentions(type.element, test);
  return type.form === 'class' && type.args.some((arg) => mentions(arg, test));
}

/** The class that beanery lacks, if the type is one or an array of one. */
export function missingIn(type: JavaType): string | undefined {
  return type.form === 'array' ? missingIn(type.element) : type.form === 'open' ? type.missing : undefined;
}

/** A type as a message shows it. */
export function describe(type: JavaType): string {
  if (type.form === 'array') return `${describe(type.element)}[]`;
  if (type.form === 'open') return type.missing?.replace(/.*\./, '') ?? '?';
  if (type.form !== 'class') return type.form === 'null' ? 'null' : type.name;
  return type.symbol.simpleName + (type.args.length > 0 ? `<${type.args.map(describe).join(', ')}>` : '');
}
