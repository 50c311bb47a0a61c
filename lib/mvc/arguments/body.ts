import { JavaNumber } from '../../jdk/lang/boxes';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { Optional } from '../../jdk/util/optional';
import { after } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { FORBIDDEN_PROPERTIES } from '../../reflect/property';
import type { Type } from '../../reflect/type';
import type { HttpServletRequest } from '../../servlet/api/request';
import { explain } from '../../source/diagnostic';
import { RequestBody, RequestPart } from '../annotations';
import { MethodArgumentNotValidException } from '../binding/bind-exception';
import { AbstractHttpMessageConverter } from '../converters/api';
import {
  HttpMediaTypeNotSupportedException,
  HttpMessageConversionException,
  HttpMessageNotReadableException,
} from '../exceptions';
import { HttpEntity, RequestEntity } from '../http/entities';
import { HttpMethod } from '../http/http-method';
import { MediaType } from '../http/media-type';
import { type BufferedMessage, type HttpInputMessage, RequestMessage, uriOf } from '../http/messages';
import { memo } from '../memo';
import type { RequestBodyAdvice } from '../method/api';
import type { ControllerPlan } from '../method/controller-plan';
import type { MethodParameter } from '../method/method-parameter';
import { nameForType, RESULT_PREFIX } from '../model/model';
import { isUpload, uploadsOf } from '../multipart/uploads';
import { unreadableBody } from '../problems';
import { checker, validationHints } from './model-attribute';
import type { Argument, ArgumentResolver } from './resolvers';
import { missingPart, upload } from './upload';

const TAKES_BODY = ['POST', 'PUT', 'PATCH'];
const REQUEST_BODY_ADVICE = 'org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice';

type Read = (message: BufferedMessage, request: HttpServletRequest) => unknown;

/** Reads a body as a type with the first converter that can. An empty one is null. */
function bodyReader(parameter: MethodParameter, type: Type, controller: ControllerPlan): Read {
  const { converters } = controller;
  const allAdvice = controller.adviceOf<RequestBodyAdvice>(REQUEST_BODY_ADVICE);
  const converterFor = memo(
    (essence: string) => converters.find((each) => each.canRead(type.raw, MediaType.valueOf(essence))) ?? null,
  );
  return (given, request) => {
    const { contentType, content } = given;
    const isMalformed = !contentType && given instanceof RequestMessage && Boolean(request.getContentType());
    const converter = isMalformed ? null : converterFor(String(contentType ?? MediaType.APPLICATION_OCTET_STREAM));
    if (!converter) {
      if (!isMalformed && (!TAKES_BODY.includes(request.getMethod()) || (!contentType && content.length === 0)))
        return null;
      throw unsupportedType(contentType, type, parameter, controller);
    }
    const facts = [parameter, type, Class.ofValue(converter)] as const;
    const advice = allAdvice.filter((each) => each.supports(...facts));
    if (content.length === 0)
      return advice.reduce<unknown>((body, each) => each.handleEmptyBody(body, given, ...facts), null);
    const message = advice.reduce<HttpInputMessage>((earlier, each) => each.beforeBodyRead(earlier, ...facts), given);
    let body: unknown;
    try {
      body =
        converter instanceof AbstractHttpMessageConverter
          ? converter.readAs(type, message)
          : converter.read(type.raw, message);
    } catch (error) {
      if (!(error instanceof HttpMessageConversionException)) throw error;
      const help =
        error instanceof HttpMessageNotReadableException
          ? `send a body that fits ${type.raw.simpleName}`
          : `give ${type.raw.simpleName} a constructor with no parameters`;
      throw explain(
        error,
        unreadableBody(`the body cannot be read: ${error.getMostSpecificCause().getMessage()}`, {
          at: parameter.at,
          help,
        }),
      );
    }
    return advice.reduce<unknown>((earlier, each) => each.afterBodyRead(earlier, message, ...facts), body ?? null);
  };
}

function unsupportedType(
  given: MediaType | null,
  type: Type,
  parameter: MethodParameter,
  { converters, runner }: ControllerPlan,
): Error {
  const readable = converters
    .filter((each) => each.canRead(type.raw, null))
    .flatMap((each) => [...each.getSupportedMediaTypes()]);
  const isForm = [MediaType.APPLICATION_FORM_URLENCODED, MediaType.MULTIPART_FORM_DATA].some((form) =>
    form.includes(given),
  );
  const sendJson =
    "send JSON with Content-Type: application/json (in jQuery: contentType: 'application/json' and JSON.stringify)";
  const help =
    readable.length === 0 && !runner.isAnnotationDriven
      ? 'JSON needs <mvc:annotation-driven/> or @EnableWebMvc'
      : isForm
        ? `take @RequestBody away to bind a form, or ${sendJson}`
        : sendJson;
  return explain(
    new HttpMediaTypeNotSupportedException(given ?? MediaType.APPLICATION_OCTET_STREAM, readable),
    unreadableBody(
      `the body is ${given ?? 'of no known type'}, and ${type.raw.simpleName} is read from ${readable.join(', ') || 'nothing'}`,
      { at: parameter.at, help },
    ),
  );
}

/** Completes a body argument: validation, `Optional`, and TypeScript's `?`. */
function validated(parameter: MethodParameter, controller: ControllerPlan, read: (type: Type) => Argument): Argument {
  const isOptional = parameter.type.name === 'java.util.Optional';
  const type = isOptional ? parameter.type.arg(0) : parameter.type;
  const resolve = read(type);
  const finish = (body: unknown): unknown =>
    isOptional ? Optional.ofNullable(body) : (body ?? (parameter.isOmissible ? undefined : null));
  const name = nameForType(type);
  const needsBinder = controller.customisesBinders || validationHints(parameter) !== undefined;
  const check = checker(parameter, controller, (result) => new MethodArgumentNotValidException(parameter, result));
  return (call) => {
    const body = resolve(call);
    const binder = needsBinder ? call.binder(body, name, type) : undefined;
    call.addLater((model) =>
      model.put(RESULT_PREFIX + name, (binder ?? call.binder(body, name, type)).getBindingResult()),
    );
    return binder ? after(check(binder), () => finish(body)) : finish(body);
  };
}

export const requestBody: ArgumentResolver = (parameter, controller) =>
  validated(parameter, controller, (type) => {
    const required = parameter.annotation(RequestBody)!.required && !parameter.isOptional();
    const read = bodyReader(parameter, type, controller);
    return ({ request }) => {
      const body = read(new RequestMessage(request), request);
      if (body !== null || !required) return parameter.isUntyped ? asScript(body) : body;
      throw explain(
        new HttpMessageNotReadableException(`Required request body is missing: ${parameter.signature}`),
        unreadableBody(`the ${request.getMethod()} request has no body for ${parameter.name}`, {
          at: parameter.at,
          help: 'send one with POST or PUT, or take @RequestBody away to bind the query',
        }),
      );
    };
  });

export const requestPart: ArgumentResolver = (parameter, controller) => {
  const settings = parameter.annotation(RequestPart)!;
  if (isUpload(parameter.type)) return upload(parameter, settings);
  const name = settings.name || parameter.name;
  return validated(parameter, controller, (type) => {
    const read = bodyReader(parameter, type, controller);
    return ({ request }) => {
      const message = uploadsOf(request)?.messageOf(name);
      const body = message?.contentType ? read(message, request) : null;
      if (body === null && settings.required && !parameter.isOptional()) throw missingPart(request, parameter, name);
      return body;
    };
  });
};

export const httpEntity: ArgumentResolver = (parameter, controller) => {
  const read = bodyReader(parameter, parameter.type.arg(0), controller);
  const withRequestLine = parameter.type.raw.is(RequestEntity);
  return ({ request }) => {
    const message = new RequestMessage(request);
    const [body, headers] = [read(message, request), message.getHeaders()];
    return withRequestLine
      ? new RequestEntity(body, headers, HttpMethod.resolve(request.getMethod()), uriOf(request))
      : new HttpEntity(body, headers);
  };
};

/** JavaScript expects of a body what `JSON.parse` gives, and not Java's maps and boxes. */
function asScript(value: unknown): unknown {
  const [entries, elements] = [entriesOf<string>(value), elementsOf(value)];
  if (elements) return Array.from(elements, asScript);
  if (!entries) return value instanceof JavaNumber ? Number(value) : value;
  return Object.fromEntries(
    [...entries].filter(([name]) => !FORBIDDEN_PROPERTIES.has(name)).map(([name, each]) => [name, asScript(each)]),
  );
}
