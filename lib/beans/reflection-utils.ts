import { type ClassLike, functionOf, type Lambda } from '../reflect/aliases';
import { after, type Awaitable, now } from '../reflect/awaitable';
import { Class } from '../reflect/class';
import type { AccessibleObject } from '../reflect/java-element';
import { asObject } from '../reflect/java-values';
import type { Field, Method } from '../reflect/members';

/** @java org.springframework.util.ReflectionUtils$FieldCallback @interface */
export abstract class FieldCallback {
  abstract doWith(field: Field): Awaitable<void>;
}

/** @java org.springframework.util.ReflectionUtils$FieldFilter @interface */
export abstract class FieldFilter {
  abstract matches(field: Field): boolean;
}

/** @java org.springframework.util.ReflectionUtils$MethodCallback @interface */
export abstract class MethodCallback {
  abstract doWith(method: Method): Awaitable<void>;
}

/** @java org.springframework.util.ReflectionUtils$MethodFilter @interface */
export abstract class MethodFilter {
  abstract matches(method: Method): boolean;
}

const lineage = (type: Class | undefined): Class[] => (type ? [type, ...lineage(type.superclass)] : []);
const fieldsOf = (type: ClassLike): Field[] => lineage(Class.of(type)).flatMap((each) => each.getDeclaredFields());
const methodsOf = (type: ClassLike): Method[] => lineage(Class.of(type)).flatMap((each) => each.getDeclaredMethods());

/** Its searches go from a class up through its superclasses. @java org.springframework.util.ReflectionUtils */
export abstract class ReflectionUtils {
  static findField(type: ClassLike, name: string): Field | null {
    return fieldsOf(type).find((field) => field.name === name) ?? null;
  }

  static findMethod(type: ClassLike, name: string, ...parameterTypes: ClassLike[]): Method | null {
    const types = parameterTypes.map((each) => Class.of(each));
    return Class.of(type).methods.find((method) => method.name === name && method.accepts(types)) ?? null;
  }

  static getAllDeclaredMethods(type: ClassLike): Method[] {
    return methodsOf(type);
  }

  static makeAccessible(member: AccessibleObject): void {
    member.setAccessible(true);
  }

  static getField(field: Field, target: unknown): unknown {
    return field.get(target);
  }

  static setField(field: Field, target: unknown, value: unknown): void {
    field.set(target, value);
  }

  static invokeMethod(method: Method, target: unknown, ...args: unknown[]): Awaitable<unknown> {
    return after(method.call(target, method.checkedArguments(args)), (result) => asObject(result, method.returns));
  }

  static doWithFields(
    type: ClassLike,
    callback: Lambda<FieldCallback, 'doWith'>,
    filter?: Lambda<FieldFilter, 'matches'>,
  ): void {
    for (const field of fieldsOf(type))
      if (!filter || functionOf(filter, 'matches')(field)) now(() => functionOf(callback, 'doWith')(field));
  }

  static doWithMethods(
    type: ClassLike,
    callback: Lambda<MethodCallback, 'doWith'>,
    filter?: Lambda<MethodFilter, 'matches'>,
  ): void {
    for (const method of methodsOf(type))
      if (!filter || functionOf(filter, 'matches')(method)) now(() => functionOf(callback, 'doWith')(method));
  }
}
