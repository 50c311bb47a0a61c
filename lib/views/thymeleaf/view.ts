import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import { RequestContext } from '../../mvc/view/request-context';
import { UrlBasedViewResolver } from '../../mvc/view/url-based-view-resolver';
import { AbstractUrlBasedView, AbstractView } from '../../mvc/view/view';
import { Class } from '../../reflect/class';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { templateFailed, unsafeTemplate } from '../problems';
import { sendPage } from '../send-page';
import { type ITemplateEngine, type TemplateEngine, WebContext } from './engine';
import { endingOf, namePatterns } from './resolvers';

/** What a view's name says. */
interface Target {
  readonly name: string;
  readonly selector: string;
  readonly contentType: string | undefined;
}

/** @java org.thymeleaf.spring5.view.ThymeleafView */
export class ThymeleafView extends AbstractUrlBasedView {
  /** @internal */
  engine?: TemplateEngine;
  /** @internal */
  forcesContentType = false;
  #charset?: string;
  #target?: Target;

  setCharacterEncoding(charset: string): void {
    this.#charset = charset;
  }

  #readName(): Target {
    const [, name, selector = ''] = /^(.*?)(?:\s*::\s*(.*))?$/s.exec(this.getUrl())!;
    if (!/\{|__/.test(selector)) return { name, selector, contentType: endingOf(name)?.[1] };
    throw unsafeTemplate(`the view name "${this.getUrl()}" holds an expression`, {
      help: 'put the value into the model',
    });
  }

  protected renderMergedOutputModel(
    model: JavaMap<string, unknown>,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): void {
    const { name, selector, contentType } = (this.#target ??= this.#readName());
    if (!this.engine)
      throw templateFailed('ThymeleafViewResolver has no templateEngine', {
        help: 'set that property to a SpringTemplateEngine',
      });
    const requestContext = new RequestContext(request, response, null, model);
    const context = new WebContext(request, response, request.getServletContext(), requestContext.getLocale(), model);
    context.spring = { requestContext, beans: this.getApplicationContext() };
    context.setVariable('springRequestContext', requestContext);
    context.setVariable('springMacroRequestContext', requestContext);
    const page = this.engine.render(name, selector, context);
    const chosen = this.getContentType();
    sendPage(
      response,
      page,
      chosen === AbstractView.DEFAULT_CONTENT_TYPE && !this.forcesContentType ? (contentType ?? chosen) : chosen,
      this.#charset,
    );
  }
}

/** @java org.thymeleaf.spring5.view.ThymeleafViewResolver */
export class ThymeleafViewResolver extends UrlBasedViewResolver {
  #engine: ITemplateEngine | null = null;
  #excluded?: RegExp;

  constructor() {
    super();
    this.setViewClass(Class.of(ThymeleafView));
  }

  getTemplateEngine(): ITemplateEngine | null {
    return this.#engine;
  }

  setTemplateEngine(engine: ITemplateEngine): void {
    this.#engine = engine;
    this.forEachView((view) => ((view as ThymeleafView).engine = engine as TemplateEngine));
  }

  setCharacterEncoding(charset: string): void {
    this.forEachView((view) => (view as ThymeleafView).setCharacterEncoding(charset));
  }

  /** Then a view's name does not choose its content type by its ending. */
  setForceContentType(forces: boolean): void {
    this.forEachView((view) => ((view as ThymeleafView).forcesContentType = forces));
  }

  setExcludedViewNames(patterns: string[]): void {
    this.#excluded = namePatterns(patterns);
  }

  addStaticVariable(name: string, value: unknown): void {
    this.forEachView((view) => view.addStaticAttribute(name, value));
  }

  setStaticVariables(variables: JavaMap<string, unknown> | Map<string, unknown>): void {
    this.setAttributesMap(variables);
  }

  /** A page is always sent whole, or not at all. */
  setProducePartialOutputWhileProcessing(_partial: boolean): void {}

  protected override canHandle(viewName: string, locale: Locale): boolean {
    return super.canHandle(viewName, locale) && !this.#excluded?.test(viewName);
  }
}
