import { IllegalStateException } from '../../jdk/lang/exceptions';
import { type Throwable, toThrowable } from '../../jdk/lang/throwable';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { framesOf } from '../../reflect/frames';
import { type Details, Diagnostic, diagnosticOf, explain, warn } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import { SourceFile } from '../../source/source-file';
import { didYouMean } from '../../source/suggest';
import { Profile } from '../annotations';
import { elementType } from '../conversion/containers';
import type { BeanDefinition } from '../definitions/definition';
import { classesIn, defaultBeanName, isComponent, isConcrete } from '../definitions/scan';
import {
  BeanCreationException,
  BeanCurrentlyInCreationException,
  BeanDefinitionValidationException,
  BeanNotOfRequiredTypeException,
  CannotLoadBeanClassException,
  type NestedRuntimeException,
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
  UnsatisfiedDependencyException,
} from '../exceptions';
import { ambiguousBean, beanFailed, circularBeans, missingBean, unknownBeanMethod, unknownScope } from '../problems';
import { type Candidate, qualifiersOf } from './candidates';
import type { Container } from './container';
import type { Dependency } from './injections';

type Note = NonNullable<Details['notes']>[number];

const noteAt = (text: string, at: Position | undefined): Note => (at ? { text, at } : text);
const MOST_NOTES = 8;

function chainOf({ creating }: Container): Note[] {
  const names = creating.length > MOST_NOTES ? ['…', ...creating.slice(-MOST_NOTES)] : creating;
  return names.length > 1 ? [`while creating ${names.join(' → ')}`] : [];
}

function family(container: Container): Container[] {
  return container.parent ? [container, ...family(container.parent)] : [container];
}

export function noBeanNamed(container: Container, name: string, at: Position | undefined): Error {
  const classes = [...(classPath()?.declarations.keys() ?? [])].map((each) => Class.forName(each));
  const [invisible] = [
    ...unreadDefinitions(container, `"${name}"`),
    ...classes
      .filter((type) => defaultBeanName(type) === name && isConcrete(type))
      .map((type) => whyInvisible(container, type)),
  ];
  const similar = didYouMean(
    name,
    family(container).flatMap((each) => each.names()),
  );
  return explain(
    new NoSuchBeanDefinitionException(name),
    missingBean(`there is no bean named "${name}"`, {
      at,
      notes: [...chainOf(container), ...(invisible ? [invisible.note] : [])],
      help: similar ?? invisible?.help ?? 'define it, or import the file that does',
    }),
  );
}

export function noBeanOfType(container: Container, dependency: Dependency): Error {
  const { label, at } = dependency;
  const type = (elementType(dependency.type) ?? dependency.type).raw;
  const qualifier =
    qualifiersOf(dependency).map(({ value }) => ` that is qualified${value ? ` as "${value}"` : ''}`)[0] ?? '';
  const present = family(container).flatMap((each) => each.namesOfType(type));
  const implementations = [...(classPath()?.declarations.keys() ?? [])]
    .map((name) => Class.forName(name))
    .filter((each) => each.is(type) && isConcrete(each));
  const reasons =
    present.length > 0
      ? []
      : [
          ...unreadDefinitions(container, `"${type.name}"`),
          ...implementations.slice(0, MOST_NOTES).map((each) => whyInvisible(container, each)),
        ];
  const isMapper = type.declaration.kind === 'interface' && /(Mapper|Dao|DAO)$/.test(type.name);
  const otherwise =
    present.length > 0
      ? `the beans of that type are ${present.join(', ')}`
      : isMapper
        ? 'if it is a MyBatis mapper, scan its package with MapperScannerConfigurer or @MapperScan, in a file that is loaded'
        : 'define one, with <bean>, @Bean or @Component';
  return explain(
    new NoSuchBeanDefinitionException(
      type,
      label === 'getBean' ? undefined : 'expected at least 1 bean which qualifies as autowire candidate',
    ),
    missingBean(`${label} needs a bean of the type ${type.simpleName}${qualifier}, and there is none`, {
      at,
      notes: [...chainOf(container), ...reasons.map(({ note }) => note)],
      help: reasons[0]?.help ?? otherwise,
    }),
  );
}

interface Reason {
  readonly note: Note;
  readonly help: string;
}

/** Why a class of the app is not among the beans that a container sees. */
function whyInvisible(container: Container, type: Class): Reason {
  const reason = (text: string, help: string): Reason => ({
    note: noteAt(`${type.simpleName} would do, but ${text}`, type.at),
    help,
  });
  const containers = family(container);
  if (containers.some((each) => each.names().some((name) => each.declaredType(name)?.raw === type))) {
    return reason('its bean is a proxy for its interfaces', 'ask for the interface, or set proxy-target-class="true"');
  }
  const [unread] = unreadDefinitions(container, `"${type.name}"`);
  if (unread) return unread;
  if (!isComponent(type))
    return reason('it is not marked as a component', `put @Service, @Repository or @Component on ${type.simpleName}`);
  const scans = containers.flatMap((each) => each.scans);
  const scan = scans.find(({ packages }) => classesIn(packages).includes(type));
  if (scan && type.annotation(Profile)) return reason('its @Profile is not active', 'set spring.profiles.active');
  if (scan)
    return {
      note: noteAt(`${type.simpleName} would do, but a filter of this scan leaves it out`, scan.at),
      help: 'change the filter, or scan for it in the root context',
    };
  const scanned = scans.flatMap(({ packages }) => packages).join(', ');
  const own = type.name.slice(0, type.name.lastIndexOf('.'));
  return (
    unreadDefinitions(container, `base-package="${own}`)[0] ??
    reason(
      scanned ? `only ${scanned} is scanned` : 'nothing is scanned',
      `scan ${own} in this context or in the root context`,
    )
  );
}

/** The bean files on the class path that have some text in them, and that this container and its ancestors never read. */
function unreadDefinitions(container: Container, wanted: string): Reason[] {
  const isRead = (file: string): boolean => family(container).some(({ files }) => files.has(file));
  return [...(classPath()?.resources ?? [])].flatMap(([name, file]) => {
    const source = name.endsWith('.xml') && !isRead(file) ? SourceFile.read(file) : undefined;
    const offset = source?.text.includes('/schema/beans') ? source.text.indexOf(wanted) : -1;
    if (offset < 0) return [];
    return {
      note: noteAt(`${name} has it, but this context does not load that file`, source!.at(offset, wanted.length)),
      help: `add <import resource="classpath:${name}"/>, or name the file in contextConfigLocation`,
    };
  });
}

export function severalBeans(
  container: Container,
  { type, label, at }: Dependency,
  candidates: readonly Candidate[],
): Error {
  const names = candidates.map(({ name }) => name);
  return explain(
    new NoUniqueBeanDefinitionException(type.raw, ...names),
    ambiguousBean(`${label} needs one bean of the type ${type.raw.simpleName}, and there are ${names.length}`, {
      at,
      notes: [
        ...chainOf(container),
        ...candidates
          .slice(0, MOST_NOTES)
          .map((each) => noteAt(`"${each.name}" is one`, each.container.definition(each.name)?.at)),
      ],
      help: `choose with @Qualifier("${names[0]}"), or make one of them primary`,
    }),
  );
}

export function hiddenByProxy(name: string, { type, label, at }: Dependency, proxy: unknown): Error {
  return explain(
    new BeanNotOfRequiredTypeException(name, type.raw, Class.ofValue(proxy)),
    missingBean(`${label} needs a ${type.raw.simpleName}, but the bean "${name}" is a proxy for its interfaces`, {
      at,
      help: 'declare it with the interface, or set proxy-target-class="true"',
    }),
  );
}

export function circular(container: Container, name: string): never {
  const circle = [...container.creating.slice(container.creating.indexOf(name)), name];
  const isDeclared = container.definition(circle.at(-2) ?? name)?.dependsOn.includes(name);
  throw explain(
    new (isDeclared ? BeanCreationException : BeanCurrentlyInCreationException)(
      name,
      'Requested bean is currently in creation: Is there an unresolvable circular reference?',
    ),
    circularBeans(`these beans need each other before any is ready: ${circle.join(' → ')}`, {
      at: container.definition(name)?.at,
      help: isDeclared
        ? 'remove one depends-on'
        : 'inject one of them through a field or a setter of a singleton, or mark the parameter @Lazy',
    }),
  );
}

export function noSuchScope(container: Container, { scope, at }: BeanDefinition): never {
  const known = ['singleton', 'prototype', ...container.scopes.keys()];
  throw explain(
    new IllegalStateException(`No Scope registered for scope name '${scope}'`),
    unknownScope(`there is no scope "${scope}"`, {
      at,
      help: didYouMean(scope!, known) ?? `this context has ${known.join(', ')}`,
    }),
  );
}

export function inactiveScope(container: Container, name: string, cause: Throwable): Error {
  const { scope, at } = container.definition(name)!;
  return explain(
    new BeanCreationException(name, `Scope '${scope}' is not active for the current thread`, cause),
    unknownScope(`the bean "${name}" has the scope ${scope}, and is needed outside a request`, {
      at,
      notes: chainOf(container),
      help: 'give it a proxy: <aop:scoped-proxy/>, or proxyMode = ScopedProxyMode.TARGET_CLASS',
    }),
  );
}

/** Explains what the user's own code threw, at the line where it did, unless something already says more. */
export function explainUserFailure<E extends NestedRuntimeException>(
  exception: E,
  doing: string,
  at: Position | undefined,
  notes: Note[] = [],
): E {
  const known = diagnosticOf(exception);
  if (known?.at) return exception;
  const cause = exception.getMostSpecificCause();
  if (known) return explain(exception, new Diagnostic(known.code, known.message, { ...known.toJSON(), at }));
  const [frame] = framesOf(cause);
  const place = frame && at ? [noteAt('the bean is defined here', at)] : [];
  return explain(
    exception,
    beanFailed(`${doing} failed: ${cause}`, {
      at: frame?.at ?? at,
      notes: [...notes, ...place],
      help: frame ? 'fix the code that throws, or what it is given' : "check the bean's settings",
    }),
  );
}

/** However long the chain of beans, an exception wraps only the failure that began it. */
export function firstFailure(error: Throwable): Throwable {
  const cause = error.getCause();
  return error instanceof BeanCreationException && cause instanceof BeanCreationException ? cause : error;
}

export function creationFailure(container: Container, name: string, definition: BeanDefinition, error: unknown): Error {
  const cause = toThrowable(error);
  if (
    cause instanceof CannotLoadBeanClassException ||
    (cause instanceof BeanCreationException &&
      cause.getBeanName() === name &&
      diagnosticOf(cause)?.at &&
      !(cause instanceof BeanCurrentlyInCreationException))
  )
    return cause;

  const Failure =
    cause instanceof UnsatisfiedDependencyException && cause.getBeanName() === name
      ? UnsatisfiedDependencyException
      : BeanCreationException;
  return explainUserFailure(
    new Failure(name, 'Creation of bean failed', firstFailure(cause)),
    `creating the bean "${name}"`,
    definition.at,
    chainOf(container),
  );
}

/** For a failure that no caller is left to catch. */
export function warnOfFailure(doing: string, error: unknown): void {
  warn(beanFailed(`${doing} failed: ${toThrowable(error)}`, { at: framesOf(error)[0]?.at }));
}

export function noSuchMethod(type: Class, name: string, at: Position | undefined, detail = ''): Error {
  const message = `${type.simpleName} has no method ${name}${detail}`;
  const help =
    didYouMean(
      name,
      type.methods.map((each) => each.name),
    ) ?? 'add the method, or correct its name';
  return explain(new BeanDefinitionValidationException(message), unknownBeanMethod(message, { at, help }));
}
