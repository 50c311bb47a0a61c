import { capitalize } from '../../../reflect/property';
import { parseMembers } from '../1-parse/parser';
import { attributesOf, isAnnotation, isTypeDeclaration, partsOf, type Syntax } from '../1-parse/syntax';
import { builderOf, superBuilderOf } from './lombok-builder';
import { lombokConfig } from './lombok-config';
import type { SourceClass } from './source-class';
import { BOX_NAMES, erasure, PRIMITIVES } from './types';

export interface Expansion {
  readonly parts: readonly Syntax[];
  /** The fields that become public, with their getters and setters left to the decorator. */
  readonly properties: ReadonlySet<string>;
  /** Those of `toString`, `equals` and `hashCode` that a decorator adds. */
  readonly objectMethods: readonly string[];
  /** `@Value` makes every field final. */
  readonly madeFinal: boolean;
  readonly madePrivate?: boolean;
}

type Attributes = ReadonlyMap<string, Syntax>;

export interface LombokField {
  readonly name: string;
  readonly type: string;
  readonly initializer?: string;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly annotations: ReadonlyMap<string, Attributes>;
}

const LOGGERS: Readonly<Record<string, (owner: string) => string>> = {
  Slf4j: (owner) => `org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(${owner})`,
  Log4j: (owner) => `org.apache.log4j.Logger log = org.apache.log4j.Logger.getLogger(${owner})`,
  Log4j2: (owner) => `org.apache.logging.log4j.Logger log = org.apache.logging.log4j.LogManager.getLogger(${owner})`,
  CommonsLog: (owner) => `org.apache.commons.logging.Log log = org.apache.commons.logging.LogFactory.getLog(${owner})`,
  Log: (owner) =>
    `java.util.logging.Logger log = java.util.logging.Logger.getLogger(${owner.replace(/class$/, 'class.getName()')})`,
};

/** The annotations that are used up here. The others are decorators at run time, or unsupported. */
export const EXPANDED = new Set([
  ...Object.keys(LOGGERS),
  ...'Getter Setter With Accessors NoArgsConstructor RequiredArgsConstructor AllArgsConstructor'.split(' '),
  ...'Builder SuperBuilder FieldDefaults Builder.Default Singular NonNull SneakyThrows Synchronized Tolerate'.split(
    ' ',
  ),
]);

/** `Builder.Default` for `lombok.Builder$Default`; `undefined` for a class that is not Lombok's. */
export function lombokName(qualified: string): string | undefined {
  return qualified.startsWith('lombok.') ? qualified.replace(/^([a-z\d]+\.)+/, '').replace('$', '.') : undefined;
}

/** Lombok's annotations on a declaration. Only imports are looked at, since the class's members are not known yet. */
export function lombokOn(declaration: Syntax, { unit }: SourceClass): Map<string, Attributes> {
  const found = new Map<string, Attributes>();
  for (const annotation of declaration.annotations) {
    const [first, ...rest] = partsOf(annotation.get('name'));
    const type = first === 'lombok' ? undefined : unit.findType(first);
    const name = lombokName([type ? erasure(type) : first, ...rest].join('.'));
    if (name) found.set(name, attributesOf(annotation));
  }
  return found;
}

export const isOn = (attributes: Attributes | undefined, name: string): boolean =>
  attributes?.get(name)?.text === 'true';

/** The modifier that an `AccessLevel` stands for, or `undefined` for none at all. */
function access(attributes: Attributes | undefined, name: string): string | undefined {
  if (!attributes) return undefined;
  const level = attributes.get(name)?.text.replace(/.*\./, '').toLowerCase() ?? 'public';
  return level === 'none' ? undefined : level.replace(/package|module/, '');
}

/** The annotations that `onMethod = @__(@A)` or `onMethod_ = {@A, @B}` asks for, as Java. */
function carried(attributes: Attributes | undefined, name: string): string {
  const inside = (node: Syntax): Syntax[] =>
    isAnnotation(node) && !/^[_X]+$/.test(node.get('name').text) ? [node] : node.children.flatMap(inside);
  const value = attributes?.get(name) ?? attributes?.get(`${name}_`);
  return (value ? inside(value) : []).map(({ text }) => text).join(' ');
}

export function nullCheck(name: string): string {
  return `if (${name} == null) throw new NullPointerException("${name} is marked non-null but is null");`;
}

const checked = ({ name, annotations, type }: LombokField): string =>
  `${annotations.has('NonNull') && /^[A-Z]/.test(type) ? nullCheck(name) : ''} this.${name} = ${name};`;

/** Writes out what Lombok would add, but for what the decorators of lib/jdk/operators/lombok.ts add at run time. */
export function expandLombok(owner: SourceClass, written: readonly Syntax[]): Expansion {
  const properties = new Set<string>();
  if (!owner.unit.syntax.source.text.includes('lombok'))
    return { parts: written, properties, objectMethods: [], madeFinal: false };
  const parts = written.flatMap((part) =>
    isOn(lombokOn(part, owner).get('Getter'), 'lazy') ? lazyGetter(part, owner) : part,
  );
  const on = lombokOn(owner.syntax, owner);
  const config = lombokConfig(owner.unit);
  const isSet = (key: string): boolean => config.get(`lombok.${key}`) === 'true';
  const madeFinal =
    on.has('Value') || isOn(on.get('FieldDefaults'), 'makeFinal') || isSet('fielddefaults.defaultfinal');
  const madePrivate =
    on.has('Value') || access(on.get('FieldDefaults'), 'level') === 'private' || isSet('fielddefaults.defaultprivate');
  const fields = parts
    .filter(({ type }) => type === 'field_declaration')
    .flatMap((part) => fieldsOf(part, owner, madeFinal));
  const methods = parts.filter(({ type }) => type === 'method_declaration');
  const isWritten = (name: string, count: number): boolean =>
    methods.some(
      (each) =>
        each.get('name').text.toLowerCase() === name.toLowerCase() && each.get('parameters').children.length === count,
    );
  const variables = owner.syntax.find('type_parameters')?.children.map((each) => each.child('type_identifier')!.text);
  const self = owner.simpleName + (variables ? `<${variables.join(', ')}>` : '');
  const whole = on.get('Data') ?? on.get('Value');
  const instanceFields = fields.filter(({ isStatic }) => !isStatic);
  const all = instanceFields.filter(
    (field) => !field.isFinal || !field.initializer || field.annotations.has('Builder.Default'),
  );

  const accessors = fields.flatMap((field) => {
    const { name, type, annotations, isStatic, isFinal } = field;
    const level = (kind: string, implied?: Attributes): string | undefined =>
      access(annotations.get(kind) ?? (isStatic ? undefined : (on.get(kind) ?? implied)), 'value');
    const style = annotations.get('Accessors') ?? on.get('Accessors');
    const isFluent = style?.has('fluent') ? isOn(style, 'fluent') : isSet('accessors.fluent');
    const chains = style?.has('chain') ? isOn(style, 'chain') : isFluent || isSet('accessors.chain');
    const base = capitalize(type === 'boolean' ? name.replace(/^is(?=[A-Z])/, '') : name);
    const [getter, setter] = isFluent ? [name, name] : [`${type === 'boolean' ? 'is' : 'get'}${base}`, `set${base}`];
    const reads = isWritten(getter, 0) ? undefined : level('Getter', whole);
    const writes = isFinal || isWritten(setter, 1) ? undefined : level('Setter', on.get('Data'));
    const [onGetter, onSetter] = ['Getter', 'Setter'].map((kind) =>
      carried(annotations.get(kind) ?? on.get(kind), 'onMethod'),
    );
    const isPlain =
      !onGetter &&
      !onSetter &&
      !style &&
      !chains &&
      base === capitalize(name) &&
      /^[a-z](?![A-Z])/.test(name) &&
      !annotations.has('NonNull');
    const copy = all.map((each) => (each === field ? name : `this.${each.name}`)).join(', ');
    const wither =
      level('With') === undefined
        ? []
        : [`${level('With')} ${self} with${base}(${type} ${name}) { return new ${self}(${copy}); }`];
    if (
      (whole ?? on.get('Getter')) &&
      (isFinal || (whole ?? on.get('Setter'))) &&
      isPlain &&
      !mayInherit(owner, [name, getter, setter]) &&
      !isStatic &&
      reads === 'public' &&
      (isFinal || writes === 'public')
    ) {
      properties.add(name);
      return wither;
    }
    const modifier = isStatic ? 'static' : '';
    const assign = isStatic ? `${owner.simpleName}.${name} = ${name};` : checked(field);
    return [
      ...(reads === undefined ? [] : [`${onGetter} ${reads} ${modifier} ${type} ${getter}() { return ${name}; }`]),
      ...(writes === undefined
        ? []
        : [
            `${onSetter} ${writes} ${modifier} ${chains ? self : 'void'} ${setter}(${type} ${name}) { ${assign} ${chains ? 'return this;' : ''} }`,
          ]),
      ...wither,
    ];
  });

  const required = instanceFields.filter(
    (field) => !field.initializer && (field.isFinal || field.annotations.has('NonNull')),
  );
  const constructors: string[] = [];
  const construct = (
    attributes: Attributes | undefined,
    taken: readonly LombokField[],
    level = access(attributes, 'access'),
  ): void => {
    if (!attributes) return;
    const parameters = taken.map(({ type, name }) => `${type} ${name}`).join(', ');
    const annotations = carried(attributes, 'onConstructor');
    constructors.push(`${annotations} ${level} ${owner.simpleName}(${parameters}) { ${taken.map(checked).join(' ')} }`);
    const factory = (attributes.get('staticName') ?? attributes.get('staticConstructor'))?.text.slice(1, -1);
    const generics = owner.syntax.find('type_parameters')?.text ?? '';
    if (factory)
      accessors.push(
        `public static ${generics} ${self} ${factory}(${parameters}) { return new ${self}(${taken.map(({ name }) => name).join()}); }`,
      );
  };
  construct(on.get('NoArgsConstructor'), []);
  if (required.length > 0 || constructors.length === 0) construct(on.get('RequiredArgsConstructor'), required);
  if (all.length > 0 || constructors.length === 0) construct(on.get('AllArgsConstructor'), all);
  if (
    constructors.length === 0 &&
    !on.has('SuperBuilder') &&
    !parts.some(({ type }) => type.endsWith('constructor_declaration'))
  ) {
    if (on.has('Builder')) construct(on.get('Builder'), all, '');
    else if (on.has('Value')) construct(whole, all);
    else if (required.length > 0 || whole?.has('staticConstructor')) construct(whole, required);
  }

  const loggers = Object.entries(LOGGERS).flatMap(([name, declare]) =>
    on.has(name)
      ? [
          `private static final ${declare(on.get(name)!.get('topic')?.text ?? `${owner.simpleName}.class`).replace(' log =', ` ${config.get('lombok.log.fieldname') ?? 'log'} =`)};`,
        ]
      : [],
  );
  const objectMethods = [
    ...((whole || on.has('ToString')) && !isWritten('toString', 0) ? ['toString'] : []),
    ...((whole || on.has('EqualsAndHashCode')) && !isWritten('equals', 1) && !isWritten('hashCode', 0)
      ? ['equals', 'hashCode']
      : []),
  ];
  const builders = parts.flatMap((part) => {
    const attributes = /^(constructor|method)_/.test(part.type) ? lombokOn(part, owner).get('Builder') : undefined;
    return attributes
      ? builderOf(
          owner,
          self,
          part.get('parameters').children.map((each) => parameterAsField(each, owner)),
          attributes,
          part,
        )
      : [];
  });
  if (on.has('Builder')) builders.push(builderOf(owner, self, all, on.get('Builder')!));
  if (on.has('SuperBuilder')) builders.push(superBuilderOf(owner, self, all, on.get('SuperBuilder')!));
  const generate = (java: string): Syntax[] => (java ? parseMembers(java, owner.syntax) : []);
  const split = parts.findLastIndex((part) => !isTypeDeclaration(part) && part.type !== 'method_declaration') + 1;
  const constants = parts.findLastIndex(({ type }) => type === 'enum_constant') + 1;
  return {
    parts: [
      ...parts.slice(0, constants),
      ...generate(loggers.join('\n')),
      ...parts.slice(constants, split),
      ...generate(constructors.join('\n')),
      ...parts.slice(split),
      ...generate([...accessors, ...builders].join('\n')),
    ],
    properties,
    objectMethods,
    madeFinal,
    madePrivate,
  };
}

/** Whether a supertype may have a member of one of these names. Its members cannot be asked for yet, so its text decides. */
function mayInherit(owner: SourceClass, names: readonly string[]): boolean {
  const pattern = new RegExp(`\\b(${names.join('|').replaceAll('$', '\\$')})\\s*[(;=]`);
  return [...owner.ancestors].some((each) => {
    if (each.declaration) return each.declaration.methods.some(({ name }) => names.includes(name));
    return (
      each !== owner &&
      pattern.test(
        (each as SourceClass).written
          .filter((part) => !isTypeDeclaration(part))
          .map(({ text }) => text)
          .join(),
      )
    );
  });
}

function lazyGetter(declaration: Syntax, owner: SourceClass): Syntax[] {
  const [{ name, type, initializer, isStatic }] = fieldsOf(declaration, owner, false);
  const modifier = isStatic ? 'static' : '';
  const java = `private transient ${modifier} final java.util.List<${BOX_NAMES.get(PRIMITIVES.get(type)!) ?? type}> ${name} = new java.util.ArrayList<>();
    public ${modifier} ${type} ${type === 'boolean' ? 'is' : 'get'}${capitalize(name)}() { if (${name}.isEmpty()) ${name}.add(${initializer}); return ${name}.get(0); }`;
  return parseMembers(java, declaration);
}

function parameterAsField(parameter: Syntax, owner: SourceClass): LombokField {
  const [name, type] = ['name', 'type'].map((role) => parameter.get(role).text);
  return { name, type, isStatic: false, isFinal: false, annotations: lombokOn(parameter, owner) };
}

function fieldsOf(declaration: Syntax, owner: SourceClass, madeFinal: boolean): LombokField[] {
  return declaration.all('declarator').map((declarator) => ({
    name: declarator.get('name').text,
    type: declaration.get('type').text + (declarator.find('dimensions')?.text ?? ''),
    initializer: declarator.find('value')?.text,
    isStatic: declaration.has('static'),
    isFinal: madeFinal || declaration.has('final'),
    annotations: lombokOn(declaration, owner),
  }));
}
