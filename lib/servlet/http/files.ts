import { readFileSync, statSync } from 'node:fs';
import parseRange from 'range-parser';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { SourceFile } from '../../source/source-file';
import { ownRequest } from '../access';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import type { WebFile } from '../container/web-roots';
import { ContainerResponse } from './response';
import { FileRange } from './wire';

const MOST_RANGES = 16;
const CHUNK = 64 * 1024;
const BOUNDARY = 'BEANERY_BYTE_RANGES';

/** Sends a file as a whole answer, heeding the request's conditions and ranges. */
export function sendFile(
  request: HttpServletRequest,
  response: HttpServletResponse,
  source: string | WebFile,
  { contentType, etag }: { contentType?: string | null; etag?: boolean } = {},
): void {
  const { file, stats } = typeof source === 'string' ? { file: source, stats: statSync(source) } : source;
  const { size } = stats;
  const modified = Math.floor(stats.mtimeMs);
  const { type } = ownRequest(request).target;
  const tag = etag ? `W/"${size}-${modified}"` : undefined;
  const standsAlone = type !== 'INCLUDE' && response.getStatus() < 400;
  if (standsAlone) {
    if (tag) response.setHeader('ETag', tag);
    response.setDateHeader('Last-Modified', modified);
    const status = conditionalStatus(request, tag, modified);
    if (status) return status === 304 ? response.setStatus(status) : response.sendError(status);
    response.setHeader('Accept-Ranges', 'bytes');
  }
  const ranges = standsAlone ? rangesOf(request, size, tag, modified) : undefined;
  if (ranges?.length === 0) {
    response.setHeader('Content-Range', `bytes */${size}`);
    return response.sendError(416);
  }
  if (ranges) response.setStatus(206);
  if (ranges && ranges.length > 1) return sendRanges(response, file, ranges, size, contentType);
  const { start, end } = ranges?.[0] ?? { start: 0, end: size - 1 };
  if (ranges) response.setHeader('Content-Range', `bytes ${start}-${end}/${size}`);
  if (contentType && response.getContentType() === null) response.setContentType(contentType);
  try {
    if (response instanceof ContainerResponse) {
      response.claimBytes();
      if (response.output.size === 0) response.setContentLengthLong(end + 1 - start);
    } else response.getOutputStream();
  } catch (error) {
    if (!(error instanceof IllegalStateException)) throw error;
    // An including servlet has taken the writer.
    return response.getWriter().write(SourceFile.decode(file, readFileSync(file).subarray(start, end + 1)).text);
  }
  streamFile(response, file, start, end + 1);
}

const seconds = (date: string | null): number => Date.parse(date ?? '') / 1000;

function conditionalStatus(
  request: HttpServletRequest,
  tag: string | undefined,
  modified: number,
): 304 | 412 | undefined {
  const lists = (header: string): boolean => header === '*' || (tag !== undefined && header.includes(tag.slice(2)));
  const second = Math.floor(modified / 1000);
  const [match, noneMatch] = [request.getHeader('If-Match'), request.getHeader('If-None-Match')];
  if (match === null ? second > seconds(request.getHeader('If-Unmodified-Since')) : !lists(match)) return 412;
  if (noneMatch === null) return second <= seconds(request.getHeader('If-Modified-Since')) ? 304 : undefined;
  if (!lists(noneMatch)) return undefined;
  return request.getMethod() === 'POST' ? 412 : 304;
}

/** `undefined` for the whole file, and none when what is asked for cannot be had. */
function rangesOf(
  request: HttpServletRequest,
  size: number,
  tag: string | undefined,
  modified: number,
): parseRange.Range[] | undefined {
  const header = request.getHeader('Range');
  if (header === null || size === 0 || request.getMethod() !== 'GET') return undefined;
  const version = request.getHeader('If-Range');
  if (version !== null && version !== tag && seconds(version) !== Math.floor(modified / 1000)) return undefined;
  const ranges = parseRange(
    size,
    header.replace(/=\s*-(\d+)$/, (_, last: string) => `=-${Math.min(Number(last), size)}`),
    { combine: true },
  );
  if (typeof ranges === 'number' || ranges.length > MOST_RANGES) return [];
  return ranges.type === 'bytes' ? ranges : undefined;
}

function sendRanges(
  response: HttpServletResponse,
  file: string,
  ranges: parseRange.Range[],
  size: number,
  type?: string | null,
): void {
  response.setContentType(`multipart/byteranges; boundary=${BOUNDARY}`);
  const stream = response.getOutputStream();
  for (const { start, end } of ranges) {
    stream.print(
      `\r\n--${BOUNDARY}\r\n${type ? `Content-Type: ${type}\r\n` : ''}Content-Range: bytes ${start}-${end}/${size}\r\n\r\n`,
    );
    streamFile(response, file, start, end + 1);
  }
  stream.print(`\r\n--${BOUNDARY}--`);
}

/** Adds a file to the body, in bounded memory. */
export function streamFile(response: HttpServletResponse, file: string, start = 0, end = statSync(file).size): void {
  if (response instanceof ContainerResponse) return response.claimBytes()?.writeFile(file, start, end);
  const range = new FileRange(file, start, end);
  try {
    const chunk = Buffer.allocUnsafe(CHUNK);
    for (let position = start, count = 1; position < end && count > 0; position += count) {
      count = range.read(chunk.subarray(0, Math.min(CHUNK, end - position)), position);
      response.getOutputStream().write(chunk.subarray(0, count));
    }
  } finally {
    range.discard();
  }
}
