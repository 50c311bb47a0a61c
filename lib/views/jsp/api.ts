import { EOL } from 'node:os';
import { Writer } from '../../jdk/io/writer';
import { Exception } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import type { Throwable } from '../../jdk/lang/throwable';
import type { Enumeration } from '../../jdk/util/collection';
import type { char, int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import type { ServletContext } from '../../servlet/api/context';
import { ServletException } from '../../servlet/api/exceptions';
import type { ServletRequest } from '../../servlet/api/request';
import type { ServletResponse } from '../../servlet/api/response';
import type { ServletConfig } from '../../servlet/api/servlet';
import type { HttpSession } from '../../servlet/api/session';
import type { BodyContent } from './tag-api';

/** @java javax.servlet.jsp.JspException */
export class JspException extends Exception {
  getRootCause(): Throwable | null {
    return this.getCause();
  }
}

/** @java javax.servlet.jsp.JspTagException */
export class JspTagException extends JspException {}

/** @java javax.servlet.jsp.SkipPageException */
export class SkipPageException extends JspException {}

/** @java org.apache.jasper.JasperException */
export class JasperException extends ServletException {}

/** @java javax.servlet.jsp.JspWriter */
export abstract class JspWriter extends Writer {
  abstract clear(): void;

  clearBuffer(): void {
    this.clear();
  }

  getBufferSize(): int {
    return 8192;
  }

  /** The page's output never overflows. */
  getRemaining(): int {
    return this.getBufferSize();
  }

  isAutoFlush(): boolean {
    return true;
  }

  newLine(): void {
    this.write(EOL);
  }

  print(value: unknown): void {
    this.write(text(value));
  }

  /** @java print */
  printChars(chars: char[]): void {
    this.write(chars.join(''));
  }

  println(): void;
  println(value: unknown): void;
  println(...value: unknown[]): void {
    this.write(value.map((each) => text(each)).join('') + EOL);
  }

  /** @java println */
  printlnChars(chars: char[]): void {
    this.println(chars.join(''));
  }
}

/** @java javax.servlet.jsp.ErrorData */
export class ErrorData {
  readonly #request: ServletRequest;

  /** @internal */
  constructor(request: ServletRequest) {
    this.#request = request;
  }

  getThrowable(): Throwable | null {
    return this.#request.getAttribute('javax.servlet.error.exception') as Throwable | null;
  }

  getStatusCode(): int {
    return Number(this.#request.getAttribute('javax.servlet.error.status_code'));
  }

  getRequestURI(): string | null {
    return this.#request.getAttribute('javax.servlet.error.request_uri') as string | null;
  }

  getServletName(): string | null {
    return this.#request.getAttribute('javax.servlet.error.servlet_name') as string | null;
  }
}

/** @java javax.servlet.jsp.JspContext */
export abstract class JspContext {
  abstract getAttribute(name: string, scope?: int): unknown;
  abstract setAttribute(name: string, value: unknown, scope?: int): void;
  /** With no scope, from every scope. */
  abstract removeAttribute(name: string, scope?: int): void;
  abstract findAttribute(name: string): unknown;
  abstract getAttributesScope(name: string): int;
  abstract getAttributeNamesInScope(scope: int): Enumeration<string>;
  abstract getOut(): JspWriter;
  abstract popBody(): JspWriter;
}

/** @java javax.servlet.jsp.PageContext */
export abstract class PageContext extends JspContext {
  static readonly PAGE_SCOPE: int = 1;
  static readonly REQUEST_SCOPE: int = 2;
  static readonly SESSION_SCOPE: int = 3;
  static readonly APPLICATION_SCOPE: int = 4;

  abstract getRequest(): ServletRequest;
  abstract getResponse(): ServletResponse;
  abstract getSession(): HttpSession | null;
  abstract getServletContext(): ServletContext;
  abstract getServletConfig(): ServletConfig;
  abstract getPage(): unknown;
  abstract getException(): Exception | null;
  abstract getErrorData(): ErrorData;
  abstract forward(path: string): Awaitable<void>;
  abstract include(path: string, flush?: boolean): Awaitable<void>;
  abstract pushBody(): BodyContent;
}
