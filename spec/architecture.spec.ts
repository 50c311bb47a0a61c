import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { listFiles } from '../lib/source/files';

const ROWS = [
  ['source'],
  ['reflect'],
  ['jdk'],
  ['compiler', 'expression', 'libraries'],
  ['beans', 'servlet'],
  ['mvc'],
  ['views', 'data'],
  ['boot'],
  ['cli'],
];
const LIB = join(__dirname, '..', 'lib');
const roomOf = (path: string) => path.split('/')[0];
const rowOf = (room: string) => ROWS.findIndex((row) => row.includes(room));

function wrongImports(file: string, text: string) {
  return [...text.matchAll(/(?:^(?:import|export|\})[^'`]*from |\b(?:require|import)\()'(\.[^']*)'/gm)]
    .map(([, specifier]) => roomOf(posix.join(posix.dirname(file), specifier)))
    .filter((room) => room !== roomOf(file) && !(rowOf(room) >= 0 && rowOf(room) < rowOf(roomOf(file))))
    .map((room) => `${file} imports from ${room}`);
}

describe('the rooms', () => {
  const files = listFiles(LIB).filter((file) => file.endsWith('.ts'));

  it('hold every source file', () => {
    expect(files.filter((file) => rowOf(roomOf(file)) < 0)).to.deep.equal([]);
  });

  it('import only from the rows below', () => {
    const textOf = (file: string) => readFileSync(join(LIB, file), 'utf8');
    // `java.lang.Class` has to name JDK types in its signatures. Those imports leave no code.
    const checked = (file: string) =>
      file === 'reflect/java-class.ts' ? textOf(file).replace(/^import type .*/gm, '') : textOf(file);
    expect(files.flatMap((file) => wrongImports(file, checked(file)))).to.deep.equal([]);
  });

  it('would notice an import from above or from the same row', () => {
    expect(wrongImports('beans/a.ts', "import type {\n  B,\n} from '../servlet/b';")).to.have.length(1);
    expect(wrongImports('jdk/lang/a.ts', "const b = require('../../mvc/b');")).to.have.length(1);
    expect(wrongImports('mvc/a.ts', "import { B } from '../beans/b';")).to.have.length(0);
  });
});
