import { listOf } from '../../expression/syntax';
import { IllegalStateException } from '../../jdk/lang/exceptions';
import { springHas } from '../../libraries/spring/versions';
import { warn } from '../../source/diagnostic';
import { fieldText, idOfPath } from '../forms/fields';
import type { TagDefinition, TagLibrary } from '../jsp/tag';
import { unboundField } from '../problems';
import { choiceTags } from './choices';
import { elementTag, type FormElement, INPUT_ATTRIBUTES } from './element';
import { body, exposing, stateOf, typed } from './page-state';

const MODEL_ATTRIBUTE = 'org.springframework.web.servlet.tags.form.AbstractFormTag.modelAttribute';

function modelAttributeOf(element: FormElement): string {
  const oldName = element.text('commandName');
  if (oldName && !springHas('commandName')) {
    warn(unboundField('Spring 5 and later ignore commandName', { help: `write modelAttribute="${oldName}"` }));
  }
  return element.text('modelAttribute') || (springHas('commandName') && oldName) || 'command';
}

/** Without an action, a form goes back to the address that showed it. */
function actionOf(element: FormElement): string {
  if (element.text('action').trim()) return element.text('action');
  const { context } = stateOf(element.page);
  const relative = element.text('servletRelativeAction');
  if (relative) return (relative.startsWith('/') ? context.getContextPath() : '') + relative;
  const query = context.getQueryString();
  return context.getRequestUri().replace(/^\/+/, '/') + (query ? `?${query}` : '');
}

const form = elementTag(
  typed(
    'string',
    'modelAttribute commandName name action servletRelativeAction method methodParam target enctype acceptCharset onsubmit onreset autocomplete',
  ),
  function* (element) {
    const { page } = element;
    const name = modelAttributeOf(element);
    const method = element.text('method') || 'post';
    const isNative = /^(get|post)$/i.test(method);
    page.write(
      `<form${element.common(
        element.id(() => name),
        element.text('name'),
      )}${element.attribute('action', actionOf(element))}` +
        `${element.attribute('method', isNative ? method : 'post')}${element.optionals('target enctype')}` +
        `${element.optional('accept-charset', element.text('acceptCharset'))}${element.optionals('onsubmit onreset autocomplete')}>`,
    );
    if (!isNative) {
      const parameter = element.attribute('name', element.text('methodParam') || '_method');
      page.write(`<input type="hidden"${parameter}${element.attribute('value', method)}/>`);
    }
    yield* exposing(page.request, { [MODEL_ATTRIBUTE]: name, nestedPath: `${name}.` }, body());
    page.write('</form>');
  },
);

const TEXT_OPTIONS = 'size maxlength alt onselect autocomplete';

const textInput = (type: 'text' | 'password'): TagDefinition =>
  elementTag(
    { ...INPUT_ATTRIBUTES, ...typed('string', TEXT_OPTIONS), ...typed('boolean', 'readonly showPassword') },
    (element) => {
      if (/^(checkbox|radio)$/.test(element.text('type'))) {
        throw unboundField(`this tag cannot be of type ${element.text('type')}`, {
          help: 'use <form:checkbox> or <form:radiobutton>',
        });
      }
      const value = type === 'password' && !element.values.showPassword ? '' : fieldText(element.status);
      const typeAttribute = 'type' in element.values ? '' : ` type="${type}"`;
      element.page.write(
        `<input${element.control()}${typeAttribute}${element.attribute('value', value)}${element.optionals(TEXT_OPTIONS)}/>`,
      );
    },
  );

const hidden = elementTag({ path: 'string', disabled: 'boolean' }, (element) => {
  const value = element.attribute('value', fieldText(element.status));
  element.page.write(
    `<input${element.common(element.id(), element.name)} type="hidden"${element.flag('disabled')}${value}/>`,
  );
});

const textarea = elementTag(
  { ...INPUT_ATTRIBUTES, ...typed('string', 'rows cols onselect'), readonly: 'boolean' },
  (element) => {
    // A browser drops the first line break, which must not be the value's own.
    const value = `\r\n${element.escape(fieldText(element.status))}`;
    element.page.write(`<textarea${element.control()}${element.optionals('rows cols onselect')}>${value}</textarea>`);
  },
);

const label = elementTag(typed('string', 'path for'), function* (element) {
  const target = element.attribute('for', element.text('for') || idOfPath(element.name));
  element.page.write(`<label${target}${element.common(element.text('id'))}>`);
  yield;
  element.page.write('</label>');
});

const button = elementTag({ ...typed('string', 'name value'), disabled: 'boolean' }, function* (element) {
  const name = element.text('name');
  const value = element.attribute('value', element.text('value') || 'Submit');
  element.page.write(
    `<button${element.common(
      element.id(() => idOfPath(name)),
      name,
    )} type="submit"${value}${element.flag('disabled')}>`,
  );
  yield;
  element.page.write('</button>');
});

/** Unlike the other tags, this one does not mind when the model lacks the object. */
function hasErrors(element: FormElement): boolean {
  try {
    return element.status.isError();
  } catch (error) {
    if (error instanceof IllegalStateException) return false;
    throw error;
  }
}

const errors = elementTag(
  typed('string', 'path delimiter element'),
  function* (element) {
    if (!hasErrors(element)) return;
    const { page, status, name, values } = element;
    const messages = status.getErrorMessages();
    const own = yield* exposing(page, { messages: listOf(messages) }, page.body());
    if (own.trim()) return page.write(own);
    const stem = name === '' || name === '*' ? (page.request.getAttribute(MODEL_ATTRIBUTE) as string) : idOfPath(name);
    const tag = element.text('element') || 'span';
    const text = messages
      .map((message) => element.escape(message))
      .join('delimiter' in values ? element.text('delimiter') : '<br/>');
    page.write(`<${tag}${element.common(element.id(() => `${stem}.errors`))}>${text}</${tag}>`);
  },
  [],
);

/** `http://www.springframework.org/tags/form` */
export const formTags: TagLibrary = {
  form,
  input: textInput('text'),
  password: textInput('password'),
  hidden,
  textarea,
  label,
  button,
  errors,
  ...choiceTags,
};
