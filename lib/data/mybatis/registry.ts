import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import { badMapper } from '../problems';

/** Statements, result maps or fragments, by their namespace and id. */
export class Registry<T> {
  readonly #entries = new Map<string, { readonly value: T; readonly at?: Position }>();

  /** `what` is the word for one of them. */
  constructor(readonly what: string) {}

  get ids(): string[] {
    return [...this.#entries.keys()];
  }

  add(id: string, value: T, at: Position | undefined): void {
    const earlier = this.#entries.get(id);
    if (earlier) {
      throw badMapper(`the ${this.what} ${id} is declared twice`, {
        at,
        notes: earlier.at ? [{ text: 'it is also declared here', at: earlier.at }] : [],
        help: 'remove or rename one; methods of one name share one statement',
      });
    }
    this.#entries.set(id, { value, at });
  }

  exactly(id: string): T | undefined {
    return this.#entries.get(id)?.value;
  }

  /** An id needs no namespace within its own, or when no other namespace has it. */
  find(id: string, namespace = ''): T | undefined {
    const found = (namespace ? this.exactly(`${namespace}.${id}`) : undefined) ?? this.exactly(id);
    if (found !== undefined) return found;
    const namesakes = this.ids.filter((other) => other.endsWith(`.${id}`));
    return namesakes.length === 1 && !id.includes('.') ? this.exactly(namesakes[0]) : undefined;
  }

  get(id: string, namespace: string, at: Position | undefined): T {
    const found = this.find(id, namespace);
    if (found !== undefined) return found;
    const known = this.ids.map((other) =>
      other.startsWith(`${namespace}.`) ? other.slice(namespace.length + 1) : other,
    );
    throw badMapper(`there is no ${this.what} "${id}"`, {
      at,
      help: didYouMean(id, known) ?? 'check its id, and that its file is loaded',
    });
  }
}
