const ESCAPES: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t', '\n': '' };

/** The value of a character, string or text block literal. */
export function stringValue(literal: string): string {
  const body = literal.startsWith('"""') ? stripIndent(literal.slice(3, -3)) : literal.slice(1, -1);
  return body.replace(/\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g, (_, hex, octal, letter: string) =>
    letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal, 8)),
  );
}

function stripIndent(block: string): string {
  const lines = block.split(/\r\n?|\n/).slice(1);
  const counted = lines.filter((line, index) => line.trim() || index === lines.length - 1);
  const indent = Math.min(...counted.map((line) => line.search(/\S|$/)));
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}

/** The digits of an integer literal as a number without a sign. */
export function integerValue(literal: string): bigint {
  return BigInt(literal.replace(/_|[lL]$/g, '').replace(/^0(?=\d)/, '0o'));
}

export function floatingValue(literal: string): number {
  const text = literal.replace(/_|[fFdD]$/g, '');
  const hex = /^0x([\da-f]*)\.?([\da-f]*)p(.*)$/i.exec(text);
  return hex ? parseInt(hex[1] + hex[2], 16) * 2 ** (Number(hex[3]) - 4 * hex[2].length) : Number(text);
}
