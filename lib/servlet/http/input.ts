import { bytesOf, checkRegion } from '../../jdk/io/bytes';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import type { bytes } from '../../reflect/aliases';
import { bufferOf } from '../../source/charsets';
import { ServletInputStream } from '../api/streams';
import type { Spool } from './spool';

const READ_AHEAD = 64 * 1024;

/** Reads spools one after another. */
export class SpoolInput extends ServletInputStream {
  readonly #spools: readonly Spool[];
  #index = 0;
  #position = 0;
  #left: number;
  #window?: Buffer;
  #ahead: Buffer = Buffer.alloc(0);

  constructor(spools: readonly Spool[]) {
    super();
    this.#spools = spools;
    this.#left = spools.reduce((sum, spool) => sum + spool.size, 0);
  }

  /** @java read */
  override readInto(target: bytes, offset: number, length: number): number {
    checkRegion(offset, length, target.length);
    let done = 0;
    while (done < length && this.#fill()) {
      const count = this.#ahead.copy(bufferOf(target), offset + done, 0, Math.min(length - done, this.#ahead.length));
      this.#ahead = this.#ahead.subarray(count);
      this.#left -= count;
      done += count;
    }
    return done === 0 && length > 0 ? -1 : done;
  }

  #fill(): boolean {
    while (this.#ahead.length === 0 && this.#index < this.#spools.length) {
      this.#window ??= Buffer.allocUnsafe(Math.min(READ_AHEAD, this.#left));
      const count = this.#spools[this.#index].read(this.#window, this.#position);
      this.#ahead = this.#window.subarray(0, count);
      this.#position = count > 0 ? this.#position + count : 0;
      if (count === 0) this.#spools[this.#index++].close();
    }
    return this.#ahead.length > 0;
  }

  /** Without a limit, as `available` has. */
  get remaining(): number {
    return this.#left;
  }

  /** All that is left. */
  rest(): Buffer {
    const rest = Buffer.allocUnsafeSlow(this.#left);
    return rest.subarray(0, Math.max(0, this.readInto(bytesOf(rest), 0, rest.length)));
  }

  override available(): number {
    return Math.min(this.#left, 0x7fffffff);
  }

  isFinished(): boolean {
    return this.#left === 0;
  }

  isReady(): boolean {
    return true;
  }

  setReadListener(): void {
    throw new IllegalStateException('A listener needs an asynchronous request');
  }
}
