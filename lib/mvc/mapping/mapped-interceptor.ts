import { userClass } from '../../beans/aop/proxy';
import { PathPattern } from '../../libraries/spring/ant-path-matcher';
import type { Class } from '../../reflect/class';
import type { HandlerInterceptor } from '../dispatcher/api';
import { brokenGuard } from '../problems';
import { WebRequestHandlerInterceptorAdapter, type WebRequestInterceptor } from './web-request-interceptor';

/**
 * An interceptor with the paths that it applies to. Every handler mapping takes the beans of this class.
 * @java org.springframework.web.servlet.handler.MappedInterceptor
 */
export class MappedInterceptor {
  /** @internal */
  readonly includes: readonly PathPattern[];
  /** @internal */
  readonly excludes: readonly PathPattern[];
  readonly #interceptor: HandlerInterceptor;

  constructor(includes: string[] | null, interceptor: HandlerInterceptor);
  constructor(includes: string[] | null, excludes: string[] | null, interceptor: WebRequestInterceptor);
  constructor(includes: string[] | null, excludes: string[] | null, interceptor: HandlerInterceptor);
  constructor(
    includes: string[] | null,
    second: string[] | null | HandlerInterceptor,
    third?: HandlerInterceptor | WebRequestInterceptor,
  ) {
    const compile = (patterns: string[] | null): PathPattern[] =>
      (patterns ?? []).map((pattern) => new PathPattern(pattern));
    this.includes = compile(includes);
    this.excludes = compile(third ? (second as string[] | null) : null);
    const given = (third ?? second) as HandlerInterceptor & WebRequestInterceptor;
    checkGuard(userClass(given));
    this.#interceptor = userClass(given).is('org.springframework.web.context.request.WebRequestInterceptor')
      ? new WebRequestHandlerInterceptorAdapter(given)
      : given;
  }

  getInterceptor(): HandlerInterceptor {
    return this.#interceptor;
  }

  getPathPatterns(): string[] {
    return this.includes.map(({ text }) => text);
  }

  /** @internal */
  appliesTo(path: string): boolean {
    return covers(this, path);
  }
}

export function covers(
  { includes, excludes }: Pick<MappedInterceptor, 'includes' | 'excludes'>,
  path: string,
): boolean {
  for (const pattern of excludes) if (pattern.matches(path)) return false;
  for (const pattern of includes) if (pattern.matches(path)) return true;
  return includes.length === 0;
}

/** A handler that cannot run fails alone, but an app is never served with its guard missing. */
export function checkGuard(type: Class): void {
  const broken = [...type.methods, ...type.constructors].find(({ declaration }) =>
    declaration.tags?.includes('unsupported'),
  );
  if (broken) {
    throw brokenGuard(
      `the interceptor ${type.simpleName} cannot run: ${broken.name} uses something that beanery does not support`,
      {
        at: broken.at,
        help: 'rewrite that method, or take the interceptor out of the configuration if the app is safe without it',
      },
    );
  }
  if (type.isOwn && !type.methods.some(({ name }) => /^(preHandle|postHandle|afterCompletion)$/.test(name))) {
    throw brokenGuard(`${type.simpleName} is registered as an interceptor, but it is not one`, {
      at: type.at,
      help: 'implement HandlerInterceptor',
    });
  }
}
