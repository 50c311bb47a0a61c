import { Advisor, type MethodInterceptor } from '../../beans/aop/api';
import { ProxyConfig } from '../../beans/aop/auto-proxy';
import { advise, userClass } from '../../beans/aop/proxy';
import type { BeanPostProcessor } from '../../beans/lifecycle';
import { Ordered } from '../../beans/order';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { LinkedHashSet } from '../../jdk/util/hash-set';
import type { int } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import { after, type Awaitable } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { enableStrands } from '../../reflect/strand';
import type { Type } from '../../reflect/type';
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
    const demand = (annotated: Annotated, type: Type, name: string) => ({
      demands: validator.metadata.demands(annotated.annotations, type, method.at),
      path: `${method.name}.${name}`,
    });
    // Validators may be wired to beans, so they are made at the first call and not with the bean.
    let plan: { parameters: ReturnType<typeof demand>[]; result: ReturnType<typeof demand> } | undefined;
    const enforce = (leaf: unknown, demanded: ReturnType<typeof demand>[], values: unknown[]): Awaitable<void> => {
      if (demanded.every(({ demands }) => isEmpty(demands))) return undefined;
      const work = function* (run: Run, chosen: readonly Class[]): Steps {
        for (const [index, { demands, path }] of demanded.entries()) {
          yield* run.check(demands, values[index] ?? null, { path, leaf }, chosen);
          yield* run.cascade(demands, values[index] ?? null, { path, leaf }, chosen);
        }
      };
      return after(validator.run(leaf, groups, work), (violations) => {
        if (violations.length > 0) throw new ConstraintViolationException(new LinkedHashSet(violations));
      });
    };
    return {
      invoke(call) {
        const { parameters, result } = (plan ??= {
          parameters: method.parameters.map((each) => demand(each, each.type, each.name)),
          result: demand(method, method.returns, '<return value>'),
        });
        const outcome = after(enforce(call.getThis(), parameters, call.getArguments()), () => call.proceed());
        return after(outcome, (value) => after(enforce(call.getThis(), [result], [value]), () => value));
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
      ? advise(bean, [new ValidatingAdvisor(this.#validator)], name, this)
      : bean;
  }
}
