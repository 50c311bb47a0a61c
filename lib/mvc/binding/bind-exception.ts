import { Exception } from '../../jdk/lang/exceptions';
import { Class } from '../../reflect/class';
import type { MethodParameter } from '../method/method-parameter';
import { BeanPropertyBindingResult } from './binding-result';
import { BindingResult } from './errors';

export interface BindException extends Omit<BindingResult, 'toString'> {}

/** @java org.springframework.validation.BindException */
export class BindException extends Exception implements BindingResult {
  readonly #result: BindingResult;

  constructor(result: BindingResult);
  constructor(target: unknown, objectName: string);
  constructor(first: unknown, objectName?: string) {
    const result =
      objectName === undefined ? (first as BindingResult) : new BeanPropertyBindingResult(first, objectName);
    super(String(result));
    this.#result = result;
  }

  getBindingResult(): BindingResult {
    return this.#result;
  }

  override getMessage(): string {
    return String(this.#result);
  }

  // It is its result, so each method that the result implements is passed on.
  static {
    const { methods } = Class.of(BindingResult);
    for (const { key } of methods.map((method) => method.declaration).filter((method) => method.abstract)) {
      Reflect.set(this.prototype, key, function (this: BindException, ...args: unknown[]): unknown {
        return Reflect.apply(Reflect.get(this.#result, key) as Function, this.#result, args);
      });
    }
  }
}

/** @java org.springframework.web.bind.MethodArgumentNotValidException */
export class MethodArgumentNotValidException extends BindException {
  readonly #parameter: MethodParameter;

  constructor(parameter: MethodParameter, result: BindingResult) {
    super(result);
    this.#parameter = parameter;
  }

  getParameter(): MethodParameter {
    return this.#parameter;
  }

  override getMessage(): string {
    const errors = [...this.getAllErrors()].map((error) => `[${error}] `);
    const count = errors.length > 1 ? ` with ${errors.length} errors` : '';
    return `Validation failed for argument [${this.#parameter.getParameterIndex()}] in ${this.#parameter.signature}${count}: ${errors.join('')}`;
  }
}
