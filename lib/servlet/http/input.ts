import { bytesOf, checkRegion } from '../../jdk/io/bytes';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import type { bytes } from '../../reflect/aliases';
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
  #from = 0;
  #to = 0;

  constructor(spools: readonly Spool[]) {
    super();
    this.#spools = spools;
    this.#left = spools.reduce((sum, spool) => sum + spool.size, 0);
  }

  override read(): number {
    if (!this.#fill()) return -1;
    this.#left--;
    return this.#window![this.#from++];
  }

  /** @java read */
  override readInto(target: bytes, offset: number, length: number): number {
    checkRegion(offset, length, target.length);
    let done = 0;
    while (done < length && this.#fill()) {
      const count = Math.min(length - done, this.#to - this.#from);
      target.set(this.#window!.subarray(this.#from, (this.#from += count)), offset + done);
      this.#left -= count;
      done += count;
    }
    return done === 0 && length > 0 ? -1 : done;
  }

  #fill(): boolean {
    while (this.#from === this.#to && this.#index < this.#spools.length) {
      this.#window ??= Buffer.allocUnsafe(Math.min(READ_AHEAD, this.#left));
      this.#from = 0;
      this.#to = this.#spools[this.#index].read(this.#window, this.#position);
      this.#position = this.#to > 0 ? this.#position + this.#to : 0;
      if (this.#to === 0) this.#spools[this.#index++].close();
    }
    return this.#from < this.#to;
  }

  /** As `available`, which stops at 2 GiB. */
  get remaining(): number {
    return this.#left;
  }

  /** All that is left. */
  rest(): Buffer {
    const rest = Buffer.allocUnsafe(this.#left);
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
