// FreeMarker drops the indentation and the line break of a line that holds only tags, and obeys <#t>, <#lt> and <#rt>.

/** A piece of a template, as far as white space cares. `name` is a directive's, or `text`, `value` or `comment`. */
export interface Outline {
  readonly name: string;
  readonly children: Outline[];
  text: string;
  firstLine: number;
  lastLine: number;
  startsLine: boolean;
}

/** Blank text between these is dropped, even within a line. */
const SILENT = /^(macro|function|assign|global|local|setting|import|comment)$/;
/** What is inside these is not written where it stands. */
const OPAQUE = /^(macro|function|capture)$/;

interface Slot {
  readonly node: Outline;
  readonly parent: Slot | undefined;
  readonly siblings: readonly Outline[];
  readonly index: number;
}

function leafBeside(slot: Slot | undefined, direction: 1 | -1): Slot | undefined {
  while (slot && !slot.siblings[slot.index + direction]) slot = slot.parent;
  if (!slot) return undefined;
  let leaf: Slot = { ...slot, index: slot.index + direction, node: slot.siblings[slot.index + direction] };
  while (leaf.node.children.length > 0 && !OPAQUE.test(leaf.node.name)) {
    const siblings = leaf.node.children;
    const index = direction > 0 ? 0 : siblings.length - 1;
    leaf = { node: siblings[index], parent: leaf, siblings, index };
  }
  return leaf;
}

/** Whether a leaf on the text's first line (-1) or on its last (1) passes the test. */
function onLine(slot: Slot, direction: 1 | -1, test: (leaf: Slot) => boolean): boolean {
  const isOnIt = ({ node }: Slot): boolean =>
    direction > 0 ? node.firstLine === slot.node.lastLine : node.lastLine === slot.node.firstLine;
  for (let leaf = leafBeside(slot, direction); leaf && isOnIt(leaf); leaf = leafBeside(leaf, direction))
    if (test(leaf)) return true;
  return false;
}

function isIgnorable({ node, parent, siblings, index }: Slot): boolean {
  const isSilent = (sibling?: Outline): boolean => (sibling ? SILENT.test(sibling.name) : !parent);
  return (
    node.text === '' || (node.text.trim() === '' && isSilent(siblings[index - 1]) && isSilent(siblings[index + 1]))
  );
}

/** Whether a leaf writes something on the line that its `side` is on. */
const writes =
  (side: RegExp) =>
  (leaf: Slot): boolean =>
    leaf.node.name === 'value' || (leaf.node.name === 'text' && !isIgnorable(leaf) && !side.test(leaf.node.text));

const BLANK_FIRST_LINE = /^[ \t]*(\r\n?|\n)/;
const BLANK_LAST_LINE = /[\r\n][ \t]*$/;

function tidy(slot: Slot, strips: boolean, trims: boolean): void {
  const { node } = slot;
  const marked = (direction: 1 | -1, names: RegExp): boolean =>
    trims && onLine(slot, direction, (leaf) => names.test(leaf.node.name));
  const dropFirstLine = (pattern: RegExp): void => {
    if (!pattern.test(node.text)) return;
    node.text = node.text.replace(pattern, '');
    node.firstLine++;
  };
  const [keepsEnd, keepsStart] = [marked(1, /^(t|lt|nt)$/), marked(-1, /^(t|rt|nt)$/)];
  if (marked(1, /^l?t$/))
    node.text = node.text.replace(
      node.startsLine ? /(?<=^|[\r\n])[ \t]+(?![^]*[\r\n])/ : /(?<=[\r\n])[ \t]+(?![^]*[\r\n])/,
      '',
    );
  if (marked(-1, /^r?t$/)) dropFirstLine(/(?<![ \t])[ \t]*(\r\n?|\n)/);
  if (!strips || (!slot.parent && slot.index === 0)) return;
  const isIndent = node.startsLine && /^[ \t]*$/.test(node.text);
  if (!keepsEnd && (isIndent || BLANK_LAST_LINE.test(node.text)) && !onLine(slot, 1, writes(BLANK_FIRST_LINE))) {
    node.text = node.text.replace(/(?<![ \t])[ \t]+$/, '');
  }
  if (!keepsStart && BLANK_FIRST_LINE.test(node.text) && !onLine(slot, -1, writes(BLANK_LAST_LINE)))
    dropFirstLine(BLANK_FIRST_LINE);
}

export function stripWhiteSpace(nodes: readonly Outline[], strips: boolean, trims: boolean, parent?: Slot): void {
  const slots = nodes.map((node, index): Slot => ({ node, parent, siblings: nodes, index }));
  for (const slot of slots) {
    if (slot.node.name === 'text') tidy(slot, strips, trims);
    else stripWhiteSpace(slot.node.children, strips, trims, slot);
  }
  for (const slot of slots) if (strips && isIgnorable(slot)) slot.node.text = '';
}

/** Each run of white space becomes one line break or one space. */
export const compress = (output: string): string =>
  output.replace(/\s+/g, (space) => /\r\n?|\n/.exec(space)?.[0] ?? ' ').trim();
