import { Bean, Lazy } from '../../beans/annotations';
import type { ApplicationContext } from '../../beans/context/application-context';
import type { ConversionService, FormatterRegistry } from '../../beans/conversion/api';
import { DefaultFormattingConversionService, type FormattingConversionService } from '../../beans/conversion/service';
import type { ApplicationContextAware } from '../../beans/lifecycle';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import { springHas } from '../../libraries/spring/versions';
import type { ServletContext } from '../../servlet/api/context';
import type { MessageCodesResolver, Validator } from '../binding/errors';
import { ConfigurableWebBindingInitializer } from '../binding/initializer';
import { HttpRequestHandlerAdapter, SimpleControllerHandlerAdapter } from '../classic/adapters';
import type { WebApplicationContext } from '../context/web-context';
import type { HttpMessageConverter } from '../converters/api';
import {
  AllEncompassingFormHttpMessageConverter,
  ByteArrayHttpMessageConverter,
  ResourceHttpMessageConverter,
  StringHttpMessageConverter,
} from '../converters/basic';
import { MappingJackson2HttpMessageConverter } from '../converters/jackson';
import type { ContentNegotiationManager } from '../converters/negotiation';
import { ContentNegotiationConfigurer } from '../converters/negotiation-settings';
import type { HandlerExceptionResolver } from '../dispatcher/api';
import {
  DefaultHandlerExceptionResolver,
  HandlerExceptionResolverComposite,
  ResponseStatusExceptionResolver,
} from '../errors/exception-handlers';
import { ExceptionHandlerExceptionResolver } from '../errors/handler-methods';
import type { AbstractHandlerMapping } from '../mapping/abstract-handler-mapping';
import { RequestMappingHandlerMapping } from '../mapping/request-mapping-handler-mapping';
import { BeanNameUrlHandlerMapping, type SimpleUrlHandlerMapping } from '../mapping/url-handler-mapping';
import type { HandlerMethodArgumentResolver, HandlerMethodReturnValueHandler } from '../method/api';
import type { MethodRunner } from '../method/method-runner';
import { RequestMappingHandlerAdapter } from '../method/request-mapping-handler-adapter';
import { LocalValidatorFactoryBean } from '../validation/spring-validator';
import { ViewResolver } from '../view/view';
import {
  DefaultServletHandlerConfigurer,
  ResourceHandlerRegistry,
  ViewControllerRegistry,
  ViewResolverRegistry,
} from './handler-registries';
import { AsyncSupportConfigurer, CorsRegistry, InterceptorRegistry, PathMatchConfigurer } from './registries';

/**
 * The one set-up of a dispatcher. `@EnableWebMvc` and `<mvc:annotation-driven>` are both subclasses that fill in its hooks.
 * @java org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport
 */
export class WebMvcConfigurationSupport implements ApplicationContextAware {
  #context!: ApplicationContext;
  // Each hook is asked once, however many beans need its answer.
  #negotiation?: ContentNegotiationManager;
  #service?: FormattingConversionService;
  #converters?: List<HttpMessageConverter>;
  #interceptors?: InterceptorRegistry;
  #cors?: CorsRegistry;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  getApplicationContext(): ApplicationContext {
    return this.#context;
  }

  getServletContext(): ServletContext {
    return (this.#context as WebApplicationContext).getServletContext();
  }

  @Bean()
  requestMappingHandlerMapping(): RequestMappingHandlerMapping {
    const mapping = this.#guarded(this.createRequestMappingHandlerMapping());
    mapping.setOrder(0);
    mapping.setContentNegotiationManager(this.mvcContentNegotiationManager());
    this.configurePathMatch(new PathMatchConfigurer(mapping));
    return mapping;
  }

  protected createRequestMappingHandlerMapping(): RequestMappingHandlerMapping {
    return new RequestMappingHandlerMapping();
  }

  @Bean()
  viewControllerHandlerMapping(): SimpleUrlHandlerMapping {
    const registry = new ViewControllerRegistry();
    this.addViewControllers(registry);
    return this.#guarded(registry.mapping);
  }

  @Bean()
  beanNameHandlerMapping(): BeanNameUrlHandlerMapping {
    const mapping = this.#guarded(new BeanNameUrlHandlerMapping());
    mapping.setOrder(2);
    return mapping;
  }

  @Bean()
  resourceHandlerMapping(): SimpleUrlHandlerMapping {
    const registry = new ResourceHandlerRegistry(this.#context);
    this.addResourceHandlers(registry);
    return this.#guarded(registry.mapping, !springHas('unguardedResources'));
  }

  @Bean()
  defaultServletHandlerMapping(): SimpleUrlHandlerMapping {
    const configurer = new DefaultServletHandlerConfigurer();
    this.configureDefaultServletHandling(configurer);
    return configurer.mapping;
  }

  #guarded<M extends AbstractHandlerMapping>(mapping: M, isIntercepted = true): M {
    if (!this.#interceptors) this.addInterceptors((this.#interceptors = new InterceptorRegistry()));
    if (!this.#cors) this.addCorsMappings((this.#cors = new CorsRegistry()));
    if (isIntercepted) mapping.setInterceptors(...this.#interceptors.interceptors);
    if (this.#cors.configurations.size > 0) mapping.setCorsConfigurations(this.#cors.configurations);
    return mapping;
  }

  @Bean()
  requestMappingHandlerAdapter(): RequestMappingHandlerAdapter {
    const adapter = this.#equipped(new RequestMappingHandlerAdapter());
    const initializer = new ConfigurableWebBindingInitializer();
    initializer.setConversionService(this.conversionService());
    initializer.setMessageCodesResolver(this.getMessageCodesResolver());
    initializer.validator = () => this.validator();
    adapter.setWebBindingInitializer(initializer);
    this.configureAsyncSupport(new AsyncSupportConfigurer(adapter));
    return adapter;
  }

  #equipped<R extends MethodRunner>(runner: R): R {
    const [resolvers, handlers] = [
      new ArrayList<HandlerMethodArgumentResolver>(),
      new ArrayList<HandlerMethodReturnValueHandler>(),
    ];
    this.addArgumentResolvers(resolvers);
    this.addReturnValueHandlers(handlers);
    runner.isAnnotationDriven = true;
    runner.setCustomArgumentResolvers(resolvers);
    runner.setCustomReturnValueHandlers(handlers);
    runner.setMessageConverters(this.getMessageConverters());
    runner.setContentNegotiationManager(this.mvcContentNegotiationManager());
    return runner;
  }

  /** @internal */
  protected conversionService(): ConversionService {
    return this.mvcConversionService();
  }

  /** @internal */
  protected validator(): Validator {
    return this.#context.container.get('mvcValidator') as Validator;
  }

  @Bean()
  httpRequestHandlerAdapter(): HttpRequestHandlerAdapter {
    return new HttpRequestHandlerAdapter();
  }

  @Bean()
  simpleControllerHandlerAdapter(): SimpleControllerHandlerAdapter {
    return new SimpleControllerHandlerAdapter();
  }

  @Bean()
  mvcContentNegotiationManager(): ContentNegotiationManager {
    if (this.#negotiation) return this.#negotiation;
    const configurer = new ContentNegotiationConfigurer();
    this.configureContentNegotiation(configurer);
    return (this.#negotiation = configurer.manager);
  }

  @Bean()
  mvcConversionService(): FormattingConversionService {
    if (!this.#service) this.addFormatters((this.#service = new DefaultFormattingConversionService()));
    return this.#service;
  }

  @Bean()
  @Lazy()
  mvcValidator(): Validator {
    return this.getValidator() ?? new LocalValidatorFactoryBean();
  }

  protected getMessageConverters(): List<HttpMessageConverter> {
    if (this.#converters) return this.#converters;
    const converters = (this.#converters = new ArrayList<HttpMessageConverter>());
    this.configureMessageConverters(converters);
    if (converters.isEmpty()) this.addDefaultHttpMessageConverters(converters);
    this.extendMessageConverters(converters);
    return converters;
  }

  protected addDefaultHttpMessageConverters(converters: List<HttpMessageConverter>): void {
    const types = [
      ByteArrayHttpMessageConverter,
      StringHttpMessageConverter,
      ResourceHttpMessageConverter,
      AllEncompassingFormHttpMessageConverter,
      MappingJackson2HttpMessageConverter,
    ];
    for (const Converter of types) converters.add(new Converter());
  }

  exceptionHandlerExceptionResolver(): ExceptionHandlerExceptionResolver {
    const resolver = this.#equipped(new ExceptionHandlerExceptionResolver());
    resolver.setOrder(0);
    return resolver;
  }

  @Bean()
  handlerExceptionResolver(): HandlerExceptionResolver {
    const resolvers = new ArrayList<HandlerExceptionResolver>();
    this.configureHandlerExceptionResolvers(resolvers);
    if (resolvers.isEmpty()) this.addDefaultHandlerExceptionResolvers(resolvers);
    this.extendHandlerExceptionResolvers(resolvers);
    const composite = new HandlerExceptionResolverComposite();
    composite.setOrder(0);
    composite.setExceptionResolvers(resolvers);
    return composite;
  }

  protected addDefaultHandlerExceptionResolvers(resolvers: List<HandlerExceptionResolver>): void {
    for (const each of [
      this.exceptionHandlerExceptionResolver(),
      new ResponseStatusExceptionResolver(),
      new DefaultHandlerExceptionResolver(),
    ])
      resolvers.add(each);
  }

  @Bean()
  mvcViewResolver(): ViewResolver {
    const registry = new ViewResolverRegistry(this.mvcContentNegotiationManager());
    this.configureViewResolvers(registry);
    const { container } = this.#context;
    const isAlone =
      container.namesOfType(ViewResolver).length === 1 && !container.parent?.namesOfType(ViewResolver).length;
    if (!registry.hasRegistrations() && isAlone) registry.jsp('', '');
    return registry.build();
  }

  protected getValidator(): Validator | null {
    return null;
  }

  protected getMessageCodesResolver(): MessageCodesResolver | null {
    return null;
  }

  protected configurePathMatch(_configurer: PathMatchConfigurer): void {}
  protected configureContentNegotiation(_configurer: ContentNegotiationConfigurer): void {}
  protected configureAsyncSupport(_configurer: AsyncSupportConfigurer): void {}
  protected configureDefaultServletHandling(_configurer: DefaultServletHandlerConfigurer): void {}
  protected addFormatters(_registry: FormatterRegistry): void {}
  protected addInterceptors(_registry: InterceptorRegistry): void {}
  protected addResourceHandlers(_registry: ResourceHandlerRegistry): void {}
  protected addCorsMappings(_registry: CorsRegistry): void {}
  protected addViewControllers(_registry: ViewControllerRegistry): void {}
  protected configureViewResolvers(_registry: ViewResolverRegistry): void {}
  protected addArgumentResolvers(_resolvers: List<HandlerMethodArgumentResolver>): void {}
  protected addReturnValueHandlers(_handlers: List<HandlerMethodReturnValueHandler>): void {}
  protected configureMessageConverters(_converters: List<HttpMessageConverter>): void {}
  protected extendMessageConverters(_converters: List<HttpMessageConverter>): void {}
  protected configureHandlerExceptionResolvers(_resolvers: List<HandlerExceptionResolver>): void {}
  protected extendHandlerExceptionResolvers(_resolvers: List<HandlerExceptionResolver>): void {}
}
