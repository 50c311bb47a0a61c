import { toThrowable } from '../../jdk/lang/throwable';
import { ArrayList } from '../../jdk/util/array-list';
import type { Enumeration, JavaIterator } from '../../jdk/util/collection';
import { elementsOf, enumerationOf, MapView } from '../../jdk/util/interop';
import type { List } from '../../jdk/util/list';
import type { JavaMap } from '../../jdk/util/map';
import { LinkedMultiValueMap, type MultiValueMap } from '../../libraries/spring/multi-value-map';
import { springHas } from '../../libraries/spring/versions';
import { HttpServletRequest } from '../../servlet/api/request';
import { HttpServletRequestWrapper } from '../../servlet/api/request-wrapper';
import type { UploadedPart } from '../../servlet/http/part';
import { MaxUploadSizeExceededException, MultipartException } from '../exceptions';
import type { HttpHeaders } from '../http/http-headers';
import { HttpMethod } from '../http/http-method';
import { MediaType } from '../http/media-type';
import { BufferedMessage, headersOf } from '../http/messages';
import { CommonsMultipartFile, type MultipartFile } from './multipart-file';

/** @java org.springframework.web.multipart.MultipartRequest @interface */
export abstract class MultipartRequest {
  abstract getFileNames(): JavaIterator<string>;
  abstract getFile(name: string): MultipartFile | null;
  abstract getFiles(name: string): List<MultipartFile>;
  abstract getFileMap(): JavaMap<string, MultipartFile>;
  abstract getMultiFileMap(): MultiValueMap<string, MultipartFile>;
  abstract getMultipartContentType(name: string): string | null;
}

export interface MultipartHttpServletRequest extends MultipartRequest {}

/** @java org.springframework.web.multipart.MultipartHttpServletRequest @interface */
export abstract class MultipartHttpServletRequest extends HttpServletRequest implements MultipartRequest {
  abstract getRequestMethod(): HttpMethod | null;
  abstract getRequestHeaders(): HttpHeaders;
  abstract getMultipartHeaders(name: string): HttpHeaders | null;
}

/** A request with parameters that the container did not read: those of an upload, or of a form sent with PUT. */
export class RequestWithParameters extends HttpServletRequestWrapper {
  readonly #added: ReadonlyMap<string, string[]>;

  constructor(request: HttpServletRequest, added: ReadonlyMap<string, string[]>) {
    super(request);
    this.#added = added;
  }

  override getParameter(name: string): string | null {
    return this.getParameterValues(name)?.[0] ?? null;
  }

  override getParameterValues(name: string): string[] | null {
    const [own, added] = [super.getParameterValues(name), this.#added.get(name)];
    return added ? [...(own ?? []), ...added] : own;
  }

  override getParameterNames(): Enumeration<string> {
    return enumerationOf(new Set([...elementsOf<string>(super.getParameterNames())!, ...this.#added.keys()]));
  }

  override getParameterMap(): JavaMap<string, string[]> {
    return new MapView(
      new Map(
        Array.from(elementsOf<string>(this.getParameterNames())!, (name) => [name, this.getParameterValues(name)!]),
      ),
    );
  }
}

/** @java org.springframework.web.multipart.support.DefaultMultipartHttpServletRequest */
export class DefaultMultipartHttpServletRequest extends RequestWithParameters implements MultipartHttpServletRequest {
  readonly #files = new LinkedMultiValueMap<string, MultipartFile>();
  readonly #parts: readonly UploadedPart[];

  /** @internal */
  constructor(
    request: HttpServletRequest,
    parts: readonly UploadedPart[],
    fields: ReadonlyMap<string, string[]>,
    fileOf: (part: UploadedPart) => MultipartFile,
  ) {
    super(request, fields);
    this.#parts = parts;
    for (const part of parts) if (part.getSubmittedFileName() !== null) this.#files.add(part.getName(), fileOf(part));
  }

  getFileNames(): JavaIterator<string> {
    return this.getMultiFileMap().keySet().iterator();
  }

  getFile(name: string): MultipartFile | null {
    return this.getMultiFileMap().getFirst(name);
  }

  getFiles(name: string): List<MultipartFile> {
    return this.getMultiFileMap().get(name) ?? new ArrayList();
  }

  getFileMap(): JavaMap<string, MultipartFile> {
    return this.getMultiFileMap().toSingleValueMap();
  }

  getMultiFileMap(): MultiValueMap<string, MultipartFile> {
    return this.#files;
  }

  #part(name: string): UploadedPart | undefined {
    return this.#parts.find((part) => part.getName() === name);
  }

  getMultipartContentType(name: string): string | null {
    return this.#part(name)?.getContentType() ?? null;
  }

  /** A part as a body to convert. @internal */
  messageOf(name: string): BufferedMessage | undefined {
    const [part, type] = [this.#part(name), this.getMultipartContentType(name)];
    return part && new BufferedMessage(part.bytes(), type === null ? null : MediaType.valueOf(type));
  }

  getRequestMethod(): HttpMethod | null {
    return HttpMethod.resolve(this.getMethod());
  }

  getRequestHeaders(): HttpHeaders {
    return headersOf(this);
  }

  getMultipartHeaders(name: string): HttpHeaders | null {
    return this.getMultipartContentType(name) === null ? null : this.messageOf(name)!.getHeaders();
  }
}

/** @java org.springframework.web.multipart.support.StandardMultipartHttpServletRequest */
export class StandardMultipartHttpServletRequest extends DefaultMultipartHttpServletRequest {
  constructor(request: HttpServletRequest) {
    super(
      request,
      readParts(() => [...request.getParts()] as UploadedPart[], springHas('standardUploadTooBig')),
      new Map(),
      (part) => new CommonsMultipartFile(part, true, true),
    );
  }
}

/** An upload that a lazy resolver has refused. Whoever first asks for a part of it hears why. */
export class RefusedUpload extends DefaultMultipartHttpServletRequest {
  constructor(
    request: HttpServletRequest,
    private readonly refusal: unknown,
  ) {
    super(request, [], new Map(), () => this.#refuse());
  }

  #refuse(): never {
    throw this.refusal;
  }

  override getParameterValues(): never {
    return this.#refuse();
  }

  override getParameterNames(): never {
    return this.#refuse();
  }

  override getMultiFileMap(): never {
    return this.#refuse();
  }

  override getMultipartContentType(): never {
    return this.#refuse();
  }
}

export function readParts(read: () => UploadedPart[], namesSize = true): UploadedPart[] {
  try {
    return read();
  } catch (error) {
    const cause = toThrowable(error);
    throw namesSize && /size.*(exceed|past)|exceed.*(size|length)/is.test(cause.getMessage() ?? '')
      ? new MaxUploadSizeExceededException(-1, cause)
      : new MultipartException('Failed to parse multipart servlet request', cause);
  }
}
