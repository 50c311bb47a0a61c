import { expect } from 'chai';
import fc from 'fast-check';
import { type Diagnostic, diagnosticOf } from '../../lib/source/diagnostic';

export function faultOf(render: () => unknown): Diagnostic {
  try {
    render();
  } catch (error) {
    return diagnosticOf(error) ?? expect.fail((error as Error).stack);
  }
  return expect.fail('it was rendered');
}

export const placeOf = ({ code, at }: Pick<Diagnostic, 'code' | 'at'>) =>
  `${code} ${at?.file.replace(/.*[\\/]/, '')}:${at?.line}:${at?.column}`;

/** Any mixture of `pieces` and other text gives a page or a positioned diagnostic that is no accident of our own. */
export function survivesAnyMixture(pieces: readonly string[], render: (source: string) => unknown, numRuns = 1500) {
  const piece = fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...pieces) }, fc.string({ maxLength: 3 }));
  const holds = fc.property(fc.array(piece, { maxLength: 12, size: 'max' }), (parts) => {
    try {
      render(parts.join(''));
    } catch (error) {
      const found = diagnosticOf(error);
      expect(found?.at, (error as Error).stack).to.include.keys('line', 'column');
      expect(found?.cause, (found?.cause as Error)?.stack).not.to.be.instanceOf(TypeError);
    }
  });
  fc.assert(holds, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? numRuns) });
}
