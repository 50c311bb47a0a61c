import { Enum } from '../../jdk/lang/enum';
import type { ClassLike, int } from '../../reflect/aliases';
import { type Annotation, annotation } from '../../reflect/annotation';

/** @java com.fasterxml.jackson.annotation.JsonInclude$Include */
export class Include extends Enum<Include> {
  static readonly ALWAYS: Include = new Include();
  static readonly NON_NULL: Include = new Include();
  static readonly NON_ABSENT: Include = new Include();
  static readonly NON_EMPTY: Include = new Include();
  static readonly NON_DEFAULT: Include = new Include();
  static readonly USE_DEFAULTS: Include = new Include();
}

/** @java com.fasterxml.jackson.databind.annotation.JsonSerialize$Inclusion */
export class Inclusion extends Enum<Inclusion> {
  static readonly ALWAYS: Inclusion = new Inclusion();
  static readonly NON_NULL: Inclusion = new Inclusion();
  static readonly NON_DEFAULT: Inclusion = new Inclusion();
  static readonly NON_EMPTY: Inclusion = new Inclusion();
  static readonly DEFAULT_INCLUSION: Inclusion = new Inclusion();
}

/** @java com.fasterxml.jackson.annotation.JsonProperty$Access */
export class JsonAccess extends Enum<JsonAccess> {
  static readonly AUTO: JsonAccess = new JsonAccess();
  static readonly READ_ONLY: JsonAccess = new JsonAccess();
  static readonly WRITE_ONLY: JsonAccess = new JsonAccess();
  static readonly READ_WRITE: JsonAccess = new JsonAccess();
}

/** @java com.fasterxml.jackson.annotation.JsonFormat$Shape */
export class JsonShape extends Enum<JsonShape> {
  static readonly ANY: JsonShape = new JsonShape();
  static readonly NUMBER: JsonShape = new JsonShape();
  static readonly NUMBER_INT: JsonShape = new JsonShape();
  static readonly STRING: JsonShape = new JsonShape();
  static readonly OBJECT: JsonShape = new JsonShape();
}

/** @java com.fasterxml.jackson.annotation.JsonCreator$Mode */
export class CreatorMode extends Enum<CreatorMode> {
  static readonly DEFAULT: CreatorMode = new CreatorMode();
  static readonly DELEGATING: CreatorMode = new CreatorMode();
  static readonly PROPERTIES: CreatorMode = new CreatorMode();
  static readonly DISABLED: CreatorMode = new CreatorMode();
}

/** @java com.fasterxml.jackson.annotation.JsonAutoDetect$Visibility */
export class Visibility extends Enum<Visibility> {
  static readonly ANY: Visibility = new Visibility();
  static readonly NON_PRIVATE: Visibility = new Visibility();
  static readonly PROTECTED_AND_PUBLIC: Visibility = new Visibility();
  static readonly PUBLIC_ONLY: Visibility = new Visibility();
  static readonly NONE: Visibility = new Visibility();
  static readonly DEFAULT: Visibility = new Visibility();
}

/** @java com.fasterxml.jackson.annotation.PropertyAccessor */
export class JsonPropertyAccessor extends Enum<JsonPropertyAccessor> {
  static readonly GETTER: JsonPropertyAccessor = new JsonPropertyAccessor();
  static readonly SETTER: JsonPropertyAccessor = new JsonPropertyAccessor();
  static readonly FIELD: JsonPropertyAccessor = new JsonPropertyAccessor();
  static readonly IS_GETTER: JsonPropertyAccessor = new JsonPropertyAccessor();
  static readonly ALL: JsonPropertyAccessor = new JsonPropertyAccessor();
}

/** @java com.fasterxml.jackson.annotation.JsonTypeInfo$Id */
export class TypeId extends Enum<TypeId> {
  static readonly NONE: TypeId = new TypeId();
  static readonly CLASS: TypeId = new TypeId();
  static readonly MINIMAL_CLASS: TypeId = new TypeId();
  static readonly NAME: TypeId = new TypeId();
}

/** @java com.fasterxml.jackson.annotation.JsonTypeInfo$As */
export class TypeIdPlace extends Enum<TypeIdPlace> {
  static readonly PROPERTY: TypeIdPlace = new TypeIdPlace();
  static readonly WRAPPER_OBJECT: TypeIdPlace = new TypeIdPlace();
  static readonly EXISTING_PROPERTY: TypeIdPlace = new TypeIdPlace();
}

export const JsonProperty = annotation<{
  value: string;
  required: boolean;
  index: int;
  defaultValue: string;
  access: JsonAccess;
}>('com.fasterxml.jackson.annotation.JsonProperty', {
  value: '',
  required: false,
  index: -1,
  defaultValue: '',
  access: JsonAccess.AUTO,
});
export const JsonGetter = annotation<{ value: string }>('com.fasterxml.jackson.annotation.JsonGetter', { value: '' });
export const JsonSetter = annotation<{ value: string }>('com.fasterxml.jackson.annotation.JsonSetter', { value: '' });
export const JsonAlias = annotation<{ value: string[] }>('com.fasterxml.jackson.annotation.JsonAlias', { value: [] });
export const JsonIgnore = annotation<{ value: boolean }>('com.fasterxml.jackson.annotation.JsonIgnore', {
  value: true,
});
export const JsonIgnoreType = annotation<{ value: boolean }>('com.fasterxml.jackson.annotation.JsonIgnoreType', {
  value: true,
});
export const JsonIgnoreProperties = annotation<{
  value: string[];
  ignoreUnknown: boolean;
  allowGetters: boolean;
  allowSetters: boolean;
}>('com.fasterxml.jackson.annotation.JsonIgnoreProperties', {
  value: [],
  ignoreUnknown: false,
  allowGetters: false,
  allowSetters: false,
});
export const JsonInclude = annotation<{ value: Include }>('com.fasterxml.jackson.annotation.JsonInclude', {
  value: Include.ALWAYS,
});
export const JsonFormat = annotation<{ pattern: string; shape: JsonShape; locale: string; timezone: string }>(
  'com.fasterxml.jackson.annotation.JsonFormat',
  { pattern: '', shape: JsonShape.ANY, locale: '', timezone: '' },
);
export const JsonPropertyOrder = annotation<{ value: string[]; alphabetic: boolean }>(
  'com.fasterxml.jackson.annotation.JsonPropertyOrder',
  { value: [], alphabetic: false },
);
export const JsonCreator = annotation<{ mode: CreatorMode }>('com.fasterxml.jackson.annotation.JsonCreator', {
  mode: CreatorMode.DEFAULT,
});
export const JsonValue = annotation<{ value: boolean }>('com.fasterxml.jackson.annotation.JsonValue', { value: true });
export const JsonRawValue = annotation<{ value: boolean }>('com.fasterxml.jackson.annotation.JsonRawValue', {
  value: true,
});
export const JsonAnyGetter = annotation('com.fasterxml.jackson.annotation.JsonAnyGetter', {});
export const JsonAnySetter = annotation('com.fasterxml.jackson.annotation.JsonAnySetter', {});
export const JsonUnwrapped = annotation<{ prefix: string; suffix: string }>(
  'com.fasterxml.jackson.annotation.JsonUnwrapped',
  { prefix: '', suffix: '' },
);
export const JsonRootName = annotation<{ value: string }>('com.fasterxml.jackson.annotation.JsonRootName', {
  value: '',
});
export const JsonView = annotation<{ value: ClassLike[] }>('com.fasterxml.jackson.annotation.JsonView', { value: [] });
export const JsonManagedReference = annotation<{ value: string }>(
  'com.fasterxml.jackson.annotation.JsonManagedReference',
  { value: '' },
);
export const JsonBackReference = annotation<{ value: string }>('com.fasterxml.jackson.annotation.JsonBackReference', {
  value: '',
});
export const JsonAutoDetect = annotation<{
  getterVisibility: Visibility;
  isGetterVisibility: Visibility;
  setterVisibility: Visibility;
  fieldVisibility: Visibility;
}>('com.fasterxml.jackson.annotation.JsonAutoDetect', {
  getterVisibility: Visibility.DEFAULT,
  isGetterVisibility: Visibility.DEFAULT,
  setterVisibility: Visibility.DEFAULT,
  fieldVisibility: Visibility.DEFAULT,
});
export const JsonTypeInfo = annotation<{
  use: TypeId;
  include: TypeIdPlace;
  property: string;
  defaultImpl: ClassLike | undefined;
  visible: boolean;
}>('com.fasterxml.jackson.annotation.JsonTypeInfo', {
  use: undefined,
  include: TypeIdPlace.PROPERTY,
  property: '',
  defaultImpl: undefined,
  visible: false,
});
export const JsonTypeName = annotation<{ value: string }>('com.fasterxml.jackson.annotation.JsonTypeName', {
  value: '',
});
export const JsonSubType = annotation<{ value: ClassLike; name: string }>(
  'com.fasterxml.jackson.annotation.JsonSubTypes$Type',
  { value: undefined, name: '' },
);
export const JsonSubTypes = annotation<{ value: Annotation<{ value: ClassLike; name: string }>[] }>(
  'com.fasterxml.jackson.annotation.JsonSubTypes',
  { value: [] },
);
export const JsonSerialize = annotation<{
  using: ClassLike | undefined;
  contentUsing: ClassLike | undefined;
  nullsUsing: ClassLike | undefined;
  include: Inclusion;
}>('com.fasterxml.jackson.databind.annotation.JsonSerialize', {
  using: undefined,
  contentUsing: undefined,
  nullsUsing: undefined,
  include: Inclusion.DEFAULT_INCLUSION,
});
export const JsonDeserialize = annotation<{
  using: ClassLike | undefined;
  contentUsing: ClassLike | undefined;
  as: ClassLike | undefined;
}>('com.fasterxml.jackson.databind.annotation.JsonDeserialize', {
  using: undefined,
  contentUsing: undefined,
  as: undefined,
});
export const JsonNaming = annotation<{ value: ClassLike | undefined }>(
  'com.fasterxml.jackson.databind.annotation.JsonNaming',
  { value: undefined },
);
