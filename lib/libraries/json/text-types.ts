import type { Class } from '../../reflect/class';
import { text } from '../../jdk/lang/objects';

interface TextType {
  /** The static method that makes one from text, or `new`. Absent for what JSON may not make. */
  readonly from?: string;
  /** The method that gives its text, when that is not `toString`. */
  readonly to?: string;
}

/** Classes that are strings in JSON. By name, so that none is loaded before it is met. */
const TEXT_TYPES: Readonly<Record<string, TextType>> = {
  'java.util.UUID': { from: 'fromString' },
  'java.util.Locale': { from: 'forLanguageTag' },
  'java.util.Currency': { from: 'getInstance' },
  'java.util.TimeZone': { from: 'getTimeZone', to: 'getID' },
  'java.time.ZoneId': { from: 'of' },
  'java.net.URI': { from: 'new' },
  'java.net.URL': { from: 'new' },
  'java.io.File': { from: 'new', to: 'getAbsolutePath' },
  'java.nio.charset.Charset': { from: 'forName' },
  'java.lang.StringBuilder': { from: 'new' },
  'java.lang.StringBuffer': { from: 'new' },
  'java.util.regex.Pattern': {},
  'java.nio.file.Path': {},
  'java.lang.Class': { to: 'getName' },
};

type Methods = Record<string, (text?: string) => unknown>;

const find = (type: Class): TextType | undefined => Object.entries(TEXT_TYPES).find(([name]) => type.is(name))?.[1];

export function textForm(type: Class): ((value: unknown) => string) | undefined {
  const found = find(type);
  return found && (found.to ? (value) => (value as Methods)[found.to!]() as string : text);
}

export function textFactory(type: Class): ((written: string) => unknown) | undefined {
  const from = find(type)?.from;
  if (from === 'new') return (written) => type.instantiate(written);
  if (!from) return undefined;
  return (written) =>
    (type.jsClass as unknown as Methods)[from](from === 'forLanguageTag' ? written.replaceAll('_', '-') : written);
}
