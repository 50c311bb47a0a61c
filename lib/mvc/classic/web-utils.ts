import type { JavaFile } from '../../jdk/io/file';
import { type Charset, charsetName } from '../../jdk/nio/charset';
import type { JavaMap } from '../../jdk/util/map';
import { TreeMap } from '../../jdk/util/tree-map';
import type { ClassLike } from '../../reflect/aliases';
import { lookupPath } from '../../servlet/access';
import type { ServletContext } from '../../servlet/api/context';
import type { Cookie } from '../../servlet/api/cookie';
import { DispatcherType, type HttpServletRequest, type ServletRequest } from '../../servlet/api/request';
import type { ServletResponse } from '../../servlet/api/response';
import type { HttpSession } from '../../servlet/api/session';
import { oneOrAll, originalUri, pathOf, unwrapTo } from '../dispatcher/requests';
import { escapeUrl, unescapeUrl } from '../http/url-text';
import { withLeadingSlash } from '../mapping/route';

/** @java org.springframework.web.util.WebUtils */
export abstract class WebUtils {
  static readonly DEFAULT_CHARACTER_ENCODING = 'ISO-8859-1';
  static readonly FORWARD_REQUEST_URI_ATTRIBUTE = 'javax.servlet.forward.request_uri';
  static readonly ERROR_MESSAGE_ATTRIBUTE = 'javax.servlet.error.message';
  static readonly ERROR_REQUEST_URI_ATTRIBUTE = 'javax.servlet.error.request_uri';
  static readonly ERROR_EXCEPTION_ATTRIBUTE = 'javax.servlet.error.exception';
  static readonly ERROR_STATUS_CODE_ATTRIBUTE = 'javax.servlet.error.status_code';

  static getRealPath(context: ServletContext, path: string): string | null {
    return context.getRealPath(withLeadingSlash(path));
  }

  static getTempDir(context: ServletContext): JavaFile {
    return context.getAttribute('javax.servlet.context.tempdir') as JavaFile;
  }

  static getSessionId(request: HttpServletRequest): string | null {
    return request.getSession(false)?.getId() ?? null;
  }

  static getSessionAttribute(request: HttpServletRequest, name: string): unknown {
    return request.getSession(false)?.getAttribute(name) ?? null;
  }

  static setSessionAttribute(request: HttpServletRequest, name: string, value: unknown): void {
    request.getSession(value !== null)?.setAttribute(name, value);
  }

  static getSessionMutex(session: HttpSession): unknown {
    return session;
  }

  static getCookie(request: HttpServletRequest, name: string): Cookie | null {
    return request.getCookies()?.find((cookie) => cookie.getName() === name) ?? null;
  }

  static getNativeRequest<T>(request: ServletRequest, type: ClassLike<T>): T | null {
    return unwrapTo(request, type);
  }

  static getNativeResponse<T>(response: ServletResponse, type: ClassLike<T>): T | null {
    return unwrapTo(response, type);
  }

  static hasSubmitParameter(request: ServletRequest, name: string): boolean {
    return ['', '.x', '.y'].some((suffix) => request.getParameter(name + suffix) !== null);
  }

  static getParametersStartingWith(request: ServletRequest, prefix: string | null): JavaMap<string, unknown> {
    const found = new TreeMap<string, unknown>();
    for (const [name, values] of request.getParameterMap())
      if (name.startsWith(prefix ?? '')) found.put(name.slice(prefix?.length), oneOrAll(values));
    return found;
  }

  static isIncludeRequest(request: ServletRequest): boolean {
    return request.getDispatcherType() === DispatcherType.INCLUDE;
  }
}

/** @java org.springframework.web.util.UriUtils */
export abstract class UriUtils {
  static encode(source: string, charset: string): string;
  static encode(source: string, charset: Charset): string;
  static encode(source: string, charset: string | Charset): string {
    return escapeUrl(source, 'strict', charsetName(charset));
  }

  static encodePath(path: string, charset: string): string {
    return escapeUrl(path, 'path', charsetName(charset));
  }

  static encodePathSegment(segment: string, charset: string): string {
    return escapeUrl(segment, 'segment', charsetName(charset));
  }

  static encodeQueryParam(value: string, charset: string): string {
    return escapeUrl(value, 'queryParameter', charsetName(charset));
  }

  static decode(source: string, charset: string): string;
  static decode(source: string, charset: Charset): string;
  static decode(source: string, charset: string | Charset): string {
    return unescapeUrl(source, charsetName(charset));
  }
}

/** @java org.springframework.web.util.UrlPathHelper */
export class UrlPathHelper {
  /** Handlers are always matched without it, and `@MatrixVariable` always sees it. */
  setRemoveSemicolonContent(_removes: boolean): void {}

  getLookupPathForRequest(request: HttpServletRequest): string {
    return pathOf(request);
  }

  getPathWithinApplication(request: HttpServletRequest): string {
    return lookupPath(request);
  }

  getRequestUri(request: HttpServletRequest): string {
    return request.getContextPath() + lookupPath(request);
  }

  getOriginatingRequestUri(request: HttpServletRequest): string {
    return unescapeUrl(originalUri(request));
  }

  getContextPath(request: HttpServletRequest): string {
    return request.getContextPath();
  }
}
