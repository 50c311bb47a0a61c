import { join, posix } from 'node:path';
import { ClassPathResource } from '../../beans/resources/resource';
import type { JavaFile } from '../../jdk/io/file';
import { Enum } from '../../jdk/lang/enum';
import { text } from '../../jdk/lang/objects';
import { entriesOf } from '../../jdk/util/interop';
import type { Locale } from '../../jdk/util/locale';
import type { Properties } from '../../jdk/util/properties';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { webFile } from '../../servlet/access';
import type { ServletContext } from '../../servlet/api/context';
import { canonicalCharset } from '../../source/charsets';
import { Diagnostic, explain } from '../../source/diagnostic';
import { isFile } from '../../source/files';
import { SourceFile } from '../../source/source-file';
import { FileCache } from '../file-cache';
import { missingTemplate } from '../problems';
import { checkTemplateName } from '../template-names';
import { TemplateNotFoundException, TemplateParseException } from './exceptions';
import { Settings } from './settings';
import { SPRING_MACROS } from './spring-macros';
import { FreeMarkerTemplate } from './template';

export interface Lookup {
  readonly parses?: boolean;
  readonly encoding?: string;
  readonly optional?: boolean;
}

/** A place that holds templates. */
export interface TemplateFolder {
  readonly description: string;
  readonly fileOf: (name: string) => string | undefined;
}

/** @java freemarker.template.Version */
export class FreeMarkerVersion {
  readonly #text: string;

  constructor(version: string) {
    this.#text = version;
  }

  toString(): string {
    return this.#text;
  }
}

/** @java freemarker.template.TemplateExceptionHandler */
export class TemplateExceptionHandler extends Enum<TemplateExceptionHandler> {
  static readonly RETHROW_HANDLER: TemplateExceptionHandler = new TemplateExceptionHandler();
  static readonly IGNORE_HANDLER: TemplateExceptionHandler = new TemplateExceptionHandler();
  static readonly DEBUG_HANDLER: TemplateExceptionHandler = new TemplateExceptionHandler();
  static readonly HTML_DEBUG_HANDLER: TemplateExceptionHandler = new TemplateExceptionHandler();
}

/** @java freemarker.template.Configuration */
export class FreeMarkerConfiguration {
  static readonly DEFAULT_INCOMPATIBLE_IMPROVEMENTS: FreeMarkerVersion = new FreeMarkerVersion('2.3.0');
  static readonly VERSION_2_3_0: FreeMarkerVersion = new FreeMarkerVersion('2.3.0');
  static readonly VERSION_2_3_21: FreeMarkerVersion = new FreeMarkerVersion('2.3.21');
  static readonly VERSION_2_3_22: FreeMarkerVersion = new FreeMarkerVersion('2.3.22');
  static readonly VERSION_2_3_23: FreeMarkerVersion = new FreeMarkerVersion('2.3.23');
  static readonly VERSION_2_3_24: FreeMarkerVersion = new FreeMarkerVersion('2.3.24');
  static readonly VERSION_2_3_25: FreeMarkerVersion = new FreeMarkerVersion('2.3.25');
  static readonly VERSION_2_3_26: FreeMarkerVersion = new FreeMarkerVersion('2.3.26');
  static readonly VERSION_2_3_27: FreeMarkerVersion = new FreeMarkerVersion('2.3.27');
  static readonly VERSION_2_3_28: FreeMarkerVersion = new FreeMarkerVersion('2.3.28');
  static readonly VERSION_2_3_29: FreeMarkerVersion = new FreeMarkerVersion('2.3.29');
  static readonly VERSION_2_3_30: FreeMarkerVersion = new FreeMarkerVersion('2.3.30');
  static readonly VERSION_2_3_31: FreeMarkerVersion = new FreeMarkerVersion('2.3.31');
  static readonly VERSION_2_3_32: FreeMarkerVersion = new FreeMarkerVersion('2.3.32');

  /** @internal */
  readonly shared = new Map<string, unknown>();
  /** @internal */
  folders: readonly TemplateFolder[] = [];
  #settings = new Settings();
  readonly #templates = new FileCache<FreeMarkerTemplate>();
  #checkedAt = 0;
  /** The templates that have been compared with their files since then. */
  readonly #checked = new Set<string>();
  #springMacros?: FreeMarkerTemplate;

  constructor(version?: FreeMarkerVersion) {
    if (version) this.setSetting('incompatible_improvements', text(version));
  }

  static getVersion(): FreeMarkerVersion {
    return FreeMarkerConfiguration.VERSION_2_3_32;
  }

  setSetting(name: string, value: string): void {
    this.#settings = this.#settings.with(name, value.trim());
    this.#templates.clear();
  }

  setSettings(settings: Properties | Record<string, string>): void {
    for (const [name, value] of entriesOf(settings)!) this.setSetting(text(name), text(value));
  }

  setDefaultEncoding(encoding: string): void {
    this.setSetting('default_encoding', encoding);
  }

  setLocale(locale: Locale): void {
    this.setSetting('locale', text(locale));
  }

  setNumberFormat(format: string): void {
    this.setSetting('number_format', format);
  }

  setDateFormat(value: string): void {
    this.setSetting('date_format', value);
  }

  setTimeFormat(value: string): void {
    this.setSetting('time_format', value);
  }

  setDateTimeFormat(value: string): void {
    this.setSetting('datetime_format', value);
  }

  setBooleanFormat(value: string): void {
    this.setSetting('boolean_format', value);
  }

  setOutputEncoding(value: string): void {
    this.setSetting('output_encoding', value);
  }

  setURLEscapingCharset(value: string): void {
    this.setSetting('url_escaping_charset', value);
  }

  setWhitespaceStripping(on: boolean): void {
    this.setSetting('whitespace_stripping', String(on));
  }

  setLogTemplateExceptions(on: boolean): void {
    this.setSetting('log_template_exceptions', String(on));
  }

  setWrapUncheckedExceptions(on: boolean): void {
    this.setSetting('wrap_unchecked_exceptions', String(on));
  }

  setClassicCompatible(compatible: boolean): void {
    this.setSetting('classic_compatible', String(compatible));
  }

  setTemplateExceptionHandler(handler: TemplateExceptionHandler): void {
    this.setSetting('template_exception_handler', handler.name().replace('_HANDLER', '').toLowerCase());
  }

  setSharedVariable(name: string, value: unknown): void {
    this.shared.set(name, value);
  }

  setDirectoryForTemplateLoading(directory: JavaFile): void {
    const folder = directory.getAbsolutePath();
    this.folders = [{ description: folder, fileOf: (name) => join(folder, name) }];
  }

  setClassForTemplateLoading(type: ClassLike, path: string): void {
    const folder = path.startsWith('/') ? path : posix.join(Class.of(type).name.replaceAll('.', '/'), '..', path);
    this.folders = [
      { description: `classpath:${folder}`, fileOf: (name) => new ClassPathResource(posix.join(folder, name)).file },
    ];
  }

  setServletContextForTemplateLoading(context: unknown, path: string): void {
    this.folders = [
      { description: path, fileOf: (name) => webFile(context as ServletContext, posix.join('/', path, name)) },
    ];
  }

  getTemplate(name: string, encoding?: string): FreeMarkerTemplate;
  getTemplate(name: string, locale: Locale, encoding?: string): FreeMarkerTemplate;
  getTemplate(name: string, second?: string | Locale, third?: string): FreeMarkerTemplate {
    const locale = typeof second === 'object' ? second : this.#settings.locale;
    try {
      return this.find(name, text(locale), { encoding: typeof second === 'string' ? second : third })!;
    } catch (error) {
      if (!(error instanceof Diagnostic)) throw error;
      throw explain(
        new (error.code === missingTemplate.code ? TemplateNotFoundException : TemplateParseException)(error.message),
        error,
      );
    }
  }

  /** @internal */
  find(written: string, locale: string, { parses = true, encoding, optional }: Lookup): FreeMarkerTemplate | undefined {
    checkTemplateName(written);
    const name = posix.join('/', written).slice(1);
    const key = [name, locale, encoding, parses].join(' ');
    const template = this.#templates.get(
      key,
      this.#isDue(key),
      () => this.#fileOf(name, locale),
      (file) => {
        const source = SourceFile.read(file, canonicalCharset(encoding ?? this.#settings.values.default_encoding));
        return new FreeMarkerTemplate(name, source, this, this.#settings.with('locale', locale), parses);
      },
    );
    if (!template && name === 'spring.ftl') {
      return (this.#springMacros ??= new FreeMarkerTemplate(
        name,
        new SourceFile(name, SPRING_MACROS),
        this,
        new Settings(),
      ));
    }
    if (template || optional) return template;
    throw missingTemplate(`there is no template "${name}"`, {
      notes: this.folders.map(({ description }) => `looked in ${description}`),
      help: "a name is taken from the template's own folder, or with / from the loader's path",
    });
  }

  /** Whether `template_update_delay` has passed, so that the file is looked at again. */
  #isDue(key: string): boolean {
    const [, amount, unit] = /(\d*)\s*(\w*)/.exec(this.#settings.values.template_update_delay)!;
    if (
      Date.now() - this.#checkedAt >= Number(amount) * ({ ms: 1, m: 60_000, h: 3_600_000 }[unit] ?? 1000) ||
      this.#checked.size > 10_000
    ) {
      this.#checkedAt = Date.now();
      this.#checked.clear();
    }
    return this.#checked.size < this.#checked.add(key).size;
  }

  /** `a.ftl` for `zh_CN` is `a_zh_CN.ftl`, `a_zh.ftl` or `a.ftl`. */
  #fileOf(name: string, locale: string): string | undefined {
    const parts = this.#settings.isOn('localized_lookup') && /^\w+$/.test(locale) ? locale.split('_') : [];
    const variants = parts.map((_, dropped) =>
      name.replace(/(\.[^./]*)?$/, `_${parts.slice(0, parts.length - dropped).join('_')}$&`),
    );
    return [...variants, name]
      .flatMap((variant) => this.folders.map(({ fileOf }) => fileOf(variant)))
      .find((file) => file && isFile(file));
  }
}
