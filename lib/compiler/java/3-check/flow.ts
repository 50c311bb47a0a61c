import type { Variable } from '../2-declare/scope';
import { eachNode, type Expression, type Node, someNode, type Statement, type Switch } from './tree';

/** Whether there is a `break` for this very loop or switch, or with that label. */
function jumpsOut(node: unknown, word: 'break' | 'continue', label?: string): boolean {
  const inner = new Set<Node>();
  return someNode(node, (each) => {
    if (/^(while|do|for|forEach)$/.test(each.kind) || (word === 'break' && each.kind === 'select'))
      if (!label) eachNode(each, (part) => inner.add(part));
    return each.kind === 'jump' && each.word === word && each.label === label && !inner.has(each);
  });
}

function switchLeaves({ cases }: Switch): boolean {
  const last = cases.filter(({ fallsThrough }, index) => !fallsThrough || index === cases.length - 1);
  return (
    cases.some(({ isDefault }) => isDefault) &&
    last.every(({ body }) => leaves(body.at(-1))) &&
    !jumpsOut(cases, 'break')
  );
}

const isEndless = (test: Expression | undefined): boolean => !test || test.constant === true;

/** Whether control never reaches the end of a statement. */
export function leaves(statement: Statement | undefined): boolean {
  switch (statement?.kind) {
    case 'return':
    case 'throw':
    case 'jump':
    case 'yield':
      return true;
    case 'block':
    case 'using':
      return leaves(statement.body.at(-1));
    case 'synchronized':
      return leaves(statement.body);
    case 'labeled':
      return leaves(statement.body) && !jumpsOut(statement.body, 'break', statement.label);
    case 'if':
      return leaves(statement.yes) && leaves(statement.no);
    case 'while':
    case 'for':
      return isEndless(statement.test) && !jumpsOut(statement.body, 'break');
    case 'do': {
      const repeats = !leaves(statement.body) || jumpsOut(statement.body, 'continue');
      return (isEndless(statement.test) || !repeats) && !jumpsOut(statement.body, 'break');
    }
    case 'select':
      return switchLeaves(statement);
    case 'try':
      return leaves(statement.last) || (leaves(statement.body) && statement.catches.every(({ body }) => leaves(body)));
    default:
      return false;
  }
}

export const assigns = (node: unknown, variable: Variable): boolean =>
  someNode(
    node,
    (each) => each.kind === 'assign' && each.target.kind === 'variable' && each.target.variable === variable,
  );

/** Whether a statement plainly can end with the variable still unset. In doubt it is taken not to. */
function maySkip(statement: Statement | undefined, variable: Variable): boolean {
  if (leaves(statement)) return false;
  if (!statement || !assigns(statement, variable)) return true;
  switch (statement.kind) {
    case 'block':
      return statement.body.every((each) => maySkip(each, variable));
    case 'if':
      return (
        statement.test.constant === undefined &&
        !assigns(statement.test, variable) &&
        (maySkip(statement.yes, variable) || maySkip(statement.no, variable))
      );
    case 'forEach':
      return !assigns(statement.items, variable);
    case 'try':
      return !assigns(statement.last, variable) && statement.catches.some(({ body }) => maySkip(body, variable));
    default:
      return false;
  }
}

/** The first statement that reads a variable which the statements before it may have left without a value. */
export function readsUnset(statements: readonly Statement[], variable: Variable): Statement | undefined {
  const reads = (node: unknown): boolean =>
    someNode(node, (each) => each.kind === 'variable' && each.variable === variable);
  for (const statement of statements) {
    const change = statement.kind === 'evaluate' && statement.value.kind === 'assign' ? statement.value : undefined;
    if (change && !assigns(change.value, variable) && reads(change.value)) return statement;
    if (!assigns(statement, variable) && reads(statement) && /^(evaluate|declare|return|throw)$/.test(statement.kind))
      return statement;
    if (!maySkip(statement, variable)) return undefined;
  }
  return undefined;
}
