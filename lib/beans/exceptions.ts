import { RuntimeException } from '../jdk/lang/exceptions';
import type { Throwable } from '../jdk/lang/throwable';
import { ArrayList } from '../jdk/util/array-list';
import type { Collection } from '../jdk/util/collection';
import type { ClassLike, int } from '../reflect/aliases';
import { Class } from '../reflect/class';

/** @java org.springframework.core.NestedRuntimeException */
export abstract class NestedRuntimeException extends RuntimeException {
  constructor(message: string | null, cause?: Throwable | null) {
    super(cause ? `${message}; nested exception is ${cause}` : message, cause ?? null);
  }

  getRootCause(): Throwable | null {
    let root = this.getCause();
    while (root?.getCause() && root.getCause() !== root) root = root.getCause();
    return root;
  }

  getMostSpecificCause(): Throwable {
    return this.getRootCause() ?? this;
  }

  contains(type: ClassLike): boolean {
    const causedBy = (link: Throwable | null): boolean =>
      link !== null && (Class.ofValue(link).is(type) || causedBy(link.getCause()));
    return causedBy(this);
  }
}

/** @java org.springframework.beans.BeansException */
export abstract class BeansException extends NestedRuntimeException {}

/** @java org.springframework.beans.FatalBeanException */
export class FatalBeanException extends BeansException {}

/** @java org.springframework.beans.BeanInstantiationException */
export class BeanInstantiationException extends FatalBeanException {
  constructor(type: Class, message: string, cause?: Throwable | null) {
    super(`Failed to instantiate [${type.name}]: ${message}`, cause);
  }
}

/** @java org.springframework.beans.factory.BeanInitializationException */
export class BeanInitializationException extends FatalBeanException {}

/** @java org.springframework.beans.factory.CannotLoadBeanClassException */
export class CannotLoadBeanClassException extends FatalBeanException {}

/** @java org.springframework.context.ApplicationContextException */
export class ApplicationContextException extends FatalBeanException {}

/** @java org.springframework.beans.factory.support.BeanDefinitionValidationException */
export class BeanDefinitionValidationException extends FatalBeanException {}

/** @java org.springframework.beans.factory.BeanDefinitionStoreException */
export class BeanDefinitionStoreException extends FatalBeanException {}

/** @java org.springframework.beans.factory.support.BeanDefinitionOverrideException */
export class BeanDefinitionOverrideException extends BeanDefinitionStoreException {}

/** @java org.springframework.beans.factory.parsing.BeanDefinitionParsingException */
export class BeanDefinitionParsingException extends BeanDefinitionStoreException {}

/** @java org.springframework.beans.factory.xml.XmlBeanDefinitionStoreException */
export class XmlBeanDefinitionStoreException extends BeanDefinitionStoreException {}

/** @java org.springframework.beans.factory.BeanCreationException */
export class BeanCreationException extends FatalBeanException {
  readonly #beanName: string | null;

  constructor(message: string);
  constructor(message: string, cause: Throwable);
  constructor(beanName: string, message: string, cause?: Throwable);
  constructor(first: string, second?: string | Throwable, cause?: Throwable) {
    const named = typeof second === 'string';
    super(named ? `Error creating bean with name '${first}': ${second}` : first, named ? cause : second);
    this.#beanName = named ? first : null;
  }

  getBeanName(): string | null {
    return this.#beanName;
  }
}

/** @java org.springframework.beans.factory.UnsatisfiedDependencyException */
export class UnsatisfiedDependencyException extends BeanCreationException {}

/** @java org.springframework.beans.factory.BeanCurrentlyInCreationException */
export class BeanCurrentlyInCreationException extends BeanCreationException {}

/** @java org.springframework.beans.factory.BeanIsAbstractException */
export class BeanIsAbstractException extends BeanCreationException {}

/** @java org.springframework.beans.factory.NoSuchBeanDefinitionException */
export class NoSuchBeanDefinitionException extends BeansException {
  readonly #wanted: string | Class;

  constructor(name: string, detail?: string);
  constructor(type: Class, detail?: string);
  constructor(wanted: string | Class, detail?: string) {
    const what =
      typeof wanted === 'string' ? `No bean named '${wanted}'` : `No qualifying bean of type '${wanted.name}'`;
    super(`${what} available${detail ? `: ${detail}` : ''}`);
    this.#wanted = wanted;
  }

  getBeanName(): string | null {
    return typeof this.#wanted === 'string' ? this.#wanted : null;
  }

  getBeanType(): Class | null {
    return typeof this.#wanted === 'string' ? null : this.#wanted;
  }

  getNumberOfBeansFound(): int {
    return 0;
  }
}

/** @java org.springframework.beans.factory.NoUniqueBeanDefinitionException */
export class NoUniqueBeanDefinitionException extends NoSuchBeanDefinitionException {
  readonly #names: string[];

  constructor(type: Class, ...names: string[]) {
    super(type, `expected single matching bean but found ${names.length}: ${names.join(',')}`);
    this.#names = names;
  }

  override getNumberOfBeansFound(): int {
    return this.#names.length;
  }

  getBeanNamesFound(): Collection<string> {
    return new ArrayList(this.#names);
  }
}

/** @java org.springframework.beans.factory.BeanNotOfRequiredTypeException */
export class BeanNotOfRequiredTypeException extends BeansException {
  constructor(name: string, required: Class, actual: Class) {
    super(
      `Bean named '${name}' is expected to be of type '${required.name}' but was actually of type '${actual.name}'`,
    );
  }
}

/** @java org.springframework.beans.factory.BeanIsNotAFactoryException */
export class BeanIsNotAFactoryException extends BeanNotOfRequiredTypeException {}

/** @java org.springframework.beans.InvalidPropertyException */
export class InvalidPropertyException extends FatalBeanException {
  readonly #type: Class;
  readonly #path: string;

  constructor(type: Class, path: string, message: string, cause?: Throwable | null) {
    super(`Invalid property '${path}' of bean class [${type.name}]: ${message}`, cause);
    this.#type = type;
    this.#path = path;
  }

  getBeanClass(): Class {
    return this.#type;
  }

  getPropertyName(): string {
    return this.#path;
  }
}

/** @java org.springframework.beans.NotWritablePropertyException */
export class NotWritablePropertyException extends InvalidPropertyException {}

/** @java org.springframework.beans.NotReadablePropertyException */
export class NotReadablePropertyException extends InvalidPropertyException {}

/** @java org.springframework.beans.NullValueInNestedPathException */
export class NullValueInNestedPathException extends InvalidPropertyException {}

/** @java org.springframework.beans.PropertyAccessException */
export abstract class PropertyAccessException extends BeansException {
  /** @internal */
  propertyName: string | null = null;
  /** @internal */
  value: unknown = null;

  abstract getErrorCode(): string;

  getPropertyName(): string | null {
    return this.propertyName;
  }

  getValue(): unknown {
    return this.value;
  }
}

/** @java org.springframework.beans.MethodInvocationException */
export class MethodInvocationException extends PropertyAccessException {
  constructor(path: string, value: unknown, cause: Throwable) {
    super(`Property '${path}' threw exception`, cause);
    this.propertyName = path;
    this.value = value;
  }

  getErrorCode(): string {
    return 'methodInvocation';
  }
}

/** @java org.springframework.beans.TypeMismatchException */
export class TypeMismatchException extends PropertyAccessException {
  readonly #required: Class | null;

  constructor(value: unknown, required: Class | null, cause?: Throwable | null, path?: string) {
    const given = value === null ? 'null' : Class.ofValue(value).name;
    const wanted = `${required ? ` to required type '${required.name}'` : ''}${path ? ` for property '${path}'` : ''}`;
    super(`Failed to convert ${path ? 'property ' : ''}value of type '${given}'${wanted}`, cause);
    this.#required = required;
    this.propertyName = path ?? null;
    this.value = value;
  }

  getRequiredType(): Class | null {
    return this.#required;
  }

  getErrorCode(): string {
    return 'typeMismatch';
  }
}

/** @java org.springframework.beans.ConversionNotSupportedException */
export class ConversionNotSupportedException extends TypeMismatchException {}

/** @java org.springframework.core.convert.ConversionException */
export abstract class ConversionException extends NestedRuntimeException {}

/** @java org.springframework.core.convert.ConversionFailedException */
export class ConversionFailedException extends ConversionException {}

/** @java org.springframework.core.convert.ConverterNotFoundException */
export class ConverterNotFoundException extends ConversionException {}
