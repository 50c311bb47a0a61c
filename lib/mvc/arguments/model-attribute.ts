import { defaultConstructor } from '../../beans/conversion/bean-wrapper';
import { elementType } from '../../beans/conversion/containers';
import { isSimpleType } from '../../beans/conversion/scalars';
import { TypeMismatchException } from '../../beans/exceptions';
import { Optional } from '../../jdk/util/optional';
import { springHas } from '../../libraries/spring/versions';
import { ANNOTATION_TYPE } from '../../reflect/annotation';
import { after, type Awaitable, now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Constructor } from '../../reflect/members';
import type { Type } from '../../reflect/type';
import { explain } from '../../source/diagnostic';
import { ModelAttribute, Validated } from '../annotations';
import { BindException } from '../binding/bind-exception';
import type { BeanPropertyBindingResult } from '../binding/binding-result';
import { DataBinder } from '../binding/data-binder';
import type { BindingResult } from '../binding/errors';
import { plainBinder } from '../binding/plain-binder';
import { type ServletRequestDataBinder, untickedValue, valuesOf } from '../binding/web-binder';
import { pathVariablesOf } from '../dispatcher/requests';
import type { Call } from '../method/call';
import type { ControllerPlan } from '../method/controller-plan';
import type { MethodParameter } from '../method/method-parameter';
import { type ModelMap, nameForType, RESULT_PREFIX } from '../model/model';
import { whyRejected } from './explanations';
import { type ArgumentResolver, unusable } from './resolvers';

/** Takes an object from the model or makes one, binds the request to it, and validates it. */
export const modelAttribute: ArgumentResolver = (parameter, controller) => {
  const annotation = parameter.annotation(ModelAttribute);
  const isOptional = parameter.type.name === 'java.util.Optional';
  const type = isOptional ? parameter.type.arg(0) : parameter.type;
  const name =
    annotation?.name || (type.name === 'js.Object' || parameter.isUntyped ? parameter.name : nameForType(type));
  const binds = annotation?.binding ?? true;
  const create = creator(parameter, type, name, controller);
  const check = checker(parameter, controller, (result) => new BindException(result));
  const needsBinder = !binds || controller.customisesBinders || validationHints(parameter) !== undefined;
  const bindPlainly = needsBinder ? undefined : plainBinder(type, controller.service);
  const given = (target: unknown): unknown => (isOptional ? Optional.ofNullable(target) : target);
  const finish = (binder: DataBinder, call: Call): unknown =>
    after(check(binder), () => {
      call.addLater((model) => addBound(model, binder));
      return given(binder.getTarget());
    });

  return (call) => {
    const made = call.containsAttribute(name) ? call.getModel().get(name) : create(call);
    if (made instanceof DataBinder) return finish(made, call);
    const failures = bindPlainly?.(made, call.request, call.locale);
    if (failures?.length === 0) {
      call.addLater((model) => addBound(model, call.binder(made, name, type)));
      return given(made);
    }
    const binder = call.binder(made, name, type) as ServletRequestDataBinder;
    if (failures) for (const failure of failures) binder.rejectFailure(...failure);
    else if (binds && made !== null && typeof made === 'object') binder.bind(call.request);
    return finish(binder, call);
  };
};

/** Puts an object and the result of its binding at the end of the model. */
function addBound(model: ModelMap, binder: DataBinder): void {
  const name = binder.getObjectName();
  for (const key of [name, RESULT_PREFIX + name]) model.remove(key);
  model.addAttribute(name, binder.getTarget()).addAttribute(RESULT_PREFIX + name, binder.getBindingResult());
}

/** Validates if the parameter asks for that, and refuses errors unless the next parameter takes them. */
export function checker(
  parameter: MethodParameter,
  controller: ControllerPlan,
  refusal: (result: BindingResult) => Error,
): (binder: DataBinder) => Awaitable<void> {
  const hints = validationHints(parameter);
  const takesErrors = errorsFollow(parameter);
  return (binder) =>
    after(hints && binder.getTarget() !== null ? binder.validate(...hints) : undefined, () => {
      const result = binder.getBindingResult() as BeanPropertyBindingResult;

      if (!takesErrors && result.hasErrors())
        throw explain(refusal(result), whyRejected(result, parameter, controller));
    });
}

function errorsFollow(parameter: MethodParameter): boolean {
  return (
    parameter
      .getMethod()
      .parameters[parameter.getParameterIndex() + 1]?.type.raw.is('org.springframework.validation.Errors') ?? false
  );
}

/** The groups to validate, or `undefined` when no annotation asks for validation. */
export function validationHints(parameter: MethodParameter): Class[] | undefined {
  const groups = parameter.annotation(Validated)?.value;
  if (groups) return groups.map((group) => Class.of(group));
  return parameter.annotations.some((each) => /[.$]Valid[^.]*$/.test(each[ANNOTATION_TYPE].javaName)) ? [] : undefined;
}

/** Makes the object, or else a binder with no target that holds why it could not be made. */
function creator(
  parameter: MethodParameter,
  type: Type,
  name: string,
  controller: ControllerPlan,
): (call: Call) => unknown {
  const { raw } = type;
  const construct = constructor(parameter, type, name);
  // A value named as the attribute may convert to the whole object.
  return (call) => {
    const written = pathVariablesOf(call.request)?.get(name) || call.request.getParameter(name);
    if (!written?.trim() || !controller.runner.initializer) return construct(call);
    const { converter } = call.binder(null, name);
    return converter.service?.canConvert(String, raw) && raw.name !== 'java.lang.Object'
      ? converter.convert(written, type, parameter)
      : construct(call);
  };
}

function constructor(parameter: MethodParameter, type: Type, name: string): (call: Call) => unknown {
  const { raw } = type;
  if (raw.name === 'java.lang.String') return () => '';
  if (raw.name === 'java.lang.Object' || raw.name === 'js.Object' || raw.declaration.erased) return () => ({});
  const concrete =
    raw.declaration.kind === 'class' && !raw.declaration.abstract && !raw.component && !isSimpleType(raw);
  const plain = concrete ? defaultConstructor(raw) : undefined;
  if (plain) return plain.declaration.blocks ? () => now(() => plain.create([])) : () => plain.create([]);
  const open = raw.constructors.filter(({ declaration }) => !declaration.visibility);
  if (concrete && open.length === 1 && springHas('constructorBinding'))
    return (call) => constructWith(open[0], name, call);
  return () => {
    const help = elementType(type)
      ? 'add @RequestParam to take a list of values, or @RequestBody for JSON'
      : `give ${raw.simpleName} a constructor with no parameters, or add @RequestParam for a single value`;
    throw unusable(parameter, `No primary or single unique constructor found for ${raw}`, help);
  };
}

function constructWith(constructor: Constructor, name: string, call: Call): unknown {
  const values = valuesOf(call.request);
  const binder = call.binder(null, name);
  const args = constructor.parameters.map((each) => {
    const value =
      values.get(each.name) ??
      values.get(`!${each.name}`) ??
      (values.has(`_${each.name}`) ? untickedValue(each.type) : null);
    if (value === null && each.declaration.optional) return undefined;
    try {
      return binder.converter.convert(value, each.type, each, each.name);
    } catch (error) {
      if (!(error instanceof TypeMismatchException)) throw error;
      return binder.reject(each.name, error.getErrorCode(), value, error.getMessage());
    }
  });
  return binder.getBindingResult().hasErrors() ? binder : now(() => constructor.create(args));
}
