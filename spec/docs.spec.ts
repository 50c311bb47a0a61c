import { expect } from 'chai';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMMANDS } from '../lib/cli/commands';
import { STARTER } from '../lib/cli/starter';
import { listFiles } from '../lib/source/files';
import { withApp } from './support/app';
import { writeFiles } from './support/files';
import { ROOT, runNode } from './support/launcher';

const PAGES = [
  'README.md',
  ...listFiles(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
const blocksOf = (page: string) =>
  Array.from(read(page).matchAll(/^```(\w*)\n([^]*?)^```/gm), ([, language, code]) => ({ language, code }));

describe('the manual', () => {
  it('links only to files that exist', () => {
    const broken = PAGES.flatMap((page) =>
      Array.from(read(page).matchAll(/\]\((?!http|#)([^)#\s]+\.\w+)[)#]/g), ([, link]) => link)
        .filter((link) => !existsSync(join(ROOT, dirname(page), link)))
        .map((link) => `${page}: ${link}`),
    );
    expect(broken).to.deep.equal([]);
  });

  it('shows only commands, flags and scripts that exist', () => {
    const { scripts } = JSON.parse(read('package.json'));
    const lines = PAGES.flatMap(blocksOf)
      .filter(({ language }) => language === 'sh')
      .flatMap(({ code }) => code.split('\n'));
    const wrong = lines.filter((line) => {
      const [, command, rest] = /\bbeanery(?:\.js)? ([a-z]+)([^#]*)/.exec(line) ?? [];
      const script = /npm run (?:-s )?([\w:]+)/.exec(line)?.[1];
      const flags = rest?.match(/(?<=--)[\w-]+/g) ?? [];
      return (
        (command && (!COMMANDS[command] || flags.some((flag) => !COMMANDS[command].flags[flag]))) ||
        (script && !scripts[script])
      );
    });
    expect(lines).to.not.be.empty;
    expect(wrong).to.deep.equal([]);
  });

  // A block that starts with a file's name goes into a new webapp, and an http block says what that then answers.
  for (const page of PAGES.filter((each) =>
    blocksOf(each).some(({ language, code }) => language === 'http' && code.includes('→')),
  )) {
    it(`has examples that answer as ${page} says`, async () => {
      const blocks = blocksOf(page);
      const files = blocks.flatMap(({ code }) =>
        Array.from(code.matchAll(/^(?:<% )?\/\/ ([\w/.-]+\.\w+)/g), ([, name]) => [name, code]),
      );
      const exchanges = blocks
        .filter(({ language }) => language === 'http')
        .flatMap(({ code }) => [...code.matchAll(/^GET (\S+) → (.*)/gm)]);
      const root = await withApp({ ...STARTER, ...Object.fromEntries(files) }, async (app) => {
        for (const [, path, answer] of exchanges) expect((await app.text(path)).trim()).to.equal(answer);
        return app.root;
      });
      writeFiles(root, { 'node_modules/beanery/index.js': `module.exports = require(${JSON.stringify(ROOT)});` });
      for (const [name, code] of files.filter(([file]) => file.endsWith('.cjs'))) {
        expect(await runNode([join(root, name)])).to.include({ code: 0, stdout: `${/\/\/ → (.*)/.exec(code)![1]}\n` });
      }
    });
  }
});
