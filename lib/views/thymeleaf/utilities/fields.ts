import { listOf } from '../../../expression/syntax';
import { FieldError, type ObjectError } from '../../../mvc/binding/errors';
import { idOfPath } from '../../forms/fields';
import type { Context } from '../context';
import { statusOf } from '../forms';
import type { Functions } from './variants';

/** @java org.thymeleaf.spring5.util.DetailedError */
export class DetailedError {
  readonly #error: ObjectError;
  readonly #message: string;

  /** @internal */
  constructor(error: ObjectError, message: string) {
    this.#error = error;
    this.#message = message;
  }

  isGlobal(): boolean {
    return !(this.#error instanceof FieldError);
  }

  getFieldName(): string {
    return this.#error instanceof FieldError ? this.#error.getField() : '[global]';
  }

  getCode(): string | null {
    return this.#error.getCode();
  }

  getArguments(): unknown[] | null {
    return this.#error.getArguments();
  }

  getMessage(): string {
    return this.#message;
  }

  toString(): string {
    return `${this.getFieldName()}:${this.#message}`;
  }
}

/** `#fields` */
export function fields(context: Context): Functions {
  const hasErrors = (path = '*'): boolean => statusOf(context, path).isError();
  const errors = (path = '*'): unknown => listOf(statusOf(context, path).getErrorMessages());
  const detailedErrors = (path = '*'): unknown => {
    const status = statusOf(context, path);
    const [found, field] = [status.getErrors(), status.getExpression()];
    const all = [
      ...((!field || field === '*' ? found?.getGlobalErrors() : undefined) ?? []),
      ...((field ? found?.getFieldErrors(field) : undefined) ?? []),
    ];
    return listOf(
      all.map((error) => new DetailedError(error, context.rendering.requestContext!.getMessage(error, false))),
    );
  };
  return {
    hasErrors,
    hasAnyErrors: () => hasErrors(),
    hasGlobalErrors: () => hasErrors('global'),
    errors,
    allErrors: () => errors(),
    globalErrors: () => errors('global'),
    detailedErrors,
    allDetailedErrors: () => detailedErrors(),
    globalDetailedErrors: () => detailedErrors('global'),
    idFromName: (name: string) => idOfPath(name),
  };
}
