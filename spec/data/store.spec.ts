import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { closeDatabases, embeddedDatabase, useEmbeddedDatabase } from '../../lib/data/engine/databases';
import { encode } from '../../lib/source/charsets';
import { type Diagnostic, type Finding, onWarning } from '../../lib/source/diagnostic';
import { onSay } from '../../lib/source/terminal';
import { type Files, folderWith, writeFiles } from '../support/files';

const SCHEMA =
  "create table note (id int primary key auto_increment, text varchar(200));\ninsert into note values (1, '便条');\n";

describe('the stored embedded database', () => {
  let root: string;
  let warnings: Finding[];
  const open = (source = 'auto') =>
    useEmbeddedDatabase({ source, projectRoot: root, stateFolder: join(root, '.beanery') });
  const run = async (sql: string) => (await embeddedDatabase()!.open().run(sql)).rows?.join(' ');
  const project = (files: Files) => (root = folderWith(files));
  const refusal = (source?: string): Diagnostic => {
    try {
      open(source);
    } catch (error) {
      return error as Diagnostic;
    }
    throw new Error('it opened');
  };

  beforeEach(() => {
    warnings = [];
    onWarning((finding) => warnings.push(finding));
    onSay(() => {});
  });
  afterEach(closeDatabases);

  it('reads a GBK dump, keeps its data, and ignores itself in git', async () => {
    project({ 'db/dump.sql': encode(SCHEMA, 'GBK'), 'target/dump.sql': 'create table stale (a int)' });
    open();
    await run("insert into note (text) values ('second')");
    writeFiles(root, { 'db/dump.sql': `-- Only a comment and the encoding change.\n${SCHEMA}` });
    open();
    expect(await run('select text from note')).to.equal('便条 second');
    expect(readFileSync(join(root, '.beanery', '.gitignore'), 'utf8')).to.equal('*\n');
    expect(warnings).to.eql([]);
  });

  it('runs the scripts that make tables before those that fill them', async () => {
    project({
      'a-data.sql': 'insert into b values (1);',
      'b-schema.sql': 'create table b (n int);',
      'queries.sql': 'select ???',
    });
    open();
    expect(await run('select * from b')).to.equal('1');
  });

  it('sets the data aside when the schema changes, and keeps it when the new one is broken', async () => {
    project({ 'schema.sql': SCHEMA });
    open();
    await run("update note set text = 'mine'");
    writeFiles(root, { 'schema.sql': `${SCHEMA}create table (` });
    expect(refusal()).to.include({ code: 'failed-sql' }).and.nested.include({ 'at.line': 3 });
    writeFiles(root, { 'schema.sql': SCHEMA });
    open();
    expect(await run('select text from note')).to.equal('mine');
    writeFiles(root, { 'schema.sql': `${SCHEMA}create table more (n int);` });
    open();
    expect(warnings.map(({ code }) => code)).to.eql(['changed-schema']);
    expect(readdirSync(join(root, '.beanery', 'data')).filter((name) => name.startsWith('before-'))).to.have.length(1);
  });

  it('names the file and line of what it cannot translate', () => {
    project({ 'schema.sql': `${SCHEMA}create table map (place geometry);` });
    expect(refusal('schema.sql')).to.include({ code: 'untranslatable-sql' }).and.nested.include({ 'at.line': 3 });
    expect(refusal('absent.sql').code).to.equal('missing-schema');
  });

  it('refuses another format, and a damaged file', () => {
    project({ 'schema.sql': SCHEMA });
    open();
    embeddedDatabase()!.sqlite.exec('PRAGMA user_version = 99');
    expect(refusal().message).to.include('version 99');
    writeFileSync(
      join(root, '.beanery', 'data', 'database.sqlite'),
      'not a database, though long enough to be taken for one',
    );
    expect(refusal().code).to.equal('unreadable-database');
  });

  it('refuses a second process, and keeps what a killed one had committed', async () => {
    project({ 'schema.sql': SCHEMA });
    const writer = `
      const data = require(${JSON.stringify(join(__dirname, '../../.build/lib/data/engine/databases'))});
      data.useEmbeddedDatabase(${JSON.stringify({ source: 'auto', projectRoot: root, stateFolder: join(root, '.beanery') })});
      const session = data.embeddedDatabase().open();
      for (let count = 1; count < 1e6; count++) {
        for (const sql of ['begin', "insert into note (text) values ('a')", "insert into note (text) values ('b')", 'commit']) session.run(sql);
        if (count === 200) require('node:fs').writeSync(1, 'committed');
      }`;
    const child = spawn(process.execPath, ['-e', writer], { stdio: ['ignore', 'pipe', 'ignore'], timeout: 50_000 });
    try {
      await once(child.stdout, 'data');
      expect(refusal()).to.include({ code: 'database-in-use' });
    } finally {
      child.kill('SIGKILL');
    }
    await once(child, 'exit');
    open();
    expect(await run("select sum(text = 'a') >= 200, sum(text = 'a') = sum(text = 'b') from note")).to.equal('1,1');
  });
});
