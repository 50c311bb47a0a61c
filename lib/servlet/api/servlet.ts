import type { Throwable } from '../../jdk/lang/throwable';
import type { Enumeration } from '../../jdk/util/collection';
import type { Awaitable } from '../../reflect/awaitable';
import type { ServletContext } from './context';
import { callPlainInit } from './plain-init';
import type { ServletRequest } from './request';
import type { ServletResponse } from './response';

/**
 * @java javax.servlet.ServletConfig
 * @interface
 */
export abstract class ServletConfig {
  abstract getServletName(): string;
  abstract getServletContext(): ServletContext;
  abstract getInitParameter(name: string): string | null;
  abstract getInitParameterNames(): Enumeration<string>;
}

/**
 * @java javax.servlet.Servlet
 * @interface
 */
export abstract class Servlet {
  abstract init(config: ServletConfig): Awaitable<void>;
  abstract service(request: ServletRequest, response: ServletResponse): Awaitable<void>;
  abstract getServletConfig(): ServletConfig | null;
  abstract getServletInfo(): string | null;
  abstract destroy(): Awaitable<void>;
}

/** @java javax.servlet.GenericServlet */
export abstract class GenericServlet implements Servlet, ServletConfig {
  #config: ServletConfig | null = null;

  init(): Awaitable<void>;
  init(config: ServletConfig): Awaitable<void>;
  init(config?: ServletConfig): Awaitable<void> {
    if (!config) return;
    this.#config = config;
    return callPlainInit(this);
  }

  /** An `init()` with no parameter overrides the one that would have kept the config. @internal */
  keepConfig(config: ServletConfig): void {
    this.#config = config;
  }

  abstract service(request: ServletRequest, response: ServletResponse): Awaitable<void>;

  destroy(): Awaitable<void> {}

  getServletConfig(): ServletConfig {
    return this.#config!;
  }

  getServletInfo(): string {
    return '';
  }

  getServletName(): string {
    return this.getServletConfig().getServletName();
  }

  getServletContext(): ServletContext {
    return this.getServletConfig().getServletContext();
  }

  getInitParameter(name: string): string | null {
    return this.getServletConfig().getInitParameter(name);
  }

  getInitParameterNames(): Enumeration<string> {
    return this.getServletConfig().getInitParameterNames();
  }

  log(message: string, cause?: Throwable): void {
    this.getServletContext().log(`${this.getServletName()}: ${message}`, cause);
  }
}

/**
 * @java javax.servlet.RequestDispatcher
 * @interface
 */
export abstract class RequestDispatcher {
  static readonly FORWARD_REQUEST_URI: string = 'javax.servlet.forward.request_uri';
  static readonly FORWARD_CONTEXT_PATH: string = 'javax.servlet.forward.context_path';
  static readonly FORWARD_SERVLET_PATH: string = 'javax.servlet.forward.servlet_path';
  static readonly FORWARD_PATH_INFO: string = 'javax.servlet.forward.path_info';
  static readonly FORWARD_QUERY_STRING: string = 'javax.servlet.forward.query_string';
  static readonly FORWARD_MAPPING: string = 'javax.servlet.forward.mapping';
  static readonly INCLUDE_REQUEST_URI: string = 'javax.servlet.include.request_uri';
  static readonly INCLUDE_CONTEXT_PATH: string = 'javax.servlet.include.context_path';
  static readonly INCLUDE_SERVLET_PATH: string = 'javax.servlet.include.servlet_path';
  static readonly INCLUDE_PATH_INFO: string = 'javax.servlet.include.path_info';
  static readonly INCLUDE_QUERY_STRING: string = 'javax.servlet.include.query_string';
  static readonly INCLUDE_MAPPING: string = 'javax.servlet.include.mapping';
  static readonly ERROR_EXCEPTION: string = 'javax.servlet.error.exception';
  static readonly ERROR_EXCEPTION_TYPE: string = 'javax.servlet.error.exception_type';
  static readonly ERROR_MESSAGE: string = 'javax.servlet.error.message';
  static readonly ERROR_REQUEST_URI: string = 'javax.servlet.error.request_uri';
  static readonly ERROR_SERVLET_NAME: string = 'javax.servlet.error.servlet_name';
  static readonly ERROR_STATUS_CODE: string = 'javax.servlet.error.status_code';

  abstract forward(request: ServletRequest, response: ServletResponse): Awaitable<void>;
  abstract include(request: ServletRequest, response: ServletResponse): Awaitable<void>;
}
