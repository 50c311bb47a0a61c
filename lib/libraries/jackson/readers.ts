import { unboxed } from '../../jdk/lang/boxes';
import { text } from '../../jdk/lang/objects';
import type { JavaMap } from '../../jdk/util/map';
import { elementsOf } from '../../jdk/util/interop';
import { Optional } from '../../jdk/util/optional';
import type { Annotated } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import { Constructor, Field, type Method } from '../../reflect/members';
import { Type } from '../../reflect/type';
import { assigner, callNow, newInstance, plainConstructor, typeIn, valueIn } from '../json/accessors';
import { type BeanPlan, beanReader, type Input, noConstructor } from '../json/bean-reader';
import { isDateClass, isTimeClass } from '../json/dates';
import { JsonFailure } from '../json/failure';
import type { Json, JsonNumber, Syntax } from '../json/parser';
import { enumReader, JsonReaders, membersOf, type Reader } from '../json/readers';
import { misfit, naturalNumber, ZEROS } from '../json/scalars';
import { boxOf, contentOf, isListClass, isMapClass } from '../json/writers';
import { dateReader, timeReader } from './dates';
import type { JsonDeserializer } from './deserializers';
import {
  constantName,
  creatorsOf,
  describeBean,
  isCreator,
  isDelegating,
  isInView,
  type JacksonProperty,
  mark,
  marksOf,
  memberMarked,
} from './properties';
import type { Format, Settings } from './settings';
import { type Subtypes, subtypesOf } from './subtypes';
import { JsonNode, NullNode } from './tree';
import { noJavaTime } from './writers';

const JSON_NODE = 'com.fasterxml.jackson.databind.JsonNode';

const invoke = (creator: Constructor | Method, args: unknown[]): unknown =>
  creator instanceof Constructor ? creator.create(args) : callNow(creator, null, args);

export class JacksonReaders extends JsonReaders<Format> {
  readonly syntax: Syntax;

  constructor(readonly settings: Settings) {
    super();
    const { features } = settings;
    this.syntax = {
      comments: features.has('ALLOW_COMMENTS'),
      unquotedNames: features.has('ALLOW_UNQUOTED_FIELD_NAMES'),
      singleQuotes: features.has('ALLOW_SINGLE_QUOTES'),
      controlCharacters: features.has('ALLOW_UNQUOTED_CONTROL_CHARS'),
      anyEscape: features.has('ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER'),
      leadingZeros: features.has('ALLOW_NUMERIC_LEADING_ZEROS'),
      trailingCommas: features.has('ALLOW_TRAILING_COMMA'),
      trailingText: !features.has('FAIL_ON_TRAILING_TOKENS'),
    };
  }

  protected untypedNumber(json: number | JsonNumber): unknown {
    return naturalNumber(json, this.settings.features.has('USE_BIG_DECIMAL_FOR_FLOATS'));
  }

  protected override elements(json: Json, type: Type): Json[] {
    return this.settings.features.has('ACCEPT_SINGLE_VALUE_AS_ARRAY') ? [json] : super.elements(json, type);
  }

  protected override whenNull(type: Type): unknown {
    if (type.name === JSON_NODE) return NullNode.instance;
    if (type.name === 'java.util.Optional') return Optional.empty();
    if (ZEROS.has(type.name) && this.settings.features.has('FAIL_ON_NULL_FOR_PRIMITIVES')) {
      throw new JsonFailure('mismatch', `Cannot map \`null\` into type \`${type.name}\``, {
        help: 'send a value, or use the boxed type',
      });
    }
    return super.whenNull(type);
  }

  protected special(type: Type, format?: Format): Reader | undefined {
    const { raw } = type;
    const { settings } = this;
    const marks = raw.isOwn ? marksOf(raw, settings) : undefined;
    const deserializer =
      settings.deserializers.get(raw) ?? settings.deserializers.get(boxOf(raw)) ?? deserializerOf(marks, 'using');
    if (deserializer) return deserializer.prepareReader(this, format);
    const standIn = mark(marks, 'JsonDeserialize')?.as;
    if (standIn && Class.of(standIn) !== raw) return this.of(Type.of(standIn));
    if (isDateClass(raw)) return dateReader(raw, settings, format);
    if (isTimeClass(raw)) {
      if (!settings.knowsJavaTime) throw noJavaTime(raw);
      return timeReader(raw, settings, format);
    }
    if (raw.is(JSON_NODE)) {
      return (json) => {
        const node = JsonNode.of(json, settings.features.has('USE_BIG_DECIMAL_FOR_FLOATS'));
        if (raw.isInstance(node)) return node;
        throw misfit(json, raw.name);
      };
    }
    if (raw.name === 'java.util.Optional' && settings.knowsOptional)
      return (json) => Optional.ofNullable(this.of(type.arg(0), format)(json));
    const creator = raw.isOwn ? creatorsOf(raw).find((each) => isCreator(each) && isDelegating(each)) : undefined;
    if (
      creator &&
      !creatorsOf(raw).some((each) => isCreator(each) && !isDelegating(each)) &&
      (raw.enumConstants || !plainConstructor(raw))
    )
      return this.#delegate(type, creator);
    if (raw.enumConstants) return this.#enumReader(raw);
    const subtypes = subtypesOf(raw);
    return subtypes && this.#subtypeReader(type, subtypes);
  }

  #delegate(type: Type, creator: Constructor | Method): Reader {
    const read = this.of(typeIn(type, creator.parameters[0]));
    return (json) => invoke(creator, [read(json)]);
  }

  #enumReader(type: Class): Reader {
    const { features } = this.settings;
    const value = memberMarked(type, 'JsonValue');
    const fold = (name: string): string => (features.has('ACCEPT_CASE_INSENSITIVE_ENUMS') ? name.toLowerCase() : name);
    const nameOf = (name: string, constant: unknown): string =>
      value
        ? text(valueIn(constant, value))
        : features.has('READ_ENUMS_USING_TO_STRING')
          ? text(constant)
          : constantName(type, name);
    const aliases = (name: string): string[] =>
      mark(
        type.fields.find((field) => field.name === name),
        'JsonAlias',
      )?.value ?? [];
    const refuse: Reader = (json) => {
      if (features.has('READ_UNKNOWN_ENUM_VALUES_AS_NULL')) return null;
      const names = Array.from(type.enumConstants!, ([name, constant]) => nameOf(name, constant));
      throw misfit(
        json,
        type.name,
        `not one of the values accepted for Enum class: [${names.join(', ')}]`,
        'send one of those',
      );
    };
    const read = enumReader(type, (name, constant) => [nameOf(name, constant), ...aliases(name)].map(fold), refuse);
    return (json) => {
      if (typeof json === 'number' && !value)
        return features.has('FAIL_ON_NUMBERS_FOR_ENUMS') ? refuse(json) : read(json);
      return read(typeof json === 'string' || typeof json === 'number' ? fold(String(json).trim()) : json);
    };
  }

  #subtypeReader(type: Type, { place, property, visible, byName, otherwise }: Subtypes): Reader {
    const readers = new Map<Class, Reader>();
    return (json) => {
      const members = membersOf(json, type);
      const [name, body] =
        place === 'WRAPPER_OBJECT'
          ? ([...members][0] ?? [])
          : [members.get(property), new Map([...members].filter(([key]) => visible || key !== property))];
      const chosen = byName.get(name as string) ?? otherwise;
      if (!chosen && !this.settings.features.has('FAIL_ON_INVALID_SUBTYPE')) return null;
      if (!chosen)
        throw misfit(
          name ?? json,
          type.name,
          `known type ids = [${[...byName.keys()].join(', ')}]`,
          `send one of those as "${property}"`,
        );
      if (!readers.has(chosen)) readers.set(chosen, this.standard(Type.of(chosen)));
      return readers.get(chosen)!(body);
    };
  }

  protected plan(type: Type): BeanPlan {
    const { raw } = type;
    const { features } = this.settings;
    const bean = describeBean(raw, this.settings);
    const isAbstract = !raw.declaration.erased && (raw.declaration.abstract || raw.declaration.kind === 'interface');
    const creator = bean.creator ?? (isAbstract ? undefined : plainConstructor(raw));
    // One that takes a string or a number needs no annotation.
    const takesScalar = ({ parameters }: Constructor): boolean =>
      parameters.length === 1 && /^(java.lang.(String|Integer|Long)|int|long)$/.test(parameters[0].type.name);
    const delegate =
      creatorsOf(raw).find((each) => isCreator(each) && isDelegating(each)) ??
      raw.constructors.find((each) => each !== creator && takesScalar(each));
    const properties = bean.properties.filter(({ target, accessors }) => target || accessors.parameter);
    const shown = properties.filter(
      (property) => property.accessors.parameter || isInView(property, bean, this.settings),
    );
    const fromValue = delegate && this.#delegate(type, delegate);
    return {
      inputs: shown
        .filter(({ marks }) => !mark(marks, 'JsonBackReference'))
        .map((property) => this.#input(type, property)),
      create: (args) => {
        if (!creator) throw noConstructor(type);
        return invoke(creator, args);
      },
      fromValue: (json) => {
        if (json === '' && features.has('ACCEPT_EMPTY_STRING_AS_NULL_OBJECT')) return null;
        return fromValue && !Array.isArray(json) ? fromValue(json) : membersOf(json, type);
      },
      normalize: features.has('ACCEPT_CASE_INSENSITIVE_PROPERTIES') ? (name) => name.toLowerCase() : undefined,
      ignored: new Set([
        ...(features.has('FAIL_ON_IGNORED_PROPERTIES') ? [] : bean.ignored),
        ...properties.map(({ name }) => name),
      ]),
      refusesUnknown:
        features.has('FAIL_ON_UNKNOWN_PROPERTIES') && !mark(bean.marks, 'JsonIgnoreProperties')?.ignoreUnknown,
      takeUnknown: this.#anySetter(type),
    };
  }

  #anySetter(type: Type): BeanPlan['takeUnknown'] {
    const member = memberMarked(type.raw, 'JsonAnySetter');
    if (!member) return undefined;
    const read = this.of(member instanceof Field ? contentOf(typeIn(type, member)) : typeIn(type, member));
    if (member instanceof Field)
      return (bean, name, json) => void (member.read(bean) as JavaMap<string, unknown>).put(name, read(json));
    return (bean, name, json) => void callNow(member, bean, [name, read(json)]);
  }

  #input(owner: Type, { name, marks, target, accessors: { parameter } }: JacksonProperty): Input {
    const standIn = mark(marks, 'JsonDeserialize')?.as;
    const declared = typeIn(owner, parameter ?? target!);
    const type = standIn ? new Type(Class.of(standIn), declared.args) : declared;
    const read = this.#propertyReader(type, marks, owner.raw.declaration.erased === true);
    return {
      names: [name, ...(mark(marks, 'JsonAlias')?.value ?? [])],
      read: parameter?.declaration.optional ? (json) => (json === null ? undefined : read(json)) : read,
      at: (parameter ?? target)!.at,
      target: parameter?.index ?? linking(assigner(target!), type, marks),
      required: mark(marks, 'JsonProperty')?.required,
      spread: mark(marks, 'JsonUnwrapped') !== undefined,
    };
  }

  #propertyReader(type: Type, marks: Annotated, plain: boolean): Reader {
    const format = mark(marks, 'JsonFormat');
    const nullable =
      (read: Reader): Reader =>
      (json) =>
        json === null ? (ZEROS.get(type.name) ?? null) : unboxed(read(json), type.name);
    const own = deserializerOf(marks, 'using')?.prepareReader(this, format);
    if (own) return nullable(own);
    const content = deserializerOf(marks, 'contentUsing')?.prepareReader(this, format);
    if (content && (isListClass(type.raw) || isMapClass(type.raw)))
      return nullable(this.containerReader(type, nullable(content)));
    const unwrapped = mark(marks, 'JsonUnwrapped');
    if (!unwrapped) return this.of(type, format, plain);
    const plan = this.plan(type);
    const inputs = plan.inputs.map((input) => ({
      ...input,
      names: input.names.map((name) => unwrapped.prefix + name + unwrapped.suffix),
    }));
    return beanReader(type, { ...plan, inputs, refusesUnknown: false });
  }
}

/** Points each child of a `@JsonManagedReference` back at its parent. */
function linking(assign: (bean: object, value: unknown) => void, type: Type, marks: Annotated): typeof assign {
  const link = mark(marks, 'JsonManagedReference')?.value;
  const child = (isListClass(type.raw) ? contentOf(type) : type).raw;
  const back =
    link === undefined
      ? undefined
      : [...child.properties.values()].find((each) => mark(each, 'JsonBackReference')?.value === link);
  if (!back) return assign;
  const point = assigner(back.setter ?? back.field!);
  return (bean, value) => {
    assign(bean, value);
    for (const each of elementsOf(value) ?? [value]) if (each !== null) point(each as object, bean);
  };
}

function deserializerOf(
  marks: Annotated | undefined,
  attribute: 'using' | 'contentUsing',
): JsonDeserializer<unknown> | undefined {
  const type = mark(marks, 'JsonDeserialize')?.[attribute];
  return type && (newInstance(Class.of(type)) as JsonDeserializer<unknown>);
}
