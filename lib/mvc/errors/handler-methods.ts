import type { Exception } from '../../jdk/lang/exceptions';
import { Throwable, toThrowable } from '../../jdk/lang/throwable';
import { after, attempt, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { ExceptionHandler } from '../annotations';
import { isErrorClass } from '../arguments/by-type';
import type { HandlerExceptionResolver } from '../dispatcher/api';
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
import { chainOf, originalOf } from './thrown';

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

/** @java org.springframework.web.servlet.mvc.annotation.AnnotationMethodHandlerExceptionResolver */
export class AnnotationMethodHandlerExceptionResolver extends ExceptionHandlerExceptionResolver {}
