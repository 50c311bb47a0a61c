import { capitalize } from '../../../reflect/property';
import type { SourceClass } from '../2-declare/source-class';
import type { MethodSymbol } from '../2-declare/symbols';
import { describe } from '../2-declare/types';
import { type CheckedField, type CheckedMethod, someNode, type StatementKinds } from '../3-check/tree';
import { writeArguments } from './calls';
import { commented, commentLines, javaAsComment } from './comments';
import { write } from './expressions';
import { Frame, outerKey } from './frame';
import { mergeByDefaults } from './constructor-defaults';
import { exportName, isReserved } from './module';
import { propertyModifiers } from './parameter-properties';
import { accessModifier, decorators, failure, parameterList } from './signatures';
import { writeStatements } from './statements';
import { typeParametersText, typeText } from './types';

/**
 * The static method that stands for a constructor which the count of arguments cannot tell from another, or which has
 * annotations that need a place. The method itself is the first argument by which the real constructor knows it.
 */
export function factoryName(constructor: MethodSymbol): string | undefined {
  const all = constructor.owner.members.constructors;
  if (all.length === 1 || !constructor.syntax) return undefined;
  const isAnnotated = ({ syntax, parameters }: MethodSymbol): boolean =>
    [syntax, ...parameters.map((each) => each.syntax)].some((each) =>
      each?.annotations.some(({ text }) => !/^@(Deprecated|SuppressWarnings|NonNull|Nullable|Builder)/.test(text)),
    );
  const needsOne = (each: MethodSymbol): boolean =>
    each.isVariadic ||
    isAnnotated(each) ||
    all.find(
      (other) => other.parameters.length === each.parameters.length && !other.isVariadic && !isAnnotated(other),
    ) !== each;
  if (!needsOne(constructor)) return undefined;
  const named = (each: MethodSymbol, word: (parameter: MethodSymbol['parameters'][number]) => string): string =>
    each.parameters.length === 0
      ? 'create'
      : `from${each.parameters.slice(0, 3).map(word).map(capitalize).join('And')}`;
  const byNames = (each: MethodSymbol): string => named(each, ({ name }) => name);
  const isClear =
    !all.some((other) => other !== constructor && byNames(other) === byNames(constructor)) &&
    constructor.owner.methodsNamed(byNames(constructor)).length === 0;
  return isClear
    ? byNames(constructor)
    : `${named(constructor, ({ type }) =>
        describe(type)
          .replace(/<.*|\?/, '')
          .replaceAll('[]', 's'),
      )}${constructor.parameters.length > 3 ? all.indexOf(constructor) : ''}`;
}

export interface Construction {
  readonly owner: SourceClass;
  readonly constructors: readonly CheckedMethod[];
  /** The fields that the parameters declare. */
  readonly properties: readonly CheckedField[];
  /** Whether the TypeScript class has an `extends`. */
  readonly isDerived: boolean;
  /** The initializers that could not stay with their fields. */
  initializers(frame: Frame): string;
  newFrame(): Frame;
}

/** The constructor with its overloads and factories, to stand where the first one stood. */
export function writeConstructors(plan: Construction): string {
  const { owner, constructors } = plan;
  const frame = plan.newFrame();
  const { module } = frame;
  const isTaken = (name: string): boolean =>
    isReserved(name) ||
    constructors.some(({ syntax }) => syntax.contains((node) => node.type === 'identifier' && node.text === name));
  const outerName = owner.takesOuter
    ? isTaken(outerKey(owner))
      ? module.fresh(outerKey(owner))
      : outerKey(owner)
    : undefined;
  const outer = outerName ? [`${outerName}: ${typeText(owner.outer!.type, module)}`] : [];
  const [first] = constructors;
  const isHidden = constructors.every(({ method }) => accessModifier(method, module) === 'private ');
  const access = isHidden && !owner.isEnum ? 'private ' : '';
  const { properties } = plan;
  const code = (each: CheckedMethod): string =>
    inline(
      properties.length > 0 ? { ...each, body: each.body!.filter(({ kind }) => kind === 'delegate') } : each,
      plan,
      outerName,
    );
  const declaring = (parameter: string, index: number): string =>
    (properties.length > 0 ? propertyModifiers(properties[index], module) : '') + parameter;

  if (constructors.length === 1) {
    const body = code(first);
    const isImplied =
      first.parameters.length === 0 &&
      !outerName &&
      !access &&
      !first.method.syntax?.above?.some(Boolean) &&
      /^(\0\d+\0)?(super\(\);\n)?$/.test(body);
    if (
      isImplied &&
      !(owner.superclass?.symbol.members.constructors.some(({ parameters }) => parameters.length > 0) && !owner.isEnum)
    )
      return '';
    return commented(
      first.method.syntax ?? first.syntax.origin,
      `${access}constructor(${[...outer, ...parameterList(first, frame).map(declaring)].join(', ')}) {\n${body}}`,
      first.gap ? ['@unsupported'] : [],
    );
  }

  const name = exportName(owner);
  const signatures = constructors.map((each) => {
    const factory = factoryName(each.method);
    const parameters = [
      ...outer,
      ...(factory ? [`${module.fresh('via')}: typeof ${name}.${factory}`] : []),
      ...parameterList(each, frame, false),
    ];
    return commented(
      factory ? undefined : each.syntax,
      `${access}constructor(${parameters.join(', ')});`,
      factory ? ['@internal'] : [],
    );
  });
  const head = `\n${signatures.join('').replace(/^\n/gm, '')}${access}constructor`;
  const merged = mergeByDefaults(plan, frame);
  if (merged) {
    const parameters = parameterList(merged.longest, frame, false).map((each, index) =>
      merged.defaults[index] ? `${each} = ${merged.defaults[index]}` : each,
    );
    return `${head}(${[...outer, ...parameters.map(declaring)].join(', ')}) {\n${code(merged.longest)}}\n`;
  }
  const args = module.fresh('args');
  const ordered = constructors.toSorted((a, b) => Number(!factoryName(a.method)) - Number(!factoryName(b.method)));
  const branches = ordered.map((each) => {
    const factory = factoryName(each.method);
    const names = each.parameters.map(
      ({ variable }, index) =>
        (module.hasRest(each.method) && index === each.parameters.length - 1 ? '...' : '') + module.variable(variable),
    );
    const types = each.parameters.map(
      ({ variable }, index) => (names[index].startsWith('...') ? '...' : '') + typeText(variable.type, module),
    );
    const word = each.parameters.some(({ variable }) => variable.isReassigned) ? 'let' : 'const';
    const body = code(each);
    const unpack =
      names.length > 0 && body
        ? `${word} [${factory ? ', ' : ''}${names.join(', ')}] = ${args} as [${factory ? 'unknown, ' : ''}${types.join(', ')}];\n`
        : '';
    return {
      test: factory ? `${args}[0] === ${name}.${factory}` : `${args}.length === ${names.length}`,
      body: unpack + body,
      isTagged: factory !== undefined,
    };
  });
  // Those that do nothing need no branch. What is left over goes to the one with the fewest parameters.
  const untagged = branches.filter(({ isTagged }) => !isTagged);
  const fallback = untagged.toSorted((a, b) => a.test.localeCompare(b.test))[0] ?? branches.at(-1)!;
  const tested = branches.filter((each) => each !== fallback && (each.body || fallback.body || each.isTagged));
  const chain = [
    ...tested.map(({ test, body }) => `if (${test}) {\n${body}}`),
    ...(fallback.body ? [`{\n${fallback.body}}`] : []),
  ].join(' else ');

  const factories = constructors.map((each) => {
    const factory = factoryName(each.method);
    if (!factory) return '';
    const passed = each.parameters.map(
      ({ variable }, index) =>
        (module.hasRest(each.method) && index === each.parameters.length - 1 ? '...' : '') + module.variable(variable),
    );
    const start = `${decorators(each.annotations, frame, '\n')}static ${factory}${typeParametersText(owner.typeParameters, module)}`;
    const made = `new ${owner.isAbstract ? `(${name} as any)` : name}(${[...(outerName ? [outerName] : []), `${name}.${factory}`, ...passed].join(', ')})`;
    return `\n${commented(each.syntax, `${start}(${[...outer, ...parameterList(each, frame)].join(', ')}): ${typeText(owner.type, module)} {\nreturn ${made};\n}`, ['@java <init>'])}`;
  });
  return `${head}(${[...outer, `...${args}: unknown[]`].join(', ')}) {\n${chain}\n}\n${factories.join('')}`;
}

/** A constructor's statements, with those of one that it calls through `this(…)` written out. */
function inline(constructor: CheckedMethod, plan: Construction, outerName?: string, parent?: Frame): string {
  const frame = parent?.inner(false) ?? plan.newFrame();
  const { module } = frame;
  const { body = [], gap, method } = constructor;
  if (gap)
    return `${method.syntax ? javaAsComment(method.syntax) : ''}${failure(gap, module)}\n${plan.isDerived ? '// @ts-ignore\nsuper();\n' : ''}`;
  frame.outerParameter = outerName;
  if (parent && someNode(body, ({ kind }) => kind === 'return')) frame.exitLabel = frame.fresh('done');
  const delegate = body[0]?.kind === 'delegate' ? body[0] : undefined;
  let start: string;
  let initializers = '';
  if (delegate && !delegate.isSuper)
    start = commented(delegate.syntax, inlineDelegate(delegate, plan, frame).trimEnd());
  else {
    start = delegate
      ? commented(delegate.syntax, `super(${superArguments(delegate, frame).join(', ')});`)
      : plan.isDerived
        ? 'super();\n'
        : '';
    initializers = (outerName ? `this.${outerKey(plan.owner)} = ${outerName};\n` : '') + plan.initializers(frame);
  }
  const rest = writeStatements(body.slice(delegate ? 1 : 0), frame) + commentLines(method.syntax?.get('body').below);
  const code =
    frame.temporaries.join('') + start.replace(/^(\0\d+\0)?\n$/, '') + frame.aliasDeclaration + initializers + rest;
  return frame.exitLabel ? `${frame.exitLabel}: {\n${code}}\n` : code;
}

function superArguments(delegate: StatementKinds['delegate'], frame: Frame): string[] {
  const factory = delegate.method.syntax && factoryName(delegate.method);
  return [
    ...(delegate.outer ? [write(delegate.outer, frame)] : []),
    ...(factory ? [`${frame.module.classRef(delegate.method.owner)}.${factory}`] : []),
    ...writeArguments(delegate, frame),
  ];
}

function inlineDelegate(
  { method, args, spreads }: StatementKinds['delegate'],
  plan: Construction,
  frame: Frame,
): string {
  const { module } = frame;
  const target = plan.constructors.find((each) => each.method === method)!;
  const originals = target.parameters.map(({ variable }) => module.variable(variable));
  const codes = args.map((arg) => write(arg, frame));
  const declarations = target.parameters.map(({ variable }, index) => {
    const gathers = method.isVariadic && !spreads && index === target.parameters.length - 1;
    const code = gathers ? `[${codes.slice(index).join(', ')}]` : codes[index];
    if (code === originals[index] && !variable.isReassigned) return '';
    // The new variable must not hide one that an argument names.
    const isHiding = codes.some((each) => each.split(/[^\w$]+/).includes(originals[index]));
    if (isHiding) module.rename(variable, frame.fresh(originals[index]));
    return `${variable.isReassigned ? 'let' : 'const'} ${module.variable(variable)}: ${typeText(variable.type, module)} = ${code};\n`;
  });
  const body = inline(target, plan, frame.outerParameter, frame);
  target.parameters.forEach(({ variable }, index) => module.rename(variable, originals[index]));
  const needsScope = declarations.some(Boolean) || /^(\0\d+\0)?(let|const) /m.test(body);
  return needsScope ? `{\n${declarations.join('')}${body}}` : body;
}
