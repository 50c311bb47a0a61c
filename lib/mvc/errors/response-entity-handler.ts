import { ConversionNotSupportedException, TypeMismatchException } from '../../beans/exceptions';
import type { Exception } from '../../jdk/lang/exceptions';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { ExceptionHandler } from '../annotations';
import { BindException, MethodArgumentNotValidException } from '../binding/bind-exception';
import {
  AsyncRequestTimeoutException,
  HttpMediaTypeNotAcceptableException,
  HttpMediaTypeNotSupportedException,
  HttpMessageNotReadableException,
  HttpMessageNotWritableException,
  HttpRequestMethodNotSupportedException,
  MissingPathVariableException,
  MissingServletRequestParameterException,
  MissingServletRequestPartException,
  NoHandlerFoundException,
  ServletRequestBindingException,
} from '../exceptions';
import { ResponseEntity } from '../http/entities';
import { HttpHeaders } from '../http/http-headers';
import { HttpStatus } from '../http/http-status';
import type { WebRequest } from '../web-request';
import { standardAnswer } from './exception-handlers';

type Answer = Awaitable<ResponseEntity<unknown> | null>;

/**
 * A base for advice that answers Spring's own exceptions with bodies.
 * @java org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler
 */
export abstract class ResponseEntityExceptionHandler {
  @ExceptionHandler([
    HttpRequestMethodNotSupportedException,
    HttpMediaTypeNotSupportedException,
    HttpMediaTypeNotAcceptableException,
    MissingPathVariableException,
    MissingServletRequestParameterException,
    ServletRequestBindingException,
    ConversionNotSupportedException,
    TypeMismatchException,
    HttpMessageNotReadableException,
    HttpMessageNotWritableException,
    MethodArgumentNotValidException,
    MissingServletRequestPartException,
    BindException,
    NoHandlerFoundException,
    AsyncRequestTimeoutException,
  ])
  handleException(exception: Exception, request: WebRequest): Awaitable<ResponseEntity<unknown> | null> {
    const answer = standardAnswer(exception)!;
    const headers = new HttpHeaders();
    headers.addEvery(answer.headers);
    // Each exception has a method of its name to override.
    const names = [...Class.ofValue(exception).ancestors.values()].flatMap(({ simpleName }) => [
      `handle${simpleName}`,
      `handle${simpleName.replace(/Exception$/, '')}`,
    ]);
    const handle = Reflect.get(
      this,
      names.find((name) => name in ResponseEntityExceptionHandler.prototype)!,
    ) as (...facts: unknown[]) => Answer;
    return handle.call(this, exception, headers, HttpStatus.of(answer.status), request);
  }

  protected handleExceptionInternal(
    _exception: Exception,
    body: unknown,
    headers: HttpHeaders,
    status: HttpStatus,
    _request: WebRequest,
  ): Answer {
    return new ResponseEntity(body, headers, status);
  }

  protected handleHttpRequestMethodNotSupported(
    e: HttpRequestMethodNotSupportedException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleHttpMediaTypeNotSupported(
    e: HttpMediaTypeNotSupportedException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleHttpMediaTypeNotAcceptable(
    e: HttpMediaTypeNotAcceptableException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleMissingPathVariable(
    e: MissingPathVariableException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleMissingServletRequestParameter(
    e: MissingServletRequestParameterException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleServletRequestBindingException(
    e: ServletRequestBindingException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleConversionNotSupported(
    e: ConversionNotSupportedException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleTypeMismatch(
    e: TypeMismatchException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleHttpMessageNotReadable(
    e: HttpMessageNotReadableException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleHttpMessageNotWritable(
    e: HttpMessageNotWritableException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleMethodArgumentNotValid(
    e: MethodArgumentNotValidException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleMissingServletRequestPart(
    e: MissingServletRequestPartException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleBindException(
    e: BindException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleNoHandlerFoundException(
    e: NoHandlerFoundException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }

  protected handleAsyncRequestTimeoutException(
    e: AsyncRequestTimeoutException,
    headers: HttpHeaders,
    status: HttpStatus,
    request: WebRequest,
  ): Answer {
    return this.handleExceptionInternal(e, null, headers, status, request);
  }
}
