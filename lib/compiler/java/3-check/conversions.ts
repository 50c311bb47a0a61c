import type { Diagnostic } from '../../../source/diagnostic';
import type { Syntax } from '../1-parse/syntax';
import { boxed } from '../2-declare/declared-class';
import { asAncestor, commonType, isAssignable, isNumeric, isSubtype } from '../2-declare/relations';
import { SourceClass } from '../2-declare/source-class';
import {
  BOOLEAN,
  BYTE,
  CHAR,
  describe,
  DOUBLE,
  FLOAT,
  INT,
  isObject,
  isString,
  type JavaType,
  LONG,
  NUMBER,
  type Primitive,
  SHORT,
  unboxed,
  VOID,
} from '../2-declare/types';
import { javaTypeMismatch } from '../problems';
import { convertConstant } from './constants';
import { present } from './context';
import type { Qualifier } from './names';
import type { Expression } from './tree';

/** Makes a value one of `type`, which is taken to be allowed. Between reference types there is nothing to do. */
export function convert(value: Expression, type: JavaType): Expression {
  const from = value.type;
  if (from === type || type === VOID || (from.form !== 'primitive' && type.form !== 'primitive')) return value;
  if (type.form !== 'primitive') {
    const operand = convert(value, unboxed(type) ?? from);
    return { kind: 'convert', operand, type: boxed(operand.type) };
  }
  if (from.form !== 'primitive') {
    const operand: Expression = unboxed(from)
      ? value
      : { kind: 'cast', operand: value, type: boxed(type), checked: false };
    return convert({ kind: 'convert', operand, type: unboxed(from) ?? type }, type);
  }
  const constant = value.constant === undefined ? undefined : convertConstant(value.constant, from, type);
  if (value.kind === 'literal' && (from !== CHAR || type === CHAR))
    return { kind: 'literal', type, constant, spelling: constant == value.constant ? value.spelling : undefined };
  return { kind: 'convert', operand: value, type, constant };
}

/** Whether an `int` constant may be assigned to a narrower type. */
export function constantFits({ constant, type }: Expression, to: JavaType): boolean {
  const narrow = unboxed(to);
  if (typeof constant !== 'number' || promote(type) !== INT || (narrow !== BYTE && narrow !== SHORT && narrow !== CHAR))
    return false;
  return convertConstant(constant, INT, narrow) === constant;
}

/** Whether all about a type is known. The library may be declared more loosely than Java's own. */
export function isCertain(type: JavaType): boolean {
  if (type.form === 'array') return isCertain(type.element);
  if (type.form !== 'class') return type.form === 'null' || (type.form === 'primitive' && type !== NUMBER);
  return (
    isString(type) ||
    unboxed(type) !== undefined ||
    (type.symbol instanceof SourceClass && !type.symbol.missingAncestor)
  );
}

/** Whether a value's type is surely the one that Java gives it: inference and the library may know less. */
export function isStated(value: Qualifier): boolean {
  if (value.kind === 'variable') return !value.variable.isInferred;
  if (value.kind === 'field') return value.field.type.form !== 'variable';
  if (value.kind !== 'call') return /^(type|literal|new|concat)$/.test(value.kind);
  const { method, target, args } = value;
  if (method.typeParameters.length > 0 || (target && !isStated(target))) return false;
  if (/^java\.lang\.(Math|System|String)$/.test(method.owner.name))
    return isCertain(value.type) && args.every((arg) => isStated(arg.kind === 'convert' ? arg.operand : arg));
  return /^(java\.util\.(List|Map)\.get|javax\.servlet\..*\.getAttribute)$/.test(`${method.owner.name}.${method.name}`);
}

/** `List<String>` as a `List<Integer>`, or a map as a list. */
function clashes(from: JavaType, to: JavaType): boolean {
  if (from.form !== 'class' || to.form !== 'class') return false;
  const isOther = (a: JavaType, b = a): boolean => isCertain(a) && isCertain(b) && !isSubtype(a, b) && !isSubtype(b, a);
  const [isMap, isCollection] = ['Map', 'Collection'].map((name) =>
    [from, to].findIndex(({ symbol }) => !symbol.isOwn && symbol.is(`java.util.${name}`)),
  );
  if (isMap + isCollection === 1 && isMap >= 0 && isCollection >= 0) return true;
  return (
    to.symbol.name.startsWith('java.util.') &&
    !!asAncestor(from, to.symbol)?.args.some((arg, index) => isOther(arg, to.args[index]))
  );
}

export function mismatch(from: JavaType, to: JavaType | string, syntax: Syntax): Diagnostic {
  const wanted = typeof to === 'string' ? to : describe(to);
  const lossy = typeof to !== 'string' && (isObject(from) || (isNumeric(from) && isNumeric(to)));
  return javaTypeMismatch(
    `this is ${from === VOID ? 'no value' : `of type ${describe(from)}`}, but ${wanted} is needed`,
    {
      at: syntax.at,
      help: lossy ? `cast it with (${wanted})` : 'convert the value, or change the declared type',
    },
  );
}

/** The conversion of an assignment or a `return`. */
export function assign(value: Expression, type: JavaType, syntax: Syntax): Expression {
  const from = value.type;
  if (
    value.kind !== 'call' &&
    !(value.kind === 'new' && !value.typed && isAssignable(from, type)) &&
    clashes(from, type) &&
    isStated(value)
  )
    throw mismatch(from, type, syntax);
  if (isAssignable(from, type) || constantFits(value, type)) return convert(value, type);
  const fromLibrary = value.kind === 'call' && !value.method.owner.isOwn;
  const inferred = value.kind === 'call' && value.method.typeParameters.length > 0;
  const scalars = [from, type].filter((each) => isString(each) || unboxed(each)).length;
  const plainly = fromLibrary
    ? isStated(value) || (scalars === 2 && !(isNumeric(unboxed(from)) && isNumeric(unboxed(type))))
    : isCertain(from) || isCertain(type);
  if (plainly && !inferred && value.kind !== 'lambda' && (scalars > 0 || isCertain(type)))
    throw mismatch(from, type, syntax);
  return from.form === 'primitive' || type.form === 'primitive'
    ? convert(value, type)
    : { kind: 'cast', operand: value, type, checked: false };
}

export function condition(value: Expression, syntax: Syntax): Expression {
  return assign(value, BOOLEAN, syntax);
}

/** The primitive type of an operand that has to be a number. */
export function numericType({ type }: Expression, syntax: Syntax): Primitive {
  const primitive = present(type, syntax).form === 'open' ? NUMBER : unboxed(type);
  if (!isNumeric(primitive)) throw mismatch(type, 'a number', syntax);
  return primitive;
}

/** The type that numbers are computed in. */
export function promote(...types: JavaType[]): Primitive {
  return [DOUBLE, FLOAT, NUMBER, LONG].find((wide) => types.includes(wide)) ?? INT;
}

/** The type of a conditional or a switch with these results. */
export function unify(values: readonly Expression[]): JavaType {
  const types = values.map(({ type }) => type);
  const primitives = types.map(unboxed);
  if (types.every((type) => type === types[0])) return types[0];
  if (types.some(({ form }) => form === 'primitive') || new Set(primitives).size > 1) {
    if (primitives.every((each) => each === primitives[0])) return primitives[0]!;
    if (primitives.every(isNumeric)) {
      const narrow = [BYTE, SHORT, CHAR].find(
        (type) =>
          primitives.includes(type) &&
          values.every((value, index) => isSubtype(primitives[index], type) || constantFits(value, type)),
      );
      return narrow ?? promote(...primitives);
    }
  }
  return types.map(boxed).reduce(commonType);
}
