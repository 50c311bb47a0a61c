import { converterTo } from '../../beans/conversion/converter';
import { isPrimitive } from '../../beans/conversion/scalars';
import { TypedStringValue } from '../../beans/definitions/definition';
import { ConversionNotSupportedException, TypeMismatchException } from '../../beans/exceptions';
import { springHas } from '../../libraries/spring/versions';
import { now } from '../../reflect/awaitable';
import type { HttpServletRequest } from '../../servlet/api/request';
import { type Diagnostic, diagnosticOf, explain } from '../../source/diagnostic';
import { ValueConstants } from '../annotations';
import { MethodArgumentTypeMismatchException } from '../exceptions';
import type { Call } from '../method/call';
import type { ControllerPlan } from '../method/controller-plan';
import type { MethodParameter } from '../method/method-parameter';
import { missingValue } from '../problems';
import { absentPrimitive, whyUnconvertible } from './explanations';
import type { Argument } from './resolvers';

/** A place in a request that holds values by name. */
export interface Source {
  readonly kind: string;
  /** What to tell of a value that is missing, in place of the usual advice. */
  advise?(name: string, request: HttpServletRequest): { notes?: string[]; help?: string };
  read(request: HttpServletRequest, name: string): unknown;
  missing(name: string, typeName: string, wasEmpty: boolean, request: HttpServletRequest): Error;
}

interface Settings {
  readonly name?: string;
  readonly required?: boolean;
  readonly defaultValue?: string;
}

export function namedValue(
  source: Source,
  parameter: MethodParameter,
  controller: ControllerPlan,
  settings: Settings = {},
): Argument {
  const { type, isOmissible } = parameter;
  const name = settings.name || parameter.name;
  const hasDefault = settings.defaultValue !== undefined && settings.defaultValue !== ValueConstants.DEFAULT_NONE;
  const fallback = hasDefault ? configured(String(settings.defaultValue), controller) : undefined;
  // TypeScript's `number` has no null, so unless it is written with `?` it is required.
  const required =
    (settings.required ?? type.name === 'js.number') && fallback === undefined && !parameter.isOptional();
  const emptyIsMissing = required && springHas('emptyIsMissing');
  const takesEmpty = type.name === 'java.lang.String' || type.name === 'java.lang.Object';
  const convert = conversionFor(parameter, name, controller);
  const missing = (wasEmpty: boolean, request: HttpServletRequest): Error =>
    explainOnce(source.missing(name, type.raw.simpleName, wasEmpty, request), () =>
      missingValue(`the ${source.kind} "${name}" is ${wasEmpty ? 'empty' : 'missing'}`, {
        at: parameter.at,
        help: 'send it, or mark it with required = false or a defaultValue',
        ...source.advise?.(name, request),
      }),
    );
  return (call) => {
    let written = source.read(call.request, name);
    if (fallback !== undefined && (written === null || written === '')) written = fallback;
    else if (isOmissible && (written === null || (written === '' && !takesEmpty))) return undefined;
    else if (written === null) {
      if (required) throw missing(false, call.request);
      if (type.name === 'boolean') return false;
      if (isPrimitive(type.raw)) throw absentPrimitive(parameter, name);
    }
    const value = convert(written, call);
    if (value === null && emptyIsMissing) throw missing(true, call.request);
    return value;
  };
}

const explainOnce = (exception: Error, why: () => Diagnostic): Error =>
  diagnosticOf(exception) ? exception : explain(exception, why());

function configured(written: string, { runner }: ControllerPlan): unknown {
  return /[$#]\{/.test(written)
    ? now(() => runner.getApplicationContext().container.value(new TypedStringValue(written)))
    : written;
}

function conversionFor(
  parameter: MethodParameter,
  name: string,
  controller: ControllerPlan,
): (value: unknown, call: Call) => unknown {
  const { type } = parameter;
  const plain = converterTo(type, parameter, controller.service);
  return (value, call) => {
    try {
      return controller.customisesBinders
        ? call.binder(null, name).converter.convert(value, type, parameter)
        : plain(value, call.locale);
    } catch (error) {
      if (!(error instanceof TypeMismatchException)) throw error;
      const exception =
        error instanceof ConversionNotSupportedException
          ? error
          : new MethodArgumentTypeMismatchException(value, type.raw, name, parameter, error.getCause());
      throw explain(exception, whyUnconvertible(name, value, type, parameter, controller, parameter.at));
    }
  };
}
