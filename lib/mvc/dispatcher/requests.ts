import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { lookupPath } from '../../servlet/access';
import { DispatcherType, type HttpServletRequest, type ServletRequest } from '../../servlet/api/request';
import type { ServletRequestWrapper } from '../../servlet/api/request-wrapper';
import type { HttpServletResponse, ServletResponse } from '../../servlet/api/response';
import type { ServletResponseWrapper } from '../../servlet/api/response-wrapper';
import { splitHeader } from '../http/media-type';
import type { LocaleResolver } from './api';
import { LOCALE_RESOLVER, URI_VARIABLES } from './attributes';

/** The path that handlers and interceptors are matched against: the container's own, within the servlet's mapping. */
export function pathOf(request: HttpServletRequest): string {
  const included = request.getDispatcherType() === DispatcherType.INCLUDE;
  const info = included
    ? (request.getAttribute('javax.servlet.include.path_info') as string | null)
    : request.getPathInfo();
  return info ?? (included ? lookupPath(request) : request.getServletPath());
}

/** The URI that the client asked for, before any forward. */
export function originalUri(request: HttpServletRequest): string {
  return (request.getAttribute('javax.servlet.forward.request_uri') as string | null) ?? request.getRequestURI();
}

export function localeOf(request: HttpServletRequest): Locale {
  const resolver = request.getAttribute(LOCALE_RESOLVER) as LocaleResolver | null;
  return resolver ? resolver.resolveLocale(request) : request.getLocale();
}

/** The request or response of that class, however it has been wrapped since. */
export function unwrapTo<T>(outer: ServletRequest | ServletResponse | null, type: ClassLike<T> | string): T | null {
  type Wrapper = Partial<ServletRequestWrapper & ServletResponseWrapper>;
  let each = outer;
  while (each && !Class.ofValue(each).is(type))
    each = (each as Wrapper).getRequest?.() ?? (each as Wrapper).getResponse?.() ?? null;
  return each as T | null;
}

export function isPreflight(request: HttpServletRequest): boolean {
  return (
    request.getMethod() === 'OPTIONS' &&
    request.getHeader('origin') !== null &&
    request.getHeader('access-control-request-method') !== null
  );
}

/** Whether a request's validators show that the client has the answer already. Sets the status and headers if so. */
export function checkNotModified(
  request: HttpServletRequest,
  response: HttpServletResponse,
  etag: string | null,
  lastModified: number,
): boolean {
  const tag = etag && (/^(W\/)?"/.test(etag) ? etag : `"${etag}"`);
  const weak = (each: string): string => each.replace(/^W\//, '');
  const known = tag ? request.getHeader('if-none-match') : null;
  const since = Date.parse(request.getHeader('if-modified-since') ?? '');
  const unchanged =
    known === null
      ? lastModified >= 0 && since >= lastModified - (lastModified % 1000)
      : splitHeader(known, ',').some((each) => weak(each) === weak(tag!));
  const reads = request.getMethod() === 'GET' || request.getMethod() === 'HEAD';
  if (unchanged) response.setStatus(reads ? 304 : 412);
  if (reads && lastModified > 0 && !response.containsHeader('Last-Modified'))
    response.setDateHeader('Last-Modified', lastModified);
  if (reads && tag && !response.containsHeader('ETag')) response.setHeader('ETag', tag);
  return unchanged;
}

export const oneOrAll = <T>(values: readonly T[] | null | undefined): T | readonly T[] | null =>
  !values?.length ? null : values.length === 1 ? values[0] : values;

export const pathVariablesOf = (request: HttpServletRequest): JavaMap<string, string> | null =>
  request.getAttribute(URI_VARIABLES) as JavaMap<string, string> | null;
