import { expect } from 'chai';
import { runJava } from '../../support/java';
import { PROGRAMS } from './programs';

describe('translated Java', () => {
  it("takes JavaScript's own values from a TypeScript class that implements its interface", async () => {
    const files = {
      'Shelf.java':
        'import java.util.*; public interface Shelf { List<String> names(); Optional<String> find(); Double price(); }',
      'Script.ts': `import type { Shelf } from './Shelf';
        export class Script implements Shelf { async names() { return ['a']; } find() {} price() { return 2; } }`,
    };
    const run = 'Shelf shelf = new Script(); out(shelf.names().get(0) + shelf.find().isPresent() + shelf.price());';
    expect(await runJava(run, '', files)).to.eql(['afalse2.0']);
  });

  for (const { name, members, run, prints } of PROGRAMS) {
    it(name, async () => expect(await runJava(run, members)).to.eql(prints));
  }
});
