import { DateTimeFormatter } from '../../jdk/time/date-time-formatter';
import { LocalDate } from '../../jdk/time/local-date';
import { LocalDateTime } from '../../jdk/time/local-date-time';
import { LocalTime } from '../../jdk/time/local-time';
import { OffsetDateTime, ZonedDateTime } from '../../jdk/time/zoned-date-time';
import type { JavaSet } from '../../jdk/util/collection';
import { HashSet } from '../../jdk/util/hash-set';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { FactoryBean } from '../lifecycle';
import {
  AnnotationFormatterFactory,
  FormatterRegistrar,
  type FormatterRegistry,
  type Parser,
  type Printer,
} from './api';
import { strictFormat, temporalFormatter } from './formats';
import { type DateFormatter, NumberStyleFormatter } from './formatters';

/** @java org.springframework.format.datetime.DateFormatterRegistrar */
export class DateFormatterRegistrar extends FormatterRegistrar {
  #formatter?: DateFormatter;

  setFormatter(formatter: DateFormatter): void {
    this.#formatter = formatter;
  }

  registerFormatters(registry: FormatterRegistry): void {
    if (this.#formatter) registry.addFormatter(this.#formatter);
  }
}

/** @java org.springframework.format.datetime.standard.DateTimeFormatterRegistrar */
export class DateTimeFormatterRegistrar extends FormatterRegistrar {
  #date?: DateTimeFormatter;
  #time?: DateTimeFormatter;
  #dateTime?: DateTimeFormatter;
  #usesIso = false;

  setDateFormatter(format: DateTimeFormatter): void {
    this.#date = format;
  }

  setTimeFormatter(format: DateTimeFormatter): void {
    this.#time = format;
  }

  setDateTimeFormatter(format: DateTimeFormatter): void {
    this.#dateTime = format;
  }

  setUseIsoFormat(usesIso: boolean): void {
    this.#usesIso = usesIso;
  }

  registerFormatters(registry: FormatterRegistry): void {
    const add = (given: DateTimeFormatter | undefined, iso: DateTimeFormatter, ...types: ClassLike[]): void => {
      const format = given ?? (this.#usesIso ? iso : undefined);
      if (format)
        for (const type of types) registry.addFormatterForFieldType(type, temporalFormatter(Class.of(type), format));
    };
    add(this.#date, DateTimeFormatter.ISO_DATE, LocalDate);
    add(this.#time, DateTimeFormatter.ISO_TIME, LocalTime);
    add(this.#dateTime, DateTimeFormatter.ISO_DATE_TIME, LocalDateTime, ZonedDateTime, OffsetDateTime);
  }
}

/** @java org.springframework.format.number.NumberFormatAnnotationFormatterFactory */
export class NumberFormatAnnotationFormatterFactory extends AnnotationFormatterFactory {
  /** None, since every formatting service already honours `@NumberFormat`. */
  getFieldTypes(): JavaSet<Class> {
    return new HashSet();
  }

  getPrinter(): Printer {
    return new NumberStyleFormatter();
  }

  getParser(): Parser {
    return new NumberStyleFormatter();
  }
}

/** @java org.springframework.format.datetime.standard.DateTimeFormatterFactory */
export class DateTimeFormatterFactory {
  #pattern: string;

  constructor(pattern: string = '') {
    this.#pattern = pattern;
  }

  setPattern(pattern: string): void {
    this.#pattern = pattern;
  }

  createDateTimeFormatter(): DateTimeFormatter {
    return strictFormat(this.#pattern);
  }
}

/** @java org.springframework.format.datetime.standard.DateTimeFormatterFactoryBean */
export class DateTimeFormatterFactoryBean extends DateTimeFormatterFactory implements FactoryBean<DateTimeFormatter> {
  getObject(): DateTimeFormatter {
    return this.createDateTimeFormatter();
  }

  getObjectType(): Class {
    return Class.of(DateTimeFormatter);
  }
}
