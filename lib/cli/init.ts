import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { say } from '../source/terminal';
import { type Invocation, UsageError } from './command';
import { fillNewFolder } from './new-folder';
import { PACKAGE_ROOT, writeProjectFiles } from './project-files';
import { STARTER } from './starter';

export async function init({ target }: Invocation): Promise<number> {
  if (target === undefined) throw new UsageError('init needs a folder', 'write beanery init my-app');
  const editorSettings = { 'xml.catalogs': [join(PACKAGE_ROOT, 'config-schema', 'catalog.xml')] };
  const files = { ...STARTER, '.vscode/settings.json': `${JSON.stringify(editorSettings, null, 2)}\n` };
  await fillNewFolder(target, (draft) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(draft, name)), { recursive: true });
      writeFileSync(join(draft, name), text);
    }
    writeProjectFiles(draft, { name: basename(resolve(target)), strictNullChecks: true });
  });
  say(
    `Wrote a webapp to ${target}. To serve it:\n  beanery run ${target.includes(' ') ? `"${target}"` : target} --watch`,
  );
  return 0;
}
