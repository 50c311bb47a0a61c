import { springHas } from '../../libraries/spring/versions';
import { ContextLoader } from '../../mvc/context/context-loader';
import type { HandlerMapping } from '../../mvc/dispatcher/api';
import type { DispatcherServlet } from '../../mvc/dispatcher/dispatcher-servlet';
import { routeTable, surveyContext } from '../../mvc/survey';
import { classOf, instanceOf } from '../../servlet/container/holder';
import type { ServletHolder } from '../../servlet/container/servlet-holder';
import type { WebApp } from '../../servlet/container/web-app';
import { shortPath } from '../../source/render';
import type { Position } from '../../source/position';
import { dispatchersOf, startDispatchers } from '../contexts';
import { runInitializers } from '../web-annotations';

export interface Route {
  readonly kind: 'handler' | 'view' | 'static' | 'servlet';
  /** Empty for any. */
  readonly methods: readonly string[];
  /** Within the context path. */
  readonly path: string;
  readonly url: string;
  readonly conditions: readonly string[];
  readonly handler: string;
  readonly file?: string;
  readonly line?: number;
  readonly interceptors: readonly string[];
}

/** `origin` is the URL of the context path. */
export async function runningRoutes(app: WebApp, origin: string): Promise<Route[]> {
  await startDispatchers(app);
  const mappings = dispatchersOf(app).map(
    (servlet) => [servlet, (servlet.instance as DispatcherServlet).strategies.mappings] as const,
  );
  return routesOf(app, origin, new Map(mappings));
}

/** For an app that is assembled and not started. It runs the configuration, and makes only the beans that mappings need. */
export async function plannedRoutes(app: WebApp, origin: string): Promise<Route[]> {
  await runInitializers(app);
  const listener = app.listeners.declared.find(({ source, at }) => classOf(source, at).is(ContextLoader));
  const loader = listener && ((await instanceOf(listener.source)) as ContextLoader);
  const root = loader && (await surveyContext({ servletContext: app, given: loader.given }));
  const mappings = new Map<ServletHolder, readonly HandlerMapping[]>();
  for (const servlet of dispatchersOf(app)) {
    mappings.set(servlet, await ((await instanceOf(servlet.source)) as DispatcherServlet).survey(servlet, root));
  }
  return routesOf(app, origin, mappings);
}

function routesOf(
  app: WebApp,
  origin: string,
  dispatchers: ReadonlyMap<ServletHolder, readonly HandlerMapping[]>,
): Route[] {
  const placed = (path: string, at?: Position): Pick<Route, 'path' | 'url' | 'file' | 'line'> => ({
    path,
    url: origin + path,
    file: at && shortPath(at.file),
    line: at?.line,
  });
  return [...app.servlets.values()].flatMap((servlet): Route[] => {
    const patterns = app.mapper.patternsOf(servlet);
    const mappings = dispatchers.get(servlet);
    if (mappings) {
      return routeTable([...mappings]).flatMap(({ at, path, ...row }) =>
        [...new Set(patterns.map((pattern) => pathUnder(pattern, path)))].map((whole) => ({
          ...row,
          ...placed(whole, at),
        })),
      );
    }
    if (servlet.builtIn && servlet.name !== 'default') return [];
    const [kind, handler] = servlet.builtIn
      ? (['static', 'files of the web root'] as const)
      : (['servlet', servlet.getClassName()] as const);
    return patterns.map((pattern) => ({
      kind,
      methods: [],
      conditions: [],
      handler,
      interceptors: [],
      ...placed(pattern === '/' ? '/**' : pattern.replace(/^\*/, '/**/*') || '/', app.mapper.placeOf(pattern)),
    }));
  });
}

/** The path that reaches a handler's pattern through one of its servlet's. */
function pathUnder(servletPattern: string, path: string): string {
  if (servletPattern.endsWith('/*')) return servletPattern.slice(0, -'/*'.length) + path;
  const extension = servletPattern.startsWith('*.') ? servletPattern.slice(1) : '';
  return (path.endsWith(extension) || !springHas('suffixPatterns') ? path : path + extension) || '/';
}
