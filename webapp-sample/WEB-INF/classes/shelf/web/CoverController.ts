import {
  Controller,
  GetMapping,
  type int,
  MediaType,
  type MultipartFile,
  PathVariable,
  PostMapping,
  type RedirectAttributes,
  RequestMapping,
  RequestParam,
  ResponseEntity,
} from 'beanery';
import type { Covers } from '../books/Covers';
import type { Library } from '../books/Library';
import { backToList } from './BookController';

@Controller()
@RequestMapping('/books/{id}/cover')
export class CoverController {
  constructor(
    private readonly library: Library,
    private readonly covers: Covers,
  ) {}

  @GetMapping()
  show(@PathVariable() id: int): ResponseEntity<Buffer> {
    const cover = this.covers.of(id);
    if (!cover) return ResponseEntity.notFound().build();
    return ResponseEntity.ok().contentType(MediaType.parseMediaType(cover.type)).body(cover.content);
  }

  @PostMapping()
  upload(@PathVariable() id: int, @RequestParam() file: MultipartFile, redirect: RedirectAttributes): string {
    const book = this.library.get(id);
    if (this.covers.put(id, file)) return backToList(redirect, 'saved', book);
    redirect.addFlashAttribute('coverRefused', true);
    return `redirect:/books/${id}/edit`;
  }
}
