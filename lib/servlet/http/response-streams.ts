import { PrintWriter } from '../../jdk/io/print-writer';
import { Writer } from '../../jdk/io/writer';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { ServletOutputStream } from '../api/streams';
import type { ContainerResponse } from './response';

class TextSink extends Writer {
  readonly #response: ContainerResponse;
  readonly #charset: string;

  constructor(response: ContainerResponse, charset: string) {
    super();
    this.#response = response;
    this.#charset = charset;
  }

  override writeText(text: string): void {
    if (!this.#response.finished) this.#response.output.writeText(text, this.#charset);
  }

  flush(): void {
    this.#response.flushBuffer();
  }

  close(): void {
    this.#response.close();
  }
}

export class ResponseWriter extends PrintWriter {
  constructor(response: ContainerResponse, charset: string) {
    super(new TextSink(response, charset));
  }
}

export class ResponseStream extends ServletOutputStream {
  readonly #response: ContainerResponse;

  constructor(response: ContainerResponse) {
    super();
    this.#response = response;
  }

  override writeBuffer(bytes: Buffer): void {
    if (!this.#response.finished) this.#response.output.writeBytes(bytes);
  }

  override flush(): void {
    this.#response.flushBuffer();
  }

  override close(): void {
    this.#response.close();
  }

  isReady(): boolean {
    return true;
  }

  setWriteListener(): void {
    throw new IllegalStateException('A listener needs an asynchronous request');
  }
}
