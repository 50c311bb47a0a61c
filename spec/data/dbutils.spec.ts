import { BeanListHandler, MapHandler, QueryRunner, ScalarHandler } from 'beanery';
import { expect } from 'chai';
import { closeDatabases } from '../../lib/data/engine/databases';
import { Class } from '../../lib/reflect/class';
import { dataContext, failureOf } from './app';

describe('QueryRunner', () => {
  after(closeDatabases);

  it('writes, and reads beans, maps and single values', async () => {
    const app = await dataContext(
      {
        'schema.sql': 'create table pet (id int primary key auto_increment, name varchar(9), age int, owner_name text)',
        'app/Pet.ts': "export class Pet { name = ''; ownerName = 'nobody'; }",
      },
      '',
    );
    const runner = new QueryRunner(app.bean('dataSource'));
    expect(await runner.insert('insert into pet (name) values (?)', new ScalarHandler(), 'Rex')).to.equal(1);
    expect(await runner.batch('update pet set owner_name = ? where id = ?', [['Ann', 1]])).to.eql([1]);
    const [pet] = await runner.query('select * from pet', new BeanListHandler(Class.forName('app.Pet')));
    expect(pet).to.include({ name: 'Rex', ownerName: 'nobody' });
    expect(await runner.query('select * from pet where id = ?', new MapHandler(), 2)).to.equal(null);
    expect((await failureOf(() => runner.update('delete from pet where id = ?'))).message).to.include('Wrong number');
  });
});
