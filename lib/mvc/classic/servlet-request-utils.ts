import { converterTo } from '../../beans/conversion/converter';
import { toThrowable } from '../../jdk/lang/throwable';
import type { double, float, int, long } from '../../reflect/aliases';
import { Type } from '../../reflect/type';
import type { ServletRequest } from '../../servlet/api/request';
import { MissingServletRequestParameterException, ServletRequestBindingException } from '../exceptions';

/** A parameter as a type, or `fallback` when it is absent. With a fallback, a value that does not convert gives that too. */
function parameter<T>(request: ServletRequest, name: string, type: string, ...fallback: T[]): T {
  const written = request.getParameter(name);
  if (written === null) return fallback[0] ?? (null as T);
  if (type === 'boolean') return /^(true|on|yes|1)$/i.test(written) as T;
  try {
    return converterTo(Type.of(type))(written) as T;
  } catch (error) {
    if (fallback.length > 0) return fallback[0];
    throw new ServletRequestBindingException(
      `Required ${type} parameter '${name}' with value of '${written}' is not a valid number`,
      toThrowable(error),
    );
  }
}

function required<T>(request: ServletRequest, name: string, type: string): T {
  if (request.getParameter(name) === null)
    throw new MissingServletRequestParameterException(name, type === STRING ? 'string' : type);
  return parameter(request, name, type);
}

/** None at all when one does not convert. */
function every<T>(request: ServletRequest, name: string, type: string): T[] {
  try {
    return converterTo(Type.of(`${type}[]`))(request.getParameterValues(name) ?? []) as T[];
  } catch {
    return [];
  }
}

const STRING = 'java.lang.String';

/** @java org.springframework.web.bind.ServletRequestUtils */
export abstract class ServletRequestUtils {
  static getStringParameter(request: ServletRequest, name: string): string | null;
  static getStringParameter(request: ServletRequest, name: string, fallback: string): string;
  static getStringParameter(request: ServletRequest, name: string, ...fallback: string[]): string | null {
    return parameter(request, name, STRING, ...fallback);
  }

  static getRequiredStringParameter(request: ServletRequest, name: string): string {
    return required(request, name, STRING);
  }

  static getIntParameter(request: ServletRequest, name: string): int | null;
  static getIntParameter(request: ServletRequest, name: string, fallback: int): int;
  static getIntParameter(request: ServletRequest, name: string, ...fallback: int[]): int | null {
    return parameter(request, name, 'int', ...fallback);
  }

  static getRequiredIntParameter(request: ServletRequest, name: string): int {
    return required(request, name, 'int');
  }

  static getLongParameter(request: ServletRequest, name: string): long | null;
  static getLongParameter(request: ServletRequest, name: string, fallback: long): long;
  static getLongParameter(request: ServletRequest, name: string, ...fallback: long[]): long | null {
    return parameter(request, name, 'long', ...fallback);
  }

  static getRequiredLongParameter(request: ServletRequest, name: string): long {
    return required(request, name, 'long');
  }

  static getBooleanParameter(request: ServletRequest, name: string): boolean | null;
  static getBooleanParameter(request: ServletRequest, name: string, fallback: boolean): boolean;
  static getBooleanParameter(request: ServletRequest, name: string, ...fallback: boolean[]): boolean | null {
    return parameter(request, name, 'boolean', ...fallback);
  }

  static getRequiredBooleanParameter(request: ServletRequest, name: string): boolean {
    return required(request, name, 'boolean');
  }

  static getDoubleParameter(request: ServletRequest, name: string, fallback: double): double {
    return parameter(request, name, 'double', fallback);
  }

  static getRequiredDoubleParameter(request: ServletRequest, name: string): double {
    return required(request, name, 'double');
  }

  static getStringParameters(request: ServletRequest, name: string): string[] {
    return request.getParameterValues(name) ?? [];
  }

  static getIntParameters(request: ServletRequest, name: string): int[] {
    return every(request, name, 'int');
  }

  static getLongParameters(request: ServletRequest, name: string): long[] {
    return every(request, name, 'long');
  }

  static getFloatParameter(request: ServletRequest, name: string, fallback: float): float {
    return parameter(request, name, 'float', fallback);
  }
}
