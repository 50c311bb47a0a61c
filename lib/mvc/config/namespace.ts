import { BeanDefinition, ManagedList, ManagedMap, TypedStringValue } from '../../beans/definitions/definition';
import { NamespaceHandler } from '../../beans/xml/namespace';
import type { XmlReader } from '../../beans/xml/reader';
import type { ClassLike } from '../../reflect/aliases';
import { validate } from '../../source/grammar';
import type { XmlElement } from '../../source/xml';
import { CacheControl } from '../http/cache-control';
import { HttpStatus } from '../http/http-status';
import { CORS_BEAN } from '../mapping/abstract-handler-mapping';
import { invalidMvcSetting } from '../problems';
import { MVC_GRAMMAR } from './grammar';
import { FREEMARKER_RESOLVER } from './handler-registries';
import { XmlMvcConfiguration } from './xml-configuration';

const SERVLET = 'org.springframework.web.servlet';
const URL_MAPPING = `${SERVLET}.handler.SimpleUrlHandlerMapping`;
const VIEW_CONTROLLERS = `${SERVLET}.config.viewControllerHandlerMapping`;
const CONFIGURATION = `${SERVLET}.config.annotationDriven`;
const LAST = 2 ** 31 - 1;

type Parse = (element: XmlElement, reader: XmlReader) => void;

const define = (
  type: ClassLike | string,
  { at }: XmlElement,
  properties: Record<string, unknown> = {},
  ...args: unknown[]
): BeanDefinition => new BeanDefinition(type, { at, properties, args });

function beansIn(element: XmlElement | undefined, reader: XmlReader): ManagedList | undefined {
  return element && new ManagedList(element.children.map((child) => reader.value(child)));
}

function requiredText(element: XmlElement, attribute: string): TypedStringValue {
  return new TypedStringValue(element.requiredAttribute(attribute).trim(), element.attributeAt(attribute));
}

function listOf(element: XmlElement, attribute: string): ManagedList | undefined {
  const items = element.attribute(attribute)?.split(',');
  return (
    items && new ManagedList(items.map((item) => new TypedStringValue(item.trim(), element.attributeAt(attribute))))
  );
}

function statusOf(element: XmlElement): HttpStatus | undefined {
  const written = element.attribute('status-code');
  const status = written === undefined ? undefined : HttpStatus.resolve(Number(written));
  if (status === null)
    throw invalidMvcSetting(`${written} is not an HTTP status`, {
      at: element.attributeAt('status-code'),
      help: 'write a number such as 404',
    });
  return status;
}

/** Any mapping displaces the dispatcher's defaults, so each element brings back these. */
const classicDefaults: Parse = (element, reader) => {
  const defaults = {
    [`${SERVLET}.handler.BeanNameUrlHandlerMapping`]: { order: 2 },
    [`${SERVLET}.mvc.HttpRequestHandlerAdapter`]: {},
    [`${SERVLET}.mvc.SimpleControllerHandlerAdapter`]: {},
  };
  for (const [name, properties] of Object.entries(defaults))
    if (!reader.registry.has(name)) reader.register(name, define(name, element, properties));
};

const annotationDriven: Parse = (element, reader) => {
  const [converters, paths] = [element.child('message-converters'), element.child('path-matching')];
  const settings = {
    service: reader.reference(element, 'conversion-service'),
    ownValidator: reader.reference(element, 'validator'),
    negotiation: reader.reference(element, 'content-negotiation-manager'),
    codes: reader.reference(element, 'message-codes-resolver'),
    converters: beansIn(converters, reader),
    registersDefaults: converters && reader.flag(converters, 'register-defaults'),
    resolvers: beansIn(element.child('argument-resolvers'), reader),
    resultHandlers: beansIn(element.child('return-value-handlers'), reader),
  };
  // When it is written twice, the last one counts.
  const register = (name: string, definition: BeanDefinition): void => {
    if (reader.registry.has(name)) reader.registry.remove(name);
    reader.register(name, definition);
  };
  register(CONFIGURATION, define(XmlMvcConfiguration, element, settings));
  const made = (method: string, name: string, properties: Record<string, unknown> = {}): void => {
    const definition = new BeanDefinition(undefined, {
      at: element.at,
      factoryMethodName: method,
      properties,
    });
    register(name, Object.assign(definition, { factoryBeanName: CONFIGURATION }));
  };
  const annotated = `${SERVLET}.mvc.method.annotation`;
  if (!settings.service) made('mvcConversionService', 'mvcConversionService');
  if (!settings.ownValidator)
    register(
      'mvcValidator',
      new BeanDefinition('org.springframework.validation.beanvalidation.OptionalValidatorFactoryBean', {
        at: element.at,
        lazyInit: true,
      }),
    );
  made('requestMappingHandlerMapping', `${annotated}.RequestMappingHandlerMapping`, {
    useSuffixPatternMatch: paths && reader.text(paths, 'suffix-pattern'),
    useTrailingSlashMatch: paths && reader.text(paths, 'trailing-slash'),
    useRegisteredSuffixPatternMatch: paths && reader.text(paths, 'registered-suffixes-only'),
  });
  made('requestMappingHandlerAdapter', `${annotated}.RequestMappingHandlerAdapter`, {
    ignoreDefaultModelOnRedirect: reader.text(element, 'ignore-default-model-on-redirect'),
    asyncRequestTimeout: element.child('async-support')?.attribute('default-timeout'),
  });
  made('exceptionHandlerExceptionResolver', `${annotated}.ExceptionHandlerExceptionResolver`);
  reader.register(
    undefined,
    define(`${SERVLET}.mvc.annotation.ResponseStatusExceptionResolver`, element, { order: 1 }),
  );
  reader.register(undefined, define(`${SERVLET}.mvc.support.DefaultHandlerExceptionResolver`, element, { order: 2 }));
  classicDefaults(element, reader);
};

function mapPath(element: XmlElement, reader: XmlReader, path: unknown, handler: BeanDefinition, order: unknown): void {
  reader.register(undefined, define(URL_MAPPING, element, { urlMap: new ManagedMap([[path, handler]]), order }));
  classicDefaults(element, reader);
}

function cacheControlOf({ attributes }: XmlElement): CacheControl {
  const control = CacheControl.empty();
  for (const [name, value] of attributes)
    if (value !== 'false') control.with(name.replace(/^cache-/, ''), value === 'true' ? undefined : Number(value));
  return control;
}

const resources: Parse = (element, reader) => {
  element.requiredAttribute('location');
  const control = element.child('cache-control');
  const properties = {
    locationValues: listOf(element, 'location'),
    cacheSeconds: reader.text(element, 'cache-period'),
    cacheControl: control && cacheControlOf(control),
  };
  const handler = define(`${SERVLET}.resource.ResourceHttpRequestHandler`, element, properties);
  mapPath(element, reader, requiredText(element, 'mapping'), handler, reader.text(element, 'order') ?? LAST - 1);
};

const defaultServletHandler: Parse = (element, reader) => {
  const handler = define(`${SERVLET}.resource.DefaultServletHttpRequestHandler`, element, {
    defaultServletName: reader.text(element, 'default-servlet-name'),
  });
  mapPath(element, reader, '/**', handler, LAST);
};

/** All view controllers share one mapping, so that the most specific of their paths wins. */
const viewController =
  (propertiesOf: (element: XmlElement, reader: XmlReader) => Record<string, unknown>): Parse =>
  (element, reader) => {
    if (!reader.registry.has(VIEW_CONTROLLERS))
      reader.register(VIEW_CONTROLLERS, define(URL_MAPPING, element, { order: 1 }));
    const { properties } = reader.registry.written(VIEW_CONTROLLERS)!;
    const earlier = (properties.get('urlMap') as ManagedMap | null)?.entries ?? [];
    const controller = define(`${SERVLET}.mvc.ParameterizableViewController`, element, propertiesOf(element, reader));
    properties.add('urlMap', new ManagedMap([...earlier, [requiredText(element, 'path'), controller]]));
    classicDefaults(element, reader);
  };

const interceptors: Parse = (element, reader) => {
  for (const child of element.children) {
    const isMapped = child.name === 'interceptor';
    const paths = (name: string): ManagedList =>
      new ManagedList(isMapped ? child.childrenNamed(name).map((each) => requiredText(each, 'path')) : [], 'array');
    const [bean, ...others] = isMapped
      ? child.children.filter(({ namespace }) => namespace !== element.namespace)
      : [child];
    if (!bean || others.length > 0)
      throw invalidMvcSetting(`<${child.tag}> holds exactly one <bean> or <ref>`, {
        at: child.at,
        help: 'give each interceptor an element of its own',
      });
    reader.register(
      undefined,
      define(
        `${SERVLET}.handler.MappedInterceptor`,
        child,
        {},
        paths('mapping'),
        paths('exclude-mapping'),
        reader.value(bean),
      ),
    );
  }
};

const cors: Parse = (element, reader) => {
  const configurationOf = (mapping: XmlElement): BeanDefinition => {
    const lists = {
      allowedOrigins: 'allowed-origins',
      allowedOriginPatterns: 'allowed-origin-patterns',
      allowedMethods: 'allowed-methods',
      allowedHeaders: 'allowed-headers',
      exposedHeaders: 'exposed-headers',
    };
    const definition = define('org.springframework.web.cors.CorsConfiguration', mapping, {
      ...Object.fromEntries(
        Object.entries(lists).map(([property, attribute]) => [property, listOf(mapping, attribute)]),
      ),
      allowCredentials: reader.text(mapping, 'allow-credentials'),
      maxAge: reader.text(mapping, 'max-age'),
    });
    definition.setInitMethodName('applyPermitDefaultValues');
    return definition;
  };
  const entries = element.children.map((mapping) => [requiredText(mapping, 'path'), configurationOf(mapping)] as const);
  const corsConfigurations = new ManagedMap(entries.length > 0 ? entries : [['/**', configurationOf(element)]]);
  reader.register(
    CORS_BEAN,
    define('org.springframework.web.cors.UrlBasedCorsConfigurationSource', element, { corsConfigurations }),
  );
};

const viewResolvers: Parse = (element, reader) => {
  const urlBased = (type: string, child: XmlElement, prefix: string, suffix: string): BeanDefinition =>
    define(type, child, {
      prefix: reader.text(child, 'prefix') ?? prefix,
      suffix: reader.text(child, 'suffix') ?? suffix,
      cache: reader.text(child, 'cache-views'),
      viewClass: reader.text(child, 'view-class'),
      viewNames: listOf(child, 'view-names'),
    });
  const negotiation = element.child('content-negotiation');
  const resolvers = element.children
    .filter((child) => child !== negotiation)
    .map((child) => {
      if (child.name === 'jsp')
        return urlBased(`${SERVLET}.view.InternalResourceViewResolver`, child, '/WEB-INF/', '.jsp');
      if (child.name === 'freemarker') return urlBased(FREEMARKER_RESOLVER, child, '', '.ftl');
      return child.name === 'bean-name' ? define(`${SERVLET}.view.BeanNameViewResolver`, child) : reader.value(child);
    });
  reader.register(
    'mvcViewResolver',
    define(`${SERVLET}.view.${negotiation ? 'ContentNegotiatingViewResolver' : 'ViewResolverComposite'}`, element, {
      viewResolvers: new ManagedList(resolvers),
      order: reader.text(element, 'order'),
      defaultViews: beansIn(negotiation?.child('default-views'), reader),
      useNotAcceptableStatusCode: negotiation && reader.text(negotiation, 'use-not-acceptable'),
      contentNegotiationManager:
        (negotiation && reader.registry.written(CONFIGURATION)?.properties.get('negotiation')) || undefined,
    }),
  );
};

const PARSERS: Readonly<Record<string, Parse>> = {
  'annotation-driven': annotationDriven,
  resources,
  'default-servlet-handler': defaultServletHandler,
  'view-controller': viewController((element, reader) => ({
    viewName: reader.text(element, 'view-name'),
    statusCode: statusOf(element),
  })),
  'status-controller': viewController((element) => ({
    statusCode: element.requiredAttribute('status-code') && statusOf(element),
    statusOnly: true,
  })),
  'redirect-view-controller': viewController((element, reader) => ({
    view: define(`${SERVLET}.view.RedirectView`, element, {
      url: requiredText(element, 'redirect-url'),
      statusCode: statusOf(element),
      contextRelative: reader.flag(element, 'context-relative') ?? true,
      propagateQueryParams: reader.flag(element, 'keep-query-params'),
    }),
  })),
  interceptors,
  cors,
  'view-resolvers': viewResolvers,
  'freemarker-configurer': (element, reader) => {
    const templateLoaderPaths = new ManagedList(element.children.map((child) => requiredText(child, 'location')));
    reader.register(
      'mvcFreeMarkerConfigurer',
      define(`${SERVLET}.view.freemarker.FreeMarkerConfigurer`, element, { templateLoaderPaths }),
    );
  },
};

/** @java org.springframework.web.servlet.config.MvcNamespaceHandler */
export class MvcNamespaceHandler extends NamespaceHandler {
  readonly grammar = MVC_GRAMMAR;

  parse(element: XmlElement, reader: XmlReader): void {
    validate(element, MVC_GRAMMAR, Object.keys(PARSERS));
    PARSERS[element.name](element, reader);
  }
}
