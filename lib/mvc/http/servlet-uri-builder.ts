import type { HttpServletRequest } from '../../servlet/api/request';
import { RequestContextHolder, type ServletRequestAttributes } from '../request-holder';
import { UriComponentsBuilder } from './uri-components';

const currentRequest = (): HttpServletRequest =>
  (RequestContextHolder.currentRequestAttributes() as ServletRequestAttributes).getRequest();

/** @java org.springframework.web.servlet.support.ServletUriComponentsBuilder @strand */
export class ServletUriComponentsBuilder extends UriComponentsBuilder {
  static fromRequestUri(request: HttpServletRequest): ServletUriComponentsBuilder {
    return new ServletUriComponentsBuilder().parse(String(request.getRequestURL()));
  }

  static fromRequest(request: HttpServletRequest): ServletUriComponentsBuilder {
    return ServletUriComponentsBuilder.fromRequestUri(request).query(request.getQueryString());
  }

  static fromContextPath(request: HttpServletRequest): ServletUriComponentsBuilder {
    return ServletUriComponentsBuilder.fromRequestUri(request).replacePath(request.getContextPath());
  }

  static fromServletMapping(request: HttpServletRequest): ServletUriComponentsBuilder {
    return ServletUriComponentsBuilder.fromContextPath(request).path(
      request.getPathInfo() === null ? '' : request.getServletPath(),
    );
  }

  static fromCurrentRequest(): ServletUriComponentsBuilder {
    return ServletUriComponentsBuilder.fromRequest(currentRequest());
  }

  static fromCurrentRequestUri(): ServletUriComponentsBuilder {
    return ServletUriComponentsBuilder.fromRequestUri(currentRequest());
  }

  static fromCurrentContextPath(): ServletUriComponentsBuilder {
    return ServletUriComponentsBuilder.fromContextPath(currentRequest());
  }

  static fromCurrentServletMapping(): ServletUriComponentsBuilder {
    return ServletUriComponentsBuilder.fromServletMapping(currentRequest());
  }
}
