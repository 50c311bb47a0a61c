import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StartOptions } from '../../lib/boot/start';
import { startApp, type TestApp, webXml } from '../support/app';
import type { Files } from '../support/files';

/** A web app with a servlet on `/do/*` that runs the handler which the path names, with `request` and `response`. */
export function servletApp(handlers: Record<string, string>, descriptor = '', files: Files = {}): Files {
  const cases = Object.entries(handlers).map(([name, code]) => `'/${name}': (request, response) => { ${code} },`);
  return {
    'WEB-INF/web.xml': webXml(descriptor),
    'WEB-INF/classes/app/Handlers.ts': `import * as beanery from 'beanery';
      import { HttpServlet, MultipartConfig, WebServlet } from 'beanery';
      const handlers = { ${cases.join('\n')} };
      @WebServlet('/do/*') @MultipartConfig()
      export class Handlers extends HttpServlet {
        service(request, response) { return handlers[request.getPathInfo()](request, response); }
      }`,
    ...files,
  };
}

/** Runs one app for all the tests of a `describe`. */
export function sharedApp(files: Files, options?: StartOptions): TestApp {
  const app = {} as TestApp;
  before(async () => void Object.assign(app, await startApp(files, options)));
  after(() => app.stop());
  return app;
}

export async function openSocket({ port }: { port: number }) {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  await once(socket, 'connect');
  return socket;
}

/** Sends a request as it is written, which `fetch` would tidy, and returns the whole answer. */
export async function raw(app: { port: number }, target: string, headers = '', method = 'GET'): Promise<string> {
  const socket = await openSocket(app);
  socket.write(`${method} ${target} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n${headers}\r\n`, 'latin1');
  return Buffer.concat(await socket.toArray()).toString('latin1');
}

export const statusOf = (answer: string): number => Number(answer.split(' ')[1]);

export const cookieOf = (response: Response): string => response.headers.getSetCookie()[0].split(';')[0];

export async function until(condition: () => boolean | Promise<boolean>): Promise<void> {
  while (!(await condition())) await sleep(5);
}
