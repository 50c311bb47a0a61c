import { text } from '../../jdk/lang/objects';
import type { JavaMap } from '../../jdk/util/map';
import { Class } from '../../reflect/class';
import type { HttpStatus } from '../http/http-status';
import type { View } from '../view/view';
import { ModelMap } from './model';

/** @java org.springframework.web.servlet.ModelAndView */
export class ModelAndView {
  #view: string | View | null;
  #model?: ModelMap;
  #status: HttpStatus | null = null;
  #cleared = false;

  constructor();
  constructor(viewName: string | null);
  constructor(view: View);
  constructor(viewName: string | null, status: HttpStatus);
  constructor(viewName: string | null, model: JavaMap<string, unknown> | Map<string, unknown> | object | null);
  constructor(view: View, model: JavaMap<string, unknown> | Map<string, unknown> | object | null);
  constructor(viewName: string | null, model: JavaMap<string, unknown> | object | null, status: HttpStatus | null);
  constructor(viewName: string, name: string, value: unknown);
  constructor(view: View, name: string, value: unknown);
  constructor(view?: string | View | null, second?: string | object | null, third?: unknown) {
    this.#view = view ?? null;
    if (second === undefined) return;
    if (typeof second === 'string') this.addObject(second, third);
    else if (second && Class.ofValue(second).is('org.springframework.http.HttpStatus'))
      this.#status = second as HttpStatus;
    else this.addAllObjects(second).setStatus((third as HttpStatus) ?? null);
  }

  /** Takes the model itself, and not a copy. @internal */
  static over(view: string | View | null, model: ModelMap | undefined): ModelAndView {
    const result = new ModelAndView(view as string);
    result.#model = model;
    return result;
  }

  setViewName(name: string | null): void {
    this.#view = name;
  }

  getViewName(): string | null {
    return typeof this.#view === 'string' ? this.#view : null;
  }

  setView(view: View | null): void {
    this.#view = view;
  }

  getView(): View | null {
    return typeof this.#view === 'string' ? null : this.#view;
  }

  hasView(): boolean {
    return this.#view !== null;
  }

  isReference(): boolean {
    return typeof this.#view === 'string';
  }

  getModelMap(): ModelMap {
    return (this.#model ??= new ModelMap());
  }

  getModel(): JavaMap<string, unknown> {
    return this.getModelMap();
  }

  setStatus(status: HttpStatus | null): void {
    this.#status = status;
  }

  getStatus(): HttpStatus | null {
    return this.#status;
  }

  addObject(value: unknown): ModelAndView;
  addObject(name: string, value: unknown): ModelAndView;
  addObject(...attribute: unknown[]): ModelAndView {
    this.getModelMap().addAttribute(...(attribute as [unknown]));
    return this;
  }

  addAllObjects(attributes: JavaMap<string, unknown> | Map<string, unknown> | object | null): ModelAndView {
    this.getModelMap().addAllAttributes(attributes);
    return this;
  }

  clear(): void {
    this.#view = null;
    this.#model = undefined;
    this.#cleared = true;
  }

  isEmpty(): boolean {
    return this.#view === null && (this.#model?.isEmpty() ?? true);
  }

  wasCleared(): boolean {
    return this.#cleared && this.isEmpty();
  }

  toString(): string {
    const view = this.isReference() ? `"${this.#view}"` : `[${text(this.#view)}]`;
    return `ModelAndView [view=${view}; model=${text(this.#model ?? null)}]`;
  }
}
