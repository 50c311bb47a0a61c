import { IllegalArgumentException, IllegalStateException } from '../jdk/lang/exceptions';
import { text } from '../jdk/lang/objects';
import { System } from '../jdk/lang/system';
import type { JavaMap } from '../jdk/util/map';
import type { ClassLike } from '../reflect/aliases';
import { DefaultConversionService } from './conversion/service';
import { fillPlaceholders, missingPlaceholder } from './placeholder-text';
import {
  FilePropertySource,
  LookupSource,
  MutablePropertySources,
  type NamedPropertySource,
  SYSTEM_ENVIRONMENT,
  SYSTEM_PROPERTIES,
  warnIfShadowed,
} from './property-sources';

/** @java org.springframework.core.env.Profiles */
export class Profiles {
  private constructor(/** @internal */ readonly expressions: string[]) {}

  static of(...expressions: string[]): Profiles {
    return new Profiles(expressions);
  }
}

/** @java org.springframework.core.env.Environment @interface */
export abstract class Environment {
  abstract getProperty(key: string): string | null;
  abstract getProperty(key: string, fallback: string): string;
  abstract getProperty<T>(key: string, type: ClassLike<T>): T | null;
  abstract getProperty<T>(key: string, type: ClassLike<T>, fallback: T): T;
  abstract getRequiredProperty(key: string): string;
  abstract getRequiredProperty<T>(key: string, type: ClassLike<T>): T;
  abstract containsProperty(key: string): boolean;
  abstract resolvePlaceholders(text: string): string;
  abstract resolveRequiredPlaceholders(text: string): string;
  abstract getActiveProfiles(): string[];
  abstract getDefaultProfiles(): string[];
  abstract acceptsProfiles(...profiles: string[]): boolean;
  abstract acceptsProfiles(profiles: Profiles): boolean;
}

/** @java org.springframework.core.env.ConfigurableEnvironment @interface */
export abstract class ConfigurableEnvironment extends Environment {
  abstract setActiveProfiles(...profiles: string[]): void;
  abstract addActiveProfile(profile: string): void;
  abstract setDefaultProfiles(...profiles: string[]): void;
  abstract getPropertySources(): MutablePropertySources;
  abstract getSystemProperties(): JavaMap<string, unknown>;
  abstract getSystemEnvironment(): JavaMap<string, unknown>;
}

/** `db.user-name` is also `db_user_name` and `DB_USER_NAME`. */
function environmentVariable(key: string): string | undefined {
  const plain = key.replace(/[.-]/g, '_');
  const name = [key, plain, key.toUpperCase(), plain.toUpperCase()].find(
    (each) => typeof process.env[each] === 'string',
  );
  return name && process.env[name];
}

/** @java org.springframework.core.env.StandardEnvironment */
export class StandardEnvironment extends ConfigurableEnvironment {
  readonly #sources = new MutablePropertySources();
  #active?: string[];
  #defaults?: string[];

  constructor() {
    super();
    this.#sources.addLast(new LookupSource(SYSTEM_PROPERTIES, (key) => key && System.getProperty(key)));
    this.#sources.addLast(new LookupSource(SYSTEM_ENVIRONMENT, environmentVariable));
  }

  /** The source that decides a key. @internal */
  sourceOf(key: string): NamedPropertySource | undefined {
    return key ? this.#sources.list.find((source) => source.containsProperty(key)) : undefined;
  }

  /** With its own placeholders unresolved. @internal */
  readonly lookup = (key: string): string | undefined => {
    const source = this.sourceOf(key);
    if (!source) return undefined;
    const file = this.#sources.list.findLast(
      (other) => other instanceof FilePropertySource && other.containsProperty(key),
    );
    if (file) warnIfShadowed(key, source, file as FilePropertySource);
    return text(source.getProperty(key));
  };

  /** Takes over the sources and profiles of a parent context. @internal */
  inherit(parent: StandardEnvironment): void {
    for (const source of parent.#sources.list)
      if (!this.#sources.contains(source.getName())) this.#sources.addLast(source);
    if (parent.#active) this.#active = [...new Set([...(this.#active ?? []), ...parent.#active])];
    this.#defaults ??= parent.#defaults;
  }

  getProperty(key: string): string | null;
  getProperty(key: string, fallback: string): string;
  getProperty<T>(key: string, type: ClassLike<T>): T | null;
  getProperty<T>(key: string, type: ClassLike<T>, fallback: T): T;
  getProperty(key: string, second?: string | ClassLike | null, fallback?: unknown): unknown {
    const written = this.lookup(key);
    const value = written === undefined ? null : this.resolveRequiredPlaceholders(written);
    if (!second || typeof second === 'string') return value ?? second ?? null;
    return DefaultConversionService.getSharedInstance().convert(value, second) ?? fallback ?? null;
  }

  getRequiredProperty(key: string): string;
  getRequiredProperty<T>(key: string, type: ClassLike<T>): T;
  getRequiredProperty(key: string, type?: ClassLike): unknown {
    if (!this.containsProperty(key)) throw new IllegalStateException(`Required key '${key}' not found`);
    return type ? this.getProperty(key, type) : this.getProperty(key);
  }

  containsProperty(key: string): boolean {
    return this.sourceOf(key) !== undefined;
  }

  resolvePlaceholders(text: string): string {
    return fillPlaceholders(text, this.lookup);
  }

  resolveRequiredPlaceholders(text: string): string {
    return fillPlaceholders(text, this.lookup, (key, written) => {
      throw missingPlaceholder(key, written);
    });
  }

  getActiveProfiles(): string[] {
    return this.#active ?? splitList(this.getProperty('spring.profiles.active', ''));
  }

  getDefaultProfiles(): string[] {
    return this.#defaults ?? splitList(this.getProperty('spring.profiles.default', 'default'));
  }

  setActiveProfiles(...profiles: string[]): void {
    this.#active = profiles;
  }

  addActiveProfile(profile: string): void {
    this.#active = [...new Set([...this.getActiveProfiles(), profile])];
  }

  setDefaultProfiles(...profiles: string[]): void {
    this.#defaults = profiles;
  }

  /** Whether any holds. Each is a name, or names joined by `!`, `&`, `|` and parentheses. */
  acceptsProfiles(...profiles: string[]): boolean;
  acceptsProfiles(profiles: Profiles): boolean;
  acceptsProfiles(...given: (string | Profiles)[]): boolean {
    const profiles = given.flatMap((each) => (typeof each === 'string' ? each : each.expressions));
    const active = this.getActiveProfiles().length > 0 ? this.getActiveProfiles() : this.getDefaultProfiles();
    return profiles.some((profile) => {
      let truth = profile.replace(/[^\s!&|()]+/g, (name) => (active.includes(name) ? '1' : '0')).replace(/\s/g, '');
      for (let before; before !== truth;) {
        before = truth;
        truth = truth
          .replace(/\((\d)\)/g, '$1')
          .replace(/!(\d)/g, (_, value) => (value === '1' ? '0' : '1'))
          .replace(/(?<!!)(\d)([&|])(\d)/, (_, a, operator, b) => String(operator === '&' ? a & b : a | b));
      }
      if (!/^\d$/.test(truth)) throw new IllegalArgumentException(`Malformed profile expression [${profile}]`);
      return truth === '1';
    });
  }

  getPropertySources(): MutablePropertySources {
    return this.#sources;
  }

  getSystemProperties(): JavaMap<string, unknown> {
    return System.getProperties() as JavaMap<string, unknown>;
  }

  getSystemEnvironment(): JavaMap<string, unknown> {
    return System.getenv();
  }
}

/** The names in an attribute, between commas, semicolons or white space. */
export function splitList(list: string | undefined | null): string[] {
  return list?.split(/[,;\s]+/).filter(Boolean) ?? [];
}
