import { IOException } from '../../jdk/io/exceptions';
import type { JavaFile } from '../../jdk/io/file';
import type { Reader } from '../../jdk/io/reader';
import type { InputStream } from '../../jdk/io/streams';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { type DateFormat, SimpleDateFormat } from '../../jdk/text/date-format';
import type { TimeZone } from '../../jdk/time/time-zone';
import type { Locale } from '../../jdk/util/locale';
import type { bytes, ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { parseJson } from '../json/parser';
import { type Source, textFrom } from '../json/streams';
import type { Include, Inclusion, JsonPropertyAccessor, Visibility } from './annotations';
import { documentReader, documentWriter, JsonOutput, readersOf, writersOf } from './codec';
import { DeserializationConfig } from './config';
import { ArrayNode, JsonNodeFactory, ObjectNode } from './containers';
import { JsonFactory } from './factory';
import { JsonParser } from './deserializers';
import { jacksonException } from './exceptions';
import type {
  DeserializationFeature,
  Feature,
  GeneratorFeature,
  MapperFeature,
  ParserFeature,
  SerializationFeature,
} from './features';
import type { JacksonModule } from './modules';
import type { PropertyNamingStrategy } from './naming';
import { SerializerProvider } from './serializers';
import { type AccessorKind, derive, type FeatureName, type Settings, withFeature } from './settings';
import { JsonNode, MissingNode } from './tree';
import { type AnyType, type JavaType, TypeFactory, typeOf, type TypeReference } from './types';

const withFeatures = (settings: Settings, features: Feature[], on: boolean): Settings =>
  features.reduce((changed, feature) => withFeature(changed, feature.name() as FeatureName, on), settings);

const views = new WeakMap<Class, WeakMap<Settings, Settings>>();

function withView(settings: Settings, view: Class | undefined): Settings {
  if (!view) return settings;
  const known = views.get(view) ?? views.set(view, new WeakMap()).get(view)!;
  return known.get(settings) ?? known.set(settings, { ...settings, view }).get(settings)!;
}

/** @java com.fasterxml.jackson.databind.ObjectMapper */
export class ObjectMapper extends JsonOutput {
  /** @internal */
  static withSettings(settings: Settings): ObjectMapper {
    return Object.assign(new ObjectMapper(), { settings });
  }

  /** For a body that goes out as UTF-8. It follows later changes to the mapper. @internal */
  writerFor(type: Type, view?: Class): (value: unknown) => string {
    return this.#following((settings) => documentWriter(withView(settings, view), 'bytes', type));
  }

  /** @internal */
  readerFor(type: Type, view?: Class): (text: string) => unknown {
    return this.#following((settings) => documentReader(withView(settings, view), type));
  }

  #following<A, R>(prepare: (settings: Settings) => (given: A) => R): (given: A) => R {
    let preparedFor: Settings | undefined;
    let run: (given: A) => R;
    return (given) => {
      if (preparedFor !== this.settings) [run, preparedFor] = [prepare(this.settings), this.settings];
      return run(given);
    };
  }

  /** False for a class that has no properties to write. @internal */
  canWrite(type: Class): boolean {
    return writersOf(this.settings, 'bytes').canWrite(type);
  }

  #use(settings: Settings): ObjectMapper {
    this.settings = settings;
    return this;
  }

  copy(): ObjectMapper {
    return ObjectMapper.withSettings(this.settings);
  }

  configure(feature: SerializationFeature, on: boolean): ObjectMapper;
  configure(feature: DeserializationFeature, on: boolean): ObjectMapper;
  configure(feature: MapperFeature, on: boolean): ObjectMapper;
  configure(feature: ParserFeature, on: boolean): ObjectMapper;
  configure(feature: GeneratorFeature, on: boolean): ObjectMapper;
  configure(feature: Feature, on: boolean): ObjectMapper {
    return this.#use(withFeatures(this.settings, [feature], on));
  }

  enable(...features: SerializationFeature[]): ObjectMapper;
  enable(...features: DeserializationFeature[]): ObjectMapper;
  enable(...features: MapperFeature[]): ObjectMapper;
  enable(...features: ParserFeature[]): ObjectMapper;
  enable(...features: GeneratorFeature[]): ObjectMapper;
  enable(...features: Feature[]): ObjectMapper {
    return this.#use(withFeatures(this.settings, features, true));
  }

  disable(...features: SerializationFeature[]): ObjectMapper;
  disable(...features: DeserializationFeature[]): ObjectMapper;
  disable(...features: MapperFeature[]): ObjectMapper;
  disable(...features: ParserFeature[]): ObjectMapper;
  disable(...features: GeneratorFeature[]): ObjectMapper;
  disable(...features: Feature[]): ObjectMapper {
    return this.#use(withFeatures(this.settings, features, false));
  }

  getDeserializationConfig(): DeserializationConfig {
    return new DeserializationConfig(this.settings);
  }

  isEnabled(feature: SerializationFeature): boolean;
  isEnabled(feature: DeserializationFeature): boolean;
  isEnabled(feature: MapperFeature): boolean;
  isEnabled(feature: Feature): boolean {
    return this.settings.features.has(feature.name() as FeatureName);
  }

  setSerializationInclusion(include: Include): ObjectMapper;
  setSerializationInclusion(include: Inclusion): ObjectMapper;
  setSerializationInclusion(include: Include | Inclusion): ObjectMapper {
    const inclusion = include.name().replace(/USE_DEFAULTS|DEFAULT_INCLUSION/, 'ALWAYS');
    return this.#use(derive(this.settings, inclusion, () => ({ inclusion })));
  }

  setDefaultPropertyInclusion(include: Include): ObjectMapper {
    return this.setSerializationInclusion(include);
  }

  /** Dates are text from here on, in the format's own zone unless the mapper is given one. */
  setDateFormat(dateFormat: DateFormat | null): ObjectMapper {
    const settings = withFeature(this.settings, 'WRITE_DATES_AS_TIMESTAMPS', dateFormat === null);
    const identity =
      dateFormat?.constructor === SimpleDateFormat ? (dateFormat as SimpleDateFormat).identity : undefined;
    if (identity === undefined) return this.#use({ ...settings, dateFormat: dateFormat ?? undefined });
    return this.#use(derive(settings, `date ${identity}`, () => ({ dateFormat: dateFormat!.clone() as DateFormat })));
  }

  setTimeZone(timeZone: TimeZone): ObjectMapper {
    return this.#use(derive(this.settings, `zone ${timeZone.getID()}`, () => ({ timeZone })));
  }

  setLocale(locale: Locale): ObjectMapper {
    return this.#use({ ...this.settings, locale });
  }

  setPropertyNamingStrategy(naming: PropertyNamingStrategy | null): ObjectMapper {
    return this.#use({ ...this.settings, naming: naming ?? undefined });
  }

  setVisibility(accessor: JsonPropertyAccessor, visibility: Visibility): ObjectMapper {
    const kinds: Record<string, AccessorKind> = {
      FIELD: 'field',
      GETTER: 'getter',
      IS_GETTER: 'isGetter',
      SETTER: 'setter',
    };
    const chosen = (accessor.name() === 'ALL' ? Object.values(kinds) : [kinds[accessor.name()]]).map(
      (kind) => [kind, visibility] as const,
    );
    return this.#use({ ...this.settings, visibility: { ...this.settings.visibility, ...Object.fromEntries(chosen) } });
  }

  addMixIn(target: ClassLike, mixIn: ClassLike): ObjectMapper {
    return this.#use({
      ...this.settings,
      mixIns: new Map([...this.settings.mixIns, [Class.of(target), Class.of(mixIn)]]),
    });
  }

  registerModule(module: JacksonModule): ObjectMapper {
    return this.#use(module.applyTo(this.settings));
  }

  registerModules(...modules: JacksonModule[]): ObjectMapper {
    return this.#use(modules.reduce((settings, module) => module.applyTo(settings), this.settings));
  }

  findAndRegisterModules(): ObjectMapper {
    return this.#use(derive(this.settings, 'modules', () => ({ knowsJavaTime: true })));
  }

  getSerializerProvider(): SerializerProvider {
    return new SerializerProvider(writersOf(this.settings, 'text'), (nullSerializer) =>
      this.#use({ ...this.settings, nullSerializer }),
    );
  }

  getTypeFactory(): TypeFactory {
    return TypeFactory.defaultInstance();
  }

  constructType(type: Type): JavaType;
  constructType(type: ClassLike): JavaType;
  constructType(type: AnyType): JavaType {
    return this.getTypeFactory().constructType(type as Type);
  }

  getNodeFactory(): JsonNodeFactory {
    return JsonNodeFactory.instance;
  }

  createObjectNode(): ObjectNode {
    return new ObjectNode();
  }

  createArrayNode(): ArrayNode {
    return new ArrayNode();
  }

  getFactory(): JsonFactory {
    return new JsonFactory(this);
  }

  getJsonFactory(): JsonFactory {
    return this.getFactory();
  }

  canSerialize(type: ClassLike): boolean {
    return this.canWrite(Class.of(type));
  }

  /** @java readerFor */
  readerOf(type: ClassLike): ObjectReader;
  readerOf(type: TypeReference<unknown>): ObjectReader;
  readerOf(type: JavaType): ObjectReader;
  readerOf(type: AnyType): ObjectReader {
    return new ObjectReader(this.settings, typeOf(type));
  }

  writer(): ObjectWriter {
    return new ObjectWriter(this.settings);
  }

  writerWithDefaultPrettyPrinter(): ObjectWriter {
    return this.writer().withDefaultPrettyPrinter();
  }

  writerWithView(view: ClassLike): ObjectWriter {
    return this.writer().withView(view);
  }

  readValue<T>(source: string, type: ClassLike<T>): T;
  readValue<T>(source: string, type: TypeReference<T>): T;
  readValue<T>(source: string, type: JavaType): T;
  readValue<T>(source: InputStream, type: ClassLike<T>): T;
  readValue<T>(source: InputStream, type: TypeReference<T>): T;
  readValue<T>(source: InputStream, type: JavaType): T;
  readValue<T>(source: Reader, type: ClassLike<T>): T;
  readValue<T>(source: Reader, type: TypeReference<T>): T;
  readValue<T>(source: Reader, type: JavaType): T;
  readValue<T>(source: bytes, type: ClassLike<T>): T;
  readValue<T>(source: bytes, type: TypeReference<T>): T;
  readValue<T>(source: bytes, type: JavaType): T;
  readValue<T>(source: JavaFile, type: ClassLike<T>): T;
  readValue<T>(source: JavaFile, type: TypeReference<T>): T;
  readValue<T>(source: JavaFile, type: JavaType): T;
  readValue<T>(parser: JsonParser, type: ClassLike<T>): T;
  readValue<T>(source: Source | JsonParser, type: AnyType<T>): T {
    if (source instanceof JsonParser) return source.readValueAs(type as ClassLike<T>);
    return documentReader(this.settings, typeOf(type))(textFrom(source)) as T;
  }

  readTree(source: string): JsonNode;
  readTree(source: InputStream): JsonNode;
  readTree(source: Reader): JsonNode;
  readTree(source: bytes): JsonNode;
  readTree(source: JavaFile): JsonNode;
  readTree<T extends JsonNode>(parser: JsonParser): T;
  readTree(source: Source | JsonParser): JsonNode {
    if (source instanceof JsonParser) return source.readValueAsTree();
    const text = textFrom(source);
    return text.trim() === '' ? MissingNode.getInstance() : this.readValue(text, JsonNode);
  }

  treeToValue<T>(node: JsonNode | null, type: ClassLike<T>): T {
    try {
      return readersOf(this.settings).of(Type.of(type))(node?.toJson() ?? null) as T;
    } catch (error) {
      throw jacksonException(error);
    }
  }

  valueToTree<T extends JsonNode>(value: unknown): T {
    return this.convertValue(value, JsonNode) as T;
  }

  convertValue<T>(value: unknown, type: ClassLike<T>): T;
  convertValue<T>(value: unknown, type: TypeReference<T>): T;
  convertValue<T>(value: unknown, type: JavaType): T;
  convertValue<T>(value: unknown, type: AnyType<T>): T {
    try {
      const json = parseJson(writersOf(this.settings, 'tokens').any(value), { decimalMarks: true });
      return readersOf(this.settings).of(typeOf(type))(json ?? null) as T;
    } catch (error) {
      const cause = jacksonException(error);
      throw cause instanceof IOException ? new IllegalArgumentException(cause.getMessage(), cause) : cause;
    }
  }
}

/** @java com.fasterxml.jackson.databind.ObjectWriter */
export class ObjectWriter extends JsonOutput {
  /** @internal */
  constructor(settings: Settings) {
    super();
    this.settings = settings;
  }

  with(...features: SerializationFeature[]): ObjectWriter {
    return new ObjectWriter(withFeatures(this.settings, features, true));
  }

  without(...features: SerializationFeature[]): ObjectWriter {
    return new ObjectWriter(withFeatures(this.settings, features, false));
  }

  withDefaultPrettyPrinter(): ObjectWriter {
    return new ObjectWriter(withFeature(this.settings, 'INDENT_OUTPUT', true));
  }

  withView(view: ClassLike): ObjectWriter {
    return new ObjectWriter(withView(this.settings, Class.of(view)));
  }
}

/** @java com.fasterxml.jackson.databind.ObjectReader */
export class ObjectReader {
  /** @internal */
  constructor(
    private readonly settings: Settings,
    private readonly type: Type,
  ) {}

  with(...features: DeserializationFeature[]): ObjectReader {
    return new ObjectReader(withFeatures(this.settings, features, true), this.type);
  }

  without(...features: DeserializationFeature[]): ObjectReader {
    return new ObjectReader(withFeatures(this.settings, features, false), this.type);
  }

  readValue<T>(source: string): T;
  readValue<T>(source: InputStream): T;
  readValue<T>(source: JavaFile): T;
  readValue<T>(source: Source): T {
    return documentReader(this.settings, this.type)(textFrom(source)) as T;
  }
}
