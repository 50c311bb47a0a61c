import { HashMap } from '../../../jdk/util/hash-map';
import { Type } from '../../../reflect/type';
import { classOf } from '../../../servlet/container/holder';
import type { WebApp } from '../../../servlet/container/web-app';
import { type Directive, isTrue } from '../compiler/directives';
import { parseDirectives } from '../compiler/parser';
import { Page } from '../page';
import { Pages } from '../pages';
import { type AttributeType, type TagDefinition, wait } from '../tag';

function typeOf({ values, at }: Directive): AttributeType {
  if (isTrue(values.fragment)) return 'fragment';
  const name = values.type?.replace(/<.*/, '').trim();
  return name ? Type.of(classOf(name.includes('.') ? name : `java.lang.${name}`, at)) : 'string';
}

/** The file is compiled when it first runs, so that it may use itself. */
export function tagFile(app: WebApp, path: string): TagDefinition {
  const { directives, settings } = parseDirectives(app, path);
  const declared = directives.filter(({ name }) => name === 'attribute');
  const variables = directives.filter(({ name }) => name === 'variable').map(({ values }) => values);
  const types = Object.fromEntries(declared.map((directive) => [directive.values.name!, typeOf(directive)]));
  const content = settings.get('body-content')?.toLowerCase();
  const dynamic = settings.get('dynamic-attributes');
  return {
    attributes: types,
    required: declared.filter(({ values }) => isTrue(values.required)).map(({ values }) => values.name!),
    dynamic: dynamic !== undefined,
    empty: content === 'empty',
    body: content === 'tagdependent' ? 'verbatim' : 'fragment',
    blocks: true,
    *run(caller, attributes, body) {
      const page = new Page(caller.request, caller.response, caller.config, caller.usesSession, caller.output);
      const others = new HashMap<string, unknown>();
      for (const [name, value] of Object.entries(attributes)) {
        if (Object.hasOwn(types, name)) page.setAttribute(name, value);
        else others.put(name, value);
      }
      if (dynamic) page.setAttribute(dynamic, others);
      const shared = variables.map(({ 'name-given': given, 'name-from-attribute': from, alias, scope = 'NESTED' }) => {
        const outer = given ?? (attributes[from!] as string);
        return { outer, inner: alias ?? outer, scope, before: caller.getAttribute(outer) };
      });
      const share = (except: string): void => {
        for (const { outer, inner, scope } of shared)
          if (scope !== except) caller.setAttribute(outer, page.getAttribute(inner));
      };
      page.call = { body, beforeFragment: () => share('AT_END') };
      const compiled = yield* wait(Pages.of(app).get(path)!);
      yield* wait(compiled.run(page));
      share('NESTED');
      for (const { outer, scope, before } of shared) if (scope === 'NESTED') caller.setAttribute(outer, before);
    },
  };
}
