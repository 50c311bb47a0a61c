import { posix } from 'node:path';
import { ClassPathResource } from '../../beans/resources/resource';
import type { ApplicationContext } from '../../beans/context/application-context';
import { ApplicationContextAware } from '../../beans/lifecycle';
import { Enum } from '../../jdk/lang/enum';
import { text } from '../../jdk/lang/objects';
import type { JavaSet } from '../../jdk/util/collection';
import type { int, long } from '../../reflect/aliases';
import { isReloading, webFile } from '../../servlet/access';
import type { ServletContext } from '../../servlet/api/context';
import { canonicalCharset } from '../../source/charsets';
import { unsupported } from '../../source/problems';
import { SourceFile } from '../../source/source-file';
import { FileCache } from '../file-cache';
import { templateFailed } from '../problems';
import { checkTemplateName } from '../template-names';
import { Template } from './template';
import type { Mode } from './textual';

/** @java org.thymeleaf.templatemode.TemplateMode */
export class TemplateMode extends Enum<TemplateMode> {
  static readonly HTML: TemplateMode = new TemplateMode();
  static readonly XML: TemplateMode = new TemplateMode();
  static readonly TEXT: TemplateMode = new TemplateMode();
  static readonly JAVASCRIPT: TemplateMode = new TemplateMode();
  static readonly CSS: TemplateMode = new TemplateMode();
  static readonly RAW: TemplateMode = new TemplateMode();
  static readonly HTML5: TemplateMode = new TemplateMode();
  static readonly LEGACYHTML5: TemplateMode = new TemplateMode();
  static readonly XHTML: TemplateMode = new TemplateMode();
}

type Syntax = Mode | 'xml';

/** Any other mode is an old name for HTML. */
const SYNTAXES: Readonly<Record<string, Syntax>> = {
  XML: 'xml',
  VALIDXML: 'xml',
  TEXT: 'text',
  JAVASCRIPT: 'javascript',
  CSS: 'css',
  RAW: 'none',
};

/** A name that ends in one of these gets no suffix, and the ending decides its mode and its content type. */
const ENDINGS: Readonly<Record<string, readonly [Syntax, contentType: string]>> = {
  html: ['html', 'text/html'],
  htm: ['html', 'text/html'],
  xhtml: ['html', 'text/html'],
  xml: ['xml', 'application/xml'],
  rss: ['xml', 'application/rss+xml'],
  atom: ['xml', 'application/atom+xml'],
  js: ['javascript', 'application/javascript'],
  json: ['javascript', 'application/json'],
  css: ['css', 'text/css'],
  txt: ['text', 'text/plain'],
};

export function endingOf(name: string): (typeof ENDINGS)[string] | undefined {
  const ending = name.slice(name.lastIndexOf('.') + 1 || name.length).toLowerCase();
  return Object.hasOwn(ENDINGS, ending) ? ENDINGS[ending] : undefined;
}

/** Patterns with `*` as one test. */
export const namePatterns = (patterns: Iterable<string>): RegExp =>
  new RegExp(
    `^(${Array.from(patterns, (pattern) => pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')).join('|')})$`,
  );

/** @java org.thymeleaf.templateresolver.ITemplateResolver @interface */
export abstract class ITemplateResolver {
  abstract getName(): string;
  abstract getOrder(): int | null;
}

/** @java org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver */
export abstract class AbstractConfigurableTemplateResolver implements ITemplateResolver {
  #name = 'templates';
  #order: int | null = null;
  #prefix = '';
  #suffix = '';
  #forcesSuffix = false;
  #syntax: Syntax = 'html';
  #forcesSyntax = false;
  #charset?: string;
  #cacheable = true;
  #checksExistence = false;
  #resolvable?: RegExp;
  readonly #templates = new FileCache<Template>();

  getName(): string {
    return this.#name;
  }

  setName(name: string): void {
    this.#name = name;
  }

  getOrder(): int | null {
    return this.#order;
  }

  setOrder(order: int | null): void {
    this.#order = order;
  }

  getPrefix(): string {
    return this.#prefix;
  }

  setPrefix(prefix: string): void {
    this.#prefix = prefix;
  }

  getSuffix(): string {
    return this.#suffix;
  }

  setSuffix(suffix: string): void {
    this.#suffix = suffix;
  }

  setForceSuffix(forces: boolean): void {
    this.#forcesSuffix = forces;
  }

  setTemplateMode(mode: string): void;
  setTemplateMode(mode: TemplateMode): void;
  setTemplateMode(mode: string | TemplateMode): void {
    this.#syntax = SYNTAXES[text(mode).trim().toUpperCase()] ?? 'html';
  }

  setForceTemplateMode(forces: boolean): void {
    this.#forcesSyntax = forces;
  }

  setCharacterEncoding(encoding: string): void {
    this.#charset = canonicalCharset(encoding);
    if (!this.#charset) throw unsupported(`there is no charset "${encoding}"`, { help: 'write UTF-8' });
  }

  setCacheable(cacheable: boolean): void {
    this.#cacheable = cacheable;
  }

  /** With any time to live, a changed file is noticed at once. */
  setCacheTTLMs(milliseconds: long | null): void {
    this.#cacheable &&= milliseconds === null;
  }

  getCheckExistence(): boolean {
    return this.#checksExistence;
  }

  setCheckExistence(checks: boolean): void {
    this.#checksExistence = checks;
  }

  setResolvablePatterns(patterns: JavaSet<string> | string[]): void {
    this.#resolvable = namePatterns(patterns);
  }

  /** Where a template of that name would be; `undefined` when the name is for another resolver. @internal */
  locationOf(name: string): string | undefined {
    if (this.#resolvable?.test(name) === false) return undefined;
    return this.#prefix + name + (!this.#forcesSuffix && endingOf(name) ? '' : this.#suffix);
  }

  /** @internal */
  load(name: string, location: string, servletContext?: ServletContext): Template | undefined {
    const checks = !this.#cacheable || (servletContext !== undefined && isReloading(servletContext));
    const find = (): string | undefined => (
      checkTemplateName(name, this.root + this.#prefix),
      this.fileOf(location, servletContext)
    );
    return this.#templates.get(name, checks, find, (file) => {
      const syntax = (this.#forcesSyntax ? undefined : endingOf(location)?.[0]) ?? this.#syntax;
      return new Template(name, SourceFile.read(file, this.#charset), syntax);
    });
  }

  /** @internal */
  protected get syntax(): Syntax {
    return this.#syntax;
  }

  /** @internal */
  clear(): void {
    this.#templates.clear();
  }

  /** The scheme that the prefix leaves unsaid. @internal */
  protected get root(): string {
    return '';
  }

  /** @internal */
  protected abstract fileOf(location: string, servletContext?: ServletContext): string | undefined;
}

/**
 * Thymeleaf 2's name for a resolver.
 * @java org.thymeleaf.templateresolver.TemplateResolver
 */
export abstract class TemplateResolver extends AbstractConfigurableTemplateResolver {}

/** @java org.thymeleaf.spring5.templateresolver.SpringResourceTemplateResolver */
export class SpringResourceTemplateResolver extends TemplateResolver implements ApplicationContextAware {
  #context?: ApplicationContext;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  /** @internal */
  protected fileOf(location: string): string | undefined {
    if (this.#context) return this.#context.getResource(location).file;
    throw templateFailed('the template resolver has no application context', {
      help: 'make it a @Bean, or call setApplicationContext',
    });
  }
}

/** @java org.thymeleaf.templateresolver.ServletContextTemplateResolver */
export class ServletContextTemplateResolver extends TemplateResolver {
  readonly #context?: ServletContext;

  /** Thymeleaf 2 passes no context, and takes the request's. */
  constructor(context?: ServletContext) {
    super();
    this.#context = context;
  }

  /** @internal */
  protected fileOf(location: string, ofRequest?: ServletContext): string | undefined {
    const context = this.#context ?? ofRequest;
    return context && webFile(context, posix.join('/', location));
  }
}

/** @java org.thymeleaf.templateresolver.ClassLoaderTemplateResolver */
export class ClassLoaderTemplateResolver extends TemplateResolver {
  /** @internal */
  protected fileOf(location: string): string | undefined {
    return new ClassPathResource(location).file;
  }
}

/** @java org.thymeleaf.templateresolver.FileTemplateResolver */
export class FileTemplateResolver extends TemplateResolver {
  /** @internal */
  protected override get root(): string {
    return 'file:';
  }

  /** @internal */
  protected fileOf(location: string): string {
    return location;
  }
}

/**
 * Takes a template's name as its text.
 * @java org.thymeleaf.templateresolver.StringTemplateResolver
 */
export class StringTemplateResolver extends TemplateResolver {
  /** @internal */
  override load(page: string): Template {
    return new Template(page, new SourceFile('(a template given as text)', page), this.syntax);
  }

  /** @internal */
  protected fileOf(): undefined {}
}
