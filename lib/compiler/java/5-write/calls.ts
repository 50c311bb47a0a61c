import { isPlainBuilder } from '../2-declare/lombok-builder';
import { asAncestor, findMethods } from '../2-declare/relations';
import { SourceClass } from '../2-declare/source-class';
import type { MethodSymbol } from '../2-declare/symbols';
import { describe, erasure, type JavaType, OPEN, mentions, unboxed } from '../2-declare/types';
import { type Expression, type ExpressionKinds, type Invocation, isNull } from '../3-check/tree';
import { cannotBeNull, required } from './arithmetic';
import { writeAnonymousClass } from './classes';
import { factoryName } from './constructors';
import { receiver, write } from './expressions';
import type { Frame } from './frame';
import { writeIntrinsic } from './intrinsics';
import { asLambda, writeFunction } from './lambdas';
import { constructorOf, heritageText, typeText } from './types';

/** A `new X<>()` with its type arguments, for where TypeScript would not infer them. */
export const spelledOut = (value: Expression): Expression =>
  value.kind === 'new' && !mentions(value.type, ({ form }) => form === 'open') ? { ...value, typed: true } : value;

/** A `new X<A>()` for a variable of type `Y<A>`, which need not say `A` twice. */
export function inferred(value: Expression, declared: JavaType): Expression {
  const argumentsOf = (type: JavaType): string => (type.form === 'class' ? type.args.map(describe).join() : '');
  const repeats =
    value.kind === 'new' && !value.body && value.args.length === 0 && argumentsOf(value.type) === argumentsOf(declared);
  return repeats && argumentsOf(declared) ? { ...value, typed: false } : value;
}

/** Whether a chain of calls starts where TypeScript has little to infer from. */
const startsGeneric = (value?: Expression): boolean =>
  value?.kind === 'call' && (value.target ? startsGeneric(value.target) : value.method.typeParameters.length > 0);

export function writeArguments(invocation: Invocation & { readonly target?: Expression }, frame: Frame): string[] {
  const { method, spreads, target } = invocation;
  const args = invocation.args.map(spelledOut);
  if (method.isVariadic && !frame.module.hasRest(method)) {
    const fixed = method.parameters.length - 1;
    const gathered: Expression = { kind: 'array', elements: args.slice(fixed), type: method.parameters[fixed].type };
    return (spreads ? args : [...args.slice(0, fixed), gathered]).map((arg) => write(arg, frame));
  }
  return args.flatMap((arg, index) => {
    if (spreads && index === args.length - 1) {
      if (arg.kind === 'array') return arg.elements.map((each) => write(each, frame));
      // Reflection takes null for no arguments.
      return isNull(arg)
        ? []
        : /^(invoke|newInstance)$/.test(method.name)
          ? `...(${write(arg, frame)} ?? [])`
          : `...${write(arg, frame)}`;
    }
    // A page has to print the 1 in a double[] as 1.0.
    const element = /^((?:double|float)(?:\[\])*)\[\]$/.exec(erasure(arg.type))?.[1];
    if (element && !/^(double|float)/.test(erasure(method.parameters[index]?.type ?? OPEN)))
      return `${frame.module.helper('arrayOf')}('${element}', ${write(arg, frame)})`;
    const takes = method.parameters[index]?.takes;
    const callback = takes === 'lambda' ? asLambda(arg) : undefined;
    if (callback?.kind === 'lambda')
      return writeFunction(
        callback,
        frame,
        callback !== arg || method.isStatic || method.name === '<init>' || startsGeneric(target),
      );
    return (
      (takes === 'class' && arg.kind === 'class' && !unboxed(arg.of) && constructorOf(arg.of, frame.module)) ||
      write(arg, frame)
    );
  });
}

export function writeCall(node: ExpressionKinds['call'], frame: Frame): string {
  const code = writeIntrinsic(node, frame) ?? plainCall(node, frame);
  const { module } = frame;
  const { method, type } = node;
  const result = module.blocks(method) ? frame.wait(code) : code;
  const isForeign = method.syntax && type.form === 'class' && module.decided('reified', `result of ${method.id}`);
  return isForeign
    ? `${module.helper('fromScript')}<${typeText(type, module)}>(${result}, '${type.symbol.name}')`
    : result;
}

function plainCall(node: ExpressionKinds['call'], frame: Frame): string {
  const { method, target, via } = node;
  const { module } = frame;
  const generic = node.typeArguments?.map((type) => typeText(type, module, true)).join(', ');
  const key = module.key(method) + (generic && !via ? `<${generic}>` : '');
  if (!target) return `${module.classRef(method.owner)}.${key}(${writeArguments(node, frame).join(', ')})`;
  const object = method.self ? write(target, frame) : receiver(target, frame);
  const args = writeArguments(node, frame);
  if (method.self) return `${module.classRef(method.owner)}.${key}(${[object, ...args].join(', ')})`;
  // TypeScript cannot see what Lombok's decorators add.
  if (method.owner instanceof SourceClass && !method.syntax && /^(equals|hashCode)$/.test(key) && !via) {
    return `${module.helper(key)}(${[cannotBeNull(target) ? object : `${module.helper('notNull')}(${object})`, ...args].join(', ')})`;
  }
  if (method.accesses) {
    if (module.decided('widened', method.id) && !via) return `(${object} as any).${key}(${args.join(', ')})`;
    const place = `${object}.${module.key(method.accesses)}`;
    return args.length > 0 ? `(${place} = ${args[0]})` : place;
  }
  // A class that merely implements an interface has none of its optional methods in TypeScript's eyes.
  if (
    !via &&
    method.optional &&
    erasure(target.type) !== method.owner.name &&
    target.type.form === 'class' &&
    target.type.symbol.flavor !== 'interface'
  ) {
    return `(${object} as ${typeText(asAncestor(target.type, method.owner)!, module)}).${key}(${args.join(', ')})`;
  }
  if (!via) return `${object}.${key}(${args.join(', ')})`;
  // HttpServlet's `service` for any request only hands over to the one for HTTP, which is the same method here.
  if (method.name === 'service' && !method.syntax && method.isAbstract) {
    const isForHttp = ({ syntax, parameters }: MethodSymbol): boolean =>
      syntax !== undefined &&
      parameters.length === 2 &&
      parameters.every(({ type }) => erasure(type).includes('.http.'));
    const own = findMethods(frame.owner.type, method.name).find(isForHttp);
    return `${own ? `this.${module.key(own)}` : `super.${key}`}(${args.map((arg) => `${arg} as any`).join(', ')})`;
  }
  const isInherited = via.flavor !== 'interface' && method.owner.flavor !== 'interface';
  return isInherited
    ? `super.${key}(${args.join(', ')})`
    : `${module.classRef(method.owner)}.prototype.${key}.call(${['this', ...args].join(', ')})`;
}

export function writeNew(node: ExpressionKinds['new'], frame: Frame): string {
  const { method, of, outer, body, type, typed } = node.args.some(startsGeneric)
    ? (spelledOut(node) as typeof node)
    : node;
  const { module } = frame;
  if (isPlainBuilder(of)) return `${module.helper('builderOf')}(${module.classRef((of as SourceClass).outer!)})`;
  const factory =
    of instanceof SourceClass ? factoryName(method) : method.key === 'constructor' ? undefined : method.key;
  const args = [...(outer ? [required(outer, frame)] : []), ...writeArguments(node, frame)];
  if (body) {
    const tag = factory ? [`${module.classRef(of)}.${factory}`] : [];
    return `new (${writeAnonymousClass(body, frame)})(${[...args.slice(0, outer ? 1 : 0), ...tag, ...args.slice(outer ? 1 : 0)].join(', ')})`;
  }
  if (!factory)
    return `new ${typed && type.form === 'class' && type.args.length > 0 ? heritageText(type, module) : module.classRef(of)}(${args.join(', ')})`;
  const call = `${module.classRef(of)}.${factory}(${args.join(', ')})`;
  return method.blocks ? frame.wait(call) : call;
}
