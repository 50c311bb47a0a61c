import { Enum } from '../../jdk/lang/enum';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { springHas } from '../../libraries/spring/versions';
import type { int } from '../../reflect/aliases';

/** @java org.springframework.http.HttpStatusCode @interface */
export abstract class HttpStatusCode {
  abstract value(): int;

  is1xxInformational?(): boolean {
    return seriesOf(this) === 1;
  }

  is2xxSuccessful?(): boolean {
    return seriesOf(this) === 2;
  }

  is3xxRedirection?(): boolean {
    return seriesOf(this) === 3;
  }

  is4xxClientError?(): boolean {
    return seriesOf(this) === 4;
  }

  is5xxServerError?(): boolean {
    return seriesOf(this) === 5;
  }

  isError?(): boolean {
    return seriesOf(this) >= 4;
  }

  /** @java valueOf */
  static of(code: int): HttpStatusCode {
    return HttpStatus.of(code);
  }
}

const seriesOf = (status: HttpStatusCode): int => Math.floor(status.value() / 100);

/** TypeScript may give the bare number. */
export const codeOf = (status: HttpStatusCode | int): int => (typeof status === 'number' ? status : status.value());

/** @java org.springframework.http.HttpStatus */
export class HttpStatus extends Enum implements HttpStatusCode {
  static readonly CONTINUE = new HttpStatus(100, 'Continue');
  static readonly SWITCHING_PROTOCOLS = new HttpStatus(101, 'Switching Protocols');
  static readonly PROCESSING = new HttpStatus(102, 'Processing');
  static readonly OK = new HttpStatus(200, 'OK');
  static readonly CREATED = new HttpStatus(201, 'Created');
  static readonly ACCEPTED = new HttpStatus(202, 'Accepted');
  static readonly NON_AUTHORITATIVE_INFORMATION = new HttpStatus(203, 'Non-Authoritative Information');
  static readonly NO_CONTENT = new HttpStatus(204, 'No Content');
  static readonly RESET_CONTENT = new HttpStatus(205, 'Reset Content');
  static readonly PARTIAL_CONTENT = new HttpStatus(206, 'Partial Content');
  static readonly MULTI_STATUS = new HttpStatus(207, 'Multi-Status');
  static readonly ALREADY_REPORTED = new HttpStatus(208, 'Already Reported');
  static readonly IM_USED = new HttpStatus(226, 'IM Used');
  static readonly MULTIPLE_CHOICES = new HttpStatus(300, 'Multiple Choices');
  static readonly MOVED_PERMANENTLY = new HttpStatus(301, 'Moved Permanently');
  static readonly FOUND = new HttpStatus(302, 'Found');
  static readonly MOVED_TEMPORARILY = new HttpStatus(302, 'Moved Temporarily');
  static readonly SEE_OTHER = new HttpStatus(303, 'See Other');
  static readonly NOT_MODIFIED = new HttpStatus(304, 'Not Modified');
  static readonly USE_PROXY = new HttpStatus(305, 'Use Proxy');
  static readonly TEMPORARY_REDIRECT = new HttpStatus(307, 'Temporary Redirect');
  static readonly PERMANENT_REDIRECT = new HttpStatus(308, 'Permanent Redirect');
  static readonly BAD_REQUEST = new HttpStatus(400, 'Bad Request');
  static readonly UNAUTHORIZED = new HttpStatus(401, 'Unauthorized');
  static readonly PAYMENT_REQUIRED = new HttpStatus(402, 'Payment Required');
  static readonly FORBIDDEN = new HttpStatus(403, 'Forbidden');
  static readonly NOT_FOUND = new HttpStatus(404, 'Not Found');
  static readonly METHOD_NOT_ALLOWED = new HttpStatus(405, 'Method Not Allowed');
  static readonly NOT_ACCEPTABLE = new HttpStatus(406, 'Not Acceptable');
  static readonly PROXY_AUTHENTICATION_REQUIRED = new HttpStatus(407, 'Proxy Authentication Required');
  static readonly REQUEST_TIMEOUT = new HttpStatus(408, 'Request Timeout');
  static readonly CONFLICT = new HttpStatus(409, 'Conflict');
  static readonly GONE = new HttpStatus(410, 'Gone');
  static readonly LENGTH_REQUIRED = new HttpStatus(411, 'Length Required');
  static readonly PRECONDITION_FAILED = new HttpStatus(412, 'Precondition Failed');
  static readonly PAYLOAD_TOO_LARGE = new HttpStatus(413, 'Payload Too Large');
  static readonly REQUEST_ENTITY_TOO_LARGE = new HttpStatus(413, 'Request Entity Too Large');
  static readonly URI_TOO_LONG = new HttpStatus(414, 'URI Too Long');
  static readonly REQUEST_URI_TOO_LONG = new HttpStatus(414, 'Request-URI Too Long');
  static readonly UNSUPPORTED_MEDIA_TYPE = new HttpStatus(415, 'Unsupported Media Type');
  static readonly REQUESTED_RANGE_NOT_SATISFIABLE = new HttpStatus(416, 'Requested range not satisfiable');
  static readonly EXPECTATION_FAILED = new HttpStatus(417, 'Expectation Failed');
  static readonly I_AM_A_TEAPOT = new HttpStatus(418, "I'm a teapot");
  static readonly UNPROCESSABLE_ENTITY = new HttpStatus(422, 'Unprocessable Entity');
  static readonly LOCKED = new HttpStatus(423, 'Locked');
  static readonly FAILED_DEPENDENCY = new HttpStatus(424, 'Failed Dependency');
  static readonly TOO_EARLY = new HttpStatus(425, 'Too Early');
  static readonly UPGRADE_REQUIRED = new HttpStatus(426, 'Upgrade Required');
  static readonly PRECONDITION_REQUIRED = new HttpStatus(428, 'Precondition Required');
  static readonly TOO_MANY_REQUESTS = new HttpStatus(429, 'Too Many Requests');
  static readonly REQUEST_HEADER_FIELDS_TOO_LARGE = new HttpStatus(431, 'Request Header Fields Too Large');
  static readonly UNAVAILABLE_FOR_LEGAL_REASONS = new HttpStatus(451, 'Unavailable For Legal Reasons');
  static readonly INTERNAL_SERVER_ERROR = new HttpStatus(500, 'Internal Server Error');
  static readonly NOT_IMPLEMENTED = new HttpStatus(501, 'Not Implemented');
  static readonly BAD_GATEWAY = new HttpStatus(502, 'Bad Gateway');
  static readonly SERVICE_UNAVAILABLE = new HttpStatus(503, 'Service Unavailable');
  static readonly GATEWAY_TIMEOUT = new HttpStatus(504, 'Gateway Timeout');
  static readonly HTTP_VERSION_NOT_SUPPORTED = new HttpStatus(505, 'HTTP Version not supported');
  static readonly VARIANT_ALSO_NEGOTIATES = new HttpStatus(506, 'Variant Also Negotiates');
  static readonly INSUFFICIENT_STORAGE = new HttpStatus(507, 'Insufficient Storage');
  static readonly LOOP_DETECTED = new HttpStatus(508, 'Loop Detected');
  static readonly BANDWIDTH_LIMIT_EXCEEDED = new HttpStatus(509, 'Bandwidth Limit Exceeded');
  static readonly NOT_EXTENDED = new HttpStatus(510, 'Not Extended');
  static readonly NETWORK_AUTHENTICATION_REQUIRED = new HttpStatus(511, 'Network Authentication Required');

  readonly #code: int;
  readonly #reason: string;

  private constructor(code: int, reason: string) {
    super();
    this.#code = code;
    this.#reason = reason;
  }

  static resolve(code: int): HttpStatus | null {
    return HttpStatus.values<HttpStatus>().find((status) => status.#code === code) ?? null;
  }

  /** @java valueOf */
  static of(code: int): HttpStatus {
    const status = HttpStatus.resolve(code);
    if (!status) throw new IllegalArgumentException(`No matching constant for [${code}]`);
    return status;
  }

  value(): int {
    return this.#code;
  }

  series(): HttpStatusSeries {
    return HttpStatusSeries.values<HttpStatusSeries>()[seriesOf(this) - 1];
  }

  getReasonPhrase(): string {
    return this.#reason;
  }

  override toString(): string {
    return springHas('statusWithName') ? `${this.#code} ${this.name()}` : String(this.#code);
  }
}

/** @java org.springframework.http.HttpStatus$Series */
export class HttpStatusSeries extends Enum {
  static readonly INFORMATIONAL = new HttpStatusSeries();
  static readonly SUCCESSFUL = new HttpStatusSeries();
  static readonly REDIRECTION = new HttpStatusSeries();
  static readonly CLIENT_ERROR = new HttpStatusSeries();
  static readonly SERVER_ERROR = new HttpStatusSeries();

  value(): int {
    return this.ordinal() + 1;
  }
}
