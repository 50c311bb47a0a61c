import { SimpleDateFormat } from '../../jdk/text/date-format';
import { DateTimeFormatter } from '../../jdk/time/date-time-formatter';
import { Moment } from '../../jdk/time/moment';
import { defaultZone } from '../../jdk/time/zones';
import { ArrayList } from '../../jdk/util/array-list';
import { HashMap } from '../../jdk/util/hash-map';
import type { JavaMap } from '../../jdk/util/map';
import { Class } from '../../reflect/class';
import type { Type } from '../../reflect/type';
import { assigner, isPublic, plainConstructor, typeIn } from '../json/accessors';
import { type BeanPlan, type Input, noConstructor } from '../json/bean-reader';
import { dateMaker, isDateClass, isTimeClass, parseIsoDate, type TimeClass } from '../json/dates';
import { JsonFailure } from '../json/failure';
import { type Json, type JsonNumber, parseJson, type Syntax } from '../json/parser';
import { enumReader, JsonReaders, parsed, type Reader } from '../json/readers';
import { misfit, naturalNumber, scalarText } from '../json/scalars';
import { jsonText } from '../json/text';
import { boxOf, isListClass } from '../json/writers';
import { JSONArray, JSONObject } from './containers';
import { asFastjson, type FastjsonFeature } from './options';
import { propertiesOf } from './properties';
import { FastjsonWriters } from './writers';

const SYNTAX: Syntax = {
  singleQuotes: true,
  unquotedNames: true,
  comments: true,
  trailingCommas: true,
  controlCharacters: true,
  leadingZeros: true,
};

/** fastjson guesses the pattern: `2024-06-01 08:30:00`, `2024/6/1`, `2024年6月1日` and so on, in the server's zone. */
function guessDate(json: Json, type: string): number {
  const written = scalarText(json, type).trim();
  if (typeof json === 'number' || /^-?\d{9,13}$/.test(written)) return Number(written);
  const iso = written
    .replace(/^(\d{4})(?:[-/.年](\d\d?)[-/.月](\d\d?)日?|(\d\d)(\d\d)$)/, (_, year, ...parts: string[]) =>
      [
        year,
        ...parts
          .slice(0, 4)
          .filter(Boolean)
          .map((part) => part.padStart(2, '0')),
      ].join('-'),
    )
    .replace(/^([\d-]{10}) /, '$1T');
  const epochMilli = parseIsoDate(iso, defaultZone());
  if (epochMilli === undefined)
    throw misfit(
      json,
      type,
      'not a date',
      'send it as 2024-06-01 08:30:00, or give the property @JSONField(format = "…")',
    );
  return epochMilli;
}

class FastjsonReaders extends JsonReaders<string> {
  constructor(private readonly ordered: boolean) {
    super();
  }

  protected untypedNumber(json: number | JsonNumber): unknown {
    return naturalNumber(json, true);
  }

  protected override newMap(): JavaMap<unknown, unknown> {
    return new JSONObject(this.ordered);
  }

  protected override newList(elements: unknown[]): unknown {
    return new JSONArray(ArrayList.over(elements));
  }

  protected override implementationOf(type: Class): Class {
    return type.name === 'java.util.Map' && !this.ordered ? Class.of(HashMap) : super.implementationOf(type);
  }

  protected override elements(json: Json): Json[] {
    return json === '' ? [] : [json];
  }

  protected special(type: Type, format?: string): Reader | undefined {
    const { raw, name } = type;
    if (name === 'java.lang.String') return (json) => (typeof json === 'string' ? json : jsonText(json));
    if (boxOf(raw).name === 'java.lang.Boolean') {
      const read = this.standard(type);
      return (json) =>
        typeof json === 'string' && /^[01YNTF]$/i.test(json)
          ? /[1YT]/i.test(json)
          : typeof json === 'number'
            ? json === 1
            : read(json);
    }
    if (raw.is('com.alibaba.fastjson.JSON')) {
      return (json) => {
        const value = this.untyped(json);
        if (raw.isInstance(value)) return value;
        throw misfit(json, name);
      };
    }
    if (raw.enumConstants)
      return enumReader(
        raw,
        (constant) => [constant, constant.toLowerCase()],
        () => null,
      );
    if (!isDateClass(raw) && !isTimeClass(raw)) return undefined;
    const made = raw.jsClass as unknown as TimeClass;
    const fromMillis = isDateClass(raw)
      ? dateMaker(raw)
      : (epochMilli: number) => made.ofMoment(Moment.at(epochMilli, defaultZone()));
    const byPattern = (written: string): unknown =>
      isDateClass(raw)
        ? fromMillis(new SimpleDateFormat(format).parse(written).getTime())
        : made.parse(written, format ? DateTimeFormatter.ofPattern(format) : undefined);
    return (json) => {
      if (json === '') return null;
      if (format === 'unixtime') return fromMillis(Number(json) * 1000);
      if (typeof json !== 'string' || (!format && (isDateClass(raw) || name.includes('LocalDate'))))
        return fromMillis(guessDate(json, name));
      try {
        return parsed(json, name, () => byPattern(json));
      } catch {
        return fromMillis(guessDate(json, name));
      }
    };
  }

  /** Without a constructor that takes nothing, the longest one is given the properties of the same names. */
  protected plan(type: Type): BeanPlan {
    const { raw } = type;
    const creator =
      plainConstructor(raw) ?? raw.constructors.toSorted((a, b) => b.parameters.length - a.parameters.length)[0];
    if (!raw.declaration.erased && (raw.declaration.abstract || raw.declaration.kind === 'interface'))
      throw noConstructor(type);
    const parameters = plainConstructor(raw) ? [] : creator.parameters;
    const inputs = propertiesOf(raw).flatMap(({ name, accessors, options }): Input[] => {
      const { setter, field, getter } = accessors;
      const parameter = parameters.find((each) => each.name === accessors.name);
      const member = isPublic(setter)
        ? setter
        : isPublic(field) || (getter && field && isListClass(field.type.raw))
          ? field
          : undefined;
      const place = parameter ?? member;
      if (!place || !options.deserialize) return [];
      const read = this.of(typeIn(type, place), options.format || undefined, raw.declaration.erased);
      return [
        { names: [name, ...options.alternateNames], read, at: place.at, target: parameter?.index ?? assigner(member!) },
      ];
    });
    return {
      inputs,
      create: (args) => creator.create(args),
      normalize: (name) => name.replace(/[_-]/g, '').toLowerCase(),
    };
  }
}

const readers = [new FastjsonReaders(false), new FastjsonReaders(true)];

function refuseReferences(json: Json): void {
  if (json instanceof Map && json.size === 1 && /^(\$|@$|\.\.$)/.test(String(json.get('$ref')))) {
    throw new JsonFailure('format', 'beanery does not follow "$ref" when it reads JSON', {
      help: 'write the JSON with SerializerFeature.DisableCircularReferenceDetect',
    });
  }
  if (json instanceof Map || Array.isArray(json)) for (const each of json.values()) refuseReferences(each);
}

export function readText(text: string | null, type: Type, features: readonly FastjsonFeature[] = []): unknown {
  const names = features.map(String);
  return asFastjson(() => {
    const json = parseJson(text ?? '', SYNTAX) ?? null;
    if (text?.includes('$ref') && !names.some((name) => name.startsWith('Disable'))) refuseReferences(json);
    return readers[Number(names.includes('OrderedField'))].of(type)(json);
  });
}

/** Converts a value that is already an object of Java's. */
export function cast(value: unknown, type: Type): unknown {
  if (type.args.length === 0 && type.raw.isInstance(value)) return value;
  const writers = FastjsonWriters.with(['tokens', 'WriteMapNullValue', 'DisableCircularReferenceDetect']);
  return asFastjson(() => readers[0].of(type)(parseJson(writers.document(value), { decimalMarks: true }) ?? null));
}
