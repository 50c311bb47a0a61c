import type { Container } from '../../beans/factory/container';
import { orderOf, sortByOrder } from '../../beans/order';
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
      const packages = [...scope.basePackages.map((base) => base.replace(/\.?$/, '.')), ...scope.basePackageClasses.map((base) => Class.of(base).name.replace(/[^.]*$/, ''))];
      const tests = [
        ...packages.map((prefix) => (controller: Class) => controller.name.startsWith(prefix)),
        ...scope.assignableTypes.map((parent) => (controller: Class) => controller.is(parent)),
        ...scope.annotations.map((marker) => (controller: Class) => controller.annotation(Class.of(marker).name) !== undefined),
      ];
      found.push({ type: type!, bean: await each.bean(name), appliesTo: (controller) => tests.length === 0 || tests.some((test) => controller && test(controller)) });
    }
  }
  return sortByOrder(found, ({ bean }) => orderOf(bean));
}
