import { type Diagnostic, explain } from '../source/diagnostic';
import type { Position } from '../source/position';
import { unsupported } from '../source/problems';
import { didYouMean } from '../source/suggest';
import type { ClassLike, JsClass } from './aliases';
import { type Annotation, ANNOTATION_TYPE, type AnnotationType, writtenAnnotations } from './annotation';
import { boundClass, boundName } from './binding';
import { catalogue, libraryClass, loadLibraryModule } from './catalogue';
import { classPath } from './class-path';
import type { ClassDeclaration, MethodDeclaration, TypeRef } from './declarations';
import { isPrimitiveName, ReflectedClass } from './java-class';
import { Constructor, Field, Method } from './members';
import { unknownClass } from './problems';
import { type Property, propertiesOf } from './property';
import { Type } from './type';

const OBJECT = 'java.lang.Object';
const JAVASCRIPT_CLASSES = new Map<JsClass, string>([
  [Map, 'js.Map'],
  [Set, 'js.Set'],
  [Date, 'js.Date'],
  [Buffer, 'js.Buffer'],
  [Uint8Array, 'js.Buffer'],
  [Function, 'js.Function'],
  [Object, 'js.Object'],
  [Number, 'js.number'],
  [String, 'java.lang.String'],
  [Boolean, 'java.lang.Boolean'],
]);
const DEFAULT_CONSTRUCTOR: MethodDeclaration = {
  name: '<init>',
  key: 'constructor',
  parameters: [],
  returns: { name: 'void' },
};

// Keyed by what they were made from, so that a reloaded app's classes go when its declarations do.
const classes = new WeakMap<object, Class>();
const wrappers: Record<string, Class> = {};
const builtIn = new Map<string, Class>();

/** The arrays that know their own type. */
export const arrayClasses = new WeakMap<object, Class>();

function bare(name: string, extra?: Partial<ClassDeclaration>): ClassDeclaration {
  const none = { interfaces: [], annotations: [], constructors: [], methods: [], fields: [] };
  return { name, kind: 'class', module: '', ...none, ...extra };
}

function remembered(key: object, make: () => Class): Class {
  return classes.get(key) ?? classes.set(key, make()).get(key)!;
}

// To Java a class is also a type.
// oxlint-disable-next-line no-unused-vars
export interface Class<T> extends Pick<Type, 'getTypeName'> {}

/**
 * A class, interface or annotation as data. Nothing is loaded until its code or its annotations are asked for.
 * @java java.lang.Class
 */
export class Class<T = unknown> extends ReflectedClass<T> {
  #jsClass?: JsClass<T>;
  #arrayType?: Class;
  #ancestors?: ReadonlyMap<string, Class>;
  #methods?: readonly Method[];
  #fields?: readonly Field[];
  #constructors?: readonly Constructor<T>[];
  #properties?: ReadonlyMap<string, Property>;

  private constructor(
    /** @internal */
    readonly declaration: ClassDeclaration,
    /** The class of an array's elements. @internal */
    readonly component?: Class,
    jsClass?: JsClass<T>,
  ) {
    super();
    this.#jsClass = jsClass;
  }

  /** By binary name, by the dotted name of a nested class, or with `[]` for an array. @internal */
  static find(name: string): Class | undefined {
    const declaration = classPath()?.declarations.get(name) ?? libraryClass(name);
    if (declaration) return remembered(declaration, () => new Class(declaration));
    if (name.endsWith('[]')) return Class.find(name.slice(0, -2))?.arrayType();
    if (isPrimitiveName(name) || name === OBJECT || [...JAVASCRIPT_CLASSES.values()].includes(name)) {
      return builtIn.get(name) ?? builtIn.set(name, new Class(bare(name))).get(name);
    }
    const nested = name.replace(/(\.[A-Z][^.]*)\.([^.]+)$/, '$1$$$2');
    return nested === name ? undefined : Class.find(nested);
  }

  static forName(name: string): Class;
  static forName(name: string, initialize: boolean, loader: unknown): Class;
  static forName(name: string): Class {
    const found = Class.find(name);
    if (found) return found;
    const diagnostic = noSuchClass(name);
    const exception = Class.find('java.lang.ClassNotFoundException')?.instantiate(name) as Error | undefined;
    throw exception ? explain(exception, diagnostic) : diagnostic;
  }

  /** The `Class` of a class or of an annotation. @internal */
  static of<T>(type: ClassLike<T>): Class<T> {
    if (type instanceof Class) return type;
    return remembered(type, () => {
      const name = boundName(type) ?? JAVASCRIPT_CLASSES.get(type) ?? (type as unknown as AnnotationType).javaName;
      const declared = name === undefined ? undefined : Class.find(name);
      if (declared) return declared;
      const parent = Object.getPrototypeOf(type) as JsClass;
      const superclass = parent === Function.prototype ? undefined : { name: Class.of(parent).name };
      return new Class(bare(type.name, { superclass }), undefined, type);
    }) as Class<T>;
  }

  /** The class of a value that is not null. A whole number is an `Integer` if it fits, and a bigint a `Long`. @internal */
  static ofValue(value: unknown): Class {
    if (typeof value === 'bigint') return Class.#wrapper('Long');
    if (typeof value === 'number') {
      return Class.#wrapper((value | 0) === value ? 'Integer' : Number.isSafeInteger(value) ? 'Long' : 'Double');
    }
    if (Array.isArray(value)) {
      return (
        arrayClasses.get(value) ?? Class.forName(typeof value[0] === 'string' ? 'java.lang.String[]' : `${OBJECT}[]`)
      );
    }
    if (value instanceof Int8Array) return Class.forName('byte[]');
    return Class.of(
      (value as Annotation)[ANNOTATION_TYPE] ?? (Object.getPrototypeOf(value) as object | null)?.constructor ?? Object,
    );
  }

  static #wrapper(name: string): Class {
    return (wrappers[name] ??= Class.forName(`java.lang.${name}`));
  }

  /** A class that is made while the app runs, as a proxy's is. @internal */
  static define(name: string, superclass: Class, interfaces: readonly Class[], jsClass: JsClass): Class {
    const refs = interfaces.map((type) => ({ name: type.name }));
    return remembered(
      jsClass,
      () => new Class(bare(name, { superclass: { name: superclass.name }, interfaces: refs }), undefined, jsClass),
    );
  }

  /** The class of an object type that is written in place. @internal */
  static ofShape(ref: TypeRef): Class {
    return remembered(ref, () => new Class(bare('js.Object', { kind: 'interface', erased: true, fields: ref.fields })));
  }

  /** @internal */
  get name(): string {
    return this.declaration.name;
  }

  /** @internal */
  get simpleName(): string {
    return this.component ? `${this.component.simpleName}[]` : this.name.replace(/.*(\.|\$\d*)/, '');
  }

  /** @internal */
  get at(): Position | undefined {
    return this.declaration.at;
  }

  /** Whether it is the app's own class. @internal */
  get isOwn(): boolean {
    return this.declaration.at !== undefined;
  }

  /** What JavaScript has for it, loaded on first use: a class, an annotation or an `enum` object. @internal */
  get jsClass(): JsClass<T> | undefined {
    const { declaration } = this;
    if (this.#jsClass || !declaration.module || (declaration.erased && declaration.kind !== 'enum')) {
      return this.#jsClass;
    }
    const load = (): Record<string, unknown> =>
      this.isOwn ? classPath()!.load(declaration.module) : loadLibraryModule(declaration.module);
    const exports = boundClass(declaration) ? undefined : load();
    return (this.#jsClass = (boundClass(declaration) ?? exports?.[declaration.export ?? '']) as JsClass<T> | undefined);
  }

  arrayType(): Class {
    return (this.#arrayType ??= new Class(bare(`${this.name}[]`), this));
  }

  /** `undefined` at the top, and for a class that extends only an interface. @internal */
  get superclass(): Class | undefined {
    const parent = this.declaration.superclass && Class.find(this.declaration.superclass.name);
    return parent?.declaration.kind === 'interface' ? undefined : parent;
  }

  /** Itself, its superclasses and then their interfaces, nearest first, by name. @internal */
  get ancestors(): ReadonlyMap<string, Class> {
    if (this.#ancestors) return this.#ancestors;
    const found = new Map<string, Class>([[this.name, this]]);
    for (let type = this.superclass; type && !found.has(type.name); type = type.superclass) found.set(type.name, type);
    for (const { declaration } of found.values()) {
      for (const ref of [declaration.superclass, ...declaration.interfaces]) {
        const parent = ref && Class.find(ref.name);
        if (parent && !found.has(parent.name)) found.set(parent.name, parent);
      }
    }
    return (this.#ancestors = found);
  }

  /** Whether it is that class or a subtype. Asking by name loads nothing. @internal */
  is(other: ClassLike | string): boolean {
    const name = typeof other === 'string' ? other : Class.of(other).name;
    if (name === OBJECT && !isPrimitiveName(this.name)) return true;
    return this.ancestors.has(name) || (name.endsWith('[]') && this.component?.is(name.slice(0, -2)) === true);
  }

  isInstance(value: unknown): value is T {
    if (value === null || value === undefined) return false;
    // Most arrays do not carry their element type, so the elements decide.
    if (this.component && Array.isArray(value) && !arrayClasses.has(value)) {
      const element = this.component;
      return value.every((item) =>
        isPrimitiveName(element.name) ? item !== null : item === null || element.isInstance(item),
      );
    }
    return Class.ofValue(value).is(this);
  }

  /** Inherited ones too, its own first and as written. An overridden method appears once. @internal */
  get methods(): readonly Method[] {
    if (this.#methods) return this.#methods;
    const byName = new Map<string, Method[]>();
    const methods: Method[] = [];
    for (const ancestor of this.ancestors.values()) {
      const owner = new Type(this).as(ancestor.name)!;
      for (const declaration of ancestor.declaration.methods) {
        const method = new Method(declaration, owner);
        const namesakes = byName.get(method.name) ?? byName.set(method.name, []).get(method.name)!;
        const overrider = namesakes.find((other) => other.declaringClass !== ancestor && overrides(other, method));
        if (overrider) overrider.overridden.push(method);
        else for (const list of [namesakes, methods]) list.push(method);
      }
    }
    return (this.#methods = methods);
  }

  /** Inherited ones too, a superclass's first. @internal */
  get fields(): readonly Field[] {
    return (this.#fields ??= [...this.ancestors.values()]
      .filter((ancestor) => this.declaration.erased || !ancestor.declaration.erased)
      .reverse()
      .flatMap(({ declaration, name }) =>
        declaration.fields.map((field) => new Field(field, new Type(this).as(name)!)),
      ));
  }

  /** @internal */
  get constructors(): readonly Constructor<T>[] {
    const writer = (): Class | undefined =>
      [...this.ancestors.values()].find(({ declaration }) => declaration.constructors.length > 0);
    return (this.#constructors ??= (writer()?.declaration.constructors ?? [DEFAULT_CONSTRUCTOR]).map(
      (declaration) => new Constructor<T>(declaration, new Type(this)),
    ));
  }

  /** Public fields as declared, then getters and setters as declared. @internal */
  get properties(): ReadonlyMap<string, Property> {
    return (this.#properties ??= propertiesOf(this));
  }

  /** A Java or TypeScript enum's constants by name, in order. @internal */
  get enumConstants(): ReadonlyMap<string, T> | undefined {
    if (this.declaration.kind === 'enum') {
      return new Map(this.fields.map((field) => [field.name, (field.declaration.constant ?? field.read(null)) as T]));
    }
    if (!this.is('java.lang.Enum')) return undefined;
    const constants = this.fields.filter(({ declaration, type }) => declaration.static && type.raw === this);
    const values = constants.map((field) => [field.name, field.read(null) as T] as const);
    // A later field may be another name for a constant.
    return new Map(values.filter(([, value], index) => values.findIndex(([, first]) => first === value) === index));
  }

  /** @internal */
  get declaredAnnotations(): readonly Annotation[] {
    if (this.declaration.kind === 'annotation') return (this.jsClass as unknown as AnnotationType).meta();
    return this.declaration.annotations.length > 0 ? writtenAnnotations(this.jsClass, '') : [];
  }

  /** @internal */
  override get annotations(): readonly Annotation[] {
    return [...this.ancestors.values()].flatMap((ancestor) => ancestor.declaredAnnotations);
  }

  /** Calls the JavaScript constructor, unchecked. A TypeScript interface gives an empty object. @internal */
  instantiate(...args: unknown[]): T {
    return (this.jsClass ? Reflect.construct(this.jsClass, args) : {}) as T;
  }
}

/** A class of the app has one body for a key; a library class may have several signatures for it. */
function overrides(method: Method, inherited: Method): boolean {
  if (method.declaration.key !== inherited.declaration.key) return false;
  const sameKey = ({ key }: MethodDeclaration): boolean => key === method.declaration.key;
  const alone = [method, inherited].every(
    (each) => each.declaringClass.declaration.methods.filter(sameKey).length === 1,
  );
  const count = method.parameters.length;
  if (alone && method.declaringClass.isOwn && count <= inherited.parameters.length) return true;
  return (
    count === inherited.parameters.length &&
    method.parameters.every(({ type }, index) => alone || type.raw === inherited.parameters[index].type.raw)
  );
}

/** Says whether a name is a slip, or a real class that beanery lacks. */
export function noSuchClass(name: string, at?: Position): Diagnostic {
  const own = [...(classPath()?.declarations.keys() ?? [])];
  const names = [...own, ...Object.keys(catalogue().classes)];
  const suffix = name.slice(name.lastIndexOf('.'));
  const namesake = own.find((other) => `.${other}`.endsWith(name.includes('.') ? suffix : `.${name}`));
  const help = namesake ? `did you mean "${namesake}"?` : didYouMean(name, names);
  const root = (className: string): string => className.split('.', 2).join('.');
  if (help || !/^(javax?|jakarta|org|com|net|io)\./.test(name) || own.some((other) => root(other) === root(name))) {
    return unknownClass(`there is no class ${name}`, { at, help: help ?? 'check its package and its file name' });
  }
  return unsupported(`beanery does not have the class ${name}`, {
    at,
    help: 'remove its use, or write a class of that name; docs/reference/classes.md lists what there is',
  });
}

/** An exception of the JDK, for the rooms below it. */
export function javaException(name: string, ...args: unknown[]): Error {
  return Class.forName(name).instantiate(...args) as Error;
}
