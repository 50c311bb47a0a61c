import { floatingValue, integerValue, stringValue } from '../1-parse/literals';
import type { Syntax } from '../1-parse/syntax';
import { boxed, builtIn, stringType } from '../2-declare/declared-class';
import { isNumeric, isSubtype } from '../2-declare/relations';
import {
  arrayOf,
  BOOLEAN,
  BYTE,
  CHAR,
  erasure,
  DOUBLE,
  FLOAT,
  INT,
  isString,
  type JavaType,
  LONG,
  missingIn,
  NULL,
  OPEN,
  unboxed,
} from '../2-declare/types';
import { javaInvalid } from '../problems';
import { prepareCall } from './calls';
import { convertConstant } from './constants';
import { type Context, lacks, present, reify } from './context';
import { assign, condition, convert, mismatch, unify } from './conversions';
import { prepareNew } from './creation';
import { prepareLambda, prepareReference } from './lambdas';
import { checkName, instanceOf } from './names';
import { checkAssignment, checkBinary, checkUnary, checkUpdate, given } from './operators';
import { checkSwitchExpression } from './switches';
import type { Expression } from './tree';
import { disguise, expectsFailedCasts, isTelling, noteArrayQuestion, noteQuestion, noteTestFor } from './wrappers';

/** An expression whose meaning may depend on the type that it is wanted as, which is known only after overloads are. */
export interface Argument {
  /** What is known of its type so far. */
  readonly type: JavaType;
  /** Present when it does not depend on anything. */
  readonly value?: Expression;
  /** For a lambda or a method reference, whether it could stand for a method of that shape. */
  readonly fits?: (parameters: number, returns: boolean | undefined) => boolean;
  /** For a lambda whose parameters do not depend on the target, the type of its expression. */
  readonly result?: () => JavaType | undefined;
  /** Called once. */
  complete(target?: JavaType): Expression;
}

export const settled = (value: Expression): Argument => ({ type: value.type, value, complete: () => value });

export function prepare(syntax: Syntax, context: Context): Argument {
  switch (syntax.type) {
    case 'parenthesized_expression':
      return prepare(syntax.children[0], context);
    case 'method_invocation':
      return prepareCall(syntax, context);
    case 'object_creation_expression':
      return prepareNew(syntax, context);
    case 'lambda_expression':
      return prepareLambda(syntax, context);
    case 'method_reference':
      return prepareReference(syntax, context);
    case 'ternary_expression':
      if (!syntax.children.some(({ type }) => type === 'lambda_expression' || type === 'method_reference')) break;
      return { type: OPEN, complete: (target) => check(syntax, context, target) };
  }
  return settled(check(syntax, context));
}

/** `target` is the type that it is wanted as. It helps inference, and the result is not converted to it. */
export function check(syntax: Syntax, context: Context, target?: JavaType): Expression {
  const checker = CHECKERS[syntax.type];
  if (!checker) throw lacks(`Java's ${syntax.type.replaceAll('_', ' ')}`, syntax);
  return checker(syntax, context, target);
}

/** A value for a variable of that type. */
export function checkAs(syntax: Syntax, context: Context, type: JavaType): Expression {
  return disguise(assign(check(syntax, context, type), type, syntax), type);
}

type Checker = (syntax: Syntax, context: Context, target?: JavaType) => Expression;

const completed: Checker = (syntax, context, target) => prepare(syntax, context).complete(target);
const truth: Checker = ({ type }) => ({ kind: 'literal', type: BOOLEAN, constant: type === 'true' });

const integer: Checker = (syntax) => {
  const { text } = syntax;
  const type = /l$/i.test(text) ? LONG : INT;
  const value = integerValue(text);
  const bits = type === LONG ? 64n : 32n;
  if (value > (syntax.type.startsWith('decimal') ? 1n << (bits - 1n) : (1n << bits) - 1n)) {
    throw javaInvalid(`${text} is too large for ${type === INT ? 'an int' : 'a long'}`, {
      at: syntax.at,
      help: type === INT ? `write ${text}L` : 'use a BigInteger',
    });
  }
  const constant = convertConstant(value, LONG, type);
  const isSpelt = BigInt(constant) === value && /^(0[xb]|[1-9])/i.test(text) && !/__/.test(text);
  return { kind: 'literal', type, constant, spelling: isSpelt ? text.replace(/l$/i, '') : undefined };
};

const floating: Checker = ({ text }) => {
  const type = /f$/i.test(text) ? FLOAT : DOUBLE;
  return { kind: 'literal', type, constant: convertConstant(floatingValue(text), DOUBLE, type) };
};

const CHECKERS: Readonly<Record<string, Checker | undefined>> = {
  true: truth,
  false: truth,
  null_literal: () => ({ kind: 'literal', type: NULL }),
  decimal_integer_literal: integer,
  hex_integer_literal: integer,
  octal_integer_literal: integer,
  binary_integer_literal: integer,
  decimal_floating_point_literal: floating,
  hex_floating_point_literal: floating,
  string_literal(syntax) {
    const { text } = syntax;
    const wrong = text.match(/\\[^]/g)?.find((escape) => !/[0-7bfnrstu"'\\\r\n]/.test(escape[1]));
    if (wrong)
      throw javaInvalid(`"${wrong}" is not an escape`, { at: syntax.at, help: `write \\${wrong} for a backslash` });
    return { kind: 'literal', type: stringType(), constant: stringValue(text), spelling: text };
  },
  character_literal(syntax) {
    const value = stringValue(syntax.text);
    if (value.length !== 1)
      throw javaInvalid('single quotes hold exactly one character', {
        at: syntax.at,
        help: 'put a string in double quotes',
      });
    return { kind: 'literal', type: CHAR, constant: value.charCodeAt(0) };
  },
  identifier: (syntax, context) => checkName(syntax, context),
  field_access: (syntax, context) => checkName(syntax, context),
  this: (syntax, context) => instanceOf(context.owner, context, '"this"', syntax),
  parenthesized_expression: (syntax, context, target) => check(syntax.children[0], context, target),
  method_invocation: completed,
  object_creation_expression: completed,
  lambda_expression: completed,
  method_reference: completed,
  binary_expression: (syntax, context) => checkBinary(syntax, context),
  unary_expression: (syntax, context) => checkUnary(syntax, context),
  assignment_expression: (syntax, context) => checkAssignment(syntax, context),
  update_expression: (syntax, context) => checkUpdate(syntax, context),
  switch_expression: (syntax, context, target) => checkSwitchExpression(syntax, context, target),

  class_literal(syntax, context) {
    const of = present(context.scope.resolve(syntax.children[0]), syntax);
    reify(context, of);
    if (isTelling(of, syntax)) noteTestFor(of, context);
    return { kind: 'class', of, type: builtIn('java.lang.Class', boxed(of)) };
  },

  ternary_expression(syntax, context, target) {
    const test = condition(check(syntax.get('condition'), context), syntax.get('condition'));
    const results = ['consequence', 'alternative'].map((role, index) =>
      check(syntax.get(role), given(test, index === 0, context), target),
    );
    const type = unify(results);
    const [yes, no] = results.map((result) =>
      disguise(convert(result, unboxed(type) && type.form !== 'primitive' ? boxed(result.type) : type), type),
    );
    const isConstant = [test, yes, no].every(({ constant }) => constant !== undefined);
    return {
      kind: 'conditional',
      test,
      yes,
      no,
      type,
      constant: isConstant ? (test.constant ? yes : no).constant : undefined,
    };
  },

  cast_expression(syntax, context) {
    const type = present(context.scope.resolve(syntax.get('type')), syntax.get('type'));
    const operand = check(syntax.get('value'), context, type);
    const from = operand.type;
    const scalars = [from, type].map((each) =>
      isString(each) ? 'text' : isNumeric(unboxed(each)) ? 'number' : unboxed(each)?.name,
    );
    if (scalars[0] && scalars[1] && scalars[0] !== scalars[1]) throw mismatch(from, type, syntax.get('value'));
    if (expectsFailedCasts(context.scope.unit) && !isSubtype(boxed(from), boxed(type))) {
      reify(context, type);
      noteArrayQuestion(type, context);
      noteTestFor(boxed(type), context);
    }
    if (type.form === 'primitive')
      return convert(unboxed(from) ? operand : { kind: 'cast', operand, type: boxed(type), checked: true }, type);
    const value = disguise(convert(operand, type), type);
    const checked = value.type.form === 'open' || !isSubtype(value.type, type);
    return { kind: 'cast', operand: value, type, checked, constant: isString(type) ? value.constant : undefined };
  },

  instanceof_expression(syntax, context) {
    const right = syntax.find('right');
    if (!right) throw lacks('record patterns, which came after Java 17', syntax);
    const tested = context.scope.resolve(right);
    const operand = check(syntax.get('left'), context);
    const name = syntax.find('name')?.text;
    // Nothing can be an instance of a class that beanery lacks.
    if (missingIn(tested) && !name) return { kind: 'literal', type: BOOLEAN, constant: false };
    reify(context, present(tested, right));
    noteTestFor(tested, context);
    if (erasure(tested) !== 'byte[]') noteArrayQuestion(tested, context);
    if (isString(tested) || unboxed(tested)) noteQuestion(operand, context);
    if (tested.form === 'array' && /^[a-z]+$/.test(erasure(tested.element)) && tested.element !== BYTE)
      context.facts.reified.push('[]');
    return { kind: 'instanceof', operand, tested, binding: name ? { name, type: tested } : undefined, type: BOOLEAN };
  },

  array_access(syntax, context) {
    const array = check(syntax.get('array'), context);
    const index = checkAs(syntax.get('index'), context, INT);
    const { type } = array;
    if (type.form !== 'array' && type.form !== 'open') throw mismatch(type, 'an array', syntax.get('array'));
    const inBounds =
      array.kind === 'variable' &&
      index.kind === 'variable' &&
      context.counters?.get(index.variable) === array.variable;
    return { kind: 'element', array, index, inBounds, type: type.form === 'array' ? type.element : OPEN };
  },

  array_creation_expression(syntax, context) {
    const lengths = syntax.childrenOf('dimensions_expr').map((each) => checkAs(each.children.at(-1)!, context, INT));
    const type = lengths.reduce(arrayOf, context.scope.resolve(syntax.get('type'), syntax.child('dimensions')));
    return lengths.length > 0 ? { kind: 'newArray', lengths, type } : check(syntax.get('value'), context, type);
  },

  array_initializer(syntax, context, type) {
    if (type?.form !== 'array')
      throw javaInvalid('these braces need an array type', { at: syntax.at, help: 'write "new Type[] { … }"' });
    return { kind: 'array', type, elements: syntax.children.map((element) => checkAs(element, context, type.element)) };
  },
};
