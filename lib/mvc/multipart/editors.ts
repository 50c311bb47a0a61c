import { PropertyEditorSupport } from '../../beans/conversion/editors';
import { bytesOf } from '../../jdk/io/bytes';
import { text } from '../../jdk/lang/objects';
import type { bytes } from '../../reflect/aliases';
import { bufferOf, decode } from '../../source/charsets';
import { MultipartFile } from './multipart-file';

/** Binds an uploaded file to a `byte[]`. @java org.springframework.web.multipart.support.ByteArrayMultipartFileEditor */
export class ByteArrayMultipartFileEditor extends PropertyEditorSupport {
  override setValue(value: unknown): void {
    if (value instanceof MultipartFile) super.setValue(value.getBytes());
    else super.setValue(value === null || value instanceof Int8Array ? value : bytesOf(Buffer.from(text(value))));
  }

  override setAsText(written: string): void {
    this.setValue(written);
  }

  override getAsText(): string {
    return this.getValue() === null ? '' : bufferOf(this.getValue() as bytes).toString();
  }
}

/** Binds the text of an uploaded file to a String. @java org.springframework.web.multipart.support.StringMultipartFileEditor */
export class StringMultipartFileEditor extends PropertyEditorSupport {
  constructor(private readonly charset: string = 'UTF-8') {
    super();
  }

  override setValue(value: unknown): void {
    super.setValue(value instanceof MultipartFile ? decode(bufferOf(value.getBytes()), this.charset) : value);
  }

  override setAsText(written: string): void {
    this.setValue(written);
  }
}
