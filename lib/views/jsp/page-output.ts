import { PrintWriter } from '../../jdk/io/print-writer';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { callerPosition } from '../../reflect/frames';
import type { HttpServletResponse } from '../../servlet/api/response';
import { HttpServletResponseWrapper } from '../../servlet/api/response-wrapper';
import { ServletOutputStream } from '../../servlet/api/streams';
import { decode } from '../../source/charsets';
import { warn } from '../../source/diagnostic';
import { JspWriter } from './api';
import { lostText } from './problems';
import { BodyContent } from './tag-api';

const BUFFER_SIZE = 8192;

/** What a page has written and not yet handed to the response. Compiled pages add to `text` directly. */
export class PageOutput {
  /** Of the innermost body that is being captured, or else of the page. */
  text = '';
  /** The text round each body that is being captured, outermost first. */
  readonly outer: string[] = [];

  constructor(readonly response: HttpServletResponse) {}

  push(): void {
    this.outer.push(this.text);
    this.text = '';
  }

  pop(): string {
    const { text } = this;
    this.text = this.outer.pop() ?? '';
    return text;
  }

  read(depth: number): string {
    return this.outer[depth] ?? this.text;
  }

  replace(depth: number, text: string): void {
    if (depth < this.outer.length) this.outer[depth] = text;
    else this.text = text;
  }

  /** Hands the page's own text to the response, without committing it. */
  send(): void {
    const text = this.read(0);
    if (text === '') return;
    this.replace(0, '');
    try {
      this.response.getWriter().write(text);
    } catch (error) {
      // Tomcat fails the request only if the text has filled the page's buffer.
      if (!(error instanceof IllegalStateException) || text.length > BUFFER_SIZE) throw error;
      // A page that has written an image to the stream still has line ends between its directives.
      if (text.trim() === '') return;
      const help = 'an answer is either bytes or text: do not call getOutputStream() before the page';
      warn(
        lostText("a page's text was left out, because getOutputStream() had been called", {
          at: callerPosition(),
          help,
        }),
      );
    }
  }
}

/** `out`. With no depth it follows the page into whatever body is being captured. */
export class PageWriter extends JspWriter {
  readonly #output: PageOutput;
  readonly #depth: number;

  constructor(output: PageOutput, depth = Infinity) {
    super();
    this.#output = output;
    this.#depth = depth;
  }

  override writeText(text: string): void {
    this.#output.replace(this.#depth, this.#output.read(this.#depth) + text);
  }

  clear(): void {
    this.#output.replace(this.#depth, '');
  }

  override flush(): void {
    if (this.#depth > 0 && this.#output.outer.length > 0) return;
    this.#output.send();
    this.#output.response.flushBuffer();
  }

  override close(): void {
    this.flush();
    if (this.#output.outer.length === 0) this.#output.response.getWriter().close();
  }
}

/** Captures what the page writes from now until `end`, and keeps it after that. */
export class CapturedBody extends BodyContent {
  readonly #output: PageOutput;
  readonly #depth: number;
  #kept?: string;

  constructor(output: PageOutput) {
    super();
    output.push();
    this.#output = output;
    this.#depth = output.outer.length;
  }

  end(): void {
    this.#kept ??= this.#output.pop();
  }

  #replace(text: string): void {
    if (this.#kept === undefined) this.#output.replace(this.#depth, text);
    else this.#kept = text;
  }

  override writeText(text: string): void {
    this.#replace(this.getString() + text);
  }

  clear(): void {
    this.#replace('');
  }

  getString(): string {
    return this.#kept ?? this.#output.read(this.#depth);
  }

  getEnclosingWriter(): JspWriter {
    return new PageWriter(this.#output, this.#depth - 1);
  }
}

class Collector extends JspWriter {
  text = '';

  override writeText(text: string): void {
    this.text += text;
  }

  clear(): void {
    this.text = '';
  }
}

class ByteCollector extends ServletOutputStream {
  readonly chunks: Buffer[] = [];

  override writeBuffer(bytes: Buffer): void {
    this.chunks.push(Buffer.from(bytes));
  }

  isReady(): boolean {
    return true;
  }

  setWriteListener(): void {}
}

/** The response that an included resource gets, which keeps its output for the including page. */
export class IncludeResponse extends HttpServletResponseWrapper {
  readonly #text = new Collector();
  readonly #writer = new PrintWriter(this.#text);
  #bytes?: ByteCollector;

  override getWriter(): PrintWriter {
    return this.#writer;
  }

  override getOutputStream(): ServletOutputStream {
    return (this.#bytes ??= new ByteCollector());
  }

  override flushBuffer(): void {}

  override resetBuffer(): void {
    this.#text.clear();
    this.#bytes = undefined;
  }

  collected(charset: string): string {
    return this.#text.text + (this.#bytes ? decode(Buffer.concat(this.#bytes.chunks), charset) : '');
  }
}
