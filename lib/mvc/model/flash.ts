import { ArrayList } from '../../jdk/util/array-list';
import { HashMap } from '../../jdk/util/hash-map';
import type { List } from '../../jdk/util/list';
import type { int, long } from '../../reflect/aliases';
import { lookupPath } from '../../servlet/access';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { FLASH_MAPS } from '../dispatcher/attributes';
import { unescapeUrl } from '../http/url-text';

/** A client that never follows its redirects must not fill its session. */
const MOST_WAITING = 100;

/** @java org.springframework.web.servlet.FlashMap */
export class FlashMap extends HashMap<string, unknown> {
  private targetPath: string | null = null;
  private targetParameters: [name: string, value: string][] = [];
  private expirationTime: long = -1;

  setTargetRequestPath(path: string | null): void {
    this.targetPath = path;
  }

  getTargetRequestPath(): string | null {
    return this.targetPath;
  }

  addTargetRequestParam(name: string, value: string): FlashMap {
    if (name && value) this.targetParameters.push([name, value]);
    return this;
  }

  startExpirationPeriod(seconds: int): void {
    this.expirationTime = Date.now() + seconds * 1000;
  }

  isExpired(): boolean {
    return this.expirationTime !== -1 && Date.now() > this.expirationTime;
  }

  /** How closely it is meant for this request, or -1. @internal */
  fit(request: HttpServletRequest): number {
    const forwardedFrom = request.getAttribute('javax.servlet.forward.request_uri') as string | null;
    const path = unescapeUrl(forwardedFrom ?? request.getRequestURI()).replace(/;[^/]*/g, '');
    if (this.targetPath !== null && path !== this.targetPath && path !== `${this.targetPath}/`) return -1;
    const query = new URLSearchParams(request.getQueryString() ?? '');
    if (!this.targetParameters.every(([name, value]) => query.getAll(name).includes(value))) return -1;
    return (this.targetPath === null ? 0 : 1000) + this.targetParameters.length;
  }
}

/** @java org.springframework.web.servlet.FlashMapManager @interface */
export abstract class FlashMapManager {
  abstract retrieveAndUpdate(request: HttpServletRequest, response: HttpServletResponse): FlashMap | null;
  abstract saveOutputFlashMap(flash: FlashMap, request: HttpServletRequest, response: HttpServletResponse): void;
}

/** @java org.springframework.web.servlet.support.SessionFlashMapManager */
export class SessionFlashMapManager implements FlashMapManager {
  #seconds: int = 180;

  setFlashMapTimeout(seconds: int): void {
    this.#seconds = seconds;
  }

  retrieveAndUpdate(request: HttpServletRequest, _response: HttpServletResponse): FlashMap | null {
    const all = waitingIn(request);
    const alive = all.filter((flash) => !flash.isExpired());
    const [best = null] = alive
      .filter((flash) => flash.fit(request) >= 0)
      .sort((a, b) => b.fit(request) - a.fit(request));
    const left = alive.filter((flash) => flash !== best);
    if (left.length < all.length)
      request.getSession().setAttribute(FLASH_MAPS, left.length > 0 ? new ArrayList(left) : null);
    return best;
  }

  saveOutputFlashMap(flash: FlashMap, request: HttpServletRequest, _response: HttpServletResponse): void {
    if (flash.isEmpty()) return;
    const target = flash.getTargetRequestPath();
    if (target) {
      const base = `http://host${request.getContextPath()}${encodeURI(lookupPath(request))}`;
      flash.setTargetRequestPath(unescapeUrl(new URL(target, base).pathname));
    }
    flash.startExpirationPeriod(this.#seconds);
    request.getSession().setAttribute(FLASH_MAPS, new ArrayList([...waitingIn(request), flash].slice(-MOST_WAITING)));
  }
}

function waitingIn(request: HttpServletRequest): FlashMap[] {
  return [...((request.getSession(false)?.getAttribute(FLASH_MAPS) as List<FlashMap> | null) ?? [])];
}
