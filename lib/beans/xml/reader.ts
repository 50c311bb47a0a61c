import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import { explain } from '../../source/diagnostic';
import { validate } from '../../source/grammar';
import type { Position } from '../../source/position';
import { unknownAttribute } from '../../source/problems';
import type { XmlElement } from '../../source/xml';
import {
  AUTOWIRE_MODES,
  type AutowireMode,
  BeanDefinition,
  BeanName,
  ManagedList,
  ManagedMap,
  type NamedMethod,
  RuntimeBeanReference,
  TypedStringValue,
} from '../definitions/definition';
import { PropertyValue } from '../definitions/property-values';
import { splitList } from '../environment';
import { BeanDefinitionParsingException } from '../exceptions';
import type { Container } from '../factory/container';
import { duplicateBean, invalidBeanDefinition } from '../problems';
import { ClassPathResource, type SpringResource } from '../resources/resource';
import { beansGrammar } from './grammar';
import { checked, loadXml } from './load';
import { handlerFor, type NamespaceHandler } from './namespace';

const SHORTHANDS = {
  'http://www.springframework.org/schema/p': 'p',
  'http://www.springframework.org/schema/c': 'c',
} as Readonly<Record<string, string>>;

export function invalidXml(message: string, at: Position | undefined, help: string): Error {
  return explain(new BeanDefinitionParsingException(message), invalidBeanDefinition(message, { at, help }));
}

/** A file with a DOCTYPE has no namespace. */
const isOfBeans = ({ namespace, tag, name }: XmlElement): boolean =>
  namespace === beansGrammar.namespace || (namespace === '' && tag === name);

/** Reads one file of bean definitions. */
export class XmlReader {
  /** Where each name was given, within the current `<beans>`. */
  #names = new Map<string, Position>();
  readonly #handlers = new Map<string, NamespaceHandler>();

  constructor(
    readonly registry: Container,
    private readonly resource: SpringResource,
    private readonly files: readonly string[],
  ) {}

  read(root: XmlElement): void {
    const profiles = splitList(root.attribute('profile'));
    if (profiles.length > 0 && !this.registry.context.environment.acceptsProfiles(...profiles)) return;
    const outer = this.#names;
    this.#names = new Map();
    for (const element of root.children) this.registry.guard(() => this.#readChild(element), element.at);
    this.#names = outer;
  }

  #readChild(element: XmlElement): void {
    if (!isOfBeans(element)) {
      const definition = this.#custom(element);
      if (definition) this.register(element.attribute('id'), definition);
      return;
    }
    if (element.name === 'beans') return this.read(element);
    // The file as a whole has been validated up to its first mistake; a check wants those of the later beans too.
    if (this.registry.problems) validate(element, beansGrammar, [...beansGrammar.elements.beans.children!]);
    if (element.name === 'import') this.#import(element);
    else if (element.name === 'alias')
      this.registry.alias(element.requiredAttribute('name'), element.requiredAttribute('alias'));
    else if (element.name === 'bean') this.#registerBean(element);
  }

  #import(element: XmlElement): void {
    const location = this.registry.context.environment.resolveRequiredPlaceholders(
      element.requiredAttribute('resource').trim(),
    );
    const load = (given: string | SpringResource): void =>
      loadXml(this.registry, given, '<import>', element.attributeAt('resource'), this.files);
    if (/^[a-z]{2,}\*?:/.test(location)) return load(location);
    const relative = this.resource.createRelative(location);
    load(
      /[*?]/.test(location)
        ? `${relative instanceof ClassPathResource ? `classpath:${relative.getPath()}` : `file:${relative.file}`}`
        : relative,
    );
  }

  #registerBean(element: XmlElement): void {
    const [name, ...aliases] = new Set(
      [element.attribute('id')?.trim() ?? '', ...splitList(element.attribute('name'))].filter(Boolean),
    );
    for (const each of name === undefined ? [] : [name, ...aliases]) {
      const earlier = this.#names.get(each);
      const message = `the bean name "${each}" is used twice in this file`;
      if (earlier)
        throw explain(
          new BeanDefinitionParsingException(message),
          duplicateBean(message, {
            at: element.at,
            notes: [{ text: 'the first is here', at: earlier }],
            help: 'rename or remove one',
          }),
        );
      this.#names.set(each, element.at);
    }
    const registered = this.register(name, this.#bean(element));
    for (const alias of aliases) this.registry.alias(registered, alias);
  }

  /** Returns the name, which it makes up if none is given. */
  register(name: string | undefined, definition: BeanDefinition): string {
    return this.registry.register(name, definition);
  }

  #custom(element: XmlElement): BeanDefinition | void {
    return checked(() => {
      const handler = this.#handlers.get(element.namespace) ?? handlerFor(element);
      this.#handlers.set(element.namespace, handler);
      validate(element, handler.grammar);
      const definition = handler.parse(element, this);
      if (definition) definition.at ??= element.at;
      return definition;
    });
  }

  /** An attribute, or else the `default-…` of the nearest `<beans>` that has one. */
  #setting(element: XmlElement, name: string): string | undefined {
    for (let holder: XmlElement | undefined = element; holder; holder = holder.parent) {
      const value = holder.attribute(holder === element ? name : `default-${name}`)?.trim();
      if (value !== undefined && value !== 'default') return value;
    }
    return undefined;
  }

  /** A `true` or `false` attribute. */
  flag(element: XmlElement, name: string, value = element.attribute(name)?.trim()): boolean | undefined {
    if (value === undefined || value === 'default') return undefined;
    if (value !== 'true' && value !== 'false')
      throw invalidXml(`${name} cannot be "${value}"`, element.attributeAt(name), 'write true or false');
    return value === 'true';
  }

  #bean(element: XmlElement): BeanDefinition {
    const attribute = (name: string): string | undefined => element.attribute(name)?.trim() || undefined;
    const method = (name: string): NamedMethod | undefined => {
      const value = this.#setting(element, name);
      return value === undefined
        ? undefined
        : { name: value, optional: !element.attributes.has(name), at: element.attributeAt(name) };
    };
    const autowire = (this.#setting(element, 'autowire') ?? 'no') as AutowireMode;
    if (!AUTOWIRE_MODES.includes(autowire))
      throw invalidXml(
        `autowire cannot be "${autowire}"`,
        element.attributeAt('autowire'),
        `write one of ${AUTOWIRE_MODES.join(', ')}`,
      );
    const candidates = this.#setting(element, 'autowire-candidates');

    const definition = Object.assign(new BeanDefinition(attribute('class')), {
      at: element.at,
      classAt: attribute('class') ? element.attributeAt('class') : undefined,
      parentName: attribute('parent'),
      abstract: this.flag(element, 'abstract') ?? false,
      scope: attribute('scope') ?? (this.flag(element, 'singleton') === false ? 'prototype' : undefined),
      lazyInit: this.flag(element, 'lazy-init', this.#setting(element, 'lazy-init')) ?? false,
      primary: this.flag(element, 'primary') ?? false,
      autowire,
      description: element.child('description')?.text,
      autowireCandidate:
        this.flag(element, 'autowire-candidate') ??
        (!candidates ||
          splitList(candidates).some((pattern) => new PathPattern(pattern).matches(attribute('id') ?? ''))),
      dependsOn: splitList(attribute('depends-on')),
      factoryBeanName: attribute('factory-bean'),
      factoryMethodName: attribute('factory-method'),
      initMethod: method('init-method'),
      destroyMethod: method('destroy-method'),
    } satisfies Partial<BeanDefinition>);
    for (const child of element.children) this.#readPart(child, definition);
    for (const name of element.attributes.keys())
      if (name.includes(':')) this.#readShorthand(element, name, definition);
    return definition;
  }

  #readPart(element: XmlElement, definition: BeanDefinition): void {
    if (!isOfBeans(element)) {
      if (element.name !== 'scoped-proxy')
        throw invalidXml(`<${element.tag}> cannot stand directly in a <bean>`, element.at, 'put it in a <property>');
      definition.scopedProxy = true;
    } else if (element.name === 'property') {
      addProperty(
        definition,
        element.requiredAttribute('name').trim(),
        this.#content(element),
        element.attributeAt('name'),
      );
    } else if (element.name === 'constructor-arg') {
      const index = element.attribute('index')?.trim();
      if (index !== undefined && !/^\d+$/.test(index))
        throw invalidXml(`index cannot be "${index}"`, element.attributeAt('index'), 'count from 0');
      definition.args.push({
        value: this.#content(element),
        index: index === undefined ? undefined : Number(index),
        name: element.attribute('name'),
        typeName: element.attribute('type'),
      });
    } else if (element.name === 'qualifier') {
      const pairs = element.children.map(
        (each) => [each.requiredAttribute('key'), each.requiredAttribute('value')] as const,
      );
      definition.qualifiers.push({
        typeName: element.attribute('type'),
        attributes: { value: element.attribute('value'), ...Object.fromEntries(pairs) },
      });
    } else if (element.name === 'replaced-method') {
      definition.replacements.push({
        name: element.requiredAttribute('name'),
        replacer: element.requiredAttribute('replacer'),
        typeParts: element.children.map((each) => each.attribute('match') ?? each.text.trim()),
        at: element.at,
      });
    } else if (element.name === 'lookup-method')
      definition.lookups.set(element.requiredAttribute('name'), element.attribute('bean') ?? '');
  }

  /** `p:name`, `p:owner-ref`, `c:name`, `c:_0`. */
  #readShorthand(element: XmlElement, attribute: string, definition: BeanDefinition): void {
    const [, prefix, written, isReference] = /^(.*?):(.*?)(-ref)?$/.exec(attribute)!;
    const kind = SHORTHANDS[element.namespaceOf(prefix) ?? ''];
    const at = element.attributeAt(attribute);
    if (!kind)
      throw checked(() =>
        unknownAttribute(`the prefix of ${attribute} is not declared as p or c`, {
          at,
          help: `add xmlns:${prefix}="http://www.springframework.org/schema/${prefix === 'c' ? 'c' : 'p'}" to <beans>`,
        }),
      );
    const name = written.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const value = isReference ? this.reference(element, attribute) : this.text(element, attribute);
    if (kind === 'p') addProperty(definition, name, value, at);
    else
      definition.args.push(
        /^_\d*$/.test(name) ? { value, index: name === '_' ? undefined : Number(name.slice(1)) } : { value, name },
      );
  }

  text(element: XmlElement, attribute: string, typeName?: string): TypedStringValue | undefined {
    const value = element.attribute(attribute);
    return value === undefined ? undefined : new TypedStringValue(value, element.attributeAt(attribute), typeName);
  }

  reference(element: XmlElement, attribute: string): RuntimeBeanReference | undefined {
    const name = element.attribute(attribute)?.trim();
    return name === undefined
      ? undefined
      : new RuntimeBeanReference(name, element.attributeAt(attribute), attribute === 'parent');
  }

  /** The one value that an element gives: as text, as a reference or as a child. */
  #content(
    element: XmlElement,
    textName = 'value',
    referenceName = 'ref',
    typeName?: string,
    children = element.children,
  ): unknown {
    const given = [this.text(element, textName, typeName), this.reference(element, referenceName)].filter(Boolean);
    const values = [
      ...given,
      ...this.#values(
        children.filter(({ name }) => name !== 'key'),
        typeName,
      ),
    ];
    if (values.length === 1) return values[0];
    throw invalidXml(
      `<${element.tag}> has ${values.length === 0 ? 'no' : 'more than one'} ${textName}`,
      element.at,
      `give exactly one of ${textName}="…", ${referenceName}="…" and a child element`,
    );
  }

  #values(elements: readonly XmlElement[], typeName?: string): unknown[] {
    return elements
      .filter(({ name }) => name !== 'description' && name !== 'meta')
      .map((each) => this.value(each, typeName));
  }

  /** Reads `<bean>`, `<ref>`, `<value>`, `<list>` or any other element that stands for a value. */
  value(element: XmlElement, typeName?: string): unknown {
    if (!isOfBeans(element)) return this.#custom(element) ?? null;
    if (!isOfBeans(element.parent!))
      checked(() => validate(element, beansGrammar, [...beansGrammar.elements.list.children!]));
    switch (element.name) {
      case 'bean':
        return Object.assign(this.#bean(element), { innerName: element.attribute('id') });
      case 'ref':
        return (
          this.reference(element, 'local') ??
          this.reference(element, 'parent') ??
          (element.requiredAttribute('bean') && this.reference(element, 'bean'))
        );
      case 'idref':
        return new BeanName(element.attribute('local') ?? element.requiredAttribute('bean'), element.at);
      case 'value':
        return new TypedStringValue(element.text, element.at, element.attribute('type') ?? typeName);
      case 'null':
        return null;
      default:
        return this.collection(element);
    }
  }

  /** A list, set, array, map or properties, of this namespace or of `util`. */
  collection(element: XmlElement): ManagedList | ManagedMap {
    const merge = this.#setting(element, 'merge') === 'true';
    const valueType = element.attribute('value-type');
    if (element.name === 'list' || element.name === 'set' || element.name === 'array') {
      return new ManagedList(this.#values(element.children, valueType), element.name, merge);
    }
    const isMap = element.name === 'map';
    for (const child of isOfBeans(element) ? [] : element.children)
      checked(() => validate(child, beansGrammar, ['description', isMap ? 'entry' : 'prop']));
    if (!isMap) {
      const entries = element
        .childrenNamed('prop')
        .map(
          (prop) =>
            [
              new TypedStringValue(prop.requiredAttribute('key'), prop.at),
              new TypedStringValue(prop.text.trim(), prop.at),
            ] as const,
        );
      return new ManagedMap(entries, 'props', merge);
    }
    const entries = element.childrenNamed('entry').map((entry) => {
      const key = this.#content(
        entry,
        'key',
        'key-ref',
        element.attribute('key-type'),
        entry.child('key')?.children ?? [],
      );
      return [key, this.#content(entry, 'value', 'value-ref', entry.attribute('value-type') ?? valueType)] as const;
    });
    return new ManagedMap(entries, 'map', merge);
  }
}

function addProperty({ properties }: BeanDefinition, name: string, value: unknown, at: Position): void {
  if (properties.contains(name)) throw invalidXml(`the property "${name}" is set twice`, at, 'remove one');
  properties.addPropertyValue(Object.assign(new PropertyValue(name, value), { at }));
}
