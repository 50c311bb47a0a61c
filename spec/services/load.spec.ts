import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { expect } from 'chai';
import { closeDatabases } from '../../lib/data/engine/databases';
import { DriverManager } from '../../lib/data/jdbc/data-source';
import { DruidDataSource } from '../../lib/data/jdbc/pools';
import { JdbcTemplate } from '../../lib/data/template/jdbc-template';
import { now } from '../../lib/reflect/awaitable';
import { diagnosticOf } from '../../lib/source/diagnostic';
import { BANK_SCHEMA, bankApp, expectSoundTransfers } from '../data/bank';
import { withApp } from '../support/app';
import { emptyDatabase } from './mariadb';

async function bankDatabase(): Promise<string> {
  const url = emptyDatabase('beanery_bank');
  const connection = await DriverManager.getConnection(`${url}&allowMultiQueries=true`);
  await connection.createStatement().execute(BANK_SCHEMA);
  connection.close();
  return url;
}

/** Stands between the app and MariaDB. To the app, stopping it is the server going down. */
async function startRelay(port = 0) {
  const sockets = new Set<Socket>();
  const server = createServer((client) => {
    const upstream = connect(3306, '127.0.0.1');
    for (const socket of [client, upstream]) sockets.add(socket.on('error', () => {}));
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const stop = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  return { port: (server.address() as AddressInfo).port, stop };
}

function pooled(url: string, size: number, wait = 0): JdbcTemplate {
  const pool = new DruidDataSource();
  pool.setUrl(url);
  pool.setMaxActive(size);
  pool.setMaxWait(wait);
  return new JdbcTemplate(pool);
}

const failureOf = (work: Promise<unknown>) =>
  work.then(
    () => expect.fail('it worked'),
    (error: Error) => error,
  );

describe('under load and faults', function () {
  this.timeout(300_000);
  afterEach(closeDatabases);

  it('keeps the total over 10,000 transfers on MariaDB', async () => {
    await withApp(bankApp(await bankDatabase()), (app) => expectSoundTransfers(app, 10_000));
  });

  it('keeps the total over 10,000 transfers on the embedded engine', async () => {
    await withApp(bankApp('jdbc:mysql://127.0.0.1/unused'), (app) => expectSoundTransfers(app, 10_000), {
      embeddedDb: 'auto',
    });
  });

  it('fails what is in flight when the server restarts, and then serves again', async () => {
    let relay = await startRelay();
    const jdbc = pooled(emptyDatabase('beanery_restart', relay.port), 3);
    const burst = () => Promise.all(Array.from({ length: 9 }, () => jdbc.queryForObject('select 1', String)));
    await burst();
    const inFlight = failureOf(jdbc.queryForObject('select sleep(5)', String));
    await burst();
    relay.stop();
    expect((await inFlight).name).to.match(/DataAccessResourceFailureException$/);
    expect(diagnosticOf(await failureOf(burst()))?.code).to.equal('unreachable-database');
    relay = await startRelay(relay.port);
    expect(await burst()).to.have.length(9);
    relay.stop();
  });

  it('names a pool that stays empty', async () => {
    const jdbc = pooled(emptyDatabase('beanery_pool'), 1, 50);
    const held = await jdbc.getDataSource()!.getConnection();
    expect(diagnosticOf(await failureOf(jdbc.execute('select 1')))?.code).to.equal('pool-exhausted');
    held.close();
    await jdbc.execute('select 1');
  });

  it('binds text safely whatever the SQL mode', async () => {
    const connection = await DriverManager.getConnection(emptyDatabase('beanery_quotes'));
    for (const mode of ['', 'NO_BACKSLASH_ESCAPES']) {
      await connection.run(`set sql_mode = '${mode}'`, []);
      const text = "\\' or 1 -- ? \0 縗\\";
      expect((await connection.run('select ?', [text])).rows).to.eql([[text]]);
    }
  });

  it('really blocks where JavaScript cannot wait, and refuses that for a write in a transaction', async () => {
    const url = await bankDatabase();
    const jdbc = pooled(url, 1);
    expect(now(() => jdbc.update('update account set money = ? where id < 2', 5))).to.equal(2);
    expect(now(() => jdbc.queryForObject('select money from account where id = 1', String))).to.equal('5.00');
    const connection = now(() => DriverManager.getConnection(url));
    await connection.setAutoCommit(false);
    expect(() => now(() => connection.run('delete from account', []))).to.throw('belongs to a MySQL transaction');
  });
});
