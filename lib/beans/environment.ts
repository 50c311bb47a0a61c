import { IllegalArgumentException, IllegalStateException } from '../jdk/lang/exceptions';
import { text } from '../jdk/lang/objects';
import { System } from '../jdk/lang/system';
import type { JavaMap } from '../jdk/util/map';
import type { ClassLike } from '../reflect/aliases';
import { warn } from '../source/diagnostic';
import type { Position } from '../source/position';
import { DefaultConversionService } from './conversion/service';
import { shadowedProperty } from './problems';

export type PropertyLookup = (key: string) => string | undefined;

export interface PlaceholderSyntax {
  readonly prefix: string;
  readonly suffix: string;
  readonly separator: string | null;
}

export const USUAL_SYNTAX: PlaceholderSyntax = { prefix: '${', suffix: '}', separator: ':' };

/** Replaces `${key}` and `${key:default}`, also within keys and values. `missing` may throw; else the text stays. */
export function fillPlaceholders(
  written: string,
  lookup: PropertyLookup,
  missing?: (key: string, written: string) => void,
  syntax = USUAL_SYNTAX,
): string {
  const { prefix, suffix, separator } = syntax;
  const fill = (source: string, path: readonly string[]): string => {
    let [result, done] = ['', 0];
    for (let start; (start = source.indexOf(prefix, done)) >= 0;) {
      const end = closing(source, start + prefix.length, syntax);
      if (end < 0) break;
      const inside = source.slice(start + prefix.length, end);
      if (path.includes(inside)) throw new IllegalArgumentException(`the placeholder '${inside}' refers to itself`);
      const key = fill(inside, [...path, inside]);
      const split = separator ? key.indexOf(separator) : -1;
      const value =
        lookup(key) ?? (split < 0 ? undefined : (lookup(key.slice(0, split)) ?? key.slice(split + separator!.length)));
      if (value === undefined) missing?.(key, source);
      result +=
        source.slice(done, start) + (value === undefined ? prefix + inside + suffix : fill(value, [...path, inside]));
      done = end + suffix.length;
    }
    return result + source.slice(done);
  };
  return fill(written, []);
}

function closing(source: string, from: number, { prefix, suffix }: PlaceholderSyntax): number {
  const opener = { '}': '{', ']': '[', ')': '(' }[suffix] ?? prefix;
  for (let [index, depth] = [from, 0]; index < source.length; index++) {
    if (source.startsWith(suffix, index)) {
      if (depth-- === 0) return index;
    } else if (source.startsWith(opener, index)) depth++;
  }
  return -1;
}

export function missingPlaceholder(key: string, written: string): IllegalArgumentException {
  return new IllegalArgumentException(`Could not resolve placeholder '${key}' in value "${written}"`);
}

/** @java org.springframework.core.env.PropertySource */
export abstract class NamedPropertySource<T = unknown> {
  constructor(
    protected readonly name: string,
    protected readonly source?: T,
  ) {}

  abstract getProperty(key: string): unknown;

  containsProperty(key: string): boolean {
    return this.getProperty(key) !== null;
  }

  getName(): string {
    return this.name;
  }

  getSource(): T {
    return this.source!;
  }
}

export class LookupSource extends NamedPropertySource<(key: string) => unknown> {
  getProperty(key: string): unknown {
    return this.source!(key) ?? null;
  }
}

/** @java org.springframework.core.env.MapPropertySource */
export class MapPropertySource extends NamedPropertySource<JavaMap<unknown, unknown> | Map<string, unknown>> {
  getProperty(key: string): unknown {
    return this.source!.get(key) ?? null;
  }
}

/** @java org.springframework.core.env.PropertiesPropertySource */
export class PropertiesPropertySource extends MapPropertySource {}

/** @java org.springframework.core.env.MutablePropertySources */
export class MutablePropertySources {
  /** The first that has a key wins. @internal */
  list: NamedPropertySource[] = [];

  addFirst(source: NamedPropertySource): void {
    this.list = [source, ...this.#without(source.getName())];
  }

  addLast(source: NamedPropertySource): void {
    this.list = [...this.#without(source.getName()), source];
  }

  addBefore(name: string, source: NamedPropertySource): void {
    this.list = this.#without(source.getName()).flatMap((other) =>
      other.getName() === name ? [source, other] : [other],
    );
  }

  get(name: string): NamedPropertySource | null {
    return this.list.find((source) => source.getName() === name) ?? null;
  }

  contains(name: string): boolean {
    return this.get(name) !== null;
  }

  remove(name: string): NamedPropertySource | null {
    const removed = this.get(name);
    this.list = this.#without(name);
    return removed;
  }

  #without(name: string): NamedPropertySource[] {
    return this.list.filter((source) => source.getName() !== name);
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

export const SYSTEM_PROPERTIES = 'systemProperties';
export const SYSTEM_ENVIRONMENT = 'systemEnvironment';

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
  acceptsProfiles(...profiles: string[]): boolean {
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

/** The entries of properties files, with the place that loads them. */
export class FilePropertySource extends MapPropertySource {
  constructor(
    name: string,
    entries: Map<string, string>,
    readonly at: Position | undefined,
  ) {
    super(name, entries);
  }
}

/** `${username}` is the computer's user on Windows, and `${user}` elsewhere. Values may be secret and are not shown. */
export function warnIfShadowed(key: string, winner: NamedPropertySource, file: FilePropertySource): void {
  const kind = { [SYSTEM_ENVIRONMENT]: 'an environment variable', [SYSTEM_PROPERTIES]: 'a system property' }[
    winner.getName()
  ];
  if (!kind || winner.getProperty(key) === file.getProperty(key)) return;
  warn(
    shadowedProperty(`\${${key}} comes from ${kind}, which hides the key "${key}" of ${file.getName()}`, {
      at: file.at,
      help: `if the file is meant, give the key a prefix in the file and in the placeholder, as in \${jdbc.${key}}`,
    }),
  );
}

/** The names in an attribute, between commas, semicolons or white space. */
export function splitList(list: string | undefined | null): string[] {
  return list?.split(/[,;\s]+/).filter(Boolean) ?? [];
}
