import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { shortPath } from '../../source/render';
import { databaseInUse } from '../problems';

interface Owner {
  readonly pid: number;
  /** Tells the process from a later one with the same id. */
  readonly birth: string | undefined;
  readonly claimedAt: number;
}

/** `undefined` when no such process runs. Only Linux says when it started. */
function birthOf(pid: number): string | undefined {
  try {
    if (!existsSync('/proc/self/stat')) return process.kill(pid, 0) && 'unknown';
    const [state, ...fields] = readFileSync(`/proc/${pid}/stat`, 'latin1').replace(/.*\) /s, '').split(' ');
    return state === 'Z' ? undefined : fields[18];
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? 'unknown' : undefined;
  }
}

function livingOwner(file: string): Owner | undefined {
  try {
    const owner = JSON.parse(readFileSync(file, 'utf8')) as Owner;
    const sinceBoot = owner.claimedAt > Date.now() - uptime() * 1000 - 5000;
    return sinceBoot && owner.birth !== undefined && birthOf(owner.pid) === owner.birth ? owner : undefined;
  } catch {
    return undefined;
  }
}

/** Makes this process the only user of the stored data, and gives the way to let go. A dead owner does not count. */
export function claim(file: string): () => void {
  const own: Owner = { pid: process.pid, birth: birthOf(process.pid), claimedAt: Date.now() };
  for (;;) {
    try {
      writeFileSync(file, JSON.stringify(own), { flag: 'wx' });
      return () => rmSync(file, { force: true });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    const owner = livingOwner(file);
    if (owner) {
      throw databaseInUse(`process ${owner.pid} is using the embedded database of this project`, {
        help: `stop that process first; if it is not beanery, delete ${shortPath(file)}`,
      });
    }
    rmSync(file, { force: true });
  }
}
