import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { JavaString } from '../../jdk/lang/string';
import { toThrowable } from '../../jdk/lang/throwable';
import { Integer } from '../../jdk/lang/whole-boxes';
import type { DateFormat } from '../../jdk/text/date-format';
import { ParseException } from '../../jdk/text/format';
import type { NumberFormat } from '../../jdk/text/number-format';
import type { JavaDate } from '../../jdk/time/date';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike, int } from '../../reflect/aliases';
import { type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { ConfigurableListableBeanFactory } from '../factory/configurable-factory';
import { BeanFactoryPostProcessor } from '../lifecycle';
import type { PropertyEditorRegistrar } from './api';
import { isSequence, sequenceOf } from './containers';
import { convertNumber, textParser } from './scalars';

/** @java java.beans.PropertyEditor @interface */
export abstract class PropertyEditor {
  abstract getValue(): unknown;
  abstract setValue(value: unknown): void;
  abstract getAsText(): string | null;
  abstract setAsText(text: string): Awaitable<void>;
}

/** @java java.beans.PropertyEditorSupport */
export class PropertyEditorSupport extends PropertyEditor {
  #value: unknown = null;

  getValue(): unknown {
    return this.#value;
  }

  setValue(value: unknown): void {
    this.#value = value;
  }

  getAsText(): string | null {
    return this.getValue() === null ? null : text(this.getValue());
  }

  setAsText(written: string): Awaitable<void> {
    if (typeof this.#value !== 'string') throw new IllegalArgumentException(written);
    this.setValue(written);
  }
}

/** @java org.springframework.beans.propertyeditors.StringTrimmerEditor */
export class StringTrimmerEditor extends PropertyEditorSupport {
  readonly #deleted: string;
  readonly #emptyAsNull: boolean;

  constructor(emptyAsNull: boolean);
  constructor(charsToDelete: string, emptyAsNull: boolean);
  constructor(first: string | boolean, emptyAsNull?: boolean) {
    super();
    this.#deleted = typeof first === 'string' ? first : '';
    this.#emptyAsNull = emptyAsNull ?? first === true;
  }

  override setAsText(written: string): void {
    const value = JavaString.trim(written)
      .split('')
      .filter((each) => !this.#deleted.includes(each))
      .join('');
    this.setValue(value === '' && this.#emptyAsNull ? null : value);
  }

  override getAsText(): string {
    return super.getAsText() ?? '';
  }
}

/** An editor made of two functions. No value prints as no text. */
export class FunctionEditor extends PropertyEditorSupport {
  readonly #parse: (written: string) => unknown;
  readonly #print: (value: never) => string;
  readonly #allowEmpty: boolean;

  constructor(parse: (written: string) => unknown, print: (value: never) => string = text, allowEmpty = false) {
    super();
    [this.#parse, this.#print, this.#allowEmpty] = [parse, print, allowEmpty];
  }

  override setAsText(written: string): void {
    try {
      this.setValue(this.#allowEmpty && !written.trim() ? null : this.#parse(written));
    } catch (error) {
      throw error instanceof ParseException
        ? new IllegalArgumentException(`Could not parse: ${error.getMessage()}`, error)
        : error;
    }
  }

  override getAsText(): string {
    return this.getValue() === null ? '' : this.#print(this.getValue() as never);
  }
}

/** @java org.springframework.beans.propertyeditors.CustomDateEditor */
export class CustomDateEditor extends FunctionEditor {
  constructor(format: DateFormat, allowEmpty: boolean, exactLength: int = -1) {
    const parse = (written: string): unknown => {
      try {
        if (exactLength < 0 || written.length === exactLength) return format.parse(written);
      } catch (error) {
        throw new IllegalArgumentException(
          `Could not parse date: ${toThrowable(error).getMessage()}`,
          toThrowable(error),
        );
      }
      throw new IllegalArgumentException(`Could not parse date: it is not exactly ${exactLength} characters long`);
    };
    super(parse, (date: JavaDate) => format.format(date), allowEmpty);
  }
}

/** @java org.springframework.beans.propertyeditors.CustomNumberEditor */
export class CustomNumberEditor extends FunctionEditor {
  constructor(type: ClassLike, allowEmpty: boolean);
  constructor(type: ClassLike, format: NumberFormat | null, allowEmpty: boolean);
  constructor(given: ClassLike, second: NumberFormat | null | boolean, allowEmpty?: boolean) {
    const [type, format] = [Class.of(given), typeof second === 'boolean' ? null : second];
    super(
      (written) =>
        format
          ? convertNumber(format.parse(written.replace(/\s/g, '')), type)
          : (textParser(type)!(written) ?? Integer.parseInt(written)),
      (value: number) => format?.format(value) ?? text(value),
      allowEmpty ?? second === true,
    );
  }
}

/** @java org.springframework.beans.propertyeditors.CustomBooleanEditor */
export class CustomBooleanEditor extends FunctionEditor {
  constructor(allowEmpty: boolean);
  constructor(trueText: string, falseText: string, allowEmpty: boolean);
  constructor(first: string | boolean, falseText?: string, allowEmpty?: boolean) {
    const words = typeof first === 'string' ? [falseText!, first] : undefined;
    const parse = (written: string): unknown => {
      if (!words) return textParser(Class.forName('boolean'))!(written);
      const index = words.findIndex((word) => word.toLowerCase() === written.trim().toLowerCase());
      if (index < 0) throw new IllegalArgumentException(`Invalid boolean value [${written}]`);
      return index === 1;
    };
    super(parse, (value: boolean) => words?.[Number(value)] ?? String(value), allowEmpty ?? first === true);
  }
}

/** @java org.springframework.beans.propertyeditors.CustomCollectionEditor */
export class CustomCollectionEditor extends PropertyEditorSupport {
  readonly #type: Class;
  readonly #nullAsEmpty: boolean;

  constructor(type: ClassLike, nullAsEmpty: boolean = false) {
    super();
    this.#type = Class.of(type);
    this.#nullAsEmpty = nullAsEmpty;
  }

  protected convertElement(element: unknown): Awaitable<unknown> {
    return element;
  }

  override setAsText(written: string): void {
    this.setValue(written);
  }

  override setValue(value: unknown): void {
    if (value === null && !this.#nullAsEmpty) return super.setValue(null);
    const given = value === null ? [] : isSequence(Class.ofValue(value)) ? [...elementsOf(value)!] : [value];
    super.setValue(
      sequenceOf(
        this.#type,
        given.map((each) => now(() => this.convertElement(each))),
      ),
    );
  }

  override getAsText(): string | null {
    return null;
  }
}

/** @java org.springframework.beans.factory.config.CustomEditorConfigurer */
export class CustomEditorConfigurer extends BeanFactoryPostProcessor {
  #editors: [Class, Class][] = [];
  #registrars: PropertyEditorRegistrar[] = [];

  setCustomEditors(editors: JavaMap<Class, Class>): void {
    this.#editors = [...entriesOf(editors)!] as [Class, Class][];
  }

  setPropertyEditorRegistrars(registrars: PropertyEditorRegistrar[]): void {
    this.#registrars = registrars;
  }

  postProcessBeanFactory({ container: { converter } }: ConfigurableListableBeanFactory): void {
    for (const registrar of this.#registrars) registrar.registerCustomEditors(converter);
    for (const [type, editor] of this.#editors)
      converter.registerCustomEditor(type, editor.instantiate() as PropertyEditor);
  }
}
