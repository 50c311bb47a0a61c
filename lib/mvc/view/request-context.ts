import {
  type MessageSource,
  MessageSourceAccessor,
  type MessageSourceResolvable,
} from '../../beans/messages/message-source';
import { elementsOf } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import { HtmlUtils } from '../../libraries/spring/html-utils';
import type { ServletContext } from '../../servlet/api/context';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { RequestDispatcher } from '../../servlet/api/servlet';
import type { Errors } from '../binding/errors';
import { noRootContext } from '../context/context-loader';
import type { WebApplicationContext } from '../context/web-context';
import { RequestContextUtils } from '../dispatcher/request-context-utils';
import { localeOf, originalUri } from '../dispatcher/requests';
import { UriComponentsBuilder } from '../http/uri-components';
import { RESULT_PREFIX } from '../model/model';
import { BindStatus } from './bind-status';

/** What a page needs of its request: the locale, messages and errors. @java org.springframework.web.servlet.support.RequestContext */
export class RequestContext {
  readonly #request: HttpServletRequest;
  readonly #model: JavaMap<string, unknown> | null;
  #htmlEscape: boolean | null;

  constructor(
    request: HttpServletRequest,
    response?: HttpServletResponse | null,
    servletContext?: ServletContext | null,
    model?: JavaMap<string, unknown> | null,
  );
  constructor(request: HttpServletRequest, servletContext: ServletContext);
  constructor(
    request: HttpServletRequest,
    _response?: unknown,
    _servletContext?: unknown,
    model: JavaMap<string, unknown> | null = null,
  ) {
    this.#request = request;
    this.#model = model;
    const setting = request.getServletContext().getInitParameter('defaultHtmlEscape');
    this.#htmlEscape = setting === null ? null : setting.toLowerCase() === 'true';
  }

  getWebApplicationContext(): WebApplicationContext {
    return RequestContextUtils.findWebApplicationContext(this.#request) ?? noRootContext();
  }

  getMessageSource(): MessageSource {
    return this.getWebApplicationContext();
  }

  getModel(): JavaMap<string, unknown> | null {
    return this.#model;
  }

  getLocale(): Locale {
    return localeOf(this.#request);
  }

  changeLocale(locale: Locale): void {
    RequestContextUtils.getLocaleResolver(this.#request)!.setLocale(this.#request, null, locale);
  }

  setDefaultHtmlEscape(escapes: boolean): void {
    this.#htmlEscape = escapes;
  }

  isDefaultHtmlEscape(): boolean {
    return this.#htmlEscape ?? false;
  }

  getDefaultHtmlEscape(): boolean | null {
    return this.#htmlEscape;
  }

  getContextPath(): string {
    return this.#request.getContextPath();
  }

  getContextUrl(path: string, variables?: JavaMap<string, unknown>): string {
    const url = this.getContextPath() + path;
    return variables ? UriComponentsBuilder.fromUriString(url).buildAndExpand(variables).encode().toUriString() : url;
  }

  getRequestUri(): string {
    return originalUri(this.#request);
  }

  getQueryString(): string | null {
    const forwarded = this.#request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) !== null;
    return forwarded
      ? (this.#request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING) as string | null)
      : this.#request.getQueryString();
  }

  getMessage(resolvable: MessageSourceResolvable, htmlEscape?: boolean): string;
  getMessage(code: string, defaultMessage?: string): string;
  getMessage(code: string, args: unknown[] | null, htmlEscape?: boolean): string;
  getMessage(code: string, args: unknown[] | null, defaultMessage: string | null, htmlEscape?: boolean): string;
  getMessage(code: string, args: List<unknown> | null, defaultMessage?: string): string;
  getMessage(wanted: string | MessageSourceResolvable, ...rest: unknown[]): string {
    const args = rest.map((each) => elementsOf(each)).find(Boolean);
    const fallback = rest.filter((each) => typeof each === 'string');
    const accessor = new MessageSourceAccessor(this.getMessageSource(), this.getLocale());
    const message = accessor.getMessage(wanted as string, args ? [...args] : null, ...(fallback as [string]));
    return (rest.find((each) => typeof each === 'boolean') ?? this.isDefaultHtmlEscape())
      ? HtmlUtils.htmlEscape(message)
      : message;
  }

  getModelObject(name: string): unknown {
    return this.#model ? this.#model.get(name) : this.#request.getAttribute(name);
  }

  /** The names that a form could have meant. @internal */
  modelNames(): string[] {
    const names = [...(this.#model?.keySet() ?? elementsOf<string>(this.#request.getAttributeNames())!)];
    return names.filter((name) => !name.includes('.') && !/^(spring|nestedPath$)/.test(name));
  }

  getErrors(name: string, _htmlEscape?: boolean): Errors | null {
    return this.getModelObject(RESULT_PREFIX + name) as Errors | null;
  }

  getBindStatus(path: string, htmlEscape: boolean = this.isDefaultHtmlEscape()): BindStatus {
    return new BindStatus(this, path, htmlEscape);
  }
}
