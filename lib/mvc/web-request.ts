import type { Principal } from '../jdk/security/principal';
import { Cursor, type Enumeration, type JavaIterator } from '../jdk/util/collection';
import { elementsOf } from '../jdk/util/interop';
import type { Locale } from '../jdk/util/locale';
import type { JavaMap } from '../jdk/util/map';
import type { ClassLike, long } from '../reflect/aliases';
import { checkNotModified, unwrapTo } from './dispatcher/requests';
import { HttpMethod } from './http/http-method';
import { RequestAttributes, ServletRequestAttributes } from './request-holder';

/** @java org.springframework.web.context.request.WebRequest @interface */
export abstract class WebRequest extends RequestAttributes {
  abstract getHeader(name: string): string | null;
  abstract getHeaderValues(name: string): string[] | null;
  abstract getHeaderNames(): JavaIterator<string>;
  abstract getParameter(name: string): string | null;
  abstract getParameterValues(name: string): string[] | null;
  abstract getParameterNames(): JavaIterator<string>;
  abstract getParameterMap(): JavaMap<string, string[]>;
  abstract getLocale(): Locale;
  abstract getContextPath(): string;
  abstract getRemoteUser(): string | null;
  abstract getUserPrincipal(): Principal | null;
  abstract isSecure(): boolean;
  abstract checkNotModified(lastModified: long): boolean;
  abstract checkNotModified(etag: string | null, lastModified?: long): boolean;
  abstract getDescription(withClient: boolean): string;
}

/** @java org.springframework.web.context.request.NativeWebRequest @interface */
export abstract class NativeWebRequest extends WebRequest {
  abstract getNativeRequest(): unknown;
  abstract getNativeRequest<T>(type: ClassLike<T>): T;
  abstract getNativeResponse(): unknown;
  abstract getNativeResponse<T>(type: ClassLike<T>): T;
}

const iteratorOf = (names: Enumeration<string>): JavaIterator<string> => new Cursor([...elementsOf<string>(names)!]);

/** @java org.springframework.web.context.request.ServletWebRequest */
export class ServletWebRequest extends ServletRequestAttributes implements NativeWebRequest {
  #notModified = false;

  getNativeRequest<T>(type?: ClassLike<T>): T {
    return (type ? unwrapTo(this.getRequest(), type) : this.getRequest()) as T;
  }

  getNativeResponse<T>(type?: ClassLike<T>): T {
    return (type ? unwrapTo(this.getResponse(), type) : this.getResponse()) as T;
  }

  getHttpMethod(): HttpMethod | null {
    return HttpMethod.resolve(this.getRequest().getMethod());
  }

  getHeader(name: string): string | null {
    return this.getRequest().getHeader(name);
  }

  getHeaderValues(name: string): string[] | null {
    return this.getHeader(name) === null ? null : [...elementsOf<string>(this.getRequest().getHeaders(name))!];
  }

  getHeaderNames(): JavaIterator<string> {
    return iteratorOf(this.getRequest().getHeaderNames());
  }

  getParameter(name: string): string | null {
    return this.getRequest().getParameter(name);
  }

  getParameterValues(name: string): string[] | null {
    return this.getRequest().getParameterValues(name);
  }

  getParameterNames(): JavaIterator<string> {
    return iteratorOf(this.getRequest().getParameterNames());
  }

  getParameterMap(): JavaMap<string, string[]> {
    return this.getRequest().getParameterMap();
  }

  getLocale(): Locale {
    return this.getRequest().getLocale();
  }

  getContextPath(): string {
    return this.getRequest().getContextPath();
  }

  getRemoteUser(): string | null {
    return this.getRequest().getRemoteUser();
  }

  isSecure(): boolean {
    return this.getRequest().isSecure();
  }

  checkNotModified(lastModified: long): boolean;
  checkNotModified(etag: string | null, lastModified?: long): boolean;
  checkNotModified(first: long | string | null, lastModified: long = -1): boolean {
    const [etag, time] = typeof first === 'number' ? [null, first] : [first, lastModified];
    return (this.#notModified ||= checkNotModified(this.getRequest(), this.getResponse(), etag, time));
  }

  isNotModified(): boolean {
    return this.#notModified;
  }

  getDescription(withClient: boolean): string {
    const request = this.getRequest();
    const session = request.getSession(false);
    const client = `;client=${request.getRemoteAddr()}${session ? `;session=${session.getId()}` : ''}`;
    return `uri=${request.getRequestURI()}${withClient ? client : ''}`;
  }

  override toString(): string {
    return `ServletWebRequest: ${this.getDescription(true)}`;
  }

  getUserPrincipal(): Principal | null {
    return this.getRequest().getUserPrincipal();
  }
}
