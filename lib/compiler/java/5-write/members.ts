import { overriddenBy } from '../2-declare/relations';
import type { MethodSymbol } from '../2-declare/symbols';
import { erasure } from '../2-declare/types';
import type { CheckedField, CheckedInitializer, CheckedMethod, Expression } from '../3-check/tree';
import { bridged } from '../4-plan/keys';
import { inferred } from './calls';
import { commented, commentLines, javaAsComment } from './comments';
import { write } from './expressions';
import type { Frame } from './frame';
import type { Module } from './module';
import { accessModifier, decorators, failure, memberTags, parameterList } from './signatures';
import { writeStatements } from './statements';
import { testText, typeParametersText, typeText, zeroOf } from './types';

const INJECTS = /^(Autowired|Resource|Inject|Value)$/;

/** An initializer, in a function of its own if it needs declarations. */
export function writeValue(value: Expression, frame: Frame): string {
  const code = write(value, frame);
  return frame.prologue ? `(() => {\n${frame.prologue}return ${code};\n})()` : code;
}

/** `where` says who gives the field its value: its declaration, other code after a zero, or the class's prototype. */
export function writeField(checked: CheckedField, frame: Frame, where: 'here' | 'later' | 'prototype'): string {
  const { field, value, annotations, syntax, gap } = checked;
  const { module } = frame;
  const key = module.key(field);
  const isFirst = !field.declarator || field.declarator === syntax.find('declarator');
  const place = isFirst ? syntax : field.declarator;
  const tags = [...memberTags(field, module, true), ...(syntax.has('transient') ? ['@transient'] : [])];
  // To binding and to expressions, a public field is a property in TypeScript but not in Java.
  if (!field.visibility && !field.isStatic && !frame.owner.expansion.properties.has(field.name)) tags.push('@field');
  const modifiers = accessModifier(field, module) + (field.isStatic ? 'static ' : '');
  if (syntax.type === 'enum_constant' && value && where === 'here')
    return commented(
      place,
      `${decorators(annotations, frame, ' ')}static readonly ${key}${value.kind === 'new' && value.body ? `: ${typeText(field.type, module)}` : ''} = ${writeValue(value, frame)};`,
      tags,
    );
  const type = typeText(field.type, module);
  if (gap)
    return commented(place, `${modifiers}get ${key}(): ${type} {\n${javaAsComment(syntax)}${failure(gap, module)}\n}`, [
      ...tags,
      '@unsupported',
    ]);

  const isReadonly =
    field.isFinal &&
    (where === 'here' ? value !== undefined || !field.isStatic : !field.isStatic) &&
    !syntax.text.includes('Default');
  const head = `${decorators(annotations, frame, annotations.length > 1 ? '\n' : ' ')}${where === 'prototype' && !value ? 'declare ' : ''}${modifiers}${isReadonly ? 'readonly ' : ''}${key}`;
  if (value && where !== 'later') {
    const isObvious = value.constant !== undefined && isReadonly && /^(string|boolean)$/.test(type);
    return commented(
      place,
      `${head}${isObvious ? '' : `: ${type}`} = ${writeValue(inferred(value, field.type), frame)};`,
      tags,
    );
  }
  const isInjected =
    annotations.some(({ of }) => INJECTS.test(of.simpleName)) &&
    !field.isStatic &&
    field.type.form !== 'primitive' &&
    !module.exposed.has(field);
  if (where === 'prototype' || (isReadonly && where === 'here')) return commented(place, `${head}: ${type};`, tags);
  return commented(place, isInjected ? `${head}!: ${type};` : `${head}: ${type} = ${zeroOf(field.type)};`, tags);
}

/** What a field or a block does to initialize, as statements. `holder` is `this` or the class. */
export function writeInitializer(member: CheckedField | CheckedInitializer, holder: string, frame: Frame): string {
  if (member.kind === 'initializer') {
    const code = writeBlock(member, frame);
    const declares = member.body.some(({ kind }) => kind === 'declare' || kind === 'localClass');
    return commented(member.syntax, declares ? `{\n${code}}` : code.trimEnd());
  }
  return member.value ? `${holder}.${frame.module.key(member.field)} = ${write(member.value, frame)};\n` : '';
}

export function writeBlock({ body, gap, syntax }: CheckedInitializer, frame: Frame): string {
  if (gap) return `${javaAsComment(syntax)}${failure(gap, frame.module)}\n`;
  return writeStatements(body, frame) + commentLines((syntax.child('block') ?? syntax).below);
}

export function writeMethod(checked: CheckedMethod, frame: Frame, isErased: boolean): string {
  try {
    return methodText(checked, frame, isErased);
  } catch (error) {
    return methodText({ ...checked, gap: frame.module.unit.reportThrown(error, checked.syntax) }, frame, isErased);
  }
}

function methodText(checked: CheckedMethod, frame: Frame, isErased: boolean): string {
  const { method, annotations, body, gap, syntax, parameters } = checked;
  const { module } = frame;
  const isAsync = module.blocks(method);
  const returns = typeText(method.returns, module);
  // It stands for all of the library's signatures under its key.
  const signatures = [...method.owner.ancestors]
    .flatMap((each) => each.methodsNamed(method.name))
    .filter(({ key, self }) => key === module.key(method) && !self);
  const fewest = method.isStatic ? Infinity : Math.min(...signatures.map((each) => each.parameters.length));
  const result = isAsync ? `Promise<${returns}>` : returns;
  const signature = `${module.key(method)}${typeParametersText(method.typeParameters, module)}(${parameterList(
    checked,
    frame,
  )
    .map((each, index) => (index < fewest ? each : each.replace(': ', '?: ')))
    .join(', ')}): ${result}`;
  const tags = memberTags(method, module, /^(get|set|is)[A-Z]/.test(method.name));
  // A proxy wraps a checked exception that the method does not declare.
  const thrown = syntax.child('throws')?.children ?? [];
  const mayBeAdvised = !method.isStatic && !method.visibility && !overriddenBy(method).some((other) => !other.syntax);
  if (mayBeAdvised && !syntax.above?.some((each) => each.includes('@throws')))
    tags.push(...thrown.slice(0, 1).map(() => `@throws ${thrown.map(({ text }) => text).join(', ')}`));
  if (isErased) return commented(syntax, `${signature};`, tags);

  const inherited = overriddenBy(method).filter(({ self }) => !self);
  const isOpened = inherited.some((other) => (other.syntax ? accessModifier(other, module) === '' : !other.visibility));
  const access = isOpened ? '' : accessModifier(method, module);
  const isAnnotated = annotations.length > 0 || parameters.some((each) => each.annotations.length > 0);
  if (!body && !isAnnotated && frame.owner.isAbstract)
    return commented(syntax, `${access}abstract ${signature};`, tags);

  let code: string;
  if (gap) code = `${javaAsComment(syntax)}${failure(gap, module)}\n`;
  else if (!body) code = `throw ${module.helper('abstractMethod')}();\n`;
  else {
    const [only] = body;
    const isLockedOnly = body.length === 1 && only.kind === 'synchronized' && !only.syntax;
    const statements = writeStatements(body, frame);
    code =
      frame.prologue +
      (isLockedOnly ? statements.replace(/^\{\n([^]*)\}\n$/, '$1') : statements) +
      commentLines(syntax.get('body').below);
  }
  const head = `${decorators(annotations, frame, '\n')}${access}${method.isStatic ? 'static ' : ''}${isAsync && body ? 'async ' : ''}`;
  return commented(syntax, `${head}${signature} {\n${code}}`, [
    ...tags,
    ...(gap ? ['@unsupported'] : []),
    ...(method.isAbstract ? ['@abstract'] : []),
  ]);
}

/** For each library method with several signatures of which the class overrides some: what sends a call to the right one. */
export function writeBridges(methods: readonly MethodSymbol[], module: Module): string {
  const groups = new Map<string, MethodSymbol[]>();
  for (const method of methods) {
    const key = method.syntax && bridged(method)[0]?.key;
    if (key) groups.set(key, [...(groups.get(key) ?? []), method]);
  }
  const bridges = Array.from(groups, ([key, overriders]) => {
    const { owner, name } = overriders[0];
    const inherited = [...owner.ancestors]
      .flatMap((each) => each.methodsNamed(name))
      .filter((each) => each.key === key);
    const cases = overriders.map((method) => {
      const rivals = [...inherited, ...overriders].filter(
        ({ parameters }) => parameters.length >= method.parameters.length,
      );
      const tests = method.parameters.flatMap(({ type }, index) =>
        rivals.some(({ parameters }) => erasure(parameters[index].type) !== erasure(type))
          ? testText(`args[${index}]`, type, module)
          : [],
      );
      const passed = method.parameters.map((_, index) => `args[${index}]`).join(', ');
      return `if (${[`args.length === ${method.parameters.length}`, ...tests].join(' && ')}) return this.${module.key(method)}(${passed});\n`;
    });
    const parent = inherited.find((each) => !each.isAbstract);
    const holder =
      parent && (parent.owner.flavor === 'interface' ? `${module.classRef(parent.owner)}.prototype` : 'super');
    const otherwise = holder
      ? `return Reflect.apply(${holder}.${key}, this, args);`
      : `throw ${module.helper('abstractMethod')}();`;
    return `\n/** Tells the overloads apart. @internal */\n${key}(...args: any[]): any {\n${cases.join('')}${otherwise}\n}\n`;
  });
  return bridges.join('');
}
