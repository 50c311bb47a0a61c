import type { Position } from '../../../source/position';
import type { SourceFile } from '../../../source/source-file';

/** A node of tree-sitter's Java grammar, copied out of WebAssembly, with the comments that belong to it. */
export class Syntax {
  readonly children: Syntax[] = [];
  /** The comments above it; an empty string is a blank line. */
  above?: string[];
  /** The comment at the end of its last line. */
  beside?: string;
  /** The comments after the last child of a block or body. */
  below?: string[];

  constructor(
    readonly type: string,
    /** Its field name in its parent. */
    readonly role: string | null,
    readonly source: SourceFile,
    readonly start: number,
    readonly end: number,
    /** For generated code, what it was generated from. */
    readonly origin?: Syntax,
  ) {}

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get at(): Position {
    return this.origin?.at ?? this.source.at(this.start, this.text.search(/[\r\n]|$/));
  }

  get line(): number {
    return this.origin?.line ?? this.source.at(this.start).line;
  }

  /** A field that the grammar requires. */
  get(role: string): Syntax {
    return this.find(role)!;
  }

  find(role: string): Syntax | undefined {
    return this.children.find((child) => child.role === role);
  }

  all(role: string): Syntax[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Syntax | undefined {
    return this.children.find((child) => child.type === type);
  }

  childrenOf(type: string): Syntax[] {
    return this.children.filter((child) => child.type === type);
  }

  has(modifier: string): boolean {
    return this.child('modifiers')?.child(modifier) !== undefined;
  }

  get annotations(): Syntax[] {
    return this.child('modifiers')?.children.filter(isAnnotation) ?? [];
  }

  /** The nodes from this one down to one inside it. */
  pathTo(inner: Syntax): Syntax[] {
    const next = this.children.find(({ start, end }) => start <= inner.start && inner.end <= end);
    return [this, ...(next?.pathTo(inner) ?? [])];
  }

  /** Whether it, or anything inside it, passes the test. */
  contains(test: (node: Syntax) => boolean): boolean {
    return test(this) || this.children.some((child) => child.contains(test));
  }
}

export const isAnnotation = ({ type }: Syntax): boolean => type === 'annotation' || type === 'marker_annotation';

export const isTypeDeclaration = ({ type }: Syntax): boolean =>
  /^(class|interface|enum|record|annotation_type)_declaration$/.test(type);

/** The parts of a dotted name. */
export function partsOf(name: Syntax): string[] {
  if (name.children.length === 0) return [name.text];
  return name.children.flatMap((part) => (isAnnotation(part) || part.type === 'type_arguments' ? [] : partsOf(part)));
}

/** An annotation's attributes by name. */
export function attributesOf(annotation: Syntax): Map<string, Syntax> {
  const given = annotation.find('arguments')?.children ?? [];
  return new Map(
    given.map((each) =>
      each.type === 'element_value_pair' ? [each.get('key').text, each.get('value')] : ['value', each],
    ),
  );
}
