import { posix } from 'node:path';

/** The module that a relative import names, among those that `exists`. */
export function resolveModule(
  from: string,
  specifier: string,
  exists: (module: string) => boolean,
): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const path = posix.join(posix.dirname(from), specifier);
  return [path.replace(/\.([cm]?[jt]s|java)$/, ''), posix.join(path, 'index')].find(exists);
}
