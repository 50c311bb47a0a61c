import type { ClassLike } from '../../reflect/aliases';
import type { Grammar } from '../../source/grammar';
import type { XmlElement } from '../../source/xml';
import { BeanDefinition, ManagedList, TypedStringValue } from '../definitions/definition';
import { PropertyPlaceholderConfigurer, PropertySourcesPlaceholderConfigurer } from '../definitions/placeholders';
import { PropertyOverrideConfigurer } from '../definitions/properties-loaders';
import { type ClassFilter, scanPackages } from '../definitions/scan';
import { classFilter } from '../definitions/scan-options';
import { contextGrammar } from './grammar';
import { NamespaceHandler } from './namespace';
import { invalidXml, type XmlReader } from './reader';

/** The property that each attribute of `property-placeholder` and `property-override` sets. */
const CONFIGURER_PROPERTIES = {
  'file-encoding': 'fileEncoding',
  order: 'order',
  'ignore-resource-not-found': 'ignoreResourceNotFound',
  'local-override': 'localOverride',
  'value-separator': 'valueSeparator',
  'trim-values': 'trimValues',
  'null-value': 'nullValue',
};

/** A definition of something that reads the properties files which an element names. */
export function propertiesLoader(
  type: ClassLike,
  element: XmlElement,
  reader: XmlReader,
  more: Record<string, unknown>,
): BeanDefinition {
  const settings = Object.entries(CONFIGURER_PROPERTIES).map(
    ([attribute, property]) => [property, reader.text(element, attribute)] as const,
  );
  const locations = element
    .attribute('location')
    ?.split(',')
    .map((each) => new TypedStringValue(each.trim(), element.attributeAt('location')));
  return new BeanDefinition(type, {
    properties: {
      ...Object.fromEntries(settings),
      locations: locations && new ManagedList(locations),
      properties: reader.reference(element, 'properties-ref'),
      ...more,
    },
  });
}

/** @java org.springframework.context.config.ContextNamespaceHandler */
export class ContextNamespaceHandler extends NamespaceHandler {
  /** @internal */
  readonly grammar: Grammar = contextGrammar;

  /** @internal */
  parse(element: XmlElement, reader: XmlReader): BeanDefinition | void {
    const ignores = reader.text(element, 'ignore-unresolvable');
    if (element.name === 'property-override')
      return propertiesLoader(PropertyOverrideConfigurer, element, reader, { ignoreInvalidKeys: ignores });
    if (element.name === 'property-placeholder') {
      const mode = element.attribute('system-properties-mode') ?? 'ENVIRONMENT';
      const systemPropertiesModeName = mode === 'ENVIRONMENT' ? undefined : `SYSTEM_PROPERTIES_MODE_${mode}`;
      const type = systemPropertiesModeName ? PropertyPlaceholderConfigurer : PropertySourcesPlaceholderConfigurer;
      return propertiesLoader(type, element, reader, {
        ignoreUnresolvablePlaceholders: ignores,
        systemPropertiesModeName,
      });
    }
    if (element.name.endsWith('-filter'))
      throw invalidXml(`<${element.tag}> is outside a scan`, element.at, 'put it inside <context:component-scan>');
    reader.registry.annotationConfig ||= reader.flag(element, 'annotation-config') ?? true;
    if (element.name !== 'component-scan') return;
    const filters = (name: string): ClassFilter[] =>
      element
        .childrenNamed(name)
        .map((each) =>
          classFilter(
            reader.registry,
            each.requiredAttribute('type'),
            each.requiredAttribute('expression').trim(),
            each.attributeAt('expression'),
          ),
        );
    scanPackages(reader.registry, {
      packages: [element.requiredAttribute('base-package')],
      at: element.attributeAt('base-package'),
      useDefaultFilters: reader.flag(element, 'use-default-filters'),
      nameGenerator: element.attribute('name-generator'),
      resourcePattern: element.attribute('resource-pattern'),
      include: filters('include-filter'),
      exclude: filters('exclude-filter'),
      lazyInit: element.parent?.attribute('default-lazy-init') === 'true',
      scopedProxy: (element.attribute('scoped-proxy') ?? 'no') !== 'no',
    });
  }
}
