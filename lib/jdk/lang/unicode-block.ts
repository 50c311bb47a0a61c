import type { char, int } from '../../reflect/aliases';

const blocks: { block: UnicodeBlock; first: int; last: int }[] = [];

/** The blocks that tests for Chinese text name. `of` gives null for any other. @java java.lang.Character$UnicodeBlock */
export class UnicodeBlock {
  static readonly BASIC_LATIN: UnicodeBlock = new UnicodeBlock(0x0, 0x7f);
  static readonly LATIN_1_SUPPLEMENT: UnicodeBlock = new UnicodeBlock(0x80, 0xff);
  static readonly GENERAL_PUNCTUATION: UnicodeBlock = new UnicodeBlock(0x2000, 0x206f);
  static readonly CJK_SYMBOLS_AND_PUNCTUATION: UnicodeBlock = new UnicodeBlock(0x3000, 0x303f);
  static readonly HIRAGANA: UnicodeBlock = new UnicodeBlock(0x3040, 0x309f);
  static readonly KATAKANA: UnicodeBlock = new UnicodeBlock(0x30a0, 0x30ff);
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_A: UnicodeBlock = new UnicodeBlock(0x3400, 0x4dbf);
  static readonly CJK_UNIFIED_IDEOGRAPHS: UnicodeBlock = new UnicodeBlock(0x4e00, 0x9fff);
  static readonly HANGUL_SYLLABLES: UnicodeBlock = new UnicodeBlock(0xac00, 0xd7af);
  static readonly CJK_COMPATIBILITY_IDEOGRAPHS: UnicodeBlock = new UnicodeBlock(0xf900, 0xfaff);
  static readonly CJK_COMPATIBILITY_FORMS: UnicodeBlock = new UnicodeBlock(0xfe30, 0xfe4f);
  static readonly HALFWIDTH_AND_FULLWIDTH_FORMS: UnicodeBlock = new UnicodeBlock(0xff00, 0xffef);
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_B: UnicodeBlock = new UnicodeBlock(0x20000, 0x2a6df);

  private constructor(first: int, last: int) {
    blocks.push({ block: this, first, last });
  }

  static of(value: char): UnicodeBlock | null;
  static of(codePoint: int): UnicodeBlock | null;
  static of(value: char | int): UnicodeBlock | null {
    const code = typeof value === 'number' ? value : value.charCodeAt(0);
    return blocks.find(({ first, last }) => code >= first && code <= last)?.block ?? null;
  }

  toString(): string {
    return Object.entries(UnicodeBlock).find(([, block]) => block === this)![0];
  }
}
