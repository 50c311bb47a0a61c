import { isTypeDeclaration, type Syntax } from '../1-parse/syntax';
import { builtIn } from '../2-declare/declared-class';
import { lombokOn } from '../2-declare/lombok';
import { asAncestor, classesOf, isSubtype } from '../2-declare/relations';
import { classType, isString, type JavaType, OPEN, VOID } from '../2-declare/types';
import { javaInvalid } from '../problems';
import { callOn } from './calls';
import { checkClass, localClass } from './classes';
import { type Context, inBlock, monitorId, sharedMonitors, present, recordCalls } from './context';
import { assign, condition, convert, isCertain, mismatch } from './conversions';
import { check, checkAs } from './expressions';
import { leaves, readsUnset } from './flow';
import { use } from './names';
import { bindingsWhen, given } from './operators';
import { checkTry, using } from './try';
import { checkSwitch, checkYield } from './switches';
import { type Expression, someNode, type Statement } from './tree';

export function checkStatements(list: readonly Syntax[], context: Context): Statement[] {
  const statements: Statement[] = [];
  for (const [index, syntax] of list.entries()) {
    if (/^(return|throw|jump)$/.test(statements.at(-1)?.kind ?? ''))
      throw javaInvalid('this can never be reached', { at: syntax.at, help: 'remove it, or move it up' });
    statements.push(...checkStatement(syntax, context));
    const last = statements.at(-1);
    if (last?.kind === 'declare' && syntax.annotations.length > 0 && lombokOn(syntax, context.owner).has('Cleanup')) {
      return [
        ...statements,
        using(last.variable, syntax, context, () => checkStatements(list.slice(index + 1), context)),
      ];
    }
  }
  refuseUnsetReads(statements);
  return statements;
}

function refuseUnsetReads(statements: readonly Statement[]): void {
  for (const [index, each] of statements.entries()) {
    if (each.kind !== 'declare' || each.value) continue;
    const reader = readsUnset(statements.slice(index + 1), each.variable);
    if (reader?.syntax)
      throw javaInvalid(`"${each.variable.name}" may have no value yet`, {
        at: reader.syntax.at,
        help: 'give it one where it is declared',
      });
  }
}

function checkStatement(syntax: Syntax, context: Context): Statement[] {
  if (isTypeDeclaration(syntax)) {
    const symbol = localClass(syntax, context);
    context.scope.addType(symbol.simpleName, classType(symbol));
    return [{ kind: 'localClass', syntax, declared: checkClass(symbol, context.facts) }];
  }
  const checker = CHECKERS[syntax.type];
  if (!checker)
    throw javaInvalid('this cannot stand inside a method', { at: syntax.at, help: 'look for a missing "}" above it' });
  return [checker(syntax, context)].flat();
}

/** The body of an `if` or a loop. A lone `;` is not in the tree. */
export function body(syntax: Syntax | undefined, context: Context): Statement {
  const statements = syntax ? checkStatement(syntax, inBlock(context)) : [];
  return statements.length === 1 ? statements[0] : { kind: 'block', body: statements };
}

const test = (syntax: Syntax, context: Context): Expression =>
  condition(check(syntax.get('condition'), context), syntax.get('condition'));

export function declare(syntax: Syntax, declarator: Syntax, context: Context): Statement & { kind: 'declare' } {
  const { scope } = context;
  const name = declarator.get('name');
  const written = declarator.find('value');
  const typeName = syntax.get('type').text;
  const isInferred = typeName === 'var' || (typeName === 'val' && scope.unit.syntax.source.text.includes('lombok'));
  for (let around = scope; !around.declares; around = around.parent!) {
    if (around.variable(name.text))
      throw javaInvalid(`there is a variable "${name.text}" already`, {
        at: name.at,
        help: 'choose another name, or leave out the type',
      });
  }
  const inferred = isInferred && written ? check(written, context) : undefined;
  const type = inferred?.type ?? scope.resolve(syntax.get('type'), declarator.find('dimensions'));
  const hides = scope.outerVariable(name.text)?.isUsed;
  const variable = scope.addVariable({
    name: name.text,
    type,
    hides,
    isInferred,
    isFinal: syntax.has('final') && !!written,
  });
  const value = inferred ?? (written && checkAs(written, context, type));
  variable.isMade = value?.kind === 'new' || typeof value?.constant === 'string';
  if (syntax.has('final') && (type.form === 'primitive' || isString(type))) variable.constant = value?.constant;
  return { kind: 'declare', variable, value, syntax: declarator === syntax.find('declarator') ? syntax : declarator };
}

/** Code that holds a lock. */
export function locked(lock: Expression, context: Context, checkBody: () => Statement): Statement {
  const { routine, facts, owner } = context;
  const before = routine.calls.length;
  const inner = checkBody();
  recordCalls(facts, monitorId(owner), routine.calls.slice(before));
  (facts.calls[routine.id] ??= []).push(monitorId(owner));
  for (const other of sharedMonitors(lock)) facts.links.push([monitorId(owner), other]);
  return { kind: 'synchronized', lock, body: inner };
}

/** In `for (int i = 0; i < a.length; i++)`, with neither assigned in the body, `a[i]` needs no check. */
function counters(
  syntax: Syntax,
  [start]: readonly Statement[],
  limit: Expression | undefined,
  context: Context,
): Context['counters'] {
  if (
    start?.kind !== 'declare' ||
    !(Number(start.value?.constant) >= 0) ||
    limit?.kind !== 'binary' ||
    limit.operator !== '<'
  )
    return context.counters;
  const { left, right } = limit;
  if (
    left.kind !== 'variable' ||
    left.variable !== start.variable ||
    right.kind !== 'length' ||
    right.array.kind !== 'variable'
  )
    return context.counters;
  const names = [left.variable.name, right.array.variable.name];
  const assigns = (node: Syntax): boolean =>
    /^(assignment|update)_/.test(node.type) && names.includes(node.children[0].text);
  const steps = syntax
    .all('update')
    .map(({ text }) => text)
    .join();
  if (syntax.find('body')?.contains(assigns) || (steps !== `${names[0]}++` && steps !== `++${names[0]}`))
    return context.counters;
  return new Map([...(context.counters ?? []), [left.variable, right.array.variable]]);
}

const POLLS =
  /^java\.(lang\.Thread\.(isAlive|isInterrupted|interrupted)|util\.concurrent\..*(AtomicBoolean\.get|\.is(Done|Terminated|Shutdown)))$/;

/** A loop that waits for another thread has to let that thread run. */
function givingWay(tested: Expression, inner: Statement, syntax: Syntax, context: Context): Statement {
  const polls = someNode(tested, (node) =>
    node.kind === 'field'
      ? node.field.syntax?.has('volatile') === true
      : node.kind === 'call' && POLLS.test(`${node.method.owner.name}.${node.method.name}`),
  );
  if (!polls) return inner;
  const value = callOn(
    { kind: 'type', type: builtIn('java.lang.Thread') },
    syntax,
    [],
    context,
    {},
    'yield',
  ).complete();
  const rest = inner.kind === 'block' ? inner : { body: [inner] };
  return { ...rest, kind: 'block', body: [{ kind: 'evaluate', value }, ...rest.body] };
}

const jump =
  (word: 'break' | 'continue') =>
  (syntax: Syntax, { owner }: Context): Statement => {
    const label = syntax.children[0]?.text;
    const isTarget = (node: Syntax): boolean =>
      label
        ? node.type === 'labeled_statement' && node.children[0].text === label
        : /^(for|enhanced_for|while|do)_statement$/.test(node.type) ||
          (word === 'break' && node.type === 'switch_block');
    if (!owner.syntax.pathTo(syntax).some(isTarget))
      throw javaInvalid(label ? `there is no label "${label}" around this` : `"${word}" stands outside any loop`, {
        at: syntax.at,
        help: 'to leave the method, write "return"',
      });
    return { kind: 'jump', syntax, word, label };
  };

const CHECKERS: Readonly<Record<string, ((syntax: Syntax, context: Context) => Statement | Statement[]) | undefined>> =
  {
    block: (syntax, context) => ({ kind: 'block', syntax, body: checkStatements(syntax.children, inBlock(context)) }),
    local_variable_declaration: (syntax, context) =>
      syntax.all('declarator').map((each) => declare(syntax, each, context)),
    switch_expression: (syntax, context) => ({ kind: 'select', syntax, ...checkSwitch(syntax, context) }),
    yield_statement: (syntax, context) => checkYield(syntax, context),
    break_statement: jump('break'),
    continue_statement: jump('continue'),
    try_statement: (syntax, context) => checkTry(syntax, context),
    try_with_resources_statement: (syntax, context) => checkTry(syntax, context),
    // Assertions are off unless the JVM is told otherwise.
    assert_statement: () => [],
    labeled_statement: (syntax, context) => ({
      kind: 'labeled',
      syntax,
      label: syntax.children[0].text,
      body: body(syntax.children[1], context),
    }),
    do_statement(syntax, context) {
      const tested = test(syntax, context);
      return {
        kind: 'do',
        syntax,
        test: tested,
        body: givingWay(tested, body(syntax.find('body'), context), syntax, context),
      };
    },

    expression_statement(syntax, context) {
      const [written] = syntax.children;
      if (written.type === 'switch_expression') return { kind: 'select', syntax, ...checkSwitch(written, context) };
      const value = check(written, context);
      if (!/^(method_invocation|(assignment|update|object_creation)_expression)$/.test(written.type)) {
        throw javaInvalid('this is not a statement', { at: written.at, help: 'assign it to a variable, or remove it' });
      }
      const action =
        value.kind === 'call' && value.method.name === 'forEach' && !value.method.owner.isOwn
          ? value.args[0]
          : undefined;
      // A `forEach` that blocks is written as a loop, so its calls are the method's own.
      if (action?.kind === 'lambda' && isLoopable(value)) context.routine.calls.push(...action.routine.calls);
      return { kind: 'evaluate', syntax, value };
    },

    if_statement(syntax, context) {
      const tested = test(syntax, context);
      const yes = body(syntax.find('consequence'), given(tested, true, context));
      const no = syntax.find('alternative') && body(syntax.get('alternative'), given(tested, false, context));
      if (leaves(yes) !== leaves(no))
        for (const variable of bindingsWhen(tested, leaves(no))) context.scope.addVariable(variable);
      return { kind: 'if', syntax, test: tested, yes, no };
    },

    while_statement(syntax, context) {
      const tested = test(syntax, context);
      const inner = givingWay(tested, body(syntax.find('body'), given(tested, true, context)), syntax, context);
      for (const variable of bindingsWhen(tested, false)) context.scope.addVariable(variable);
      return { kind: 'while', syntax, test: tested, body: inner };
    },

    for_statement(syntax, around) {
      const context = inBlock(around);
      const start = syntax
        .all('init')
        .flatMap((each): Statement[] =>
          each.type === 'local_variable_declaration'
            ? checkStatement(each, context)
            : [{ kind: 'evaluate', value: check(each, context) }],
        );
      const tested = syntax.find('condition') && test(syntax, context);
      const inner = { ...given(tested, true, context), counters: counters(syntax, start, tested, context) };
      const steps = syntax.all('update').map((each) => check(each, given(tested, true, context)));
      const checked = body(syntax.find('body'), inner);
      for (const variable of tested ? bindingsWhen(tested, false) : []) around.scope.addVariable(variable);
      return {
        kind: 'for',
        syntax,
        start,
        test: tested,
        steps,
        body: checked,
      };
    },

    enhanced_for_statement(syntax, around) {
      const written = syntax.get('value');
      const items = check(written, around);
      const name = syntax.get('name').text;
      const item = { name: `${name}Item`, type: elementType(present(items.type, written), written) };
      const context = inBlock(around);
      const isInferred = /^va[rl]$/.test(syntax.get('type').text);
      const variable = context.scope.addVariable({
        name,
        isInferred,
        type: isInferred ? item.type : context.scope.resolve(syntax.get('type'), syntax.find('dimensions')),
      });
      return {
        kind: 'forEach',
        syntax,
        variable,
        item,
        items,
        value: (isCertain(item.type) ? assign : convert)(use(item), variable.type, written),
        body: body(syntax.find('body'), context),
      };
    },

    return_statement(syntax, context) {
      const [written] = syntax.children;
      const { type, statements } = context.returns ?? { type: VOID };
      if (!statements && (type === VOID) !== !written) {
        throw javaInvalid(written ? 'this method returns no value' : 'this method has to return a value', {
          at: syntax.at,
          help: 'change the "return" or the method\'s result type',
        });
      }
      const statement: Statement = {
        kind: 'return',
        syntax,
        value: written && (statements ? check : checkAs)(written, context, type),
      };
      statements?.push(statement);
      return statement;
    },

    throw_statement(syntax, context) {
      const value = check(syntax.children[0], context);
      const throwable = builtIn('java.lang.Throwable');
      if (isCertain(value.type) && !isSubtype(value.type, throwable))
        throw mismatch(value.type, throwable, syntax.children[0]);
      return { kind: 'throw', syntax, value };
    },

    synchronized_statement: (syntax, context) => ({
      ...locked(check(syntax.children[0], context), context, () => body(syntax.get('body'), context)),
      syntax,
    }),
  };

function elementType(type: JavaType, syntax: Syntax): JavaType {
  if (type.form === 'array') return type.element;
  const iterable = asAncestor(type, builtIn('java.lang.Iterable').symbol);
  if (!iterable && (isCertain(type) || classesOf(type)[0]?.symbol.is('java.util.Map')))
    throw mismatch(type, 'an array or an Iterable', syntax);
  return iterable?.args[0] ?? OPEN;
}

/** Whether a `forEach` call means the same as a loop over its receiver. */
export function isLoopable(call: Expression): boolean {
  if (call.kind !== 'call' || call.method.name !== 'forEach' || call.method.owner.isOwn) return false;
  const [action] = call.args;
  const isCollection = ['java.lang.Iterable', 'java.util.Map'].some((name) => call.method.owner.is(name));
  return isCollection && action.kind === 'lambda' && !someNode(action.body, ({ kind }) => kind === 'return');
}
