import type { LibraryExport } from '../../reflect/catalogue';

export interface Export extends LibraryExport {
  readonly name: string;
}

/** Each name loads its module when it is first read, and is a plain property from then on. */
export function apiModule(exports: readonly Export[]): string {
  const values = exports.filter(({ typeOnly }) => !typeOnly);
  const modules = Object.fromEntries(values.map(({ name, module }) => [name, `./${module}.js`]));
  return `'use strict';
const modules = JSON.parse(${JSON.stringify(JSON.stringify(modules))});
Object.defineProperty(exports, '__esModule', { value: true });
for (const name in modules) {
  const get = () => {
    const value = require(modules[name])[name];
    Object.defineProperty(exports, name, { value });
    return value;
  };
  Object.defineProperty(exports, name, { enumerable: true, configurable: true, get });
}
// Never runs: Node reads the names from it for an ES module's import.
0 && (module.exports = { ${values.map(({ name }) => name).join(', ')} });
`;
}

export function apiTypes(exports: readonly Export[]): string {
  return exports
    .map(({ name, module, typeOnly }) => `export ${typeOnly ? 'type ' : ''}{ ${name} } from './${module}';\n`)
    .join('');
}
