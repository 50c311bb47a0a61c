import { posix } from 'node:path';
import { unsafeTemplate } from './problems';

/** Refuses a name that climbs out of `folder`'s root, or that names a place of its own, as `file:` does. */
export function checkTemplateName(name: string, folder = ''): void {
  const base = /^file:/.test(folder) ? '.' : `./${folder.replace(/^\w+\*?:/, '')}`;
  if (!/[:\0]/.test(name) && !posix.join(base, name.replaceAll('\\', '/')).startsWith('..')) return;
  throw unsafeTemplate(`the template name "${name}" leads out of the templates' folder`, {
    help: 'name a template inside it, and never build the name from what a client sends',
  });
}
