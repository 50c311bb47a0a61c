import { Autowired, Configuration, Import } from '../../beans/annotations';
import type { FormatterRegistry } from '../../beans/conversion/api';
import type { List } from '../../jdk/util/list';
import { annotation } from '../../reflect/annotation';
import { now } from '../../reflect/awaitable';
import type { MessageCodesResolver, Validator } from '../binding/errors';
import type { HttpMessageConverter } from '../converters/api';
import type { ContentNegotiationConfigurer } from '../converters/negotiation-settings';
import type { HandlerExceptionResolver } from '../dispatcher/api';
import type { HandlerMethodArgumentResolver, HandlerMethodReturnValueHandler } from '../method/api';
import { WebMvcConfigurationSupport } from './configuration';
import type {
  DefaultServletHandlerConfigurer,
  ResourceHandlerRegistry,
  ViewControllerRegistry,
  ViewResolverRegistry,
} from './handler-registries';
import type { AsyncSupportConfigurer, CorsRegistry, InterceptorRegistry, PathMatchConfigurer } from './registries';

/** @java org.springframework.web.servlet.config.annotation.WebMvcConfigurer @interface */
export abstract class WebMvcConfigurer {
  configurePathMatch?(_configurer: PathMatchConfigurer): void {}
  configureContentNegotiation?(_configurer: ContentNegotiationConfigurer): void {}
  configureAsyncSupport?(_configurer: AsyncSupportConfigurer): void {}
  configureDefaultServletHandling?(_configurer: DefaultServletHandlerConfigurer): void {}
  addFormatters?(_registry: FormatterRegistry): void {}
  addInterceptors?(_registry: InterceptorRegistry): void {}
  addResourceHandlers?(_registry: ResourceHandlerRegistry): void {}
  addCorsMappings?(_registry: CorsRegistry): void {}
  addViewControllers?(_registry: ViewControllerRegistry): void {}
  configureViewResolvers?(_registry: ViewResolverRegistry): void {}
  addArgumentResolvers?(_resolvers: List<HandlerMethodArgumentResolver>): void {}
  addReturnValueHandlers?(_handlers: List<HandlerMethodReturnValueHandler>): void {}
  configureMessageConverters?(_converters: List<HttpMessageConverter>): void {}
  extendMessageConverters?(_converters: List<HttpMessageConverter>): void {}
  configureHandlerExceptionResolvers?(_resolvers: List<HandlerExceptionResolver>): void {}
  extendHandlerExceptionResolvers?(_resolvers: List<HandlerExceptionResolver>): void {}

  getValidator?(): Validator | null {
    return null;
  }

  getMessageCodesResolver?(): MessageCodesResolver | null {
    return null;
  }
}

/** @java org.springframework.web.servlet.config.annotation.WebMvcConfigurerAdapter */
export abstract class WebMvcConfigurerAdapter extends WebMvcConfigurer {}

/** Passes each hook on to every `WebMvcConfigurer`. @java org.springframework.web.servlet.config.annotation.DelegatingWebMvcConfiguration */
@Configuration({ proxyBeanMethods: false })
export class DelegatingWebMvcConfiguration extends WebMvcConfigurationSupport {
  #configurers: WebMvcConfigurer[] = [];

  @Autowired({ required: false })
  setConfigurers(configurers: List<WebMvcConfigurer>): void {
    this.#configurers = [...configurers];
  }

  static {
    for (const hook of Object.getOwnPropertyNames(WebMvcConfigurer.prototype).filter(
      (name) => name !== 'constructor',
    )) {
      Reflect.set(this.prototype, hook, function (this: DelegatingWebMvcConfiguration, argument: unknown): unknown {
        const answers = this.#configurers.map((each) =>
          now(() => (Reflect.get(each, hook) as Function | undefined)?.call(each, argument) as unknown),
        );
        return answers.find(Boolean) ?? null;
      });
    }
  }
}

export const EnableWebMvc = annotation(
  'org.springframework.web.servlet.config.annotation.EnableWebMvc',
  {},
  { meta: () => [Import(DelegatingWebMvcConfiguration)] },
);
