import { boxed } from '../../jdk/lang/boxes';
import { toThrowable } from '../../jdk/lang/throwable';
import { elementsOf } from '../../jdk/util/interop';
import { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import type { int } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Constructor } from '../../reflect/members';
import { capitalize, FORBIDDEN_PROPERTIES, type Property } from '../../reflect/property';
import { Type } from '../../reflect/type';
import { limit } from '../../source/limits';
import type { PropertyValues } from '../definitions/property-values';
import {
  InvalidPropertyException,
  MethodInvocationException,
  NotReadablePropertyException,
  NotWritablePropertyException,
  NullValueInNestedPathException,
} from '../exceptions';
import { BeanUtils, PropertyDescriptor } from './bean-utils';
import { elementType, entryTypes, mapOf, sequenceOf } from './containers';
import { isPrimitive, isSimpleType, STRING } from './scalars';
import { SimpleTypeConverter } from './type-converter';

/** One step of a path such as `pets[0].name`. */
interface Step {
  readonly name: string;
  readonly isKey: boolean;
}

/** A place that holds a value: a property, an element or an entry. */
interface Slot {
  readonly type: Type;
  readonly annotated?: Annotated;
  /** Where a property is only written or only read, the other is absent. */
  readonly get?: () => unknown;
  readonly set?: (value: unknown) => void;
}

function stepsOf(path: string): Step[] {
  if (!/[.[]/.test(path)) return [{ name: path, isKey: false }];
  return Array.from(path.matchAll(/\[([^\]]*)\]?|(?:^|\.)([^.[]*)|[^]/g), ([all, key, name]) =>
    key === undefined
      ? { name: name ?? all, isKey: false }
      : { name: key.replace(/^(['"])(.*)\1$/s, '$2'), isKey: true },
  );
}

/** As JavaBeans names it, or with its first letter in the other case. */
export function findProperty(type: Class, name: string): Property | undefined {
  const { properties } = type;
  return (
    properties.get(name) ??
    properties.get(name.charAt(0).toLowerCase() + name.slice(1)) ??
    properties.get(capitalize(name))
  );
}

/** An object literal has only the type that it is declared with. */
function classOfHolder(holder: unknown, declared: Type): Class {
  const actual = Class.ofValue(holder);
  return actual.name === 'js.Object' && declared.raw.declaration.erased ? declared.raw : actual;
}

/** A path may lead from a bean to its data, and never on into the machinery. */
const OPAQUE = ['java.lang.Class', 'java.lang.ClassLoader', 'js.Function'];

/** @java org.springframework.beans.BeanWrapper @interface */
export abstract class BeanWrapper extends SimpleTypeConverter {
  abstract getWrappedInstance(): unknown;
  abstract getWrappedClass(): Class;
  abstract getPropertyValue(path: string): unknown;
  abstract setPropertyValue(path: string, value: unknown): void;
  abstract setPropertyValues(values: PropertyValues): void;
  abstract getPropertyType(path: string): Class | null;
  abstract isReadableProperty(path: string): boolean;
  abstract isWritableProperty(path: string): boolean;
  abstract getPropertyDescriptors(): PropertyDescriptor[];

  getPropertyDescriptor(name: string): PropertyDescriptor {
    return new PropertyDescriptor(name, this.getWrappedClass());
  }

  abstract setAutoGrowNestedPaths(grows: boolean): void;
}

/** @java org.springframework.beans.BeanWrapperImpl */
export class BeanWrapperImpl extends BeanWrapper {
  readonly #target: unknown;
  readonly #type: Type;
  #grows = false;
  #limit = limit('listIndex');

  constructor(target: unknown, type?: Type) {
    super();
    this.#target = target instanceof Class ? target.instantiate() : target;
    this.#type = type ?? new Type(Class.ofValue(this.#target));
  }

  getWrappedInstance(): unknown {
    return this.#target;
  }

  getWrappedClass(): Class {
    return classOfHolder(this.#target, this.#type);
  }

  setAutoGrowNestedPaths(grows: boolean): void {
    this.#grows = grows;
  }

  setAutoGrowCollectionLimit(most: int): void {
    this.#limit = most;
  }

  getPropertyDescriptors(): PropertyDescriptor[] {
    return BeanUtils.getPropertyDescriptors(this.getWrappedClass());
  }

  getPropertyValue(path: string): unknown {
    const slot = this.#slot(path, this.#grows);
    if (slot?.get) return boxed(slot.get(), slot.type.name);
    throw new NotReadablePropertyException(
      this.getWrappedClass(),
      path,
      `Bean property '${path}' is not readable or has an invalid getter method`,
    );
  }

  setPropertyValue(path: string, value: unknown): void {
    const slot = this.#slot(path, this.#grows);
    if (!slot?.set) {
      throw new NotWritablePropertyException(
        this.getWrappedClass(),
        path,
        `Bean property '${path}' is not writable or has an invalid setter method`,
      );
    }
    const converted = this.convert(value, slot.type, slot.annotated, path);
    try {
      slot.set(converted);
    } catch (error) {
      throw error instanceof InvalidPropertyException
        ? error
        : new MethodInvocationException(path, value, toThrowable(error));
    }
  }

  setPropertyValues(values: PropertyValues): void {
    for (const { name, value } of values.getPropertyValues()) this.setPropertyValue(name, value);
  }

  /** The declared type and annotations at a path. @internal */
  describe(path: string): Slot | undefined {
    try {
      return this.#slot(path, this.#grows);
    } catch (error) {
      if (error instanceof InvalidPropertyException) return undefined;
      throw error;
    }
  }

  getPropertyType(path: string): Class | null {
    return this.describe(path)?.type.raw ?? null;
  }

  isReadableProperty(path: string): boolean {
    return this.describe(path)?.get !== undefined;
  }

  isWritableProperty(path: string): boolean {
    return this.describe(path)?.set !== undefined;
  }

  #slot(path: string, grows: boolean): Slot | undefined {
    let slot: Slot | undefined = { type: this.#type, get: () => this.#target };
    for (const step of stepsOf(path)) {
      if (!slot?.get) return undefined;
      const holder: unknown = slot.get() ?? this.#grow(slot, path, grows);
      const type = classOfHolder(holder, slot.type);
      if (step.isKey || (type.name === 'js.Object' && type.fields.length === 0))
        slot = this.#keyed(holder, slot, step.name, path);
      else
        slot = OPAQUE.includes(type.name) ? undefined : propertySlot(holder, findProperty(type, step.name), slot.type);
    }
    return slot;
  }

  /** Fills an empty place on the way. */
  #grow(slot: Slot, path: string, grows: boolean): unknown {
    const fail = (message: string): Error => new NullValueInNestedPathException(this.getWrappedClass(), path, message);
    if (!grows || !slot.set) throw fail(`Value of a nested property in '${path}' is null`);
    const value = emptyValue(slot.type);
    if (value === undefined)
      throw fail(`Could not instantiate property type [${slot.type.name}] to auto-grow nested property path`);
    slot.set(value);
    return slot.get!();
  }

  #keyed(holder: unknown, { type, annotated }: Slot, key: string, path: string): Slot | undefined {
    const invalid = (message: string): Error => new InvalidPropertyException(this.getWrappedClass(), path, message);
    const actual = Type.of(Class.ofValue(holder));
    const entry = entryTypes(type) ?? entryTypes(actual);
    if (entry) {
      if (actual.name === 'js.Object' && FORBIDDEN_PROPERTIES.has(key)) return undefined;
      const map = holder as JavaMap<unknown, unknown> | Map<unknown, unknown>;
      const record = actual.name === 'js.Object' ? (holder as Record<string, unknown>) : undefined;
      const converted = this.convert(key, entry[0]);
      return {
        type: entry[1],
        annotated,
        get: () => (record ? (Object.hasOwn(record, key) ? record[key] : null) : map.get(converted)) ?? null,
        set: (value) =>
          record ? (record[key] = value) : map instanceof Map ? map.set(converted, value) : map.put(converted, value),
      };
    }

    const element = elementType(type) ?? elementType(actual);
    if (!element)
      throw invalid(`Property referenced in indexed property path '${path}' is neither an array nor a List nor a Map`);
    if (!/^\d+$/.test(key)) throw invalid(`Invalid index in property path '${path}'`);
    const index = Number(key);
    const isArray = Array.isArray(holder);
    if (!isArray && !(holder instanceof List))
      return { type: element, annotated, get: () => [...elementsOf(holder)!][index] ?? null };
    const reach = (filler: () => unknown): void => {
      const size = isArray ? holder.length : holder.size();
      if (index >= size && (!this.#grows || index >= this.#limit))
        throw invalid(`Index of out of bounds in property path '${path}'`);
      for (let count = size; count <= index; count++) {
        if (isArray) holder.push(filler());
        else holder.add(filler());
      }
    };
    const nothing = (): unknown =>
      isPrimitive(element.raw) ? (element.name === 'boolean' ? false : element.name === 'char' ? '\0' : 0) : null;
    return {
      type: element,
      annotated,
      get: () => (reach(() => emptyValue(element) ?? nothing()), (isArray ? holder[index] : holder.get(index)) ?? null),
      set: (value) => (reach(nothing), isArray ? (holder[index] = value) : holder.set(index, value)),
    };
  }
}

function propertySlot(holder: unknown, property: Property | undefined, owner: Type): Slot | undefined {
  if (!property) return undefined;
  const declared = property.setter?.parameters[0] ?? property.field;
  // `Page<Book>` gives the `T` of its properties a meaning.
  const isGeneric = owner.args.length > 0 && declared && owner.raw.is(Class.ofValue(holder));
  return {
    type: isGeneric
      ? Type.resolve(declared.declaration.type, owner)
      : (property.setter?.parameters[0].type ?? property.type),
    annotated: property,
    get: property.readable ? () => property.get(holder) : undefined,
    // A public field is a property in TypeScript. Java's is not, and is tagged `@field`.
    set:
      property.setter || (property.writable && !property.field?.declaration.tags?.includes('field'))
        ? (value) => property.set(holder, value)
        : undefined,
  };
}

function emptyValue(type: Type): unknown {
  const { raw } = type;
  if (elementType(type)) return sequenceOf(raw, []);
  if (entryTypes(type)) return mapOf(raw, []);
  if (raw.name === STRING) return '';
  if (isSimpleType(raw) && !raw.is('java.util.Date')) return undefined;
  if (raw.declaration.erased) return {};
  const constructor =
    raw.declaration.abstract || raw.declaration.kind === 'interface' ? undefined : defaultConstructor(raw);
  return constructor && now(() => constructor.create([]));
}

/** The one that can be called with no arguments. */
export function defaultConstructor<T>(type: Class<T>): Constructor<T> | undefined {
  return type.constructors.find(({ parameters }) =>
    parameters.every(({ declaration }) => declaration.optional || declaration.rest),
  );
}

/** @java org.springframework.beans.PropertyAccessorFactory */
export abstract class PropertyAccessorFactory {
  static forBeanPropertyAccess(target: unknown): BeanWrapper {
    return new BeanWrapperImpl(target);
  }
}
