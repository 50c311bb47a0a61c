import { parseMembers } from '../1-parse/parser';
import type { Syntax } from '../1-parse/syntax';
import type { SourceClass } from './source-class';

/** A record's body, with the fields, constructor and accessors that the language implies. */
export function expandRecord({ syntax, written, simpleName }: SourceClass): Syntax[] {
  const components = syntax.get('parameters').children.map((component) => {
    const declarator = component.child('variable_declarator');
    const type = component.children.find((child) => child.type !== 'modifiers')!.text + (declarator ? '[]' : '');
    const annotations = component.annotations.map(({ text }) => `${text} `).join('');
    return { name: (declarator ?? component).get('name').text, type, annotations };
  });
  const parameterTypes = (member: Syntax): string[] =>
    member.get('parameters').children.map((each) => each.find('type')?.text ?? '');
  const hasConstructor = written.some(
    (member) =>
      member.type === 'compact_constructor_declaration' ||
      (member.type === 'constructor_declaration' &&
        parameterTypes(member).join() === components.map(({ type }) => type).join()),
  );
  const hasAccessor = (name: string): boolean =>
    written.some(
      (member) =>
        member.type === 'method_declaration' && member.get('name').text === name && parameterTypes(member).length === 0,
    );

  const fields = components.map(({ name, type, annotations }) => `${annotations}private final ${type} ${name};`);
  const accessors = components
    .filter(({ name }) => !hasAccessor(name))
    .map(({ name, type }) => `public ${type} ${name}() { return ${name}; }`);
  return [
    ...parseMembers(fields.join('\n') + (hasConstructor ? '' : `public ${simpleName} {}`), syntax),
    ...written,
    ...parseMembers(accessors.join('\n'), syntax),
  ];
}

/** What a compact constructor ends with. */
export function componentAssignments(names: readonly string[], origin: Syntax): Syntax[] {
  return parseMembers(`{${names.map((name) => `this.${name} = ${name};`).join('')}}`, origin)[0].children;
}
