import { Exception, RuntimeException } from '../lang/exceptions';

/** @java java.io.IOException */
export class IOException extends Exception {}
/** @java java.io.CharConversionException */
export class CharConversionException extends IOException {}
/** @java java.io.EOFException */
export class EOFException extends IOException {}
/** @java java.io.FileNotFoundException */
export class FileNotFoundException extends IOException {}
/** @java java.io.InterruptedIOException */
export class InterruptedIOException extends IOException {}
/** @java java.io.UnsupportedEncodingException */
export class UnsupportedEncodingException extends IOException {}
/** @java java.io.UTFDataFormatException */
export class UTFDataFormatException extends IOException {}
/** @java java.io.ObjectStreamException */
export class ObjectStreamException extends IOException {}
/** @java java.io.StreamCorruptedException */
export class StreamCorruptedException extends ObjectStreamException {}
/** @java java.io.InvalidClassException */
export class InvalidClassException extends ObjectStreamException {}
/** @java java.io.NotSerializableException */
export class NotSerializableException extends ObjectStreamException {}

/** @java java.io.UncheckedIOException */
export class UncheckedIOException extends RuntimeException {
  override getCause(): IOException {
    return super.getCause()!;
  }
}
