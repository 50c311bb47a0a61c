import { randomBytes, randomInt } from 'node:crypto';
import type { bytes, int } from '../../reflect/aliases';
import { bytesOf } from '../io/bytes';
import { Random } from '../util/random';

/** It draws on the system, so no seed makes it repeat. @java java.security.SecureRandom */
export class SecureRandom extends Random {
  constructor(_seed?: bytes) {
    super();
  }

  static getInstanceStrong(): SecureRandom {
    return new SecureRandom();
  }

  protected override next(bits: int): int {
    return randomInt(2 ** bits) | 0;
  }

  generateSeed(length: int): bytes {
    return bytesOf(randomBytes(length));
  }
}
