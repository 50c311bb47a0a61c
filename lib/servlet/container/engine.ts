import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { after, attempt, type Awaitable, isPromise } from '../../reflect/awaitable';
import { endStrand, inNewStrand } from '../../reflect/strand';
import { ServletRequestEvent } from '../api/events';
import { type Body, readBody } from '../http/body';
import { canonicalPath } from '../http/path';
import { ContainerRequest, type TraceStep } from '../http/request';
import { ContainerResponse } from '../http/response';
import { admit, answeredAtDoor, checkForm } from './admission';
import { runChain } from './chain';
import { answerError, type ErrorPage } from './error-answer';
import { reportException } from './report';
import type { Target } from './target';
import type { WebApp } from './web-app';

export interface EngineOptions {
  readonly errorPage: ErrorPage;
  /** Called when the app is done with a request, with how long that took. */
  readonly onAnswer?: (request: ContainerRequest, millis: number) => void;
  /** Called in a request's strand, for the list that its steps are added to. */
  readonly trace?: () => TraceStep[] | undefined;
  /** As `onAnswer`, for the requests that got such a list. */
  readonly onTraced?: (request: ContainerRequest, millis: number) => void;
}

/** Takes requests from Node through the app. A request that meets no promise makes none. */
export function requestListener(app: WebApp, options: EngineOptions): RequestListener {
  const contextPath = canonicalPath(app.contextPath) ?? app.contextPath;

  const begin = (
    incoming: IncomingMessage,
    outgoing: ServerResponse,
    target: Target,
    body?: Body,
    refusal?: unknown,
  ): void => {
    const request = new ContainerRequest(incoming, new ContainerResponse(outgoing, app), app, target, body);
    inNewStrand(() => new Exchange(request, outgoing, options).run(refusal));
  };

  return (incoming, outgoing) => {
    const { target, refusal } = admit(app, contextPath, incoming);
    const { headers } = incoming;
    const hasBody = (headers['content-length'] ?? '0') !== '0' || headers['transfer-encoding'] !== undefined;
    if (!hasBody) return begin(incoming, outgoing, target, undefined, refusal);
    readBody(incoming, app.limits, app.temporaryFolder, refusal, (body, failure) => {
      begin(incoming, outgoing, target, body, failure ?? checkForm(app, incoming, target.address.query, body));
    });
  };
}

/** One request's way: its session, the listeners, the chain, an error page if need be, and the answer. */
class Exchange {
  readonly #request: ContainerRequest;
  readonly #outgoing: ServerResponse;
  readonly #options: EngineOptions;
  #began?: number;
  #listened = false;
  #broken = false;

  constructor(request: ContainerRequest, outgoing: ServerResponse, options: EngineOptions) {
    this.#request = request;
    this.#outgoing = outgoing;
    this.#options = options;
  }

  run(refusal: unknown): void {
    this.#request.trace = this.#options.trace?.();
    if (this.#request.trace || this.#options.onAnswer) this.#began = performance.now();
    try {
      const answered = refusal
        ? answerError(this.#request, this.#options.errorPage, { error: refusal }, false)
        : attempt(
            () => this.#serve(),
            () => this.#served(),
            (error) => this.#failed(error),
          );
      const ended = after(answered, () => this.#leave());
      if (isPromise(ended)) ended.catch((error) => this.#abandon(error));
    } catch (error) {
      this.#abandon(error);
    }
  }

  #serve(): Awaitable<void> {
    const request = this.#request;
    const { cookie } = request.incoming.headers;
    if (!cookie?.includes(request.app.sessionCookieName)) return this.#enter();
    return after(request.visit.resume(cookie), () => this.#enter());
  }

  #enter(): Awaitable<void> {
    const request = this.#request;
    const { app, response } = request;
    const { servlet, path } = request.target.address.match;
    if (answeredAtDoor(request)) return;
    if (app.listeners.request.length === 0) return runChain(request, servlet, path, request, response);
    this.#listened = true;
    const told = app.listeners.call('request', 'requestInitialized', new ServletRequestEvent(app, request));
    return after(told, () => runChain(request, servlet, path, request, response));
  }

  #served(): Awaitable<void> {
    if (this.#request.response.error) return answerError(this.#request, this.#options.errorPage);
  }

  #failed(error: unknown): Awaitable<void> {
    const { response, incoming } = this.#request;
    // What fails because the client has left is nobody's mistake.
    if (response.output.onWire && incoming.socket.destroyed) return;
    this.#broken = (response.flushed || response.output.onWire) && !response.finished;
    return answerError(this.#request, this.#options.errorPage, { error });
  }

  #leave(): Awaitable<void> {
    const request = this.#request;
    const { app, visitIfAny: visit } = request;
    if (this.#listened) app.listeners.tell('request', 'requestDestroyed', new ServletRequestEvent(app, request));
    if (!visit) return this.#end();
    // The session is saved first, so that the client's next request finds it on any machine.
    return attempt(
      () => visit.leave(),
      () => this.#end(),
      (error) => {
        if (!request.response.output.onWire) request.response.withdraw();
        this.#broken = request.response.output.onWire;
        return after(answerError(request, this.#options.errorPage, { error }, false), () => this.#end());
      },
    );
  }

  #end(): void {
    endStrand();
    const request = this.#request;
    const { content, response, incoming, app } = request;
    content.discard();
    content.explainGarbling();
    response.finished = true;
    response.output.end(this.#broken);
    // A client that stops taking a long answer is as idle as one that stops sending.
    if (response.output.onWire || this.#outgoing.writableLength > 0x10000)
      incoming.socket.setTimeout(app.limits.idleSeconds * 1000);
    if (this.#began === undefined) return;
    const millis = performance.now() - this.#began;
    this.#options.onAnswer?.(request, millis);
    if (request.trace) this.#options.onTraced?.(request, millis);
  }

  #abandon(error: unknown): void {
    endStrand();
    reportException(error, `${this.#request.getMethod()} ${this.#request.getRequestURI()} could not be answered:`);
    this.#outgoing.destroy();
    this.#request.content.discard();
  }
}
