import type { ApplicationContext } from '../../beans/context/application-context';
import { Ordered, sortByOrder } from '../../beans/order';
import type { List } from '../../jdk/util/list';
import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import type { Awaitable } from '../../reflect/awaitable';
import { enableStrands } from '../../reflect/strand';
import type { HttpServletRequest } from '../../servlet/api/request';
import { compatibleTypes, type ContentNegotiationManager } from '../converters/negotiation';
import { ContentNegotiationConfigurer } from '../converters/negotiation-settings';
import { adoptOnce, OrderedStrategy } from '../dispatcher/api';
import { PRODUCIBLE_TYPES } from '../dispatcher/attributes';
import { MediaType } from '../http/media-type';
import { RequestContextHolder, type ServletRequestAttributes } from '../request-holder';
import { firstAnswer } from '../steps';
import { RedirectView } from './redirect-view';
import { View, ViewResolver } from './view';

/** @java org.springframework.web.servlet.view.BeanNameViewResolver */
export class BeanNameViewResolver extends OrderedStrategy implements ViewResolver {
  resolveViewName(viewName: string, _locale: Locale): Awaitable<View | null> {
    return viewNamed(viewName, this.getApplicationContext());
  }
}

export function viewNamed(name: string, { container }: ApplicationContext): Awaitable<View | null> {
  const owner = container.ownerOf(name);
  return owner?.typeOf(name)?.raw.is(View) ? (owner.bean(name) as Awaitable<View>) : null;
}

/** @java org.springframework.web.servlet.view.ViewResolverComposite */
export class ViewResolverComposite extends OrderedStrategy implements ViewResolver {
  #resolvers: ViewResolver[] = [];

  setViewResolvers(resolvers: List<ViewResolver> | ViewResolver[]): void {
    this.#resolvers = [...resolvers];
  }

  protected override async initApplicationContext(): Promise<void> {
    for (const resolver of this.#resolvers) await adoptOnce(resolver, this.getApplicationContext());
  }

  resolveViewName(viewName: string, locale: Locale): Awaitable<View | null> {
    return firstAnswer(this.#resolvers, (resolver) => resolver.resolveViewName(viewName, locale));
  }
}

/** Of all the views of a name, the one whose type the client prefers. @java org.springframework.web.servlet.view.ContentNegotiatingViewResolver */
export class ContentNegotiatingViewResolver extends OrderedStrategy implements ViewResolver {
  #resolvers?: ViewResolver[];
  #defaultViews: View[] = [];
  readonly #own = new ContentNegotiationConfigurer();
  #negotiation = this.#own.manager;
  #refuses = false;

  constructor() {
    super();
    this.setOrder(Ordered.HIGHEST_PRECEDENCE);
    // A resolver is not handed the request.
    enableStrands();
  }

  setViewResolvers(resolvers: List<ViewResolver> | ViewResolver[]): void {
    this.#resolvers = [...resolvers];
  }

  setDefaultViews(views: List<View> | View[]): void {
    this.#defaultViews = [...views];
  }

  setContentNegotiationManager(manager: ContentNegotiationManager): void {
    this.#negotiation = manager;
  }

  // Up to Spring 4.1 the resolver takes the manager's settings itself.
  setFavorPathExtension(favors: boolean): void {
    this.#own.favorPathExtension(favors);
  }

  setFavorParameter(favors: boolean): void {
    this.#own.favorParameter(favors);
  }

  setParameterName(name: string): void {
    this.#own.parameterName(name);
  }

  setIgnoreAcceptHeader(ignores: boolean): void {
    this.#own.ignoreAcceptHeader(ignores);
  }

  setDefaultContentType(type: MediaType): void {
    this.#own.defaultContentType(type);
  }

  setMediaTypes(types: JavaMap<string, string>): void {
    for (const [extension, type] of types) this.#own.mediaType(extension, type);
  }

  setUseNotAcceptableStatusCode(refuses: boolean): void {
    this.#refuses = refuses;
  }

  #accepted(request: HttpServletRequest): readonly MediaType[] {
    try {
      return this.#negotiation.accepted(request);
    } catch {
      return [];
    }
  }

  async resolveViewName(viewName: string, locale: Locale): Promise<View | null> {
    const context = this.getApplicationContext();
    this.#resolvers ??= sortByOrder(
      (await context.container.beansOfType(ViewResolver, { ancestors: true })).values(),
    ).filter((each) => each !== this);
    const views: View[] = [];
    for (const resolver of this.#resolvers) {
      await adoptOnce(resolver, context);
      const view = await resolver.resolveViewName(viewName, locale);
      if (view instanceof RedirectView) return view;
      if (view) views.push(view);
    }
    const request = (RequestContextHolder.currentRequestAttributes() as ServletRequestAttributes).getRequest();
    const offered = (request.getAttribute(PRODUCIBLE_TYPES) as Iterable<MediaType> | null) ?? [MediaType.ALL];
    for (const wanted of compatibleTypes(this.#accepted(request), [...offered])) {
      const best = [...views, ...this.#defaultViews].find(
        (view) => view.getContentType?.() && wanted.isCompatibleWith(MediaType.valueOf(view.getContentType()!)),
      );
      if (best) return best;
    }
    return this.#refuses ? { render: (_model, _request, response) => response.setStatus(406) } : null;
  }
}
