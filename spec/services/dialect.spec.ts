import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { closeDatabases } from '../../lib/data/engine/databases';
import { DriverManager } from '../../lib/data/jdbc/data-source';
import { answersOf, RECORDING } from '../data/dialect';
import { emptyDatabase } from './mariadb';

describe('MariaDB', () => {
  after(closeDatabases);

  it('gives the answers that the embedded engine is held to (RECORD=1 writes them)', async () => {
    const answers = await answersOf(await DriverManager.getConnection(emptyDatabase('beanery_dialect')));
    if (process.env.RECORD) writeFileSync(RECORDING, `${JSON.stringify(answers, null, 2)}\n`);
    expect(answers).to.deep.equal(JSON.parse(readFileSync(RECORDING, 'utf8')));
  });
});
