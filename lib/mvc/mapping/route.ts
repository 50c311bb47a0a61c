import { Controller } from '../../beans/annotations';
import { TypedStringValue } from '../../beans/definitions/definition';
import type { Container } from '../../beans/factory/container';
import { combinePatterns } from '../../libraries/spring/ant-path-matcher';
import { springHas } from '../../libraries/spring/versions';
import { now } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Diagnostic } from '../../source/diagnostic';
import { type Mapping, RequestMapping } from '../annotations';
import { MediaType, splitHeader } from '../http/media-type';
import { ambiguousMapping, invalidMvcSetting } from '../problems';

/** `name`, `!name`, `name=value` or `name!=value`. */
export interface Expectation {
  readonly name: string;
  readonly value?: string;
  readonly negated: boolean;
  readonly text: string;
}

export interface TypeExpectation {
  readonly type: MediaType;
  readonly negated: boolean;
  readonly text: string;
}

/** What `@RequestMapping` says on a method and on its class together. */
export interface Route {
  readonly beanName: string;
  readonly beanType: Class;
  readonly method: Method;
  readonly patterns: readonly string[];
  /** Empty for any. */
  readonly methods: readonly string[];
  readonly params: readonly Expectation[];
  readonly headers: readonly Expectation[];
  readonly consumes: readonly TypeExpectation[];
  readonly produces: readonly TypeExpectation[];
}

export const withLeadingSlash = (path: string): string => (path === '' || path.startsWith('/') ? path : `/${path}`);
export const nameOf = (method: Method): string => `${method.declaringClass.simpleName}.${method.name}`;

function expectation(text: string): Expectation {
  const [, not, name, unequal, value] = /^(!?)(.*?)(?:(!?)=(.*))?$/s.exec(text)!;
  return { name, value, negated: not === '!' || unequal === '!', text };
}

/** A `Content-Type` or `Accept` among the headers is a condition on media types. */
function typeExpectations(
  written: readonly string[],
  headers: readonly Expectation[],
  header: string,
): TypeExpectation[] {
  const fromHeaders = headers
    .filter(({ name, value }) => value && name.toLowerCase() === header)
    .flatMap(({ value, negated }) => splitHeader(value!, ',').map((type) => (negated ? `!${type}` : type)));
  return [...fromHeaders, ...written]
    .map((text) => ({ type: MediaType.valueOf(text.replace(/^!/, '')), negated: text.startsWith('!'), text }))
    .sort((a, b) => a.type.compareSpecificity(b.type));
}

/** `resolve` fills in placeholders. */
export function routesIn(beanType: Class, beanName: string, resolve = (path: string): string => path): Route[] {
  const outer = beanType.annotation(RequestMapping);
  const paths = (mapping: Readonly<Mapping> | undefined): string[] =>
    mapping?.path.length ? mapping.path.map((path) => withLeadingSlash(resolve(path))) : [''];
  return beanType.methods.flatMap((method) => {
    const inner = method.annotation(RequestMapping);
    if (!inner) return [];
    const both = (key: 'method' | 'params' | 'headers'): string[] => [
      ...new Set([...(outer?.[key] ?? []), ...inner[key]].map(String)),
    ];
    const types = (key: 'consumes' | 'produces', header: string): TypeExpectation[] =>
      [inner, outer]
        .map((each) => (each ? typeExpectations(each[key], each.headers.map(expectation), header) : []))
        .find((each) => each.length > 0) ?? [];
    try {
      const patterns = [
        ...new Set(paths(outer).flatMap((head) => paths(inner).map((tail) => combinePatterns(head, tail)))),
      ];
      const isPathless = !outer?.path.length && !inner.path.length;
      return {
        beanName,
        beanType,
        method,
        patterns: isPathless && springHas('pathlessMatchesAll') ? ['/**'] : patterns,
        methods: both('method'),
        params: both('params').map(expectation),
        headers: both('headers')
          .map(expectation)
          .filter(({ name }) => !/^(accept|content-type)$/i.test(name)),
        consumes: types('consumes', 'content-type'),
        produces: types('produces', 'accept'),
      };
    } catch (error) {
      throw invalidMvcSetting(`the mapping of ${nameOf(method)} cannot be read: ${(error as Error).message}`, {
        at: method.at,
        help: 'correct the annotation',
        cause: error,
      });
    }
  });
}

/** The routes of a context's controllers, read from their definitions: no bean is made. */
export function routesOf(container: Container): Route[] {
  return container.names().flatMap((name) => {
    const type = container.targetClass(name);
    const isController = type?.isOwn && (type.annotation(Controller) ?? type.annotation(RequestMapping));
    if (!isController || container.definition(name)?.abstract) return [];
    return routesIn(type, name, (path) =>
      path.includes('${') ? (now(() => container.value(new TypedStringValue(path))) as string) : path,
    );
  });
}

const list = (items: readonly string[]): string => `[${items.toSorted().join(', ')}]`;

export function conditionsOf(route: Route): string[] {
  const keys = (['params', 'headers', 'consumes', 'produces'] as const).filter((key) => route[key].length > 0);
  return keys.map((key) => `${key} ${list(route[key].map(({ text }) => text))}`);
}

/** As Spring prints a mapping. Equal for two routes that take the same requests. */
export function describeRoute(route: Route): string {
  const { methods, patterns } = route;
  const conditions = conditionsOf(route).map((condition) => `, ${condition}`);
  return `{${methods.length === 1 ? `${methods[0]} ` : methods.length > 0 ? `${list(methods)} ` : ''}${list(patterns)}${conditions.join('')}}`;
}

export function ambiguitiesAmong(routes: readonly Route[], container: Container): Diagnostic[] {
  const seen = new Map<string, Route>();
  return routes.flatMap((route) => {
    const key = describeRoute(route);
    const first = seen.get(key);
    if (!first) return (seen.set(key, route), []);
    if (first.beanType !== route.beanType || first.beanName === route.beanName) {
      return ambiguousMapping(`${nameOf(route.method)} and ${nameOf(first.method)} are both mapped to ${key}`, {
        at: route.method.at,
        notes: first.method.at ? [{ text: 'the other is here', at: first.method.at }] : [],
        help: 'give one of them another path or another request method',
      });
    }
    const [at, otherAt] = [route, first].map(
      ({ beanName, beanType }) => container.definition(beanName)?.at ?? beanType.at,
    );
    return ambiguousMapping(
      `${route.beanType.simpleName} is a bean twice, as "${first.beanName}" and "${route.beanName}", so ${key} is mapped twice`,
      {
        at,
        notes: otherAt ? [{ text: 'the other is declared here', at: otherAt }] : [],
        help: 'declare it once: by the scan or by hand',
      },
    );
  });
}
