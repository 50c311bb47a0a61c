import type { bytes, int } from '../../reflect/aliases';
import { IndexOutOfBoundsException } from '../lang/exceptions';

/** A Java `byte[]` over the same memory. */
export const bytesOf = (view: ArrayBufferView): bytes => new Int8Array(view.buffer, view.byteOffset, view.byteLength);

export function checkRegion(offset: int, length: int, size: int): void {
  if (offset < 0 || length < 0 || offset + length > size) {
    throw new IndexOutOfBoundsException(`Range [${offset}, ${offset} + ${length}) out of bounds for length ${size}`);
  }
}
