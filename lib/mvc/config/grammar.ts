import type { ElementRule, Grammar } from '../../source/grammar';

const holdsBeans = (doc: string, attributes: string[] = []): ElementRule => ({ doc, attributes, open: true });
const RESOLVER_ATTRIBUTES = ['prefix', 'suffix', 'cache-views', 'view-class', 'view-names'];

export const MVC_GRAMMAR: Grammar = {
  name: 'spring-mvc',
  namespace: 'http://www.springframework.org/schema/mvc',
  elements: {
    'annotation-driven': {
      doc: 'Sets up annotated controllers with JSON, formatting and validation.',
      attributes: [
        'conversion-service',
        'validator',
        'content-negotiation-manager',
        'message-codes-resolver',
        'enable-matrix-variables',
        'ignore-default-model-on-redirect',
      ],
      children: ['message-converters', 'argument-resolvers', 'return-value-handlers', 'path-matching', 'async-support'],
    },
    'message-converters': holdsBeans('Converters for bodies, asked before the default ones.', ['register-defaults']),
    'argument-resolvers': holdsBeans("Resolvers for handlers' parameters, asked after the built-in ones."),
    'return-value-handlers': holdsBeans("Handlers for handlers' results, asked after the built-in ones."),
    'path-matching': {
      doc: 'Which other spellings of a path a mapping takes.',
      attributes: ['suffix-pattern', 'trailing-slash', 'registered-suffixes-only'],
    },
    'async-support': {
      doc: 'The milliseconds that a Callable or a DeferredResult may take.',
      attributes: ['default-timeout'],
    },
    resources: {
      doc: 'Serves the files of folders under a path pattern.',
      attributes: ['mapping', 'location', 'cache-period', 'order'],
      children: ['cache-control'],
    },
    'cache-control': {
      doc: 'The Cache-Control header of the files.',
      attributes: [
        'max-age',
        's-maxage',
        'must-revalidate',
        'no-cache',
        'no-store',
        'no-transform',
        'cache-public',
        'cache-private',
        'proxy-revalidate',
        'stale-while-revalidate',
        'stale-if-error',
      ],
    },
    'default-servlet-handler': {
      doc: "Passes every request that has no handler to the container's files.",
      attributes: ['default-servlet-name'],
    },
    'view-controller': {
      doc: 'Shows a view at a path, with no controller.',
      attributes: ['path', 'view-name', 'status-code'],
    },
    'redirect-view-controller': {
      doc: 'Redirects from a path.',
      attributes: ['path', 'redirect-url', 'status-code', 'context-relative', 'keep-query-params'],
    },
    'status-controller': { doc: 'Answers a path with a status and no body.', attributes: ['path', 'status-code'] },
    interceptors: {
      doc: 'Interceptors in order. A bare bean applies to every path.',
      children: ['interceptor'],
      open: true,
    },
    interceptor: {
      doc: 'An interceptor with the paths that it applies to.',
      children: ['mapping', 'exclude-mapping'],
      open: true,
    },
    mapping: {
      doc: 'A path pattern: of an interceptor, or with the other attributes of CORS.',
      attributes: [
        'path',
        'allowed-origins',
        'allowed-origin-patterns',
        'allowed-methods',
        'allowed-headers',
        'exposed-headers',
        'allow-credentials',
        'max-age',
      ],
    },
    'exclude-mapping': { doc: 'A path pattern that the interceptor does not apply to.', attributes: ['path'] },
    cors: { doc: 'Opens paths to other origins.', children: ['mapping'] },
    'view-resolvers': {
      doc: 'View resolvers in order.',
      attributes: ['order'],
      children: ['jsp', 'freemarker', 'bean-name', 'content-negotiation'],
      open: true,
    },
    jsp: { doc: 'Resolves names to pages, by default /WEB-INF/name.jsp.', attributes: RESOLVER_ATTRIBUTES },
    freemarker: {
      doc: 'Resolves names to FreeMarker templates, by default name.ftl.',
      attributes: RESOLVER_ATTRIBUTES,
    },
    'bean-name': { doc: 'Resolves names to beans that are views.' },
    'content-negotiation': {
      doc: 'Chooses among the views by the type that the client prefers.',
      attributes: ['use-not-acceptable'],
      children: ['default-views'],
    },
    'default-views': holdsBeans('Views that are candidates for every name.'),
    'freemarker-configurer': { doc: 'Says where the FreeMarker templates are.', children: ['template-loader-path'] },
    'template-loader-path': { doc: 'A folder of templates.', attributes: ['location'] },
  },
};
