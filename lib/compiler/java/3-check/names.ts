import { capitalize } from '../../../reflect/property';
import { Diagnostic } from '../../../source/diagnostic';
import { didYouMean } from '../../../source/suggest';
import type { Syntax } from '../1-parse/syntax';
import { isNoGap } from '../2-declare/known-names';
import { classesOf, findField, findMethods, memberType } from '../2-declare/relations';
import { nestedIn, type Scope, type Variable } from '../2-declare/scope';
import { SourceClass } from '../2-declare/source-class';
import type { ClassSymbol, Constant, FieldSymbol } from '../2-declare/symbols';
import { describe, INT, isString, type JavaType } from '../2-declare/types';
import { javaInvalid, javaUnknownName } from '../problems';
import { checkAccess, type Context, lacks, noFacts, present, reify } from './context';
import { convert, isStated } from './conversions';
import { check } from './expressions';
import { type Expression, someNode } from './tree';

/** What stands before a dot. */
export type Qualifier = Expression | { readonly kind: 'type'; readonly type: JavaType };
type Named = Qualifier | { readonly kind: 'package'; readonly parts: readonly string[]; readonly first: Syntax };

export function use(variable: Variable): Expression {
  variable.isUsed = true;
  return { kind: 'variable', variable, type: variable.type, constant: variable.constant };
}

/** The enclosing instance of a class, for `what` to be used on. */
export function instanceOf(of: SourceClass, context: Context, what: string, syntax: Syntax): Expression {
  const { classes } = context.scope;
  if (context.isStatic || classes.slice(0, classes.indexOf(of)).some(({ seesOuter }) => !seesOuter)) {
    throw javaInvalid(`${what} needs an instance of ${of.simpleName}, and this code is static`, {
      at: syntax.at,
      help: 'make an instance with "new", or declare both static',
    });
  }
  return { kind: 'this', of, type: of.type };
}

/** The supertype that `super` or `Name.super` stands for, and the instance. */
export function superOf(
  qualifier: Syntax | undefined,
  context: Context,
  syntax: Syntax,
): { target: Expression; type: JavaType } {
  const named = qualifier && checkQualifier(qualifier, context).type;
  const parent = context.owner.parents.find(({ symbol }) =>
    named?.form === 'class' ? symbol === named.symbol : symbol.flavor !== 'interface',
  );
  const missing = context.owner.supertypes.find(({ form }) => form === 'open');
  if (qualifier && !parent) throw lacks("calls of an outer class's superclass", syntax);
  return {
    target: instanceOf(context.owner, context, '"super"', syntax),
    type: parent ?? missing ?? context.scope.findQualifiedType(['java', 'lang', 'Object'])!,
  };
}

/** A name or a field access as a value. */
export function checkName(syntax: Syntax, context: Context): Expression {
  const named = lookUp(syntax, context);
  if (named.kind === 'package') throw unknownName(named, context);
  if (named.kind !== 'type') return named;
  throw javaUnknownName(`${describe(present(named.type, syntax))} is a class, and a value is needed here`, {
    at: syntax.at,
    help: 'add ".class", or a member\'s name',
  });
}

export function checkQualifier(syntax: Syntax, context: Context): Qualifier {
  const named = lookUp(syntax, context);
  if (named.kind === 'package') throw unknownName(named, context);
  return named;
}

function lookUp(syntax: Syntax, context: Context): Named {
  if (syntax.type === 'identifier') return simpleName(syntax, context);
  if (syntax.type.endsWith('_type') || syntax.type.endsWith('type_identifier'))
    return { kind: 'type', type: context.scope.resolve(syntax) };
  if (syntax.type !== 'field_access') return check(syntax, context);
  const [object, member] = [syntax.get('object'), syntax.get('field')];
  const name = member.text;
  if (syntax.child('super')) {
    const { target, type } = superOf(object.type === 'super' ? undefined : object, context, syntax);
    return fieldOn({ ...target, type }, member, context);
  }
  const left = lookUp(object, context);
  if (left.kind === 'package') {
    const parts = [...left.parts, name];
    const type = /^[a-z]/.test(left.parts[0]) ? context.scope.unit.program.findQualified(parts) : undefined;
    return type ? { kind: 'type', type } : { ...left, parts };
  }
  if (member.type === 'this')
    return instanceOf(classesOf(left.type)[0].symbol as SourceClass, context, '"this"', syntax);
  if (left.kind === 'type' && !findField(left.type, name)) {
    const type = nestedIn(left.type, [name]);
    if (type && (type.form === 'class' || /^[A-Z]\w*[a-z]/.test(name))) return { kind: 'type', type };
  }
  if (left.type.form === 'array' && name === 'length') return { kind: 'length', array: left as Expression, type: INT };
  return fieldOn(left, member, context);
}

function simpleName(syntax: Syntax, context: Context): Named {
  const name = syntax.text;
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const variable = scope.variable(name);
    if (variable) return use(variable);
    const { declares } = scope;
    const field = declares && findField(declares.type, name);
    const isInherited =
      field?.visibility !== 'private' ||
      field.owner === declares ||
      !(field.owner as SourceClass).syntax ||
      !scope.parent!.variableNames.includes(name);
    if (field && isInherited)
      return access(
        field.isStatic ? undefined : instanceOf(declares, context, `"${name}"`, syntax),
        field,
        syntax,
        context,
      );
  }
  for (const owner of context.scope.unit.staticOwners(name)) {
    const field = findField(owner, name);
    if (field) return access(undefined, field, syntax, context);
  }
  const type = context.scope.findType(name);
  return type ? { kind: 'type', type } : { kind: 'package', parts: [name], first: syntax };
}

function fieldOn(left: Qualifier, member: Syntax, context: Context): Expression {
  const field = findField(present(left.type, member), member.text);
  if (!field) throw noSuchMember(left.type, member, 'field', isStated(left));
  if (field.isStatic) return after(left, access(undefined, field, member, context));
  if (left.kind !== 'type') return access(left, field, member, context);
  throw javaInvalid(`"${field.name}" is not static`, {
    at: member.at,
    help: `use it on an instance of ${describe(left.type)}`,
  });
}

/** A static member's value, once what stands before its dot has run. */
export function after(first: Qualifier, result: Expression): Expression {
  const runsCode = someNode(first, (node) => (node.kind === 'call' || node.kind === 'new') && !!node.method.syntax);
  return runsCode ? { kind: 'sequence', first: first as Expression, result, type: result.type } : result;
}

export function access(
  target: Expression | undefined,
  field: FieldSymbol,
  syntax: Syntax,
  context: Context,
): Expression {
  checkAccess(context, field, syntax, !target || (target.kind === 'this' && target.of === context.owner));
  if (field.isStatic && field.owner.isOwn) reify(context, field.owner.type);
  const type = target ? memberType(target.type, field, field.type) : field.type;
  return {
    kind: 'field',
    target,
    field,
    type,
    constant: !target || target.kind === 'this' ? constantOf(field) : undefined,
  };
}

const constants = new WeakMap<FieldSymbol, Constant | undefined>();
const CONSTANT_SYNTAX =
  /^(\w+_literal|true|false|identifier|field_access|(binary|unary|cast|ternary|parenthesized)_expression|\w+_type|type_identifier|\W+)$/;

/** The value of a final field that is set to a constant expression. */
export function constantOf(field: FieldSymbol): Constant | undefined {
  const { owner, type, isFinal } = field;
  const value = field.declarator?.find('value');
  if (!value || !isFinal || !(owner instanceof SourceClass) || !(type.form === 'primitive' || isString(type)))
    return field.constant;
  if (constants.has(field)) return constants.get(field);
  constants.set(field, undefined);
  if (value.contains((node) => !CONSTANT_SYNTAX.test(node.type))) return undefined;
  const context = {
    scope: owner.scope,
    owner,
    isStatic: field.isStatic,
    routine: { id: field.id, calls: [] },
    facts: noFacts(),
  };
  try {
    constants.set(field, convert(check(value, context), type).constant);
  } catch (error) {
    // It is reported when the field itself is checked.
    if (!(error instanceof Diagnostic)) throw error;
  }
  return constants.get(field);
}

function unknownName({ parts, first }: Named & { kind: 'package' }, { scope }: Context): Diagnostic {
  const [name] = parts;
  const candidate =
    didYouMean(name, scope.variableNames) ??
    (parts.length > 1 && scope.findType(capitalize(name)) ? `did you mean "${capitalize(name)}"?` : undefined);
  const isClassName = /^[A-Z](\w*[a-z]|\w{1,4}$)/.test(name);
  const foreign = isClassName ? scope.unit.foreignType(name, scope) : undefined;
  if (foreign) return lacks(`the class ${foreign.missing}`, first);
  const inherited = scope.classes.map(({ missingAncestor }) => missingAncestor).find(Boolean);
  if (inherited) return lacks(`the class ${inherited}`, first);
  const library = [
    ...scope.unit.staticOwners(name).filter(isLibraryType),
    ...scope.classes.flatMap(({ superclass }) =>
      superclass && hasLibraryAncestor(superclass.symbol) ? [superclass] : [],
    ),
  ];
  if (library.length > 0 && !candidate) return lacks(`"${name}" in ${describe(library[0])}`, first);
  return javaUnknownName(`there is no ${isClassName ? 'class or ' : ''}variable "${name}"`, {
    at: first.at,
    help: candidate ?? (isClassName ? scope.unit.helpForClass(name) : 'declare it before this line'),
  });
}

/** Library classes that are known to be whole, so a name that a subclass cannot find is its author's slip. */
const WITHOUT_HIDDEN_MEMBERS =
  /^java\.lang\.(Enum|Record)$|^javax\.servlet\.(http\.Http|Generic)Servlet$|HttpJspBase$|Exception$|Throwable$/;

export const isLibraryType = (type: JavaType): boolean =>
  type.form === 'open' || (type.form === 'class' && !type.symbol.isOwn);

export const hasLibraryAncestor = (symbol: ClassSymbol): boolean =>
  [...symbol.ancestors].some(
    ({ isOwn, flavor, name }) => !isOwn && flavor !== 'interface' && !WITHOUT_HIDDEN_MEMBERS.test(name),
  );

function sizeHelp(type: JavaType): string | undefined {
  if (type.form === 'array') return 'an array has ".length"';
  return isString(type)
    ? 'a string has ".length()"'
    : findMethods(type, 'size').length > 0
      ? 'it has ".size()"'
      : undefined;
}

/** In the app's own class it is a mistake; a library class may just be incomplete. */
export function noSuchMember(type: JavaType, member: Syntax, kind: 'field' | 'method', isSure = false): Diagnostic {
  const name = member.text;
  const symbol = classesOf(type)[0]?.symbol;
  const names = [...(symbol?.ancestors ?? [])].flatMap(({ members }) => members[`${kind}s`].map((each) => each.name));
  const suggestion = didYouMean(name, names);
  if (symbol?.missingAncestor) return lacks(`the class ${symbol.missingAncestor}`, member);
  if (
    symbol?.isOwn &&
    symbol instanceof SourceClass &&
    /lombok/.test(symbol.unit.syntax.source.text) &&
    symbol.unit.warnings.length > 0
  ) {
    return lacks(`the part of Lombok that adds "${name}"`, member);
  }
  const isSlip = (isSure || isString(type)) && type.form === 'class' && isNoGap(type.symbol.name, name);
  if (!isSlip && (isLibraryType(type) || (symbol && !suggestion && hasLibraryAncestor(symbol)))) {
    const gap = lacks(
      `the ${kind} ${symbol ? `${symbol.name}.${name}` : `"${name}" on a value of unknown type`}`,
      member,
    );
    return suggestion ? Diagnostic.from({ ...gap.toJSON(), help: `${suggestion} If not, ${gap.help}` }) : gap;
  }
  return javaUnknownName(`${describe(type)} has no ${kind} "${name}"`, {
    at: member.at,
    help:
      (/^(size|length)$/.test(name) ? sizeHelp(type) : undefined) ??
      suggestion ??
      (isSlip ? 'check its spelling, or cast the value to a type that has it' : 'declare it, or check its spelling'),
  });
}
