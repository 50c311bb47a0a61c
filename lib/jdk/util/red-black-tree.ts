type Side = 0 | 1;

interface TreeNode<T> {
  value: T;
  isRed: boolean;
  parent?: TreeNode<T>;
  readonly children: [left?: TreeNode<T>, right?: TreeNode<T>];
}

const sideOf = <T>(node: TreeNode<T>): Side => (node.parent!.children[0] === node ? 0 : 1);
const opposite = (side: Side): Side => (side === 0 ? 1 : 0);

/** The textbook tree. `HashMap` makes one of a crowded bucket, and its shape decides the order of that bucket. */
export class RedBlackTree<T> {
  readonly #nodes = new Map<T, TreeNode<T>>();
  #root?: TreeNode<T>;

  constructor(private readonly order: (a: T, b: T) => number) {}

  get root(): T {
    return this.#root!.value;
  }

  /** So shallow that Java would rather have a list again. */
  get isSmall(): boolean {
    const [left, right] = this.#root!.children;
    return !right || !left?.children[0];
  }

  #replace(node: TreeNode<T>, by: TreeNode<T> | undefined): void {
    if (by) by.parent = node.parent;
    if (node.parent) node.parent.children[sideOf(node)] = by;
    else this.#root = by;
  }

  /** Rotates a node above its parent. */
  #lift(node: TreeNode<T>): void {
    const [parent, side] = [node.parent!, sideOf(node)];
    const inner = node.children[opposite(side)];
    this.#replace(parent, node);
    parent.children[side] = inner;
    if (inner) inner.parent = parent;
    node.children[opposite(side)] = parent;
    parent.parent = node;
  }

  /** Returns the value that it was hung under, before any rotation. */
  add(value: T): T | undefined {
    let node: TreeNode<T> = { value, isRed: true, children: [] };
    let side: Side = 0;
    for (let next = this.#root; next; next = next.children[side]) {
      node.parent = next;
      side = this.order(value, next.value) <= 0 ? 0 : 1;
    }
    const above = node.parent?.value;
    this.#nodes.set(value, node);
    if (node.parent) node.parent.children[side] = node;
    else this.#root = node;
    while (node.parent?.isRed) {
      const [parent, grandparent] = [node.parent, node.parent.parent!];
      const uncle = grandparent.children[opposite(sideOf(parent))];
      grandparent.isRed = true;
      if (uncle?.isRed) {
        parent.isRed = uncle.isRed = false;
        node = grandparent;
        continue;
      }
      const top = sideOf(node) === sideOf(parent) ? parent : node;
      if (top === node) this.#lift(node);
      this.#lift(top);
      top.isRed = false;
      break;
    }
    this.#root!.isRed = false;
    return above;
  }

  delete(value: T): void {
    let node = this.#nodes.get(value)!;
    this.#nodes.delete(value);
    if (node.children[0] && node.children[1]) {
      let successor = node.children[1];
      while (successor.children[0]) successor = successor.children[0];
      this.#nodes.set((node.value = successor.value), node);
      node = successor;
    }
    const child = node.children[0] ?? node.children[1];
    if (child) child.isRed = false;
    else if (!node.isRed) this.#makeUpFor(node);
    this.#replace(node, child);
  }

  /** The paths through this black node are about to be one short. */
  #makeUpFor(node: TreeNode<T>): void {
    const { parent } = node;
    if (!parent || node.isRed) return void (node.isRed = false);
    const far = opposite(sideOf(node));
    let sibling = parent.children[far]!;
    if (sibling.isRed) {
      [sibling.isRed, parent.isRed] = [false, true];
      this.#lift(sibling);
      sibling = parent.children[far]!;
    }
    if (!sibling.children.some((child) => child?.isRed)) {
      sibling.isRed = true;
      return this.#makeUpFor(parent);
    }
    if (!sibling.children[far]?.isRed) this.#lift((sibling = sibling.children[opposite(far)]!));
    sibling.isRed = parent.isRed;
    parent.isRed = sibling.children[far]!.isRed = false;
    this.#lift(sibling);
  }
}
