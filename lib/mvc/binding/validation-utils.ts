import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { type Errors, SmartValidator, type Validator } from './errors';

/** @java org.springframework.validation.ValidationUtils */
export abstract class ValidationUtils {
  static invokeValidator(validator: Validator, target: unknown, errors: Errors, ...hints: unknown[]): Awaitable<void> {
    if (!validator.supports(Class.ofValue(target))) {
      throw new IllegalArgumentException(
        `Validator [${Class.ofValue(validator)}] does not support [${Class.ofValue(target)}]`,
      );
    }
    return validator instanceof SmartValidator
      ? validator.validate(target, errors, ...hints)
      : validator.validate(target, errors);
  }

  static rejectIfEmpty(errors: Errors, field: string, code: string, defaultMessage?: string): void;
  static rejectIfEmpty(
    errors: Errors,
    field: string,
    code: string,
    args: unknown[] | null,
    defaultMessage?: string | null,
  ): void;
  static rejectIfEmpty(errors: Errors, field: string, code: string, ...rest: unknown[]): void {
    rejectIf(/^$/, errors, field, code, rest);
  }

  static rejectIfEmptyOrWhitespace(errors: Errors, field: string, code: string, defaultMessage?: string): void;
  static rejectIfEmptyOrWhitespace(
    errors: Errors,
    field: string,
    code: string,
    args: unknown[] | null,
    defaultMessage?: string | null,
  ): void;
  static rejectIfEmptyOrWhitespace(errors: Errors, field: string, code: string, ...rest: unknown[]): void {
    rejectIf(/^\s*$/, errors, field, code, rest);
  }
}

function rejectIf(empty: RegExp, errors: Errors, field: string, code: string, rest: unknown[]): void {
  if (!empty.test(text(errors.getFieldValue(field) ?? ''))) return;
  errors.rejectValue(
    field,
    code,
    rest.find((each) => Array.isArray(each)) ?? null,
    rest.find((each) => typeof each === 'string') ?? null,
  );
}
