import type * as Ast from 'oxc-parser';
import type {
  FieldDeclaration,
  MemberDeclaration,
  MethodDeclaration,
  ParameterDeclaration,
  TypeParameter,
  TypeRef,
} from '../../reflect/declarations';
import type { Position } from '../../source/position';
import type { DocComments, DocTags } from './doc-comments';
import { ANY, documentedType, OBJECT, readType, typeOfValue, type TypeScope } from './read-types';

export interface Reading {
  readonly docs: DocComments;
  /** Library classes have no positions. */
  readonly locate: (offset: number, name: string) => Position | undefined;
}

export interface Members {
  readonly constructors: MethodDeclaration[];
  readonly methods: MethodDeclaration[];
  readonly fields: FieldDeclaration[];
}

type Element = Ast.ClassElement | Ast.TSSignature;
type Keyed = Extract<Element, { key: unknown }>;
type MethodNode = Ast.MethodDefinition | Ast.TSMethodSignature;
type Modifiers = Partial<Pick<Ast.PropertyDefinition, 'accessibility' | 'static' | 'decorators' | 'readonly'>>;

/** Tags that become a field of the declaration, and Javadoc's own. */
const UNKEPT_TAGS = /^(java|self|package|interface|public|abstract|param|returns?|author|see|since|type)$/;
export const keptTags = (tags: DocTags, ...more: string[]): string[] | undefined => {
  const kept = [...[...tags.keys()].filter((tag) => !UNKEPT_TAGS.test(tag)), ...more];
  return kept.length > 0 ? kept : undefined;
};

const isMethod = (node: Keyed): node is MethodNode => /Method/.test(node.type);
const functionOf = (node: MethodNode): Ast.Function =>
  (node.type === 'TSMethodSignature' ? node : node.value) as Ast.Function;
const hasBody = (node: MethodNode): boolean => Boolean(functionOf(node).body);
const isDecorated = (node: object): boolean => ((node as Modifiers).decorators?.length ?? 0) > 0;
const starts = (node: Keyed): ({ start: number } | undefined)[] => [node, (node as Modifiers).decorators?.[0]];

function keyOf({ key, computed }: Keyed): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

export function withVariables(
  scope: TypeScope,
  declared: Ast.TSTypeParameterDeclaration | null | undefined,
): [TypeScope, TypeParameter[] | undefined] {
  if (!declared) return [scope, undefined];
  const inner = { ...scope, variables: new Set([...scope.variables, ...declared.params.map(({ name }) => name.name)]) };
  const bound = (constraint: Ast.TSType | null): TypeRef | undefined =>
    constraint ? readType(constraint, inner) : undefined;
  return [inner, declared.params.map(({ name, constraint }) => ({ name: name.name, bound: bound(constraint) }))];
}

/** The members of a class, an interface or an object type. */
export function readMembers(elements: readonly Element[], scope: TypeScope, reading: Reading): Members {
  const members: Members = { constructors: [], methods: [], fields: [] };
  const groups = new Map<string, Keyed[]>();
  for (const node of elements) {
    const key = 'key' in node ? keyOf(node) : undefined;
    if (key === undefined) continue;
    const group = `${(node as Modifiers).static ? 'static ' : ''}${key}`;
    groups.set(group, [...(groups.get(group) ?? []), node as Keyed]);
  }
  for (const nodes of groups.values()) {
    const [first] = nodes;
    if (!isMethod(first) || first.kind === 'get' || first.kind === 'set') {
      const tags = reading.docs.tags(...nodes.flatMap(starts));
      if (!tags.has('internal')) members.fields.push(readField(nodes, tags, scope, reading));
      continue;
    }
    for (const method of readOverloads(nodes as MethodNode[], scope, reading)) {
      (method.name === '<init>' ? members.constructors : members.methods).push(method);
    }
    const constructor = (nodes as MethodNode[]).find((node) => node.kind === 'constructor' && hasBody(node));
    if (constructor) members.fields.push(...fieldsOfConstructor(constructor, groups, scope, reading));
  }
  return members;
}

function readMember(node: Keyed, tags: DocTags, annotated: boolean, reading: Reading): MemberDeclaration {
  const key = keyOf(node)!;
  const { accessibility, static: isStatic } = node as Modifiers;
  return {
    name: key === 'constructor' ? '<init>' : tags.get('java') || key,
    key,
    static: isStatic,
    visibility: tags.has('package') ? 'package' : accessibility === 'public' ? undefined : (accessibility ?? undefined),
    tags: keptTags(tags, ...(annotated ? ['annotated'] : [])),
    at: reading.locate(node.key.start, key),
  };
}

function readField(nodes: Keyed[], tags: DocTags, scope: TypeScope, reading: Reading): FieldDeclaration {
  const [node] = nodes;
  const member = readMember(node, tags, nodes.some(isDecorated), reading);
  if (isMethod(node)) {
    const { returnType, params } = functionOf(node);
    const written = returnType ?? (params[0] as Ast.BindingIdentifier | undefined)?.typeAnnotation;
    const type = written ? readType((written as Ast.TSTypeAnnotation).typeAnnotation, scope) : undefined;
    const readonly = !nodes.some((each) => (each as MethodNode).kind === 'set');
    return { ...member, type: type ?? ANY, untyped: !type, readonly, accessor: true };
  }
  const { typeAnnotation, value, optional, readonly } = node as Ast.PropertyDefinition;
  const type = typeAnnotation
    ? readType(typeAnnotation.typeAnnotation, scope)
    : (documentedType(reading.docs.text(...starts(node)), scope) ?? typeOfValue(value, scope));
  return {
    ...member,
    type: optional ? { name: '!undefined', args: [type ?? ANY] } : (type ?? ANY),
    untyped: !type,
    // What an interface marks read-only is still filled in by binding and JSON.
    readonly: readonly && node.type !== 'TSPropertySignature',
    constant: readonly ? literalValue(value) : undefined,
  };
}

export function literalValue(node: Ast.Expression | null | undefined): string | number | boolean | undefined {
  const negated = node?.type === 'UnaryExpression' && node.operator === '-' ? literalValue(node.argument) : undefined;
  if (typeof negated === 'number') return -negated;
  const value = node?.type === 'Literal' ? node.value : undefined;
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : undefined;
}

function readOverloads(nodes: MethodNode[], outer: TypeScope, reading: Reading): MethodDeclaration[] {
  const implementation = nodes.find(hasBody);
  const signatures = nodes.length > 1 ? nodes.filter((node) => !hasBody(node)) : nodes;
  const annotated = nodes.some((node) => isDecorated(node) || functionOf(node).params.some(isDecorated));
  const leading = [...reading.docs.tags(...starts(nodes[0]))].filter(([tag]) => tag === 'java' || tag === 'self');
  const shared = [...leading, ...reading.docs.tags(...(implementation ? starts(implementation) : []))];
  return signatures.flatMap((node) => {
    const tags = new Map([...shared, ...reading.docs.tags(...starts(node))]);
    if (tags.has('internal')) return [];
    const { params, returnType, typeParameters: declared } = functionOf(node);
    const [scope, typeParameters] = withVariables(outer, declared);
    const doc = reading.docs.text(...starts(node));
    const parameters = params
      .map((parameter, index) => readParameter(parameter, index, doc, scope, reading))
      .filter(({ name }) => name !== 'this');
    const member = readMember(node, tags, annotated, reading);
    return {
      ...member,
      static: member.static && !tags.has('self'),
      self: tags.has('self'),
      typeParameters,
      parameters: parameters.slice(tags.has('self') ? 1 : 0),
      returns: returnType ? readType(returnType.typeAnnotation, scope) : OBJECT,
      untyped: !returnType,
      blocks: implementation && functionOf(implementation).async,
      abstract: !implementation || tags.has('abstract'),
      optional: node.optional,
    };
  });
}

function readParameter(
  node: Ast.ParamPattern,
  index: number,
  doc: string,
  scope: TypeScope,
  reading: Reading,
): ParameterDeclaration {
  const pattern = node.type === 'TSParameterProperty' ? node.parameter : node;
  const target = pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
  const named = target.type === 'RestElement' ? target.argument : target;
  const name = named.type === 'Identifier' ? named.name : `arg${index}`;
  const { typeAnnotation, optional } = target as { typeAnnotation?: Ast.TSTypeAnnotation | null; optional?: boolean };
  const fallback = pattern.type === 'AssignmentPattern' ? pattern.right : undefined;
  const type = typeAnnotation
    ? readType(typeAnnotation.typeAnnotation, scope)
    : (documentedType(doc, scope, name) ?? typeOfValue(fallback, scope));
  const rest = pattern.type === 'RestElement';
  return {
    name: reading.docs.tags(node, (node as Modifiers).decorators?.[0], named).get('java') || name,
    type: type ?? (rest ? { name: '[]', args: [OBJECT] } : ANY),
    untyped: !type,
    optional: optional || fallback !== undefined,
    rest,
    at: reading.locate(named.start, name),
  };
}

/** Parameter properties, and the fields that plain JavaScript declares only by assigning to them. */
function fieldsOfConstructor(
  node: MethodNode,
  declared: ReadonlyMap<string, unknown>,
  scope: TypeScope,
  reading: Reading,
): FieldDeclaration[] {
  const { params, body } = functionOf(node);
  const doc = reading.docs.text(node);
  const fields = params.flatMap((parameter, index): FieldDeclaration[] => {
    if (parameter.type !== 'TSParameterProperty' || reading.docs.tags(parameter).has('internal')) return [];
    const { name, type, untyped, at } = readParameter(parameter, index, doc, scope, reading);
    const visibility = parameter.accessibility === 'public' ? undefined : (parameter.accessibility ?? undefined);
    return [{ name, key: name, type, untyped, at, visibility, readonly: parameter.readonly }];
  });
  if (!/\.[cm]?js$/.test(reading.locate(node.start, '')?.file ?? '')) return fields;
  for (const statement of body!.body) {
    const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (assignment?.type !== 'AssignmentExpression' || assignment.left.type !== 'MemberExpression') continue;
    const { object, property, computed } = assignment.left;
    if (object.type !== 'ThisExpression' || computed || property.type !== 'Identifier') continue;
    const { name } = property;
    if (declared.has(name) || fields.some(({ key }) => key === name)) continue;
    const type = documentedType(reading.docs.text(statement), scope) ?? typeOfValue(assignment.right, scope);
    fields.push({ name, key: name, type: type ?? ANY, untyped: !type, at: reading.locate(property.start, name) });
  }
  return fields;
}
