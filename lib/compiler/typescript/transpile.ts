import { type Options, transformSync } from '@swc/core';
import { SourceMap } from 'node:module';
import { compileFunction } from 'node:vm';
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
    output = transformSync(text.replace(/^#!/, '//'), { ...SWC_OPTIONS, filename: 'module.ts', sourceMaps: isOwn });
  } catch (error) {
    const [, message = String(error), line = '1'] = /[x×] (.*)\n.*?(?:\[[^\]]*?(\d+):\d+\])?/.exec(String(error)) ?? [];
    const at = { file: source.path, line: Number(line), column: 1 };
    throw typescriptSyntax(message, { at, help: 'correct the code at or below this line' });
  }
  // Both edits keep every line where it is, so the source map holds.
  const code = output.code.replace(/function _async_to_generator\d*\(fn\) \{/, `$& return ${RUNTIME}.coroutine(fn);`);
  const prelude = code.includes(RUNTIME) ? `const ${RUNTIME}=require(${JSON.stringify(runtime)});` : '';
  const transpiled = {
    code: `"use strict";${prelude}${code}`,
    mappings: output.map ? (JSON.parse(output.map) as { mappings: string }).mappings : '',
  };
  if (isOwn) refuseUnlessItRuns(transpiled, source);
  return transpiled;
}

export function sourceMapOf({ mappings }: Transpiled): SourceMap {
  return new SourceMap({
    file: '',
    mappings,
    version: 3,
    sources: [''],
    sourcesContent: [],
    names: [],
    sourceRoot: '',
  });
}

/** The parsers accept more than Node can run, such as an `await` outside any function. */
function refuseUnlessItRuns(transpiled: Transpiled, source: SourceFile): void {
  try {
    compileFunction(transpiled.code);
  } catch (error) {
    const { message, stack = '' } = error as Error;
    const entry = sourceMapOf(transpiled).findEntry(Number(/:(\d+)\n/.exec(stack)?.[1] ?? 1) - 1, Infinity);
    const at = { file: source.path, line: 'originalLine' in entry ? entry.originalLine + 1 : 1, column: 1 };
    throw message.startsWith('await')
      ? typescriptSyntax('a class file cannot await at its top level', {
          at,
          help: 'move this into an async @PostConstruct method',
        })
      : typescriptSyntax(message, { at, help: 'correct this line; a newer Node may also accept it' });
  }
}
