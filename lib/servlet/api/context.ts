import type { InputStream } from '../../jdk/io/streams';
import type { ClassLoader } from '../../jdk/lang/class-loader';
import type { Throwable } from '../../jdk/lang/throwable';
import type { JavaURL } from '../../jdk/net/url';
import type { Collection, Enumeration, JavaSet } from '../../jdk/util/collection';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike, int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import type { SessionCookieConfig } from './cookie';
import type { Filter } from './filter';
import type { MultipartConfigElement } from './part';
import type { DispatcherType } from './request';
import type { RequestDispatcher, Servlet } from './servlet';
import type { SessionTrackingMode } from './session';

/**
 * @java javax.servlet.ServletContext
 * @interface
 */
export abstract class ServletContext {
  static readonly TEMPDIR: string = 'javax.servlet.context.tempdir';

  abstract getContextPath(): string;
  abstract getServletContextName(): string | null;
  abstract getServerInfo(): string;
  abstract getMajorVersion(): int;
  abstract getMinorVersion(): int;
  abstract getEffectiveMajorVersion(): int;
  abstract getEffectiveMinorVersion(): int;
  abstract getInitParameter(name: string): string | null;
  abstract getInitParameterNames(): Enumeration<string>;
  abstract setInitParameter(name: string, value: string): boolean;
  abstract getAttribute(name: string): unknown;
  abstract getAttributeNames(): Enumeration<string>;
  abstract setAttribute(name: string, value: unknown): void;
  abstract removeAttribute(name: string): void;
  abstract getMimeType(file: string): string | null;
  abstract getRealPath(path: string): string | null;
  abstract getResource(path: string): JavaURL | null;
  abstract getResourceAsStream(path: string): InputStream | null;
  abstract getResourcePaths(folder: string): JavaSet<string> | null;
  abstract getRequestDispatcher(path: string): RequestDispatcher;
  abstract getNamedDispatcher(name: string): RequestDispatcher | null;
  abstract getClassLoader(): ClassLoader;
  abstract log(message: string, cause?: Throwable): void;

  abstract addServlet(name: string, servlet: Servlet): DynamicServletRegistration;
  abstract addServlet(name: string, className: string): DynamicServletRegistration;
  abstract addServlet(name: string, type: ClassLike<Servlet>): DynamicServletRegistration;
  abstract getServletRegistration(name: string): ServletRegistration | null;
  abstract getServletRegistrations(): JavaMap<string, ServletRegistration>;
  abstract addFilter(name: string, filter: Filter): DynamicFilterRegistration;
  abstract addFilter(name: string, className: string): DynamicFilterRegistration;
  abstract addFilter(name: string, type: ClassLike<Filter>): DynamicFilterRegistration;
  abstract getFilterRegistration(name: string): FilterRegistration | null;
  abstract getFilterRegistrations(): JavaMap<string, FilterRegistration>;
  /** A listener, its class or its class's name. */
  abstract addListener(listener: unknown): void;

  abstract getSessionCookieConfig(): SessionCookieConfig;
  abstract setSessionTrackingModes(modes: JavaSet<SessionTrackingMode>): void;
  abstract getSessionTimeout(): int;
  abstract setSessionTimeout(minutes: int): void;
  abstract getRequestCharacterEncoding(): string | null;
  abstract setRequestCharacterEncoding(encoding: string): void;
  abstract getResponseCharacterEncoding(): string | null;
  abstract setResponseCharacterEncoding(encoding: string): void;
}

/**
 * @java javax.servlet.Registration
 * @interface
 */
export abstract class Registration {
  abstract getName(): string;
  abstract getClassName(): string;
  abstract getInitParameter(name: string): string | null;
  abstract getInitParameters(): JavaMap<string, string>;
  abstract setInitParameter(name: string, value: string): boolean;
  abstract setInitParameters(parameters: JavaMap<string, string>): JavaSet<string>;
}

/**
 * @java javax.servlet.ServletRegistration
 * @interface
 */
export abstract class ServletRegistration extends Registration {
  abstract addMapping(...patterns: string[]): JavaSet<string>;
  abstract getMappings(): Collection<string>;
}

/**
 * @java javax.servlet.ServletRegistration$Dynamic
 * @interface
 */
export abstract class DynamicServletRegistration extends ServletRegistration {
  abstract setLoadOnStartup(order: int): void;
  abstract setMultipartConfig(config: MultipartConfigElement): void;
  abstract setAsyncSupported(supported: boolean): void;
}

/**
 * @java javax.servlet.FilterRegistration
 * @interface
 */
export abstract class FilterRegistration extends Registration {
  abstract addMappingForUrlPatterns(
    types: JavaSet<DispatcherType> | DispatcherType[] | null,
    afterDeclared: boolean,
    ...patterns: string[]
  ): void;
  abstract addMappingForServletNames(
    types: JavaSet<DispatcherType> | DispatcherType[] | null,
    afterDeclared: boolean,
    ...names: string[]
  ): void;
  abstract getUrlPatternMappings(): Collection<string>;
  abstract getServletNameMappings(): Collection<string>;
}

/**
 * @java javax.servlet.FilterRegistration$Dynamic
 * @interface
 */
export abstract class DynamicFilterRegistration extends FilterRegistration {
  abstract setAsyncSupported(supported: boolean): void;
}

/**
 * @java org.springframework.web.WebApplicationInitializer
 * @interface
 */
export abstract class WebApplicationInitializer {
  abstract onStartup(servletContext: ServletContext): Awaitable<void>;
}
