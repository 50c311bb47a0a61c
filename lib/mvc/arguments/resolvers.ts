import { isSimpleType } from '../../beans/conversion/scalars';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { explain } from '../../source/diagnostic';
import type { Call } from '../method/call';
import type { ControllerPlan } from '../method/controller-plan';
import type { MethodParameter } from '../method/method-parameter';
import { isUpload } from '../multipart/uploads';
import { unusableParameter } from '../problems';
import { requestBody, requestPart } from './body';
import { byType, provided } from './by-type';
import { modelAttribute } from './model-attribute';
import {
  configuredValue,
  cookieValue,
  matrixVariable,
  pathVariable,
  requestAttribute,
  requestHeader,
  requestParam,
  sessionAttribute,
  untypedValue,
} from './named-values';

/** What each request runs to get one argument. */
export type Argument = (call: Call) => unknown;

/** Thinks about a parameter once. `undefined` leaves it to the next resolver. */
export type ArgumentResolver = (parameter: MethodParameter, controller: ControllerPlan) => Argument | undefined;

const PACKAGE = 'org.springframework.web.bind.annotation';

/** By name and through a function, so that only the resolvers that an app needs are loaded. */
const BY_ANNOTATION: Readonly<Record<string, () => ArgumentResolver>> = {
  [`${PACKAGE}.RequestParam`]: () => requestParam,
  [`${PACKAGE}.PathVariable`]: () => pathVariable,
  [`${PACKAGE}.MatrixVariable`]: () => matrixVariable,
  [`${PACKAGE}.ModelAttribute`]: () => modelAttribute,
  [`${PACKAGE}.RequestBody`]: () => requestBody,
  [`${PACKAGE}.RequestPart`]: () => requestPart,
  [`${PACKAGE}.RequestHeader`]: () => requestHeader,
  [`${PACKAGE}.CookieValue`]: () => cookieValue,
  [`${PACKAGE}.SessionAttribute`]: () => sessionAttribute,
  [`${PACKAGE}.RequestAttribute`]: () => requestAttribute,
  'org.springframework.beans.factory.annotation.Value': () => configuredValue,
};

const annotated: ArgumentResolver = (parameter, controller) => {
  const name = Object.keys(BY_ANNOTATION).find((each) => parameter.annotation(each));
  return name === undefined ? undefined : BY_ANNOTATION[name]()(parameter, controller);
};

const custom: ArgumentResolver = (parameter, { runner }) => {
  const resolver = runner.argumentResolvers.find((each) => each.supportsParameter(parameter));
  return resolver && ((call) => resolver.resolveArgument(parameter, call, call.webRequest, call));
};

/** A simple value is a request parameter, and anything else is an object to bind. */
const fallback: ArgumentResolver = (parameter, controller) => {
  if (parameter.isUntyped) return untypedValue(parameter, controller);
  const type = parameter.type.name === 'java.util.Optional' ? parameter.type.arg(0) : parameter.type;
  if (type.name === 'js.Object' && type.raw.fields.length === 0) return requestParam(parameter, controller);
  const isPlain = isSimpleType(type.raw) || isUpload(type) || (type.name === 'js.Set' && isSimpleType(type.arg(0).raw));
  return isPlain ? requestParam(parameter, controller) : modelAttribute(parameter, controller);
};

export function resolverFor(parameter: MethodParameter, controller: ControllerPlan): Argument {
  return (provided(parameter, controller) ??
    annotated(parameter, controller) ??
    byType(parameter, controller) ??
    custom(parameter, controller) ??
    fallback(parameter, controller))!;
}

export function unusable(parameter: MethodParameter, message: string, help: string): Error {
  return explain(new IllegalStateException(message), unusableParameter(message, { at: parameter.at, help }));
}
