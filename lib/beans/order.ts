import type { List } from '../jdk/util/list';
import type { int } from '../reflect/aliases';
import type { Annotated } from '../reflect/annotation';
import { Class } from '../reflect/class';
import { Order, Priority } from './annotations';

/** @java org.springframework.core.Ordered @interface */
export abstract class Ordered {
  static readonly HIGHEST_PRECEDENCE: int = -2147483648;
  static readonly LOWEST_PRECEDENCE: int = 2147483647;

  abstract getOrder(): int;
}

/** @java org.springframework.core.PriorityOrdered @interface */
export abstract class PriorityOrdered extends Ordered {}

/** The value of `@Order` or `@Priority`. */
export function declaredOrder(annotated: Annotated | undefined): number | undefined {
  return (annotated?.annotation(Order) ?? annotated?.annotation(Priority))?.value;
}

/** By `Ordered`, then by annotation. Whatever has neither comes last. */
export function orderOf(object: unknown): number {
  if (object instanceof Ordered) return object.getOrder();
  return (object === null ? undefined : declaredOrder(Class.ofValue(object))) ?? Ordered.LOWEST_PRECEDENCE;
}

/** A sorted copy. Equal ones keep their order. */
export function sortByOrder<T>(objects: Iterable<T>, order: (object: T) => number = orderOf): T[] {
  return Array.from(objects, (object) => ({
    object,
    late: Number(!(object instanceof PriorityOrdered)),
    order: order(object),
  }))
    .sort((a, b) => a.late - b.late || a.order - b.order)
    .map(({ object }) => object);
}

/** @java org.springframework.core.annotation.AnnotationAwareOrderComparator */
export abstract class AnnotationAwareOrderComparator {
  static sort<T>(list: List<T>): void {
    sortByOrder(list).forEach((each, index) => list.set(index, each));
  }
}
