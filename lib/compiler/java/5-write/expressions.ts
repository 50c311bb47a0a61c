import { isBoxedAsObject } from '../2-declare/declared-class';
import { SourceClass } from '../2-declare/source-class';
import { BYTE, CHAR, erasure, isObject, type JavaType, LONG, mentions, unboxed, upperBound } from '../2-declare/types';
import type { Annotation, Expression, ExpressionKinds } from '../3-check/tree';
import { expectsFailedCasts, isForgettable } from '../3-check/wrappers';
import { keepsWrapper, numberText, writeBinary, writeConversion, writeDisguised, writeUnary } from './arithmetic';
import { isSimple, writeAssignment } from './assignments';
import { writeCall, writeNew } from './calls';
import type { Frame } from './frame';
import { hasEffects } from './initialization';
import { writeLambda } from './lambdas';
import { writeSwitchExpression } from './switches';
import { quote, writeConcatenation } from './strings';
import { classText, constructorOf, testText, typeText, zeroOf } from './types';

/** Anything but a primary expression comes in parentheses; the formatter takes out those that are not needed. */
export function write(node: Expression, frame: Frame): string {
  return frame.substitutes.get(node) ?? (WRITERS[node.kind] as (node: Expression, frame: Frame) => string)(node, frame);
}

/** An expression whose value is not used. */
export function writeEffect(node: Expression, frame: Frame): string {
  return node.kind === 'assign' ? writeAssignment(node, frame, false) : write(node, frame);
}

/** What stands before a dot. */
export function receiver(node: Expression, frame: Frame): string {
  const code = write(node, frame);
  return /^(\d|new \()/.test(code) ? `(${code})` : code;
}

function writeConstant({ constant, type, spelling }: ExpressionKinds['literal'], frame: Frame): string {
  if (constant === undefined || typeof constant === 'boolean') return String(constant ?? null);
  if (typeof constant === 'string') return quote(constant, spelling);
  return type === CHAR ? quote(String.fromCharCode(constant as number)) : numberText(constant, type, spelling, frame);
}

const SCALAR_CASTS: Readonly<Record<string, string>> = {
  'java.lang.String': 'asString',
  'java.lang.Integer': 'asInt',
  'java.lang.Long': 'asLong',
  'java.lang.Boolean': 'asBoolean',
  'java.lang.Short': 'asShort',
  'java.lang.Byte': 'asByte',
  'java.lang.Character': 'asChar',
};

function writeCast({ operand, type, checked }: ExpressionKinds['cast'], frame: Frame): string {
  const { module } = frame;
  const code = write(operand, frame);
  const name = erasure(type);
  if (checked && (type.form === 'array' || unboxed(type) === LONG) && expectsFailedCasts(module.unit))
    return `${module.helper('castTo')}<${typeText(type, module)}>(${code}, '${name}')`;
  if (checked && type.form === 'class') {
    if (name in SCALAR_CASTS) return `${module.helper(SCALAR_CASTS[name])}(${code})`;
    const constructor = constructorOf(type, module);
    const text = constructor && typeText(type, module);
    if (constructor && type.symbol.flavor !== 'annotation')
      return `${module.helper('cast')}${text === constructor ? '' : `<${text}>`}(${code}, ${constructor})`;
  }
  if (
    type.form === 'variable' &&
    isObject(operand.type) &&
    ['long', 'char', 'short', 'byte'].some((each) => keepsWrapper(each, module))
  )
    return `(${module.helper('unwrapped')}(${code}) as ${typeText(type, module)})`;
  if (operand.kind === 'lambda' || operand.type.form === 'null') return code;
  const [from, to] = [operand.type, type].map((each) => typeText(each, module, true));
  const isInferred =
    operand.kind === 'call' && operand.method.returns.form === 'variable' && operand.method.typeParameters.length > 0;
  if (from === to && !isInferred) return code;
  const isUnrelated =
    from !== to &&
    from !== 'unknown' &&
    from !== 'any' &&
    to !== 'unknown' &&
    (checked || erasure(operand.type) === name || type.form === 'variable');
  return `(${code} as ${isUnrelated ? 'unknown as ' : ''}${to})`;
}

function writeNewArray(lengths: readonly Expression[], type: JavaType, frame: Frame): string {
  if (type.form !== 'array') return zeroOf(type);
  const [length, ...inner] = lengths;
  if (!length) return 'null';
  if (type.element === BYTE) return `new Int8Array(${write(length, frame)})`;
  const kept = (inner.every(isSimple) ? [] : lengths)
    .filter((each) => !isSimple(each) && !frame.substitutes.has(each))
    .map((each) => {
      const step = `${frame.temporary('length', 'number')} = ${write(each, frame)}`;
      frame.substitutes.set(each, step.slice(0, step.indexOf(' ')));
      return `${step}, `;
    });
  const size = write(length, frame);
  const element = writeNewArray(inner, type.element, frame);
  const generic = element === 'null' ? `<${typeText(type.element, frame.module)}>` : '';
  const call = `${frame.module.helper('newArray')}${generic}(${size}, ${inner.length > 0 ? '() => ' : ''}${element})`;
  return kept.length > 0 ? `(${kept.join('')}${call})` : call;
}

/** An array knows its type only in a program that asks for it. */
function typed(array: string, type: JavaType, { module }: Frame): string {
  if (
    type.form !== 'array' ||
    type.element === BYTE ||
    mentions(type, ({ form }) => form === 'open' || form === 'variable')
  )
    return array;
  // A local class cannot be found by its name.
  if (/\$\d/.test(erasure(type))) return array;
  const isAsked =
    module.decided('reified', `arrays in ${module.unit.module}`) ||
    (type.element.form === 'primitive' && module.decided('reified', '[]'));
  return isAsked ? `${module.helper('arrayOf')}('${erasure(type.element)}', ${array})` : array;
}

/** An attribute's value. The library takes a bare class, and an app's own annotation a `Class`. */
export function writeAttribute(value: Expression, isOwn: boolean, frame: Frame): string {
  if (value.kind === 'array') return `[${value.elements.map((each) => writeAttribute(each, isOwn, frame)).join(', ')}]`;
  if (
    value.kind === 'class' &&
    value.of.form === 'class' &&
    frame.owner.flavor !== 'annotation' &&
    !frame.module.isDefined(value.of.symbol)
  ) {
    return `${frame.module.helper('Class')}.forName('${value.of.symbol.name}')`;
  }
  return (value.kind === 'class' && !isOwn && constructorOf(value.of, frame.module)) || write(value, frame);
}

function writeAnnotation({ of, values }: Annotation, frame: Frame): string {
  const attributes = Array.from(values, ([name, value]) => [name, writeAttribute(value, of.isOwn, frame)]);
  const given =
    values.size === 1 && values.has('value')
      ? attributes[0][1]
      : values.size > 0
        ? `{ ${attributes.map((pair) => pair.join(': ')).join(', ')} }`
        : '';
  return `${frame.module.classRef(of)}(${given})`;
}

const WRITERS: { readonly [K in keyof ExpressionKinds]: (node: ExpressionKinds[K], frame: Frame) => string } = {
  literal: writeConstant,
  variable: ({ variable }, { module }) => module.variable(variable),
  this: ({ of }, frame) => frame.instance(of),
  call: (node, frame) => writeCall(node, frame),
  new: (node, frame) => writeNew(node, frame),
  unary: (node, frame) => writeUnary(node, frame),
  binary: (node, frame) => writeBinary(node, frame),
  convert: (node, frame) => writeConversion(node, frame),
  concat: (node, frame) => writeConcatenation(node, frame),
  assign: (node, frame) => writeAssignment(node, frame),
  lambda: (node, frame) => writeLambda(node, frame),
  switch: (node, frame) => writeSwitchExpression(node, frame),
  cast: writeCast,
  disguised: (node, frame) => writeDisguised(node, frame),
  sequence: ({ first, result }, frame) => `(${write(first, frame)}, ${write(result, frame)})`,
  stranger: ({ operand }, frame) => `${frame.module.helper('ofAnotherType')}(${write(operand, frame)})`,
  annotation: writeAnnotation,
  class: ({ of }, { module }) => classText(of, module),
  length: ({ array }, frame) => `${receiver(array, frame)}.length`,
  newArray: ({ lengths, type }, frame) => typed(writeNewArray(lengths, type, frame), type, frame),
  conditional: ({ test, yes, no }, frame) => `(${write(test, frame)} ? ${write(yes, frame)} : ${write(no, frame)})`,

  field({ target, field, constant, type }, frame) {
    const { module } = frame;
    const { owner } = field;
    if (target) return `${receiver(target, frame)}.${module.key(field)}`;
    // Reading a constant does not initialize its class.
    const mustNotLoad =
      constant !== undefined &&
      owner instanceof SourceClass &&
      (owner.flavor === 'annotation' ||
        ((owner.unit !== module.unit || (owner.outer && owner !== frame.owner && !owner.isEnum)) &&
          [...owner.ancestors].some(hasEffects)));
    return mustNotLoad
      ? writeConstant({ kind: 'literal', type, constant }, frame)
      : `${module.classRef(owner)}.${module.key(field)}`;
  },

  array({ elements, type }, frame) {
    const list = elements.map((each) => write(each, frame)).join(', ');
    return type.form === 'array' && type.element === BYTE ? `Int8Array.of(${list})` : typed(`[${list}]`, type, frame);
  },

  element({ array, index, inBounds }, frame) {
    const [items, at] = [receiver(array, frame), write(index, frame)];
    return inBounds ? `${items}[${at}]` : `${frame.module.helper('at')}(${items}, ${at})`;
  },

  instanceof({ operand, tested, binding }, frame) {
    const { module } = frame;
    const isScalar =
      upperBound(operand.type).form !== 'class' || (unboxed(operand.type) && !isBoxedAsObject(unboxed(operand.type)));
    const code = isScalar && !binding ? `(${write(operand, frame)} as unknown)` : write(operand, frame);
    if (!binding) return testText(code, tested, module);
    const type = typeText(tested, module, true);
    const name = module.isOnlyOfItsName(binding) ? module.variable(binding) : frame.fresh(binding.name);
    module.rename(binding, name);
    frame.temporaries.push(`let ${name}: ${type};\n`);
    const test = testText(`(${name} = ${code} as ${type})`, tested, module);
    return isForgettable(tested)
      ? `(${test} && ((${name} = ${module.helper(SCALAR_CASTS[erasure(tested)])}(${name})), true))`
      : test;
  },
};
