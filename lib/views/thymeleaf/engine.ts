import type { ApplicationContext } from '../../beans/context/application-context';
import { MessageSourceAware } from '../../beans/lifecycle';
import type { MessageSource } from '../../beans/messages/message-source';
import { causeOf } from '../../expression/expression';
import { located } from '../../expression/parser';
import type { Writer } from '../../jdk/io/writer';
import { MessageFormat } from '../../jdk/text/message-format';
import type { JavaSet } from '../../jdk/util/collection';
import { entriesOf } from '../../jdk/util/interop';
import { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import type { RequestContext } from '../../mvc/view/request-context';
import type { ServletContext } from '../../servlet/api/context';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { explain } from '../../source/diagnostic';
import { unsupported } from '../../source/problems';
import { missingTemplate } from '../problems';
import { Context, type Rendering } from './context';
import { TemplateInputException, TemplateProcessingException } from './exceptions';
import { type Fragment, fragmentExpression } from './fragments';
import { AbstractConfigurableTemplateResolver, type ITemplateResolver } from './resolvers';
import { StandardParser } from './standard';
import type { Template } from './template';

/** @java org.thymeleaf.context.IContext @interface */
export abstract class IContext {
  abstract getLocale(): Locale;
  abstract getVariable(name: string): unknown;
}

/** @java org.thymeleaf.context.Context */
export class ThymeleafContext implements IContext {
  /** @internal */
  readonly variables = new Map<string, unknown>();
  #locale: Locale;

  constructor(locale?: Locale, variables?: JavaMap<string, unknown> | Record<string, unknown>) {
    this.#locale = locale ?? Locale.getDefault();
    if (variables) this.setVariables(variables);
  }

  getLocale(): Locale {
    return this.#locale;
  }

  setLocale(locale: Locale): void {
    this.#locale = locale;
  }

  getVariable(name: string): unknown {
    return this.variables.get(name) ?? null;
  }

  containsVariable(name: string): boolean {
    return this.variables.has(name);
  }

  removeVariable(name: string): void {
    this.variables.delete(name);
  }

  setVariable(name: string, value: unknown): void {
    this.variables.set(name, value);
  }

  setVariables(variables: JavaMap<string, unknown> | Record<string, unknown>): void {
    for (const [name, value] of entriesOf<string>(variables)!) this.variables.set(name, value);
  }
}

/** @java org.thymeleaf.context.WebContext */
export class WebContext extends ThymeleafContext {
  /** Set when the page is a view of Spring MVC. @internal */
  spring?: { readonly requestContext: RequestContext; readonly beans: ApplicationContext };

  constructor(
    /** @internal */
    readonly request: HttpServletRequest,
    /** @internal */
    readonly response: HttpServletResponse,
    _servletContext: ServletContext,
    locale?: Locale,
    variables?: JavaMap<string, unknown>,
  ) {
    super(locale, variables);
  }
}

/** @java org.thymeleaf.dialect.IDialect @interface */
export abstract class IDialect {
  abstract getName(): string;
}

/**
 * Its `#temporals` is always there.
 * @java org.thymeleaf.extras.java8time.dialect.Java8TimeDialect
 */
export class Java8TimeDialect implements IDialect {
  getName(): string {
    return 'java8time';
  }
}

/** @java org.thymeleaf.ITemplateEngine @interface */
export abstract class ITemplateEngine {
  abstract process(template: string, context: IContext): string;
  abstract process(template: string, context: IContext, writer: Writer): void;
}

/** @java org.thymeleaf.TemplateEngine */
export class TemplateEngine implements ITemplateEngine {
  #resolvers: AbstractConfigurableTemplateResolver[] = [];

  setTemplateResolver(resolver: ITemplateResolver): void {
    this.setTemplateResolvers([resolver]);
  }

  setTemplateResolvers(resolvers: JavaSet<ITemplateResolver> | ITemplateResolver[]): void {
    this.#resolvers = [];
    for (const resolver of resolvers) this.addTemplateResolver(resolver);
  }

  addTemplateResolver(resolver: ITemplateResolver): void {
    if (!(resolver instanceof AbstractConfigurableTemplateResolver)) {
      throw unsupported("beanery cannot use a template resolver of the app's own", {
        help: 'use SpringResourceTemplateResolver',
      });
    }
    this.#resolvers.push(resolver);
    this.#resolvers.sort((a, b) => (a.getOrder() ?? Number.MAX_VALUE) - (b.getOrder() ?? Number.MAX_VALUE));
  }

  addDialect(dialect: IDialect): void {
    if (dialect instanceof Java8TimeDialect) return;
    throw unsupported(`beanery cannot use the Thymeleaf dialect "${dialect.getName()}"`, {
      help: 'use fragments and beans in its place',
    });
  }

  setAdditionalDialects(dialects: JavaSet<IDialect> | IDialect[]): void {
    for (const dialect of dialects) this.addDialect(dialect);
  }

  clearTemplateCache(): void {
    for (const resolver of this.#resolvers) resolver.clear();
  }

  process(template: string, context: IContext): string;
  process(template: string, context: IContext, writer: Writer): void;
  process(template: string, context: IContext, writer?: Writer): string | void {
    const text = this.render(template, '', context as ThymeleafContext);
    return writer ? writer.write(text) : text;
  }

  /** `selector` may be empty, and may end in arguments. @internal */
  render(name: string, selector: string, given: ThymeleafContext): string {
    const { request, response, spring } = given as Partial<WebContext>;
    const locale = given.getLocale();
    const rendering: Rendering = {
      templateName: name,
      model: given.variables,
      locale,
      request,
      response,
      requestContext: spring?.requestContext,
      ids: new Map(),
      template: (other, required) => this.#find(other, required, request?.getServletContext()),
      message: (code, args) =>
        this.message(code, args, locale) ?? ownMessage(rendering.template(name, true)!, code, args, locale),
      bean: (bean) => (spring?.beans.containsBean(bean) ? spring.beans.getBean(bean) : undefined),
    };
    try {
      const template = rendering.template(name, true)!;
      const context = new Context(rendering);
      if (!selector) return template.piece('')!.whole(context);
      const fragment = fragmentExpression(new StandardParser(`::${selector}`, { template }), true)(context) as Fragment;
      return fragment.render(selector.includes('(') ? fragment.bind(context) : context);
    } catch (error) {
      const fault = located(error, () => undefined);
      const Failure = fault.code === missingTemplate.code ? TemplateInputException : TemplateProcessingException;
      throw explain(new Failure(fault.message, causeOf(fault)), fault);
    }
  }

  /** @internal */
  protected message(_code: string, _args: unknown[], _locale: Locale): string | null {
    return null;
  }

  #find(name: string, required: boolean, servletContext?: ServletContext): Template | undefined {
    const tried: string[] = [];
    for (const resolver of this.#resolvers) {
      const location = resolver.locationOf(name);
      if (location === undefined) continue;
      const template = resolver.load(name, location, servletContext);
      if (template) return template;
      tried.push(location);
      if (!resolver.getCheckExistence()) break;
    }
    if (!required) return undefined;
    throw missingTemplate(`there is no template "${name}"`, {
      notes: tried.map((location) => `looked for ${location}`),
      help: "create it, or check the resolver's prefix and suffix; to send the text itself, add @ResponseBody",
    });
  }
}

/** A message from the `.properties` files that lie beside a template. */
function ownMessage(template: Template, code: string, args: unknown[], locale: Locale): string | null {
  const pattern = template.messages(locale).get(code);
  return pattern === undefined
    ? null
    : /['}]/.test(pattern)
      ? new MessageFormat(pattern, locale).format(args)
      : pattern;
}

/** @java org.thymeleaf.spring5.ISpringTemplateEngine @interface */
export abstract class ISpringTemplateEngine extends ITemplateEngine {
  abstract setTemplateEngineMessageSource(source: MessageSource): void;
}

/** @java org.thymeleaf.spring5.SpringTemplateEngine */
export class SpringTemplateEngine extends TemplateEngine implements ISpringTemplateEngine, MessageSourceAware {
  #contextMessages?: MessageSource;
  #ownMessages?: MessageSource;

  setMessageSource(source: MessageSource): void {
    this.#contextMessages = source;
  }

  setTemplateEngineMessageSource(source: MessageSource): void {
    this.#ownMessages = source;
  }

  /** Expressions are always compiled, and give the same results either way. */
  setEnableSpringELCompiler(_enabled: boolean): void {}

  /** @internal */
  protected override message(code: string, args: unknown[], locale: Locale): string | null {
    return (this.#ownMessages ?? this.#contextMessages)?.getMessage(code, args, null, locale) ?? null;
  }
}
