import { isNumber } from '../../expression/numbers';
import { text } from '../../jdk/lang/objects';
import { SimpleDateFormat } from '../../jdk/text/date-format';
import { SerializationFeature } from '../../libraries/jackson/features';
import { ObjectMapper } from '../../libraries/jackson/object-mapper';
import { escapeMarkup, unicodeEscape } from '../escapes';
import type { Mode } from './textual';
import { written } from './values';

let mapper: ObjectMapper | undefined;

function json(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === null || typeof value === 'boolean' || isNumber(value)) return text(value);
  mapper ??= new ObjectMapper()
    .findAndRegisterModules()
    .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
    .setDateFormat(new SimpleDateFormat("yyyy-MM-dd'T'HH:mm:ss.SSSXXX"));
  return mapper.writeValueAsString(value);
}

/** JSON that cannot end the script element round it. */
const javaScript = (value: unknown): string =>
  json(value).replace(/[/&\x80-\uffff]/g, (character) => (character === '/' ? '\\/' : unicodeEscape(character)));

function css(value: unknown): string {
  if (typeof value !== 'string' && (value === null || typeof value === 'boolean' || isNumber(value)))
    return written(value);
  const hex = (character: string): string => `\\${character.codePointAt(0)!.toString(16).toUpperCase()} `;
  return text(value).replace(/^\d|[^\w-]/gu, (character) =>
    /[ -/;-@[-`{-~]/.test(character) ? `\\${character}` : hex(character),
  );
}

const markup = (value: unknown): string => escapeMarkup(written(value));

export const ESCAPES: Readonly<Record<Mode, (value: unknown) => string>> = {
  html: markup,
  none: markup,
  text: markup,
  javascript: javaScript,
  css,
};
