import { IOException } from '../../jdk/io/exceptions';
import { ArrayList } from '../../jdk/util/array-list';
import { HashMap } from '../../jdk/util/hash-map';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import { functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import { uploadOf } from '../access';
import type { HttpServletRequest } from '../api/request';
import {
  FileSizeLimitExceededException,
  FileUploadException,
  InvalidContentTypeException,
  SizeLimitExceededException,
} from './exceptions';
import { DiskFileItem, type FileItem, type FileItemFactory, FileItemIterator } from './items';

/**
 * @java org.apache.commons.fileupload.ProgressListener
 * @interface
 */
export abstract class ProgressListener {
  abstract update(bytesRead: long, contentLength: long, items: int): void;
}

/** @java org.apache.commons.fileupload.FileUploadBase */
export abstract class FileUploadBase {
  #sizeMax: long = -1;
  #fileSizeMax: long = -1;
  #headerEncoding: string | null = null;
  #progress?: ProgressListener['update'];

  static isMultipartContent(request: HttpServletRequest): boolean {
    return request.getMethod() === 'POST' && /^multipart\//i.test(request.getContentType() ?? '');
  }

  getSizeMax(): long {
    return this.#sizeMax;
  }

  setSizeMax(size: long): void {
    this.#sizeMax = size;
  }

  getFileSizeMax(): long {
    return this.#fileSizeMax;
  }

  setFileSizeMax(size: long): void {
    this.#fileSizeMax = size;
  }

  getHeaderEncoding(): string | null {
    return this.#headerEncoding;
  }

  setHeaderEncoding(encoding: string | null): void {
    this.#headerEncoding = encoding;
  }

  /** It is called once, since the whole upload has arrived before the app runs. */
  setProgressListener(listener: Lambda<ProgressListener, 'update'>): void {
    this.#progress = functionOf(listener, 'update');
  }

  parseRequest(request: HttpServletRequest): List<FileItem> {
    return new ArrayList(this.#items(request));
  }

  parseParameterMap(request: HttpServletRequest): JavaMap<string, List<FileItem>> {
    const byName = new HashMap<string, List<FileItem>>();
    for (const item of this.#items(request)) {
      if (!byName.containsKey(item.getFieldName())) byName.put(item.getFieldName(), new ArrayList());
      byName.get(item.getFieldName())!.add(item);
    }
    return byName;
  }

  getItemIterator(request: HttpServletRequest): FileItemIterator {
    return new FileItemIterator(this.#items(request));
  }

  #items(request: HttpServletRequest): FileItem[] {
    const type = request.getContentType();
    if (!/^multipart\//i.test(type ?? ''))
      throw new InvalidContentTypeException(`the request is not multipart; its content type is ${type}`);
    let items: FileItem[];
    try {
      items = uploadOf(request, this.#headerEncoding ?? undefined).map((part) => new DiskFileItem(part));
    } catch (error) {
      throw error instanceof IOException ? new FileUploadException(error.getMessage(), error) : error;
    }
    const size = Math.max(
      request.getContentLengthLong(),
      items.reduce((sum, item) => sum + item.getSize(), 0),
    );
    if (this.#sizeMax >= 0 && size > this.#sizeMax) {
      throw new SizeLimitExceededException(
        `the request was rejected because its size (${size}) exceeds the configured maximum (${this.#sizeMax})`,
        size,
        this.#sizeMax,
      );
    }
    const large = items.find((item) => this.#fileSizeMax >= 0 && item.getSize() > this.#fileSizeMax);
    if (large) {
      const message = `The field ${large.getFieldName()} exceeds its maximum permitted size of ${this.#fileSizeMax} bytes.`;
      const exception = new FileSizeLimitExceededException(message, large.getSize(), this.#fileSizeMax);
      exception.setFieldName(large.getFieldName());
      exception.setFileName(large.getName());
      throw exception;
    }
    this.#progress?.(size, size, items.length);
    return items;
  }
}

/** @java org.apache.commons.fileupload.servlet.ServletFileUpload */
export class ServletFileUpload extends FileUploadBase {
  #factory: FileItemFactory | null;

  constructor(factory: FileItemFactory | null = null) {
    super();
    this.#factory = factory;
  }

  getFileItemFactory(): FileItemFactory | null {
    return this.#factory;
  }

  setFileItemFactory(factory: FileItemFactory): void {
    this.#factory = factory;
  }
}
