import type { Comment } from 'oxc-parser';

/** The tags of a doc comment, each with the word after it. */
export type DocTags = ReadonlyMap<string, string>;

/** Finds the doc comment that stands right before a node. */
export class DocComments {
  readonly #byNextOffset = new Map<number, string>();

  constructor(text: string, comments: readonly Comment[]) {
    const gap = /(?:\s+|\/\/.*)*/y;
    for (const { type, value, end } of comments) {
      if (type !== 'Block' || !value.startsWith('*')) continue;
      gap.lastIndex = end;
      this.#byNextOffset.set(end + gap.exec(text)![0].length, value);
    }
  }

  /** A declaration may start at its decorators, its `export` or itself, so give them all. */
  text(...nodes: readonly ({ start: number } | undefined)[]): string {
    return nodes.map((node) => (node && this.#byNextOffset.get(node.start)) ?? '').join(' ');
  }

  tags(...nodes: readonly ({ start: number } | undefined)[]): DocTags {
    const tags = this.text(...nodes).matchAll(/(?<=^|[\s*])@([a-z]\w*)(?:[ \t]+([^\s@*]+))?/g);
    return new Map(Array.from(tags, ([, tag, word = '']) => [tag, word]));
  }
}
