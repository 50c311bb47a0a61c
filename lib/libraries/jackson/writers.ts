import { boxed } from '../../jdk/lang/boxes';
import { Enum } from '../../jdk/lang/enum';
import { equals, text } from '../../jdk/lang/objects';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import type { Optional } from '../../jdk/util/optional';
import { type Annotated, ANNOTATION_TYPE } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { newInstance, plainConstructor, typeIn, valueIn } from '../json/accessors';
import { beanWriter, type Output } from '../json/bean-writer';
import { isDateClass, isTimeClass } from '../json/dates';
import { JsonFailure } from '../json/failure';
import { ZEROS } from '../json/scalars';
import { jsonText, quoting } from '../json/text';
import { boxOf, contentOf, isListClass, isMapClass, JsonWriters, type Writer } from '../json/writers';
import { dateTextOf, dateWriter, timeWriter } from './dates';
import { constantName, describeBean, isInView, type JacksonProperty, mark, marksOf, memberMarked } from './properties';
import type { JsonSerializer } from './serializers';
import type { Format, Settings } from './settings';
import { subtypesOf } from './subtypes';
import type { JsonNode } from './tree';

/** Where the text goes. As bytes, Jackson escapes what is outside the basic plane. `tokens` are parsed again at once. */
export type Medium = 'text' | 'bytes' | 'tokens';

function isEmpty(value: unknown): boolean {
  const contents = elementsOf(value) ?? entriesOf(value);
  return value === '' || contents?.[Symbol.iterator]().next().done === true;
}

const OMISSIONS: Readonly<Record<string, ((value: unknown) => boolean) | undefined>> = {
  NON_EMPTY: isEmpty,
  NON_DEFAULT: (value) =>
    isEmpty(value) || value === false || value === '\0' || (typeof value !== 'string' && value?.valueOf() === 0),
};

export const noJavaTime = (type: Class): JsonFailure =>
  new JsonFailure('definition', `Java 8 date/time type \`${type.name}\` not supported by default`, {
    help: 'call mapper.registerModule(new JavaTimeModule())',
  });

export class JacksonWriters extends JsonWriters<Format> {
  /** The classes found to have nothing to write. */
  readonly #empty = new WeakSet<Class>();

  constructor(
    readonly settings: Settings,
    medium: Medium,
  ) {
    const { features, inclusion } = settings;
    const omitsNull = inclusion !== 'ALWAYS' || !features.has('WRITE_NULL_MAP_VALUES');
    super({
      quote: quoting(features.has('ESCAPE_NON_ASCII') ? '\\x80-\\uffff' : medium === 'bytes' ? '\\ud800-\\udfff' : ''),
      omitsEntry: omitsNull ? (value) => value === null || OMISSIONS[inclusion]?.(value) === true : undefined,
      sortsKeys: features.has('ORDER_MAP_ENTRIES_BY_KEYS'),
      plainDecimals: features.has('WRITE_BIGDECIMAL_AS_PLAIN'),
      marksDecimals: medium === 'tokens',
    });
  }

  /** Whether Jackson has a way with the class, as Spring asks before it chooses JSON. */
  canWrite(type: Class): boolean {
    const { kind, abstract } = type.declaration;
    if (!type.isOwn || kind !== 'class' || abstract) return true;
    this.forClass(type);
    return !this.#empty.has(type);
  }

  protected nonFinite(value: number): string {
    return `"${value}"`;
  }

  protected override key(key: unknown): string {
    if (key === null)
      throw new JsonFailure('format', 'Null key for a Map not allowed in JSON', { help: 'give the entry a key' });
    if (key instanceof Enum) return this.any(key).replace(/^[^"].*/, '"$&"');
    if (!(key instanceof Date)) return this.quote(text(key));
    return this.quote(
      this.settings.features.has('WRITE_DATE_KEYS_AS_TIMESTAMPS')
        ? String(key.getTime())
        : dateTextOf(this.settings)(key),
    );
  }

  protected special(type: Class, given?: Format): Writer | undefined {
    const { settings, quote } = this;
    const marks = type.isOwn ? marksOf(type, settings) : undefined;
    const format = given ?? mark(marks, 'JsonFormat');
    const serializer =
      [...settings.serializers].findLast(([each]) => type.is(boxOf(each)))?.[1] ?? serializerOf(marks, 'using');
    if (serializer) return serializer.prepareWriter(this, format);
    const value = memberMarked(type, 'JsonValue');
    if (value) {
      const write = this.of(typeIn(Type.of(type), value));
      return (bean) => write(valueIn(bean, value));
    }
    if (isDateClass(type)) return dateWriter(type, this, format);
    if (isTimeClass(type)) {
      if (settings.knowsJavaTime) return timeWriter(type, this, format);
      return () => {
        throw noJavaTime(type);
      };
    }
    if (type.is('java.lang.Enum') && format?.shape.name() !== 'OBJECT') return this.#enumWriter(format);
    if (type.is('com.fasterxml.jackson.databind.JsonNode'))
      return (node) => jsonText((node as JsonNode).toJson(), quote);
    if (type.is('java.util.Optional') && settings.knowsOptional)
      return (optional) => this.any((optional as Optional<unknown>).orElse(null));
    const asText = format?.shape.name() === 'STRING' || settings.features.has('WRITE_NUMBERS_AS_STRINGS');
    if (asText && type.is('java.lang.Number'))
      return (number) => quote(text(boxed(number, type.simpleName.toLowerCase())));
    return format?.shape.name().startsWith('NUMBER') && type.name === 'java.lang.Boolean'
      ? (flag) => String(Number(flag))
      : undefined;
  }

  #enumWriter(format?: Format): Writer {
    const { features } = this.settings;
    const written = new Map<unknown, string>();
    const write = (constant: Enum): string => {
      const type = Class.of(constant.getDeclaringClass());
      if (format?.shape.name().startsWith('NUMBER') || features.has('WRITE_ENUMS_USING_INDEX'))
        return String(constant.ordinal());
      return this.quote(
        features.has('WRITE_ENUMS_USING_TO_STRING') ? text(constant) : constantName(type, Enum.nameOf(constant)),
      );
    };
    return (constant) => written.get(constant) ?? written.set(constant, write(constant as Enum)).get(constant)!;
  }

  protected override around(write: Writer, type: Class): Writer {
    const subtypes = subtypesOf(type);
    if (!subtypes || subtypes.place === 'EXISTING_PROPERTY') return write;
    const name = this.quote(subtypes.ownName);
    if (subtypes.place === 'WRAPPER_OBJECT') return (bean) => `{${name}:${write(bean)}}`;
    return (bean) =>
      `{${this.quote(subtypes.property)}:${name}${write(bean)
        .replace(/^\{(?!\})/, '{,')
        .slice(1)}`;
  }

  protected bean(type: Class): Writer {
    const outputs = this.#outputs(type);
    if (outputs) return beanWriter(outputs, this);
    this.#empty.add(type);
    return () => {
      throw new JsonFailure(
        'definition',
        `No serializer found for class ${type.name} and no properties discovered to create BeanSerializer`,
        {
          at: type.at,
          help: 'give it getters or public fields',
        },
      );
    };
  }

  /** `undefined` for a class that has nothing to write, when that is an error. */
  #outputs(type: Class, rename = (name: string): string | undefined => name): Output[] | undefined {
    const bean = describeBean(type, this.settings);
    const properties = bean.properties.filter(({ source, marks }) => source && !mark(marks, 'JsonBackReference'));
    const rest = memberMarked(type, 'JsonAnyGetter');
    const isMarked = bean.marks.annotations.some((each) => each[ANNOTATION_TYPE].javaName.startsWith('com.fasterxml.'));
    if (properties.length === 0 && !rest && !isMarked && this.settings.features.has('FAIL_ON_EMPTY_BEANS'))
      return undefined;
    const outputs = properties
      .filter((property) => isInView(property, bean, this.settings) && rename(property.name) !== undefined)
      .map((property) => ({ ...this.#output(type, property, bean.marks), name: rename(property.name)! }));
    return rest
      ? [...outputs, { name: '', member: rest, write: this.any, whenNull: undefined, spread: true }]
      : outputs;
  }

  #output(owner: Class, { name, source, marks }: JacksonProperty, classMarks: Annotated): Output {
    const { settings } = this;
    const type = typeIn(Type.of(owner), source!);
    const inclusions = [marks, classMarks].flatMap((each) => [
      mark(each, 'JsonInclude')?.value.name(),
      mark(each, 'JsonSerialize')?.include.name(),
    ]);
    const inclusion =
      inclusions.find((each) => each && !each.includes('DEFAULT_') && each !== 'USE_DEFAULTS') ?? settings.inclusion;
    const nulls = serializerOf(marks, 'nullsUsing') ?? settings.nullSerializer;
    let omit =
      OMISSIONS[inclusion] ??
      (isListClass(type.raw) && !settings.features.has('WRITE_EMPTY_JSON_ARRAYS') ? isEmpty : undefined);
    if (mark(classMarks, 'JsonInclude')?.value.name() === 'NON_DEFAULT' && !mark(marks, 'JsonInclude')) {
      const initial = plainConstructor(owner)
        ? valueIn(plainConstructor(owner)!.create([]), source!)
        : ZEROS.get(type.name);
      omit = (value) => equals(value, initial);
    }
    const whenNull = inclusion === 'ALWAYS' ? (nulls?.prepareWriter(this)(null) ?? 'null') : undefined;
    return {
      name,
      member: source!,
      write: this.#propertyWriter(type, marks),
      whenNull,
      omit,
      spread: mark(marks, 'JsonUnwrapped') !== undefined,
    };
  }

  #propertyWriter(type: Type, marks: Annotated): Writer {
    const format = mark(marks, 'JsonFormat');
    const own = serializerOf(marks, 'using')?.prepareWriter(this, format);
    if (own) return (value) => own(boxed(value, type.name));
    if (mark(marks, 'JsonRawValue')?.value) return text;
    const [unwrapped, hidden] = [mark(marks, 'JsonUnwrapped'), mark(marks, 'JsonIgnoreProperties')?.value ?? []];
    const isContainer = isListClass(type.raw) || isMapClass(type.raw);
    let content = serializerOf(marks, 'contentUsing')?.prepareWriter(this, format);
    const inner = (isContainer ? contentOf(type) : type).raw;
    if (!content && (unwrapped || hidden.length > 0) && inner.isOwn) {
      const rename = (name: string): string | undefined =>
        hidden.includes(name) ? undefined : `${unwrapped?.prefix ?? ''}${name}${unwrapped?.suffix ?? ''}`;
      let write: Writer | undefined;
      content = (value) => (write ??= beanWriter(this.#outputs(inner, rename) ?? [], this))(value);
    }
    if (!content || !isContainer) return content ?? this.of(type, format);
    const element: Writer = (value) => (value === null ? 'null' : content(value));
    return isMapClass(type.raw) ? this.mapWriter(element) : this.listWriter(element);
  }
}

function serializerOf(
  marks: Annotated | undefined,
  attribute: 'using' | 'contentUsing' | 'nullsUsing',
): JsonSerializer<unknown> | undefined {
  const type = mark(marks, 'JsonSerialize')?.[attribute];
  return type && (newInstance(Class.of(type)) as JsonSerializer<unknown>);
}
