/** A place in a user's file. Lines and columns count from 1. Plain data, so that it can be cached. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How many characters to underline. */
  readonly length?: number;
}
