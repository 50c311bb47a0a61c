import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { ClassPathResource, SqlSessionFactoryBean, SqlSessionTemplate, Types } from 'beanery';
import { expect } from 'chai';
import { closeDatabases } from '../../lib/data/engine/databases';
import { DriverManager } from '../../lib/data/jdbc/data-source';
import { DruidDataSource } from '../../lib/data/jdbc/pools';
import { JdbcTemplate } from '../../lib/data/template/jdbc-template';
import { now } from '../../lib/reflect/awaitable';
import { diagnosticOf } from '../../lib/source/diagnostic';
import { BANK_SCHEMA, bankApp, expectSoundTransfers } from '../data/bank';
import { useClasses, withApp } from '../support/app';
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

  it('really blocks where JavaScript cannot wait, also in a transaction', async () => {
    const url = await bankDatabase();
    const jdbc = pooled(url, 1);
    const count = () => jdbc.queryForObject('select count(*) from account', String);
    expect(now(() => jdbc.update('update account set money = ? where id < 2', 5))).to.equal(2);
    expect(now(() => jdbc.queryForObject('select money from account where id = 1', String))).to.equal('5.00');
    const opened = [now(() => DriverManager.getConnection(url))];
    if (process.platform !== 'win32') opened.push(await DriverManager.getConnection(url));
    for (const connection of opened) {
      await connection.setAutoCommit(false);
      expect(now(() => connection.run('delete from account', [])).count).to.equal(20);
      expect(() => now(() => connection.run('select absent', []))).to.throw('Unknown column');
      expect((await connection.run('select count(*) from account', [])).rows).to.eql([[0]]);
      expect(await count()).to.equal('20');
      now(() => connection.rollback());
      connection.close();
    }
    expect(await count()).to.equal('20');
  });

  it('calls procedures and functions, from JDBC and from MyBatis', async () => {
    const url = await bankDatabase();
    const connection = await DriverManager.getConnection(url);
    await connection.run(
      'create procedure tally(in least_id int, out total int, inout n int) begin select count(*), n + 1 into total, n from account where id >= least_id; select 7; end',
      [],
    );
    const call = connection.prepareCall('{call tally(?, ?, ?)}');
    for (const index of [1, 3]) call.setInt(index, 15);
    for (const index of [2, 3]) call.registerOutParameter(index, Types.INTEGER);
    expect([await call.execute(), call.getInt(2), call.getInt(3)]).to.eql([true, 5, 16]);
    const upper = connection.prepareCall("{? = call upper('a')}");
    upper.registerOutParameter(1, Types.VARCHAR);
    await upper.execute();
    expect(upper.getString(1)).to.equal('A');

    await useClasses({
      'tally.xml': `<mapper namespace="bank"><select id="tally" statementType="CALLABLE" resultType="int">
        {call tally(#{from}, #{total,mode=OUT,jdbcType=INTEGER}, #{n,mode=INOUT,jdbcType=INTEGER})}</select></mapper>`,
    });
    const bean = new SqlSessionFactoryBean();
    bean.setDataSource(pooled(url, 1).getDataSource()!);
    bean.setMapperLocations(new ClassPathResource('tally.xml'));
    const values = { from: 18, n: 1 };
    expect(await new SqlSessionTemplate(bean.getObject()).selectOne('tally', values)).to.equal(7);
    expect(values).to.eql({ from: 18, n: 2, total: 2 });
  });

  it('gets its connections back from requests whose clients have left', async () => {
    await withApp(bankApp(await bankDatabase()), async (app) => {
      const leave = async (index: number) => {
        const socket = connect(Number(new URL(app.url).port), '127.0.0.1');
        const request = `GET /transfer?from=1&to=2&fails=${index % 2 === 0} HTTP/1.1\r\nHost: localhost\r\n\r\n`;
        await new Promise((resolve) => socket.write(request, resolve));
        socket.destroy();
      };
      await Promise.all(Array.from({ length: 40 }, (_, index) => leave(index)));
      expect(await app.text('/transfer?from=1&to=2&fails=false')).to.equal('done');
    });
  });
});
