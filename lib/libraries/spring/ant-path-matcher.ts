import { LinkedHashMap } from '../../jdk/util/hash-map';
import type { JavaMap } from '../../jdk/util/map';
import { javaException } from '../../reflect/class';

/** The names and values of a match's `{variables}`, in the pattern's order. */
export type PathVariables = Map<string, string>;

const GLOB = /\?|\*|\{((?:\{[^/]+?\}|[^/{}]|\\[{}])+?)\}/g;
const VARIABLE = /\{[^/]+?\}/g;
const ANY_DEPTH = '**';

/** One segment of a pattern. */
class Segment {
  readonly names: string[] = [];
  readonly #regex?: RegExp;
  readonly #isOneVariable: boolean;

  constructor(readonly text: string) {
    const quote = (literal: string): string => literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    this.#isOneVariable = /^\{[^:{}]+\}$/.test(text);
    let source = '';
    let end = 0;
    for (const { 0: glob, 1: variable, index } of text.matchAll(GLOB)) {
      source += quote(text.slice(end, index));
      end = index + glob.length;
      if (variable === undefined) source += glob === '?' ? '.' : source.endsWith('.*') ? '' : '.*';
      else {
        const [, name, own = '.*'] = /^([^:]*)(?::(.*))?$/s.exec(variable)!;
        source += `(?<v${this.names.push(name) - 1}>${own})`;
      }
    }
    if (end > 0) this.#regex = new RegExp(`^${source}${quote(text.slice(end))}$`, /\\p\{/.test(source) ? 'su' : 's');
  }

  get isLiteral(): boolean {
    return this.#regex === undefined;
  }

  match(segment: string, variables?: PathVariables): boolean {
    if (!this.#regex) return segment === this.text;
    if (this.#isOneVariable) return (variables?.set(this.names[0], segment), true);
    const found = this.#regex.exec(segment);
    if (found && variables) this.names.forEach((name, index) => variables.set(name, found.groups![`v${index}`]));
    return found !== null;
  }
}

export function segmentsOf(path: string, separator = '/'): string[] {
  const segments: string[] = [];
  for (let start = 0, end = 0; start < path.length; start = end + separator.length) {
    end = path.indexOf(separator, start);
    if (end < 0) end = path.length;
    if (end > start) segments.push(path.slice(start, end));
  }
  return segments;
}

/** An Ant-style pattern, compiled: `?`, `*`, `**`, `{name}` and `{name:regex}`. */
export class PathPattern {
  readonly segments: readonly Segment[];
  readonly #anyDepth: boolean;
  readonly #isAbsolute: boolean;
  readonly #endsOpen: boolean;

  constructor(
    readonly text: string,
    readonly separator = '/',
  ) {
    this.segments = segmentsOf(text, separator).map((segment) => new Segment(segment));
    this.#isAbsolute = text.startsWith(separator);
    this.#endsOpen = text.endsWith(separator);
    this.#anyDepth = this.segments.some((segment) => segment.text === ANY_DEPTH);
  }

  get isLiteral(): boolean {
    return this.segments.every((segment) => segment.isLiteral);
  }

  get variableNames(): string[] {
    return this.segments.flatMap((segment) => segment.names);
  }

  /** Fills `variables`, which mean nothing when it does not match. */
  matches(path: string, variables?: PathVariables, parts = segmentsOf(path, this.separator)): boolean {
    const { separator, segments } = this;
    if (path.startsWith(separator) !== this.#isAbsolute) return false;
    const sameEnd = path.endsWith(separator) === this.#endsOpen;
    if (this.#anyDepth)
      return this.#matchesAtAnyDepth(parts, variables) && (sameEnd || segments.at(-1)!.text === ANY_DEPTH);
    const emptyLast = parts.length === segments.length - 1 && segments[parts.length].text === '*';
    if (emptyLast ? !path.endsWith(separator) : parts.length !== segments.length || !sameEnd) return false;
    for (let index = 0; index < parts.length; index++)
      if (!segments[index].match(parts[index], variables)) return false;
    return true;
  }

  /** Only the last `**` is ever tried again, so the time is at most the product of the two lengths. */
  #matchesAtAnyDepth(parts: readonly string[], variables?: PathVariables): boolean {
    const { segments } = this;
    let [at, resumeAt, resumePart] = [0, -1, 0];
    for (let part = 0; part < parts.length;) {
      if (segments[at]?.text === ANY_DEPTH) [resumeAt, resumePart] = [++at, part];
      else if (segments[at]?.match(parts[part], variables)) [at, part] = [at + 1, part + 1];
      else if (resumeAt < 0) return false;
      else [at, part] = [resumeAt, ++resumePart];
    }
    return segments.slice(at).every((segment) => segment.text === ANY_DEPTH);
  }

  /** Whether some path below `folder` could match. */
  matchesStart(folder: string): boolean {
    if (folder.startsWith(this.separator) !== this.text.startsWith(this.separator)) return false;
    for (const [index, part] of segmentsOf(folder, this.separator).entries()) {
      if (this.segments[index]?.text === ANY_DEPTH) return true;
      if (!this.segments[index]?.match(part)) return false;
    }
    return true;
  }

  /** The part of a path from the pattern's first wildcard on: `/css/**` gives `a/b.css` of `/css/a/b.css`. */
  within(path: string): string {
    const first = this.segments.findIndex((segment) => /[*?]/.test(segment.text));
    if (first < 0) return '';
    const rest = segmentsOf(path, this.separator).slice(first).join(this.separator);
    return first === 0 && rest !== '' && !this.text.startsWith(this.separator) ? this.separator + rest : rest;
  }
}

function weigh(pattern: string): { wild: number; stars: number; variables: number; deep: number; length: number } {
  const count = (regex: RegExp): number => pattern.match(regex)?.length ?? 0;
  const [variables, deep] = [count(/\{/g), count(/\*\*/g)];
  const stars = count(/\*/g) - 2 * deep - (pattern.endsWith('.*') ? 1 : 0);
  return { wild: variables + stars + 2 * deep, stars, variables, deep, length: pattern.replace(VARIABLE, '#').length };
}

/** Of two patterns that match `path`, the more specific sorts first. */
export function comparePatterns(first: string, second: string, path: string): number {
  if (first === '/**' || second === '/**') return Number(first === '/**') - Number(second === '/**');
  if (first === path || second === path) return Number(second === path) - Number(first === path);
  const [a, b] = [weigh(first), weigh(second)];
  const [firstIsPrefix, secondIsPrefix] = [first.endsWith('/**'), second.endsWith('/**')];
  if (firstIsPrefix && secondIsPrefix) return b.length - a.length;
  if (firstIsPrefix && b.deep === 0) return 1;
  if (secondIsPrefix && a.deep === 0) return -1;
  return a.wild - b.wild || b.length - a.length || a.stars - b.stars || a.variables - b.variables;
}

/** A class's pattern followed by a method's. */
export function combinePatterns(outer: string, inner: string): string {
  if (outer === '' || inner === '') return outer + inner;
  const join = (head: string): string => `${head.replace(/\/$/, '')}/${inner.replace(/^\//, '')}`;
  const hasVariable = outer.includes('{');
  if (outer !== inner && !hasVariable && new PathPattern(outer).matches(inner)) return inner;
  if (outer.endsWith('/*')) return join(outer.slice(0, -2));
  const star = outer.indexOf('*.');
  if (hasVariable || star < 0 || outer.endsWith('/**')) return join(outer);
  const [, file, extension = '.*'] = /^([^.]*)(\..*)?$/s.exec(inner)!;
  const outerExtension = outer.slice(star + 1);
  if (outerExtension === '.*') return inner;
  if (extension === '.*') return file + outerExtension;
  throw javaException('java.lang.IllegalArgumentException', `"${outer}" and "${inner}" both fix the extension`);
}

/**
 * @java org.springframework.util.PathMatcher
 * @interface
 */
export abstract class PathMatcher {
  abstract isPattern(path: string): boolean;
  abstract match(pattern: string, path: string): boolean;
  abstract matchStart(pattern: string, path: string): boolean;
  abstract extractPathWithinPattern(pattern: string, path: string): string;
  abstract extractUriTemplateVariables(pattern: string, path: string): JavaMap<string, string>;
  abstract combine(outer: string, inner: string): string;
}

const MOST_PATTERNS_KEPT = 1000;

/** @java org.springframework.util.AntPathMatcher */
export class AntPathMatcher implements PathMatcher {
  readonly #compiled = new Map<string, PathPattern>();
  readonly #separator: string;

  constructor(separator: string = '/') {
    this.#separator = separator;
  }

  #compile(pattern: string): PathPattern {
    if (this.#compiled.size > MOST_PATTERNS_KEPT) this.#compiled.clear();
    if (!this.#compiled.has(pattern)) this.#compiled.set(pattern, new PathPattern(pattern, this.#separator));
    return this.#compiled.get(pattern)!;
  }

  isPattern(path: string): boolean {
    return /[*?]|\{.*\}/.test(path);
  }

  match(pattern: string, path: string): boolean {
    return path !== null && this.#compile(pattern).matches(path);
  }

  matchStart(pattern: string, path: string): boolean {
    return this.#compile(pattern).matchesStart(path);
  }

  extractPathWithinPattern(pattern: string, path: string): string {
    return this.#compile(pattern).within(path);
  }

  extractUriTemplateVariables(pattern: string, path: string): JavaMap<string, string> {
    const variables: PathVariables = new Map();
    if (!this.#compile(pattern).matches(path, variables)) {
      throw javaException('java.lang.IllegalStateException', `"${path}" does not match "${pattern}"`);
    }
    const map = new LinkedHashMap<string, string>();
    for (const [name, value] of variables) map.put(name, value);
    return map;
  }

  combine(outer: string, inner: string): string {
    return combinePatterns(outer ?? '', inner ?? '');
  }
}
