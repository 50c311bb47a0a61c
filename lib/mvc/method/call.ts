import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import type { Type } from '../../reflect/type';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { ServletRequestDataBinder, type WebDataBinder } from '../binding/web-binder';
import { RequestContextUtils } from '../dispatcher/request-context-utils';
import { localeOf } from '../dispatcher/requests';
import type { HttpStatus } from '../http/http-status';
import { BindingAwareModelMap, type ModelMap } from '../model/model';
import { ModelAndView } from '../model/model-and-view';
import { RedirectAttributesModelMap } from '../model/redirect-attributes';
import type { RedirectView } from '../view/redirect-view';
import type { View } from '../view/view';
import { type NativeWebRequest, ServletWebRequest } from '../web-request';
import type { SessionStatus, WebDataBinderFactory } from './api';
import type { ControllerPlan } from './controller-plan';

/** The model and the view that a handler's call builds up. @java org.springframework.web.method.support.ModelAndViewContainer */
export class ModelAndViewContainer {
  #model?: BindingAwareModelMap;
  /** What has yet to go into the model, which a handler that writes a body never needs. */
  #additions?: ((model: ModelMap) => void)[];
  /** Takes the place of the model if the view is a redirect. @internal */
  redirectModel?: RedirectAttributesModelMap;
  /** @internal */
  ignoresModelOnRedirect = false;
  #view: string | View | null = null;
  #status: HttpStatus | null = null;
  #handled = false;

  setViewName(name: string | null): void {
    this.#view = name;
  }

  getViewName(): string | null {
    return typeof this.#view === 'string' ? this.#view : null;
  }

  setView(view: string | View | null): void {
    this.#view = view;
  }

  getView(): string | View | null {
    return this.#view;
  }

  getDefaultModel(): ModelMap {
    const model = (this.#model ??= new BindingAwareModelMap());
    const additions = this.#additions;
    this.#additions = undefined;
    if (additions) for (const add of additions) add(model);
    return model;
  }

  /** Changes the model when somebody first looks at it. @internal */
  addLater(add: (model: ModelMap) => void): void {
    if (this.#model) add(this.#model);
    else (this.#additions ??= []).push(add);
  }

  getModel(): ModelMap {
    if (!this.redirectModel && !this.ignoresModelOnRedirect) return this.getDefaultModel();
    const view = this.#view;
    const redirects =
      typeof view === 'string' ? view.startsWith('redirect:') : (view as RedirectView | null)?.isRedirectView?.();
    return redirects ? (this.redirectModel ??= new RedirectAttributesModelMap()) : this.getDefaultModel();
  }

  addAttribute(name: string, value: unknown): ModelAndViewContainer {
    this.getModel().addAttribute(name, value);
    return this;
  }

  containsAttribute(name: string): boolean {
    return (this.#model ?? this.#additions) !== undefined && this.getDefaultModel().containsKey(name);
  }

  setStatus(status: HttpStatus | null): void {
    this.#status = status;
  }

  getStatus(): HttpStatus | null {
    return this.#status;
  }

  /** Whether the answer is written already, so that no view is needed. */
  setRequestHandled(handled: boolean): void {
    this.#handled = handled;
  }

  isRequestHandled(): boolean {
    return this.#handled;
  }

  addAllAttributes(attributes: JavaMap<string, unknown> | null): ModelAndViewContainer {
    this.getModel().addAllAttributes(attributes);
    return this;
  }

  removeAttributes(attributes: JavaMap<string, unknown>): ModelAndViewContainer {
    for (const [name] of attributes) this.getModel().remove(name);
    return this;
  }
}

/** One request's call of a handler. */
export class Call extends ModelAndViewContainer implements WebDataBinderFactory, SessionStatus {
  readonly locale = (): Locale => localeOf(this.request);
  /** What is handed to a method as it is: exceptions and the failed handler, or a binder. */
  provided: readonly unknown[] = [];

  #webRequest?: ServletWebRequest;
  #complete = false;

  constructor(
    readonly request: HttpServletRequest,
    readonly response: HttpServletResponse,
    readonly bean: unknown,
    readonly controller: ControllerPlan,
  ) {
    super();
  }

  get webRequest(): ServletWebRequest {
    return (this.#webRequest ??= new ServletWebRequest(this.request, this.response));
  }

  get isNotModified(): boolean {
    return this.#webRequest?.isNotModified() ?? false;
  }

  /** A binder that the controller's `@InitBinder` methods have set up. */
  binder(target: unknown, objectName: string, type?: Type): WebDataBinder {
    const binder = new ServletRequestDataBinder(target, objectName, type);
    binder.converter.locale = this.locale;
    this.controller.initBinder(binder, this);
    return binder;
  }

  createBinder(_request: NativeWebRequest | null, target: unknown, objectName: string): WebDataBinder {
    return this.binder(target, objectName);
  }

  setComplete(): void {
    this.#complete = true;
  }

  isComplete(): boolean {
    return this.#complete;
  }

  /** `null` when the handler has answered by itself. */
  toResult(): ModelAndView | null {
    if (this.isRequestHandled()) return null;
    const model = this.getModel();
    const result = ModelAndView.over(this.getView(), model);
    result.setStatus(this.getStatus());
    if (model === this.redirectModel)
      RequestContextUtils.getOutputFlashMap(this.request).putAll(this.redirectModel.getFlashAttributes());
    return result;
  }
}
