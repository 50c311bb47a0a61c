import { Enum } from '../../jdk/lang/enum';
import type { Enumeration } from '../../jdk/util/collection';
import type { int, long } from '../../reflect/aliases';
import type { ServletContext } from './context';

/**
 * @java javax.servlet.http.HttpSession
 * @interface
 */
export abstract class HttpSession {
  abstract getId(): string;
  abstract getAttribute(name: string): unknown;
  abstract getAttributeNames(): Enumeration<string>;
  abstract setAttribute(name: string, value: unknown): void;
  abstract removeAttribute(name: string): void;
  abstract getCreationTime(): long;
  abstract getLastAccessedTime(): long;
  abstract getMaxInactiveInterval(): int;
  abstract setMaxInactiveInterval(seconds: int): void;
  abstract getServletContext(): ServletContext;
  abstract invalidate(): void;
  abstract isNew(): boolean;

  getValue?(name: string): unknown {
    return this.getAttribute(name);
  }

  putValue?(name: string, value: unknown): void {
    this.setAttribute(name, value);
  }

  removeValue?(name: string): void {
    this.removeAttribute(name);
  }
}

/** @java javax.servlet.SessionTrackingMode */
export class SessionTrackingMode extends Enum {
  static readonly COOKIE = new SessionTrackingMode();
  static readonly URL = new SessionTrackingMode();
  static readonly SSL = new SessionTrackingMode();
}
