import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { writeProjectFiles } from '../../lib/cli/project-files';
import { translateJava } from '../../lib/compiler/java/translate';
import { isFolder, listFiles } from '../../lib/source/files';
import { SourceFile } from '../../lib/source/source-file';
import { folderWith, writeFiles } from '../support/files';

const APPS = join(__dirname, '..', 'conformance', 'apps');
const TSC = join(dirname(require.resolve('typescript/package.json')), 'bin', 'tsc');

describe('the conformance apps in TypeScript', () => {
  it('pass the type checker', async function () {
    this.timeout(120_000);
    const folder = folderWith();
    writeProjectFiles(folder, { name: 'apps', strictNullChecks: false });
    for (const app of readdirSync(APPS)) {
      const root = join(APPS, app, 'src', 'main', 'java');
      const names = isFolder(root) ? listFiles(root).filter((name) => name.endsWith('.java')) : [];
      const translations = await translateJava(
        names.map((name) => SourceFile.read(join(root, name))),
        { declarations: new Map() },
      );
      writeFiles(
        join(folder, 'WEB-INF', 'classes', app),
        Object.fromEntries(translations.map(({ module, code }) => [`${module}.ts`, code])),
      );
    }
    const { stdout, status } = spawnSync(process.execPath, [TSC, '-p', folder], { encoding: 'utf8' });
    expect([stdout, status]).to.eql(['', 0]);
  });
});
