import { NestedRuntimeException, TypeMismatchException } from '../beans/exceptions';
import { RuntimeException } from '../jdk/lang/exceptions';
import { Throwable } from '../jdk/lang/throwable';
import { ArrayList } from '../jdk/util/array-list';
import type { JavaSet } from '../jdk/util/collection';
import { SetView } from '../jdk/util/interop';
import type { List } from '../jdk/util/list';
import { springHas } from '../libraries/spring/versions';
import type { int, long } from '../reflect/aliases';
import type { Class } from '../reflect/class';
import { ServletException } from '../servlet/api/exceptions';
import { HttpMethod } from './http/http-method';
import { codeOf, HttpStatus } from './http/http-status';
import type { MediaType } from './http/media-type';
import type { HttpInputMessage } from './http/messages';
import type { MethodParameter } from './method/method-parameter';
import type { ModelAndView } from './model/model-and-view';

/** @java org.springframework.web.util.NestedServletException */
export class NestedServletException extends ServletException {
  constructor(message: string, cause?: Throwable | null) {
    super(cause ? `${message}; nested exception is ${cause}` : message, cause ?? null);
  }
}

/** @java org.springframework.web.servlet.NoHandlerFoundException */
export class NoHandlerFoundException extends ServletException {
  constructor(
    private readonly method: string,
    private readonly url: string,
  ) {
    super(`No handler found for ${method} ${url}`);
  }

  getHttpMethod(): string {
    return this.method;
  }

  getRequestURL(): string {
    return this.url;
  }
}

/** @java org.springframework.web.HttpRequestMethodNotSupportedException */
export class HttpRequestMethodNotSupportedException extends ServletException {
  constructor(
    private readonly method: string,
    private readonly supported: string[] | null = null,
  ) {
    super(`Request method '${method}' not supported`);
  }

  getMethod(): string {
    return this.method;
  }

  getSupportedMethods(): string[] | null {
    return this.supported;
  }

  getSupportedHttpMethods(): JavaSet<HttpMethod> | null {
    return (
      this.supported &&
      new SetView(new Set(HttpMethod.values<HttpMethod>().filter((each) => this.supported!.includes(each.name()))))
    );
  }
}

/** @java org.springframework.web.HttpMediaTypeException */
export abstract class HttpMediaTypeException extends ServletException {
  constructor(
    message: string,
    private readonly supported: MediaType[] = [],
  ) {
    super(message);
  }

  getSupportedMediaTypes(): List<MediaType> {
    return new ArrayList(this.supported);
  }
}

/** @java org.springframework.web.HttpMediaTypeNotAcceptableException */
export class HttpMediaTypeNotAcceptableException extends HttpMediaTypeException {}

/** @java org.springframework.web.HttpMediaTypeNotSupportedException */
export class HttpMediaTypeNotSupportedException extends HttpMediaTypeException {
  constructor(
    private readonly type: MediaType | null,
    supported: MediaType[] = [],
  ) {
    super(`Content type '${type ?? ''}' not supported`, supported);
  }

  getContentType(): MediaType | null {
    return this.type;
  }
}

/** @java org.springframework.web.HttpSessionRequiredException */
export class HttpSessionRequiredException extends ServletException {}

/** @java org.springframework.web.bind.ServletRequestBindingException */
export class ServletRequestBindingException extends NestedServletException {}

/** @java org.springframework.web.bind.UnsatisfiedServletRequestParameterException */
export class UnsatisfiedServletRequestParameterException extends ServletRequestBindingException {}

export const olderMissingMessage = (kind: string, name: string, typeName: string): string =>
  kind === 'request parameter'
    ? `Required ${typeName} parameter '${name}' is not present`
    : `Missing ${kind} '${name}' for method parameter of type ${typeName}`;

/** @java org.springframework.web.bind.MissingRequestValueException */
export class MissingRequestValueException extends ServletRequestBindingException {
  constructor(
    kind: string,
    protected readonly valueName: string,
    protected readonly typeName: string,
    wasEmpty: boolean = false,
  ) {
    const state = wasEmpty ? 'present but converted to null' : 'not present';
    super(
      springHas('uniformMissingMessages')
        ? `Required ${kind} '${valueName}' for method parameter type ${typeName} is ${state}`
        : olderMissingMessage(kind, valueName, typeName),
    );
  }
}

/** @java org.springframework.web.bind.MissingServletRequestParameterException */
export class MissingServletRequestParameterException extends MissingRequestValueException {
  constructor(name: string, typeName: string, wasEmpty: boolean = false) {
    super('request parameter', name, typeName, wasEmpty);
  }

  getParameterName(): string {
    return this.valueName;
  }

  getParameterType(): string {
    return this.typeName;
  }
}

/** @java org.springframework.web.bind.MissingRequestHeaderException */
export class MissingRequestHeaderException extends MissingRequestValueException {
  getHeaderName(): string {
    return this.valueName;
  }
}

/** @java org.springframework.web.bind.MissingRequestCookieException */
export class MissingRequestCookieException extends MissingRequestValueException {
  getCookieName(): string {
    return this.valueName;
  }
}

/** @java org.springframework.web.bind.MissingPathVariableException */
export class MissingPathVariableException extends MissingRequestValueException {
  getVariableName(): string {
    return this.valueName;
  }
}

/** @java org.springframework.web.method.annotation.MethodArgumentTypeMismatchException */
export class MethodArgumentTypeMismatchException extends TypeMismatchException {
  constructor(
    value: unknown,
    required: Class | null,
    private readonly valueName: string,
    private readonly parameter: MethodParameter,
    cause: Throwable | null,
  ) {
    super(value, required, cause);
  }

  getName(): string {
    return this.valueName;
  }

  getParameter(): MethodParameter {
    return this.parameter;
  }
}

/** @java org.springframework.http.converter.HttpMessageConversionException */
export class HttpMessageConversionException extends NestedRuntimeException {}

/** @java org.springframework.http.converter.HttpMessageNotReadableException */
export class HttpMessageNotReadableException extends HttpMessageConversionException {
  constructor(message: string, input: HttpInputMessage);
  constructor(message: string, cause?: Throwable | null, input?: HttpInputMessage);
  constructor(message: string, second?: Throwable | HttpInputMessage | null, _input?: HttpInputMessage) {
    super(message, second instanceof Throwable ? second : undefined);
  }
}

/** @java org.springframework.http.converter.HttpMessageNotWritableException */
export class HttpMessageNotWritableException extends HttpMessageConversionException {}

/** @java org.springframework.web.multipart.MultipartException */
export class MultipartException extends NestedRuntimeException {}

/** @java org.springframework.web.multipart.MaxUploadSizeExceededException */
export class MaxUploadSizeExceededException extends MultipartException {
  constructor(
    private readonly limit: long,
    cause?: Throwable | null,
  ) {
    super(`Maximum upload size ${limit >= 0 ? `of ${limit} bytes ` : ''}exceeded`, cause);
  }

  getMaxUploadSize(): long {
    return this.limit;
  }
}

/** @java org.springframework.web.multipart.support.MissingServletRequestPartException */
export class MissingServletRequestPartException extends ServletException {
  constructor(private readonly part: string) {
    super(`Required request part '${part}' is not present`);
  }

  getRequestPartName(): string {
    return this.part;
  }
}

/** @java org.springframework.web.context.request.async.AsyncRequestTimeoutException */
export class AsyncRequestTimeoutException extends RuntimeException {}

/** @java org.springframework.web.server.ResponseStatusException */
export class ResponseStatusException extends NestedRuntimeException {
  readonly #code: int;
  readonly #reason: string | null;

  constructor(status: HttpStatus | int, reason?: string | null, cause?: Throwable | null) {
    const code = codeOf(status);
    super(`${HttpStatus.resolve(code) ?? code}${reason ? ` "${reason}"` : ''}`, cause);
    this.#code = code;
    this.#reason = reason ?? null;
  }

  getStatus(): HttpStatus {
    return HttpStatus.of(this.#code);
  }

  getStatusCode(): HttpStatus {
    return this.getStatus();
  }

  getRawStatusCode(): int {
    return this.#code;
  }

  getReason(): string | null {
    return this.#reason;
  }
}

/** Ends a request with a page of its own, and passes no exception resolver. @java org.springframework.web.servlet.ModelAndViewDefiningException */
export class ModelAndViewDefiningException extends ServletException {
  constructor(private readonly result: ModelAndView) {
    super();
  }

  getModelAndView(): ModelAndView {
    return this.result;
  }
}
