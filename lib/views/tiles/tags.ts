import { text } from '../../jdk/lang/objects';
import type { Awaitable } from '../../reflect/awaitable';
import { didYouMean } from '../../source/suggest';
import type { Page } from '../jsp/page';
import { type Steps, type TagLibrary, wait } from '../jsp/tag';
import { Layout, TilesAttribute } from './definitions';
import { unknownTile } from './problems';
import { attributesOf, definitionsOf, showLayout } from './view';

interface Wanted {
  name?: string;
  value?: unknown;
  defaultValue?: unknown;
  ignore?: boolean;
  flush?: boolean;
}

const WANTED = { name: 'string', value: 'object', defaultValue: 'object', ignore: 'boolean' } as const;

/** What the `putAttribute` tags in a body give. */
class Given extends Map<string, TilesAttribute> {}

function attributeFor(page: Page, { name = '', value, defaultValue, ignore }: Wanted): TilesAttribute | undefined {
  const attributes = attributesOf(page.request);
  const found = value ?? attributes.get(name) ?? defaultValue ?? undefined;
  if (found !== undefined) return found instanceof TilesAttribute ? found : new TilesAttribute(found);
  if (ignore) return undefined;
  throw unknownTile(`this page has been given no Tiles attribute "${name}"`, {
    help:
      didYouMean(name, [...attributes.keys()]) ??
      'put it in the definition, with cascade="true" if this page is a nested one',
  });
}

function show(page: Page, { template, attributes, at }: Layout, given: Given, flush = false): Awaitable<void> {
  return showLayout(page.request, new Layout(template, new Map([...attributes, ...given]), at), (path) =>
    page.include(path, flush),
  );
}

/** `undefined` for a plain text. */
function layoutOf(page: Page, { value, type }: TilesAttribute): Layout | undefined {
  if (value instanceof Layout) return value;
  if (type === 'string' || typeof value !== 'string') return undefined;
  const definitions = definitionsOf(page.getServletContext());
  if (type === 'definition') return definitions.get(value);
  return (
    definitions.find(value) ?? (type === 'template' || value.startsWith('/') ? new Layout(value, new Map()) : undefined)
  );
}

function* givenInBody(page: Page): Steps<Given> {
  const given = new Given();
  yield* page.body(given);
  return given;
}

/** The tags of `tags-tiles`, and the one of `tags-tiles-extras`. */
export const tilesTags: TagLibrary = {
  insertAttribute: {
    attributes: { ...WANTED, flush: 'boolean' },
    blocks: true,
    *run(page, wanted: Wanted) {
      const [attribute, given] = [attributeFor(page, wanted), yield* givenInBody(page)];
      const layout = attribute && layoutOf(page, attribute);
      if (layout) yield* wait(show(page, layout, given, wanted.flush));
      else if (attribute) page.write(text(attribute.value));
    },
  },
  insertDefinition: {
    attributes: { name: 'string', flush: 'boolean' },
    required: ['name'],
    blocks: true,
    *run(page, { name, flush }: { name: string; flush?: boolean }) {
      yield* wait(show(page, definitionsOf(page.getServletContext()).get(name), yield* givenInBody(page), flush));
    },
  },
  insertTemplate: {
    attributes: { template: 'string', flush: 'boolean' },
    required: ['template'],
    blocks: true,
    *run(page, { template, flush }: { template: string; flush?: boolean }) {
      yield* wait(show(page, new Layout(template, new Map()), yield* givenInBody(page), flush));
    },
  },
  putAttribute: {
    attributes: { name: 'string', value: 'object', type: 'string', cascade: 'boolean' },
    required: ['name'],
    *run(page, { name, value, type, cascade }: { name: string; value?: unknown; type?: string; cascade?: boolean }) {
      const body = (yield* page.body()).trim();
      const given = page.enclosing(Given);
      if (!given)
        throw unknownTile('putAttribute has nothing to put its value in', {
          help: 'move it into insertDefinition or insertTemplate',
        });
      given.set(name, new TilesAttribute(value ?? body, type, cascade));
    },
  },
  getAsString: {
    attributes: WANTED,
    run: (page, wanted: Wanted) => page.write(attributeFor(page, wanted)?.toString() ?? ''),
  },
  importAttribute: {
    attributes: { name: 'string', toName: 'string', scope: 'string', ignore: 'boolean' },
    run(page, { name, toName, scope, ignore }: Wanted & { toName?: string; scope?: string }) {
      for (const each of name ? [name] : attributesOf(page.request).keys()) {
        page.setVariable((name && toName) || each, attributeFor(page, { name: each, ignore })?.value, scope);
      }
    },
  },
  useAttribute: {
    attributes: { name: 'string', id: 'name', classname: 'name', scope: 'string', ignore: 'boolean' },
    required: ['name'],
    run: (page, wanted: Wanted & { id?: string; scope?: string }) =>
      page.setVariable(wanted.id ?? wanted.name!, attributeFor(page, wanted)?.value, wanted.scope),
  },
};
