import type { PropertyEditor } from '../../beans/conversion/editors';
import { DefaultMessageSourceResolvable } from '../../beans/messages/message-source';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike, int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';

/** @java org.springframework.validation.ObjectError */
export class ObjectError extends DefaultMessageSourceResolvable {
  readonly #objectName: string;
  #source: unknown;

  constructor(objectName: string, defaultMessage: string | null);
  constructor(objectName: string, codes: string[] | null, args: unknown[] | null, defaultMessage: string | null);
  constructor(
    objectName: string,
    second: string | string[] | null,
    args?: unknown[] | null,
    defaultMessage?: string | null,
  ) {
    const short = args === undefined;
    super(short ? null : (second as string[] | null), args ?? null, short ? (second as string | null) : defaultMessage);
    this.#objectName = objectName;
  }

  getObjectName(): string {
    return this.#objectName;
  }

  /** Keeps what the error was made from, such as a constraint violation. */
  wrap(source: unknown): void {
    this.#source = source;
  }

  contains(type: ClassLike): boolean {
    return Class.of(type).isInstance(this.#source);
  }

  unwrap<T>(type: ClassLike<T>): T {
    if (this.contains(type)) return this.#source as T;
    throw new IllegalArgumentException(`this error was not made from a ${Class.of(type).name}`);
  }

  override toString(): string {
    return `Error in object '${this.#objectName}': ${this.resolvableToString()}`;
  }
}

/** @java org.springframework.validation.FieldError */
export class FieldError extends ObjectError {
  readonly #field: string;
  readonly #rejected: unknown;
  readonly #bindingFailure: boolean;

  constructor(objectName: string, field: string, defaultMessage: string);
  constructor(
    objectName: string,
    field: string,
    rejected: unknown,
    bindingFailure: boolean,
    codes: string[] | null,
    args: unknown[] | null,
    defaultMessage: string | null,
  );
  constructor(
    objectName: string,
    field: string,
    third: unknown,
    bindingFailure?: boolean,
    codes?: string[] | null,
    args?: unknown[] | null,
    defaultMessage?: string | null,
  ) {
    const short = bindingFailure === undefined;
    super(objectName, codes ?? null, args ?? null, short ? (third as string) : (defaultMessage ?? null));
    this.#field = field;
    this.#rejected = short ? null : third;
    this.#bindingFailure = bindingFailure ?? false;
  }

  getField(): string {
    return this.#field;
  }

  getRejectedValue(): unknown {
    return this.#rejected;
  }

  isBindingFailure(): boolean {
    return this.#bindingFailure;
  }

  override toString(): string {
    const where = `object '${this.getObjectName()}' on field '${this.#field}'`;
    return `Field error in ${where}: rejected value [${text(this.#rejected)}]; ${this.resolvableToString()}`;
  }
}

/** @java org.springframework.validation.Errors @interface */
export abstract class Errors {
  abstract getObjectName(): string;
  abstract setNestedPath(path: string | null): void;
  abstract getNestedPath(): string;
  abstract pushNestedPath(path: string): void;
  abstract popNestedPath(): void;
  abstract reject(code: string, defaultMessage?: string | null): void;
  abstract reject(code: string, args: unknown[] | null, defaultMessage: string | null): void;
  abstract rejectValue(field: string | null, code: string | null, defaultMessage?: string | null): void;
  abstract rejectValue(
    field: string | null,
    code: string | null,
    args: unknown[] | null,
    defaultMessage: string | null,
  ): void;
  abstract addAllErrors(errors: Errors): void;
  abstract getAllErrors(): List<ObjectError>;
  abstract getGlobalErrors(): List<ObjectError>;
  /** `field` may end in `*`. */
  abstract getFieldErrors(field?: string): List<FieldError>;
  /** As a form shows it: the rejected text, or the value formatted. */
  abstract getFieldValue(field: string): unknown;
  abstract getFieldType(field: string | null): Class | null;

  hasErrors(): boolean {
    return this.getErrorCount() > 0;
  }

  getErrorCount(): int {
    return this.getAllErrors().size();
  }

  hasGlobalErrors(): boolean {
    return this.getGlobalErrorCount() > 0;
  }

  getGlobalErrorCount(): int {
    return this.getGlobalErrors().size();
  }

  getGlobalError(): ObjectError | null {
    return [...this.getGlobalErrors()][0] ?? null;
  }

  hasFieldErrors(field?: string): boolean {
    return this.getFieldErrorCount(field) > 0;
  }

  getFieldErrorCount(field?: string): int {
    return this.getFieldErrors(field).size();
  }

  getFieldError(field?: string): FieldError | null {
    return [...this.getFieldErrors(field)][0] ?? null;
  }
}

/** @java org.springframework.validation.BindingResult @interface */
export abstract class BindingResult extends Errors {
  static readonly MODEL_KEY_PREFIX = 'org.springframework.validation.BindingResult.';

  abstract getTarget(): unknown;
  abstract getModel(): JavaMap<string, unknown>;
  abstract getRawFieldValue(field: string): unknown;
  abstract findEditor(field: string | null, type: Class | null): PropertyEditor | null;
  abstract addError(error: ObjectError): void;
  abstract resolveMessageCodes(code: string | null, field?: string | null): string[];
  abstract getSuppressedFields(): string[];
}

/** @java org.springframework.validation.Validator @interface */
export abstract class Validator {
  abstract supports(type: Class): boolean;
  abstract validate(target: unknown, errors: Errors): Awaitable<void>;
}

/** @java org.springframework.validation.SmartValidator @interface */
export abstract class SmartValidator extends Validator {
  abstract override validate(target: unknown, errors: Errors, ...hints: unknown[]): Awaitable<void>;
}

/** @java org.springframework.validation.MessageCodesResolver @interface */
export abstract class MessageCodesResolver {
  abstract resolveMessageCodes(code: string | null, objectName: string): string[];
  abstract resolveMessageCodes(
    code: string | null,
    objectName: string,
    field: string,
    fieldType: Class | null,
  ): string[];
}

/** @java org.springframework.validation.DefaultMessageCodesResolver */
export class DefaultMessageCodesResolver implements MessageCodesResolver {
  #prefix = '';

  setPrefix(prefix: string | null): void {
    this.#prefix = prefix ?? '';
  }

  resolveMessageCodes(
    code: string | null,
    objectName: string,
    field: string = '',
    fieldType: Class | null = null,
  ): string[] {
    const spellings = withoutIndexes(field);
    const last = field.includes('.') ? withoutIndexes(field.slice(field.lastIndexOf('.') + 1)) : [];
    const endings = [
      ...spellings.map((each) => [objectName, each]),
      ...[...spellings, ...last].filter(Boolean).map((each) => [each]),
      ...(fieldType ? [[fieldType.name]] : []),
      [],
    ];
    return [...new Set(endings.map((ending) => this.#prefix + [code, ...ending].filter(Boolean).join('.')))];
  }
}

/** `a[0].b[1]`, then `a[0].b`, then `a.b`. */
function withoutIndexes(field: string): string[] {
  const plainer = field.replace(/\[[^[\]]*\](?=[^[]*$)/, '');
  return plainer === field ? [field] : [field, ...withoutIndexes(plainer)];
}
