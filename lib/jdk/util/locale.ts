import type { int } from '../../reflect/aliases';
import type { Cloneable, Serializable } from '../lang/interfaces';
import { nonNull, stringHash } from '../lang/objects';

/** ISO 3166, two letters each. */
const COUNTRIES =
  'ADAEAFAGAIALAMAOAQARASATAUAWAXAZBABBBDBEBFBGBHBIBJBLBMBNBOBQBRBSBTBVBWBYBZCACCCDCFCGCHCICKCLCMCNCOCR' +
  'CUCVCWCXCYCZDEDJDKDMDODZECEEEGEHERESETFIFJFKFMFOFRGAGBGDGEGFGGGHGIGLGMGNGPGQGRGSGTGUGWGYHKHMHNHRHTHU' +
  'IDIEILIMINIOIQIRISITJEJMJOJPKEKGKHKIKMKNKPKRKWKYKZLALBLCLILKLRLSLTLULVLYMAMCMDMEMFMGMHMKMLMMMNMOMPMQ' +
  'MRMSMTMUMVMWMXMYMZNANCNENFNGNINLNONPNRNUNZOMPAPEPFPGPHPKPLPMPNPRPSPTPWPYQARERORSRURWSASBSCSDSESGSHSI' +
  'SJSKSLSMSNSOSRSSSTSVSXSYSZTCTDTFTGTHTJTKTLTMTNTOTRTTTVTWTZUAUGUMUSUYUZVAVCVEVGVIVNVUWFWSYEYTZAZMZW';

/** @java java.util.Locale */
export class Locale implements Cloneable, Serializable {
  static readonly ROOT: Locale = new Locale('');
  static readonly ENGLISH: Locale = new Locale('en');
  static readonly FRENCH: Locale = new Locale('fr');
  static readonly GERMAN: Locale = new Locale('de');
  static readonly ITALIAN: Locale = new Locale('it');
  static readonly JAPANESE: Locale = new Locale('ja');
  static readonly KOREAN: Locale = new Locale('ko');
  static readonly CHINESE: Locale = new Locale('zh');
  static readonly SIMPLIFIED_CHINESE: Locale = new Locale('zh', 'CN');
  static readonly TRADITIONAL_CHINESE: Locale = new Locale('zh', 'TW');
  static readonly CHINA: Locale = Locale.SIMPLIFIED_CHINESE;
  static readonly PRC: Locale = Locale.SIMPLIFIED_CHINESE;
  static readonly TAIWAN: Locale = Locale.TRADITIONAL_CHINESE;
  static readonly FRANCE: Locale = new Locale('fr', 'FR');
  static readonly GERMANY: Locale = new Locale('de', 'DE');
  static readonly ITALY: Locale = new Locale('it', 'IT');
  static readonly JAPAN: Locale = new Locale('ja', 'JP');
  static readonly KOREA: Locale = new Locale('ko', 'KR');
  static readonly UK: Locale = new Locale('en', 'GB');
  static readonly US: Locale = new Locale('en', 'US');
  static readonly CANADA: Locale = new Locale('en', 'CA');
  static readonly CANADA_FRENCH: Locale = new Locale('fr', 'CA');
  static #default?: Locale;

  readonly #language: string;
  readonly #country: string;
  readonly #variant: string;
  #script = '';

  constructor(language: string, country = '', variant = '') {
    this.#language = language.toLowerCase();
    this.#country = country.toUpperCase();
    this.#variant = nonNull(variant);
  }

  static getDefault(): Locale {
    return (Locale.#default ??= machineLocale());
  }

  static setDefault(locale: Locale): void {
    Locale.#default = nonNull(locale);
  }

  static forLanguageTag(tag: string): Locale {
    const [, language = '', script = '', country = '', variants = ''] =
      /^([a-z]{2,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)(?:-|$)/i.exec(tag) ??
      [];
    const locale = new Locale(language === 'und' ? '' : language, country, variants.slice(1).replaceAll('-', '_'));
    locale.#script = script.charAt(0).toUpperCase() + script.slice(1).toLowerCase();
    return locale;
  }

  static getISOCountries(): string[] {
    return COUNTRIES.match(/../g)!;
  }

  getLanguage(): string {
    return this.#language;
  }

  getCountry(): string {
    return this.#country;
  }

  getVariant(): string {
    return this.#variant;
  }

  getScript(): string {
    return this.#script;
  }

  /** Always well formed, so `Intl` takes it. */
  toLanguageTag(): string {
    const language = /^([a-z]{2,3}|[a-z]{5,8})$/.test(this.#language) ? this.#language : 'und';
    const country = /^([A-Z]{2}|\d{3})$/.test(this.#country) ? this.#country : '';
    const variant = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i.test(this.#variant) ? this.#variant : '';
    return [language, this.#script, country, variant].filter(Boolean).join('-');
  }

  #display(type: 'language' | 'region', code: string, reader: Locale): string {
    try {
      return new Intl.DisplayNames([reader.toLanguageTag(), 'en'], { type }).of(code) ?? code;
    } catch {
      // Java shows a malformed code as it is.
      return code;
    }
  }

  getDisplayLanguage(reader: Locale = Locale.getDefault()): string {
    return this.#display('language', this.#language, reader);
  }

  getDisplayCountry(reader: Locale = Locale.getDefault()): string {
    return this.#display('region', this.#country, reader);
  }

  getDisplayName(reader: Locale = Locale.getDefault()): string {
    const [main = '', ...details] = [
      this.getDisplayLanguage(reader),
      this.getDisplayCountry(reader),
      this.#variant,
    ].filter(Boolean);
    return details.length > 0 ? `${main} (${details.join(', ')})` : main;
  }

  equals(other: unknown): boolean {
    return other instanceof Locale && other.toString() === this.toString();
  }

  hashCode(): int {
    const parts = [this.#language, this.#script, this.#country, this.#variant];
    return parts.reduce((hash, part) => (hash * 31 + stringHash(part)) | 0, 0);
  }

  clone(): unknown {
    return this;
  }

  toString(): string {
    if (!this.#language && !this.#country) return '';
    const suffix = (this.#variant && `_${this.#variant}`) + (this.#script && `_#${this.#script}`);
    return this.#country || suffix ? `${this.#language}_${this.#country}${suffix}` : this.#language;
  }
}

/** From the environment where there is one, because asking `Intl` is slow. */
function machineLocale(): Locale {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const name = LC_ALL || LC_MESSAGES || LANG;
  if (!name && process.platform === 'win32')
    return Locale.forLanguageTag(Intl.DateTimeFormat().resolvedOptions().locale);
  const [, language, country] = /^([a-z]{2,3})(?:_([A-Z]{2}))?\b/.exec(name ?? '') ?? [];
  return language ? new Locale(language, country) : Locale.US;
}
