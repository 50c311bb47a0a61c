import type { ApplicationContext } from '../../beans/context/application-context';
import { Ordered } from '../../beans/order';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike, int } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import { unsupported } from '../../source/problems';
import { DefaultServletHttpRequestHandler } from '../classic/adapters';
import { ParameterizableViewController } from '../classic/controllers';
import { ResourceHttpRequestHandler } from '../classic/resource-handler';
import type { ContentNegotiationManager } from '../converters/negotiation';
import type { CacheControl } from '../http/cache-control';
import type { HttpStatus } from '../http/http-status';
import { SimpleUrlHandlerMapping } from '../mapping/url-handler-mapping';
import { BeanNameViewResolver, ContentNegotiatingViewResolver, ViewResolverComposite } from '../view/other-resolvers';
import { RedirectView } from '../view/redirect-view';
import { InternalResourceViewResolver, type UrlBasedViewResolver } from '../view/url-based-view-resolver';
import type { View, ViewResolver } from '../view/view';

/** Fills a mapping from paths to handlers. */
abstract class HandlerRegistry {
  /** @internal */
  readonly mapping = new SimpleUrlHandlerMapping();

  constructor(order: int) {
    this.setOrder(order);
  }

  setOrder(order: int): void {
    this.mapping.setOrder(order);
  }

  /** @internal */
  protected add<H>(handler: H, ...paths: string[]): H {
    this.mapping.setUrlMap(new Map(paths.map((path) => [path, handler])));
    return handler;
  }
}

/** @java org.springframework.web.servlet.config.annotation.ViewControllerRegistration */
export class ViewControllerRegistration {
  constructor(private readonly controller: ParameterizableViewController) {}

  setViewName(name: string): void {
    this.controller.setViewName(name);
  }

  setStatusCode(status: HttpStatus): ViewControllerRegistration {
    return (this.controller.setStatusCode(status), this);
  }
}

/** @java org.springframework.web.servlet.config.annotation.RedirectViewControllerRegistration */
export class RedirectViewControllerRegistration {
  constructor(private readonly view: RedirectView) {}

  setStatusCode(status: HttpStatus): RedirectViewControllerRegistration {
    return (this.view.setStatusCode(status), this);
  }

  setContextRelative(isRelative: boolean): RedirectViewControllerRegistration {
    return (this.view.setContextRelative(isRelative), this);
  }

  setKeepQueryParams(keeps: boolean): RedirectViewControllerRegistration {
    return (this.view.setPropagateQueryParams(keeps), this);
  }
}

/** @java org.springframework.web.servlet.config.annotation.ViewControllerRegistry */
export class ViewControllerRegistry extends HandlerRegistry {
  constructor() {
    super(1);
  }

  addViewController(path: string): ViewControllerRegistration {
    return new ViewControllerRegistration(this.add(new ParameterizableViewController(), path));
  }

  addRedirectViewController(path: string, url: string): RedirectViewControllerRegistration {
    const view = new RedirectView(url, true);
    this.add(new ParameterizableViewController(), path).setView(view);
    return new RedirectViewControllerRegistration(view);
  }

  addStatusController(path: string, status: HttpStatus): void {
    const controller = this.add(new ParameterizableViewController(), path);
    controller.setStatusCode(status);
    controller.setStatusOnly(true);
  }
}

/** Looks for the path under each location, as every resource handler does. @java org.springframework.web.servlet.resource.PathResourceResolver */
export class PathResourceResolver {}

/** @java org.springframework.web.servlet.config.annotation.ResourceChainRegistration */
export class ResourceChainRegistration {
  addResolver(resolver: PathResourceResolver): ResourceChainRegistration {
    if (resolver.constructor === PathResourceResolver) return this;
    throw unsupported('beanery has no resource resolver but the plain PathResourceResolver', {
      at: callerPosition(),
      help: 'serve these paths from a controller',
    });
  }
}

/** @java org.springframework.web.servlet.config.annotation.ResourceHandlerRegistration */
export class ResourceHandlerRegistration {
  readonly #locations: string[] = [];

  constructor(private readonly handler: ResourceHttpRequestHandler) {}

  addResourceLocations(...locations: string[]): ResourceHandlerRegistration {
    this.#locations.push(...locations);
    return (this.handler.setLocationValues(this.#locations), this);
  }

  setCachePeriod(seconds: int | null): ResourceHandlerRegistration {
    return (this.handler.setCacheSeconds(seconds ?? -1), this);
  }

  resourceChain(_caches: boolean): ResourceChainRegistration {
    return new ResourceChainRegistration();
  }

  setCacheControl(control: CacheControl): ResourceHandlerRegistration {
    return (this.handler.setCacheControl(control), this);
  }
}

/** @java org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry */
export class ResourceHandlerRegistry extends HandlerRegistry {
  constructor(private readonly context: ApplicationContext) {
    super(Ordered.LOWEST_PRECEDENCE - 1);
  }

  addResourceHandler(...patterns: string[]): ResourceHandlerRegistration {
    const handler = this.add(new ResourceHttpRequestHandler(), ...patterns);
    void handler.setApplicationContext(this.context);
    return new ResourceHandlerRegistration(handler);
  }

  hasMappingForPattern(pattern: string): boolean {
    return this.mapping.getUrlMap().containsKey(pattern);
  }
}

/** @java org.springframework.web.servlet.config.annotation.DefaultServletHandlerConfigurer */
export class DefaultServletHandlerConfigurer extends HandlerRegistry {
  constructor() {
    super(Ordered.LOWEST_PRECEDENCE);
  }

  enable(servletName: string = 'default'): void {
    this.add(new DefaultServletHttpRequestHandler(), '/**').setDefaultServletName(servletName);
  }
}

/** @java org.springframework.web.servlet.config.annotation.UrlBasedViewResolverRegistration */
export class UrlBasedViewResolverRegistration {
  constructor(private readonly resolver: UrlBasedViewResolver) {}

  prefix(prefix: string): UrlBasedViewResolverRegistration {
    return (this.resolver.setPrefix(prefix), this);
  }

  suffix(suffix: string): UrlBasedViewResolverRegistration {
    return (this.resolver.setSuffix(suffix), this);
  }

  viewClass(type: ClassLike): UrlBasedViewResolverRegistration {
    return (this.resolver.setViewClass(type), this);
  }

  viewNames(...patterns: string[]): UrlBasedViewResolverRegistration {
    return (this.resolver.setViewNames(...patterns), this);
  }

  attributes(attributes: JavaMap<string, unknown>): UrlBasedViewResolverRegistration {
    return (this.resolver.setAttributesMap(attributes), this);
  }

  cache(caches: boolean): UrlBasedViewResolverRegistration {
    return (this.resolver.setCache(caches), this);
  }
}

export const FREEMARKER_RESOLVER = 'org.springframework.web.servlet.view.freemarker.FreeMarkerViewResolver';
const TILES_RESOLVER = 'org.springframework.web.servlet.view.tiles3.TilesViewResolver';

/** @java org.springframework.web.servlet.config.annotation.ViewResolverRegistry */
export class ViewResolverRegistry {
  readonly #resolvers: ViewResolver[] = [];
  #negotiating?: ContentNegotiatingViewResolver;
  #order?: int;

  constructor(private readonly negotiation: ContentNegotiationManager) {}

  hasRegistrations(): boolean {
    return this.#resolvers.length > 0 || this.#negotiating !== undefined;
  }

  viewResolver(resolver: ViewResolver): void {
    this.#resolvers.push(resolver);
  }

  #urlBased(resolver: UrlBasedViewResolver): UrlBasedViewResolverRegistration {
    this.viewResolver(resolver);
    return new UrlBasedViewResolverRegistration(resolver);
  }

  jsp(prefix: string = '/WEB-INF/', suffix: string = '.jsp'): UrlBasedViewResolverRegistration {
    return this.#urlBased(new InternalResourceViewResolver(prefix, suffix));
  }

  freeMarker(): UrlBasedViewResolverRegistration {
    return this.#urlBased(Class.forName(FREEMARKER_RESOLVER).instantiate() as UrlBasedViewResolver).suffix('.ftl');
  }

  tiles(): UrlBasedViewResolverRegistration {
    return this.#urlBased(Class.forName(TILES_RESOLVER).instantiate() as UrlBasedViewResolver);
  }

  beanName(): void {
    this.viewResolver(new BeanNameViewResolver());
  }

  enableContentNegotiation(...defaultViews: View[]): void {
    this.#negotiating = new ContentNegotiatingViewResolver();
    this.#negotiating.setContentNegotiationManager(this.negotiation);
    this.#negotiating.setDefaultViews(defaultViews);
  }

  order(order: int): void {
    this.#order = order;
  }

  /** @internal */
  build(): ViewResolver {
    const resolver = this.#negotiating ?? new ViewResolverComposite();
    if (this.#resolvers.length > 0) resolver.setViewResolvers(this.#resolvers);
    if (this.#order !== undefined) resolver.setOrder(this.#order);
    return resolver;
  }
}
