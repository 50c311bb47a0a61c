import type { WebApp } from '../../../servlet/container/web-app';
import { normalise } from '../../../servlet/http/path';
import { warn } from '../../../source/diagnostic';
import type { Position } from '../../../source/position';
import { unsupported } from '../../../source/problems';
import { badDirective, elIgnored, malformedPage, undeclaredPrefix, unknownTagLibrary } from '../problems';
import type { TagDefinition } from '../tag';
import { checkedTag, NESTED } from './check-tag';
import { checkedDirective, type Directive, isTrue } from './directives';
import { actionLibrary, type Library, libraryFor, USUAL_PREFIXES } from './libraries';
import { configFor, readPage } from './page-source';
import { Scanner, type Syntax } from './scanner';
import { literalOf, type Node, type Script, type Span } from './tree';

const DEEPEST = 200;
const SCRIPTS = { '': 'scriptlet', '=': 'expression', '!': 'declaration' } as const;

/** A page or a tag file, with all that it includes. */
export class ParsedPage {
  readonly nodes: Node[] = [];
  readonly declarations: Script[] = [];
  readonly imports: { readonly name: string; readonly at: Position }[] = [];
  /** The attributes of its page or tag directives. */
  readonly settings = new Map<string, string>();
  /** Its attribute and variable directives. */
  readonly directives: Directive[] = [];
  readonly libraries = new Map<string, Library>([['jsp', actionLibrary()]]);
  /** When each of its files was modified, by path. */
  readonly files = new Map<string, number>();
  encoding?: string;
  readonly isTagFile: boolean;

  constructor(
    readonly app: WebApp,
    readonly path: string,
  ) {
    this.isTagFile = path.endsWith('.tag');
  }

  /** A directive wins over `web.xml`. */
  setting(attribute: string, element: string): string | undefined {
    return this.settings.get(attribute) ?? (this.isTagFile ? undefined : configFor(this.app, this.path, element)[0]);
  }

  get syntax(): Syntax {
    const old = !this.isTagFile && Number(this.app.descriptor.version) < 2.4;
    return {
      elIgnored: isTrue(this.setting('isELIgnored', 'el-ignored') ?? `${old}`),
      allowsDeferred: isTrue(
        this.setting('deferredSyntaxAllowedAsLiteral', 'deferred-syntax-allowed-as-literal') ??
          `${Number(this.app.descriptor.version) < 2.5}`,
      ),
    };
  }
}

/** Reads only the directives, which may stand anywhere and yet decide how all the rest is read. */
export function parseDirectives(app: WebApp, path: string): ParsedPage {
  return new Parser(new ParsedPage(app, path)).parse();
}

export function parsePage(app: WebApp, path: string): ParsedPage {
  if (/\.(jsp|tag)x$/.test(path))
    throw unsupported(`${path} is in the XML syntax of JSP`, { help: 'write it as a .jsp' });
  const { syntax, settings } = parseDirectives(app, path);
  const page = new ParsedPage(app, path);
  const unasked = syntax.elIgnored && !settings.has('isELIgnored') && configFor(app, path, 'el-ignored').length === 0;
  return new Parser(page, syntax, unasked).parse();
}

class Parser {
  readonly #including: string[] = [];
  readonly #open: string[] = [];
  readonly #warned = new Set<string>();
  #textEnd = -1;

  /** With no `syntax`, only directives are looked at. */
  constructor(
    readonly page: ParsedPage,
    readonly syntax?: Syntax,
    private warnsOfEl = false,
  ) {}

  parse(): ParsedPage {
    const { app, path, nodes, isTagFile } = this.page;
    const around = (setting: string): string[] => (isTagFile ? [] : configFor(app, path, setting));
    for (const file of [...around('include-prelude'), path, ...around('include-coda')]) this.#file(file, nodes);
    return this.page;
  }

  #file(path: string, into: Node[], at?: Position): void {
    if (this.#including.includes(path))
      throw badDirective(`${path} includes itself`, { at, help: 'remove this include' });
    const read = readPage(this.page.app, path);
    if (!read)
      throw badDirective(`there is no file ${path} to include`, {
        at,
        help: 'a path is relative to this file, or to the web root if it begins with /',
      });
    if (path === this.page.path) this.page.encoding = read.encoding;
    this.page.files.set(path, read.modified);
    this.#including.push(path);
    this.#content(new Scanner(read.source, this.syntax ?? { elIgnored: true, allowsDeferred: true }), into);
    this.#including.pop();
  }

  /** Reads to the end of the file, or past the end tag of `opened`. */
  #content(scanner: Scanner, into: Node[], opened?: { name: string; at: Position }): void {
    while (!scanner.done) {
      const start = scanner.offset;
      const [, closing, prefix, local] = scanner.peek(/<(\/?)([\p{L}_][\p{L}\d_.-]*):([\p{L}\d_.-]+)/uy) ?? [];
      const name = `${prefix}:${local}`;
      if (scanner.take(/<%--/y)) scanner.until('--%>', '<%--');
      else if (scanner.take(/<%@\s*|<jsp:directive\./y)) this.#directive(scanner, start, into);
      else if (scanner.take(/<%/y))
        this.#script(SCRIPTS[scanner.take(/[=!]?/y)![0] as keyof typeof SCRIPTS], scanner.until('%>', '<%'), into);
      else if (!this.syntax || !this.page.libraries.has(prefix))
        this.#text(scanner, into, closing === '' ? prefix : undefined);
      else if (!closing) this.#tag(scanner, prefix, local, into);
      else if (name === opened?.name && scanner.take(/[^>\s]*\s*>/y)) return;
      else if (opened && this.#open.includes(name)) break;
      else
        throw scanner.fail(
          `</${name}> closes nothing`,
          opened ? `did you mean </${opened.name}>?` : 'remove it',
          start,
          name.length + 3,
        );
    }
    if (opened)
      throw malformedPage(`<${opened.name}> is never closed`, {
        at: opened.at,
        help: `add </${opened.name}>, or end the tag with />`,
      });
  }

  #text(scanner: Scanner, into: Node[], prefix: string | undefined): void {
    const node = scanner.textOrExpression();
    if (!this.syntax) return;
    if (prefix) this.#undeclared(prefix, scanner.source.at(node.offset + 1, prefix.length));
    if (this.warnsOfEl && node.text.includes('${'))
      this.#explainIgnoredEl(scanner.source.at(node.offset + node.text.indexOf('${'), 2));
    const last = into.at(-1);
    // Text is cut at each <, as Tomcat cuts it: that decides what counts as white space to trim.
    const adjoins =
      last?.kind === 'text' &&
      node.kind === 'text' &&
      !node.text.startsWith('<') &&
      this.#textEnd === node.offset &&
      last.source === node.source;
    if (adjoins) into[into.length - 1] = { ...last, text: last.text + node.text };
    else into.push(node);
    this.#textEnd = scanner.offset;
  }

  #undeclared(prefix: string, at: Position): void {
    const uri = USUAL_PREFIXES.get(prefix);
    const help = `add <%@ taglib prefix="${prefix}" uri="${uri ?? '…'}" %>`;
    if (isTrue(this.page.setting('errorOnUndeclaredNamespace', 'error-on-undeclared-namespace')))
      throw unknownTagLibrary(`the prefix ${prefix} is not declared`, { at, help });
    if (!uri || this.#warned.has(prefix)) return;
    this.#warned.add(prefix);
    warn(
      undeclaredPrefix(`the prefix ${prefix} is not declared, so its tags are sent to the browser as they are`, {
        at,
        help,
      }),
    );
  }

  #explainIgnoredEl(at: Position): void {
    const { version, at: descriptor } = this.page.app.descriptor;
    this.warnsOfEl = false;
    warn(
      elIgnored('this ${…} is printed as it is', {
        at,
        notes: descriptor && [{ text: `web.xml is of version ${version}, which turns EL off`, at: descriptor }],
        help: 'add <%@ page isELIgnored="false" %>, or drop the DOCTYPE of web.xml and write <web-app version="4.0">',
      }),
    );
  }

  #script(kind: Script['kind'], span: Span, into: Node[]): void {
    if (isTrue(this.page.setting('', 'scripting-invalid'))) {
      throw malformedPage('web.xml forbids Java in this page', {
        at: span.source.at(span.offset),
        help: 'use EL and tags, or remove <scripting-invalid>',
      });
    }
    (kind === 'declaration' ? this.page.declarations : into).push({
      kind,
      ...span,
      text: span.text.replaceAll('%\\>', '%>'),
    });
  }

  #directive(scanner: Scanner, start: number, into: Node[]): void {
    const { page } = this;
    const [name] = scanner.take(/\w*/y)!;
    const at = scanner.source.at(start, scanner.offset - start);
    const attributes = scanner.attributes(true);
    if (!scanner.take(/%>|\/>|>\s*<\/jsp:directive\.\w+\s*>/y))
      throw scanner.fail('the directive should end here', 'add %>, or the missing quote before this');
    const directive = checkedDirective(name, attributes, at, page.isTagFile);
    const here = this.#including.at(-1)!;
    const resolve = (path: string): string =>
      normalise(path.startsWith('/') ? path : here.replace(/[^/]*$/, '') + path) ?? path;
    if (name === 'include') this.#file(resolve(directive.values.file!.trim()), into, attributes[0].at);
    else if (name === 'attribute' || name === 'variable') page.directives.push(directive);
    else if (name !== 'taglib') this.#settings(directive);
    else if (this.syntax) page.libraries.set(directive.values.prefix!, libraryFor(page, directive, resolve));
  }

  #settings({ attributes }: Directive): void {
    const { settings, imports } = this.page;
    for (const attribute of attributes) {
      const { name, at } = attribute;
      const value = literalOf(attribute)!;
      const earlier = settings.get(name) ?? value;
      if (name === 'import')
        imports.push(
          ...value
            .split(',')
            .map((each) => ({ name: each.trim(), at }))
            .filter((each) => each.name),
        );
      else if (name === 'pageEncoding') continue;
      else if (earlier === value) settings.set(name, value);
      else
        throw badDirective(`${name} is "${value}" here, and "${earlier}" earlier in the page`, {
          at,
          help: 'make the two the same to the letter, or remove one',
        });
    }
  }

  #tag(scanner: Scanner, prefix: string, local: string, into: Node[]): void {
    const name = `${prefix}:${local}`;
    const at = scanner.source.at(scanner.offset, name.length + 1);
    scanner.offset += name.length + 1;
    if (/^jsp:(scriptlet|expression|declaration)$/.test(name) && scanner.take(/\s*>/y)) {
      const span = scanner.until(`</${name}>`, `<${name}>`);
      return this.#script(
        local as Script['kind'],
        { ...span, text: span.text.replace(/<!\[CDATA\[|\]\]>/g, '') },
        into,
      );
    }
    const definition = (
      prefix === 'jsp' && Object.hasOwn(NESTED, local) ? NESTED[local] : this.page.libraries.get(prefix)!.tag(local, at)
    ) as TagDefinition;
    const attributes = scanner.attributes();
    const [end] = scanner.take(/\/?>/y) ?? [];
    if (!end)
      throw scanner.fail(
        `<${name}> should end here, or have another attribute`,
        'a tag cannot hold other tags or scriptlets between its attributes; check the quotes before this',
      );
    for (const attribute of attributes)
      if (this.warnsOfEl && literalOf(attribute)?.includes('${')) this.#explainIgnoredEl(attribute.at);
    const body: Node[] = [];
    const parent = this.#open.at(-1);
    if (this.#open.push(name) > DEEPEST)
      throw malformedPage(`tags are nested more than ${DEEPEST} deep`, { at, help: 'close the tags above' });
    if (end === '>' && definition.body === 'verbatim')
      body.push({ kind: 'text', ...scanner.until(`</${name}>`, `<${name}>`) });
    else if (end === '>') this.#content(scanner, body, { name, at });
    this.#open.pop();
    into.push(checkedTag({ kind: 'tag', name, at, definition, attributes, body }, parent));
  }
}
