import { compileTemplate } from '../../expression/expression';
import { SPEL } from '../../expression/spel';
import { text } from '../../jdk/lang/objects';
import { ArrayList } from '../../jdk/util/array-list';
import { LinkedHashMap } from '../../jdk/util/hash-map';
import { LinkedHashSet } from '../../jdk/util/hash-set';
import { elementsOf } from '../../jdk/util/interop';
import type { Annotated } from '../../reflect/annotation';
import { Class, noSuchClass } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { diagnosticOf, explain, warn } from '../../source/diagnostic';
import type { Position } from '../../source/position';
import type { AbstractApplicationContext } from '../context/abstract-context';
import { isSequence, mapOf, sequenceOf, splitAtCommas } from '../conversion/containers';
import { FunctionEditor, PropertyEditorSupport } from '../conversion/editors';
import { wrapperOf } from '../conversion/scalars';
import { SimpleTypeConverter } from '../conversion/type-converter';
import {
  BeanDefinition,
  BeanName,
  ManagedList,
  ManagedMap,
  RuntimeBeanReference,
  TypedStringValue,
} from '../definitions/definition';
import type { Environment } from '../environment';
import { BeanDefinitionStoreException, type TypeMismatchException } from '../exceptions';
import { fillPlaceholders } from '../placeholder-text';
import { invalidBeanValue, unresolvedPlaceholder } from '../problems';
import { SYSTEM_ENVIRONMENT, SYSTEM_PROPERTIES } from '../property-sources';
import { toProperties } from '../resources/loader';
import { SpringResource } from '../resources/resource';
import type { Container } from './container';
import { noBeanNamed } from './failures';

/** The object for a value of a definition, before it is converted to the type that takes it. */
export async function resolveValue(container: Container, value: unknown): Promise<unknown> {
  if (value instanceof TypedStringValue) {
    const { text: written, typeName, at } = value;
    if (value instanceof BeanName && !container.contains(written))
      throw explain(
        new BeanDefinitionStoreException(`Invalid bean name '${written}'`),
        diagnosticOf(noBeanNamed(container, written, at))!,
      );
    const result = written === null ? null : evaluate(container, written, at);
    return typeName
      ? convertValue(container, result, Type.of(wrapperOf(Class.find(typeName) ?? unknownType(typeName, at))), at)
      : result;
  }
  if (value instanceof RuntimeBeanReference) {
    const owner = value.toParent ? container.parent : container;
    if (!owner) throw noBeanNamed(container, value.name, value.at);
    return owner.bean(text(evaluate(container, value.name, value.at)), undefined, value.at);
  }
  if (value instanceof BeanDefinition) return container.createBean(value);
  if (value instanceof ManagedList) {
    const items: unknown[] = [];
    for (const item of value.items) items.push(await resolveValue(container, item));
    return value.kind === 'array'
      ? items
      : sequenceOf(Class.of<unknown>(value.kind === 'set' ? LinkedHashSet : ArrayList), items);
  }
  if (value instanceof ManagedMap) {
    const entries: [unknown, unknown][] = [];
    for (const [key, item] of value.entries)
      entries.push([await resolveValue(container, key), await resolveValue(container, item)]);
    return value.kind === 'props' ? toProperties(entries) : mapOf(Class.of(LinkedHashMap), entries);
  }
  return value ?? null;
}

function unknownType(name: string, at?: Position): never {
  throw noSuchClass(name, at);
}

/** In an expression the environment is also a map of its properties. */
export class EnvironmentView extends LinkedHashMap<string, string> {
  constructor(private readonly environment: Environment) {
    super();
  }

  override containsKey(): boolean {
    return true;
  }

  override get(key: unknown): string | null {
    return this.getProperty(text(key));
  }

  getProperty(key: string, fallback: string | null = null): string | null {
    return this.environment.getProperty(key) ?? fallback;
  }

  getRequiredProperty(key: string): string {
    return this.environment.getRequiredProperty(key);
  }

  getActiveProfiles(): string[] {
    return this.environment.getActiveProfiles();
  }
}

/** Text with `#{…}` in it is an expression, in which a bare name is a bean. */
function evaluate(container: Container, written: string, at?: Position): unknown {
  if (!written.includes('#{')) return written;
  const bean = (name: string): unknown => {
    if (name === SYSTEM_PROPERTIES) return container.context.environment.getSystemProperties();
    if (name === SYSTEM_ENVIRONMENT) return container.context.environment.getSystemEnvironment();
    if (name === 'environment' && written !== '#{environment}')
      return new EnvironmentView(container.context.environment);
    return container.contains(name) ? container.get(name) : undefined;
  };
  const contextual = (name: string): unknown =>
    container.scopes
      .get(container.definition(container.creating.at(-1) ?? '')?.scope ?? '')
      ?.resolveContextualObject?.(name) ?? undefined;
  return compileTemplate(SPEL, written, '#{', { at })({ lookup: (name) => bean(name) ?? contextual(name), bean });
}

/** The text of a `@Value` with its placeholders filled. Without a configurer, one that has no value stays as it is. */
export function withPlaceholders(container: Container, written: string, at?: Position): string | null {
  const resolvers = container.placeholderResolvers;
  if (resolvers.length > 0)
    return resolvers.reduce<string | null>((value, resolve) => value && resolve(value, at), written);
  return fillPlaceholders(written, container.context.environment.lookup, (key) => {
    const isInParent = (container.parent?.placeholderResolvers.length ?? 0) > 0;
    warn(
      unresolvedPlaceholder(`\${${key}} has no value, and stays as it is written`, {
        at,
        help: isInParent
          ? "the root context's placeholders do not reach this one: add <context:property-placeholder> here too"
          : 'load its file with <context:property-placeholder> or @PropertySource',
      }),
    );
  });
}

export function embeddedValue(container: Container, written: string, at?: Position): unknown {
  const filled = withPlaceholders(container, written, at);
  return filled === null ? null : evaluate(container, filled, at);
}

/** In configuration, and not in a request, text is split at commas for these. */
const SPLIT_ARRAYS = ['java.lang.String[]', 'short[]', 'int[]', 'long[]', 'java.lang.Class[]', 'js.number[]'];

export function convertValue(
  container: Container,
  value: unknown,
  type: Type,
  at?: Position,
  annotated?: Annotated,
  taker = 'this',
): unknown {
  try {
    return container.converter.convert(
      typeof value === 'string' && SPLIT_ARRAYS.includes(type.name) ? splitAtCommas(value) : value,
      type,
      annotated,
    );
  } catch (error) {
    const cause = (error as TypeMismatchException).getMostSpecificCause();
    const isText = typeof value === 'string';
    const isSecret = /pass|secret|token/i.test(taker);
    const given = isText
      ? isSecret
        ? 'this text'
        : `"${value}"`
      : value === null
        ? 'null'
        : `a ${Class.ofValue(value).simpleName}`;
    const isLeftOver = isText && value.includes('${');
    const isBeanName = isText && container.contains(value);
    throw explain(
      error as Error,
      invalidBeanValue(`${taker} takes ${type.raw.simpleName}, which ${given} cannot become`, {
        at,
        notes: isSecret ? [] : [diagnosticOf(cause)?.message ?? String(cause)],
        help: isLeftOver
          ? 'load the properties with <context:property-placeholder> in this same context'
          : isBeanName
            ? `to give the bean, write ref="${value}"`
            : (diagnosticOf(cause)?.help ?? 'change the value or the type'),
      }),
    );
  }
}

/** Converts as configuration does: a location becomes a resource of the context. */
export function configurationConverter(context: AbstractApplicationContext): SimpleTypeConverter {
  const converter = new SimpleTypeConverter();
  const located = (written: string): string => context.environment.resolvePlaceholders(written.trim());
  const resource = (written: string): SpringResource => context.getResource(located(written));
  converter.registerCustomEditor(SpringResource, new FunctionEditor(resource, text, true));
  converter.registerCustomEditor(
    Class.of(SpringResource).arrayType(),
    new ResourcesEditor((written) => context.getResources(located(written))),
  );
  return converter;
}

class ResourcesEditor extends PropertyEditorSupport {
  constructor(private readonly find: (pattern: string) => SpringResource[]) {
    super();
  }

  override setAsText(written: string): void {
    this.setValue(written);
  }

  override setValue(value: unknown): void {
    const given = value === null ? [] : isSequence(Class.ofValue(value)) ? [...elementsOf(value)!] : [value];
    super.setValue(given.flatMap((each) => (typeof each === 'string' ? this.find(each) : [each])));
  }
}
