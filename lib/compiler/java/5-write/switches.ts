import type { Variable } from '../2-declare/scope';
import { leaves } from '../3-check/flow';
import { type Case, type ExpressionKinds, someNode, type Statement, type Switch } from '../3-check/tree';
import { cannotBeNull } from './arithmetic';
import { commented, commentLines } from './comments';
import { write } from './expressions';
import type { Frame } from './frame';
import { writeStatements } from './statements';
import { typeText } from './types';

export function writeSwitch({ selector, cases }: Switch, frame: Frame): string {
  const { module } = frame;
  const code = write(selector, frame);
  // A variable may be used in a later case, where JavaScript would not have run its declaration.
  const shared: Variable[] = [];
  const bodies = cases.map(({ body }, index) =>
    body.flatMap((statement): Statement[] => {
      if (statement.kind !== 'declare') return [statement];
      const { variable, value, syntax } = statement;
      if (!someNode(cases.slice(index + 1), (node) => node.kind === 'variable' && node.variable === variable))
        return [statement];
      shared.push(variable);
      const target = { kind: 'variable', variable, type: variable.type } as const;
      return value
        ? [{ kind: 'evaluate', syntax, value: { kind: 'assign', style: 'plain', target, value, type: variable.type } }]
        : [];
    }),
  );
  const text = cases.map((each, index) => writeCase(each, bodies[index], frame)).join('');
  const tested =
    selector.type.form === 'primitive' || cannotBeNull(selector) ? code : `${module.helper('notNull')}(${code})`;
  const statement = `switch (${tested}) {\n${text}}`;
  if (shared.length === 0) return statement;
  return `{\n${shared.map((each) => `let ${module.variable(each)}: ${typeText(each.type, module)};\n`).join('')}${statement}\n}`;
}

function writeCase(
  { labels, isDefault, fallsThrough, syntax }: Case,
  body: readonly Statement[],
  frame: Frame,
): string {
  const heads = [...labels.map((label) => `case ${write(label, frame)}:`), ...(isDefault ? ['default:'] : [])];
  const code =
    writeStatements(body, frame) + commentLines(syntax.below) + (fallsThrough || leaves(body.at(-1)) ? '' : 'break;\n');
  const declares = body.some(({ kind }) => kind === 'declare' || kind === 'localClass');
  return commented(syntax, `${heads.join('\n')}${declares ? ` {\n${code}}` : `\n${code}`}`.trimEnd());
}

/** A function that is called at once, in which `yield` is `return`. */
export function writeSwitchExpression(node: ExpressionKinds['switch'], frame: Frame): string {
  const before = frame.awaits;
  const type = typeText(node.type, frame.module);
  const body = `{\n${writeSwitch(node, frame)}\n}`;
  return frame.awaits > before ? `(await (async (): Promise<${type}> => ${body})())` : `((): ${type} => ${body})()`;
}
