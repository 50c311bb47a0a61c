import { elementType, sequenceOf } from '../../beans/conversion/containers';
import type { Container } from '../../beans/factory/container';
import { elementsOf } from '../../jdk/util/interop';
import { Optional } from '../../jdk/util/optional';
import type { HttpServletRequest } from '../../servlet/api/request';
import { type Diagnostic, explain, warn } from '../../source/diagnostic';
import type { WebApplicationContext } from '../context/web-context';
import { CONTEXT } from '../dispatcher/attributes';
import { handlerPosition } from '../dispatcher/explanations';
import { MaxUploadSizeExceededException, MissingServletRequestPartException, MultipartException } from '../exceptions';
import type { MethodParameter } from '../method/method-parameter';
import type { MultipartHttpServletRequest } from '../multipart/multipart-request';
import { StandardServletMultipartResolver } from '../multipart/resolvers';
import { isMultipart, uploadsOf } from '../multipart/uploads';
import { missingUpload } from '../problems';
import type { Argument } from './resolvers';

export function upload(parameter: MethodParameter, settings?: { name: string; required: boolean }): Argument {
  const { type } = parameter;
  const name = settings?.name || parameter.name;
  const required = settings?.required && !parameter.isOptional();
  const isOptional = type.name === 'java.util.Optional';
  const element = elementType(type);
  const wantsParts = (isOptional ? type.arg(0) : (element ?? type)).raw.is('javax.servlet.http.Part');
  const filesOf = (request: HttpServletRequest): unknown[] => {
    if (!isMultipart(request)) return [];
    if (wantsParts) return [...request.getParts()].filter((part) => part.getName() === name);
    return [...((uploadsOf(request) ?? configuredUploads(request))?.getFiles(name) ?? [])];
  };
  return ({ request }) => {
    const files = filesOf(request);
    if (files.length > 0) return isOptional ? Optional.of(files[0]) : element ? sequenceOf(type.raw, files) : files[0];
    if (required) throw missingPart(request, parameter, name);
    // A parameter with no annotation is silently null in Spring, which is how most uploads fail.
    if (!settings && !parameter.isOptional()) warn(whyNoUpload(request, parameter, name));
    return isOptional ? Optional.empty() : parameter.isOmissible ? undefined : null;
  };
}

/** With no resolver, a servlet that has a multipart configuration still delivers its files. */
function configuredUploads(request: HttpServletRequest): MultipartHttpServletRequest | undefined {
  try {
    return new StandardServletMultipartResolver().resolveMultipart(request);
  } catch (error) {
    if (error instanceof MaxUploadSizeExceededException) throw error;
    throw explain(error as Error, whyNoUpload(request));
  }
}

export function missingPart(request: HttpServletRequest, parameter: MethodParameter, name: string): Error {
  const exception = isMultipart(request)
    ? new MissingServletRequestPartException(name)
    : new MultipartException('Current request is not a multipart request');
  return explain(exception, whyNoUpload(request, parameter, name));
}

export function whyNoUpload(
  request: HttpServletRequest,
  parameter?: MethodParameter,
  name = parameter?.name,
): Diagnostic {
  const at = parameter?.at ?? handlerPosition(request);
  if (!isMultipart(request)) {
    return missingUpload(`"${name}" is null, because the request is not an upload`, {
      at,
      help: 'give the form method="post" and enctype="multipart/form-data"',
    });
  }
  const { container } = request.getAttribute(CONTEXT) as WebApplicationContext;
  if (!container.contains('multipartResolver')) {
    return (
      misnamedResolver(container) ??
      missingUpload('the upload is not read, because there is no multipart resolver', {
        at,
        help: 'add <bean id="multipartResolver" class="org.springframework.web.multipart.commons.CommonsMultipartResolver"/>',
      })
    );
  }
  const files = [...(uploadsOf(request)?.getMultiFileMap().keySet() ?? [])];
  const fields = [...elementsOf(request.getParameterNames())!];
  return missingUpload(`the upload has no file named "${name}"`, {
    at,
    notes: [`it has the files [${files.join(', ')}] and the fields [${fields.join(', ')}]`],
    help: `the form needs <input type="file" name="${name}">; an input with no name is not sent`,
  });
}

export function misnamedResolver(container: Container): Diagnostic | undefined {
  const [name] = container.namesOfType('org.springframework.web.multipart.MultipartResolver');
  return name === undefined
    ? undefined
    : missingUpload(`uploads are not read, because their resolver is the bean "${name}"`, {
        at: container.definition(name)?.at,
        help: 'the id must be exactly "multipartResolver"',
      });
}
