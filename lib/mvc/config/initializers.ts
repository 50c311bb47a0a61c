import { SetView } from '../../jdk/util/interop';
import type { ClassLike } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import type {
  DynamicFilterRegistration,
  DynamicServletRegistration,
  ServletContext,
  WebApplicationInitializer,
} from '../../servlet/api/context';
import type { Filter } from '../../servlet/api/filter';
import { DispatcherType } from '../../servlet/api/request';
import { ContextLoaderListener } from '../context/context-loader';
import { AnnotationConfigWebApplicationContext, type WebApplicationContext } from '../context/web-context';
import { DispatcherServlet } from '../dispatcher/dispatcher-servlet';
import type { FrameworkServlet } from '../dispatcher/framework-servlet';
import { nameForValue } from '../model/model';
import { invalidMvcSetting } from '../problems';

/** @java org.springframework.web.context.AbstractContextLoaderInitializer */
export abstract class AbstractContextLoaderInitializer implements WebApplicationInitializer {
  protected abstract createRootApplicationContext(): WebApplicationContext | null;

  onStartup(servletContext: ServletContext): Awaitable<void> {
    this.registerContextLoaderListener(servletContext);
  }

  protected registerContextLoaderListener(servletContext: ServletContext): void {
    const root = this.createRootApplicationContext();
    if (root) servletContext.addListener(new ContextLoaderListener(root));
  }
}

/** @java org.springframework.web.servlet.support.AbstractDispatcherServletInitializer */
export abstract class AbstractDispatcherServletInitializer extends AbstractContextLoaderInitializer {
  static readonly DEFAULT_SERVLET_NAME = 'dispatcher';

  protected abstract createServletApplicationContext(): WebApplicationContext;
  protected abstract getServletMappings(): string[];

  protected getServletName(): string {
    return AbstractDispatcherServletInitializer.DEFAULT_SERVLET_NAME;
  }

  protected getServletFilters(): Filter[] | null {
    return null;
  }

  protected isAsyncSupported(): boolean {
    return true;
  }

  protected createDispatcherServlet(context: WebApplicationContext): FrameworkServlet {
    return new DispatcherServlet(context);
  }

  protected customizeRegistration(_registration: DynamicServletRegistration): void {}

  override onStartup(servletContext: ServletContext): Awaitable<void> {
    this.registerContextLoaderListener(servletContext);
    this.registerDispatcherServlet(servletContext);
  }

  protected registerDispatcherServlet(servletContext: ServletContext): void {
    const name = this.getServletName();
    const registration = servletContext.addServlet(
      name,
      this.createDispatcherServlet(this.createServletApplicationContext()),
    );
    if (!registration) {
      throw invalidMvcSetting(`there is a servlet named "${name}" already`, {
        at: Class.ofValue(this).at,
        help: 'keep one of web.xml and the initializers, or override getServletName',
      });
    }
    registration.setLoadOnStartup(1);
    registration.addMapping(...this.getServletMappings());
    registration.setAsyncSupported(this.isAsyncSupported());
    for (const filter of this.getServletFilters() ?? []) this.registerServletFilter(servletContext, filter);
    this.customizeRegistration(registration);
  }

  protected registerServletFilter(servletContext: ServletContext, filter: Filter): DynamicFilterRegistration {
    const name = nameForValue(filter)!;
    let registration = servletContext.addFilter(name, filter);
    for (let count = 0; !registration; count++) registration = servletContext.addFilter(`${name}#${count}`, filter);
    const types = new SetView(new Set([DispatcherType.REQUEST, DispatcherType.FORWARD, DispatcherType.INCLUDE]));
    registration.addMappingForServletNames(types, false, this.getServletName());
    return registration;
  }
}

/** @java org.springframework.web.servlet.support.AbstractAnnotationConfigDispatcherServletInitializer */
export abstract class AbstractAnnotationConfigDispatcherServletInitializer extends AbstractDispatcherServletInitializer {
  protected abstract getRootConfigClasses(): ClassLike[] | null;
  protected abstract getServletConfigClasses(): ClassLike[] | null;

  protected createRootApplicationContext(): WebApplicationContext | null {
    const classes = this.getRootConfigClasses();
    return classes?.length ? contextOf(classes) : null;
  }

  protected createServletApplicationContext(): WebApplicationContext {
    return contextOf(this.getServletConfigClasses() ?? []);
  }
}

function contextOf(classes: ClassLike[]): WebApplicationContext {
  const context = new AnnotationConfigWebApplicationContext();
  if (classes.length > 0) context.register(...classes);
  return context;
}
