import { compareStrings } from '../../jdk/lang/objects';
import { DispatcherType, type HttpServletRequest } from '../../servlet/api/request';
import { explain } from '../../source/diagnostic';
import { RequestBody } from '../annotations';
import type { ContentNegotiationManager } from '../converters/negotiation';
import { isPreflight } from '../dispatcher/requests';
import {
  HttpMediaTypeNotAcceptableException,
  HttpMediaTypeNotSupportedException,
  HttpRequestMethodNotSupportedException,
  UnsatisfiedServletRequestParameterException,
} from '../exceptions';
import { MediaType } from '../http/media-type';
import { memo } from '../memo';
import { unmetCondition } from '../problems';
import { type Expectation, nameOf, type Route, type TypeExpectation } from './route';

const parseType = memo((text: string): MediaType | null => {
  try {
    return MediaType.valueOf(text);
  } catch {
    return null;
  }
});

/** `null` when the header is malformed. */
export function contentTypeOf(request: HttpServletRequest): MediaType | null {
  return parseType(request.getContentType() || 'application/octet-stream');
}

/** The conditions of routes, as one request meets them. */
export class Conditions {
  readonly #request: HttpServletRequest;
  readonly #negotiation: ContentNegotiationManager;
  /** A preflight asks on behalf of a request that is yet to come. */
  readonly #isPreflight: boolean;
  readonly method: string;

  constructor(request: HttpServletRequest, negotiation: ContentNegotiationManager) {
    this.#request = request;
    this.#negotiation = negotiation;
    this.#isPreflight = isPreflight(request);
    this.method = this.#isPreflight ? request.getHeader('access-control-request-method')! : request.getMethod();
  }

  allMet(route: Route): boolean {
    return (
      this.methodFits(route) &&
      this.paramsFit(route) &&
      this.headersFit(route) &&
      this.consumesFits(route) &&
      this.producesFits(route)
    );
  }

  methodFits({ methods }: Route): boolean {
    if (methods.length === 0)
      return (
        this.method !== 'OPTIONS' || this.#isPreflight || this.#request.getDispatcherType() === DispatcherType.ERROR
      );
    return methods.includes(this.method) || (this.method === 'HEAD' && methods.includes('GET'));
  }

  paramsFit({ params }: Route): boolean {
    return (
      params.length === 0 ||
      params.every((each) =>
        isMet(each, this.#request.getParameter(each.name) ?? this.#request.getParameter(`${each.name}.x`)),
      )
    );
  }

  headersFit({ headers }: Route): boolean {
    return (
      headers.length === 0 ||
      this.#isPreflight ||
      headers.every((each) => isMet(each, this.#request.getHeader(each.name)))
    );
  }

  consumesFits(route: Route): boolean {
    return (
      route.consumes.length === 0 ||
      this.#isPreflight ||
      this.#consumed(route) !== undefined ||
      this.#mayLackBody(route)
    );
  }

  #consumed({ consumes }: Route): MediaType | undefined {
    const given = contentTypeOf(this.#request);
    return given ? consumes.find(({ type, negated }) => type.includes(given) !== negated)?.type : undefined;
  }

  #mayLackBody({ method }: Route): boolean {
    const hasBody = this.#request.getContentLengthLong() > 0 || this.#request.getHeader('transfer-encoding') !== null;
    return !hasBody && method.parameters.some((parameter) => parameter.annotation(RequestBody)?.required === false);
  }

  producesFits(route: Route): boolean {
    return route.produces.length === 0 || this.#isPreflight || this.produced(route).length > 0;
  }

  produced({ produces }: Route): TypeExpectation[] {
    const accepted = this.#negotiation.accepted(this.#request);
    return produces.filter(({ type, negated }) => accepted.some((each) => each.isCompatibleWith(type)) !== negated);
  }

  /** Of two routes that both fit, the one that says more sorts first. `byPath` is the verdict of their patterns. */
  compare(a: Route, b: Route, byPath: number): number {
    const methodRank = ({ methods }: Route): number => (methods.includes(this.method) ? 0 : methods.length > 0 ? 1 : 2);
    const byMethod = methodRank(a) - methodRank(b);
    return (
      (this.method === 'HEAD' ? byMethod : 0) ||
      byPath ||
      compareExpectations(a.params, b.params) ||
      compareExpectations(a.headers, b.headers) ||
      this.#compareConsumed(a, b) ||
      this.#compareProduced(a, b) ||
      byMethod
    );
  }

  #compareConsumed(a: Route, b: Route): number {
    const [first, second] = [this.#consumed(a), this.#consumed(b)];
    return first && second ? first.compareSpecificity(second) : Number(!first) - Number(!second);
  }

  #compareProduced(a: Route, b: Route): number {
    const lists = [a, b].map((route) =>
      route.produces.length > 0 ? this.produced(route).map(({ type }) => type) : [MediaType.ALL],
    );
    for (const accepted of this.#negotiation.accepted(this.#request)) {
      for (const fits of [
        (type: MediaType) => accepted.equalsTypeAndSubtype(type),
        (type: MediaType) => accepted.includes(type),
      ]) {
        const [first, second] = lists.map((types) => types.find(fits));
        const order =
          first && second
            ? first.compareSpecificity(second) || compareStrings(String(first), String(second))
            : Number(!first) - Number(!second);
        if (order !== 0) return order;
      }
    }
    return 0;
  }
}

function isMet({ value, negated }: Expectation, actual: string | null): boolean {
  return (value === undefined ? actual !== null : actual === value) !== negated;
}

function compareExpectations(a: readonly Expectation[], b: readonly Expectation[]): number {
  const valued = (all: readonly Expectation[]): number =>
    all.filter(({ value, negated }) => value !== undefined && !negated).length;
  return b.length - a.length || valued(b) - valued(a);
}

/** The exception for routes that have the path but not the rest, or `undefined` when that is a plain 404. */
export function refusalBy(
  routes: readonly Route[],
  conditions: Conditions,
  request: HttpServletRequest,
): Error | undefined {
  const refuse = (exception: Error, [{ method }]: readonly Route[], wants: string, help: string): Error =>
    explain(exception, unmetCondition(`${nameOf(method)} has this path, but ${wants}`, { at: method.at, help }));

  const byMethod = routes.filter((route) => conditions.methodFits(route));
  if (byMethod.length === 0) {
    const allowed = [...new Set(routes.flatMap(({ methods }) => methods))];
    const hidden = request.getMethod() === 'POST' && request.getParameter('_method') !== null;
    const help = hidden
      ? 'the field _method needs HiddenHttpMethodFilter'
      : `send ${allowed.join(' or ')}, or map ${conditions.method} too`;
    return refuse(
      new HttpRequestMethodNotSupportedException(conditions.method, allowed),
      routes,
      `does not take ${conditions.method}`,
      help,
    );
  }
  const typesOf = (among: readonly Route[], key: 'consumes' | 'produces'): MediaType[] =>
    among.flatMap((route) => route[key].filter(({ negated }) => !negated).map(({ type }) => type));
  const byConsumes = byMethod.filter((route) => conditions.consumesFits(route));
  if (byConsumes.length === 0) {
    const exception = new HttpMediaTypeNotSupportedException(contentTypeOf(request), typesOf(byMethod, 'consumes'));
    return refuse(
      exception,
      byMethod,
      `does not consume ${request.getContentType() ?? 'a body with no type'}`,
      `send a Content-Type that fits ${byMethod[0].consumes.map(({ text }) => text).join(', ')}`,
    );
  }
  const byProduces = byConsumes.filter((route) => conditions.producesFits(route));
  if (byProduces.length === 0) {
    const types = typesOf(byConsumes, 'produces');
    return refuse(
      new HttpMediaTypeNotAcceptableException('Could not find acceptable representation', types),
      byConsumes,
      `produces only ${types.join(', ')}`,
      "add that to the request's Accept header",
    );
  }
  if (byProduces.some((route) => conditions.paramsFit(route))) return undefined;
  const wanted = byProduces.map(({ params }) => `"${params.map(({ text }) => text).join(', ')}"`).join(' OR ');
  const actual = [...request.getParameterMap()].map(([name, values]) => `${name}={${values.join(', ')}}`).join(', ');
  const exception = new UnsatisfiedServletRequestParameterException(
    `Parameter conditions ${wanted} not met for actual request parameters: ${actual}`,
  );
  return refuse(exception, byProduces, `wants the parameters ${wanted}`, 'send them, or change params in the mapping');
}
