import { posix } from 'node:path';
import { FactoryBean, InitializingBean, ResourceLoaderAware } from '../../beans/lifecycle';
import { DefaultResourceLoader, readProperties, type ResourceLoader } from '../../beans/resources/loader';
import type { SpringResource } from '../../beans/resources/resource';
import { StringWriter } from '../../jdk/io/writer';
import type { JavaMap } from '../../jdk/util/map';
import type { Properties } from '../../jdk/util/properties';
import { Class } from '../../reflect/class';
import type { FreeMarkerTemplate } from './template';
import { entriesOf } from '../../jdk/util/interop';
import { FreeMarkerConfiguration } from './configuration';

/** @java org.springframework.ui.freemarker.FreeMarkerConfigurationFactory */
export class FreeMarkerConfigurationFactory {
  #paths: string[] = [];
  #loader: ResourceLoader = new DefaultResourceLoader();
  readonly #settings: [string, string][] = [];
  readonly #variables = new Map<string, unknown>();

  setResourceLoader(loader: ResourceLoader): void {
    this.#loader = loader;
  }

  setTemplateLoaderPath(path: string): void {
    this.#paths = [path];
  }

  setTemplateLoaderPaths(...paths: string[]): void {
    this.#paths = paths;
  }

  setDefaultEncoding(encoding: string): void {
    this.#settings.push(['default_encoding', encoding]);
  }

  setConfigLocation(resource: SpringResource): void {
    this.#settings.unshift(...readProperties(resource));
  }

  setFreemarkerSettings(settings: Properties): void {
    this.#settings.push(...entriesOf<string, string>(settings)!);
  }

  setFreemarkerVariables(variables: JavaMap<string, unknown> | Map<string, unknown>): void {
    for (const [name, value] of variables) this.#variables.set(name, value);
  }

  /** Templates are always read from their files. */
  setPreferFileSystemAccess(_prefers: boolean): void {}

  createConfiguration(): FreeMarkerConfiguration {
    const configuration = new FreeMarkerConfiguration();
    for (const [name, value] of this.#settings) configuration.setSetting(name, value);
    for (const [name, value] of this.#variables) configuration.setSharedVariable(name, value);
    configuration.folders = this.#paths.map((path) => ({
      description: path,
      fileOf: (name) => this.#loader.getResource(posix.join(path, name)).file,
    }));
    return configuration;
  }
}

/** @java org.springframework.ui.freemarker.FreeMarkerConfigurationFactoryBean */
export class FreeMarkerConfigurationFactoryBean
  extends FreeMarkerConfigurationFactory
  implements FactoryBean<FreeMarkerConfiguration>, ResourceLoaderAware
{
  getObject(): FreeMarkerConfiguration {
    return this.createConfiguration();
  }

  getObjectType(): Class {
    return Class.of(FreeMarkerConfiguration);
  }
}

/** @java org.springframework.web.servlet.view.freemarker.FreeMarkerConfig @interface */
export abstract class FreeMarkerConfig {
  abstract getConfiguration(): FreeMarkerConfiguration;
}

/** @java org.springframework.web.servlet.view.freemarker.FreeMarkerConfigurer */
export class FreeMarkerConfigurer
  extends FreeMarkerConfigurationFactory
  implements FreeMarkerConfig, InitializingBean, ResourceLoaderAware
{
  #configuration?: FreeMarkerConfiguration;

  setConfiguration(configuration: FreeMarkerConfiguration): void {
    this.#configuration = configuration;
  }

  afterPropertiesSet(): void {
    this.getConfiguration();
  }

  getConfiguration(): FreeMarkerConfiguration {
    return (this.#configuration ??= this.createConfiguration());
  }
}

/** @java org.springframework.ui.freemarker.FreeMarkerTemplateUtils */
export abstract class FreeMarkerTemplateUtils {
  static processTemplateIntoString(template: FreeMarkerTemplate, model: unknown): string {
    const writer = new StringWriter();
    template.process(model, writer);
    return writer.toString();
  }
}
