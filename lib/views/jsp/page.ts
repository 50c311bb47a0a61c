import type { Scope } from '../../expression/expression';
import { type Exception, IllegalArgumentException, IllegalStateException, JavaError } from '../../jdk/lang/exceptions';
import type { Enumeration } from '../../jdk/util/collection';
import { enumerationOf } from '../../jdk/util/interop';
import type { JsClass } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import type { ServletContext } from '../../servlet/api/context';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import type { RequestDispatcher, ServletConfig } from '../../servlet/api/servlet';
import type { HttpSession } from '../../servlet/api/session';
import { ErrorData, JspException, type JspWriter, PageContext } from './api';
import { IMPLICIT_OBJECTS } from './implicit-objects';
import { CapturedBody, IncludeResponse, PageOutput, PageWriter } from './page-output';
import type { Steps } from './tag';
import type { BodyContent, JspFragment } from './tag-api';

export const SCOPES = ['page', 'request', 'session', 'application'];
export const [PAGE, REQUEST, SESSION, APPLICATION] = [1, 2, 3, 4];

export function scopeNumber(name: string | undefined = 'page'): number {
  const scope = SCOPES.indexOf(name.toLowerCase()) + 1;
  if (scope === 0) throw new JspException(`"${name}" is not a scope; there are ${SCOPES.join(', ')}`);
  return scope;
}

/** Ends the page after a forward or a redirect. It is no `Exception`, so that a scriptlet's `catch` lets it pass. */
export class PageEnded extends JavaError {}

type Attributes = Pick<HttpSession, 'getAttribute' | 'setAttribute' | 'removeAttribute' | 'getAttributeNames'>;

/** One run of a page or of a tag file: its `pageContext`, and the scope of its expressions. */
export class Page extends PageContext implements Scope {
  /** The page scope. @internal */
  readonly variables = new Map<string, unknown>();
  /** For a tag file, its body, and what to do before any of its fragments runs. @internal */
  call?: { readonly body?: JspFragment | null; readonly beforeFragment: () => void };
  /** The instance of the class that its Java is in. @internal */
  instance?: object;
  /** The state of each tag that is running, outermost first. @internal */
  readonly states: object[] = [];
  #bodies?: CapturedBody[];

  constructor(
    /** @internal */
    readonly request: HttpServletRequest,
    /** @internal */
    readonly response: HttpServletResponse,
    /** @internal */
    readonly config: ServletConfig,
    /** @internal */
    readonly usesSession: boolean,
    /** @internal */
    readonly output = new PageOutput(response),
  ) {
    super();
  }

  /** @internal */
  write(text: string): void {
    this.output.text += text;
  }

  /** Runs the tag's body, with `state` there for the tags in it to find. @internal */
  *within(state: object): Steps {
    this.states.push(state);
    try {
      yield;
    } finally {
      this.states.pop();
    }
  }

  /** Runs the tag's body and returns what it wrote. @internal */
  *body(state?: object): Steps<string> {
    this.output.push();
    try {
      if (state) yield* this.within(state);
      else yield;
      return this.output.text;
    } finally {
      this.output.pop();
    }
  }

  /** @internal */
  enclosing<T>(type: JsClass<T>): T | undefined {
    return this.states.findLast((state) => state instanceof type) as T | undefined;
  }

  /** @internal */
  setVariable(name: string, value: unknown, scope?: string): void {
    this.setAttribute(name, value, scopeNumber(scope));
  }

  /** @internal */
  lookup(name: string): unknown {
    const implicit = IMPLICIT_OBJECTS.get(name);
    return implicit ? implicit(this) : (this.findAttribute(name) ?? undefined);
  }

  /** @internal */
  assign(name: string, value: unknown): void {
    this.setAttribute(name, value, this.getAttributesScope(name) || PAGE);
  }

  /** Reading makes no session. */
  #holder(scope: number, create: boolean): Attributes | null {
    if (scope === REQUEST) return this.request;
    if (scope === APPLICATION) return this.getServletContext();
    if (scope !== SESSION) throw new IllegalArgumentException('Invalid scope');
    if (create && !this.usesSession)
      throw new IllegalStateException('The page has session="false", and cannot use the session scope');
    return this.usesSession ? this.request.getSession(create) : null;
  }

  getAttribute(name: string, scope = PAGE): unknown {
    return (scope === PAGE ? this.variables.get(name) : this.#holder(scope, false)?.getAttribute(name)) ?? null;
  }

  setAttribute(name: string, value: unknown, scope = PAGE): void {
    if (value === null || value === undefined) this.removeAttribute(name, scope);
    else if (scope === PAGE) this.variables.set(name, value);
    else this.#holder(scope, true)!.setAttribute(name, value);
  }

  removeAttribute(name: string, scope?: number): void {
    if (scope === undefined) SCOPES.forEach((_, index) => this.removeAttribute(name, index + 1));
    else if (scope === PAGE) this.variables.delete(name);
    else this.#holder(scope, false)?.removeAttribute(name);
  }

  findAttribute(name: string): unknown {
    return (
      this.variables.get(name) ??
      this.request.getAttribute(name) ??
      this.getAttribute(name, SESSION) ??
      this.getAttribute(name, APPLICATION)
    );
  }

  getAttributesScope(name: string): number {
    return SCOPES.findIndex((_, index) => this.getAttribute(name, index + 1) !== null) + 1;
  }

  getAttributeNamesInScope(scope: number): Enumeration<string> {
    if (scope === PAGE) return enumerationOf([...this.variables.keys()]);
    return this.#holder(scope, false)?.getAttributeNames() ?? enumerationOf([]);
  }

  getOut(): JspWriter {
    return new PageWriter(this.output);
  }

  pushBody(): BodyContent {
    const body = new CapturedBody(this.output);
    (this.#bodies ??= []).push(body);
    return body;
  }

  popBody(): JspWriter {
    this.#bodies?.pop()?.end();
    return this.getOut();
  }

  getRequest(): HttpServletRequest {
    return this.request;
  }

  getResponse(): HttpServletResponse {
    return this.response;
  }

  getSession(): HttpSession | null {
    return this.usesSession ? this.request.getSession() : null;
  }

  getServletContext(): ServletContext {
    return this.config.getServletContext();
  }

  getServletConfig(): ServletConfig {
    return this.config;
  }

  getPage(): unknown {
    return this.instance ?? null;
  }

  getException(): Exception | null {
    return this.getErrorData().getThrowable();
  }

  getErrorData(): ErrorData {
    return new ErrorData(this.request);
  }

  #dispatcher(path: string): RequestDispatcher {
    const dispatcher = this.request.getRequestDispatcher(path);
    if (!dispatcher) throw new JspException(`"${path}" is not a path inside the app`);
    return dispatcher;
  }

  forward(path: string): Awaitable<void> {
    this.output.replace(0, '');
    // A forward from an included page takes the place of the including one too.
    let { response } = this;
    while (response instanceof IncludeResponse) response = response.getResponse() as HttpServletResponse;
    return this.#dispatcher(path).forward(this.request, response);
  }

  /** What a resource of the app writes. `charset` is that of one that writes bytes. @internal */
  fetch(path: string, charset = 'UTF-8'): Awaitable<string> {
    const response = new IncludeResponse(this.response);
    return after(this.#dispatcher(path).include(this.request, response), () => response.collected(charset));
  }

  include(path: string, flush = true): Awaitable<void> {
    if (flush) this.getOut().flush();
    return after(this.fetch(path), (text) => this.write(text));
  }
}
