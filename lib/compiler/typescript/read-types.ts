import { type Expression, parseSync, type TSType, type TSTypeAliasDeclaration, type TSTypeName } from 'oxc-parser';
import type { FieldDeclaration, TypeRef } from '../../reflect/declarations';

/**
 * Until it is linked, a type's name may also be `@Identifier`, to be looked up in its module, or a wrapper of its one
 * argument: `!null`, `!undefined`, `!promise`, `!lambda`, `!class`.
 */
export const OBJECT: TypeRef = { name: 'java.lang.Object' };
const STRING: TypeRef = { name: 'java.lang.String' };
const wrap = (name: string, inner: TypeRef = OBJECT): TypeRef => ({ name, args: [inner] });
/** An `Object` that wants JavaScript's own values, such as the plain objects and arrays of JSON. */
export const ANY: TypeRef = wrap(OBJECT.name, { name: 'js.Object' });

const KEYWORDS: Readonly<Record<string, TypeRef>> = {
  TSAnyKeyword: ANY,
  TSObjectKeyword: ANY,
  TSStringKeyword: STRING,
  TSTemplateLiteralType: STRING,
  TSNumberKeyword: { name: 'js.number' },
  TSBigIntKeyword: { name: 'long' },
  TSBooleanKeyword: { name: 'boolean' },
  TSTypePredicate: { name: 'boolean' },
  TSVoidKeyword: { name: 'void' },
  TSNeverKeyword: { name: 'void' },
  TSUndefinedKeyword: { name: 'void' },
  TSFunctionType: { name: 'js.Function' },
};
const OF_LITERAL: Readonly<Record<string, TypeRef>> = {
  string: STRING,
  number: KEYWORDS.TSNumberKeyword,
  bigint: KEYWORDS.TSBigIntKeyword,
  boolean: KEYWORDS.TSBooleanKeyword,
};

type Meaning = (args: TypeRef[]) => TypeRef;
const named =
  (name: string): Meaning =>
  (args) =>
    args.length > 0 ? { name, args } : { name };
const wrapper =
  (name: string): Meaning =>
  (args) =>
    wrap(name, args[0]);
const itsArgument: Meaning = (args) => args[0] ?? OBJECT;

/** beanery's aliases, whose meaning is in their names. */
const ALIASES = new Map<string, Meaning>([
  ...['int', 'long', 'short', 'byte', 'float', 'double', 'char'].map((name) => [name, named(name)] as const),
  ['bytes', () => wrap('[]', { name: 'byte' })],
  ['Awaitable', wrapper('!promise')],
  ['AnnotationOf', itsArgument],
  ['Lambda', wrapper('!lambda')],
  ['ClassLike', (args) => wrap('!class', wrap('java.lang.Class', args[0]))],
]);

/** JavaScript's own types, unless the module has another of that name. */
export const GLOBALS = new Map<string, Meaning>([
  ['Promise', wrapper('!promise')],
  ['Array', wrapper('[]')],
  ['ReadonlyArray', wrapper('[]')],
  ['Int8Array', ALIASES.get('bytes')!],
  ['Map', named('js.Map')],
  ['ReadonlyMap', named('js.Map')],
  ['Set', named('js.Set')],
  ['ReadonlySet', named('js.Set')],
  ['Date', named('js.Date')],
  ['Buffer', () => ({ name: 'js.Buffer' })],
  ['Uint8Array', () => ({ name: 'js.Buffer' })],
  ['Function', named('js.Function')],
  ['Record', (args) => wrap('js.Object', args[1])],
  ['Partial', itsArgument],
  ['Readonly', itsArgument],
  ['Required', itsArgument],
  ['NonNullable', itsArgument],
  ['Omit', itsArgument],
  ['Pick', itsArgument],
]);

export interface TypeScope {
  readonly variables: ReadonlySet<string>;
  /** What `this` is as a type. */
  readonly self?: TypeRef;
  readonly fieldsOf: (literal: TSType & { type: 'TSTypeLiteral' }, scope: TypeScope) => FieldDeclaration[];
}

export function dottedName(node: TSTypeName | Expression): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'TSQualifiedName') return `${dottedName(node.left)}.${node.right.name}`;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  return `${dottedName(node.object)}.${node.property.name}`;
}

export function readReference(name: string | undefined, written: readonly TSType[] = [], scope: TypeScope): TypeRef {
  if (name === undefined) return OBJECT;
  if (scope.variables.has(name)) return { name, variable: true };
  return (ALIASES.get(name) ?? named(`@${name}`))(written.map((arg) => readType(arg, scope, name === 'AnnotationOf')));
}

export function readType(node: TSType, scope: TypeScope, isAnnotationArgument = false): TypeRef {
  switch (node.type) {
    case 'TSTypeReference':
      return readReference(dottedName(node.typeName), node.typeArguments?.params, scope);
    case 'TSTypeQuery':
      return node.exprName.type === 'Identifier' && isAnnotationArgument
        ? readReference(node.exprName.name, [], scope)
        : OBJECT;
    case 'TSArrayType':
      return wrap('[]', readType(node.elementType, scope));
    case 'TSTupleType':
      return wrap('[]');
    case 'TSParenthesizedType':
      return readType(node.typeAnnotation, scope);
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? readType(node.typeAnnotation, scope) : STRING;
    case 'TSIntersectionType':
      return readType(node.types[0], scope);
    case 'TSThisType':
      return scope.self ?? OBJECT;
    case 'TSLiteralType':
      return typeOfValue(node.literal as Expression, scope) ?? OBJECT;
    case 'TSTypeLiteral': {
      const index = node.members.find((member) => member.type === 'TSIndexSignature');
      if (index) return wrap('js.Object', readType(index.typeAnnotation.typeAnnotation, scope));
      return { name: 'js.Object', fields: scope.fieldsOf(node, scope) };
    }
    case 'TSUnionType': {
      const has = (keyword: string): boolean => node.types.some(({ type }) => type === keyword);
      const members = node.types.filter(({ type }) => type !== 'TSNullKeyword' && type !== 'TSUndefinedKeyword');
      const [first = OBJECT, ...others] = members.map((member) => readType(member, scope));
      const awaited = others.some(({ name }) => name === '@Promise') ? wrap('!promise', first) : first;
      const nullable = has('TSNullKeyword') ? wrap('!null', awaited) : awaited;
      return has('TSUndefinedKeyword') ? wrap('!undefined', nullable) : nullable;
    }
    default:
      return KEYWORDS[node.type] ?? OBJECT;
  }
}

/** The type that an initializer or a default value shows, where none is written. */
export function typeOfValue(node: Expression | null | undefined, scope: TypeScope): TypeRef | undefined {
  switch (node?.type) {
    case 'Literal':
      return OF_LITERAL[typeof node.value];
    case 'TemplateLiteral':
      return STRING;
    case 'UnaryExpression':
      return node.operator === '-' ? typeOfValue(node.argument, scope) : undefined;
    case 'ArrayExpression':
      return wrap('[]', typeOfValue(node.elements[0] as Expression, scope));
    case 'NewExpression':
      return readReference(dottedName(node.callee), node.typeArguments?.params, scope);
    case 'TSAsExpression':
      return readType(node.typeAnnotation, scope);
    default:
      return undefined;
  }
}

/** The type in a JSDoc `@param {T} name`, or in a `@type {T}`. */
export function documentedType(doc: string, scope: TypeScope, parameter?: string): TypeRef | undefined {
  for (const [, tag, text, name] of doc.matchAll(/@(param|type)\s+\{(.+?)\}(?:\s+\[?([\w$]+))?/g)) {
    if (parameter === undefined ? tag !== 'type' : name !== parameter) continue;
    const [alias] = parseSync('doc.ts', `type T = ${text}`).program.body as TSTypeAliasDeclaration[];
    return alias && readType(alias.typeAnnotation, scope);
  }
  return undefined;
}
