import type { ServerResponse } from 'node:http';
import { IOException } from '../../jdk/io/exceptions';
import { encode } from '../../source/charsets';
import type { HeaderList } from './headers';
import { FileRange, Wire } from './wire';

/** What the body needs to know of the rest of the answer. */
export interface Head {
  getStatus(): number;
  /** -1 when the app has not said. */
  readonly declaredLength: number;
  /** Whether a header holds bytes above 127, which Node would write in the encoding of a string body. */
  readonly hasHighBytes: boolean;
  headersToSend(): HeaderList;
  /** The charset that `text` really goes out in. */
  charsetFor(text: string, charset: string): string;
}

const MOST_HELD = 512 * 1024;
const MOST_LOOSE = 128;
const LONGEST_SENT_AS_STRING = 1024;
const SLAB = 256 * 1024;
let slab = Buffer.alloc(0);

/** In one pass: `Buffer.from` measures the text first, and allocates for each page. */
function utf8(text: string): Buffer {
  const most = text.length * 3;
  if (most > SLAB / 2) return Buffer.from(text);
  if (most > slab.length) slab = Buffer.allocUnsafeSlow(SLAB);
  const bytes = slab.subarray(0, slab.write(text));
  slab = slab.subarray(bytes.length);
  return bytes;
}

/** An answer's body. It is held back until the request ends, and then usually goes out with its head in one write. */
export class Output {
  /** Bytes and characters written, held or sent. */
  size = 0;
  readonly #outgoing: ServerResponse;
  readonly #head: Head;
  readonly #folder: () => string;
  #text = '';
  #charset = 'UTF-8';
  #chunks: Buffer[] = [];
  /** How many of the chunks were made by joining others, which keeps a byte-by-byte copy small. */
  #joined = 0;
  #held = 0;
  #sent = 0;
  #wire?: Wire;
  #flushing?: NodeJS.Immediate;

  constructor(outgoing: ServerResponse, head: Head, folder: () => string) {
    this.#outgoing = outgoing;
    this.#head = head;
    this.#folder = folder;
  }

  get onWire(): boolean {
    return this.#wire !== undefined;
  }

  /** Bytes that went to the client. */
  get sent(): number {
    return this.#sent;
  }

  writeText(text: string, charset: string): void {
    if (charset !== this.#charset) {
      this.#encodeText();
      this.#charset = charset;
    }
    this.#text += text;
    this.size += text.length;
    // Half of a surrogate pair waits for its other half.
    if ((this.#held += text.length) > MOST_HELD && !/[\ud800-\udbff]/.test(text.slice(-1))) this.#release();
  }

  /** Keeps no reference to `bytes`. */
  writeBytes(bytes: Buffer): void {
    if (this.#wire?.gone) throw new IOException('The client has closed the connection');
    this.#encodeText();
    this.size += bytes.length;
    const overflows = (this.#held += bytes.length) > MOST_HELD;
    this.#chunks.push(overflows ? bytes : Buffer.from(bytes));
    if (overflows) this.#release();
    else if (this.#chunks.length >= this.#joined + MOST_LOOSE)
      this.#chunks.push(Buffer.concat(this.#chunks.splice(this.#joined++)));
  }

  writeFile(file: string, start: number, end: number): void {
    if (this.#outgoing.req.method === 'HEAD') return;
    const range = new FileRange(file, start, end);
    if (end - start > MOST_HELD / 4) {
      this.size += end - start;
      this.#release().writeFile(range);
      this.#sent += end - start;
      return;
    }
    try {
      const bytes = Buffer.allocUnsafe(end - start);
      this.#encodeText();
      this.#chunks.push(bytes.subarray(0, range.read(bytes, start)));
      this.size += bytes.length;
      this.#held += bytes.length;
    } finally {
      range.discard();
    }
  }

  clear(): void {
    this.#text = '';
    this.#chunks.length = this.#joined = this.#held = this.size = 0;
  }

  /** A request that ends before the event loop turns still needs only one write. */
  flush(): void {
    this.#flushing ??= setImmediate(() => {
      this.#flushing = undefined;
      try {
        this.#release();
      } catch (error) {
        this.#outgoing.destroy(error as Error);
      }
    });
  }

  #encodeText(): void {
    if (this.#text === '') return;
    const charset = this.#head.charsetFor(this.#text, this.#charset);
    this.#chunks.push(charset === 'UTF-8' ? utf8(this.#text) : encode(this.#text, charset));
    this.#text = '';
  }

  get #hasBody(): boolean {
    const status = this.#head.getStatus();
    return status >= 200 && status !== 204 && status !== 205 && status !== 304;
  }

  #writeHead(length: number): void {
    const headers = this.#head.headersToSend();
    const status = this.#head.getStatus();
    // Last: once Node has seen a length, it mangles the high bytes of a Content-Disposition.
    if (length >= 0 && (this.#hasBody || status === 205)) headers.push('Content-Length', `${length}`);
    this.#outgoing.writeHead(status, headers);
  }

  #release(): Wire {
    this.#encodeText();
    const declared = this.#head.declaredLength;
    if (!this.#wire) {
      this.#writeHead(declared);
      this.#wire = new Wire(this.#outgoing, this.#folder);
      if (this.#chunks.length === 0) this.#wire.write(Buffer.alloc(0));
    }
    const chunks = this.#chunks.splice(0);
    this.#joined = this.#held = 0;
    if (!this.#hasBody || this.#outgoing.req.method === 'HEAD') return this.#wire;
    for (const chunk of chunks.length > MOST_LOOSE ? [Buffer.concat(chunks)] : chunks) {
      const allowed = declared < 0 ? chunk : chunk.subarray(0, Math.max(0, declared - this.#sent));
      this.#sent += allowed.length;
      this.#wire.write(allowed);
    }
    return this.#wire;
  }

  /** `broken` lets the client know that the body is not whole. */
  end(broken = false): void {
    if (this.#flushing) clearImmediate(this.#flushing);
    const declared = this.#head.declaredLength;
    const isHead = this.#outgoing.req.method === 'HEAD';
    if (this.#wire || broken) {
      const wire = this.#release();
      return wire.finish(!isHead && this.#hasBody && (declared < 0 ? broken : this.#sent < declared) ? 'cut' : 'end');
    }
    if (!this.#hasBody) this.clear();
    const text = this.#text;
    if (this.#chunks.length === 0 && text.length <= LONGEST_SENT_AS_STRING && !this.#head.hasHighBytes) {
      const length = Buffer.byteLength(text);
      const plain = this.#charset === 'UTF-8' || (length === text.length && !this.#charset.startsWith('UTF'));
      if (plain && (declared < 0 || declared === length)) {
        this.#writeHead((this.#sent = length));
        this.#outgoing.end(text, length === text.length ? 'latin1' : 'utf8');
        return;
      }
    }
    this.#encodeText();
    const whole = this.#chunks.length === 1 ? this.#chunks[0] : Buffer.concat(this.#chunks);
    const body = declared >= 0 && declared < whole.length ? whole.subarray(0, declared) : whole;
    this.#writeHead(isHead && declared >= 0 ? declared : (this.#sent = body.length));
    this.#outgoing.end(body);
  }
}
