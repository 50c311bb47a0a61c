import type { BufferedReader } from '../../jdk/io/reader';
import { Enum } from '../../jdk/lang/enum';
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

/** @java javax.servlet.DispatcherType */
export class DispatcherType extends Enum {
  static readonly FORWARD = new DispatcherType();
  static readonly INCLUDE = new DispatcherType();
  static readonly REQUEST = new DispatcherType();
  static readonly ASYNC = new DispatcherType();
  static readonly ERROR = new DispatcherType();
}

/**
 * @java javax.servlet.ServletRequest
 * @interface
 */
export abstract class ServletRequest {
  abstract getAttribute(name: string): unknown;
  abstract getAttributeNames(): Enumeration<string>;
  abstract setAttribute(name: string, value: unknown): void;
  abstract removeAttribute(name: string): void;
  abstract getCharacterEncoding(): string | null;
  abstract setCharacterEncoding(encoding: string | null): void;
  abstract getContentLength(): int;
  abstract getContentLengthLong(): long;
  abstract getContentType(): string | null;
  abstract getInputStream(): ServletInputStream;
  abstract getReader(): BufferedReader;
  abstract getParameter(name: string): string | null;
  abstract getParameterNames(): Enumeration<string>;
  abstract getParameterValues(name: string): string[] | null;
  abstract getParameterMap(): JavaMap<string, string[]>;
  abstract getProtocol(): string;
  abstract getScheme(): string;
  abstract isSecure(): boolean;
  abstract getServerName(): string;
  abstract getServerPort(): int;
  abstract getRemoteAddr(): string;
  abstract getRemoteHost(): string;
  abstract getRemotePort(): int;
  abstract getLocalAddr(): string;
  abstract getLocalName(): string;
  abstract getLocalPort(): int;
  abstract getLocale(): Locale;
  abstract getLocales(): Enumeration<Locale>;
  abstract getRequestDispatcher(path: string): RequestDispatcher;
  abstract getRealPath(path: string): string | null;
  abstract getServletContext(): ServletContext;
  abstract getDispatcherType(): DispatcherType;
  abstract isAsyncStarted(): boolean;
  abstract isAsyncSupported(): boolean;
}

/**
 * @java javax.servlet.http.HttpServletRequest
 * @interface
 */
export abstract class HttpServletRequest extends ServletRequest {
  abstract getMethod(): string;
  abstract getHeader(name: string): string | null;
  abstract getHeaders(name: string): Enumeration<string>;
  abstract getHeaderNames(): Enumeration<string>;
  abstract getIntHeader(name: string): int;
  abstract getDateHeader(name: string): long;
  abstract getCookies(): Cookie[] | null;
  abstract getContextPath(): string;
  abstract getServletPath(): string;
  abstract getPathInfo(): string | null;
  abstract getPathTranslated(): string | null;
  abstract getQueryString(): string | null;
  abstract getRequestURI(): string;
  abstract getRequestURL(): StringBuffer;
  abstract getHttpServletMapping(): HttpServletMapping;
  abstract getSession(): HttpSession;
  abstract getSession(create: boolean): HttpSession | null;
  abstract changeSessionId(): string;
  abstract getRequestedSessionId(): string | null;
  abstract isRequestedSessionIdValid(): boolean;
  abstract isRequestedSessionIdFromCookie(): boolean;
  abstract isRequestedSessionIdFromURL(): boolean;
  abstract getParts(): Collection<Part>;
  abstract getPart(name: string): Part | null;
  abstract getAuthType(): string | null;
  abstract getRemoteUser(): string | null;
  abstract getUserPrincipal(): Principal | null;
  abstract isUserInRole(role: string): boolean;
  abstract logout(): void;
}

/** @java javax.servlet.http.MappingMatch */
export class MappingMatch extends Enum {
  static readonly CONTEXT_ROOT = new MappingMatch();
  static readonly DEFAULT = new MappingMatch();
  static readonly EXACT = new MappingMatch();
  static readonly EXTENSION = new MappingMatch();
  static readonly PATH = new MappingMatch();
}

/**
 * @java javax.servlet.http.HttpServletMapping
 * @interface
 */
export abstract class HttpServletMapping {
  abstract getMatchValue(): string;
  abstract getPattern(): string;
  abstract getServletName(): string;
  abstract getMappingMatch(): MappingMatch;
}
