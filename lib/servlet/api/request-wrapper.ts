import type { BufferedReader } from '../../jdk/io/reader';
import type { StringBuffer } from '../../jdk/lang/string-builder';
import type { Principal } from '../../jdk/security/principal';
import type { Collection, Enumeration } from '../../jdk/util/collection';
import type { JavaMap } from '../../jdk/util/map';
import type { Locale } from '../../jdk/util/locale';
import type { int, long } from '../../reflect/aliases';
import type { ServletContext } from './context';
import type { Cookie } from './cookie';
import type { Part } from './part';
import type { RequestDispatcher } from './servlet';
import type { HttpSession } from './session';
import type { ServletInputStream } from './streams';
import type { DispatcherType, HttpServletMapping, HttpServletRequest, ServletRequest } from './request';

/** @java javax.servlet.ServletRequestWrapper */
export class ServletRequestWrapper implements ServletRequest {
  #inner: ServletRequest;

  constructor(request: ServletRequest) {
    this.#inner = request;
  }

  getRequest(): ServletRequest {
    return this.#inner;
  }

  setRequest(request: ServletRequest): void {
    this.#inner = request;
  }

  getAttribute(name: string): unknown {
    return this.#inner.getAttribute(name);
  }

  getAttributeNames(): Enumeration<string> {
    return this.#inner.getAttributeNames();
  }

  setAttribute(name: string, value: unknown): void {
    this.#inner.setAttribute(name, value);
  }

  removeAttribute(name: string): void {
    this.#inner.removeAttribute(name);
  }

  getCharacterEncoding(): string | null {
    return this.#inner.getCharacterEncoding();
  }

  setCharacterEncoding(encoding: string | null): void {
    this.#inner.setCharacterEncoding(encoding);
  }

  getContentLength(): int {
    return this.#inner.getContentLength();
  }

  getContentLengthLong(): long {
    return this.#inner.getContentLengthLong();
  }

  getContentType(): string | null {
    return this.#inner.getContentType();
  }

  getInputStream(): ServletInputStream {
    return this.#inner.getInputStream();
  }

  getReader(): BufferedReader {
    return this.#inner.getReader();
  }

  getParameter(name: string): string | null {
    return this.#inner.getParameter(name);
  }

  getParameterNames(): Enumeration<string> {
    return this.#inner.getParameterNames();
  }

  getParameterValues(name: string): string[] | null {
    return this.#inner.getParameterValues(name);
  }

  getParameterMap(): JavaMap<string, string[]> {
    return this.#inner.getParameterMap();
  }

  getProtocol(): string {
    return this.#inner.getProtocol();
  }

  getScheme(): string {
    return this.#inner.getScheme();
  }

  isSecure(): boolean {
    return this.#inner.isSecure();
  }

  getServerName(): string {
    return this.#inner.getServerName();
  }

  getServerPort(): int {
    return this.#inner.getServerPort();
  }

  getRemoteAddr(): string {
    return this.#inner.getRemoteAddr();
  }

  getRemoteHost(): string {
    return this.#inner.getRemoteHost();
  }

  getRemotePort(): int {
    return this.#inner.getRemotePort();
  }

  getLocalAddr(): string {
    return this.#inner.getLocalAddr();
  }

  getLocalName(): string {
    return this.#inner.getLocalName();
  }

  getLocalPort(): int {
    return this.#inner.getLocalPort();
  }

  getLocale(): Locale {
    return this.#inner.getLocale();
  }

  getLocales(): Enumeration<Locale> {
    return this.#inner.getLocales();
  }

  getRequestDispatcher(path: string): RequestDispatcher {
    return this.#inner.getRequestDispatcher(path);
  }

  getRealPath(path: string): string | null {
    return this.#inner.getRealPath(path);
  }

  getServletContext(): ServletContext {
    return this.#inner.getServletContext();
  }

  getDispatcherType(): DispatcherType {
    return this.#inner.getDispatcherType();
  }

  isAsyncStarted(): boolean {
    return this.#inner.isAsyncStarted();
  }

  isAsyncSupported(): boolean {
    return this.#inner.isAsyncSupported();
  }
}

/** @java javax.servlet.http.HttpServletRequestWrapper */
export class HttpServletRequestWrapper extends ServletRequestWrapper implements HttpServletRequest {
  constructor(request: HttpServletRequest) {
    super(request);
  }

  get #inner(): HttpServletRequest {
    return this.getRequest() as HttpServletRequest;
  }

  getMethod(): string {
    return this.#inner.getMethod();
  }

  getHeader(name: string): string | null {
    return this.#inner.getHeader(name);
  }

  getHeaders(name: string): Enumeration<string> {
    return this.#inner.getHeaders(name);
  }

  getHeaderNames(): Enumeration<string> {
    return this.#inner.getHeaderNames();
  }

  getIntHeader(name: string): int {
    return this.#inner.getIntHeader(name);
  }

  getDateHeader(name: string): long {
    return this.#inner.getDateHeader(name);
  }

  getCookies(): Cookie[] | null {
    return this.#inner.getCookies();
  }

  getContextPath(): string {
    return this.#inner.getContextPath();
  }

  getServletPath(): string {
    return this.#inner.getServletPath();
  }

  getPathInfo(): string | null {
    return this.#inner.getPathInfo();
  }

  getPathTranslated(): string | null {
    return this.#inner.getPathTranslated();
  }

  getQueryString(): string | null {
    return this.#inner.getQueryString();
  }

  getRequestURI(): string {
    return this.#inner.getRequestURI();
  }

  getRequestURL(): StringBuffer {
    return this.#inner.getRequestURL();
  }

  getHttpServletMapping(): HttpServletMapping {
    return this.#inner.getHttpServletMapping();
  }

  getSession(): HttpSession;
  getSession(create: boolean): HttpSession | null;
  getSession(create = true): HttpSession | null {
    return this.#inner.getSession(create);
  }

  changeSessionId(): string {
    return this.#inner.changeSessionId();
  }

  getRequestedSessionId(): string | null {
    return this.#inner.getRequestedSessionId();
  }

  isRequestedSessionIdValid(): boolean {
    return this.#inner.isRequestedSessionIdValid();
  }

  isRequestedSessionIdFromCookie(): boolean {
    return this.#inner.isRequestedSessionIdFromCookie();
  }

  isRequestedSessionIdFromURL(): boolean {
    return this.#inner.isRequestedSessionIdFromURL();
  }

  getParts(): Collection<Part> {
    return this.#inner.getParts();
  }

  getPart(name: string): Part | null {
    return this.#inner.getPart(name);
  }

  getAuthType(): string | null {
    return this.#inner.getAuthType();
  }

  getRemoteUser(): string | null {
    return this.#inner.getRemoteUser();
  }

  getUserPrincipal(): Principal | null {
    return this.#inner.getUserPrincipal();
  }

  isUserInRole(role: string): boolean {
    return this.#inner.isUserInRole(role);
  }

  logout(): void {
    this.#inner.logout();
  }
}
