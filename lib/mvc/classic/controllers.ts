import { splitList } from '../../beans/environment';
import { Lock } from '../../jdk/util/concurrent/monitor';
import type { int } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { enableStrands } from '../../reflect/strand';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { type MvcController, WebApplicationObjectSupport } from '../dispatcher/api';
import { INPUT_FLASH_MAP, PATH_WITHIN_MAPPING, VIEW_STATUS } from '../dispatcher/attributes';
import { pathOf } from '../dispatcher/requests';
import { HttpRequestMethodNotSupportedException, HttpSessionRequiredException } from '../exceptions';
import type { CacheControl } from '../http/cache-control';
import { ALL_METHODS } from '../http/http-method';
import { codeOf, type HttpStatus } from '../http/http-status';
import type { FlashMap } from '../model/flash';
import { ModelAndView } from '../model/model-and-view';
import { finishing } from '../steps';
import { RedirectView } from '../view/redirect-view';
import type { View } from '../view/view';

const PLAIN_CACHING = { expires: false, cacheControl: true, noStore: true, mustRevalidate: false };

/** Zero forbids caching, and a negative number says nothing. Asking for `Expires` gives the headers of HTTP 1.0 too. */
export function applyCacheSeconds(response: HttpServletResponse, seconds: int, style = PLAIN_CACHING): void {
  if (seconds < 0) return;
  const isOld = style.expires || !style.cacheControl;
  if (isOld && seconds === 0) response.setHeader('Pragma', 'no-cache');
  if (style.expires) response.setDateHeader('Expires', seconds > 0 ? Date.now() + seconds * 1000 : 1);
  const directives =
    seconds > 0
      ? [`max-age=${seconds}`, style.mustRevalidate && 'must-revalidate']
      : [(isOld || !style.noStore) && 'no-cache', style.noStore && 'no-store'];
  if (style.cacheControl) response.setHeader('Cache-Control', directives.filter(Boolean).join(', '));
}

/** @java org.springframework.web.servlet.support.WebContentGenerator */
export abstract class WebContentGenerator extends WebApplicationObjectSupport {
  #methods: readonly string[] | null = ['GET', 'HEAD', 'POST'];
  #requiresSession = false;
  #cacheSeconds: int = -1;
  #cacheControl: string | null = null;
  readonly #style = { ...PLAIN_CACHING };

  setSupportedMethods(...methods: string[]): void {
    this.#methods = methods.length > 0 ? methods.flatMap((each) => splitList(each)) : null;
  }

  setRequireSession(requires: boolean): void {
    this.#requiresSession = requires;
  }

  setCacheSeconds(seconds: int): void {
    this.#cacheSeconds = seconds;
  }

  setCacheControl(control: CacheControl | null): void {
    this.#cacheControl = control?.getHeaderValue() ?? null;
  }

  protected getAllowHeader(): string {
    return [...new Set([...(this.#methods ?? ALL_METHODS), 'OPTIONS'])].join(',');
  }

  protected checkRequest(request: HttpServletRequest): void {
    const method = request.getMethod();
    if (this.#methods && !this.#methods.includes(method))
      throw new HttpRequestMethodNotSupportedException(method, [...this.#methods]);
    if (this.#requiresSession && !request.getSession(false))
      throw new HttpSessionRequiredException('Pre-existing session required but none found');
  }

  protected prepareResponse(response: HttpServletResponse): void {
    if (this.#cacheControl) response.setHeader('Cache-Control', this.#cacheControl);
    else applyCacheSeconds(response, this.#cacheSeconds, this.#style);
  }

  setUseExpiresHeader(uses: boolean): void {
    this.#style.expires = uses;
  }

  setUseCacheControlHeader(uses: boolean): void {
    this.#style.cacheControl = uses;
  }

  setUseCacheControlNoStore(uses: boolean): void {
    this.#style.noStore = uses;
  }

  setAlwaysMustRevalidate(always: boolean): void {
    this.#style.mustRevalidate = always;
  }
}

/** @java org.springframework.web.servlet.mvc.AbstractController */
export abstract class AbstractController extends WebContentGenerator implements MvcController {
  #takesTurns = false;

  setSynchronizeOnSession(takesTurns: boolean): void {
    this.#takesTurns = takesTurns;
    if (takesTurns) enableStrands();
  }

  handleRequest(request: HttpServletRequest, response: HttpServletResponse): Awaitable<ModelAndView | null> {
    if (request.getMethod() === 'OPTIONS') return (response.setHeader('Allow', this.getAllowHeader()), null);
    this.checkRequest(request);
    this.prepareResponse(response);
    const handle = (): Awaitable<ModelAndView | null> => this.handleRequestInternal(request, response);
    return this.#takesTurns ? inTurnForSession(request, handle) : handle();
  }

  protected abstract handleRequestInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable<ModelAndView | null>;
}

function withFlash(view: string | View | null, request: HttpServletRequest): ModelAndView {
  return ModelAndView.over(view, undefined).addAllObjects(request.getAttribute(INPUT_FLASH_MAP) as FlashMap | null);
}

/** @java org.springframework.web.servlet.mvc.ParameterizableViewController */
export class ParameterizableViewController extends AbstractController {
  #view: string | View | null = null;
  #status: HttpStatus | null = null;
  #isStatusOnly = false;

  constructor() {
    super();
    this.setSupportedMethods('GET', 'HEAD');
  }

  setViewName(name: string | null): void {
    this.#view = name;
  }

  getViewName(): string | null {
    return typeof this.#view === 'string' ? this.#view : null;
  }

  setView(view: View): void {
    this.#view = view;
  }

  /** @internal */
  get description(): string {
    if (this.#isStatusOnly) return `status ${this.#status}`;
    if (this.#view instanceof RedirectView) return `redirect to ${this.#view.getUrl()}`;
    return this.#view === null
      ? 'the view named after the path'
      : `view "${this.getViewName() ?? Class.ofValue(this.#view).simpleName}"`;
  }

  setStatusCode(status: HttpStatus | null): void {
    this.#status = status;
  }

  setStatusOnly(isStatusOnly: boolean): void {
    this.#isStatusOnly = isStatusOnly;
  }

  protected handleRequestInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable<ModelAndView | null> {
    const code = this.#status === null ? 200 : codeOf(this.#status);
    if (code >= 300 && code < 400) request.setAttribute(VIEW_STATUS, this.#status);
    else if (this.#status !== null) response.setStatus(code);
    return this.#isStatusOnly || (code === 204 && this.#view === null) ? null : withFlash(this.#view, request);
  }
}

/** @java org.springframework.web.servlet.mvc.UrlFilenameViewController */
export class UrlFilenameViewController extends AbstractController {
  #prefix = '';
  #suffix = '';

  setPrefix(prefix: string): void {
    this.#prefix = prefix;
  }

  setSuffix(suffix: string): void {
    this.#suffix = suffix;
  }

  protected handleRequestInternal(
    request: HttpServletRequest,
    _response: HttpServletResponse,
  ): Awaitable<ModelAndView | null> {
    const path = (request.getAttribute(PATH_WITHIN_MAPPING) as string | null) || pathOf(request);
    return withFlash(this.#prefix + path.replace(/^\/|\.[^.]*$/g, '') + this.#suffix, request);
  }
}

/** Has the requests of one session take turns. */
export function inTurnForSession<R>(request: HttpServletRequest, work: () => Awaitable<R>): Awaitable<R> {
  const session = request.getSession(false);
  return session ? after(Lock.acquire(session), (release) => finishing(work, release)) : work();
}
