import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { System } from '../../jdk/lang/system';
import type { Properties } from '../../jdk/util/properties';
import type { int } from '../../reflect/aliases';
import { explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import type { StandardEnvironment } from '../environment';
import { BeanDefinitionStoreException } from '../exceptions';
import type { ConfigurableListableBeanFactory } from '../factory/configurable-factory';
import type { BeanNameAware } from '../lifecycle';
import { fillPlaceholders, missingPlaceholder, type PropertyLookup, USUAL_SYNTAX } from '../placeholder-text';
import { unresolvedPlaceholder } from '../problems';
import { FilePropertySource, warnIfShadowed } from '../property-sources';
import { toProperties } from '../resources/loader';
import { BeanDefinition, leavesOf, RuntimeBeanReference, TypedStringValue } from './definition';
import { PropertyResourceConfigurer } from './properties-loaders';

/** @java org.springframework.beans.factory.config.PlaceholderConfigurerSupport */
export abstract class PlaceholderConfigurerSupport extends PropertyResourceConfigurer implements BeanNameAware {
  #syntax = USUAL_SYNTAX;
  #ignoresUnresolvable = false;
  #trims = false;
  #nullValue?: string;
  #name?: string;

  /** Where values come from, given those of the files. @internal */
  protected abstract lookupIn(file: FilePropertySource, environment: StandardEnvironment): PropertyLookup;

  setBeanName(name: string): void {
    this.#name = name;
  }

  setPlaceholderPrefix(prefix: string): void {
    this.#syntax = { ...this.#syntax, prefix };
  }

  setPlaceholderSuffix(suffix: string): void {
    this.#syntax = { ...this.#syntax, suffix };
  }

  setValueSeparator(separator: string | null): void {
    this.#syntax = { ...this.#syntax, separator };
  }

  setIgnoreUnresolvablePlaceholders(ignores: boolean): void {
    this.#ignoresUnresolvable = ignores;
  }

  setTrimValues(trims: boolean): void {
    this.#trims = trims;
  }

  setNullValue(value: string): void {
    this.#nullValue = value;
  }

  protected processProperties({ container }: ConfigurableListableBeanFactory, properties: Properties): void {
    const entries = new Map([...properties].map(([key, value]) => [text(key), text(value)]));
    const file = new FilePropertySource(this.description, entries, container.written(this.#name ?? '')?.at);
    const lookup = this.lookupIn(file, container.context.environment);
    const resolve = (written: string, at?: Position): string | null => {
      const missing = (key: string, within: string): void => {
        if (this.#ignoresUnresolvable) return;
        const hasRival = container.namesOfType(PlaceholderConfigurerSupport).length > 1;
        const help =
          didYouMean(key, entries.keys()) ??
          (hasRival
            ? 'the first of several placeholder configurers must resolve everything: list all files in one, or set ignore-unresolvable="true"'
            : `add ${key}=… there, or give a default: \${${key}:…}`);
        const exception = new BeanDefinitionStoreException('Invalid bean definition', missingPlaceholder(key, within));
        throw explain(
          exception,
          unresolvedPlaceholder(`\${${key}} has no value in ${file.getName()} or the environment`, { at, help }),
        );
      };
      const filled = fillPlaceholders(written, lookup, missing, this.#syntax);
      const value = this.#trims ? filled.trim() : filled;
      return value === this.#nullValue ? null : value;
    };

    const visit = (definition: BeanDefinition): void => {
      for (const key of ['className', 'parentName', 'factoryBeanName', 'factoryMethodName', 'scope'] as const) {
        container.guard(() => (definition[key] &&= resolve(definition[key], definition.at)!));
      }
      for (const leaf of leavesOf(definition)) {
        if (leaf instanceof BeanDefinition) visit(leaf);
        else if (leaf instanceof RuntimeBeanReference)
          container.guard(() => (leaf.name = resolve(leaf.name, leaf.at)!));
        else if (leaf instanceof TypedStringValue) container.guard(() => (leaf.text &&= resolve(leaf.text, leaf.at)!));
      }
    };
    for (const name of container.names()) if (name !== this.#name) visit(container.written(name)!);
    container.placeholderResolvers.push(resolve);
  }
}

/**
 * The environment comes before the files.
 * @java org.springframework.context.support.PropertySourcesPlaceholderConfigurer
 */
export class PropertySourcesPlaceholderConfigurer extends PlaceholderConfigurerSupport {
  /** @internal */
  protected lookupIn(file: FilePropertySource, environment: StandardEnvironment): PropertyLookup {
    return (key) => {
      const own = (file.getProperty(key) as string | null) ?? undefined;
      const source = environment.sourceOf(key);
      if (own === undefined) return environment.lookup(key);
      if (!source || this.localOverride) return own;
      warnIfShadowed(key, source, file);
      return environment.lookup(key);
    };
  }
}

/**
 * The files come before the system's properties, unless the mode says otherwise.
 * @java org.springframework.beans.factory.config.PropertyPlaceholderConfigurer
 */
export class PropertyPlaceholderConfigurer extends PlaceholderConfigurerSupport {
  static readonly SYSTEM_PROPERTIES_MODE_NEVER: int = 0;
  static readonly SYSTEM_PROPERTIES_MODE_FALLBACK: int = 1;
  static readonly SYSTEM_PROPERTIES_MODE_OVERRIDE: int = 2;

  #mode = 1;
  #searchesEnvironment = true;

  setSystemPropertiesMode(mode: int): void {
    this.#mode = mode;
  }

  setSystemPropertiesModeName(name: string): void {
    this.#mode = ['NEVER', 'FALLBACK', 'OVERRIDE'].findIndex((mode) => name === `SYSTEM_PROPERTIES_MODE_${mode}`);
    if (this.#mode < 0) throw new IllegalArgumentException(`there is no mode ${name}`);
  }

  setSearchSystemEnvironment(searches: boolean): void {
    this.#searchesEnvironment = searches;
  }

  /** A subclass may find a value elsewhere. */
  protected resolvePlaceholder(key: string, properties: Properties): string | null {
    return properties.getProperty(key);
  }

  /** @internal */
  protected lookupIn(file: FilePropertySource): PropertyLookup {
    const properties = toProperties(file.getSource());
    const system = (key: string): string | null =>
      (key && System.getProperty(key)) || (this.#searchesEnvironment ? System.getenv(key) : null);
    return (key) =>
      (this.#mode === 2 ? system(key) : null) ??
      this.resolvePlaceholder(key, properties) ??
      (this.#mode === 1 ? system(key) : null) ??
      undefined;
  }
}

/**
 * There are no Java preferences here, which leaves the files and the system's properties.
 * @java org.springframework.beans.factory.config.PreferencesPlaceholderConfigurer
 */
export class PreferencesPlaceholderConfigurer extends PropertyPlaceholderConfigurer {}
