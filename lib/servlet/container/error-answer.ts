import { STATUS_CODES } from 'node:http';
import { type Throwable, toThrowable } from '../../jdk/lang/throwable';
import { attempt, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { type Frame, framesOf } from '../../reflect/frames';
import { type Diagnostic, warn } from '../../source/diagnostic';
import { render } from '../../source/render';
import { printable, say } from '../../source/terminal';
import { ServletException } from '../api/exceptions';
import { isLocal } from '../http/origin';
import type { ContainerRequest } from '../http/request';
import { lostErrorPage } from '../problems';
import { Refusal } from '../refusal';
import { explainMiss } from './misses';
import { causesOf, culpritOf, describeException, reportException } from './report';
import type { WebApp } from './web-app';

/** What the container's own error page is made from. Unless `detailed`, it holds nothing of the app's insides. */
export interface ErrorInfo {
  readonly status: number;
  readonly reason: string;
  readonly method: string;
  readonly path: string;
  /** The client is on this machine, and the server is not in production. */
  readonly detailed: boolean;
  /** What the app gave to `sendError`. */
  readonly message?: string;
  readonly error?: unknown;
  readonly diagnostic?: Diagnostic;
  readonly frames: readonly Frame[];
}

export type ErrorPage = (info: ErrorInfo) => string;

/** Answers a request that threw `failure`, or that called `sendError`: with the app's page for it, or else with ours. */
export function answerError(
  request: ContainerRequest,
  page: ErrorPage,
  failure?: { error: unknown },
  useAppPages = true,
): Awaitable<void> {
  const { app, response } = request;
  const { uri, match } = request.target.address;
  const refusal = causesOf(failure?.error).find((link) => link instanceof Refusal);
  const status = failure ? (refusal?.status ?? 500) : response.getStatus();
  const thrown = failure && !refusal ? toThrowable(failure.error) : undefined;
  const message = thrown ? thrown.getMessage() : response.error?.message;
  if (status === 404 && !app.production) explainMiss(request, match);
  // In production a client's mistake is not explained, so that a flood of them costs nothing and fills no log.
  const explains = status >= 500 || !app.production;
  const explanation = failure ? () => describeException(failure.error) : request.explain;
  const diagnostic = explains ? explanation?.() : undefined;

  const heading = `${request.getMethod()} ${uri} → ${status}`;
  if (thrown) reportException(failure!.error, heading, diagnostic);
  else if (diagnostic && !uri.endsWith('/favicon.ico')) say(`${printable(heading)}\n${render(diagnostic, 'warning')}`);
  request.explanation = diagnostic;
  if (response.flushed || response.output.onWire) return;

  const ownPage = (): void => {
    if (response.flushed || response.output.onWire) return;
    response.reopen(status);
    const detailed = !app.production && isLocal(request.incoming);
    const facts = {
      status,
      reason: STATUS_CODES[status] ?? '',
      method: request.getMethod(),
      path: uri,
      detailed,
      frames: [],
    };
    const details = {
      message: (!failure && message) || undefined,
      error: failure?.error,
      diagnostic,
      frames: framesOf(culpritOf(failure?.error)),
    };
    if (status < 400) return;
    response.setContentType('text/html;charset=utf-8');
    response.output.writeText(page(detailed ? { ...facts, ...details } : facts), 'UTF-8');
  };
  const root = thrown instanceof ServletException ? (thrown.getRootCause() ?? thrown) : thrown;
  const byType = thrown && (pageFor(app, thrown) ?? pageFor(app, root!));
  const location = byType ?? app.errorPages.get(`${status}`) ?? app.errorPages.get('');
  if (location === undefined || !useAppPages) return ownPage();

  const exception = byType ? root : thrown;
  const attributes = {
    status_code: status,
    message: message ?? '',
    request_uri: uri,
    servlet_name: match.servlet.name,
    exception,
    exception_type: byType ? Class.ofValue(exception) : undefined,
  };
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) request.setAttribute(`javax.servlet.error.${name}`, value);
  response.reopen(status);
  request.explain = undefined;
  return attempt(
    () => app.getRequestDispatcher(location).forward(request, response, 'ERROR'),
    () => {
      if (!response.error) return;
      const cause = request.explain?.();
      warn(
        lostErrorPage(`the error page ${location} answered with an error of its own, so the answer is empty`, {
          notes: cause ? [cause.message] : [],
          help: cause?.help ?? 'correct its <location> in web.xml',
        }),
      );
    },
    (error) => {
      reportException(error, `the error page ${location} failed too:`);
      ownPage();
    },
  );
}

function pageFor({ errorPages }: WebApp, exception: Throwable): string | undefined {
  const name = [...Class.ofValue(exception).ancestors.keys()].find((ancestor) => errorPages.has(ancestor));
  return name && errorPages.get(name);
}
