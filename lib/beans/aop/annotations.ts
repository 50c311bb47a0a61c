import type { ClassLike } from '../../reflect/aliases';
import { annotation } from '../../reflect/annotation';
import { Import } from '../annotations';
import { type AnnotationMetadata, ImportBeanDefinitionRegistrar } from '../definitions/imports';
import type { BeanDefinitionRegistry } from '../factory/bean-factory';
import { enableAutoProxy } from './auto-proxy';

export const Aspect = annotation<{ value: string }>('org.aspectj.lang.annotation.Aspect', { value: '' });
export const Pointcut = annotation<{ value: string; argNames: string }>('org.aspectj.lang.annotation.Pointcut', {
  value: '',
  argNames: '',
});
export const Around = annotation<{ value: string; argNames: string }>('org.aspectj.lang.annotation.Around', {
  value: undefined,
  argNames: '',
});
export const Before = annotation<{ value: string; argNames: string }>('org.aspectj.lang.annotation.Before', {
  value: undefined,
  argNames: '',
});
export const After = annotation<{ value: string; argNames: string }>('org.aspectj.lang.annotation.After', {
  value: undefined,
  argNames: '',
});
export const AfterReturning = annotation<{ value: string; pointcut: string; returning: string; argNames: string }>(
  'org.aspectj.lang.annotation.AfterReturning',
  { value: '', pointcut: '', returning: '', argNames: '' },
  { alias: 'pointcut' },
);
export const AfterThrowing = annotation<{ value: string; pointcut: string; throwing: string; argNames: string }>(
  'org.aspectj.lang.annotation.AfterThrowing',
  { value: '', pointcut: '', throwing: '', argNames: '' },
  { alias: 'pointcut' },
);
export const DeclareParents = annotation<{ value: string; defaultImpl: ClassLike }>(
  'org.aspectj.lang.annotation.DeclareParents',
  { value: undefined, defaultImpl: undefined },
);
export const EnableAspectJAutoProxy = annotation<{ proxyTargetClass: boolean; exposeProxy: boolean }>(
  'org.springframework.context.annotation.EnableAspectJAutoProxy',
  { proxyTargetClass: false, exposeProxy: false },
  { meta: () => [Import(AspectJAutoProxyRegistrar)] },
);

/** @java org.springframework.context.annotation.AspectJAutoProxyRegistrar */
export class AspectJAutoProxyRegistrar extends ImportBeanDefinitionRegistrar {
  registerBeanDefinitions({ type }: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const { proxyTargetClass, exposeProxy } = type.annotation(EnableAspectJAutoProxy)!;
    enableAutoProxy(registry, { proxyTargetClass, exposeProxy, aspects: true });
  }
}
