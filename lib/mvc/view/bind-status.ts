import type { PropertyEditor } from '../../beans/conversion/editors';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { HtmlUtils } from '../../libraries/spring/html-utils';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { explain } from '../../source/diagnostic';
import type { BindException } from '../binding/bind-exception';
import { BeanPropertyBindingResult } from '../binding/binding-result';
import type { Errors, ObjectError } from '../binding/errors';
import { noFormObject } from '../problems';
import type { RequestContext } from './request-context';

/** A field of a form's object, or the object itself, with its errors. @java org.springframework.web.servlet.support.BindStatus */
export class BindStatus {
  readonly #context: RequestContext;
  readonly #path: string;
  readonly #escapes: boolean;
  readonly #expression: string | null;
  readonly #errors: Errors | null;
  /** The model's own, or else one over the bare object. */
  readonly #result: BeanPropertyBindingResult;
  readonly #found: ObjectError[];
  /** Absent for the whole object, and for a path that ends in `*`. */
  readonly #field?: string;
  readonly #value: unknown = null;

  constructor(context: RequestContext, path: string, htmlEscape: boolean) {
    const [, name, expression = null] = /^([^.]*)(?:\.(.*))?$/s.exec(path)!;
    [this.#context, this.#path, this.#escapes, this.#expression] = [context, path, htmlEscape, expression];
    const errors = context.getErrors(name);
    this.#errors = errors;
    const target = errors ? undefined : context.getModelObject(name);
    if (target === null) throw noObject(name, context);
    const unwrapped =
      errors && !(errors instanceof BeanPropertyBindingResult) ? (errors as BindException).getBindingResult() : errors;
    const result = (unwrapped as BeanPropertyBindingResult | null) ?? new BeanPropertyBindingResult(target, name);
    this.#result = result;
    this.#found = [
      ...(expression === null
        ? result.getGlobalErrors()
        : expression === '*'
          ? result.getAllErrors()
          : result.getFieldErrors(expression)),
    ];
    if (expression === null || expression.endsWith('*')) return;
    this.#field = expression;
    const value = result.getFieldValue(expression);
    this.#value = htmlEscape && typeof value === 'string' ? HtmlUtils.htmlEscape(value) : value;
  }

  getPath(): string {
    return this.#path;
  }

  getExpression(): string | null {
    return this.#expression;
  }

  /** The rejected text, or the value as its format prints it. */
  getValue(): unknown {
    return this.#value;
  }

  getValueType(): Class | null {
    return this.#field ? this.#result.getFieldType(this.#field) : null;
  }

  getActualValue(): unknown {
    return this.#field ? this.#result.getRawFieldValue(this.#field) : null;
  }

  getDisplayValue(): string {
    if (typeof this.#value === 'string') return this.#value;
    return this.#escapes ? HtmlUtils.htmlEscape(text(this.#value ?? '')) : text(this.#value ?? '');
  }

  /** Another value, such as an option's, as this field would show it. @internal */
  format(value: unknown): string {
    if (value === null) return '';
    if (!this.#field || typeof value === 'string' || this.#result.getTarget() === null) return text(value);
    const { wrapper } = this.#result;
    return text(
      wrapper.print(value, new Type(Class.ofValue(value)), wrapper.describe(this.#field)?.annotated, this.#field),
    );
  }

  isError(): boolean {
    return this.#found.length > 0;
  }

  getErrorCodes(): string[] {
    return this.#found.map((error) => error.getCode()!);
  }

  getErrorCode(): string {
    return this.getErrorCodes()[0] ?? '';
  }

  getErrorMessages(): string[] {
    return this.#found.map((error) => this.#context.getMessage(error, this.#escapes));
  }

  getErrorMessage(): string {
    return this.getErrorMessages()[0] ?? '';
  }

  getErrorMessagesAsString(delimiter: string): string {
    return this.getErrorMessages().join(delimiter);
  }

  getErrors(): Errors | null {
    return this.#errors;
  }

  getEditor(): PropertyEditor | null {
    return this.findEditor(null);
  }

  findEditor(type: Class | null): PropertyEditor | null {
    return this.#field ? this.#result.findEditor(this.#field, type) : null;
  }
}

function noObject(name: string, context: RequestContext): Error {
  const names = context.modelNames();
  const help = `add it in the handler: model.addAttribute("${name}", …), or @ModelAttribute("${name}") on its parameter, which is otherwise named after its class`;
  return explain(
    new IllegalStateException(
      `Neither BindingResult nor plain target object for bean name '${name}' available as request attribute`,
    ),
    noFormObject(
      `the form is for "${name}", and the model holds ${names.length > 0 ? names.map((each) => `"${each}"`).join(', ') : 'nothing'}`,
      { help },
    ),
  );
}
