import { functionalMethod, overriddenBy } from '../2-declare/relations';
import { type ClassType, VOID } from '../2-declare/types';
import { type Expression, type ExpressionKinds, someNode, type Statement } from '../3-check/tree';
import { spelledOut } from './calls';
import { commentLines } from './comments';
import { write, writeEffect } from './expressions';
import type { Frame } from './frame';
import { writeStatements } from './statements';
import { heritageText, typeText } from './types';

/** Callbacks that the library only calls. Of others, such as a converter, it asks the type arguments. */
const CALLBACKS = /^(java\.(lang|util|io)|org\.springframework\.(jdbc|transaction))\./;

/** An anonymous class that is nothing but a callback's one method, as the lambda that it could have been. */
export function asLambda(value: Expression): Expression {
  if (value.kind !== 'new' || !value.body || !CALLBACKS.test(value.of.name)) return value;
  const { symbol, members, nested } = value.body;
  const [only] = members;
  const method = functionalMethod(value.of.type);
  if (members.length !== 1 || nested.length > 0 || only.kind !== 'method' || only.gap || !only.body) return value;
  const needsClass =
    !overriddenBy(only.method).includes(method!) ||
    only.annotations.length > 0 ||
    [only.syntax.above, symbol.body.below].some((comments) => comments?.some(Boolean)) ||
    someNode(only.body, (node) => node.kind === 'classBody' || (node.kind === 'this' && node.of === symbol));
  if (needsClass) return value;
  const parameters = only.parameters.map(({ variable }) => variable);
  const { below } = only.syntax.get('body');
  return {
    kind: 'lambda',
    type: value.type,
    method,
    parameters,
    body: only.body,
    below,
    routine: { id: only.method.id, calls: [] },
  };
}

/** A lambda as a bare function. `typed` is for where TypeScript would not infer its parameters. */
export function writeFunction(
  { parameters, body, routine, bound, method, below }: ExpressionKinds['lambda'],
  around: Frame,
  typed: boolean,
): string {
  const { module } = around;
  const frame = around.inner(module.decided('blocks', routine.id));
  const isFixed = bound !== undefined && staysTheSame(bound.value);
  if (isFixed) module.rename(bound.variable, write(bound.value, around));
  const list = parameters.map(
    (each, index) =>
      (method?.isVariadic && index === parameters.length - 1 ? '...' : '') +
      module.variable(each) +
      (typed ? `: ${typeText(each.type, module, true)}` : ''),
  );
  let code: string;
  if (!('kind' in body)) code = writeStatements(body as readonly Statement[], frame) + commentLines(below);
  else code = method?.returns === VOID ? writeEffect(body, frame) : write(spelledOut(body), frame);
  // A function that may return a promise may not return just anything.
  const dropsValue = 'kind' in body && method?.returns === VOID && module.blocks(method) && body.type !== VOID;
  if (dropsValue) code += ';\n';
  const isExpression = 'kind' in body && !dropsValue;
  const inner =
    isExpression && !frame.prologue ? `(${code})` : `{\n${frame.prologue}${isExpression ? `return ${code};\n` : code}}`;
  const arrow = `(${frame.isAsync ? 'async ' : ''}(${list.join(', ')})${isExpression && body.type.form === 'null' && !frame.isAsync ? ': null' : ''} => ${inner})`;
  if (!bound || isFixed) return arrow;
  return `((${module.variable(bound.variable)}) => ${arrow})(${module.helper('notNull')}(${write(bound.value, around)}))`;
}

/** A lambda as an object of its interface. */
export function writeLambda(node: ExpressionKinds['lambda'], frame: Frame): string {
  const { module } = frame;
  const { method } = node;
  if (!method) return writeFunction(node, frame, true);
  const type = node.type as ClassType;
  if (module.isErased(type.symbol)) return `{ ${module.key(method)}: ${writeFunction(node, frame, true)} }`;
  const generic = type.symbol.typeParameters.length > 0 ? `<${heritageText(type, module)}>` : '';
  return `${module.helper('lambda')}${generic}(${module.classRef(type.symbol)}, ${writeFunction(node, frame, true)})`;
}

function staysTheSame(value: Expression): boolean {
  if (value.kind === 'variable') return !value.variable.isReassigned;
  if (value.kind !== 'field') return value.kind === 'this' || value.constant !== undefined;
  // An injected field is not final, but nothing assigns to it after the start.
  return (
    (value.field.isFinal || !value.field.syntax || value.field.syntax.annotations.length > 0) &&
    (!value.target || staysTheSame(value.target))
  );
}
