import { Component } from '../../beans/annotations';
import type { Container } from '../../beans/factory/container';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { DispatcherType, type HttpServletRequest } from '../../servlet/api/request';
import type { Diagnostic } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { distance } from '../../source/suggest';
import { DefaultServletHttpRequestHandler } from '../classic/adapters';
import { ResourceHttpRequestHandler } from '../classic/resource-handler';
import { RequestMappingHandlerMapping } from '../mapping/request-mapping-handler-mapping';
import { nameOf, type Route, routesIn, routesOf } from '../mapping/route';
import { AbstractUrlHandlerMapping } from '../mapping/url-handler-mapping';
import { controllersDisplaced, noRoute } from '../problems';
import type { HandlerMapping } from './api';
import { BEST_PATTERN } from './attributes';
import { pathOf } from './requests';
import type { Strategies } from './strategies';

const MOST_SHOWN = 3;
const EXTENSION = /\.[^./]*$/;

interface Miss {
  readonly request: HttpServletRequest;
  /** Within the servlet's mapping. */
  readonly path: string;
  /** Within the context. */
  readonly whole: string;
}

interface Known {
  readonly pattern: string;
  readonly methods?: readonly string[];
  readonly at?: Position;
}

/** Why no mapping has a handler for a request. */
export function explainNotFound(
  { request, path, whole }: Miss,
  { context: { container }, mappings }: Strategies,
): Diagnostic {
  const asked = `${request.getMethod()} ${request.getContextPath()}${whole}`;
  const matches = (route: Route): boolean => route.patterns.some((pattern) => new PathPattern(pattern).matches(path));
  const mapsAnnotations = mappings.some((mapping) => mapping instanceof RequestMappingHandlerMapping);
  const displaced = mapsAnnotations ? undefined : routesOf(container).find(matches);
  if (displaced) return displacement(container, displaced, asked);

  const scanned = container.scans.flatMap(({ packages }) => packages);
  const scan = scanned.length > 0 ? `the scan covers ${scanned.join(', ')}` : 'this dispatcher scans no package';
  const missed = controllersOutside(container);
  const owner = missed.find((type) => routesIn(type, '').some(matches));
  if (owner) {
    return noRoute(`${asked} is mapped in ${owner.name}, which is not a bean of this dispatcher`, {
      at: owner.at,
      notes: [noteAt(scan, container.scans[0]?.at)],
      help: owner.annotation(Component)
        ? `add ${owner.name.replace(/\.?[^.]*$/, '')} to the packages of the dispatcher's component scan`
        : 'add @Controller to the class',
    });
  }

  const known = knownPaths(mappings);
  const bare = withoutExtension(path, known);
  if (bare) {
    return noRoute(`no handler is mapped to ${asked}: the mapping is ${bare.pattern}, with no extension`, {
      at: bare.at,
      help: `write the mapping as ${bare.pattern}${EXTENSION.exec(path)![0]}, or add <mvc:path-matching suffix-pattern="true"/> to <mvc:annotation-driven>; that is off by default from Spring 5.3 on`,
    });
  }

  const origin = /^\w+:\/\/[^/]*/.exec(String(request.getRequestURL()))?.[0] ?? '';
  const base = origin + request.getContextPath() + whole.slice(0, whole.length - path.length);
  const edits = ({ pattern }: Known): number =>
    path !== '/' && (path.endsWith(pattern) || pattern.endsWith(path)) ? 1 : distance(path, pattern);
  const nearest = known.toSorted((a, b) => edits(a) - edits(b)).slice(0, MOST_SHOWN);
  const outside = missed.slice(0, MOST_SHOWN).map(({ name }) => name);
  const help =
    path === '/'
      ? 'map a handler to "/", or put an index.jsp into the web root'
      : 'check the path against the routes, which `beanery routes` lists';
  return noRoute(`no handler is mapped to ${asked}`, {
    notes: [
      ...nearest.map(({ pattern, methods, at }) =>
        noteAt(`a route near it: ${methods?.length ? `${methods.join('|')} ` : ''}${base}${pattern}`, at),
      ),
      ...(outside.length > 0 ? [`${scan}; outside it: ${outside.join(', ')}`] : []),
    ],
    help: known.length > 0 ? help : `this dispatcher has no routes at all: ${scan}`,
  });
}

const noteAt = (text: string, at: Position | undefined): string | { text: string; at: Position } =>
  at ? { text, at } : text;

/** The classes that look like controllers, and are no beans of this context. */
function controllersOutside(container: Container): Class[] {
  const beanTypes = new Set(container.names().map((name) => container.targetClass(name)));
  return [...(classPath()?.declarations.values() ?? [])]
    .filter(
      ({ annotations, abstract, kind }) =>
        kind === 'class' && !abstract && annotations.some((name) => /Controller$|RequestMapping$/.test(name)),
    )
    .map(({ name }) => Class.forName(name))
    .filter((type) => !beanTypes.has(type));
}

function knownPaths(mappings: readonly HandlerMapping[]): Known[] {
  return mappings.flatMap((mapping): Known[] => {
    if (mapping instanceof RequestMappingHandlerMapping)
      return mapping.routes.flatMap(({ patterns, methods, method }) =>
        patterns.map((pattern) => ({ pattern, methods, at: method.at })),
      );
    const patterns = mapping instanceof AbstractUrlHandlerMapping ? [...mapping.getHandlerMap().keySet()] : [];
    return patterns.filter((pattern) => pattern !== '/**').map((pattern) => ({ pattern }));
  });
}

/** The annotated route that the path would reach if it had no extension. */
function withoutExtension(path: string, known: readonly Known[]): Known | undefined {
  if (!EXTENSION.test(path)) return undefined;
  return known.find(({ pattern, methods }) => methods && new PathPattern(pattern).matches(path.replace(EXTENSION, '')));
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
export function isMissedRoute(request: HttpServletRequest, handler: unknown, { mappings }: Strategies): boolean {
  const servesFiles =
    handler instanceof DefaultServletHttpRequestHandler || handler instanceof ResourceHttpRequestHandler;
  if (
    !servesFiles ||
    request.getAttribute(BEST_PATTERN) !== '/**' ||
    request.getDispatcherType() !== DispatcherType.REQUEST
  )
    return false;
  const path = pathOf(request);
  const type = request.getServletContext().getMimeType(path);
  return type === null || (/html|json|xml/.test(type) && withoutExtension(path, knownPaths(mappings)) !== undefined);
}
