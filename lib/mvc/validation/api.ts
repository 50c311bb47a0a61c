import { RuntimeException } from '../../jdk/lang/exceptions';
import { AutoCloseable } from '../../jdk/lang/interfaces';
import { ArrayList } from '../../jdk/util/array-list';
import { JavaIterable, type JavaIterator, type JavaSet } from '../../jdk/util/collection';
import type { ClassLike } from '../../reflect/aliases';
import type { Annotation } from '../../reflect/annotation';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';

/** @java javax.validation.groups.Default @interface */
export abstract class DefaultGroup {}

/** @java javax.validation.Payload @interface */
export abstract class Payload {}

/** @java javax.validation.ConstraintValidator @interface */
export abstract class ConstraintValidator<A = unknown, T = unknown> {
  initialize?(_constraint: A): void {}

  abstract isValid(value: T, context: ConstraintValidatorContext): Awaitable<boolean>;
}

/** @java javax.validation.ConstraintValidatorContext */
export class ConstraintValidatorContext {
  /** What the validator reports itself, each with the properties that lead on from the value. @internal */
  readonly reports: { readonly template: string; readonly nodes: readonly string[] }[] = [];
  /** @internal */
  reportsDefault = true;
  readonly #template: string;

  /** @internal */
  constructor(template: string) {
    this.#template = template;
  }

  disableDefaultConstraintViolation(): void {
    this.reportsDefault = false;
  }

  getDefaultConstraintMessageTemplate(): string {
    return this.#template;
  }

  buildConstraintViolationWithTemplate(template: string): ConstraintViolationBuilder {
    return new ConstraintViolationBuilder(this, template);
  }
}

/** @java javax.validation.ConstraintValidatorContext$ConstraintViolationBuilder */
export class ConstraintViolationBuilder {
  readonly #nodes: string[] = [];

  /** @internal */
  constructor(
    private readonly context: ConstraintValidatorContext,
    private readonly template: string,
  ) {}

  addPropertyNode(name: string): ConstraintViolationBuilder {
    this.#nodes.push(name);
    return this;
  }

  addNode(name: string): ConstraintViolationBuilder {
    return this.addPropertyNode(name);
  }

  addConstraintViolation(): ConstraintValidatorContext {
    this.context.reports.push({ template: this.template, nodes: this.#nodes });
    return this.context;
  }
}

/** @java javax.validation.Path$Node */
export class PathNode {
  /** @internal */
  constructor(private readonly written: string) {}

  getName(): string {
    return this.written.replace(/\[.*/, '');
  }

  toString(): string {
    return this.written;
  }
}

/** @java javax.validation.Path */
export class ValidationPath extends JavaIterable<PathNode> {
  /** @internal */
  constructor(private readonly written: string) {
    super();
  }

  iterator(): JavaIterator<PathNode> {
    return new ArrayList(this.written.split(/\.(?![^[]*\])/).map((each) => new PathNode(each))).iterator();
  }

  override toString(): string {
    return this.written;
  }
}

/** @java javax.validation.ConstraintViolation */
export class ConstraintViolation<T = unknown> {
  /** @internal */
  constructor(
    /** @internal */
    readonly facts: {
      readonly constraint: Annotation;
      readonly template: string;
      readonly message: string;
      readonly path: string;
      readonly value: unknown;
      readonly root: unknown;
      readonly leaf: unknown;
    },
  ) {}

  getMessage(): string {
    return this.facts.message;
  }

  getMessageTemplate(): string {
    return this.facts.template;
  }

  getPropertyPath(): ValidationPath {
    return new ValidationPath(this.facts.path);
  }

  getInvalidValue(): unknown {
    return this.facts.value;
  }

  getRootBean(): T {
    return this.facts.root as T;
  }

  getRootBeanClass(): Class<T> {
    return Class.ofValue(this.facts.root) as Class<T>;
  }

  getLeafBean(): unknown {
    return this.facts.leaf;
  }

  toString(): string {
    const { message, path, template } = this.facts;
    return `ConstraintViolationImpl{interpolatedMessage='${message}', propertyPath=${path}, rootBeanClass=${this.getRootBeanClass()}, messageTemplate='${template}'}`;
  }
}

/** @java javax.validation.ValidationException */
export class ValidationException extends RuntimeException {}

/** @java javax.validation.UnexpectedTypeException */
export class UnexpectedTypeException extends ValidationException {}

/** @java javax.validation.ConstraintViolationException */
export class ConstraintViolationException extends ValidationException {
  readonly #violations: JavaSet<ConstraintViolation>;

  constructor(violations: JavaSet<ConstraintViolation>);
  constructor(message: string, violations: JavaSet<ConstraintViolation>);
  constructor(first: string | JavaSet<ConstraintViolation>, violations = first as JavaSet<ConstraintViolation>) {
    super(
      typeof first === 'string'
        ? first
        : [...violations].map(({ facts }) => `${facts.path}: ${facts.message}`).join(', '),
    );
    this.#violations = violations;
  }

  getConstraintViolations(): JavaSet<ConstraintViolation> {
    return this.#violations;
  }
}

/** @java javax.validation.Validator @interface @strand */
export abstract class BeanValidator {
  abstract validate<T>(object: T, ...groups: ClassLike[]): JavaSet<ConstraintViolation<T>>;
  abstract validateProperty<T>(object: T, property: string, ...groups: ClassLike[]): JavaSet<ConstraintViolation<T>>;
  abstract validateValue<T>(
    type: ClassLike<T>,
    property: string,
    value: unknown,
    ...groups: ClassLike[]
  ): JavaSet<ConstraintViolation<T>>;
}

/** @java javax.validation.ValidatorFactory @interface */
export abstract class ValidatorFactory extends AutoCloseable {
  abstract getValidator(): BeanValidator;
}
