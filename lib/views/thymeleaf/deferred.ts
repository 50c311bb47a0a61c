let gathered: (() => unknown)[] | undefined;

/** Compiles on first use: Thymeleaf does not mind a mistake in a branch that never runs. */
export function deferred<A, R>(compile: () => (argument: A) => R): (argument: A) => R {
  let compiled: ((argument: A) => R) | undefined;
  gathered?.push(compile);
  return (argument) => (compiled ??= compile())(argument);
}

/** The compilations that `work` puts off, for whoever wants every mistake now. */
export function deferredDuring(work: () => unknown): (() => unknown)[] {
  gathered = [];
  try {
    work();
    return gathered;
  } finally {
    gathered = undefined;
  }
}
