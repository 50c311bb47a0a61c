import { readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { Class } from '../../reflect/class';
import { classPath } from '../../reflect/class-path';
import { isFolder } from '../../source/files';
import { ByteArrayInputStream, type InputStream } from '../io/streams';
import { JavaURL } from '../net/url';
import { Cursor, type Enumeration } from '../util/collection';

/** The file or folder of a resource. As on Tomcat, its name may begin with a slash. */
function locate(name: string): string | undefined {
  const path = classPath();
  const normal = posix.normalize(name.replace(/^\/+/, ''));
  if (!path || normal.startsWith('..') || normal.includes('\\')) return undefined;
  const folderIn = (root: string): string => join(root, normal, sep);
  const holdsResources = (root: string): boolean =>
    [...path.resources.values()].some((file) => file.startsWith(folderIn(root)));
  return (
    path.resources.get(normal) ?? [...path.roots.filter(holdsResources), ...path.roots].map(folderIn).find(isFolder)
  );
}

/** The one loader, of the app that is running. @java java.lang.ClassLoader */
export class ClassLoader {
  static readonly #instance = new ClassLoader();

  static getSystemClassLoader(): ClassLoader {
    return ClassLoader.#instance;
  }

  static getSystemResource(name: string): JavaURL | null {
    return ClassLoader.#instance.getResource(name);
  }

  static getSystemResourceAsStream(name: string): InputStream | null {
    return ClassLoader.#instance.getResourceAsStream(name);
  }

  loadClass(name: string): Class {
    return Class.forName(name);
  }

  getParent(): ClassLoader | null {
    return null;
  }

  getResource(name: string): JavaURL | null {
    const file = locate(name);
    return file ? JavaURL.ofFile(file) : null;
  }

  getResources(name: string): Enumeration<JavaURL> {
    return new Cursor([this.getResource(name)].filter((url) => url !== null));
  }

  getResourceAsStream(name: string): InputStream | null {
    const file = locate(name);
    return file && !file.endsWith(sep) ? new ByteArrayInputStream(readFileSync(file)) : null;
  }
}
