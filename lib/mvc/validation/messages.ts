import { isUtf8 } from 'node:buffer';
import { ResourceBundleMessageSource } from '../../beans/messages/bundles';
import type { MessageSource } from '../../beans/messages/message-source';
import { readProperties } from '../../beans/resources/loader';
import type { SpringResource } from '../../beans/resources/resource';
import { EL, elText } from '../../expression/el';
import { compile, type Expression } from '../../expression/expression';
import { text } from '../../jdk/lang/objects';
import { format } from '../../jdk/util/formatter';
import type { Locale } from '../../jdk/util/locale';
import { builtInName } from './built-in';

const orEqual = (words: string): string => `\${inclusive == true ? '${words}' : ''}{value}`;

/** What users of the real thing see: in English, for zh_CN, and for any other Chinese locale. */
const DEFAULTS: Readonly<Record<string, readonly string[]>> = {
  AssertFalse: ['must be false', '只能为false', '必须为 false'],
  AssertTrue: ['must be true', '只能为true', '必须为 true'],
  CreditCardNumber: ['invalid credit card number', '不合法的信用卡号码', '无效信用卡卡号'],
  DecimalMax: [
    `must be less than ${orEqual('or equal to ')}`,
    `必须小于${orEqual('或等于')}`,
    `必须小于 ${orEqual('or equal to ')}`,
  ],
  DecimalMin: [
    `must be greater than ${orEqual('or equal to ')}`,
    `必须大于${orEqual('或等于')}`,
    `必须大于 ${orEqual('or equal to ')}`,
  ],
  Digits: [
    'numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)',
    '数字的值超出了允许范围(只允许在{integer}位整数和{fraction}位小数范围内)',
    '数字值超出了边界（期望 <{integer} digits>.<{fraction} digits>）',
  ],
  Email: ['must be a well-formed email address', '不是一个合法的电子邮件地址', '必须为格式规范的电子邮件地址'],
  Future: ['must be a future date', '需要是一个将来的时间', '必须是未来的日期'],
  FutureOrPresent: [
    'must be a date in the present or in the future',
    '需要是一个将来或现在的时间',
    '必须是现在或将来的日期',
  ],
  ISBN: ['invalid ISBN', 'ISBN 无效', 'ISBN 无效'],
  Length: ['length must be between {min} and {max}', '长度需要在{min}和{max}之间', '长度必须介于 {min} 与 {max} 之间'],
  Max: ['must be less than or equal to {value}', '最大不能超过{value}', '必须小于或等于 {value}'],
  Min: ['must be greater than or equal to {value}', '最小不能小于{value}', '必须大于或等于 {value}'],
  Negative: ['must be less than 0', '必须是负数', '必须小于 0'],
  NegativeOrZero: ['must be less than or equal to 0', '必须是负数或零', '必须小于或等于 0'],
  NotBlank: ['must not be blank', '不能为空', '不得为空白'],
  NotEmpty: ['must not be empty', '不能为空', '不得为空'],
  NotNull: ['must not be null', '不能为null', '不得为 null'],
  Null: ['must be null', '必须为null', '必须为 null'],
  Past: ['must be a past date', '需要是一个过去的时间', '必须是过去的日期'],
  PastOrPresent: [
    'must be a date in the past or in the present',
    '需要是一个过去或现在的时间',
    '必须是过去或现在的日期',
  ],
  Pattern: ['must match "{regexp}"', '需要匹配正则表达式"{regexp}"', '必须与 "{regexp}" 匹配'],
  Positive: ['must be greater than 0', '必须是正数', '必须大于 0'],
  PositiveOrZero: ['must be greater than or equal to 0', '必须是正数或零', '必须大于或等于 0'],
  Range: ['must be between {min} and {max}', '需要在{min}和{max}之间', '必须介于 {min} 与 {max} 之间'],
  Size: ['size must be between {min} and {max}', '个数必须在{min}和{max}之间', '大小必须在 {min} 和 {max} 之间'],
  URL: ['must be a valid URL', '需要是一个合法的URL', '必须为有效 URL'],
  UniqueElements: ['must only contain unique elements', '必须仅包含唯一元素', '必须仅包含唯一元素'],
};

/** Hibernate's own annotations of the same names. */
const OLDER: Readonly<Record<string, readonly string[]>> = {
  Email: ['not a well-formed email address', '不是一个合法的电子邮件地址', '电子邮件地址格式不规范'],
  NotBlank: ['may not be empty', '不能为空', '可能不为空'],
  NotEmpty: ['may not be empty', '不能为空', '可能不为空'],
};

function defaultMessage(key: string, locale: Locale): string | undefined {
  const name = key.endsWith('.message')
    ? builtInName(key.slice(0, -'.message'.length))?.replace('CodePoint', '')
    : undefined;
  const table = key.startsWith('org.hibernate') && Object.hasOwn(OLDER, name ?? '') ? OLDER : DEFAULTS;
  return name && table[name]?.[locale.getLanguage() !== 'zh' ? 0 : locale.getCountry() === 'CN' ? 1 : 2];
}

/** `ValidationMessages.properties`, which Java reads as UTF-8 if it can. */
export class ValidationMessages extends ResourceBundleMessageSource {
  constructor() {
    super();
    this.setBasename('ValidationMessages');
  }

  protected override read(resource: SpringResource): ReadonlyMap<string, string> {
    return readProperties(resource, isUtf8(resource.read()) ? 'UTF-8' : null);
  }
}

export interface Interpolation {
  /** The attributes of the constraint, and what its validator has added. */
  readonly constraint: Readonly<Record<string, unknown>>;
  readonly value: unknown;
  readonly locale: Locale;
  readonly bundle: MessageSource;
  /** A template that a validator builds may hold a client's text, and is never evaluated. */
  readonly evaluates: boolean;
}

/** What `formatter` is in a message's expression. */
export class MessageFormatter {
  constructor(private readonly locale: Locale) {}

  format(pattern: string, ...args: unknown[]): string {
    return format(pattern, args, this.locale);
  }
}

const expressions = new Map<string, Expression>();

/** Replaces `{key}` from the bundles, then `{attribute}` and `${expression}`. What has no value stays as it is. */
export function interpolate(template: string, { constraint, value, locale, bundle, evaluates }: Interpolation): string {
  const expand = (written: string, path: readonly string[]): string =>
    written.replace(/\\[^]|\{([^{}]+)\}/g, (all, key?: string) => {
      if (key === undefined || path.includes(key)) return all;
      const own =
        bundle.getMessage(key, null, null, locale) ??
        (key.startsWith('javax.') ? bundle.getMessage(key.replace('javax', 'jakarta'), null, null, locale) : null);
      const message = (own === key ? null : own) ?? defaultMessage(key, locale);
      return message === undefined ? all : expand(message, [...path, key]);
    });
  const attribute = (name: string): unknown => (Object.hasOwn(constraint, name) ? constraint[name] : undefined);
  const lookup = (name: string): unknown =>
    name === 'validatedValue' ? value : name === 'formatter' ? new MessageFormatter(locale) : attribute(name);
  return expand(template, []).replace(
    /\\([\\{}$])|(\$?)\{([^{}]*)\}/g,
    (all, escaped: string | undefined, dollar: string, inside: string) => {
      if (escaped) return escaped;
      const given = attribute(inside);
      if (given !== undefined) return dollar + (Array.isArray(given) ? `[${given.map(text).join(', ')}]` : text(given));
      if (!dollar || !evaluates) return all;
      try {
        const expression = expressions.get(inside) ?? expressions.set(inside, compile(EL, inside)).get(inside)!;
        return elText(expression({ lookup }));
      } catch {
        return all;
      }
    },
  );
}
