import { isAbsolute, relative } from 'node:path';
import type { Finding } from './diagnostic';
import type { Position } from './position';
import { SourceFile } from './source-file';
import { colours, printable } from './terminal';

const WIDEST_EXCERPT = 160;
const WIDE_CHARACTER = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;
let projectRoot = process.cwd();

export function showPathsFrom(root: string): void {
  projectRoot = root;
}

/** A path as messages show it: from the project's root, with forward slashes. */
export function shortPath(file: string): string {
  const short = relative(projectRoot, file);
  return isAbsolute(file) && !short.startsWith('..') && !isAbsolute(short) ? short.replaceAll('\\', '/') || '.' : file;
}

export const place = ({ file, line, column }: Position): string => `${shortPath(file)}:${line}:${column}`;

/** The lines of a file, or none if it can no longer be read. */
export function sourceLines(file: string): string[] {
  try {
    return SourceFile.read(file).text.split(/\r\n?|\n/);
  } catch {
    return [];
  }
}

export const sourceLine = ({ file, line }: Position): string | undefined => sourceLines(file)[line - 1];

export function render({ code, message, at, notes = [], help }: Finding, severity: 'error' | 'warning'): string {
  const { red, yellow, cyan, bold } = colours();
  const tint = severity === 'error' ? red : yellow;
  return [
    `${tint(`${severity}[${code}]`)}: ${bold(printable(message))}`,
    ...(at ? [`  --> ${place(at)}`, ...excerpt(at, tint)] : []),
    ...notes.map((note) => `note: ${printable(typeof note === 'string' ? note : `${note.text} (${place(note.at)})`)}`),
    ...(help ? [`${cyan('help')}: ${printable(help)}`] : []),
  ].join('\n');
}

function excerpt(at: Position, tint: (text: string) => string): string[] {
  const whole = sourceLine(at);
  if (whole === undefined) return [];
  const from = at.column > WIDEST_EXCERPT ? at.column - WIDEST_EXCERPT / 2 : 0;
  const line = whole.slice(from, from + WIDEST_EXCERPT * 1.5).replaceAll('\t', ' ');
  const start = at.column - 1 - from;
  const width = (text: string): number => text.replace(WIDE_CHARACTER, '  ').length;
  const marks = '^'.repeat(Math.max(1, width(line.slice(start, start + (at.length ?? 1)))));
  const gutter = ' '.repeat(String(at.line).length);
  return [`${at.line} | ${printable(line)}`, `${gutter} | ${' '.repeat(width(line.slice(0, start)))}${tint(marks)}`];
}
