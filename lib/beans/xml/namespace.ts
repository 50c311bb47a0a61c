import { posix } from 'node:path';
import { Class } from '../../reflect/class';
import type { Grammar } from '../../source/grammar';
import { unknownElement, unsupported } from '../../source/problems';
import type { XmlElement } from '../../source/xml';
import type { BeanDefinition } from '../definitions/definition';
import type { XmlReader } from './reader';

/** Reads the elements of one XML namespace, after they have passed its grammar. */
export abstract class NamespaceHandler {
  abstract readonly grammar: Grammar;

  /** A definition that is returned is registered under the element's `id`, or serves as an inner bean. */
  abstract parse(element: XmlElement, reader: XmlReader): BeanDefinition | void;
}

const SPRING = 'http://www.springframework.org/schema';

/** By Java name, because most handlers live in rooms above this one. */
const HANDLERS: Readonly<Record<string, string>> = {
  [`${SPRING}/context`]: 'org.springframework.context.config.ContextNamespaceHandler',
  [`${SPRING}/util`]: 'org.springframework.beans.factory.xml.UtilNamespaceHandler',
  [`${SPRING}/aop`]: 'org.springframework.aop.config.AopNamespaceHandler',
  [`${SPRING}/task`]: 'org.springframework.scheduling.config.TaskNamespaceHandler',
  [`${SPRING}/mvc`]: 'org.springframework.web.servlet.config.MvcNamespaceHandler',
  [`${SPRING}/tx`]: 'org.springframework.transaction.config.TxNamespaceHandler',
  [`${SPRING}/jdbc`]: 'org.springframework.jdbc.config.JdbcNamespaceHandler',
  'http://mybatis.org/schema/mybatis-spring': 'org.mybatis.spring.config.NamespaceHandler',
};

export function handlerFor(element: XmlElement): NamespaceHandler {
  const { namespace, tag, at } = element;
  if (Object.hasOwn(HANDLERS, namespace)) return Class.forName(HANDLERS[namespace]).instantiate() as NamespaceHandler;
  const prefix = tag.slice(0, Math.max(0, tag.indexOf(':')));
  const usual = Object.keys(HANDLERS).find((known) => known.includes(`/${prefix || element.name}`));
  const declare = `declare xmlns:${prefix}="${usual ?? '…'}" on the root element`;
  if (!namespace) throw unknownElement(`the prefix of <${tag}> is not declared`, { at, help: declare });
  // An IDE often completes "context:" or "mvc:" with another namespace that has an element of the same name.
  throw unsupported(`beanery does not have the namespace ${namespace}, which <${tag}> is in`, {
    at,
    help:
      usual && prefix
        ? declare
        : `remove the element; the namespaces are ${Object.keys(HANDLERS)
            .map((known) => posix.basename(known))
            .join(', ')}`,
  });
}
