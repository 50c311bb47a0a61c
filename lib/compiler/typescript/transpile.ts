import { type Options, transformSync } from '@swc/core';
import type { SourceFile } from '../../source/source-file';
import { typescriptSyntax } from '../problems';
import type { Outline } from './outline';
import options from './swc-options.json';

export interface Transpiled {
  readonly code: string;
  /** A source map's `mappings`. */
  readonly mappings: string;
}

export interface TranspileOptions {
  /** What the module requires to reach `lib/reflect/binding`. */
  readonly runtime: string;
  readonly isOwn: boolean;
}

const RUNTIME = '__beanery';
// Imports are lazy, so that classes load on first use and may import each other in cycles, as in Java. `async`
// functions become generators, which `coroutine` can run to their end inside `now`. The options are JSON because the
// build needs them before any TypeScript can run.
const SWC_OPTIONS = options as unknown as Options;

/** TypeScript to a CommonJS module whose imports are lazy and whose classes know their declarations. */
export function transpile(source: SourceFile, outline: Outline, { runtime, isOwn }: TranspileOptions): Transpiled {
  const isAnnotation = (identifier: string): boolean => {
    const meaning = outline.scope[identifier];
    return meaning !== undefined && 'from' in meaning && meaning.from === 'beanery';
  };
  const insertions = [
    ...outline.bindings.map(({ offset, name, kind }) => ({
      offset,
      text: `static{${RUNTIME}.bindClass(this,${JSON.stringify(name)},${isOwn},"${kind}")}`,
    })),
    ...outline.bareDecorators
      .filter(({ identifier }) => isAnnotation(identifier))
      .map(({ offset }) => ({ offset, text: '()' })),
  ].sort((a, b) => a.offset - b.offset);
  const text = [...insertions, { offset: source.text.length, text: '' }]
    .map(({ offset, text }, index) => source.text.slice(insertions[index - 1]?.offset, offset) + text)
    .join('');

  let output: { code: string; map?: string };
  try {
    output = transformSync(text, { ...SWC_OPTIONS, filename: 'module.ts', sourceMaps: isOwn });
  } catch (error) {
    const [, message = String(error), line = '1'] = /[x×] (.*)\n.*?(?:\[[^\]]*?(\d+):\d+\])?/.exec(String(error)) ?? [];
    const at = { file: source.path, line: Number(line), column: 1 };
    throw typescriptSyntax(message, { at, help: 'correct the code at or below this line' });
  }
  // Both edits keep every line where it is, so the source map holds.
  const code = output.code.replace(/function _async_to_generator\d*\(fn\) \{/, `$& return ${RUNTIME}.coroutine(fn);`);
  const prelude = code.includes(RUNTIME) ? `const ${RUNTIME}=require(${JSON.stringify(runtime)});` : '';
  return {
    code: `"use strict";${prelude}${code}`,
    mappings: output.map ? (JSON.parse(output.map) as { mappings: string }).mappings : '',
  };
}
