import { EL } from '../../../expression/el';
import { asJava, shapeOf, writeMember } from '../../../expression/members';
import { toThrowable } from '../../../jdk/lang/throwable';
import type { JavaMap } from '../../../jdk/util/map';
import { JspTagException } from '../api';
import { type Page, PageEnded, scopeNumber } from '../page';
import type { Steps, TagLibrary } from '../tag';
import { escapeXml } from './functions';
import { loopTags } from './loops';
import { outText, trimmedBody, VARIABLE, type Variable } from './shared';
import { urlTags } from './urls';

class Choice {
  made = false;
}

function* branch(page: Page, test: boolean): Steps {
  const choice = page.enclosing(Choice)!;
  if (!choice.made && (choice.made = test)) yield;
}

const only = (attributes: object, name: string): boolean => Object.keys(attributes).join() === name;

export const coreTags: TagLibrary = {
  out: {
    attributes: { value: 'object', default: 'object', escapeXml: 'boolean' },
    required: ['value'],
    inline: (attributes, body) =>
      only(attributes, 'value') && !body ? `s = escapeXml(outText(${attributes.value})); o.text += s;` : undefined,
    *run(
      page,
      {
        value,
        default: otherwise,
        escapeXml: escapes = true,
      }: { value: unknown; default?: unknown; escapeXml?: boolean },
    ) {
      const printed = outText(value ?? otherwise ?? (yield* trimmedBody(page)));
      page.write(escapes ? escapeXml(printed) : printed);
    },
  },
  set: {
    attributes: { ...VARIABLE, value: 'object', target: 'object', property: 'string' },
    *run(
      page,
      {
        var: name,
        scope,
        value,
        target,
        property,
      }: Variable & { value?: unknown; target?: unknown; property?: string },
    ) {
      if (value === undefined) value = yield* trimmedBody(page);
      if (name) return value === null && !scope ? page.removeAttribute(name) : page.setVariable(name, value, scope);
      if (typeof target !== 'object' || target === null || !property)
        throw new JspTagException('it needs a var, or a property and a target that is a bean or a map');
      if (value === null && shapeOf(target) === 'map') (asJava(target) as JavaMap<string, unknown>).remove(property);
      else writeMember(target, property, value, EL);
    },
  },
  remove: {
    attributes: VARIABLE,
    required: ['var'],
    empty: true,
    run: (page, { var: name, scope }: Variable) => page.removeAttribute(name!, scope ? scopeNumber(scope) : undefined),
  },
  if: {
    attributes: { test: 'boolean', ...VARIABLE },
    required: ['test'],
    inline: (attributes, body) => (only(attributes, 'test') ? `if (${attributes.test}) {\n${body}}` : undefined),
    *run(page, { test, var: name, scope }: Variable & { test: boolean }) {
      if (name) page.setVariable(name, test, scope);
      if (test) yield;
    },
  },
  choose: { attributes: {}, children: ['when', 'otherwise'], run: (page) => page.within(new Choice()) },
  when: {
    attributes: { test: 'boolean' },
    required: ['test'],
    parents: ['choose'],
    run: (page, { test }: { test: boolean }) => branch(page, test),
  },
  otherwise: { attributes: {}, parents: ['choose'], run: (page) => branch(page, true) },
  catch: {
    attributes: { var: 'name' },
    *run(page, { var: name }: Variable) {
      let caught = null;
      try {
        yield;
      } catch (error) {
        if (error instanceof PageEnded) throw error;
        caught = toThrowable(error);
      }
      if (name) page.setAttribute(name, caught);
    },
  },
  ...loopTags,
  ...urlTags,
};
