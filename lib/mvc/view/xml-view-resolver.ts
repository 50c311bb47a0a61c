import type { DisposableBean } from '../../beans/lifecycle';
import type { Locale } from '../../jdk/util/locale';
import type { Awaitable } from '../../reflect/awaitable';
import { XmlWebApplicationContext } from '../context/web-context';
import { OrderedStrategy } from '../dispatcher/api';
import { viewNamed } from './other-resolvers';
import type { View, ViewResolver } from './view';

/** Views are the beans of a file of their own. @java org.springframework.web.servlet.view.XmlViewResolver */
export class XmlViewResolver extends OrderedStrategy implements ViewResolver, DisposableBean {
  #location = '/WEB-INF/views.xml';
  readonly #views = new XmlWebApplicationContext();

  setLocation(location: string): void {
    this.#location = location;
  }

  protected override initApplicationContext(): Promise<void> {
    this.#views.setParent(this.getApplicationContext());
    this.#views.setServletContext(this.getServletContext());
    this.#views.setConfigLocation(this.#location);
    return this.#views.refreshAsync();
  }

  resolveViewName(viewName: string, _locale: Locale): Awaitable<View | null> {
    return viewNamed(viewName, this.#views);
  }

  destroy(): Promise<void> {
    return this.#views.closeAsync();
  }
}
