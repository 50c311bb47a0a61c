import type { ApplicationContext } from '../../beans/context/application-context';
import { IOException } from '../../jdk/io/exceptions';
import type { Exception } from '../../jdk/lang/exceptions';
import { ArrayList } from '../../jdk/util/array-list';
import { elementsOf } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import { springHas } from '../../libraries/spring/versions';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { strandsEnabled } from '../../reflect/strand';
import { explainAnswer, lookupPath, traceOf } from '../../servlet/access';
import { ServletException } from '../../servlet/api/exceptions';
import { DispatcherType, type HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { RequestDispatcher, type ServletConfig } from '../../servlet/api/servlet';
import type { WebApplicationContext } from '../context/web-context';
import { asException } from '../errors/thrown';
import { ModelAndViewDefiningException, NestedServletException, NoHandlerFoundException } from '../exceptions';
import { codeOf } from '../http/http-status';
import { HandlerMethod } from '../method/handler-method';
import { SessionFlashMapManager } from '../model/flash';
import { RESULT_PREFIX } from '../model/model';
import type { ModelAndView } from '../model/model-and-view';
import type { MultipartHttpServletRequest } from '../multipart/multipart-request';
import { uploadsOf } from '../multipart/uploads';
import { withCurrentRequest } from '../request-holder';
import { firstAnswer, run, type Steps } from '../steps';
import { surveyContext } from '../survey';
import type { View, ViewResolver } from '../view/view';
import { DefaultRequestToViewNameTranslator } from '../view/view-name-translator';
import type { HandlerAdapter, HandlerExceptionResolver, HandlerMapping } from './api';
import {
  CONTEXT,
  EXCEPTION,
  FLASH_MAPS,
  INPUT_FLASH_MAP,
  LOCALE_RESOLVER,
  OUTPUT_FLASH_MAP,
  PRODUCIBLE_TYPES,
  VIEW_STATUS,
} from './attributes';
import type { HandlerExecutionChain } from './chain';
import { noAdapterFor, noViewFor } from './explanations';
import { FrameworkServlet } from './framework-servlet';
import { explainNotFound, isMissedRoute } from './not-found';
import { checkNotModified, localeOf, pathOf } from './requests';
import { findAll, findStrategies, type Strategies, type StrategyKind } from './strategies';

/**
 * Finds a request's handler, calls it between its interceptors, and renders what it returns.
 * @java org.springframework.web.servlet.DispatcherServlet
 */
export class DispatcherServlet extends FrameworkServlet {
  static readonly WEB_APPLICATION_CONTEXT_ATTRIBUTE: string = CONTEXT;
  static readonly LOCALE_RESOLVER_ATTRIBUTE: string = LOCALE_RESOLVER;
  static readonly INPUT_FLASH_MAP_ATTRIBUTE: string = INPUT_FLASH_MAP;
  static readonly OUTPUT_FLASH_MAP_ATTRIBUTE: string = OUTPUT_FLASH_MAP;
  static readonly EXCEPTION_ATTRIBUTE: string = EXCEPTION;
  static readonly MULTIPART_RESOLVER_BEAN_NAME = 'multipartResolver';
  static readonly LOCALE_RESOLVER_BEAN_NAME = 'localeResolver';

  readonly #namedOnly = new Set<StrategyKind>();
  readonly #adapters = new WeakMap<object, HandlerAdapter>();
  #strategies!: Strategies;
  #throwsIfNoHandler = springHas('noHandlerThrows');

  setThrowExceptionIfNoHandlerFound(throws: boolean): void {
    this.#throwsIfNoHandler = throws;
  }

  setDetectAllHandlerMappings(detects: boolean): void {
    if (!detects) this.#namedOnly.add('mappings');
  }

  setDetectAllHandlerAdapters(detects: boolean): void {
    if (!detects) this.#namedOnly.add('adapters');
  }

  setDetectAllHandlerExceptionResolvers(detects: boolean): void {
    if (!detects) this.#namedOnly.add('exceptionResolvers');
  }

  setDetectAllViewResolvers(detects: boolean): void {
    if (!detects) this.#namedOnly.add('viewResolvers');
  }

  getHandlerMappings(): List<HandlerMapping> {
    return new ArrayList(this.#strategies.mappings);
  }

  /** @internal */
  get strategies(): Strategies {
    return this.#strategies;
  }

  /** Its handler mappings, with no more of the app started than they need. @internal */
  async survey(servletConfig: ServletConfig, parent?: ApplicationContext | null): Promise<readonly HandlerMapping[]> {
    const { container } = await surveyContext(this.contextOptions(servletConfig, parent));
    return findAll(container, 'mappings', this.#namedOnly);
  }

  protected async onRefresh(context: ApplicationContext): Promise<void> {
    this.#strategies = await findStrategies(context as WebApplicationContext, this.#namedOnly);
  }

  protected doService(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    return request.getDispatcherType() === DispatcherType.INCLUDE
      ? run(restoringAttributes(request, () => this.#enter(request, response)))
      : this.#enter(request, response);
  }

  #enter(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const { context, localeResolver, flashMapManager } = this.#strategies;
    request.setAttribute(CONTEXT, context);
    request.setAttribute(LOCALE_RESOLVER, localeResolver);
    if (flashMapManager || request.getSession(false)?.getAttribute(FLASH_MAPS)) {
      const flash = (flashMapManager ?? new SessionFlashMapManager()).retrieveAndUpdate(request, response);
      if (flash) request.setAttribute(INPUT_FLASH_MAP, flash);
    }
    return strandsEnabled()
      ? withCurrentRequest(request, response, () => this.doDispatch(request, response))
      : this.doDispatch(request, response);
  }

  protected doDispatch(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    return run(this.#dispatch(request, response)) as Awaitable<void>;
  }

  *#dispatch(received: HttpServletRequest, response: HttpServletResponse): Steps<unknown> {
    let request = received;
    let chain: HandlerExecutionChain | null = null;
    let result: ModelAndView | null;
    let failure: Exception | null = null;
    try {
      try {
        request = this.#withUploads(received);
        chain = (yield this.getHandler(request)) as HandlerExecutionChain | null;
        if (!chain) return yield this.noHandlerFound(request, response);

        const handler = chain.getHandler();
        const adapter = this.#adapterFor(handler);
        if (isUnchanged(request, response, adapter, handler)) return;
        if (!(yield chain.preHandle(request, response))) return;
        traceOf(request)?.push({ kind: 'handler', text: nameOfHandler(handler) });
        result = ((yield adapter.handle(request, response, handler)) as ModelAndView | null) ?? null;
        if (response.getStatus() === 404 && isMissedRoute(request, handler, this.#strategies))
          this.#explainNotFound(request);
        if (result && !result.hasView()) result.setViewName(this.#defaultViewName(request));
        yield chain.postHandle(request, response, result);
      } catch (error) {
        result = (yield this.#recover(
          request,
          response,
          chain?.getHandler() ?? null,
          asException(error),
        )) as ModelAndView | null;
      }
      if (result && !result.wasCleared()) yield this.render(result, request, response);
    } catch (error) {
      failure = asException(error);
      throw asServletException(failure);
    } finally {
      yield chain?.afterCompletion(request, response, failure);
      if (request !== received)
        this.#strategies.multipartResolver!.cleanupMultipart(request as MultipartHttpServletRequest);
    }
  }

  #withUploads(request: HttpServletRequest): HttpServletRequest {
    const resolver = this.#strategies.multipartResolver;
    if (!resolver?.isMultipart(request) || uploadsOf(request)) return request;
    // An error page must not fail on the upload that it is about.
    return request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) ? request : resolver.resolveMultipart(request);
  }

  protected getHandler(request: HttpServletRequest): Awaitable<HandlerExecutionChain | null> {
    return firstAnswer(this.#strategies.mappings, (mapping) => mapping.getHandler(request));
  }

  protected noHandlerFound(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    this.#explainNotFound(request);
    if (this.#throwsIfNoHandler) throw new NoHandlerFoundException(request.getMethod(), request.getRequestURI());
    response.sendError(404);
  }

  #explainNotFound(request: HttpServletRequest): void {
    const miss = { request, path: pathOf(request), whole: lookupPath(request) };
    explainAnswer(request, () => explainNotFound(miss, this.#strategies));
  }

  #adapterFor(handler: unknown): HandlerAdapter {
    const adapter =
      this.#adapters.get(handler as object) ?? this.#strategies.adapters.find((each) => each.supports(handler));
    if (!adapter) throw noAdapterFor(handler);
    if (typeof handler === 'object') this.#adapters.set(handler!, adapter);
    return adapter;
  }

  #defaultViewName(request: HttpServletRequest): string | null {
    return (this.#strategies.viewNameTranslator ?? new DefaultRequestToViewNameTranslator()).getViewName(request);
  }

  /** The page that a resolver has for the exception, or null when it has answered by itself. */
  #recover(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: unknown,
    exception: Exception,
  ): Awaitable<ModelAndView | null> {
    if (exception instanceof ModelAndViewDefiningException) return exception.getModelAndView();
    request.removeAttribute(PRODUCIBLE_TYPES);
    traceOf(request)?.push({ kind: 'exception', text: Class.ofValue(exception).simpleName });
    const resolve = (resolver: HandlerExceptionResolver): Awaitable<ModelAndView | null> =>
      resolver.resolveException(request, response, handler, exception);
    return after(firstAnswer(this.#strategies.exceptionResolvers, resolve), (result) => {
      if (!result) throw exception;
      if (result.isEmpty()) return (request.setAttribute(EXCEPTION, exception), null);
      if (!result.hasView()) result.setViewName(this.#defaultViewName(request));
      exposeError(request, exception, this.getServletName());
      return result;
    });
  }

  protected render(result: ModelAndView, request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const locale = localeOf(request);
    response.setLocale(locale);
    const name = result.getViewName();
    const resolve = (resolver: ViewResolver): Awaitable<View | null> => resolver.resolveViewName(name!, locale);
    return after(name === null ? result.getView() : firstAnswer(this.#strategies.viewResolvers, resolve), (view) => {
      if (!view) throw noViewFor(name, request, this.getServletName());
      traceOf(request)?.push(
        { kind: 'model', text: '', values: [...result.getModel()].filter(([key]) => !key.startsWith(RESULT_PREFIX)) },
        { kind: 'view', text: name ?? Class.ofValue(view).simpleName },
      );
      const status = result.getStatus();
      if (status) {
        request.setAttribute(VIEW_STATUS, status);
        response.setStatus(codeOf(status));
      }
      return view.render(result.getModel(), request, response);
    });
  }
}

function isUnchanged(
  request: HttpServletRequest,
  response: HttpServletResponse,
  adapter: HandlerAdapter,
  handler: unknown,
): boolean {
  if (request.getMethod() !== 'GET') return false;
  const lastModified = Number(adapter.getLastModified?.(request, handler) ?? -1);
  return lastModified >= 0 && checkNotModified(request, response, null, lastModified);
}

function asServletException(failure: Exception): Exception {
  return failure instanceof ServletException || failure instanceof IOException
    ? failure
    : new NestedServletException('Request processing failed', failure);
}

/** An error view sees what the container's error page would. */
function exposeError(request: HttpServletRequest, exception: Exception, servletName: string): void {
  const facts = {
    status_code: 200,
    exception_type: Class.ofValue(exception),
    message: exception.getMessage(),
    exception,
    request_uri: request.getRequestURI(),
    servlet_name: servletName,
  };
  for (const [name, value] of Object.entries(facts)) {
    if (request.getAttribute(`javax.servlet.error.${name}`) === null)
      request.setAttribute(`javax.servlet.error.${name}`, value);
  }
}

/** The model of an included request must not show in the page that includes it. */
function* restoringAttributes(request: HttpServletRequest, work: () => Awaitable<void>): Steps {
  const names = (): string[] => [...elementsOf<string>(request.getAttributeNames())!];
  const before = new Map(names().map((name) => [name, request.getAttribute(name)]));
  try {
    yield work();
  } finally {
    for (const name of new Set([...names(), ...before.keys()])) {
      if (request.getAttribute(name) !== before.get(name)) request.setAttribute(name, before.get(name) ?? null);
    }
  }
}

function nameOfHandler(handler: unknown): string {
  return handler instanceof HandlerMethod
    ? `${handler.getBeanType().simpleName}.${handler.getMethod().name}`
    : Class.ofValue(handler).simpleName;
}
