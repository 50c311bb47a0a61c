import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFolder } from '../source/files';
import { UsageError } from './command';

export function refuseUnlessEmpty(path: string): void {
  if (!existsSync(path) || (isFolder(path) && readdirSync(path).length === 0)) return;
  throw new UsageError(
    `${path} is there already, and is not an empty folder`,
    'name a new folder; beanery overwrites nothing',
  );
}

/** Fills a new or empty folder, all or nothing. An empty one stays the same folder, since a shell may stand in it. */
export async function fillNewFolder(path: string, fill: (draft: string) => void | Promise<void>): Promise<void> {
  refuseUnlessEmpty(path);
  const folder = resolve(path);
  const exists = isFolder(folder);
  let scratch: string;
  try {
    mkdirSync(dirname(folder), { recursive: true });
    scratch = mkdtempSync(join(exists ? folder : dirname(folder), '.beanery-draft-'));
  } catch (error) {
    throw new UsageError(`cannot write to ${path}: ${(error as Error).message}`, 'name a folder that you may write to');
  }
  try {
    const draft = join(scratch, 'draft');
    mkdirSync(draft);
    await fill(draft);
    if (exists) for (const name of readdirSync(draft)) renameSync(join(draft, name), join(folder, name));
    else renameSync(draft, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
