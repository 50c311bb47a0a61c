import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import { springHas } from '../../libraries/spring/versions';
import type { long } from '../../reflect/aliases';
import type { HttpServletRequest } from '../../servlet/api/request';
import { explain } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { CrossOrigin } from '../annotations';
import { pathOf } from '../dispatcher/requests';
import type { HttpMethod } from '../http/http-method';
import type { Route } from '../mapping/route';
import { memo } from '../memo';
import { invalidMvcSetting } from '../problems';

type Texts = List<string> | readonly string[] | null;
type Key = 'origins' | 'originPatterns' | 'methods' | 'headers' | 'exposed';

const ANY = '*';
// Compared by identity: a default gives way to any explicit setting, and is not added to it.
const PERMIT_ALL: readonly string[] = [ANY];
const PERMIT_SIMPLE: readonly string[] = ['GET', 'HEAD', 'POST'];

/** @java org.springframework.web.cors.CorsConfiguration */
export class CorsConfiguration {
  static readonly ALL = '*';

  #lists: Partial<Record<Key, readonly string[]>> = {};
  #credentials: boolean | null = null;
  #maxAge: long | null = null;

  /** @internal */
  set(key: Key, values: Texts): this {
    this.#lists[key] = values
      ? [...values].map((value) => (key.startsWith('origin') ? value.replace(/\/$/, '') : String(value)))
      : undefined;
    if (key === 'originPatterns' && this.#lists.origins === PERMIT_ALL) this.#lists.origins = undefined;
    return this;
  }

  #add(key: Key, value: string): void {
    const old = this.#lists[key];
    this.set(key, [...(old === PERMIT_ALL ? [] : (old ?? [])), value]);
  }

  #get(key: Key): List<string> | null {
    return this.#lists[key] ? new ArrayList([...this.#lists[key]]) : null;
  }

  setAllowedOrigins(origins: List<string> | string[] | null): void {
    this.set('origins', origins);
  }

  getAllowedOrigins(): List<string> | null {
    return this.#get('origins');
  }

  addAllowedOrigin(origin: string): void {
    this.#add('origins', origin);
  }

  setAllowedOriginPatterns(patterns: List<string> | string[] | null): CorsConfiguration {
    return this.set('originPatterns', patterns);
  }

  addAllowedOriginPattern(pattern: string): void {
    this.#add('originPatterns', pattern);
  }

  setAllowedMethods(methods: List<string> | string[] | null): void {
    this.set('methods', methods);
  }

  getAllowedMethods(): List<string> | null {
    return this.#get('methods');
  }

  addAllowedMethod(method: string): void;
  addAllowedMethod(method: HttpMethod): void;
  addAllowedMethod(method: string | HttpMethod): void {
    this.#add('methods', String(method));
  }

  setAllowedHeaders(headers: List<string> | string[] | null): void {
    this.set('headers', headers);
  }

  addAllowedHeader(header: string): void {
    this.#add('headers', header);
  }

  setExposedHeaders(headers: List<string> | string[] | null): void {
    this.set('exposed', headers);
  }

  getExposedHeaders(): List<string> | null {
    return this.#get('exposed');
  }

  addExposedHeader(header: string): void {
    this.#add('exposed', header);
  }

  setAllowCredentials(allowed: boolean | null): void {
    this.#credentials = allowed;
  }

  getAllowCredentials(): boolean | null {
    return this.#credentials;
  }

  setMaxAge(seconds: long | null): void {
    this.#maxAge = seconds;
  }

  getMaxAge(): long | null {
    return this.#maxAge;
  }

  applyPermitDefaultValues(): CorsConfiguration {
    const lists = this.#lists;
    if (!lists.originPatterns) lists.origins ??= PERMIT_ALL;
    lists.methods ??= PERMIT_SIMPLE;
    lists.headers ??= PERMIT_ALL;
    this.#maxAge ??= 1800;
    if (springHas('corsCredentials')) this.#credentials ??= true;
    return this;
  }

  /** Lists are joined, and the other's single values win. */
  combine(other: CorsConfiguration | null): CorsConfiguration {
    if (!other) return this;
    const both = new CorsConfiguration();
    const isDefault = (list: readonly string[]): boolean => list === PERMIT_ALL || list === PERMIT_SIMPLE;
    for (const key of ['origins', 'originPatterns', 'methods', 'headers', 'exposed'] as const) {
      const [own, added] = [this.#lists[key], other.#lists[key]];
      both.#lists[key] =
        !own || !added
          ? (own ?? added)
          : isDefault(own)
            ? added
            : isDefault(added)
              ? own
              : [...new Set([...own, ...added])];
    }
    if (both.#lists.originPatterns && both.#lists.origins === PERMIT_ALL) both.#lists.origins = undefined;
    both.#credentials = other.#credentials ?? this.#credentials;
    both.#maxAge = other.#maxAge ?? this.#maxAge;
    return both;
  }

  /** @internal */
  validate(at?: Position): void {
    if (!this.#credentials || !this.#lists.origins?.includes(ANY) || springHas('credentialsForAnyOrigin')) return;
    const message = 'CORS cannot allow credentials for the origin "*"';
    throw explain(
      new IllegalArgumentException(message),
      invalidMvcSetting(message, { at, help: 'list the origins, or use allowedOriginPatterns' }),
    );
  }

  /** The value for `Access-Control-Allow-Origin`, or null. */
  checkOrigin(origin: string | null): string | null {
    if (!origin) return null;
    const { origins = [], originPatterns = [] } = this.#lists;
    if (origins.includes(ANY)) return (this.validate(), this.#credentials ? origin : ANY);
    const plain = origin.replace(/\/$/, '').toLowerCase();
    const allowed =
      origins.some((each) => each.toLowerCase() === plain) ||
      originPatterns.some((pattern) => originRegex(pattern).test(plain));
    return allowed ? origin : null;
  }

  /** @internal */
  checkMethod(method: string): readonly string[] | null {
    const methods = this.#lists.methods?.length ? this.#lists.methods : ['GET', 'HEAD'];
    return methods.includes(ANY) ? [method] : methods.includes(method) ? methods : null;
  }

  /** @internal */
  checkHeaders(wanted: string[]): string[] | null {
    const { headers = [] } = this.#lists;
    const allowed = wanted.filter((name) =>
      headers.some((each) => each === ANY || each.toLowerCase() === name.toLowerCase()),
    );
    return allowed.length > 0 || wanted.length === 0 ? allowed : null;
  }
}

/** `*` stands for anything, and a last `:[8080,8081]` or `:[*]` for ports. */
const originRegex = memo((pattern: string): RegExp => {
  const [, host, ports] = /^(.*?)(?::\[([\d,*]+)\])?$/.exec(pattern)!;
  const port = !ports ? '' : ports === ANY ? '(:\\d+)?' : `:(${ports.replaceAll(',', '|')})`;
  return new RegExp(`^${host.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll(ANY, '.*')}${port}$`, 'i');
});

/** From `@CrossOrigin` on a handler and on its class. */
export function corsOfRoute({ beanType, method, methods }: Route): CorsConfiguration {
  const written = [beanType.annotation(CrossOrigin), method.annotation(CrossOrigin)].filter(
    (each) => each !== undefined,
  );
  const cors = new CorsConfiguration();
  const attributes = {
    origins: 'origins',
    originPatterns: 'originPatterns',
    methods: 'methods',
    headers: 'allowedHeaders',
    exposed: 'exposedHeaders',
  } as const;
  for (const [key, attribute] of Object.entries(attributes)) {
    const values = written.flatMap((each) => each[attribute].map(String));
    if (values.length > 0) cors.set(key as Key, values);
  }
  for (const { allowCredentials, maxAge } of written) {
    if (allowCredentials !== '') cors.setAllowCredentials(String(allowCredentials).toLowerCase() === 'true');
    if (maxAge >= 0) cors.setMaxAge(maxAge);
  }
  if (!cors.getAllowedMethods() && methods.length > 0) cors.set('methods', methods);
  cors.applyPermitDefaultValues().validate(method.at);
  return cors;
}

/** @java org.springframework.web.cors.CorsConfigurationSource @interface */
export abstract class CorsConfigurationSource {
  abstract getCorsConfiguration(request: HttpServletRequest): CorsConfiguration | null;
}

/** @java org.springframework.web.cors.UrlBasedCorsConfigurationSource */
export class UrlBasedCorsConfigurationSource implements CorsConfigurationSource {
  readonly #entries: [PathPattern, CorsConfiguration][] = [];

  registerCorsConfiguration(pattern: string, configuration: CorsConfiguration): void {
    this.#entries.push([new PathPattern(pattern), configuration]);
  }

  setCorsConfigurations(configurations: JavaMap<string, CorsConfiguration> | Map<string, CorsConfiguration>): void {
    for (const [pattern, configuration] of configurations) this.registerCorsConfiguration(pattern, configuration);
  }

  getCorsConfiguration(request: HttpServletRequest): CorsConfiguration | null {
    const path = pathOf(request);
    return this.#entries.find(([pattern]) => pattern.matches(path))?.[1] ?? null;
  }
}
