import { posix } from 'node:path';
import { causeOf } from '../../expression/expression';
import { located } from '../../expression/parser';
import type { Writer } from '../../jdk/io/writer';
import { explain } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import type { FreeMarkerConfiguration, Lookup } from './configuration';
import { Environment, type Statement } from './environment';
import { outputFormat } from './escaping';
import { TemplateException } from './exceptions';
import { Macro, type MacroDefinition } from './macro';
import { propertyOf } from './operations';
import { TemplateParser } from './parser';
import type { Settings } from './settings';
import { stripWhiteSpace } from './white-space';

/** @java freemarker.template.Template */
export class FreeMarkerTemplate {
  readonly #name: string;
  readonly #configuration: FreeMarkerConfiguration;
  readonly #settings: Settings;
  readonly #run: Statement;
  readonly #macros: readonly MacroDefinition[];

  /** @internal */
  constructor(
    name: string,
    source: SourceFile,
    configuration: FreeMarkerConfiguration,
    settings: Settings,
    parses = true,
  ) {
    this.#name = name;
    this.#configuration = configuration;
    this.#settings = settings;
    const { recognize_standard_file_extensions: recognizes, output_format: format } = settings.values;
    const byName =
      /\.ftl[hx]$/i.test(name) &&
      (recognizes ? settings.isOn('recognize_standard_file_extensions') : settings.isSince(24));
    const syntax = settings.values.tag_syntax;
    const opener = (syntax.startsWith('auto') ? /([<[])\/?[#@]/ : /^\s*([<[])#ftl\b/).exec(source.text)?.[1];
    const isSquare = opener ? opener === '[' : syntax.startsWith('square');
    const parser = new TemplateParser(
      source,
      this,
      outputFormat(byName ? (/x$/i.test(name) ? 'XML' : 'HTML') : format),
      isSquare,
    );
    parser.strips = settings.isOn('whitespace_stripping');
    if (parses && parser.peek(/[<[]#ftl\b/y)) parser.skipSpace();
    this.#run = parses ? parser.statements().run : parser.literal(source.text.length);
    this.#macros = parser.macros;
    if (parses) stripWhiteSpace(parser.outline, parser.strips, /[<[]#[lrn]?t\s*\/?[>\]]/.test(source.text));
  }

  getName(): string {
    return this.#name;
  }

  process(model: unknown, writer: Writer): void {
    writer.write(this.render((name) => model && propertyOf(model, name)(model)));
    writer.flush();
  }

  /** @internal */
  render(model: (name: string) => unknown): string {
    const { shared } = this.#configuration;
    const environment = new Environment(this, this.#settings, (name) => model(name) ?? shared.get(name));
    const { auto_import: imports, auto_include: includes } = this.#settings.values;
    try {
      for (const [, name, variable] of imports.matchAll(/["']?([^\s"',]+)["']?\s+as\s+["']?([\w$]+)/g)) {
        this.neighbour(`/${name}`, environment)!.importInto(environment, variable);
      }
      for (const name of includes.match(/[^\s"',]+/g) ?? [])
        this.neighbour(`/${name}`, environment)!.runIn(environment);
      this.runIn(environment);
      return environment.output;
    } catch (error) {
      const fault = located(error, () => undefined);
      throw explain(new TemplateException(fault.message, causeOf(fault)), fault);
    }
  }

  /** A template that this one names. @internal */
  neighbour(name: string, { settings }: Environment, lookup: Lookup = {}): FreeMarkerTemplate | undefined {
    const path = name.startsWith('/') ? name : posix.join(posix.dirname(this.#name), name);
    return this.#configuration.find(path, settings.values.locale, lookup);
  }

  /** @internal */
  runIn(environment: Environment): void {
    const { namespace } = environment.place;
    for (const macro of this.#macros) namespace.set(macro.name, new Macro(macro, namespace));
    this.#run(environment);
  }

  /** @internal */
  importInto(environment: Environment, variable: string): void {
    const { imports, place, main, globals } = environment;
    if (!imports.has(this)) {
      const namespace = imports.set(this, new Map()).get(this)!;
      environment.capture(() => environment.at({ namespace }, () => this.runIn(environment)));
    }
    place.namespace.set(variable, imports.get(this));
    if (place.namespace === main) globals.set(variable, imports.get(this));
  }
}
