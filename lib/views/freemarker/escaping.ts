import type { Term } from '../../expression/expression';
import { unsupported } from '../../source/problems';
import { escapeMarkup, escapeXml } from '../escapes';

/** How `${…}` is escaped at a place. */
export interface Escaping {
  /** The output format's way to escape. Plain text has none. */
  readonly escape: ((text: string) => string) | undefined;
  readonly auto: boolean;
  /** The `<#escape>`s round it, innermost first. */
  readonly wrappers: readonly { readonly name: string; readonly term: Term }[];
}

export const escapeRtf = (text: string): string => text.replace(/[\\{}]/g, '\\$&');

const FORMATS = new Map<string, Escaping['escape']>([
  ['html', escapeMarkup],
  ['xhtml', escapeMarkup],
  ['xml', escapeXml],
  ['rtf', escapeRtf],
  ...['', 'undefined', 'plaintext', 'javascript', 'json', 'css'].map((name) => [name, undefined] as const),
]);

/** A format is named as in a template, `HTML`, or as in the settings, `HTMLOutputFormat`. */
export function outputFormat(written: string): Pick<Escaping, 'escape' | 'auto'> {
  const name = written.replace(/^.*\.|OutputFormat.*/g, '').toLowerCase();
  if (FORMATS.has(name)) return { escape: FORMATS.get(name), auto: FORMATS.get(name) !== undefined };
  throw unsupported(`there is no output format "${written}"`, { help: 'write HTML, XHTML, XML, RTF or plainText' });
}
