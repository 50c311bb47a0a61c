export interface StatementTrace {
  readonly sql: string;
  /** As SQL literals. They may be secrets. */
  readonly parameters: readonly string[];
  readonly milliseconds: number;
  /** How many rows it gave or changed. Absent when it failed. */
  readonly rows?: number;
  readonly error?: string;
}

export type StatementListener = (statement: StatementTrace) => void;

let listener: StatementListener | undefined;

/** Reports each statement once it has run, on the strand of the request that ran it. */
export function onStatement(next: StatementListener | undefined): void {
  listener = next;
}

export const statementListener = (): StatementListener | undefined => listener;
