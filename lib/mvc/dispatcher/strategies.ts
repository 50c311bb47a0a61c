import type { Container } from '../../beans/factory/container';
import { sortByOrder } from '../../beans/order';
import { UnsupportedOperationException } from '../../jdk/lang/exceptions';
import { elementsOf } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import type { Locale } from '../../jdk/util/locale';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { explain, warn } from '../../source/diagnostic';
import type { WebApplicationContext } from '../context/web-context';
import { RequestMappingHandlerMapping } from '../mapping/request-mapping-handler-mapping';
import { routesOf } from '../mapping/route';
import type { FlashMapManager } from '../model/flash';
import type { MultipartResolver } from '../multipart/resolvers';
import { invalidMvcSetting } from '../problems';
import type { ViewResolver } from '../view/view';
import type {
  HandlerAdapter,
  HandlerExceptionResolver,
  HandlerMapping,
  LocaleResolver,
  RequestToViewNameTranslator,
} from './api';
import { displacement } from './explanations';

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

export async function findAll<K extends keyof typeof PLURAL>(container: Container, kind: K): Promise<Strategies[K]> {
  const [type, ...defaults] = PLURAL[kind];
  const found = sortByOrder((await container.beansOfType(type, { ancestors: true })).values());
  if (found.length === 0) for (const name of defaults) found.push(await container.createBean(Class.forName(name)));
  return found as unknown as Strategies[K];
}

export async function findStrategies(context: WebApplicationContext): Promise<Strategies> {
  const { container } = context;
  const named = async <T>(name: string): Promise<T | undefined> =>
    container.contains(name) ? ((await container.bean(name)) as T) : undefined;
  const mappings = await findAll(container, 'mappings');
  // A default servlet handler answers every request, so no 404 of the dispatcher's could tell of this later.
  const [unmapped] = mappings.some((each) => each instanceof RequestMappingHandlerMapping) ? [] : routesOf(container);
  if (unmapped) warn(displacement(container, unmapped, 'any request'));
  return {
    context,
    multipartResolver: await named('multipartResolver'),
    localeResolver: (await named('localeResolver')) ?? new AcceptHeaderLocaleResolver(),
    mappings,
    adapters: await findAll(container, 'adapters'),
    exceptionResolvers: await findAll(container, 'exceptionResolvers'),
    viewNameTranslator: await named('viewNameTranslator'),
    viewResolvers: await findAll(container, 'viewResolvers'),
    flashMapManager: await named('flashMapManager'),
  };
}

/** @java org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver */
export class AcceptHeaderLocaleResolver implements LocaleResolver {
  #default: Locale | null = null;
  #supported: Locale[] = [];

  setDefaultLocale(locale: Locale | null): void {
    this.#default = locale;
  }

  getDefaultLocale(): Locale | null {
    return this.#default;
  }

  setSupportedLocales(locales: List<Locale> | Locale[]): void {
    this.#supported = [...locales];
  }

  resolveLocale(request: HttpServletRequest): Locale {
    if (this.#default && request.getHeader('accept-language') === null) return this.#default;
    if (this.#supported.length === 0) return request.getLocale();
    for (const wanted of elementsOf<Locale>(request.getLocales())!) {
      const found =
        this.#supported.find((each) => each.equals(wanted)) ??
        this.#supported.find((each) => each.toString() === wanted.getLanguage());
      if (found) return found;
    }
    return this.#default ?? request.getLocale();
  }

  setLocale(_request: HttpServletRequest, _response: HttpServletResponse | null, _locale: Locale | null): void {
    throw explain(
      new UnsupportedOperationException('The locale comes from the Accept-Language header, and cannot be changed'),
      invalidMvcSetting('the locale cannot be changed, because it is read from the Accept-Language header', {
        at: callerPosition(),
        help: 'add a SessionLocaleResolver or a CookieLocaleResolver, as the bean "localeResolver"',
      }),
    );
  }
}
