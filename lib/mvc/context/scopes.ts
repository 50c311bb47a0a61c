import { Scope, ScopedProxyMode } from '../../beans/annotations';
import { forwardingProxy } from '../../beans/aop/proxy';
import { ContextClosedEvent } from '../../beans/events';
import type { Container } from '../../beans/factory/container';
import { BeanScope, type ObjectFactory } from '../../beans/lifecycle';
import type { Runnable } from '../../jdk/lang/interfaces';
import { annotation, type Decorator } from '../../reflect/annotation';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { enableStrands } from '../../reflect/strand';
import type { ServletContext } from '../../servlet/api/context';
import type { HttpSessionBindingListener } from '../../servlet/api/listeners';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpSession } from '../../servlet/api/session';
import { RequestAttributes, RequestContextHolder, type ServletRequestAttributes } from '../request-holder';
import { ServletWebRequest } from '../web-request';

export const RequestScope = annotation<{ proxyMode: ScopedProxyMode | undefined }>(
  'org.springframework.web.context.annotation.RequestScope',
  { proxyMode: undefined },
  { meta: () => proxied('request') },
);
export const SessionScope = annotation<{ proxyMode: ScopedProxyMode | undefined }>(
  'org.springframework.web.context.annotation.SessionScope',
  { proxyMode: undefined },
  { meta: () => proxied('session') },
);
export const ApplicationScope = annotation<{ proxyMode: ScopedProxyMode | undefined }>(
  'org.springframework.web.context.annotation.ApplicationScope',
  { proxyMode: undefined },
  { meta: () => proxied('application') },
);

const WEB_REQUEST = 'org.springframework.web.context.request.WebRequest';

const proxied = (value: string): Decorator[] => [Scope({ value, proxyMode: ScopedProxyMode.TARGET_CLASS })];
const current = (): ServletRequestAttributes =>
  RequestContextHolder.currentRequestAttributes() as ServletRequestAttributes;

type Attributes = Pick<ServletContext, 'getAttribute' | 'setAttribute' | 'removeAttribute'>;

/** Keeps each bean as an attribute of its name, where a page can see it. */
class AttributeScope extends BeanScope {
  constructor(
    private readonly attributes: () => Attributes,
    readonly registerDestructionCallback: (name: string, callback: Runnable) => void,
  ) {
    super();
  }

  get(name: string, factory: ObjectFactory): unknown {
    const attributes = this.attributes();
    const bean = attributes.getAttribute(name) ?? factory.getObject();
    // Setting it again tells a shared session store that it may have changed.
    attributes.setAttribute(name, bean);
    return bean;
  }

  remove(name: string): unknown {
    const bean = this.attributes().getAttribute(name);
    this.attributes().removeAttribute(name);
    return bean;
  }

  override resolveContextualObject(key: string): unknown {
    return key === 'request' ? current().getRequest() : key === 'session' ? current().getRequest().getSession() : null;
  }
}

/** Ends a bean when its session does. */
class SessionEnd implements HttpSessionBindingListener {
  readonly #callback: Runnable;

  constructor(callback: Runnable) {
    this.#callback = callback;
  }

  valueUnbound(): Awaitable<void> {
    return this.#callback.run();
  }
}

/** The scopes of the web, and what stands for the current request, response and session in a singleton. */
export function addWebScopes(container: Container, servletContext: ServletContext): void {
  const request = (): HttpServletRequest => current().getRequest();
  const session = (): HttpSession => request().getSession()!;
  const sessionScope = new AttributeScope(session, (name, callback) =>
    session().setAttribute(
      `org.springframework.web.context.request.ServletRequestAttributes.DESTRUCTION_CALLBACK.${name}`,
      new SessionEnd(callback),
    ),
  );
  container.scopes.set(
    'request',
    new AttributeScope(request, (name, callback) =>
      current().registerDestructionCallback(name, callback, RequestAttributes.SCOPE_REQUEST),
    ),
  );
  container.scopes.set('session', sessionScope).set('globalSession', sessionScope);
  container.scopes.set(
    'application',
    new AttributeScope(
      () => servletContext,
      (_, callback) =>
        container.context.addApplicationListener((event) =>
          event instanceof ContextClosedEvent && event.getSource() === container.context ? callback.run() : undefined,
        ),
    ),
  );

  const standIn = (asked: string, type: string, target: () => unknown): void => {
    container.resolvable.set(asked, () => {
      enableStrands();
      return forwardingProxy(Class.forName(type), target);
    });
  };
  standIn('javax.servlet.ServletRequest', 'javax.servlet.http.HttpServletRequest', request);
  standIn('javax.servlet.ServletResponse', 'javax.servlet.http.HttpServletResponse', () => current().getResponse());
  standIn('javax.servlet.http.HttpSession', 'javax.servlet.http.HttpSession', session);
  standIn(WEB_REQUEST, WEB_REQUEST, () => new ServletWebRequest(request(), current().getResponse()));
}
