// Turns nodes into a function. Markup without `th:` attributes becomes constant text.
import { located, type Where } from '../../expression/parser';
import { unescaped as characterOf } from '../../expression/syntax';
import { HtmlUtils } from '../../libraries/spring/html-utils';
import { ACTIONS, anyAttribute } from './attributes';
import type { Context } from './context';
import { formAction, markOption } from './forms';
import type { Attribute, Element, Node } from './markup';
import { preprocessed, type Site, type StandardParser } from './standard';
import { inlineMode, STRUCTURES } from './structures';
import { type Edit, preparedTag, Tag } from './tag';
import type { Template } from './template';
import { type Mode, parseText } from './textual';

export type Render = (context: Context) => string;

/** One `th:` attribute where it is written. */
export class Instruction {
  /** Without the prefix. */
  readonly name: string;
  readonly value: string;
  readonly where: Where;

  constructor(
    readonly attribute: Attribute,
    readonly element: Element,
    readonly template: Template,
    readonly mode: Mode,
  ) {
    const { name, value, offset } = attribute;
    this.name = name.replace(PREFIX, '').toLowerCase();
    const decoded =
      mode === 'javascript'
        ? value.replace(/\\([nrt]|u[\da-fA-F]{4})/g, (_, code: string) => characterOf(code))
        : value;
    this.value = decoded.includes('&') ? HtmlUtils.htmlUnescape(decoded) : decoded;
    this.where = () => template.locate(offset, value.length);
  }

  /** Compiles the value with `read`; by default as one expression. */
  compile<R = unknown>(
    unescaped?: Site['unescaped'],
    read = (parser: StandardParser) => parser.whole() as (context: Context) => R,
  ): (context: Context) => R {
    const { template, attribute, where } = this;
    const run = preprocessed(this.value, { template, at: template.locate(attribute.offset), unescaped }, read);
    return (context) => {
      try {
        return run(context);
      } catch (error) {
        throw located(error, where);
      }
    };
  }
}

/** An element on its way out. */
export class Output {
  before = '';
  after = '';
  /** What of it is written. */
  keeps: 'all' | 'body' | 'nothing' = 'all';

  constructor(
    public context: Context,
    readonly tag: Tag,
    public body: string | Render | undefined,
  ) {}
}

/** An attribute that changes the element's tag or its body. Lower precedences run first. */
export interface Action {
  readonly precedence: number;
  /** Its compiled function leaves the tag alone, so the tag's text can be worked out in advance. */
  readonly keepsTag?: boolean;
  /** Its change to the tag, made with the text that its compiled function gives. */
  readonly edit?: (tag: Tag, text: string, instruction: Instruction) => void;
  compile(instruction: Instruction): (output: Output) => string | void;
}

/** An attribute that decides whether, how often and with which variables the element is rendered. */
export type Structure = (instruction: Instruction, inner: Inner, separator: string) => Inner;

/** The rest of the element's rendering, optionally with another body. */
export type Inner = (context: Context, body?: Render) => string;

const PREFIX = /^(th:|data-th-)/i;
/** Repeats of these keep the indentation of the first. */
const INDENTED =
  /^(address|article|aside|audio|blockquote|canvas|d[dlt]|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|hgroup|li|main|nav|noscript|[ou]l|option|output|p|pre|section|table|tbody|t[dhr]|tfoot|thead|video)$/i;

export function compileNodes(nodes: readonly Node[], template: Template, mode: Mode): Render {
  const parts: (string | Render)[] = [];
  const add = (part: string | Render): void => {
    if (typeof part === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += part;
    else parts.push(part);
  };
  const visit = (node: Node, index: number, siblings: readonly Node[]): void => {
    if (node.kind !== 'element') {
      if (node.kind === 'verbatim' || mode === 'none') add(node.text);
      else parseText(node.text, node.offset, mode, template.locate).forEach(visit);
    } else if (isPlain(node)) {
      add(tagOf(node).toString() + node.end);
      node.children.forEach(visit);
      add(node.close);
    } else {
      const previous = siblings[index - 1];
      const indents = previous?.kind === 'text' && !previous.text.trim() && INDENTED.test(node.name);
      add(compileElement(node, template, mode, indents ? previous.text : ''));
    }
  };
  nodes.forEach(visit);
  return (context) => {
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part(context);
    return text;
  };
}

const isBlock = ({ name }: Element): boolean => /^th[:-]block$/i.test(name);
const isOption = ({ name }: Element): boolean => name.toLowerCase() === 'option';
const isPlain = (element: Element): boolean =>
  !isBlock(element) && !isOption(element) && !element.attributes.some(({ name }) => PREFIX.test(name));

function tagOf({ name, attributes, spaces }: Element): Tag {
  const tag = new Tag(name, [...attributes], [...spaces]);
  tag.remove('xmlns:th');
  return tag;
}

function compileElement(element: Element, template: Template, outerMode: Mode, separator: string): Render {
  const instructions = element.attributes
    .filter(({ name }) => PREFIX.test(name))
    .map((attribute) => new Instruction(attribute, element, template, outerMode));
  const tag = tagOf(element);
  const structures = [...STRUCTURES].flatMap(([name, structure]) =>
    instructions.filter((instruction) => instruction.name === name).map((instruction) => ({ instruction, structure })),
  );
  for (const { instruction } of structures) tag.remove(instruction.attribute.name);

  const actions = instructions
    .filter(({ name }) => !STRUCTURES.has(name))
    .map((instruction) => ({
      instruction,
      action: formAction(instruction) ?? ACTIONS.get(instruction.name) ?? anyAttribute(instruction.name),
    }))
    .sort((a, b) => a.action.precedence - b.action.precedence || (a.instruction.name < b.instruction.name ? -1 : 1));
  const edits = actions.map(({ instruction, action }): Edit => (edited, text) => {
    if (text !== undefined) action.edit?.(edited, text, instruction);
    edited.remove(instruction.attribute.name);
  });
  const prepared =
    !isOption(element) && actions.every(({ action }) => action.keepsTag) ? preparedTag(tag, edits) : undefined;
  const steps = actions.map(({ instruction, action }) => ({
    run: action.compile(instruction),
    where: instruction.where,
  }));

  const mode = inlineMode(instructions.find(({ name }) => name === 'inline')) ?? outerMode;
  const ownBody = element.standalone ? undefined : compileNodes(element.children, template, mode);
  const close = element.standalone ? `</${element.name}>` : element.close;
  const hasTags = !isBlock(element);
  const optionAt: Where | undefined = isOption(element) ? () => template.locate(element.offset, 7) : undefined;
  const inner: Inner = (context, givenBody = ownBody) => {
    const output = new Output(context, prepared ? tag : tag.copy(), givenBody);
    const texts = new Array<string | undefined>(steps.length);
    for (let index = 0; index < steps.length; index++) {
      try {
        texts[index] = steps[index].run(output) as string | undefined;
      } catch (error) {
        throw located(error, steps[index].where);
      }
      if (output.keeps === 'nothing') return '';
      if (!prepared) edits[index](output.tag, texts[index]);
    }
    if (optionAt) markOption(output, optionAt);
    const { body, before, after } = output;
    const content = typeof body === 'function' ? body(output.context) : body;
    if (!hasTags || output.keeps === 'body') return content ?? '';
    const open = prepared ? prepared(texts) : output.tag.toString();
    return before + open + (content === undefined ? element.end : `>${content}${close}`) + after;
  };
  return structures.reduceRight<Inner>(
    (rest, { instruction, structure }) => structure(instruction, rest, separator),
    inner,
  );
}
