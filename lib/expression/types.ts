import { Class, noSuchClass } from '../reflect/class';
import { callBest } from './calls';
import type { Dialect } from './expression';
import { isClosed, refuseMember } from './guards';
import { boxing } from './members';
import type { Parser } from './parser';

/** A class as the holder of its static members. */
export class TypeReference {
  constructor(readonly type: Class) {}

  /** `undefined` when there is no such public static field. */
  field(name: string): unknown {
    if (isClosed(this.type, name)) throw refuseMember(name);
    const field = this.type.fields.find((each) => each.name === name);
    if (this.type.declaration.kind === 'enum') return this.type.enumConstants!.get(name);
    if (!field?.declaration.static || field.declaration.visibility) return undefined;
    return boxing(field.type)?.(field.read(null)) ?? field.read(null);
  }

  create(args: readonly unknown[], dialect: Dialect): unknown {
    if (isClosed(this.type, '<init>')) throw refuseMember(this.type.simpleName);
    const constructors = this.type.constructors.filter(({ declaration }) => !declaration.visibility);
    return callBest(constructors, null, args, dialect, `new ${this.type.simpleName}`);
  }

  toString(): string {
    return this.type.toString();
  }
}

/** A name without a package is looked for in `java.lang`. */
export function findType(name: string): TypeReference | undefined {
  const type = Class.find(name) ?? (name.includes('.') ? undefined : Class.find(`java.lang.${name}`));
  return type && !type.declaration.internal ? new TypeReference(type) : undefined;
}

/** Takes a class's name. The class is looked up on first use, as a branch that never runs may name any. */
export function typeName(parser: Parser): () => TypeReference {
  const start = parser.skipSpace();
  const name = parser.name(/[\p{L}_$][\p{L}\p{N}_$.]*/uy);
  const where = parser.since(start);
  let found: TypeReference | undefined;
  return () => {
    found ??= findType(name);
    if (!found) throw noSuchClass(name, where());
    return found;
  };
}
