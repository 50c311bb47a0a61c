import { elementType } from '../../beans/conversion/containers';
import { isPrimitive } from '../../beans/conversion/scalars';
import type { SpringResource } from '../../beans/resources/resource';
import { boxed } from '../../jdk/lang/boxes';
import { text } from '../../jdk/lang/objects';
import { springHas } from '../../libraries/spring/versions';
import type { ClassLike } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { traceOf, writeBody } from '../../servlet/access';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { type Diagnostic, explain, warn } from '../../source/diagnostic';
import { type HttpMessageConverter, TextConverter } from '../converters/api';
import { ResourceHttpMessageConverter, StringHttpMessageConverter } from '../converters/basic';
import { compatibleTypes, extensionOf } from '../converters/negotiation';
import { BEST_PATTERN, PRODUCIBLE_TYPES } from '../dispatcher/attributes';
import { originalUri } from '../dispatcher/requests';
import { HttpMediaTypeNotAcceptableException, HttpMessageNotWritableException } from '../exceptions';
import { MediaType } from '../http/media-type';
import { ServletServerHttpRequest, ServletServerHttpResponse } from '../http/messages';
import { unescapeUrl } from '../http/url-text';
import { nameOf } from '../mapping/route';
import { memo } from '../memo';
import type { ResponseBodyAdvice } from '../method/api';
import type { Call } from '../method/call';
import type { ControllerPlan } from '../method/controller-plan';
import type { MethodParameter } from '../method/method-parameter';
import { garbledText, unwritableBody } from '../problems';
import { inTurn } from '../steps';
import { writeResource } from './entity';
import { classFinder, type Deliver } from './results';

const RESPONSE_BODY_ADVICE = 'org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice';
const BEYOND_LATIN_1 = /[^\0-\xff]/;
const HARMLESS_EXTENSION = /^(txt|text|yml|properties|csv|json|xml|atom|rss|png|jpe|jpeg|jpg|gif|wbmp|bmp)$/;

/** `message` holds the headers of an entity, which have not reached the response yet. */
type WriteBody = (value: unknown, call: Call, message?: ServletServerHttpResponse) => Awaitable<void>;

export function bodyResult(result: MethodParameter, controller: ControllerPlan): Deliver {
  const write = bodyWriter(result, result.type, controller);
  return (value, call) => {
    call.setRequestHandled(true);
    return write(value, call);
  };
}

/** Negotiates once for each class of value and each wish of a client. */
export function bodyWriter(result: MethodParameter, declared: Type, controller: ControllerPlan): WriteBody {
  const { negotiation } = controller.runner;
  const advice = controller.adviceOf<ResponseBodyAdvice>(RESPONSE_BODY_ADVICE);
  const classOfValue = classFinder(declared.raw);
  const mayBeBuilt = declared.name === 'java.lang.Object' || declared.raw.is('java.lang.CharSequence');
  const isBuiltText = (value: unknown): boolean =>
    mayBeBuilt && typeof value === 'object' && value !== null && classOfValue(value).is('java.lang.CharSequence');
  const decisions = memo((_type: Class) => memo((_key: string): { write?: WriteBody } => ({})));
  return (given, call, message) => {
    const value = isBuiltText(given) ? text(given) : given;
    if (value === null && advice.length === 0) return message?.sendHeaders();
    const { request } = call;
    const type = classOfValue(value);
    const preset = message?.getHeaders().getContentType();
    const offered = request.getAttribute(PRODUCIBLE_TYPES) as Iterable<MediaType> | null;
    const key = preset?.isConcrete()
      ? `=${preset}`
      : offered
        ? `${negotiation.wishOf(request)}\n${[...offered].join()}`
        : negotiation.wishOf(request);
    const decision = decisions(type)(key);
    if (!decision.write) {
      const fixed = preset?.isConcrete() ? preset : undefined;
      const choice = choose(type, fixed, offered ? [...offered] : [], request, controller);
      if (!choice && value === null) return message?.sendHeaders();
      if (!choice) throw noConverter(type, fixed !== undefined || offered !== null, request, result, controller);
      decision.write = writerWith(choice, typeToWrite(type, declared), result, advice, fixed !== undefined);
    }
    traceOf(request)?.push({ kind: 'body', text: type.simpleName });
    return decision.write(value, call, message);
  };
}

interface Choice {
  readonly converter: HttpMessageConverter;
  readonly mediaType: MediaType;
}

function writableTypes(type: Class, { converters }: ControllerPlan): MediaType[] {
  return converters.filter((each) => each.canWrite(type, null)).flatMap((each) => [...each.getSupportedMediaTypes()]);
}

function choose(
  type: Class,
  fixed: MediaType | undefined,
  offered: MediaType[],
  request: HttpServletRequest,
  controller: ControllerPlan,
): Choice | undefined {
  const compatible = fixed
    ? [fixed]
    : compatibleTypes(
        controller.runner.negotiation.accepted(request),
        offered.length > 0 ? offered : writableTypes(type, controller),
      );
  const best = compatible.find((each) => each.isConcrete() || /^(\*|application)\/\*(;|$)/.test(String(each)));
  const mediaType = best?.isConcrete() ? best.removeQualityValue() : best && MediaType.APPLICATION_OCTET_STREAM;
  const converter = mediaType && controller.converters.find((each) => each.canWrite(type, mediaType));
  return converter && { converter, mediaType };
}

/** The declared type knows what the value cannot: its type arguments, and that 12 is a `double`. */
function typeToWrite(actual: Class, declared: Type): Type {
  const isRicher = isPrimitive(declared.raw) || declared.raw === actual || elementType(declared) !== undefined;
  return isRicher ? declared : new Type(actual);
}

function writerWith(
  { converter, mediaType }: Choice,
  type: Type,
  result: MethodParameter,
  allAdvice: ResponseBodyAdvice[],
  isPreset: boolean,
): WriteBody {
  const converterType = Class.ofValue(converter);
  const send =
    converter instanceof TextConverter && !converterType.isOwn
      ? textSender(converter, mediaType, result, isPreset)
      : generalSender(converter, mediaType);
  const advice = allAdvice.filter((each) => each.supports(result, converterType));
  const sendDeclared = send(type);
  if (advice.length === 0)
    return (value, call, message) => (value === null ? message?.sendHeaders() : sendDeclared(value, call, message));
  const sendOther = memo((other: Class) => send(new Type(other)));
  return (value, call, message = new ServletServerHttpResponse(call.response)) => {
    let body = value === null ? null : boxed(value, type.name);
    const request = new ServletServerHttpRequest(call.request);
    const advise = (each: ResponseBodyAdvice): Awaitable<void> =>
      after(
        each.beforeBodyWrite(body, result, mediaType, converterType, request, message),
        (changed) => void (body = changed ?? null),
      );
    return after(inTurn(advice, advise), () =>
      body === null
        ? message.sendHeaders()
        : (body === value ? sendDeclared : sendOther(Class.ofValue(body)))(body, call, message),
    );
  };
}

function textSender(
  converter: TextConverter,
  mediaType: MediaType,
  result: MethodParameter,
  isPreset: boolean,
): (type: Type) => WriteBody {
  const sent = isPreset ? mediaType : converter.completeType(mediaType, '')!;
  const [contentType, charset] = [String(sent), converter.charsetFor(sent)];
  const mayLoseText =
    charset === 'ISO-8859-1' &&
    !mediaType.charset &&
    converter instanceof StringHttpMessageConverter &&
    converter.charsetIsUnchosen;
  const view = result.annotation<{ value: ClassLike[] }>('com.fasterxml.jackson.annotation.JsonView')?.value[0];
  return (type) => {
    const toText = converter.textWriter(type, view && Class.of(view));
    return (value, { request, response }, message) => {
      const written = toText(value);
      const rescues = mayLoseText && BEYOND_LATIN_1.test(written);
      if (rescues) warn(latin1Body(result));
      guardAgainstDownload(request, response, message);
      message?.sendHeaders();
      response.setContentType(rescues ? String(sent.with('charset', 'UTF-8')) : contentType);
      writeBody(response, written, rescues ? 'UTF-8' : charset);
    };
  };
}

function generalSender(converter: HttpMessageConverter, mediaType: MediaType): (type: Type) => WriteBody {
  return (type) =>
    (value, { request, response }, message = new ServletServerHttpResponse(response)) => {
      guardAgainstDownload(request, response, message);
      if (converter.constructor === ResourceHttpMessageConverter)
        return writeResource(
          value as SpringResource,
          converter as ResourceHttpMessageConverter,
          mediaType,
          request,
          message,
        );
      return after(converter.write(boxed(value, type.name), mediaType, message), () => message.flush());
    };
}

/** A path that ends in `.bat` must not make a browser save the body as a program. */
function guardAgainstDownload(
  request: HttpServletRequest,
  response: HttpServletResponse,
  message: ServletServerHttpResponse | undefined,
): void {
  const uri = originalUri(request);
  if (!uri.includes('.')) return;
  const status = response.getStatus();
  if (
    response.containsHeader('Content-Disposition') ||
    message?.getHeaders().containsKey('Content-Disposition') ||
    (status >= 300 && status < 400)
  )
    return;
  const isHarmless = (name: string): boolean => {
    const extension = extensionOf(unescapeUrl(name));
    if (
      !extension ||
      HARMLESS_EXTENSION.test(extension) ||
      (request.getAttribute(BEST_PATTERN) as string | null)?.endsWith(`.${extension}`)
    )
      return true;
    const offered = [...((request.getAttribute(PRODUCIBLE_TYPES) as Iterable<MediaType> | null) ?? [])];
    if (extension === 'html' && offered.some((type) => type.equals(MediaType.TEXT_HTML))) return true;
    return /^(audio|image|video)\/|\+xml$/.test(request.getServletContext().getMimeType(`file.${extension}`) ?? '');
  };
  if (
    !uri
      .slice(uri.lastIndexOf('/') + 1)
      .split(';')
      .every(isHarmless)
  )
    response.setHeader('Content-Disposition', 'inline;filename=f.txt');
}

function latin1Body(result: MethodParameter): Diagnostic {
  return garbledText(
    `${nameOf(result.getMethod())} returns text that ISO-8859-1, the default for a String body, lacks; Tomcat would send "?", and beanery sends UTF-8`,
    {
      at: result.at,
      help: 'add produces = "text/plain;charset=UTF-8" to the mapping, or a StringHttpMessageConverter with UTF-8',
    },
  );
}

function noConverter(
  type: Class,
  wasPromised: boolean,
  request: HttpServletRequest,
  result: MethodParameter,
  controller: ControllerPlan,
): Error {
  const writable = writableTypes(type, controller);
  const wish = controller.runner.negotiation.wishOf(request);
  const hasJson = controller.converters.some((each) =>
    each.canWrite(Class.forName('java.util.HashMap'), MediaType.APPLICATION_JSON),
  );
  const [why, help] =
    writable.length > 0
      ? [
          `it can be written as ${writable.join(', ')}, and the request asks for ${wish}`,
          "change the request's Accept header or extension, or the mapping's produces",
        ]
      : hasJson
        ? ['it has no getters and no public fields', 'add getters for what is to be sent']
        : ['this dispatcher has no converter for JSON', 'add <mvc:annotation-driven/> or @EnableWebMvc'];
  const isServerFault = wasPromised || (writable.length === 0 && !springHas('noConverterIs406'));
  return explain(
    isServerFault
      ? new HttpMessageNotWritableException(`No converter found for return value of type: ${type}`)
      : new HttpMediaTypeNotAcceptableException('Could not find acceptable representation', writable),
    unwritableBody(`the ${type.simpleName} that ${nameOf(result.getMethod())} returns cannot be sent: ${why}`, {
      at: result.at,
      help,
    }),
  );
}
