import { type Syntax } from '../1-parse/syntax';
import { commonType } from '../2-declare/relations';
import type { Variable } from '../2-declare/scope';
import { missingIn } from '../2-declare/types';
import { callOn } from './calls';
import { type Context, inBlock } from './context';
import { check } from './expressions';
import { use } from './names';
import { type Catch, type Statement } from './tree';
import { body, checkStatements, declare } from './statements';

export function using(variable: Variable, syntax: Syntax, context: Context, rest: () => Statement[]): Statement {
  const close = callOn(use(variable), syntax, [], context, {}, 'close').complete();
  return { kind: 'using', variable, close, body: rest() };
}

function withResources([resource, ...others]: readonly Syntax[], block: Syntax, context: Context): Statement[] {
  if (!resource) return checkStatements(block.children, context);
  const rest = (): Statement[] => withResources(others, block, context);
  if (resource.find('type')) {
    const declared = declare(resource, resource, context);
    return [declared, using(declared.variable, resource, context, rest)];
  }
  const value = check(resource.children[0], context);
  if (value.kind === 'variable') return [using(value.variable, resource, context, rest)];
  const variable = { name: 'resource', type: value.type };
  return [{ kind: 'declare', variable, value }, using(variable, resource, context, rest)];
}

export function checkTry(syntax: Syntax, context: Context): Statement {
  const block = syntax.get('body');
  const statements = withResources(syntax.find('resources')?.children ?? [], block, inBlock(context));
  const catches = syntax.childrenOf('catch_clause').flatMap((clause): Catch[] => {
    const parameter = clause.child('catch_formal_parameter')!;
    // Nothing can throw an exception that beanery lacks.
    const classes = parameter
      .child('catch_type')!
      .children.map((each) => context.scope.resolve(each))
      .filter((type) => !missingIn(type));
    if (classes.length === 0) return [];
    const inner = inBlock(context);
    const variable = inner.scope.addVariable({
      name: parameter.get('name').text,
      type: classes.reduce(commonType),
      isInferred: classes.length > 1,
    });
    return [{ kind: 'catch', variable, classes, body: body(clause.get('body'), inner) }];
  });
  const last = syntax.child('finally_clause');
  return {
    kind: 'try',
    syntax,
    body: { kind: 'block', syntax: block, body: statements },
    catches,
    last: last && body(last.children[0], context),
  };
}
