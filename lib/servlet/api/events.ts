import type { ServletContext } from './context';
import type { ServletRequest } from './request';
import type { HttpSession } from './session';

/** @java javax.servlet.ServletContextEvent */
export class ServletContextEvent {
  readonly #context: ServletContext;

  constructor(context: ServletContext) {
    this.#context = context;
  }

  getServletContext(): ServletContext {
    return this.#context;
  }

  getSource(): unknown {
    return this.#context;
  }
}

/** @java javax.servlet.ServletRequestEvent */
export class ServletRequestEvent {
  readonly #context: ServletContext;
  readonly #request: ServletRequest;

  constructor(context: ServletContext, request: ServletRequest) {
    this.#context = context;
    this.#request = request;
  }

  getServletContext(): ServletContext {
    return this.#context;
  }

  getSource(): unknown {
    return this.#context;
  }

  getServletRequest(): ServletRequest {
    return this.#request;
  }
}

/** @java javax.servlet.http.HttpSessionEvent */
export class HttpSessionEvent {
  readonly #session: HttpSession;

  constructor(session: HttpSession) {
    this.#session = session;
  }

  getSession(): HttpSession {
    return this.#session;
  }

  getSource(): unknown {
    return this.#session;
  }
}

/** @java javax.servlet.ServletContextAttributeEvent */
export class ServletContextAttributeEvent extends ServletContextEvent {
  readonly #name: string;
  readonly #value: unknown;

  constructor(context: ServletContext, name: string, value: unknown) {
    super(context);
    this.#name = name;
    this.#value = value;
  }

  getName(): string {
    return this.#name;
  }

  getValue(): unknown {
    return this.#value;
  }
}

/** @java javax.servlet.ServletRequestAttributeEvent */
export class ServletRequestAttributeEvent extends ServletRequestEvent {
  readonly #name: string;
  readonly #value: unknown;

  constructor(context: ServletContext, request: ServletRequest, name: string, value: unknown) {
    super(context, request);
    this.#name = name;
    this.#value = value;
  }

  getName(): string {
    return this.#name;
  }

  getValue(): unknown {
    return this.#value;
  }
}

/** @java javax.servlet.http.HttpSessionBindingEvent */
export class HttpSessionBindingEvent extends HttpSessionEvent {
  readonly #name: string;
  readonly #value: unknown;

  constructor(session: HttpSession, name: string, value: unknown) {
    super(session);
    this.#name = name;
    this.#value = value;
  }

  getName(): string {
    return this.#name;
  }

  getValue(): unknown {
    return this.#value;
  }
}
