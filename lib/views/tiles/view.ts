import type { InitializingBean } from '../../beans/lifecycle';
import { notFound } from '../../beans/resources/loader';
import type { JavaMap } from '../../jdk/util/map';
import { WebApplicationObjectSupport } from '../../mvc/dispatcher/api';
import { finishing } from '../../mvc/steps';
import { JstlView } from '../../mvc/view/internal-resource-view';
import { UrlBasedViewResolver } from '../../mvc/view/url-based-view-resolver';
import { AbstractUrlBasedView } from '../../mvc/view/view';
import type { Awaitable } from '../../reflect/awaitable';
import type { ServletContext } from '../../servlet/api/context';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import { readXml, type XmlElement } from '../../source/xml';
import { Definitions, type Layout, type TilesAttribute } from './definitions';
import { unknownTile } from './problems';

const DEFINITIONS = 'org.apache.tiles.CONTAINER';
const ATTRIBUTES = 'org.apache.tiles.AttributeContext.STACK';

type Attributes = ReadonlyMap<string, TilesAttribute>;

export function definitionsOf(context: ServletContext): Definitions {
  const definitions = context.getAttribute(DEFINITIONS) as Definitions | null;
  if (definitions) return definitions;
  throw unknownTile('no Tiles definitions have been loaded', { help: 'add a TilesConfigurer bean' });
}

/** Those that the running page sees. */
export const attributesOf = (request: HttpServletRequest): Attributes =>
  (request.getAttribute(ATTRIBUTES) as Attributes | null) ?? new Map();

/** Has `show` run the layout's template, which sees the layout's attributes and those that cascade down to it. */
export function showLayout(
  request: HttpServletRequest,
  { template, attributes, at }: Layout,
  show: (template: string) => Awaitable<void>,
): Awaitable<void> {
  if (!template) throw unknownTile('this definition has no template', { at, help: 'add template="…", or extends="…"' });
  const outer = attributesOf(request);
  request.setAttribute(ATTRIBUTES, new Map([...[...outer].filter(([, { cascades }]) => cascades), ...attributes]));
  return finishing(
    () => show(template),
    () => request.setAttribute(ATTRIBUTES, outer),
  );
}

/** @java org.springframework.web.servlet.view.tiles3.TilesConfigurer */
export class TilesConfigurer extends WebApplicationObjectSupport implements InitializingBean {
  #locations = ['/WEB-INF/tiles.xml'];

  setDefinitions(...locations: string[]): void {
    this.#locations = locations;
  }

  /** `--watch` is what reads a changed file again. */
  setCheckRefresh(_checks: boolean): void {}

  afterPropertiesSet(): void {
    const files = this.#locations
      .flatMap((location) => this.getApplicationContext().getResources(location.trim()))
      .map((resource): XmlElement => {
        if (!resource.exists() || !resource.file) throw notFound(resource, 'TilesConfigurer', undefined);
        return readXml(resource.file);
      });
    this.getServletContext().setAttribute(DEFINITIONS, new Definitions(files));
  }
}

/** @java org.springframework.web.servlet.view.tiles3.TilesView */
export class TilesView extends AbstractUrlBasedView {
  override checkResource(): boolean {
    return definitionsOf(this.getServletContext()).find(this.getUrl()) !== undefined;
  }

  protected renderMergedOutputModel(
    model: JavaMap<string, unknown>,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable<void> {
    const layout = definitionsOf(request.getServletContext()).get(this.getUrl());
    return showLayout(request, layout, (template) => new JstlView(template).render(model, request, response));
  }
}

/** @java org.springframework.web.servlet.view.tiles3.TilesViewResolver */
export class TilesViewResolver extends UrlBasedViewResolver {
  constructor() {
    super();
    this.setViewClass(TilesView);
  }
}

/** @java org.springframework.web.servlet.view.tiles2.TilesConfigurer */
export class Tiles2Configurer extends TilesConfigurer {}

/** @java org.springframework.web.servlet.view.tiles2.TilesView */
export class Tiles2View extends TilesView {}

/** @java org.springframework.web.servlet.view.tiles2.TilesViewResolver */
export class Tiles2ViewResolver extends TilesViewResolver {}
