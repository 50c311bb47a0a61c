import type { InitializingBean } from '../../beans/lifecycle';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import type { long } from '../../reflect/aliases';
import type { WebBindingInitializer } from '../binding/initializer';
import type { HttpMessageConverter } from '../converters/api';
import {
  ByteArrayHttpMessageConverter,
  FormHttpMessageConverter,
  StringHttpMessageConverter,
} from '../converters/basic';
import { ContentNegotiationManager } from '../converters/negotiation';
import { OrderedStrategy } from '../dispatcher/api';
import { type Advice, findAdvice } from './advice';
import type { HandlerMethodArgumentResolver, HandlerMethodReturnValueHandler } from './api';

/** What calling an annotated method takes: the common part of the handler adapter and of `@ExceptionHandler`. */
export abstract class MethodRunner extends OrderedStrategy implements InitializingBean {
  /** @internal */
  advice: readonly Advice[] = [];
  /** @internal */
  argumentResolvers: readonly HandlerMethodArgumentResolver[] = [];
  /** @internal */
  resultHandlers: readonly HandlerMethodReturnValueHandler[] = [];
  /** @internal */
  negotiation = new ContentNegotiationManager();
  /** @internal */
  initializer?: WebBindingInitializer;
  /** Whether `<mvc:annotation-driven>` or `@EnableWebMvc` set it up. @internal */
  isAnnotationDriven = false;
  /** How many milliseconds a `Callable` or a `DeferredResult` may take. The default is Tomcat's. @internal */
  asyncTimeout: long = 30_000;
  #converters?: List<HttpMessageConverter>;

  setMessageConverters(converters: List<HttpMessageConverter> | HttpMessageConverter[]): void {
    this.#converters = new ArrayList([...converters]);
  }

  getMessageConverters(): List<HttpMessageConverter> {
    return (this.#converters ??= new ArrayList<HttpMessageConverter>([
      new ByteArrayHttpMessageConverter(),
      new StringHttpMessageConverter(),
      new FormHttpMessageConverter(),
    ]));
  }

  setCustomArgumentResolvers(resolvers: List<HandlerMethodArgumentResolver> | HandlerMethodArgumentResolver[]): void {
    this.argumentResolvers = [...resolvers];
  }

  setCustomReturnValueHandlers(
    handlers: List<HandlerMethodReturnValueHandler> | HandlerMethodReturnValueHandler[],
  ): void {
    this.resultHandlers = [...handlers];
  }

  setContentNegotiationManager(manager: ContentNegotiationManager): void {
    this.negotiation = manager;
  }

  async afterPropertiesSet(): Promise<void> {
    this.advice = await findAdvice(this.getApplicationContext().container);
  }
}
