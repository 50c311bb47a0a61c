import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { entriesOf } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import type { Properties } from '../../jdk/util/properties';
import type { int, Lambda, long } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { currentStrand, enableStrands } from '../../reflect/strand';
import { warn } from '../../source/diagnostic';
import { ignoredDatabaseSetting } from '../problems';
import { perStatement, type Token, tokenize } from '../sql/tokens';
import type { Executor } from './executor';
import { type BoundSql, type MappedStatement, once, plainResultMap } from './model';
import { type ISelect, Page } from './page';
import { Interceptor, type MyBatisInvocation } from './plugin';
import { isMap, ParamMap, readMember, slotsOf } from './properties';
import { RowBounds } from './result-api';

const SETTINGS = `helperDialect dialect autoDialect autoRuntimeDialect closeConn reasonable pageSizeZero offsetAsPageNum
  rowBoundsWithCount supportMethodsArguments params returnPageInfo`.split(/\s+/);

/** The tokens outside all parentheses, without a closing semicolon. */
function topLevel(sql: string): Token[] {
  let depth = 0;
  return tokenize(sql).filter(({ key, kind }) => {
    depth += key === ')' ? -1 : 0;
    return (key === '(' ? depth++ : depth) === 0 && key !== ';' && kind !== 'end';
  });
}

/** A query cut before its `ORDER BY`, unless that has parameters or something follows it. */
const parts = perStatement((sql) => {
  const tokens = topLevel(sql);
  const whole = sql.slice(0, tokens.at(-1)?.end);
  const has = (...keys: string[]): Token | undefined => tokens.find(({ key }) => keys.includes(key));
  const order = has('order');
  const unordered =
    order && !has('limit', 'for') && !whole.slice(order.start).includes('?') ? whole.slice(0, order.start) : whole;
  const from = has('from');
  const items = sql.slice(0, from?.start);
  const isPlain =
    from &&
    !has('distinct', 'group', 'having', 'union', 'limit', 'with') &&
    !/\?|\b(count|sum|avg|min|max|group_concat)\s*\(/i.test(items);
  // A derived table may not have two columns of one name, which a plain join often has.
  const count = isPlain
    ? `SELECT count(0) ${unordered.slice(from.start)}`
    : `SELECT count(0) FROM (\n${unordered}\n) table_count`;
  return { whole, unordered, count };
});

const countResult = once(() => plainResultMap(Class.forName('long')));

/** @java com.github.pagehelper.PageInterceptor @strand */
export class PageInterceptor extends Interceptor {
  readonly #settings = new Map<string, string>();

  constructor() {
    super();
    enableStrands();
  }

  /** The executor pages its queries itself, so this has nothing to add. */
  intercept(invocation: MyBatisInvocation): Awaitable<unknown> {
    return invocation.proceed();
  }

  override setProperties(properties: Properties): void {
    for (const [name, value] of entriesOf<string, string>(properties)!) {
      this.#settings.set(name, String(value).trim());
      if (!SETTINGS.includes(name))
        warn(ignoredDatabaseSetting(`PageHelper's setting ${name} has no effect`, { help: 'remove it' }));
    }
  }

  #isOn(name: string): boolean {
    return this.#settings.get(name) === 'true';
  }

  /** The page that this query is to fill, if it is to fill one. Only one query gets it. @internal */
  take(parameter: unknown, bounds: RowBounds | undefined): Page<unknown> | undefined {
    const page = PageHelper.getLocalPage() ?? this.#pageOfBounds(bounds) ?? this.#pageOfArguments(parameter);
    if (!page) return undefined;
    PageHelper.clearPage();
    page.options.pageSizeZero ??= this.#isOn('pageSizeZero');
    return page.setReasonable(page.options.reasonable ?? this.#isOn('reasonable'));
  }

  #pageOfBounds(bounds: RowBounds | undefined): Page<unknown> | undefined {
    if (!bounds || bounds === RowBounds.DEFAULT) return undefined;
    const args = [bounds.getOffset(), bounds.getLimit(), this.#isOn('rowBoundsWithCount')] as const;
    return this.#isOn('offsetAsPageNum') ? new Page(...args) : PageHelper.offsetPage(...args);
  }

  #pageOfArguments(parameter: unknown): Page<unknown> | undefined {
    if (!this.#isOn('supportMethodsArguments') || typeof parameter !== 'object' || parameter === null) return undefined;
    const [pageNum, pageSize] = ['pageNum', 'pageSize'].map((setting) => {
      const name = new RegExp(`${setting}=(\\w+)`).exec(this.#settings.get('params') ?? '')?.[1] ?? setting;
      const isThere =
        parameter instanceof ParamMap
          ? parameter.containsKey(name)
          : isMap(parameter) || slotsOf(Class.ofValue(parameter)).has(name);
      return isThere ? readMember(parameter, name) : null;
    });
    return pageNum === null || pageSize === null ? undefined : new Page(Number(pageNum), Number(pageSize));
  }

  /** @internal */
  async fill(
    page: Page<unknown>,
    executor: Executor,
    statement: MappedStatement,
    { sql, values }: BoundSql,
    parameter: unknown,
  ): Promise<List<unknown>> {
    const { whole, unordered, count } = parts(sql);
    const { orderBy, pageSizeZero, unpaged } = page.options;
    const ordered = orderBy ? `${unordered} order by ${safeOrder(orderBy)}` : whole;
    if (unpaged || (pageSizeZero && page.getPageSize() === 0)) {
      page.addAll(await executor.list(statement, { sql: ordered, values, parameter }));
      page.setTotal(page.size());
      return page;
    }
    if (page.isCount()) {
      const id = `${statement.id}_COUNT`;
      const own = executor.configuration.statements.exactly(id)?.();
      const totals = await executor.list(
        own ?? { ...statement, id, resultMap: countResult },
        own?.source(parameter) ?? { sql: count, values, parameter },
      );
      page.setTotal(Number(totals.get(0)));
      if (page.getPageSize() < 0 || page.getPageNum() <= 0 || page.getTotal() <= page.getStartRow()) return page;
    } else page.setTotal(-1);
    const bounds = [...(page.getStartRow() > 0 ? [page.getStartRow()] : []), page.getPageSize()];
    const limited = `${ordered}\n LIMIT ${bounds.map(() => '?').join(', ')}`;
    page.addAll(
      await executor.list(statement, {
        sql: limited,
        values: [...values, ...bounds.map((value) => ({ value }))],
        parameter,
      }),
    );
    return page;
  }
}

/** The order often comes straight from a request. */
function safeOrder(orderBy: string): string {
  if (/[';#]|--|\/\*|\b(select|union|sleep|benchmark)\b/i.test(orderBy))
    throw new IllegalArgumentException(`order by [${orderBy}] has a risk of SQL injection`);
  return orderBy;
}

/**
 * Asks for the next query of this request to be paged. Before version 5 it was also the plug-in.
 * @java com.github.pagehelper.PageHelper @strand
 */
export class PageHelper extends PageInterceptor {
  static startPage<E>(
    pageNum: int,
    pageSize: int,
    count?: boolean,
    reasonable?: boolean | null,
    pageSizeZero?: boolean | null,
  ): Page<E>;
  static startPage<E>(pageNum: int, pageSize: int, orderBy: string | null): Page<E>;
  static startPage<E>(
    pageNum: int,
    pageSize: int,
    third?: boolean | string | null,
    reasonable: boolean | null = null,
    pageSizeZero?: boolean | null,
  ): Page<E> {
    const page = new Page<E>(pageNum, pageSize, third !== false).setReasonable(reasonable);
    const earlier = PageHelper.getLocalPage();
    page.setOrderBy(typeof third === 'string' ? third : earlier?.options.unpaged ? earlier.getOrderBy() : null);
    page.options.pageSizeZero = pageSizeZero ?? undefined;
    currentStrand().set(Page, page);
    return page;
  }

  static offsetPage<E>(offset: int, limit: int, count: boolean = true): Page<E> {
    const page = PageHelper.startPage<E>(limit > 0 ? Math.ceil((offset + limit) / limit) : 0, limit, count, false);
    page.options.offset = offset;
    return page;
  }

  static count(select: Lambda<ISelect, 'doSelect'>): Promise<long> {
    return PageHelper.startPage(1, -1).doCount(select);
  }

  static orderBy(orderBy: string): void {
    const page = PageHelper.getLocalPage() ?? PageHelper.startPage(1, 0);
    page.setOrderBy(orderBy).options.unpaged ??= page.getPageSize() === 0;
  }

  static getLocalPage<E>(): Page<E> | null {
    return (currentStrand().get(Page) as Page<E> | undefined) ?? null;
  }

  static clearPage(): void {
    currentStrand().delete(Page);
  }
}
