import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { mvcApp, type TestApp } from '../support/app';

export const BANK_SCHEMA = `create table account (id int primary key, money decimal(12,2) not null);
insert into account values ${Array.from({ length: 20 }, (_, id) => `(${id}, 1000.00)`).join(', ')};`;

/** Each transfer gives up its turn halfway, so that transactions overlap on either engine. */
export const bankApp = (url: string) =>
  mvcApp(
    {
      'schema.sql': BANK_SCHEMA,
      'WEB-INF/classes/app/Bank.ts': `
        import { Autowired, JdbcTemplate, Service, Transactional, type int } from 'beanery';
        @Service()
        export class Bank {
          @Autowired() jdbc!: JdbcTemplate;
          @Transactional()
          async transfer(from: int, to: int, fails: boolean) {
            const [first, second] = [[from, -0.07], [to, 0.07]].sort((a, b) => a[0] - b[0]);
            await this.jdbc.update('update account set money = money + ? where id = ?', first[1], first[0]);
            await new Promise(setImmediate);
            if (fails) throw new Error('halfway');
            await this.jdbc.update('update account set money = money + ? where id = ?', second[1], second[0]);
          }
        }`,
      'WEB-INF/classes/app/Teller.ts': `
        import { Autowired,  GetMapping, JdbcTemplate, RestController, type int } from 'beanery';
        import { Bank } from './Bank';
        @RestController()
        export class Teller {
          @Autowired() bank!: Bank;
          @Autowired() jdbc!: JdbcTemplate;
          @GetMapping('/transfer')
          transfer(from: int, to: int, fails: boolean): Promise<string> {
            return this.bank.transfer(from, to, fails).then(() => 'done', (error) => error.message);
          }
          @GetMapping('/money')
          money(): Promise<string> {
            return this.jdbc.queryForObject('select group_concat(money order by id) from account', String);
          }
        }`,
    },
    `<mvc:annotation-driven/><tx:annotation-driven/>
    <bean id="dataSource" class="com.alibaba.druid.pool.DruidDataSource" p:url="${url.replaceAll('&', '&amp;')}"/>
    <bean class="org.springframework.jdbc.core.JdbcTemplate" p:dataSource-ref="dataSource"/>
    <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager" p:dataSource-ref="dataSource"/>`,
  );

/** Makes transfers from 50 clients, a tenth of them failing, while another checks that the total never moves. */
export async function expectSoundTransfers(app: TestApp, count: number): Promise<void> {
  const cents = Array.from({ length: 20 }, () => 100_000);
  // `fetch` would cost more than the server does.
  const agent = new Agent({ keepAlive: true });
  const ask = (path: string) =>
    new Promise<string>((resolve, reject) => {
      get(app.url.replace('localhost', '127.0.0.1') + path, { agent }, (body) => resolve(text(body))).on(
        'error',
        reject,
      );
    });
  const balances = async () => (await ask('/money')).split(',').map((money) => Math.round(Number(money) * 100));
  let next = 0;
  const client = async () => {
    for (let index; (index = next++) < count;) {
      const [from, to, fails] = [(index * 7) % 20, (index * index + 3) % 19, index % 10 === 3];
      expect(await ask(`/transfer?from=${from}&to=${to}&fails=${fails}`)).to.equal(fails ? 'halfway' : 'done');
      if (!fails) [from, to].forEach((account, side) => (cents[account] += side ? 7 : -7));
    }
  };
  const auditor = async () => {
    while (next < count) expect((await balances()).reduce((sum, each) => sum + each)).to.equal(2_000_000);
  };
  await Promise.all([auditor(), ...Array.from({ length: 50 }, client)]);
  expect(await balances()).to.eql(cents);
  agent.destroy();
}
