import { Enum } from '../jdk/lang/enum';
import type { ClassLike, int } from '../reflect/aliases';
import { annotation, type Annotation, ANNOTATION_TYPE, type AnnotationType } from '../reflect/annotation';

const STEREOTYPE = { meta: () => [Component()] };

export const Component = annotation<{ value: string }>('org.springframework.stereotype.Component', { value: '' });
export const Service = annotation<{ value: string }>(
  'org.springframework.stereotype.Service',
  { value: '' },
  STEREOTYPE,
);
export const Repository = annotation<{ value: string }>(
  'org.springframework.stereotype.Repository',
  { value: '' },
  STEREOTYPE,
);
export const Controller = annotation<{ value: string }>(
  'org.springframework.stereotype.Controller',
  { value: '' },
  STEREOTYPE,
);

export const Autowired = annotation<{ required: boolean }>('org.springframework.beans.factory.annotation.Autowired', {
  required: true,
});
export const Qualifier = annotation<{ value: string }>('org.springframework.beans.factory.annotation.Qualifier', {
  value: '',
});
export const Value = annotation<{ value: string }>('org.springframework.beans.factory.annotation.Value', {
  value: undefined,
});
export const Lookup = annotation<{ value: string }>('org.springframework.beans.factory.annotation.Lookup', {
  value: '',
});
/** As since Spring 5.1, only a `RequiredAnnotationBeanPostProcessor` enforces it. */
export const Required = annotation('org.springframework.beans.factory.annotation.Required', {});
export const Nullable = annotation('org.springframework.lang.Nullable', {});
export const SpringNonNull = annotation('org.springframework.lang.NonNull', {});

export const Inject = annotation('javax.inject.Inject', {});
export const Named = annotation<{ value: string }>('javax.inject.Named', { value: '' });
export const Singleton = annotation('javax.inject.Singleton', {});
export const InjectQualifier = annotation('javax.inject.Qualifier', {});
export const Resource = annotation<{ name: string; type: ClassLike | undefined; description: string }>(
  'javax.annotation.Resource',
  { name: '', type: undefined, description: '' },
);
export const PostConstruct = annotation('javax.annotation.PostConstruct', {});
export const PreDestroy = annotation('javax.annotation.PreDestroy', {});
export const Priority = annotation<{ value: int }>('javax.annotation.Priority', { value: undefined });
/** On an attribute of an annotation: it stands for another of its own, or for one of an annotation on it. */
export const AliasFor = annotation<{ value: string; attribute: string; annotation: ClassLike | undefined }>(
  'org.springframework.core.annotation.AliasFor',
  { value: '', attribute: '', annotation: undefined },
  { alias: 'attribute' },
);
export const Order = annotation<{ value: int }>('org.springframework.core.annotation.Order', { value: 2147483647 });

/** @java org.springframework.context.annotation.ScopedProxyMode */
export class ScopedProxyMode extends Enum {
  static readonly DEFAULT: ScopedProxyMode = new ScopedProxyMode();
  static readonly NO: ScopedProxyMode = new ScopedProxyMode();
  static readonly INTERFACES: ScopedProxyMode = new ScopedProxyMode();
  static readonly TARGET_CLASS: ScopedProxyMode = new ScopedProxyMode();
}

export const Scope = annotation<{ value: string; scopeName: string; proxyMode: ScopedProxyMode | undefined }>(
  'org.springframework.context.annotation.Scope',
  { value: '', scopeName: '', proxyMode: undefined },
  { alias: 'scopeName' },
);
export const Lazy = annotation<{ value: boolean }>('org.springframework.context.annotation.Lazy', { value: true });
export const Primary = annotation('org.springframework.context.annotation.Primary', {});
export const DependsOn = annotation<{ value: string[] }>('org.springframework.context.annotation.DependsOn', {
  value: [],
});
export const Description = annotation<{ value: string }>('org.springframework.context.annotation.Description', {
  value: undefined,
});
export const Profile = annotation<{ value: string[] }>('org.springframework.context.annotation.Profile', { value: [] });
export const Conditional = annotation<{ value: ClassLike[] }>('org.springframework.context.annotation.Conditional', {
  value: [],
});

export const Configuration = annotation<{ value: string; proxyBeanMethods: boolean }>(
  'org.springframework.context.annotation.Configuration',
  { value: '', proxyBeanMethods: true },
  STEREOTYPE,
);
export const Bean = annotation<{
  value: string[];
  name: string[];
  initMethod: string;
  destroyMethod: string;
  autowireCandidate: boolean;
}>(
  'org.springframework.context.annotation.Bean',
  { value: [], name: [], initMethod: '', destroyMethod: '(inferred)', autowireCandidate: true },
  { alias: 'name' },
);
export const Import = annotation<{ value: ClassLike[] }>('org.springframework.context.annotation.Import', {
  value: [],
});
export const ImportResource = annotation<{ value: string[]; locations: string[] }>(
  'org.springframework.context.annotation.ImportResource',
  { value: [], locations: [] },
  { alias: 'locations' },
);
export const PropertySource = annotation<{
  value: string[];
  name: string;
  ignoreResourceNotFound: boolean;
  encoding: string;
}>('org.springframework.context.annotation.PropertySource', {
  value: [],
  name: '',
  ignoreResourceNotFound: false,
  encoding: '',
});
export const PropertySources = annotation<{ value: Annotation[] }>(
  'org.springframework.context.annotation.PropertySources',
  { value: [] },
);

/** @java org.springframework.context.annotation.FilterType */
export class FilterType extends Enum {
  static readonly ANNOTATION: FilterType = new FilterType();
  static readonly ASSIGNABLE_TYPE: FilterType = new FilterType();
  static readonly ASPECTJ: FilterType = new FilterType();
  static readonly REGEX: FilterType = new FilterType();
  static readonly CUSTOM: FilterType = new FilterType();
}

export const ComponentScanFilter = annotation<{
  type: FilterType | undefined;
  value: ClassLike[];
  classes: ClassLike[];
  pattern: string[];
}>(
  'org.springframework.context.annotation.ComponentScan$Filter',
  { type: undefined, value: [], classes: [], pattern: [] },
  { alias: 'classes' },
);
export const ComponentScan = annotation<{
  value: string[];
  basePackages: string[];
  basePackageClasses: ClassLike[];
  useDefaultFilters: boolean;
  includeFilters: Annotation[];
  excludeFilters: Annotation[];
  lazyInit: boolean;
  nameGenerator: ClassLike | undefined;
  resourcePattern: string;
  scopedProxy: ScopedProxyMode | undefined;
}>(
  'org.springframework.context.annotation.ComponentScan',
  {
    value: [],
    basePackages: [],
    basePackageClasses: [],
    useDefaultFilters: true,
    includeFilters: [],
    excludeFilters: [],
    lazyInit: false,
    nameGenerator: undefined,
    resourcePattern: '**/*.class',
    scopedProxy: undefined,
  },
  { alias: 'basePackages' },
);
export const ComponentScans = annotation<{ value: Annotation[] }>(
  'org.springframework.context.annotation.ComponentScans',
  { value: [] },
);

export const EventListener = annotation<{ value: ClassLike[]; classes: ClassLike[]; condition: string }>(
  'org.springframework.context.event.EventListener',
  { value: [], classes: [], condition: '' },
  { alias: 'classes' },
);

/** Every use of an annotation on an element: repeated, in its container annotation, or on another annotation. */
export function everyUse<A>(
  annotations: readonly Annotation[],
  type: AnnotationType<A>,
  path: unknown[] = [],
): Annotation<A>[] {
  return annotations.flatMap((use) => {
    const own = use[ANNOTATION_TYPE];
    if (own.javaName === type.javaName) return [use as Annotation<A>];
    if (own.javaName === `${type.javaName}s`) return use.value as Annotation<A>[];
    return path.includes(own) ? [] : everyUse(own.meta(), type, [...path, own]);
  });
}
