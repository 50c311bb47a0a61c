import type { ConversionService, LocaleSource } from '../../beans/conversion/api';
import { BeanWrapperImpl, findProperty } from '../../beans/conversion/bean-wrapper';
import { dispatching, mismatch } from '../../beans/conversion/converter';
import { MethodInvocationException } from '../../beans/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import { memo } from '../memo';

/** Converts a value and sets one property. */
export type Setter = (target: unknown, value: unknown, locale: LocaleSource | undefined) => void;

/** `null` leaves the path to the bean wrapper. */
type Setters = (path: string) => Setter | null;

const byService = new WeakMap<object, WeakMap<object, Setters>>();
const ignore: Setter = () => {};

/** The usual form sets plain properties of one of the app's classes, and for those everything is decided once. */
export function settersOf(target: unknown, declared: Type | undefined, service: ConversionService | undefined): Setters | undefined {
  if (declared?.args.length) return undefined;
  const byPrototype = byService.get(service ?? byService) ?? byService.set(service ?? byService, new WeakMap()).get(service ?? byService)!;
  const prototype = Object.getPrototypeOf(target) as object;
  if (byPrototype.has(prototype)) return byPrototype.get(prototype);
  const type = Class.ofValue(target);
  if (!type.isOwn) return undefined;
  const setters = memo((path: string) => (/[.[]/.test(path) ? null : setterFor(type, path, service)));
  return byPrototype.set(prototype, setters).get(prototype);
}

function setterFor(type: Class, name: string, service: ConversionService | undefined): Setter {
  const property = findProperty(type, name);
  const slot = property && new BeanWrapperImpl(Object.create(type.jsClass!.prototype as object)).describe(name);
  if (!property || !slot?.set) return ignore;
  const convert = dispatching(slot.type, property, service);
  return (target, value, locale) => {
    let converted: unknown;
    try {
      converted = convert(value, locale);
    } catch (error) {
      throw mismatch(error, value, slot.type, name);
    }
    try {
      property.set(target, converted);
    } catch (error) {
      throw new MethodInvocationException(name, value, toThrowable(error));
    }
  };
}
