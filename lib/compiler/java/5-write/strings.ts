import { findMethods } from '../2-declare/relations';
import { CHAR, DOUBLE, FLOAT, isObject, isString, NUMBER, unboxed } from '../2-declare/types';
import type { Expression, ExpressionKinds } from '../3-check/tree';
import { write } from './expressions';
import type { Frame } from './frame';

const LONGEST_TEMPLATE = 90;
const USUAL_PLACEHOLDER = 12;
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

/** Characters that the author wrote as escapes stay escapes. */
function escape(text: string, spelling = ''): string {
  const pattern = spelling.includes('\\u')
    ? /[^ -[\]-~]/g
    : /[\0-\x1f\\\x7f-\xa0\u2028\u2029\ufeff]|[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;
  return text.replace(pattern, (char) => {
    if (char > '\xa0' && spelling.includes(char) && !/[\u2028\u2029]/.test(char)) return char;
    return ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

const inTemplate = (text: string, spelling = ''): string => {
  const escaped = escape(text, spelling).replace(/`|\$(?=\{)/g, '\\$&');
  return spelling.startsWith('"""') ? escaped.replace(/\\[\\n]/g, (pair) => (pair === '\\n' ? '\n' : pair)) : escaped;
};

export function quote(text: string, spelling?: string): string {
  return spelling?.startsWith('"""')
    ? `\`${inTemplate(text, spelling)}\``
    : `'${escape(text, spelling).replaceAll("'", "\\'")}'`;
}

/** A value that JavaScript turns into the text that Java would. */
export function printable(node: Expression, frame: Frame): string {
  if (node.kind === 'disguised') return printable(node.operand, frame);
  const { type } = node;
  const code = write(node, frame);
  if (type === DOUBLE || type === FLOAT) return `${frame.module.helper(`${type.name}Text`)}(${code})`;
  if (type !== NUMBER && (type.form === 'null' || isString(type) || unboxed(type))) return code;
  const hasOwnText = findMethods(type, 'toString').some(
    ({ owner, isAbstract, parameters }) => !isObject(owner.type) && !isAbstract && parameters.length === 0,
  );
  return hasOwnText ? code : `${frame.module.helper('text')}(${code})`;
}

function literalText({ kind, type, constant }: Expression): string | undefined {
  if (kind !== 'literal') return undefined;
  return type === CHAR ? String.fromCharCode(constant as number) : typeof constant === 'string' ? constant : undefined;
}

/** A template, or several joined by `+` where the author broke a long text into lines. */
export function writeConcatenation({ parts, breaks }: ExpressionKinds['concat'], frame: Frame): string {
  const length = parts.reduce((sum, part) => sum + (literalText(part)?.length ?? USUAL_PLACEHOLDER), 0);
  const starts = [0, ...(length > LONGEST_TEMPLATE ? breaks : [])];
  const pieces = starts.map((start, index) => parts.slice(start, starts[index + 1]));
  const texts = pieces.map((piece) => {
    if (piece.length === 1 && literalText(piece[0]) !== undefined) return write(piece[0], frame);
    if (
      piece.every(
        (part) => literalText(part) !== undefined && !(part as ExpressionKinds['literal']).spelling?.match(/^"""|\\u/),
      )
    )
      return quote(piece.map(literalText).join(''));
    const inner = piece.map((part) => {
      const text = literalText(part);
      return text === undefined
        ? `\${${printable(part, frame)}}`
        : inTemplate(text, (part as ExpressionKinds['literal']).spelling).replace(
            /(?<!\\)\$$/,
            piece.at(-1) === part ? '$$' : '\\$$',
          );
    });
    return `\`${inner.join('')}\``;
  });
  return texts.length > 1 ? `(${texts.join(' + ')})` : texts[0];
}
