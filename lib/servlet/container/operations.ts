import { closeSync, openSync, writeSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import type { ContainerRequest } from '../http/request';
import { unwritableLog } from '../problems';
import type { WebApp } from './web-app';

const STANDARD_ERROR = 2;

export interface AccessLog {
  readonly record: (request: ContainerRequest, millis: number) => void;
  readonly close: () => void;
}

/** One line of JSON for each request. The query is left out, since it may hold secrets. */
export function accessLog(file: string): AccessLog {
  let descriptor: number | undefined;
  try {
    descriptor = file === '-' ? STANDARD_ERROR : openSync(file, 'a');
  } catch (error) {
    throw unwritableLog(`the access log ${file} cannot be opened (${(error as NodeJS.ErrnoException).code})`, {
      help: 'name a file in a folder that exists and can be written to',
    });
  }
  let pending = '';
  const flush = (): void => {
    try {
      if (pending && descriptor !== undefined) writeSync(descriptor, pending);
    } catch {
      // A full disk must not fail requests.
    }
    pending = '';
  };
  return {
    record(request, millis) {
      if (!pending) setImmediate(flush);
      pending += `${JSON.stringify({
        time: new Date().toISOString(),
        client: request.getRemoteAddr(),
        method: request.getMethod(),
        path: request.getRequestURI(),
        status: request.response.getStatus(),
        bytes: request.response.output.sent,
        millis: Math.round(millis * 100) / 100,
        agent: request.getHeader('User-Agent') ?? undefined,
      })}\n`;
    },
    close() {
      flush();
      if (descriptor !== undefined && descriptor !== STANDARD_ERROR) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}

/** Answers `path` ahead of the app and its filters: 200, or 503 while the session store is down. */
export function withHealthPath(listener: RequestListener, path: string, app: WebApp): RequestListener {
  return (incoming, outgoing) => {
    const url = incoming.url!;
    if (!url.startsWith(path) || (url.length > path.length && url[path.length] !== '?'))
      return listener(incoming, outgoing);
    const up = app.sessions.store.isReachable();
    outgoing.writeHead(up ? 200 : 503, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
    outgoing.end(JSON.stringify({ status: up ? 'UP' : 'DOWN' }));
  };
}
