import { type int, type MultipartFile, Service, Value } from 'beanery';

export interface Cover {
  type: string;
  content: Buffer;
}

/** Uploaded covers, kept in memory as the books are. */
@Service()
export class Covers {
  @Value('${cover.types}') private types!: string[];
  private readonly byBook = new Map<int, Cover>();

  of(bookId: int): Cover | undefined {
    return this.byBook.get(bookId);
  }

  /** Says whether the file was a picture. */
  put(bookId: int, file: MultipartFile): boolean {
    const type = file.getContentType() ?? '';
    if (file.isEmpty() || !this.types.includes(type)) return false;
    this.byBook.set(bookId, { type, content: Buffer.from(file.getBytes()) });
    return true;
  }

  remove(bookId: int): void {
    this.byBook.delete(bookId);
  }
}
