import { join } from 'node:path';
import { classPath } from '../../../reflect/class-path';
import type { WebApp } from '../../../servlet/container/web-app';
import { listFiles } from '../../../source/files';
import type { Position } from '../../../source/position';
import { unsupported } from '../../../source/problems';
import { didYouMean } from '../../../source/suggest';
import { readXml, type XmlElement } from '../../../source/xml';
import { formTags } from '../../spring-tags/form-tags';
import { springTags } from '../../spring-tags/spring-tags';
import { tilesTags } from '../../tiles/tags';
import { badDirective, unknownTag, unknownTagLibrary } from '../problems';
import type { TagDefinition, TagLibrary } from '../tag';
import { actions } from '../tags/actions';
import { coreTags } from '../tags/core';
import { formatTags } from '../tags/format';
import { functions } from '../tags/functions';
import { ownFunction, ownTag } from '../tags/own-tags';
import { tagFile } from '../tags/tag-files';
import type { Directive } from './directives';
import type { ParsedPage } from './parser';

export type ElFunction = (args: unknown[]) => unknown;

/** Nothing of a library is loaded until a page uses it. */
export interface Library {
  tag(name: string, at: Position): TagDefinition<never>;
  function(name: string): ElFunction | undefined;
}

function noSuchTag(name: string, known: readonly string[], at: Position): Error {
  return unknownTag(`the library has no tag "${name}"`, {
    at,
    help: didYouMean(name, known) ?? `it has ${known.join(', ') || 'none'}`,
  });
}

const builtIn = (load: () => TagLibrary): Library => ({
  tag(name, at) {
    if (!Object.hasOwn(load(), name)) throw noSuchTag(name, Object.keys(load()), at);
    return load()[name];
  },
  function: () => undefined,
});

export const actionLibrary = (): Library => builtIn(() => actions);

const jstl = (name: string): RegExp =>
  new RegExp(`^(https?://(java\\.sun\\.com|xmlns\\.jcp\\.org)/(jsp/)?jstl/|jakarta\\.tags\\.)${name}(_rt)?$`);

const BUILT_IN: readonly (readonly [prefix: string, uri: string, spellings: RegExp, library: Library])[] = [
  ['c', 'http://java.sun.com/jsp/jstl/core', jstl('core'), builtIn(() => coreTags)],
  ['fmt', 'http://java.sun.com/jsp/jstl/fmt', jstl('fmt'), builtIn(() => formatTags)],
  [
    'fn',
    'http://java.sun.com/jsp/jstl/functions',
    jstl('functions'),
    { ...builtIn(() => ({})), function: (name) => functions.get(name) },
  ],
  [
    'form',
    'http://www.springframework.org/tags/form',
    /^http:\/\/www\.springframework\.org\/tags\/form$/,
    builtIn(() => formTags),
  ],
  [
    'spring',
    'http://www.springframework.org/tags',
    /^http:\/\/www\.springframework\.org\/tags$/,
    builtIn(() => springTags),
  ],
  [
    'tiles',
    'http://tiles.apache.org/tags-tiles',
    /^http:\/\/tiles\.apache\.org\/tags-tiles(-extras)?$/,
    builtIn(() => tilesTags),
  ],
];

export const USUAL_PREFIXES = new Map(BUILT_IN.map(([prefix, uri]) => [prefix, uri]));

/** Libraries from jars, which pages often declare and never use. */
const LACKING =
  /jstl\/(sql|xml)|jakarta\.tags\.(sql|xml)|springframework\.org\/security|apache\.org|opensymphony|displaytag/;

const builtInFor = (uri: string | undefined): Library | undefined =>
  BUILT_IN.find(([, , spellings]) => spellings.test(uri ?? ''))?.[3];

function descriptors(app: WebApp): XmlElement[] {
  const inWebRoots = app.roots.folders.flatMap((folder) =>
    listFiles(join(folder, 'WEB-INF'), (_, path) => path !== 'classes' && path !== 'lib').map((path) =>
      join(folder, 'WEB-INF', path),
    ),
  );
  const onClassPath = [...(classPath()?.resources ?? [])]
    .filter(([name]) => name.startsWith('META-INF/'))
    .map(([, file]) => file);
  return [...inWebRoots, ...onClassPath].filter((file) => file.endsWith('.tld')).map(readXml);
}

function described(app: WebApp, root: XmlElement): Library {
  const entries = (kind: string): Map<string, XmlElement> =>
    new Map(root.childrenNamed(kind).map((element) => [element.childText('name') ?? '', element]));
  const [tags, files, methods] = ['tag', 'tag-file', 'function'].map(entries);
  return {
    tag(name, at) {
      if (files.has(name)) return tagFile(app, files.get(name)!.childText('path') ?? '');
      if (!tags.has(name)) throw noSuchTag(name, [...tags.keys(), ...files.keys()], at);
      return ownTag(tags.get(name)!);
    },
    function: (name) => (methods.has(name) ? ownFunction(methods.get(name)!) : undefined),
  };
}

function folderOfTags(page: ParsedPage, folder: string): Library {
  return {
    tag(name, at) {
      const path = `${folder}/${name}.tag`;
      const found = page.app.roots.findFile(path);
      if (!found)
        throw noSuchTag(
          name,
          (page.app.roots.list(folder) ?? []).flatMap((file) => /([^/]+)\.tag$/.exec(file)?.[1] ?? []),
          at,
        );
      page.files.set(path, found.stats.mtimeMs);
      return tagFile(page.app, path);
    },
    function: () => undefined,
  };
}

export function libraryFor(page: ParsedPage, { values, at }: Directive, resolve: (path: string) => string): Library {
  if (values.tagdir) return folderOfTags(page, values.tagdir.replace(/\/$/, ''));
  const uri = values.uri?.trim();
  if (!uri) throw badDirective('the taglib directive has neither uri nor tagdir', { at, help: 'add uri="…"' });
  const known = builtInFor(uri);
  if (known) return known;
  const { app } = page;
  const location = app.tagLibraries.get(uri)?.replace(/^(?!\/)/, '/WEB-INF/');
  const file = app.roots.findFile(location ?? resolve(uri))?.file;
  const root = file ? readXml(file) : descriptors(app).find((each) => each.childText('uri') === uri);
  // Older projects keep copies of JSTL's and Spring's own descriptors.
  if (root && !LACKING.test(root.childText('uri') ?? ''))
    return builtInFor(root.childText('uri')) ?? described(app, root);
  if (!root && !LACKING.test(uri)) {
    const uris = [...USUAL_PREFIXES.values(), ...descriptors(app).flatMap((each) => each.childText('uri') ?? [])];
    throw unknownTagLibrary(`there is no tag library ${uri}`, {
      at,
      help: didYouMean(uri, uris) ?? `there are ${uris.join(', ')}`,
    });
  }
  const refuse = (place: Position): never => {
    throw unsupported(`beanery does not have the tag library ${uri}`, {
      at: place,
      help: 'write this part of the page with JSTL core or a tag file',
    });
  };
  return { tag: (_, place) => refuse(place), function: () => refuse(at) };
}
