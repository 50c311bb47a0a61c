import { capitalize } from '../../../reflect/property';
import type { Syntax } from '../1-parse/syntax';
import { isOn, type LombokField } from './lombok';
import { SourceClass } from './source-class';
import type { ClassSymbol } from './symbols';

type Attributes = ReadonlyMap<string, Syntax>;

const named = (attributes: Attributes, name: string, otherwise: string): string =>
  attributes.get(name)?.text.slice(1, -1) ?? otherwise;

const setterName = (attributes: Attributes, field: string): string =>
  attributes.has('setterPrefix') ? named(attributes, 'setterPrefix', '') + capitalize(field) : field;

/** For each field, the builder's members and the value that it ends up with. `holder` goes before the builder's own fields there. */
function builderParts(
  fields: readonly LombokField[],
  attributes: Attributes,
  returns: string,
  holder = '',
): { value: string; java: string }[] {
  const fluent = (method: string, parameters: string, body: string): string =>
    `public ${returns} ${method}(${parameters}) { ${body} return ${holder && `(${returns})`} this; }`;
  const setter = (field: string): string => setterName(attributes, field);
  return fields.map(({ name, type, initializer, annotations }) => {
    const singular = annotations.get('Singular');
    const [, raw, args] = /(\w+)\s*<(.*)>$/.exec(type) ?? [];
    if (!singular || !raw) {
      const start = annotations.has('Builder.Default') ? ` = ${initializer}` : '';
      return {
        value: holder + name,
        java: `private ${type} ${name}${start}; ${fluent(setter(name), `${type} ${name}`, `this.${name} = ${name};`)}`,
      };
    }
    const one = singular.get('value')?.text.slice(1, -1) ?? singularOf(name);
    const kind = raw.endsWith('Map') ? 'Map' : raw.endsWith('Set') ? 'Set' : 'List';
    const made = `java.util.${kind === 'List' ? 'ArrayList' : `LinkedHash${kind}`}<>`;
    const [key, value] = args.split(/,(.*)/);
    const java = [
      `private final java.util.${kind}<${args}> ${name} = new ${made}();`,
      kind === 'Map'
        ? fluent(setter(one), `${key} key, ${value} value`, `this.${name}.put(key, value);`)
        : fluent(setter(one), `${args} ${one}`, `this.${name}.add(${one});`),
      kind === 'Map'
        ? fluent(setter(name), `java.util.Map<${args}> ${name}`, `this.${name}.putAll(${name});`)
        : fluent(setter(name), `java.util.Collection<${args}> ${name}`, `this.${name}.addAll(${name});`),
      fluent(`clear${capitalize(name)}`, '', `${name}.clear();`),
    ];
    return { value: `java.util.Collections.unmodifiable${kind}(new ${made}(${holder}${name}))`, java: java.join('\n') };
  });
}

/** The Java of what `@Builder` adds. `self` is the class's type with its variables, `maker` the constructor or method that has the annotation. */
export function builderOf(
  owner: SourceClass,
  self: string,
  fields: readonly LombokField[],
  attributes: Attributes,
  maker?: Syntax,
): string {
  const generics = owner.syntax.find('type_parameters')?.text ?? '';
  const name = named(attributes, 'builderClassName', `${owner.simpleName}Builder`);
  const builder = name + self.slice(owner.simpleName.length);
  const parts = builderParts(fields, attributes, builder);
  const copy = fields.map((field) => `.${setterName(attributes, field.name)}(${field.name})`).join('');
  const make = maker?.find('type') ? `${owner.simpleName}.${maker.get('name').text}` : `new ${self}`;
  return `
    public static ${generics} ${builder} ${named(attributes, 'builderMethodName', 'builder')}() { return new ${builder}(); }
    ${isOn(attributes, 'toBuilder') ? `public ${builder} toBuilder() { return new ${builder}()${copy}; }` : ''}
    public static class ${name}${generics} {
      ${parts.map(({ java }) => java).join('\n')}
      public ${maker?.find('type')?.text ?? self} ${named(attributes, 'buildMethodName', 'build')}() { return ${make}(${parts.map(({ value }) => value).join(', ')}); }
    }`;
}

/** The Java of what `@SuperBuilder` adds: a builder that extends the superclass's, whose methods return the last one's type `B`. */
export function superBuilderOf(
  owner: SourceClass,
  self: string,
  fields: readonly LombokField[],
  attributes: Attributes,
): string {
  const { simpleName, syntax } = owner;
  const name = `${simpleName}Builder`;
  const generics = syntax.find('type_parameters')?.text ?? '';
  const listed = (inBrackets = ''): string => inBrackets && `${inBrackets.slice(1, -1)}, `;
  const variables = self.slice(simpleName.length);
  const any = `${name}<${listed(variables)}?, ?>`;
  const [, parent, parentArguments] = /^([^<]+)(<.*>)?$/s.exec(syntax.find('superclass')?.children[0].text ?? '') ?? [];
  const heritage = parent
    ? `extends ${parent}.${parent.replace(/.*\./, '')}Builder<${listed(parentArguments)}C, B>`
    : '';
  const parts = builderParts(fields, attributes, 'B', 'builder.');
  const copies = fields.map((field) => `builder.${setterName(attributes, field.name)}(this.${field.name});`).join(' ');
  const last = `${name}Impl${variables}`;
  const copying = isOn(attributes, 'toBuilder');
  const build = named(attributes, 'buildMethodName', 'build');
  const shared = `
    protected ${simpleName}(${any} builder) {
      ${parent ? 'super(builder);' : ''} ${fields.map((field, index) => `this.${field.name} = ${parts[index].value};`).join(' ')}
    }
    ${copying ? `protected void fill${name}(${any} builder) { ${parent ? `fill${parent.replace(/.*\./, '')}Builder(builder);` : ''} ${copies} }` : ''}
    public static abstract class ${name}<${listed(generics)}C extends ${self}, B extends ${name}<${listed(variables)}C, B>> ${heritage} {
      ${parts.map(({ java }) => java).join('\n')}
      public abstract C ${build}();
    }`;
  if (owner.isAbstract) return shared;
  return `${shared}
    public static ${generics} ${last} ${named(attributes, 'builderMethodName', 'builder')}() { return new ${last}(); }
    ${copying ? `public ${name}<${listed(variables)}?, ?> toBuilder() { ${last} builder = new ${last}(); fill${name}(builder); return builder; }` : ''}
    public static final class ${name}Impl${generics} extends ${name}<${listed(variables)}${self}, ${last}> {
      public ${self} ${build}() { return new ${self}(this); }
    }`;
}

/** Whether a class is a builder that `builderOf` can stand for: one with a method for each public field, and no more. */
export function isPlainBuilder(symbol: ClassSymbol): boolean {
  if (
    !(symbol instanceof SourceClass) ||
    !symbol.syntax.origin ||
    symbol.superclass ||
    symbol.typeParameters.length > 0
  )
    return false;
  const { properties } = symbol.outer!.expansion;
  const { fields, methods } = symbol.members;
  const isPlain = fields.every(
    ({ name, declarator }, index) => properties.has(name) && methods[index].name === name && !declarator?.find('value'),
  );
  return (
    isPlain &&
    symbol.outer!.written.every(
      (part) => !part.annotations.some(({ text }) => /^@(lombok\.)?Builder\b(?!\.)/.test(text)),
    ) &&
    methods.at(-1)?.name === 'build' &&
    symbol.outer!.members.constructors.every(({ syntax }) => syntax?.origin)
  );
}

function singularOf(plural: string): string {
  return plural
    .replace(/ies$/, 'y')
    .replace(/(ss|x|sh|ch|us)es$|([^s])s$/, '$1$2')
    .replace(/children$/, 'child');
}
