import type { Exception } from '../../jdk/lang/exceptions';
import type { JavaSet } from '../../jdk/util/collection';
import type { List } from '../../jdk/util/list';
import { loggerNamed } from '../../libraries/logging/logger';
import type { ClassLike, int } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { explainAnswer } from '../../servlet/access';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { RequestDispatcher } from '../../servlet/api/servlet';
import { diagnosticOf } from '../../source/diagnostic';
import { ResponseStatus } from '../annotations';
import { adoptOnce, type HandlerExceptionResolver, OrderedStrategy } from '../dispatcher/api';
import { localeOf } from '../dispatcher/requests';
import {
  HttpMediaTypeNotSupportedException,
  HttpRequestMethodNotSupportedException,
  MissingServletRequestPartException,
  ResponseStatusException,
  ServletRequestBindingException,
} from '../exceptions';
import { codeOf } from '../http/http-status';
import { ModelAndView } from '../model/model-and-view';
import { firstAnswer } from '../steps';
import { chainOf, originalOf } from './thrown';

/** @java org.springframework.web.servlet.handler.AbstractHandlerExceptionResolver */
export abstract class AbstractHandlerExceptionResolver extends OrderedStrategy implements HandlerExceptionResolver {
  #logCategory?: string;
  /** Empty for every handler. */
  readonly #scopes: ((handler: unknown) => boolean)[] = [];
  #preventsCaching = false;

  setWarnLogCategory(name: string): void {
    this.#logCategory = name;
  }

  protected abstract doResolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: unknown,
    exception: Exception,
  ): Awaitable<ModelAndView | null>;

  resolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: unknown,
    exception: Exception,
  ): Awaitable<ModelAndView | null> {
    if (this.#scopes.length > 0 && !this.#scopes.some((covers) => covers(handler))) return null;
    if (this.#preventsCaching) response.addHeader('Cache-Control', 'no-store');
    return after(this.doResolveException(request, response, handler, exception), (result) => {
      if (result && this.#logCategory) loggerNamed(this.#logCategory).log('warn', `Resolved [${exception}]`);
      return result;
    });
  }

  setMappedHandlerClasses(...types: ClassLike[]): void {
    this.#scopes.push((handler) => types.some((type) => Class.of(type).isInstance(handler)));
  }

  setMappedHandlers(handlers: JavaSet<unknown>): void {
    this.#scopes.push((handler) => handlers.contains(handler));
  }

  setPreventResponseCaching(prevents: boolean): void {
    this.#preventsCaching = prevents;
  }
}

/** @java org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver */
export class ResponseStatusExceptionResolver extends AbstractHandlerExceptionResolver {
  protected doResolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    _handler: unknown,
    exception: Exception,
  ): ModelAndView | null {
    for (const each of chainOf(exception, true)) {
      const status =
        each instanceof ResponseStatusException
          ? { code: each.getRawStatusCode(), reason: each.getReason() }
          : Class.ofValue(originalOf(each) ?? each).annotation(ResponseStatus);
      if (!status) continue;
      const reason = status.reason
        ? this.getApplicationContext().getMessage(status.reason, null, status.reason, localeOf(request))
        : null;
      response.sendError(codeOf(status.code ?? 500), reason);
      return new ModelAndView();
    }
    return null;
  }
}

/** The statuses of Spring's own exceptions, by simple name. The nearest ancestor that is listed counts. */
const STATUSES: Readonly<Record<string, int>> = {
  HttpRequestMethodNotSupportedException: 405,
  HttpMediaTypeNotSupportedException: 415,
  HttpMediaTypeNotAcceptableException: 406,
  MissingPathVariableException: 500,
  ServletRequestBindingException: 400,
  ConversionNotSupportedException: 500,
  TypeMismatchException: 400,
  HttpMessageNotReadableException: 400,
  HttpMessageNotWritableException: 500,
  MissingServletRequestPartException: 400,
  BindException: 400,
  NoHandlerFoundException: 404,
  AsyncRequestTimeoutException: 503,
};

export function standardAnswer(
  exception: Exception,
): { status: int; name: string; headers: Record<string, string> } | undefined {
  const known = [...Class.ofValue(exception).ancestors.values()].find(
    ({ name, simpleName }) => name.startsWith('org.springframework.') && Object.hasOwn(STATUSES, simpleName),
  );
  if (!known) return undefined;
  const allow =
    exception instanceof HttpRequestMethodNotSupportedException && exception.getSupportedMethods()?.join(', ');
  const accept =
    exception instanceof HttpMediaTypeNotSupportedException && [...exception.getSupportedMediaTypes()].join(', ');
  return {
    status: STATUSES[known.simpleName],
    name: known.simpleName,
    headers: { ...(allow && { Allow: allow }), ...(accept && { Accept: accept }) },
  };
}

/** @java org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver */
export class DefaultHandlerExceptionResolver extends AbstractHandlerExceptionResolver {
  protected doResolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    _handler: unknown,
    exception: Exception,
  ): ModelAndView | null {
    const answer = standardAnswer(exception);
    if (!answer) return null;
    const diagnostic = diagnosticOf(exception);
    if (diagnostic) explainAnswer(request, diagnostic);
    if (answer.status === 500) request.setAttribute(RequestDispatcher.ERROR_EXCEPTION, exception);
    for (const [name, value] of Object.entries(answer.headers)) response.setHeader(name, value);
    const tellsWhy =
      answer.status === 405 ||
      exception instanceof ServletRequestBindingException ||
      exception instanceof MissingServletRequestPartException;
    if (!response.isCommitted()) response.sendError(answer.status, tellsWhy ? exception.getMessage() : null);
    return new ModelAndView();
  }
}

/** @java org.springframework.web.servlet.handler.HandlerExceptionResolverComposite */
export class HandlerExceptionResolverComposite extends AbstractHandlerExceptionResolver {
  #resolvers: HandlerExceptionResolver[] = [];

  setExceptionResolvers(resolvers: List<HandlerExceptionResolver> | HandlerExceptionResolver[]): void {
    this.#resolvers = [...resolvers];
  }

  protected override async initApplicationContext(): Promise<void> {
    for (const resolver of this.#resolvers) await adoptOnce(resolver, this.getApplicationContext());
  }

  protected doResolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: unknown,
    exception: Exception,
  ): Awaitable<ModelAndView | null> {
    return firstAnswer(this.#resolvers, (resolver) => resolver.resolveException(request, response, handler, exception));
  }
}
