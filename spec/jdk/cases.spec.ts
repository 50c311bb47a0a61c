import { expect } from 'chai';
import { Locale } from '../../lib/jdk/util/locale';
import { Class } from '../../lib/reflect/class';
import { useClassPath } from '../../lib/reflect/class-path';
import { inNewStrand } from '../../lib/reflect/strand';
import { useClasses } from '../support/app';
import { casesOf, classFor, supportFiles, topics } from './cases';

describe('the JDK, called from Java', () => {
  const locale = Locale.getDefault();

  before(async () => {
    Locale.setDefault(Locale.US);
    await useClasses({
      ...supportFiles(),
      ...Object.fromEntries(topics().map((topic) => [`cases/${topic}.java`, classFor(topic)])),
    });
  });

  after(() => {
    Locale.setDefault(locale);
    useClassPath(undefined);
  });

  for (const topic of topics()) {
    it(`answers as JDK 17 does: ${topic}`, async () => {
      const type = Class.forName(`cases.${topic}`);
      const differences: string[] = [];
      for (const [index, { code, answer }] of casesOf(topic).entries()) {
        const given = await inNewStrand(() => type.getMethod(`case${index}`).invoke(null));
        if (given !== answer) differences.push(`${code}\n  Java:    ${answer}\n  beanery: ${given}`);
      }
      expect(differences.length, `\n${differences.join('\n')}\n`).to.equal(0);
    });
  }
});
