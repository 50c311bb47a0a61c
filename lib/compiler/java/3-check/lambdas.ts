import type { Syntax } from '../1-parse/syntax';
import { boxed } from '../2-declare/declared-class';
import { classesOf, findMethods, functionalMethod, memberType } from '../2-declare/relations';
import type { Variable } from '../2-declare/scope';
import { readParameter } from '../2-declare/source-class';
import {
  type ClassType,
  classType,
  describe,
  INT,
  isString,
  type JavaType,
  OPEN,
  unboxed,
  VOID,
} from '../2-declare/types';
import { javaTypeMismatch } from '../problems';
import { callOn } from './calls';
import { type Context, lacks, noFacts, noteImplementer, present, recordCalls, reify } from './context';
import { assign, convert, unify } from './conversions';
import { construct } from './creation';
import { type Argument, check, settled } from './expressions';
import { Inference } from './inference';
import { checkQualifier, type Qualifier, superOf, use } from './names';
import { chooseOverload } from './overloads';
import { checkStatements } from './statements';
import type { Expression, ExpressionKinds, Statement, StatementKinds } from './tree';

const STATEMENT_EXPRESSION = /^(method_invocation|(assignment|update|object_creation)_expression)$/;

export function prepareLambda(syntax: Syntax, context: Context): Argument {
  const list = syntax.get('parameters');
  const written = list.type === 'identifier' ? [list] : list.children;
  const body = syntax.get('body');
  const canReturn = body.type !== 'block' || returnsValue(body) || body.children.at(-1)?.type === 'throw_statement';
  const canBeVoid = body.type === 'block' ? !returnsValue(body) : STATEMENT_EXPRESSION.test(body.type);
  const parameters = (offered: readonly JavaType[]): Variable[] =>
    written.map((each, index) => {
      const isTyped = each.type !== 'identifier' && each.find('type')?.text !== 'var';
      return isTyped
        ? { ...readParameter(each, context.scope) }
        : { name: (each.find('name') ?? each).text, type: offered[index] ?? OPEN, isInferred: true };
    });
  return {
    type: OPEN,
    result() {
      const value =
        body.type === 'block' &&
        body.children.length === 1 &&
        !canBeVoid &&
        body.children[0].type === 'return_statement'
          ? body.children[0].children[0]
          : body;
      const isPlain = !value.contains(
        ({ type }) =>
          type === 'block' || type === 'class_body' || type === 'lambda_expression' || type === 'method_reference',
      );
      if (!isPlain || parameters([]).some(({ type }) => type === OPEN)) return undefined;
      const scope = context.scope.nested();
      for (const each of parameters([])) scope.addVariable(each);
      return check(value, { ...context, scope, facts: noFacts(), routine: { id: '', calls: [] } }).type;
    },
    fits: (count, returns) => count === written.length && (returns ? canReturn : canBeVoid),
    complete: (target) => ({
      below: body.below,
      ...lambdaFor(target, syntax, context, parameters, (inner, returns) =>
        body.type === 'block' ? checkStatements(body.children, inner) : check(body, inner, returns),
      ),
    }),
  };
}

function returnsValue({ type, children }: Syntax): boolean {
  if (type === 'return_statement') return children.length > 0;
  return type !== 'lambda_expression' && type !== 'class_body' && children.some(returnsValue);
}

/** Makes a lambda of the target's type. Its own type has the type arguments that its parameters and results reveal. */
function lambdaFor(
  target: JavaType | undefined,
  syntax: Syntax,
  context: Context,
  declare: (offered: readonly JavaType[]) => Variable[],
  checkBody: (
    context: Context,
    returns: JavaType,
    parameters: readonly Variable[],
  ) => Expression | readonly Statement[],
): ExpressionKinds['lambda'] {
  const [site]: (ClassType | undefined)[] = target ? classesOf(present(target, syntax)) : [];
  const method = site && functionalMethod(site);
  if (!method && target?.form !== 'open') {
    if (site && !site.symbol.isOwn && site.symbol.flavor === 'interface')
      throw lacks(`lambdas of ${site.symbol.name}`, syntax);
    throw javaTypeMismatch(`a lambda cannot be ${target ? `a ${describe(target)}` : 'used here'}`, {
      at: syntax.at,
      help: 'give it an interface with one method',
    });
  }
  const scope = context.scope.nested();
  const parameters = declare(method?.parameters.map(({ type }) => memberType(site!, method, type)) ?? []).map((each) =>
    scope.addVariable(each),
  );
  const returns = method ? memberType(site, method, method.returns) : OPEN;
  const routine = { id: `${context.routine.id}@${syntax.start}`, calls: [] };
  const statements: StatementKinds['return'][] = [];
  let body = checkBody(
    { ...context, scope, routine, returns: { type: returns, statements }, yields: undefined },
    returns,
    parameters,
  );

  const results = 'kind' in body ? [body] : statements.flatMap(({ value }) => value ?? []);
  const finish = (value: Expression): Expression =>
    returns === VOID || value.type === VOID
      ? value
      : returns.form === 'primitive'
        ? assign(value, returns, syntax)
        : convert(value, boxed(value.type));
  const narrowed = (value: Expression): Expression =>
    finish(
      value.constant !== undefined && unboxed(returns)?.name.match(/byte|short|char/) ? convert(value, returns) : value,
    );
  if ('kind' in body) body = narrowed(body);
  for (const statement of statements) statement.value &&= narrowed(statement.value);

  recordCalls(context.facts, routine.id, routine.calls);
  if (!method) return { kind: 'lambda', parameters, body, routine, type: OPEN };
  if (method.syntax) context.facts.links.push([routine.id, method.id]);
  else if (!method.blocks) context.facts.pinned.push(routine.id);
  reify(context, site);
  noteImplementer(context.facts, site.symbol);

  const inference = new Inference(site.symbol.typeParameters);
  const own = site.symbol.type;
  method.parameters.forEach(({ type }, index) =>
    inference.pass(memberType(own, method, type), parameters[index]?.type ?? OPEN),
  );
  if (results.length > 0 && returns !== VOID)
    inference.pass(
      memberType(own, method, method.returns),
      unify(results.map((value) => ({ ...value, type: value.type === VOID ? OPEN : boxed(value.type) }))),
    );
  const args = site.symbol.typeParameters.map((variable, index) => {
    const given = site.args[index] ?? OPEN;
    const found = inference.apply(variable);
    return found.form !== 'open' && (given.form === 'open' || describe(given).includes('?') || given.form === 'class')
      ? found
      : given;
  });
  return { kind: 'lambda', method, parameters, body, routine, type: classType(site.symbol, args) };
}

/** A method reference is the lambda that makes the call. */
export function prepareReference(syntax: Syntax, context: Context): Argument {
  const [left] = syntax.children;
  const isNew = /::\s*new$/.test(syntax.text);
  const name = isNew ? left : syntax.children.at(-1)!;
  const isSuper = left.type === 'super';
  const parent = isSuper ? superOf(undefined, context, syntax) : undefined;
  const receiver: Qualifier = parent ? { ...parent.target, type: parent.type } : checkQualifier(left, context);
  const site = present(receiver.type, left);
  const methods = isNew ? (classesOf(site)[0]?.symbol.members.constructors ?? []) : findMethods(site, name.text);
  const takesReceiver = (isStatic: boolean): boolean => receiver.kind === 'type' && !isNew && !isStatic;

  const declare = (offered: readonly JavaType[]): Variable[] => {
    const isUnbound = methods.some(
      ({ isStatic, parameters }) => takesReceiver(isStatic) && parameters.length === offered.length - 1,
    );
    const exact = methods.filter(({ parameters }) => parameters.length === offered.length);
    const types = offered.map((type, index) => {
      if (type.form !== 'open') return type;
      return isUnbound
        ? index === 0
          ? site
          : type
        : exact.length === 1 && exact[0].typeParameters.length === 0
          ? boxed(memberType(site, exact[0], exact[0].parameters[index].type))
          : type;
    });
    return types.map((type, index) => ({
      type,
      isInferred: true,
      name: types.length === 1 ? nameFor(type, context) : freeName(String.fromCharCode(97 + index), context),
    }));
  };

  const complete = (target?: JavaType): Expression => {
    const isStable = receiver.kind === 'type' || receiver.kind === 'this';
    const bound = isStable
      ? undefined
      : { variable: { name: freeName('target', context), type: site }, value: receiver };
    const lambda = lambdaFor(target, syntax, context, declare, (inner, returns, parameters) => {
      const args = parameters.map((each) => settled(use(each)));
      if (site.form === 'array' && isNew)
        return { kind: 'newArray', lengths: [convert(args[0].value!, INT)], type: site };
      if (site.form === 'class' && isNew)
        return construct(site, args, left, inner, { isDiamond: site.args.length === 0 }).complete(returns);
      const isUnbound =
        receiver.kind === 'type' &&
        args.length > 0 &&
        !chooseOverload(
          methods.filter(({ isStatic }) => isStatic),
          site,
          args,
        );
      if (!isUnbound)
        return callOn(bound ? use(bound.variable) : receiver, name, args, inner, { isSuper }).complete(returns);
      const first = convert(args[0].value!, site);
      const self: Expression =
        findMethods(first.type, name.text).length > 0 && first.type.form !== 'open'
          ? first
          : { kind: 'cast', operand: first, type: site, checked: false };
      return callOn(self, name, args.slice(1), inner).complete(returns);
    });
    return { ...lambda, bound };
  };

  return {
    type: OPEN,
    complete,
    result: () =>
      methods.length === 1 && !isNew && methods[0].returns.form !== 'variable' ? methods[0].returns : undefined,
    fits: (count, returns) =>
      methods.length === 0 ||
      methods.some((method) => {
        const given = count - (takesReceiver(method.isStatic) ? 1 : 0);
        const required = method.parameters.filter(({ optional }) => !optional).length;
        const fits = method.isVariadic ? given >= required - 1 : given >= required && given <= method.parameters.length;
        return fits && (isNew || !returns || method.returns !== VOID);
      }),
  };
}

function nameFor(type: JavaType, context: Context): string {
  const simple = type.form === 'class' && !unboxed(type) && !isString(type) ? type.symbol.simpleName : '';
  return freeName(
    /^[A-Z][a-z]/.test(simple) && simple !== 'Object' ? simple[0].toLowerCase() + simple.slice(1) : 'value',
    context,
  );
}

function freeName(name: string, context: Context): string {
  for (let scope: typeof context.scope | undefined = context.scope; scope; scope = scope.parent) {
    if (scope.variable(name)) return freeName(name === 'value' ? 'each' : `${name}2`, context);
  }
  return name;
}
