// The `form:` tags that offer a choice: selects, checkboxes and radio buttons.
import { misfit } from '../../expression/conversions';
import { requireProperty } from '../../expression/members';
import { SPEL } from '../../expression/spel';
import { Enum } from '../../jdk/lang/enum';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import type { BindStatus } from '../../mvc/view/bind-status';
import { candidateText, isBooleanField, isSelected, isTicked } from '../forms/fields';
import type { TagDefinition, TagLibrary } from '../jsp/tag';
import { unboundField } from '../problems';
import { elementTag, type FormElement, INPUT_ATTRIBUTES } from './element';
import { exposing, typed } from './page-state';

interface Choice {
  readonly value: string;
  readonly label: string;
  readonly selected: boolean;
}

const ITEMS = { items: 'object', ...typed('string', 'itemValue itemLabel') } as const;

function choiceOf(status: BindStatus, value: unknown, label: unknown, item = value): Choice {
  const selected = isSelected(status, value) || (item !== value && isSelected(status, item));
  return { value: candidateText(status, value), label: candidateText(status, label), selected };
}

/** The tag's `items`, or else the constants of an enum field. */
function choicesOf(element: FormElement, status: BindStatus): Choice[] {
  const items = element.values.items ?? status.getValueType()?.enumConstants?.values() ?? [];
  const part = (item: unknown, attribute: string): unknown =>
    element
      .text(attribute)
      .split('.')
      .reduce((owner, name) => (name && owner ? requireProperty(owner, name, SPEL) : owner), item);
  const entries = entriesOf(items);
  if (entries)
    return Array.from(entries, ([key, label]) =>
      choiceOf(status, part(key, 'itemValue'), part(label, 'itemLabel'), key),
    );
  const elements = elementsOf(items);
  if (!elements) throw misfit(items, 'a collection, an array or a map', 'write items="${name}", with the ${…}');
  return Array.from(elements, (item) => {
    const value = item instanceof Enum && !element.text('itemValue') ? item.name() : part(item, 'itemValue');
    return choiceOf(status, value, part(item, 'itemLabel'), item);
  });
}

class OpenSelect {
  constructor(readonly status: BindStatus) {}
}

function selectRound({ page }: FormElement): BindStatus {
  const select = page.enclosing(OpenSelect);
  if (!select) throw unboundField('an option stands outside any <form:select>', { help: 'move it into one' });
  return select.status;
}

function option(
  element: FormElement,
  { value, selected, label }: Choice,
  attributes: string,
  markup = element.escape(label),
): string {
  // A disabled select, which is the element that has a path, leaves its options as they are.
  const disabled = 'path' in element.values ? '' : element.flag('disabled');
  return `<option${attributes}${element.attribute('value', value)}${element.flag('selected', selected)}${disabled}>${markup}</option>`;
}

function holdsSeveral(status: BindStatus): boolean {
  const type = status.getValueType();
  return (
    !!type && (!!type.component || ['java.util.Collection', 'java.util.Map', 'js.Set'].some((name) => type.is(name)))
  );
}

const select = elementTag({ ...INPUT_ATTRIBUTES, ...ITEMS, ...typed('string', 'size multiple') }, function* (element) {
  const { page, status, values } = element;
  const multiple = 'multiple' in values ? /^(true|multiple)$/i.test(element.text('multiple')) : holdsSeveral(status);
  page.write(`<select${element.control()}${element.flag('multiple', multiple)}${element.optional('size')}>`);
  if (!('items' in values)) yield* page.within(new OpenSelect(status));
  else if (values.items !== null)
    for (const choice of choicesOf(element, status)) page.write(option(element, choice, ''));
  page.write(`</select>${multiple ? element.marker('1') : ''}`);
});

const oneOption = elementTag(
  { value: 'object', label: 'string', disabled: 'boolean' },
  function* (element) {
    const { page, values } = element;
    const choice = choiceOf(selectRound(element), values.value, values.label ?? values.value);
    const markup = yield* exposing(page, { value: values.value, displayValue: choice.value }, page.body());
    page.write(option(element, choice, element.common(element.text('id')), markup.trim() ? markup : undefined));
  },
  ['value'],
);

const options = elementTag({ ...ITEMS, disabled: 'boolean' }, (element) => {
  for (const choice of choicesOf(element, selectRound(element))) {
    const id = element.text('id') && element.nextId(element.text('id'));
    element.page.write(option(element, choice, element.common(id)));
  }
});

type Kind = 'checkbox' | 'radio';

function tickBox(
  element: FormElement,
  kind: Kind,
  id: string,
  { value, selected, label }: Choice,
  labelled: boolean,
): string {
  const input = `<input${element.control(id)} type="${kind}"${element.attribute('value', value)}${element.flag('checked', selected)}/>`;
  return labelled ? `${input}<label${element.attribute('for', id)}>${element.escape(label)}</label>` : input;
}

const markerOf = (element: FormElement, kind: Kind): string =>
  kind === 'checkbox' && element.values.disabled !== true ? element.marker('on') : '';

const single = (kind: Kind): TagDefinition =>
  elementTag({ ...INPUT_ATTRIBUTES, value: 'object', label: 'object' }, (element) => {
    const { status, values } = element;
    const { value = null, label = null } = values;
    const isFlag = kind === 'checkbox' && isBooleanField(status);
    if (kind === 'checkbox' && !isFlag && value === null) {
      throw unboundField(`the checkbox for "${element.name}" has no value`, {
        help: 'add value="…", or bind it to a boolean',
      });
    }
    const choice = { ...choiceOf(status, value, label), ...(isFlag && { value: 'true', selected: isTicked(status) }) };
    const id = element.id(() => element.nextId());
    element.page.write(tickBox(element, kind, id, choice, label !== null) + markerOf(element, kind));
  });

const several = (kind: Kind): TagDefinition =>
  elementTag({ ...INPUT_ATTRIBUTES, ...ITEMS, ...typed('string', 'element delimiter') }, (element) => {
    const { status, values } = element;
    if ((values.items ?? status.getValueType()?.enumConstants ?? null) === null) {
      throw unboundField(`there are no items to choose "${element.name}" from`, {
        help: 'add the list to the model, also where the form is shown again',
      });
    }
    const wrapper = element.text('element') || 'span';
    const boxes = choicesOf(element, status).map((choice, index) => {
      const box = tickBox(element, kind, element.nextId(element.text('id') || undefined), choice, true);
      return `<${wrapper}>${index > 0 ? element.text('delimiter') : ''}${box}</${wrapper}>`;
    });
    element.page.write(boxes.join('') + markerOf(element, kind));
  });

export const choiceTags: TagLibrary = {
  select,
  option: oneOption,
  options,
  checkbox: single('checkbox'),
  radiobutton: single('radio'),
  checkboxes: several('checkbox'),
  radiobuttons: several('radio'),
};
