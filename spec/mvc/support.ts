import { libraryExports } from '../../lib/reflect/catalogue';
import { mvcApp, startApp, type TestApp } from '../support/app';
import type { Files } from '../support/files';

/** A TypeScript module whose first line imports what it uses of 'beanery', so the code starts on line 2. */
export function module(code: string): string {
  const used = [...new Set(code.match(/\b([A-Z]\w+|int|long)\b/g))].filter(
    (name) => libraryExports().has(name) && !code.includes(`class ${name} `),
  );
  return `import { ${used.join(', ')} } from 'beanery';\n${code}`;
}

/** An app whose classes are all in `app/Shop.ts`. */
export const shop = (code: string, beans?: string, files: Files = {}): Files =>
  mvcApp({ 'WEB-INF/classes/app/Shop.ts': module(code), ...files }, beans);

/** Runs an app round the tests of a `describe`. */
export function serving(files: () => Files): TestApp {
  const app = {} as TestApp;
  before(async () => void Object.assign(app, await startApp(files())));
  after(() => app.stop());
  return app;
}

/** The status of an answer, and what the terminal said of it. */
export async function told(app: TestApp, path: string, init?: RequestInit): Promise<string> {
  const [said, warned] = [app.terminal.length, app.warnings.length];
  const response = await app.fetch(path, init);
  await response.arrayBuffer();
  return [
    response.status,
    ...app.terminal.slice(said),
    ...app.warnings.slice(warned).map((each) => JSON.stringify(each)),
  ].join(' ');
}

export const form = (body: string): RequestInit => ({ method: 'POST', body: new URLSearchParams(body) });
export const json = (body: unknown): RequestInit => ({
  method: 'POST',
  body: JSON.stringify(body),
  headers: { 'content-type': 'application/json' },
});

export function upload(field: string, filename = 'a.txt'): RequestInit {
  const body = new FormData();
  body.append(field, new Blob(['hello']), filename);
  return { method: 'POST', body };
}

export const UPLOADS =
  '<bean id="multipartResolver" class="org.springframework.web.multipart.commons.CommonsMultipartResolver"/>';
export const PAGES = '<mvc:view-resolvers><mvc:jsp prefix="/WEB-INF/pages/"/></mvc:view-resolvers>';
