import { createHash } from 'node:crypto';
import { accessSync, constants, lstatSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { catalogue } from '../../reflect/catalogue';
import { useCache } from '../../source/cache';
import { isFile } from '../../source/files';

const OWNER_ONLY = 0o700;

/**
 * Finds the folder for a project's cache and data, and switches the cache on. That is `.beanery` in the project,
 * or one in the user's own cache folder when the project may not be written to.
 */
export function openStateFolder(root: string, { inProject }: { inProject: boolean }): string {
  const elsewhere = (base: string): string =>
    join(base, 'beanery', `${basename(root)}-${createHash('sha256').update(root).digest('hex').slice(0, 12)}`);
  const folder =
    (inProject ? claim(join(root, '.beanery')) : undefined) ??
    claim(elsewhere(process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? join(homedir(), '.cache'))) ??
    elsewhere(privateTemporaryFolder());
  useCache(join(folder, 'cache', 'compiled.json'), `${catalogue().stamp} ${root}`);
  return folder;
}

/** The cache holds code that will be run, so no other user may be able to write to it. */
function privateTemporaryFolder(): string {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `beanery-${user ?? 'user'}`);
  try {
    mkdirSync(folder, { recursive: true, mode: OWNER_ONLY });
    const stats = lstatSync(folder);
    if (user === undefined || (stats.isDirectory() && stats.uid === user && (stats.mode & 0o777) === OWNER_ONLY))
      return folder;
  } catch {
    // Somebody else has taken the name.
  }
  return mkdtempSync(`${folder}-`);
}

function claim(folder: string): string | undefined {
  try {
    if (!isFile(join(folder, '.gitignore'))) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, '.gitignore'), '*\n');
    }
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    return undefined;
  }
}
