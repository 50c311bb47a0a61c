import { Exception } from '../../jdk/lang/exceptions';
import type { Throwable } from '../../jdk/lang/throwable';

/** @java javax.servlet.ServletException */
export class ServletException extends Exception {
  getRootCause(): Throwable | null {
    return this.getCause();
  }
}

/** @java javax.servlet.UnavailableException */
export class UnavailableException extends ServletException {}
