import type { ApplicationContext } from '../beans/context/application-context';
import { entryTypes } from '../beans/conversion/containers';
import { type BeanDefinition, leavesIn, RuntimeBeanReference, TypedStringValue } from '../beans/definitions/definition';
import type { Container } from '../beans/factory/container';
import { PathPattern } from '../libraries/spring/ant-path-matcher';
import { springHas } from '../libraries/spring/versions';
import type { Class } from '../reflect/class';
import { type Diagnostic, diagnosticOf } from '../source/diagnostic';
import type { Position } from '../source/position';
import { didYouMean } from '../source/suggest';
import { PathVariable } from './annotations';
import { misnamedResolver } from './arguments/upload';
import { displacement } from './dispatcher/not-found';
import { checkGuard, covers, MappedInterceptor } from './mapping/mapped-interceptor';
import { RequestMappingHandlerMapping } from './mapping/request-mapping-handler-mapping';
import { ambiguitiesAmong, nameOf, type Route, routesOf } from './mapping/route';
import { MethodParameter } from './method/method-parameter';
import { missingValue, unguardedPath } from './problems';
import { samplePath } from './survey';

const SERVLET = 'org.springframework.web.servlet';

/** What is wrong with a dispatcher's context, from its definitions alone: none of the app's code runs. */
export function checkDispatcher({ container }: ApplicationContext): { errors: Diagnostic[]; warnings: Diagnostic[] } {
  const errors: Diagnostic[] = [];
  const collecting = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch (error) {
      const diagnostic = diagnosticOf(error);
      if (!diagnostic) throw error;
      return void errors.push(diagnostic);
    }
  };
  const routes = collecting(() => routesOf(container)) ?? [];
  const guards = guardsIn(container);
  errors.push(...ambiguitiesAmong(routes, container));
  for (const { type } of guards) if (type) collecting(() => checkGuard(type));

  const hasMappings = container.namesOfType(`${SERVLET}.HandlerMapping`).length > 0;
  const isDisplaced =
    hasMappings && container.namesOfType(RequestMappingHandlerMapping).length === 0 && routes.length > 0;
  const misnamed =
    container.contains('multipartResolver') || container.contains('filterMultipartResolver')
      ? undefined
      : misnamedResolver(container);
  const warnings = [
    ...(isDisplaced && !container.isIncomplete ? [displacement(container, routes[0], 'any request')] : []),
    ...(misnamed ? [misnamed] : []),
    ...routes.flatMap(unknownVariables),
    ...(springHas('trailingSlash') ? guards.flatMap((guard) => slashHazard(guard, routes)) : []),
  ];
  return { errors, warnings };
}

function unknownVariables({ method, patterns, beanType }: Route): Diagnostic[] {
  const known = patterns.flatMap((pattern) => new PathPattern(pattern).variableNames);
  return method.parameters.flatMap(({ index }) => {
    const parameter = new MethodParameter(method, index, beanType);
    const variable = parameter.annotation(PathVariable);
    const name = variable?.name || parameter.name;
    if (!variable?.required || parameter.isOptional() || entryTypes(parameter.type) || known.includes(name)) return [];
    return missingValue(
      `${nameOf(method)} wants the path variable "${name}", which ${patterns.join(', ')} does not have`,
      {
        at: parameter.at,
        help: didYouMean(name, known) ?? `add {${name}} to the mapping, or use @RequestParam`,
      },
    );
  });
}

interface Guard {
  readonly includes: PathPattern[];
  readonly excludes: PathPattern[];
  readonly type?: Class;
  readonly at?: Position;
}

/** The interceptors that XML declares. Those of a `WebMvcConfigurer` are known only once its code has run. */
function guardsIn(container: Container): Guard[] {
  const patterns = (list: unknown): PathPattern[] =>
    leavesIn(list).flatMap((leaf) => (leaf instanceof TypedStringValue ? new PathPattern(leaf.text) : []));
  return container.namesOfType(MappedInterceptor).flatMap((name) => {
    const { args = [], at } = container.definition(name) ?? {};
    if (args.length !== 3) return [];
    const [includes, excludes, bean] = args.map(({ value }) => value);
    const type =
      bean instanceof RuntimeBeanReference
        ? container.ownerOf(bean.name)?.targetClass(bean.name)
        : (bean as BeanDefinition).beanClass;
    return { includes: patterns(includes), excludes: patterns(excludes), type, at };
  });
}

function slashHazard(guard: Guard, routes: readonly Route[]): Diagnostic[] {
  const isOpen = (pattern: string): boolean =>
    !pattern.endsWith('/') && covers(guard, samplePath(pattern)) && !covers(guard, `${samplePath(pattern)}/`);
  const route = routes.find(({ patterns }) => patterns.some((pattern) => pattern !== '' && isOpen(pattern)));
  if (!route) return [];
  const path = route.patterns.find(isOpen)!;
  return [
    unguardedPath(
      `${guard.type?.simpleName ?? 'this interceptor'} guards ${path} but not ${path}/, which ${nameOf(route.method)} also answers`,
      {
        at: guard.at,
        notes: route.method.at ? [{ text: 'the handler', at: route.method.at }] : [],
        help: `map the interceptor to ${path.replace(/\/?[^/]*[{*].*/, '')}/**, which covers both`,
      },
    ),
  ];
}
