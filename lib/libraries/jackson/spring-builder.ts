import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { type DateFormat, SimpleDateFormat } from '../../jdk/text/date-format';
import { TimeZone } from '../../jdk/time/time-zone';
import type { Locale } from '../../jdk/util/locale';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import type { Include } from './annotations';
import type { JsonDeserializer } from './deserializers';
import type { Feature } from './features';
import { JacksonModule, SimpleModule } from './modules';
import type { PropertyNamingStrategy } from './naming';
import { ObjectMapper } from './object-mapper';
import type { JsonSerializer } from './serializers';
import { type FeatureName, withFeature } from './settings';

type Step = (mapper: ObjectMapper) => unknown;

const feature =
  (name: FeatureName, on: boolean): Step =>
  (mapper) =>
    (mapper.settings = withFeature(mapper.settings, name, on));

function featureName(given: unknown): FeatureName {
  if (/^com\.fasterxml\..*Feature$/.test(Class.ofValue(given).name)) return (given as Feature).name() as FeatureName;
  throw new IllegalArgumentException(`Unknown feature class: ${Class.ofValue(given).name}`);
}

/** Makes the mapper that Spring uses, which knows `java.time` and passes over unknown properties. @java org.springframework.http.converter.json.Jackson2ObjectMapperBuilder */
export class Jackson2ObjectMapperBuilder {
  readonly #steps: Step[] = [feature('DEFAULT_VIEW_INCLUSION', false), feature('FAIL_ON_UNKNOWN_PROPERTIES', false)];
  #findsModules = true;

  static json(): Jackson2ObjectMapperBuilder {
    return new Jackson2ObjectMapperBuilder();
  }

  #then(...steps: Step[]): Jackson2ObjectMapperBuilder {
    this.#steps.push(...steps);
    return this;
  }

  dateFormat(format: DateFormat): Jackson2ObjectMapperBuilder {
    return this.#then((mapper) => mapper.setDateFormat(format));
  }

  simpleDateFormat(pattern: string): Jackson2ObjectMapperBuilder {
    return this.#then((mapper) => mapper.setDateFormat(new SimpleDateFormat(pattern)));
  }

  locale(locale: Locale): Jackson2ObjectMapperBuilder {
    return this.#then((mapper) => mapper.setLocale(locale));
  }

  timeZone(zone: TimeZone): Jackson2ObjectMapperBuilder;
  timeZone(id: string): Jackson2ObjectMapperBuilder;
  timeZone(zone: TimeZone | string): Jackson2ObjectMapperBuilder {
    return this.#then((mapper) => mapper.setTimeZone(typeof zone === 'string' ? TimeZone.getTimeZone(zone) : zone));
  }

  propertyNamingStrategy(naming: PropertyNamingStrategy): Jackson2ObjectMapperBuilder {
    return this.#then((mapper) => mapper.setPropertyNamingStrategy(naming));
  }

  serializationInclusion(include: Include): Jackson2ObjectMapperBuilder {
    return this.#then((mapper) => mapper.setSerializationInclusion(include));
  }

  indentOutput(on: boolean): Jackson2ObjectMapperBuilder {
    return this.#then(feature('INDENT_OUTPUT', on));
  }

  failOnEmptyBeans(on: boolean): Jackson2ObjectMapperBuilder {
    return this.#then(feature('FAIL_ON_EMPTY_BEANS', on));
  }

  failOnUnknownProperties(on: boolean): Jackson2ObjectMapperBuilder {
    return this.#then(feature('FAIL_ON_UNKNOWN_PROPERTIES', on));
  }

  defaultViewInclusion(on: boolean): Jackson2ObjectMapperBuilder {
    return this.#then(feature('DEFAULT_VIEW_INCLUSION', on));
  }

  featuresToEnable(...features: unknown[]): Jackson2ObjectMapperBuilder {
    return this.#then(...features.map((each) => feature(featureName(each), true)));
  }

  featuresToDisable(...features: unknown[]): Jackson2ObjectMapperBuilder {
    return this.#then(...features.map((each) => feature(featureName(each), false)));
  }

  serializers(...serializers: JsonSerializer<unknown>[]): Jackson2ObjectMapperBuilder {
    return this.modulesToInstall(...serializers.map((each) => new SimpleModule().addSerializer(each)));
  }

  serializerByType(type: ClassLike, serializer: JsonSerializer<unknown>): Jackson2ObjectMapperBuilder {
    return this.modulesToInstall(new SimpleModule().addSerializer(type, serializer));
  }

  deserializerByType(type: ClassLike, deserializer: JsonDeserializer<unknown>): Jackson2ObjectMapperBuilder {
    return this.modulesToInstall(new SimpleModule().addDeserializer(type, deserializer));
  }

  mixIn(target: ClassLike, mixIn: ClassLike): Jackson2ObjectMapperBuilder {
    return this.#then((mapper) => mapper.addMixIn(target, mixIn));
  }

  /** These and no others. */
  modules(...modules: JacksonModule[]): Jackson2ObjectMapperBuilder {
    this.#findsModules = false;
    return this.modulesToInstall(...modules);
  }

  modulesToInstall(...modules: JacksonModule[]): Jackson2ObjectMapperBuilder;
  modulesToInstall(...modules: ClassLike[]): Jackson2ObjectMapperBuilder;
  modulesToInstall(...modules: (JacksonModule | ClassLike)[]): Jackson2ObjectMapperBuilder {
    const made = modules.map((each) =>
      each instanceof JacksonModule ? each : (Class.of(each).instantiate() as JacksonModule),
    );
    return this.#then((mapper) => mapper.registerModules(...made));
  }

  build<T extends ObjectMapper>(): T {
    const mapper = new ObjectMapper();
    this.configure(mapper);
    return mapper as T;
  }

  configure(mapper: ObjectMapper): void {
    if (this.#findsModules) mapper.findAndRegisterModules();
    for (const step of this.#steps) step(mapper);
  }
}
