import type { Attribute } from './markup';

/** An opening tag while its attributes are being worked on. It keeps the author's order, quotes and spacing. */
export class Tag {
  constructor(
    readonly name: string,
    readonly attributes: Attribute[],
    /** One more than there are attributes. */
    readonly spaces: string[],
  ) {}

  copy(): Tag {
    return new Tag(this.name, this.attributes.slice(), this.spaces.slice());
  }

  #indexOf(name: string): number {
    const { attributes } = this;
    for (let index = 0; index < attributes.length; index++) {
      const written = attributes[index].name;
      if (written.length === name.length && (written === name || written.toLowerCase() === name.toLowerCase()))
        return index;
    }
    return -1;
  }

  get(name: string): string | undefined {
    return this.attributes[this.#indexOf(name)]?.value;
  }

  /** `value` is already escaped. A new attribute goes last. */
  set(name: string, value: string): void {
    const index = this.#indexOf(name);
    if (index >= 0) return this.#change(index, name, value);
    this.spaces.splice(this.attributes.length, 0, ' ');
    this.attributes.push({ name, operator: '=', quote: '"', value, offset: 0 });
  }

  /** Sets `name` where `old` stands, unless the tag has it already. */
  replace(old: string, name: string, value: string): void {
    if (this.#indexOf(name) < 0) return this.#change(this.#indexOf(old), name, value);
    this.remove(old);
    this.set(name, value);
  }

  remove(name: string): void {
    const index = this.#indexOf(name);
    if (index < 0) return;
    this.spaces.splice(index + 1 < this.attributes.length ? index + 1 : index, 1);
    this.attributes.splice(index, 1);
  }

  #change(index: number, name: string, value: string): void {
    const { operator, quote, offset } = this.attributes[index];
    // Without quotes a value could add attributes of its own.
    const needsQuotes = !operator || !/^[^\s=`]+$/.test(value);
    this.attributes[index] = {
      name,
      operator: operator || '=',
      quote: quote || (needsQuotes ? '"' : ''),
      value,
      offset,
    };
  }

  /** Without the closing bracket. */
  toString(): string {
    let text = `<${this.name}`;
    for (let index = 0; index < this.attributes.length; index++) {
      const { name, operator, quote, value } = this.attributes[index];
      text += this.spaces[index] + name + operator + quote + value + quote;
    }
    return text + this.spaces[this.attributes.length];
  }
}

/** A change to a tag that treats all texts alike, but for the empty one. `undefined` stands for `_`. */
export type Edit = (tag: Tag, text: string | undefined) => void;

/** Each more triples the mixtures that may have to be kept. */
const MOST_EDITS = 7;

/**
 * Writes a tag as `edits` leave it, given a text for each. They are really made only once for each mixture of empty and
 * other texts, with marks for the texts. `undefined` when that would not do, as where a text decides about its quotes.
 */
export function preparedTag(
  tag: Tag,
  edits: readonly Edit[],
): ((texts: readonly (string | undefined)[]) => string) | undefined {
  const isBare = tag.attributes.some(({ quote, operator }) => operator && !quote);
  if (edits.length > MOST_EDITS || isBare || tag.toString().includes('\0')) return undefined;
  const layOut = (texts: readonly (string | undefined)[]): (string | number)[] => {
    const marked = tag.copy();
    edits.forEach((edit, index) => edit(marked, texts[index] && `\0${index}\0`));
    return marked
      .toString()
      .split('\0')
      .map((part, index) => (index % 2 ? Number(part) : part));
  };
  const layouts: (string | number)[][] = [];
  return (texts) => {
    let mixture = 0;
    for (const text of texts) mixture = mixture * 3 + (text ? 0 : text === '' ? 1 : 2);
    let written = '';
    for (const part of (layouts[mixture] ??= layOut(texts))) written += typeof part === 'string' ? part : texts[part];
    return written;
  };
}
