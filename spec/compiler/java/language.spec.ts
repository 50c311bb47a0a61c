import { expect } from 'chai';
import { runJava } from '../../support/java';
import { PROGRAMS } from './programs';

describe('translated Java', () => {
  for (const { name, members, run, prints } of PROGRAMS) {
    it(name, async () => expect(await runJava(run, members)).to.eql(prints));
  }
});
