import type { ConversionService, LocaleSource } from '../../beans/conversion/api';
import { BeanWrapperImpl, findProperty } from '../../beans/conversion/bean-wrapper';
import { dispatching, mismatch } from '../../beans/conversion/converter';
import { MethodInvocationException } from '../../beans/exceptions';
import { toThrowable } from '../../jdk/lang/throwable';
import { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import type { HttpServletRequest } from '../../servlet/api/request';
import { oneOrAll, pathVariablesOf } from '../dispatcher/requests';
import { memo } from '../memo';
import { isMultipart } from '../multipart/uploads';

/** Converts a value and sets one property. */
type Setter = (target: unknown, value: unknown, locale: LocaleSource) => void;
type Failure = [name: string, value: unknown, error: unknown];

/** Gives what failed, or does nothing and gives `undefined` when the request needs a `DataBinder`. */
type PlainBinder = (
  target: unknown,
  request: HttpServletRequest,
  locale: LocaleSource,
) => readonly Failure[] | undefined;

/** A path, a marker or a default. */
const NOT_PLAIN = /^[_!]|[.[]/;
const ignore: Setter = () => {};

/** The usual form sets plain properties of one of the app's classes, and for those everything is decided once. */
export function plainBinder({ raw, args }: Type, service: ConversionService | undefined): PlainBinder | undefined {
  if (!raw.isOwn || raw.declaration.erased || args.length > 0) return undefined;
  const setterOf = memo((name: string) => (NOT_PLAIN.test(name) ? null : setterFor(raw, name, service)));
  return (target, request, locale) => {
    if (target?.constructor !== raw.jsClass || pathVariablesOf(request)?.size() || isMultipart(request))
      return undefined;
    const names = sortedParameterNames(request);
    const setters = names.map(setterOf);
    if (setters.includes(null)) return undefined;

    const failures: Failure[] = [];
    for (let index = 0; index < names.length; index++) {
      const value = oneOrAll(request.getParameterValues(names[index]));
      try {
        setters[index]!(target, value, locale);
      } catch (error) {
        failures.push([names[index], value, error]);
      }
    }
    return failures;
  };
}

export function sortedParameterNames(request: HttpServletRequest): string[] {
  const names: string[] = [];
  for (const all = request.getParameterNames(); all.hasMoreElements();) names.push(all.nextElement());
  return names.sort();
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
