import type { SpringResource } from '../../beans/resources/resource';
import { Charset } from '../../jdk/nio/charset';
import type { int, long } from '../../reflect/aliases';
import { uploadOf } from '../../servlet/access';
import type { ServletContext } from '../../servlet/api/context';
import type { HttpServletRequest } from '../../servlet/api/request';
import { SizeLimitExceededException } from '../../servlet/fileupload/exceptions';
import { addParameter, parseForm } from '../../servlet/http/form';
import { canonicalCharset } from '../../source/charsets';
import { MaxUploadSizeExceededException } from '../exceptions';
import { CommonsMultipartFile } from './multipart-file';
import {
  DefaultMultipartHttpServletRequest,
  type MultipartHttpServletRequest,
  readParts,
  RefusedUpload,
  StandardMultipartHttpServletRequest,
} from './multipart-request';
import { isMultipart } from './uploads';

/** @java org.springframework.web.multipart.MultipartResolver @interface */
export abstract class MultipartResolver {
  abstract isMultipart(request: HttpServletRequest): boolean;
  abstract resolveMultipart(request: HttpServletRequest): MultipartHttpServletRequest;
  abstract cleanupMultipart(request: MultipartHttpServletRequest): void;
}

/** Goes by the multipart configuration of the servlet. @java org.springframework.web.multipart.support.StandardServletMultipartResolver */
export class StandardServletMultipartResolver implements MultipartResolver {
  #isLazy = false;

  /** The container has the parts before the dispatcher runs, so only a refusal is put off: until the handler is known. */
  setResolveLazily(isLazy: boolean): void {
    this.#isLazy = isLazy;
  }

  isMultipart(request: HttpServletRequest): boolean {
    return isMultipart(request);
  }

  resolveMultipart(request: HttpServletRequest): MultipartHttpServletRequest {
    try {
      return this.read(request);
    } catch (error) {
      if (this.#isLazy) return new RefusedUpload(request, error);
      throw error;
    }
  }

  /** @internal */
  protected read(request: HttpServletRequest): MultipartHttpServletRequest {
    return new StandardMultipartHttpServletRequest(request);
  }

  /** The container removes the temporary files when the request ends. */
  cleanupMultipart(_request: MultipartHttpServletRequest): void {}
}

/** @java org.springframework.web.multipart.commons.CommonsMultipartResolver */
export class CommonsMultipartResolver extends StandardServletMultipartResolver {
  #maxSize: long = -1;
  #maxFileSize: long = -1;
  #encoding = 'ISO-8859-1';
  #keepsPath = false;
  #methods = ['POST'];

  constructor(_servletContext?: ServletContext) {
    super();
  }

  setMaxUploadSize(size: long): void {
    this.#maxSize = size;
  }

  setMaxUploadSizePerFile(size: long): void {
    this.#maxFileSize = size;
  }

  setDefaultEncoding(encoding: string): void {
    this.#encoding = Charset.forName(encoding.trim()).name();
  }

  setPreserveFilename(keeps: boolean): void {
    this.#keepsPath = keeps;
  }

  setSupportedMethods(...methods: string[]): void {
    this.#methods = methods;
  }

  /** What stays in memory, and where the rest goes, is the container's choice, and no handler can tell. */
  setMaxInMemorySize(_size: int): void {}

  setUploadTempDir(_folder: SpringResource): void {}

  override isMultipart(request: HttpServletRequest): boolean {
    return isMultipart(request) && this.#methods.includes(request.getMethod());
  }

  /** @internal */
  protected override read(request: HttpServletRequest): MultipartHttpServletRequest {
    const check = (size: long, most: long): void => {
      if (most < 0 || size <= most) return;
      const message = `the request was rejected because its size (${size}) exceeds the configured maximum (${most})`;
      throw new MaxUploadSizeExceededException(most, new SizeLimitExceededException(message, size, most));
    };
    check(request.getContentLengthLong(), this.#maxSize);
    const charset = canonicalCharset(request.getCharacterEncoding() ?? this.#encoding)!;
    const parts = readParts(() => uploadOf(request, charset));
    check(
      parts.reduce((sum, part) => sum + part.getSize(), 0),
      this.#maxSize,
    );
    const fields = new Map<string, string[]>();
    for (const part of parts) {
      check(part.getSize(), this.#maxFileSize);
      const own = /charset=["']?([\w-]+)/i.exec(part.getContentType() ?? '')?.[1];
      if (part.getSubmittedFileName() === null)
        addParameter(fields, part.getName(), part.text((own && canonicalCharset(own)) || charset));
    }
    // A servlet with a multipart configuration has the fields as parameters already.
    const query = parseForm(request.getQueryString() ?? '', 'UTF-8');
    for (const name of fields.keys())
      if ((request.getParameterValues(name)?.length ?? 0) > (query.get(name)?.length ?? 0)) fields.delete(name);
    return new DefaultMultipartHttpServletRequest(
      request,
      parts,
      fields,
      (part) => new CommonsMultipartFile(part, this.#keepsPath, false),
    );
  }
}
