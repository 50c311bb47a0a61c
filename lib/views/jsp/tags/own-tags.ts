import { staticFunction } from '../../../expression/calls';
import { EL } from '../../../expression/el';
import { unboxed } from '../../../jdk/lang/boxes';
import { toThrowable } from '../../../jdk/lang/throwable';
import type { Class } from '../../../reflect/class';
import { classOf } from '../../../servlet/container/holder';
import type { XmlElement } from '../../../source/xml';
import type { ElFunction } from '../compiler/libraries';
import { type Page, PageEnded } from '../page';
import { misusedTag } from '../problems';
import { type AttributeType, type Steps, type TagDefinition, wait } from '../tag';
import {
  BodyTag,
  type DynamicAttributes,
  IterationTag,
  type JspFragment,
  type JspTag,
  type SimpleTag,
  Tag,
  type TryCatchFinally,
} from '../tag-api';

/** The app's own tag that is running, which is the parent of those inside it. */
class Running {
  constructor(readonly tag: JspTag) {}
}

const isOn = (element: XmlElement, name: string): boolean => /^(true|yes)$/i.test(element.childText(name) ?? '');

function classIn(element: XmlElement, name: string): Class {
  // Descriptors before version 1.2 write these names without the hyphen.
  const child = element.child(name) ?? element.child(name.replace('-', ''));
  if (!child) throw misusedTag(`<${element.tag}> has no <${name}>`, { at: element.at, help: `add <${name}>` });
  return classOf(child.text.trim(), child.at);
}

/** A `<tag>` of a TLD. */
export function ownTag(element: XmlElement): TagDefinition {
  const type = classIn(element, 'tag-class');
  const isSimple = type.methods.some(({ name }) => name === 'doTag');
  const content = (element.childText('body-content') ?? element.childText('bodycontent'))?.toLowerCase();
  const declared = element.childrenNamed('attribute').map((attribute) => {
    const name = attribute.childText('name') ?? '';
    const property = type.properties.get(name);
    if (!property?.writable)
      throw misusedTag(`${type.simpleName} has no setter for the attribute "${name}"`, {
        at: attribute.at,
        help: 'add the setter',
      });
    const kind: AttributeType = isOn(attribute, 'fragment') ? 'fragment' : property.type;
    return { name, property, kind, required: isOn(attribute, 'required') };
  });
  const create = (page: Page, attributes: Record<string, unknown>): JspTag => {
    const tag = type.instantiate() as Tag & SimpleTag & DynamicAttributes;
    if (isSimple) tag.setJspContext(page);
    else tag.setPageContext(page);
    tag.setParent((page.enclosing(Running)?.tag ?? null) as Tag | null);
    for (const [name, value] of Object.entries(attributes)) {
      const property = declared.find((each) => each.name === name)?.property;
      if (property) property.set(tag, unboxed(value, property.type.name));
      else tag.setDynamicAttribute(null, name, value);
    }
    return tag;
  };
  return {
    attributes: Object.fromEntries(declared.map(({ name, kind }) => [name, kind])),
    required: declared.filter(({ required }) => required).map(({ name }) => name),
    dynamic: isOn(element, 'dynamic-attributes'),
    empty: content === 'empty',
    body: isSimple ? (content === 'tagdependent' ? 'verbatim' : 'fragment') : undefined,
    blocks: true,
    variables: element.childrenNamed('variable').map((variable) => ({
      name: variable.childText('name-given'),
      nameFrom: variable.childText('name-from-attribute'),
      type: variable.childText('variable-class') ?? 'String',
      scope: variable.childText('scope') ?? 'NESTED',
      declare: !variable.child('declare') || isOn(variable, 'declare'),
    })),
    run: (page, attributes, body) =>
      isSimple
        ? runSimple(page, create(page, attributes) as SimpleTag, body)
        : runGuarded(page, create(page, attributes) as BodyTag, body !== null),
  };
}

function* runSimple(page: Page, tag: SimpleTag, body: JspFragment | null | undefined): Steps {
  if (body) tag.setJspBody(body);
  page.states.push(new Running(tag));
  try {
    yield* wait(tag.doTag());
  } finally {
    page.states.pop();
  }
}

function* runGuarded(page: Page, tag: BodyTag & Partial<TryCatchFinally>, hasBody: boolean): Steps {
  try {
    const start = yield* wait(tag.doStartTag());
    if (start !== Tag.SKIP_BODY && hasBody)
      yield* runBody(page, tag, start === BodyTag.EVAL_BODY_BUFFERED && 'setBodyContent' in tag);
    if ((yield* wait(tag.doEndTag())) === Tag.SKIP_PAGE) throw new PageEnded();
  } catch (error) {
    if (!tag.doCatch || error instanceof PageEnded) throw error;
    tag.doCatch(toThrowable(error));
  } finally {
    tag.doFinally?.();
  }
}

function* runBody(page: Page, tag: BodyTag, buffered: boolean): Steps {
  if (buffered) tag.setBodyContent(page.pushBody());
  try {
    if (buffered) yield* wait(tag.doInitBody());
    do yield* page.within(new Running(tag));
    while ((yield* wait(tag.doAfterBody?.())) === IterationTag.EVAL_BODY_AGAIN);
  } finally {
    if (buffered) page.popBody();
  }
}

/** A `<function>` of a TLD. */
export function ownFunction(element: XmlElement): ElFunction {
  const type = classIn(element, 'function-class');
  const [, name, list = ''] = /([\w$]+)\s*\(([^)]*)\)/.exec(element.childText('function-signature') ?? '') ?? [];
  const types = list
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean);
  const candidates = type.methods.filter(
    (each) => each.name === name && each.declaration.static && each.parameters.length === types.length,
  );
  const method =
    candidates.find(({ parameters }) => parameters.every((parameter, index) => parameter.type.name === types[index])) ??
    candidates[0];
  if (!method)
    throw misusedTag(`${type.name} has no static method with this signature`, {
      at: (element.child('function-signature') ?? element).at,
      help: 'check its name and its parameters',
    });
  return staticFunction(method, EL);
}
