import { beanGraph } from '../../beans/analysis';
import type { WebApp } from '../../servlet/container/web-app';
import { contextsOf } from '../contexts';
import { findingsOf } from '../failure';
import { renderPage } from '../pages/render';
import { runningRoutes } from '../survey/routes';
import { beanPicture } from './bean-picture';
import type { RequestRecord } from './record';

/** `app` is absent while `--watch` waits for a broken project to be mended. */
export async function inspectorPage(
  app: WebApp | undefined,
  origin: string,
  requests: readonly RequestRecord[],
): Promise<string> {
  const empty = { origin, requests, routes: [], picture: beanPicture(new Map()) };
  if (!app) return renderPage('inspector', { ...empty, problem: 'The app does not start; the terminal says why.' });
  try {
    const routes = await runningRoutes(app, origin);
    const picture = beanPicture(
      new Map(contextsOf(app).map((context) => [context.getDisplayName(), beanGraph(context)])),
    );
    return renderPage('inspector', { ...empty, routes, picture });
  } catch (error) {
    return renderPage('inspector', { ...empty, problem: findingsOf(error)[0].message });
  }
}
