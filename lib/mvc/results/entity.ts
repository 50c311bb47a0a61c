import { ByteArrayResource, type SpringResource } from '../../beans/resources/resource';
import type { OutputStream } from '../../jdk/io/streams';
import { functionOf } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Type } from '../../reflect/type';
import type { HttpServletRequest } from '../../servlet/api/request';
import { sendFile } from '../../servlet/http/files';
import { isFile } from '../../source/files';
import type { ResourceHttpMessageConverter } from '../converters/basic';
import { RequestContextUtils } from '../dispatcher/request-context-utils';
import { checkNotModified } from '../dispatcher/requests';
import { HttpEntity, ResponseEntity } from '../http/entities';
import type { HttpHeaders } from '../http/http-headers';
import type { MediaType } from '../http/media-type';
import { ServletServerHttpResponse } from '../http/messages';
import type { ControllerPlan } from '../method/controller-plan';
import type { MethodParameter } from '../method/method-parameter';
import { bodyWriter } from './body';
import type { Deliver } from './results';

import parseRange from 'range-parser';

export function entityResult(result: MethodParameter, controller: ControllerPlan): Deliver {
  const write = bodyWriter(result, result.type.as(HttpEntity)?.arg(0) ?? Type.of('java.lang.Object'), controller);
  return (value, call) => {
    call.setRequestHandled(true);
    if (value === null) return;
    const { request, response } = call;
    const entity = value as HttpEntity;
    const message = new ServletServerHttpResponse(response);
    const headers = message.getHeaders();
    headers.putAll(entity.getHeaders());
    if (entity instanceof ResponseEntity) {
      const status = entity.getStatusCodeValue();
      response.setStatus(status);
      if (status === 200 && /^(GET|HEAD)$/.test(request.getMethod())) {
        const [etag, lastModified] = [headers.getETag(), headers.getLastModified()];
        for (const name of ['ETag', 'Last-Modified']) headers.remove(name);
        if (checkNotModified(request, response, etag, lastModified)) return message.flush();
      } else if (status >= 300 && status < 400 && headers.containsKey('Location') && call.redirectModel) {
        RequestContextUtils.getOutputFlashMap(request).putAll(call.redirectModel.getFlashAttributes());
        RequestContextUtils.saveOutputFlashMap(headers.getFirst('Location')!, request, response);
      }
    }
    const body = entity.getBody();
    if (body === null || !(typeof body === 'function' || body instanceof StreamingResponseBody))
      return write(body, call, message);
    message.sendHeaders();
    return streamingBody(body, call);
  };
}

export const headersResult: Deliver = (value, call) => {
  call.setRequestHandled(true);
  for (const [name, values] of (value as HttpHeaders | null) ?? [])
    for (const each of values) call.response.addHeader(name, each);
};

/** @java org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody @interface */
export abstract class StreamingResponseBody {
  abstract writeTo(output: OutputStream): Awaitable<void>;
}

export const streamingBody: Deliver = (value, call) => {
  call.setRequestHandled(true);
  if (value !== null) return functionOf(value as StreamingResponseBody, 'writeTo')(call.response.getOutputStream());
};

/** A file is streamed, and a range of it if one is asked for. */
export function writeResource(
  resource: SpringResource,
  converter: ResourceHttpMessageConverter,
  mediaType: MediaType,
  request: HttpServletRequest,
  message: ServletServerHttpResponse,
): Awaitable<void> {
  const { file } = resource;
  const response = message.getServletResponse();
  if (response.getStatus() !== 200) return converter.write(resource, mediaType, message);
  if (file === undefined || !isFile(file))
    return converter.write(wantedPart(resource, request, message), mediaType, message);
  const headers = message.getHeaders();
  const contentType = String(headers.getContentType() ?? converter.completeType(mediaType, resource));
  headers.remove('Content-Length');
  message.sendHeaders();
  return sendFile(request, response, file, { contentType });
}

/** Of a resource that is no file, one range is served; a client that asks for several gets the whole. */
function wantedPart(
  resource: SpringResource,
  request: HttpServletRequest,
  message: ServletServerHttpResponse,
): SpringResource {
  const header = request.getHeader('Range');
  if (header === null || resource.isOpen()) return resource;
  const content = resource.getInputStream().readAllBytes();
  const ranges = parseRange(content.length, header);
  if (typeof ranges !== 'number' && ranges.length > 1) return resource;

  const range = typeof ranges === 'number' ? undefined : ranges[0];
  message.getServletResponse().setStatus(range ? 206 : 416);
  message.getHeaders().set('Content-Range', `bytes ${range ? `${range.start}-${range.end}` : '*'}/${content.length}`);
  if (!range) return resource;
  message.getHeaders().remove('Content-Length');
  return new ByteArrayResource(content.subarray(range.start, range.end + 1));
}
