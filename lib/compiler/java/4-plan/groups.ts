/** Disjoint sets. What was never joined is alone in its own. */
export class Groups<T> {
  readonly #groups = new Map<T, T[]>();

  of(item: T): readonly T[] {
    return this.#groups.get(item) ?? [item];
  }

  join(a: T, b: T): void {
    const [smaller, larger] = [a, b]
      .map((item) => this.#groups.get(item) ?? this.#groups.set(item, [item]).get(item)!)
      .sort((x, y) => x.length - y.length);
    if (smaller === larger) return;
    for (const item of smaller) {
      larger.push(item);
      this.#groups.set(item, larger);
    }
  }
}
