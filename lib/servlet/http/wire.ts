import { closeSync, openSync, readSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { Spool } from './spool';

const CHUNK = 64 * 1024;
const MOST_QUEUED = 1024 * 1024;

interface Source {
  position: number;
  readonly size: number;
  read(target: Buffer, position: number): number;
  discard(): void;
}

/** A stretch of a file, sent as the client takes it. */
export class FileRange implements Source {
  readonly #descriptor: number;

  constructor(
    file: string,
    public position: number,
    readonly size: number,
  ) {
    this.#descriptor = openSync(file, 'r');
  }

  read(target: Buffer, position: number): number {
    return readSync(this.#descriptor, target, 0, target.length, position);
  }

  discard(): void {
    closeSync(this.#descriptor);
  }
}

class Backlog extends Spool implements Source {
  position = 0;
}

/**
 * Sends a body piece by piece in bounded memory. Java's streams cannot wait for a slow client, so what the socket
 * does not take goes to a temporary file, and from there as the socket drains.
 */
export class Wire {
  readonly #outgoing: ServerResponse;
  readonly #folder: () => string;
  readonly #waiting: Source[] = [];
  #ending?: 'end' | 'cut';

  constructor(outgoing: ServerResponse, folder: () => string) {
    [this.#outgoing, this.#folder] = [outgoing, folder];
    outgoing.on('drain', () => this.#pump());
    // An answer that waits behind another on its connection hears nothing when that connection goes.
    const { socket } = outgoing.req;
    const release = (): void => {
      socket.off('close', release);
      for (const source of this.#waiting.splice(0)) source.discard();
    };
    socket.setMaxListeners(0).once('close', release);
    outgoing.once('close', release);
  }

  get gone(): boolean {
    return this.#outgoing.req.socket.destroyed;
  }

  /** Keeps no reference to `chunk`. */
  write(chunk: Buffer): void {
    if (this.gone) return;
    if (this.#waiting.length === 0 && this.#outgoing.writableLength + chunk.length < MOST_QUEUED) {
      this.#outgoing.write(Buffer.from(chunk));
      return;
    }
    if (!(this.#waiting.at(-1) instanceof Backlog)) this.#waiting.push(new Backlog({ bytes: 0, folder: this.#folder }));
    (this.#waiting.at(-1) as Backlog).append(chunk);
    this.#pump();
  }

  writeFile(range: FileRange): void {
    if (this.gone) return range.discard();
    this.#waiting.push(range);
    this.#pump();
  }

  /** `cut` closes the connection instead, which tells the client that the body is not whole. */
  finish(ending: 'end' | 'cut'): void {
    this.#ending ??= ending;
    this.#pump();
  }

  #pump(): void {
    const outgoing = this.#outgoing;
    while (this.#waiting.length > 0 && !outgoing.writableNeedDrain && !this.gone) {
      const source = this.#waiting[0];
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK, source.size - source.position));
      let count = 0;
      try {
        count = source.read(chunk, source.position);
      } catch {
        // As for a file that has shrunk.
      }
      if (count < chunk.length) return void outgoing.destroy();
      if ((source.position += count) >= source.size) this.#waiting.shift()!.discard();
      outgoing.write(chunk);
    }
    if (this.#waiting.length > 0 || outgoing.writableEnded) return;
    if (this.#ending === 'end') outgoing.end();
    if (this.#ending === 'cut') outgoing.req.socket.destroySoon();
  }
}
