import { text } from '../../jdk/lang/objects';
import { ArrayList } from '../../jdk/util/array-list';
import { asJava } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import { JsonIgnore } from '../../libraries/jackson/annotations';
import type { int, long } from '../../reflect/aliases';
import { Page } from './page';

const NAVIGATE_PAGES = 8;

/**
 * A page with what a view needs to link to the others. The order of its fields is that of its JSON.
 * @java com.github.pagehelper.PageInfo
 */
export class PageInfo<T> {
  private total: long = 0;
  private list: List<T> | null = null;
  private pageNum: int = 0;
  private pageSize: int = 0;
  private size: int = 0;
  private startRow: long = 0;
  private endRow: long = 0;
  private pages: int = 0;
  private prePage: int = 0;
  private nextPage: int = 0;
  private isFirstPage: boolean = false;
  private isLastPage: boolean = false;
  private hasPreviousPage: boolean = false;
  private hasNextPage: boolean = false;
  private navigatePages: int = 0;
  private navigatepageNums: int[] | null = null;
  private navigateFirstPage: int = 0;
  private navigateLastPage: int = 0;

  constructor(list?: List<T> | T[], navigatePages: int = NAVIGATE_PAGES) {
    if (!list) return;
    this.list = asJava(list) as List<T>;
    const size = (this.size = this.list.size());
    const page = Page.behind(list);
    this.total = page?.getTotal() ?? size;
    this.pageNum = page?.getPageNum() ?? 1;
    this.pageSize = page?.getPageSize() ?? size;
    this.pages = page?.getPages() ?? Math.min(size, 1);
    this.startRow = page && size > 0 ? page.getStartRow() + 1 : 0;
    this.endRow = size > 0 ? this.startRow + size - 1 : 0;
    this.calcByNavigatePages(navigatePages);
  }

  static of<T>(list: List<T> | T[], navigatePages: int = NAVIGATE_PAGES): PageInfo<T> {
    return new PageInfo(list, navigatePages);
  }

  static emptyPageInfo<T>(): PageInfo<T> {
    return new PageInfo(new ArrayList<T>(), 0);
  }

  calcByNavigatePages(navigatePages: int): void {
    const { pageNum, pages } = this;
    const count = Math.min(pages, navigatePages);
    const half = Math.trunc(navigatePages / 2);
    const first =
      pages <= navigatePages || pageNum - half < 1 ? 1 : pageNum + half > pages ? pages - count + 1 : pageNum - half;
    this.navigatePages = navigatePages;
    this.navigatepageNums = Array.from({ length: count }, (_, index) => first + index);
    if (count > 0) {
      [this.navigateFirstPage, this.navigateLastPage] = [first, first + count - 1];
      this.prePage = pageNum > 1 ? pageNum - 1 : 0;
      this.nextPage = pageNum < pages ? pageNum + 1 : 0;
    }
    this.isFirstPage = pageNum === 1;
    this.isLastPage = pageNum === pages || pages === 0;
    this.hasPreviousPage = pageNum > 1;
    this.hasNextPage = pageNum < pages;
  }

  hasContent(): boolean {
    return this.size > 0;
  }

  getList(): List<T> {
    return this.list!;
  }

  setList(value: List<T>): void {
    this.list = value;
  }

  getTotal(): long {
    return this.total;
  }

  setTotal(value: long): void {
    this.total = value;
  }

  getPageNum(): int {
    return this.pageNum;
  }

  setPageNum(value: int): void {
    this.pageNum = value;
  }

  getPageSize(): int {
    return this.pageSize;
  }

  setPageSize(value: int): void {
    this.pageSize = value;
  }

  getSize(): int {
    return this.size;
  }

  setSize(value: int): void {
    this.size = value;
  }

  getStartRow(): long {
    return this.startRow;
  }

  setStartRow(value: long): void {
    this.startRow = value;
  }

  getEndRow(): long {
    return this.endRow;
  }

  setEndRow(value: long): void {
    this.endRow = value;
  }

  getPages(): int {
    return this.pages;
  }

  setPages(value: int): void {
    this.pages = value;
  }

  getPrePage(): int {
    return this.prePage;
  }

  setPrePage(value: int): void {
    this.prePage = value;
  }

  getNextPage(): int {
    return this.nextPage;
  }

  setNextPage(value: int): void {
    this.nextPage = value;
  }

  isIsFirstPage(): boolean {
    return this.isFirstPage;
  }

  setIsFirstPage(value: boolean): void {
    this.isFirstPage = value;
  }

  isIsLastPage(): boolean {
    return this.isLastPage;
  }

  setIsLastPage(value: boolean): void {
    this.isLastPage = value;
  }

  isHasPreviousPage(): boolean {
    return this.hasPreviousPage;
  }

  setHasPreviousPage(value: boolean): void {
    this.hasPreviousPage = value;
  }

  isHasNextPage(): boolean {
    return this.hasNextPage;
  }

  setHasNextPage(value: boolean): void {
    this.hasNextPage = value;
  }

  getNavigatePages(): int {
    return this.navigatePages;
  }

  setNavigatePages(value: int): void {
    this.navigatePages = value;
  }

  getNavigatepageNums(): int[] {
    return this.navigatepageNums!;
  }

  setNavigatepageNums(value: int[]): void {
    this.navigatepageNums = value;
  }

  getNavigateFirstPage(): int {
    return this.navigateFirstPage;
  }

  setNavigateFirstPage(value: int): void {
    this.navigateFirstPage = value;
  }

  getNavigateLastPage(): int {
    return this.navigateLastPage;
  }

  setNavigateLastPage(value: int): void {
    this.navigateLastPage = value;
  }

  /** Before version 5 it was the name of `navigateFirstPage`, and pages still use it. */
  @JsonIgnore()
  getFirstPage(): int {
    return this.navigateFirstPage;
  }

  @JsonIgnore()
  getLastPage(): int {
    return this.navigateLastPage;
  }

  toString(): string {
    const names = `pageNum pageSize size startRow endRow total pages list prePage nextPage isFirstPage isLastPage
      hasPreviousPage hasNextPage navigatePages navigateFirstPage navigateLastPage`.split(/\s+/);
    const numbers = this.navigatepageNums && `[${this.navigatepageNums.join(', ')}]`;
    return `PageInfo{${names.map((name) => `${name}=${text(Reflect.get(this, name))}`).join(', ')}, navigatepageNums=${numbers}}`;
  }
}
