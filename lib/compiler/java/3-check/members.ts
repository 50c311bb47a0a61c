import type { Diagnostic } from '../../../source/diagnostic';
import { parseMembers } from '../1-parse/parser';
import type { Syntax } from '../1-parse/syntax';
import { builtIn } from '../2-declare/declared-class';
import { lombokOn, nullCheck } from '../2-declare/lombok';
import { componentAssignments } from '../2-declare/records';
import { SourceClass } from '../2-declare/source-class';
import type { FieldSymbol, MethodSymbol } from '../2-declare/symbols';
import { VOID } from '../2-declare/types';
import { javaInvalid } from '../problems';
import { checkAnnotations, checkAttribute } from './annotations';
import { prepareArguments } from './calls';
import { type Context, lacks, present, recordCalls } from './context';
import { checkDelegation, construct } from './creation';
import { checkAs } from './expressions';
import { leaves } from './flow';
import { checkStatements, locked } from './statements';
import type { Annotation, CheckedField, CheckedMethod, Expression, Statement } from './tree';

/** Reports a mistake or a gap, and goes on with the rest of the file. */
export function attempt<T>(owner: SourceClass, work: () => T): { value?: T; gap?: Diagnostic } {
  try {
    return { value: work() };
  } catch (error) {
    return { gap: owner.unit.reportThrown(error, owner.syntax) };
  }
}

export function checkField(field: FieldSymbol, context: Context): CheckedField {
  const { owner } = context;
  const syntax = field.syntax!;
  const written = field.declarator?.find('value');
  const annotations = attempt(owner, () => checkAnnotations(syntax, context));
  // Nothing can be injected into a field whose class beanery lacks. Code that uses it is refused in its turn.
  const isLacking =
    annotations.value?.length && attempt(owner, () => present(field.type, syntax.find('type') ?? syntax)).gap;
  const { value, gap } = attempt(owner, (): Expression | undefined => {
    if (syntax.type === 'enum_constant')
      return construct(owner.type, prepareArguments(syntax, context), syntax.get('name'), context, {
        body: syntax.find('body'),
      }).complete();
    return (
      written &&
      (owner.flavor === 'annotation'
        ? checkAttribute(written, field.type, context)
        : checkAs(written, context, field.type))
    );
  });
  return {
    kind: 'fieldMember',
    syntax,
    field,
    value,
    annotations: gap || isLacking ? [] : (annotations.value ?? []),
    gap: gap ?? annotations.gap,
  };
}

export function checkMethod(
  method: MethodSymbol,
  around: Context,
  onClass: readonly Annotation[],
  classGap?: Diagnostic,
): CheckedMethod {
  const { owner, facts } = around;
  const syntax = method.syntax ?? owner.syntax.get('name');
  const context: Context = { ...around, scope: owner.scopeOf(method).nested(), returns: { type: method.returns } };
  const isConstructor = method.name === '<init>';
  const annotated = (declaration?: Syntax): { value?: Annotation[]; gap?: Diagnostic } =>
    attempt(owner, () => checkAnnotations(declaration, { ...around, inAnnotation: isConstructor }));
  const { value: annotations = [], gap: annotationGap } = annotated(syntax);
  const written = method.parameters.map((each) => annotated(each.syntax));
  const parameters = method.parameters.map(({ name, type }, index) => ({
    variable: context.scope.addVariable({ name, type }),
    annotations: written[index].value ?? [],
  }));
  const headerGap = annotationGap ?? (isConstructor ? undefined : classGap) ?? written.find(({ gap }) => gap)?.gap;

  const { value: body, gap } = attempt(owner, () => {
    if (headerGap) throw headerGap;
    if (syntax.has('native')) throw lacks('native methods', syntax.get('name'));
    if (annotations.length > 0) for (const parameter of method.parameters) present(parameter.type, parameter.syntax!);
    return isConstructor ? checkConstructor(method, context) : checkBody(method, context);
  });

  const isTransactional = [...annotations, ...(method.visibility || method.isStatic ? [] : onClass)].some(
    ({ of }) => of.simpleName === 'Transactional',
  );
  if (isTransactional && !isConstructor && !/^set[A-Z]/.test(method.name)) facts.blocking.push(method.id);
  if (isConstructor) facts.pinned.push(method.id);
  else if (!gap) recordCalls(facts, method.id, context.routine.calls);
  return { kind: 'method', syntax, method, annotations, parameters, body: gap ? [] : body, gap };
}

function nullChecks({ parameters }: MethodSymbol, owner: SourceClass): Syntax[] {
  const checked = parameters.filter(
    ({ syntax, type }) =>
      syntax?.annotations.length && type.form !== 'primitive' && lombokOn(syntax, owner).has('NonNull'),
  );
  return checked.flatMap(({ name, syntax }) => parseMembers(`{${nullCheck(name)}}`, syntax!)[0].children);
}

function checkBody(method: MethodSymbol, context: Context): Statement[] | undefined {
  const { owner } = context;
  const syntax = method.syntax!;
  const block = syntax.find('body');
  if (!block) return undefined;
  const checkAll = (): Statement[] => {
    const statements = checkStatements([...nullChecks(method, owner), ...block.children], context);
    if (method.returns !== VOID && !leaves(statements.at(-1))) {
      throw javaInvalid('this method can end without returning a value', {
        at: syntax.get('name').at,
        help: 'add a "return" at its end',
      });
    }
    return statements;
  };
  if (!syntax.has('synchronized') && !(syntax.annotations.length > 0 && lombokOn(syntax, owner).has('Synchronized')))
    return checkAll();
  const lock: Expression = method.isStatic
    ? { kind: 'class', of: owner.type, type: builtIn('java.lang.Class') }
    : { kind: 'this', of: owner, type: owner.type };
  return [locked(lock, context, () => ({ kind: 'block', body: checkAll() }))];
}

function checkConstructor(method: MethodSymbol, context: Context): Statement[] {
  const { owner } = context;
  const { syntax } = method;
  const written = syntax?.get('body').children ?? [];
  const explicit = written[0]?.type === 'explicit_constructor_invocation' ? written[0] : undefined;
  const implied =
    syntax?.type === 'compact_constructor_declaration'
      ? componentAssignments(
          method.parameters.map(({ name }) => name),
          syntax,
        )
      : [];
  return [
    ...checkDelegation(explicit, context, (syntax ?? owner.syntax).get('name')),
    ...checkStatements([...nullChecks(method, owner), ...written.slice(explicit ? 1 : 0), ...implied], context),
  ];
}
