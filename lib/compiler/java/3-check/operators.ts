import type { Syntax } from '../1-parse/syntax';
import { objectType, stringType } from '../2-declare/declared-class';
import { isNumeric } from '../2-declare/relations';
import type { Variable } from '../2-declare/scope';
import { BOOLEAN, INT, isFloating, isString, type JavaType, LONG, NUMBER, unboxed, VOID } from '../2-declare/types';
import { comparedByValue, javaInvalid } from '../problems';
import { constantText, fold } from './constants';
import type { Context } from './context';
import { condition, convert, mismatch, numericType, promote } from './conversions';
import { check, checkAs } from './expressions';
import type { Expression } from './tree';

const ONE: Expression = { kind: 'literal', type: INT, constant: 1 };

/** The pattern variables that have a value when a test comes out as `outcome`. */
export function bindingsWhen(test: Expression, outcome: boolean): Variable[] {
  if (test.kind === 'instanceof') return outcome && test.binding ? [test.binding] : [];
  if (test.kind === 'unary') return bindingsWhen(test.operand, !outcome);
  if (test.kind !== 'binary' || test.operator !== (outcome ? '&&' : '||')) return [];
  return [...bindingsWhen(test.left, outcome), ...bindingsWhen(test.right, outcome)];
}

/** The context of code that runs when a test comes out as `outcome`. */
export function given(test: Expression | undefined, outcome: boolean, context: Context): Context {
  const variables = test ? bindingsWhen(test, outcome) : [];
  if (variables.length === 0) return context;
  const scope = context.scope.nested();
  for (const variable of variables) scope.addVariable(variable);
  return { ...context, scope };
}

export function checkBinary(syntax: Syntax, context: Context): Expression {
  const operator = syntax.get('operator').text;
  const left = check(syntax.get('left'), context);
  const right = check(
    syntax.get('right'),
    /^(&&|\|\|)$/.test(operator) ? given(left, operator === '&&', context) : context,
  );
  return operate(operator, left, right, syntax, context);
}

function operate(operator: string, left: Expression, right: Expression, syntax: Syntax, context: Context): Expression {
  const make = (a: Expression, b: Expression, type: JavaType): Expression => ({
    kind: 'binary',
    operator,
    left: a,
    right: b,
    type,
    constant: fold(operator, a.constant, b.constant, a.type),
  });
  const [leftSyntax, rightSyntax] = [syntax.find('left') ?? syntax, syntax.find('right') ?? syntax];
  if (operator === '+' && (isString(left.type) || isString(right.type))) return concatenate(left, right, syntax);
  const isEquality = operator === '==' || operator === '!=';
  const kinds = [unboxed(left.type), unboxed(right.type)];
  if (isEquality && !(kinds.every(Boolean) && (left.type.form === 'primitive' || right.type.form === 'primitive'))) {
    const bothOf = (test: (type: JavaType) => unknown): boolean => [left, right].every(({ type }) => test(type));
    if (bothOf(isString) || bothOf((type) => isNumeric(unboxed(type)))) {
      const { unit } = context.scope;
      const details = { at: syntax.get('operator').at, help: 'use equals(), which means the same on both' };
      unit.report(
        comparedByValue(`"${operator}" compares values here, but Java may compare identities`, details),
        unit.warnings,
      );
    } else if (kinds[0] !== kinds[1] && bothOf((type) => isString(type) || unboxed(type)))
      throw mismatch(right.type, left.type, rightSyntax);
    return make(convert(left, objectType()), convert(right, objectType()), BOOLEAN);
  }
  if (operator === '&&' || operator === '||' || (kinds.includes(BOOLEAN) && (isEquality || /^[&|^]$/.test(operator)))) {
    return make(condition(left, leftSyntax), condition(right, rightSyntax), BOOLEAN);
  }
  const types = [numericType(left, leftSyntax), numericType(right, rightSyntax)];
  const isShift = /^(<<|>>>?)$/.test(operator);
  let type = isShift ? promote(types[0]) : promote(...types);
  if (isShift || /^[&|^]$/.test(operator)) {
    if (type === NUMBER) type = types.includes(LONG) ? LONG : INT;
    if (isFloating(type)) throw mismatch(type, 'a whole number', syntax);
  }
  return make(
    convert(left, type),
    convert(right, isShift ? INT : type),
    isEquality || /^[<>]=?$/.test(operator) ? BOOLEAN : type,
  );
}

function concatenate(left: Expression, right: Expression, syntax: Syntax): Expression {
  if (left.type === VOID || right.type === VOID) throw mismatch(VOID, 'a value', syntax);
  const parts = [left, right].flatMap((side) => (side.kind === 'concat' ? side.parts : side));
  const isConstant = left.constant !== undefined && right.constant !== undefined;
  const gap = syntax.find('right') && syntax.source.text.slice(syntax.get('left').end, syntax.get('right').start);
  const count = left.kind === 'concat' ? left.parts.length : 1;
  const breaks = [
    ...(left.kind === 'concat' ? left.breaks : []),
    ...(gap?.includes('\n') ? [count] : []),
    ...(right.kind === 'concat' ? right.breaks.map((index) => index + count) : []),
  ];
  return {
    kind: 'concat',
    parts,
    breaks,
    type: stringType(),
    constant: isConstant ? constantText(left) + constantText(right) : undefined,
  };
}

export function checkUnary(syntax: Syntax, context: Context): Expression {
  const operator = syntax.get('operator').text;
  const value = check(syntax.get('operand'), context);
  if (operator === '!') {
    const operand = condition(value, syntax.get('operand'));
    return { kind: 'unary', operator, operand, type: BOOLEAN, constant: fold('==', operand.constant, false, BOOLEAN) };
  }
  const type = promote(numericType(value, syntax));
  const operand = convert(value, type);
  if (operator === '+') return operand;
  const constant = fold(operator === '-' ? '*' : '^', operand.constant, -1, type);
  if (operator === '-' && operand.kind === 'literal') return { kind: 'literal', type, constant };
  return { kind: 'unary', operator, operand, type, constant };
}

function checkTarget(syntax: Syntax, context: Context): Expression {
  const written = check(syntax, context);
  const target = written.kind === 'sequence' ? written.result : written;
  if (target.kind === 'variable') target.variable.isReassigned = true;
  const isSet =
    target.kind === 'variable'
      ? target.variable.isFinal
      : target.kind === 'field' &&
        target.field.isFinal &&
        target.field.declarator?.find('value') &&
        !target.field.syntax?.text.includes('Default');
  if (isSet || !/^(variable|field|element)$/.test(target.kind)) {
    throw javaInvalid(isSet ? `"${syntax.text}" is final` : 'this cannot be assigned to', {
      at: syntax.at,
      help: 'assign to a variable that is not final',
    });
  }
  return target;
}

export function checkAssignment(syntax: Syntax, context: Context): Expression {
  const target = checkTarget(syntax.get('left'), context);
  const { type } = target;
  const operator = syntax.get('operator').text.slice(0, -1);
  const right = syntax.get('right');
  if (!operator) return { kind: 'assign', target, type, style: 'plain', value: checkAs(right, context, type) };
  const value = convert(operate(operator, target, check(right, context), syntax, context), type);
  return { kind: 'assign', target, type, style: 'compound', value };
}

export function checkUpdate(syntax: Syntax, context: Context): Expression {
  const [operand] = syntax.children;
  const target = checkTarget(operand, context);
  const style = operand.start === syntax.start ? 'postfix' : 'prefix';
  const operator = syntax.text.at(style === 'prefix' ? 0 : -1)!;
  numericType(target, operand);
  return {
    kind: 'assign',
    target,
    type: target.type,
    style,
    sign: operator,
    value: convert(operate(operator, target, ONE, syntax, context), target.type),
  };
}
