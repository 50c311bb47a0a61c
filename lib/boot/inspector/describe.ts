import { text } from '../../jdk/lang/objects';
import { elementsOf, entriesOf } from '../../jdk/util/interop';
import { Class } from '../../reflect/class';

export const MASK = '••••';
const SECRET_NAME = /pass|pwd|secret|token|credential|api.?key|private.?key|authorization|session.?id|cookie|密码/i;
const PLAIN_VALUE =
  /^java\.(lang\.(Double|Float|StringBuilder)|math\.|time\.|sql\.(Date|Time)|util\.(Date|UUID|Locale))/;
const DEEPEST = 3;
const MOST_ITEMS = 8;
const LONGEST_TEXT = 120;

export const isSecretName = (name: string): boolean => SECRET_NAME.test(name);

/**
 * Describes the values of one request. It reads fields and calls none of the app's code, so looking changes nothing.
 * What stands under a secret's name is masked there, and then wherever else it turns up.
 */
export class Describer {
  readonly #secrets = new Set<string>();

  hide(secret: unknown): string {
    if (Array.isArray(secret)) for (const each of secret) this.hide(each);
    else if (secret !== '' && /string|number/.test(typeof secret)) this.#secrets.add(String(secret));
    return MASK;
  }

  /** To be called last, when every secret has been met. */
  masked(description: string): string {
    const inline = description.replace(
      /([\w.%-]+)("?\s*[=:]\s*)("(?:[^"\\]|\\.)*"?|[^&\s,;{}[\]]+)/g,
      (pair, name: string, between: string) => (isSecretName(name) ? name + between + MASK : pair),
    );
    return [...this.#secrets].reduce((rest, secret) => rest.replaceAll(secret, MASK), inline);
  }

  named(name: string, value: unknown, depth = 0): string {
    return isSecretName(name) && value !== null && value !== undefined ? this.hide(value) : this.#value(value, depth);
  }

  #value(value: unknown, depth: number): string {
    if (typeof value === 'string')
      return `"${value.length > LONGEST_TEXT ? `${this.masked(value).slice(0, LONGEST_TEXT)}…` : value}"`;
    if (typeof value !== 'object' || value === null) return typeof value === 'function' ? 'a function' : text(value);
    const type = Class.ofValue(value);
    if (type.is('java.lang.Enum')) return (value as { name(): string }).name();
    if (value instanceof Date || (!type.isOwn && PLAIN_VALUE.test(type.name))) return text(value);
    if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
    if (type.is('org.springframework.ui.Model')) return 'Model';
    if (depth >= DEEPEST) return '…';
    const pairs = (entries: Iterable<readonly [unknown, unknown]>): string =>
      listed(entries, ([key, item]) => {
        const name = typeof key === 'object' ? this.#value(key, DEEPEST) : String(key);
        return `${name}: ${this.named(name, item, depth + 1)}`;
      });
    if (type.isOwn || type.name === 'js.Object')
      return `${type.isOwn ? type.simpleName : ''}{${pairs(Object.entries(value))}}`;
    if (value instanceof Map || type.is('java.util.Map')) return `{${pairs(entriesOf(value)!)}}`;
    if (Array.isArray(value) || value instanceof Set || type.is('java.util.Collection')) {
      return `[${listed(elementsOf(value)!, (item) => this.#value(item, depth + 1))}]`;
    }
    return ([...type.ancestors.values()].find(({ declaration }) => !declaration.internal) ?? type).simpleName;
  }
}

function listed<T>(items: Iterable<T>, describe: (item: T) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MOST_ITEMS) return `${shown.join(', ')}, …`;
    shown.push(describe(item));
  }
  return shown.join(', ');
}
