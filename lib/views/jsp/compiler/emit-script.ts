import { compileFunction } from 'node:vm';
import { EL, elBoolean, elCoerce, elText } from '../../../expression/el';
import { compile, type CompileOptions, type Expression, guarded } from '../../../expression/expression';
import { Class } from '../../../reflect/class';
import { Type } from '../../../reflect/type';
import { drive, Fragment, type Pieces, TagRun, type TagSite } from '../runtime';
import type { AttributeType } from '../tag';
import { escapeXml } from '../tags/functions';
import { outText } from '../tags/shared';
import { isTrue } from './directives';
import type { ParsedPage } from './parser';
import { type Attribute, type El, isBlank, literalOf, mayBlock, type Node, type TagNode, type Text } from './tree';

type Coercion = (value: unknown) => unknown;

function coercionTo(type: AttributeType): Coercion | undefined {
  if (type instanceof Type) return (value) => elCoerce(value, type);
  if (type === 'int') return coercionTo(Type.of('int'));
  if (type === 'boolean') return elBoolean;
  return type === 'string' || type === 'name' ? elText : undefined;
}

/**
 * Turns a page's nodes into JavaScript that adds to a string. In that code `p` is the page and `o` its output, and
 * `k0`, `k1`… are the compiled expressions and the tags.
 */
export class ScriptEmitter {
  readonly #constants: unknown[] = [];
  readonly #parts: string[] = [];
  readonly #tags: string[] = [];
  readonly #page: ParsedPage;
  readonly #trims: boolean;
  readonly #options: CompileOptions;

  constructor(page: ParsedPage) {
    this.#page = page;
    this.#trims = isTrue(page.setting('trimDirectiveWhitespaces', 'trim-directive-whitespaces'));
    this.#options = {
      functions: (prefix, name) => page.libraries.get(prefix)?.function(name),
      findClass: (simpleName) => importedClass(page, simpleName),
    };
  }

  /** Adds a function that runs nodes with no Java in them, and returns its number. */
  part(nodes: readonly Node[]): number {
    return this.#parts.push(this.#function('p', this.#statements(nodes), nodes.some(mayBlock))) - 1;
  }

  /** Adds a function that starts a tag for the page's Java, and returns its number. */
  tag(node: TagNode): number {
    return (
      this.#tags.push(this.#function('p, v', `return ${this.#start(node, this.#attributes(node))};`, mayBlock(node))) -
      1
    );
  }

  link(): Pieces {
    const helpers = { drive, Fragment, TagRun, elText, escapeXml, outText };
    const code = [
      "'use strict';",
      ...this.#constants.map((_, index) => `const k${index} = constants[${index}];`),
      `return { parts: [${this.#parts.join(',\n')}], tags: [${this.#tags.join(',\n')}] };`,
    ].join('\n');
    const make = compileFunction(code, ['constants', ...Object.keys(helpers)], { filename: `jsp:${this.#page.path}` });
    return make(this.#constants, ...Object.values(helpers)) as Pieces;
  }

  #constant(value: unknown): string {
    return `k${this.#constants.push(value) - 1}`;
  }

  #function(parameters: string, statements: string, blocks: boolean): string {
    const body = `{\nconst o = p.output;\nlet s;\n${statements}\n}`;
    return blocks ? `(${parameters}) => drive(function* () ${body}())` : `(${parameters}) => ${body}`;
  }

  #expression({ source, offset, text }: El): Expression {
    return compile(EL, text, { ...this.#options, at: source.at(offset) });
  }

  #statements(nodes: readonly Node[]): string {
    const statements: string[] = [];
    let text = '';
    const add = (statement: string): void => {
      statements.push(text && `o.text += ${JSON.stringify(text)};\n`, statement);
      text = '';
    };
    for (const node of nodes) {
      if (node.kind === 'text') text += this.#trims && isBlank(node) ? '' : node.text;
      else if (node.kind === 'el') add(`s = elText(${this.#constant(this.#expression(node))}(p)); o.text += s;\n`);
      else if (node.kind === 'tag') add(`${this.#tag(node)}\n`);
    }
    add('');
    return statements.join('');
  }

  #tag(node: TagNode): string {
    const { definition } = node;
    const attributes = this.#attributes(node);
    const body = definition.body ? '' : this.#statements(node.body);
    const next = definition.blocks ? '(yield run.nextWaiting())' : 'run.next()';
    return (
      definition.inline?.(attributes, body) ??
      `for (const run = ${this.#start(node, attributes)}; ${next}; ) try {\n${body}} catch (error) { run.fail(error); }`
    );
  }

  #start({ name, at, definition, body }: TagNode, attributes: Record<string, string>): string {
    const site: TagSite = { name, at, definition };
    const fields = Object.entries(attributes).map(([key, code]) => `${JSON.stringify(key)}: ${code}`);
    const fragment = body.length === 0 ? ', null' : definition.body ? `, ${this.#fragment(body)}` : '';
    return `new TagRun(${this.#constant(site)}, p, { ${fields.join(', ')} }${fragment})`;
  }

  #fragment(nodes: readonly Node[]): string {
    return `new Fragment(p, ${this.#function('p', this.#statements(nodes), nodes.some(mayBlock))})`;
  }

  #attributes({ attributes, definition }: TagNode): Record<string, string> {
    let scripts = 0;
    return Object.fromEntries(
      attributes.map((attribute) => {
        const type = Object.hasOwn(definition.attributes, attribute.name)
          ? definition.attributes[attribute.name]
          : 'object';
        return [attribute.name, this.#value(attribute, type, () => `v[${scripts++}]`)];
      }),
    );
  }

  #value(attribute: Attribute, type: AttributeType, nextScript: () => string): string {
    const { value, at } = attribute;
    if (type === 'fragment') return this.#fragment(value);
    const coerce = coercionTo(type);
    const placed = (work: Coercion): Coercion => guarded(EL, work, () => at) as Coercion;
    const coerced = (code: string): string => (coerce ? `${this.#constant(placed(coerce))}(${code})` : code);
    const literal = literalOf(attribute);
    if (literal !== undefined) return this.#constant(coerce ? placed(coerce)(literal) : literal);
    if (attribute.nested) return coerced(`(yield ${this.#fragment(value)}.capture())`);
    if (value[0].kind === 'expression') return coerced(nextScript());
    const pieces = value.map((node) =>
      node.kind === 'el' ? `${this.#constant(this.#expression(node))}(p)` : JSON.stringify((node as Text).text),
    );
    return coerced(pieces.length === 1 ? pieces[0] : pieces.map((piece) => `elText(${piece})`).join(' + '));
  }
}

function importedClass({ imports }: ParsedPage, simpleName: string): Class | undefined {
  const names = imports
    .map(({ name }) => name.replace(/\*$/, simpleName))
    .filter((name) => name.endsWith(`.${simpleName}`));
  return names.map((name) => Class.find(name)).find(Boolean);
}
