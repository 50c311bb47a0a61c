import type * as Ast from 'oxc-parser';
import { parseSync } from 'oxc-parser';
import { SourceFile } from '../../source/source-file';
import { dottedName } from './read-types';
import { childrenOf, declarationOf } from './syntax';

type Edit = readonly [node: Ast.Span, replacement: string];

const ACTS = /^(CallExpression|NewExpression|TaggedTemplateExpression|ImportExpression|AwaitExpression)$/;
const ONLY_DECLARES = /^(TS|Export)/;
/** A function of the user's may be called as a decorator's factory. */
const HARMLESS_BODY = '{return()=>{}}';

/**
 * A module with whatever would run on loading taken out, and each line where it was. Its classes still carry their
 * annotations, which is how `check` reads them without running the user's code.
 */
export function withoutEffects(source: SourceFile): SourceFile {
  const edits = parseSync(source.path, source.text, { lang: 'ts' }).program.body.flatMap((statement): Edit[] => {
    const node = declarationOf(statement);
    if (!node) return [];
    if (node.type === 'ImportDeclaration') return node.specifiers.length > 0 ? [] : [[node, '']];
    if (node.type === 'ClassDeclaration' || node.type === 'FunctionDeclaration') return editsIn(node);
    if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ init }) => editsIn(init));
    if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression')
      return editsIn(node.expression.right);
    if (statement.type === 'ExportDefaultDeclaration') return editsIn(node);
    return ONLY_DECLARES.test(node.type) ? [] : [[node, ';']];
  });
  const text = edits.reduceRight(
    (rest, [{ start, end }, replacement]) =>
      rest.slice(0, start) + replacement + rest.slice(start, end).replace(/[^\r\n]/g, '') + rest.slice(end),
    source.text,
  );
  return new SourceFile(source.path, text);
}

function editsIn(value: Ast.Node | null): Edit[] {
  if (!value) return [];
  if (value.type === 'ClassDeclaration' || value.type === 'ClassExpression') {
    return value.body.body.flatMap((member): Edit[] => {
      if (member.type === 'StaticBlock') return [[member, '']];
      return member.type === 'PropertyDefinition' && member.static ? editsIn(member.value) : [];
    });
  }
  if ('body' in value && 'params' in value) return value.body ? [[value.body as Ast.Span, HARMLESS_BODY]] : [];
  if (value.type === 'CallExpression' && isDeclarative(value)) return [];
  return acts(value) ? [[value, '({})']] : [];
}

function isDeclarative({ callee, arguments: [first] }: Ast.CallExpression): boolean {
  const name = dottedName(callee);
  return name === 'annotation' || (name === 'require' && first?.type === 'Literal');
}

const acts = (node: Ast.Node): boolean => ACTS.test(node.type) || childrenOf(node).some(acts);
