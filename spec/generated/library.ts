import { join } from 'node:path';
import { listFiles } from '../../lib/source/files';
import { ROOT } from '../support/launcher';

const BUILT = join(ROOT, '.build', 'lib');

/** Everything that the built modules with such a path export. */
export function exportsOfLibrary(path: RegExp): any[] {
  const modules = listFiles(BUILT).filter((file) => path.test(file));
  return [...new Set(modules.flatMap((file) => Object.values(require(join(BUILT, file)))))];
}
