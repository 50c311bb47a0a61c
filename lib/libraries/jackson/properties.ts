import type { ClassLike } from '../../reflect/aliases';
import { Annotated, type Annotation, type AnnotationType } from '../../reflect/annotation';
import { Class } from '../../reflect/class';
import type { Constructor, Field, Method } from '../../reflect/members';
import { Accessors, accessorsOf, fieldConstructor, isTransient, plainConstructor } from '../json/accessors';
import type * as annotations from './annotations';
import type { PropertyNamingStrategy } from './naming';
import { type AccessorKind, jackson, type Settings } from './settings';

type Marks = typeof annotations;
type Attributes<Name extends keyof Marks> = Marks[Name] extends AnnotationType<infer A> ? Annotation<A> : never;

export const mark = <Name extends keyof Marks>(on: Annotated | undefined, name: Name): Attributes<Name> | undefined =>
  on?.annotation(jackson(name)) as Attributes<Name> | undefined;

/** A property as Jackson sees it. Its annotations are those of all its accessors, and of a mix-in's. */
export interface JacksonProperty {
  readonly name: string;
  readonly marks: Annotated;
  readonly accessors: Accessors;
  /** What it is written from, if it is written. */
  readonly source?: Field | Method;
  /** What it is read into, unless the creator takes it. */
  readonly target?: Field | Method;
}

export interface Bean {
  readonly marks: Annotated;
  readonly properties: readonly JacksonProperty[];
  /** Names that reading passes over in silence. */
  readonly ignored: ReadonlySet<string>;
  readonly creator?: Constructor | Method;
}

class Merged extends Annotated {
  constructor(readonly declaredAnnotations: readonly Annotation[]) {
    super();
  }
}

const merge = (...all: (Annotated | undefined)[]): Annotated =>
  new Merged(all.flatMap((each) => each?.annotations ?? []));
const mixInOf = (type: Class, { mixIns }: Settings): Class | undefined =>
  [...mixIns].find(([target]) => type.is(target))?.[1];

export const marksOf = (type: Class, settings: Settings): Annotated =>
  settings.mixIns.size > 0 ? merge(mixInOf(type, settings), type) : type;

/** Every leading capital goes, so `getFName` is `fname`. */
const implicitName = (rest: string): string => rest.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());

const NAMING = ['JsonProperty', 'JsonGetter', 'JsonSetter'] as const;
const INCLUDING = [
  ...NAMING,
  'JsonSerialize',
  'JsonDeserialize',
  'JsonView',
  'JsonFormat',
  'JsonRawValue',
  'JsonUnwrapped',
  'JsonManagedReference',
  'JsonBackReference',
] as const;
const isExplicit = (member: Annotated | undefined): boolean => INCLUDING.some((name) => mark(member, name));
const writtenName = (marks: Annotated): string | undefined =>
  NAMING.map((name) => marks.annotation<{ value: string }>(jackson(name))?.value).find(Boolean);

const SEEN_AT: Readonly<Record<string, RegExp>> = {
  ANY: /./,
  NON_PRIVATE: /public|protected|package/,
  PROTECTED_AND_PUBLIC: /public|protected/,
  PUBLIC_ONLY: /public/,
};

export const isCreator = (member: Constructor | Method): boolean =>
  (mark(member, 'JsonCreator')?.mode.name() ?? 'DISABLED') !== 'DISABLED';

/** Whether a creator takes the whole JSON value, and not one property for each parameter. */
export function isDelegating(creator: Constructor | Method): boolean {
  const mode = mark(creator, 'JsonCreator')?.mode.name();
  return (
    creator.parameters.length === 1 &&
    (mode === 'DELEGATING' || (mode === 'DEFAULT' && !mark(creator.parameters[0], 'JsonProperty')))
  );
}

export const creatorsOf = (type: Class): (Constructor | Method)[] => [
  ...type.constructors,
  ...type.methods.filter(({ declaration }) => declaration.static),
];

function propertyCreator(type: Class, settings: Settings): Constructor | Method | undefined {
  const isNamed = ({ parameters }: Constructor): boolean =>
    parameters.length > 0 && parameters.every((each) => mark(each, 'JsonProperty'));
  const byNames =
    settings.knowsParameterNames && !plainConstructor(type) && type.constructors.length === 1
      ? type.constructors[0]
      : undefined;
  return (
    creatorsOf(type).find((each) => isCreator(each) && !isDelegating(each)) ??
    type.constructors.find(isNamed) ??
    fieldConstructor(type) ??
    byNames
  );
}

export function describeBean(type: Class, settings: Settings): Bean {
  const classMarks = marksOf(type, settings);
  const all = accessorsOf(type, implicitName, isExplicit);
  const mixIn = mixInOf(type, settings);
  const mixed = mixIn && accessorsOf(mixIn, implicitName, isExplicit);
  const creator = propertyCreator(type, settings);
  for (const parameter of creator?.parameters ?? []) {
    const name = writtenName(parameter) ?? parameter.name;
    const owner =
      [...all.values()].find((each) => (writtenName(each) ?? each.name) === name) ?? all.get(parameter.name);
    (owner ?? all.set(name, new Accessors(name)).get(name)!).parameter = parameter;
  }

  const detect = mark(classMarks, 'JsonAutoDetect');
  const isSeen = (member: Field | Method | undefined, kind: AccessorKind): boolean => {
    const level = [detect?.[`${kind}Visibility`], settings.visibility[kind]]
      .map((each) => each?.name())
      .find((name) => name && name !== 'DEFAULT');
    return (
      member !== undefined &&
      SEEN_AT[level ?? (kind === 'setter' ? 'ANY' : 'PUBLIC_ONLY')]?.test(member.declaration.visibility ?? 'public')
    );
  };
  const strategy = mark(classMarks, 'JsonNaming')?.value;
  const naming = strategy ? (Class.of(strategy).instantiate() as PropertyNamingStrategy) : settings.naming;
  const listed = mark(classMarks, 'JsonIgnoreProperties');
  const ignored = new Set<string>();
  const properties: JacksonProperty[] = [];
  const renamed: JacksonProperty[] = [];

  for (const accessors of all.values()) {
    const marks = merge(mixed?.get(accessors.name), accessors);
    const given = writtenName(marks);
    const name = given ?? naming?.translate(accessors.name) ?? accessors.name;
    // Beside @JsonProperty, @JsonIgnore removes only the accessor that it stands on.
    const kept = <M extends Annotated>(member: M | undefined): M | undefined =>
      mark(member, 'JsonIgnore')?.value ? undefined : member;
    const [getter, field, setter] = [kept(accessors.getter), kept(accessors.field), kept(accessors.setter)];
    const isHidden = isTransient(field) && !isExplicit(field);
    const isIgnored =
      (mark(marks, 'JsonIgnore')?.value && ![getter, field, setter].some((each) => mark(each, 'JsonProperty'))) ||
      (isHidden && settings.features.has('PROPAGATE_TRANSIENT_MARKER')) ||
      mark((getter?.returns ?? field?.type)?.raw, 'JsonIgnoreType')?.value ||
      getter?.declaringClass.name === 'java.lang.Enum' ||
      mark(marks, 'JsonAnyGetter') ||
      mark(marks, 'JsonAnySetter');
    const seesGetter =
      getter && (isExplicit(getter) || isSeen(getter, getter.name.startsWith('is') ? 'isGetter' : 'getter'));
    const seesField =
      field &&
      !isHidden &&
      (isExplicit(merge(mixed?.get(field.name), field)) || isSeen(field, 'field') || type.is('java.lang.Record'));
    const seesSetter = setter && (isExplicit(setter) || isSeen(setter, 'setter'));
    const access = mark(marks, 'JsonProperty')?.access.name();
    const isListed = listed?.value.includes(name) || listed?.value.includes(accessors.name);
    const isWritten = !isIgnored && access !== 'WRITE_ONLY' && !(isListed && !listed!.allowGetters);
    const isRead = !isIgnored && access !== 'READ_ONLY' && !(isListed && !listed!.allowSetters);
    const settableField =
      (seesField || seesGetter) && !isHidden && !(field?.declaration.accessor && field.declaration.readonly)
        ? field
        : undefined;
    const source = isWritten ? (seesGetter ? getter : seesField ? field : undefined) : undefined;
    const filledGetter =
      seesGetter && (getter.returns.raw.is('java.util.Collection') || getter.returns.raw.is('java.util.Map'))
        ? getter
        : undefined;
    const target = isRead ? (seesSetter ? setter : (settableField ?? filledGetter)) : undefined;
    if (!isRead) ignored.add(name);
    (given && given !== accessors.name ? renamed : properties).push({ name, marks, accessors, source, target });
  }
  for (const name of listed && !listed.allowSetters ? listed.value : []) ignored.add(name);
  return {
    marks: classMarks,
    properties: ordered([...properties, ...renamed], type, classMarks, settings),
    ignored,
    creator,
  };
}

/** Apps answer with Spring's validation errors as they are. Ours have no fields to give their order. */
const ERROR_ORDER = ['codes', 'arguments', 'defaultMessage', 'objectName', 'field', 'rejectedValue', 'bindingFailure'];

function ordered(
  properties: JacksonProperty[],
  type: Class,
  classMarks: Annotated,
  { features }: Settings,
): JacksonProperty[] {
  const order = mark(classMarks, 'JsonPropertyOrder');
  if (order?.alphabetic || features.has('SORT_PROPERTIES_ALPHABETICALLY'))
    properties.sort((a, b) => (a.name < b.name ? -1 : 1));
  const listed = order?.value ?? (type.is('org.springframework.validation.ObjectError') ? ERROR_ORDER : []);
  // Listed ones come first, then those with an index, then the creator's.
  const rank = ({ name, accessors, marks }: JacksonProperty): number => {
    const places = [
      listed.findIndex((each) => each === name || each === accessors.name),
      mark(marks, 'JsonProperty')?.index,
      accessors.parameter?.index,
      0,
    ];
    const group = places.findIndex((place) => place !== undefined && place >= 0);
    return group * 2 ** 32 + places[group]!;
  };
  return properties.sort((a, b) => rank(a) - rank(b));
}

export function isInView({ marks }: JacksonProperty, bean: Bean, { view, features }: Settings): boolean {
  if (!view) return true;
  const views: readonly ClassLike[] | undefined = (mark(marks, 'JsonView') ?? mark(bean.marks, 'JsonView'))?.value;
  return views ? views.some((each) => view.is(each)) : features.has('DEFAULT_VIEW_INCLUSION');
}

/** The member with an annotation of which a class has at most one, such as `@JsonValue`. */
export function memberMarked(type: Class, name: keyof Marks): Field | Method | undefined {
  return type.isOwn ? [...type.methods, ...type.fields].find((member) => mark(member, name)) : undefined;
}

/** The name of an enum's constant in JSON. */
export function constantName(type: Class, name: string): string {
  return (
    mark(
      type.fields.find((field) => field.name === name),
      'JsonProperty',
    )?.value || name
  );
}
