import { IOException } from '../../jdk/io/exceptions';
import { InputStream, OutputStream } from '../../jdk/io/streams';
import { doubleText } from '../../jdk/lang/numbers';
import { text } from '../../jdk/lang/objects';
import type { bytes, double, int } from '../../reflect/aliases';

/**
 * @java javax.servlet.ReadListener
 * @interface
 */
export abstract class ReadListener {}

/**
 * @java javax.servlet.WriteListener
 * @interface
 */
export abstract class WriteListener {}

/** @java javax.servlet.ServletInputStream */
export abstract class ServletInputStream extends InputStream {
  abstract isFinished(): boolean;
  abstract isReady(): boolean;
  abstract setReadListener(listener: ReadListener): void;

  readLine(into: bytes, offset: int, length: int): int {
    let count = 0;
    for (let next; count < length && (next = this.read()) !== -1;) {
      into[offset + count++] = next;
      if (next === 0x0a) break;
    }
    return count > 0 || length <= 0 ? count : -1;
  }
}

/** @java javax.servlet.ServletOutputStream */
export abstract class ServletOutputStream extends OutputStream {
  abstract isReady(): boolean;
  abstract setWriteListener(listener: WriteListener): void;

  print(value: unknown): void {
    const printed = text(value);
    const foreign = /[^\0-\xff]/.exec(printed);
    if (foreign) throw new IOException(`Not an ISO 8859-1 character: [${foreign[0]}]`);
    this.write(new Int8Array(Buffer.from(printed, 'latin1')));
  }

  /** @java print */
  printDouble(value: double): void {
    this.print(doubleText(value));
  }

  println(value: unknown = ''): void {
    this.print(`${text(value)}\r\n`);
  }
}
