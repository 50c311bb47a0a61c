/** H2 and HSQLDB speak `standard`: `"x"` is a name, `||` joins text, and a backslash is a backslash. */
export type Dialect = 'mysql' | 'standard';

export interface Token {
  /** A `name` is a quoted word. What nothing else matches, such as an unclosed quote, is a `symbol`. */
  readonly kind: 'word' | 'name' | 'string' | 'number' | 'bits' | 'variable' | 'symbol' | 'end';
  /** Without its quotes and escapes. */
  readonly text: string;
  /** A word in lower case, or a symbol. Empty for other kinds, so that `'from'` is never the keyword. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

const LETTER = '[\\w$\\u0080-\\uffff]';
/** `--` needs a space after it, except at the start of a line, where MySQL's clients drop it. */
const SPACE = /\s+|(?:#|--(?=\s|$)|--(?<=^[ \t]*--))[^\n]*/my;
const STANDARD_SPACE = /\s+|(?:--|\/\/)[^\n]*/y;
const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['bits', new RegExp(`x'[\\da-f]*'|b'[01]*'|0x[\\da-f]+(?!${LETTER})`, 'iy')],
  ['number', new RegExp(`(?:\\d+\\.\\d*|\\.\\d+)(?:e[+-]?\\d+)?|\\d+e[+-]?\\d+|\\d+(?!${LETTER})`, 'iy')],
  ['word', new RegExp(`${LETTER}+`, 'y')],
  ['variable', /@@?[\w$.]+/y],
  ['symbol', /<=>|<>|<=|>=|!=|<<|>>|\|\||&&|:=|[^]/y],
];
const ESCAPES: Record<string, string> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

/** Reads tokens one at a time. It never fails: it is the parser that refuses. */
export class Scanner {
  offset = 0;
  /** Inside a comment that starts with `!`, whose content MySQL runs. */
  #inVersioned = false;

  constructor(
    readonly sql: string,
    readonly dialect: Dialect = 'mysql',
  ) {}

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const text = pattern.exec(this.sql)?.[0];
    if (text) this.offset += text.length;
    return text;
  }

  /** Moves past white space and comments. */
  skip(): void {
    for (;;) {
      if (this.#match(this.dialect === 'mysql' ? SPACE : STANDARD_SPACE)) continue;
      if (this.#inVersioned && this.#match(/\*\//y)) this.#inVersioned = false;
      else if (this.#match(/\/\*!\d*/y)) this.#inVersioned = true;
      else {
        const end = this.sql.startsWith('/*', this.offset) ? this.sql.indexOf('*/', this.offset + 2) : -1;
        if (end < 0) return;
        this.offset = end + 2;
      }
    }
  }

  next(): Token {
    this.skip();
    const start = this.offset;
    const token = (kind: Token['kind'], text: string): Token => {
      const key = kind === 'word' || kind === 'symbol' ? text.toLowerCase() : '';
      return { kind, text, key, start, end: this.offset };
    };
    const first = this.sql[start];
    if (first === undefined) return token('end', '');
    if (`'"\``.includes(first)) {
      const isName = first === '`' || (first === '"' && this.dialect === 'standard');
      const text = this.#quoted(first, !isName && this.dialect === 'mysql');
      return text === undefined ? token('symbol', first) : token(isName ? 'name' : 'string', text);
    }
    for (const [kind, pattern] of PATTERNS) {
      const text = this.#match(pattern);
      if (text) return token(kind, text);
    }
    return token('end', '');
  }

  /** An unclosed quote takes the rest of the text, and gives `undefined`. */
  #quoted(quote: string, escapes: boolean): string | undefined {
    const { sql } = this;
    let text = '';
    let from = this.offset + 1;
    for (let index = from; index < sql.length; index++) {
      const escaped = escapes && sql[index] === '\\';
      if (!escaped && sql[index] !== quote) continue;
      text += sql.slice(from, index++);
      if (!escaped && sql[index] !== quote) {
        this.offset = index;
        return text;
      }
      text += ESCAPES[sql[index]] ?? sql[index];
      from = index + 1;
    }
    this.offset = sql.length;
    return undefined;
  }
}

/** All tokens, the last of them the `end`. */
export function tokenize(sql: string, dialect?: Dialect): Token[] {
  const scanner = new Scanner(sql, dialect);
  const tokens = [scanner.next()];
  while (tokens.at(-1)!.kind !== 'end') tokens.push(scanner.next());
  return tokens;
}

export interface ScriptStatement {
  readonly tokens: readonly Token[];
  /** Where it starts in the script. */
  readonly start: number;
  readonly sql: string;
}

/** The statements of a script, split as the `mysql` client does, with its `DELIMITER` command. */
export function* splitScript(script: string, dialect?: Dialect, delimiter = ';'): Generator<ScriptStatement> {
  const scanner = new Scanner(script, dialect);
  let tokens: Token[] = [];
  let from = 0;
  for (;;) {
    let token = scanner.next();
    if (tokens.length === 0 && token.key === 'delimiter') {
      const [line, word] = /^[ \t]*(\S*).*/.exec(script.slice(token.end, token.end + 200))!;
      delimiter = word || ';';
      from = scanner.offset = token.end + line.length;
      continue;
    }
    // `END$$` is one word to the scanner.
    const cut = token.key ? script.slice(token.start, token.end + delimiter.length - 1).indexOf(delimiter) : -1;
    if (cut < 0 && token.kind !== 'end') {
      tokens.push(token);
      continue;
    }
    const end = token.start + Math.max(cut, 0);
    if (cut > 0) tokens.push((token = { ...token, text: token.text.slice(0, cut), key: token.key.slice(0, cut), end }));
    if (tokens.length > 0) yield { tokens, start: tokens[0].start, sql: script.slice(from, end).trim() };
    if (token.kind === 'end') return;
    tokens = [];
    from = scanner.offset = end + delimiter.length;
  }
}

const MOST_STATEMENTS_REMEMBERED = 1000;
const LONGEST_STATEMENT_REMEMBERED = 10_000;

/** Remembers what `compute` makes of the statements that an app runs again and again. */
export function perStatement<T>(compute: (sql: string) => T): (sql: string) => T {
  const known = new Map<string, T>();
  return (sql) => {
    let value = known.get(sql);
    if (value !== undefined) return value;
    value = compute(sql);
    if (known.size >= MOST_STATEMENTS_REMEMBERED) known.clear();
    if (sql.length <= LONGEST_STATEMENT_REMEMBERED) known.set(sql, value);
    return value;
  };
}

export interface Outline {
  /** The first keyword, in lower case. */
  readonly verb: string;
  /** The text around the `?` marks. */
  readonly pieces: readonly string[];
  /** It gives rows. */
  readonly isQuery: boolean;
  /** A query that locks the rows it reads. */
  readonly locks: boolean;
}

const QUERY_VERBS = new Set(['select', 'with', 'show', 'desc', 'describe', 'explain', 'values']);

/** What a driver needs to know of a statement without parsing it. */
export const outline = perStatement((sql): Outline => {
  const tokens = tokenize(sql);
  const marks = tokens.filter(({ key }) => key === '?');
  const verb = tokens.find(({ kind }) => kind === 'word')?.key ?? '';
  return {
    verb,
    pieces: [...marks, undefined].map((mark, index) => sql.slice(marks[index - 1]?.end ?? 0, mark?.start)),
    isQuery: QUERY_VERBS.has(verb),
    locks: tokens.some(({ key }) => key === 'update' || key === 'share'),
  };
});
