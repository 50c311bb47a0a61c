import { randomInt } from 'node:crypto';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { char, double, int, long } from '../../reflect/aliases';

const DIGITS = '0123456789';
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** @java org.apache.commons.lang3.RandomStringUtils */
export class RandomStringUtils {
  static random(count: int, characters: string): string;
  static random(count: int, characters: char[]): string;
  static random(count: int, letters: boolean, digits: boolean): string;
  static random(count: int, first: string | char[] | boolean, digits?: boolean): string {
    const choices = typeof first === 'boolean' ? (first ? LETTERS : '') + (digits ? DIGITS : '') : first;
    if (count < 0 || choices.length === 0)
      throw new IllegalArgumentException('a random string needs a length, and characters to choose from');
    return Array.from({ length: count }, () => choices[randomInt(choices.length)]).join('');
  }

  static randomNumeric(count: int): string {
    return RandomStringUtils.random(count, DIGITS);
  }

  static randomAlphabetic(count: int): string {
    return RandomStringUtils.random(count, LETTERS);
  }

  static randomAlphanumeric(count: int): string {
    return RandomStringUtils.random(count, LETTERS + DIGITS);
  }
}

/** @java org.apache.commons.lang3.RandomUtils */
export class RandomUtils {
  static nextInt(start: int = 0, end: int = 2 ** 31 - 1): int {
    return start === end ? start : randomInt(start, end);
  }

  static nextBoolean(): boolean {
    return randomInt(2) === 1;
  }

  static nextLong(start: long, end: long): long {
    return RandomUtils.nextInt(start, end);
  }

  static nextDouble(start: double, end: double): double {
    return start + Math.random() * (end - start);
  }
}

/** That of Commons Lang 2, whose package is read as `lang3`. @java org.apache.commons.lang3.math.RandomUtils */
export class OldRandomUtils {
  static nextInt(end: int = 2 ** 31 - 1): int {
    return randomInt(end);
  }
}
