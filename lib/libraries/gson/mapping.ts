import { Double } from '../../jdk/lang/boxes';
import { Enum } from '../../jdk/lang/enum';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { DateFormat } from '../../jdk/text/date-format';
import { ParsePosition } from '../../jdk/text/format';
import { defaultZone } from '../../jdk/time/zones';
import { LinkedHashSet } from '../../jdk/util/hash-set';
import { Locale } from '../../jdk/util/locale';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Field } from '../../reflect/members';
import { Type } from '../../reflect/type';
import { assigner, instanceFields, isTransient, plainConstructor, typeIn } from '../json/accessors';
import { type BeanPlan, noConstructor } from '../json/bean-reader';
import { beanWriter } from '../json/bean-writer';
import { dateMaker, isDateClass, isTimeClass, parseIsoDate } from '../json/dates';
import { JsonFailure } from '../json/failure';
import { JsonNumber, parseJson } from '../json/parser';
import { enumReader, JsonReaders, type Reader } from '../json/readers';
import { misfit, scalarText, ZEROS } from '../json/scalars';
import { jsonText, quoting } from '../json/text';
import { boxOf, JsonWriters, type Writer } from '../json/writers';
import { Expose, FieldAttributes, type GsonSettings, SerializedName } from './options';
import { JsonElement, JsonNull, type JsonObject } from './tree';

const JSON_ELEMENT = 'com.google.gson.JsonElement';

const dateFormatOf = ({ dateFormat }: GsonSettings): DateFormat =>
  dateFormat ?? DateFormat.getDateTimeInstance(DateFormat.DEFAULT, DateFormat.DEFAULT, Locale.US);

const namesOf = (field: Field | undefined, otherwise: string): string[] => {
  const given = field?.annotation(SerializedName);
  return given ? [given.value, ...given.alternate] : [otherwise];
};
const constantNames = (type: Class, name: string): string[] =>
  namesOf(
    type.fields.find((field) => field.name === name),
    name,
  );

/** gson sees fields of any visibility and no getters, those of a subclass first. */
function fieldsOf(
  type: Class,
  { onlyExposed, naming, exclusions = [] }: GsonSettings,
  way: 'serialize' | 'deserialize',
): [Field, string[]][] {
  if (isTimeClass(type) || type.is('java.util.Calendar')) {
    throw new JsonFailure('definition', `gson has no way with ${type.name}`, {
      help: 'register a JsonSerializer and a JsonDeserializer with registerTypeAdapter',
    });
  }
  const ancestors = [...type.ancestors.values()];
  return instanceFields(type)
    .filter(
      (field) =>
        !isTransient(field) && !field.declaration.accessor && (!onlyExposed || field.annotation(Expose)?.[way]),
    )
    .filter(
      (field) =>
        !exclusions.some(
          (each) => each.shouldSkipClass(field.type.raw) || each.shouldSkipField(new FieldAttributes(field)),
        ),
    )
    .sort((a, b) => ancestors.indexOf(a.declaringClass) - ancestors.indexOf(b.declaringClass))
    .map((field) => [field, namesOf(field, naming?.translate(field.name) ?? field.name)]);
}

export class GsonWriters extends JsonWriters {
  constructor(private readonly settings: GsonSettings) {
    super({
      quote: quoting(`\\u2028\\u2029${settings.keepsHtml ? '' : "<>&='"}`, 'lower'),
      omitsEntry: settings.writesNulls ? undefined : (value) => value === null || value === JsonNull.INSTANCE,
    });
  }

  tree(value: unknown): JsonElement {
    return JsonElement.of(parseJson(this.any(value), {})!);
  }

  protected nonFinite(value: number): string {
    throw new IllegalArgumentException(`${value} is not a valid double value as per JSON specification`);
  }

  protected special(type: Class): Writer | undefined {
    const adapter = this.settings.adapters?.findLast(([each, { serialize }]) => serialize && boxOf(each) === type)?.[1];
    if (adapter)
      return (value) => this.any(adapter.serialize!(value, Type.of(type), { serialize: (inner) => this.tree(inner) }));
    if (type.name === 'byte[]') return (value) => `[${new Int8Array(value as Int8Array).join()}]`;
    if (type.name === 'com.google.gson.JsonObject')
      return (object) =>
        this.mapWriter(this.any)(
          new Map(Array.from((object as JsonObject).entrySet(), (entry) => [entry.getKey(), entry.getValue()])),
        );
    if (type.is(JSON_ELEMENT))
      return type.name.endsWith('JsonArray')
        ? this.listWriter(this.any)
        : (element) => jsonText((element as JsonElement).toJson(), this.quote);
    if (type.is('java.lang.Enum'))
      return (constant) => this.quote(constantNames(type, Enum.nameOf(constant as Enum))[0]);
    if (!isDateClass(type) || type.is('java.util.Calendar')) return undefined;
    const dateFormat = dateFormatOf(this.settings);
    return (date) => this.quote(dateFormat.format(date));
  }

  protected bean(type: Class): Writer {
    const whenNull = this.settings.writesNulls ? 'null' : undefined;
    const outputs = fieldsOf(type, this.settings, 'serialize').map(([member, [name]]) => ({
      name,
      member,
      write: this.of(member.type),
      whenNull,
    }));
    return beanWriter(outputs, this);
  }
}

export class GsonReaders extends JsonReaders {
  constructor(private readonly settings: GsonSettings) {
    super();
  }

  /** Every number is a `Double`, even 3. */
  protected untypedNumber(json: number | JsonNumber): unknown {
    return new Double(Number(String(json)));
  }

  protected override implementationOf(type: Class): Class {
    return type.name === 'java.util.Set' ? Class.of(LinkedHashSet) : super.implementationOf(type);
  }

  protected special(type: Type): Reader | undefined {
    const { raw, name } = type;
    const adapter = this.settings.adapters?.findLast(
      ([each, { deserialize }]) => deserialize && boxOf(each) === boxOf(raw),
    )?.[1];
    if (adapter) {
      const deserialize = <T>(element: JsonElement, inner: Type | ClassLike): T =>
        this.of(inner instanceof Type ? inner : Type.of(inner))(element.toJson()) as T;
      return (json) => adapter.deserialize!(JsonElement.of(json), type, { deserialize });
    }
    if (raw.is(JSON_ELEMENT)) {
      return (json) => {
        const element = JsonElement.of(json);
        if (raw.isInstance(element)) return element;
        throw misfit(json, name);
      };
    }
    if (raw.enumConstants)
      return enumReader(
        raw,
        (constant) => constantNames(raw, constant),
        () => null,
      );
    if (boxOf(raw).name === 'java.lang.Boolean') {
      return (json) => {
        if (typeof json !== 'boolean' && typeof json !== 'string') throw misfit(json, name);
        return String(json).toLowerCase() === 'true';
      };
    }
    if (/^java\.lang\.(Integer|Long|Short|Byte)$/.test(boxOf(raw).name)) {
      const read = this.standard(type);
      return (json) => {
        if (json === '' || (json instanceof JsonNumber && !Number.isInteger(Number(json.text))))
          throw misfit(json, name, 'not a whole number');
        return read(json);
      };
    }
    if (!isDateClass(raw)) return undefined;
    const [dateFormat, make] = [dateFormatOf(this.settings), dateMaker(raw)];
    return (json) => {
      const written = scalarText(json, name);
      const epochMilli =
        dateFormat.parse(written, new ParsePosition(0))?.getTime() ?? parseIsoDate(written, defaultZone());
      if (epochMilli === undefined)
        throw misfit(json, name, 'not a date', 'give the builder the pattern with setDateFormat');
      return make(epochMilli);
    };
  }

  protected plan(type: Type): BeanPlan {
    const { raw } = type;
    if (!raw.declaration.erased && (raw.declaration.abstract || raw.declaration.kind === 'interface'))
      throw noConstructor(type);
    const inputs = fieldsOf(raw, this.settings, 'deserialize').map(([field, names]) => ({
      names,
      read: this.of(typeIn(type, field), undefined, raw.declaration.erased),
      at: field.at,
      target: assigner(field),
    }));
    const creator = plainConstructor(raw);
    // With no constructor that takes nothing, none runs.
    const blank = (): unknown =>
      Object.assign(
        Object.create(raw.jsClass!.prototype as object),
        Object.fromEntries(
          instanceFields(raw)
            .filter(({ declaration }) => !declaration.accessor)
            .map((field) => [field.declaration.key, ZEROS.get(field.type.name) ?? null]),
        ),
      );
    return { inputs, create: () => (creator ? creator.create([]) : blank()) };
  }
}
