import type { Annotation } from '../reflect/annotation';
import { Class } from '../reflect/class';
import { classPath } from '../reflect/class-path';
import { WebFilter, WebServlet } from '../servlet/api/annotations';
import type { Registration, WebApplicationInitializer } from '../servlet/api/context';
import { instanceOf } from '../servlet/container/holder';
import type { DispatchName } from '../servlet/container/target';
import type { WebApp } from '../servlet/container/web-app';
import { badRegistration } from '../servlet/problems';

const ownClasses = (): Class[] =>
  [...(classPath()?.declarations.keys() ?? [])].sort().map((name) => Class.forName(name));

const annotatedWith = (name: string): Class[] =>
  ownClasses().filter(({ declaration }) => declaration.annotations.includes(`javax.servlet.annotation.${name}`));

function setParameters(holder: Registration, parameters: readonly Annotation<{ name: string; value: string }>[]): void {
  for (const { name, value } of parameters) holder.setInitParameter(name, value);
}

/**
 * Registers what `@WebServlet`, `@WebFilter` and `@WebListener` declare. `web.xml` wins where it uses the same name,
 * so their mappings are left to the returned function, to be called once its own are in.
 */
export function readAnnotations(app: WebApp): () => void {
  const mappings: (() => void)[] = [];
  for (const type of annotatedWith('WebListener')) app.addListener(type, type.at);
  for (const type of annotatedWith('WebServlet')) {
    const { name, urlPatterns, loadOnStartup, initParams } = type.annotation(WebServlet)!;
    const servlet = app.addServlet(name || type.name, type.name, type.at) ?? app.servlets.get(name || type.name);
    if (servlet.getClassName() !== type.name && servlet.at?.file === servlet.type.at?.file) {
      throw badRegistration(`${type.name} and ${servlet.getClassName()} are both named "${name}"`, {
        at: type.at,
        help: 'give one of them another name',
      });
    }
    setParameters(servlet, initParams);
    if (servlet.loadOnStartup < 0) servlet.setLoadOnStartup(loadOnStartup);
    mappings.push(() => {
      if (app.mapper.patternsOf(servlet).length === 0)
        for (const pattern of urlPatterns) app.mapper.add(pattern, servlet, type.at);
    });
  }
  for (const type of annotatedWith('WebFilter')) {
    const { filterName, urlPatterns, servletNames, dispatcherTypes, initParams } = type.annotation(WebFilter)!;
    const filter =
      app.addFilter(filterName || type.name, type.name, type.at) ?? app.filters.get(filterName || type.name);
    if (filter.getClassName() !== type.name && filter.at?.file === filter.type.at?.file) {
      throw badRegistration(`${type.name} and ${filter.getClassName()} are both named "${filterName}"`, {
        at: type.at,
        help: 'give one of them another name',
      });
    }
    setParameters(filter, initParams);
    const types = dispatcherTypes.map((each) => each.name() as DispatchName);
    mappings.push(() => {
      if (app.filterMappings.all.some((mapping) => mapping.filter === filter)) return;
      for (const pattern of urlPatterns) app.filterMappings.add({ filter, types, pattern });
      for (const servletName of servletNames) app.filterMappings.add({ filter, types, servletName });
    });
  }
  return () => mappings.forEach((add) => add());
}

/** Runs the app's `WebApplicationInitializer`s, in the order that `@Order` or `Ordered` gives. */
export async function runInitializers(app: WebApp): Promise<void> {
  const types = ownClasses().filter(
    (type) =>
      type.declaration.kind === 'class' &&
      !type.declaration.abstract &&
      type.is('org.springframework.web.WebApplicationInitializer'),
  );
  const initializers: { initializer: WebApplicationInitializer; order: number }[] = [];
  for (const type of types) {
    const initializer = await instanceOf(type as Class<WebApplicationInitializer & { getOrder?(): number }>, type.at);
    const annotated = type.annotation<{ value: number }>('org.springframework.core.annotation.Order');
    initializers.push({ initializer, order: initializer.getOrder?.() ?? annotated?.value ?? 2 ** 31 });
  }
  for (const { initializer } of initializers.sort((a, b) => a.order - b.order)) await initializer.onStartup(app);
}
