import { elementType } from '../../beans/conversion/containers';
import { isPrimitive, isSimpleType } from '../../beans/conversion/scalars';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import type { Annotated } from '../../reflect/annotation';
import { Property } from '../../reflect/property';
import type { Type } from '../../reflect/type';
import { type Diagnostic, explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import type { BeanPropertyBindingResult } from '../binding/binding-result';
import { FieldError } from '../binding/errors';
import type { ControllerPlan } from '../method/controller-plan';
import type { MethodParameter } from '../method/method-parameter';
import { missingValue, rejectedForm, unconvertibleValue } from '../problems';

const DATE_FORMAT = 'org.springframework.format.annotation.DateTimeFormat';
const LONGEST_VALUE_SHOWN = 80;
const BOXES: Readonly<Record<string, string>> = { int: 'Integer', char: 'Character' };

export function absentPrimitive({ type, at }: MethodParameter, name: string): Error {
  const box = BOXES[type.name] ?? type.name[0].toUpperCase() + type.name.slice(1);
  return explain(
    new IllegalStateException(`Optional ${type.name} parameter '${name}' is absent, and a primitive cannot be null`),
    missingValue(`the request has no "${name}", and ${type.name === 'int' ? 'an' : 'a'} ${type.name} cannot be null`, {
      at,
      help: at?.file.endsWith('.java')
        ? `declare it as ${box}, or give it @RequestParam(defaultValue = "…")`
        : `declare it as ${name}?: ${type.name}, or give it a default`,
    }),
  );
}

export function whyUnconvertible(
  name: string,
  value: unknown,
  type: Type,
  annotated: Annotated | undefined,
  { service }: ControllerPlan,
  at?: Position,
): Diagnostic {
  const shown = /password|secret|token/i.test(name)
    ? '…'
    : text(Array.isArray(value) ? value.join(',') : value).slice(0, LONGEST_VALUE_SHOWN);
  const format = annotated?.annotation<{ pattern: string }>(DATE_FORMAT);
  const { raw } = elementType(type) ?? type;
  const isDate = raw.is('java.util.Date') || raw.name === 'js.Date' || raw.name.startsWith('java.time.');
  let help = `send a value that is a ${raw.simpleName.replace(/^js\./, '')}`;
  if (format && !service)
    help = '@DateTimeFormat does nothing without <mvc:annotation-driven/> or @EnableWebMvc: add that';
  else if (format) help = `send it in the format ${format.pattern || 'that @DateTimeFormat names'}`;
  else if (isDate)
    help = `${raw.is('java.util.Date') ? 'without a format only dates like 2024/06/01 are read; ' : ''}name the format with @DateTimeFormat(pattern = "yyyy-MM-dd")`;
  else if (value === '' && isPrimitive(raw))
    help = `${raw.name} cannot be empty: use its wrapper class, or send a value`;
  else if (raw.enumConstants) help = `send one of ${[...raw.enumConstants.keys()].join(', ')}`;
  else if (!isSimpleType(raw)) help = `register a Converter from String to ${raw.simpleName}`;
  return unconvertibleValue(`"${shown}" does not convert to the ${type.raw.simpleName} "${name}"`, { at, help });
}

/** For an object with errors that its handler does not take. */
export function whyRejected(
  result: BeanPropertyBindingResult,
  parameter: MethodParameter,
  controller: ControllerPlan,
): Diagnostic {
  const errors = [...result.getAllErrors()];
  const failed = errors.find((error) => error instanceof FieldError && error.getCode() === 'typeMismatch') as
    FieldError | undefined;
  const slot = failed && result.getTarget() !== null ? result.wrapper.describe(failed.getField()) : undefined;
  if (failed && slot) {
    const at = slot.annotated instanceof Property ? slot.annotated.at : undefined;
    return whyUnconvertible(
      failed.getField(),
      failed.getRejectedValue(),
      slot.type,
      slot.annotated,
      controller,
      at ?? parameter.at,
    );
  }
  return rejectedForm(
    `"${result.getObjectName()}" has ${errors.length === 1 ? 'an error' : `${errors.length} errors`}`,
    {
      at: parameter.at,
      notes: errors
        .slice(0, 5)
        .map(
          (error) =>
            `${error instanceof FieldError ? `${error.getField()}: ` : ''}${error.getDefaultMessage() ?? error.getCode()}`,
        ),
      help: `to handle them, add a BindingResult parameter right after ${parameter.name}`,
    },
  );
}
