import { type ConversionService, Formatter, type PropertyEditorRegistry } from '../../beans/conversion/api';
import { elementType, entryTypes, mapOf, sequenceOf } from '../../beans/conversion/containers';
import type { PropertyEditor } from '../../beans/conversion/editors';
import { SimpleTypeConverter } from '../../beans/conversion/type-converter';
import type { PropertyValues } from '../../beans/definitions/property-values';
import { NotWritablePropertyException, NullValueInNestedPathException, PropertyAccessException } from '../../beans/exceptions';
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
import type { HttpServletRequest, ServletRequest } from '../../servlet/api/request';
import { explain } from '../../source/diagnostic';
import { oneOrAll, pathVariablesOf } from '../arguments/named-values';
import { ServletRequestBindingException } from '../exceptions';
import { uploadsOf } from '../multipart/uploads';
import { invalidMvcSetting } from '../problems';
import { inTurn } from '../steps';
import { BindException } from './bind-exception';
import { BeanPropertyBindingResult, canonicalPath } from './binding-result';
import { type BindingResult, FieldError, type MessageCodesResolver, type Validator } from './errors';
import { FormatterEditor } from './formatter-editor';
import { type Setter, settersOf } from './setters';
import { ValidationUtils } from './validation-utils';

/** @java org.springframework.validation.DataBinder */
export class DataBinder implements PropertyEditorRegistry {
  /** @internal */
  readonly converter = new SimpleTypeConverter();
  readonly #type?: Type;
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
    this.#type = type;
  }

  getTarget(): unknown { return this.#target; }

  getObjectName(): string { return this.#result.getObjectName(); }

  getBindingResult(): BindingResult { return this.#result; }

  setAllowedFields(...patterns: string[]): void { this.#allowed = patterns.map(canonicalPath); }

  getAllowedFields(): string[] { return this.#allowed; }

  setDisallowedFields(...patterns: string[]): void { this.#disallowed = patterns.map((pattern) => canonicalPath(pattern).toLowerCase()); }

  getDisallowedFields(): string[] { return this.#disallowed; }

  setRequiredFields(...fields: string[]): void { this.#required = fields.map(canonicalPath); }

  setIgnoreUnknownFields(ignores: boolean): void { this.#ignoresUnknown = ignores; }

  setIgnoreInvalidFields(ignores: boolean): void { this.#ignoresInvalid = ignores; }

  setAutoGrowNestedPaths(grows: boolean): void { if (this.#target !== null) this.#result.wrapper.setAutoGrowNestedPaths(grows); }

  setAutoGrowCollectionLimit(most: int): void { if (this.#target !== null) this.#result.wrapper.setAutoGrowCollectionLimit(most); }

  setMessageCodesResolver(resolver: MessageCodesResolver): void { this.#result.setMessageCodesResolver(resolver); }

  setConversionService(service: ConversionService | null): void { this.converter.setConversionService(service); }

  getConversionService(): ConversionService | null { return this.converter.service ?? null; }

  registerCustomEditor(type: ClassLike, editor: PropertyEditor): void;
  registerCustomEditor(type: ClassLike | null, path: string | null, editor: PropertyEditor): void;
  registerCustomEditor(...args: unknown[]): void { this.converter.registerCustomEditor(...(args as [ClassLike, PropertyEditor])); }

  findCustomEditor(type: ClassLike | null, path: string | null): PropertyEditor | null { return this.converter.findCustomEditor(type, path); }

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

  convertIfNecessary<T>(value: unknown, type: ClassLike<T>): T { return this.converter.convertIfNecessary(value, type); }

  setValidator(validator: Validator | null): void { this.replaceValidators(...(validator ? [validator] : [])); }

  replaceValidators(...validators: Validator[]): void {
    [this.#validators, this.defaultValidator] = [[], undefined];
    this.addValidators(...validators);
  }

  addValidators(...validators: Validator[]): void {
    const misfit = this.#target === null ? undefined : validators.find((validator) => !validator.supports(Class.ofValue(this.#target)));
    if (misfit) {
      const [validator, target] = [misfit, this.#target].map((each) => Class.ofValue(each).simpleName);
      throw explain(
        new IllegalStateException(`Invalid target for Validator [${text(misfit)}]: ${text(this.#target)}`),
        invalidMvcSetting(`${validator} does not support the ${target} that the model holds as "${this.getObjectName()}"`, {
          at: callerPosition(),
          help: 'name the attribute that the validator is for: @InitBinder("name")',
        }),
      );
    }
    this.#validators.push(...validators);
  }

  #allValidators(): Validator[] {
    const first = this.defaultValidator?.();
    return first?.supports(Class.ofValue(this.#target)) ? [first, ...this.#validators] : this.#validators;
  }

  getValidator(): Validator | null { return this.#allValidators()[0] ?? null; }

  getValidators(): List<Validator> { return new ArrayList(this.#allValidators()); }

  validate(...hints: unknown[]): Awaitable<void> {
    return inTurn(this.#allValidators(), (validator) => ValidationUtils.invokeValidator(validator, this.#target, this.#result, ...hints));
  }

  /** @java bind */
  bindProperties(values: PropertyValues): void {
    this.bindValues(new Map(values.getPropertyValues().map(({ name, value }) => [name, value])));
  }

  /** @internal */
  bindValues(values: Map<string, unknown>): void {
    if (this.#allowed.length + this.#disallowed.length > 0) {
      for (const path of values.keys()) if (!this.isAllowed(canonicalPath(path)) && values.delete(path)) this.#result.suppressed.push(path);
    }
    for (const path of this.#required) {
      const value = [values.get(path) ?? ''].flat()[0];
      if (typeof value !== 'string' || value.trim() !== '') continue;
      this.reject(path, 'required', '', `Field '${path}' is required`);
      values.delete(path);
    }
    const { hasEditors, service } = this.converter;
    const setters = hasEditors || !this.#ignoresUnknown ? undefined : settersOf(this.#target, this.#type, service);
    values.forEach((value, path) => this.#set(path, value, setters?.(path)));
  }

  protected isAllowed(path: string): boolean {
    const fits = (name: string, pattern: string): boolean => new PathPattern(pattern.replace(/\*+/g, '*'), '\0').matches(name);
    return (this.#allowed.length === 0 || this.#allowed.some((pattern) => fits(path, pattern))) && !this.#disallowed.some((pattern) => fits(path.toLowerCase(), pattern));
  }

  #set(path: string, value: unknown, prepared: Setter | null | undefined): void {
    try {
      if (prepared) prepared(this.#target, value, this.converter.locale);
      else this.#result.wrapper.setPropertyValue(path, value);
    } catch (error) {
      if (error instanceof PropertyAccessException) {
        const rejected = Array.isArray(value) ? value.map(text).join(',') : value;
        this.reject(canonicalPath(path), error.getErrorCode(), rejected, error.getMessage());
      } else if (!(error instanceof NotWritablePropertyException ? this.#ignoresUnknown : error instanceof NullValueInNestedPathException && this.#ignoresInvalid)) throw error;
    }
  }

  /** Records a value that could not be bound. @internal */
  reject(path: string, code: string, rejected: unknown, message: string | null): void {
    const name = this.getObjectName();
    const label = new DefaultMessageSourceResolvable([`${name}.${path}`, path], path);
    this.#result.addError(new FieldError(name, path, rejected, true, this.#result.resolveMessageCodes(code, path), [label], message));
  }
}

/** @java org.springframework.web.bind.WebDataBinder */
export class WebDataBinder extends DataBinder {
  #markerPrefix: string | null = '_';
  #defaultPrefix: string | null = '!';
  /** @internal */
  bindsEmptyFiles = true;

  setFieldMarkerPrefix(prefix: string | null): void { this.#markerPrefix = prefix; }

  setFieldDefaultPrefix(prefix: string | null): void { this.#defaultPrefix = prefix; }

  setBindEmptyMultipartFiles(binds: boolean): void { this.bindsEmptyFiles = binds; }

  /** `!name` stands in for an absent field, `_name` says that it was left unticked, and `name[]` is `name`. @internal */
  override bindValues(values: Map<string, unknown>): void {
    const [markerPrefix, defaultPrefix] = [this.#markerPrefix, this.#defaultPrefix];
    const standIn = (key: string, path: string, valueFor: (type: Type) => unknown): void => {
      const slot = values.has(path) ? undefined : (this.getBindingResult() as BeanPropertyBindingResult).wrapper.describe(path);
      if (slot?.set) values.set(path, valueFor(slot.type));
      values.delete(key);
    };
    const markers: string[] = [];
    for (const key of values.keys()) {
      if (defaultPrefix && key.startsWith(defaultPrefix)) standIn(key, key.slice(defaultPrefix.length), () => values.get(key));
      else if (markerPrefix && key.startsWith(markerPrefix)) markers.push(key);
      else if (key.endsWith('[]')) standIn(key, key.slice(0, -2), () => values.get(key));
    }
    for (const key of markers) standIn(key, key.slice(markerPrefix!.length), untickedValue);
    super.bindValues(values);
  }
}

export function untickedValue(type: Type): unknown {
  if (type.name === 'boolean' || type.name === 'java.lang.Boolean') return false;
  if (elementType(type)) return sequenceOf(type.raw, []);
  return entryTypes(type) ? mapOf(type.raw, []) : null;
}

/** @java org.springframework.web.bind.ServletRequestDataBinder */
export class ServletRequestDataBinder extends WebDataBinder {
  bind(request: ServletRequest): void {
    this.bindValues(valuesOf(request as HttpServletRequest, this.bindsEmptyFiles));
  }

  closeNoCatch(): void {
    const result = this.getBindingResult();
    if (result.hasErrors()) throw new ServletRequestBindingException(`Errors binding onto object '${this.getObjectName()}'`, new BindException(result));
  }
}

/** A request's parameters by sorted name, then its files, then its path variables. */
export function valuesOf(request: HttpServletRequest, withEmptyFiles = true): Map<string, unknown> {
  const values = new Map<string, unknown>();
  const names: string[] = [];
  for (const all = request.getParameterNames(); all.hasMoreElements(); ) names.push(all.nextElement());
  for (const name of names.sort()) values.set(name, oneOrAll(request.getParameterValues(name)));
  for (const [name, files] of uploadsOf(request)?.getMultiFileMap() ?? []) {
    if (withEmptyFiles || files.size() > 1 || !files.get(0).isEmpty()) values.set(name, files.size() > 1 ? files : files.get(0));
  }
  const variables = pathVariablesOf(request);
  if (variables?.size()) for (const [name, value] of variables) if (!values.has(name)) values.set(name, value);
  return values;
}
