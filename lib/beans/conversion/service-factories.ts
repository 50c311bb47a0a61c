import type { JavaSet } from '../../jdk/util/collection';
import { Class } from '../../reflect/class';
import { FactoryBean } from '../lifecycle';
import {
  AnnotationFormatterFactory,
  type Converter,
  ConverterFactory,
  type Formatter,
  type FormatterRegistrar,
} from './api';
import {
  DefaultConversionService,
  DefaultFormattingConversionService,
  FormattingConversionService,
  GenericConversionService,
} from './service';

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

  /** See `DefaultFormattingConversionService`. */
  setRegisterDefaultFormatters(_registers: boolean): void {}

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
