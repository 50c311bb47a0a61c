import { JavaFile } from '../../jdk/io/file';
import { FileInputStream, FileOutputStream } from '../../jdk/io/file-streams';
import { Reader } from '../../jdk/io/reader';
import type { InputStream, OutputStream } from '../../jdk/io/streams';
import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { bytes } from '../../reflect/aliases';
import { decode } from '../../source/charsets';

export type Source = string | bytes | InputStream | Reader | JavaFile;

/** All the text of a source, which is then closed. Bytes are UTF-8. */
export function textFrom(source: Source): string {
  if (typeof source === 'string') return source;
  if (source === null || source === undefined) throw new IllegalArgumentException('argument "content" is null');
  if (ArrayBuffer.isView(source)) return decode(source, 'UTF-8').replace(/^\ufeff/, '');
  if (source instanceof JavaFile) return textFrom(new FileInputStream(source));
  try {
    return source instanceof Reader ? source.readAll() : textFrom(source.readAllBytes());
  } finally {
    source.close();
  }
}

export function writeBytesTo(target: OutputStream | JavaFile, json: string, closes: boolean): void {
  const out = target instanceof JavaFile ? new FileOutputStream(target) : target;
  out.write(Buffer.from(json));
  if (closes || out !== target) out.close();
  else out.flush();
}
