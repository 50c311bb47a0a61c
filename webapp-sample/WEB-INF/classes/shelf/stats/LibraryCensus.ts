import { ArrayList, Component, type int, type List } from 'beanery';
import { Genre } from '../books/Book';
import type { Library } from '../books/Library';
// @ts-expect-error: beanery finds Census.java, which an editor's TypeScript cannot.
import type { Census } from './Census';

@Component()
export class LibraryCensus implements Census {
  constructor(private readonly library: Library) {}

  genres(): List<string> {
    return ArrayList.over<string>(Object.values(Genre));
  }

  countOf(genre: Genre): int {
    return this.library.search().filter((book) => book.genre === genre).length;
  }

  countRead(): int {
    return this.library.search().filter((book) => book.read).length;
  }

  total(): int {
    return this.library.search().length;
  }
}
