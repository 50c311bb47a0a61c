import type { PathPattern } from '../../libraries/spring/ant-path-matcher';

class Node<T> {
  readonly literal = new Map<string, Node<T>>();
  wild?: Node<T>;
  /** The entries whose patterns end here. */
  readonly ending: T[] = [];
  /** Those that go on from here with `**`. */
  readonly open: T[] = [];
}

/** Narrows many patterns to the few that could match a path, in time that does not grow with their number. */
export class PatternIndex<T> {
  readonly #root = new Node<T>();

  add(pattern: PathPattern, entry: T): void {
    let node = this.#root;
    for (const { text, isLiteral } of pattern.segments) {
      if (text === '**') return void node.open.push(entry);
      if (!isLiteral) node = node.wild ??= new Node();
      else node = node.literal.get(text) ?? node.literal.set(text, new Node()).get(text)!;
    }
    node.ending.push(entry);
  }

  /** Includes the patterns that would match with a trailing slash or a suffix. */
  candidates(segments: readonly string[]): T[] {
    const found: T[] = [];
    collect(this.#root, segments, 0, found);
    return found;
  }
}

function collect<T>(node: Node<T> | undefined, segments: readonly string[], depth: number, found: T[]): void {
  if (!node) return;
  for (const entry of node.open) found.push(entry);
  if (depth === segments.length) {
    for (const entry of node.ending) found.push(entry);
    // A last `*` also matches the nothing after a slash.
    if (node.wild) for (const entry of node.wild.ending) found.push(entry);
    return;
  }
  const segment = segments[depth];
  collect(node.literal.get(segment), segments, depth + 1, found);
  collect(node.wild, segments, depth + 1, found);
  const dot = depth === segments.length - 1 ? segment.indexOf('.') : -1;
  if (dot > 0) collect(node.literal.get(segment.slice(0, dot)), segments, depth + 1, found);
}
