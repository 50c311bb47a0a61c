import { BeanWrapperImpl } from '../../beans/conversion/bean-wrapper';
import type { PropertyEditor } from '../../beans/conversion/editors';
import type { SimpleTypeConverter } from '../../beans/conversion/type-converter';
import { IllegalArgumentException, IllegalStateException } from '../../jdk/lang/exceptions';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { int } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import { ModelMap, RESULT_PREFIX } from '../model/model';
import {
  BindingResult,
  DefaultMessageCodesResolver,
  type Errors,
  FieldError,
  type MessageCodesResolver,
  ObjectError,
} from './errors';

const FORMATS = ['DateTimeFormat', 'NumberFormat'].map((name) => `org.springframework.format.annotation.${name}`);

/** `a['b']` and `a[b]` are one path. */
export const canonicalPath = (path: string): string =>
  path.includes('[') ? path.replace(/\[(['"])(.*?)\1\]/g, '[$2]') : path;

/** @java org.springframework.validation.BeanPropertyBindingResult */
export class BeanPropertyBindingResult extends BindingResult {
  readonly #target: unknown;
  readonly #objectName: string;
  /** What an object literal is declared to be. */
  readonly #type?: Type;
  readonly #errors: ObjectError[] = [];
  #outerPaths?: string[];
  #nestedPath = '';
  #wrapper?: BeanWrapperImpl;
  /** The binder's editors and conversion service. @internal */
  converter?: SimpleTypeConverter;
  #codes?: MessageCodesResolver;
  /** @internal */
  readonly suppressed: string[] = [];

  constructor(target: unknown, objectName: string);
  /** @internal */
  constructor(target: unknown, objectName: string, type: Type | undefined);
  constructor(target: unknown, objectName: string, type?: Type) {
    super();
    this.#type = type;
    this.#target = target;
    this.#objectName = objectName;
  }

  /** Reads, writes and formats the target's properties. @internal */
  get wrapper(): BeanWrapperImpl {
    if (this.#target === null)
      throw new IllegalStateException(`'${this.#objectName}' is null, so it has no properties`);
    if (!this.#wrapper) {
      this.#wrapper = new BeanWrapperImpl(this.#target, this.#type);
      this.#wrapper.setAutoGrowNestedPaths(true);
    }
    return this.converter ? this.#wrapper.adopt(this.converter) : this.#wrapper;
  }

  setMessageCodesResolver(resolver: MessageCodesResolver): void {
    this.#codes = resolver;
  }

  getObjectName(): string {
    return this.#objectName;
  }

  getTarget(): unknown {
    return this.#target;
  }

  getModel(): JavaMap<string, unknown> {
    return new ModelMap(this.#objectName, this.#target).addAttribute(RESULT_PREFIX + this.#objectName, this);
  }

  getNestedPath(): string {
    return this.#nestedPath;
  }

  setNestedPath(path: string | null): void {
    this.#nestedPath = path ? canonicalPath(path).replace(/\.?$/, '.') : '';
  }

  pushNestedPath(path: string): void {
    (this.#outerPaths ??= []).push(this.#nestedPath);
    this.setNestedPath(this.#nestedPath + path);
  }

  popNestedPath(): void {
    if (!this.#outerPaths?.length) throw new IllegalStateException('no nested path has been pushed');
    this.#nestedPath = this.#outerPaths.pop()!;
  }

  #fullPath(field: string | null): string {
    return field ? this.#nestedPath + canonicalPath(field) : this.#nestedPath.slice(0, -1);
  }

  reject(code: string, defaultMessage?: string | null): void;
  reject(code: string, args: unknown[] | null, defaultMessage: string | null): void;
  reject(code: string, ...rest: unknown[]): void {
    this.addError(new ObjectError(this.#objectName, this.resolveMessageCodes(code), ...messageParts(rest)));
  }

  rejectValue(field: string | null, code: string | null, defaultMessage?: string | null): void;
  rejectValue(field: string | null, code: string | null, args: unknown[] | null, defaultMessage: string | null): void;
  rejectValue(field: string | null, code: string | null, ...rest: unknown[]): void {
    const path = this.#fullPath(field);
    if (path === '') return this.reject(code!, ...messageParts(rest));
    const codes = this.resolveMessageCodes(code, field);
    this.addError(
      new FieldError(this.#objectName, path, this.getRawFieldValue(field!), false, codes, ...messageParts(rest)),
    );
  }

  addError(error: ObjectError): void {
    this.#errors.push(error);
  }

  addAllErrors(errors: Errors): void {
    if (errors.getObjectName() !== this.#objectName)
      throw new IllegalArgumentException('the errors are of another object');
    this.#errors.push(...errors.getAllErrors());
  }

  resolveMessageCodes(code: string | null, field?: string | null): string[] {
    this.#codes ??= new DefaultMessageCodesResolver();
    if (field === undefined) return this.#codes.resolveMessageCodes(code, this.#objectName);
    return this.#codes.resolveMessageCodes(code, this.#objectName, this.#fullPath(field), this.getFieldType(field));
  }

  override getErrorCount(): int {
    return this.#errors.length;
  }

  getAllErrors(): List<ObjectError> {
    return new ArrayList(this.#errors);
  }

  getGlobalErrors(): List<ObjectError> {
    return new ArrayList(this.#errors.filter((error) => !(error instanceof FieldError)));
  }

  getFieldErrors(field?: string): List<FieldError> {
    const path = field === undefined ? '*' : this.#fullPath(field);
    const matches = (name: string): boolean =>
      name === path || (path.endsWith('*') && name.startsWith(path.slice(0, -1)));
    return new ArrayList(
      this.#errors.filter((error) => error instanceof FieldError).filter((error) => matches(error.getField())),
    );
  }

  getFieldType(field: string | null): Class | null {
    return this.#target === null ? null : this.wrapper.getPropertyType(this.#fullPath(field));
  }

  getRawFieldValue(field: string): unknown {
    return this.#target === null ? null : this.wrapper.getPropertyValue(this.#fullPath(field));
  }

  getFieldValue(field: string): unknown {
    const error = this.getFieldError(field);
    if (error?.isBindingFailure() || this.#target === null) return error?.getRejectedValue() ?? null;
    return this.format(field, error ? error.getRejectedValue() : this.getRawFieldValue(field));
  }

  /** A value as that field would show it: text when something formats it, and otherwise the value itself. @internal */
  format(field: string, value: unknown): unknown {
    const path = this.#fullPath(field);
    const described = this.wrapper.describe(path);
    if (value === null && FORMATS.some((name) => described?.annotated?.annotation(name))) return '';
    return described ? this.wrapper.print(value, described.type, described.annotated, path) : value;
  }

  findEditor(field: string | null, type: Class | null): PropertyEditor | null {
    return this.#target === null
      ? null
      : this.wrapper.findCustomEditor(type ?? this.getFieldType(field), field && this.#fullPath(field));
  }

  getSuppressedFields(): string[] {
    return [...this.suppressed];
  }

  override toString(): string {
    return [`${Class.ofValue(this).name}: ${this.#errors.length} errors`, ...this.#errors].join('\n');
  }
}

function messageParts(rest: unknown[]): [args: unknown[] | null, defaultMessage: string | null] {
  return [rest.length > 1 ? (rest[0] as unknown[] | null) : null, (rest.at(-1) as string | null) ?? null];
}

/** The errors of a form that is a map. @java org.springframework.validation.MapBindingResult */
export class MapBindingResult extends BeanPropertyBindingResult {
  constructor(target: JavaMap<unknown, unknown>, objectName: string) {
    super(target, objectName);
  }

  getTargetMap(): JavaMap<unknown, unknown> {
    return this.getTarget() as JavaMap<unknown, unknown>;
  }

  override getRawFieldValue(field: string): unknown {
    return this.getTargetMap().get(field);
  }

  override getFieldType(field: string | null): Class | null {
    const value = this.getTargetMap().get(field);
    return value === null ? null : Class.ofValue(value);
  }
}
