import {
  Autowired,
  type BindingResult,
  Controller,
  DeleteMapping,
  GetMapping,
  type int,
  type Model,
  ModelAttribute,
  PathVariable,
  PostMapping,
  PutMapping,
  type RedirectAttributes,
  RequestMapping,
  RequestParam,
  Resource,
  Valid,
} from 'beanery';
import { Book, Genre } from '../books/Book';
import type { Covers } from '../books/Covers';
import type { Library } from '../books/Library';
// @ts-expect-error: beanery finds Progress.java, which an editor's TypeScript cannot.
import type { Progress } from '../stats/Progress';

@Controller()
@RequestMapping('/books')
export class BookController {
  @Autowired() private library!: Library;
  @Autowired() private progress!: Progress;
  @Resource() private covers!: Covers;

  @ModelAttribute('genres')
  genres(): Genre[] {
    return Object.values(Genre);
  }

  @GetMapping()
  list(@RequestParam({ value: 'q', defaultValue: '' }) query: string, model: Model): string {
    const books = this.library.search(query).map((book) => ({ book, hasCover: !!this.covers.of(book.id!) }));
    model.addAttribute('books', books).addAttribute('query', query);
    model.addAttribute('percentRead', this.progress.percentRead());
    return 'list';
  }

  @GetMapping('/new')
  blankForm(model: Model): string {
    model.addAttribute('book', new Book());
    return 'form';
  }

  @PostMapping()
  add(@Valid() book: Book, errors: BindingResult, redirect: RedirectAttributes): string {
    if (errors.hasErrors()) return 'form';
    return backToList(redirect, 'saved', this.library.add(book));
  }

  @GetMapping('/{id}/edit')
  filledForm(@PathVariable() id: int, model: Model): string {
    model.addAttribute('book', this.library.get(id));
    return 'form';
  }

  @PutMapping('/{id}')
  update(@PathVariable() id: int, @Valid() book: Book, errors: BindingResult, redirect: RedirectAttributes): string {
    if (errors.hasErrors()) return 'form';
    return backToList(redirect, 'saved', this.library.update(id, book));
  }

  @DeleteMapping('/{id}')
  remove(@PathVariable() id: int, redirect: RedirectAttributes): string {
    return backToList(redirect, 'deleted', this.library.remove(id));
  }
}

/** The notice is a flash attribute: it lasts for the one request after the redirect. */
export function backToList(redirect: RedirectAttributes, code: string, { title }: Book): string {
  redirect.addFlashAttribute('notice', { code, title });
  return 'redirect:/books';
}
