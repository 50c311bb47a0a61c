import type { Exception } from '../../jdk/lang/exceptions';
import { Throwable, toThrowable } from '../../jdk/lang/throwable';
import type { List } from '../../jdk/util/list';
import { loggerNamed } from '../../libraries/logging/logger';
import { springHas } from '../../libraries/spring/versions';
import type { ClassLike, int } from '../../reflect/aliases';
import { after, attempt, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { explainAnswer } from '../../servlet/access';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { RequestDispatcher } from '../../servlet/api/servlet';
import { diagnosticOf } from '../../source/diagnostic';
import { ExceptionHandler, ResponseStatus } from '../annotations';
import { isErrorClass } from '../arguments/by-type';
import { adoptOnce, type HandlerExceptionResolver, OrderedStrategy } from '../dispatcher/api';
import { localeOf } from '../dispatcher/requests';
import {
  HttpMediaTypeNotSupportedException,
  HttpRequestMethodNotSupportedException,
  MissingServletRequestPartException,
  ResponseStatusException,
  ServletRequestBindingException,
} from '../exceptions';
import { codeOf } from '../http/http-status';
import { nameOf } from '../mapping/route';
import { memo } from '../memo';
import { Call } from '../method/call';
import { ControllerPlan } from '../method/controller-plan';
import { HandlerMethod } from '../method/handler-method';
import { MethodParameter } from '../method/method-parameter';
import { MethodRunner } from '../method/method-runner';
import { ModelAndView } from '../model/model-and-view';
import { ambiguousMapping } from '../problems';
import { resultHandler } from '../results/results';
import { firstAnswer } from '../steps';
import { originalOf } from './thrown';

/** @java org.springframework.web.servlet.handler.AbstractHandlerExceptionResolver */
export abstract class AbstractHandlerExceptionResolver extends OrderedStrategy implements HandlerExceptionResolver {
  #logCategory?: string;
  #handlerClasses?: Class[];
  #preventsCaching = false;

  setWarnLogCategory(name: string): void {
    this.#logCategory = name;
  }

  protected abstract doResolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: unknown,
    exception: Exception,
  ): Awaitable<ModelAndView | null>;

  resolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: unknown,
    exception: Exception,
  ): Awaitable<ModelAndView | null> {
    if (this.#handlerClasses?.every((type) => !type.isInstance(handler))) return null;
    if (this.#preventsCaching) response.addHeader('Cache-Control', 'no-store');
    return after(this.doResolveException(request, response, handler, exception), (result) => {
      if (result && this.#logCategory) loggerNamed(this.#logCategory).log('warn', `Resolved [${exception}]`);
      return result;
    });
  }

  setMappedHandlerClasses(...types: ClassLike[]): void {
    this.#handlerClasses = types.map((type) => Class.of(type));
  }

  setPreventResponseCaching(prevents: boolean): void {
    this.#preventsCaching = prevents;
  }
}

/** An exception and its causes. Before Spring 5.3 only the first cause is looked at. */
function chainOf(exception: Throwable, deep = springHas('deepCauses')): Throwable[] {
  const chain = [exception];
  for (let cause = exception.getCause(); cause && !chain.includes(cause); cause = cause.getCause()) chain.push(cause);
  return deep ? chain : chain.slice(0, 2);
}

/** The `@ExceptionHandler` methods of a class, by the class of exception. */
function handlersIn(type: Class): Map<Class, Method> {
  const handlers = new Map<Class, Method>();
  for (const method of type.methods) {
    const named = method
      .annotation(ExceptionHandler)
      ?.value.map((each) => (each === Error ? Class.of(Throwable) : Class.of(each)));
    if (!named) continue;
    const declared =
      named.length > 0 ? named : method.parameters.map((parameter) => parameter.type.raw).filter(isErrorClass);
    for (const handled of declared.length > 0 ? declared : [Class.of(Throwable)]) {
      const other = handlers.get(handled);
      if (other) {
        throw ambiguousMapping(`${nameOf(method)} and ${nameOf(other)} both handle ${handled.simpleName}`, {
          at: method.at,
          help: 'give one of them another exception',
        });
      }
      handlers.set(handled, method);
    }
  }
  return handlers;
}

/** @java org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver */
export class ExceptionHandlerExceptionResolver extends MethodRunner implements HandlerExceptionResolver {
  readonly #handlersIn = memo(handlersIn);
  readonly #prepared = new Map<
    Method,
    (bean: unknown, ...facts: [HttpServletRequest, HttpServletResponse, unknown[]]) => Awaitable<ModelAndView>
  >();

  resolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: unknown,
    exception: Exception,
  ): Awaitable<ModelAndView | null> {
    const failed = handler instanceof HandlerMethod ? handler : undefined;
    // Advice is for annotated handlers, and for a failure before any handler was found.
    if (handler !== null && !failed) return null;
    const owners = [
      ...(failed ? [{ type: failed.getBeanType(), bean: failed.getBean() }] : []),
      ...this.advice.filter((advice) => advice.appliesTo(failed?.getBeanType())),
    ];
    const chain = chainOf(exception).flatMap((each) => [originalOf(each) ?? [], each].flat());
    for (const { type, bean } of owners) {
      const handlers = this.#handlersIn(type);
      const classes = chain.flatMap((each) => [...Class.ofValue(each).ancestors.values()]);
      const method = classes.map((each) => handlers.get(each)).find(Boolean);
      if (!method) continue;
      if (!this.#prepared.has(method)) this.#prepare(method, type);
      return attempt(
        () => this.#prepared.get(method)!(bean, request, response, [...chain, failed]),
        (result) => result,
        (error) => {
          if (!chain.includes(error as Throwable))
            request.getServletContext().log(`Failure in @ExceptionHandler ${nameOf(method)}`, toThrowable(error));
          return null;
        },
      );
    }
    return null;
  }

  #prepare(method: Method, type: Class): void {
    const controller = new ControllerPlan(type, this, false);
    const invoke = controller.invoker(method);
    const deliver = resultHandler(new MethodParameter(method, -1, type), controller);
    this.#prepared.set(method, (bean, request, response, given) => {
      const call = new Call(request, response, bean, controller);
      call.provided = given;
      return after(invoke(bean, call), (value) =>
        after(deliver(value, call), () => call.toResult() ?? new ModelAndView()),
      );
    });
  }
}

/** @java org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver */
export class ResponseStatusExceptionResolver extends AbstractHandlerExceptionResolver {
  protected doResolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    _handler: unknown,
    exception: Exception,
  ): ModelAndView | null {
    for (const each of chainOf(exception, true)) {
      const status =
        each instanceof ResponseStatusException
          ? { code: each.getRawStatusCode(), reason: each.getReason() }
          : Class.ofValue(originalOf(each) ?? each).annotation(ResponseStatus);
      if (!status) continue;
      const reason = status.reason
        ? this.getApplicationContext().getMessage(status.reason, null, status.reason, localeOf(request))
        : null;
      response.sendError(codeOf(status.code ?? 500), reason);
      return new ModelAndView();
    }
    return null;
  }
}

/** The statuses of Spring's own exceptions, by simple name. The nearest ancestor that is listed counts. */
const STATUSES: Readonly<Record<string, int>> = {
  HttpRequestMethodNotSupportedException: 405,
  HttpMediaTypeNotSupportedException: 415,
  HttpMediaTypeNotAcceptableException: 406,
  MissingPathVariableException: 500,
  ServletRequestBindingException: 400,
  ConversionNotSupportedException: 500,
  TypeMismatchException: 400,
  HttpMessageNotReadableException: 400,
  HttpMessageNotWritableException: 500,
  MissingServletRequestPartException: 400,
  BindException: 400,
  NoHandlerFoundException: 404,
  AsyncRequestTimeoutException: 503,
};

export function standardAnswer(
  exception: Exception,
): { status: int; name: string; headers: Record<string, string> } | undefined {
  const known = [...Class.ofValue(exception).ancestors.values()].find(
    ({ name, simpleName }) => name.startsWith('org.springframework.') && Object.hasOwn(STATUSES, simpleName),
  );
  if (!known) return undefined;
  const allow =
    exception instanceof HttpRequestMethodNotSupportedException && exception.getSupportedMethods()?.join(', ');
  const accept =
    exception instanceof HttpMediaTypeNotSupportedException && [...exception.getSupportedMediaTypes()].join(', ');
  return {
    status: STATUSES[known.simpleName],
    name: known.simpleName,
    headers: { ...(allow && { Allow: allow }), ...(accept && { Accept: accept }) },
  };
}

/** @java org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver */
export class DefaultHandlerExceptionResolver extends AbstractHandlerExceptionResolver {
  protected doResolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    _handler: unknown,
    exception: Exception,
  ): ModelAndView | null {
    const answer = standardAnswer(exception);
    if (!answer) return null;
    const diagnostic = diagnosticOf(exception);
    if (diagnostic) explainAnswer(request, diagnostic);
    if (answer.status === 500) request.setAttribute(RequestDispatcher.ERROR_EXCEPTION, exception);
    for (const [name, value] of Object.entries(answer.headers)) response.setHeader(name, value);
    const tellsWhy =
      answer.status === 405 ||
      exception instanceof ServletRequestBindingException ||
      exception instanceof MissingServletRequestPartException;
    if (!response.isCommitted()) response.sendError(answer.status, tellsWhy ? exception.getMessage() : null);
    return new ModelAndView();
  }
}

/** @java org.springframework.web.servlet.handler.HandlerExceptionResolverComposite */
export class HandlerExceptionResolverComposite extends AbstractHandlerExceptionResolver {
  #resolvers: HandlerExceptionResolver[] = [];

  setExceptionResolvers(resolvers: List<HandlerExceptionResolver> | HandlerExceptionResolver[]): void {
    this.#resolvers = [...resolvers];
  }

  protected override async initApplicationContext(): Promise<void> {
    for (const resolver of this.#resolvers) await adoptOnce(resolver, this.getApplicationContext());
  }

  protected doResolveException(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: unknown,
    exception: Exception,
  ): Awaitable<ModelAndView | null> {
    return firstAnswer(this.#resolvers, (resolver) => resolver.resolveException(request, response, handler, exception));
  }
}
