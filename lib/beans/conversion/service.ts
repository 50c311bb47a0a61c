import type { Enum } from '../../jdk/lang/enum';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { toThrowable } from '../../jdk/lang/throwable';
import type { JavaSet } from '../../jdk/util/collection';
import { elementsOf } from '../../jdk/util/interop';
import { type ClassLike, functionOf, type Lambda } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import { Type } from '../../reflect/type';
import { explain } from '../../source/diagnostic';
import { ConversionException, ConversionFailedException } from '../exceptions';
import { FactoryBean } from '../lifecycle';
import { localeFrom } from '../messages/locale-context';
import { invalidBeanDefinition } from '../problems';
import {
  AnnotationFormatterFactory,
  ConversionService,
  type Convert,
  Converter,
  ConverterFactory,
  type ConverterRegistry,
  Formatter,
  type FormatterRegistrar,
  type FormatterRegistry,
  type Parser,
  type Printer,
} from './api';
import { containerConverter } from './containers';
import { constructingConverter, dispatching, scalarConverter } from './converter';
import { annotatedFormatter, defaultFormatter } from './formats';
import { enumParser, isSimpleType, STRING, textParser, wrapperOf } from './scalars';

/** A conversion that the app has added. */
interface Custom {
  readonly from: Class;
  readonly to: Class;
  make(to: Class): Convert;
}

/** How many steps up `ancestor` is, or -1. */
function distanceTo(type: Class, ancestor: Class): number {
  return type.is(ancestor) ? [...type.ancestors.keys(), ancestor.name].indexOf(ancestor.name) : -1;
}

/** The types that an object gives a generic interface. A lambda or an untyped class does not say. */
function typeArguments(object: object, generic: ClassLike, way: string): Class[] {
  const type = Class.ofValue(object);
  const args = Type.of(type).as(generic)?.args ?? [];
  if (args.length > 0) return args.map(({ raw }) => wrapperOf(raw));
  const message = `${type.simpleName} does not say which types it is a ${Class.of(generic).simpleName} of`;
  throw explain(
    new IllegalArgumentException(message),
    invalidBeanDefinition(message, {
      at: type.at ?? callerPosition(),
      help: `give the type arguments where it is implemented, or use ${way}`,
    }),
  );
}

/** @java org.springframework.core.convert.support.GenericConversionService */
export class GenericConversionService extends ConversionService implements ConverterRegistry {
  /** The latest first. */
  readonly #custom: Custom[] = [];

  addConverter(converter: Converter): void;
  addConverter<S, T>(from: ClassLike<S>, to: ClassLike<T>, converter: Lambda<Converter<S, T>, 'convert'>): void;
  addConverter(first: Converter | ClassLike, target?: ClassLike, given?: Lambda<Converter, 'convert'>): void {
    const [from, to] = given
      ? [first as ClassLike, target!].map((type) => wrapperOf(Class.of(type)))
      : typeArguments(first, Converter, 'addConverter(from, to, converter)');
    const convert = functionOf(given ?? (first as Converter), 'convert');
    this.add(from, to, (value) => now(() => convert(value)));
  }

  addConverterFactory(factory: ConverterFactory): void {
    const [from, to] = typeArguments(factory, ConverterFactory, 'a Converter');
    this.#custom.unshift({ from, to, make: (type) => (value) => now(() => factory.getConverter(type).convert(value)) });
  }

  /** @internal */
  protected add(from: Class, to: Class, convert: Convert): void {
    this.#custom.unshift({ from, to, make: () => convert });
  }

  /** The conversion that a format gives, ahead of the app's converters if an annotation asks for it. @internal */
  protected formatted(_from: Class, _to: Class, _annotated: Annotated | undefined): Convert | undefined {
    return undefined;
  }

  #customConverter(from: Class, to: Class): Convert | undefined {
    const distance = (custom: Custom): number => distanceTo(from, custom.from) * 1000 + distanceTo(to, custom.to);
    const fitting = this.#custom.filter((custom) => from.is(custom.from) && to.is(custom.to));
    return fitting.sort((a, b) => distance(a) - distance(b))[0]?.make(to);
  }

  /** @internal */
  converter(from: Class, to: Type, annotated?: Annotated): Convert | undefined {
    const target = wrapperOf(to.raw);
    const chosen =
      (annotated && this.formatted(from, target, annotated)) ??
      this.#customConverter(from, target) ??
      this.formatted(from, target, undefined);
    if (chosen) {
      const isUnboxed = to.name === 'double' || to.name === 'float';
      return reporting(isUnboxed ? (value, locale) => chosen(value, locale)?.valueOf() : chosen, from, to);
    }
    const plain =
      containerConverter(from, to, (element) => dispatching(element, annotated, this), true) ??
      scalarConverter(from, to.raw);
    const other = plain ? undefined : objectConverter(from, to.raw);
    return plain ?? (other && reporting(other, from, to));
  }

  canConvert(from: ClassLike | null, to: ClassLike): boolean {
    return !from || this.converter(wrapperOf(Class.of(from)), Type.of(to)) !== undefined;
  }

  convert<T>(source: unknown, to: ClassLike<T>): T {
    const type = Type.of(wrapperOf(Class.of(to)));
    return source === null
      ? (null as T)
      : (reporting(dispatching(type, undefined, this), Class.ofValue(source), type)(source) as T);
  }
}

function objectConverter(from: Class, to: Class): Convert | undefined {
  if (to.name === STRING) {
    if (from.is('java.lang.Enum')) return (value) => (value as Enum).name();
    const isTextual =
      isSimpleType(from) ||
      textParser(from) ||
      constructingConverter(Class.forName(STRING), from, ['valueOf', 'of', 'from']);
    return isTextual ? (value) => text(value) : undefined;
  }
  const constants = to.enumConstants;
  if (constants && from.name === 'java.lang.Integer')
    return (value) => (to.declaration.kind === 'enum' ? value : [...constants.values()][value as number]);
  if (constants) return from.name === STRING ? (enumParser(to) as Convert) : undefined;
  return constructingConverter(from, to, ['valueOf', 'of', 'from']);
}

function reporting(convert: Convert, from: Class, to: Type): Convert {
  return (value, locale) => {
    try {
      return convert(value, locale);
    } catch (error) {
      if (error instanceof ConversionException) throw error;
      throw new ConversionFailedException(
        `Failed to convert from type [${from.name}] to type [${to}] for value '${text(value)}'`,
        toThrowable(error),
      );
    }
  };
}

/** @java org.springframework.core.convert.support.DefaultConversionService */
export class DefaultConversionService extends GenericConversionService {
  static getSharedInstance(): ConversionService {
    return new DefaultConversionService();
  }
}

/** @java org.springframework.format.support.FormattingConversionService */
export class FormattingConversionService extends GenericConversionService implements FormatterRegistry {
  readonly #factories: AnnotationFormatterFactory[] = [];

  addFormatter(formatter: Formatter): void {
    this.addFormatterForFieldType(
      typeArguments(formatter, Formatter, 'addFormatterForFieldType(type, formatter)')[0],
      formatter,
    );
  }

  addFormatterForFieldType(fieldType: ClassLike, formatter: Formatter): void {
    const [type, string] = [wrapperOf(Class.of(fieldType)), Class.forName(STRING)];
    this.add(string, type, parsing(formatter, type));
    this.add(type, string, printing(formatter));
  }

  addFormatterForFieldAnnotation(factory: AnnotationFormatterFactory): void {
    this.#factories.unshift(factory);
  }

  /** @internal */
  protected override formatted(from: Class, to: Class, annotated: Annotated | undefined): Convert | undefined {
    const parses = from.name === STRING;
    if (!parses && to.name !== STRING) return undefined;
    const type = parses ? to : from;
    for (const factory of this.#factories) {
      const use = annotated?.annotation(typeArguments(factory, AnnotationFormatterFactory, 'a Formatter')[0].name);
      if (!use || ![...elementsOf(factory.getFieldTypes())!].some((each) => type.is(each as Class))) continue;
      if (parses) return parsing(factory.getParser(use, type), type);
      return printing(factory.getPrinter(use, type));
    }
    const formatter = annotated ? annotatedFormatter(type, annotated) : defaultFormatter(type);
    return formatter && (parses ? parsing(formatter, type) : printing(formatter));
  }
}

function parsing(parser: Parser, type: Class): Convert {
  const fit = dispatching(Type.of(type));
  return (value, locale) => {
    if (!(value as string).trim()) return null;
    try {
      return fit(now(() => parser.parse(value as string, localeFrom(locale))));
    } catch (error) {
      if (error instanceof IllegalArgumentException) throw error;
      throw new IllegalArgumentException(`Parse attempt failed for value [${value}]`, toThrowable(error));
    }
  };
}

function printing(printer: Printer): Convert {
  return (value, locale) => printer.print(value, localeFrom(locale));
}

/** @java org.springframework.format.support.DefaultFormattingConversionService */
export class DefaultFormattingConversionService extends FormattingConversionService {}

function addConverters(service: GenericConversionService, converters: readonly unknown[]): void {
  for (const converter of converters) {
    if (converter instanceof ConverterFactory) service.addConverterFactory(converter);
    else service.addConverter(converter as Converter);
  }
}

/** @java org.springframework.context.support.ConversionServiceFactoryBean */
export class ConversionServiceFactoryBean extends FactoryBean<GenericConversionService> {
  readonly #service = new DefaultConversionService();

  setConverters(converters: JavaSet<unknown> | unknown[]): void {
    addConverters(this.#service, [...converters]);
  }

  afterPropertiesSet(): void {}

  getObject(): GenericConversionService {
    return this.#service;
  }

  getObjectType(): Class {
    return Class.of(GenericConversionService);
  }
}

/** @java org.springframework.format.support.FormattingConversionServiceFactoryBean */
export class FormattingConversionServiceFactoryBean extends FactoryBean<FormattingConversionService> {
  readonly #service = new DefaultFormattingConversionService();

  setConverters(converters: JavaSet<unknown> | unknown[]): void {
    addConverters(this.#service, [...converters]);
  }

  setFormatters(formatters: JavaSet<unknown> | unknown[]): void {
    for (const formatter of formatters) {
      if (formatter instanceof AnnotationFormatterFactory) this.#service.addFormatterForFieldAnnotation(formatter);
      else this.#service.addFormatter(formatter as Formatter);
    }
  }

  setFormatterRegistrars(registrars: JavaSet<FormatterRegistrar> | FormatterRegistrar[]): void {
    for (const registrar of registrars) registrar.registerFormatters(this.#service);
  }

  afterPropertiesSet(): void {}

  getObject(): FormattingConversionService {
    return this.#service;
  }

  getObjectType(): Class {
    return Class.of(FormattingConversionService);
  }
}
