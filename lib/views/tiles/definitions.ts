import { ArrayList } from '../../jdk/util/array-list';
import { text } from '../../jdk/lang/objects';
import { validate } from '../../source/grammar';
import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import type { XmlElement } from '../../source/xml';
import { TILES_GRAMMAR } from './grammar';
import { unknownTile } from './problems';

const DEEPEST_EXTENSION = 50;

/** @java org.apache.tiles.Attribute */
export class TilesAttribute {
  /** @internal */
  constructor(
    /** @internal */
    readonly value: unknown,
    /** `string`, `template` or `definition`. Without one, the value decides. @internal */
    readonly type?: string,
    /** @internal */
    readonly cascades = false,
  ) {}

  getValue(): unknown {
    return this.value;
  }

  toString(): string {
    return text(this.value);
  }
}

/** A definition, with all that it inherits. */
export class Layout {
  constructor(
    readonly template: string | undefined,
    readonly attributes: ReadonlyMap<string, TilesAttribute>,
    readonly at?: Position,
  ) {}
}

export class Definitions {
  readonly #named = new Map<string, XmlElement>();
  readonly #patterns: [RegExp, XmlElement][] = [];
  readonly #layouts = new Map<string, Layout>();

  constructor(files: readonly XmlElement[]) {
    for (const file of files) validate(file, TILES_GRAMMAR, ['tiles-definitions']);
    for (const element of files.flatMap(({ children }) => children)) {
      const name = element.requiredAttribute('name');
      if (name.includes('*')) this.#patterns.push([patternOf(name), element]);
      else this.#named.set(name, element);
    }
  }

  find(name: string, depth = 0): Layout | undefined {
    const named = this.#named.get(name);
    if (named) {
      if (!this.#layouts.has(name)) this.#layouts.set(name, this.#read(named, [name], depth));
      return this.#layouts.get(name);
    }
    const [pattern, element] = this.#patterns.find(([each]) => each.test(name)) ?? [];
    return element && this.#read(element, pattern!.exec(name)!, depth);
  }

  get(name: string, at?: Position, depth = 0): Layout {
    const layout = depth < DEEPEST_EXTENSION ? this.find(name, depth) : undefined;
    if (layout) return layout;
    if (depth >= DEEPEST_EXTENSION)
      throw unknownTile(`the definition "${name}" extends itself`, { at, help: 'break the circle' });
    throw unknownTile(`there is no Tiles definition "${name}"`, {
      at,
      help: didYouMean(name, [...this.#named.keys()]) ?? 'add it to tiles.xml',
    });
  }

  #read(definition: XmlElement, matched: readonly string[], depth: number): Layout {
    const filled = (element: XmlElement, attribute: string): string | undefined =>
      element.attribute(attribute)?.replace(/\{(\d)\}/g, (whole, index: string) => matched[Number(index)] ?? whole);
    const parentName = filled(definition, 'extends');
    const parent = parentName ? this.get(parentName, definition.attributeAt('extends'), depth + 1) : undefined;
    const attributes = new Map(parent?.attributes);
    const valueOf = (element: XmlElement): unknown => {
      if (element.name !== 'put-list-attribute') {
        const [nested] = element.children;
        return nested ? this.#read(nested, matched, depth + 1) : (filled(element, 'value') ?? element.text);
      }
      const inherited =
        element.attribute('inherit') === 'true' && attributes.get(element.requiredAttribute('name'))?.value;
      return ArrayList.over([
        ...(inherited instanceof ArrayList ? (inherited as ArrayList<TilesAttribute>) : []),
        ...element.children.map(attributeOf),
      ]);
    };
    const attributeOf = (element: XmlElement): TilesAttribute =>
      new TilesAttribute(valueOf(element), element.attribute('type'), element.attribute('cascade') === 'true');
    for (const element of definition.children) attributes.set(element.requiredAttribute('name'), attributeOf(element));
    return new Layout(filled(definition, 'template') ?? parent?.template, attributes, definition.at);
  }
}

function patternOf(name: string): RegExp {
  const source = name.replace(/\*\*?|\W/g, (part) => (part === '**' ? '(.*)' : part === '*' ? '([^/]*)' : `\\${part}`));
  return new RegExp(`^${source}$`);
}
