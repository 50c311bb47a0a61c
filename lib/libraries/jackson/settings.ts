import type { Enum } from '../../jdk/lang/enum';
import type { DateFormat } from '../../jdk/text/date-format';
import type { TimeZone } from '../../jdk/time/time-zone';
import type { Locale } from '../../jdk/util/locale';
import type { Class } from '../../reflect/class';
import type { Indentation } from '../json/text';
import type { JsonShape, Visibility } from './annotations';
import type { JsonDeserializer } from './deserializers';
import type {
  DeserializationFeature,
  GeneratorFeature,
  MapperFeature,
  ParserFeature,
  SerializationFeature,
} from './features';
import type { PropertyNamingStrategy } from './naming';
import type { JsonSerializer } from './serializers';

type Features = typeof SerializationFeature &
  typeof DeserializationFeature &
  typeof MapperFeature &
  typeof ParserFeature &
  typeof GeneratorFeature;
export type FeatureName = Exclude<keyof Features, keyof typeof Enum>;
export type AccessorKind = 'field' | 'getter' | 'isGetter' | 'setter';

/** A mapper's configuration. It is replaced and never changed, so what was prepared for one stays right. */
export interface Settings {
  readonly features: ReadonlySet<FeatureName>;
  /** The name of a constant of `JsonInclude.Include`. */
  readonly inclusion: string;
  readonly visibility: Readonly<Partial<Record<AccessorKind, Visibility>>>;
  readonly serializers: ReadonlyMap<Class, JsonSerializer<unknown>>;
  readonly deserializers: ReadonlyMap<Class, JsonDeserializer<unknown>>;
  readonly mixIns: ReadonlyMap<Class, Class>;
  readonly nullSerializer?: JsonSerializer<unknown>;
  readonly dateFormat?: DateFormat;
  readonly timeZone?: TimeZone;
  readonly locale?: Locale;
  readonly naming?: PropertyNamingStrategy;
  readonly view?: Class;
  readonly knowsJavaTime?: boolean;
  readonly knowsOptional?: boolean;
  readonly knowsParameterNames?: boolean;
}

/** The attributes of `@JsonFormat`. */
export interface Format {
  readonly pattern: string;
  readonly shape: JsonShape;
  readonly locale: string;
  readonly timezone: string;
}

export const DEFAULT_SETTINGS: Settings = {
  features: new Set<FeatureName>([
    'FAIL_ON_EMPTY_BEANS',
    'WRITE_DATES_AS_TIMESTAMPS',
    'WRITE_DURATIONS_AS_TIMESTAMPS',
    'WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS',
    'READ_DATE_TIMESTAMPS_AS_NANOSECONDS',
    'FAIL_ON_INVALID_SUBTYPE',
    'WRITE_NULL_MAP_VALUES',
    'WRITE_EMPTY_JSON_ARRAYS',
    'FAIL_ON_UNKNOWN_PROPERTIES',
    'ADJUST_DATES_TO_CONTEXT_TIME_ZONE',
    'DEFAULT_VIEW_INCLUSION',
    'AUTO_CLOSE_TARGET',
  ]),
  inclusion: 'ALWAYS',
  visibility: {},
  serializers: new Map(),
  deserializers: new Map(),
  mixIns: new Map(),
};

export const PRETTY: Indentation = { step: '  ', colon: ' : ', gap: ' ', flatArrays: true };

const MOST_VARIANTS_KEPT = 100;
const derived = new WeakMap<Settings, Map<string, Settings>>();

/**
 * The same change to the same settings gives the same object. So an app that makes a mapper for each request, as many
 * do, still prepares its classes once.
 */
export function derive(settings: Settings, change: string, changes: () => Partial<Settings>): Settings {
  const known = derived.get(settings) ?? derived.set(settings, new Map()).get(settings)!;
  if (known.size > MOST_VARIANTS_KEPT) known.clear();
  return known.get(change) ?? known.set(change, { ...settings, ...changes() }).get(change)!;
}

export function withFeature(settings: Settings, name: FeatureName, on: boolean): Settings {
  if (settings.features.has(name) === on) return settings;
  return derive(settings, name, () => ({
    features: new Set([...settings.features, name].filter((each) => on || each !== name)),
  }));
}

/** An annotation of Jackson's by its simple name. Asking by name loads nothing for the classes that have none. */
export const jackson = (name: string): string =>
  `com.fasterxml.jackson.${/^Json(Serialize|Deserialize|Naming)$/.test(name) ? 'databind.' : ''}annotation.${name}`;
