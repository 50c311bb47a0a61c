// How the JDK's own values are taken apart for an object stream, and made again.
import type { JsClass } from '../../reflect/aliases';
import type { Class } from '../../reflect/class';
import { Enum } from '../lang/enum';
import { text } from '../lang/objects';
import { Locale } from '../util/locale';

export interface SerialForm<T = never> {
  /** The class, or an ancestor, or a package. */
  readonly of: string;
  readonly apart: (value: T) => unknown;
  readonly anew: (part: never, type: Class) => unknown;
}

const construct = (part: unknown, type: Class): unknown => type.instantiate(part);
const calling =
  (method: string) =>
  (part: string, type: Class): unknown =>
    Reflect.apply(Reflect.get(type.jsClass as JsClass, method) as Function, type.jsClass, [part]);

const FORMS: readonly SerialForm[] = [
  {
    of: 'java.lang.Enum',
    apart: (value: Enum) => Enum.nameOf(value),
    anew: (name: string, type) => Enum.named(type, name),
  },
  { of: 'java.lang.Class', apart: (value: Class) => value.name, anew: calling('forName') },
  { of: 'java.sql.Timestamp', apart: text, anew: calling('valueOf') },
  { of: 'java.util.Date', apart: (value: Date) => value.getTime(), anew: construct },
  { of: 'java.util.UUID', apart: text, anew: calling('fromString') },
  {
    of: 'java.util.Locale',
    apart: (value: Locale) => value.toLanguageTag(),
    anew: (tag: string) => Locale.forLanguageTag(tag),
  },
  { of: 'java.time.ZoneId', apart: text, anew: calling('of') },
  { of: 'java.time', apart: text, anew: calling('parse') },
  ...['AtomicInteger', 'AtomicLong', 'AtomicBoolean', 'AtomicReference'].map((name) => ({
    of: `java.util.concurrent.atomic.${name}`,
    apart: (value: { get(): unknown }) => value.get(),
    anew: construct,
  })),
  ...['Number', 'StringBuilder', 'StringBuffer'].map((name) => ({
    of: `java.lang.${name}`,
    apart: text,
    anew: construct,
  })),
];

/** Of the app's own classes only enums have one. */
export const serialFormOf = (type: Class): SerialForm | undefined =>
  FORMS.slice(0, type.isOwn ? 1 : undefined).find(({ of }) => type.is(of) || type.getPackageName() === of);
