import type { ErrorInfo } from '../../servlet/container/error-answer';
import type { Finding } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { place, sourceLines } from '../../source/render';
import { renderPage } from './render';

const LINES_AROUND = 3;
const WIDEST_LINE = 400;

export function errorPage({ status, reason, method, path, detailed, message, diagnostic, frames }: ErrorInfo): string {
  return renderPage('error', {
    status,
    reason,
    request: detailed && `${method} ${path}`,
    message: message !== diagnostic?.message && message,
    findings: diagnostic ? [shown(diagnostic)] : [],
    frames: frames.map(({ name, at }) => ({ name, place: place(at) })),
    inspectable: detailed,
  });
}

/** What `--watch` answers with while the project does not start. */
export function startFailurePage(findings: readonly Finding[]): string {
  const message = findings.length > 0 && 'Correct this and save, then load the page again.';
  return renderPage('error', {
    status: 500,
    reason: 'The app does not start',
    message,
    findings: findings.map(shown),
    frames: [],
  });
}

function shown({ code, message, at, notes = [], help }: Finding): object {
  return {
    code,
    message,
    help,
    place: at && place(at),
    lines: at ? linesAround(at) : [],
    notes: notes.map((note) =>
      typeof note === 'string' ? { text: note } : { text: note.text, place: place(note.at) },
    ),
  };
}

function linesAround(at: Position): object[] {
  const first = Math.max(1, at.line - LINES_AROUND);
  return sourceLines(at.file)
    .slice(first - 1, at.line + LINES_AROUND)
    .map((whole, index) => {
      const [number, text] = [first + index, whole.slice(0, WIDEST_LINE)];
      if (number !== at.line) return { number, before: text, marked: '', after: '' };
      const [from, to] = [at.column - 1, at.column - 1 + (at.length ?? 1)];
      return {
        number,
        isCause: true,
        before: text.slice(0, from),
        marked: text.slice(from, to),
        after: text.slice(to),
      };
    });
}
