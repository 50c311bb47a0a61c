import type { ConversionService } from '../../beans/conversion/api';
import { elementType } from '../../beans/conversion/containers';
import { boxed } from '../../jdk/lang/boxes';
import type { AnnotationType } from '../../reflect/annotation';
import { after, type Awaitable, isPromise, now } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import { traceOf } from '../../servlet/access';
import { InitBinder, ModelAttribute, RequestMapping, SessionAttributes } from '../annotations';
import { resolverFor } from '../arguments/resolvers';
import { ConfigurableWebBindingInitializer } from '../binding/initializer';
import type { WebDataBinder } from '../binding/web-binder';
import type { HttpMessageConverter } from '../converters/api';
import { INPUT_FLASH_MAP } from '../dispatcher/attributes';
import type { FlashMap } from '../model/flash';
import { nameForType, nameForValue } from '../model/model';
import { inTurn } from '../steps';
import { Call } from './call';
import { MethodParameter } from './method-parameter';
import type { MethodRunner } from './method-runner';
import { SessionAttributesPlan } from './session-attributes';

/** A method with its arguments decided. */
export type Invoke = (bean: unknown, call: Call) => Awaitable<unknown>;

/** An `@InitBinder` or `@ModelAttribute` method. One of the controller itself has no bean of its own. */
interface Helper {
  readonly method: Method;
  readonly invoke: Invoke;
  readonly bean?: unknown;
}

/** What all the handlers of one controller class share. */
export class ControllerPlan {
  readonly converters: readonly HttpMessageConverter[];
  readonly service?: ConversionService;
  /** Whether a conversion may differ from the service's, so that each value needs a binder. */
  readonly customisesBinders: boolean;
  readonly sessionAttributes?: SessionAttributesPlan;
  readonly #binderMethods: readonly Helper[];
  readonly #modelMethods: readonly Helper[];
  #bare?: ControllerPlan;

  /** An exception handler gets none of its class's binders, model methods or session attributes. */
  constructor(
    readonly type: Class,
    readonly runner: MethodRunner,
    withHelpers = true,
  ) {
    const { initializer } = runner;
    const isPlain = initializer instanceof ConfigurableWebBindingInitializer && initializer.isPlain;
    this.converters = [...runner.getMessageConverters()];
    this.service = isPlain ? (initializer.getConversionService() ?? undefined) : undefined;
    const owners = withHelpers
      ? [...runner.advice.filter((advice) => advice.appliesTo(type)), { type, bean: undefined }]
      : [];
    const annotatedWith = (marker: AnnotationType): Omit<Helper, 'invoke'>[] =>
      owners.flatMap(({ type: { methods }, bean }) =>
        methods
          .filter((method) => method.annotation(marker) && !method.annotation(RequestMapping))
          .map((method) => ({ method, bean })),
      );
    const prepare = (helper: Omit<Helper, 'invoke'>): Helper => ({ ...helper, invoke: this.invoker(helper.method) });
    const binderMethods = annotatedWith(InitBinder as AnnotationType);
    this.customisesBinders = binderMethods.length > 0 || (initializer !== undefined && !isPlain);
    this.#binderMethods = binderMethods.map(prepare);
    this.#modelMethods = inDependencyOrder(annotatedWith(ModelAttribute as AnnotationType).map(prepare));
    const kept = withHelpers ? type.annotation(SessionAttributes) : undefined;
    this.sessionAttributes = kept && new SessionAttributesPlan(kept.names, kept.types);
  }

  /** The advice beans of an interface that apply here. */
  adviceOf<T>(type: string): T[] {
    return this.runner.advice
      .filter((advice) => advice.type.is(type) && advice.appliesTo(this.type))
      .map(({ bean }) => bean as T);
  }

  invoker(method: Method): Invoke {
    const resolvers = method.parameters.map(({ index }) =>
      resolverFor(new MethodParameter(method, index, this.type), this),
    );
    const { key, static: isStatic, parameters } = method.declaration;
    const isOrdinary = !isStatic && !parameters.at(-1)?.rest;
    const isTraced = parameters.length > 0 && method.annotation(RequestMapping) !== undefined;
    const resolveRest = (bean: unknown, call: Call, args: unknown[]): Awaitable<unknown> => {
      while (args.length < resolvers.length) {
        const argument = resolvers[args.length](call);
        if (isPromise(argument)) return after(argument, (value) => resolveRest(bean, call, [...args, value]));
        args.push(argument);
      }
      if (isTraced)
        traceOf(call.request)?.push({
          kind: 'arguments',
          text: '',
          values: parameters.map(({ name }, index) => [name, args[index]] as const),
        });
      return isOrdinary
        ? (bean as Record<string, (...args: unknown[]) => unknown>)[key](...args)
        : method.call(bean, args);
    };
    return (bean, call) => resolveRest(bean, call, []);
  }

  initBinder(binder: WebDataBinder, call: Call): void {
    this.runner.initializer?.initBinder(binder, this.customisesBinders ? call.webRequest : undefined);
    for (const { method, invoke, bean } of this.#binderMethods) {
      const names = method.annotation(InitBinder)!.value;
      if (names.length > 0 && !names.includes(binder.getObjectName())) continue;
      // Its own parameters are converted with no binder methods, or they would call for each other without end.
      const inner = new Call(
        call.request,
        call.response,
        call.bean,
        (this.#bare ??= new ControllerPlan(this.type, this.runner, false)),
      );
      inner.provided = [binder];
      now(() => invoke(bean ?? call.bean, inner));
    }
  }

  /** Fills the model before the handler runs: flash attributes, the session's, then the `@ModelAttribute` methods. */
  fillModel(call: Call): Awaitable<void> {
    const flash = call.request.getAttribute(INPUT_FLASH_MAP) as FlashMap | null;
    if (flash) call.getModel().addAllAttributes(flash);
    this.sessionAttributes?.restore(call);
    if (this.#modelMethods.length === 0) return;
    return inTurn(this.#modelMethods, ({ method, invoke, bean }) => {
      if (call.containsAttribute(method.annotation(ModelAttribute)!.name)) return;
      return after(invoke(bean ?? call.bean, call), (value) => {
        if (method.returns.name === 'void' || (value === undefined && method.declaration.untyped)) return;
        const name = attributeName(method, value);
        if (!call.containsAttribute(name)) call.addAttribute(name, boxed(value ?? null, method.returns.name));
      });
    });
  }
}

/** The name under which a method's result goes into the model. */
export function attributeName(method: Method, value: unknown): string {
  const byValue =
    method.returns.name === 'java.lang.Object' || elementType(method.returns)?.name === 'java.lang.Object';
  return (
    method.annotation(ModelAttribute)?.name ||
    (byValue && value ? nameForValue(value) : undefined) ||
    nameForType(method.returns)
  );
}

/** A method that takes an attribute runs after the one that makes it. */
function inDependencyOrder(helpers: Helper[]): Helper[] {
  const needs = ({ method }: Helper, other: Helper): boolean =>
    other.method !== method &&
    method.parameters.some(
      (parameter) =>
        parameter.annotation(ModelAttribute) &&
        (parameter.annotation(ModelAttribute)!.name || nameForType(parameter.type)) ===
          attributeName(other.method, null),
    );
  const ordered: Helper[] = [];
  while (helpers.length > 0) {
    const ready = helpers.findIndex((helper) => !helpers.some((other) => needs(helper, other)));
    ordered.push(...helpers.splice(Math.max(0, ready), 1));
  }
  return ordered;
}
