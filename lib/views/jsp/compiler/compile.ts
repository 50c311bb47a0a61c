import { after, type Awaitable } from '../../../reflect/awaitable';
import { classPath } from '../../../reflect/class-path';
import type { WebApp } from '../../../servlet/container/web-app';
import type { Page } from '../page';
import { type HttpJspBase, PageScript, type Part } from '../runtime';
import { isTrue } from './directives';
import { JavaEmitter } from './emit-java';
import { ScriptEmitter } from './emit-script';
import { type ParsedPage, parsePage } from './parser';
import { hasJava } from './tree';

/** A page or a tag file, ready to run. */
export interface CompiledPage {
  readonly run: Part;
  readonly contentType: string;
  readonly usesSession: boolean;
  readonly isErrorPage: boolean;
  readonly errorPage?: string;
  /** When each of its files was modified, by path. */
  readonly files: ReadonlyMap<string, number>;
  readonly destroy?: () => Awaitable<void>;
}

/** Runs none of the page. Only a page with Java in it loads the Java compiler, and then the result is a promise. */
export function compilePage(app: WebApp, path: string): Awaitable<CompiledPage> {
  const page = parsePage(app, path);
  const { settings, files } = page;
  const type = page.setting('contentType', 'default-content-type') ?? 'text/html';
  const facts = {
    contentType: page.encoding && !type.includes('charset=') ? `${type};charset=${page.encoding}` : type,
    usesSession: isTrue(settings.get('session') ?? 'true'),
    isErrorPage: isTrue(settings.get('isErrorPage')),
    errorPage: settings.get('errorPage') || undefined,
    files,
  };
  const scripts = new ScriptEmitter(page);
  if (page.declarations.length > 0 || page.nodes.some(hasJava))
    return withJava(page, scripts).then((code) => ({ ...facts, ...code }));
  scripts.part(page.nodes);
  return { ...facts, run: scripts.link().parts[0] };
}

async function withJava(parsed: ParsedPage, scripts: ScriptEmitter): Promise<Pick<CompiledPage, 'run' | 'destroy'>> {
  const { source, className, origin } = new JavaEmitter(
    parsed,
    scripts,
    parsed.app.roots.findFile(parsed.path)!.file,
  ).emit();
  const pieces = scripts.link();
  const PageClass = (await classPath()!.defineJava(source, origin))[className] as new () => HttpJspBase;
  const create = (page: Page): Awaitable<HttpJspBase> => {
    const created = new PageClass();
    return after(created.init(page.config), () => after(created.jspInit(), () => created));
  };
  let shared: Awaitable<HttpJspBase> | undefined;
  return {
    run: (page) =>
      after(parsed.isTagFile ? create(page) : (shared ??= create(page)), (instance) => {
        if (!parsed.isTagFile) shared = instance;
        page.instance = instance;
        return instance.jspRun(new PageScript(page, pieces));
      }),
    destroy: () => shared && after(shared, (instance) => instance.jspDestroy()),
  };
}
