import type { MethodDeclaration, TypeRef } from '../../reflect/declarations';

const SPRING = 'org.springframework';

/** Each interface, with what a class's sorted method names must hold to be taken for it. */
const SIGNS: readonly (readonly [name: string, methods: RegExp])[] = [
  [`${SPRING}.web.servlet.HandlerInterceptor`, / (preHandle|postHandle|afterCompletion) /],
  [`${SPRING}.web.servlet.HandlerExceptionResolver`, / resolveException /],
  [`${SPRING}.web.servlet.ViewResolver`, / resolveViewName /],
  [`${SPRING}.web.servlet.LocaleResolver`, / resolveLocale /],
  [`${SPRING}.web.method.support.HandlerMethodArgumentResolver`, / resolveArgument .*supportsParameter /],
  [
    `${SPRING}.web.servlet.config.annotation.WebMvcConfigurer`,
    / (add(Interceptors|ResourceHandlers|ViewControllers|CorsMappings|Formatters|ArgumentResolvers)|configure(ViewResolvers|MessageConverters|DefaultServletHandling)) /,
  ],
  [`${SPRING}.validation.Validator`, / supports .*validate /],
  [`${SPRING}.beans.factory.InitializingBean`, / afterPropertiesSet /],
  [`${SPRING}.beans.factory.FactoryBean`, / getObject .*getObjectType /],
  [`${SPRING}.beans.factory.config.BeanPostProcessor`, / postProcess(Before|After)Initialization /],
  [`${SPRING}.context.ApplicationContextAware`, / setApplicationContext /],
  [`${SPRING}.context.ApplicationListener`, / onApplicationEvent /],
  ['javax.servlet.Filter', / doFilter /],
];

/**
 * JavaScript has no `implements`, so the names of a class's methods say it, where they leave no doubt. TypeScript may
 * be migrated Java, whose meaning must not change: it gets only the first, which does nothing until it is registered.
 */
export function impliedInterfaces(methods: readonly MethodDeclaration[], isJavaScript: boolean): TypeRef[] {
  const names = ` ${methods
    .map(({ name }) => name)
    .sort()
    .join(' ')} `;
  return SIGNS.slice(0, isJavaScript ? undefined : 1)
    .filter(([, sign]) => sign.test(names))
    .map(([name]) => ({ name }));
}
