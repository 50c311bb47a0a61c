import { Double, Long } from '../../../jdk/lang/boxes';
import { text } from '../../../jdk/lang/objects';
import { DateFormat, SimpleDateFormat } from '../../../jdk/text/date-format';
import { MessageFormat } from '../../../jdk/text/message-format';
import { DecimalFormat, NumberFormat } from '../../../jdk/text/number-format';
import { Currency, DecimalFormatSymbols } from '../../../jdk/text/number-symbols';
import { TimeZone } from '../../../jdk/time/time-zone';
import { Locale } from '../../../jdk/util/locale';
import { Class } from '../../../reflect/class';
import { JspException } from '../api';
import type { Page } from '../page';
import type { Steps, TagLibrary } from '../tag';
import {
  BundleScope,
  configure,
  configured,
  defaultLocalization,
  findBundle,
  formattingLocale,
  type Localization,
  toLocale,
} from './localization';
import { deliver, trimmedBody, VARIABLE, type Variable } from './shared';

interface NumberStyle extends Variable {
  readonly value?: unknown;
  readonly type?: string;
  readonly pattern?: string;
  readonly currencyCode?: string;
  readonly currencySymbol?: string;
  readonly groupingUsed?: boolean;
  readonly maxIntegerDigits?: number;
  readonly minIntegerDigits?: number;
  readonly maxFractionDigits?: number;
  readonly minFractionDigits?: number;
  readonly integerOnly?: boolean;
  readonly parseLocale?: unknown;
}

interface DateStyle extends Variable {
  readonly value?: unknown;
  readonly type?: string;
  readonly dateStyle?: string;
  readonly timeStyle?: string;
  readonly pattern?: string;
  readonly timeZone?: unknown;
  readonly parseLocale?: unknown;
}

function oneOf<T>(attribute: string, value: string, choices: Readonly<Record<string, T>>): T {
  if (Object.hasOwn(choices, value.toLowerCase())) return choices[value.toLowerCase()];
  throw new JspException(`${attribute} is "${value}", and not one of ${Object.keys(choices).join(', ')}`);
}

function numberFormat(style: NumberStyle, locale: Locale): DecimalFormat {
  const kind = oneOf('type', style.type || 'number', {
    number: 'getNumberInstance',
    currency: 'getCurrencyInstance',
    percent: 'getPercentInstance',
  } as const);
  const format = style.pattern
    ? new DecimalFormat(style.pattern, new DecimalFormatSymbols(locale))
    : (NumberFormat[kind](locale) as DecimalFormat);
  if (style.currencyCode) format.setCurrency(Currency.getInstance(style.currencyCode));
  else if (style.currencySymbol) {
    const symbols = format.getDecimalFormatSymbols();
    symbols.setCurrencySymbol(style.currencySymbol);
    format.setDecimalFormatSymbols(symbols);
  }
  if (style.groupingUsed !== undefined) format.setGroupingUsed(style.groupingUsed);
  if (style.maxIntegerDigits !== undefined) format.setMaximumIntegerDigits(style.maxIntegerDigits);
  if (style.minIntegerDigits !== undefined) format.setMinimumIntegerDigits(style.minIntegerDigits);
  if (style.maxFractionDigits !== undefined) format.setMaximumFractionDigits(style.maxFractionDigits);
  if (style.minFractionDigits !== undefined) format.setMinimumFractionDigits(style.minFractionDigits);
  if (style.integerOnly !== undefined) format.setParseIntegerOnly(style.integerOnly);
  return format;
}

class ZoneScope {
  constructor(readonly zone: TimeZone) {}
}

const toZone = (value: unknown): TimeZone | undefined =>
  value instanceof TimeZone
    ? value
    : typeof value === 'string' && value.trim()
      ? TimeZone.getTimeZone(value)
      : undefined;

function dateFormat(page: Page, style: DateStyle, locale: Locale): DateFormat {
  const styles = {
    default: DateFormat.DEFAULT,
    short: DateFormat.SHORT,
    medium: DateFormat.MEDIUM,
    long: DateFormat.LONG,
    full: DateFormat.FULL,
  };
  const [date, time] = (['dateStyle', 'timeStyle'] as const).map((name) =>
    oneOf(name, style[name] || 'default', styles),
  );
  const byType = oneOf('type', style.type || 'date', {
    date: () => DateFormat.getDateInstance(date, locale),
    time: () => DateFormat.getTimeInstance(time, locale),
    both: () => DateFormat.getDateTimeInstance(date, time, locale),
  });
  const format = style.pattern ? new SimpleDateFormat(style.pattern, locale) : byType();
  const zone = toZone(style.timeZone) ?? page.enclosing(ZoneScope)?.zone ?? toZone(configured(page, 'timeZone'));
  if (zone) format.setTimeZone(zone);
  return format;
}

function* parse(page: Page, style: NumberStyle | DateStyle, parser: (input: string, locale: Locale) => unknown): Steps {
  const input = (style.value as string | undefined) ?? (yield* trimmedBody(page));
  if (input === '') return deliver(page, style, null);
  const locale = toLocale(style.parseLocale) ?? formattingLocale(page);
  if (!locale) throw new JspException('there is no locale to parse by; add parseLocale="…"');
  deliver(page, style, parser(input, locale));
}

class MessageArguments {
  readonly values: unknown[] = [];
}

const DATE = {
  type: 'string',
  dateStyle: 'string',
  timeStyle: 'string',
  pattern: 'string',
  timeZone: 'object',
  ...VARIABLE,
} as const;
const NUMBER = { type: 'string', pattern: 'string', ...VARIABLE } as const;

export const formatTags: TagLibrary = {
  formatNumber: {
    attributes: {
      ...NUMBER,
      value: 'object',
      currencyCode: 'string',
      currencySymbol: 'string',
      groupingUsed: 'boolean',
      maxIntegerDigits: 'int',
      minIntegerDigits: 'int',
      maxFractionDigits: 'int',
      minFractionDigits: 'int',
    },
    *run(page, style: NumberStyle) {
      const input = style.value === undefined ? yield* trimmedBody(page) : style.value;
      if (input === null || input === '') return deliver(page, style, null);
      const number =
        typeof input !== 'string' ? input : input.includes('.') ? Double.valueOf(input) : Long.parseLong(input);
      const locale = formattingLocale(page);
      deliver(page, style, locale ? numberFormat(style, locale).format(number) : text(number));
    },
  },
  parseNumber: {
    attributes: { ...NUMBER, value: 'string', parseLocale: 'object', integerOnly: 'boolean' },
    run: (page, style: NumberStyle) => parse(page, style, (input, locale) => numberFormat(style, locale).parse(input)),
  },
  formatDate: {
    attributes: { ...DATE, value: 'object' },
    required: ['value'],
    empty: true,
    run(page, style: DateStyle) {
      const { value } = style;
      if (value === null || value === '') return deliver(page, style, null);
      if (!(value instanceof Date))
        throw new JspException(
          `the value is a ${Class.ofValue(value).simpleName}, and only a java.util.Date can be formatted`,
        );
      const locale = formattingLocale(page);
      deliver(page, style, locale ? dateFormat(page, style, locale).format(value) : text(value));
    },
  },
  parseDate: {
    attributes: { ...DATE, value: 'string', parseLocale: 'object' },
    run: (page, style: DateStyle) =>
      parse(page, style, (input, locale) => {
        const format = dateFormat(page, style, locale);
        format.setLenient(false);
        return format.parse(input);
      }),
  },
  timeZone: {
    attributes: { value: 'object' },
    required: ['value'],
    run: (page, { value }: { value: unknown }) =>
      page.within(new ZoneScope(toZone(value) ?? TimeZone.getTimeZone('GMT'))),
  },
  setTimeZone: {
    attributes: { value: 'object', ...VARIABLE },
    required: ['value'],
    empty: true,
    run(page, { value, var: name, scope }: Variable & { value: unknown }) {
      const zone = toZone(value) ?? TimeZone.getTimeZone('GMT');
      if (name) page.setVariable(name, zone, scope);
      else configure(page, 'timeZone', zone, scope);
    },
  },
  setLocale: {
    attributes: { value: 'object', variant: 'string', scope: 'name' },
    required: ['value'],
    empty: true,
    run(page, { value, variant, scope }: { value: unknown; variant?: string; scope?: string }) {
      const locale = toLocale(value, variant) ?? Locale.getDefault();
      configure(page, 'locale', locale, scope);
      page.response.setLocale(locale);
    },
  },
  bundle: {
    attributes: { basename: 'string', prefix: 'string' },
    required: ['basename'],
    run: (page, { basename, prefix = '' }: { basename: string; prefix?: string }) =>
      page.within(new BundleScope(findBundle(page, basename), prefix)),
  },
  setBundle: {
    attributes: { basename: 'string', ...VARIABLE },
    required: ['basename'],
    empty: true,
    run(page, { basename, var: name, scope }: Variable & { basename: string }) {
      if (name) page.setVariable(name, findBundle(page, basename), scope);
      else configure(page, 'localizationContext', findBundle(page, basename), scope);
    },
  },
  message: {
    attributes: { key: 'string', bundle: 'object', ...VARIABLE },
    *run(page, attributes: Variable & { key?: string; bundle?: Localization | null }) {
      const args = new MessageArguments();
      const body = yield* trimmedBody(page, args);
      const enclosing = attributes.bundle ? undefined : page.enclosing(BundleScope);
      const { message, locale } = attributes.bundle || (enclosing?.localization ?? defaultLocalization(page));
      const key = (attributes.key ?? body) && (enclosing?.prefix ?? '') + (attributes.key ?? body);
      const pattern = key ? message(key) : null;
      if (pattern === null || args.values.length === 0) return deliver(page, attributes, pattern ?? `???${key}???`);
      deliver(page, attributes, new MessageFormat(pattern, locale ?? formattingLocale(page)).format(args.values));
    },
  },
  param: {
    attributes: { value: 'object' },
    *run(page, { value }: { value?: unknown }) {
      const args = page.enclosing(MessageArguments);
      if (!args) throw new JspException('it must stand in a message tag');
      args.values.push(value === undefined ? yield* trimmedBody(page) : value);
    },
  },
  requestEncoding: {
    attributes: { value: 'string' },
    empty: true,
    run({ request }, { value }: { value?: string }) {
      if (value) request.setCharacterEncoding(value);
    },
  },
};
