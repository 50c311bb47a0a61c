import type { JavaMap } from '../jdk/util/map';
import { warn } from '../source/diagnostic';
import type { Position } from '../source/position';
import { shadowedProperty } from './problems';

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
