import type { BeanNameAware } from '../../beans/lifecycle';
import { ByteArrayOutputStream } from '../../jdk/io/streams';
import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import type { Properties } from '../../jdk/util/properties';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { WebApplicationObjectSupport } from '../dispatcher/api';
import { VIEW_STATUS, VIEW_VARIABLES } from '../dispatcher/attributes';
import { ModelMap } from '../model/model';
import { RequestContext } from './request-context';

/** @java org.springframework.web.servlet.View @interface */
export abstract class View {
  static readonly RESPONSE_STATUS_ATTRIBUTE: string = VIEW_STATUS;
  static readonly PATH_VARIABLES: string = VIEW_VARIABLES;

  getContentType?(): string | null {
    return null;
  }

  abstract render(
    model: JavaMap<string, unknown>,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable<void>;
}

/** @java org.springframework.web.servlet.ViewResolver @interface */
export abstract class ViewResolver {
  /** `null` passes the name on to the next resolver. */
  abstract resolveViewName(viewName: string, locale: Locale): Awaitable<View | null>;
}

/** @java org.springframework.web.servlet.view.AbstractView */
export abstract class AbstractView extends WebApplicationObjectSupport implements View, BeanNameAware {
  static readonly DEFAULT_CONTENT_TYPE = 'text/html;charset=ISO-8859-1';

  #contentType: string | null = AbstractView.DEFAULT_CONTENT_TYPE;
  #attributes?: ModelMap;
  #requestContextAttribute: string | null = null;
  #exposesPathVariables = true;
  #beanName: string | null = null;

  setContentType(contentType: string | null): void {
    this.#contentType = contentType;
  }

  getContentType(): string | null {
    return this.#contentType;
  }

  setBeanName(name: string): void {
    this.#beanName = name;
  }

  getBeanName(): string | null {
    return this.#beanName;
  }

  setRequestContextAttribute(name: string | null): void {
    this.#requestContextAttribute = name;
  }

  setExposePathVariables(exposes: boolean): void {
    this.#exposesPathVariables = exposes;
  }

  addStaticAttribute(name: string, value: unknown): void {
    this.getStaticAttributes().put(name, value);
  }

  getStaticAttributes(): JavaMap<string, unknown> {
    return (this.#attributes ??= new ModelMap());
  }

  setAttributesMap(attributes: JavaMap<string, unknown> | Map<string, unknown>): void {
    this.getStaticAttributes().putAll(attributes);
  }

  setAttributes(attributes: Properties): void {
    this.setAttributesMap(attributes as JavaMap<string, unknown>);
  }

  render(
    model: JavaMap<string, unknown> | null,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable<void> {
    if (this.generatesDownloadContent()) {
      response.setHeader('Pragma', 'private');
      response.setHeader('Cache-Control', 'private, must-revalidate');
    }
    return this.renderMergedOutputModel(this.createMergedOutputModel(model, request, response), request, response);
  }

  protected createMergedOutputModel(
    model: JavaMap<string, unknown> | null,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): JavaMap<string, unknown> {
    const variables = this.#exposesPathVariables ? (request.getAttribute(VIEW_VARIABLES) as ModelMap | null) : null;
    if (model && !variables && !this.#attributes && !this.#requestContextAttribute) return model;
    const merged = new ModelMap()
      .addAllAttributes(this.#attributes ?? null)
      .addAllAttributes(variables)
      .addAllAttributes(model);
    if (this.#requestContextAttribute)
      merged.put(this.#requestContextAttribute, new RequestContext(request, response, null, merged));
    return merged;
  }

  protected generatesDownloadContent(): boolean {
    return false;
  }

  protected abstract renderMergedOutputModel(
    model: JavaMap<string, unknown>,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable<void>;

  protected exposeModelAsRequestAttributes(model: JavaMap<string, unknown>, request: HttpServletRequest): void {
    for (const [name, value] of model) request.setAttribute(name, value);
  }

  protected createTemporaryOutputStream(): ByteArrayOutputStream {
    return new ByteArrayOutputStream();
  }

  protected writeToResponse(response: HttpServletResponse, content: ByteArrayOutputStream): void {
    response.setContentType(this.getContentType());
    response.setContentLength(content.size());
    content.writeTo(response.getOutputStream());
  }

  protected setResponseContentType(_request: HttpServletRequest, response: HttpServletResponse): void {
    response.setContentType(this.getContentType());
  }

  override toString(): string {
    return `${Class.ofValue(this).name}${this.#beanName ? `: name '${this.#beanName}'` : ''}`;
  }
}

/** @java org.springframework.web.servlet.view.AbstractUrlBasedView */
export abstract class AbstractUrlBasedView extends AbstractView {
  #url: string | null;

  constructor(url: string | null = null) {
    super();
    this.#url = url;
  }

  setUrl(url: string | null): void {
    this.#url = url;
  }

  getUrl(): string {
    return this.#url!;
  }

  /** Whether the template exists. If not, the next resolver is asked. */
  checkResource(_locale: Locale): Awaitable<boolean> {
    return true;
  }

  override toString(): string {
    return `${super.toString()}; URL [${this.#url}]`;
  }
}
