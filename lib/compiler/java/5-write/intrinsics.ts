import { classesOf } from '../2-declare/relations';
import { CHAR, erasure, INT, isClass, isObject, isString, LONG, unboxed } from '../2-declare/types';
import type { Expression, ExpressionKinds } from '../3-check/tree';
import { required as notNull } from './arithmetic';
import { receiver, write } from './expressions';
import type { Frame } from './frame';
import { printable } from './strings';

type Call = ExpressionKinds['call'];

/** String's methods that JavaScript has too, by Java name and the count of their parameters, which must be strings. */
const STRING_METHODS: Readonly<Record<string, string>> = {
  'length 0': '$.length',
  'isEmpty 0': '($.length === 0)',
  'toUpperCase 0': '$.toUpperCase()',
  'toLowerCase 0': '$.toLowerCase()',
  'toString 0': '$.toString()',
  'toCharArray 0': "$.split('')",
  'contains 1': '$.includes(#)',
  'startsWith 1': '$.startsWith(#)',
  'endsWith 1': '$.endsWith(#)',
  'indexOf 1': '$.indexOf(#)',
  'lastIndexOf 1': '$.lastIndexOf(#)',
  'concat 1': '$.concat(#)',
};

/** Plain TypeScript for a call of the library, where that is exact. */
export function writeIntrinsic(call: Call, frame: Frame): string | undefined {
  const { method, target, via } = call;
  const args = call.args.map((arg) => (arg.kind === 'disguised' ? arg.operand : arg));
  if (method.owner.isOwn || !method.owner.name.match(/^(java\.lang|beanery)\./)) return undefined;
  const { module } = frame;
  const { name } = method;
  const required = (value: Expression): string => notNull(value, frame);
  if (!target) return writeStatic({ ...call, args }, frame);
  if (via && isObject(method.owner.type)) {
    if (name === 'equals') return `(this === ${write(args[0], frame)})`;
    if (name === 'toString' || name === 'hashCode')
      return `${module.helper(name === 'toString' ? 'identityText' : 'identityHash')}(this)`;
  }
  if (name === 'equals' && isClass(target.type, 'java.lang.Class'))
    return `(${isWildcard(target) || isWildcard(args[0]) ? required(target) : `(${required(target)} as unknown)`} === ${write(args[0], frame)})`;
  if (name === 'getClass') return `${module.helper('classOf')}(${write(target, frame)})`;
  if (name === 'clone' && target.type.form === 'array') return `${receiver(target, frame)}.slice()`;

  const primitive = unboxed(target.type);
  const isValue = isString(target.type) || (primitive && !/double|float/.test(primitive.name));
  if (name === 'equals' && args.length === 1) {
    const other = args[0].type;
    // An Integer equals no Long and a String no Character, though their values here are the same.
    const differs =
      (isString(other) || unboxed(other)) &&
      (isString(other) !== isString(target.type) || unboxed(other) !== primitive);
    if (isValue && differs)
      return `${module.helper('equals')}(${required(target)}, ${module.helper('ofAnotherType')}(${write(args[0], frame)}))`;
    const isComparable = other.form !== 'class' || isObject(other) || erasure(other) === erasure(target.type);
    if (isValue && isComparable && target.constant !== undefined)
      return `(${write(args[0], frame)} === ${write(target, frame)})`;
    const isEnum = classesOf(target.type).some(({ symbol }) => symbol.is('java.lang.Enum'));
    if (isComparable && ((isValue && (primitive !== LONG || unboxed(other))) || isEnum))
      return `(${required(target)} === ${write(args[0], frame)})`;
  }
  if (primitive && args.length === 0 && isValue) {
    if (name === `${primitive.name}Value` || (primitive === INT && /^(long|double)Value$/.test(name)))
      return required(target);
    if (name === 'toString') return `${receiver(target, frame)}.toString()`;
  }
  if (method.self && isObject(method.owner.type) && /^(toString|hashCode|equals)$/.test(name)) {
    return `${module.helper(name === 'toString' ? 'text' : name)}(${[required(target), ...args.map((arg) => write(arg, frame))].join(', ')})`;
  }
  if (method.self && method.owner.name === 'java.lang.Comparable')
    return `${module.helper('compare')}(${write(target, frame)}, ${write(args[0], frame)})`;

  const pattern = isString(target.type) ? STRING_METHODS[`${name} ${args.length}`] : undefined;
  const given = args.map((arg) => (arg.kind === 'convert' && arg.operand.type === CHAR ? arg.operand : arg));
  if (!pattern || !given.every(({ type }) => isString(type) || type === CHAR)) return undefined;
  return pattern.replace(/[$#]/g, (hole) =>
    hole === '$' ? receiver(target, frame) : given[0].type === CHAR ? write(given[0], frame) : required(given[0]),
  );
}

const isWildcard = ({ type }: Expression): boolean =>
  type.form === 'class' && type.args.every(({ form }) => form === 'open');

const MATH = /^(min|max|sqrt|floor|ceil|random|sin|cos|tan|log|log10|exp)$/;

function writeStatic({ method, args, type }: Call, frame: Frame): string | undefined {
  const { name, owner, parameters } = method;
  const list = (): string => args.map((arg) => write(arg, frame)).join(', ');
  if (owner.name === 'java.lang.Math' && MATH.test(name) && type !== LONG) return `Math.${name}(${list()})`;
  if (name !== 'valueOf' || args.length !== 1) return undefined;
  if (owner.name === 'java.lang.String' && args[0].type.form !== 'array') {
    const value = args[0].kind === 'convert' && args[0].type.form !== 'primitive' ? args[0].operand : args[0];
    const code = printable(value, frame);
    return /^\w*[tT]ext\(/.test(code) && value.kind !== 'call' ? code : `String(${code})`;
  }
  const primitive = unboxed(owner.type);
  return primitive === parameters[0].type && !/double|float/.test(primitive.name) ? list() : undefined;
}
