import { LocaleContextHolder } from '../beans/messages/locale-context';
import { IllegalStateException } from '../jdk/lang/exceptions';
import type { Runnable } from '../jdk/lang/interfaces';
import { implement } from '../jdk/lang/objects';
import { elementsOf } from '../jdk/util/interop';
import type { int } from '../reflect/aliases';
import { type Awaitable, now } from '../reflect/awaitable';
import { currentStrand, strandsEnabled } from '../reflect/strand';
import type { ServletRequestEvent } from '../servlet/api/events';
import { HttpSessionBindingListener, type ServletRequestListener } from '../servlet/api/listeners';
import type { HttpServletRequest, ServletRequest } from '../servlet/api/request';
import type { HttpServletResponse } from '../servlet/api/response';
import type { HttpSession } from '../servlet/api/session';
import { localeOf } from './dispatcher/requests';
import { finishing, inTurn } from './steps';

/** @java org.springframework.web.context.request.RequestAttributes @interface */
export abstract class RequestAttributes {
  static readonly SCOPE_REQUEST: int = 0;
  static readonly SCOPE_SESSION: int = 1;
  static readonly REFERENCE_REQUEST = 'request';
  static readonly REFERENCE_SESSION = 'session';

  abstract getAttribute(name: string, scope: int): unknown;
  abstract setAttribute(name: string, value: unknown, scope: int): void;
  abstract removeAttribute(name: string, scope: int): void;
  abstract getAttributeNames(scope: int): string[];
  abstract registerDestructionCallback(name: string, callback: Runnable, scope: int): void;
  abstract resolveReference(key: string): unknown;
  abstract getSessionId(): string;
}

/** @java org.springframework.web.context.request.ServletRequestAttributes */
export class ServletRequestAttributes implements RequestAttributes {
  readonly #request: HttpServletRequest;
  readonly #response: HttpServletResponse | null;
  readonly #atEnd: Runnable[] = [];

  constructor(request: HttpServletRequest, response: HttpServletResponse | null = null) {
    this.#request = request;
    this.#response = response;
  }

  getRequest(): HttpServletRequest {
    return this.#request;
  }

  getResponse(): HttpServletResponse {
    return this.#response!;
  }

  #holder(scope: int, create = false): HttpServletRequest | HttpSession | null {
    return scope === RequestAttributes.SCOPE_REQUEST ? this.#request : this.#request.getSession(create);
  }

  getAttribute(name: string, scope: int): unknown {
    return this.#holder(scope)?.getAttribute(name) ?? null;
  }

  setAttribute(name: string, value: unknown, scope: int): void {
    this.#holder(scope, true)!.setAttribute(name, value);
  }

  removeAttribute(name: string, scope: int): void {
    this.#holder(scope)?.removeAttribute(name);
  }

  getAttributeNames(scope: int): string[] {
    return [...(elementsOf<string>(this.#holder(scope)?.getAttributeNames()) ?? [])];
  }

  registerDestructionCallback(name: string, callback: Runnable, scope: int): void {
    if (scope === RequestAttributes.SCOPE_REQUEST) this.#atEnd.push(callback);
    else
      this.setAttribute(
        `destruction of ${name}`,
        implement(HttpSessionBindingListener, 'valueUnbound', () => callback.run()),
        scope,
      );
  }

  resolveReference(key: string): unknown {
    return key === 'request' ? this.#request : key === 'session' ? this.#request.getSession() : null;
  }

  getSessionId(): string {
    return this.#request.getSession().getId();
  }

  requestCompleted(): Awaitable<void> {
    return inTurn(this.#atEnd.splice(0), (callback) => callback.run());
  }
}

/** @java org.springframework.web.context.request.RequestContextHolder @strand */
export abstract class RequestContextHolder {
  static getRequestAttributes(): RequestAttributes | null {
    return (currentStrand().get(RequestContextHolder) as RequestAttributes | undefined) ?? null;
  }

  static currentRequestAttributes(): RequestAttributes {
    const attributes = RequestContextHolder.getRequestAttributes();
    if (!attributes)
      throw new IllegalStateException(
        'No thread-bound request found: this code runs outside the dispatcher, with no RequestContextListener',
      );
    return attributes;
  }

  static setRequestAttributes(attributes: RequestAttributes | null, _inheritable: boolean = false): void {
    currentStrand().set(RequestContextHolder, attributes);
  }

  static resetRequestAttributes(): void {
    RequestContextHolder.setRequestAttributes(null);
  }
}

/** Makes a request the current one, and returns what undoes that. */
function enter(request: HttpServletRequest, response: HttpServletResponse | null): () => Awaitable<void> {
  const strand = currentStrand();
  const outer = [RequestContextHolder, LocaleContextHolder].map((key) => [key, strand.get(key)] as const);
  const attributes = new ServletRequestAttributes(request, response);
  RequestContextHolder.setRequestAttributes(attributes);
  LocaleContextHolder.setSource(() => localeOf(request));
  return () => {
    for (const [key, value] of outer) strand.set(key, value);
    return attributes.requestCompleted();
  };
}

export function withCurrentRequest(
  request: HttpServletRequest,
  response: HttpServletResponse,
  work: () => Awaitable<void>,
): Awaitable<void> {
  return finishing(work, enter(request, response));
}

/** @java org.springframework.web.context.request.RequestContextListener */
export class RequestContextListener implements ServletRequestListener {
  readonly #open = new WeakMap<ServletRequest, () => Awaitable<void>>();

  requestInitialized(event: ServletRequestEvent): void {
    const request = event.getServletRequest() as HttpServletRequest;
    if (strandsEnabled()) this.#open.set(request, enter(request, null));
  }

  requestDestroyed(event: ServletRequestEvent): void {
    now(() => this.#open.get(event.getServletRequest())?.());
  }
}
