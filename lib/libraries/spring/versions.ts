/** A behaviour holds from `since` on, and no longer from `before` on. */
interface Difference {
  readonly since?: string;
  readonly before?: string;
  readonly what: string;
}

/** Everything that beanery does differently for one version of Spring than for another. */
export const DIFFERENCES = {
  commandName: { before: '5.0', what: '`<form:form>` takes `commandName`' },
  corsCredentials: { before: '5.0', what: 'CORS allows credentials unless told otherwise' },
  unguardedResources: {
    before: '5.0',
    what: 'Interceptors from `addInterceptors` do not see the files of `addResourceHandlers`',
  },
  standardUploadTooBig: {
    since: '5.0',
    what: '`StandardServletMultipartResolver` throws `MaxUploadSizeExceededException`',
  },
  constructorBinding: { since: '5.0', what: 'A form is bound through a constructor with parameters' },
  interfaceParameters: { since: '5.1', what: "The annotations on the parameters of an interface's method count" },
  namedMissingValues: { since: '5.1', what: 'A missing header or cookie has an exception class of its own' },
  optionsAllowed: { since: '5.1', what: 'The `Allow` of an OPTIONS request lists OPTIONS' },
  statusWithName: { since: '5.1', what: 'An `HttpStatus` prints as `404 NOT_FOUND`, and not as `404`' },
  languageTagCookie: { since: '5.1', what: 'The locale cookie holds `zh-CN`, and not `zh_CN`' },
  jsonCharset: { before: '5.2', what: 'JSON is sent with `;charset=UTF-8`' },
  jsonStringInUtf8: { since: '5.2', what: 'A String read or sent as JSON is UTF-8, and not ISO-8859-1' },
  pathlessMatchesAll: { before: '5.2', what: 'A mapping with no path takes every path that no other does' },
  corsFirst: { since: '5.2', what: 'CORS is checked before the interceptors, and a refusal commits the response' },
  afterAdviceInsideAround: { since: '5.2.7', what: 'AfterReturning runs, then After, then the end of Around' },
  suffixPatterns: { before: '5.3', what: '`/a.do` matches `/a`, and a last path variable loses its `.ext`' },
  pathExtensionChoosesType: { before: '5.3', what: '`/a.json` asks for JSON, whatever `Accept` says' },
  credentialsForAnyOrigin: { before: '5.3', what: 'CORS with credentials may allow the origin `*`' },
  deepCauses: { since: '5.3', what: 'An exception handler matches a cause at any depth, and not only the first' },
  emptyIsMissing: { since: '5.3', what: 'A required value that converts to null, such as `?count=`, gets 400' },
  noConverterIs406: { since: '5.3', what: 'A body that no converter writes gets 406, and not 500' },
  uniformMissingMessages: {
    since: '5.3.6',
    what: 'The messages for a missing parameter, header and cookie have one wording',
  },
  trailingSlash: { before: '6.0', what: '`/a/` matches `/a`' },
  modelInRedirect: { before: '6.0', what: 'The simple values of the model go into the query of a redirect' },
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
