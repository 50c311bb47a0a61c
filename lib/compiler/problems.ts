import { problem } from '../source/diagnostic';

export const typescriptSyntax = problem('typescript-syntax', 'A TypeScript or JavaScript file cannot be parsed.');
export const unknownImport = problem('unknown-import', 'An import names a module or an export that does not exist.');
export const duplicateClass = problem('duplicate-class', 'Two files declare a class of the same qualified name.');
