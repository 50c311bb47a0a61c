import { unknownAttribute, unknownElement } from './problems';
import { didYouMean } from './suggest';
import type { XmlElement } from './xml';

export interface ElementRule {
  /** One line for an editor's tooltip. */
  readonly doc: string;
  readonly attributes?: readonly string[];
  /** Names of rules in the same grammar. An element with no children holds text. */
  readonly children?: readonly string[];
  /** Whether elements and attributes of other namespaces may stand in it. Their own grammars check them. */
  readonly open?: boolean;
}

/** The XML that a reader accepts. Readers validate by it, and `config-schema` is generated from it. */
export interface Grammar {
  /** The schema's file name, without `.xsd`. */
  readonly name: string;
  readonly namespace: string;
  readonly elements: Readonly<Record<string, ElementRule>>;
}

/** Refuses the first element or attribute, from `element` down, that the grammar does not have. */
export function validate(element: XmlElement, grammar: Grammar, allowed = Object.keys(grammar.elements)): void {
  const oneOf = (name: string, names: readonly string[]): string =>
    didYouMean(name, names) ?? (names.length > 0 ? `what beanery accepts here: ${names.join(', ')}` : 'remove it');
  if (!allowed.includes(element.name)) {
    const where = element.parent ? `in <${element.parent.tag}>` : 'as the root';
    throw unknownElement(`<${element.tag}> is not known ${where}`, {
      at: element.at,
      help: oneOf(element.name, allowed),
    });
  }
  const { attributes = [], children = [], open } = grammar.elements[element.name];
  for (const name of element.attributes.keys()) {
    if (attributes.includes(name) || (name.includes(':') && (open || /chemaLocation$|^xml:/.test(name)))) continue;
    throw unknownAttribute(`<${element.tag}> has no attribute "${name}"`, {
      at: element.attributeAt(name),
      help: oneOf(name, attributes),
    });
  }
  for (const child of element.children) {
    if (!open || child.namespace === element.namespace) validate(child, grammar, [...children]);
  }
}
