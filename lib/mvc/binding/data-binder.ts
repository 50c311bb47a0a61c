import { type ConversionService, Formatter, type PropertyEditorRegistry } from '../../beans/conversion/api';
import type { PropertyEditor } from '../../beans/conversion/editors';
import { SimpleTypeConverter } from '../../beans/conversion/type-converter';
import type { PropertyValues } from '../../beans/definitions/property-values';
import {
  NotWritablePropertyException,
  NullValueInNestedPathException,
  PropertyAccessException,
} from '../../beans/exceptions';
import { DefaultMessageSourceResolvable } from '../../beans/messages/message-source';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import type { ClassLike, int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import { Type } from '../../reflect/type';
import { explain } from '../../source/diagnostic';
import { unsupported } from '../../source/problems';
import { invalidMvcSetting } from '../problems';
import { inTurn } from '../steps';
import { BeanPropertyBindingResult, canonicalPath } from './binding-result';
import { type BindingResult, FieldError, type MessageCodesResolver, type Validator } from './errors';
import { FormatterEditor } from './formatter-editor';
import { ValidationUtils } from './validation-utils';

/** @java org.springframework.validation.DataBinder */
export class DataBinder implements PropertyEditorRegistry {
  /** @internal */
  readonly converter = new SimpleTypeConverter();

  readonly #target: unknown;
  readonly #result: BeanPropertyBindingResult;
  #allowed: string[] = [];
  #disallowed: string[] = [];
  #required: string[] = [];
  #ignoresUnknown = true;
  #ignoresInvalid = false;
  #validators: Validator[] = [];
  /** The app's validator, which is made only when something is to be validated. @internal */
  defaultValidator?: () => Validator | null;

  constructor(target: unknown, objectName?: string);
  /** @internal */
  constructor(target: unknown, objectName: string, type: Type | undefined);
  constructor(target: unknown, objectName: string = 'target', type?: Type) {
    this.#target = target;
    this.#result = new BeanPropertyBindingResult(target, objectName, type);
    this.#result.converter = this.converter;
  }

  getTarget(): unknown {
    return this.#target;
  }

  getObjectName(): string {
    return this.#result.getObjectName();
  }

  getBindingResult(): BindingResult {
    return this.#result;
  }

  setAllowedFields(...patterns: string[]): void {
    this.#allowed = patterns.map(canonicalPath);
  }

  getAllowedFields(): string[] {
    return this.#allowed;
  }

  setDisallowedFields(...patterns: string[]): void {
    this.#disallowed = patterns.map((pattern) => canonicalPath(pattern).toLowerCase());
  }

  getDisallowedFields(): string[] {
    return this.#disallowed;
  }

  setRequiredFields(...fields: string[]): void {
    this.#required = fields.map(canonicalPath);
  }

  /** Binding still goes through the setters, which comes to the same where every field has one. */
  initDirectFieldAccess(): void {
    const type = this.#target === null ? undefined : Class.ofValue(this.#target);
    const hidden = type?.fields.find(
      ({ name, declaration }) => !declaration.static && !type.properties.get(name)?.writable,
    );
    if (hidden)
      throw unsupported(`beanery binds through setters, and ${hidden.name} has none`, {
        at: hidden.at,
        help: 'add a setter',
      });
  }

  setIgnoreUnknownFields(ignores: boolean): void {
    this.#ignoresUnknown = ignores;
  }

  setIgnoreInvalidFields(ignores: boolean): void {
    this.#ignoresInvalid = ignores;
  }

  setAutoGrowNestedPaths(grows: boolean): void {
    if (this.#target !== null) this.#result.wrapper.setAutoGrowNestedPaths(grows);
  }

  setAutoGrowCollectionLimit(most: int): void {
    if (this.#target !== null) this.#result.wrapper.setAutoGrowCollectionLimit(most);
  }

  setMessageCodesResolver(resolver: MessageCodesResolver): void {
    this.#result.setMessageCodesResolver(resolver);
  }

  setConversionService(service: ConversionService | null): void {
    this.converter.setConversionService(service);
  }

  getConversionService(): ConversionService | null {
    return this.converter.service ?? null;
  }

  registerCustomEditor(type: ClassLike, editor: PropertyEditor): void;
  registerCustomEditor(type: ClassLike | null, path: string | null, editor: PropertyEditor): void;
  registerCustomEditor(...args: unknown[]): void {
    this.converter.registerCustomEditor(...(args as [ClassLike, PropertyEditor]));
  }

  findCustomEditor(type: ClassLike | null, path: string | null): PropertyEditor | null {
    return this.converter.findCustomEditor(type, path);
  }

  addCustomFormatter(formatter: Formatter, ...types: ClassLike[]): void;
  addCustomFormatter(formatter: Formatter, ...fields: string[]): void;
  addCustomFormatter(formatter: Formatter, ...targets: (ClassLike | string)[]): void {
    const own = new Type(Class.ofValue(formatter)).as(Formatter)!.arg(0).raw;
    const editor = new FormatterEditor(formatter, this.converter.locale);
    for (const target of targets.length > 0 ? targets : [own]) {
      if (typeof target === 'string') this.registerCustomEditor(own, target, editor);
      else this.registerCustomEditor(target, editor);
    }
  }

  convertIfNecessary<T>(value: unknown, type: ClassLike<T>): T {
    return this.converter.convertIfNecessary(value, type);
  }

  setValidator(validator: Validator | null): void {
    this.replaceValidators(...(validator ? [validator] : []));
  }

  replaceValidators(...validators: Validator[]): void {
    [this.#validators, this.defaultValidator] = [[], undefined];
    this.addValidators(...validators);
  }

  addValidators(...validators: Validator[]): void {
    const misfit =
      this.#target === null
        ? undefined
        : validators.find((validator) => !validator.supports(Class.ofValue(this.#target)));
    if (misfit) {
      const [validator, target] = [misfit, this.#target].map((each) => Class.ofValue(each).simpleName);
      throw explain(
        new IllegalStateException(`Invalid target for Validator [${text(misfit)}]: ${text(this.#target)}`),
        invalidMvcSetting(
          `${validator} does not support the ${target} that the model holds as "${this.getObjectName()}"`,
          {
            at: callerPosition(),
            help: 'name the attribute that the validator is for: @InitBinder("name")',
          },
        ),
      );
    }
    this.#validators.push(...validators);
  }

  #allValidators(): Validator[] {
    const first = this.defaultValidator?.();
    return first?.supports(Class.ofValue(this.#target)) ? [first, ...this.#validators] : this.#validators;
  }

  getValidator(): Validator | null {
    return this.#allValidators()[0] ?? null;
  }

  getValidators(): List<Validator> {
    return new ArrayList(this.#allValidators());
  }

  validate(...hints: unknown[]): Awaitable<void> {
    return inTurn(this.#allValidators(), (validator) =>
      ValidationUtils.invokeValidator(validator, this.#target, this.#result, ...hints),
    );
  }

  /** @java bind */
  bindProperties(values: PropertyValues): void {
    this.bindValues(new Map(values.getPropertyValues().map(({ name, value }) => [name, value])));
  }

  /** @internal */
  bindValues(values: Map<string, unknown>): void {
    if (this.#allowed.length + this.#disallowed.length > 0) {
      for (const path of values.keys())
        if (!this.isAllowed(canonicalPath(path)) && values.delete(path)) this.#result.suppressed.push(path);
    }
    for (const path of this.#required) {
      const value = [values.get(path) ?? ''].flat()[0];
      if (typeof value !== 'string' || value.trim() !== '') continue;
      this.reject(path, 'required', '', `Field '${path}' is required`);
      values.delete(path);
    }
    for (const [path, value] of values) {
      if (this.#ignoresUnknown && !/[.[]/.test(path) && !this.#result.wrapper.isWritableProperty(path)) continue;
      try {
        this.#result.wrapper.setPropertyValue(path, value);
      } catch (error) {
        this.rejectFailure(path, value, error);
      }
    }
  }

  protected isAllowed(path: string): boolean {
    const fits = (name: string, pattern: string): boolean =>
      new PathPattern(pattern.replace(/\*+/g, '*'), '\0').matches(name);
    return (
      (this.#allowed.length === 0 || this.#allowed.some((pattern) => fits(path, pattern))) &&
      !this.#disallowed.some((pattern) => fits(path.toLowerCase(), pattern))
    );
  }

  /** Records, ignores or throws again what setting a property threw. @internal */
  rejectFailure(path: string, value: unknown, error: unknown): void {
    if (error instanceof PropertyAccessException) {
      const rejected = Array.isArray(value) ? value.map(text).join(',') : value;
      return this.reject(canonicalPath(path), error.getErrorCode(), rejected, error.getMessage());
    }
    const isIgnored =
      error instanceof NotWritablePropertyException
        ? this.#ignoresUnknown
        : error instanceof NullValueInNestedPathException && this.#ignoresInvalid;
    if (!isIgnored) throw error;
  }

  /** Records a value that could not be bound. @internal */
  reject(path: string, code: string, rejected: unknown, message: string | null): void {
    const name = this.getObjectName();
    const label = new DefaultMessageSourceResolvable([`${name}.${path}`, path], path);
    this.#result.addError(
      new FieldError(name, path, rejected, true, this.#result.resolveMessageCodes(code, path), [label], message),
    );
  }
}
