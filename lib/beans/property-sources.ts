import { IllegalArgumentException } from '../jdk/lang/exceptions';
import { text } from '../jdk/lang/objects';
import { ArrayList } from '../jdk/util/array-list';
import { JavaIterable, type JavaIterator } from '../jdk/util/collection';
import { entriesOf } from '../jdk/util/interop';
import type { JavaMap } from '../jdk/util/map';
import type { int } from '../reflect/aliases';
import { warn } from '../source/diagnostic';
import type { Position } from '../source/position';
import { shadowedProperty } from './problems';
import { DefaultResourceLoader, PropertiesLoaderUtils } from './resources/loader';
import type { SpringResource } from './resources/resource';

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

  getPropertyNames(): string[] {
    return Array.from(entriesOf(this.source)!, ([key]) => text(key));
  }
}

/** @java org.springframework.core.env.PropertiesPropertySource */
export class PropertiesPropertySource extends MapPropertySource {}

/** @java org.springframework.core.io.support.ResourcePropertySource */
export class ResourcePropertySource extends PropertiesPropertySource {
  constructor(resource: SpringResource);
  constructor(location: string);
  constructor(name: string, resource: SpringResource);
  constructor(name: string, location: string);
  constructor(first: string | SpringResource, second?: string | SpringResource) {
    const given = second ?? first;
    const resource = typeof given === 'string' ? new DefaultResourceLoader().getResource(given) : given;
    super(second ? (first as string) : resource.getDescription(), PropertiesLoaderUtils.loadProperties(resource));
  }
}

/** @java org.springframework.core.env.MutablePropertySources */
export class MutablePropertySources extends JavaIterable<NamedPropertySource> {
  /** The first that has a key wins. @internal */
  list: NamedPropertySource[] = [];

  addFirst(source: NamedPropertySource): void {
    this.list = [source, ...this.#without(source.getName())];
  }

  addLast(source: NamedPropertySource): void {
    this.list = [...this.#without(source.getName()), source];
  }

  addBefore(name: string, source: NamedPropertySource): void {
    this.#splice(name, source, (other) => [source, other]);
  }

  addAfter(name: string, source: NamedPropertySource): void {
    this.#splice(name, source, (other) => [other, source]);
  }

  replace(name: string, source: NamedPropertySource): void {
    this.#splice(name, source, () => [source]);
  }

  #splice(
    name: string,
    source: NamedPropertySource,
    inPlaceOf: (other: NamedPropertySource) => NamedPropertySource[],
  ): void {
    if (!this.contains(name)) throw new IllegalArgumentException(`there is no property source '${name}'`);
    this.list = this.list.flatMap((other) =>
      other.getName() === name ? inPlaceOf(other) : other.getName() === source.getName() ? [] : other,
    );
  }

  size(): int {
    return this.list.length;
  }

  iterator(): JavaIterator<NamedPropertySource> {
    return new ArrayList(this.list).iterator();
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

export const SYSTEM_PROPERTIES = 'systemProperties';
export const SYSTEM_ENVIRONMENT = 'systemEnvironment';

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
