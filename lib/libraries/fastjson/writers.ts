import { boxed } from '../../jdk/lang/boxes';
import { Enum } from '../../jdk/lang/enum';
import { text } from '../../jdk/lang/objects';
import { DecimalFormat } from '../../jdk/text/number-format';
import { SimpleDateFormat } from '../../jdk/text/date-format';
import { DateTimeFormatter } from '../../jdk/time/date-time-formatter';
import { localMoment } from '../../jdk/time/date';
import { MILLIS_PER_DAY } from '../../jdk/time/moment';
import type { TemporalAccessor } from '../../jdk/time/temporal';
import { entriesOf } from '../../jdk/util/interop';
import type { Optional } from '../../jdk/util/optional';
import type { Class } from '../../reflect/class';
import type { Field, Method } from '../../reflect/members';
import { Type } from '../../reflect/type';
import { isPublic, isTransient, typeIn, valueIn } from '../json/accessors';
import { beanWriter } from '../json/bean-writer';
import { epochMilliOfDate, isDateClass, isTimeClass } from '../json/dates';
import { indent, KEEP_FLAT, quoting } from '../json/text';
import { boxOf, isListClass, JsonWriters, type Writer } from '../json/writers';
import { filtered, type SerializeFilter } from './filters';
import type { SerializerFeature } from './options';
import { type FastjsonProperty, propertiesOf } from './properties';

type FeatureName = Exclude<keyof typeof SerializerFeature, keyof typeof Enum> | 'tokens';

export const DEFAULT_DATE_FORMAT = 'yyyy-MM-dd HH:mm:ss';

/** What stands for a null of each kind, and the feature that asks for it. */
const NULL_STAND_INS: readonly (readonly [FeatureName, string, (type: Class) => boolean])[] = [
  ['WriteNullStringAsEmpty', '""', (type) => type.is('java.lang.String')],
  ['WriteNullNumberAsZero', '0', (type) => type.is('java.lang.Number')],
  ['WriteNullBooleanAsFalse', 'false', (type) => type.is('java.lang.Boolean')],
  ['WriteNullListAsEmpty', '[]', isListClass],
];

/** The properties that are written, each with what it is read from. */
export function writtenProperties(type: Class): (FastjsonProperty & { member: Field | Method })[] {
  return propertiesOf(type).flatMap((property) => {
    const { getter, field } = property.accessors;
    const member = isPublic(getter) ? getter : isPublic(field) || type.is('java.lang.Record') ? field : undefined;
    return member && property.options.serialize && !isTransient(field) ? [{ ...property, member }] : [];
  });
}

const prepared = new Map<string, FastjsonWriters>();

/** A hint is the `format` of a `@JSONField`. */
export class FastjsonWriters extends JsonWriters<string> {
  /** The objects being written, outermost first, and the path of each that has been. */
  #open: unknown[] = [];
  #paths = new Map<unknown, string>();

  private constructor(
    private readonly features: ReadonlySet<FeatureName>,
    private readonly dateFormat?: string,
    private readonly filters: readonly SerializeFilter[] = [],
  ) {
    const escaped = features.has('BrowserCompatible') ? '\\x7f-\\uffff' : '\\x7f-\\x9f\\u2028\\u2029';
    super({
      quote: quoting(escaped + (features.has('BrowserSecure') ? '<>()' : '')),
      omitsEntry: features.has('WriteMapNullValue') ? undefined : (value) => value === null,
      sortsKeys: features.has('MapSortField'),
      plainDecimals: features.has('WriteBigDecimalAsPlain'),
      marksDecimals: features.has('tokens'),
    });
  }

  static with(
    features: readonly (SerializerFeature | FeatureName)[],
    dateFormat?: string,
    filters: readonly SerializeFilter[] = [],
  ): FastjsonWriters {
    const names = features.map(String) as FeatureName[];
    if (filters.length > 0) return new FastjsonWriters(new Set(names), dateFormat, filters);
    const key = `${names.join()} ${dateFormat}`;
    if (prepared.size > 100) prepared.clear();
    return prepared.get(key) ?? prepared.set(key, new FastjsonWriters(new Set(names), dateFormat)).get(key)!;
  }

  document(value: unknown): string {
    // A getter may itself write JSON.
    const outer = [this.#open, this.#paths] as const;
    [this.#open, this.#paths] = [[], new Map()];
    try {
      const json = this.any(value);
      return this.features.has('PrettyFormat') ? indent(json, { step: '\t', colon: ':', gap: '' }) : json;
    } finally {
      [this.#open, this.#paths] = outer;
    }
  }

  protected nonFinite(): string {
    return 'null';
  }

  /** fastjson leaves a number unquoted even here, which is not JSON. */
  protected override key(key: unknown): string {
    return this.features.has('WriteNonStringKeyAsString') ||
      this.features.has('BrowserCompatible') ||
      this.features.has('tokens')
      ? super.key(key)
      : this.any(key);
  }

  protected special(type: Class, format?: string): Writer | undefined {
    const { quote, features } = this;
    const pattern =
      format ?? this.dateFormat ?? (features.has('WriteDateUseDateFormat') ? DEFAULT_DATE_FORMAT : undefined);
    if (!pattern && (type.is('java.sql.Date') || type.is('java.sql.Time'))) {
      // Text when it holds nothing but its day or its time of day.
      const isBare = (date: Date): boolean =>
        type.is('java.sql.Time') ? date.getTime() < MILLIS_PER_DAY : localMoment(date).nanoOfDay === 0;
      return (date) => (isBare(date as Date) ? quote(String(date)) : String(epochMilliOfDate(date)));
    }
    if (isDateClass(type)) {
      if (!pattern || pattern === 'millis' || pattern === 'unixtime')
        return (date) => String(Math.floor(epochMilliOfDate(date) / (pattern === 'unixtime' ? 1000 : 1)));
      const dateFormat = new SimpleDateFormat(pattern);
      return (date) => quote(dateFormat.format(epochMilliOfDate(date)));
    }
    if (isTimeClass(type)) {
      const isDateTime = type.simpleName === 'LocalDateTime';
      const formatter = pattern && (format || isDateTime) ? DateTimeFormatter.ofPattern(pattern) : undefined;
      const usual = (value: unknown): string =>
        isDateTime ? String(value).replace(/T\d\d:\d\d$/, '$&:00') : String(value);
      return (value) => quote(formatter?.format(value as TemporalAccessor) ?? usual(value));
    }
    if (type.is('java.lang.Enum'))
      return (constant) =>
        quote(features.has('WriteEnumUsingToString') ? text(constant) : Enum.nameOf(constant as Enum));
    if (type.name === 'java.lang.Long' && features.has('BrowserCompatible'))
      return (long) => (Number.isSafeInteger(Number(long)) ? String(long) : quote(String(long)));
    if (type.is('java.util.Optional')) return (optional) => this.any((optional as Optional<unknown>).orElse(null));
    if (!format || !/^java\.lang\.(Double|Float)$/.test(type.name)) return undefined;
    const numberFormat = new DecimalFormat(format);
    return (number) => numberFormat.format(number);
  }

  /** An object that comes a second time is written as a reference to the first. */
  protected override around(write: Writer): Writer {
    const isFlat = (value: unknown): boolean =>
      this.features.has('PrettyFormat') && Array.isArray(value) && value.every((each) => typeof each !== 'object');
    const laidOut: Writer = (value) => (isFlat(value) ? KEEP_FLAT + write(value) + KEEP_FLAT : write(value));
    if (this.features.has('DisableCircularReferenceDetect')) return laidOut;
    return (value, key) => {
      const open = this.#open;
      const seenAt = this.#paths.get(value);
      if (seenAt) return `{"$ref":${this.quote(value === open.at(-1) ? '@' : value === open.at(-2) ? '..' : seenAt)}}`;
      const step = typeof key === 'number' ? `[${key}]` : `.${text(key).replace(/[^\w\x80-\uffff]/g, '\\$&')}`;
      this.#paths.set(value, open.length === 0 ? '$' : this.#paths.get(open.at(-1)) + step);
      open.push(value);
      const json = laidOut(value);
      open.pop();
      return json;
    };
  }

  protected bean(type: Class): Writer {
    const properties = writtenProperties(type).filter(
      ({ accessors }) => accessors.field || !this.features.has('IgnoreNonFieldGetter'),
    );
    const outputs = properties.map(({ name, member, options }) => {
      const declared = typeIn(Type.of(type), member);
      const has = (feature: FeatureName): boolean =>
        this.features.has(feature) || options.serialzeFeatures.map(String).includes(feature);
      const standIn = NULL_STAND_INS.find(([feature, , fits]) => has(feature) && fits(boxOf(declared.raw)))?.[1];
      const format =
        options.format ||
        (has('WriteDateUseDateFormat') && isDateClass(declared.raw)
          ? (this.dateFormat ?? DEFAULT_DATE_FORMAT)
          : undefined);
      return {
        name,
        member,
        write: this.of(declared, format),
        whenNull: standIn ?? (has('WriteMapNullValue') ? 'null' : undefined),
      };
    });
    if (this.filters.length === 0) return beanWriter(outputs, this);
    return (bean) =>
      this.#filteredObject(
        bean,
        outputs.map((output) => ({
          ...output,
          value: boxed(valueIn(bean, output.member), typeIn(Type.of(type), output.member).name),
        })),
      );
  }

  override mapWriter(write: Writer): Writer {
    if (this.filters.length === 0) return super.mapWriter(write);
    const whenNull = this.features.has('WriteMapNullValue') ? 'null' : undefined;
    return (map) =>
      this.#filteredObject(
        map,
        Array.from(entriesOf(map) ?? [], ([key, value]) => ({ name: text(key), value, write, whenNull })),
      );
  }

  #filteredObject(
    owner: unknown,
    members: { name: string; value: unknown; write: Writer; whenNull?: string }[],
  ): string {
    const written = members.flatMap((member) => {
      const [name, value] = filtered(this.filters, owner, member.name, member.value) ?? [];
      if (name === undefined) return [];
      const json =
        value === null || value === undefined
          ? member.whenNull
          : (value === member.value ? member.write : this.any)(value, name);
      return json === undefined ? [] : [`${this.quote(name)}:${json}`];
    });
    return `{${written.join()}}`;
  }
}
