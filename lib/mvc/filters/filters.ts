import type { BeanNameAware, InitializingBean } from '../../beans/lifecycle';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type { ServletContext } from '../../servlet/api/context';
import type { Filter, FilterChain, FilterConfig } from '../../servlet/api/filter';
import { DispatcherType, type HttpServletRequest, type ServletRequest } from '../../servlet/api/request';
import { HttpServletRequestWrapper } from '../../servlet/api/request-wrapper';
import type { HttpServletResponse, ServletResponse } from '../../servlet/api/response';
import { canonicalCharset } from '../../source/charsets';
import type { ServletContextAware } from '../context/web-context';
import { applyInitParameters } from '../dispatcher/init-parameters';
import { invalidMvcSetting } from '../problems';
import { finishing } from '../steps';

/** Takes its init parameters as properties. @java org.springframework.web.filter.GenericFilterBean */
export abstract class GenericFilterBean implements Filter, InitializingBean, BeanNameAware, ServletContextAware {
  #config: FilterConfig | null = null;
  #beanName: string | null = null;
  #servletContext?: ServletContext;

  abstract doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable<void>;

  init(config: FilterConfig): Awaitable<void> {
    this.#config = config;
    applyInitParameters(this, config, `filter "${config.getFilterName()}"`);
    return this.initFilterBean();
  }

  afterPropertiesSet(): Awaitable<void> {
    return this.initFilterBean();
  }

  protected initFilterBean(): Awaitable<void> {}

  destroy(): Awaitable<void> {}

  setBeanName(name: string): void {
    this.#beanName = name;
  }

  setServletContext(servletContext: ServletContext): void {
    this.#servletContext = servletContext;
  }

  getFilterConfig(): FilterConfig | null {
    return this.#config;
  }

  protected getFilterName(): string | null {
    return this.#config?.getFilterName() ?? this.#beanName;
  }

  protected getServletContext(): ServletContext {
    return this.#config?.getServletContext() ?? this.#servletContext!;
  }
}

/** @java org.springframework.web.filter.OncePerRequestFilter */
export abstract class OncePerRequestFilter extends GenericFilterBean {
  #mark?: string;

  protected abstract doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): Awaitable<void>;

  protected shouldNotFilter(_request: HttpServletRequest): boolean {
    return false;
  }

  protected shouldNotFilterErrorDispatch(): boolean {
    return true;
  }

  doFilter(given: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable<void> {
    const request = given as HttpServletRequest;
    const mark = (this.#mark ??= `${this.getFilterName() ?? Class.ofValue(this).name}.FILTERED`);
    const skips =
      (request.getDispatcherType() === DispatcherType.ERROR && this.shouldNotFilterErrorDispatch()) ||
      this.shouldNotFilter(request);
    if (skips || request.getAttribute(mark) !== null) return chain.doFilter(request, response);
    request.setAttribute(mark, true);
    return finishing(
      () => this.doFilterInternal(request, response as HttpServletResponse, chain),
      () => request.removeAttribute(mark),
    );
  }
}

/** @java org.springframework.web.filter.CharacterEncodingFilter */
export class CharacterEncodingFilter extends OncePerRequestFilter {
  #encoding: string | null;
  #forcesRequest: boolean;
  #forcesResponse: boolean;

  constructor(
    encoding: string | null = null,
    forceRequestEncoding: boolean = false,
    forceResponseEncoding: boolean = forceRequestEncoding,
  ) {
    super();
    this.#encoding = encoding;
    this.#forcesRequest = forceRequestEncoding;
    this.#forcesResponse = forceResponseEncoding;
  }

  setEncoding(encoding: string | null): void {
    this.#encoding = encoding;
  }

  getEncoding(): string | null {
    return this.#encoding;
  }

  setForceEncoding(forces: boolean): void {
    this.#forcesRequest = this.#forcesResponse = forces;
  }

  setForceRequestEncoding(forces: boolean): void {
    this.#forcesRequest = forces;
  }

  setForceResponseEncoding(forces: boolean): void {
    this.#forcesResponse = forces;
  }

  /** Running twice does no harm, so unless a subclass has more to do it leaves no mark on the request. */
  override doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable<void> {
    if (this.constructor !== CharacterEncodingFilter || request.getDispatcherType() !== DispatcherType.REQUEST)
      return super.doFilter(request, response, chain);
    return this.doFilterInternal(request as HttpServletRequest, response as HttpServletResponse, chain);
  }

  protected override initFilterBean(): void {
    if (this.#encoding === null || canonicalCharset(this.#encoding)) return;
    throw invalidMvcSetting(
      `the filter "${this.getFilterName()}" names the encoding "${this.#encoding}", which does not exist`,
      { help: 'write UTF-8' },
    );
  }

  protected doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): Awaitable<void> {
    if (this.#encoding !== null) {
      if (this.#forcesRequest || request.getCharacterEncoding() === null) request.setCharacterEncoding(this.#encoding);
      if (this.#forcesResponse) response.setCharacterEncoding(this.#encoding);
    }
    return chain.doFilter(request, response);
  }
}

/** @java org.springframework.web.filter.HiddenHttpMethodFilter */
export class HiddenHttpMethodFilter extends OncePerRequestFilter {
  static readonly DEFAULT_METHOD_PARAM = '_method';

  #parameter: string = HiddenHttpMethodFilter.DEFAULT_METHOD_PARAM;

  setMethodParam(name: string): void {
    this.#parameter = name;
  }

  protected doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): Awaitable<void> {
    const method = request.getMethod() === 'POST' ? request.getParameter(this.#parameter)?.toUpperCase() : undefined;
    if (method !== 'PUT' && method !== 'DELETE' && method !== 'PATCH') return chain.doFilter(request, response);
    return chain.doFilter(Object.assign(new HttpServletRequestWrapper(request), { getMethod: () => method }), response);
  }
}
