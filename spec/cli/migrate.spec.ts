import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { main } from '../../lib/cli/main';
import { onSay } from '../../lib/source/terminal';
import { type Files, folderWith } from '../support/files';
import { webXml } from '../support/app';

const PROJECT: Files = {
  'pom.xml': `<project><dependencies><dependency><groupId>org.springframework</groupId>
    <artifactId>spring-webmvc</artifactId><version>5.1.9.RELEASE</version></dependency></dependencies></project>`,
  'src/main/webapp/WEB-INF/web.xml': webXml(''),
  'src/main/webapp/WEB-INF/lib/old.jar': '',
  'src/main/webapp/index.jsp': 'hello',
  'src/main/resources/app.properties': 'a=1',
  'src/main/java/shop/BookMapper.xml': '<mapper/>',
  'src/main/java/shop/Book.java': 'package shop; public class Book { private String title; }',
};

async function migrate(files: Files, out = (_project: string) => join(folderWith(), 'out')) {
  const project = folderWith(files);
  const folder = out(project);
  const said: string[] = [];
  onSay((text) => said.push(text));
  const code = await main(['migrate', project, '--out', folder]);
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  return { code, project, folder, read, said: said.join('\n') };
}

const filesIn = (folder: string) =>
  (readdirSync(folder, { recursive: true }) as string[])
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => /\.\w+$/.test(name))
    .sort();

describe('beanery migrate', () => {
  it('writes a webapp folder, and nothing into the project', async () => {
    const { code, project, folder, read } = await migrate(PROJECT);
    expect(code).to.equal(0);
    expect(filesIn(folder)).to.eql([
      '.gitignore',
      'README.md',
      'WEB-INF/classes/app.properties',
      'WEB-INF/classes/shop/Book.ts',
      'WEB-INF/classes/shop/BookMapper.xml',
      'WEB-INF/web.xml',
      'index.jsp',
      'package.json',
      'tsconfig.json',
    ]);
    expect(read('WEB-INF/classes/shop/Book.ts')).to.equal('export class Book {\n  private title: string = null;\n}\n');
    expect(JSON.parse(read('package.json')).beanery.springVersion).to.match(/^5\.1\.9/);
    expect(filesIn(project)).to.eql(Object.keys(PROJECT).sort());
  });

  it('keeps Java that it cannot translate, lists it, and exits with 1', async () => {
    const java = 'package shop;\nclass Cover {\n  void draw() {\n    new java.awt.Color(1, 2, 3);\n  }\n}';
    const { code, read, said } = await migrate({ ...PROJECT, 'src/main/java/shop/Cover.java': java });
    expect(code).to.equal(1);
    expect(said).to.include('Cover.java:4');
    expect(read('README.md')).to.include('Cover.java:4');
    expect(read('WEB-INF/classes/shop/Cover.ts'))
      .to.include('//   new java.awt.Color(1, 2, 3);')
      .and.include('throw untranslated(');
  });

  it('leaves no output when the Java is wrong', async () => {
    const { code, folder, said } = await migrate({ ...PROJECT, 'src/main/java/shop/Bad.java': 'class Bad { int a }' });
    expect([code, existsSync(folder)]).to.eql([1, false]);
    expect(said).to.include('Bad.java:1');
  });

  it('refuses a folder inside the project, and one that holds files', async () => {
    expect((await migrate(PROJECT, (project) => join(project, 'out'))).code).to.equal(2);
    const { code, folder } = await migrate(PROJECT, () => folderWith({ 'mine.txt': 'keep' }));
    expect([code, filesIn(folder)]).to.eql([2, ['mine.txt']]);
  });
});

describe('the guide to migrating', () => {
  it('shows what the command writes', async () => {
    const guide = readFileSync(join(__dirname, '..', '..', 'docs', 'guides', 'migrate.md'), 'utf8').replaceAll(
      '\r\n',
      '\n',
    );
    const [before, after] = ['java', 'ts'].map((language) => guide.split(`\`\`\`${language}\n`)[1].split('```')[0]);
    const imports = ['beans.factory.annotation', 'stereotype', 'ui', 'web.bind.annotation'].map(
      (name) => `import org.springframework.${name}.*;`,
    );
    const { read } = await migrate({
      ...PROJECT,
      'src/main/java/shop/BookController.java': `package shop; ${imports.join('')}\n${before}`,
      'src/main/java/shop/Book.java': 'package shop; @lombok.Data public class Book { private String title; }',
      'src/main/java/shop/BookMapper.java': 'package shop; public interface BookMapper { Book findById(int id); }',
    });
    expect(read('WEB-INF/classes/shop/BookController.ts')).to.include(after);
  });
});
