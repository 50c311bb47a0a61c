import type { Syntax } from '../1-parse/syntax';
import { boxed } from '../2-declare/declared-class';
import { classesOf, findField } from '../2-declare/relations';
import { INT, isObject, isString, type JavaType, unboxed } from '../2-declare/types';
import { javaInvalid } from '../problems';
import { type Context, inBlock, lacks, present } from './context';
import { assign, convert, unify } from './conversions';
import { check } from './expressions';
import { access, noSuchMember } from './names';
import { checkStatements } from './statements';
import type { Case, Expression, Statement, StatementKinds, Switch } from './tree';
import { disguise } from './wrappers';

export function checkSwitch(syntax: Syntax, around: Context, isExpression = false): Switch {
  const value = check(syntax.get('condition'), around);
  const type = unboxed(present(value.type, syntax)) ?? value.type;
  const isEnum = classesOf(type).some(({ symbol }) => symbol.flavor === 'enum' || symbol.is('java.lang.Enum'));
  const shared = inBlock(around);
  const label = (written: Syntax): Expression => {
    if (written.type === 'pattern' || written.type === 'null_literal')
      throw lacks('patterns in a switch, which came after Java 17', written);
    if (!isEnum || written.type !== 'identifier')
      return (isString(type) || type === INT ? assign : convert)(check(written, around), type, written);
    const field = findField(type, written.text);
    if (!field) throw noSuchMember(type, written, 'field');
    return access(undefined, field, written, around);
  };

  const cases = syntax.get('body').children.map((group): Case => {
    const labels = group.childrenOf('switch_label');
    const isRule = group.type === 'switch_rule';
    const context = isRule ? inBlock(around) : shared;
    const statements = group.children.slice(labels.length);
    const [first] = statements;
    const givesValue = isExpression && isRule && first.type === 'expression_statement';
    return {
      kind: 'case',
      syntax: group,
      labels: labels.flatMap(({ children }) => children.map(label)),
      isDefault: labels.some(({ children }) => children.length === 0),
      fallsThrough: !isRule,
      body: givesValue
        ? [checkYield(first, context)]
        : checkStatements(isRule && first.type === 'block' ? first.children : statements, context),
    };
  });
  const labels = cases.flatMap((each) => each.labels.map(({ constant }) => ({ constant, at: each.syntax.at })));
  const twice = labels.find(
    ({ constant }, index) => constant !== undefined && labels.findIndex((each) => each.constant === constant) < index,
  );
  if (twice)
    throw javaInvalid('an earlier case has this value already', { at: twice.at, help: 'remove one of the two' });
  return { selector: convert(value, type), cases };
}

export function checkYield(syntax: Syntax, context: Context): Statement {
  const statement: StatementKinds['yield'] = {
    kind: 'yield',
    syntax,
    value: check(syntax.children[0], context, context.yields?.type),
  };
  context.yields?.statements.push(statement);
  return statement;
}

export function checkSwitchExpression(syntax: Syntax, context: Context, target?: JavaType): Expression {
  const statements: StatementKinds['yield'][] = [];
  const parts = checkSwitch(syntax, { ...context, yields: { type: target, statements } }, true);
  const type =
    target && (isObject(target) || statements.length === 0) ? target : unify(statements.map(({ value }) => value));
  for (const statement of statements)
    statement.value = disguise(
      convert(statement.value, type.form === 'primitive' ? type : boxed(statement.value.type)),
      type,
    );
  return { kind: 'switch', ...parts, type };
}
