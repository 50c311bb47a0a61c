import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { text } from '../../jdk/lang/objects';
import { URI } from '../../jdk/net/url';
import type { Charset } from '../../jdk/nio/charset';
import { ArrayList } from '../../jdk/util/array-list';
import { elementsOf, entriesOf, MapView } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import { PathPattern, segmentsOf } from '../../libraries/spring/ant-path-matcher';
import { LinkedMultiValueMap, type MultiValueMap } from '../../libraries/spring/multi-value-map';
import type { int } from '../../reflect/aliases';
import { withLeadingSlash } from '../mapping/route';
import { escapeUrl, type UrlPart } from './url-text';

interface Parts {
  scheme?: string;
  authority?: string;
  path: string;
  query: (readonly [name: string, value: string | undefined])[];
  fragment?: string;
}

type Values = unknown[] | [JavaMap<string, unknown>];

const VARIABLE = /\{([^/}:]+)(?::[^/}]*)?\}/g;

function mapParts(
  { scheme, authority, path, query, fragment }: Parts,
  change: (piece: string, part: UrlPart) => string,
): Parts {
  return {
    scheme,
    authority: authority && change(authority, 'path'),
    path: change(path, 'path'),
    query: query.map(([name, value]) => [change(name, 'queryParameter'), value && change(value, 'queryParameter')]),
    fragment: fragment && change(fragment, 'query'),
  };
}

/** @java org.springframework.web.util.UriComponents */
export class UriComponents {
  readonly #parts: Parts;
  readonly #encoded: boolean;

  /** @internal */
  constructor(parts: Parts, encoded = false) {
    this.#parts = parts;
    this.#encoded = encoded;
  }

  expand(variables: JavaMap<string, unknown>): UriComponents;
  expand(...values: unknown[]): UriComponents;
  expand(...values: Values): UriComponents {
    const byName = entriesOf<string>(values[0]) && new Map(entriesOf<string>(values[0]));
    let next = 0;
    const fill = (_: string, name: string): string => {
      const value = byName ? byName.get(name) : values[next++];
      if (value === undefined)
        throw new IllegalArgumentException(`Not enough variable values available to expand '${name}'`);
      return this.#encoded ? escapeUrl(text(value ?? ''), 'strict') : text(value ?? '');
    };
    return new UriComponents(
      mapParts(this.#parts, (piece) => piece.replace(VARIABLE, fill)),
      this.#encoded,
    );
  }

  encode(charset?: Charset): UriComponents {
    return this.#encoded
      ? this
      : new UriComponents(
          mapParts(this.#parts, (piece, part) => escapeUrl(piece, part, charset?.name())),
          true,
        );
  }

  getScheme(): string | null {
    return this.#parts.scheme ?? null;
  }

  getHost(): string | null {
    return this.#parts.authority?.replace(/^.*@|:\d+$/g, '') ?? null;
  }

  getPath(): string {
    return this.#parts.path;
  }

  getQuery(): string | null {
    return this.#parts.query.map((pair) => pair.filter((each) => each !== undefined).join('=')).join('&') || null;
  }

  toUriString(): string {
    const { scheme, authority, path, fragment } = this.#parts;
    const lead = (mark: string, piece: string | null | undefined): string => (piece ? mark + piece : '');
    return `${scheme ? `${scheme}:` : ''}${lead('//', authority)}${authority ? withLeadingSlash(path) : path}${lead('?', this.getQuery())}${lead('#', fragment)}`;
  }

  toUri(): URI {
    return URI.create(this.toUriString().replace(/[ "<>\\^`{|}]|%(?![\da-f]{2})/gi, encodeURIComponent));
  }

  toString(): string {
    return this.toUriString();
  }

  getPort(): int {
    return Number(/:(\d+)$/.exec(this.#parts.authority ?? '')?.[1] ?? -1);
  }

  getPathSegments(): List<string> {
    return new ArrayList(segmentsOf(this.#parts.path));
  }

  getFragment(): string | null {
    return this.#parts.fragment ?? null;
  }

  getQueryParams(): MultiValueMap<string, string | null> {
    const parameters = new LinkedMultiValueMap<string, string | null>();
    for (const [name, value] of this.#parts.query) parameters.add(name, value ?? null);
    return parameters;
  }
}

/** @java org.springframework.web.util.UriComponentsBuilder */
export class UriComponentsBuilder {
  #parts: Parts = { path: '', query: [] };
  #encodes = false;

  static newInstance(): UriComponentsBuilder {
    return new UriComponentsBuilder();
  }

  static fromPath(path: string): UriComponentsBuilder {
    return new UriComponentsBuilder().path(path);
  }

  static fromUriString(uri: string): UriComponentsBuilder {
    return new UriComponentsBuilder().parse(uri);
  }

  static fromHttpUrl(url: string): UriComponentsBuilder {
    return UriComponentsBuilder.fromUriString(url);
  }

  static fromUri(uri: URI): UriComponentsBuilder {
    return UriComponentsBuilder.fromUriString(String(uri));
  }

  /** @internal */
  parse(uri: string): this {
    const [, scheme, authority, path, query, fragment] =
      /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?/s.exec(uri)!;
    this.#parts = { scheme, authority, path, query: [], fragment };
    return this.query(query ?? null);
  }

  #with(changes: Partial<Parts>): this {
    Object.assign(this.#parts, changes);
    return this;
  }

  scheme(scheme: string): this {
    return this.#with({ scheme });
  }

  host(host: string): this {
    return this.#with({ authority: (this.#parts.authority ?? '').replace(/^[^:]*/, () => host) });
  }

  port(port: int): this {
    return this.#with({ authority: (this.#parts.authority ?? '').replace(/(:\d+)?$/, port < 0 ? '' : `:${port}`) });
  }

  path(path: string): this {
    return this.replacePath(this.#parts.path + path);
  }

  pathSegment(...segments: string[]): this {
    return this.path(`/${segments.join('/')}`);
  }

  replacePath(path: string | null): this {
    return this.#with({ path: (path ?? '').replace(/\/{2,}/g, '/') });
  }

  query(query: string | null): this {
    for (const [, name, value] of (query ?? '').matchAll(/([^&=]+)(?:=([^&]*))?/g))
      this.#parts.query.push([name, value]);
    return this;
  }

  replaceQuery(query: string | null): this {
    return this.#with({ query: [] }).query(query);
  }

  queryParam(name: string, ...values: unknown[]): this {
    const all = values.length === 0 ? [null] : values.flatMap((value) => [...(elementsOf(value) ?? [value])]);
    for (const value of all) this.#parts.query.push([name, value === null ? undefined : text(value)]);
    return this;
  }

  replaceQueryParam(name: string, ...values: unknown[]): this {
    this.#with({ query: this.#parts.query.filter(([other]) => other !== name) });
    return values.length > 0 ? this.queryParam(name, ...values) : this;
  }

  fragment(fragment: string | null): this {
    return this.#with({ fragment: fragment ?? undefined });
  }

  /** Escapes the template when it is built, and all of each value that is put into it. */
  encode(): this {
    this.#encodes = true;
    return this;
  }

  build(encoded?: boolean): UriComponents;
  build(variables: JavaMap<string, unknown>): URI;
  build(...values: unknown[]): URI;
  build(...values: unknown[]): UriComponents | URI {
    if (values.length > 1 || typeof (values[0] ?? false) !== 'boolean')
      return this.#escaped()
        .expand(...values)
        .toUri();
    return this.#encodes && !values[0]
      ? this.#escaped()
      : new UriComponents({ ...this.#parts, query: [...this.#parts.query] }, values[0] === true);
  }

  #escaped(): UriComponents {
    const outsideVariables = (piece: string, part: UrlPart): string =>
      piece.replace(/(\{[^/}]+\})|[^{]+|\{/g, (run, variable?: string) => variable ?? escapeUrl(run, part));
    return new UriComponents(mapParts(this.#parts, outsideVariables), true);
  }

  buildAndExpand(variables: JavaMap<string, unknown>): UriComponents;
  buildAndExpand(...values: unknown[]): UriComponents;
  buildAndExpand(...values: Values): UriComponents {
    return this.build().expand(...values);
  }

  toUriString(): string {
    return this.build().encode().toUriString();
  }

  queryParams(parameters: MultiValueMap<string, string>): this {
    for (const [name, values] of parameters) this.queryParam(name, values);
    return this;
  }
}

/** @java org.springframework.web.util.UriTemplate */
export class UriTemplate {
  constructor(private readonly template: string) {}

  getVariableNames(): List<string> {
    return new ArrayList(Array.from(this.template.matchAll(VARIABLE), ([, name]) => name));
  }

  expand(variables: JavaMap<string, unknown>): URI;
  expand(...values: unknown[]): URI;
  expand(...values: Values): URI {
    return UriComponentsBuilder.fromUriString(this.template)
      .buildAndExpand(...values)
      .encode()
      .toUri();
  }

  matches(uri: string): boolean {
    return new PathPattern(this.template).matches(uri);
  }

  match(uri: string): JavaMap<string, string> {
    const variables = new Map<string, string>();
    return new MapView(new PathPattern(this.template).matches(uri, variables) ? variables : new Map<string, string>());
  }

  toString(): string {
    return this.template;
  }
}
