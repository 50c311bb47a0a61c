import { IOException } from '../io/exceptions';
import { IllegalArgumentException, IllegalStateException, RuntimeException } from '../lang/exceptions';

/** @java java.nio.BufferOverflowException */
export class BufferOverflowException extends RuntimeException {}
/** @java java.nio.BufferUnderflowException */
export class BufferUnderflowException extends RuntimeException {}
/** @java java.nio.InvalidMarkException */
export class InvalidMarkException extends IllegalStateException {}
/** @java java.nio.charset.IllegalCharsetNameException */
export class IllegalCharsetNameException extends IllegalArgumentException {}
/** @java java.nio.charset.UnsupportedCharsetException */
export class UnsupportedCharsetException extends IllegalArgumentException {}
/** @java java.nio.charset.CharacterCodingException */
export class CharacterCodingException extends IOException {}
/** @java java.nio.charset.MalformedInputException */
export class MalformedInputException extends CharacterCodingException {}
/** @java java.nio.file.InvalidPathException */
export class InvalidPathException extends IllegalArgumentException {}
/** @java java.nio.file.FileSystemException */
export class FileSystemException extends IOException {
  getFile(): string | null {
    return this.getMessage()?.split(': ')[0] ?? null;
  }
}
/** @java java.nio.file.AccessDeniedException */
export class AccessDeniedException extends FileSystemException {}
/** @java java.nio.file.DirectoryNotEmptyException */
export class DirectoryNotEmptyException extends FileSystemException {}
/** @java java.nio.file.FileAlreadyExistsException */
export class FileAlreadyExistsException extends FileSystemException {}
/** @java java.nio.file.NoSuchFileException */
export class NoSuchFileException extends FileSystemException {}
/** @java java.nio.file.NotDirectoryException */
export class NotDirectoryException extends FileSystemException {}
