import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { SourceFile } from '../../../source/source-file';
import { Syntax } from './syntax';
import { innermostError, syntaxError } from './syntax-errors';

/** Nodes whose children stand on lines of their own, and so carry comments. */
const LISTS = /^(program|block|switch_block|switch_block_statement_group|enum_body_declarations|\w+_body)$/;

interface NodeType {
  readonly name: string;
  readonly named: boolean;
  readonly list: boolean;
  readonly comment: boolean;
}

let loading: Promise<void> | undefined;
let parser: Parser;
let nodeTypes: NodeType[];
let roles: (string | null)[];

/** Must have finished before the first `parse`. */
export function loadParser(): Promise<void> {
  return (loading ??= (async () => {
    // The optimizing compiler costs more than it saves on anything but a huge project.
    setFlagsFromString('--liftoff-only');
    await Parser.init();
    const java = await Language.load(readFileSync(require.resolve('tree-sitter-java/tree-sitter-java.wasm')));
    parser = new Parser().setLanguage(java);
    roles = java.fields;
    nodeTypes = Array.from({ length: java.nodeTypeCount }, (_, id) => {
      const name = java.nodeTypeForId(id) ?? '';
      return { name, named: java.nodeTypeIsNamed(id), list: LISTS.test(name), comment: name.endsWith('_comment') };
    });
  })());
}

/** Throws a diagnostic for a syntax error. */
export function parse(source: SourceFile, origin?: Syntax): Syntax {
  let { text } = source;
  for (;;) {
    const root = parseText(text, source, origin);
    // The grammar takes `(a) + b` for a cast of `+b`. Without the parentheses it is read rightly, at the same offsets.
    const before = text;
    const blank = (node: Syntax): boolean => {
      const [type, value] = node.type === 'cast_expression' ? node.children : [];
      if (type?.type.endsWith('type_identifier') && /[+-]/.test(text[value.start])) {
        text =
          text.slice(0, node.start) +
          text.slice(node.start, value.start).replace(/[()]/g, ' ') +
          text.slice(value.start);
      }
      return false;
    };
    if (/\w\s*\)\s*[+-]/.test(text)) root.contains(blank);
    if (text === before) return root;
  }
}

/** Where the first syntax error of a text is. */
function firstErrorIn(text: string): number {
  const tree = parser.parse(text)!;
  const offset = tree.rootNode.hasError ? innermostError(tree.rootNode).startIndex : Infinity;
  tree.delete();
  return offset;
}

function parseText(text: string, source: SourceFile, origin?: Syntax): Syntax {
  const tree = parser.parse(text)!;
  const cursor = tree.walk();
  try {
    if (tree.rootNode.hasError) throw syntaxError(tree.rootNode, source, firstErrorIn);
    const root = new Syntax('program', null, source, 0, source.text.length, origin);
    copyChildren(cursor, root, true, root);
    return root;
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** Members that the compiler writes itself, in Java. */
export function parseMembers(java: string, origin: Syntax): Syntax[] {
  return parse(new SourceFile(origin.source.path, `class Generated {${java}}`), origin).children[0].get('body')
    .children;
}

/** `holder` is the nearest statement or member, which takes the comments from inside its expressions. */
function copyChildren(cursor: TreeCursor, parent: Syntax, isList: boolean, holder: Syntax): void {
  if (!cursor.gotoFirstChild()) return;
  const { source, origin, children } = parent;
  let pending: string[] = [];
  let end = -1;
  do {
    const type = nodeTypes[cursor.nodeTypeId];
    if (!type.named && parent.type !== 'modifiers' && !parent.type.endsWith('_expression')) continue;
    const role = roles[cursor.currentFieldId];
    if (!type.named && parent.type !== 'modifiers' && role !== 'operator') continue;
    const node = new Syntax(type.name, role, source, cursor.startIndex, cursor.endIndex, origin);
    const gap = isList && end >= 0 ? source.text.slice(end, node.start) : undefined;
    if (gap && /\n\s*\n/.test(gap)) pending.push('');
    end = node.end;
    if (type.comment) {
      const last = children.at(-1);
      if (!isList) (holder.above ??= []).push(node.text);
      else if (last && !last.beside && pending.length === 0 && !gap!.includes('\n')) last.beside = node.text;
      else pending.push(node.text);
      continue;
    }
    // What stands before an enum's `;` goes with the last constant.
    if (type.name === 'enum_body_declarations' && children.length > 0)
      (children.at(-1)!.above ??= []).push(...pending.splice(0).filter(Boolean));
    if (pending.length > 0) [node.above, pending] = [pending, []];
    children.push(node);
    if (type.named && !type.name.endsWith('_literal') && type.name !== 'identifier') {
      copyChildren(cursor, node, type.list, isList ? node : holder);
    } else if (type.name === 'class_literal') copyChildren(cursor, node, false, holder);
  } while (cursor.gotoNextSibling());
  if (pending.length > 0) parent.below = pending;
  cursor.gotoParent();
}
