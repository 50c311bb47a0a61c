import type { Container } from '../../beans/factory/container';
import { sortByOrder } from '../../beans/order';
import { Class } from '../../reflect/class';
import { decapitalize } from '../../reflect/property';
import { warn } from '../../source/diagnostic';
import type { WebApplicationContext } from '../context/web-context';
import { AcceptHeaderLocaleResolver } from '../locales';
import { RequestMappingHandlerMapping } from '../mapping/request-mapping-handler-mapping';
import { routesOf } from '../mapping/route';
import type { FlashMapManager } from '../model/flash';
import type { MultipartResolver } from '../multipart/resolvers';
import type { ViewResolver } from '../view/view';
import type {
  HandlerAdapter,
  HandlerExceptionResolver,
  HandlerMapping,
  LocaleResolver,
  RequestToViewNameTranslator,
} from './api';
import { displacement } from './not-found';

const SERVLET = 'org.springframework.web.servlet';

/** Every bean of the type counts. The defaults apply only where there is none at all. */
const PLURAL = {
  mappings: [
    `${SERVLET}.HandlerMapping`,
    `${SERVLET}.handler.BeanNameUrlHandlerMapping`,
    `${SERVLET}.mvc.method.annotation.RequestMappingHandlerMapping`,
  ],
  adapters: [
    `${SERVLET}.HandlerAdapter`,
    `${SERVLET}.mvc.HttpRequestHandlerAdapter`,
    `${SERVLET}.mvc.SimpleControllerHandlerAdapter`,
    `${SERVLET}.mvc.method.annotation.RequestMappingHandlerAdapter`,
  ],
  exceptionResolvers: [
    `${SERVLET}.HandlerExceptionResolver`,
    `${SERVLET}.mvc.method.annotation.ExceptionHandlerExceptionResolver`,
    `${SERVLET}.mvc.annotation.ResponseStatusExceptionResolver`,
    `${SERVLET}.mvc.support.DefaultHandlerExceptionResolver`,
  ],
  viewResolvers: [`${SERVLET}.ViewResolver`, `${SERVLET}.view.InternalResourceViewResolver`],
};

export interface Strategies {
  readonly context: WebApplicationContext;
  readonly mappings: readonly HandlerMapping[];
  readonly adapters: readonly HandlerAdapter[];
  readonly exceptionResolvers: readonly HandlerExceptionResolver[];
  readonly viewResolvers: readonly ViewResolver[];
  // These are found by the name of their bean.
  readonly localeResolver: LocaleResolver;
  readonly multipartResolver?: MultipartResolver;
  readonly viewNameTranslator?: RequestToViewNameTranslator;
  readonly flashMapManager?: FlashMapManager;
}

export type StrategyKind = keyof typeof PLURAL;

/** Of a kind in `namedOnly`, only the bean that is named after the type counts. */
export async function findAll<K extends StrategyKind>(
  container: Container,
  kind: K,
  namedOnly: ReadonlySet<StrategyKind>,
): Promise<Strategies[K]> {
  const [type, ...defaults] = PLURAL[kind];
  const beans = await container.beansOfType(type, { ancestors: true });
  const ownName = decapitalize(type.slice(SERVLET.length + 1));
  const found = sortByOrder(
    [...beans].filter(([name]) => name === ownName || !namedOnly.has(kind)).map(([, bean]) => bean),
  );
  if (found.length === 0) for (const name of defaults) found.push(await container.createBean(Class.forName(name)));
  return found as unknown as Strategies[K];
}

export async function findStrategies(
  context: WebApplicationContext,
  namedOnly: ReadonlySet<StrategyKind>,
): Promise<Strategies> {
  const { container } = context;
  const named = async <T>(name: string): Promise<T | undefined> =>
    container.contains(name) ? ((await container.bean(name)) as T) : undefined;
  const mappings = await findAll(container, 'mappings', namedOnly);
  // A default servlet handler answers every request, so no 404 of the dispatcher's could tell of this later.
  const [unmapped] = mappings.some((each) => each instanceof RequestMappingHandlerMapping) ? [] : routesOf(container);
  if (unmapped) warn(displacement(container, unmapped, 'any request'));
  return {
    context,
    multipartResolver: await named('multipartResolver'),
    localeResolver: (await named('localeResolver')) ?? new AcceptHeaderLocaleResolver(),
    mappings,
    adapters: await findAll(container, 'adapters', namedOnly),
    exceptionResolvers: await findAll(container, 'exceptionResolvers', namedOnly),
    viewNameTranslator: await named('viewNameTranslator'),
    viewResolvers: await findAll(container, 'viewResolvers', namedOnly),
    flashMapManager: await named('flashMapManager'),
  };
}
