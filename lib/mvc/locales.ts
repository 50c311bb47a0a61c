import { IllegalArgumentException, UnsupportedOperationException } from '../jdk/lang/exceptions';
import { elementsOf } from '../jdk/util/interop';
import type { List } from '../jdk/util/list';
import { Locale } from '../jdk/util/locale';
import { springHas } from '../libraries/spring/versions';
import type { int } from '../reflect/aliases';
import type { Awaitable } from '../reflect/awaitable';
import { callerPosition } from '../reflect/frames';
import { Cookie } from '../servlet/api/cookie';
import type { HttpServletRequest } from '../servlet/api/request';
import type { HttpServletResponse } from '../servlet/api/response';
import { explain } from '../source/diagnostic';
import { HandlerInterceptorAdapter, LocaleResolver } from './dispatcher/api';
import { RequestContextUtils } from './dispatcher/request-context-utils';
import { invalidMvcSetting } from './problems';

/** `zh_CN` or `zh-CN`. The empty text is null. */
function parseLocale(written: string): Locale | null {
  if (!/^[\p{L}\d_ #-]*$/u.test(written))
    throw new IllegalArgumentException(`Locale part "${written}" contains invalid characters`);
  if (!/[_ ]/.test(written)) return written === '' ? null : Locale.forLanguageTag(written);
  const [language, country = '', ...variant] = written.split(/[_ ]/);
  return new Locale(language, country, variant.join('_'));
}

/** @java org.springframework.web.servlet.i18n.AbstractLocaleResolver */
export abstract class AbstractLocaleResolver extends LocaleResolver {
  #default: Locale | null = null;

  setDefaultLocale(locale: Locale | null): void {
    this.#default = locale;
  }

  protected getDefaultLocale(): Locale | null {
    return this.#default;
  }

  protected determineDefaultLocale(request: HttpServletRequest): Locale {
    return this.#default ?? request.getLocale();
  }
}

/** @java org.springframework.web.servlet.i18n.FixedLocaleResolver */
export class FixedLocaleResolver extends AbstractLocaleResolver {
  constructor(locale: Locale = Locale.getDefault()) {
    super();
    this.setDefaultLocale(locale);
  }

  resolveLocale(_request: HttpServletRequest): Locale {
    return this.getDefaultLocale() ?? Locale.getDefault();
  }

  setLocale(_request: HttpServletRequest, _response: HttpServletResponse | null, _locale: Locale | null): void {
    throw new UnsupportedOperationException('A FixedLocaleResolver cannot change its locale');
  }
}

/** @java org.springframework.web.servlet.i18n.SessionLocaleResolver */
export class SessionLocaleResolver extends AbstractLocaleResolver {
  static readonly LOCALE_SESSION_ATTRIBUTE_NAME = 'org.springframework.web.servlet.i18n.SessionLocaleResolver.LOCALE';

  #attribute: string = SessionLocaleResolver.LOCALE_SESSION_ATTRIBUTE_NAME;

  setLocaleAttributeName(name: string): void {
    this.#attribute = name;
  }

  resolveLocale(request: HttpServletRequest): Locale {
    return (
      (request.getSession(false)?.getAttribute(this.#attribute) as Locale | null) ??
      this.determineDefaultLocale(request)
    );
  }

  setLocale(request: HttpServletRequest, _response: HttpServletResponse | null, locale: Locale | null): void {
    request.getSession(locale !== null)?.setAttribute(this.#attribute, locale);
  }
}

/** @java org.springframework.web.servlet.i18n.CookieLocaleResolver */
export class CookieLocaleResolver extends AbstractLocaleResolver {
  static readonly LOCALE_REQUEST_ATTRIBUTE_NAME = 'org.springframework.web.servlet.i18n.CookieLocaleResolver.LOCALE';
  static readonly DEFAULT_COOKIE_NAME = 'org.springframework.web.servlet.i18n.CookieLocaleResolver.LOCALE';

  #name: string;
  #writesTags = springHas('languageTagCookie');
  readonly #settings: ((cookie: Cookie) => void)[] = [(cookie) => cookie.setPath('/')];

  constructor(cookieName: string = CookieLocaleResolver.DEFAULT_COOKIE_NAME) {
    super();
    this.#name = cookieName;
  }

  setCookieName(name: string): void {
    this.#name = name;
  }

  setCookiePath(path: string): void {
    this.#settings.push((cookie) => cookie.setPath(path));
  }

  setCookieDomain(domain: string): void {
    this.#settings.push((cookie) => cookie.setDomain(domain));
  }

  setCookieMaxAge(seconds: int | null): void {
    this.#settings.push((cookie) => cookie.setMaxAge(seconds ?? -1));
  }

  setCookieSecure(secure: boolean): void {
    this.#settings.push((cookie) => cookie.setSecure(secure));
  }

  setCookieHttpOnly(httpOnly: boolean): void {
    this.#settings.push((cookie) => cookie.setHttpOnly(httpOnly));
  }

  setLanguageTagCompliant(writesTags: boolean): void {
    this.#writesTags = writesTags;
  }

  resolveLocale(request: HttpServletRequest): Locale {
    const changed = request.getAttribute(CookieLocaleResolver.LOCALE_REQUEST_ATTRIBUTE_NAME) as Locale | null;
    // A time zone may follow the locale.
    const written = request
      .getCookies()
      ?.find((cookie) => cookie.getName() === this.#name)
      ?.getValue()
      ?.split(/[/ ]/, 1)[0];
    return (
      changed ?? (written && written !== '-' ? parseLocale(written) : null) ?? this.determineDefaultLocale(request)
    );
  }

  setLocale(request: HttpServletRequest, response: HttpServletResponse | null, locale: Locale | null): void {
    const cookie = new Cookie(this.#name, (this.#writesTags ? locale?.toLanguageTag() : locale?.toString()) ?? '');
    for (const setting of this.#settings) setting(cookie);
    if (!locale) cookie.setMaxAge(0);
    response!.addCookie(cookie);
    request.setAttribute(
      CookieLocaleResolver.LOCALE_REQUEST_ATTRIBUTE_NAME,
      locale ?? this.determineDefaultLocale(request),
    );
  }
}

/** @java org.springframework.web.servlet.i18n.LocaleChangeInterceptor */
export class LocaleChangeInterceptor extends HandlerInterceptorAdapter {
  static readonly DEFAULT_PARAM_NAME = 'locale';

  #parameter: string = LocaleChangeInterceptor.DEFAULT_PARAM_NAME;
  #methods: string[] = [];
  #ignoresInvalid = false;

  setParamName(name: string): void {
    this.#parameter = name;
  }

  getParamName(): string {
    return this.#parameter;
  }

  setHttpMethods(...methods: string[]): void {
    this.#methods = methods.map((method) => method.toUpperCase());
  }

  setIgnoreInvalidLocale(ignores: boolean): void {
    this.#ignoresInvalid = ignores;
  }

  override preHandle(
    request: HttpServletRequest,
    response: HttpServletResponse,
    _handler: unknown,
  ): Awaitable<boolean> {
    const written = request.getParameter(this.#parameter);
    if (written === null || (this.#methods.length > 0 && !this.#methods.includes(request.getMethod()))) return true;
    try {
      RequestContextUtils.getLocaleResolver(request)!.setLocale(request, response, parseLocale(written));
    } catch (error) {
      if (!this.#ignoresInvalid || !(error instanceof IllegalArgumentException)) throw error;
    }
    return true;
  }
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
