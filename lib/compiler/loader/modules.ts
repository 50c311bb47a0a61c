import { createRequire, type SourceMap, type SourceMapping } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import * as binding from '../../reflect/binding';
import { loadLibraryModule } from '../../reflect/catalogue';
import type { Position } from '../../source/position';
import { sourceLine } from '../../source/render';
import { resolveModule } from '../typescript/resolve-module';
import { sourceMapOf } from '../typescript/transpile';
import type { CompiledModule } from './compile';
import { openToScripts } from './java-boundary';
import { resolveWithNode } from './packages';

export const RUNTIME_MODULE = 'beanery:runtime';

/** What Java runs on in an app that also has TypeScript or JavaScript. */
const RUNTIME_BESIDE_SCRIPTS: Pick<typeof binding, 'coroutine' | 'bindClass'> = {
  coroutine: (body) => binding.coroutine(body),
  bindClass(jsClass, ...rest) {
    binding.bindClass(jsClass, ...rest);
    openToScripts(jsClass);
  },
};

interface Instance {
  exports: Record<string, unknown>;
}

/** Stack frames show this name. Their lines are the compiled code's, so it must not pass for the source. */
const scriptName = ({ file }: CompiledModule): string => `${file}.js`;

/** `'beanery'` for one module. It holds only the names in use, which keeps it small enough for V8 to read quickly. */
function libraryFor({ library }: CompiledModule): object {
  const onFirstUse = {
    get(_: object, name: string, receiver: object): unknown {
      const value =
        name === '__esModule' || loadLibraryModule(Object.hasOwn(library, name) ? library[name].module : 'api')[name];
      Object.defineProperty(receiver, name, { value });
      return value;
    },
  };
  return Object.create(new Proxy({}, onFirstUse)) as object;
}

/** Runs an app's compiled modules outside Node's module cache, so that a stopped app leaves nothing behind. */
export class Modules {
  readonly #compiled = new Map<string, CompiledModule>();
  readonly #byScript = new Map<string, CompiledModule>();
  readonly #instances = new Map<string, Instance>();
  readonly #maps = new WeakMap<CompiledModule, SourceMap>();
  #hasScripts = false;

  add(compiled: CompiledModule): void {
    this.#hasScripts ||= !compiled.lines;
    this.#compiled.set(compiled.module, compiled);
    this.#byScript.set(scriptName(compiled), compiled);
    this.#instances.delete(compiled.module);
  }

  load(module: string): Record<string, unknown> {
    const running = this.#instances.get(module);
    if (running) return running.exports;
    const compiled = this.#compiled.get(module)!;
    const instance: Instance = { exports: {} };
    this.#instances.set(module, instance);
    const run = compileFunction(compiled.code, ['exports', 'require', 'module', '__filename', '__dirname'], {
      filename: scriptName(compiled),
    });
    try {
      run(
        instance.exports,
        (specifier: string) => this.#import(compiled, specifier),
        instance,
        compiled.file,
        dirname(compiled.file),
      );
    } catch (error) {
      this.#instances.delete(module);
      throw error;
    }
    return instance.exports;
  }

  #import(importer: CompiledModule, specifier: string): unknown {
    if (specifier === RUNTIME_MODULE) return importer.lines && this.#hasScripts ? RUNTIME_BESIDE_SCRIPTS : binding;
    if (specifier === 'beanery') return libraryFor(importer);
    const module = resolveModule(importer.module, specifier, (candidate) => this.#compiled.has(candidate));
    if (module !== undefined) return this.load(module);
    return createRequire(importer.file)(resolveWithNode(specifier, importer.file) ?? specifier);
  }

  locate(script: string, line: number, column: number): Position | undefined {
    const compiled = this.#byScript.get(script);
    if (!compiled) return undefined;
    const { file, lines } = compiled;
    const map = this.#maps.get(compiled) ?? this.#maps.set(compiled, sourceMapOf(compiled)).get(compiled)!;
    // A decorator's call is not mapped, but its attributes below it are. The transpiler's helpers have neither.
    const entry = [map.findEntry(line - 1, column - 1), map.findEntry(line, Infinity)].find(
      (found, below): found is SourceMapping => 'generatedLine' in found && found.generatedLine === line - 1 + below,
    );
    if (!entry) return undefined;
    if (!lines) return { file, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
    const at = { file, line: lines[entry.originalLine] || 1, column: 1 };
    const text = sourceLine(at) ?? '';
    return { ...at, column: text.length - text.trimStart().length + 1, length: text.trim().length };
  }
}
