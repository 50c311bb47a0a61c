import { findingsOf } from '../boot/failure';
import { checkProject, type Report } from '../boot/survey/check';
import type { Finding } from '../source/diagnostic';
import type { Position } from '../source/position';
import { render, shortPath } from '../source/render';
import { say } from '../source/terminal';
import { chooseModule } from './choose-module';
import { type Invocation, print } from './command';

export async function check({ target, flags }: Invocation): Promise<number> {
  const { errors, warnings } = await chooseModule(target).then(checkProject, refusedProject);
  const findings = [
    ...errors.map((finding) => ['error', finding] as const),
    ...warnings.map((finding) => ['warning', finding] as const),
  ];
  if (flags.has('json')) {
    print(
      JSON.stringify(
        findings.map(([severity, finding]) => ({ severity, ...forTools(finding) })),
        null,
        2,
      ),
    );
  } else if (findings.length > 0) {
    const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
    const summary = `${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}`;
    say([...findings.map(([severity, finding]) => render(finding, severity)), summary].join('\n\n'));
  } else if (process.stderr.isTTY) say('No problems found.');
  return errors.length > 0 ? 1 : 0;
}

/** A Spring Boot project or a war is a finding like any other. A wrong path is the call's fault. */
function refusedProject(error: unknown): Report {
  const errors = findingsOf(error);
  if (!['unsupported', 'sources-needed'].includes(errors[0].code)) throw error;
  return { errors, warnings: [] };
}

function forTools({ code, message, at, notes = [], help }: Finding): object {
  const placed = (position?: Position): object | undefined =>
    position && { file: shortPath(position.file), line: position.line, column: position.column };
  const plainNotes = notes.map((note) =>
    typeof note === 'string' ? { text: note } : { text: note.text, ...placed(note.at) },
  );
  return { code, message, ...placed(at), notes: plainNotes, help };
}
