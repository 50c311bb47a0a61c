import type { Closeable } from '../../jdk/io/streams';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import { functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { PageInfo } from './page-info';
import { PageHelper } from './paging';

/** @java com.github.pagehelper.ISelect @interface */
export abstract class ISelect {
  abstract doSelect(): Awaitable<void>;
}

const pagesOfArrays = new WeakMap<object, Page<unknown>>();

/**
 * One page of a query's results, which knows how many there are in all.
 * @java com.github.pagehelper.Page
 */
export class Page<E> extends ArrayList<E> implements Closeable {
  /** What the plug-in's settings decide, unless the call did. @internal */
  readonly options: {
    reasonable?: boolean;
    pageSizeZero?: boolean;
    orderBy?: string;
    offset?: int;
    unpaged?: boolean;
  } = {};
  #pageNum: int;
  #pageSize: int;
  #counts: boolean;
  #total: long = 0;
  #pages: int = 0;

  constructor(pageNum: int = 0, pageSize: int = 0, count: boolean = true) {
    super();
    this.#pageNum = pageNum;
    this.#pageSize = pageSize;
    this.#counts = count;
  }

  /** The page that a list is, or that a mapper made an array from. @internal */
  static behind(list: object): Page<unknown> | undefined {
    return list instanceof Page ? list : pagesOfArrays.get(list);
  }

  /** @internal */
  toPagedArray(): E[] {
    const array = [...this];
    pagesOfArrays.set(array, this);
    return array;
  }

  getResult(): List<E> {
    return this;
  }

  getPageNum(): int {
    return this.#pageNum;
  }

  setPageNum(pageNum: int): Page<E> {
    this.#pageNum = this.options.reasonable && pageNum <= 0 ? 1 : pageNum;
    return this;
  }

  getPageSize(): int {
    return this.#pageSize;
  }

  setPageSize(pageSize: int): Page<E> {
    this.#pageSize = pageSize;
    return this;
  }

  setPages(pages: int): Page<E> {
    this.#pages = pages;
    return this;
  }

  getPages(): int {
    return this.#pages;
  }

  getTotal(): long {
    return this.#total;
  }

  setTotal(total: long): void {
    this.#total = total;
    this.#pages = total === -1 ? 1 : this.#pageSize > 0 ? Math.ceil(total / this.#pageSize) : 0;
    if (this.options.reasonable && total !== -1 && this.#pages > 0)
      this.#pageNum = Math.min(this.#pageNum, this.#pages);
  }

  getStartRow(): long {
    return this.options.offset ?? Math.max(0, this.#pageNum - 1) * this.#pageSize;
  }

  getEndRow(): long {
    return this.getStartRow() + (this.#pageNum > 0 ? this.#pageSize : 0);
  }

  isCount(): boolean {
    return this.#counts;
  }

  setCount(count: boolean): Page<E> {
    this.#counts = count;
    return this;
  }

  getOrderBy(): string | null {
    return this.options.orderBy ?? null;
  }

  setOrderBy(orderBy: string | null): Page<E> {
    this.options.orderBy = orderBy ?? undefined;
    return this;
  }

  setReasonable(reasonable: boolean | null): Page<E> {
    this.options.reasonable = reasonable ?? undefined;
    return this.setPageNum(this.#pageNum);
  }

  count(count: boolean): Page<E> {
    return this.setCount(count);
  }

  reasonable(reasonable: boolean): Page<E> {
    return this.setReasonable(reasonable);
  }

  /** Takes back a request for a page that no query has used. */
  close(): void {
    PageHelper.clearPage();
  }

  toPageInfo(): PageInfo<E> {
    return new PageInfo<E>(this);
  }

  async doSelectPage<T>(select: Lambda<ISelect, 'doSelect'>): Promise<Page<T>> {
    await functionOf(select, 'doSelect')();
    return this as Page<unknown> as Page<T>;
  }

  async doSelectPageInfo<T>(select: Lambda<ISelect, 'doSelect'>): Promise<PageInfo<T>> {
    return (await this.doSelectPage<T>(select)).toPageInfo();
  }

  async doCount(select: Lambda<ISelect, 'doSelect'>): Promise<long> {
    return (await this.setPageSize(-1).setCount(true).doSelectPage(select)).getTotal();
  }

  override toString(): string {
    const { reasonable = null, pageSizeZero = null } = this.options;
    const place = `pageNum=${this.#pageNum}, pageSize=${this.#pageSize}, startRow=${this.getStartRow()}, endRow=${this.getEndRow()}`;
    return `Page{count=${this.#counts}, ${place}, total=${this.#total}, pages=${this.#pages}, reasonable=${reasonable}, pageSizeZero=${pageSizeZero}}${super.toString()}`;
  }
}
