import { isSimpleType } from '../../beans/conversion/scalars';
import { boxed } from '../../jdk/lang/boxes';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { explain } from '../../source/diagnostic';
import { ModelAttribute, ResponseBody, ResponseStatus } from '../annotations';
import { VIEW_STATUS } from '../dispatcher/attributes';
import { codeOf } from '../http/http-status';
import { nameOf } from '../mapping/route';
import { memo } from '../memo';
import type { Call } from '../method/call';
import { attributeName, type ControllerPlan } from '../method/controller-plan';
import type { MethodParameter } from '../method/method-parameter';
import type { ModelAndView } from '../model/model-and-view';
import { unusableResult } from '../problems';
import type { View } from '../view/view';
import { bodyResult } from './body';
import { entityResult, headersResult, streamingBody } from './entity';
import { emitterResult } from './events';
import { lateResult } from './late';

/** What each request runs with its handler's result. */
export type Deliver = (value: unknown, call: Call) => Awaitable<void>;

/** Thinks once about a handler and a class of result. */
type ResultHandler = (result: MethodParameter, controller: ControllerPlan, type: Class) => Deliver;

const SPRING = 'org.springframework';

export const writesBody = (method: Method, controller: Class): boolean =>
  (method.annotation(ResponseBody) ?? controller.annotation(ResponseBody)) !== undefined;

const modelAndView: Deliver = (value, call) => {
  const result = value as ModelAndView | null;
  if (!result) return call.setRequestHandled(true);
  call.setView(result.getViewName() ?? result.getView());
  call.setStatus(result.getStatus());
  call.getModel().addAllAttributes(result.getModel());
};

const attributes: Deliver = (value, call) => void call.getModel().addAllAttributes(value as object | null);

const view: Deliver = (value, call) => {
  if (value !== null) call.setView(value as View);
};

const viewName: Deliver = (value, call) => {
  if (value !== null) call.setViewName(text(value));
};

const attribute: ResultHandler = (result) => (value, call) => {
  if (value !== null) call.addAttribute(attributeName(result.getMethod(), value), boxed(value, result.type.name));
};

/** The first row that the result's class extends counts, ahead of any annotation. */
const BY_TYPE: Readonly<Record<string, ResultHandler>> = {
  [`${SPRING}.web.servlet.ModelAndView`]: () => modelAndView,
  [`${SPRING}.ui.Model`]: () => attributes,
  [`${SPRING}.web.servlet.View`]: () => view,
  [`${SPRING}.web.servlet.mvc.method.annotation.StreamingResponseBody`]: () => streamingBody,
  [`${SPRING}.web.servlet.mvc.method.annotation.ResponseBodyEmitter`]: (_result, controller) =>
    emitterResult(controller),
  [`${SPRING}.http.HttpEntity`]: (result, controller) => entityResult(result, controller),
  [`${SPRING}.http.HttpHeaders`]: () => headersResult,
  [`${SPRING}.web.context.request.async.DeferredResult`]: (...facts) => lateResult(...facts),
  [`${SPRING}.web.context.request.async.WebAsyncTask`]: (...facts) => lateResult(...facts),
  'java.util.concurrent.Callable': (...facts) => lateResult(...facts),
  'java.util.concurrent.Future': (...facts) => lateResult(...facts),
};

const rowFor = (type: Class): ResultHandler | undefined => Object.entries(BY_TYPE).find(([name]) => type.is(name))?.[1];

function handlerFor(result: MethodParameter, controller: ControllerPlan, type: Class): Deliver {
  const method = result.getMethod();
  // A lambda does not know which interface it stands for.
  const row = rowFor(type) ?? (type.name.startsWith('js.') ? rowFor(result.type.raw) : undefined);
  if (row) return row(result, controller, type);
  if (method.annotation(ModelAttribute)) return attribute(result, controller, type);
  if (writesBody(method, controller.type)) return bodyResult(result, controller);
  if (type.name === 'void' || type.name === 'java.lang.String' || type.is('java.lang.CharSequence')) return viewName;
  if (type.is('java.util.Map') || type.name === 'js.Map' || type.name === 'js.Object') return attributes;
  const custom = controller.runner.resultHandlers.find((each) => each.supportsReturnType(result));
  if (custom) return (value, call) => custom.handleReturnValue(value, result, call, call.webRequest);
  if (!isSimpleType(type)) return attribute(result, controller, type);
  return () => {
    throw explain(
      new IllegalArgumentException(`Unknown return value type: ${type.name}`),
      unusableResult(`${nameOf(method)} returns a ${type.simpleName}, which names no view`, {
        at: method.at,
        help: 'add @ResponseBody to send it as the answer',
      }),
    );
  };
}

/** Chooses by the class of each value, and for null by the declared type. */
export function dispatchingResults(result: MethodParameter, controller: ControllerPlan): Deliver {
  const handlerOf = memo((type: Class) => handlerFor(result, controller, type));
  const classOfValue = classFinder(result.type.raw);
  return (value, call) => handlerOf(classOfValue(value))(value, call);
}

/** `Class.ofValue`, but quick when a handler returns the same class again, as nearly all do. */
export function classFinder(ofNull: Class): (value: unknown) => Class {
  let prototype: unknown;
  let last = ofNull;
  return (value) => {
    if (value === null) return ofNull;
    if (typeof value === 'number') return Class.ofValue(value);
    if (Object.getPrototypeOf(value) !== prototype)
      [prototype, last] = [Object.getPrototypeOf(value), Class.ofValue(value)];
    return last;
  };
}

/** Applies `@ResponseStatus`, and then delivers the result unless the handler has answered by itself. */
export function resultHandler(result: MethodParameter, controller: ControllerPlan): Deliver {
  const status = result.annotation(ResponseStatus) ?? controller.type.annotation(ResponseStatus);
  const deliver = dispatchingResults(result, controller);
  return (value, call) => {
    if (status) {
      const code = codeOf(status.code ?? 500);
      if (status.reason) call.response.sendError(code, status.reason);
      else call.response.setStatus(code);
      call.request.setAttribute(VIEW_STATUS, status.code);
    }
    const isEmpty = value === null || value === undefined;
    const isAnswered = isEmpty
      ? status !== undefined || call.isRequestHandled() || call.isNotModified
      : Boolean(status?.reason);
    call.setRequestHandled(isAnswered);
    if (!isAnswered) return deliver(value ?? null, call);
  };
}
