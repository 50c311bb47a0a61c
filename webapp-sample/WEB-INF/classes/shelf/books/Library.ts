import type { int } from 'beanery';
import type { Book } from './Book';
import type { Covers } from './Covers';

export class NoSuchBook extends Error {}

/** The shelf itself. `services.xml` gives it its first books. */
export class Library {
  covers!: Covers;
  private readonly books = new Map<int, Book>();
  private lastId = 0;

  constructor(firstBooks: Book[]) {
    for (const book of firstBooks) this.add(book);
  }

  search(query = ''): Book[] {
    const words = query.trim().toLowerCase();
    return [...this.books.values()].filter(({ title, author }) => `${title} ${author}`.toLowerCase().includes(words));
  }

  get(id: int): Book {
    const book = this.books.get(id);
    if (!book) throw new NoSuchBook(`no book has the id ${id}`);
    return book;
  }

  add(book: Book): Book {
    book.id = ++this.lastId;
    this.books.set(book.id, book);
    return book;
  }

  update(id: int, changes: Book): Book {
    return Object.assign(this.get(id), changes, { id });
  }

  remove(id: int): Book {
    const book = this.get(id);
    this.books.delete(id);
    this.covers.remove(id);
    return book;
  }
}
