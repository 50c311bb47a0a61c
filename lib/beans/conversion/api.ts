import type { JavaSet } from '../../jdk/util/collection';
import type { Locale } from '../../jdk/util/locale';
import type { ClassLike, Lambda } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import type { Awaitable } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import type { PropertyEditor } from './editors';
import type { GenericConverter, TypeDescriptor } from './generic-converter';

/** Asked only by a conversion that depends on the locale. */
export type LocaleSource = () => Locale;

/** A conversion that has been decided on. */
export type Convert = (value: unknown, locale?: LocaleSource) => unknown;

/** @java org.springframework.core.convert.converter.Converter @interface */
export abstract class Converter<S = unknown, T = unknown> {
  abstract convert(source: S): Awaitable<T | null>;
}

/** @java org.springframework.core.convert.converter.ConverterFactory @interface */
export abstract class ConverterFactory<S = unknown, R = unknown> {
  abstract getConverter<T extends R>(target: Class<T>): Converter<S, T>;
}

/** @java org.springframework.format.Formatter @interface */
export abstract class Formatter<T = unknown> {
  abstract parse(text: string, locale: Locale): Awaitable<T | null>;
  abstract print(value: T, locale: Locale): string;
}

/** @java org.springframework.format.AnnotationFormatterFactory @interface */
export abstract class AnnotationFormatterFactory<A = unknown> {
  abstract getFieldTypes(): JavaSet<Class>;
  abstract getPrinter(annotation: A, fieldType: Class): Printer;
  abstract getParser(annotation: A, fieldType: Class): Parser;
}

/** @java org.springframework.format.Printer @interface */
export abstract class Printer<T = unknown> {
  abstract print(value: T, locale: Locale): string;
}

/** @java org.springframework.format.Parser @interface */
export abstract class Parser<T = unknown> {
  abstract parse(text: string, locale: Locale): Awaitable<T | null>;
}

/** @java org.springframework.core.convert.ConversionService @interface */
export abstract class ConversionService {
  /** How values of one class become a type, if they can. `annotated` may carry a format. @internal */
  abstract converter(from: Class, to: Type, annotated?: Annotated): Convert | undefined;

  abstract canConvert(from: ClassLike | null, to: ClassLike): boolean;
  abstract convert<T>(source: unknown, to: ClassLike<T>): T;
  abstract convert(source: unknown, from: TypeDescriptor | null, to: TypeDescriptor): unknown;
}

/** @java org.springframework.core.convert.converter.ConverterRegistry @interface */
export abstract class ConverterRegistry {
  abstract addConverter(converter: Converter): void;
  abstract addConverter(converter: GenericConverter): void;
  abstract addConverter<S, T>(
    from: ClassLike<S>,
    to: ClassLike<T>,
    converter: Lambda<Converter<S, T>, 'convert'>,
  ): void;
  abstract addConverterFactory(factory: ConverterFactory): void;
}

/** @java org.springframework.format.FormatterRegistry @interface */
export abstract class FormatterRegistry extends ConverterRegistry {
  abstract addFormatter(formatter: Formatter): void;
  abstract addFormatterForFieldType(type: ClassLike, formatter: Formatter): void;
  abstract addFormatterForFieldAnnotation(factory: AnnotationFormatterFactory): void;
}

/** @java org.springframework.format.FormatterRegistrar @interface */
export abstract class FormatterRegistrar {
  abstract registerFormatters(registry: FormatterRegistry): void;
}

/** @java org.springframework.beans.PropertyEditorRegistry @interface */
export abstract class PropertyEditorRegistry {
  abstract registerCustomEditor(type: ClassLike, editor: PropertyEditor): void;
  abstract registerCustomEditor(type: ClassLike | null, path: string | null, editor: PropertyEditor): void;
  abstract findCustomEditor(type: ClassLike | null, path: string | null): PropertyEditor | null;
}

/** @java org.springframework.beans.PropertyEditorRegistrar @interface */
export abstract class PropertyEditorRegistrar {
  abstract registerCustomEditors(registry: PropertyEditorRegistry): void;
}
