import { isSimpleType } from '../../beans/conversion/scalars';
import { springHas } from '../../libraries/spring/versions';
import type { int, long } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { enableStrands } from '../../reflect/strand';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import type { WebBindingInitializer } from '../binding/initializer';
import { applyCacheSeconds, inTurnForSession } from '../classic/controllers';
import type { HandlerAdapter } from '../dispatcher/api';
import { RESULT_PREFIX } from '../model/model';
import type { ModelAndView } from '../model/model-and-view';
import { resultHandler } from '../results/results';
import { proceed } from '../steps';
import { Call } from './call';
import { ControllerPlan } from './controller-plan';
import { HandlerMethod } from './handler-method';
import { MethodRunner } from './method-runner';

type Handle = (
  bean: unknown,
  request: HttpServletRequest,
  response: HttpServletResponse,
) => Awaitable<ModelAndView | null>;

/** @java org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter */
export class RequestMappingHandlerAdapter extends MethodRunner implements HandlerAdapter {
  readonly #controllers = new Map<Class, ControllerPlan>();
  /** Each handler is worked out at its first request, so that a start does not pay for all of them. */
  readonly #handlers = new Map<Method, Handle>();
  #ignoresModelOnRedirect = !springHas('modelInRedirect');
  #cacheSeconds: int = -1;
  #takesTurns = false;

  setWebBindingInitializer(initializer: WebBindingInitializer | null): void {
    this.initializer = initializer ?? undefined;
  }

  getWebBindingInitializer(): WebBindingInitializer | null {
    return this.initializer ?? null;
  }

  setIgnoreDefaultModelOnRedirect(ignores: boolean): void {
    this.#ignoresModelOnRedirect = ignores;
  }

  setCacheSeconds(seconds: int): void {
    this.#cacheSeconds = seconds;
  }

  setSynchronizeOnSession(takesTurns: boolean): void {
    this.#takesTurns = takesTurns;
    if (takesTurns) enableStrands();
  }

  setAsyncRequestTimeout(millis: long): void {
    this.asyncTimeout = millis;
  }

  supports(handler: unknown): boolean {
    return handler instanceof HandlerMethod;
  }

  handle(request: HttpServletRequest, response: HttpServletResponse, given: unknown): Awaitable<ModelAndView | null> {
    const handler = given as HandlerMethod;
    let handle = this.#handlers.get(handler.getMethod());
    if (!handle) this.#handlers.set(handler.getMethod(), (handle = this.#prepare(handler)));
    return handle(handler.getBean(), request, response);
  }

  #prepare(handler: HandlerMethod): Handle {
    const type = handler.getBeanType();
    if (!this.#controllers.has(type)) this.#controllers.set(type, new ControllerPlan(type, this));
    const controller = this.#controllers.get(type)!;
    const { sessionAttributes } = controller;
    const parameters = handler.getMethodParameters();
    const invoke = controller.invoker(handler.getMethod());
    const deliver = resultHandler(handler.getReturnType(), controller);
    const finish = (_: void, call: Call): ModelAndView | null => {
      sessionAttributes?.store(call);
      if (this.#cacheSeconds >= 0 && !call.response.containsHeader('Cache-Control'))
        applyCacheSeconds(call.response, this.#cacheSeconds);
      const result = call.toResult();
      if (result && result.getModel() !== call.redirectModel) addBindingResults(call);
      return result;
    };
    const deliverResult = (value: unknown, call: Call): Awaitable<ModelAndView | null> =>
      proceed(deliver(value, call), call, finish);
    const callHandler = (_: void, call: Call): Awaitable<ModelAndView | null> => {
      sessionAttributes?.require(parameters, call);
      return proceed(invoke(call.bean, call), call, deliverResult);
    };
    return (bean, request, response) => {
      const call = new Call(request, response, bean, controller);
      call.ignoresModelOnRedirect = this.#ignoresModelOnRedirect;
      return this.#takesTurns
        ? inTurnForSession(request, () => proceed(controller.fillModel(call), call, callHandler))
        : proceed(controller.fillModel(call), call, callHandler);
    };
  }
}

/** Gives each object in the model a binding result, so that a form shows its fields in the controller's formats. */
function addBindingResults(call: Call): void {
  const model = call.getDefaultModel();
  const unbound: [string, object][] = [];
  for (const [name, value] of model) {
    const isBean =
      typeof value === 'object' &&
      value !== null &&
      !(value as Iterable<unknown>)[Symbol.iterator] &&
      !isSimpleType(Class.ofValue(value));
    if (isBean && !name.startsWith(RESULT_PREFIX) && !model.containsKey(RESULT_PREFIX + name))
      unbound.push([name, value]);
  }
  for (const [name, value] of unbound) model.put(RESULT_PREFIX + name, call.binder(value, name).getBindingResult());
}

/** @java org.springframework.web.servlet.mvc.annotation.AnnotationMethodHandlerAdapter */
export class AnnotationMethodHandlerAdapter extends RequestMappingHandlerAdapter {}
