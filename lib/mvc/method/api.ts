import type { Awaitable } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import type { WebDataBinder } from '../binding/web-binder';
import type { MediaType } from '../http/media-type';
import type { HttpInputMessage, ServerHttpRequest, ServerHttpResponse } from '../http/messages';
import type { NativeWebRequest } from '../web-request';
import type { ModelAndViewContainer } from './call';
import type { MethodParameter } from './method-parameter';

/** @java org.springframework.web.method.support.HandlerMethodArgumentResolver @interface */
export abstract class HandlerMethodArgumentResolver {
  abstract supportsParameter(parameter: MethodParameter): boolean;
  abstract resolveArgument(
    parameter: MethodParameter,
    container: ModelAndViewContainer,
    request: NativeWebRequest,
    binders: WebDataBinderFactory,
  ): Awaitable<unknown>;
}

/** @java org.springframework.web.method.support.HandlerMethodReturnValueHandler @interface */
export abstract class HandlerMethodReturnValueHandler {
  abstract supportsReturnType(returnType: MethodParameter): boolean;
  abstract handleReturnValue(
    value: unknown,
    returnType: MethodParameter,
    container: ModelAndViewContainer,
    request: NativeWebRequest,
  ): Awaitable<void>;
}

/** @java org.springframework.web.bind.support.WebDataBinderFactory @interface */
export abstract class WebDataBinderFactory {
  abstract createBinder(request: NativeWebRequest | null, target: unknown, objectName: string): WebDataBinder;
}

/** @java org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice @interface */
export abstract class ResponseBodyAdvice<T = unknown> {
  abstract supports(returnType: MethodParameter, converterType: Class): boolean;
  abstract beforeBodyWrite(
    body: T | null,
    returnType: MethodParameter,
    contentType: MediaType,
    converterType: Class,
    request: ServerHttpRequest,
    response: ServerHttpResponse,
  ): Awaitable<T | null>;
}

/** @java org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice @interface */
export abstract class RequestBodyAdvice {
  abstract supports(parameter: MethodParameter, targetType: Type, converterType: Class): boolean;
  abstract beforeBodyRead(
    message: HttpInputMessage,
    parameter: MethodParameter,
    targetType: Type,
    converterType: Class,
  ): HttpInputMessage;
  abstract afterBodyRead(
    body: unknown,
    message: HttpInputMessage,
    parameter: MethodParameter,
    targetType: Type,
    converterType: Class,
  ): unknown;
  abstract handleEmptyBody(
    body: unknown,
    message: HttpInputMessage,
    parameter: MethodParameter,
    targetType: Type,
    converterType: Class,
  ): unknown;
}

/** @java org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter */
export abstract class RequestBodyAdviceAdapter extends RequestBodyAdvice {
  beforeBodyRead(
    message: HttpInputMessage,
    _parameter: MethodParameter,
    _targetType: Type,
    _converterType: Class,
  ): HttpInputMessage {
    return message;
  }

  afterBodyRead(
    body: unknown,
    _message: HttpInputMessage,
    _parameter: MethodParameter,
    _targetType: Type,
    _converterType: Class,
  ): unknown {
    return body;
  }

  handleEmptyBody(
    body: unknown,
    _message: HttpInputMessage,
    _parameter: MethodParameter,
    _targetType: Type,
    _converterType: Class,
  ): unknown {
    return body;
  }
}

/** @java org.springframework.web.bind.support.SessionStatus @interface */
export abstract class SessionStatus {
  abstract setComplete(): void;
  abstract isComplete(): boolean;
}
