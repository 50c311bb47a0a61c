import type { Syntax } from '../1-parse/syntax';
import { isOn, type LombokField } from './lombok';
import { SourceClass } from './source-class';
import type { ClassSymbol } from './symbols';
import { capitalize } from './types';

/** The Java of what `@Builder` adds. `self` is the class's type with its variables. */
export function builderOf(
  owner: SourceClass,
  self: string,
  fields: readonly LombokField[],
  attributes: ReadonlyMap<string, Syntax>,
): string {
  const named = (attribute: string, otherwise: string): string =>
    attributes.get(attribute)?.text.slice(1, -1) ?? otherwise;
  const generics = owner.syntax.find('type_parameters')?.text ?? '';
  const name = named('builderClassName', `${owner.simpleName}Builder`);
  const builder = name + self.slice(owner.simpleName.length);
  const fluent = (method: string, parameters: string, body: string): string =>
    `public ${builder} ${method}(${parameters}) { ${body} return this; }`;
  const setter = (field: string): string =>
    attributes.has('setterPrefix') ? named('setterPrefix', '') + capitalize(field) : field;

  const parts = fields.map(({ name, type, initializer, annotations }) => {
    const singular = annotations.get('Singular');
    const [, raw, args] = /(\w+)\s*<(.*)>$/.exec(type) ?? [];
    if (!singular || !raw) {
      const start = annotations.has('Builder.Default') ? ` = ${initializer}` : '';
      return {
        value: name,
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
    return { value: `java.util.Collections.unmodifiable${kind}(new ${made}(${name}))`, java: java.join('\n') };
  });

  const copy = fields.map((field) => `.${setter(field.name)}(${field.name})`).join('');
  return `
    public static ${generics} ${builder} ${named('builderMethodName', 'builder')}() { return new ${builder}(); }
    ${isOn(attributes, 'toBuilder') ? `public ${builder} toBuilder() { return new ${builder}()${copy}; }` : ''}
    public static class ${name}${generics} {
      ${parts.map(({ java }) => java).join('\n')}
      public ${self} ${named('buildMethodName', 'build')}() { return new ${self}(${parts.map(({ value }) => value).join(', ')}); }
    }`;
}

/** Whether a class is a builder that `builderOf` can stand for: one with a method for each public field, and no more. */
export function isPlainBuilder(symbol: ClassSymbol): boolean {
  if (!(symbol instanceof SourceClass) || !symbol.syntax.origin || symbol.typeParameters.length > 0) return false;
  const { properties } = symbol.outer!.expansion;
  const { fields, methods } = symbol.members;
  const isPlain = fields.every(
    ({ name, declarator }, index) => properties.has(name) && methods[index].name === name && !declarator?.find('value'),
  );
  return (
    isPlain &&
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
