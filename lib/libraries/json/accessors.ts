import { IllegalArgumentException } from '../../jdk/lang/exceptions';
import type { ClassLike } from '../../reflect/aliases';
import { Annotated, type Annotation } from '../../reflect/annotation';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { type Constructor, Field, type Method, type Parameter } from '../../reflect/members';
import { FORBIDDEN_PROPERTIES } from '../../reflect/property';
import { Type } from '../../reflect/type';

/** The members that one name of a class stands for. Its annotations are those of them all. */
export class Accessors extends Annotated {
  getter?: Method;
  field?: Field;
  parameter?: Parameter;
  setter?: Method;

  constructor(readonly name: string) {
    super();
  }

  get members(): Annotated[] {
    return [this.getter, this.field, this.parameter, this.setter].filter((member) => member !== undefined);
  }

  get declaredAnnotations(): readonly Annotation[] {
    return this.members.flatMap((member) => member.annotations);
  }
}

export const isPublic = (member: Field | Method | undefined): boolean =>
  member !== undefined && !member.declaration.visibility;
export const isTransient = (field: Field | undefined): boolean =>
  field?.declaration.tags?.includes('transient') === true;
export const instanceFields = (type: Class): Field[] => type.fields.filter(({ declaration }) => !declaration.static);

/**
 * By name: fields first, then what only a getter or a setter names. `nameOf` is given what follows `get`, and
 * `isMarked` tells whether an annotation makes an accessor of a method with any other name.
 */
export function accessorsOf(
  type: Class,
  nameOf: (rest: string) => string,
  isMarked: (method: Method) => boolean,
): Map<string, Accessors> {
  const all = new Map<string, Accessors>();
  const named = (name: string): Accessors => all.get(name) ?? all.set(name, new Accessors(name)).get(name)!;
  for (const field of instanceFields(type)) named(field.name).field = field;
  for (const method of type.methods) {
    const { parameters, returns, static: isStatic } = method.declaration;
    if (isStatic || parameters.length > 1 || (parameters.length === 0 && returns.name === 'void')) continue;
    const isBoolean = returns.name === 'boolean' || returns.name === 'java.lang.Boolean';
    const rest = (parameters.length > 0 ? /^set(.+)/ : isBoolean ? /^(?:get|is)(.+)/ : /^get(.+)/).exec(
      method.name,
    )?.[1];
    if (rest === undefined && !isMarked(method)) continue;
    const accessors = named(rest === undefined ? method.name : nameOf(rest));
    const { getter, setter, field } = accessors;
    if (parameters.length === 0) accessors.getter = getter && !getter.name.startsWith('is') ? getter : method;
    else if (!setter || isMarked(method) || (!isMarked(setter) && method.parameters[0].type.raw === field?.type.raw))
      accessors.setter = method;
  }
  for (const name of FORBIDDEN_PROPERTIES) all.delete(name);
  return all;
}

/** Java's raw `Map` is translated to `JavaMap<any, any>`, and there `any` means `Object` and not plain JavaScript. */
export function asJavaType(type: Type | undefined): Type | undefined {
  if (!type || type.raw.declaration.erased) return type;
  return new Type(
    type.raw,
    type.args.map((arg) => (arg.name === 'java.lang.Object' ? new Type(arg.raw) : arg)),
  );
}

/** What a field holds, a getter gives, or a setter or a parameter takes, in a bean of this very type: `T` in `Result<Book>`. */
export function typeIn(bean: Type, member: Field | Method | Parameter): Type {
  if ('method' in member)
    return Type.resolve(member.declaration.type, asJavaType(bean), member.method.declaration.typeParameters);
  const owner = asJavaType(member.declaringClass === bean.raw ? bean : bean.as(member.declaringClass.name));
  if (member instanceof Field) return Type.resolve(member.declaration.type, owner);
  const { parameters, returns, typeParameters } = member.declaration;
  return Type.resolve(parameters.at(-1)?.type ?? returns, owner, typeParameters);
}

export function callNow(method: Method, bean: unknown, args: unknown[]): unknown {
  return method.declaration.blocks ? now(() => method.call(bean, args)) : method.call(bean, args);
}

export const valueIn = (bean: unknown, member: Field | Method): unknown =>
  member instanceof Field ? member.read(bean) : callNow(member, bean, []);

/** Through a field, a setter, or the getter of a collection, which is then added to. */
export function assigner(member: Field | Method): (bean: object, value: unknown) => void {
  if (member instanceof Field) return (bean, value) => member.write(bean, value);
  if (member.parameters.length > 0) return (bean, value) => void callNow(member, bean, [value]);
  const adder = member.returns.raw.is('java.util.Map') ? 'putAll' : 'addAll';
  return (bean, value) => {
    if (value) (callNow(member, bean, []) as Record<string, (more: unknown) => unknown>)[adder](value);
  };
}

export const plainConstructor = (type: Class): Constructor | undefined =>
  type.constructors.find(({ parameters }) => parameters.every(({ declaration }) => declaration.optional));

/** The constructor whose parameters are the fields: a record's, or one with TypeScript's parameter properties. */
export function fieldConstructor(type: Class): Constructor | undefined {
  const fields = instanceFields(type);
  const isRecord = type.is('java.lang.Record');
  const declares = ({ name, at }: Parameter): boolean =>
    fields.some(
      (field) =>
        field.name === name && (isRecord || (at && field.at?.line === at.line && field.at.column === at.column)),
    );
  return type.constructors.find(
    ({ parameters }) =>
      parameters.every(declares) && (isRecord ? parameters.length === fields.length : parameters.length > 0),
  );
}

export const newInstance = (type: Class): unknown => plainConstructor(type)?.create([]) ?? type.instantiate();

/** The `X` of `new TypeReference<X>() {}`. */
export function capturedType(token: object, base: ClassLike): Type {
  const captured = Type.of(Class.ofValue(token)).as(base)?.args[0];
  if (captured) return captured;
  throw new IllegalArgumentException(`${Class.of(base).simpleName} was made without a type argument`);
}
