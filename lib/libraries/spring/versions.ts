/** A behaviour holds from `since` on, and no longer from `before` on. */
interface Difference {
  readonly since?: string;
  readonly before?: string;
  readonly what: string;
}

/** Everything that beanery does differently for one version of Spring than for another. */
export const DIFFERENCES = {
  trimmedPathSegments: { before: '4.3', what: 'White space round a path segment is ignored' },
  implicitHeadAndOptions: { since: '4.3', what: 'A GET handler answers HEAD, and OPTIONS is answered for a handler' },
  commandName: { before: '5.0', what: '`<form:form>` takes `commandName`' },
  corsCredentials: { before: '5.0', what: 'CORS allows credentials unless told otherwise' },
  jsonCharset: { before: '5.2', what: 'JSON is sent with `;charset=UTF-8`' },
  jsonStringInUtf8: { since: '5.2', what: 'A String sent as `application/json` is UTF-8, and not ISO-8859-1' },
  afterAdviceInsideAround: { since: '5.2.7', what: 'AfterReturning runs, then After, then the end of Around' },
  suffixPatterns: { before: '5.3', what: '`/a.do` matches `/a`, and a last path variable loses its `.ext`' },
  pathExtensionChoosesType: { before: '5.3', what: '`/a.json` asks for JSON, whatever `Accept` says' },
  deepCauses: { since: '5.3', what: 'An exception handler matches a cause at any depth, and not only the first' },
  trailingSlash: { before: '6.0', what: '`/a/` matches `/a`' },
  noHandlerThrows: { since: '6.1', what: 'A request with no handler throws `NoHandlerFoundException`' },
} as const satisfies Record<string, Difference>;

export type Behaviour = keyof typeof DIFFERENCES;

const DEFAULT_VERSION = '5.3.39';
let version = DEFAULT_VERSION;

/** Takes a version as a pom writes it, such as `5.2.8.RELEASE`. With none, or one that cannot be read, it is 5.3. */
export function useSpringVersion(written?: string): void {
  version = /^\d+(\.\d+){0,2}/.exec(written ?? '')?.[0] ?? DEFAULT_VERSION;
}

export function springVersion(): string {
  return version;
}

function rank(text: string): number {
  const [major, minor = 0, patch = 0] = text.split('.').map(Number);
  return (major * 1000 + minor) * 1000 + patch;
}

/** Whether the app's Spring behaves so. Ask at start-up, not for each request. */
export function springHas(behaviour: Behaviour): boolean {
  const { since = '0', before = '999' }: Difference = DIFFERENCES[behaviour];
  return rank(version) >= rank(since) && rank(version) < rank(before);
}
