import type { Position } from '../../source/position';
import { SourceFile } from '../../source/source-file';
import type { Translation } from '../java/translate';

/** Annotations and comments may stand between a declaration's first line and its name. */
const LINES_TO_SEARCH = 8;

export function translatedSource({ file, code }: Translation): SourceFile {
  return new SourceFile(file.replace(/\.java$/, '.ts'), code);
}

/** Finds a name of the TypeScript in the Java that it came from, starting at the line that the translator gives. */
export function javaPositions(
  translated: SourceFile,
  lines: readonly number[],
  java: SourceFile,
): (offset: number, name: string) => Position {
  const javaLines = java.text.split(/\r\n?|\n/);
  return (offset, name) => {
    const first = lines[translated.at(offset).line - 1] || 1;
    const word = new RegExp(`(?<![\\w$"/{])${name.replace(/[^\p{L}\d_]/gu, '.')}(?![\\w$"])`, 'u');
    for (let line = first; name && line < first + LINES_TO_SEARCH && line <= javaLines.length; line++) {
      const column = javaLines[line - 1].search(word) + 1;
      if (column > 0) return { file: java.path, line, column, length: name.length };
    }
    return { file: java.path, line: first, column: Math.max(0, javaLines[first - 1]?.search(/\S/) ?? 0) + 1 };
  };
}
