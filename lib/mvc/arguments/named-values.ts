import { Value } from '../../beans/annotations';
import { elementType, entryTypes, mapOf } from '../../beans/conversion/containers';
import { boxed } from '../../jdk/lang/boxes';
import { ArrayList } from '../../jdk/util/array-list';
import { elementsOf } from '../../jdk/util/interop';
import { segmentsOf } from '../../libraries/spring/ant-path-matcher';
import { LinkedMultiValueMap } from '../../libraries/spring/multi-value-map';
import { springHas } from '../../libraries/spring/versions';
import { FORBIDDEN_PROPERTIES } from '../../reflect/property';
import type { HttpServletRequest } from '../../servlet/api/request';
import { canonicalCharset } from '../../source/charsets';
import {
  CookieValue,
  MatrixVariable,
  PathVariable,
  RequestAttribute,
  RequestHeader,
  RequestParam,
  SessionAttribute,
} from '../annotations';
import { VIEW_VARIABLES } from '../dispatcher/attributes';
import { oneOrAll, pathVariablesOf } from '../dispatcher/requests';
import {
  MissingPathVariableException,
  MissingRequestCookieException,
  MissingRequestHeaderException,
  type MissingRequestValueException,
  MissingServletRequestParameterException,
  olderMissingMessage,
  ServletRequestBindingException,
} from '../exceptions';
import { HttpHeaders } from '../http/http-headers';
import { headersOf } from '../http/messages';
import { unescapeUrl } from '../http/url-text';
import type { MethodParameter } from '../method/method-parameter';
import { ModelMap } from '../model/model';
import { isUpload, uploadsOf } from '../multipart/uploads';
import { writesBody } from '../results/results';
import type { Argument, ArgumentResolver } from './resolvers';
import { upload } from './upload';
import { namedValue, type Source } from './value-source';

const isMap = ({ type, isUntyped }: MethodParameter): boolean => !isUntyped && entryTypes(type) !== undefined;

const PARAMETERS: Source = {
  kind: 'request parameter',
  advise: (_name, request) => ({
    notes: [`the request has the parameters [${[...elementsOf(request.getParameterNames())!].join(', ')}]`],
  }),
  read: (request, name) =>
    oneOrAll(uploadsOf(request)?.getMultiFileMap().get(name)?.toArray()) ?? oneOrAll(request.getParameterValues(name)),
  missing: (name, typeName, wasEmpty) => new MissingServletRequestParameterException(name, typeName, wasEmpty),
};

const VARIABLES: Source = {
  kind: 'path variable',
  advise: (name) => ({ help: `the mapping needs a {${name}}` }),
  read: (request, name) => pathVariablesOf(request)?.get(name) ?? null,
  missing: (...facts) => new MissingPathVariableException('URI template variable', facts[0], facts[1], facts[2]),
};

/** For a kind of value whose exception class is younger than Spring 5.0. */
const missingAs =
  (kind: string, exception: () => typeof MissingRequestValueException): Source['missing'] =>
  (name, typeName, wasEmpty) =>
    springHas('namedMissingValues')
      ? new (exception())(kind, name, typeName, wasEmpty)
      : new ServletRequestBindingException(olderMissingMessage(kind, name, typeName));

/** All the values of a source in a map of the parameter's type: every one for a `MultiValueMap`, and else the first. */
function allValues(
  parameter: MethodParameter,
  read: (request: HttpServletRequest) => Iterable<[string, Iterable<unknown>]>,
): Argument {
  const { raw } = parameter.type;
  if (!raw.is('org.springframework.util.MultiValueMap')) {
    return ({ request }) =>
      mapOf(
        raw,
        Array.from(read(request), ([name, [first]]) => [name, first] as const).filter(
          ([name]) => raw.name !== 'js.Object' || !FORBIDDEN_PROPERTIES.has(name),
        ),
      );
  }
  return ({ request }) => {
    const all = raw.is('org.springframework.http.HttpHeaders')
      ? new HttpHeaders()
      : new LinkedMultiValueMap<string, string>();
    for (const [name, values] of read(request)) for (const value of values) all.add(name, value as string);
    return all;
  };
}

export const requestParam: ArgumentResolver = (parameter, controller) => {
  const settings = parameter.annotation(RequestParam);
  if (isUpload(parameter.type)) return upload(parameter, settings);
  if (!isMap(parameter) || settings?.name) return namedValue(PARAMETERS, parameter, controller, settings);
  const wantsFiles = isUpload(entryTypes(parameter.type)![1]);
  return allValues(parameter, (request) =>
    wantsFiles ? (uploadsOf(request)?.getMultiFileMap() ?? []) : request.getParameterMap(),
  );
};

export const pathVariable: ArgumentResolver = (parameter, controller) => {
  const settings = parameter.annotation(PathVariable)!;
  if (isMap(parameter) && !settings.name)
    return allValues(parameter, (request) =>
      Array.from(pathVariablesOf(request) ?? [], ([name, value]) => [name, [value]]),
    );
  const resolve = namedValue(VARIABLES, parameter, controller, settings);
  if (writesBody(parameter.getMethod(), controller.type)) return resolve;
  // A page sees it as an attribute.
  const name = settings.name || parameter.name;
  return (call) => {
    const value = resolve(call);
    const shown = (call.request.getAttribute(VIEW_VARIABLES) as ModelMap | null) ?? new ModelMap();
    call.request.setAttribute(VIEW_VARIABLES, shown.addAttribute(name, boxed(value ?? null, parameter.type.name)));
    return value;
  };
};

/** A JavaScript parameter with no type is the path variable, the file or the request parameter of its name. */
export const untypedValue: ArgumentResolver = (parameter, controller) => {
  const read: Source['read'] = (request, name) => VARIABLES.read(request, name) ?? PARAMETERS.read(request, name);
  return namedValue({ ...PARAMETERS, read }, parameter, controller);
};

export const requestHeader: ArgumentResolver = (parameter, controller) => {
  const settings = parameter.annotation(RequestHeader)!;
  if (isMap(parameter)) return allValues(parameter, headersOf);
  const read: Source['read'] = (request, name) => oneOrAll([...elementsOf(request.getHeaders(name))!]);
  return namedValue(
    { kind: 'header', read, missing: missingAs('request header', () => MissingRequestHeaderException) },
    parameter,
    controller,
    settings,
  );
};

export const cookieValue: ArgumentResolver = (parameter, controller) => {
  const wantsCookie = parameter.type.raw.is('javax.servlet.http.Cookie');
  const read: Source['read'] = (request, name) => {
    const cookie = request.getCookies()?.find((each) => each.getName() === name) ?? null;
    return wantsCookie || !cookie
      ? cookie
      : unescapeUrl(cookie.getValue() ?? '', canonicalCharset(request.getCharacterEncoding() ?? 'ISO-8859-1'));
  };
  return namedValue(
    { kind: 'cookie', read, missing: missingAs('cookie', () => MissingRequestCookieException) },
    parameter,
    controller,
    parameter.annotation(CookieValue),
  );
};

function attributes(kind: string, read: Source['read']): Source {
  return {
    kind,
    read,
    missing: (name, typeName) => new ServletRequestBindingException(`Missing ${kind} '${name}' of type ${typeName}`),
  };
}

export const requestAttribute: ArgumentResolver = (parameter, controller) =>
  namedValue(
    attributes('request attribute', (request, name) => request.getAttribute(name)),
    parameter,
    controller,
    parameter.annotation(RequestAttribute),
  );

export const sessionAttribute: ArgumentResolver = (parameter, controller) =>
  namedValue(
    attributes('session attribute', (request, name) => request.getSession(false)?.getAttribute(name) ?? null),
    parameter,
    controller,
    parameter.annotation(SessionAttribute),
  );

export const configuredValue: ArgumentResolver = (parameter, controller) =>
  namedValue(
    attributes('value', () => null),
    parameter,
    controller,
    { defaultValue: parameter.annotation(Value)!.value },
  );

export const matrixVariable: ArgumentResolver = (parameter, controller) => {
  const settings = parameter.annotation(MatrixVariable)!;
  const all = (request: HttpServletRequest): Map<string, string[]> => {
    // The container matches on the path without them, so they are read from the URI as it came.
    const segments = segmentsOf(request.getRequestURI()).map((segment) =>
      segment.split(';').map((each) => unescapeUrl(each)),
    );
    const owner = settings.pathVar && pathVariablesOf(request)?.get(settings.pathVar);
    const found = new Map<string, string[]>();
    for (const pair of segments.filter(([head]) => !settings.pathVar || head === owner).flat()) {
      const [, name, values] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (name) found.set(name, [...(found.get(name) ?? []), ...values.split(',')]);
    }
    return found;
  };
  if (!isMap(parameter) || settings.name)
    return namedValue(
      attributes('matrix variable', (request, name) => oneOrAll(all(request).get(name))),
      parameter,
      controller,
      settings,
    );
  const wantsLists =
    elementType(entryTypes(parameter.type)![1]) && !parameter.type.raw.is('org.springframework.util.MultiValueMap');
  return allValues(parameter, (request) =>
    wantsLists ? Array.from(all(request), ([name, values]) => [name, [new ArrayList(values)]]) : all(request),
  );
};
