import { boxed, isNumber, unboxed } from '../../jdk/lang/boxes';
import { IllegalArgumentException, NoSuchMethodException, RuntimeException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { HashMap } from '../../jdk/util/hash-map';
import { entriesOf } from '../../jdk/util/interop';
import { JavaMap } from '../../jdk/util/map';
import type { ClassLike } from '../../reflect/aliases';
import { classPath } from '../../reflect/class-path';
import { Class } from '../../reflect/class';
import type { Property } from '../../reflect/property';
import { JsonFailure } from '../json/failure';
import { COERCIONS, ZEROS } from '../json/scalars';
import { boxOf } from '../json/writers';
import { isNull } from '../texts';
import { DateUtils } from './time';

/** @java org.apache.commons.beanutils.ConversionException */
export class BeanConversionException extends RuntimeException {}

/** @java org.apache.commons.beanutils.Converter @interface */
export abstract class BeanConverter {
  abstract convert<T>(type: Class<T>, value: unknown): T;
}

/** @java org.apache.commons.beanutils.converters.DateConverter */
export class BeanDateConverter extends BeanConverter {
  #patterns: string[] = [];

  /** With an argument, that is the result for text that is no date. */
  constructor(private readonly otherwise?: unknown) {
    super();
  }

  setPattern(pattern: string): void {
    this.#patterns = [pattern];
  }

  setPatterns(patterns: string[]): void {
    this.#patterns = patterns;
  }

  convert<T>(_type: Class<T>, value: unknown): T {
    if (value instanceof Date) return value as T;
    try {
      return DateUtils.parseDateStrictly(text([value].flat()[0]).trim(), ...this.#patterns) as T;
    } catch (error) {
      if (this.otherwise !== undefined) return this.otherwise as T;
      throw new BeanConversionException((error as Error).message);
    }
  }
}

/** Reads `2024-06-01`. @java org.apache.commons.beanutils.locale.converters.DateLocaleConverter */
export class DateLocaleConverter extends BeanDateConverter {
  constructor() {
    super();
    this.setPattern('yyyy-MM-dd');
  }
}

const convertersByApp = new WeakMap<object, Map<Class, BeanConverter>>();

function converters(): Map<Class, BeanConverter> {
  const app = classPath() ?? convertersByApp;
  return convertersByApp.get(app) ?? convertersByApp.set(app, new Map()).get(app)!;
}

/** As in the original, text that is no number gives 0, even for an `Integer`. */
function convert(value: unknown, type: Class): unknown {
  const own = converters().get(type);
  if (own && !isNull(value)) return own.convert(type, value);
  if (isNull(value)) return ZEROS.get(type.name) ?? null;
  if (type.component && type.name !== 'byte[]') return [value].flat().map((each) => convert(each, type.component!));
  const [first] = Array.isArray(value) ? (value as unknown[]) : [value];
  const box = boxOf(type);
  if (isNull(first) || box.isInstance(first)) return unboxed(first ?? null, type.name);
  if (box.name === 'java.lang.Boolean') return /^(true|yes|y|on|1)$/i.test(text(first));
  const coerce = COERCIONS.get(type.name) ?? COERCIONS.get(box.name);
  if (!coerce)
    throw new BeanConversionException(
      `no converter makes a ${type.name} of a ${Class.ofValue(first).name}: register one with ConvertUtils`,
    );
  try {
    return (
      coerce(
        isNumber(first) && /Integer|Long/.test(box.name) ? text(first).replace(/\.\d*$/, '') : text(first),
        type.name,
      ) ?? coerce(0, type.name)
    );
  } catch (error) {
    if (!(error instanceof JsonFailure)) throw error;
    if (type.name.startsWith('java.math.')) throw new BeanConversionException(error.message);
    return coerce(0, type.name);
  }
}

/** @java org.apache.commons.beanutils.ConvertUtils */
export class ConvertUtils {
  static register(converter: BeanConverter, type: ClassLike): void {
    converters().set(Class.of(type), converter);
  }

  static convert(value: unknown, type: ClassLike): unknown {
    return boxed(convert(value, Class.of(type)), Class.of(type).name);
  }
}

const valueOf = (bean: unknown, property: Property): unknown => boxed(property.get(bean), property.type.name);

const readable = (bean: unknown): Iterable<readonly [string, unknown]> =>
  entriesOf<string>(bean) ??
  [...Class.ofValue(bean).properties.values()]
    .filter((each) => each.readable)
    .map((each) => [each.name, valueOf(bean, each)] as const);

/** The bean that the last step of `a.b.c` belongs to, and that step's property. */
function locate(bean: unknown, path: string): [owner: unknown, property: Property | undefined] {
  const steps = path.split('.');
  const name = steps.pop()!;
  const owner = steps.reduce((outer, step) => outer && Class.ofValue(outer).properties.get(step)?.get(outer), bean);
  return [owner, isNull(owner) ? undefined : Class.ofValue(owner).properties.get(name)];
}

function setIfWritable(
  bean: unknown,
  path: string,
  value: unknown,
  adapt: (value: unknown, type: Class) => unknown,
): boolean {
  const [owner, property] = locate(bean, path);
  if (property?.writable) property.set(owner, adapt(value, property.type.raw));
  return property?.writable === true;
}

function unconverted(value: unknown, type: Class): unknown {
  const fits = isNull(value)
    ? !ZEROS.has(type.name)
    : boxOf(type).isInstance(value) || (typeof value === 'number' && boxOf(type).is('java.lang.Number'));
  if (!fits) throw new IllegalArgumentException('argument type mismatch');
  return unboxed(value, type.name);
}

const noSuchProperty = (bean: unknown, name: string): Error =>
  new NoSuchMethodException(`Unknown property '${name}' on class '${Class.ofValue(bean)}'`);

/** Copies values as they are. The target comes first. @java org.apache.commons.beanutils.PropertyUtils */
export class PropertyUtils {
  static copyProperties(target: unknown, source: unknown): void {
    for (const [name, value] of readable(source)) setIfWritable(target, name, value, unconverted);
  }

  static getProperty(bean: unknown, path: string): unknown {
    if (bean instanceof JavaMap) return bean.get(path);
    const [owner, property] = locate(bean, path);
    if (!property?.readable) throw noSuchProperty(bean, path);
    return valueOf(owner, property);
  }

  static setProperty(bean: unknown, path: string, value: unknown): void {
    if (!setIfWritable(bean, path, value, unconverted)) throw noSuchProperty(bean, path);
  }

  static describe(bean: unknown): JavaMap<string, unknown> {
    const values = new HashMap<string, unknown>();
    for (const [name, value] of readable(bean)) values.put(name, value);
    return values;
  }
}

/** Converts values on the way. The target comes first. @java org.apache.commons.beanutils.BeanUtils */
export class CommonsBeanUtils {
  static populate(bean: unknown, values: JavaMap<string, unknown>): void {
    CommonsBeanUtils.copyProperties(bean, values);
  }

  static copyProperties(target: unknown, source: unknown): void {
    for (const [name, value] of readable(source)) setIfWritable(target, name, value, convert);
  }

  static setProperty(bean: unknown, path: string, value: unknown): void {
    setIfWritable(bean, path, value, convert);
  }

  static getProperty(bean: unknown, path: string): string | null {
    return convert(PropertyUtils.getProperty(bean, path), Class.of(String)) as string | null;
  }

  static describe(bean: unknown): JavaMap<string, string> {
    const values = PropertyUtils.describe(bean);
    values.replaceAll((_, value) => convert(value, Class.of(String)));
    return values as JavaMap<string, string>;
  }

  static cloneBean(bean: unknown): unknown {
    const copy = Class.ofValue(bean).instantiate();
    PropertyUtils.copyProperties(copy, bean);
    return copy;
  }
}
