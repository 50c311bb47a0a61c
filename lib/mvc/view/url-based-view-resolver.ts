import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import type { Properties } from '../../jdk/util/properties';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import type { ClassLike, int } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { OrderedStrategy } from '../dispatcher/api';
import { invalidMvcSetting } from '../problems';
import { InternalResourceView, JstlView } from './internal-resource-view';
import { RedirectView } from './redirect-view';
import type { AbstractUrlBasedView, View, ViewResolver } from './view';

const MOST_VIEWS_KEPT = 1024;

/** @java org.springframework.web.servlet.view.AbstractCachingViewResolver */
export abstract class AbstractCachingViewResolver extends OrderedStrategy implements ViewResolver {
  readonly #views = new Map<unknown, View>();
  #limit: int = MOST_VIEWS_KEPT;

  setCache(caches: boolean): void {
    this.#limit = caches ? MOST_VIEWS_KEPT : 0;
  }

  isCache(): boolean {
    return this.#limit > 0;
  }

  setCacheLimit(most: int): void {
    this.#limit = most;
  }

  clearCache(): void {
    this.#views.clear();
  }

  resolveViewName(viewName: string, locale: Locale): Awaitable<View | null> {
    const key = this.getCacheKey(viewName, locale);
    return (
      this.#views.get(key) ??
      after(this.createView(viewName, locale), (view) => {
        // A redirect's name often holds an id, so the names are without number.
        if (this.#views.size >= this.#limit) this.#views.clear();
        if (view && this.isCache()) this.#views.set(key, view);
        return view;
      })
    );
  }

  protected getCacheKey(viewName: string, locale: Locale): unknown {
    return `${viewName}_${locale}`;
  }

  protected createView(viewName: string, locale: Locale): Awaitable<View | null> {
    return this.loadView(viewName, locale);
  }

  protected abstract loadView(viewName: string, locale: Locale): Awaitable<View | null>;
}

/** The view for a name that starts with `redirect:` or `forward:`. */
export function prefixedView(
  viewName: string,
  isContextRelative = true,
  isHttp10Compatible = true,
): AbstractUrlBasedView | undefined {
  if (viewName.startsWith('redirect:'))
    return new RedirectView(viewName.slice('redirect:'.length), isContextRelative, isHttp10Compatible);
  return viewName.startsWith('forward:') ? new InternalResourceView(viewName.slice('forward:'.length)) : undefined;
}

/** @java org.springframework.web.servlet.view.UrlBasedViewResolver */
export class UrlBasedViewResolver extends AbstractCachingViewResolver {
  static readonly REDIRECT_URL_PREFIX = 'redirect:';
  static readonly FORWARD_URL_PREFIX = 'forward:';

  #viewClass: Class | null = null;
  #prefix = '';
  #suffix = '';
  #viewNames?: PathPattern[];
  #redirectsWithinContext = true;
  #redirectsAsHttp10 = true;
  readonly #settings: ((view: AbstractUrlBasedView) => void)[] = [];

  setViewClass(viewClass: ClassLike | null): void {
    this.#viewClass = viewClass && Class.of(viewClass);
  }

  protected getViewClass(): Class | null {
    return this.#viewClass;
  }

  setPrefix(prefix: string | null): void {
    this.#prefix = prefix ?? '';
  }

  protected getPrefix(): string {
    return this.#prefix;
  }

  setSuffix(suffix: string | null): void {
    this.#suffix = suffix ?? '';
  }

  protected getSuffix(): string {
    return this.#suffix;
  }

  setViewNames(...patterns: string[]): void {
    this.#viewNames = patterns.map((pattern) => new PathPattern(pattern, '\0'));
  }

  setRedirectContextRelative(isRelative: boolean): void {
    this.#redirectsWithinContext = isRelative;
  }

  setRedirectHttp10Compatible(isCompatible: boolean): void {
    this.#redirectsAsHttp10 = isCompatible;
  }

  /** Passes a setting on to every view. @internal */
  protected forEachView(setting: (view: AbstractUrlBasedView) => void): void {
    this.#settings.push(setting);
  }

  setContentType(contentType: string): void {
    this.forEachView((view) => view.setContentType(contentType));
  }

  setRequestContextAttribute(name: string): void {
    this.forEachView((view) => view.setRequestContextAttribute(name));
  }

  setExposePathVariables(exposes: boolean): void {
    this.forEachView((view) => view.setExposePathVariables(exposes));
  }

  setAttributes(attributes: Properties): void {
    this.forEachView((view) => view.setAttributes(attributes));
  }

  setAttributesMap(attributes: JavaMap<string, unknown> | Map<string, unknown>): void {
    this.forEachView((view) => view.setAttributesMap(attributes));
  }

  protected override getCacheKey(viewName: string, _locale: Locale): unknown {
    return viewName;
  }

  protected canHandle(viewName: string, _locale: Locale): boolean {
    return this.#viewNames?.some((pattern) => pattern.matches(viewName)) ?? true;
  }

  protected override createView(viewName: string, locale: Locale): Awaitable<View | null> {
    if (!this.canHandle(viewName, locale)) return null;
    return (
      prefixedView(viewName, this.#redirectsWithinContext, this.#redirectsAsHttp10) ?? this.loadView(viewName, locale)
    );
  }

  protected async loadView(viewName: string, locale: Locale): Promise<View | null> {
    const view = await this.buildView(viewName);
    await this.getApplicationContext().container.adopt(view, viewName);
    return (await view.checkResource(locale)) ? view : null;
  }

  protected buildView(viewName: string): Awaitable<AbstractUrlBasedView> {
    const viewClass = this.getViewClass();
    if (!viewClass)
      throw invalidMvcSetting(`${Class.ofValue(this).simpleName} has no viewClass`, {
        help: 'set it to org.springframework.web.servlet.view.JstlView, or use InternalResourceViewResolver',
      });
    const view = viewClass.instantiate() as AbstractUrlBasedView;
    view.setUrl(this.getPrefix() + viewName + this.getSuffix());
    for (const setting of this.#settings) setting(view);
    return view;
  }
}

/** @java org.springframework.web.servlet.view.InternalResourceViewResolver */
export class InternalResourceViewResolver extends UrlBasedViewResolver {
  constructor();
  constructor(prefix: string, suffix: string);
  constructor(prefix: string = '', suffix: string = '') {
    super();
    this.setPrefix(prefix);
    this.setSuffix(suffix);
  }

  protected override getViewClass(): Class {
    return super.getViewClass() ?? Class.of(JstlView);
  }

  setAlwaysInclude(always: boolean): void {
    this.forEachView((view) => (view as InternalResourceView).setAlwaysInclude(always));
  }

  setExposeContextBeansAsAttributes(exposes: boolean): void {
    this.forEachView((view) => (view as InternalResourceView).setExposeContextBeansAsAttributes(exposes));
  }

  setExposedContextBeanNames(...names: string[]): void {
    this.forEachView((view) => (view as InternalResourceView).setExposedContextBeanNames(...names));
  }
}
