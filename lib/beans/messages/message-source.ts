import { IllegalArgumentException, RuntimeException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { MessageFormat } from '../../jdk/text/message-format';
import { Locale } from '../../jdk/util/locale';
import { Class } from '../../reflect/class';
import { LocaleContextHolder } from './locale-context';

/** @java org.springframework.context.MessageSourceResolvable @interface */
export abstract class MessageSourceResolvable {
  abstract getCodes(): string[] | null;

  getArguments?(): unknown[] | null {
    return null;
  }

  getDefaultMessage?(): string | null {
    return null;
  }
}

/** @java org.springframework.context.support.DefaultMessageSourceResolvable */
export class DefaultMessageSourceResolvable extends MessageSourceResolvable {
  readonly #codes: string[] | null;
  readonly #args: unknown[] | null;
  readonly #defaultMessage: string | null;

  constructor(code: string);
  constructor(codes: string[] | null, defaultMessage?: string | null);
  constructor(codes: string[] | null, args: unknown[] | null, defaultMessage?: string | null);
  constructor(codes: string | string[] | null, second?: string | unknown[] | null, defaultMessage?: string | null) {
    super();
    this.#codes = typeof codes === 'string' ? [codes] : codes;
    this.#args = Array.isArray(second) ? second : null;
    this.#defaultMessage = typeof second === 'string' ? second : (defaultMessage ?? null);
  }

  /** The most general one. */
  getCode(): string | null {
    return this.#codes?.at(-1) ?? null;
  }

  getCodes(): string[] | null {
    return this.#codes;
  }

  override getArguments(): unknown[] | null {
    return this.#args;
  }

  override getDefaultMessage(): string | null {
    return this.#defaultMessage;
  }

  /** Whether the default message is a pattern for the arguments. */
  shouldRenderDefaultMessage(): boolean {
    return true;
  }

  protected resolvableToString(): string {
    const list = (items: unknown[] | null): string => (items ?? []).map(text).join(',');
    return `codes [${list(this.#codes)}]; arguments [${list(this.#args)}]; default message [${this.#defaultMessage}]`;
  }

  override toString(): string {
    return `${Class.ofValue(this).name}: ${this.resolvableToString()}`;
  }
}

/** @java org.springframework.context.NoSuchMessageException */
export class NoSuchMessageException extends RuntimeException {
  constructor(code: string, locale: Locale = Locale.getDefault()) {
    super(`No message found under code '${code}' for locale '${locale}'.`);
  }
}

/** @java org.springframework.context.MessageSource @interface */
export abstract class MessageSource {
  abstract getMessage(resolvable: MessageSourceResolvable, locale: Locale | null): string;
  abstract getMessage(code: string, args: unknown[] | null, locale: Locale | null): string;
  abstract getMessage(
    code: string,
    args: unknown[] | null,
    defaultMessage: string | null,
    locale: Locale | null,
  ): string | null;
}

/** @java org.springframework.context.support.AbstractMessageSource */
export abstract class AbstractMessageSource extends MessageSource {
  #parent: MessageSource | null = null;
  #useCode = false;
  #alwaysFormat = false;

  protected abstract resolveCode(code: string, locale: Locale): MessageFormat | null;

  protected resolveCodeWithoutArguments(code: string, locale: Locale): string | null {
    return this.resolveCode(code, locale)?.format([]) ?? null;
  }

  getParentMessageSource(): MessageSource | null {
    return this.#parent;
  }

  setParentMessageSource(parent: MessageSource | null): void {
    this.#parent = parent;
  }

  setUseCodeAsDefaultMessage(useCode: boolean): void {
    this.#useCode = useCode;
  }

  setAlwaysUseMessageFormat(always: boolean): void {
    this.#alwaysFormat = always;
  }

  getMessage(resolvable: MessageSourceResolvable, locale: Locale | null): string;
  getMessage(code: string, args: unknown[] | null, locale: Locale | null): string;
  getMessage(code: string, args: unknown[] | null, defaultMessage: string | null, locale: Locale | null): string | null;
  getMessage(wanted: string | MessageSourceResolvable | null, ...rest: unknown[]): string | null {
    const locale = (rest.at(-1) as Locale | null) ?? Locale.getDefault();
    const isResolvable = rest.length === 1;
    const resolvable = wanted as MessageSourceResolvable;
    const codes = (isResolvable ? resolvable.getCodes() : [wanted as string | null]) ?? [];
    const args = ((isResolvable ? resolvable.getArguments?.() : rest[0]) ?? []) as unknown[];
    for (const code of codes) {
      const message = code === null ? null : this.#find(code, args, locale);
      if (message !== null) return message;
    }
    const fallback = ((isResolvable ? resolvable.getDefaultMessage?.() : rest.length > 2 ? rest[1] : null) ?? null) as
      string | null;
    if (fallback !== null) {
      const isPlain =
        (args.length === 0 && !this.#alwaysFormat) ||
        (wanted instanceof DefaultMessageSourceResolvable && !wanted.shouldRenderDefaultMessage());
      return isPlain ? fallback : this.#render(fallback, args, locale);
    }
    if (this.#useCode && codes.length > 0) return codes[0];
    if (rest.length > 2) return null;
    throw new NoSuchMessageException(codes.at(-1) ?? '', locale);
  }

  #find(code: string, args: unknown[], locale: Locale): string | null {
    const own =
      args.length === 0 && !this.#alwaysFormat
        ? this.resolveCodeWithoutArguments(code, locale)
        : this.resolveCode(code, locale)?.format(this.#resolved(args, locale));
    const parent = this.#parent;
    return (
      own ??
      (parent instanceof AbstractMessageSource
        ? parent.#find(code, args, locale)
        : (parent?.getMessage(code, args, null, locale) ?? null))
    );
  }

  /** A default message that is not a valid pattern is taken as it is. */
  #render(pattern: string, args: unknown[], locale: Locale): string {
    try {
      return new MessageFormat(pattern, locale).format(this.#resolved(args, locale));
    } catch (error) {
      if (this.#alwaysFormat || !(error instanceof IllegalArgumentException)) throw error;
      return pattern;
    }
  }

  #resolved(args: unknown[], locale: Locale): unknown[] {
    return args.map((arg) => (arg instanceof MessageSourceResolvable ? this.getMessage(arg, locale) : arg));
  }
}

/** A source whose messages are text. */
export abstract class TextMessageSource extends AbstractMessageSource {
  protected abstract override resolveCodeWithoutArguments(code: string, locale: Locale): string | null;

  protected resolveCode(code: string, locale: Locale): MessageFormat | null {
    const pattern = this.resolveCodeWithoutArguments(code, locale);
    return pattern === null ? null : new MessageFormat(pattern, locale);
  }
}

/** @java org.springframework.context.support.StaticMessageSource */
export class StaticMessageSource extends TextMessageSource {
  readonly #messages = new Map<string, string>();

  addMessage(code: string, locale: Locale, message: string): void {
    this.#messages.set(`${locale} ${code}`, message);
  }

  protected resolveCodeWithoutArguments(code: string, locale: Locale): string | null {
    return this.#messages.get(`${locale} ${code}`) ?? null;
  }
}

/** @java org.springframework.context.support.MessageSourceAccessor */
export class MessageSourceAccessor {
  readonly #source: MessageSource;
  readonly #locale?: Locale;

  constructor(source: MessageSource, locale?: Locale) {
    this.#source = source;
    this.#locale = locale;
  }

  getMessage(wanted: MessageSourceResolvable, locale?: Locale): string;
  getMessage(code: string, locale?: Locale): string;
  getMessage(code: string, defaultMessage: string, locale?: Locale): string;
  getMessage(code: string, args: unknown[] | null, locale?: Locale): string;
  getMessage(code: string, args: unknown[] | null, defaultMessage: string, locale?: Locale): string;
  getMessage(wanted: string | MessageSourceResolvable, ...rest: unknown[]): string {
    const locale = rest.find((each) => each instanceof Locale) ?? this.#locale ?? LocaleContextHolder.getLocale();
    if (typeof wanted !== 'string') return this.#source.getMessage(wanted, locale);
    const args = rest.find((each) => Array.isArray(each)) ?? null;
    const fallback = rest.find((each) => typeof each === 'string');
    return fallback === undefined
      ? this.#source.getMessage(wanted, args, locale)
      : this.#source.getMessage(wanted, args, fallback, locale)!;
  }
}
