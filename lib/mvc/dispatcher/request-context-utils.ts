import type { Locale } from '../../jdk/util/locale';
import type { JavaMap } from '../../jdk/util/map';
import type { ServletContext } from '../../servlet/api/context';
import type { HttpServletRequest, ServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { WebApplicationContextUtils } from '../context/context-loader';
import type { WebApplicationContext } from '../context/web-context';
import { FlashMap, type FlashMapManager, SessionFlashMapManager } from '../model/flash';
import type { LocaleResolver } from './api';
import { CONTEXT, INPUT_FLASH_MAP, LOCALE_RESOLVER, OUTPUT_FLASH_MAP } from './attributes';
import { localeOf } from './requests';

/** @java org.springframework.web.servlet.support.RequestContextUtils */
export abstract class RequestContextUtils {
  static findWebApplicationContext(
    request: HttpServletRequest,
    servletContext: ServletContext = request.getServletContext(),
  ): WebApplicationContext | null {
    return (
      (request.getAttribute(CONTEXT) as WebApplicationContext | null) ??
      WebApplicationContextUtils.getWebApplicationContext(servletContext)
    );
  }

  static getWebApplicationContext(request: ServletRequest): WebApplicationContext | null {
    return RequestContextUtils.findWebApplicationContext(request as HttpServletRequest);
  }

  static getLocaleResolver(request: HttpServletRequest): LocaleResolver | null {
    return request.getAttribute(LOCALE_RESOLVER) as LocaleResolver | null;
  }

  static getLocale(request: HttpServletRequest): Locale {
    return localeOf(request);
  }

  static getInputFlashMap(request: HttpServletRequest): JavaMap<string, unknown> | null {
    return request.getAttribute(INPUT_FLASH_MAP) as FlashMap | null;
  }

  static getOutputFlashMap(request: HttpServletRequest): FlashMap {
    if (!request.getAttribute(OUTPUT_FLASH_MAP)) request.setAttribute(OUTPUT_FLASH_MAP, new FlashMap());
    return request.getAttribute(OUTPUT_FLASH_MAP) as FlashMap;
  }

  static getFlashMapManager(request: HttpServletRequest): FlashMapManager {
    const context = RequestContextUtils.findWebApplicationContext(request);
    return context?.containsBean('flashMapManager')
      ? (context.getBean('flashMapManager') as FlashMapManager)
      : new SessionFlashMapManager();
  }

  /** Keeps the flash attributes of this request for the request to `location`. */
  static saveOutputFlashMap(location: string, request: HttpServletRequest, response: HttpServletResponse): void {
    const flash = request.getAttribute(OUTPUT_FLASH_MAP) as FlashMap | null;
    if (!flash || flash.isEmpty()) return;
    const [, path, query] = /^(?:\w+:\/\/[^/?#]*)?([^?#]*)(?:\?([^#]*))?/.exec(location)!;
    flash.setTargetRequestPath(path || null);
    for (const [name, value] of new URLSearchParams(query)) flash.addTargetRequestParam(name, value);
    RequestContextUtils.getFlashMapManager(request).saveOutputFlashMap(flash, request, response);
  }
}
