import type { DateNames } from './date-names';
import type { FieldName, FieldValues } from './fields';
import { type Dialect, isSection, type Letter, namesFor, type Token } from './pattern';
import { defaultZone, findZone, fixedZone, offsetZone, parseOffset, type Zone, zoneName } from './zones';

/** Hours east of Greenwich, for the names that are understood wherever the server is. */
const WELL_KNOWN_ZONES: Readonly<Record<string, number>> = {
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
  CET: 1,
  CEST: 2,
  BST: 1,
  IST: 5.5,
  HKT: 8,
  SGT: 8,
  JST: 9,
  KST: 9,
};

/** Reads text by a pattern into fields. What they add up to is the caller's business, and differs between dialects. */
export class PatternReader {
  fields: FieldValues = new Map();
  zone?: Zone;
  /** The field of a year that had just two digits, and so no century. */
  shortYear?: FieldName;
  readonly #legacy: boolean;

  /** `index` moves along the text, and stays where reading failed. */
  constructor(
    readonly text: string,
    public index: number,
    dialect: Dialect,
    private readonly names: DateNames,
    private readonly ownZone: Zone = defaultZone(),
  ) {
    this.#legacy = dialect === 'legacy';
  }

  read(tokens: readonly Token[]): boolean {
    return tokens.every((token, position) => {
      if (typeof token === 'string') return this.#skip(token);
      if (isSection(token)) return this.#optional(token);
      if (this.#legacy) this.#take(/[ \t]*/y);
      if (!token.field) return 'zVR'.includes(token.letter) || this.#legacy ? this.#zone(token) : this.#offset(token);
      return namesFor(token, this.names)
        ? this.#word(token)
        : this.#number(token, this.#digitsAhead(tokens, position + 1));
    });
  }

  #optional(tokens: readonly Token[]): true {
    const { index, zone, shortYear } = this;
    const fields = new Map(this.fields);
    if (!this.read(tokens)) Object.assign(this, { index, zone, shortYear, fields });
    return true;
  }

  #skip(literal: string): boolean {
    const found = this.text.startsWith(literal, this.index);
    if (found) this.index += literal.length;
    return found;
  }

  #take(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.index;
    const found = sticky.exec(this.text)?.[0];
    this.index += found?.length ?? 0;
    return found;
  }

  #set(field: FieldName, value: number): true {
    this.fields.delete(field);
    this.fields.set(field, value);
    return true;
  }

  /** The width of the numbers that follow with nothing between, as in `yyyyMMdd`. */
  #digitsAhead(tokens: readonly Token[], from: number): number {
    let width = 0;
    for (const token of tokens.slice(from, from + 20)) {
      if (
        typeof token === 'string' ||
        isSection(token) ||
        !token.field ||
        token.letter === 'f' ||
        namesFor(token, this.names)
      )
        break;
      width += token.count;
    }
    return width;
  }

  #word(token: Letter): boolean {
    const fold = (text: string): string => (this.#legacy ? text.toLowerCase() : text);
    for (const long of this.#legacy ? [true, false] : [token.count > 3]) {
      const [words, first] = namesFor(token, this.names, long)!;
      const fitting = words.filter(
        (word) => fold(this.text.slice(this.index, this.index + word.length)) === fold(word),
      );
      const longest = fitting.sort((a, b) => b.length - a.length).at(0);
      if (longest === undefined) continue;
      this.index += longest.length;
      return this.#set(token.field!, words.indexOf(longest) + first);
    }
    return false;
  }

  #number({ letter, count, field }: Letter, digitsAhead: number): boolean {
    if (letter === 'f') return this.#set('nano', Number((this.#take(/\.\d{0,9}/y) ?? '.').slice(1).padEnd(9, '0')));
    const start = this.index;
    const isYear = 'yYu'.includes(letter) && field !== 'weekday';
    const sign = this.#take(this.#legacy ? /-?/y : isYear && count !== 2 ? /[+-]?/y : /(?:)/y)!;
    const run = this.#take(/\d{0,19}/y)!;
    const isFixed =
      !this.#legacy && (letter === 'S' || (count > 1 && letter !== 'D' && !(isYear && (count === 3 || sign))));
    const width = isFixed || (this.#legacy && digitsAhead > 0) ? count : Math.max(1, run.length - digitsAhead);
    const digits = run.slice(0, width);
    const enough = digits.length >= (this.#legacy ? 1 : count);
    this.index = enough ? start + sign.length + digits.length : start;
    if (!enough) return false;
    let value = Number(sign + digits);
    if (letter === 'S' && !this.#legacy) value *= 10 ** (9 - count);
    if (isYear && (this.#legacy ? count <= 2 && digits.length === 2 && !sign : count === 2)) this.shortYear = field;
    // These two count from 1, so 12 and 24 stand for 0.
    const top = letter === 'h' ? 12 : letter === 'k' ? 24 : undefined;
    return this.#set(field!, value === top ? 0 : this.#legacy ? value | 0 : value);
  }

  #offset({ letter, count }: Letter): boolean {
    const isGmt = letter === 'O' || (letter === 'Z' && count === 4);
    if (isGmt && !this.#skip('GMT')) return false;
    const hasColon = count === 5 || (count === 3 && letter !== 'Z');
    const shape = isGmt
      ? /([+-]\d\d?(:\d\d)?)?/y
      : hasColon
        ? /Z|[+-]\d\d:\d\d(:\d\d)?/y
        : count === 1 && letter !== 'Z'
          ? /Z|[+-]\d\d(\d\d)?/y
          : /Z|[+-]\d{4}/y;
    const written = this.#take(shape);
    const offset = written === 'Z' || written === '' ? 0 : parseOffset(written ?? '');
    if (offset === undefined) return false;
    return this.#set('offset', offset);
  }

  #zone(token: Letter): boolean {
    if (token.letter === 'X') return this.#offset(token);
    const start = this.index;
    const written = this.#take(/(GMT|UTC?)([+-]\d\d?:\d\d)?(?!\w)|[+-]\d\d:?\d\d|Z\b|[A-Za-z]+(\/[\w+-]+)+/y);
    const offset = written === 'Z' ? 0 : parseOffset(written ?? '');
    const zone = offset === undefined ? (written ? findZone(written) : this.#namedZone()) : offsetZone(offset);
    if (zone) this.zone = zone;
    else this.index = start;
    return zone !== undefined;
  }

  /** `CST` is China's to a server in China, and Chicago's elsewhere. */
  #namedZone(): Zone | undefined {
    for (const zone of [this.ownZone, defaultZone()]) {
      for (const when of [Date.UTC(2020, 0), Date.UTC(2020, 6)]) {
        const name = [zoneName(zone, when, this.names.tag), zoneName(zone, when)].find((each) => this.#skip(each));
        if (name) return this.#legacy ? fixedZone(name, zone.offsetAt(when)) : zone;
      }
    }
    const name = this.#take(/[A-Z]{3,4}/y) ?? '';
    return Object.hasOwn(WELL_KNOWN_ZONES, name) ? fixedZone(name, WELL_KNOWN_ZONES[name] * 3600) : undefined;
  }
}
