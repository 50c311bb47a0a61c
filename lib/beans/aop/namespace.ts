import { Class, noSuchClass } from '../../reflect/class';
import type { Grammar } from '../../source/grammar';
import type { XmlElement } from '../../source/xml';
import { BeanDefinition } from '../definitions/definition';
import { OBJECT } from '../definitions/registry';
import type { Container } from '../factory/container';
import { noSuchMethod } from '../factory/failures';
import { declaredOrder } from '../order';
import { NamespaceHandler } from '../xml/namespace';
import { invalidXml, type XmlReader } from '../xml/reader';
import { DefaultPointcutAdvisor } from './advisors';
import type { Advisor } from './api';
import { type AdviceDescription, type AdviceKind, AspectAdvisor, type DeclaredParent } from './aspect';
import { enableAutoProxy } from './auto-proxy';
import { aopGrammar } from './grammar';
import { typePattern } from './patterns';
import { AspectJExpressionPointcut } from './pointcut-classes';
import { userClass } from './proxy';

/** @java org.springframework.aop.config.AopNamespaceHandler */
export class AopNamespaceHandler extends NamespaceHandler {
  /** @internal */
  readonly grammar: Grammar = aopGrammar;

  /** @internal */
  parse(element: XmlElement, reader: XmlReader): void {
    const aspects = element.name === 'aspectj-autoproxy';
    if (!aspects && element.name !== 'config') {
      throw invalidXml(
        `<${element.tag}> is out of place`,
        element.at,
        `put it inside ${element.name === 'scoped-proxy' ? 'a <bean>' : '<aop:config>'}`,
      );
    }
    enableAutoProxy(reader.registry, {
      aspects,
      proxyTargetClass: reader.flag(element, 'proxy-target-class'),
      exposeProxy: reader.flag(element, 'expose-proxy'),
    });
    for (const child of element.children) {
      for (const pointcut of [child, ...child.children].filter(({ name }) => name === 'pointcut')) {
        reader.register(pointcut.attribute('id'), pointcutIn(pointcut, 'expression', reader));
      }
      if (child.name === 'advisor') reader.register(child.attribute('id'), advisor(child, reader));
      if (child.name === 'aspect') reader.register(undefined, aspect(child, reader));
    }
  }
}

function pointcutIn(element: XmlElement, attribute: string, reader: XmlReader): BeanDefinition {
  element.requiredAttribute(attribute);
  const at = element.attributeAt(attribute);
  const supplier = (): unknown => Object.assign(new AspectJExpressionPointcut(), { at });
  return new BeanDefinition(AspectJExpressionPointcut, {
    at,
    supplier,
    properties: { expression: reader.text(element, attribute) },
  });
}

const pointcutOf = (element: XmlElement, reader: XmlReader): unknown =>
  reader.reference(element, 'pointcut-ref') ?? pointcutIn(element, 'pointcut', reader);

function advisor(element: XmlElement, reader: XmlReader): BeanDefinition {
  element.requiredAttribute('advice-ref');
  const properties = {
    pointcut: pointcutOf(element, reader),
    advice: reader.reference(element, 'advice-ref'),
    order: reader.text(element, 'order'),
  };
  return new BeanDefinition(DefaultPointcutAdvisor, { at: element.at, properties });
}

function aspect(element: XmlElement, reader: XmlReader): BeanDefinition {
  const children = element.children.filter((each) => each.name !== 'pointcut' && each.name !== 'declare-parents');
  const name = children.length > 0 ? element.requiredAttribute('ref') : '';
  const supplier = async (container: Container): Promise<Advisor> => {
    const parents = element.childrenNamed('declare-parents').map((each) => declaredParent(each, container));
    if (!name) return new AspectAdvisor(Class.forName(OBJECT), () => null, [], parents);
    const type =
      container.ownerOf(name)?.targetClass(name) ??
      userClass(await container.bean(name, undefined, element.attributeAt('ref')));
    const advices: AdviceDescription[] = [];
    for (const child of children) {
      const wanted = child.requiredAttribute('method');
      const method = type.methods.find((each) => each.name === wanted.replace(/\(.*/, ''));
      if (!method) throw noSuchMethod(type, wanted, child.attributeAt('method'));
      const pointcut = (await container.value(pointcutOf(child, reader))) as AspectJExpressionPointcut;
      const outcome = child.attribute('returning') ?? child.attribute('throwing');
      advices.push({
        kind: child.name as AdviceKind,
        method,
        pointcut: pointcut.getExpression(),
        outcome,
        argNames: child.attribute('arg-names'),
        at: child.at,
      });
    }
    return new AspectAdvisor(type, () => container.get(name), advices, parents);
  };
  return new BeanDefinition(AspectAdvisor, {
    at: element.at,
    supplier,
    properties: { order: reader.text(element, 'order') ?? declaredOrder(reader.registry.written(name)?.beanClass) },
  });
}

function declaredParent(element: XmlElement, container: Container): DeclaredParent {
  const classAt = (attribute: string): Class => {
    const name = element.requiredAttribute(attribute).trim();
    const type = Class.find(name);
    if (!type) throw noSuchClass(name, element.attributeAt(attribute));
    return type;
  };
  const delegate = element.attribute('delegate-ref');
  return {
    type: classAt('implement-interface'),
    matches: typePattern(element.requiredAttribute('types-matching')),
    make: () => (delegate ? container.get(delegate) : classAt('default-impl').instantiate()),
  };
}
