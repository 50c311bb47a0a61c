import { EL, elCoerce } from '../../../expression/el';
import { requireProperty, writeMember } from '../../../expression/members';
import { ClassCastException, InstantiationException } from '../../../jdk/lang/exceptions';
import { text } from '../../../jdk/lang/objects';
import { StringReader } from '../../../jdk/io/reader';
import { Class } from '../../../reflect/class';
import type { Property } from '../../../reflect/property';
import { instanceOf } from '../../../servlet/container/holder';
import { JspException } from '../api';
import { type Page, PageEnded, scopeNumber } from '../page';
import type { Fragment } from '../runtime';
import { type Steps, type TagLibrary, wait } from '../tag';

class Query {
  readonly pairs: string[] = [];
}

function* withParameters(page: Page, path: string): Steps<string> {
  const query = new Query();
  yield* page.body(query);
  return query.pairs.length === 0 ? path : `${path}${path.includes('?') ? '&' : '?'}${query.pairs.join('&')}`;
}

function beanNamed(page: Page, name: string): object {
  const bean = page.findAttribute(name);
  if (bean === null) throw new JspException(`no scope has a bean named "${name}"`);
  return bean as object;
}

/** An absent or empty parameter leaves the property as it is. */
function setFromParameter(page: Page, bean: object, property: Property, parameter: string): void {
  const values = page.request.getParameterValues(parameter);
  if (!values?.[0]) return;
  const { type } = property;
  const convert = (value: string, to = type): unknown =>
    elCoerce(/boolean/i.test(to.name) && value.toLowerCase() === 'on' ? 'true' : value, to);
  property.set(bean, type.raw.component ? values.map((value) => convert(value, type.arg(0))) : convert(values[0]));
}

interface Destination {
  var?: string;
  varReader?: string;
  scope?: string;
}

function* invoke(page: Page, fragment: unknown, { var: name, varReader, scope }: Destination): Steps {
  if (!page.call) throw new JspException('only a tag file has a body and fragments to run');
  page.call.beforeFragment();
  const written = fragment ? yield* wait((fragment as Fragment).capture()) : '';
  if (name) page.setVariable(name, written, scope);
  else if (varReader) page.setVariable(varReader, new StringReader(written), scope);
  else page.write(written);
}

const DESTINATION = { var: 'name', varReader: 'name', scope: 'name' } as const;

/** The tags with the prefix `jsp`. */
export const actions: TagLibrary = {
  include: {
    attributes: { page: 'string', flush: 'boolean' },
    required: ['page'],
    children: ['param'],
    blocks: true,
    *run(page, { page: path, flush = false }: { page: string; flush?: boolean }) {
      yield* wait(page.include(yield* withParameters(page, path), flush));
    },
  },
  forward: {
    attributes: { page: 'string' },
    required: ['page'],
    children: ['param'],
    blocks: true,
    *run(page, { page: path }: { page: string }) {
      yield* wait(page.forward(yield* withParameters(page, path)));
      throw new PageEnded();
    },
  },
  param: {
    attributes: { name: 'string', value: 'string' },
    required: ['name', 'value'],
    parents: ['include', 'forward'],
    empty: true,
    run(page, { name, value }: { name: string; value: string }) {
      page.enclosing(Query)!.pairs.push(new URLSearchParams([[name, value]]).toString());
    },
  },
  useBean: {
    attributes: { id: 'name', class: 'name', type: 'name', scope: 'name' },
    required: ['id'],
    blocks: true,
    *run(
      page,
      { id, class: className, type = className, scope }: { id: string; class?: string; type?: string; scope?: string },
    ) {
      if (!type) throw new JspException('it needs a class or a type');
      const [declared, made] = [type, className].map((name) =>
        name ? Class.forName(name.replace(/<.*/, '').trim()) : undefined,
      );
      const existing = page.getAttribute(id, scopeNumber(scope));
      if (existing !== null && !declared!.isInstance(existing))
        throw new ClassCastException(`the bean ${id} is not a ${type}`);
      if (existing !== null) return;
      if (!made) throw new InstantiationException(`bean ${id} not found within scope`);
      page.setVariable(id, yield* wait(instanceOf(made as Class<object>)), scope);
      yield;
    },
  },
  setProperty: {
    attributes: { name: 'name', property: 'name', param: 'name', value: 'object' },
    required: ['name', 'property'],
    empty: true,
    run(
      page,
      { name, property, param = property, value }: { name: string; property: string; param?: string; value?: unknown },
    ) {
      const bean = beanNamed(page, name);
      if (value !== undefined) return writeMember(bean, property, value, EL);
      const writable = [...Class.ofValue(bean).properties.values()].filter(
        (each) => each.writable && (property === '*' || each.name === property),
      );
      if (writable.length === 0 && property !== '*')
        throw new JspException(`the bean ${name} has no setter for "${property}"`);
      for (const each of writable) setFromParameter(page, bean, each, property === '*' ? each.name : param);
    },
  },
  getProperty: {
    attributes: { name: 'name', property: 'name' },
    required: ['name', 'property'],
    empty: true,
    run: (page, { name, property }: { name: string; property: string }) =>
      page.write(text(requireProperty(beanNamed(page, name), property, EL))),
  },
  doBody: {
    attributes: DESTINATION,
    empty: true,
    blocks: true,
    run: (page, destination: Destination) => invoke(page, page.call?.body, destination),
  },
  invoke: {
    attributes: { fragment: 'name', ...DESTINATION },
    required: ['fragment'],
    empty: true,
    blocks: true,
    run: (page, attributes: Destination & { fragment: string }) =>
      invoke(page, page.getAttribute(attributes.fragment), attributes),
  },
  text: {
    attributes: {},
    *run() {
      yield;
    },
  },
};
