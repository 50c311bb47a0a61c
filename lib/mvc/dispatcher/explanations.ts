import { Component } from '../../beans/annotations';
import type { Container } from '../../beans/factory/container';
import { text } from '../../jdk/lang/objects';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { ServletException } from '../../servlet/api/exceptions';
import { DispatcherType, type HttpServletRequest } from '../../servlet/api/request';
import { type Diagnostic, explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { distance } from '../../source/suggest';
import { DefaultServletHttpRequestHandler } from '../classic/adapters';
import { ResourceHttpRequestHandler } from '../classic/resource-handler';
import { RequestMappingHandlerMapping } from '../mapping/request-mapping-handler-mapping';
import { nameOf, type Route, routesIn, routesOf } from '../mapping/route';
import { AbstractUrlHandlerMapping } from '../mapping/url-handler-mapping';
import { HandlerMethod } from '../method/handler-method';
import { controllersDisplaced, noAdapter, noRoute, viewNotFound } from '../problems';
import { BEST_HANDLER, BEST_PATTERN } from './attributes';
import { pathOf } from './requests';
import type { Strategies } from './strategies';

const MOST_SHOWN = 3;

interface Miss {
  readonly request: HttpServletRequest;
  /** Within the servlet's mapping. */
  readonly path: string;
  /** Within the context. */
  readonly whole: string;
}

/** Where the handler of the current request is written, if it is a method. */
export function handlerPosition(request: HttpServletRequest): Position | undefined {
  const handler = request.getAttribute(BEST_HANDLER);
  return handler instanceof HandlerMethod ? handler.getMethod().at : undefined;
}

/** Why no mapping has a handler for a request. */
export function explainNotFound({ request, path, whole }: Miss, { context, mappings }: Strategies): Diagnostic {
  const { container } = context;
  const asked = `${request.getMethod()} ${request.getContextPath()}${whole}`;
  const scanned = container.scans.flatMap(({ packages, at }) => packages.map((name) => ({ name, at })));
  const scanAt = scanned[0]?.at;

  const matches = (route: Route): boolean => route.patterns.some((pattern) => new PathPattern(pattern).matches(path));
  const annotated = mappings.filter((mapping) => mapping instanceof RequestMappingHandlerMapping);
  const displaced = annotated.length === 0 ? routesOf(container).find(matches) : undefined;
  if (displaced) return displacement(container, displaced, asked);

  const beanTypes = new Set(container.names().map((name) => container.targetClass(name)));
  const missed = [...(classPath()?.declarations.values() ?? [])]
    .filter(({ annotations, abstract, kind }) => annotations.length > 0 && kind === 'class' && !abstract)
    .map(({ name }) => Class.forName(name))
    .filter(
      (type) =>
        !beanTypes.has(type) && type.declaration.annotations.some((name) => /Controller$|RequestMapping$/.test(name)),
    );
  const owner = missed.find((type) => routesIn(type, '').some(matches));
  const scan =
    scanned.length > 0
      ? `the scan covers ${scanned.map(({ name }) => name).join(', ')}`
      : 'this dispatcher scans no package';
  if (owner) {
    return noRoute(`${asked} is mapped in ${owner.name}, which is not a bean of this dispatcher`, {
      at: owner.at,
      notes: [scanAt ? { text: scan, at: scanAt } : scan],
      help: owner.annotation(Component)
        ? `add ${owner.name.replace(/\.?[^.]*$/, '')} to the packages of the dispatcher's component scan`
        : 'add @Controller to the class',
    });
  }

  const base =
    String(request.getRequestURL()).replace(/^(\w+:\/\/[^/]*).*/s, '$1') +
    request.getContextPath() +
    whole.slice(0, whole.length - path.length);
  const known = [
    ...annotated.flatMap(({ routes }) =>
      routes.flatMap(({ patterns, methods, method }) =>
        patterns.map((pattern) => ({ pattern, label: methods.join('|'), at: method.at })),
      ),
    ),
    ...mappings.flatMap((mapping) =>
      (mapping instanceof AbstractUrlHandlerMapping ? [...mapping.getHandlerMap().keySet()] : []).map((pattern) => ({
        pattern,
        label: '',
        at: undefined,
      })),
    ),
  ];
  const nearest = known
    .map((route) => ({
      ...route,
      edits: path.endsWith(route.pattern) || route.pattern.endsWith(path) ? 1 : distance(path, route.pattern),
    }))
    .sort((a, b) => a.edits - b.edits);
  return noRoute(`no handler is mapped to ${asked}`, {
    notes: [
      ...nearest.slice(0, MOST_SHOWN).map(({ pattern, label, at }) => {
        const text = `a route near it: ${label} ${base}${pattern}`.replace('  ', ' ');
        return at ? { text, at } : text;
      }),
      ...(missed.length > 0
        ? [
            `${scan}; outside it: ${missed
              .slice(0, MOST_SHOWN)
              .map(({ name }) => name)
              .join(', ')}`,
          ]
        : []),
    ],
    help:
      known.length > 0
        ? 'check the path against the routes, which `beanery routes` lists'
        : `this dispatcher has no routes at all: ${scan}`,
  });
}

export function noAdapterFor(handler: unknown): Error {
  const type = Class.ofValue(handler);
  return explain(
    new ServletException(`No adapter for handler [${text(handler)}]`),
    noAdapter(`no handler adapter can call this ${type.simpleName}`, {
      at: handler instanceof HandlerMethod ? handler.getMethod().at : type.at,
      help: 'a handler is an annotated method, a Controller or an HttpRequestHandler; once any adapter is declared the defaults are gone, and <mvc:annotation-driven/> brings them back',
    }),
  );
}

export function noViewFor(name: string | null, request: HttpServletRequest, servletName: string): Error {
  return explain(
    new ServletException(`Could not resolve view with name '${name}' in servlet with name '${servletName}'`),
    viewNotFound(`no view resolver has a view named "${name}"`, {
      at: handlerPosition(request),
      help: 'add @ResponseBody if the text is the answer itself, or a view resolver that knows the name',
    }),
  );
}

export function displacement(container: Container, { method }: Route, asked: string): Diagnostic {
  const names = ['handler.SimpleUrlHandlerMapping', 'HandlerMapping'].flatMap((type) =>
    container.namesOfType(`org.springframework.web.servlet.${type}`),
  );
  return controllersDisplaced(
    `no controller answers ${asked}: this handler mapping took the place of the default one for annotations`,
    {
      at: names.length > 0 ? container.definition(names[0])?.at : undefined,
      notes: method.at ? [{ text: `${nameOf(method)} is not mapped`, at: method.at }] : [],
      help: 'add <mvc:annotation-driven/>',
    },
  );
}

/** A handler of files takes every path that is left, so what it misses may well have been meant for a controller. */
export function isMissedRoute(request: HttpServletRequest, handler: unknown): boolean {
  const servesFiles =
    handler instanceof DefaultServletHttpRequestHandler || handler instanceof ResourceHttpRequestHandler;
  const looksLikeFile = request.getServletContext().getMimeType(pathOf(request)) !== null;
  return (
    servesFiles &&
    request.getAttribute(BEST_PATTERN) === '/**' &&
    request.getDispatcherType() === DispatcherType.REQUEST &&
    !looksLikeFile
  );
}
