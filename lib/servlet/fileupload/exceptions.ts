import { Exception } from '../../jdk/lang/exceptions';
import type { long } from '../../reflect/aliases';

/** @java org.apache.commons.fileupload.FileUploadException */
export class FileUploadException extends Exception {}

/** @java org.apache.commons.fileupload.FileUploadBase$InvalidContentTypeException */
export class InvalidContentTypeException extends FileUploadException {}

/** @java org.apache.commons.fileupload.FileUploadBase$SizeException */
export abstract class UploadSizeException extends FileUploadException {
  readonly #actual: long;
  readonly #permitted: long;

  constructor(message: string, actual: long, permitted: long) {
    super(message);
    this.#actual = actual;
    this.#permitted = permitted;
  }

  getActualSize(): long {
    return this.#actual;
  }

  getPermittedSize(): long {
    return this.#permitted;
  }
}

/** @java org.apache.commons.fileupload.FileUploadBase$SizeLimitExceededException */
export class SizeLimitExceededException extends UploadSizeException {}

/** @java org.apache.commons.fileupload.FileUploadBase$FileSizeLimitExceededException */
export class FileSizeLimitExceededException extends UploadSizeException {
  #fileName: string | null = null;
  #fieldName: string | null = null;

  getFileName(): string | null {
    return this.#fileName;
  }

  setFileName(name: string | null): void {
    this.#fileName = name;
  }

  getFieldName(): string | null {
    return this.#fieldName;
  }

  setFieldName(name: string | null): void {
    this.#fieldName = name;
  }
}
