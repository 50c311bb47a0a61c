import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { JavaFile } from '../../jdk/io/file';
import { FileInputStream } from '../../jdk/io/file-streams';
import type { InputStream } from '../../jdk/io/streams';
import { ClassLoader } from '../../jdk/lang/class-loader';
import { IllegalArgumentException, IllegalStateException } from '../../jdk/lang/exceptions';
import type { Throwable } from '../../jdk/lang/throwable';
import { JavaURL } from '../../jdk/net/url';
import type { Enumeration, JavaSet } from '../../jdk/util/collection';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import { HashSet } from '../../jdk/util/hash-set';
import { enumerationOf } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';

import { classPath } from '../../reflect/class-path';
import { callerPosition } from '../../reflect/frames';
import { warn } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { unsupported } from '../../source/problems';
import { printable, say } from '../../source/terminal';
import type { ServletContext } from '../api/context';
import { SessionCookieConfig } from '../api/cookie';
import { ServletContextAttributeEvent } from '../api/events';
import type { Filter } from '../api/filter';
import type { Servlet } from '../api/servlet';
import { SessionTrackingMode } from '../api/session';
import { canonicalPath } from '../http/path';
import type { Limits } from '../limits';
import { Sessions } from '../sessions/sessions';
import type { SessionStore } from '../sessions/store';
import { Dispatcher } from './dispatcher';
import { FilterHolder, FilterMappings } from './filters';
import type { Source } from './holder';
import { Listeners } from './listeners';
import { Mapper } from './mapper';
import { mimeTypeOf } from './mime';
import { reportException } from './report';
import { ServletHolder } from './servlet-holder';
import { WebRoots } from './web-roots';

export interface WebAppSettings {
  readonly webRoots: readonly string[];
  /** Empty for the root, and as it stands in a URL. */
  readonly contextPath: string;
  readonly uriEncoding: string;
  readonly limits: Limits;
  readonly production: boolean;
  /** Pages that change or appear while the server runs are executed. */
  readonly reloading: boolean;
  readonly startedAt: number;
  readonly trustProxy: boolean;
  readonly sessionStore: SessionStore;
}

/** A `<jsp-property-group>`: its settings by element name. */
export interface PageGroup {
  readonly patterns: readonly string[];
  readonly settings: Readonly<Record<string, readonly string[]>>;
}

const TEMPDIR = 'javax.servlet.context.tempdir';

/** A build would have copied the class path's resources to `WEB-INF/classes`. */
function onClassPath(path: string): string | undefined {
  const name = /^\/?WEB-INF\/classes\/(.+)/.exec(path.replace(/[\\/]+/g, '/'))?.[1];
  return name && classPath()?.resources.get(name);
}

/** One deployed app: the `ServletContext`, and all that the container knows of it. */
export class WebApp implements ServletContext {
  readonly contextPath: string;
  readonly uriEncoding: string;
  readonly limits: Limits;
  readonly production: boolean;
  readonly reloading: boolean;
  readonly trustProxy: boolean;
  readonly startedAt: number;
  readonly roots: WebRoots;
  readonly mapper: Mapper;
  readonly sessions: Sessions;
  readonly servlets = new Map<string, ServletHolder>();
  readonly filters = new Map<string, FilterHolder>();
  readonly filterMappings = new FilterMappings();
  readonly listeners = new Listeners();
  /** By status, by an exception's class name, or by the empty string for any error. */
  readonly errorPages = new Map<string, string>();
  readonly mimeTypes = new Map<string, string>();
  readonly pageGroups: PageGroup[] = [];
  /** The TLD's path, by the URI that `web.xml` gives it. */
  readonly tagLibraries = new Map<string, string>();
  descriptor: { readonly version: string; readonly at?: Position; readonly name?: string } = { version: '4.0' };
  /** Nothing may be registered any more. */
  sealed = false;
  readonly #parameters = new Map<string, string>();
  readonly #attributes = new Map<string, unknown>();
  readonly #cookieConfig = new SessionCookieConfig();
  #sessionMinutes: number;
  #requestEncoding: string | null = null;
  #responseEncoding: string | null = null;
  #temporaryFolder?: string;

  constructor(settings: WebAppSettings) {
    this.contextPath = settings.contextPath;
    this.uriEncoding = settings.uriEncoding;
    this.limits = settings.limits;
    this.production = settings.production;
    this.reloading = settings.reloading;
    this.trustProxy = settings.trustProxy;
    this.startedAt = settings.startedAt;
    this.roots = new WebRoots(settings.webRoots);
    this.mapper = new Mapper(this.roots);
    this.sessions = new Sessions(this, settings.sessionStore);
    this.#sessionMinutes = settings.limits.sessionMinutes;
  }

  /** Made when first needed, and again if the system has swept it away. Only this user can read it. */
  readonly temporaryFolder = (): string => {
    this.#temporaryFolder ??= mkdtempSync(join(tmpdir(), 'beanery-'));
    mkdirSync(this.#temporaryFolder, { recursive: true, mode: 0o700 });
    return this.#temporaryFolder;
  };

  removeTemporaryFolder(): void {
    if (this.#temporaryFolder) rmSync(this.#temporaryFolder, { recursive: true, force: true });
  }

  getContextPath(): string {
    return this.contextPath;
  }

  getServletContextName(): string | null {
    return this.descriptor.name ?? null;
  }

  getServerInfo(): string {
    return 'beanery';
  }

  getMajorVersion(): number {
    return 4;
  }

  getMinorVersion(): number {
    return 0;
  }

  getEffectiveMajorVersion(): number {
    return Number(this.descriptor.version.split('.')[0]);
  }

  getEffectiveMinorVersion(): number {
    return Number(this.descriptor.version.split('.')[1] ?? 0);
  }

  getInitParameter(name: string): string | null {
    return this.#parameters.get(name) ?? null;
  }

  getInitParameterNames(): Enumeration<string> {
    return enumerationOf([...this.#parameters.keys()]);
  }

  setInitParameter(name: string, value: string): boolean {
    this.#checkOpen();
    return !this.#parameters.has(name) && Boolean(this.#parameters.set(name, value));
  }

  getAttribute(name: string): unknown {
    return this.#attributes.get(name) ?? (name === TEMPDIR ? new JavaFile(this.temporaryFolder()) : null);
  }

  getAttributeNames(): Enumeration<string> {
    return enumerationOf([...this.#attributes.keys()]);
  }

  setAttribute(name: string, value: unknown): void {
    if (value === null || value === undefined) return this.removeAttribute(name);
    const old = this.#attributes.get(name);
    this.#attributes.set(name, value);
    this.#tell(old === undefined ? 'attributeAdded' : 'attributeReplaced', name, old ?? value);
  }

  removeAttribute(name: string): void {
    const old = this.#attributes.get(name);
    if (this.#attributes.delete(name)) this.#tell('attributeRemoved', name, old);
  }

  #tell(method: string, name: string, value: unknown): void {
    this.listeners.tell('contextAttribute', method, new ServletContextAttributeEvent(this, name, value));
  }

  getMimeType(file: string): string | null {
    const extension = /\.([^./]+)$/.exec(file ?? '')?.[1].toLowerCase();
    return extension ? (this.mimeTypes.get(extension) ?? mimeTypeOf(extension)) : null;
  }

  getRealPath(path: string): string | null {
    return onClassPath(path) ?? this.roots.realPath(path) ?? null;
  }

  getResource(path: string): JavaURL | null {
    const file = onClassPath(path) ?? this.roots.find(path)?.file;
    return file ? new JavaURL(pathToFileURL(file).href) : null;
  }

  getResourceAsStream(path: string): InputStream | null {
    const file = onClassPath(path) ?? this.roots.findFile(path)?.file;
    return file ? new FileInputStream(file) : null;
  }

  getResourcePaths(folder: string): JavaSet<string> | null {
    const paths = this.roots.list(folder);
    return paths?.length ? new HashSet(paths) : null;
  }

  /** `null`, as in Java, for a path that leaves the app. */
  getRequestDispatcher(url: string): Dispatcher {
    if (url && !url.startsWith('/'))
      throw new IllegalArgumentException(`Path [${url}] does not start with a "/" character`);
    const mark = url?.indexOf('?') ?? -1;
    const written = mark < 0 ? url : url.slice(0, mark);
    const path = written ? canonicalPath(written.includes('\\') ? written.replaceAll('\\', '/') : written) : undefined;
    if (path === undefined) return null!;
    const match = this.mapper.match(path);
    return new Dispatcher(match.servlet, {
      uri: this.contextPath + written,
      query: mark < 0 ? null : url.slice(mark + 1),
      match,
    });
  }

  getNamedDispatcher(name: string): Dispatcher | null {
    const servlet = this.servlets.get(name);
    return servlet ? new Dispatcher(servlet) : null;
  }

  getClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader();
  }

  log(message: string, cause?: Throwable): void {
    if (cause) reportException(cause, message);
    else say(printable(String(message)));
  }

  #checkOpen(): void {
    if (this.sealed) throw new IllegalStateException('The context has started, and can no longer be configured');
  }

  /** `null`, as in Java, when the name is taken. */
  addServlet(name: string, source: Source<Servlet>, at = callerPosition()): ServletHolder {
    this.#checkOpen();
    const existing = this.servlets.get(name);
    if (existing && !existing.builtIn) return null!;
    const holder = existing
      ? Object.assign(existing, { source, at, builtIn: undefined })
      : new ServletHolder(this, name, source, at);
    this.servlets.set(name, holder);
    return holder;
  }

  getServletRegistration(name: string): ServletHolder | null {
    return this.servlets.get(name) ?? null;
  }

  getServletRegistrations(): JavaMap<string, ServletHolder> {
    return new LinkedHashMap(this.servlets);
  }

  /** `null`, as in Java, when the name is taken. */
  addFilter(name: string, source: Source<Filter>, at = callerPosition()): FilterHolder {
    this.#checkOpen();
    return this.filters.has(name) ? null! : this.filters.set(name, new FilterHolder(this, name, source, at)).get(name)!;
  }

  getFilterRegistration(name: string): FilterHolder | null {
    return this.filters.get(name) ?? null;
  }

  getFilterRegistrations(): JavaMap<string, FilterHolder> {
    return new LinkedHashMap(this.filters);
  }

  addListener(listener: unknown, at = callerPosition()): void {
    this.#checkOpen();
    this.listeners.declared.push({ source: listener as Source<object>, at });
  }

  getSessionCookieConfig(): SessionCookieConfig {
    return this.#cookieConfig;
  }

  get sessionCookieName(): string {
    return this.#cookieConfig.getName() ?? 'JSESSIONID';
  }

  setSessionTrackingModes(modes: JavaSet<SessionTrackingMode>): void {
    if (modes.contains(SessionTrackingMode.COOKIE)) return;
    warn(
      unsupported('sessions are tracked by cookie only', {
        at: callerPosition(),
        help: 'use SessionTrackingMode.COOKIE',
      }),
    );
  }

  getSessionTimeout(): number {
    return this.#sessionMinutes;
  }

  setSessionTimeout(minutes: number): void {
    this.#sessionMinutes = minutes;
  }

  getRequestCharacterEncoding(): string | null {
    return this.#requestEncoding;
  }

  setRequestCharacterEncoding(encoding: string): void {
    this.#requestEncoding = encoding;
  }

  getResponseCharacterEncoding(): string | null {
    return this.#responseEncoding;
  }

  setResponseCharacterEncoding(encoding: string): void {
    this.#responseEncoding = encoding;
  }
}
