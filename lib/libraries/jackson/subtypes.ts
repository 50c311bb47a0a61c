import { Class } from '../../reflect/class';
import { unsupported } from '../../source/problems';
import { mark } from './properties';

/** How `@JsonTypeInfo` tells the subclasses of a class apart. */
export interface Subtypes {
  readonly place: 'PROPERTY' | 'WRAPPER_OBJECT' | 'EXISTING_PROPERTY';
  readonly property: string;
  readonly visible: boolean;
  /** Only classes that the app lists, so that a client cannot choose another. */
  readonly byName: ReadonlyMap<string, Class>;
  /** The name of the class that was asked about. */
  readonly ownName: string;
  readonly otherwise?: Class;
}

export function subtypesOf(type: Class): Subtypes | undefined {
  const info = type.isOwn ? mark(type, 'JsonTypeInfo') : undefined;
  if (!info || info.use.name() === 'NONE') return undefined;
  if (info.use.name() !== 'NAME') {
    throw unsupported(`@JsonTypeInfo(use = ${info.use}) lets JSON choose its own class, which beanery never does`, {
      at: type.at,
      help: 'use Id.NAME, and list the classes in @JsonSubTypes',
    });
  }
  const listed = (mark(type, 'JsonSubTypes')?.value ?? []).map(({ value, name }) => [Class.of(value), name] as const);
  const nameOf = (subtype: Class): string =>
    listed.find(([each, name]) => each === subtype && name)?.[1] ??
    (mark(subtype, 'JsonTypeName')?.value || subtype.name.replace(/.*\./, ''));
  const choices = [...listed.map(([subtype]) => subtype), type].filter((subtype) => subtype.is(type));
  return {
    place: info.include.name() as Subtypes['place'],
    property: info.property || '@type',
    visible: info.visible,
    byName: new Map(choices.map((subtype) => [nameOf(subtype), subtype])),
    ownName: nameOf(type),
    otherwise: info.defaultImpl && Class.of(info.defaultImpl),
  };
}
