import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { Predicate } from '../../jdk/util/function';
import type { List } from '../../jdk/util/list';
import { functionOf, type int, type Lambda, type long } from '../../reflect/aliases';
import { now } from '../../reflect/awaitable';
import type { Class } from '../../reflect/class';
import type { UrlPathHelper } from '../classic/web-utils';
import { CorsConfiguration } from '../cors/cors-configuration';
import type { HandlerInterceptor } from '../dispatcher/api';
import { MappedInterceptor } from '../mapping/mapped-interceptor';
import type { RequestMappingHandlerMapping } from '../mapping/request-mapping-handler-mapping';
import type { WebRequestInterceptor } from '../mapping/web-request-interceptor';
import type { RequestMappingHandlerAdapter } from '../method/request-mapping-handler-adapter';

/** @java org.springframework.web.servlet.config.annotation.InterceptorRegistration */
export class InterceptorRegistration {
  readonly #interceptor: HandlerInterceptor;
  readonly #includes: string[] = [];
  readonly #excludes: string[] = [];
  /** @internal */
  rank: int = 0;

  constructor(interceptor: HandlerInterceptor) {
    this.#interceptor = interceptor;
  }

  addPathPatterns(...patterns: string[]): InterceptorRegistration;
  addPathPatterns(patterns: List<string> | string[]): InterceptorRegistration;
  addPathPatterns(...patterns: (string | Iterable<string>)[]): InterceptorRegistration {
    return (this.#includes.push(...flattened(patterns)), this);
  }

  excludePathPatterns(...patterns: string[]): InterceptorRegistration;
  excludePathPatterns(patterns: List<string> | string[]): InterceptorRegistration;
  excludePathPatterns(...patterns: (string | Iterable<string>)[]): InterceptorRegistration {
    return (this.#excludes.push(...flattened(patterns)), this);
  }

  order(rank: int): InterceptorRegistration {
    return Object.assign(this, { rank });
  }

  /** @internal */
  build(): MappedInterceptor {
    return new MappedInterceptor(this.#includes, this.#excludes, this.#interceptor);
  }
}

const flattened = (given: (string | Iterable<string>)[]): string[] =>
  given.flatMap((each) => (typeof each === 'string' ? each : [...each]));

/** @java org.springframework.web.servlet.config.annotation.InterceptorRegistry */
export class InterceptorRegistry {
  readonly #registrations: InterceptorRegistration[] = [];

  addInterceptor(interceptor: HandlerInterceptor): InterceptorRegistration {
    if (!interceptor) throw new IllegalArgumentException('Interceptor is required');
    this.#registrations.push(new InterceptorRegistration(interceptor));
    return this.#registrations.at(-1)!;
  }

  addWebRequestInterceptor(interceptor: WebRequestInterceptor): InterceptorRegistration {
    return this.addInterceptor(interceptor as unknown as HandlerInterceptor);
  }

  /** @internal */
  get interceptors(): MappedInterceptor[] {
    return this.#registrations.toSorted((a, b) => a.rank - b.rank).map((each) => each.build());
  }
}

/** @java org.springframework.web.servlet.config.annotation.CorsRegistration */
export class CorsRegistration {
  /** @internal */
  readonly configuration = new CorsConfiguration().applyPermitDefaultValues();

  allowedOrigins(...origins: string[]): CorsRegistration {
    return (this.configuration.set('origins', origins), this);
  }

  allowedOriginPatterns(...patterns: string[]): CorsRegistration {
    return (this.configuration.set('originPatterns', patterns), this);
  }

  allowedMethods(...methods: string[]): CorsRegistration {
    return (this.configuration.set('methods', methods), this);
  }

  allowedHeaders(...headers: string[]): CorsRegistration {
    return (this.configuration.set('headers', headers), this);
  }

  exposedHeaders(...headers: string[]): CorsRegistration {
    return (this.configuration.set('exposed', headers), this);
  }

  allowCredentials(allows: boolean): CorsRegistration {
    return (this.configuration.setAllowCredentials(allows), this);
  }

  maxAge(seconds: long): CorsRegistration {
    return (this.configuration.setMaxAge(seconds), this);
  }
}

/** @java org.springframework.web.servlet.config.annotation.CorsRegistry */
export class CorsRegistry {
  /** @internal */
  readonly configurations = new Map<string, CorsConfiguration>();

  addMapping(pattern: string): CorsRegistration {
    const registration = new CorsRegistration();
    this.configurations.set(pattern, registration.configuration);
    return registration;
  }
}

/** @java org.springframework.web.servlet.config.annotation.PathMatchConfigurer */
export class PathMatchConfigurer {
  constructor(private readonly mapping: RequestMappingHandlerMapping) {}

  setUseSuffixPatternMatch(matches: boolean | null): PathMatchConfigurer {
    return (this.mapping.setUseSuffixPatternMatch(matches ?? false), this);
  }

  setUseRegisteredSuffixPatternMatch(only: boolean | null): PathMatchConfigurer {
    return (this.mapping.setUseRegisteredSuffixPatternMatch(only ?? false), this);
  }

  setUseTrailingSlashMatch(matches: boolean | null): PathMatchConfigurer {
    return (this.mapping.setUseTrailingSlashMatch(matches ?? true), this);
  }

  /** Its one setting, about semicolons, is what beanery always does. */
  setUrlPathHelper(_helper: UrlPathHelper): PathMatchConfigurer {
    return this;
  }

  addPathPrefix(prefix: string, takes: Lambda<Predicate<Class>, 'test'>): PathMatchConfigurer {
    const test = functionOf(takes, 'test');
    return (this.mapping.addPathPrefix(prefix, (type) => now(() => test(type))), this);
  }
}

/** @java org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer */
export class AsyncSupportConfigurer {
  constructor(private readonly adapter: RequestMappingHandlerAdapter) {}

  setDefaultTimeout(millis: long): AsyncSupportConfigurer {
    return (this.adapter.setAsyncRequestTimeout(millis), this);
  }
}
