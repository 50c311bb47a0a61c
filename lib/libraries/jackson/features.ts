import { Enum } from '../../jdk/lang/enum';

// Only the features that take effect are here, so that naming another is refused.

/** @java com.fasterxml.jackson.databind.SerializationFeature */
export class SerializationFeature extends Enum<SerializationFeature> {
  static readonly WRAP_ROOT_VALUE: SerializationFeature = new SerializationFeature();
  static readonly INDENT_OUTPUT: SerializationFeature = new SerializationFeature();
  static readonly FAIL_ON_EMPTY_BEANS: SerializationFeature = new SerializationFeature();
  static readonly WRITE_DATES_AS_TIMESTAMPS: SerializationFeature = new SerializationFeature();
  static readonly WRITE_DATE_KEYS_AS_TIMESTAMPS: SerializationFeature = new SerializationFeature();
  static readonly WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS: SerializationFeature = new SerializationFeature();
  static readonly WRITE_DURATIONS_AS_TIMESTAMPS: SerializationFeature = new SerializationFeature();
  static readonly WRITE_ENUMS_USING_TO_STRING: SerializationFeature = new SerializationFeature();
  static readonly WRITE_ENUMS_USING_INDEX: SerializationFeature = new SerializationFeature();
  static readonly WRITE_NULL_MAP_VALUES: SerializationFeature = new SerializationFeature();
  static readonly WRITE_EMPTY_JSON_ARRAYS: SerializationFeature = new SerializationFeature();
  static readonly WRITE_BIGDECIMAL_AS_PLAIN: SerializationFeature = new SerializationFeature();
  static readonly ORDER_MAP_ENTRIES_BY_KEYS: SerializationFeature = new SerializationFeature();
}

/** @java com.fasterxml.jackson.databind.DeserializationFeature */
export class DeserializationFeature extends Enum<DeserializationFeature> {
  static readonly USE_BIG_DECIMAL_FOR_FLOATS: DeserializationFeature = new DeserializationFeature();
  static readonly FAIL_ON_UNKNOWN_PROPERTIES: DeserializationFeature = new DeserializationFeature();
  static readonly FAIL_ON_NULL_FOR_PRIMITIVES: DeserializationFeature = new DeserializationFeature();
  static readonly FAIL_ON_NUMBERS_FOR_ENUMS: DeserializationFeature = new DeserializationFeature();
  static readonly FAIL_ON_IGNORED_PROPERTIES: DeserializationFeature = new DeserializationFeature();
  static readonly FAIL_ON_TRAILING_TOKENS: DeserializationFeature = new DeserializationFeature();
  static readonly ACCEPT_SINGLE_VALUE_AS_ARRAY: DeserializationFeature = new DeserializationFeature();
  static readonly UNWRAP_ROOT_VALUE: DeserializationFeature = new DeserializationFeature();
  static readonly ACCEPT_EMPTY_STRING_AS_NULL_OBJECT: DeserializationFeature = new DeserializationFeature();
  static readonly FAIL_ON_INVALID_SUBTYPE: DeserializationFeature = new DeserializationFeature();
  static readonly READ_DATE_TIMESTAMPS_AS_NANOSECONDS: DeserializationFeature = new DeserializationFeature();
  static readonly READ_ENUMS_USING_TO_STRING: DeserializationFeature = new DeserializationFeature();
  static readonly READ_UNKNOWN_ENUM_VALUES_AS_NULL: DeserializationFeature = new DeserializationFeature();
  static readonly ADJUST_DATES_TO_CONTEXT_TIME_ZONE: DeserializationFeature = new DeserializationFeature();
}

/** @java com.fasterxml.jackson.databind.MapperFeature */
export class MapperFeature extends Enum<MapperFeature> {
  static readonly DEFAULT_VIEW_INCLUSION: MapperFeature = new MapperFeature();
  static readonly SORT_PROPERTIES_ALPHABETICALLY: MapperFeature = new MapperFeature();
  static readonly ACCEPT_CASE_INSENSITIVE_PROPERTIES: MapperFeature = new MapperFeature();
  static readonly ACCEPT_CASE_INSENSITIVE_ENUMS: MapperFeature = new MapperFeature();
  static readonly PROPAGATE_TRANSIENT_MARKER: MapperFeature = new MapperFeature();
}

/** @java com.fasterxml.jackson.core.JsonParser$Feature */
export class ParserFeature extends Enum<ParserFeature> {
  static readonly ALLOW_COMMENTS: ParserFeature = new ParserFeature();
  static readonly ALLOW_UNQUOTED_FIELD_NAMES: ParserFeature = new ParserFeature();
  static readonly ALLOW_SINGLE_QUOTES: ParserFeature = new ParserFeature();
  static readonly ALLOW_UNQUOTED_CONTROL_CHARS: ParserFeature = new ParserFeature();
  static readonly ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER: ParserFeature = new ParserFeature();
  static readonly ALLOW_NUMERIC_LEADING_ZEROS: ParserFeature = new ParserFeature();
  static readonly ALLOW_TRAILING_COMMA: ParserFeature = new ParserFeature();
}

/** @java com.fasterxml.jackson.core.JsonGenerator$Feature */
export class GeneratorFeature extends Enum<GeneratorFeature> {
  static readonly AUTO_CLOSE_TARGET: GeneratorFeature = new GeneratorFeature();
  static readonly ESCAPE_NON_ASCII: GeneratorFeature = new GeneratorFeature();
  static readonly WRITE_NUMBERS_AS_STRINGS: GeneratorFeature = new GeneratorFeature();
  static readonly WRITE_BIGDECIMAL_AS_PLAIN: GeneratorFeature = new GeneratorFeature();
}

export type Feature = SerializationFeature | DeserializationFeature | MapperFeature | ParserFeature | GeneratorFeature;

// In Jackson 1 the features are nested in these two.

/** @java com.fasterxml.jackson.databind.SerializationConfig */
export abstract class SerializationConfig {}
