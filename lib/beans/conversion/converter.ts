import { IllegalArgumentException, IllegalStateException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { toThrowable } from '../../jdk/lang/throwable';
import { JavaDate } from '../../jdk/time/date';
import { Optional } from '../../jdk/util/optional';
import type { JsClass } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { Executable } from '../../reflect/members';
import type { Type } from '../../reflect/type';
import { ConversionNotSupportedException, ConverterNotFoundException, TypeMismatchException } from '../exceptions';
import type { ConversionService, Convert } from './api';
import { containerConverter, isSequence } from './containers';
import type { PropertyEditor } from './editors';
import {
  convertNumber,
  enumParser,
  isNumeric,
  isPrimitive,
  isSimpleType,
  STRING,
  textParser,
  wrapperOf,
} from './scalars';

const same: Convert = (value) => value;

/** Conversions between single values that need no conversion service. */
export function scalarConverter(from: Class, to: Class): Convert | undefined {
  if (from.name === STRING && to.name !== STRING) {
    const parse = textParser(to);
    if (parse) return parse as Convert;
  }
  if (from.is(wrapperOf(to)) && to.name !== 'double' && to.name !== 'float') return same;
  if (isNumeric(from) && isNumeric(to)) return (value) => convertNumber(value, to);
  if (to.name === STRING && (isNumeric(from) || from.name === 'java.lang.Boolean')) return (value) => text(value);
  // TypeScript's interfaces and function types are met by shape, which cannot be checked.
  if (to.declaration.erased && to.declaration.kind !== 'enum' && !isSimpleType(from) && !isSequence(from)) return same;
  if ((to.name === 'js.Date' && from.is('java.util.Date')) || (to.name === 'js.Buffer' && from.name === 'byte[]'))
    return same;
  if (to.name === 'java.util.Date' && from.name === 'js.Date')
    return (value) => new JavaDate((value as Date).getTime());
  if (to.name === 'java.lang.Class' && from.name === 'js.Function') return (value) => Class.of(value as JsClass);
  return undefined;
}

/** Through a constructor that takes the value, or first through a static method with one of the given names. */
export function constructingConverter(from: Class, to: Class, methodNames: readonly string[]): Convert | undefined {
  const fits = (type?: Class): boolean => type === from || (type?.name === 'java.lang.CharSequence' && from.is(type));
  const takesIt = ({ parameters: [first, second], declaration }: Executable): boolean =>
    !declaration.visibility && fits(first?.type.raw) && (!second || second.declaration.optional === true);
  if (to.name === STRING) return undefined;
  const method = to.methods.find((each) => each.declaration.static && methodNames.includes(each.name) && takesIt(each));
  if (method) return (value) => method.call(null, [value]);
  const constructor = to.declaration.abstract ? undefined : to.constructors.find(takesIt);
  return constructor && ((value) => constructor.create([value]));
}

/** What Spring does with its property editors alone. */
function editorConverter(from: Class, to: Type): Convert | undefined {
  return (
    containerConverter(from, to, (element) => dispatching(element), false) ??
    scalarConverter(from, to.raw) ??
    (from.name === STRING ? (conventionalEditor(from, to.raw) ?? lastResort(from, to.raw)) : undefined)
  );
}

/** `Money` is edited by `MoneyEditor`, if there is one. Those of Spring's own types, such as `MediaType`, call `valueOf`. */
function conventionalEditor(from: Class, to: Class): Convert | undefined {
  if (to.name.startsWith('org.springframework.') && !to.enumConstants)
    return constructingConverter(from, to, ['valueOf']);
  const type = Class.find(`${to.name}Editor`);
  if (!type?.is('java.beans.PropertyEditor')) return undefined;
  return (value) => {
    const editor = type.instantiate() as PropertyEditor;
    now(() => editor.setAsText(value as string));
    return editor.getValue();
  };
}

/** Spring counts a failure of these as having no conversion at all, which is the server's fault and not the client's. */
function lastResort(from: Class, to: Class): Convert | undefined {
  const convert =
    (enumParser(to) as Convert | undefined) ?? constructingConverter(from, to, []) ?? constantConverter(to);
  return (
    convert &&
    ((value) => {
      try {
        return convert(value);
      } catch (error) {
        throw new ConverterNotFoundException(`No converter takes this text to type [${to.name}]`, toThrowable(error));
      }
    })
  );
}

/** The name of a static field of the type itself. */
function constantConverter(type: Class): Convert | undefined {
  const constants = type.fields.filter(
    (field) => field.declaration.static && !field.declaration.visibility && field.type.raw === type,
  );
  if (constants.length === 0) return undefined;
  return (value) => {
    const constant = constants.find(({ name }) => name === (value as string).trim());
    if (!constant) throw new IllegalArgumentException(`${type.name} has no constant ${value}`);
    return constant.read(null);
  };
}

/** Text that a formatter or converter refuses goes to the type's default editor, whose failure is the one reported. */
function withSecondTry(convert: Convert, editor: (written: string) => unknown): Convert {
  return (value, locale) => {
    try {
      return convert(value, locale);
    } catch {
      return editor(value as string);
    }
  };
}

/** Converts values of any class, deciding once for each class that it meets. */
export function dispatching(to: Type, annotated?: Annotated, service?: ConversionService): Convert {
  const decided = new Map<Class, Convert>();
  let fromText: Convert | undefined;
  const decide = (from: Class): Convert => {
    const offered = service?.converter(from, to, annotated);
    const editor = from.name === STRING && to.name !== 'js.Date' ? textParser(to.raw) : undefined;
    const convert = offered && editor ? withSecondTry(offered, editor) : (offered ?? editorConverter(from, to));
    if (convert) return convert;
    throw new ConverterNotFoundException(
      `No converter found capable of converting from type [${from.name}] to type [${to}]`,
    );
  };
  const needsValue = isPrimitive(to.raw);
  return (value, locale) => {
    let result: unknown = null;
    if (typeof value === 'string') result = (fromText ??= decide(Class.forName(STRING)))(value, locale);
    else if (value !== null && value !== undefined) {
      const from = Class.ofValue(value);
      result = (decided.get(from) ?? decided.set(from, decide(from)).get(from)!)(value, locale);
    } else if (to.name === 'java.util.Optional') result = Optional.empty();
    if (result !== null && result !== undefined) return result;
    if (needsValue) throw new IllegalArgumentException('A null value cannot be assigned to a primitive type');
    return null;
  };
}

/** The exception for a conversion that failed, as binding and injection report it. */
export function mismatch(error: unknown, value: unknown, to: Type, path?: string): TypeMismatchException {
  const cause = error instanceof TypeMismatchException ? error.getCause() : toThrowable(error);
  if (error instanceof ConversionNotSupportedException)
    return new ConversionNotSupportedException(value, to.raw, cause, path);
  if (!(cause instanceof ConverterNotFoundException))
    return new TypeMismatchException(value ?? null, to.raw, cause, path);
  const refusal = `Cannot convert value of type '${Class.ofValue(value).name}' to required type '${to.name}'${path ? ` for property '${path}'` : ''}`;
  // A type that has an editor was merely given the wrong thing.
  return textParser(to.raw)
    ? new TypeMismatchException(value, to.raw, new IllegalArgumentException(refusal), path)
    : new ConversionNotSupportedException(
        value,
        to.raw,
        new IllegalStateException(`${refusal}: no matching editors or conversion strategy found`),
        path,
      );
}

/** Converts any value to a type, or throws `TypeMismatchException`. Without a service only the default editors apply. */
export function converterTo(to: Type, annotated?: Annotated, service?: ConversionService): Convert {
  const convert = dispatching(to, annotated, service);
  return (value, locale) => {
    try {
      return convert(value, locale);
    } catch (error) {
      throw mismatch(error, value, to);
    }
  };
}
