// Needs git, and the npm registry or its cache.
import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith, writeFiles } from '../support/files';
import { ROOT, runNode, serve } from '../support/launcher';

const npm = (cwd: string, ...args: string[]) =>
  execFileSync(process.execPath, [process.env.npm_execpath!, ...args, '--prefer-offline', '--no-audit', '--no-fund'], {
    cwd,
    stdio: 'pipe',
  });

function tarball() {
  const folder = folderWith();
  npm(ROOT, 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

const SOURCES = { 'a tarball': tarball, 'a git URL': () => `git+${pathToFileURL(ROOT)}` };

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`the package, installed from ${name}`, () => {
    const home = folderWith({ 'package.json': '{}' });
    const installed = join(home, 'node_modules', 'beanery');
    before(() => void npm(home, 'install', source()));

    it('ships no tests, and runs a tutorial', async () => {
      expect(readdirSync(installed)).to.not.include('spec');
      const tutorial = folderWith();
      cpSync(join(ROOT, 'spec/conformance/apps/speed-catalog'), tutorial, { recursive: true });
      const server = await serve([tutorial], join(installed, 'bin', 'beanery.js'));
      const page = await (await fetch(`${server.url}/products?first=5`)).text();
      await server.stop();
      expect(page).to.contain('sold out');
    });

    it('has types that resolve, and names that an ES module can import', async () => {
      writeFiles(home, {
        'a.ts':
          "import { ArrayList, start } from 'beanery';\n// @ts-expect-error\nvoid start({ port: new ArrayList<string>().get(0) });",
        'tsconfig.json':
          '{ "compilerOptions": { "module": "nodenext", "strict": true, "noEmit": true, "skipLibCheck": true } }',
        'a.mjs': "import { start } from 'beanery';\nconsole.log(typeof start);",
      });
      expect(await runNode([join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', home])).to.include({
        code: 0,
        stdout: '',
      });
      expect((await runNode([join(home, 'a.mjs')])).stdout).to.equal('function\n');
    });
  });
}
