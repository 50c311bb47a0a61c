import type { IncomingMessage } from 'node:http';
import { explainAnswer } from '../access';
import { FORM, type Body } from '../http/body';
import { hasMorePieces } from '../http/form';
import { parseContentType } from '../http/headers';
import { HOST } from '../http/origin';
import { canonicalPath } from '../http/path';
import type { ContainerRequest } from '../http/request';
import { Spool } from '../http/spool';
import { badRequestTarget, hiddenFile, outsideContext } from '../problems';
import { pastLimit, Refusal } from '../refusal';
import { redirectToFolder } from './default-servlet';
import type { Target } from './target';
import type { WebApp } from './web-app';
import { isHidden } from './web-roots';

const NOT_IN_URL = /[^!$-;=?-Z_a-z~]/;

export interface Admission {
  readonly target: Target;
  /** Why the app never sees the request. */
  readonly refusal?: Refusal;
}

/** Decodes a request's path, once, and maps it. Refuses what is malformed, too large or not the app's. */
export function admit(app: WebApp, decodedContextPath: string, incoming: IncomingMessage): Admission {
  const url = incoming.url!.startsWith('/') ? incoming.url! : incoming.url!.replace(/^https?:\/\/[^/?]*\/?/i, '/');
  const mark = url.indexOf('?');
  const uri = mark < 0 ? url : url.slice(0, mark);
  const query = mark < 0 ? null : url.slice(mark + 1);
  const whole = NOT_IN_URL.test(url) || !uri.startsWith('/') ? undefined : canonicalPath(uri, app.uriEncoding);
  const end = decodedContextPath.length;
  const inside = whole?.startsWith(decodedContextPath) && (whole.length === end || whole[end] === '/');
  const refusal = inside ? pastLimits(app, incoming, query) : misaddressed(app, url, whole);
  const match = refusal ? app.mapper.fallback('/') : app.mapper.match(whole!.slice(end));
  return { target: { type: 'REQUEST', address: { uri, query, match }, depth: 0, parameters: undefined }, refusal };
}

function misaddressed({ contextPath }: WebApp, url: string, path: string | undefined): Refusal {
  if (path !== undefined)
    return new Refusal(
      404,
      outsideContext(`${path} is outside the app, which is at ${contextPath}/`, {
        help: `ask for ${contextPath}${path}, or run with --context-path /`,
      }),
    );
  const [illegal] = NOT_IN_URL.exec(url) ?? [];
  const help =
    url.includes('${') || /\$%7B/i.test(url)
      ? 'the page printed ${…} as it is: see whether it ignores EL'
      : 'encode it, as encodeURIComponent does';
  return new Refusal(
    400,
    illegal
      ? badRequestTarget(`a URL may not hold the character ${illegal}`, { help })
      : badRequestTarget('the path has a broken escape, an encoded slash, a backslash, a NUL or a .. above the root', {
          help: 'send such text as a parameter',
        }),
  );
}

function pastLimits(
  { limits }: WebApp,
  { rawHeaders, headers }: IncomingMessage,
  query: string | null,
): Refusal | undefined {
  if (rawHeaders.length > limits.headers * 2) return pastLimit(400, limits, 'headers', 'the number of headers');
  if (headers.cookie && hasMorePieces(headers.cookie, ';', limits.cookies))
    return pastLimit(400, limits, 'cookies', 'the number of cookies');
  if (query && hasMorePieces(query, '&', limits.parameters))
    return pastLimit(400, limits, 'parameters', 'the number of parameters');
  if (headers.host && !HOST.test(headers.host))
    return new Refusal(
      400,
      badRequestTarget('the Host header is not a host and a port', { help: 'correct the client' }),
    );
  return undefined;
}

/** Counts a form's parameters without decoding them. */
export function checkForm(
  { limits }: WebApp,
  { headers }: IncomingMessage,
  query: string | null,
  body?: Body,
): Refusal | undefined {
  if (!(body instanceof Spool) || body.size + (query?.length ?? 0) < limits.parameters) return undefined;
  if (parseContentType(headers['content-type'] ?? '').media !== FORM) return undefined;
  const tooMany = hasMorePieces(`${query ?? ''}&${body.bytes().toString('latin1')}`, '&', limits.parameters);
  return tooMany ? pastLimit(400, limits, 'parameters', 'the number of parameters') : undefined;
}

/** Answers what Tomcat answers before any filter runs, and says whether it did. */
export function answeredAtDoor(request: ContainerRequest): boolean {
  const { response } = request;
  const { path, kind, welcomedFrom } = request.target.address.match;
  if (path === '' && kind === 'DEFAULT') redirectToFolder(request, response);
  else if (request.getMethod() === 'TRACE') response.sendError(405, 'TRACE is not allowed');
  // A welcome file may lie under WEB-INF.
  else if (isHidden(welcomedFrom ?? path)) {
    explainAnswer(
      request,
      hiddenFile('what is under WEB-INF and META-INF has no URL', {
        help: 'forward to it from a controller, or move it out of that folder',
      }),
    );
    response.sendError(404);
  }
  return response.finished;
}
