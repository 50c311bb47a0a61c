const MOST_KEPT = 256;

/** Remembers results by a key that a client may choose, such as a header, and so forgets all when there are many. */
export function memo<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value !== undefined) return value;
    if (known.size >= MOST_KEPT) known.clear();
    known.set(key, (value = compute(key)));
    return value;
  };
}
