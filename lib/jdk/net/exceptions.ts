import type { int } from '../../reflect/aliases';
import { InterruptedIOException, IOException } from '../io/exceptions';
import { Exception } from '../lang/exceptions';

/** @java java.net.MalformedURLException */
export class MalformedURLException extends IOException {}
/** @java java.net.UnknownHostException */
export class UnknownHostException extends IOException {}
/** @java java.net.ProtocolException */
export class ProtocolException extends IOException {}
/** @java java.net.SocketTimeoutException */
export class SocketTimeoutException extends InterruptedIOException {}
/** @java java.net.SocketException */
export class SocketException extends IOException {}
/** @java java.net.ConnectException */
export class ConnectException extends SocketException {}

/** @java java.net.URISyntaxException */
export class URISyntaxException extends Exception {
  constructor(
    private readonly input: string,
    private readonly reason: string,
    private readonly index: int = -1,
  ) {
    super(`${reason}${index < 0 ? '' : ` at index ${index}`}: ${input}`);
  }

  getInput(): string {
    return this.input;
  }

  getReason(): string {
    return this.reason;
  }

  getIndex(): int {
    return this.index;
  }
}
