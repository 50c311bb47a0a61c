import { randomUUID } from 'node:crypto';
import { closeSync, copyFileSync, openSync, readSync, renameSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The memory that the spools of one request share, and where they go when it is used up. */
export interface Room {
  bytes: number;
  folder(): string;
}

const NO_ROOM: Room = { bytes: 0, folder: tmpdir };

/** Bytes that are written once and read later: in memory while there is room, and then in a temporary file. */
export class Spool {
  size = 0;
  readonly #room: Room;
  #chunks: Buffer[] = [];
  #file?: string;
  #descriptor?: number;
  #temporary = true;

  constructor(room: Room) {
    this.#room = room;
  }

  /** Takes `bytes` over, as all that it will ever hold. */
  static of(bytes: Buffer): Spool {
    const spool = new Spool(NO_ROOM);
    spool.#chunks = [bytes];
    spool.size = bytes.length;
    return spool;
  }

  get inMemory(): boolean {
    return this.#file === undefined;
  }

  /** Keeps no reference to `chunk`. */
  append(chunk: Buffer): void {
    this.size += chunk.length;
    if (this.inMemory && chunk.length <= this.#room.bytes) {
      this.#room.bytes -= chunk.length;
      this.#chunks.push(Buffer.from(chunk));
      return;
    }
    if (this.inMemory) {
      this.#file = join(this.#room.folder(), `${randomUUID()}.tmp`);
      this.#descriptor = openSync(this.#file, 'wx+');
    }
    for (const each of [...this.#chunks.splice(0), chunk]) {
      for (let done = 0; done < each.length;) done += writeSync(this.#descriptor!, each, done);
    }
  }

  /** Fills `target` from `position` on, and returns how many bytes that was. */
  read(target: Buffer, position: number): number {
    if (position >= this.size) return 0;
    if (this.inMemory) return this.bytes().copy(target, 0, position);
    return readSync((this.#descriptor ??= openSync(this.#file!, 'r')), target, 0, target.length, position);
  }

  bytes(): Buffer {
    if (this.inMemory) {
      if (this.#chunks.length !== 1) this.#chunks = [Buffer.concat(this.#chunks)];
      return this.#chunks[0];
    }
    const whole = Buffer.alloc(this.size);
    for (let done = 0, count = 1; done < this.size && count > 0; done += count)
      count = this.read(whole.subarray(done), done);
    return whole;
  }

  /** Moves the temporary file there when it can, so that a huge upload is not copied. */
  saveTo(path: string): void {
    if (this.inMemory) return writeFileSync(path, this.bytes());
    this.close();
    try {
      if (this.#temporary) {
        renameSync(this.#file!, path);
        [this.#file, this.#temporary] = [path, false];
        return;
      }
    } catch {
      // Another disk.
    }
    copyFileSync(this.#file!, path);
  }

  /** Gives the descriptor back. Reading opens the file again. */
  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  discard(): void {
    this.close();
    if (this.#file && this.#temporary) rmSync(this.#file, { force: true });
    this.#file = undefined;
    this.#chunks.length = this.size = 0;
  }
}
