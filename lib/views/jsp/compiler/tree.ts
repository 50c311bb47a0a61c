import type { Position } from '../../../source/position';
import type { SourceFile } from '../../../source/source-file';
import type { TagDefinition } from '../tag';

/** A stretch of a file. */
export interface Span {
  readonly source: SourceFile;
  readonly offset: number;
  /** With its escapes undone. */
  readonly text: string;
}

export interface Text extends Span {
  readonly kind: 'text';
}

/** What stands between `${` and `}`. */
export interface El extends Span {
  readonly kind: 'el';
}

export interface Script extends Span {
  readonly kind: 'scriptlet' | 'expression' | 'declaration';
}

export interface Attribute {
  readonly name: string;
  readonly at: Position;
  /** Text and EL, one `<%= %>`, or anything at all when it is `nested`. */
  readonly value: readonly Node[];
  /** Written as a `<jsp:attribute>`. */
  readonly nested?: boolean;
}

export interface TagNode {
  readonly kind: 'tag';
  /** With its prefix. */
  readonly name: string;
  readonly at: Position;
  readonly definition: TagDefinition;
  readonly attributes: readonly Attribute[];
  readonly body: readonly Node[];
}

export type Node = Text | El | Script | TagNode;

export const positionOf = (node: Node): Position =>
  node.kind === 'tag' ? node.at : node.source.at(node.offset, node.text.length);

export const isBlank = (node: Node): boolean => node.kind === 'text' && node.text.trim() === '';

/** The attribute's text, when it holds nothing else. */
export const literalOf = ({ value }: Attribute): string | undefined =>
  value.every((node) => node.kind === 'text') ? value.map((node) => node.text).join('') : undefined;

export function literalNamed(tag: { readonly attributes: readonly Attribute[] }, name: string): string | undefined {
  const attribute = tag.attributes.find((each) => each.name === name);
  return attribute && literalOf(attribute);
}

function memoisedSearch(test: (node: Node) => boolean): (node: Node) => boolean {
  const known = new WeakMap<Node, boolean>();
  const search = (node: Node): boolean => {
    if (node.kind !== 'tag') return test(node);
    if (!known.has(node))
      known.set(node, test(node) || node.body.some(search) || node.attributes.some(({ value }) => value.some(search)));
    return known.get(node)!;
  };
  return search;
}

export const hasJava = memoisedSearch(({ kind }) => kind === 'scriptlet' || kind === 'expression');

export const mayBlock = memoisedSearch(
  (node) => node.kind === 'tag' && (node.definition.blocks === true || node.attributes.some(({ nested }) => nested)),
);
