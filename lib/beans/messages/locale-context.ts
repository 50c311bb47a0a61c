import { TimeZone } from '../../jdk/time/time-zone';
import { Locale } from '../../jdk/util/locale';
import { currentStrand } from '../../reflect/strand';
import type { LocaleSource } from '../conversion/api';

/** @java org.springframework.context.i18n.LocaleContextHolder @strand */
export abstract class LocaleContextHolder {
  /** For the dispatcher, which works the locale out only if it is asked for. @internal */
  static setSource(source: LocaleSource): void {
    currentStrand().set(LocaleContextHolder, source);
  }

  static getLocale(): Locale {
    return (currentStrand().get(LocaleContextHolder) as LocaleSource | undefined)?.() ?? Locale.getDefault();
  }

  static setLocale(locale: Locale | null): void {
    if (locale) LocaleContextHolder.setSource(() => locale);
    else LocaleContextHolder.resetLocaleContext();
  }

  static resetLocaleContext(): void {
    currentStrand().delete(LocaleContextHolder);
  }

  static getTimeZone(): TimeZone {
    return TimeZone.getDefault();
  }
}

export function localeFrom(source: LocaleSource | undefined): Locale {
  return source?.() ?? LocaleContextHolder.getLocale();
}
