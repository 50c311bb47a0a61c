import { Enum } from '../../jdk/lang/enum';
import { text } from '../../jdk/lang/objects';
import { ArrayList } from '../../jdk/util/array-list';
import { JavaIterable, type JavaIterator } from '../../jdk/util/collection';
import type { int } from '../../reflect/aliases';

/** Where in a container something is. A set has neither an index nor a key. */
export interface Slot {
  readonly index?: number;
  readonly key?: unknown;
}

/** One step from the validated object towards a value. */
export interface Step {
  readonly kind:
    'BEAN' | 'PROPERTY' | 'METHOD' | 'PARAMETER' | 'CROSS_PARAMETER' | 'RETURN_VALUE' | 'CONTAINER_ELEMENT';
  readonly name: string | null;
  /** Where the step's holder is, in the container that the step before led to. */
  readonly slot?: Slot;
}

const suffixOf = (slot: Slot | undefined): string => (slot ? `[${text(slot.index ?? slot.key ?? '')}]` : '');

/** @java javax.validation.ElementKind */
export class ElementKind extends Enum {
  static readonly BEAN: ElementKind = new ElementKind();
  static readonly PROPERTY: ElementKind = new ElementKind();
  static readonly METHOD: ElementKind = new ElementKind();
  static readonly PARAMETER: ElementKind = new ElementKind();
  static readonly CROSS_PARAMETER: ElementKind = new ElementKind();
  static readonly RETURN_VALUE: ElementKind = new ElementKind();
  static readonly CONTAINER_ELEMENT: ElementKind = new ElementKind();
}

/** @java javax.validation.Path$Node */
export abstract class PathNode {
  /** @internal */
  constructor(
    private readonly step: Step,
    private readonly next?: Step,
  ) {}

  getName(): string | null {
    return this.step.name;
  }

  getKind(): ElementKind {
    return ElementKind[this.step.kind];
  }

  isInIterable(): boolean {
    return this.step.slot !== undefined;
  }

  getIndex(): int | null {
    return this.step.slot?.index ?? null;
  }

  getKey(): unknown {
    return this.step.slot?.key ?? null;
  }

  toString(): string {
    return (this.step.name ?? '') + suffixOf(this.next?.slot);
  }
}

/** @java org.hibernate.validator.internal.engine.path.NodeImpl */
export class NodeImpl extends PathNode {}

/** @java javax.validation.Path */
export abstract class ValidationPath extends JavaIterable<PathNode> {}

/** Exception handlers often cast a path to this. @java org.hibernate.validator.internal.engine.path.PathImpl */
export class PathImpl extends ValidationPath {
  /** @internal */
  constructor(private readonly steps: readonly Step[]) {
    super();
  }

  iterator(): JavaIterator<PathNode> {
    return new ArrayList<PathNode>(
      this.steps.map((step, index) => new NodeImpl(step, this.steps[index + 1])),
    ).iterator();
  }

  getLeafNode(): NodeImpl {
    return new NodeImpl(this.steps.at(-1)!);
  }

  /** As Spring names a field: `tags[1]`, and not `tags[1].<list element>`. @internal */
  get field(): string {
    return this.toString().replace(/\.<[\w ]+>(?=$|[.[])/g, '');
  }

  override toString(): string {
    return this.steps
      .map(({ name, slot }, index) => suffixOf(slot) + (name === null ? '' : index > 0 ? `.${name}` : name))
      .join('');
  }
}
