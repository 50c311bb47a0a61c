import { Eta } from 'eta';
import { compileFunction } from 'node:vm';
import { cached } from '../../source/cache';
import type { Position } from '../../source/position';
import type { SourceFile } from '../../source/source-file';
import { malformedTemplate } from '../problems';
import { HELPER_NAMES } from './helpers';

/** Where a piece of the page's own code stands, in the generated code and in the page. */
type Span = readonly [generated: number, written: number, length: number];

export interface EtaPage {
  /** Eta's generated function, which calls `this.render` for a layout or a partial. */
  readonly run: (it: object, options: object, ...helpers: unknown[]) => string;
  /** The place in the page that an error came from, if it did. */
  readonly locate: (error: unknown) => Position | undefined;
}

function generate(source: SourceFile): { code: string; spans: Span[] } {
  const eta = new Eta({ autoFilter: true, autoTrim: false });
  let parts: ReturnType<Eta['parse']>;
  try {
    parts = eta.parse(source.text);
  } catch (error) {
    const [, what = 'this tag is malformed', line = 1, column = 1] =
      /^(.*) at line (\d+) col (\d+)/.exec((error as Error).message) ?? [];
    throw malformedTemplate(what, {
      at: { file: source.path, line: Number(line), column: Number(column) },
      help: 'close every quote and comment, and end the tag with %>',
    });
  }
  const code = eta.compileToString(source.text);
  const spans: Span[] = [];
  let [generated, written] = [code.lastIndexOf(eta.compileBody(parts)), 0];
  for (const part of parts) {
    if (typeof part !== 'string') {
      written = source.text.indexOf(part.val, source.text.indexOf('<%', written) + 2);
      spans.push([generated + eta.compileBody([part]).lastIndexOf(part.val), written, part.val.length]);
      written += part.val.length;
    }
    generated += eta.compileBody([part]).length;
  }
  return { code, spans };
}

export function compilePage(source: SourceFile): EtaPage {
  const { code, spans } = cached(`eta:${source.path}`, source.text, () => generate(source));
  const filename = `${source.path}.js`;
  const positionOf = (line: number, column: number): Position => {
    const offset = code.split(/(?<=\n|\r(?!\n))/, line - 1).join('').length + column - 1;
    const [generated, written, length] = spans.findLast(([start]) => start <= offset) ?? spans[0] ?? [0, 0, 0];
    return source.at(written + Math.max(0, Math.min(offset - generated, length)));
  };
  const locate = (error: unknown): Position | undefined => {
    const frame = error instanceof Error ? error.stack?.split(`${filename}:`)[1] : undefined;
    // A syntax error has its column as a mark under the line.
    const [, line, column, indent] = /^(\d+)(?::(\d+)|\n.*\n([ \t]*))?/.exec(frame ?? '') ?? [];
    return line ? positionOf(Number(line), Number(column ?? (indent?.length ?? 0) + 1)) : undefined;
  };
  try {
    // The block lets a page declare a variable of a helper's name, and strict mode keeps its variables from becoming global.
    const run = compileFunction(`'use strict';{${code}}`, ['it', 'options', ...HELPER_NAMES], { filename });
    return { run: run as EtaPage['run'], locate };
  } catch (error) {
    throw malformedTemplate(`the page's JavaScript is malformed: ${(error as Error).message}`, {
      at: locate(error) ?? source.at(0),
      help: 'check that every { has its <% } %>',
    });
  }
}
