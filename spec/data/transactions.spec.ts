import { ClassPathXmlApplicationContext, DefaultTransactionDefinition } from 'beanery';
import { expect } from 'chai';
import { closeDatabases } from '../../lib/data/engine/databases';
import { endStrand, inNewStrand } from '../../lib/reflect/strand';
import { beansXml, withApp } from '../support/app';
import { dataContext, failureOf } from './app';
import { bankApp, expectSoundTransfers } from './bank';

const FILES = {
  'schema.sql': 'create table note (text varchar(9))',
  'child.xml': beansXml('<context:component-scan base-package="app"/>'),
  'app/Notes.ts': `
    import { Autowired, IOException, JdbcTemplate, Propagation, Service, Transactional, TransactionSynchronizationManager } from 'beanery';
    @Service()
    export class Notes {
      @Autowired() jdbc!: JdbcTemplate;
      @Transactional()
      async write(text: string, then: () => unknown) {
        await this.jdbc.update('insert into note values (?)', text);
        await then();
      }
      @Transactional({ propagation: Propagation.REQUIRES_NEW })
      async audit(done: () => void) {
        TransactionSynchronizationManager.registerSynchronization({ afterCommit: done });
        await this.jdbc.update("insert into note values ('audit')");
      }
      @Transactional({ propagation: Propagation.NESTED })
      async nested() {
        await new Promise(setImmediate);
      }
      @Transactional('absent')
      async unmanaged() {}
      async roundTheProxy() {
        await this.write('self', () => {});
      }
      checked() {
        return new IOException('full');
      }
    }`,
};

describe('transactions', () => {
  let app: Awaited<ReturnType<typeof dataContext>>;
  const kept = async () => [...(await app.bean('jdbc').queryForList('select text from note', String))];
  const warning = (part: string) =>
    app.warnings.find(({ code, message }) => code === 'no-rollback' && message.includes(part));

  describe('in a context', () => {
    before(
      async () =>
        (app = await dataContext(FILES, '<tx:annotation-driven/><context:component-scan base-package="app"/>')),
    );
    beforeEach(() => app.bean('jdbc').update('delete from note'));
    after(closeDatabases);

    it('rolls back for a JavaScript error, and keeps what a new transaction wrote meanwhile', async () => {
      let committed = false;
      const notes = app.bean('notes');
      await failureOf(() =>
        notes.write('outer', () => notes.audit(() => (committed = true)).then(() => JSON.parse('{'))),
      );
      expect([await kept(), committed]).to.eql([['audit'], true]);
    });

    it('gives each call of a Promise.all its own transaction', async () => {
      const notes = app.bean('notes');
      const failing = notes.write('lost', () => new Promise(setImmediate).then(() => JSON.parse('{')));
      await Promise.resolve().then(() => notes.write('first', () => {}));
      await Promise.allSettled([failing, notes.write('second', () => failing.catch(() => {}))]);
      expect(await kept()).to.eql(['first', 'second']);
    });

    it('refuses two nested transactions side by side', async () => {
      const notes = app.bean('notes');
      await notes.write('in turn', () => notes.nested().then(() => notes.nested()));
      const failure = await failureOf(() =>
        notes.write('at once', () => Promise.all([notes.nested(), notes.nested()])),
      );
      expect(failure.message).to.include('cannot run at once');
    });

    it('rolls back what a request leaves open, and warns of an isolation that the embedded engine lacks', async () => {
      const definition = new DefaultTransactionDefinition();
      definition.setIsolationLevelName('ISOLATION_SERIALIZABLE');
      await inNewStrand(async () => {
        await app.bean('transactionManager').getTransaction(definition);
        await app.bean('jdbc').update("insert into note values ('open')");
        endStrand();
        expect(await kept()).to.eql([]);
      });
      expect(app.warnings.map(({ code }) => code)).to.include.members([
        'ignored-database-setting',
        'unfinished-transaction',
      ]);
    });

    it('says why a checked exception did not roll back', async () => {
      const notes = app.bean('notes');
      await failureOf(() => notes.write('kept', () => Promise.reject(notes.checked())));
      expect(await kept()).to.eql(['kept']);
      expect(warning('checked exception')?.help).to.include('rollbackFor');
    });

    it('warns of a call on this, and of a service that a child context makes again', () => {
      expect(warning('roundTheProxy calls write')?.at?.line).to.equal(23);
      new ClassPathXmlApplicationContext(['child.xml'], app.context).close();
      expect(warning('made again')).to.exist;
    });

    it('names a manager that does not exist', async () => {
      expect((await failureOf(() => app.bean('notes').unmanaged())).diagnostic?.code).to.equal(
        'missing-transaction-manager',
      );
    });
  });

  it('keeps concurrent requests apart', () =>
    withApp(bankApp('jdbc:mysql://127.0.0.1/unused'), (bank) => expectSoundTransfers(bank, 200), {
      embeddedDb: 'auto',
    }));
});
