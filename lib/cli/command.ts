export interface Flag {
  /** What stands for its value in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly repeatable?: boolean;
  readonly doc: string;
}

export interface Invocation {
  /** The one argument that is not a flag. */
  readonly target?: string;
  /** Every value given, by flag. A switch has the empty string. */
  readonly flags: ReadonlyMap<string, readonly string[]>;
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly example: string;
  readonly flags: Readonly<Record<string, Flag>>;
  /** Resolves to the exit code, or to nothing when the process should stay up. */
  run(invocation: Invocation): Promise<number | undefined>;
}

/** The call is at fault, not the project: exit code 2. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly help: string,
  ) {
    super(message);
  }
}

export function flagValue({ flags }: Invocation, name: string): string | undefined {
  return flags.get(name)?.at(-1);
}

/** Writes a command's result to standard output, and gives the exit code of success. */
export function print(text: string): 0 {
  process.stdout.write(`${text}\n`);
  return 0;
}

export function table(rows: readonly (readonly string[])[], indent = '  '): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map(
      (row) =>
        indent +
        row
          .map((cell, column) => cell.padEnd(widths[column]))
          .join('  ')
          .trimEnd(),
    )
    .join('\n');
}
