import type { Container } from '../../beans/factory/container';
import { orderOf, sortByOrder } from '../../beans/order';
import { Predicate } from '../../jdk/util/function';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { ControllerAdvice } from '../annotations';

/** A `@ControllerAdvice` bean. */
export interface Advice {
  readonly type: Class;
  readonly bean: unknown;
  appliesTo(controller: Class | undefined): boolean;
}

/** In order. */
export async function findAdvice(container: Container): Promise<Advice[]> {
  const found: Advice[] = [];
  for (let each: Container | undefined = container; each; each = each.parent) {
    for (const name of each.names()) {
      const type = each.targetClass(name);
      const scope = type?.isOwn ? type.annotation(ControllerAdvice) : undefined;
      if (!scope || found.some((other) => other.type === type)) continue;
      found.push({ type: type!, bean: await each.bean(name), appliesTo: selector(scope) });
    }
  }
  return sortByOrder(found, ({ bean }) => orderOf(bean));
}

type Selection = Partial<
  { readonly basePackages: readonly string[] } & Record<
    'basePackageClasses' | 'assignableTypes' | 'annotations',
    readonly ClassLike[]
  >
>;

/** Takes a controller that meets any of the conditions, and every one when there are none. */
function selector({
  basePackages = [],
  basePackageClasses = [],
  assignableTypes = [],
  annotations = [],
}: Selection): Advice['appliesTo'] {
  const packages = [
    ...basePackages.map((base) => base.replace(/\.?$/, '.')),
    ...basePackageClasses.map((base) => Class.of(base).name.replace(/[^.]*$/, '')),
  ];
  const tests = [
    ...packages.map((prefix) => (controller: Class) => controller.name.startsWith(prefix)),
    ...assignableTypes.map((parent) => (controller: Class) => controller.is(parent)),
    ...annotations.map((marker) => (controller: Class) => controller.annotation(Class.of(marker).name) !== undefined),
  ];
  return (controller) => tests.length === 0 || tests.some((test) => controller && test(controller));
}

/** @java org.springframework.web.method.HandlerTypePredicate */
export class HandlerTypePredicate extends Predicate<Class> {
  readonly #takes: Advice['appliesTo'];

  private constructor(selection: Selection) {
    super();
    this.#takes = selector(selection);
  }

  static forAnyHandlerType(): HandlerTypePredicate {
    return new HandlerTypePredicate({});
  }

  static forBasePackage(...basePackages: string[]): HandlerTypePredicate {
    return new HandlerTypePredicate({ basePackages });
  }

  static forBasePackageClass(...basePackageClasses: ClassLike[]): HandlerTypePredicate {
    return new HandlerTypePredicate({ basePackageClasses });
  }

  static forAssignableType(...assignableTypes: ClassLike[]): HandlerTypePredicate {
    return new HandlerTypePredicate({ assignableTypes });
  }

  static forAnnotation(...annotations: ClassLike[]): HandlerTypePredicate {
    return new HandlerTypePredicate({ annotations });
  }

  test(controller: Class): boolean {
    return this.#takes(controller);
  }
}
