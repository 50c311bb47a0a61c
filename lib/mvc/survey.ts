import { userClass } from '../beans/aop/proxy';
import { installPostProcessors } from '../beans/context/post-processing';
import type { Position } from '../source/position';
import { DefaultServletHttpRequestHandler } from './classic/adapters';
import { ParameterizableViewController } from './classic/controllers';
import { ResourceHttpRequestHandler } from './classic/resource-handler';
import { prepareWebContext, type WebContextOptions } from './context/context-loader';
import type { ConfigurableWebApplicationContext } from './context/web-context';
import type { HandlerMapping } from './dispatcher/api';
import { AbstractHandlerMapping } from './mapping/abstract-handler-mapping';
import { RequestMappingHandlerMapping } from './mapping/request-mapping-handler-mapping';
import { conditionsOf } from './mapping/route';
import { AbstractUrlHandlerMapping } from './mapping/url-handler-mapping';

/** One path that a dispatcher answers. */
export interface RouteRow {
  readonly kind: 'handler' | 'view' | 'static';
  /** Empty for any. */
  readonly methods: readonly string[];
  /** Within the servlet's mapping. */
  readonly path: string;
  readonly conditions: readonly string[];
  readonly handler: string;
  readonly at?: Position;
  readonly interceptors: readonly string[];
}

/** A context that has its definitions and can make beans, but has made none of the app's and told no listener. */
export async function surveyContext(options: WebContextOptions): Promise<ConfigurableWebApplicationContext> {
  const context = prepareWebContext(options);
  if (context.isActive()) return context;
  await context.define();
  await installPostProcessors(context.container);
  return context;
}

/** A path that a pattern matches, to ask the interceptors about. */
export const samplePath = (pattern: string): string =>
  pattern.replace(/\{(?:\{[^/]+?\}|[^/{}])+\}|\*+|\?/g, '1') || '/';

/** In the order in which the mappings are tried. */
export function routeTable(mappings: readonly HandlerMapping[]): RouteRow[] {
  return mappings.flatMap((mapping) => {
    if (!(mapping instanceof AbstractHandlerMapping)) return [];
    return rowsOf(mapping).map((row) => {
      const applied = mapping.interceptors.filter((each) => each.appliesTo(samplePath(row.path)));
      return { ...row, interceptors: applied.map((each) => userClass(each.getInterceptor()).simpleName) };
    });
  });
}

type Row = Omit<RouteRow, 'interceptors'>;

function rowsOf(mapping: AbstractHandlerMapping): Row[] {
  if (mapping instanceof RequestMappingHandlerMapping) {
    return mapping.routes.flatMap((route) => {
      const { methods, method, beanType } = route;
      return route.patterns.map((path): Row => ({
        kind: 'handler',
        methods,
        path: path || '/',
        conditions: conditionsOf(route),
        handler: `${beanType.simpleName}.${method.name}`,
        at: method.at,
      }));
    });
  }
  const handlers = mapping instanceof AbstractUrlHandlerMapping ? [...mapping.getHandlerMap()] : [];
  if (mapping.getDefaultHandler() !== null) handlers.push(['/**', mapping.getDefaultHandler()]);
  return handlers.map(([path, handler]) => ({ path, conditions: [], ...describe(handler, mapping) }));
}

function describe(handler: unknown, mapping: AbstractHandlerMapping): Omit<Row, 'path' | 'conditions'> {
  if (handler instanceof ResourceHttpRequestHandler)
    return { kind: 'static', methods: ['GET'], handler: `files of ${handler.locations.join(', ')}` };
  if (handler instanceof DefaultServletHttpRequestHandler)
    return { kind: 'static', methods: ['GET'], handler: 'default servlet' };
  if (handler instanceof ParameterizableViewController)
    return { kind: 'view', methods: ['GET'], handler: handler.description };
  const type =
    typeof handler === 'string'
      ? mapping.getApplicationContext().container.targetClass(handler)!
      : userClass(handler as object);
  return { kind: 'handler', methods: [], handler: type.simpleName, at: type.at };
}
