import type { Class } from '../../reflect/class';
import { validate } from '../../source/grammar';
import type { XmlElement } from '../../source/xml';
import { badMapper } from '../problems';
import type { MyBatisConfiguration } from './configuration';
import { sqlSource, substitute } from './dynamic-sql';
import { MAPPER_GRAMMAR } from './grammar';
import { type MappedStatement, once, plainResultMap, type ResultMap, type ResultMapping } from './model';
import { slotsOf } from './properties';
import { RowCache } from './row-cache';

/** Registers what a mapper file declares. Each part is compiled when it is first asked for. */
export function readMapperXml(root: XmlElement, configuration: MyBatisConfiguration): void {
  validate(root, MAPPER_GRAMMAR, ['mapper']);
  const namespace = root.requiredAttribute('namespace').trim();
  const reader = new MapperReader(configuration, namespace);
  const idOf = (element: XmlElement): string =>
    `${namespace}.${element.requiredAttribute('id').trim().replace(`${namespace}.`, '')}`;
  const hasTwinForDatabase = (element: XmlElement): boolean =>
    root.children.some(
      (other) =>
        other.attribute('id') === element.attribute('id') && other.attribute('databaseId') === configuration.databaseId,
    );
  for (const element of root.children) {
    const { name, at } = element;
    const databaseId = element.attribute('databaseId');
    if (databaseId !== configuration.databaseId && (databaseId !== undefined || hasTwinForDatabase(element))) continue;
    if (name === 'cache')
      configuration.caches.set(
        namespace,
        new RowCache(
          Number(element.attribute('size') ?? 1024),
          Number(element.attribute('flushInterval')),
          element.attribute('readOnly') === 'true',
        ),
      );
    else if (name === 'cache-ref') configuration.caches.set(namespace, element.requiredAttribute('namespace'));
    else if (name === 'sql') configuration.fragments.add(idOf(element), element, at);
    else if (name === 'resultMap')
      configuration.resultMaps.add(
        idOf(element),
        once(() => reader.resultMap(element, reader.type(element, 'type'))),
        at,
      );
    else if (name !== 'parameterMap')
      configuration.statements.add(
        idOf(element),
        once(() => reader.statement(element, idOf(element))),
        at,
      );
  }
}

class MapperReader {
  readonly #extending = new Set<XmlElement>();

  constructor(
    readonly configuration: MyBatisConfiguration,
    readonly namespace: string,
  ) {}

  #text(element: XmlElement, name: string): string | undefined {
    return substitute(element.attribute(name) ?? '', this.configuration.variables).trim() || undefined;
  }

  #flag(element: XmlElement, name: string): boolean | undefined {
    const text = this.#text(element, name);
    return text === undefined ? undefined : text.toLowerCase() === 'true';
  }

  type(element: XmlElement, attribute: string): Class | undefined {
    const name = this.#text(element, attribute);
    return name === undefined ? undefined : this.configuration.resolveType(name, element.attributeAt(attribute));
  }

  #named(element: XmlElement, attribute: string): (() => ResultMap) | undefined {
    const id = this.#text(element, attribute);
    return id === undefined
      ? undefined
      : () => this.configuration.resultMaps.get(id, this.namespace, element.attributeAt(attribute))();
  }

  statement(element: XmlElement, id: string): MappedStatement {
    const { configuration, namespace } = this;
    const resultType = this.type(element, 'resultType');
    const key = element.child('selectKey');
    return {
      id,
      at: element.at,
      verb: element.name.replace('Key', '') as MappedStatement['verb'],
      isCall: element.attribute('statementType') === 'CALLABLE',
      isKeyQuery: element.name === 'selectKey',
      source: sqlSource(element, { configuration, namespace, variables: configuration.variables }),
      resultMap: this.#named(element, 'resultMap') ?? (resultType && once(() => plainResultMap(resultType))),
      keyProperty: this.#text(element, 'keyProperty'),
      useGeneratedKeys: this.#flag(element, 'useGeneratedKeys'),
      selectKey: key && {
        before: key.attribute('order') === 'BEFORE',
        statement: this.statement(key, `${id}!selectKey`),
      },
      seconds: Number(this.#text(element, 'timeout')) || undefined,
      useCache: this.#flag(element, 'useCache'),
      flushCache: this.#flag(element, 'flushCache'),
    };
  }

  /** `inherited` is what a discriminator's case takes from the map around it. */
  resultMap(element: XmlElement, type: Class | undefined, inherited?: ResultMap): ResultMap {
    if (!type)
      throw badMapper(`<${element.tag}> does not say what class it makes`, {
        at: element.at,
        help: `add ${element.name === 'collection' ? 'ofType' : 'type'}="…"`,
      });
    if (this.#extending.has(element))
      throw badMapper('this result map extends itself', { at: element.at, help: 'remove its extends' });
    this.#extending.add(element);
    const base = inherited ?? this.#named(element, 'extends')?.();
    this.#extending.delete(element);
    const own = element.children
      .filter(({ name }) => name !== 'constructor' && name !== 'discriminator')
      .map((child) => this.#mapping(child));
    const map: ResultMap = {
      at: element.at,
      type,
      autoMapping: this.#flag(element, 'autoMapping'),
      args: element.child('constructor')?.children.map((child) => this.#mapping(child)) ?? base?.args ?? [],
      mappings: [
        ...own,
        ...(base?.mappings.filter(({ property }) => !own.some((each) => each.property === property)) ?? []),
      ],
    };
    const discriminator = element.child('discriminator');
    if (!discriminator) return map;
    const cases = discriminator.children.map(
      (each) =>
        [
          each.requiredAttribute('value'),
          this.#named(each, 'resultMap') ??
            once(() => this.resultMap(each, this.type(each, 'resultType') ?? type, map)),
        ] as const,
    );
    return { ...map, discriminator: { column: discriminator.requiredAttribute('column'), cases: new Map(cases) } };
  }

  #mapping(element: XmlElement): ResultMapping {
    const [property, select] = [
      this.#text(element, 'property') ?? this.#text(element, 'name'),
      this.#text(element, 'select'),
    ];
    const javaType = this.type(element, 'javaType');
    const named = this.#named(element, 'resultMap');
    let inline: ResultMap | undefined;
    const nested = (owner: Class): ResultMap => {
      const declared = slotsOf(owner).get(property ?? '')?.type;
      const elements = element.name === 'collection' ? declared?.args[0]?.raw : undefined;
      return (inline ??= this.resultMap(
        element,
        this.type(element, 'ofType') ?? elements ?? javaType ?? declared?.raw,
      ));
    };
    const isNested = !select && (element.name === 'association' || element.name === 'collection');
    return {
      at: element.at,
      property,
      column: this.#text(element, 'column'),
      isId: element.name.startsWith('id'),
      javaType,
      jdbcType: this.#text(element, 'jdbcType'),
      typeHandler: this.type(element, 'typeHandler'),
      select: select && (select.includes('.') ? select : `${this.namespace}.${select}`),
      resultMap: isNested ? (named ?? nested) : undefined,
      columnPrefix: this.#text(element, 'columnPrefix'),
      notNullColumns: this.#text(element, 'notNullColumn')?.match(/[^\s,{}]+/g) ?? undefined,
    };
  }
}
