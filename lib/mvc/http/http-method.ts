import { Enum } from '../../jdk/lang/enum';

/** @java org.springframework.web.bind.annotation.RequestMethod */
export class RequestMethod extends Enum {
  static readonly GET = new RequestMethod();
  static readonly HEAD = new RequestMethod();
  static readonly POST = new RequestMethod();
  static readonly PUT = new RequestMethod();
  static readonly PATCH = new RequestMethod();
  static readonly DELETE = new RequestMethod();
  static readonly OPTIONS = new RequestMethod();
  static readonly TRACE = new RequestMethod();
}

/** @java org.springframework.http.HttpMethod */
export class HttpMethod extends Enum {
  static readonly GET = new HttpMethod();
  static readonly HEAD = new HttpMethod();
  static readonly POST = new HttpMethod();
  static readonly PUT = new HttpMethod();
  static readonly PATCH = new HttpMethod();
  static readonly DELETE = new HttpMethod();
  static readonly OPTIONS = new HttpMethod();
  static readonly TRACE = new HttpMethod();

  static resolve(method: string | null): HttpMethod | null {
    return HttpMethod.values<HttpMethod>().find((each) => each.name() === method) ?? null;
  }

  matches(method: string): boolean {
    return this.name() === method;
  }
}

/** What a handler that names no method takes. */
export const ALL_METHODS: readonly string[] = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
