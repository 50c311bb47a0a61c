import { KeyedView } from '../../expression/members';
import { text } from '../../jdk/lang/objects';
import { elementsOf } from '../../jdk/util/interop';
import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import { RequestContext } from '../../mvc/view/request-context';
import { UrlBasedViewResolver } from '../../mvc/view/url-based-view-resolver';
import { AbstractUrlBasedView } from '../../mvc/view/view';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { unsupported } from '../../source/problems';
import { templateFailed } from '../problems';
import { sendPage } from '../send-page';
import type { FreeMarkerConfiguration } from './configuration';
import { FreeMarkerConfig } from './configurer';

type Attributes = Pick<HttpServletRequest, 'getAttribute' | 'getAttributeNames'>;

const viewOf = (holder: Attributes | null): KeyedView =>
  new KeyedView(
    (name) => holder?.getAttribute(name),
    () => elementsOf<string>(holder?.getAttributeNames()) ?? [],
  );

const SCOPES = new Map<string, (request: HttpServletRequest) => unknown>([
  ['Request', viewOf],
  ['Session', (request) => viewOf(request.getSession(false))],
  ['Application', (request) => viewOf(request.getServletContext())],
  [
    'RequestParameters',
    (request) =>
      new KeyedView(
        (name) => request.getParameter(name),
        () => elementsOf<string>(request.getParameterNames())!,
      ),
  ],
  [
    'JspTaglibs',
    () => {
      throw unsupported('a FreeMarker template cannot use JSP tags here', {
        help: 'import /spring.ftl, or write a macro',
      });
    },
  ],
]);

/** @java org.springframework.web.servlet.view.freemarker.FreeMarkerView */
export class FreeMarkerView extends AbstractUrlBasedView {
  /** Whose attributes win over the model. @internal */
  readonly overriding = new Set<'Request' | 'Session'>();
  #configuration?: FreeMarkerConfiguration;
  #encoding?: string;

  setConfiguration(configuration: FreeMarkerConfiguration): void {
    this.#configuration = configuration;
  }

  setEncoding(encoding: string): void {
    this.#encoding = encoding;
  }

  override async checkResource(locale: Locale): Promise<boolean> {
    const [config] = (
      await this.getApplicationContext().container.beansOfType(FreeMarkerConfig, { ancestors: true })
    ).values();
    this.#configuration ??= (config as FreeMarkerConfig | undefined)?.getConfiguration();
    if (!this.#configuration) {
      throw templateFailed('there is no FreeMarkerConfigurer', {
        help: 'declare one as a bean, with its templateLoaderPath',
      });
    }
    return (
      this.#configuration.find(this.getUrl(), text(locale), { encoding: this.#encoding, optional: true }) !== undefined
    );
  }

  /** For a subclass that adds to the model. */
  protected exposeHelpers(_model: JavaMap<string, unknown>, _request: HttpServletRequest): Awaitable<void> {}

  protected renderMergedOutputModel(
    model: JavaMap<string, unknown>,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable<void> {
    return after(this.exposeHelpers(model, request), () => {
      const context = new RequestContext(request, response, null, model);
      const inScope = (scope: string, name: string): unknown => (SCOPES.get(scope)!(request) as KeyedView).get(name);
      const lookup = (name: string): unknown =>
        [...this.overriding].reduce<unknown>((found, scope) => inScope(scope, name) ?? found, null) ??
        model.get(name) ??
        (name === 'springMacroRequestContext' ? context : SCOPES.get(name)?.(request)) ??
        inScope('Request', name) ??
        inScope('Session', name) ??
        inScope('Application', name);
      this.exposeModelAsRequestAttributes(model, request);
      const page = this.#configuration!.getTemplate(this.getUrl(), context.getLocale(), this.#encoding).render(lookup);
      sendPage(response, page, response.getContentType() ?? this.getContentType());
    });
  }
}

/**
 * Request and session attributes and Spring's macros can always be used, as FreeMarker's view falls back on them anyway.
 * @java org.springframework.web.servlet.view.freemarker.FreeMarkerViewResolver
 */
export class FreeMarkerViewResolver extends UrlBasedViewResolver {
  readonly #switches = new Map<string, boolean>();

  constructor();
  constructor(prefix: string, suffix: string);
  constructor(prefix: string = '', suffix: string = '') {
    super();
    this.setViewClass(Class.of(FreeMarkerView));
    this.setPrefix(prefix);
    this.setSuffix(suffix);
    this.forEachView((view) => {
      for (const scope of ['Request', 'Session'] as const) {
        if (this.#switches.get(`expose${scope}`) && this.#switches.get(`allow${scope}`))
          (view as FreeMarkerView).overriding.add(scope);
      }
    });
  }

  setExposeRequestAttributes(exposes: boolean): void {
    this.#switches.set('exposeRequest', exposes);
  }

  setAllowRequestOverride(allows: boolean): void {
    this.#switches.set('allowRequest', allows);
  }

  setExposeSessionAttributes(exposes: boolean): void {
    this.#switches.set('exposeSession', exposes);
  }

  setAllowSessionOverride(allows: boolean): void {
    this.#switches.set('allowSession', allows);
  }

  setExposeSpringMacroHelpers(_exposes: boolean): void {}
}
