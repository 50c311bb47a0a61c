import { expect } from 'chai';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { COMMANDS } from '../../lib/cli/commands';
import { mvcApp } from '../support/app';
import { folderWith } from '../support/files';
import { beanery, ROOT, runNode, serve } from '../support/launcher';

const TSC = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
const SERVICE = `package app;
@org.springframework.stereotype.Service
public class Shop {
  @javax.annotation.PreDestroy void close() { System.out.println("closed"); }
}`;

describe('the launcher', () => {
  it('says where it serves, and runs destroy methods on Ctrl-C', async () => {
    const root = folderWith(mvcApp({ 'WEB-INF/classes/app/Shop.java': SERVICE }));
    const server = await serve([root, '--context-path', 'shop/']);
    const { code, stdout, stderr } = await server.stop();
    expect(stderr).to.match(/^beanery is serving http:\/\/localhost:\d+\/shop\/ \(started in \d+ ms\)\n$/);
    expect([code, stdout]).to.deep.equal([0, 'closed\n']);
  });

  it("stops with the user's line, exit code 1, no colour and no stack trace", async () => {
    const bean =
      '<bean class="org.springframework.web.servlet.view.InternalResourceViewResolver">\n<property name="sufix" value=".jsp"/></bean>';
    const { code, stderr } = await beanery('run', folderWith(mvcApp({}, bean)), '--port', '0');
    expect(code).to.equal(1);
    expect(stderr).to.contain('--> WEB-INF/app-servlet.xml:3:11').and.contain('did you mean "suffix"?');
    expect(stderr).to.not.match(/\n\s+at |\x1b/);
  });

  it('names the line of an exception at the start', async () => {
    const listener = "export class L {\n  contextInitialized() {\n    throw new Error('no luck');\n  }\n}";
    const webXml = '<web-app><listener><listener-class>L</listener-class></listener></web-app>';
    const { stderr } = await beanery(
      'run',
      folderWith({ 'WEB-INF/web.xml': webXml, 'WEB-INF/classes/L.js': listener }),
      '--port',
      '0',
    );
    expect(stderr).to.match(/^error\[start-failed\]: Error: no luck\n {2}--> WEB-INF\/classes\/L.js:3:/);
  });

  it('says that a port is in use', async () => {
    const holder = createServer().listen(0, '127.0.0.1');
    await once(holder, 'listening');
    const { port } = holder.address() as AddressInfo;
    const { code, stderr } = await beanery('run', folderWith({ 'index.html': '' }), '--port', String(port));
    holder.close();
    expect(code).to.equal(1);
    expect(stderr).to.contain(`error[cannot-listen]: port ${port} is in use`);
  });

  const WRONG_CALLS: [args: string[], said: string][] = [
    [['rnu'], 'did you mean "run"?'],
    [['run', '--prot', '1'], 'did you mean "--port"?'],
    [['run', '--port'], '--port needs a value'],
    [['run', '--port', '70000'], 'is not a port'],
    [['run', '--limit', 'formsize=1'], 'did you mean "formSize"?'],
    [['run', '--watch', '--production'], 'drop one of the two'],
    [['run', '--workers', '2'], '--session-store'],
    [['run', 'no/such/folder'], 'is not a folder'],
    [['run', 'spec/conformance/apps'], 'first-hello'],
    [['init', 'lib'], 'overwrites nothing'],
  ];
  for (const [args, said] of WRONG_CALLS) {
    it(`exits with 2 for: ${args.join(' ')}`, async () => {
      const { code, stderr } = await beanery(...args);
      expect(stderr).to.contain(said);
      expect(code).to.equal(2);
    });
  }

  it('has a version, and help with an example', async () => {
    expect((await beanery('--version')).stdout).to.match(/^\d+\.\d+\.\d+\n$/);
    expect((await beanery('check', '--help')).stdout)
      .to.contain('--json')
      .and.contain('Example: beanery check');
  });

  it('has every command and flag in the manual', () => {
    const manual = readFileSync(join(ROOT, 'docs/reference/commands.md'), 'utf8');
    const names = Object.values(COMMANDS).flatMap(({ usage, flags }) => [
      usage,
      ...Object.keys(flags).map((flag) => `--${flag}`),
    ]);
    expect(names.filter((name) => !manual.includes(`\`${name}`))).to.deep.equal([]);
  });

  it('writes a webapp that type-checks and runs', async () => {
    const root = folderWith();
    expect((await beanery('init', root)).code).to.equal(0);
    expect(readdirSync(root)).to.have.members(['.gitignore', '.vscode', 'WEB-INF', 'package.json', 'tsconfig.json']);
    expect(await runNode([TSC, '-p', root])).to.include({ code: 0, stdout: '' });
    const server = await serve([root]);
    const page = await (await fetch(`${server.url}/?name=<书>`)).text();
    await server.stop();
    expect(page).to.contain('Hello, &lt;书&gt;!');
  });
});
