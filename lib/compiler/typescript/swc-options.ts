import type { Options } from '@swc/core';
import options from './swc-options.json';

/**
 * Imports are lazy, so that classes load on first use and may import each other in cycles, as in Java. `async`
 * functions become generators, which `coroutine` can run to their end inside `now`. The options are JSON because the
 * build needs them before any TypeScript can run.
 */
export const SWC_OPTIONS = options as unknown as Options;
