// What the rest of the dispatcher asks about uploads. An app that has none loads no more of them than this.
import { elementType } from '../../beans/conversion/containers';
import type { Type } from '../../reflect/type';
import type { HttpServletRequest } from '../../servlet/api/request';
import { unwrapTo } from '../dispatcher/requests';
import type { DefaultMultipartHttpServletRequest } from './multipart-request';

export const isMultipart = (request: HttpServletRequest): boolean =>
  /^multipart\//i.test(request.getContentType() ?? '');

/** The request's files, if a resolver has read them. */
export function uploadsOf(request: HttpServletRequest): DefaultMultipartHttpServletRequest | null {
  return isMultipart(request) ? unwrapTo(request, 'org.springframework.web.multipart.MultipartRequest') : null;
}

const UPLOAD_TYPES = ['org.springframework.web.multipart.MultipartFile', 'javax.servlet.http.Part'];

/** A file or a part: one, several or an optional one. */
export function isUpload(type: Type): boolean {
  const { raw } = type.name === 'java.util.Optional' ? type.arg(0) : (elementType(type) ?? type);
  return UPLOAD_TYPES.some((name) => raw.is(name));
}
