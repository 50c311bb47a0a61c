import { ClassLoader } from '../../jdk/lang/class-loader';
import type { ClassLike } from '../../reflect/aliases';
import { Class } from '../../reflect/class';
import { decapitalize } from '../../reflect/property';
import { boxOf } from '../json/writers';

/** @java org.springframework.util.ClassUtils */
export class ClassUtils {
  static getDefaultClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader();
  }

  static forName(name: string, _loader: ClassLoader | null): Class {
    return Class.forName(name);
  }

  static isPresent(name: string, _loader: ClassLoader | null): boolean {
    return Class.find(name) !== undefined;
  }

  static isAssignable(target: ClassLike, source: ClassLike): boolean {
    return boxOf(Class.of(source)).is(boxOf(Class.of(target)));
  }

  static getShortName(type: ClassLike): string {
    return Class.of(type).name.replace(/.*\./, '').replaceAll('$', '.');
  }

  static getShortNameAsProperty(type: ClassLike): string {
    return decapitalize(Class.of(type).simpleName);
  }

  static getPackageName(type: ClassLike): string {
    return Class.of(type).name.replace(/\.?[^.]*$/, '');
  }
}
