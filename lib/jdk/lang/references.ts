/** It holds on until it is cleared, which Java's contract allows. @java java.lang.ref.Reference */
export abstract class JavaReference<T> {
  #referent: T | null;

  constructor(referent: T) {
    this.#referent = referent;
  }

  get(): T | null {
    return this.#referent;
  }

  clear(): void {
    this.#referent = null;
  }
}

/** @java java.lang.ref.SoftReference */
export class SoftReference<T> extends JavaReference<T> {}

/** @java java.lang.ref.WeakReference */
export class WeakReference<T> extends JavaReference<T> {}
