import type { ConversionService } from '../../beans/conversion/api';
import type { List } from '../../jdk/util/list';
import type { MessageCodesResolver, Validator } from '../binding/errors';
import type { HttpMessageConverter } from '../converters/api';
import { ContentNegotiationManager } from '../converters/negotiation';
import type { HandlerMethodArgumentResolver, HandlerMethodReturnValueHandler } from '../method/api';
import { WebMvcConfigurationSupport } from './configuration';

/** The dispatcher's set-up, with its hooks filled in from `<mvc:annotation-driven>`. */
export class XmlMvcConfiguration extends WebMvcConfigurationSupport {
  service?: ConversionService;
  ownValidator?: Validator;
  negotiation?: ContentNegotiationManager;
  codes?: MessageCodesResolver;
  converters: HttpMessageConverter[] = [];
  registersDefaults: boolean = true;
  resolvers: HandlerMethodArgumentResolver[] = [];
  resultHandlers: HandlerMethodReturnValueHandler[] = [];

  protected override conversionService(): ConversionService {
    return this.service ?? super.conversionService();
  }

  protected override validator(): Validator {
    return this.ownValidator ?? super.validator();
  }

  override mvcContentNegotiationManager(): ContentNegotiationManager {
    return (this.negotiation ??= new ContentNegotiationManager());
  }

  protected override getMessageCodesResolver(): MessageCodesResolver | null {
    return this.codes ?? null;
  }

  protected override configureMessageConverters(converters: List<HttpMessageConverter>): void {
    for (const converter of this.converters) converters.add(converter);
    if (this.registersDefaults) this.addDefaultHttpMessageConverters(converters);
  }

  protected override addArgumentResolvers(resolvers: List<HandlerMethodArgumentResolver>): void {
    for (const resolver of this.resolvers) resolvers.add(resolver);
  }

  protected override addReturnValueHandlers(handlers: List<HandlerMethodReturnValueHandler>): void {
    for (const handler of this.resultHandlers) handlers.add(handler);
  }
}
