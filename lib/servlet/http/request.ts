import type { IncomingMessage } from 'node:http';
import type { BufferedReader } from '../../jdk/io/reader';
import { Integer } from '../../jdk/lang/boxes';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { StringBuffer } from '../../jdk/lang/string-builder';
import { ArrayList } from '../../jdk/util/array-list';
import type { Collection, Enumeration } from '../../jdk/util/collection';
import { enumerationOf } from '../../jdk/util/interop';
import { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import type { Diagnostic } from '../../source/diagnostic';
import { Cookie } from '../api/cookie';
import { ServletRequestAttributeEvent } from '../api/events';
import type { MultipartConfigElement, Part } from '../api/part';
import { DispatcherType, type HttpServletMapping, type HttpServletRequest } from '../api/request';
import type { RequestDispatcher } from '../api/servlet';
import type { HttpSession } from '../api/session';
import type { ServletInputStream } from '../api/streams';
import { dispatchAttribute, dispatchAttributeNames, type Target } from '../container/target';
import type { WebApp } from '../container/web-app';
import { Visit } from '../sessions/visit';
import type { Body } from './body';
import { Content } from './content';
import { parseCookies } from './cookies';
import { ParameterMap, type Parameters, parseForm } from './form';
import { acceptedLocales, headerNames, headerValue, headerValues } from './headers';
import { javaAddress, type Origin, originOf } from './origin';
import type { ContainerResponse } from './response';

/** One step on the way that a request took, for the inspector. */
export interface TraceStep {
  readonly kind: string;
  readonly text: string;
  readonly values?: Iterable<readonly [string, unknown]>;
}

/** The container's own request, under whatever wrappers the app puts round it. Nothing is parsed until it is asked for. */
export class ContainerRequest implements HttpServletRequest {
  /** Why the answer is an error, if it turns out to be one. */
  explain?: () => Diagnostic;
  /** What was said of an error answer. */
  explanation?: Diagnostic;
  /** Present only while somebody is looking. */
  trace?: TraceStep[];
  readonly content: Content;
  #visit?: Visit;
  #attributes?: Map<string, unknown>;
  #cookies?: Cookie[];
  #origin?: Origin;
  #mapped?: { readonly parameters: Parameters; readonly map: ParameterMap };

  constructor(
    readonly incoming: IncomingMessage,
    readonly response: ContainerResponse,
    readonly app: WebApp,
    public target: Target,
    body: Body | undefined,
  ) {
    this.content = new Content(app, incoming.headers['content-type'], body);
  }

  getAttribute(name: string): unknown {
    const value = this.#attributes?.get(name);
    if (value !== undefined) return value;
    if (this.target.depth === 0 || !name) return null;
    if (name.startsWith('jakarta.servlet.')) return this.getAttribute(name.replace('jakarta', 'javax'));
    return dispatchAttribute(this.target, name, this.app.contextPath);
  }

  getAttributeNames(): Enumeration<string> {
    return enumerationOf([...dispatchAttributeNames(this.target), ...(this.#attributes?.keys() ?? [])]);
  }

  setAttribute(name: string, value: unknown): void {
    if (value === null || value === undefined) return this.removeAttribute(name);
    const attributes = (this.#attributes ??= new Map());
    const { listeners } = this.app;
    if (listeners.requestAttribute.length === 0) return void attributes.set(name, value);
    const old: unknown = attributes.get(name);
    attributes.set(name, value);
    listeners.tell(
      'requestAttribute',
      old === undefined ? 'attributeAdded' : 'attributeReplaced',
      new ServletRequestAttributeEvent(this.app, this, name, old ?? value),
    );
  }

  removeAttribute(name: string): void {
    const old = this.#attributes?.get(name);
    if (!this.#attributes?.delete(name) || this.app.listeners.requestAttribute.length === 0) return;
    this.app.listeners.tell(
      'requestAttribute',
      'attributeRemoved',
      new ServletRequestAttributeEvent(this.app, this, name, old),
    );
  }

  #parameters(target = this.target): Parameters {
    if (target.parameters) return target.parameters;
    if (!target.outer) {
      target.parameters = parseForm(target.address.query ?? '', this.app.uriEncoding);
      this.content.addFields(target.parameters, this.incoming.method!, this.#multipartConfig);
      return target.parameters;
    }
    const outer = this.#parameters(target.outer);
    if (!target.addedQuery) return (target.parameters = outer);
    const merged = new Map(outer);
    for (const [name, values] of parseForm(Buffer.from(target.addedQuery).toString('latin1'), 'UTF-8')) {
      merged.set(name, [...values, ...(outer.get(name) ?? [])]);
    }
    return (target.parameters = merged);
  }

  getParameter(name: string): string | null {
    return this.#parameters().get(name)?.[0] ?? null;
  }

  getParameterValues(name: string): string[] | null {
    return this.#parameters().get(name)?.slice() ?? null;
  }

  getParameterNames(): Enumeration<string> {
    return enumerationOf(this.#parameters().keys());
  }

  getParameterMap(): JavaMap<string, string[]> {
    const parameters = this.#parameters();
    if (this.#mapped?.parameters !== parameters) this.#mapped = { parameters, map: new ParameterMap(parameters) };
    return this.#mapped.map;
  }

  getCharacterEncoding(): string | null {
    return this.content.encoding;
  }

  setCharacterEncoding(encoding: string | null): void {
    this.content.encoding = encoding;
  }

  getContentType(): string | null {
    return this.incoming.headers['content-type'] ?? null;
  }

  getContentLength(): number {
    return this.getContentLengthLong() > 0x7fffffff ? -1 : this.getContentLengthLong();
  }

  getContentLengthLong(): number {
    return Number(this.incoming.headers['content-length'] ?? -1);
  }

  getInputStream(): ServletInputStream {
    return this.content.stream();
  }

  getReader(): BufferedReader {
    return this.content.reader();
  }

  get #multipartConfig(): MultipartConfigElement | undefined {
    return this.target.address.match.servlet.multipartConfig;
  }

  getParts(): Collection<Part> {
    return new ArrayList<Part>(this.content.configuredParts(this.#multipartConfig));
  }

  getPart(name: string): Part | null {
    return this.content.configuredParts(this.#multipartConfig).find((part) => part.getName() === name) ?? null;
  }

  getMethod(): string {
    return this.incoming.method!;
  }

  getProtocol(): string {
    return `HTTP/${this.incoming.httpVersion}`;
  }

  getHeader(name: string): string | null {
    return headerValue(this.incoming.rawHeaders, name);
  }

  getHeaders(name: string): Enumeration<string> {
    return enumerationOf(headerValues(this.incoming.rawHeaders, name));
  }

  getHeaderNames(): Enumeration<string> {
    return enumerationOf(new Set(headerNames(this.incoming.rawHeaders).map((name) => name.toLowerCase())));
  }

  getIntHeader(name: string): number {
    return Integer.parseInt(this.getHeader(name) ?? '-1');
  }

  getDateHeader(name: string): number {
    const value = this.getHeader(name);
    if (value === null) return -1;
    const millis = /\d:\d\d:\d/.test(value) ? Date.parse(value) : NaN;
    if (Number.isNaN(millis)) throw new IllegalArgumentException(value);
    return millis;
  }

  getCookies(): Cookie[] | null {
    this.#cookies ??= parseCookies(this.incoming.headers.cookie ?? '').map(([name, value]) => new Cookie(name, value));
    return this.#cookies.length > 0 ? this.#cookies : null;
  }

  get #locales(): readonly Locale[] {
    const header = this.incoming.headers['accept-language'];
    const accepted = header ? acceptedLocales(header) : [];
    return accepted.length > 0 ? accepted : [Locale.getDefault()];
  }

  getLocale(): Locale {
    return this.#locales[0];
  }

  getLocales(): Enumeration<Locale> {
    return enumerationOf(this.#locales);
  }

  get origin(): Origin {
    return (this.#origin ??= originOf(this.incoming, this.app.trustProxy));
  }

  getScheme(): string {
    return this.origin.scheme;
  }

  isSecure(): boolean {
    return this.origin.scheme === 'https';
  }

  getServerName(): string {
    return this.origin.host;
  }

  getServerPort(): number {
    return this.origin.port;
  }

  getRemoteAddr(): string {
    return this.origin.client;
  }

  getRemoteHost(): string {
    return this.origin.client;
  }

  getRemotePort(): number {
    return this.incoming.socket.remotePort ?? -1;
  }

  getLocalAddr(): string {
    return javaAddress(this.incoming.socket.localAddress);
  }

  getLocalName(): string {
    return /^(127\.0\.0\.1|0(:0){6}:1)$/.test(this.getLocalAddr()) ? 'localhost' : this.getLocalAddr();
  }

  getLocalPort(): number {
    return this.incoming.socket.localPort ?? -1;
  }

  getContextPath(): string {
    return this.app.contextPath;
  }

  getServletPath(): string {
    return this.target.address.match.servletPath;
  }

  getPathInfo(): string | null {
    return this.target.address.match.pathInfo;
  }

  getPathTranslated(): string | null {
    return this.getPathInfo() && this.getRealPath(this.getPathInfo()!);
  }

  getQueryString(): string | null {
    return this.target.address.query;
  }

  getRequestURI(): string {
    return this.target.address.uri;
  }

  getRequestURL(): StringBuffer {
    const { scheme, host, port } = this.origin;
    return new StringBuffer(
      `${scheme}://${host}${port === (this.isSecure() ? 443 : 80) ? '' : `:${port}`}${this.getRequestURI()}`,
    );
  }

  getHttpServletMapping(): HttpServletMapping {
    return this.target.address.match;
  }

  getDispatcherType(): DispatcherType {
    return DispatcherType[this.target.type];
  }

  /** Within the context, and of the included resource during an include. */
  get path(): string {
    return (this.target.included ?? this.target.address).match.path;
  }

  getRequestDispatcher(path: string): RequestDispatcher {
    if (!path || path.startsWith('/')) return this.app.getRequestDispatcher(path);
    const folder = this.path.slice(0, this.path.lastIndexOf('/') + 1) || '/';
    return this.app.getRequestDispatcher(folder.replace(/[%;?#]/g, encodeURIComponent) + path);
  }

  getRealPath(path: string): string | null {
    return this.app.getRealPath(path);
  }

  getServletContext(): WebApp {
    return this.app;
  }

  get visit(): Visit {
    return (this.#visit ??= new Visit(this));
  }

  /** `undefined` when the request has had nothing to do with a session. */
  get visitIfAny(): Visit | undefined {
    return this.#visit;
  }

  getSession(): HttpSession;
  getSession(create: boolean): HttpSession | null;
  getSession(create = true): HttpSession | null {
    return create || this.#visit ? this.visit.session(create) : null;
  }

  changeSessionId(): string {
    return this.visit.changeId();
  }

  getRequestedSessionId(): string | null {
    return this.#visit?.requestedId ?? null;
  }

  isRequestedSessionIdValid(): boolean {
    return this.getSession(false)?.getId() === this.getRequestedSessionId();
  }

  isRequestedSessionIdFromCookie(): boolean {
    return this.getRequestedSessionId() !== null;
  }

  isRequestedSessionIdFromURL(): boolean {
    return false;
  }

  // An app that asks the container to log users in is refused at the start, so there never is a user.

  getAuthType(): null {
    return null;
  }

  getRemoteUser(): null {
    return null;
  }

  getUserPrincipal(): null {
    return null;
  }

  isUserInRole(): boolean {
    return false;
  }

  logout(): void {}

  isAsyncStarted(): boolean {
    return false;
  }

  isAsyncSupported(): boolean {
    return false;
  }
}
