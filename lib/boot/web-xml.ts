import { MultipartConfigElement } from '../servlet/api/part';
import type { DispatchName } from '../servlet/container/target';
import type { WebApp } from '../servlet/container/web-app';
import { badRegistration, guardUnavailable } from '../servlet/problems';
import { canonicalCharset } from '../source/charsets';
import { warn } from '../source/diagnostic';
import { validate } from '../source/grammar';
import { unsupported } from '../source/problems';
import { didYouMean } from '../source/suggest';
import type { XmlElement } from '../source/xml';
import { JspServlet } from '../views/jsp/jsp-servlet';
import { PAGE_SETTINGS, webXmlGrammar } from './web-xml-grammar';

const DISPATCHES = ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR', 'ASYNC'];

const textOf = (element: XmlElement): string => element.text.trim();
const textsOf = (parent: XmlElement, name: string): string[] => parent.childrenNamed(name).map(textOf);

function required(parent: XmlElement, name: string): XmlElement {
  const child = parent.child(name);
  if (child) return child;
  throw badRegistration(`<${parent.tag}> has no <${name}>`, { at: parent.at, help: `add <${name}>…</${name}>` });
}

const requiredText = (parent: XmlElement, name: string): string => textOf(required(parent, name));

function wrong(element: XmlElement, expected: string): Error {
  return badRegistration(`<${element.tag}> cannot be "${textOf(element)}"`, {
    at: element.at,
    help: `write ${expected}`,
  });
}

function numberIn(parent: XmlElement, name: string): number | undefined {
  const element = parent.child(name);
  if (!element || textOf(element) === '') return undefined;
  if (!/^[-+]?\d+$/.test(textOf(element))) throw wrong(element, 'a whole number');
  return Number(textOf(element));
}

function charsetIn(element: XmlElement): string {
  if (!canonicalCharset(textOf(element))) throw wrong(element, 'a charset, such as UTF-8');
  return textOf(element);
}

function setParameter(target: { setInitParameter(name: string, value: string): boolean }, element: XmlElement): void {
  target.setInitParameter(requiredText(element, 'param-name'), element.childText('param-value') ?? '');
}

function declared<T>(holder: T | null, name: XmlElement): T {
  if (holder) return holder;
  throw badRegistration(`"${textOf(name)}" is declared twice`, {
    at: name.at,
    help: 'remove one, or give it another name',
  });
}

function named<T>(holders: ReadonlyMap<string, T>, name: XmlElement): T {
  const holder = holders.get(textOf(name));
  if (holder) return holder;
  const kind = name.name.replace('-name', '');
  const help = didYouMean(textOf(name), holders.keys()) ?? `declare a <${kind}> of that name`;
  throw badRegistration(`there is no ${kind} named "${textOf(name)}"`, { at: name.at, help });
}

type Readers = Readonly<Record<string, (element: XmlElement, app: WebApp) => void>>;

const DECLARATIONS: Readers = {
  'context-param': (element, app) => setParameter(app, element),
  listener: (element, app) =>
    app.addListener(requiredText(element, 'listener-class'), required(element, 'listener-class').at),
  filter(element, app) {
    const [name, type] = [required(element, 'filter-name'), required(element, 'filter-class')];
    const filter = declared(app.addFilter(textOf(name), textOf(type), type.at), name);
    for (const parameter of element.childrenNamed('init-param')) setParameter(filter, parameter);
  },
  servlet(element, app) {
    const [name, page] = [required(element, 'servlet-name'), element.child('jsp-file')];
    const type = page ?? required(element, 'servlet-class');
    const servlet = declared(app.addServlet(textOf(name), page ? JspServlet : textOf(type), type.at), name);
    if (page) servlet.setInitParameter('jspFile', textOf(page).replace(/^\/?/, '/'));
    for (const parameter of element.childrenNamed('init-param')) setParameter(servlet, parameter);
    servlet.enabled = element.childText('enabled') !== 'false';
    if (servlet.enabled && element.child('load-on-startup'))
      servlet.setLoadOnStartup(numberIn(element, 'load-on-startup') ?? 0);
    const multipart = element.child('multipart-config');
    if (!multipart) return;
    const [file, request, threshold] = ['max-file-size', 'max-request-size', 'file-size-threshold'].map(
      (limit) => numberIn(multipart, limit) ?? -1,
    );
    servlet.setMultipartConfig(
      new MultipartConfigElement(multipart.childText('location') ?? '', file, request, threshold),
    );
  },
  'session-config'(element, app) {
    app.setSessionTimeout(numberIn(element, 'session-timeout') ?? app.getSessionTimeout());
    const modes = textsOf(element, 'tracking-mode');
    if (modes.some((mode) => mode !== 'COOKIE'))
      warn(
        unsupported('sessions are tracked by cookie only', {
          at: element.at,
          help: 'keep only the tracking mode COOKIE',
        }),
      );
    const cookie = element.child('cookie-config');
    if (!cookie) return;
    const config = app.getSessionCookieConfig();
    config.setName(cookie.childText('name') ?? null);
    config.setDomain(cookie.childText('domain') ?? null);
    config.setPath(cookie.childText('path') ?? null);
    config.setSecure(cookie.childText('secure') === 'true');
    config.setMaxAge(numberIn(cookie, 'max-age') ?? -1);
  },
  'mime-mapping': (element, app) =>
    app.mimeTypes.set(requiredText(element, 'extension').toLowerCase(), requiredText(element, 'mime-type')),
  'error-page'(element, app) {
    const location = required(element, 'location');
    if (!textOf(location).startsWith('/')) throw wrong(location, 'a path that begins with /');
    app.errorPages.set(
      `${numberIn(element, 'error-code') ?? element.childText('exception-type') ?? ''}`,
      textOf(location),
    );
  },
  'jsp-config': (element, app) => readChildren(element, app, DECLARATIONS),
  taglib: (element, app) =>
    app.tagLibraries.set(requiredText(element, 'taglib-uri'), requiredText(element, 'taglib-location')),
  'jsp-property-group'(element, app) {
    element.childrenNamed('page-encoding').forEach(charsetIn);
    const patterns = textsOf(element, 'url-pattern');
    app.pageGroups.push({
      patterns,
      settings: Object.fromEntries(Object.keys(PAGE_SETTINGS).map((name) => [name, textsOf(element, name)])),
    });
    // What a group matches is a page, whatever its extension.
    for (const pattern of patterns.filter((each) => !each.endsWith('/*') && each !== '/'))
      app.mapper.add(pattern, app.servlets.get('jsp')!, element.at, true);
  },
  'request-character-encoding': (element, app) => app.setRequestCharacterEncoding(charsetIn(element)),
  'response-character-encoding': (element, app) => app.setResponseCharacterEncoding(charsetIn(element)),
  'resource-ref': ({ at }) =>
    warn(
      unsupported('beanery has no JNDI, so this resource cannot be looked up', {
        at,
        help: 'declare the resource as a bean',
      }),
    ),
};

const MAPPINGS: Readers = {
  'servlet-mapping'(element, app) {
    const servlet = named(app.servlets, required(element, 'servlet-name'));
    required(element, 'url-pattern');
    if (servlet.enabled)
      for (const pattern of element.childrenNamed('url-pattern')) app.mapper.add(textOf(pattern), servlet, pattern.at);
  },
  'filter-mapping'(element, app) {
    const filter = named(app.filters, required(element, 'filter-name'));
    const unknown = element
      .childrenNamed('dispatcher')
      .find((type) => !DISPATCHES.includes(textOf(type).toUpperCase()));
    if (unknown) throw wrong(unknown, `one of ${DISPATCHES.join(', ')}`);
    const types = textsOf(element, 'dispatcher').map((type) => type.toUpperCase() as DispatchName);
    if (!element.child('servlet-name')) required(element, 'url-pattern');
    for (const pattern of element.childrenNamed('url-pattern'))
      app.filterMappings.add({ filter, types, pattern: textOf(pattern), at: pattern.at });
    for (const servletName of textsOf(element, 'servlet-name')) app.filterMappings.add({ filter, types, servletName });
  },
};

function readChildren(parent: XmlElement, app: WebApp, readers: Readers): void {
  for (const child of parent.children) readers[child.name]?.(child, app);
}

/** Everything but the mappings, which may also name what annotations declare. */
export function readDeclarations(root: XmlElement, app: WebApp): void {
  const guard = root.child('security-constraint') ?? root.child('login-config');
  if (guard) {
    throw guardUnavailable(`beanery cannot enforce <${guard.tag}>, and will not serve the app without it`, {
      at: guard.at,
      help: 'guard those URLs with a filter or an interceptor instead',
    });
  }
  validate(root, webXmlGrammar, ['web-app']);
  const uncommented = root.source.text.replace(/<!--[^]*?-->/g, (comment) => ' '.repeat(comment.length));
  const doctype = root.attribute('version') ? null : /<!DOCTYPE[^>]*?Web Application (2\.\d)/.exec(uncommented);
  app.descriptor = {
    version: doctype?.[1] ?? root.attribute('version') ?? '4.0',
    at: doctype ? root.source.at(doctype.index, '<!DOCTYPE'.length) : root.attributeAt('version'),
    name: root.childText('display-name'),
  };
  const welcomeFiles = root.childrenNamed('welcome-file-list').flatMap((list) => textsOf(list, 'welcome-file'));
  if (welcomeFiles.length > 0) app.mapper.welcomeFiles = welcomeFiles;
  readChildren(root, app, DECLARATIONS);
}

export function readMappings(root: XmlElement, app: WebApp): void {
  readChildren(root, app, MAPPINGS);
}
