import { isSimpleType } from '../../beans/conversion/scalars';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { elementsOf } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';
import { Class } from '../../reflect/class';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { canonicalCharset } from '../../source/charsets';
import { VIEW_STATUS } from '../dispatcher/attributes';
import { RequestContextUtils } from '../dispatcher/request-context-utils';
import { pathVariablesOf } from '../dispatcher/requests';
import { codeOf, type HttpStatus, type HttpStatusCode } from '../http/http-status';
import { escapeUrl, type UrlPart } from '../http/url-text';
import { AbstractUrlBasedView } from './view';

/** @java org.springframework.web.servlet.view.RedirectView */
export class RedirectView extends AbstractUrlBasedView {
  #isContextRelative: boolean;
  #isHttp10Compatible: boolean;
  #exposesModel: boolean;
  #expandsTemplates = true;
  #keepsQuery = false;
  #status: HttpStatusCode | null = null;
  #charset: string | null = null;

  constructor(
    url: string | null = null,
    contextRelative: boolean = false,
    http10Compatible: boolean = true,
    exposeModelAttributes: boolean = true,
  ) {
    super(url);
    this.#isContextRelative = contextRelative;
    this.#isHttp10Compatible = http10Compatible;
    this.#exposesModel = exposeModelAttributes;
    this.setExposePathVariables(false);
  }

  setContextRelative(isRelative: boolean): void {
    this.#isContextRelative = isRelative;
  }

  setHttp10Compatible(isCompatible: boolean): void {
    this.#isHttp10Compatible = isCompatible;
  }

  setExposeModelAttributes(exposes: boolean): void {
    this.#exposesModel = exposes;
  }

  setExpandUriTemplates(expands: boolean): void {
    this.#expandsTemplates = expands;
  }

  setPropagateQueryParams(keeps: boolean): void {
    this.#keepsQuery = keeps;
  }

  setStatusCode(status: HttpStatus): void {
    this.#status = status;
  }

  setEncodingScheme(charset: string): void {
    this.#charset = charset;
  }

  isRedirectView(): boolean {
    return true;
  }

  protected renderMergedOutputModel(
    model: JavaMap<string, unknown>,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): void {
    const location = this.#locationFor(new Map(model), request);
    RequestContextUtils.saveOutputFlashMap(location, request, response);
    const status =
      this.#status ??
      (request.getAttribute(VIEW_STATUS) as HttpStatusCode | null) ??
      (this.#isHttp10Compatible ? null : 303);
    if (status === null) return response.sendRedirect(location);
    response.setStatus(codeOf(status));
    response.setHeader('Location', location);
  }

  #locationFor(model: Map<string, unknown>, request: HttpServletRequest): string {
    const charset = canonicalCharset(this.#charset ?? request.getCharacterEncoding() ?? 'ISO-8859-1');
    // Where nobody chose a charset, text that ISO-8859-1 lacks would arrive as "?".
    const escape = (value: unknown, part: UrlPart): string =>
      escapeUrl(text(value), part, charset === 'ISO-8859-1' && /[^\0-\xff]/.test(text(value)) ? 'UTF-8' : charset);
    const fill = (_: string, name: string): string => {
      const value = model.has(name) ? model.get(name) : pathVariablesOf(request)?.get(name);
      if (value === null || value === undefined)
        throw new IllegalArgumentException(`Model has no value for key '${name}'`);
      model.delete(name);
      return escape(value, 'segment');
    };
    const written = this.getUrl();
    const expanded = this.#expandsTemplates ? written.replace(/\{([^/]+?)\}/g, fill) : written;
    // An empty variable must not turn a path into another host.
    const url = /^[/\\]{2}/.test(written) ? expanded : expanded.replace(/^[/\\]{2,}/, '/');
    const [, base, fragment = ''] = /^([^#]*)(#.*)?$/s.exec(
      (this.#isContextRelative && url.startsWith('/') ? request.getContextPath() : '') + url,
    )!;
    const fromModel = [...(this.#exposesModel ? model : [])].flatMap(([name, value]) =>
      queryValues(value).map((each) => `${escape(name, 'form')}=${escape(each, 'form')}`),
    );
    const query = [(this.#keepsQuery && request.getQueryString()) || [], fromModel].flat().join('&');
    return base + (query && (base.includes('?') ? '&' : '?') + query) + fragment;
  }
}

/** Simple values, and lists of nothing else. */
function queryValues(value: unknown): unknown[] {
  const all = [...(elementsOf(value) ?? [value])];
  return all.every((each) => each !== null && !Array.isArray(each) && isSimpleType(Class.ofValue(each))) ? all : [];
}
