import { ArrayList } from '../../jdk/util/array-list';
import type { List } from '../../jdk/util/list';
import { springHas } from '../../libraries/spring/versions';
import type { HttpServletRequest } from '../../servlet/api/request';
import { HttpMediaTypeNotAcceptableException } from '../exceptions';
import { byPreference, MediaType, mediaTypesIn } from '../http/media-type';
import { memo } from '../memo';
import type { NativeWebRequest } from '../web-request';

const parseAccept = memo((header: string): readonly MediaType[] => {
  try {
    const types = mediaTypesIn(header).sort(byPreference);
    return types.length > 0 ? types : [MediaType.ALL];
  } catch (error) {
    throw new HttpMediaTypeNotAcceptableException(
      `Could not parse 'Accept' header [${header}]: ${(error as Error).message}`,
    );
  }
});

/** In lower case, and without its dot. */
export function extensionOf(uri: string): string | undefined {
  const name = uri.slice(uri.lastIndexOf('/') + 1).split(';', 1)[0];
  return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1).toLowerCase() : undefined;
}

/** Says which types a client wants. @java org.springframework.web.accept.ContentNegotiationManager */
export class ContentNegotiationManager {
  /** @internal */
  readonly settings = {
    byExtension: springHas('pathExtensionChoosesType'),
    byParameter: false,
    parameterName: 'format',
    byHeader: true,
    onlyRegistered: false,
    refusesUnknownExtension: false,
    defaultType: MediaType.ALL_VALUE as string,
    types: new Map([['json', MediaType.APPLICATION_JSON_VALUE as string]]),
  };

  /** @internal */
  get extensions(): string[] {
    return [...this.settings.types.keys()];
  }

  /** The client's wish in the form of an `Accept` header, whatever it came from. @internal */
  wishOf(request: HttpServletRequest): string {
    const { byExtension, byParameter, parameterName, byHeader, defaultType } = this.settings;
    const extension = byExtension ? extensionOf(request.getRequestURI()) : undefined;
    const counts = extension && (this.settings.refusesUnknownExtension || this.#typeFor(extension, request));
    const format = counts ? extension : byParameter ? request.getParameter(parameterName) : null;
    if (format) {
      const type = this.#typeFor(format.toLowerCase(), request);
      if (!type) throw new HttpMediaTypeNotAcceptableException('Could not find acceptable representation');
      return type;
    }
    const header = byHeader ? request.getHeader('accept') : null;
    return header && header !== '*/*' ? header : defaultType;
  }

  #typeFor(extension: string | undefined, request: HttpServletRequest): string | undefined {
    const { types, onlyRegistered } = this.settings;
    return (
      extension &&
      (types.get(extension) ??
        (onlyRegistered ? undefined : (request.getServletContext().getMimeType(`file.${extension}`) ?? undefined)))
    );
  }

  /** The best first. @internal */
  accepted(request: HttpServletRequest): readonly MediaType[] {
    return parseAccept(this.wishOf(request));
  }

  resolveMediaTypes(request: NativeWebRequest): List<MediaType> {
    return new ArrayList([...this.accepted(request.getNativeRequest() as HttpServletRequest)]);
  }
}

/** What both sides can take, the best first. Each is the more specific of the two, with the client's quality. */
export function compatibleTypes(accepted: readonly MediaType[], producible: readonly MediaType[]): MediaType[] {
  return accepted
    .flatMap((wanted) =>
      producible
        .filter((offered) => wanted.isCompatibleWith(offered))
        .map((offered) => (wanted.getParameter('q') ? offered.with('q', wanted.getParameter('q')) : offered))
        .map((offered) => (wanted.compareSpecificity(offered) <= 0 ? wanted : offered)),
    )
    .sort(byPreference);
}
