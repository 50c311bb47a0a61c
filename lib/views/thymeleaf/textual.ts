// What stands in text: inlined expressions, and in the textual modes also elements such as `[# th:each="…"]`.
import { malformedTemplate } from '../problems';
import { type Element, enter, type Locate, type Node, readTag } from './markup';

/** How text is read and values are escaped. */
export type Mode = 'html' | 'text' | 'javascript' | 'css' | 'none';

const TEXTUAL_ATTRIBUTE = /(\s*)(?:(\/?\])|([^\s=\]/]+)(?:(\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s\]]*)))?)/y;
const INLINED = { '[[': /(?:[^'"]|'[^']*'|"[^"]*")*?\]\]/y, '[(': /(?:[^'"]|'[^']*'|"[^"]*")*?\)\]/y };
/** What a prototype shows in place of a commented expression. */
const PROTOTYPE_VALUE = /(?:'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|\[[^\]]*\]|\{[^}]*\}|(?!\/\/)[^\n;,)}\]])*/y;

function block(tag: Pick<Element, 'attributes' | 'spaces' | 'standalone' | 'offset'>): Element {
  return { kind: 'element', name: 'th:block', end: '>', children: [], close: '', ...tag };
}

/** `base` is where `text` starts in its template. */
export function parseText(text: string, base: number, mode: Mode, locate: Locate): Node[] {
  const top: Node[] = [];
  const open: Element[] = [];
  const add = (node: Node): void => void (open.at(-1)?.children ?? top).push(node);
  const hasComments = mode === 'javascript' || mode === 'css';
  const marks =
    mode === 'html' ? /\[[[(]/g : /\[[[(]|\[#[\w:-]*(?=[\s\]/])|\[\/[\w:-]*\]|\/\*\[-[^]*?-\]\*\/|\/\*\[\+|\+\]\*\//g;

  let done = 0;
  for (let found; (found = marks.exec(text));) {
    const { 0: mark, index } = found;
    let end = marks.lastIndex;
    let element: Element | undefined;
    const isInlined = mark === '[[' || mark === '[(';
    if (isInlined) {
      INLINED[mark].lastIndex = end;
      const value = INLINED[mark].exec(text)?.[0].slice(0, -2);
      if (value === undefined) break;
      const attribute = {
        name: mark === '[[' ? 'th:text' : 'th:utext',
        operator: '=',
        quote: '',
        value,
        offset: base + end,
      };
      element = block({ attributes: [attribute], spaces: [' ', ''], standalone: true, offset: base + index });
      end += value.length + 2;
    } else if (mark.startsWith('[#')) {
      const tag = readTag(text, end, TEXTUAL_ATTRIBUTE);
      if (!tag) continue;
      const attributes = tag.attributes.map((each) => ({ ...each, offset: base + each.offset }));
      element = block({ attributes, spaces: tag.spaces, standalone: tag.end === '/]', offset: base + index });
      end = tag.next;
    } else if (mark.startsWith('[/') && open.length === 0) continue;

    const commented =
      hasComments && text.startsWith('/*', index - 2) && index - 2 >= done && text.startsWith('*/', end);
    const start = commented ? index - 2 : index;
    if (commented) end += 2;
    if (commented && isInlined) {
      PROTOTYPE_VALUE.lastIndex = end;
      end += PROTOTYPE_VALUE.exec(text)![0].length;
    }
    if (start > done) add({ kind: 'verbatim', text: text.slice(done, start), offset: base + done });
    if (element) add(element);
    if (element && !element.standalone) enter(open, element, locate);
    if (mark.startsWith('[/')) open.pop();
    marks.lastIndex = done = end;
  }
  if (open.length > 0) {
    throw malformedTemplate('this [# …] is never closed', { at: locate(open[0].offset, 2), help: 'end it with [/]' });
  }
  if (done < text.length) add({ kind: 'verbatim', text: text.slice(done), offset: base + done });
  return top;
}
