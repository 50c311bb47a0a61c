import type { LocaleSource } from '../../beans/conversion/api';
import type { MessageSource } from '../../beans/messages/message-source';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import type { JavaSet } from '../../jdk/util/collection';
import { LinkedHashSet } from '../../jdk/util/hash-set';
import { Locale } from '../../jdk/util/locale';
import type { ClassLike } from '../../reflect/aliases';
import { after, type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { callerPosition } from '../../reflect/frames';
import type { Method } from '../../reflect/members';
import { unsupported } from '../../source/problems';
import { BeanValidator, type ConstraintViolation, type ExecutableValidator, type ValidatorFactory } from './api';
import { ValidationMessages } from './messages';
import { Metadata, type PropertyDemands } from './metadata';
import { drive, Run, type Steps } from './run';

const setOf = <T>(violations: readonly ConstraintViolation[]): JavaSet<ConstraintViolation<T>> =>
  new LinkedHashSet([...violations] as ConstraintViolation<T>[]);

/** The validator that `Validation` builds. It knows nothing of Spring, and speaks the server's language. */
export class StandardValidator extends BeanValidator implements ValidatorFactory, ExecutableValidator {
  protected bundle: MessageSource = new ValidationMessages();
  protected failsFast = false;
  /** @internal */
  readonly metadata: Metadata = new Metadata((type) => this.makeValidator(type));

  constructor(
    failsFast = false,
    private readonly evaluates = true,
  ) {
    super();
    this.failsFast = failsFast;
  }

  /** @internal */
  protected makeValidator(type: Class): unknown {
    return type.instantiate();
  }

  /** @internal */
  protected locale(): Locale {
    return Locale.getDefault();
  }

  /** Does some steps of validation, and gives what they found. @internal */
  run(
    root: unknown,
    groups: readonly ClassLike[],
    work: (run: Run, groups: readonly Class[]) => Steps,
    locale?: LocaleSource,
  ): Awaitable<ConstraintViolation[]> {
    const { metadata, bundle, failsFast, evaluates } = this;
    const run = new Run({ evaluates, metadata, bundle, failsFast, locale: locale ?? (() => this.locale()) }, root);
    return after(drive(run.inGroups(groups, (chosen) => work(run, chosen))), () => run.violations);
  }

  validate<T>(object: T, ...groups: ClassLike[]): JavaSet<ConstraintViolation<T>> {
    if (object === null) throw new IllegalArgumentException('The object to be validated must not be null.');
    return setOf(now(() => this.run(object, groups, (run, chosen) => run.bean(object, chosen))));
  }

  forExecutables(): ExecutableValidator {
    return this;
  }

  validateParameters<T>(
    object: T,
    method: Method,
    args: unknown[],
    ...groups: ClassLike[]
  ): JavaSet<ConstraintViolation<T>> {
    return setOf(now(() => this.run(object, groups, (run, chosen) => run.parameters(method, args, chosen))));
  }

  validateReturnValue<T>(
    object: T,
    method: Method,
    result: unknown,
    ...groups: ClassLike[]
  ): JavaSet<ConstraintViolation<T>> {
    return setOf(now(() => this.run(object, groups, (run, chosen) => run.result(method, result, chosen))));
  }

  validateProperty<T>(object: T, property: string, ...groups: ClassLike[]): JavaSet<ConstraintViolation<T>> {
    return this.#validateOne(Class.ofValue(object), object, property, (demands) => demands.read(object), groups);
  }

  validateValue<T>(
    type: ClassLike<T>,
    property: string,
    value: unknown,
    ...groups: ClassLike[]
  ): JavaSet<ConstraintViolation<T>> {
    return this.#validateOne(Class.of(type), null, property, () => value, groups);
  }

  #validateOne<T>(
    type: Class,
    leaf: unknown,
    path: string,
    read: (demands: PropertyDemands) => unknown,
    groups: ClassLike[],
  ): JavaSet<ConstraintViolation<T>> {
    if (!type.properties.has(path) && !type.fields.some(({ name }) => name === path))
      throw new IllegalArgumentException(`${type.name} has no property '${path}'`);
    const demands = this.metadata.of(type).properties.filter(({ name }) => name === path);
    const work = function* (run: Run, chosen: readonly Class[]): Steps {
      for (const each of demands)
        yield* run.check(each, read(each), { path: [{ kind: 'PROPERTY', name: path }], leaf }, chosen);
    };
    return setOf(now(() => this.run(leaf, groups, work)));
  }

  getValidator(): BeanValidator {
    return this;
  }

  /** It holds nothing open. */
  close(): void {}
}

/** Whether one of Hibernate's properties asks to stop at the first violation. It is the only one that there is. */
export function asksToFailFast(name: unknown, value: unknown): boolean {
  if (name === 'hibernate.validator.fail_fast') return value === 'true';
  throw unsupported(`beanery does not have the validation property ${text(name)}`, {
    at: callerPosition(),
    help: 'remove it; there is only hibernate.validator.fail_fast',
  });
}

/** @java org.hibernate.validator.HibernateValidator */
export class HibernateValidator {}

/** Messages without expressions. @java org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator */
export class ParameterMessageInterpolator {}

/** @java javax.validation.Configuration */
export class ValidatorConfiguration {
  #evaluates = true;
  #failsFast = false;

  configure(): ValidatorConfiguration {
    return this;
  }

  failFast(failsFast: boolean): ValidatorConfiguration {
    this.#failsFast = failsFast;
    return this;
  }

  messageInterpolator(_interpolator: ParameterMessageInterpolator): ValidatorConfiguration {
    this.#evaluates = false;
    return this;
  }

  addProperty(name: string, value: string): ValidatorConfiguration {
    return this.failFast(asksToFailFast(name, value));
  }

  buildValidatorFactory(): ValidatorFactory {
    return new StandardValidator(this.#failsFast, this.#evaluates);
  }
}

/** @java javax.validation.Validation */
export abstract class Validation {
  static buildDefaultValidatorFactory(): ValidatorFactory {
    return new StandardValidator();
  }

  static byDefaultProvider(): ValidatorConfiguration {
    return new ValidatorConfiguration();
  }

  static byProvider(_provider: ClassLike<HibernateValidator>): ValidatorConfiguration {
    return new ValidatorConfiguration();
  }
}
