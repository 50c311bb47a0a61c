import { implement } from '../../jdk/lang/objects';
import { springHas } from '../../libraries/spring/versions';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { warn } from '../../source/diagnostic';
import { type HandlerInterceptor, HttpRequestHandler } from '../dispatcher/api';
import { HandlerExecutionChain } from '../dispatcher/chain';
import { handlerPosition } from '../dispatcher/explanations';
import { isPreflight } from '../dispatcher/requests';
import { splitHeader } from '../http/media-type';
import { corsRefused } from '../problems';
import type { CorsConfiguration } from './cors-configuration';

/** @java org.springframework.web.cors.CorsUtils */
export abstract class CorsUtils {
  static isCorsRequest(request: HttpServletRequest): boolean {
    const origin = request.getHeader('origin');
    const plain = (url: string): string => url.toLowerCase().replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2');
    return (
      origin !== null &&
      plain(origin) !== plain(`${request.getScheme()}://${request.getServerName()}:${request.getServerPort()}`)
    );
  }

  static isPreFlightRequest(request: HttpServletRequest): boolean {
    return isPreflight(request);
  }
}

/** Writes the CORS headers, or a refusal. Returns whether the request may go on. */
export function processCors(
  cors: CorsConfiguration | null,
  request: HttpServletRequest,
  response: HttpServletResponse,
): boolean {
  const varied = [...response.getHeaders('Vary')];
  for (const name of ['Origin', 'Access-Control-Request-Method', 'Access-Control-Request-Headers']) {
    if (!varied.includes(name)) response.addHeader('Vary', name);
  }
  const preflight = isPreflight(request);
  if (
    !CorsUtils.isCorsRequest(request) ||
    response.containsHeader('Access-Control-Allow-Origin') ||
    (!cors && !preflight)
  )
    return true;

  const method = preflight ? request.getHeader('access-control-request-method')! : request.getMethod();
  const wanted = preflight ? splitHeader(request.getHeader('access-control-request-headers') ?? '', ',') : [];
  const [origin, methods, headers] = [
    cors?.checkOrigin(request.getHeader('origin')),
    cors?.checkMethod(method),
    cors?.checkHeaders(wanted),
  ];
  if (!cors || !origin || !methods || !headers) {
    const what = !origin ? 'this origin' : !methods ? `the method ${method}` : `the headers ${wanted.join(', ')}`;
    const help = 'allow it with @CrossOrigin, <mvc:cors> or addCorsMappings';
    warn(
      corsRefused(`the request from ${request.getHeader('origin')} was refused: nothing allows ${what}`, {
        at: handlerPosition(request),
        help,
      }),
    );
    response.setStatus(403);
    response.getOutputStream().print('Invalid CORS request');
    if (springHas('corsFirst')) response.flushBuffer();
    return false;
  }
  const answers = {
    'Allow-Origin': origin,
    'Allow-Methods': preflight && methods.join(','),
    'Allow-Headers': headers.join(', '),
    'Expose-Headers': [...(cors.getExposedHeaders() ?? [])].join(', '),
    'Allow-Credentials': cors.getAllowCredentials() && 'true',
    'Max-Age': preflight && cors.getMaxAge()?.toString(),
  };
  for (const [name, value] of Object.entries(answers)) if (value) response.setHeader(`Access-Control-${name}`, value);
  return true;
}

/** A preflight never reaches the handler; any other request is checked on its way there. */
export function corsChain(
  request: HttpServletRequest,
  handler: unknown,
  interceptors: HandlerInterceptor[],
  cors: CorsConfiguration | null,
): HandlerExecutionChain {
  if (isPreflight(request)) {
    const answer = implement(
      HttpRequestHandler,
      'handleRequest',
      (asked, response) => void processCors(cors, asked, response),
    );
    return new HandlerExecutionChain(answer, ...interceptors);
  }
  const check = new CorsInterceptor(cors);
  return new HandlerExecutionChain(
    handler,
    ...(springHas('corsFirst') ? [check, ...interceptors] : [...interceptors, check]),
  );
}

class CorsInterceptor implements HandlerInterceptor {
  constructor(private readonly cors: CorsConfiguration | null) {}

  preHandle(request: HttpServletRequest, response: HttpServletResponse): boolean {
    return processCors(this.cors, request, response);
  }
}
