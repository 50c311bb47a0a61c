import { MissingResourceException } from '../../../jdk/util/exceptions';
import { elementsOf } from '../../../jdk/util/interop';
import { Locale } from '../../../jdk/util/locale';
import { ResourceBundle } from '../../../jdk/util/resource-bundle';
import { type Page, REQUEST, SCOPES, SESSION } from '../page';

type Setting = 'locale' | 'fallbackLocale' | 'localizationContext' | 'timeZone';

/** A bundle, and the locale that it was found for. */
export class Localization {
  constructor(
    readonly message: (key: string) => string | null = () => null,
    readonly locale?: Locale,
  ) {}
}

/** What `<fmt:bundle>` gives the tags inside it. */
export class BundleScope {
  constructor(
    readonly localization: Localization,
    readonly prefix: string,
  ) {}
}

const nameOf = (setting: Setting, scope = ''): string => `javax.servlet.jsp.jstl.fmt.${setting}${scope && '.'}${scope}`;

export function configure(page: Page, setting: Setting, value: unknown, scope = 'page'): void {
  page.setVariable(nameOf(setting, scope), value, scope);
}

/** A view of Spring's leaves a function in the request, where Spring itself would leave the two settings. */
function fromSpring(page: Page, setting: Setting): unknown {
  const ask = page.request.getAttribute('beanery.localization') as
    (() => Pick<Localization, 'message'> & { locale: Locale }) | null;
  if (!ask || (setting !== 'locale' && setting !== 'localizationContext')) return null;
  const spring = ask();
  if (setting === 'locale') return spring.locale;
  const inSession = (name: Setting): unknown => page.getAttribute(nameOf(name, 'session'), SESSION);
  const basename = page.getServletContext().getInitParameter(nameOf(setting));
  const message = (key: string): string | null =>
    spring.message(key) ?? (basename && findBundle(page, basename).message(key));
  return new Localization(
    (inSession(setting) as Localization | null)?.message ?? message,
    (inSession('locale') as Locale | null) ?? spring.locale,
  );
}

/** From the nearest scope that has it, or else from a context parameter. */
export function configured(page: Page, setting: Setting): unknown {
  for (const [index, scope] of SCOPES.entries()) {
    const value =
      page.getAttribute(nameOf(setting, scope), index + 1) ??
      (index + 1 === REQUEST ? fromSpring(page, setting) : null);
    if (value !== null) return value;
  }
  return page.getServletContext().getInitParameter(nameOf(setting));
}

export function toLocale(value: unknown, variant = ''): Locale | undefined {
  if (value instanceof Locale) return value;
  const [language, country = ''] = typeof value === 'string' ? value.trim().split(/[-_]/) : [];
  return language ? new Locale(language, country, variant) : undefined;
}

/** The locale that was set, or else those that the browser asks for; then the fallback. */
function preferredLocales(page: Page): Locale[] {
  const { request } = page;
  const [chosen, fallback] = (['locale', 'fallbackLocale'] as const).map((setting) =>
    toLocale(configured(page, setting)),
  );
  const asked = chosen
    ? [chosen]
    : request.getHeader('Accept-Language')
      ? [...elementsOf<Locale>(request.getLocales())!]
      : [];
  return fallback ? [...asked, fallback] : asked;
}

export function findBundle(page: Page, basename: string): Localization {
  for (const locale of [...preferredLocales(page), Locale.ROOT]) {
    try {
      const bundle = ResourceBundle.getBundle(basename, locale);
      if (bundle.getLocale().getLanguage() !== locale.getLanguage() && locale !== Locale.ROOT) continue;
      return new Localization(
        (key) => (bundle.containsKey(key) ? bundle.getString(key) : null),
        locale === Locale.ROOT ? undefined : locale,
      );
    } catch (error) {
      if (!(error instanceof MissingResourceException)) throw error;
    }
  }
  return new Localization();
}

export function defaultLocalization(page: Page): Localization {
  const value = configured(page, 'localizationContext');
  return typeof value === 'string' ? findBundle(page, value) : ((value as Localization | null) ?? new Localization());
}

/** With none, JSTL does not format at all. */
export function formattingLocale(page: Page): Locale | undefined {
  return (
    page.enclosing(BundleScope)?.localization.locale ??
    defaultLocalization(page).locale ??
    preferredLocales(page).find((locale) => locale.getLanguage())
  );
}
