// The collections that factory methods make. Each kind refuses other things, and in other words.
import type { int } from '../../reflect/aliases';
import { ArrayIndexOutOfBoundsException, IndexOutOfBoundsException } from '../lang/exceptions';
import type { Serializable } from '../lang/interfaces';
import { nonNull } from '../lang/objects';
import { AbstractSet, Cursor, type JavaIterator, type JavaSet } from './collection';
import { AbstractList, outOfBounds, type RandomAccess } from './list';
import { AbstractMap, type MapEntry } from './map';
import { UnmodifiableList, UnmodifiableMap, UnmodifiableSet } from './unmodifiable';

/** `List.of`. */
export class ImmutableList<E> extends UnmodifiableList<E> {
  static override readonly shownAs: string = 'java.util.ImmutableCollections$ListN';

  override get(index: int): E {
    const size = this.size();
    if (index >= 0 && index < size) return super.get(index);
    throw size === 1 || size === 2
      ? new IndexOutOfBoundsException(`Index: ${index} Size: ${size}`)
      : new ArrayIndexOutOfBoundsException(outOfBounds(index, size));
  }

  override indexOf(sought: unknown): int {
    return super.indexOf(nonNull(sought));
  }
}

/** `Set.of`. */
export class ImmutableSet<E> extends UnmodifiableSet<E> {
  static override readonly shownAs: string = 'java.util.ImmutableCollections$SetN';

  override contains(sought: unknown): boolean {
    return super.contains(nonNull(sought));
  }
}

/** `Map.of`. */
export class ImmutableMap<K, V> extends UnmodifiableMap<K, V> {
  static override readonly shownAs: string = 'java.util.ImmutableCollections$MapN';

  override get(key: unknown): V | null {
    return super.get(nonNull(key));
  }

  override containsKey(key: unknown): boolean {
    return super.containsKey(nonNull(key));
  }
}

export class SingletonList<E> extends AbstractList<E> implements RandomAccess, Serializable {
  static readonly shownAs = 'java.util.Collections$SingletonList';

  constructor(private readonly element: E) {
    super();
  }

  size(): int {
    return 1;
  }

  get(index: int): E {
    if (index !== 0) throw new IndexOutOfBoundsException(`Index: ${index}, Size: 1`);
    return this.element;
  }

  override sort(): void {}
}

export class EmptyList<E> extends AbstractList<E> implements RandomAccess, Serializable {
  static readonly shownAs = 'java.util.Collections$EmptyList';

  size(): int {
    return 0;
  }

  get(index: int): E {
    throw new IndexOutOfBoundsException(`Index: ${index}`);
  }
}

export class EmptySet<E> extends AbstractSet<E> implements Serializable {
  static readonly shownAs = 'java.util.Collections$EmptySet';

  size(): int {
    return 0;
  }

  iterator(): JavaIterator<E> {
    return new Cursor([]);
  }
}

export class EmptyMap<K, V> extends AbstractMap<K, V> implements Serializable {
  static readonly shownAs = 'java.util.Collections$EmptyMap';

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new EmptySet();
  }
}
