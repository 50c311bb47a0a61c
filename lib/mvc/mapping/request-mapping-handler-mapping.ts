import type { InitializingBean } from '../../beans/lifecycle';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { MapView, SetView } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';
import { UnmodifiableMap } from '../../jdk/util/unmodifiable';
import {
  combinePatterns,
  comparePatterns,
  PathPattern,
  type PathVariables,
  segmentsOf,
} from '../../libraries/spring/ant-path-matcher';
import { springHas } from '../../libraries/spring/versions';
import type { Awaitable } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { explain } from '../../source/diagnostic';
import { CrossOrigin } from '../annotations';
import { ContentNegotiationManager } from '../converters/negotiation';
import { type CorsConfiguration, corsOfRoute } from '../cors/cors-configuration';
import {
  BEST_HANDLER,
  BEST_PATTERN,
  PATH_WITHIN_MAPPING,
  PRODUCIBLE_TYPES,
  URI_VARIABLES,
} from '../dispatcher/attributes';
import { isPreflight } from '../dispatcher/requests';
import { ALL_METHODS } from '../http/http-method';
import { HandlerMethod } from '../method/handler-method';
import { ambiguousMapping } from '../problems';
import { AbstractHandlerMapping } from './abstract-handler-mapping';
import { Conditions, refusalBy } from './conditions';
import { PatternIndex } from './pattern-index';
import { RequestMappingInfo } from './request-mapping-info';
import { ambiguitiesAmong, nameOf, type Route, routesOf, withLeadingSlash } from './route';

/** One pattern of a route. */
interface Entry {
  readonly route: Route;
  readonly handler: HandlerMethod;
  /** The pattern with a suffix, as written and with a slash, as far as the settings allow. The first that matches counts. */
  readonly spellings: readonly PathPattern[];
}

interface Match {
  readonly entry: Entry;
  readonly pattern: string;
  readonly variables?: PathVariables;
}

const NO_VARIABLES = new UnmodifiableMap(new MapView(new Map<string, string>()));

/** @java org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping */
export class RequestMappingHandlerMapping extends AbstractHandlerMapping implements InitializingBean {
  #routes: readonly Route[] = [];
  readonly #exact = new Map<string, Match[]>();
  readonly #index = new PatternIndex<Entry>();
  readonly #cors = new Map<Method, CorsConfiguration>();
  #negotiation = new ContentNegotiationManager();
  #matchesSuffix = springHas('suffixPatterns');
  #onlyKnownSuffixes = false;
  #matchesTrailingSlash = springHas('trailingSlash');
  #searchesAncestors = false;
  readonly #prefixes = new Map<string, (type: Class) => boolean>();

  setUseSuffixPatternMatch(matches: boolean): void {
    this.#matchesSuffix = matches;
  }

  setUseRegisteredSuffixPatternMatch(only: boolean): void {
    this.#onlyKnownSuffixes = only;
    this.#matchesSuffix ||= only;
  }

  setUseTrailingSlashMatch(matches: boolean): void {
    this.#matchesTrailingSlash = matches;
  }

  setDetectHandlerMethodsInAncestorContexts(searches: boolean): void {
    this.#searchesAncestors = searches;
  }

  /** The first prefix that takes a controller goes in front of its paths. @internal */
  addPathPrefix(prefix: string, takes: (type: Class) => boolean): void {
    this.#prefixes.set(withLeadingSlash(prefix), takes);
  }

  #prefixed(route: Route): Route {
    const [prefix] = [...this.#prefixes].find(([, takes]) => takes(route.beanType)) ?? [];
    return prefix ? { ...route, patterns: route.patterns.map((pattern) => combinePatterns(prefix, pattern)) } : route;
  }

  setContentNegotiationManager(manager: ContentNegotiationManager): void {
    this.#negotiation = manager;
  }

  /** @internal */
  get routes(): readonly Route[] {
    return this.#routes;
  }

  getHandlerMethods(): JavaMap<RequestMappingInfo, HandlerMethod> {
    const { container } = this.getApplicationContext();
    return new MapView(
      new Map(this.#routes.map((route) => [new RequestMappingInfo(route), HandlerMethod.named(route, container)])),
    );
  }

  afterPropertiesSet(): void {
    const { container } = this.getApplicationContext();
    this.#routes = [container, ...(this.#searchesAncestors && container.parent ? [container.parent] : [])]
      .flatMap(routesOf)
      .map((route) => this.#prefixed(route));
    const [ambiguity] = ambiguitiesAmong(this.#routes, container);
    if (ambiguity) throw ambiguity;
    for (const route of this.#routes) {
      const handler = HandlerMethod.named(route, container);
      for (const text of route.patterns) {
        const pattern = new PathPattern(text);
        const entry = { route, handler, spellings: this.#spellingsOf(pattern) };
        this.#index.add(pattern, entry);
        if (pattern.isLiteral) this.#exact.set(text, [...(this.#exact.get(text) ?? []), { entry, pattern: text }]);
      }
      if (route.method.annotation(CrossOrigin) ?? route.beanType.annotation(CrossOrigin))
        this.#cors.set(route.method, corsOfRoute(route));
    }
  }

  #spellingsOf(pattern: PathPattern): PathPattern[] {
    const { text } = pattern;
    const known = this.#onlyKnownSuffixes ? this.#negotiation.extensions : ['*'];
    const suffixes = this.#matchesSuffix && !text.includes('.') && text !== '' ? known : [];
    const slash = (this.#matchesTrailingSlash && !text.endsWith('/')) || text === '';
    return [
      ...suffixes.map((suffix) => new PathPattern(`${text}.${suffix}`)),
      pattern,
      ...(slash ? [new PathPattern(`${text}/`)] : []),
    ];
  }

  /** @internal */
  protected override corsOf(handler: unknown): CorsConfiguration | undefined {
    return this.#cors.size > 0 && handler instanceof HandlerMethod ? this.#cors.get(handler.getMethod()) : undefined;
  }

  protected getHandlerInternal(request: HttpServletRequest): Awaitable<unknown> {
    const path = this.pathFor(request);
    const conditions = new Conditions(request, this.#negotiation);
    let best = bestOf(this.#exact.get(path), conditions, request, path);
    if (!best) {
      const byPath = this.#matchesOf(path);
      best = bestOf(byPath, conditions, request, path);
      if (!best)
        return byPath.length > 0
          ? refuse(
              byPath.map(({ entry }) => entry.route),
              conditions,
              request,
            )
          : null;
    }
    const { entry, pattern, variables } = best;
    request.setAttribute(BEST_HANDLER, entry.handler);
    request.setAttribute(BEST_PATTERN, pattern);
    request.setAttribute(PATH_WITHIN_MAPPING, path);
    request.setAttribute(URI_VARIABLES, variables ? new MapView(variables) : NO_VARIABLES);
    if (entry.route.produces.length > 0) {
      const types = conditions.produced(entry.route).filter(({ negated }) => !negated);
      request.setAttribute(PRODUCIBLE_TYPES, new SetView(new Set(types.map(({ type }) => type))));
    }
    return entry.handler.withBean();
  }

  #matchesOf(path: string): Match[] {
    const segments = segmentsOf(path);
    const matches: Match[] = [];
    for (const entry of this.#index.candidates(segments)) {
      const variables: PathVariables = new Map();
      const spelling = entry.spellings.find((each) => each.matches(path, variables, segments));
      if (spelling) matches.push({ entry, pattern: spelling.text, variables });
    }
    return matches;
  }
}

function bestOf(
  matches: Match[] | undefined,
  conditions: Conditions,
  request: HttpServletRequest,
  path: string,
): Match | undefined {
  const fitting = matches?.filter(({ entry }) => conditions.allMet(entry.route));
  if (!fitting || fitting.length < 2) return fitting?.[0];
  const compare = (a: Match, b: Match): number =>
    conditions.compare(a.entry.route, b.entry.route, comparePatterns(a.pattern, b.pattern, path));
  const [best, ...others] = fitting.sort(compare);
  const rival = others.find(({ entry }) => entry.route !== best.entry.route);
  if (!rival || compare(best, rival) !== 0 || isPreflight(request)) return best;
  const [first, second] = [best, rival].map(({ entry }) => entry.route.method);
  throw explain(
    new IllegalStateException(
      `Ambiguous handler methods mapped for '${request.getRequestURI()}': {${nameOf(first)}, ${nameOf(second)}}`,
    ),
    ambiguousMapping(`${path} fits ${best.pattern} and ${rival.pattern} equally well`, {
      at: first.at,
      notes: second.at ? [{ text: `${nameOf(first)} and ${nameOf(second)}`, at: second.at }] : [],
      help: 'make one of the patterns more specific',
    }),
  );
}

/** Answers OPTIONS for routes that do not, and refuses the rest. */
function refuse(routes: Route[], conditions: Conditions, request: HttpServletRequest): unknown {
  if (request.getMethod() === 'OPTIONS' && !routes.some((route) => conditions.methodFits(route))) {
    const named = routes.flatMap(({ methods }) =>
      methods.flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method)),
    );
    const allowed =
      named.length === 0 ? ALL_METHODS : [...new Set([...named, ...(springHas('optionsAllowed') ? ['OPTIONS'] : [])])];
    return HandlerMethod.of(new OptionsHandler(allowed), 'handle');
  }
  const refusal = refusalBy(routes, conditions, request);
  if (refusal) throw refusal;
  return null;
}

/** A method, because interceptors often take every handler for one. */
export class OptionsHandler {
  constructor(private readonly allowed: readonly string[]) {}

  handle(response: HttpServletResponse): void {
    response.setHeader('Allow', this.allowed.join(','));
  }
}

/** @java org.springframework.web.servlet.mvc.annotation.DefaultAnnotationHandlerMapping */
export class DefaultAnnotationHandlerMapping extends RequestMappingHandlerMapping {
  setUseDefaultSuffixPattern(matches: boolean): void {
    this.setUseSuffixPatternMatch(matches);
    this.setUseTrailingSlashMatch(matches);
  }
}
