import type { Enum } from '../../jdk/lang/enum';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { toThrowable } from '../../jdk/lang/throwable';
import { elementsOf } from '../../jdk/util/interop';
import { type ClassLike, functionOf, type Lambda } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import { Type } from '../../reflect/type';
import { explain } from '../../source/diagnostic';
import { ConversionException, ConversionFailedException } from '../exceptions';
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
  type FormatterRegistry,
  type Parser,
  type Printer,
} from './api';
import { containerConverter } from './containers';
import { constructingConverter, dispatching, scalarConverter } from './converter';
import { annotatedFormatter, defaultFormatter } from './formats';
import { ConditionalConverter, ConvertiblePair, GenericConverter, TypeDescriptor } from './generic-converter';
import { enumParser, isSimpleType, STRING, textParser, wrapperOf } from './scalars';

/** A conversion that the app has added. */
interface Custom {
  readonly from: Class;
  readonly to: Class;
  /** What the app gave, which may have conditions. */
  readonly given?: unknown;
  make(from: TypeDescriptor, to: TypeDescriptor): Convert;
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
  addConverter(converter: GenericConverter): void;
  addConverter<S, T>(from: ClassLike<S>, to: ClassLike<T>, converter: Lambda<Converter<S, T>, 'convert'>): void;
  addConverter(
    first: Converter | GenericConverter | ClassLike,
    target?: ClassLike,
    given?: Lambda<Converter, 'convert'>,
  ): void {
    if (Class.ofValue(first).is(GenericConverter)) return this.#addGeneric(first as GenericConverter);
    const [from, to] = given
      ? [first as ClassLike, target!].map((type) => wrapperOf(Class.of(type)))
      : typeArguments(first, Converter, 'addConverter(from, to, converter)');
    const convert = functionOf(given ?? (first as Converter), 'convert');
    this.#custom.unshift({ from, to, given: given ?? first, make: () => (value) => now(() => convert(value)) });
  }

  #addGeneric(given: GenericConverter): void {
    const anything = Class.forName('java.lang.Object');
    for (const pair of given.getConvertibleTypes() ?? [new ConvertiblePair(anything, anything)]) {
      this.#custom.unshift({
        from: wrapperOf(pair.getSourceType()),
        to: wrapperOf(pair.getTargetType()),
        given,
        make: (from, to) => (value) => now(() => given.convert(value, from, to)),
      });
    }
  }

  addConverterFactory(factory: ConverterFactory): void {
    const [from, to] = typeArguments(factory, ConverterFactory, 'a Converter');
    this.#custom.unshift({
      from,
      to,
      given: factory,
      make: (_, type) => (value) => now(() => factory.getConverter(type.getObjectType()).convert(value)),
    });
  }

  /** @internal */
  protected add(from: Class, to: Class, convert: Convert): void {
    this.#custom.unshift({ from, to, make: () => convert });
  }

  /** The conversion that a format gives, ahead of the app's converters if an annotation asks for it. @internal */
  protected formatted(_from: Class, _to: Class, _annotated: Annotated | undefined): Convert | undefined {
    return undefined;
  }

  #customConverter(from: Class, type: Type, annotated: Annotated | undefined): Convert | undefined {
    const to = wrapperOf(type.raw);
    const distance = (custom: Custom): number => distanceTo(from, custom.from) * 1000 + distanceTo(to, custom.to);
    const fitting = this.#custom.filter((custom) => from.is(custom.from) && to.is(custom.to));
    if (fitting.length === 0) return undefined;
    const ends = [TypeDescriptor.valueOf(from), new TypeDescriptor(type, annotated)] as const;
    const accepts = ({ given }: Custom): boolean => !(given instanceof ConditionalConverter) || given.matches(...ends);
    return fitting
      .sort((a, b) => distance(a) - distance(b))
      .find(accepts)
      ?.make(...ends);
  }

  /** @internal */
  converter(from: Class, to: Type, annotated?: Annotated): Convert | undefined {
    const target = wrapperOf(to.raw);
    const chosen =
      (annotated && this.formatted(from, target, annotated)) ??
      this.#customConverter(from, to, annotated) ??
      this.formatted(from, target, undefined);
    if (chosen) {
      const isUnboxed = to.name === 'double' || to.name === 'float';
      return reporting(isUnboxed ? (value, locale) => chosen(value, locale)?.valueOf() : chosen, from, to, annotated);
    }
    const plain =
      containerConverter(from, to, (element) => dispatching(element, annotated, this), true) ??
      scalarConverter(from, to.raw);
    const other = plain ? undefined : objectConverter(from, to.raw);
    return plain ?? (other && reporting(other, from, to, annotated));
  }

  canConvert(from: ClassLike | null, to: ClassLike): boolean {
    return !from || this.converter(wrapperOf(Class.of(from)), Type.of(to)) !== undefined;
  }

  convert<T>(source: unknown, to: ClassLike<T>): T;
  convert(source: unknown, from: TypeDescriptor | null, to: TypeDescriptor): unknown;
  convert<T>(source: unknown, second: ClassLike<T> | TypeDescriptor | null, described?: TypeDescriptor): T {
    const type = described?.type ?? Type.of(wrapperOf(Class.of(second as ClassLike)));
    return source === null
      ? (null as T)
      : (reporting(dispatching(type, described?.annotated, this), Class.ofValue(source), type)(source) as T);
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

function reporting(convert: Convert, from: Class, to: Type, annotated?: Annotated): Convert {
  return (value, locale) => {
    try {
      return convert(value, locale);
    } catch (error) {
      if (error instanceof ConversionException) throw error;
      throw new ConversionFailedException(
        `Failed to convert from type [${from.name}] to type [${new TypeDescriptor(to, annotated)}] for value [${text(value)}]`,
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
      if (![...elementsOf(factory.getFieldTypes())!].some((each) => type.is(each as Class))) continue;
      const use = annotated?.annotation(typeArguments(factory, AnnotationFormatterFactory, 'a Formatter')[0].name);
      if (!use) continue;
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
export class DefaultFormattingConversionService extends FormattingConversionService {
  /** Apps pass false so that their own date format wins. Here it does anyway, wherever no annotation says otherwise. */
  constructor(_registerDefaultFormatters?: boolean) {
    super();
  }
}
