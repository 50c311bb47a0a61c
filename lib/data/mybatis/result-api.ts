import type { Closeable } from '../../jdk/io/streams';
import { JavaIterable, type JavaIterator } from '../../jdk/util/collection';
import { Cursor } from '../../jdk/util/collection';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import type { List } from '../../jdk/util/list';
import { functionOf, type int, type Lambda } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';

/** @java org.apache.ibatis.session.RowBounds */
export class RowBounds {
  static readonly NO_ROW_OFFSET: int = 0;
  static readonly NO_ROW_LIMIT: int = 2147483647;
  static readonly DEFAULT: RowBounds = new RowBounds();
  readonly #offset: int;
  readonly #limit: int;

  constructor(offset: int = 0, limit: int = 2147483647) {
    this.#offset = offset;
    this.#limit = limit;
  }

  getOffset(): int {
    return this.#offset;
  }

  getLimit(): int {
    return this.#limit;
  }
}

/** @java org.apache.ibatis.session.ResultContext */
export class ResultContext<T> {
  #object!: T;
  #count = 0;
  #stopped = false;

  /** Hands the results over one by one, until the handler stops it. @internal */
  async feed(results: Iterable<T>, handler: Lambda<ResultHandler<T>, 'handleResult'>): Promise<void> {
    for (this.#object of results) {
      this.#count++;
      await functionOf<ResultHandler<T>, 'handleResult'>(handler, 'handleResult')(this);
      if (this.#stopped) return;
    }
  }

  getResultObject(): T {
    return this.#object;
  }

  getResultCount(): int {
    return this.#count;
  }

  stop(): void {
    this.#stopped = true;
  }
}

/** @java org.apache.ibatis.session.ResultHandler @interface */
export abstract class ResultHandler<T> {
  abstract handleResult(context: ResultContext<T>): Awaitable<void>;
}

/**
 * Its rows have all been fetched.
 * @java org.apache.ibatis.cursor.Cursor
 */
export class MyBatisCursor<T> extends JavaIterable<T> implements Closeable {
  readonly #rows: List<T>;
  #index = -1;
  #state: 'created' | 'open' | 'consumed' | 'closed' = 'created';

  /** @internal */
  constructor(rows: List<T>) {
    super();
    this.#rows = rows;
  }

  iterator(): JavaIterator<T> {
    if (this.#state !== 'created') throw new IllegalStateException('Cannot open more than one iterator on a Cursor');
    this.#state = 'open';
    return new Cursor(this.#remaining());
  }

  *#remaining(): Generator<T> {
    while (this.isOpen() && this.#index + 1 < this.#rows.size()) yield this.#rows.get(++this.#index);
    if (this.isOpen()) this.#state = 'consumed';
  }

  isOpen(): boolean {
    return this.#state === 'open';
  }

  isConsumed(): boolean {
    return this.#state === 'consumed';
  }

  getCurrentIndex(): int {
    return this.#index;
  }

  close(): void {
    if (!this.isConsumed()) this.#state = 'closed';
  }
}
