import type { ClassLike, int, JsClass } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { IllegalArgumentException, NullPointerException } from './exceptions';
import type { Comparable, Serializable } from './interfaces';

const constants = new WeakMap<object, Enum[]>();

/** An enum that is initialized on first use has getters for its constants until then. */
function constantsOf(type: object): Enum[] {
  if (!constants.has(type)) Object.values(type);
  return constants.get(type) ?? [];
}

/**
 * A constant's ordinal is the order of construction. Its name, unless given, is that of the static field that holds it.
 * @java java.lang.Enum
 */
export abstract class Enum<E = unknown> implements Comparable<E>, Serializable {
  readonly #type: JsClass<object>;
  readonly #ordinal: int;
  #name?: string;

  constructor(name?: string) {
    // A constant with a body is an instance of a subclass.
    let type: JsClass<object> = new.target;
    while (Object.getPrototypeOf(type) !== Enum) type = Object.getPrototypeOf(type) as JsClass<object>;
    if (!constants.has(type)) constants.set(type, []);
    this.#ordinal = constants.get(type)!.push(this) - 1;
    this.#type = type;
    this.#name = name;
  }

  /** @internal */
  static values<T>(this: JsClass<T>): T[] {
    return [...constantsOf(this)] as T[];
  }

  /** @internal */
  static valueOf<T>(this: JsClass<T>, name: string): T {
    return Enum.named(this, name);
  }

  /** @java valueOf */
  static named<T>(type: ClassLike<T>, name: string): T {
    const enumClass = Class.of(type);
    const found = constantsOf(enumClass.jsClass!).find((constant) => Enum.nameOf(constant) === name);
    if (found) return found as T;
    if (name === null) throw new NullPointerException('Name is null');
    throw new IllegalArgumentException(`No enum constant ${enumClass.name.replaceAll('$', '.')}.${name}`);
  }

  /** A constant's name, also when its class has a field that is called `name`. @internal */
  static nameOf(constant: Enum): string {
    return (constant.#name ??= constant.#declaredName())!;
  }

  /** Inside the constructor no field holds it yet. A field's key is not its name when JavaScript has taken that. */
  #declaredName(): string | undefined {
    const { name, declaration } = Class.of(this.#type);
    const fields = declaration.fields.filter((field) => field.static);
    const key = Object.entries(Object.getOwnPropertyDescriptors(this.#type)).find(
      ([, { value }]) => value === this,
    )?.[0];
    if (key === undefined) return fields.filter((field) => field.type.name === name)[this.#ordinal]?.name;
    return fields.find((field) => field.key === key)?.name ?? key;
  }

  name(): string {
    return Enum.nameOf(this);
  }

  ordinal(): int {
    return this.#ordinal;
  }

  compareTo(other: E): int {
    return this.#ordinal - (other as Enum).#ordinal;
  }

  getDeclaringClass(): Class<E> {
    return Class.of(this.#type) as Class<E>;
  }

  toString(): string {
    return Enum.nameOf(this);
  }

  /** @internal */
  toJSON(): string {
    return Enum.nameOf(this);
  }
}
