import { Locale } from '../../jdk/util/locale';
import type { Properties } from '../../jdk/util/properties';
import type { int, long } from '../../reflect/aliases';
import type { ResourceLoaderAware } from '../lifecycle';
import { DefaultResourceLoader, readProperties, type ResourceLoader } from '../resources/loader';
import { ClassPathResource, type SpringResource } from '../resources/resource';
import { TextMessageSource } from './message-source';

type Messages = ReadonlyMap<string, string>;

/** Clients choose the locale, and so the names that are tried. */
const MOST_NAMES_REMEMBERED = 2000;

/** `_zh_CN`, `_zh`. A client's locale never brings more than letters and digits into a file name. */
function localeSuffixes(locale: Locale): string[] {
  const parts = [locale.getLanguage(), locale.getCountry(), locale.getVariant()];
  const suffixes = [3, 2, 1].filter((count) => parts[count - 1]).map((count) => `_${parts.slice(0, count).join('_')}`);
  return suffixes.filter((suffix) => /^\w+$/.test(suffix));
}

/** @java org.springframework.context.support.AbstractResourceBasedMessageSource */
export abstract class AbstractResourceBasedMessageSource extends TextMessageSource {
  #basenames: string[] = [];
  #encoding: string | null = null;
  #fallsBack = true;
  #defaultLocale: Locale | null = null;
  #cacheMillis = -1;
  readonly #files = new Map<string, { readonly messages?: Messages; readonly readAt: number }>();

  /** The file of a base name with its locale suffix. @internal */
  protected abstract locate(name: string): SpringResource;
  /** The suffixes to try, in order. @internal */
  protected abstract suffixes(basename: string, locale: Locale): string[];

  setBasename(basename: string): void {
    this.setBasenames(basename);
  }

  setBasenames(...basenames: string[]): void {
    this.#basenames = [];
    this.addBasenames(...basenames);
  }

  addBasenames(...basenames: string[]): void {
    this.#basenames.push(...basenames.map((name) => name.trim()));
  }

  setDefaultEncoding(encoding: string | null): void {
    this.#encoding = encoding;
  }

  setFallbackToSystemLocale(fallsBack: boolean): void {
    this.#fallsBack = fallsBack;
  }

  setDefaultLocale(locale: Locale | null): void {
    this.#defaultLocale = locale;
  }

  setCacheSeconds(seconds: int): void {
    this.#cacheMillis = seconds * 1000;
  }

  setCacheMillis(millis: long): void {
    this.#cacheMillis = millis;
  }

  /** @internal */
  protected get fallbackSuffixes(): string[] {
    const locale = this.#defaultLocale ?? (this.#fallsBack ? Locale.getDefault() : null);
    return locale ? localeSuffixes(locale) : [];
  }

  /** @internal */
  protected read(resource: SpringResource, _name: string): Messages {
    return readProperties(resource, this.#encoding);
  }

  /** @internal */
  protected messagesIn(name: string): Messages | undefined {
    const known = this.#files.get(name);
    if (known && (this.#cacheMillis < 0 || Date.now() - known.readAt < this.#cacheMillis)) return known.messages;
    if (this.#files.size >= MOST_NAMES_REMEMBERED) this.forget();
    const resource = this.locate(name);
    const messages = resource.isReadable() ? this.read(resource, name) : undefined;
    this.#files.set(name, { messages, readAt: Date.now() });
    return messages;
  }

  /** @internal */
  protected forget(): void {
    this.#files.clear();
  }

  protected resolveCodeWithoutArguments(code: string, locale: Locale): string | null {
    for (const basename of this.#basenames) {
      for (const suffix of this.suffixes(basename, locale)) {
        const message = this.messagesIn(basename + suffix)?.get(code);
        if (message !== undefined) return message;
      }
    }
    return null;
  }
}

/** @java org.springframework.context.support.ResourceBundleMessageSource */
export class ResourceBundleMessageSource extends AbstractResourceBasedMessageSource {
  /** @internal */
  protected locate(name: string): SpringResource {
    return new ClassPathResource(`${name.replaceAll('.', '/')}.properties`);
  }

  /** The default locale counts only when the one that is asked for has no file at all. @internal */
  protected suffixes(basename: string, locale: Locale): string[] {
    const own = localeSuffixes(locale);
    const isServed = own.length === 0 || own.some((suffix) => this.messagesIn(basename + suffix));
    return [...(isServed ? own : this.fallbackSuffixes), ''];
  }
}

/** @java org.springframework.context.support.ReloadableResourceBundleMessageSource */
export class ReloadableResourceBundleMessageSource
  extends AbstractResourceBasedMessageSource
  implements ResourceLoaderAware
{
  #loader: ResourceLoader = new DefaultResourceLoader();
  #encodings: Properties | null = null;

  setResourceLoader(loader: ResourceLoader): void {
    this.#loader = loader;
  }

  setFileEncodings(encodings: Properties | null): void {
    this.#encodings = encodings;
  }

  clearCache(): void {
    this.forget();
  }

  /** @internal */
  protected locate(name: string): SpringResource {
    const [plain, xml] = ['properties', 'xml'].map((extension) => this.#loader.getResource(`${name}.${extension}`));
    return plain.exists() ? plain : xml;
  }

  /** @internal */
  protected override read(resource: SpringResource, name: string): Messages {
    const encoding = this.#encodings?.getProperty(name);
    return encoding ? readProperties(resource, encoding) : super.read(resource, name);
  }

  /** @internal */
  protected suffixes(_basename: string, locale: Locale): string[] {
    return [...localeSuffixes(locale), ...this.fallbackSuffixes, ''];
  }
}
