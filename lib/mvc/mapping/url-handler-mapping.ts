import type { Container } from '../../beans/factory/container';
import { entriesOf, MapView } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';
import type { Properties } from '../../jdk/util/properties';
import { comparePatterns, PathPattern, type PathVariables, segmentsOf } from '../../libraries/spring/ant-path-matcher';
import type { int } from '../../reflect/aliases';
import type { HttpServletRequest } from '../../servlet/api/request';
import { BEST_HANDLER, BEST_PATTERN, PATH_WITHIN_MAPPING, URI_VARIABLES } from '../dispatcher/attributes';
import { ambiguousMapping } from '../problems';
import { AbstractHandlerMapping } from './abstract-handler-mapping';
import { PatternIndex } from './pattern-index';
import { withLeadingSlash } from './route';

interface Entry {
  readonly pattern: PathPattern;
  readonly handler: unknown;
}

/** @java org.springframework.web.servlet.handler.AbstractUrlHandlerMapping */
export abstract class AbstractUrlHandlerMapping extends AbstractHandlerMapping {
  readonly #handlers = new Map<string, unknown>();
  readonly #index = new PatternIndex<Entry>();
  #hasPatterns = false;
  #matchesTrailingSlash = false;

  setUseTrailingSlashMatch(matches: boolean): void {
    this.#matchesTrailingSlash = matches;
  }

  setRootHandler(handler: unknown): void {
    this.#handlers.set('/', handler);
  }

  getHandlerMap(): JavaMap<string, unknown> {
    return new MapView(this.#handlers);
  }

  /** A string is the name of a bean. */
  protected async registerHandler(path: string, given: unknown): Promise<void> {
    const { container } = this.getApplicationContext();
    const handler = typeof given === 'string' && container.isSingleton(given) ? await container.bean(given) : given;
    if (path === '/*') return this.setDefaultHandler(handler);
    if ((this.#handlers.get(path) ?? handler) !== handler) {
      throw ambiguousMapping(`two handlers are mapped to ${path}`, {
        at: typeof given === 'string' ? container.definition(given)?.at : undefined,
        help: 'give one of them another path',
      });
    }
    this.#handlers.set(path, handler);
    const pattern = new PathPattern(path);
    this.#index.add(pattern, { pattern, handler });
    this.#hasPatterns ||= !pattern.isLiteral;
  }

  protected getHandlerInternal(request: HttpServletRequest): unknown {
    const path = this.pathFor(request);
    const exact = this.#handlers.get(path);
    if (exact !== undefined) return expose(request, exact, path, path);
    if (this.#hasPatterns || this.#matchesTrailingSlash) {
      const segments = segmentsOf(path);
      const paths = this.#matchesTrailingSlash ? [path, path.replace(/\/$/, '')] : [path];
      const [best] = this.#index
        .candidates(segments)
        .filter(({ pattern }) => paths.some((each) => pattern.matches(each, undefined, segments)))
        .sort((a, b) => comparePatterns(a.pattern.text, b.pattern.text, path));
      if (best) {
        const variables: PathVariables = new Map();
        best.pattern.matches(path, variables, segments);
        request.setAttribute(URI_VARIABLES, new MapView(variables));
        return expose(request, best.handler, best.pattern.text, best.pattern.within(path));
      }
    }
    return this.getDefaultHandler() === null ? null : expose(request, this.getDefaultHandler(), path, path);
  }
}

function expose(request: HttpServletRequest, handler: unknown, pattern: string, within: string): unknown {
  request.setAttribute(BEST_HANDLER, handler);
  request.setAttribute(BEST_PATTERN, pattern);
  request.setAttribute(PATH_WITHIN_MAPPING, within);
  return handler;
}

/** @java org.springframework.web.servlet.handler.SimpleUrlHandlerMapping */
export class SimpleUrlHandlerMapping extends AbstractUrlHandlerMapping {
  readonly #given = new Map<string, unknown>();

  constructor(urlMap?: JavaMap<string, unknown> | Map<string, unknown>, order?: int) {
    super();
    if (urlMap) this.setUrlMap(urlMap);
    if (order !== undefined) this.setOrder(order);
  }

  setMappings(mappings: Properties): void {
    this.setUrlMap(mappings as JavaMap<string, unknown>);
  }

  setUrlMap(urlMap: JavaMap<string, unknown> | Map<string, unknown>): void {
    for (const [path, handler] of entriesOf<string>(urlMap)!)
      this.#given.set(withLeadingSlash(path), typeof handler === 'string' ? handler.trim() : handler);
  }

  getUrlMap(): JavaMap<string, unknown> {
    return new MapView(this.#given);
  }

  protected override async initApplicationContext(): Promise<void> {
    await super.initApplicationContext();
    for (const [path, handler] of this.#given) await this.registerHandler(path, handler);
  }
}

/** @java org.springframework.web.servlet.handler.BeanNameUrlHandlerMapping */
export class BeanNameUrlHandlerMapping extends AbstractUrlHandlerMapping {
  protected override async initApplicationContext(): Promise<void> {
    await super.initApplicationContext();
    for (const [path, name] of pathNamedBeans(this.getApplicationContext().container))
      await this.registerHandler(path, name);
  }
}

/** The names and aliases that are paths, each with its bean. */
export function pathNamedBeans(container: Container): [path: string, name: string][] {
  return container
    .names()
    .flatMap((name) =>
      [name, ...container.aliasesOf(name)]
        .filter((path) => path.startsWith('/'))
        .map((path): [string, string] => [path, name]),
    );
}
