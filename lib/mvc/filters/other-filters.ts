import type { Charset } from '../../jdk/nio/charset';
import type { Awaitable } from '../../reflect/awaitable';
import { strandsEnabled } from '../../reflect/strand';
import { bodyOf, ownRequest } from '../../servlet/access';
import type { FilterChain } from '../../servlet/api/filter';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { hasMorePieces, parseForm } from '../../servlet/http/form';
import { pastLimit } from '../../servlet/refusal';
import { canonicalCharset } from '../../source/charsets';
import { WebApplicationContextUtils } from '../context/context-loader';
import type { CorsConfigurationSource } from '../cors/cors-configuration';
import { processCors } from '../cors/cors-processor';
import { isPreflight } from '../dispatcher/requests';
import { MediaType } from '../http/media-type';
import { contentTypeOf } from '../mapping/conditions';
import { RequestWithParameters } from '../multipart/multipart-request';
import { type MultipartResolver, StandardServletMultipartResolver } from '../multipart/resolvers';
import { withCurrentRequest } from '../request-holder';
import { OncePerRequestFilter } from './filters';

/** @java org.springframework.web.filter.FormContentFilter */
export class FormContentFilter extends OncePerRequestFilter {
  /** @internal */
  protected readonly methods: readonly string[] = ['PUT', 'PATCH', 'DELETE'];
  #charset = 'UTF-8';

  setCharset(charset: Charset): void {
    this.#charset = charset.name();
  }

  protected doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): Awaitable<void> {
    const type = this.methods.includes(request.getMethod()) ? contentTypeOf(request) : null;
    if (!MediaType.APPLICATION_FORM_URLENCODED.includes(type)) return chain.doFilter(request, response);
    const charset = type!.charset ?? canonicalCharset(request.getCharacterEncoding() ?? this.#charset)!;
    return chain.doFilter(new RequestWithParameters(request, formOf(request, charset)), response);
  }
}

/** Within the limits that the container sets for a form that is posted. */
function formOf(request: HttpServletRequest, charset: string): Map<string, string[]> {
  const { limits } = ownRequest(request).app;
  const body = bodyOf(request).toString('latin1');
  if (body.length > limits.formSize) throw pastLimit(413, limits, 'formSize', 'the size of the form');
  if (hasMorePieces(body, '&', limits.parameters))
    throw pastLimit(400, limits, 'parameters', 'the number of parameters');
  return parseForm(body, charset);
}

/** @java org.springframework.web.filter.HttpPutFormContentFilter */
export class HttpPutFormContentFilter extends FormContentFilter {
  /** @internal */
  protected override readonly methods: readonly string[] = ['PUT', 'PATCH'];
}

/** @java org.springframework.web.filter.CorsFilter */
export class CorsFilter extends OncePerRequestFilter {
  readonly #source: CorsConfigurationSource;

  constructor(source: CorsConfigurationSource) {
    super();
    this.#source = source;
  }

  protected doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): Awaitable<void> {
    if (processCors(this.#source.getCorsConfiguration(request), request, response) && !isPreflight(request))
      return chain.doFilter(request, response);
  }
}

/** Reads an upload ahead of the other filters, with a resolver of the root context. @java org.springframework.web.multipart.support.MultipartFilter */
export class MultipartFilter extends OncePerRequestFilter {
  #beanName = 'filterMultipartResolver';

  setMultipartResolverBeanName(name: string): void {
    this.#beanName = name;
  }

  protected doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): Awaitable<void> {
    const context = WebApplicationContextUtils.getWebApplicationContext(this.getServletContext());
    const resolver = context?.containsBean(this.#beanName)
      ? (context.getBean(this.#beanName) as MultipartResolver)
      : new StandardServletMultipartResolver();
    return chain.doFilter(resolver.isMultipart(request) ? resolver.resolveMultipart(request) : request, response);
  }
}

/** @java org.springframework.web.filter.RequestContextFilter */
export class RequestContextFilter extends OncePerRequestFilter {
  protected doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): Awaitable<void> {
    return strandsEnabled()
      ? withCurrentRequest(request, response, () => chain.doFilter(request, response))
      : chain.doFilter(request, response);
  }
}
