import { type int, Max, NotBlank, NotNull, Size } from 'beanery';

export enum Genre {
  NOVEL = 'NOVEL',
  POETRY = 'POETRY',
  SCIENCE = 'SCIENCE',
  HISTORY = 'HISTORY',
}

/** Forms, JSON and bean XML all fill these fields by name. */
export class Book {
  id: int | null = null;
  @NotBlank() @Size({ max: 80 }) title = '';
  @NotBlank() @Size({ max: 80 }) author = '';
  @NotNull() @Max(2100) year: int | null = null;
  @NotNull() genre: Genre = Genre.NOVEL;
  read = false;
}
