// HTML as Thymeleaf reads it: every character is kept, and elements are closed where a browser would close them.
import type { Position } from '../../source/position';
import type { SourceFile } from '../../source/source-file';
import { malformedTemplate } from '../problems';

export interface Attribute {
  readonly name: string;
  /** The `=` with the space round it, or nothing for a bare attribute. */
  readonly operator: string;
  readonly quote: string;
  readonly value: string;
  /** Where the value starts. */
  readonly offset: number;
}

export interface Element {
  readonly kind: 'element';
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /** The space before each attribute, and then that before the tag's end. */
  readonly spaces: readonly string[];
  readonly end: '>' | '/>';
  readonly children: Node[];
  /** The closing tag as written. */
  close: string;
  /** It cannot have a body as written. */
  readonly standalone: boolean;
  readonly offset: number;
}

/** A comment's text has inlined expressions as any other does; `verbatim` has none. */
export interface Text {
  readonly kind: 'text' | 'comment' | 'verbatim';
  readonly text: string;
  readonly offset: number;
}

export type Node = Element | Text;
export type Locate = (offset: number, length?: number) => Position;

const DEEPEST_ELEMENT = 500;
const VOID = /^(area|base|br|col|embed|hr|img|input|keygen|link|menuitem|meta|param|source|track|wbr)$/;
const BLOCK =
  /^(address|article|aside|blockquote|div|dl|fieldset|footer|form|h[1-6]|header|hgroup|hr|main|menu|nav|ol|p|pre|section|table|ul)$/;

/** Which open elements a new one closes, looking no further out than `within`. */
const AUTO_CLOSE: readonly { opens: RegExp; closes: RegExp; within?: RegExp }[] = [
  { opens: BLOCK, closes: /^p$/ },
  { opens: /^li$/, closes: /^li$/, within: /^(ul|ol)$/ },
  { opens: /^(dt|dd)$/, closes: /^(dt|dd)$/, within: /^dl$/ },
  { opens: /^option$/, closes: /^option$/, within: /^(select|optgroup|datalist)$/ },
  { opens: /^optgroup$/, closes: /^(optgroup|option)$/, within: /^select$/ },
  { opens: /^(td|th)$/, closes: /^(td|th)$/, within: /^tr$/ },
  { opens: /^tr$/, closes: /^(tr|td|th|caption|colgroup)$/, within: /^(table|thead|tbody|tfoot)$/ },
  { opens: /^(thead|tbody|tfoot)$/, closes: /^(thead|tbody|tfoot|tr|td|th|caption|colgroup)$/, within: /^table$/ },
  { opens: /^body$/, closes: /^head$/ },
];

/** Takes out parser-level comments and the marks round what is for the server only, keeping track of positions. */
export function withoutHiddenParts(source: SourceFile): { text: string; locate: Locate } {
  const cuts: { at: number; removed: number }[] = [];
  let removed = 0;
  const text = source.text.replace(
    /<!--\/\*\/|\/\*\/-->|<!--\/\*[^]*?(?:\*\/-->|$)/g,
    (part: string, index: number) => {
      if (!/^<!--\/\*\/$|\*\/-->$/.test(part)) {
        throw malformedTemplate('this comment is never closed', { at: source.at(index, 6), help: 'end it with */-->' });
      }
      cuts.push({ at: index - removed, removed: (removed += part.length) });
      return '';
    },
  );
  const locate: Locate = (offset, length) =>
    source.at(offset + (cuts.findLast(({ at }) => at <= offset)?.removed ?? 0), length);
  return { text, locate };
}

const ATTRIBUTE =
  /(\s*)(?:(\/?>)|((?:[^\s=>/]|\/(?!>))+|=)(?:(\s*=\s*)(?:"([^"]*)"|'([^']*)'|((?:[^\s>/]|\/(?!>))*)))?)/y;

/** The attributes and the end of a tag whose name stops at `from`. `undefined` when the tag never ends. */
export function readTag(text: string, from: number, pattern = ATTRIBUTE) {
  const attributes: Attribute[] = [];
  const spaces: string[] = [];
  pattern.lastIndex = from;
  for (let found; (found = pattern.exec(text));) {
    const [, space, end, name, operator = '', double, single, bare = ''] = found;
    spaces.push(space);
    if (end) return { attributes, spaces, end, next: pattern.lastIndex };
    if (/^["']/.test(bare)) return undefined;
    const quote = double !== undefined ? '"' : single !== undefined ? "'" : '';
    const offset = found.index + space.length + name.length + operator.length + quote.length;
    attributes.push({ name, operator, quote, value: double ?? single ?? bare, offset });
  }
  return undefined;
}

const OPAQUE = { '<!--': '-->', '<![CDATA[': ']]>', '<?': '?>', '<!': '>' };

export function parseMarkup(text: string, locate: Locate, isHtml: boolean): Node[] {
  const top: Node[] = [];
  const open: Element[] = [];
  const add = (node: Node): void => void (open.at(-1)?.children ?? top).push(node);
  const nameOf = ({ name }: Element): string => name.toLowerCase();
  const unclosed = (what: string, offset: number, help: string): Error =>
    malformedTemplate(`this ${what} is never closed`, { at: locate(offset, 2), help });
  const structure = /<!--|<!\[CDATA\[|<\?|<!(?=doctype)|<\/([\p{L}_][^\s<>]*)\s*>|<([\p{L}_][^\s/<>]*)/giu;

  let done = 0;
  for (let found; (found = structure.exec(text)); structure.lastIndex = done) {
    const { 0: mark, 1: closing, 2: name, index: offset } = found;
    if (offset > done) add({ kind: 'text', text: text.slice(done, offset), offset: done });
    done = structure.lastIndex;
    if (closing) {
      const depth = open.findLastIndex((element) => nameOf(element) === closing.toLowerCase());
      if (depth < 0) add({ kind: 'verbatim', text: mark, offset });
      else open.splice(depth)[0].close = mark;
    } else if (!name) {
      const end = OPAQUE[mark.toUpperCase() as keyof typeof OPAQUE];
      if (!text.includes(end, done)) throw unclosed(mark, offset, `end it with ${end}`);
      done = text.indexOf(end, done) + end.length;
      add({ kind: end.length === 3 ? 'comment' : 'verbatim', text: text.slice(offset, done), offset });
    } else {
      const tag = readTag(text, done);
      if (!tag) throw unclosed('tag', offset, 'check its quotes, and end it with >');
      const { attributes, spaces } = tag;
      const twice = attributes.find((one, index) => attributes.findIndex((other) => other.name === one.name) < index);
      if (twice) {
        throw malformedTemplate(`<${name}> has ${twice.name} twice`, { at: locate(twice.offset), help: 'remove one' });
      }
      const lower = name.toLowerCase();
      const rule = isHtml ? AUTO_CLOSE.find(({ opens }) => opens.test(lower)) : undefined;
      for (let depth = open.length - 1; rule && depth >= 0 && !rule.within?.test(nameOf(open[depth])); depth--) {
        if (rule.closes.test(nameOf(open[depth]))) open.length = depth;
      }
      const end = tag.end as Element['end'];
      const standalone = end === '/>' || (isHtml && VOID.test(lower));
      const element: Element = {
        kind: 'element',
        name,
        attributes,
        spaces,
        end,
        children: [],
        close: '',
        standalone,
        offset,
      };
      add(element);
      done = tag.next;
      if (!standalone) enter(open, element, locate);
      if (!standalone && isHtml && /^(script|style)$/.test(lower)) {
        const length = text.slice(done).search(new RegExp(`</${lower}\\s*>|$`, 'i'));
        add({ kind: 'text', text: text.slice(done, done + length), offset: done });
        done += length;
      }
    }
  }
  if (done < text.length) add({ kind: 'text', text: text.slice(done), offset: done });
  return top;
}

export function enter(open: Element[], element: Element, locate: Locate): void {
  if (open.push(element) <= DEEPEST_ELEMENT) return;
  throw malformedTemplate(`elements nest more than ${DEEPEST_ELEMENT} deep`, {
    at: locate(element.offset),
    help: 'add the closing tags that are missing',
  });
}
