import { FactoryBean } from '../../beans/lifecycle';
import type { DateFormat } from '../../jdk/text/date-format';
import type { TimeZone } from '../../jdk/time/time-zone';
import type { List } from '../../jdk/util/list';
import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import type { Include } from '../../libraries/jackson/annotations';
import type { JsonDeserializer } from '../../libraries/jackson/deserializers';
import type { JacksonModule } from '../../libraries/jackson/modules';
import type { PropertyNamingStrategy } from '../../libraries/jackson/naming';
import { ObjectMapper } from '../../libraries/jackson/object-mapper';
import type { JsonSerializer } from '../../libraries/jackson/serializers';
import { Jackson2ObjectMapperBuilder } from '../../libraries/jackson/spring-builder';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';

/** The builder, for bean XML. @java org.springframework.http.converter.json.Jackson2ObjectMapperFactoryBean */
export class Jackson2ObjectMapperFactoryBean extends FactoryBean<ObjectMapper> {
  readonly #builder = new Jackson2ObjectMapperBuilder();
  #mapper?: ObjectMapper;
  #configured = false;

  setObjectMapper(mapper: ObjectMapper): void {
    this.#mapper = mapper;
  }

  setDateFormat(format: DateFormat): void {
    this.#builder.dateFormat(format);
  }

  setSimpleDateFormat(pattern: string): void {
    this.#builder.simpleDateFormat(pattern);
  }

  setLocale(locale: Locale): void {
    this.#builder.locale(locale);
  }

  setTimeZone(zone: TimeZone): void {
    this.#builder.timeZone(zone);
  }

  setPropertyNamingStrategy(naming: PropertyNamingStrategy): void {
    this.#builder.propertyNamingStrategy(naming);
  }

  setSerializationInclusion(include: Include): void {
    this.#builder.serializationInclusion(include);
  }

  setIndentOutput(on: boolean): void {
    this.#builder.indentOutput(on);
  }

  setFailOnEmptyBeans(on: boolean): void {
    this.#builder.failOnEmptyBeans(on);
  }

  setFailOnUnknownProperties(on: boolean): void {
    this.#builder.failOnUnknownProperties(on);
  }

  setDefaultViewInclusion(on: boolean): void {
    this.#builder.defaultViewInclusion(on);
  }

  setFeaturesToEnable(features: unknown[]): void {
    this.#builder.featuresToEnable(...features);
  }

  setFeaturesToDisable(features: unknown[]): void {
    this.#builder.featuresToDisable(...features);
  }

  setSerializers(serializers: JsonSerializer<unknown>[]): void {
    this.#builder.serializers(...serializers);
  }

  setModulesToInstall(modules: ClassLike[]): void {
    this.#builder.modulesToInstall(...modules);
  }

  setSerializersByType(byType: JavaMap<Class, JsonSerializer<unknown>>): void {
    for (const [type, each] of byType) this.#builder.serializerByType(type, each);
  }

  setDeserializersByType(byType: JavaMap<Class, JsonDeserializer<unknown>>): void {
    for (const [type, each] of byType) this.#builder.deserializerByType(type, each);
  }

  setMixIns(byType: JavaMap<Class, ClassLike>): void {
    for (const [type, each] of byType) this.#builder.mixIn(type, each);
  }

  setModules(modules: List<JacksonModule>): void {
    this.#builder.modules(...modules);
  }

  afterPropertiesSet(): void {
    this.getObject();
  }

  getObject(): ObjectMapper {
    this.#mapper ??= new ObjectMapper();
    if (!this.#configured) this.#builder.configure(this.#mapper);
    this.#configured = true;
    return this.#mapper;
  }

  getObjectType(): Class<ObjectMapper> {
    return Class.of(ObjectMapper);
  }
}
