import { expect } from 'chai';
import fc from 'fast-check';
import { EmbeddedDatabase } from '../../lib/data/embedded/database';
import type { EmbeddedSession } from '../../lib/data/embedded/session';
import { now } from '../../lib/reflect/awaitable';

describe('transactions on the embedded engine', () => {
  let database: EmbeddedDatabase;
  let a: EmbeddedSession;
  let b: EmbeddedSession;
  const rows = async (session: EmbeddedSession, sql = 'select id, n from t') =>
    (await session.run(sql)).rows!.join(' ');
  const failure = (work: unknown) =>
    Promise.resolve(work).then(
      () => 0,
      (error) => error.code,
    );

  beforeEach(async () => {
    database = new EmbeddedDatabase();
    [a, b] = [database.open(), database.open()];
    await a.run('create table t (id int primary key auto_increment, n int, name varchar(9) unique)');
    await a.run('create table child (t_id int, foreign key (t_id) references t (id))');
    await a.run('insert into t (n) values (10), (20)');
    for (const session of [a, b]) await session.run('begin');
  });
  afterEach(() => database.close());

  it('keeps the changes of each to itself until it commits', async () => {
    await a.run('update t set n = 11 where id = 1');
    await b.run('insert into t (n) values (30)');
    await a.run('insert into t (n) values (40)');
    expect([await rows(a), await rows(b), await rows(database.open())]).to.eql([
      '1,11 2,20 4,40',
      '1,10 2,20 3,30',
      '1,10 2,20',
    ]);
    await a.run('commit');
    b.close();
    expect(await rows(database.open())).to.equal('1,11 2,20 4,40');
  });

  it('makes a writer wait for the row, and loses no update', async () => {
    await a.run('update t set n = n + 1 where id = 1');
    const waiting = b.run('update t set n = n + 1');
    expect(waiting).to.be.instanceOf(Promise);
    await a.run('commit');
    await waiting;
    expect(await rows(b)).to.equal('1,12 2,21');
  });

  it('locks the rows of SELECT FOR UPDATE, and no others', async () => {
    await a.run('select * from t where n = 10 for update');
    expect(b.run('update t set n = 0 where id = 2')).not.to.be.instanceOf(Promise);
    expect(() => now(() => b.run('update t set n = 0 where id = 1'))).to.throw('Lock wait timeout');
  });

  it('finds a duplicate that another has yet to commit', async () => {
    await a.run("insert into t (name) values ('x')");
    const second = failure(b.run("insert into t (name) values ('X')"));
    await a.run('commit');
    expect(await second).to.equal(1062);
  });

  it('keeps the parent of a row that is not committed', async () => {
    await a.run('insert into child values (1)');
    const deletion = failure(b.run('delete from t where id = 1'));
    await a.run('commit');
    expect(await deletion).to.equal(1451);
  });

  it('ends a deadlock by rolling one back', async () => {
    await a.run('update t set n = 1 where id = 1');
    await b.run('update t set n = 2 where id = 2');
    const waiting = a.run('update t set n = 1 where id = 2');
    expect(() => b.run('update t set n = 2 where id = 1')).to.throw('Deadlock');
    await waiting;
    expect(await rows(a)).to.equal('1,1 2,1');
  });

  it('ends as if only the committed had run, however they interleave', async () => {
    const step = fc.tuple(fc.nat(2), fc.constantFrom('insert', 'insert', 'update', 'delete', 'commit', 'rollback'));
    await a.run('create table bag (owner int, n int)');
    const property = fc.asyncProperty(fc.array(step, { maxLength: 30 }), async (steps) => {
      await a.run('delete from bag');
      const sessions = [0, 1, 2].map(() => ({
        session: database.open(),
        committed: [] as number[],
        own: [] as number[],
      }));
      for (const [owner, action] of steps) {
        const each = sessions[owner];
        if (!each.session.inTransaction) await each.session.run('begin');
        const sql = {
          insert: 'insert into bag values (?, 1)',
          update: 'update bag set n = n + 1 where owner = ?',
          delete: 'delete from bag where owner = ? and n > 1',
        };
        await (action === 'commit' || action === 'rollback'
          ? each.session.run(action)
          : each.session.run(sql[action], [owner]));
        if (action === 'insert') each.own = [...each.own, 1];
        if (action === 'update') each.own = each.own.map((n) => n + 1);
        if (action === 'delete') each.own = each.own.filter((n) => n <= 1);
        if (action === 'commit') each.committed = each.own;
        if (action === 'rollback') each.own = each.committed;
      }
      for (const { session } of sessions) session.close();
      expect(await rows(a, 'select n from bag order by owner, n desc')).to.equal(
        sessions.flatMap(({ committed }) => committed).join(' '),
      );
    });
    await fc.assert(property, { seed: 7, numRuns: 60 });
  });
});
