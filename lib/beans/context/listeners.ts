import { compile } from '../../expression/expression';
import { SPEL } from '../../expression/spel';
import { Collection } from '../../jdk/util/collection';
import { elementsOf } from '../../jdk/util/interop';
import { after, type Awaitable, isPromise } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Method } from '../../reflect/members';
import type { Type } from '../../reflect/type';
import { EventListener } from '../annotations';
import { ApplicationEvent, type ApplicationListener, PayloadApplicationEvent } from '../events';
import type { Container } from '../factory/container';
import { declaredOrder, Ordered, orderOf } from '../order';
import { invalidBeanDefinition } from '../problems';

/** Hears the events of some classes. A result that is not null is published in turn. */
export interface Listener {
  readonly hears: readonly Class[];
  readonly order: number;
  hear(event: unknown): Awaitable<unknown>;
}

const APPLICATION_LISTENER = 'org.springframework.context.ApplicationListener';

export function interfaceListener(type: Type, order: number, listener: () => ApplicationListener): Listener {
  const named = type.as(APPLICATION_LISTENER)?.arg(0);
  const payload = named?.raw.is(PayloadApplicationEvent) ? named.arg(0).raw : undefined;
  const wants = (event: unknown): boolean =>
    !payload || payload.isInstance((event as PayloadApplicationEvent).getPayload());
  return {
    hears: [named?.raw.is(ApplicationEvent) ? named.raw : Class.of(ApplicationEvent)],
    order,
    hear: (event) =>
      wants(event) ? after(listener().onApplicationEvent(event as ApplicationEvent), () => null) : null,
  };
}

/** The beans that are an `ApplicationListener`, and once the singletons exist, the `@EventListener` methods. */
export function listenersIn(container: Container): Listener[] {
  const annotated = container.annotationConfig && container.hasStarted ? container.names() : [];
  return [
    ...container.namesOfType(APPLICATION_LISTENER).map((name) => {
      const order = container.isCreated(name)
        ? orderOf(container.get(name))
        : (declaredOrder(container.targetClass(name)) ?? Ordered.LOWEST_PRECEDENCE);
      // A lambda's class does not say what it listens to, but its `@Bean` method does.
      const declared = container.declaredType(name);
      const type = declared?.as(APPLICATION_LISTENER)?.args.length ? declared : container.typeOf(name)!;
      return interfaceListener(type, order, () => container.get(name) as ApplicationListener);
    }),
    ...annotated.flatMap((name) => {
      const type = container.targetClass(name);
      return type?.isOwn ? type.methods.flatMap((method) => methodListener(container, name, method) ?? []) : [];
    }),
  ];
}

function methodListener(container: Container, name: string, method: Method): Listener | undefined {
  const settings = method.annotation(EventListener);
  if (!settings) return undefined;
  const [parameter] = method.parameters;
  if (method.parameters.length > 1 || (!parameter && settings.classes.length === 0)) {
    throw invalidBeanDefinition(`the listener ${method.name} must take the event as its one parameter`, {
      at: method.at,
      help: 'or name the events: @EventListener(ContextRefreshedEvent.class)',
    });
  }
  const condition = settings.condition ? compile(SPEL, settings.condition, { at: method.at }) : undefined;
  const holds = (event: unknown): boolean => {
    const variable = (key: string): unknown => ([parameter?.name, 'a0', 'p0'].includes(key) ? event : undefined);
    return (
      condition!({
        lookup: () => undefined,
        root: { event, args: [event] },
        variable,
        bean: (bean) => container.get(bean),
      }) === true
    );
  };
  return {
    hears: settings.classes.length > 0 ? settings.classes.map((type) => Class.of(type)) : [parameter.type.raw],
    order: declaredOrder(method) ?? Ordered.LOWEST_PRECEDENCE,
    hear: (event) => (!condition || holds(event) ? method.call(container.get(name), parameter ? [event] : []) : null),
  };
}

/** Tells each listener in turn. It makes no promise unless a listener does. */
export function broadcast(
  listeners: readonly Listener[],
  event: ApplicationEvent,
  publish: (event: unknown) => Awaitable<void>,
): Awaitable<void> {
  const forms = event instanceof PayloadApplicationEvent ? [event.getPayload(), event] : [event];
  return inTurn(listeners, (listener) => {
    const form = forms.find((each) => listener.hears.some((type) => type.isInstance(each)));
    if (form === undefined) return undefined;
    return after(listener.hear(form), (result) => {
      if (result === null || result === undefined) return undefined;
      return inTurn(
        Array.isArray(result) || result instanceof Collection ? [...elementsOf(result)!] : [result],
        publish,
      );
    });
  });
}

function inTurn<T>(items: readonly T[], step: (item: T) => Awaitable<void>, from = 0): Awaitable<void> {
  for (let index = from; index < items.length; index++) {
    const result = step(items[index]);
    if (isPromise(result)) return after(result, () => inTurn(items, step, index + 1));
  }
}
