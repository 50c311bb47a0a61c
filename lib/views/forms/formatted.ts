import type { ConversionService } from '../../beans/conversion/api';
import { DefaultFormattingConversionService } from '../../beans/conversion/service';
import { SimpleTypeConverter } from '../../beans/conversion/type-converter';
import { compile, type CompileOptions, type Scope } from '../../expression/expression';
import { SPEL } from '../../expression/spel';
import type { Locale } from '../../jdk/util/locale';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import type { HttpServletRequest } from '../../servlet/api/request';

export interface Formatting {
  readonly request?: HttpServletRequest;
  readonly locale: Locale;
}

export function converterFor({ request, locale }: Formatting): SimpleTypeConverter {
  const converter = new SimpleTypeConverter();
  const service = request?.getAttribute('org.springframework.core.convert.ConversionService');
  converter.service = (service as ConversionService | null) ?? new DefaultFormattingConversionService();
  converter.locale = () => locale;
  return converter;
}

/** A value as text, by the app's conversion service. A property's annotations count when `owner` has it. */
export function formatValue(value: unknown, how: Formatting, owner?: unknown, name = ''): string | null {
  if (value === null || typeof value === 'string') return value;
  const property = owner ? Class.ofValue(owner).properties.get(name) : undefined;
  return SPEL.text(converterFor(how).print(value, property?.type ?? new Type(Class.ofValue(value)), property));
}

/** A SpEL expression whose value is formatted as the property that it ends in asks. */
export function compileFormatted(
  source: string,
  options?: CompileOptions,
): (scope: Scope, how: Formatting) => string | null {
  const value = compile(SPEL, source, options);
  const [, path, name] = /^\s*(?:([\w$.[\]']+)\.)?([\w$]+)\s*$/.exec(source) ?? [];
  const owner = path ? compile(SPEL, path, options) : (scope: Scope) => scope.root;
  return (scope, how) => formatValue(value(scope), how, owner(scope), name);
}
