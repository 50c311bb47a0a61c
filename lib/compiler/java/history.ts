import { createHash } from 'node:crypto';
import type { ClassDeclaration } from '../../reflect/declarations';
import { recall, remember } from '../../source/cache';
import type { SourceFile } from '../../source/source-file';
import type { Syntax } from './1-parse/syntax';
import type { Unit } from './2-declare/unit';
import type { Facts } from './3-check/context';
import type { Keys } from './4-plan/keys';
import type { Translation } from './translate';

export interface FileResult {
  readonly facts: Facts;
  /** The whole-program decisions that its text depends on, each with its answer. */
  readonly asked: Readonly<Record<string, boolean>>;
  readonly translation: Translation;
}

/** What other files can see of a file: all but its comments and the bodies of its methods. */
interface Outline {
  readonly classNames: readonly string[];
  readonly hash: string;
  /** The names in it. */
  readonly words: readonly string[];
}

interface Saved {
  readonly keys: Keys;
  readonly files: Readonly<Record<string, FileResult & { readonly hash: string; readonly outline: Outline }>>;
}

const hashOf = (text: string): string => createHash('sha1').update(text).digest('base64');
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_$]+/gu) ?? [];

function visibleText(node: Syntax): string {
  if (node.type !== 'method_declaration')
    return node.children.length > 0 && !node.type.endsWith('_expression')
      ? `${node.type}(${node.children.map(visibleText).join(' ')})`
      : node.text;
  return node.source.text.slice(node.start, (node.find('body')?.start ?? node.end) + 1);
}

/** The last translation of a program, and which of its files an edit leaves as they were. Ask in the order of the methods. */
export class History {
  readonly edited: readonly SourceFile[];
  readonly #slot: string;
  readonly #input: string;
  readonly #hashes: ReadonlyMap<SourceFile, string>;
  readonly #outlines = new Map<SourceFile, Outline>();
  /** The simple names of the classes whose members, or the types of whose members, may have changed. */
  readonly #changedNames = new Set<string>();
  #saved?: Saved;
  #keys?: Keys;

  constructor(
    private readonly sources: readonly SourceFile[],
    declarations: ReadonlyMap<string, ClassDeclaration>,
  ) {
    this.#slot = `java:${sources[0]?.path}`;
    const around = JSON.stringify([...declarations.values()], (key, value: unknown) =>
      key === 'at' ? undefined : value,
    );
    this.#input = hashOf(around + sources.map(({ path }) => path).join());
    this.#saved = recall(this.#slot, this.#input);
    this.#hashes = new Map(sources.map((source) => [source, hashOf(source.text)]));
    this.edited = sources.filter((source) => this.#saved?.files[source.path].hash !== this.#hashes.get(source));
  }

  outlines(unitOf: (source: SourceFile) => Unit): ReadonlyMap<SourceFile, Outline> {
    const edited = new Set(this.edited);
    const change = ({ classNames }: Outline): void =>
      classNames.forEach((name) => this.#changedNames.add(name.replace(/.*\./, '')));
    for (const source of this.sources) {
      const before = this.#saved?.files[source.path].outline;
      const text = edited.has(source) ? visibleText(unitOf(source).syntax) : undefined;
      const outline =
        text === undefined
          ? before!
          : {
              classNames: unitOf(source).classes.map(({ name }) => name),
              hash: hashOf(text),
              words: [...new Set(wordsOf(text))],
            };
      this.#outlines.set(source, outline);
      if (before && before.hash !== outline.hash) [before, outline].forEach(change);
    }
    // A changed class changes those that inherit from it or hand it out.
    for (const name of this.#changedNames)
      for (const outline of this.#outlines.values()) if (outline.words.includes(name)) change(outline);
    return this.#outlines;
  }

  keys(assign: () => Keys): Keys {
    this.#keys = this.#saved && this.#changedNames.size === 0 ? this.#saved.keys : assign();
    if (JSON.stringify(this.#keys) !== JSON.stringify(this.#saved?.keys)) this.#saved = undefined;
    return this.#keys;
  }

  /** The earlier result of a file that would be checked with the same outcome. */
  unaffected(source: SourceFile): FileResult | undefined {
    const earlier = this.#saved?.files[source.path];
    if (earlier?.hash !== this.#hashes.get(source)) return undefined;
    return this.#changedNames.size > 0 && wordsOf(source.text).some((word) => this.#changedNames.has(word))
      ? undefined
      : earlier;
  }

  /** `results` are in the order of the sources. */
  save(results: readonly FileResult[]): void {
    const files = this.sources.map(
      (source, index) =>
        [
          source.path,
          { ...results[index], hash: this.#hashes.get(source)!, outline: this.#outlines.get(source)! },
        ] as const,
    );
    remember<Saved>(this.#slot, this.#input, { keys: this.#keys!, files: Object.fromEntries(files) });
  }
}
