import { type Diagnostic, diagnosticOf, type Finding, onWarning } from '../../lib/source/diagnostic';

/** The diagnostic that the work throws. */
export function diagnosticFrom(work: () => unknown): Diagnostic {
  try {
    work();
  } catch (error) {
    const diagnostic = diagnosticOf(error);
    if (diagnostic) return diagnostic;
    throw error;
  }
  throw new Error('nothing was thrown');
}

export function warningsFrom(work: () => unknown): Finding[] {
  const warnings: Finding[] = [];
  onWarning((finding) => warnings.push(finding));
  try {
    work();
  } finally {
    onWarning();
  }
  return warnings;
}
