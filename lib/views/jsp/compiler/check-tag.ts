import { didYouMean } from '../../../source/suggest';
import { SCOPES } from '../page';
import { misusedTag } from '../problems';
import type { TagLibrary } from '../tag';
import { type Attribute, hasJava, isBlank, literalNamed, literalOf, type Node, positionOf, type TagNode } from './tree';

/** `<jsp:attribute>` and `<jsp:body>`, which become part of the tag that they stand in. */
export const NESTED: TagLibrary = {
  attribute: { attributes: { name: 'name', trim: 'name' }, required: ['name'], run() {} },
  body: { attributes: {}, run() {} },
};

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
const isNested = (node: Node): node is TagNode =>
  node.kind === 'tag' && Object.values(NESTED).includes(node.definition);

function trimmed(nodes: readonly Node[]): Node[] {
  const kept = nodes.slice(
    Math.max(
      0,
      nodes.findIndex((node) => !isBlank(node)),
    ),
    nodes.findLastIndex((node) => !isBlank(node)) + 1,
  );
  return kept.map((node, index) => {
    if (node.kind !== 'text') return node;
    const text = index === 0 ? node.text.trimStart() : node.text;
    return { ...node, text: index === kept.length - 1 ? text.trimEnd() : text };
  });
}

function withNested(tag: TagNode): TagNode {
  const nested = tag.body.filter(isNested);
  if (nested.length === 0) return tag;
  const stray = tag.body.find((node) => !isNested(node) && !isBlank(node));
  if (stray)
    throw misusedTag(`<${tag.name}> has <jsp:attribute>s, so its body must be marked`, {
      at: positionOf(stray),
      help: 'put this inside <jsp:body>',
    });
  const attributes = nested
    .filter(({ name }) => name === 'jsp:attribute')
    .map((node): Attribute => ({
      name: literalNamed(node, 'name')!,
      at: node.at,
      value: literalNamed(node, 'trim') === 'false' ? node.body : trimmed(node.body),
      nested: true,
    }));
  return {
    ...tag,
    attributes: [...tag.attributes, ...attributes],
    body: nested.find(({ name }) => name === 'jsp:body')?.body ?? [],
  };
}

function checkAttributes({ name: tag, at, definition, attributes }: TagNode): void {
  const known = Object.keys(definition.attributes);
  for (const attribute of attributes) {
    const { name } = attribute;
    if (!known.includes(name) && !definition.dynamic) {
      throw misusedTag(`<${tag}> has no attribute "${name}"`, {
        at: attribute.at,
        help: didYouMean(name, known) ?? (known.length > 0 ? `it has ${known.join(', ')}` : 'it takes none'),
      });
    }
    if (definition.attributes[name] === 'name' && literalOf(attribute) === undefined) {
      throw misusedTag(`the ${name} of <${tag}> takes no expression`, { at: attribute.at, help: 'write plain text' });
    }
    if (name === 'scope' && definition.attributes.scope === 'name' && !SCOPES.includes(literalOf(attribute)!)) {
      throw misusedTag(`"${literalOf(attribute)}" is not a scope`, {
        at: attribute.at,
        help: `there are ${SCOPES.join(', ')}`,
      });
    }
    if (attribute.nested) refuseJava(attribute.value, '<jsp:attribute>');
  }
  const missing = definition.required?.find((name) => !attributes.some((attribute) => attribute.name === name));
  if (missing) throw misusedTag(`<${tag}> has no ${missing}`, { at, help: `add ${missing}="…"` });
}

function refuseJava(nodes: readonly Node[], where: string): void {
  const java = nodes.find(hasJava);
  if (java)
    throw misusedTag(`Java cannot stand inside ${where}`, {
      at: positionOf(java),
      help: 'compute the value before the tag, keep it with pageContext.setAttribute, and use EL here',
    });
}

/** The tag with its nested attributes in place, once it is known to be used as its definition allows. */
export function checkedTag(written: TagNode, parent: string | undefined): TagNode {
  const tag = withNested(written);
  const { name, at, definition, body } = tag;
  const { parents, children } = definition;
  checkAttributes(tag);
  if (isNested(written) && !parent) throw misusedTag(`<${name}> must stand in another tag`, { at, help: 'remove it' });
  if (parents && !parents.includes(localName(parent ?? ''))) {
    const expected = parents.map((each) => `<${name.replace(/:.*/, ':')}${each}>`).join(' or ');
    throw misusedTag(`<${name}> must stand directly in ${expected}`, { at, help: `put it inside ${expected}` });
  }
  const stray = body.find(
    (node) =>
      definition.empty ||
      (children && !isBlank(node) && !(node.kind === 'tag' && children.includes(localName(node.name)))),
  );
  if (stray) {
    const help = definition.empty ? 'end the tag with />' : 'move it out; write a comment as <%-- --%>';
    throw misusedTag(`<${name}> can hold ${definition.empty ? 'nothing' : `only ${children!.join(' and ')} tags`}`, {
      at: positionOf(stray),
      help,
    });
  }
  if (definition.body) refuseJava(body, `<${name}>`);
  const tags = body.filter((node) => node.kind === 'tag');
  const early = children && tags.slice(0, -1).find((child) => localName(child.name) === 'otherwise');
  if (early)
    throw misusedTag(`<${early.name}> must come last`, { at: early.at, help: 'move it below the other branches' });
  return tag;
}
