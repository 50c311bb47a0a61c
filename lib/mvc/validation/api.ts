import { AnnotationUtils } from '../../beans/annotation-utils';
import { RuntimeException } from '../../jdk/lang/exceptions';
import { AutoCloseable } from '../../jdk/lang/interfaces';
import type { JavaSet } from '../../jdk/util/collection';
import { LinkedHashSet } from '../../jdk/util/hash-set';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { ClassLike, int } from '../../reflect/aliases';
import { ANNOTATION_TYPE } from '../../reflect/annotation';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { JavaAnnotation } from '../../reflect/java-element';
import type { Method } from '../../reflect/members';
import type { Check } from './metadata';
import type { PathImpl, Slot, Step, ValidationPath } from './path';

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
  readonly reports: { readonly template: string; readonly steps: readonly Step[] }[] = [];
  /** More for the messages to name. @internal */
  readonly variables: Record<string, unknown> = {};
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

  unwrap<T>(_type: ClassLike<T>): T {
    return this as unknown as T;
  }
}

/** @java org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext */
export class HibernateConstraintValidatorContext extends ConstraintValidatorContext {
  addMessageParameter(name: string, value: unknown): HibernateConstraintValidatorContext {
    this.variables[name] = value;
    return this;
  }

  addExpressionVariable(name: string, value: unknown): HibernateConstraintValidatorContext {
    return this.addMessageParameter(name, value);
  }
}

/** @java javax.validation.ConstraintValidatorContext$ConstraintViolationBuilder */
export class ConstraintViolationBuilder {
  readonly #steps: Step[] = [];

  /** @internal */
  constructor(
    private readonly context: ConstraintValidatorContext,
    private readonly template: string,
  ) {}

  addPropertyNode(name: string): ConstraintViolationBuilder {
    this.#steps.push({ kind: 'PROPERTY', name });
    return this;
  }

  addBeanNode(): ConstraintViolationBuilder {
    this.#steps.push({ kind: 'BEAN', name: null });
    return this;
  }

  inIterable(): ConstraintViolationBuilder {
    return this.#within({});
  }

  atIndex(index: int): ConstraintViolationBuilder {
    return this.#within({ index });
  }

  atKey(key: unknown): ConstraintViolationBuilder {
    return this.#within({ key });
  }

  #within(slot: Slot): this {
    this.#steps.push({ ...this.#steps.pop()!, slot });
    return this;
  }

  addNode(name: string): ConstraintViolationBuilder {
    return this.addPropertyNode(name);
  }

  addConstraintViolation(): ConstraintValidatorContext {
    this.context.reports.push({ template: this.template, steps: this.#steps });
    return this.context;
  }
}

/** @java javax.validation.metadata.ConstraintDescriptor */
export class ConstraintDescriptor<A extends JavaAnnotation = JavaAnnotation> {
  /** @internal */
  constructor(private readonly check: Check) {}

  getAnnotation(): A {
    const { constraint, template } = this.check;
    return Object.defineProperty({ ...constraint, message: template }, 'annotationType', {
      value: () => Class.of(constraint[ANNOTATION_TYPE]),
    }) as never;
  }

  getMessageTemplate(): string {
    return this.check.template;
  }

  getAttributes(): JavaMap<string, unknown> {
    return AnnotationUtils.getAnnotationAttributes(this.getAnnotation());
  }

  getGroups(): JavaSet<Class> {
    return new LinkedHashSet([...this.check.groups]);
  }

  getPayload(): JavaSet<Class> {
    return new LinkedHashSet(((this.check.constraint.payload ?? []) as ClassLike[]).map((each) => Class.of(each)));
  }
}

/** @java javax.validation.ConstraintViolation */
export class ConstraintViolation<T = unknown> {
  /** @internal */
  constructor(
    /** @internal */
    readonly facts: {
      readonly check: Check;
      readonly template: string;
      readonly message: string;
      readonly path: PathImpl;
      readonly args?: unknown[];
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
    return this.facts.path;
  }

  getConstraintDescriptor(): ConstraintDescriptor {
    return new ConstraintDescriptor(this.facts.check);
  }

  getExecutableParameters(): unknown[] | null {
    return this.facts.args ?? null;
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
  abstract forExecutables(): ExecutableValidator;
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

/** @java javax.validation.executable.ExecutableValidator @interface */
export abstract class ExecutableValidator {
  abstract validateParameters<T>(
    object: T,
    method: Method,
    args: unknown[],
    ...groups: ClassLike[]
  ): JavaSet<ConstraintViolation<T>>;
  abstract validateReturnValue<T>(
    object: T,
    method: Method,
    result: unknown,
    ...groups: ClassLike[]
  ): JavaSet<ConstraintViolation<T>>;
}

/** @java org.hibernate.validator.spi.group.DefaultGroupSequenceProvider @interface */
export abstract class DefaultGroupSequenceProvider<T = unknown> {
  abstract getValidationGroups(bean: T | null): List<Class>;
}
