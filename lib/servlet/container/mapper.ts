import type { Position } from '../../source/position';
import { badRegistration } from '../problems';
import type { ServletHolder } from './servlet-holder';
import { Match } from './target';
import type { WebRoots } from './web-roots';

export function checkPattern(pattern: string, at?: Position): void {
  const fine =
    pattern === '' ||
    (pattern.startsWith('*.') ? !pattern.includes('/') : pattern.startsWith('/') && !pattern.includes('*.'));
  if (fine) return;
  const meant = pattern.includes('*.') ? pattern.slice(pattern.lastIndexOf('*.')).replace(/\/.*/, '') : `/${pattern}`;
  throw badRegistration(`"${pattern}" is not a URL pattern`, {
    at,
    help: `did you mean "${meant}"? A pattern is /exact, /prefix/* or *.extension`,
  });
}

function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') ? path.slice(dot) : '';
}

const isUnder = (path: string, prefix: string): boolean =>
  path.startsWith(prefix) && (path.length === prefix.length || path[prefix.length] === '/');

/** As a filter's pattern matches: `/` is then only the root, and not the default. */
export function matchesPattern(pattern: string, path: string): boolean {
  if (pattern.endsWith('/*')) return isUnder(path, pattern.slice(0, -2));
  return pattern.startsWith('*.') ? extensionOf(path) === pattern.slice(1) : path === (pattern || '/');
}

/** From a path to its servlet: an exact pattern, the longest prefix, an extension, a welcome file, and then the default. */
export class Mapper {
  welcomeFiles = ['index.html', 'index.htm', 'index.jsp', 'index.eta'];
  readonly #roots: WebRoots;
  readonly #patterns = new Map<string, { servlet: ServletHolder; at?: Position; stock: boolean }>();
  readonly #exact = new Map<string, ServletHolder>();
  readonly #prefixes = new Map<string, ServletHolder>();
  readonly #extensions = new Map<string, ServletHolder>();
  #default!: ServletHolder;

  constructor(roots: WebRoots) {
    this.#roots = roots;
  }

  /** Another servlet of the app that has the pattern. */
  rivalFor(pattern: string, servlet: ServletHolder): ServletHolder | undefined {
    const holder = this.#patterns.get(pattern);
    return holder && !holder.stock && holder.servlet !== servlet ? holder.servlet : undefined;
  }

  /** A `stock` mapping is the container's own, and gives way to the app's. */
  add(pattern: string, servlet: ServletHolder, at = servlet.at, stock = false): void {
    checkPattern(pattern, at);
    const rival = this.rivalFor(pattern, servlet);
    if (rival) {
      const first = this.placeOf(pattern);
      throw badRegistration(`the servlets "${rival.name}" and "${servlet.name}" are both mapped to "${pattern}"`, {
        at,
        notes: first && [{ text: `"${rival.name}" is mapped here`, at: first }],
        help: 'remove one of the two mappings',
      });
    }
    this.#patterns.set(pattern, { servlet, at, stock });
    if (pattern === '/') this.#default = servlet;
    else if (pattern.endsWith('/*')) this.#prefixes.set(pattern.slice(0, -2), servlet);
    else if (pattern.startsWith('*.')) this.#extensions.set(pattern.slice(1), servlet);
    else this.#exact.set(pattern || '/', servlet);
  }

  patternsOf(servlet: ServletHolder): string[] {
    return [...this.#patterns].filter(([, holder]) => holder.servlet === servlet).map(([pattern]) => pattern);
  }

  placeOf(pattern: string): Position | undefined {
    return this.#patterns.get(pattern)?.at;
  }

  match(path: string): Match {
    return (
      this.#byPath(path) ??
      this.#byExtension(path) ??
      (path.endsWith('/') ? this.#welcome(path) : undefined) ??
      this.fallback(path)
    );
  }

  fallback(path: string): Match {
    return new Match(this.#default, 'DEFAULT', path);
  }

  #byPath(path: string): Match | undefined {
    const exact = this.#exact.size > 0 ? this.#exact.get(path) : undefined;
    if (exact) return path === '/' ? new Match(exact, 'CONTEXT_ROOT', path, '', '/') : new Match(exact, 'EXACT', path);
    for (
      let end = path.length;
      end >= 0 && this.#prefixes.size > 0;
      end = end === 0 ? -1 : path.lastIndexOf('/', end - 1)
    ) {
      const servlet = this.#prefixes.get(path.slice(0, end));
      if (servlet) return new Match(servlet, 'PATH', path, path.slice(0, end), path.slice(end) || null);
    }
    return undefined;
  }

  #byExtension(path: string): Match | undefined {
    const extension = extensionOf(path);
    const servlet = extension && this.#extensions.get(extension);
    return servlet ? new Match(servlet, 'EXTENSION', path) : undefined;
  }

  #welcome(folder: string): Match | undefined {
    const paths = this.welcomeFiles.map((file) => folder + file.replace(/^\/+/, ''));
    for (const path of paths) {
      const match =
        this.#byPath(path) ?? (this.#roots.findFile(path) && (this.#byExtension(path) ?? this.fallback(path)));
      if (match) return Object.assign(match, { welcomedFrom: folder });
    }
    return paths.map((path) => this.#byExtension(path)).find((match) => match && !match.servlet.servesFiles);
  }
}
