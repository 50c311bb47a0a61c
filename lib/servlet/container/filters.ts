import { ArrayList } from '../../jdk/util/array-list';
import type { Collection, JavaSet } from '../../jdk/util/collection';
import { elementsOf } from '../../jdk/util/interop';
import type { Awaitable } from '../../reflect/awaitable';
import { diagnosticOf } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import type { DynamicFilterRegistration } from '../api/context';
import type { Filter, FilterConfig } from '../api/filter';
import type { DispatcherType } from '../api/request';
import { guardUnavailable } from '../problems';
import { Holder } from './holder';
import { checkPattern, matchesPattern } from './mapper';
import type { ServletHolder } from './servlet-holder';
import type { DispatchName } from './target';

type Types = JavaSet<DispatcherType> | DispatcherType[] | null;

export class FilterHolder extends Holder<Filter> implements DynamicFilterRegistration, FilterConfig {
  /** An app is never served with a guard missing, or with one that would fail on every call. */
  check(): void {
    const refuse = (cause: string, at?: Position, help = 'remove the filter, if the app is safe without it'): Error =>
      guardUnavailable(`the filter "${this.name}" cannot be loaded: ${cause}`, { at: at ?? this.at, help });
    try {
      this.checkKind('filter', 'doFilter');
    } catch (error) {
      const { message, at, help } = diagnosticOf(error) ?? { message: String(error) };
      throw refuse(message, at, help);
    }
    const { ancestors, methods, constructors } = this.type;
    const degraded = [...methods, ...constructors, ...ancestors.values()].find(({ declaration }) =>
      declaration.tags?.includes('unsupported'),
    );
    if (degraded)
      throw refuse(
        `${degraded.name} uses something that beanery does not have`,
        degraded.at,
        'see the warning about it, and replace that code',
      );
  }

  start(): Awaitable<Filter> {
    return this.create();
  }

  getFilterName(): string {
    return this.name;
  }

  #map(types: Types, afterDeclared: boolean, where: { pattern: string } | { servletName: string }): void {
    const names = types ? [...elementsOf<DispatcherType>(types)!].map((type) => type.name() as DispatchName) : [];
    this.app.filterMappings.add({ filter: this, types: names, ...where }, afterDeclared);
  }

  addMappingForUrlPatterns(types: Types, afterDeclared: boolean, ...patterns: string[]): void {
    for (const pattern of patterns) this.#map(types, afterDeclared, { pattern });
  }

  addMappingForServletNames(types: Types, afterDeclared: boolean, ...names: string[]): void {
    for (const servletName of names) this.#map(types, afterDeclared, { servletName });
  }

  #mapped(key: 'pattern' | 'servletName'): Collection<string> {
    return new ArrayList(
      this.app.filterMappings.all.flatMap((mapping) => (mapping.filter === this ? (mapping[key] ?? []) : [])),
    );
  }

  getUrlPatternMappings(): Collection<string> {
    return this.#mapped('pattern');
  }

  getServletNameMappings(): Collection<string> {
    return this.#mapped('servletName');
  }
}

export interface FilterMapping {
  readonly filter: FilterHolder;
  /** None means `REQUEST`. */
  readonly types: readonly DispatchName[];
  readonly pattern?: string;
  readonly servletName?: string;
  readonly at?: Position;
}

type Choice = (path: string) => readonly FilterHolder[];

/** Which filters run for a dispatch: those mapped by URL, then those mapped by servlet name, each once. */
export class FilterMappings {
  readonly all: FilterMapping[] = [];
  #beforeDeclared = 0;
  readonly #prepared = new Map<ServletHolder, Partial<Record<DispatchName, Choice>>>();

  add(mapping: FilterMapping, afterDeclared = true): void {
    if (mapping.pattern !== undefined && mapping.pattern !== '*')
      checkPattern(mapping.pattern, mapping.at ?? mapping.filter.at);
    this.all.splice(afterDeclared ? this.all.length : this.#beforeDeclared++, 0, mapping);
    this.#prepared.clear();
  }

  /** A dispatch by name has no path. */
  select(servlet: ServletHolder, type: DispatchName, path: string | undefined): readonly FilterHolder[] {
    if (path === undefined) return filtersOf(this.#candidates(servlet, type).filter(({ servletName }) => servletName));
    const choices = this.#prepared.get(servlet) ?? this.#prepared.set(servlet, {}).get(servlet)!;
    return (choices[type] ??= prepare(this.#candidates(servlet, type)))(path);
  }

  #candidates(servlet: ServletHolder, type: DispatchName): FilterMapping[] {
    const forType = this.all.filter(({ types }) => (types.length > 0 ? types.includes(type) : type === 'REQUEST'));
    return [
      ...forType.filter(({ pattern }) => pattern !== undefined),
      ...forType.filter(({ servletName }) => servletName === '*' || servletName === servlet.name),
    ];
  }
}

const filtersOf = (mappings: readonly FilterMapping[]): FilterHolder[] => [
  ...new Set(mappings.map(({ filter }) => filter)),
];
const isForAll = ({ pattern }: FilterMapping): boolean => pattern === undefined || pattern === '/*' || pattern === '*';

function prepare(candidates: readonly FilterMapping[]): Choice {
  const always = filtersOf(candidates.filter(isForAll));
  const others = candidates.filter((mapping) => !isForAll(mapping));
  if (others.length === 0) return () => always;
  return (path) =>
    others.some(({ pattern }) => matchesPattern(pattern!, path))
      ? filtersOf(candidates.filter((mapping) => isForAll(mapping) || matchesPattern(mapping.pattern!, path)))
      : always;
}
