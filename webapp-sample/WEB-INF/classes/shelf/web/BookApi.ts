import {
  Autowired,
  ExceptionHandler,
  GetMapping,
  HttpStatus,
  type int,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestMapping,
  ResponseStatus,
  RestController,
  Valid,
} from 'beanery';
import type { Book } from '../books/Book';
import { type Library, NoSuchBook } from '../books/Library';

@RestController()
@RequestMapping('/api/books')
export class BookApi {
  @Autowired() private library!: Library;

  @GetMapping()
  list(q?: string): Book[] {
    return this.library.search(q ?? '');
  }

  @GetMapping('/{id}')
  one(@PathVariable() id: int): Book {
    return this.library.get(id);
  }

  @PostMapping()
  @ResponseStatus(HttpStatus.CREATED)
  add(@Valid() @RequestBody() book: Book): Book {
    return this.library.add(book);
  }

  @ExceptionHandler(NoSuchBook)
  @ResponseStatus(HttpStatus.NOT_FOUND)
  missing(error: NoSuchBook) {
    return { error: error.message };
  }
}
