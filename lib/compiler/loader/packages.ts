import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isFile } from '../../source/files';

/** The file or built-in module that Node would load for an import, if there is one. */
export function resolveWithNode(specifier: string, importer: string): string | undefined {
  const { resolve } = createRequire(importer);
  try {
    return resolve(specifier);
  } catch {
    return importOnlyEntry(specifier, resolve.paths(specifier) ?? []);
  }
}

/** `require` can load an ES module, but cannot find one whose package offers it to `import` alone. */
function importOnlyEntry(specifier: string, folders: readonly string[]): string | undefined {
  const [, name, subpath] = /^((?:@[^/]+\/)?[^./][^/]*)(.*)/.exec(specifier) ?? [];
  const home = name && folders.map((folder) => join(folder, name)).find((each) => isFile(join(each, 'package.json')));
  if (!home) return undefined;
  const { exports } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')) as {
    exports?: Record<string, unknown>;
  };
  const chosen = (target: unknown): string | undefined =>
    typeof target === 'string'
      ? target
      : Object.entries(target ?? {})
          .map(([condition, inner]) => (['node', 'import', 'default'].includes(condition) ? chosen(inner) : undefined))
          .find(Boolean);
  const entry = chosen(exports?.[`.${subpath}`] ?? (subpath ? undefined : exports));
  return entry && join(home, entry);
}
