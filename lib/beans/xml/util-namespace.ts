import type { Grammar } from '../../source/grammar';
import type { XmlElement } from '../../source/xml';
import { BeanDefinition } from '../definitions/definition';
import { PropertiesFactoryBean } from '../definitions/properties-loaders';
import { FieldRetrievingFactoryBean, PropertyPathFactoryBean } from '../factory/factory-beans';
import { propertiesLoader } from './context-namespace';
import { utilGrammar } from './grammar';
import { NamespaceHandler } from './namespace';
import type { XmlReader } from './reader';

/** @java org.springframework.beans.factory.xml.UtilNamespaceHandler */
export class UtilNamespaceHandler extends NamespaceHandler {
  /** @internal */
  readonly grammar: Grammar = utilGrammar;

  /** @internal */
  parse(element: XmlElement, reader: XmlReader): BeanDefinition {
    const { name } = element;
    if (name === 'constant')
      return new BeanDefinition(FieldRetrievingFactoryBean, {
        properties: { staticField: element.requiredAttribute('static-field') },
      });
    if (name === 'property-path') {
      const [targetBeanName, ...path] = element.requiredAttribute('path').split('.');
      return new BeanDefinition(PropertyPathFactoryBean, {
        properties: { targetBeanName, propertyPath: path.join('.') },
      });
    }
    const content = reader.collection(element);
    const kind = name[0].toUpperCase() + name.slice(1);
    const definition =
      name === 'properties'
        ? propertiesLoader(PropertiesFactoryBean, element, reader, { properties: content })
        : new BeanDefinition(`org.springframework.beans.factory.config.${kind}FactoryBean`, {
            properties: { [`source${kind}`]: content, [`target${kind}Class`]: reader.text(element, `${name}-class`) },
          });
    definition.scope = element.attribute('scope');
    return definition;
  }
}
