import { HashMap } from '../../jdk/util/hash-map';
import { HtmlUtils } from '../../libraries/spring/html-utils';
import type { BindStatus } from '../../mvc/view/bind-status';
import { displayText, idOfPath } from '../forms/fields';
import type { Page } from '../jsp/page';
import type { AttributeType, Steps, TagDefinition } from '../jsp/tag';
import { bindStatus, nestedPath, stateOf, typed } from './page-state';

type Values = Record<string, unknown>;

const COMMON =
  'lang title dir tabindex onclick ondblclick onmousedown onmouseup onmouseover onmousemove onmouseout onkeypress onkeyup onkeydown';
const FOCUSABLE = 'onfocus onblur onchange accesskey';

export const INPUT_ATTRIBUTES = { ...typed('string', `path ${FOCUSABLE}`), disabled: 'boolean' as const };

/** One use of a `form:` tag. Its methods give attributes as text, each with its leading space. */
export class FormElement {
  #status?: BindStatus;

  constructor(
    readonly page: Page,
    readonly values: Values,
    private readonly declared: Readonly<Record<string, AttributeType>>,
  ) {}

  get status(): BindStatus {
    return (this.#status ??= bindStatus(this.page, nestedPath(this.page) + this.text('path')));
  }

  get name(): string {
    return this.status.getExpression() ?? '';
  }

  text(name: string): string {
    return displayText(this.values[name]);
  }

  escape(text: string): string {
    const escapes = this.values.htmlEscape ?? stateOf(this.page).context.getDefaultHtmlEscape() ?? true;
    return escapes ? HtmlUtils.htmlEscape(text) : text;
  }

  attribute(name: string, value: string): string {
    return ` ${name}="${this.escape(value)}"`;
  }

  /** Nothing for a blank value. */
  optional(name: string, value = this.text(name)): string {
    return value.trim() ? this.attribute(name, value) : '';
  }

  optionals(names: string): string {
    return names.split(' ').reduce((text, name) => text + this.optional(name), '');
  }

  flag(name: string, on = this.values[name] === true): string {
    return on ? ` ${name}="${name}"` : '';
  }

  /** `stem1`, then `stem2`, and so on through the page. */
  nextId(stem = idOfPath(this.name)): string {
    const { ids } = stateOf(this.page);
    return stem + ids.set(stem, (ids.get(stem) ?? 0) + 1).get(stem);
  }

  /** The id that the page gives, even a blank one, or else `otherwise`. */
  id(otherwise = (): string => idOfPath(this.name)): string {
    return 'id' in this.values ? this.text('id') : otherwise();
  }

  /** What every element has. Attributes that the tag does not know come last, in a HashMap's order. */
  common(id: string, name = ''): string {
    const css = this.text('cssErrorClass') && this.status.isError() ? 'cssErrorClass' : 'cssClass';
    let text = this.optional('id', id) + this.optional('name', name);
    text +=
      this.optional('class', this.text(css)) + this.optional('style', this.text('cssStyle')) + this.optionals(COMMON);
    const others = new HashMap<string, string>();
    for (const key of Object.keys(this.values)) if (!Object.hasOwn(this.declared, key)) others.put(key, this.text(key));
    for (const [key, value] of others) text += this.optional(key, value);
    return text;
  }

  /** What every control has. */
  control(id = this.id()): string {
    return (
      this.common(id, this.name) +
      this.optionals(FOCUSABLE) +
      this.flag('disabled') +
      ('readonly' in this.declared ? this.flag('readonly') : '')
    );
  }

  /** Tells the binder that the field was on the form, though a browser sends nothing for an empty choice. */
  marker(value: string): string {
    return `<input type="hidden"${this.attribute('name', `_${this.name}`)} value="${value}"/>`;
  }
}

/** A tag that writes an HTML element, and takes the attributes that all of those take. */
export function elementTag(
  own: Record<string, AttributeType>,
  run: (element: FormElement) => Steps | void,
  required = 'path' in own ? ['path'] : [],
): TagDefinition {
  const attributes = {
    ...typed('string', `id cssClass cssErrorClass cssStyle ${COMMON}`),
    htmlEscape: 'boolean' as const,
    ...own,
  };
  return {
    attributes,
    required,
    dynamic: true,
    *run(page, values) {
      yield* run(new FormElement(page, values, attributes)) ?? [];
    },
  };
}
