import type { Variable } from '../2-declare/scope';
import { describe, erasure, INT, LONG } from '../2-declare/types';
import { monitorId } from '../3-check/context';
import { assigns } from '../3-check/flow';
import { isLoopable } from '../3-check/statements';
import {
  type Catch,
  type Expression,
  type ExpressionKinds,
  type Statement,
  type StatementKinds,
} from '../3-check/tree';
import { writeAssignment } from './assignments';
import { inferred } from './calls';
import { writeLocalClass } from './classes';
import { commented, commentLines } from './comments';
import { receiver, write, writeEffect } from './expressions';
import type { Frame } from './frame';
import { isReserved } from './module';
import { INTS, rangeOf, within } from './ranges';
import { writeSwitch } from './switches';
import { constructorOf, testText, typeText } from './types';

export function writeStatements(statements: readonly Statement[], frame: Frame): string {
  const written = statements.map((each) => {
    const earlier = frame.temporaries.length;
    const code = writeStatement(each, frame);
    return commented(each.syntax, frame.temporaries.splice(earlier).join('') + code);
  });
  return written.join('');
}

const labelText = (label: string): string => (isReserved(label) ? `${label}_` : label);

function writeStatement(statement: Statement, frame: Frame): string {
  return (WRITERS[statement.kind] as (statement: Statement, frame: Frame) => string)(statement, frame);
}

/** The statements of a block, or a lone statement as if it were one. */
function inside(statement: Statement, frame: Frame): string {
  if (statement.kind !== 'block') return writeStatements([statement], frame);
  return writeStatements(statement.body, frame) + commentLines(statement.syntax?.below);
}

const braced = (statement: Statement, frame: Frame, first = ''): string => `{\n${first}${inside(statement, frame)}}`;

/** The body of an `if` or a loop, which keeps to one line if it did. */
function body(statement: Statement, frame: Frame): string {
  const isShort = /^(evaluate|return|throw|jump)$/.test(statement.kind) && !statement.syntax?.above;
  const code = isShort ? writeStatement(statement, frame) : undefined;
  return code === undefined ? braced(statement, frame) : code.includes('\n') ? `{\n${code}\n}` : code;
}

function declaration({ variable, value }: StatementKinds['declare'], frame: Frame): string {
  const { module } = frame;
  const name = module.variable(variable);
  if (!value) return `${name}: ${typeText(variable.type, module)}`;
  if (!variable.isReassigned && (value.type === INT || value.type === LONG))
    module.ranges.set(variable, rangeOf(value, module.ranges));
  const isVague =
    value.kind === 'array' ||
    (module.compared.has(variable) &&
      !variable.isReassigned &&
      /^(literal|convert|conditional|concat)$/.test(value.kind)) ||
    (value.kind === 'this' && variable.isReassigned) ||
    (value.kind === 'new' && !value.typed) ||
    (value.kind === 'call' && value.method.typeParameters.length > 0);
  const isPlain =
    !isVague && describe(value.type) === describe(variable.type) && erasure(value.type) === erasure(variable.type);
  if (isPlain || variable.type.form === 'open') return `${name} = ${write(value, frame)}`;
  return `${name}: ${typeText(variable.type, module)} = ${write(inferred(value, variable.type), frame)}`;
}

/** Whether a loop's test may let its counter pass the end of `int`, or 2^53. */
function nearsLimit(
  start: readonly Statement[],
  { left, operator, right }: ExpressionKinds['binary'],
  { module }: Frame,
): boolean {
  if (left.type !== LONG) return operator.endsWith('=') && Math.abs(Number(right.constant)) >= INTS[1];
  const first = start.find((each) => each.kind === 'declare')?.value;
  return !first || !within(rangeOf(first, module.ranges), [-(2 ** 52), 2 ** 52]);
}

function writeFor({ start, test, steps, body: inner }: StatementKinds['for'], frame: Frame): string {
  const { module } = frame;
  const first = start.map((each) =>
    each.kind === 'declare' ? declaration(each, frame) : writeEffect((each as StatementKinds['evaluate']).value, frame),
  );
  const counter =
    test?.kind === 'binary' && /^[<>]/.test(test.operator) && test.left.kind === 'variable'
      ? test.left.variable
      : undefined;
  const step = steps.find((each) => assigns(each, counter!)) as ExpressionKinds['assign'] | undefined;
  const rises = test?.kind === 'binary' && test.operator.startsWith('<');
  const isBounded =
    step?.sign === (rises ? '+' : '-') &&
    step.type.form === 'primitive' &&
    !assigns(inner, counter!) &&
    !nearsLimit(start, test as ExpressionKinds['binary'], frame);
  const tested = test ? write(test, frame) : '';
  const next = steps.map((each) =>
    each.kind === 'assign' ? writeAssignment(each, frame, false, isBounded ? [counter!] : []) : write(each, frame),
  );
  const declared = start.find((each) => each.kind === 'declare' && each.variable === counter) as
    StatementKinds['declare'] | undefined;
  if (isBounded && declared?.value && counter!.type === INT) {
    const [from, to] = [declared.value, (test as ExpressionKinds['binary']).right].map((each) =>
      rangeOf(each, module.ranges),
    );
    const strictly = (test as ExpressionKinds['binary']).operator.length === 1 ? 1 : 0;
    module.ranges.set(
      counter!,
      rises ? [from[0], Math.min(to[1], INTS[1]) - strictly] : [Math.max(to[0], INTS[0]) + strictly, from[1]],
    );
  }
  return `for (${start[0]?.kind === 'declare' ? 'let ' : ''}${first.join(', ')}; ${tested}; ${next.join(', ')}) ${body(inner, frame)}`;
}

/** `forEach` with a lambda that blocks. */
function writeAsLoop({ target, args }: ExpressionKinds['call'], frame: Frame): string {
  const { parameters, body: inner, bound } = args[0] as ExpressionKinds['lambda'];
  const names = parameters.map((each) => frame.module.variable(each));
  const items = receiver(target!, frame);
  if (bound) frame.module.rename(bound.variable, write(bound.value, frame));
  const code = 'kind' in inner ? `${writeEffect(inner, frame)};\n` : writeStatements(inner, frame);
  return `for (${parameters.some(({ isReassigned }) => isReassigned) ? 'let' : 'const'} ${names.length > 1 ? `[${names.join(', ')}]` : names[0]} of ${items}) {\n${code}}`;
}

const blocksInLambda = (call: Expression, { module }: Frame): call is ExpressionKinds['call'] =>
  call.kind === 'call' &&
  call.args[0]?.kind === 'lambda' &&
  isLoopable(call) &&
  call.args[0].routine.calls.some((method) => module.blocks(method));

function writeCatches(catches: readonly Catch[], frame: Frame): string {
  const { module } = frame;
  const [first] = catches;
  const classes = catches.flatMap((each) => each.classes);
  const takesAll = classes.some((type) => erasure(type) === 'java.lang.Throwable');
  if (takesAll && catches.length === 1 && !first.variable.isUsed) return ` catch ${braced(first.body, frame)}`;
  const error = module.fresh('error');
  const filter = takesAll
    ? `${module.helper('toThrowable')}(${error})`
    : `${module.helper('caught')}(${[error, ...classes.map((type) => constructorOf(type, module))].join(', ')})`;
  const word = (variable: Variable): string => (variable.isReassigned ? 'let' : 'const');
  if (catches.length === 1) {
    return ` catch (${error}) ${braced(first.body, frame, `${first.variable.isUsed ? `${word(first.variable)} ${module.variable(first.variable)} = ` : ''}${filter};\n`)}`;
  }
  const sameName = catches.every(({ variable }) => variable.name === first.variable.name && !variable.isReassigned);
  const name = sameName ? module.variable(first.variable) : frame.fresh('thrown');
  const branches = catches.map(({ classes, variable, body }, index) => {
    const test =
      index === catches.length - 1 ? '' : `if (${classes.map((type) => testText(name, type, module)).join(' || ')}) `;
    return (
      test +
      braced(
        body,
        frame,
        sameName || !variable.isUsed ? '' : `${word(variable)} ${module.variable(variable)} = ${name};\n`,
      )
    );
  });
  return ` catch (${error}) {\nconst ${name} = ${filter};\n${branches.join(' else ')}\n}`;
}

const WRITERS: { readonly [K in keyof StatementKinds]: (statement: StatementKinds[K], frame: Frame) => string } = {
  block: (statement, frame) => braced(statement, frame),
  declare: (statement, frame) =>
    `${statement.variable.isReassigned || !statement.value ? 'let' : 'const'} ${declaration(statement, frame)};`,
  localClass: ({ declared }, frame) => writeLocalClass(declared, frame),
  evaluate: ({ value }, frame) =>
    blocksInLambda(value, frame) ? writeAsLoop(value, frame) : `${writeEffect(value, frame)};`,
  while: (loop, frame) => `while (${write(loop.test, frame)}) ${body(loop.body, frame)}`,
  do: (loop, frame) => `do ${braced(loop.body, frame)} while (${write(loop.test, frame)});`,
  for: writeFor,
  labeled: ({ label, body: inner }, frame) =>
    `${labelText(label)}: ${inner.kind === 'synchronized' ? braced(inner, frame) : writeStatement(inner, frame)}`,
  jump: ({ word, label }) => `${word}${label ? ` ${labelText(label)}` : ''};`,
  return: ({ value }, frame) =>
    value ? `return ${write(value, frame)};` : frame.exitLabel ? `break ${frame.exitLabel};` : 'return;',
  yield: ({ value }, frame) => `return ${write(value, frame)};`,
  throw: ({ value }, frame) => `throw ${write(value, frame)};`,
  select: (statement, frame) => writeSwitch(statement, frame),
  // A constructor writes its own.
  delegate: () => '',

  if({ test, yes, no }, frame) {
    const head = `if (${write(test, frame)}) `;
    if (!no) return head + body(yes, frame);
    return `${head}${braced(yes, frame)} else ${no.kind === 'if' ? commented(no.syntax, writeStatement(no, frame)).trimEnd() : braced(no, frame)}`;
  },

  forEach({ variable, item, value, items, body: inner }, frame) {
    const { module } = frame;
    const word = variable.isReassigned ? 'let' : 'const';
    const name = module.variable(variable);
    const source = write(items, frame);
    if (value.kind === 'variable') return `for (${word} ${name} of ${source}) ${body(inner, frame)}`;
    module.rename(item, frame.fresh('item'));
    return `for (const ${module.variable(item)} of ${source}) ${braced(inner, frame, `${word} ${name} = ${write(value, frame)};\n`)}`;
  },

  try({ body: inner, catches, last }, frame) {
    const block = braced(inner, frame);
    if (catches.length === 0 && !last) return block;
    return `try ${block}${catches.length > 0 ? writeCatches(catches, frame) : ''}${last ? ` finally ${braced(last, frame)}` : ''}`;
  },

  using({ variable, close, body: inner }, frame) {
    const { module } = frame;
    const blocks = close.kind === 'call' && module.blocks(close.method);
    const [failure, error] = [frame.fresh('failure'), module.fresh('error')];
    const call = `${module.helper('closeResource')}(${module.variable(variable)}, ${failure})`;
    const closing = blocks ? frame.wait(call) : `void ${call}`;
    return `let ${failure}: unknown;\ntry {\n${writeStatements(inner, frame)}} catch (${error}) {\nthrow (${failure} = ${error});\n} finally {\n${closing};\n}`;
  },

  synchronized({ lock, body: inner }, frame) {
    const { module } = frame;
    // Code that never pauses cannot be interleaved with other code.
    if (!module.decided('blocks', monitorId(frame.owner))) return braced(inner, frame);
    const release = frame.fresh('release');
    const acquire = frame.wait(`${module.helper('Lock')}.acquire(${write(lock, frame)})`);
    return `const ${release} = ${acquire};\ntry ${braced(inner, frame)} finally {\n${release}();\n}`;
  },
};
