import { dirname, join, posix } from 'node:path';
import { libraryExports } from '../../reflect/catalogue';
import type { Finding } from '../../source/diagnostic';
import { isFile } from '../../source/files';
import { didYouMean } from '../../source/suggest';
import { unknownImport } from '../problems';
import type { Outline } from '../typescript/outline';
import { resolveModule } from '../typescript/resolve-module';
import type { CompiledModule } from './compile';
import { resolveWithNode } from './packages';

/** Imports load lazily, so a wrong one would otherwise show only when a request first needs it. */
export function badImports(outline: Outline, compiled: CompiledModule, all: ReadonlyMap<string, Outline>): Finding[] {
  const missingModule = (from: string): [string, string] | undefined => {
    // An import of types alone is gone from the code, and needs nothing at run time.
    const isUsed = compiled.code.includes(`require(${JSON.stringify(from)})`);
    const beside = join(dirname(compiled.file), from.replace(/\.[jt]s$/, ''));
    const isOutside = from.startsWith('.') && ['.ts', '.d.ts'].some((extension) => isFile(beside + extension));
    if (!isUsed && (isOutside || !from.startsWith('.'))) return undefined;
    if (isOutside) return [`"${from}" is not on the class path, so it is not compiled`, 'move it in among the classes'];
    if (resolveWithNode(from, compiled.file)) return undefined;
    const message = `there is no module "${from}"`;
    if (!from.startsWith('.')) return [message, `run "npm install ${from}" in the project's folder`];
    const neighbours = [...all.keys()].map((other) =>
      posix.relative(posix.dirname(outline.module), other).replace(/^(?!\.)/, './'),
    );
    return [message, didYouMean(from, neighbours) ?? 'give a path from this file to another on the class path'];
  };
  const missingName = (from: string, name: string, names: string[], otherwise: string): [string, string] | undefined =>
    name === '*' || names.includes(name)
      ? undefined
      : [`"${from}" does not export ${name}`, didYouMean(name, names) ?? otherwise];
  const faultOf = (from: string, name: string): [string, string] | undefined => {
    if (from === 'beanery')
      return missingName(from, name, [...libraryExports().keys()], 'see docs/reference/classes.md');
    const module = resolveModule(outline.module, from, (candidate) => all.has(candidate));
    if (module === undefined) return missingModule(from);
    const { exports, exportsAll } = all.get(module)!;
    const names = Object.keys(exports);
    // What `export *` and `module.exports` give is known only at run time.
    return exportsAll.length > 0 || names.length === 0
      ? undefined
      : missingName(from, name, names, `it exports ${names.join(', ')}`);
  };
  return Object.values(outline.scope).flatMap((meaning) => {
    const fault = 'from' in meaning && faultOf(meaning.from, meaning.imported);
    return fault ? unknownImport(fault[0], { at: meaning.at, help: fault[1] }).toJSON() : [];
  });
}
