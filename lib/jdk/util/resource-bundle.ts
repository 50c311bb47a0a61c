import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { type ClassPath, classPath } from '../../reflect/class-path';
import { parseProperties } from '../../source/properties';
import { SourceFile } from '../../source/source-file';
import type { ClassLoader } from '../lang/class-loader';
import { nonNull } from '../lang/objects';
import { Cursor, type Enumeration, type JavaSet } from './collection';
import { MissingResourceException } from './exceptions';
import { HashSet } from './hash-set';
import { Locale } from './locale';

const loaded = new WeakMap<ClassPath, Map<string, ReadonlyMap<string, string>>>();

/** As Java reads a bundle: UTF-8 if it can be, and otherwise ISO-8859-1. */
function entriesFor(baseName: string, locale: Locale): ReadonlyMap<string, string> | undefined {
  const path = classPath();
  const suffix = locale.toString();
  const file = path?.resources.get(`${baseName.replaceAll('.', '/')}${suffix && `_${suffix}`}.properties`);
  if (!path || !file) return undefined;
  const files = loaded.get(path) ?? loaded.set(path, new Map()).get(path)!;
  if (!files.has(file)) {
    const data = readFileSync(file);
    files.set(file, parseProperties(SourceFile.decode(file, data, isUtf8(data) ? 'UTF-8' : 'ISO-8859-1')));
  }
  return files.get(file);
}

function candidates(locale: Locale): Locale[] {
  const [language, country, variant] = [locale.getLanguage(), locale.getCountry(), locale.getVariant()];
  return [
    variant && new Locale(language, country, variant),
    country && new Locale(language, country),
    language && new Locale(language),
  ].filter((candidate) => candidate !== '');
}

/** Bundles are `.properties` files on the class path. @java java.util.ResourceBundle */
export class ResourceBundle {
  private constructor(
    private readonly baseName: string,
    private readonly locale: Locale,
    /** Nearest first. */
    private readonly layers: readonly ReadonlyMap<string, string>[],
  ) {}

  static getBundle(baseName: string, locale: Locale = Locale.getDefault(), _loader?: ClassLoader): ResourceBundle {
    const exists = (candidate: Locale): boolean => entriesFor(baseName, candidate) !== undefined;
    const own = candidates(locale).filter(exists);
    const fallback = own.length > 0 || locale.equals(Locale.ROOT) ? own : candidates(Locale.getDefault());
    const chain = [...fallback, Locale.ROOT].filter(exists);
    if (chain.length > 0)
      return new ResourceBundle(
        baseName,
        chain[0],
        chain.map((each) => entriesFor(baseName, each)!),
      );
    const wanted = locale.toString();
    throw new MissingResourceException(
      `Can't find bundle for base name ${baseName}, locale ${wanted}`,
      `${baseName}_${wanted}`,
      '',
    );
  }

  static clearCache(): void {
    loaded.delete(classPath()!);
  }

  getString(key: string): string {
    const value = this.layers.find((layer) => layer.has(nonNull(key)))?.get(key);
    if (value !== undefined) return value;
    const type = 'java.util.PropertyResourceBundle';
    throw new MissingResourceException(`Can't find resource for bundle ${type}, key ${key}`, type, key);
  }

  getObject(key: string): unknown {
    return this.getString(key);
  }

  containsKey(key: string): boolean {
    return this.layers.some((layer) => layer.has(key));
  }

  keySet(): JavaSet<string> {
    const keys = new HashSet<string>();
    for (const layer of this.layers) keys.addAll(layer.keys());
    return keys;
  }

  getKeys(): Enumeration<string> {
    return new Cursor(this.keySet());
  }

  getLocale(): Locale {
    return this.locale;
  }

  getBaseBundleName(): string {
    return this.baseName;
  }
}
