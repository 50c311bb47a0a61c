// What the rooms above need of the container beyond the servlet API. A request or a response may be wrapped.
import { IllegalArgumentException } from '../jdk/lang/exceptions';
import { bufferOf, encode } from '../source/charsets';
import type { Diagnostic } from '../source/diagnostic';
import type { ServletContext } from './api/context';
import type { HttpServletRequest, ServletRequest } from './api/request';
import type { ServletRequestWrapper } from './api/request-wrapper';
import type { HttpServletResponse } from './api/response';
import { missingFile } from './container/misses';
import type { WebApp } from './container/web-app';
import type { WebFile } from './container/web-roots';
import { SpoolInput } from './http/input';
import type { UploadedPart } from './http/part';
import { ContainerRequest, type TraceStep } from './http/request';
import { ContainerResponse } from './http/response';
import { latePage } from './problems';
import { pastLimit, Refusal } from './refusal';

export { isHidden, isNeverServed } from './container/web-roots';
export { sendFile, streamFile } from './http/files';

export function ownRequest(request: ServletRequest): ContainerRequest {
  let inner: ServletRequest | undefined = request;
  while (inner && !(inner instanceof ContainerRequest))
    inner = (inner as Partial<ServletRequestWrapper>).getRequest?.();
  if (!inner) throw new IllegalArgumentException("The request is neither the container's own nor a wrapper round it");
  return inner;
}

/** Says why the answer is an error. It is printed, and shown to a local client, only if the answer does end as one. */
export function explainAnswer(request: ServletRequest, diagnostic: Diagnostic | (() => Diagnostic)): void {
  ownRequest(request).explain = typeof diagnostic === 'function' ? diagnostic : () => diagnostic;
}

/** The decoded, normalised path within the context that the present dispatch is for. */
export const lookupPath = (request: ServletRequest): string => ownRequest(request).path;

/** The steps that the request has taken, to add to; `undefined` when nobody is looking. */
export const traceOf = (request: ServletRequest): TraceStep[] | undefined => ownRequest(request).trace;

/** What is left of the body, in memory. */
export function bodyOf(request: ServletRequest): Buffer {
  const { content, app } = ownRequest(request);
  const stream = request.getInputStream();
  if (stream instanceof SpoolInput) return content.bytes();
  const bytes = bufferOf(stream.readNBytes(app.limits.bodySize + 1));
  if (bytes.length > app.limits.bodySize) throw pastLimit(413, app.limits, 'bodySize', 'the size of the body');
  return bytes;
}

/** The parts of an upload, whether or not the servlet has a multipart configuration. */
export const uploadOf = (request: ServletRequest, charset?: string): UploadedPart[] =>
  ownRequest(request).content.upload(charset);

/** As writing the text's bytes and flushing, but with no encoding pass and no extra write. `charset` is a canonical name. */
export function writeBody(response: HttpServletResponse, text: string, charset: string): void {
  if (response instanceof ContainerResponse) {
    response.claimBytes()?.writeText(text, charset);
    response.flushed ||= !response.finished;
    return;
  }
  const bytes = encode(text, charset);
  response.setContentLength(bytes.length);
  response.getOutputStream().write(bytes);
  response.getOutputStream().flush();
}

/** The real file of a path in the web root. */
export const webFile = (context: ServletContext, path: string): string | undefined =>
  (context as WebApp).roots.findFile(path)?.file;

export const isReloading = (context: ServletContext): boolean => (context as WebApp).reloading;

/** A file that may be run as a page. One written since the start may be an upload, and is refused. */
export function executableFile(context: ServletContext, path: string): WebFile | undefined {
  const { roots, reloading, startedAt } = context as WebApp;
  const found = roots.findFile(path);
  if (!found || reloading || found.stats.ctimeMs < startedAt + 1) return found;
  const help = 'restart the server, or run it with --watch on loopback';
  throw new Refusal(404, latePage(`${path} was written after the server started, so it is not executed`, { help }));
}

/** The page that a page servlet is asked for. When there is none, the reason is ready for the 404 that follows. */
export function pageFile(request: HttpServletRequest): { path: string; file: string } | undefined {
  const { app, path } = ownRequest(request);
  const file = executableFile(app, path)?.file;
  if (!file) explainAnswer(request, () => missingFile(app, path));
  return file ? { path, file } : undefined;
}
