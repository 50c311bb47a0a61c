import type { Position } from '../../../source/position';
import { SourceFile } from '../../../source/source-file';
import type { ScriptingVariable } from '../tag';
import { isTrue } from './directives';
import type { ScriptEmitter } from './emit-script';
import type { ParsedPage } from './parser';
import { hasJava, literalNamed, mayBlock, type Node, type Script, type TagNode } from './tree';

export interface GeneratedJava {
  readonly source: SourceFile;
  readonly className: string;
  readonly origin: (generated: Position) => Position;
}

const IMPLICIT = {
  pageContext: 'PageContext pageContext = _script.context();',
  jspContext: 'JspContext jspContext = _script.context();',
  request: 'HttpServletRequest request = (HttpServletRequest) _script.context().getRequest();',
  response: 'HttpServletResponse response = (HttpServletResponse) _script.context().getResponse();',
  session: 'HttpSession session = _script.context().getSession();',
  application: 'ServletContext application = _script.context().getServletContext();',
  config: 'ServletConfig config = _script.context().getServletConfig();',
  out: 'JspWriter out = _script.context().getOut();',
  page: 'Object page = this;',
  exception: 'Throwable exception = _script.context().getErrorData().getThrowable();',
};

/** Writes the class for a page that has Java in it. The scriptlets give the flow, and call JavaScript for the rest. */
export class JavaEmitter {
  readonly #lines: string[] = [];
  /** For each line, the place in the page where it begins, and whether it is the user's own text. */
  readonly #origins: { at: Position; own: boolean }[] = [];
  readonly #page: ParsedPage;
  readonly #scripts: ScriptEmitter;
  #at: Position;
  #tags = 0;
  /** The variables that tags have declared, and that are in scope. */
  #declared: string[] = [];

  constructor(page: ParsedPage, scripts: ScriptEmitter, file: string) {
    this.#page = page;
    this.#scripts = scripts;
    this.#at = { file, line: 1, column: 1 };
  }

  emit(): GeneratedJava {
    const page = this.#page;
    const { file } = this.#at;
    const className = page.path
      .slice(1)
      .replace(/\.(?=\w+$)/, '_')
      .replace(/^\d|\W/g, (odd) => `_${odd.charCodeAt(0).toString(16)}`);
    this.#line(
      'package org.apache.jsp; import javax.servlet.*; import javax.servlet.http.*; import javax.servlet.jsp.*;',
    );
    for (const { name, at } of page.imports) this.#line(`import ${name};`, at);
    this.#line(`public class ${className} extends org.apache.jasper.runtime.HttpJspBase {`);
    for (const declaration of page.declarations) this.#code(declaration);
    this.#line('public void jspRun(beanery.jsp.PageScript _script) throws Throwable {');
    const variables = this.#lines.length;
    this.#line('');
    this.#nodes(page.nodes);
    this.#line('} }');
    this.#lines[variables] = this.#variables(this.#lines.slice(variables).join('\n'));
    return {
      source: new SourceFile(`${file}.java`, this.#lines.join('\n')),
      className,
      origin: (generated) => this.#origin(generated),
    };
  }

  /** Only those that the code names: above all, a page that does not use the session makes none. */
  #variables(java: string): string {
    const page = this.#page;
    const named = new Set(
      java
        .replace(/"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g, '')
        .replace(/\bgetSession\b/g, 'session')
        .match(/[\p{L}\d_$]+/gu),
    );
    if (page.settings.get('session')?.toLowerCase() === 'false') named.delete('session');
    if (!isTrue(page.settings.get('isErrorPage'))) named.delete('exception');
    named.delete(page.isTagFile ? 'page' : 'jspContext');
    const attributes = page.directives
      .filter(({ name, values }) => name === 'attribute' && named.has(values.name!))
      .map(({ values }) => {
        const type = isTrue(values.fragment) ? 'javax.servlet.jsp.tagext.JspFragment' : (values.type ?? 'String');
        return `${type} ${values.name} = (${type}) _script.context().getAttribute("${values.name}");`;
      });
    return [
      ...Object.entries(IMPLICIT)
        .filter(([name]) => named.has(name))
        .map(([, code]) => code),
      ...attributes,
    ].join(' ');
  }

  #origin({ line, column, length }: Position): Position {
    const { at, own } = this.#origins[Math.min(line, this.#origins.length) - 1];
    return own ? { ...at, column: at.column + column - 1, length } : at;
  }

  #line(java: string, at = this.#at): void {
    this.#lines.push(java);
    this.#origins.push({ at: (this.#at = at), own: false });
  }

  #code({ source, offset, text }: Script): void {
    const start = source.at(offset);
    text.split(/\r\n?|\n/).forEach((java, index) => {
      this.#lines.push(java);
      this.#origins.push({
        at: (this.#at = index === 0 ? start : { ...start, line: start.line + index, column: 1 }),
        own: true,
      });
    });
  }

  #nodes(nodes: readonly Node[]): void {
    let plain: Node[] = [];
    const flush = (): void => {
      if (plain.length > 0)
        this.#line(`_script.part${plain.some(mayBlock) ? 'Waiting' : ''}(${this.#scripts.part(plain)});`);
      plain = [];
    };
    for (const node of nodes) {
      if (!hasJava(node) && !(node.kind === 'tag' && variablesOf(node).length > 0)) {
        plain.push(node);
        continue;
      }
      flush();
      if (node.kind === 'tag') this.#tag(node);
      else if (node.kind === 'scriptlet') this.#code(node);
      else if (node.kind === 'expression') {
        this.#line('out.print(', node.source.at(node.offset));
        this.#code(node);
        this.#line(');');
      }
    }
    flush();
  }

  #tag(node: TagNode): void {
    const run = `_tag${this.#tags++}`;
    const waiting = mayBlock(node) ? 'Waiting' : '';
    const variables = variablesOf(node);
    const except = (scope: string): Variable[] => variables.filter((variable) => variable.scope !== scope);
    this.#line(
      `${this.#declare(except('NESTED'))} { beanery.jsp.TagRun ${run} = _script.tag${waiting}(${this.#scripts.tag(node)}, new Object[] {`,
      node.at,
    );
    for (const { value } of node.attributes) {
      if (value[0]?.kind !== 'expression') continue;
      this.#code(value[0]);
      this.#line(',');
    }
    const outside = [...this.#declared];
    const nested = variables.filter(({ scope }) => scope === 'NESTED');
    const entry = `${this.#declare(nested)} ${assignments(except('AT_END'))}`;
    this.#line(`}); try { while (${run}.next${waiting}()) { try { ${entry}`, node.at);
    if (!node.definition.body) this.#nodes(node.body);
    this.#declared = outside;
    this.#line(
      `} catch (Throwable ${run}Failure) { ${run}.fail(${run}Failure); } } } finally { ${run}.close(); } } ${assignments(except('NESTED'))}`,
      node.at,
    );
  }

  #declare(variables: readonly Variable[]): string {
    const fresh = variables.filter(({ name, declare }) => declare && !this.#declared.includes(name));
    // Two beans of one name may stand in two branches of a scriptlet.
    this.#declared.push(...fresh.filter(({ holder }) => !holder).map(({ name }) => name));
    return fresh.map(({ type, name }) => `${type} ${name} = null;`).join(' ');
  }
}

interface Variable extends ScriptingVariable {
  readonly name: string;
  /** The scope that a bean is kept in. */
  readonly holder?: string;
}

function variablesOf(node: TagNode): Variable[] {
  if (node.name === 'jsp:useBean') {
    const type = (literalNamed(node, 'type') ?? literalNamed(node, 'class'))!;
    const holder = literalNamed(node, 'scope') ?? 'page';
    return [{ name: literalNamed(node, 'id')!, type, scope: 'AT_BEGIN', declare: true, holder }];
  }
  return (node.definition.variables ?? []).flatMap((variable) => {
    const name = variable.name ?? literalNamed(node, variable.nameFrom ?? '');
    return name ? [{ ...variable, name }] : [];
  });
}

const assignments = (variables: readonly Variable[]): string =>
  variables
    .map(({ name, type, holder }) => {
      const scope = `PageContext.${holder?.toUpperCase()}_SCOPE`;
      const read = holder ? `getAttribute("${name}", ${scope})` : `findAttribute("${name}")`;
      return `${name} = (${type}) _script.context().${read};`;
    })
    .join(' ');
