import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => kindOf(path) === 'file';
export const isFolder = (path: string): boolean => kindOf(path) === 'folder';

const DEEPEST_FOLDER = 40;

/** The files under `root` as sorted relative paths with forward slashes. `enter` chooses the folders to look into. */
export function listFiles(root: string, enter: (name: string, path: string) => boolean = isOwnFolder): string[] {
  const walk = (prefix: string, depth: number): string[] =>
    readdirSync(join(root, prefix), { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = prefix + entry.name;
        const kind = entry.isSymbolicLink() ? kindOf(join(root, path)) : entry.isDirectory() ? 'folder' : 'file';
        if (kind === 'file') return [path];
        return kind && depth < DEEPEST_FOLDER && enter(entry.name, path) ? walk(`${path}/`, depth + 1) : [];
      });
  return isFolder(root) ? walk('', 0) : [];
}

/** Whether a folder holds the user's own work, and not a tool's. */
export const isOwnFolder = (name: string): boolean => !name.startsWith('.') && name !== 'node_modules';
