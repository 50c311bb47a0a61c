import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { decode } from './charsets';
import { warn } from './diagnostic';
import type { Position } from './position';
import { ambiguousEncoding } from './problems';

/** A user's file as text, with line ends as they were saved. */
export class SourceFile {
  #lineStarts?: number[];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  /** A byte-order mark wins over `charset`; with neither, the encoding is worked out from the bytes. */
  static read(path: string, charset?: string): SourceFile {
    return SourceFile.decode(path, readFileSync(path), charset);
  }

  static decode(path: string, bytes: Buffer, charset?: string): SourceFile {
    const text = decode(bytes, unicodeMark(bytes) ?? charset ?? guessCharset(path, bytes));
    return new SourceFile(path, text.startsWith('\ufeff') ? text.slice(1) : text);
  }

  at(offset: number, length?: number): Position {
    const starts = (this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), endOfMatch)]);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.path, line: low + 1, column: offset - starts[low] + 1, ...(length ? { length } : {}) };
  }
}

const endOfMatch = (match: RegExpMatchArray): number => match.index! + match[0].length;

/** The encoding that a byte-order mark, or the zero bytes of unmarked UTF-16, give away. */
export function unicodeMark([first, second, third, fourth]: Buffer): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'UTF-8';
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0)) return 'UTF-16BE';
  return undefined;
}

/** Everyday Chinese is pairs of high bytes; a Western accent is a lone one among ASCII letters. */
function guessCharset(path: string, bytes: Buffer): string {
  if (isUtf8(bytes)) return 'UTF-8';
  const raw = bytes.toString('latin1');
  const runs = raw.match(/[\x80-\xff]+/g)!;
  const chinese = runs.filter((run) => /^([\xa1-\xf7][\xa1-\xfe])+$/.test(run)).length;
  const canBeGbk = !decode(bytes, 'GBK').includes('\ufffd');
  const charset = chinese * 2 >= runs.length ? 'GBK' : 'windows-1252';
  const insideOneWord = runs.length === 1 && /[a-z][\xc0-\xff]{2}[a-z]/.test(raw);
  const doubtful = charset === 'GBK' ? !canBeGbk || insideOneWord : canBeGbk && chinese > 0;
  if (doubtful) {
    warn(
      ambiguousEncoding(`this file is not UTF-8 and could be GBK or Windows-1252; it was read as ${charset}`, {
        at: new SourceFile(path, raw).at(raw.search(/[\x80-\xff]/)),
        help: 'save the file as UTF-8',
      }),
    );
  }
  return charset;
}
