// The request and session attributes through which the dispatcher's parts, and users' own, hand things on.
export const CONTEXT = 'org.springframework.web.servlet.DispatcherServlet.CONTEXT';
export const LOCALE_RESOLVER = 'org.springframework.web.servlet.DispatcherServlet.LOCALE_RESOLVER';
export const INPUT_FLASH_MAP = 'org.springframework.web.servlet.DispatcherServlet.INPUT_FLASH_MAP';
export const OUTPUT_FLASH_MAP = 'org.springframework.web.servlet.DispatcherServlet.OUTPUT_FLASH_MAP';
export const EXCEPTION = 'org.springframework.web.servlet.DispatcherServlet.EXCEPTION';
export const FLASH_MAPS = 'org.springframework.web.servlet.support.SessionFlashMapManager.FLASH_MAPS';
export const BEST_HANDLER = 'org.springframework.web.servlet.HandlerMapping.bestMatchingHandler';
export const BEST_PATTERN = 'org.springframework.web.servlet.HandlerMapping.bestMatchingPattern';
export const PATH_WITHIN_MAPPING = 'org.springframework.web.servlet.HandlerMapping.pathWithinHandlerMapping';
export const URI_VARIABLES = 'org.springframework.web.servlet.HandlerMapping.uriTemplateVariables';
export const PRODUCIBLE_TYPES = 'org.springframework.web.servlet.HandlerMapping.producibleMediaTypes';
export const VIEW_VARIABLES = 'org.springframework.web.servlet.View.pathVariables';
export const VIEW_STATUS = 'org.springframework.web.servlet.View.responseStatus';
