import { classesIn } from '../../beans/definitions/scan';
import { splitList } from '../../beans/environment';
import type { ClassLike } from '../../reflect/aliases';
import { Class, noSuchClass } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import type { Position } from '../../source/position';
import { didYouMean } from '../../source/suggest';
import { badMapper } from '../problems';

const BUILT_IN = new Map<string, string>([
  ...['String', 'Byte', 'Long', 'Short', 'Integer', 'Double', 'Float', 'Boolean', 'Character', 'Object'].map(
    (name) => [name.toLowerCase(), `java.lang.${name}`] as const,
  ),
  ...['Date', 'Map', 'HashMap', 'List', 'ArrayList', 'Collection'].map(
    (name) => [name.toLowerCase(), `java.util.${name}`] as const,
  ),
  ...['byte', 'long', 'short', 'int', 'double', 'float', 'boolean', 'char'].map((name) => [`_${name}`, name] as const),
  ...Object.entries({
    int: 'java.lang.Integer',
    char: 'java.lang.Character',
    _integer: 'int',
    decimal: 'java.math.BigDecimal',
    bigdecimal: 'java.math.BigDecimal',
    biginteger: 'java.math.BigInteger',
  }),
]);

/** @java org.apache.ibatis.type.TypeAliasRegistry */
export class TypeAliasRegistry {
  readonly #types = new Map<string, Class>();

  registerAlias(type: ClassLike): void;
  registerAlias(alias: string, type: ClassLike): void;
  registerAlias(first: string | ClassLike, second?: ClassLike): void {
    const type = Class.of(second ?? (first as ClassLike));
    const annotated =
      type.declaration.annotations.length > 0 && type.annotation<{ value: string }>('org.apache.ibatis.type.Alias');
    this.#types.set(
      (typeof first === 'string' ? first : annotated ? annotated.value : type.simpleName).toLowerCase(),
      type,
    );
  }

  registerAliases(packages: string): void {
    for (const type of classesIn(splitList(packages))) if (!type.name.includes('$')) this.registerAlias(type);
  }

  /** @internal */
  resolve(written: string, at: Position | undefined): Class {
    const name = written.trim();
    if (name.endsWith('[]')) return this.resolve(name.slice(0, -2), at).arrayType();
    const found = this.#types.get(name.toLowerCase()) ?? Class.find(BUILT_IN.get(name.toLowerCase()) ?? name);
    if (found) return found;
    if (name.includes('.')) throw noSuchClass(name, at);
    const namesake = [...(classPath()?.declarations.keys() ?? [])].find((other) =>
      other.toLowerCase().endsWith(`.${name.toLowerCase()}`),
    );
    const help = namesake && `write ${namesake}, or name its package in typeAliasesPackage or <typeAliases>`;
    throw badMapper(`there is no type alias "${name}"`, {
      at,
      help: help ?? didYouMean(name, [...this.#types.keys(), ...BUILT_IN.keys()]) ?? "write the class's full name",
    });
  }
}
