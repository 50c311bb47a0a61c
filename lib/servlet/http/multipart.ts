import { dirname, join } from 'node:path';
import type { Limits } from '../limits';
import { pastLimit } from '../refusal';
import { headerValue } from './headers';
import type { RawPart } from './part';
import { type Room, Spool } from './spool';

type Done = (error?: Error) => void;

/** Formidable's parser is a stream. Its steps are called directly, since it reuses the buffers that it reports. */
interface Parser {
  initWithBoundary(boundary: string): void;
  push(event: { name: string; buffer: Buffer; start: number; end: number }): void;
  _transform(chunk: Buffer, encoding: undefined, done: Done): void;
  _flush(done: Done): void;
}

function newParser(): Parser {
  // The package's exports lead to all of formidable, which takes five times as long to load.
  const loaded = require(join(dirname(require.resolve('formidable')), 'parsers', 'Multipart.cjs')) as {
    default: new () => Parser;
  };
  return new loaded.default();
}

/** Splits an upload into parts as it arrives. */
export class Multipart {
  readonly parts: RawPart[] = [];
  malformed = false;
  readonly #parser = newParser();
  readonly #boundary: string;
  readonly #room: Room;
  readonly #limits: Limits;
  #header = ['', ''];
  #headerBytes = 0;
  #fieldBytes = 0;
  #isField = false;

  constructor(boundary: string, room: Room, limits: Limits) {
    [this.#boundary, this.#room, this.#limits] = [boundary, room, limits];
    this.#parser.initWithBoundary(boundary);
    this.#parser.push = ({ name, buffer, start, end }) => this.#on(name, buffer?.subarray(start, end));
  }

  readonly #done: Done = (error) => {
    this.malformed ||= error !== undefined;
  };

  append(chunk: Buffer): void {
    if (!this.malformed) this.#parser._transform(chunk, undefined, this.#done);
  }

  end(): void {
    this.#parser._flush(this.#done);
  }

  #on(event: string, bytes: Buffer): void {
    const limits = this.#limits;
    const part = this.parts[this.parts.length - 1];
    switch (event) {
      case 'partBegin':
        if (this.parts.length >= limits.parts) throw pastLimit(413, limits, 'parts', 'the number of parts');
        this.parts.push({ headers: [], content: new Spool(this.#room) });
        this.#headerBytes = 0;
        break;
      case 'headerField':
      case 'headerValue':
        this.#headerBytes += bytes.length;
        if (this.#headerBytes > limits.partHeaderSize)
          throw pastLimit(413, limits, 'partHeaderSize', "the size of a part's headers");
        this.#header[event === 'headerField' ? 0 : 1] += bytes.toString('latin1');
        break;
      case 'headerEnd':
        part.headers.push(...this.#header);
        this.#header = ['', ''];
        break;
      case 'headersEnd':
        this.#isField = !/;\s*filename\*?\s*=/i.test(headerValue(part.headers, 'Content-Disposition') ?? '');
        break;
      case 'partData':
        if (this.#isField) this.#fieldBytes += bytes.length;
        if (this.#fieldBytes > limits.formSize)
          throw pastLimit(413, limits, 'formSize', "the size of an upload's fields");
        part.content.append(bytes);
        break;
      case 'partEnd':
        part.content.close();
    }
  }

  /** The body again, for code that parses it itself. Only the parts are kept, so the lines between them are rewritten. */
  asBody(): Spool[] {
    const literal = (text: string): Spool => {
      const spool = new Spool({ ...this.#room, bytes: Infinity });
      spool.append(Buffer.from(text, 'latin1'));
      return spool;
    };
    const pieces = this.parts.flatMap(({ headers, content }) => {
      const lines = headers.map((text, i) => text + (i % 2 === 0 ? ': ' : '\r\n')).join('');
      return [literal(`--${this.#boundary}\r\n${lines}\r\n`), content, literal('\r\n')];
    });
    return [...pieces, literal(`--${this.#boundary}--\r\n`)];
  }

  discard(): void {
    for (const { content } of this.parts) content.discard();
  }
}
