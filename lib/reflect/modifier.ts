import type { int } from './aliases';

/** @java java.lang.reflect.Modifier */
export class Modifier {
  static readonly PUBLIC: int = 1;
  static readonly PROTECTED: int = 4;
  static readonly PRIVATE: int = 2;
  static readonly ABSTRACT: int = 1024;
  static readonly STATIC: int = 8;
  static readonly FINAL: int = 16;
  static readonly TRANSIENT: int = 128;
  static readonly VOLATILE: int = 64;
  static readonly SYNCHRONIZED: int = 32;
  static readonly NATIVE: int = 256;
  static readonly INTERFACE: int = 512;

  static isPublic(modifiers: int): boolean {
    return (modifiers & Modifier.PUBLIC) !== 0;
  }

  static isProtected(modifiers: int): boolean {
    return (modifiers & Modifier.PROTECTED) !== 0;
  }

  static isPrivate(modifiers: int): boolean {
    return (modifiers & Modifier.PRIVATE) !== 0;
  }

  static isAbstract(modifiers: int): boolean {
    return (modifiers & Modifier.ABSTRACT) !== 0;
  }

  static isStatic(modifiers: int): boolean {
    return (modifiers & Modifier.STATIC) !== 0;
  }

  static isFinal(modifiers: int): boolean {
    return (modifiers & Modifier.FINAL) !== 0;
  }

  static isTransient(modifiers: int): boolean {
    return (modifiers & Modifier.TRANSIENT) !== 0;
  }

  static isVolatile(modifiers: int): boolean {
    return (modifiers & Modifier.VOLATILE) !== 0;
  }

  static isSynchronized(modifiers: int): boolean {
    return (modifiers & Modifier.SYNCHRONIZED) !== 0;
  }

  static isNative(modifiers: int): boolean {
    return (modifiers & Modifier.NATIVE) !== 0;
  }

  static isInterface(modifiers: int): boolean {
    return (modifiers & Modifier.INTERFACE) !== 0;
  }

  /** The constants above are in the order that Java writes modifiers. */
  static toString(modifiers: int): string {
    const present = Object.entries(Modifier).filter(([, bit]) => modifiers & (bit as int));
    return present.map(([name]) => name.toLowerCase()).join(' ');
  }
}
