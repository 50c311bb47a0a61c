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
