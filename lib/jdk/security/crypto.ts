import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import type { bytes, int } from '../../reflect/aliases';
import { callerPosition } from '../../reflect/frames';
import { explain } from '../../source/diagnostic';
import { unsupported } from '../../source/problems';
import { bytesOf } from '../io/bytes';
import { ByteArrayOutputStream } from '../io/streams';
import { IllegalArgumentException, IllegalStateException } from '../lang/exceptions';
import {
  BadPaddingException,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  NoSuchAlgorithmException,
} from './exceptions';
import { SecureRandom } from './secure-random';

const BLOCK_SIZE = 16;

const lacking = (algorithm: string): Error =>
  explain(
    new NoSuchAlgorithmException(`Cannot find any provider supporting ${algorithm}`),
    unsupported(`beanery does not have the cipher ${algorithm}`, {
      at: callerPosition(),
      help: 'it has AES, in the ECB and CBC modes',
    }),
  );

/** @java java.security.Key @interface */
export abstract class JavaKey {
  abstract getAlgorithm(): string;
  abstract getEncoded(): bytes;
}

/** @java javax.crypto.SecretKey @interface */
export abstract class SecretKey extends JavaKey {}

/** @java javax.crypto.spec.SecretKeySpec */
export class SecretKeySpec extends SecretKey {
  readonly #key: bytes;

  constructor(
    key: bytes,
    private readonly algorithm: string,
  ) {
    super();
    if (key.length === 0) throw new IllegalArgumentException('Empty key');
    this.#key = key.slice();
  }

  getAlgorithm(): string {
    return this.algorithm;
  }

  getEncoded(): bytes {
    return this.#key.slice();
  }
}

/** @java javax.crypto.spec.IvParameterSpec */
export class IvParameterSpec {
  readonly #vector: bytes;

  constructor(vector: bytes) {
    this.#vector = vector.slice();
  }

  getIV(): bytes {
    return this.#vector.slice();
  }
}

/** For AES. @java javax.crypto.KeyGenerator */
export class KeyGenerator {
  #bits = 128;
  #random = new SecureRandom();

  static getInstance(algorithm: string): KeyGenerator {
    if (algorithm.toUpperCase() === 'AES') return new KeyGenerator();
    throw lacking(algorithm);
  }

  init(bits: int, random?: SecureRandom): void;
  init(random: SecureRandom): void;
  init(first: int | SecureRandom, random = new SecureRandom()): void {
    [this.#bits, this.#random] = typeof first === 'number' ? [first, random] : [this.#bits, first];
  }

  generateKey(): SecretKey {
    const key = new Int8Array(this.#bits / 8);
    this.#random.nextBytes(key);
    return new SecretKeySpec(key, 'AES');
  }
}

/** @java javax.crypto.Mac */
export class Mac {
  readonly #input = new ByteArrayOutputStream();
  #key?: bytes;

  private constructor(private readonly algorithm: string) {}

  static getInstance(algorithm: string): Mac {
    if (/^Hmac(MD5|SHA(1|224|256|384|512))$/i.test(algorithm)) return new Mac(algorithm);
    throw new NoSuchAlgorithmException(`Algorithm ${algorithm} not available`);
  }

  getAlgorithm(): string {
    return this.algorithm;
  }

  init(key: JavaKey): void {
    this.#key = key.getEncoded();
    this.reset();
  }

  reset(): void {
    this.#input.reset();
  }

  update(data: bytes, offset: int = 0, length: int = data.length): void {
    this.#input.writePart(data, offset, length);
  }

  doFinal(data?: bytes): bytes {
    if (!this.#key) throw new IllegalStateException('MAC not initialized');
    if (data) this.update(data);
    const code = createHmac(this.algorithm.slice(4), this.#key).update(this.#input.written).digest();
    this.reset();
    return bytesOf(code);
  }
}

/** AES in the ECB and CBC modes, a whole message at a time. @java javax.crypto.Cipher */
export class Cipher {
  static readonly ENCRYPT_MODE: int = 1;
  static readonly DECRYPT_MODE: int = 2;

  #setting?: { encrypts: boolean; key: bytes; vector: bytes | null };

  private constructor(
    private readonly mode: string,
    private readonly pads: boolean,
  ) {}

  static getInstance(transformation: string): Cipher {
    const [isKnown, mode = 'ecb', padding] =
      /^aes(?:\/(ecb|cbc)\/(pkcs5|no)padding)?$/.exec(transformation.toLowerCase()) ?? [];
    if (isKnown) return new Cipher(mode, padding !== 'no');
    throw lacking(transformation);
  }

  init(mode: int, given: JavaKey, parameters?: IvParameterSpec): void {
    const [encrypts, key] = [mode === Cipher.ENCRYPT_MODE, given.getEncoded()];
    if (![16, 24, 32].includes(key.length))
      throw new InvalidKeyException(`Invalid AES key length: ${key.length} bytes`);
    if (this.mode === 'ecb' && parameters) throw new InvalidAlgorithmParameterException('ECB mode cannot use IV');
    if (this.mode === 'cbc' && !parameters && !encrypts) throw new InvalidKeyException('Parameters missing');
    const vector = this.mode === 'ecb' ? null : (parameters?.getIV() ?? bytesOf(randomBytes(BLOCK_SIZE)));
    if (vector && vector.length !== BLOCK_SIZE) {
      throw new InvalidAlgorithmParameterException(`Wrong IV length: must be ${BLOCK_SIZE} bytes long`);
    }
    this.#setting = { encrypts, key, vector };
  }

  getBlockSize(): int {
    return BLOCK_SIZE;
  }

  getIV(): bytes | null {
    return this.#setting?.vector?.slice() ?? null;
  }

  doFinal(data: bytes): bytes {
    if (!this.#setting) throw new IllegalStateException('Cipher not initialized');
    const { encrypts, key, vector } = this.#setting;
    if (data.length % BLOCK_SIZE !== 0 && !(encrypts && this.pads)) {
      throw new IllegalBlockSizeException(`Input length not multiple of ${BLOCK_SIZE} bytes`);
    }
    const name = `aes-${key.length * 8}-${this.mode}`;
    const cipher = encrypts ? createCipheriv(name, key, vector) : createDecipheriv(name, key, vector);
    cipher.setAutoPadding(this.pads);
    try {
      return bytesOf(Buffer.concat([cipher.update(data), cipher.final()]));
    } catch {
      throw new BadPaddingException('Given final block not properly padded');
    }
  }
}
