// What Spring adds to Thymeleaf: fields bound to an object of the model, and their errors.
import { located, type Where } from '../../expression/parser';
import { HtmlUtils } from '../../libraries/spring/html-utils';
import type { BindStatus } from '../../mvc/view/bind-status';
import { escapeMarkup } from '../escapes';
import { fieldText, idOfPath, isBooleanField, isSelected, isTicked } from '../forms/fields';
import { unboundField } from '../problems';
import { append, attributeText, onValue, setFlag } from './attributes';
import type { Action, Instruction, Output } from './compile';
import type { Context } from './context';
import type { Element } from './markup';
import { attributeOf } from './selector';
import { written } from './values';

/** The status of `*{path}`, of `${object.path}`, or of a bare path within the `th:object`. */
export function statusOf(context: Context, expression: string): BindStatus {
  const [, sigil = '*', inside = expression] = /^\s*([$*])\{+(.*?)\}+\s*$/s.exec(expression) ?? [];
  const { requestContext } = context.rendering;
  if (!requestContext) throw unboundField('fields can be bound only in a view of Spring MVC', { help: 'use th:value' });
  const object = sigil === '*' ? context.surroundings.selection?.path : undefined;
  const path = inside
    .trim()
    .replace(/(^|\.)all$/, '$1*')
    .replace(/(^|\.)global$/, '');
  return requestContext.getBindStatus([object, path].filter(Boolean).join('.'), false);
}

function binding(
  precedence: number,
  apply: (output: Output, status: BindStatus, instruction: Instruction) => void,
): Action {
  const compile: Action['compile'] = (instruction) => {
    const status = instruction.compile(undefined, (parser) => {
      if (!/^\s*[$*]\{|^(\*|all|global)$/.test(parser.text))
        throw parser.fail('this is not the path of a field', 0, `write *{${parser.text}}`);
      return (context) => statusOf(context, parser.text);
    });
    return (output) => apply(output, status(output.context), instruction);
  };
  return { precedence, compile };
}

/** `stem1`, then `stem2`, and so on through the page. */
export function nextId({ rendering: { ids } }: Context, stem: string): string {
  return stem + ids.set(stem, (ids.get(stem) ?? 0) + 1).get(stem);
}

const marker = (name: string, value: string): string =>
  `<input type="hidden" name="_${escapeMarkup(name)}" value="${value}"/>`;
const statuses = new WeakMap<Output, BindStatus>();

function tick(output: Output, status: BindStatus, type: string, name: string): void {
  const { tag } = output;
  const isFlag = type === 'checkbox' && isBooleanField(status);
  const value = isFlag ? 'true' : tag.get('value');
  if (value === undefined)
    throw unboundField(`the ${type} for "${name}" has no value`, { help: 'add value="…" or th:value' });
  tag.set('value', value);
  setFlag(tag, 'checked', isFlag ? isTicked(status) : isSelected(status, HtmlUtils.htmlUnescape(value)));
  if (type === 'checkbox' && tag.get('disabled') === undefined) output.after = marker(name, 'on');
}

const control = binding(1700, (output, status, { element }) => {
  const { tag, context } = output;
  const kind = element.name.toLowerCase();

  const type = kind === 'input' ? (tag.get('type')?.toLowerCase() ?? 'text') : kind;
  const ticks = type === 'checkbox' || type === 'radio';
  const name = status.getExpression() ?? '';
  statuses.set(output, status);
  tag.set('id', tag.get('id') || escapeMarkup(ticks ? nextId(context, idOfPath(name)) : idOfPath(name)));
  tag.set('name', escapeMarkup(name));
  if (ticks) tick(output, status, type, name);
  else if (type === 'textarea') output.body = HtmlUtils.htmlEscape(fieldText(status)).replace(/^\r?\n/, '$&$&');
  else if (type === 'select') {
    output.context = context.within({ select: status });
    if (tag.get('multiple') !== undefined && tag.get('disabled') === undefined) output.before = marker(name, '1');
  } else if (type !== 'file') tag.set('value', type === 'password' ? '' : HtmlUtils.htmlEscape(fieldText(status)));
});

const isControl = (element: Element): boolean =>
  /^(input|select|textarea)$/i.test(element.name) &&
  !/^(submit|reset|button|image)$/i.test(attributeOf(element, 'type') ?? '');

/** Selects an option of a bound `<select>` when its value is the field's. */
export function markOption({ tag, context }: Output, where: Where): void {
  const { select } = context.surroundings;
  if (!select) return;
  const value = tag.get('value');
  if (value === undefined)
    throw located(
      unboundField('this option of a bound select has no value', { help: 'add value="…" or th:value' }),
      where,
    );
  setFlag(tag, 'selected', isSelected(select, HtmlUtils.htmlUnescape(value)));
}

const errorClass = onValue(1800, (output, value) => {
  const name = output.tag.get('name');
  const status = statuses.get(output) ?? (name ? statusOf(output.context, name) : undefined);
  if (!status)
    throw unboundField('th:errorclass has no field to look at', { help: 'add th:field or a name to this element' });
  if (status.isError()) append(output.tag, 'class', attributeText(value));
});

const errors = binding(1700, (output, status) => {
  statuses.set(output, status);
  if (status.isError()) output.body = status.getErrorMessages().map(escapeMarkup).join('<br />');
  else output.keeps = 'nothing';
});

/** A browser can only get and post, so any other method travels in a hidden field. */
const method = onValue(990, (output, value, { attribute, element }) => {
  if (written(value) === '') return output.tag.remove('method');
  const isHidden = element.name.toLowerCase() === 'form' && !/^(get|post)$/i.test(written(value));
  output.tag.replace(attribute.name, 'method', isHidden ? 'post' : attributeText(value));
  if (!isHidden) return;
  const { body = '' } = output;
  const hidden = `<input type="hidden" name="_method" value="${attributeText(value)}"/>`;
  output.body = (context) => hidden + (typeof body === 'string' ? body : body(context));
});

const FORM_ACTIONS = new Map<string, Action>([
  ['field', control],
  ['errors', errors],
  ['errorclass', errorClass],
  ['method', method],
]);

/** On anything but a control, `th:field` is an attribute like any that Thymeleaf does not know. */
export const formAction = ({ name, element }: Instruction): Action | undefined =>
  name === 'field' && !isControl(element) ? undefined : FORM_ACTIONS.get(name);
