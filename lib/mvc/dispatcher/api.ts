import type { ApplicationContext } from '../../beans/context/application-context';
import type { ApplicationContextAware } from '../../beans/lifecycle';
import { MessageSourceAccessor } from '../../beans/messages/message-source';
import { Ordered } from '../../beans/order';
import type { Exception } from '../../jdk/lang/exceptions';
import type { Locale } from '../../jdk/util/locale';
import type { int, long } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import type { ServletContext } from '../../servlet/api/context';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import type { WebApplicationContext } from '../context/web-context';
import type { ModelAndView } from '../model/model-and-view';
import { BEST_HANDLER, BEST_PATTERN, PATH_WITHIN_MAPPING, PRODUCIBLE_TYPES, URI_VARIABLES } from './attributes';
import type { HandlerExecutionChain } from './chain';

/** @java org.springframework.web.servlet.HandlerMapping @interface */
export abstract class HandlerMapping {
  static readonly BEST_MATCHING_HANDLER_ATTRIBUTE: string = BEST_HANDLER;
  static readonly BEST_MATCHING_PATTERN_ATTRIBUTE: string = BEST_PATTERN;
  static readonly PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE: string = PATH_WITHIN_MAPPING;
  static readonly URI_TEMPLATE_VARIABLES_ATTRIBUTE: string = URI_VARIABLES;
  static readonly PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE: string = PRODUCIBLE_TYPES;

  abstract getHandler(request: HttpServletRequest): Awaitable<HandlerExecutionChain | null>;
}

/** @java org.springframework.web.servlet.HandlerAdapter @interface */
export abstract class HandlerAdapter {
  abstract supports(handler: unknown): boolean;
  abstract handle(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: unknown,
  ): Awaitable<ModelAndView | null>;

  getLastModified?(_request: HttpServletRequest, _handler: unknown): long {
    return -1;
  }
}

/** @java org.springframework.web.servlet.HandlerInterceptor @interface */
export abstract class HandlerInterceptor {
  preHandle?(_request: HttpServletRequest, _response: HttpServletResponse, _handler: unknown): Awaitable<boolean> {
    return true;
  }

  postHandle?(
    _request: HttpServletRequest,
    _response: HttpServletResponse,
    _handler: unknown,
    _result: ModelAndView | null,
  ): Awaitable<void> {}

  afterCompletion?(
    _request: HttpServletRequest,
    _response: HttpServletResponse,
    _handler: unknown,
    _failure: Exception | null,
  ): Awaitable<void> {}
}

/** @java org.springframework.web.servlet.AsyncHandlerInterceptor @interface */
export abstract class AsyncHandlerInterceptor extends HandlerInterceptor {
  afterConcurrentHandlingStarted?(
    _request: HttpServletRequest,
    _response: HttpServletResponse,
    _handler: unknown,
  ): Awaitable<void> {}
}

/** @java org.springframework.web.servlet.handler.HandlerInterceptorAdapter */
export abstract class HandlerInterceptorAdapter extends AsyncHandlerInterceptor {}

/** @java org.springframework.web.servlet.HandlerExceptionResolver @interface */
export abstract class HandlerExceptionResolver {
  /** `null` passes the exception on, and an empty `ModelAndView` says that it has been answered. */
  abstract resolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: unknown,
    exception: Exception,
  ): Awaitable<ModelAndView | null>;
}

/** @java org.springframework.web.servlet.RequestToViewNameTranslator @interface */
export abstract class RequestToViewNameTranslator {
  abstract getViewName(request: HttpServletRequest): string | null;
}

/** @java org.springframework.web.servlet.LocaleResolver @interface */
export abstract class LocaleResolver {
  abstract resolveLocale(request: HttpServletRequest): Locale;
  abstract setLocale(request: HttpServletRequest, response: HttpServletResponse | null, locale: Locale | null): void;
}

/** @java org.springframework.web.HttpRequestHandler @interface */
export abstract class HttpRequestHandler {
  abstract handleRequest(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
}

/** @java org.springframework.web.servlet.mvc.Controller @interface */
export abstract class MvcController {
  abstract handleRequest(request: HttpServletRequest, response: HttpServletResponse): Awaitable<ModelAndView | null>;
}

/** @java org.springframework.web.servlet.mvc.LastModified @interface */
export abstract class LastModified {
  abstract getLastModified(request: HttpServletRequest): long;
}

/** A bean that knows its context. @java org.springframework.web.context.support.WebApplicationObjectSupport */
export abstract class WebApplicationObjectSupport implements ApplicationContextAware {
  #context: ApplicationContext | null = null;

  setApplicationContext(context: ApplicationContext): Awaitable<void> {
    if (this.#context) return;
    this.#context = context;
    return this.initApplicationContext();
  }

  /** Runs once the bean's properties are set. */
  protected initApplicationContext(): Awaitable<void> {}

  getApplicationContext(): ApplicationContext {
    return this.#context!;
  }

  protected obtainApplicationContext(): ApplicationContext {
    return this.#context!;
  }

  protected getWebApplicationContext(): WebApplicationContext {
    return this.#context as WebApplicationContext;
  }

  protected getServletContext(): ServletContext {
    return this.getWebApplicationContext().getServletContext()!;
  }

  protected getMessageSourceAccessor(): MessageSourceAccessor {
    return new MessageSourceAccessor(this.#context!);
  }
}

/** A strategy that the dispatcher asks in order. */
export abstract class OrderedStrategy extends WebApplicationObjectSupport implements Ordered {
  #order: int = Ordered.LOWEST_PRECEDENCE;

  setOrder(order: int): void {
    this.#order = order;
  }

  getOrder(): int {
    return this.#order;
  }
}

/** Initialises a strategy that was made with `new`, and leaves alone one that is a bean. */
export async function adoptOnce(strategy: unknown, context: ApplicationContext): Promise<void> {
  if (strategy instanceof WebApplicationObjectSupport && !strategy.getApplicationContext())
    await context.container.adopt(strategy);
}
