import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { EmbeddedDatabase } from '../../lib/data/embedded/database';
import { Connection } from '../../lib/data/jdbc/connection';
import { valueOptions } from '../../lib/data/jdbc/values';
import { DatabaseError } from '../../lib/data/sql/errors';
import { splitScript, tokenize } from '../../lib/data/sql/tokens';
import { answersOf, RECORDING } from './dialect';

const recorded = () => JSON.parse(readFileSync(RECORDING, 'utf8')) as string[][];

describe('the embedded dialect', () => {
  let database: EmbeddedDatabase;
  beforeEach(() => (database = new EmbeddedDatabase()));
  afterEach(() => database.close());

  it('answers as MariaDB did', async () => {
    const [answers, expected] = [await answersOf(new Connection(database, valueOptions(''), true)), recorded()];
    const differences = answers.filter((answer, index) => answer.join() !== expected[index].join());
    const report = differences.flatMap((answer) => [
      ...answer,
      'instead of',
      ...expected[answers.indexOf(answer)].slice(1),
    ]);
    expect(differences, report.join('\n')).to.have.length(0);
  });

  it('gives any mangled statement a result or a database error', async () => {
    const statements = recorded().map(([sql]) => tokenize(sql).map(({ start, end }) => sql.slice(start, end)));
    const words = fc.constantFrom(...new Set(statements.flat()), '?', '`', "'", '/*', '\0');
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(words, { maxLength: 2 })), { maxLength: 3 });
    await answersOf(new Connection(database, valueOptions(''), true));
    const property = fc.property(fc.constantFrom(...statements), edits, (original, changes) => {
      const tokens = [...original];
      for (const [place, removed, added] of changes) tokens.splice(place % (tokens.length + 1), removed, ...added);
      const session = database.open();
      try {
        void session.run(tokens.join(' '), [1, 'a']);
      } catch (error) {
        expect(error).to.be.instanceOf(DatabaseError);
        expect((error as Error).message).not.to.match(/undefined|is not a function/);
      } finally {
        session.close();
      }
    });
    fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
  });

  it('keeps any text that is bound as it is', () => {
    const session = database.open();
    const roundTrip = fc.property(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom("'", '\\', '?', '--', '"'),
      (text, mark) => {
        const value = (text + mark + text).replaceAll('\0', '');
        expect(session.run('select ?', [value])).to.deep.include({ rows: [[value]] });
      },
    );
    fc.assert(roundTrip, { seed: 7 });
  });

  it('refuses by name what it cannot run exactly', () => {
    const refused = {
      'select @n := 1': 'the variable @n',
      'select soundex("a")': 'the function SOUNDEX',
      'select 1 group by 1 with rollup': 'WITH ROLLUP',
      'select 1234567890.12345678 * 3': 'decimals of more than 15 digits',
      'call refresh()': 'CALL statements',
      [`select ${'('.repeat(500)}1${')'.repeat(500)}`]: 'nesting',
    };
    for (const [sql, what] of Object.entries(refused))
      expect(() => database.open().run(sql)).to.throw(DatabaseError, what);
  });

  it('runs several statements in one text only when the URL allows it', async () => {
    const session = database.open();
    const sql = "create table pair (a text); insert into pair values (?), (';'); update pair set a = ? where a = ';';";
    expect(() => session.run(sql, ['x', 'y'])).to.throw('syntax');
    session.takesSeveral = true;
    await session.run(sql, ['x', 'y']);
    expect((await session.run('select * from pair')).rows).to.eql([['x'], ['y']]);
  });

  it('takes more parameters than SQLite binds', () => {
    const values = Array.from({ length: 3000 }, (_, index) => index);
    expect(database.open().run(`select 2999 in (${values.map(() => '?').join()})`, values)).to.deep.include({
      rows: [[1]],
    });
  });

  it('looks for a first key while its cache of statements is full', () => {
    const session = database.open();
    for (let index = 0; index < 20; index++)
      void session.run(`create table t${index} (id int primary key auto_increment)`);
    for (let index = 0; index < 485; index++) void session.run(`select ${index}`);
    for (let index = 0; index < 20; index++)
      expect(session.run(`insert into t${index} values (null)`)).to.include({ insertId: 1 });
  });

  it('splits a script as the mysql client does', () => {
    const script =
      "select ';'; -- a; b\nDELIMITER $$\ncreate procedure p() begin select 1; END$$\nDELIMITER ;\n/*!40101 SET a=1 */;";
    expect([...splitScript(script)].map(({ tokens }) => tokens.map(({ text }) => text).join(' '))).to.deep.equal([
      'select ;',
      'create procedure p ( ) begin select 1 ; END',
      'SET a = 1',
    ]);
  });
});
