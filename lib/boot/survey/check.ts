import { basename, extname } from 'node:path';
import { checkContext } from '../../beans/analysis';
import type { AbstractApplicationContext } from '../../beans/context/abstract-context';
import { checkData } from '../../data/check';
import { useSpringVersion } from '../../libraries/spring/versions';
import { ContextLoader, prepareWebContext } from '../../mvc/context/context-loader';
import { checkDispatcher } from '../../mvc/check';
import type { Awaitable } from '../../reflect/awaitable';
import { useClassPath } from '../../reflect/class-path';
import { classOf } from '../../servlet/container/holder';
import type { WebApp } from '../../servlet/container/web-app';
import { type Finding, onWarning } from '../../source/diagnostic';
import { checkTemplates } from '../../views/check';
import { compilePage } from '../../views/jsp/compiler/compile';
import { Pages } from '../../views/jsp/pages';
import { dispatchersOf } from '../contexts';
import { assemble } from '../deploy';
import { findingsOf } from '../failure';
import { compileProject } from '../load';
import { openStateFolder } from '../project/state';
import { contextsOfInitializers } from './initializers';
import { missingOnTomcat } from './tomcat';

export interface Report {
  readonly errors: Finding[];
  readonly warnings: Finding[];
}

/** Everything that can be found wrong with a module without running its code or opening a connection. */
export async function checkProject(root: string): Promise<Report> {
  const report: Report = { errors: [], warnings: [] };
  onWarning((warning) => report.warnings.push(warning));
  const step = async <T>(work: () => Awaitable<T>): Promise<T | undefined> => {
    try {
      return await work();
    } catch (error) {
      report.errors.push(...findingsOf(error));
      return undefined;
    }
  };
  const loaded = await step(() => compileProject(root, openStateFolder(root, { inProject: false }), { inert: true }));
  if (loaded) {
    const { project, classPath } = loaded;
    useSpringVersion(project.springVersion);
    useClassPath(classPath);
    report.warnings.push(...classPath.program.warnings);
    const app = await step(() => assemble(project));
    if (app) {
      for (const filter of app.filters.values()) await step(() => filter.check());
      for (const servlet of app.servlets.values()) await step(() => servlet.builtIn ?? servlet.check());
      await step(() => checkContexts(app, report, step));
      await checkPages(app, report);
      report.errors.push(...((await step(() => checkTemplates(app.roots.folders))) ?? []));
    }
    report.warnings.push(...missingOnTomcat(loaded));
    const broken = classPath.program.errors;
    report.errors.splice(0, Infinity, ...broken, ...report.errors.filter((error) => !followsFrom(error, broken)));
  }
  useClassPath(undefined);
  onWarning();
  return { errors: distinct(report.errors), warnings: distinct(report.warnings) };
}

type Step = <T>(work: () => Awaitable<T>) => Promise<T | undefined>;

async function checkContexts(app: WebApp, { errors, warnings }: Report, step: Step): Promise<void> {
  const contexts: AbstractApplicationContext[] = [];
  const check = (
    isDispatcher: boolean,
    prepare: () => AbstractApplicationContext,
  ): Promise<AbstractApplicationContext | undefined> =>
    step(async () => {
      const context = prepare();
      contexts.push(context);
      errors.push(...(await checkContext(context)));
      const found = isDispatcher ? checkDispatcher(context) : undefined;
      errors.push(...(found?.errors ?? []));
      warnings.push(...(found?.warnings ?? []));
      return context;
    });
  let parent: AbstractApplicationContext | undefined;
  for (const { source, at } of app.listeners.declared) {
    if (await step(() => classOf(source, at).is(ContextLoader)))
      parent = await check(false, () => prepareWebContext({ servletContext: app }));
  }
  for (const servletConfig of dispatchersOf(app)) await check(true, () => prepareWebContext({ servletConfig, parent }));
  const planned = contextsOfInitializers();
  for (const given of planned) {
    given.setParent(parent ?? null);
    parent = await check(given === planned.at(-1), () => prepareWebContext({ servletContext: app, given }));
  }
  const data = await checkData(contexts);
  errors.push(...data.errors);
  warnings.push(...data.warnings);
}

/** A page that another includes need not compile alone. */
async function checkPages(app: WebApp, report: Report): Promise<void> {
  const byPage = new Map<string, Report>();
  const included = new Set<string>();
  for (const path of Pages.of(app).paths()) {
    const found: Report = { errors: [], warnings: [] };
    byPage.set(path, found);
    onWarning((warning) => found.warnings.push(warning));
    try {
      for (const file of (await compilePage(app, path)).files.keys()) if (file !== path) included.add(file);
    } catch (error) {
      found.errors.push(...findingsOf(error));
    }
  }
  for (const [path, { errors, warnings }] of byPage) {
    if (included.has(path)) continue;
    report.errors.push(...errors);
    report.warnings.push(...warnings);
  }
}

/** A class that does not compile is missing for everything after, which is not worth saying again. */
function followsFrom({ code, message }: Finding, broken: readonly Finding[]): boolean {
  if (broken.length > 0 && ['missing-bean', 'start-failed'].includes(code)) return true;
  return broken.some(
    ({ at }) => at && new RegExp(`\\b${basename(at.file, extname(at.file)).replace(/\W/g, '.')}\\b`).test(message),
  );
}

function distinct(findings: readonly Finding[]): Finding[] {
  const plain = findings.map(({ code, message, at, notes, help }) => ({ code, message, at, notes, help }));
  return [...new Map(plain.map((finding) => [JSON.stringify([finding.at, finding.message]), finding])).values()];
}
