import type { Node } from 'web-tree-sitter';
import type { Diagnostic } from '../../../source/diagnostic';
import type { SourceFile } from '../../../source/source-file';
import { javaSyntax } from '../problems';

const TOKENS =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?<!\\)"""|"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?|[(){}[\]]|[^\0-\x7f]/g;
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '“': '"',
  '”': '"',
  '‘': "'",
  '’': "'",
  '。': '.',
  '【': '[',
  '】': ']',
};
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The parser only says that something is wrong somewhere, so the everyday slips are looked for in the text first. */
export function syntaxError(root: Node, source: SourceFile, firstErrorIn: (text: string) => number): Diagnostic {
  const error = (offset: number, message: string, help: string): Diagnostic =>
    javaSyntax(message, { at: source.at(offset, 1), help });
  const open: RegExpExecArray[] = [];
  let unbalanced: Diagnostic | undefined;
  for (const token of source.text.matchAll(TOKENS)) {
    const [text] = token;
    if (text.startsWith('/*') && !text.endsWith('*/')) return error(token.index, 'this comment never ends', 'add */');
    if (/^["']/.test(text) && (text.length === 1 || !text.endsWith(text[0]))) {
      return error(token.index, 'this quotation mark is never closed', `add ${text[0]} before the end of the line`);
    }
    const plain = LOOK_ALIKES[text] ?? text.normalize('NFKC');
    if (text.length === 1 && plain !== text && /^\W$/.test(plain)) {
      return error(
        token.index,
        `"${text}" is not the "${plain}" that Java needs`,
        `switch to English input and type "${plain}"`,
      );
    }
    if (text in CLOSERS) open.push(token);
    else if (/^[)\]}]$/.test(text)) {
      const opener = open.pop();
      if (!opener) unbalanced ??= error(token.index, `this "${text}" closes nothing`, 'remove it');
      else if (CLOSERS[opener[0]] !== text) unbalanced ??= neverClosed(opener);
    }
  }
  function neverClosed({ 0: bracket, index }: RegExpExecArray): Diagnostic {
    return error(index, `this "${bracket}" is never closed`, `add the missing "${CLOSERS[bracket]}"`);
  }
  if (unbalanced) return unbalanced;
  if (open.length > 0) return neverClosed(misalignedBrace(source.text) ?? open.at(-1)!);

  const node = innermostError(root);
  const missing = node.type === 'identifier' ? 'a name or a value' : `"${node.type}"`;
  if (node.isMissing) return error(node.startIndex, `${missing} is missing here`, `add ${missing}`);
  const { text } = source;
  const lineStart = text.lastIndexOf('\n', node.startIndex);
  const lineEnd = node.startIndex + text.slice(node.startIndex).search(/\s*(\/\/[^"\n]*)?$/m);
  const endAbove = text.slice(0, Math.max(0, lineStart)).trimEnd().length;
  const cure = [lineEnd, endAbove].find(
    (end) => !/[;{}]/.test(text[end - 1]) && firstErrorIn(`${text.slice(0, end)};${text.slice(end)}`) > lineEnd + 1,
  );
  if (cure !== undefined) return error(cure, '";" is missing here', 'add ";"');
  const [word] = /^\S{0,20}/.exec(node.text)!;
  return error(node.startIndex, `Java cannot read "${word}" here`, 'look for a missing ";", "," or operator around it');
}

export function innermostError(node: Node): Node {
  const inner = node.children.find((child) => child.hasError);
  return inner ? innermostError(inner) : node;
}

/** The first brace whose partner is indented less than it, which is where a person would look. */
function misalignedBrace(text: string): RegExpExecArray | undefined {
  const indent = (offset: number): number => text.slice(text.lastIndexOf('\n', offset) + 1, offset + 1).search(/\S/);
  const open: RegExpExecArray[] = [];
  for (const token of text.matchAll(TOKENS)) {
    if (token[0] === '{') open.push(token);
    const opener = token[0] === '}' ? open.pop() : undefined;
    if (opener && indent(token.index) < indent(opener.index)) return opener;
  }
  return undefined;
}
