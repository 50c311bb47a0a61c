import type { ApplicationContext } from '../../beans/context/application-context';
import type { ApplicationContextAware } from '../../beans/lifecycle';
import { LocaleContextHolder } from '../../beans/messages/locale-context';
import { DefaultMessageSourceResolvable, type MessageSource } from '../../beans/messages/message-source';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { JavaSet } from '../../jdk/util/collection';
import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import type { Properties } from '../../jdk/util/properties';
import type { ClassLike } from '../../reflect/aliases';
import { ANNOTATION_TYPE } from '../../reflect/annotation';
import { after, type Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { BeanPropertyBindingResult } from '../binding/binding-result';
import { BindingResult, Errors, FieldError, ObjectError, type SmartValidator } from '../binding/errors';
import type { ConstraintViolation } from './api';
import { asksToFailFast, HibernateValidator, StandardValidator } from './validator';

const BOOKKEEPING = ['message', 'groups', 'payload'];

/** A violation's message is final, unless it has a place for the field's name. */
const namesField = (error: ObjectError): boolean => error.getDefaultMessage()?.includes('{0}') ?? false;

/** Turns a violation into the error that Spring makes of it: its code is the constraint's name. */
function reject(errors: Errors, violation: ConstraintViolation): void {
  const {
    check: { constraint },
    path: { field: path },
    message,
    value,
    leaf,
  } = violation.facts;
  if (path && errors.getFieldError(path)?.isBindingFailure()) return;
  const code = constraint[ANNOTATION_TYPE].javaName.replace(/.*[.$]/, '');
  const objectName = errors.getObjectName();
  const label = new DefaultMessageSourceResolvable([`${objectName}.${path}`, path], path);
  const args = [
    label,
    ...Object.keys(constraint)
      .filter((name) => !BOOKKEEPING.includes(name))
      .sort()
      .map((name) => constraint[name]),
  ];
  if (!(errors instanceof BindingResult)) return errors.rejectValue(path, code, args, message);
  const field = errors.getNestedPath() + path;
  const rejected = path && value === leaf ? errors.getRawFieldValue(path) : value;
  const error = field
    ? new FieldError(objectName, field, rejected, false, errors.resolveMessageCodes(code, path), args, message)
    : new ObjectError(objectName, errors.resolveMessageCodes(code), args, message);
  error.shouldRenderDefaultMessage = () => namesField(error);
  error.wrap(violation);
  errors.addError(error);
}

/**
 * Both the standard's validator and Spring's. Its messages are in the request's language, and its constraint
 * validators are wired like beans.
 * @java org.springframework.validation.beanvalidation.LocalValidatorFactoryBean
 */
export class LocalValidatorFactoryBean extends StandardValidator implements SmartValidator, ApplicationContextAware {
  #context?: ApplicationContext;

  setApplicationContext(context: ApplicationContext): void {
    this.#context = context;
  }

  setProviderClass(provider: Class): void {
    if (provider !== Class.of(HibernateValidator))
      throw new IllegalArgumentException('the only provider is org.hibernate.validator.HibernateValidator');
  }

  setValidationMessageSource(source: MessageSource): void {
    this.bundle = source;
  }

  setValidationPropertyMap(properties: JavaMap<string, string>): void {
    for (const [name, value] of properties) this.failsFast = asksToFailFast(name, value);
  }

  setValidationProperties(properties: Properties): void {
    this.setValidationPropertyMap(properties as JavaMap<string, string>);
  }

  /** There is nothing to prepare; code that makes this bean by hand calls it. */
  afterPropertiesSet(): void {}

  /** @internal */
  protected override makeValidator(type: Class): unknown {
    return this.#context?.getAutowireCapableBeanFactory().createBean(type) ?? super.makeValidator(type);
  }

  /** @internal */
  protected override locale(): Locale {
    return LocaleContextHolder.getLocale();
  }

  supports(_type: Class): boolean {
    return true;
  }

  override validate(target: unknown, errors: Errors, ...hints: unknown[]): Awaitable<void>;
  override validate<T>(object: T, ...groups: ClassLike[]): JavaSet<ConstraintViolation<T>>;
  override validate(target: unknown, ...rest: unknown[]): unknown {
    const [errors, ...hints] = rest;
    if (!(errors instanceof Errors)) return super.validate(target, ...(rest as ClassLike[]));
    const groups = hints.flat().filter((hint) => hint instanceof Class || typeof hint === 'function') as ClassLike[];
    const locale = errors instanceof BeanPropertyBindingResult ? errors.wrapper.locale : undefined;
    return after(
      this.run(target, groups, (run, chosen) => run.bean(target, chosen), locale),
      (violations) => {
        for (const violation of violations) reject(errors, violation);
      },
    );
  }
}

/** @java org.springframework.validation.beanvalidation.OptionalValidatorFactoryBean */
export class OptionalValidatorFactoryBean extends LocalValidatorFactoryBean {}
