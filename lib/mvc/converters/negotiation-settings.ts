import { FactoryBean } from '../../beans/lifecycle';
import type { JavaMap } from '../../jdk/util/map';
import type { Properties } from '../../jdk/util/properties';
import { Class } from '../../reflect/class';
import type { MediaType } from '../http/media-type';
import { ContentNegotiationManager } from './negotiation';

/** @java org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer */
export class ContentNegotiationConfigurer {
  /** @internal */
  readonly manager = new ContentNegotiationManager();

  #with(changes: Partial<ContentNegotiationManager['settings']>): this {
    Object.assign(this.manager.settings, changes);
    return this;
  }

  favorPathExtension(byExtension: boolean): this {
    return this.#with({ byExtension });
  }

  favorParameter(byParameter: boolean): this {
    return this.#with({ byParameter });
  }

  parameterName(parameterName: string): this {
    return this.#with({ parameterName });
  }

  ignoreAcceptHeader(ignores: boolean): this {
    return this.#with({ byHeader: !ignores });
  }

  useRegisteredExtensionsOnly(onlyRegistered: boolean): this {
    return this.#with({ onlyRegistered });
  }

  useJaf(uses: boolean): this {
    return this.useRegisteredExtensionsOnly(!uses);
  }

  defaultContentType(...types: MediaType[]): this {
    return this.#with({ defaultType: types.join(',') });
  }

  mediaType(extension: string, type: MediaType | string): this {
    this.manager.settings.types.set(extension.toLowerCase(), String(type).trim());
    return this;
  }

  mediaTypes(types: JavaMap<string, MediaType> | Map<string, MediaType>): this {
    for (const [extension, type] of types) this.mediaType(extension, type);
    return this;
  }

  ignoreUnknownPathExtensions(ignores: boolean): this {
    return this.#with({ refusesUnknownExtension: !ignores });
  }
}

/** @java org.springframework.web.accept.ContentNegotiationManagerFactoryBean */
export class ContentNegotiationManagerFactoryBean extends FactoryBean<ContentNegotiationManager> {
  readonly #configurer = new ContentNegotiationConfigurer();

  setFavorPathExtension(favors: boolean): void {
    this.#configurer.favorPathExtension(favors);
  }

  setFavorParameter(favors: boolean): void {
    this.#configurer.favorParameter(favors);
  }

  setParameterName(name: string): void {
    this.#configurer.parameterName(name);
  }

  setIgnoreAcceptHeader(ignores: boolean): void {
    this.#configurer.ignoreAcceptHeader(ignores);
  }

  setUseRegisteredExtensionsOnly(only: boolean): void {
    this.#configurer.useRegisteredExtensionsOnly(only);
  }

  setUseJaf(uses: boolean): void {
    this.#configurer.useJaf(uses);
  }

  setDefaultContentType(type: MediaType): void {
    this.#configurer.defaultContentType(type);
  }

  setMediaTypes(types: Properties): void {
    this.#configurer.mediaTypes(types as JavaMap<unknown, unknown> as JavaMap<string, MediaType>);
  }

  getObject(): ContentNegotiationManager {
    return this.#configurer.manager;
  }

  getObjectType(): Class {
    return Class.of(ContentNegotiationManager);
  }

  setIgnoreUnknownPathExtensions(ignores: boolean): void {
    this.#configurer.ignoreUnknownPathExtensions(ignores);
  }
}
