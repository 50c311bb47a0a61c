import { type HttpServletMapping, MappingMatch } from '../api/request';
import type { Parameters } from '../http/form';
import type { ServletHolder } from './servlet-holder';

export type DispatchName = 'REQUEST' | 'FORWARD' | 'INCLUDE' | 'ERROR' | 'ASYNC';

/** The servlet that a path within the context is mapped to. */
export class Match implements HttpServletMapping {
  /** The folder that was asked for, when `path` is its welcome file. */
  welcomedFrom?: string;

  constructor(
    readonly servlet: ServletHolder,
    readonly kind: 'CONTEXT_ROOT' | 'DEFAULT' | 'EXACT' | 'EXTENSION' | 'PATH',
    /** Decoded and normalised; for a folder with a welcome file, that file. */
    readonly path: string,
    readonly servletPath = path,
    readonly pathInfo: string | null = null,
  ) {}

  getServletName(): string {
    return this.servlet.getName();
  }

  getMappingMatch(): MappingMatch {
    return MappingMatch[this.kind];
  }

  getPattern(): string {
    const { path, servletPath } = this;
    const patterns = {
      CONTEXT_ROOT: '',
      DEFAULT: '/',
      EXACT: path,
      EXTENSION: `*${path.slice(path.lastIndexOf('.'))}`,
      PATH: `${servletPath}/*`,
    };
    return patterns[this.kind];
  }

  getMatchValue(): string {
    const { path, pathInfo } = this;
    const values = {
      CONTEXT_ROOT: '',
      DEFAULT: '',
      EXACT: path,
      EXTENSION: path.slice(0, path.lastIndexOf('.')),
      PATH: pathInfo ?? '',
    };
    return values[this.kind].slice(1);
  }
}

/** A URL as the request's getters and the `javax.servlet.forward.*` attributes tell it. */
export interface Address {
  readonly uri: string;
  readonly query: string | null;
  readonly match: Match;
}

/** Where a request is at the moment. A forward or an include puts another in its place for as long as it runs. */
export interface Target {
  readonly type: DispatchName;
  /** What the request's getters tell. An include leaves it as it was. */
  readonly address: Address;
  readonly forwardedFrom?: Address;
  readonly included?: Address;
  /** The query of the dispatcher's path, whose parameters come before those of `outer`. */
  readonly addedQuery?: string | null;
  readonly outer?: Target;
  readonly depth: number;
  parameters?: Parameters;
}

const FACTS: Readonly<Record<string, (address: Address, contextPath: string) => unknown>> = {
  request_uri: ({ uri }) => uri,
  context_path: (_, contextPath) => contextPath,
  servlet_path: ({ match }) => match.servletPath,
  path_info: ({ match }) => match.pathInfo,
  query_string: ({ query }) => query,
  mapping: ({ match }) => match,
};

const ATTRIBUTES = new Map<string, (target: Target, contextPath: string) => unknown>(
  Object.entries(FACTS).flatMap(([name, fact]) => [
    [
      `javax.servlet.forward.${name}`,
      ({ forwardedFrom }, contextPath) => forwardedFrom && fact(forwardedFrom, contextPath),
    ],
    [`javax.servlet.include.${name}`, ({ included }, contextPath) => included && fact(included, contextPath)],
  ]),
);

export const dispatchAttribute = (target: Target, name: string, contextPath: string): unknown =>
  ATTRIBUTES.get(name)?.(target, contextPath) ?? null;

export const dispatchAttributeNames = (target: Target): string[] =>
  [...ATTRIBUTES.keys()].filter((name) => dispatchAttribute(target, name, '') !== null);
