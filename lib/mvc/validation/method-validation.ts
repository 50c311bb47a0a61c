import { Advisor, type MethodInterceptor, type MethodInvocation } from '../../beans/aop/api';
import { ProxyConfig } from '../../beans/aop/auto-proxy';
import { adviseAlso, userClass } from '../../beans/aop/proxy';
import type { BeanPostProcessor } from '../../beans/lifecycle';
import { Ordered } from '../../beans/order';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { LinkedHashSet } from '../../jdk/util/hash-set';
import type { int } from '../../reflect/aliases';
import { after, type Awaitable } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { enableStrands } from '../../reflect/strand';
import { Validated } from '../annotations';
import { type BeanValidator, ConstraintViolationException, type ValidatorFactory } from './api';
import { isEmpty } from './metadata';
import type { Run, Steps } from './run';
import { StandardValidator } from './validator';

/** Checks the arguments of a call, and then its result. */
class ValidatingAdvisor extends Advisor {
  constructor(private readonly validator: StandardValidator) {
    super();
  }

  interceptorFor(method: Method, target: Class): MethodInterceptor {
    const { validator } = this;
    const groups = (method.annotation(Validated) ?? target.annotation(Validated))!.value;
    const enforce = (call: MethodInvocation, work: (run: Run, chosen: readonly Class[]) => Steps): Awaitable<void> =>
      after(validator.run(call.getThis(), groups, work), (violations) => {
        if (violations.length > 0) throw new ConstraintViolationException(new LinkedHashSet(violations));
      });
    return {
      // Validators may be wired to beans, so they are made at the first call and not with the bean.
      invoke(call) {
        const checked = enforce(call, (run, chosen) => run.parameters(method, call.getArguments(), chosen));
        const outcome = after(checked, () => call.proceed());
        if (isEmpty(validator.metadata.ofMethod(method).result)) return outcome;
        return after(outcome, (value) =>
          after(
            enforce(call, (run, chosen) => run.result(method, value, chosen)),
            () => value,
          ),
        );
      },
    };
  }
}

/**
 * Has the constraints on the methods of `@Validated` beans checked at each call from outside.
 * @java org.springframework.validation.beanvalidation.MethodValidationPostProcessor
 */
export class MethodValidationPostProcessor extends ProxyConfig implements BeanPostProcessor, Ordered {
  #validator = new StandardValidator();

  setValidator(validator: BeanValidator): void {
    if (!(validator instanceof StandardValidator))
      throw new IllegalArgumentException('the validator must come from Validation or be a LocalValidatorFactoryBean');
    this.#validator = validator;
    // Its messages are in the language of the current request.
    enableStrands();
  }

  setValidatorFactory(factory: ValidatorFactory): void {
    this.setValidator(factory.getValidator());
  }

  getOrder(): int {
    return Ordered.LOWEST_PRECEDENCE;
  }

  postProcessAfterInitialization(bean: unknown, name: string): unknown {
    return userClass(bean).annotation(Validated)
      ? adviseAlso(bean, new ValidatingAdvisor(this.#validator), 'innermost', name, this)
      : bean;
  }
}
