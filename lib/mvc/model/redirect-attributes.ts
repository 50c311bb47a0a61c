import type { JavaMap } from '../../jdk/util/map';
import { ExtendedModelMap, Model, ModelMap } from './model';

/** @java org.springframework.web.servlet.mvc.support.RedirectAttributes @interface */
export abstract class RedirectAttributes extends Model {
  abstract override addAttribute(value: unknown): RedirectAttributes;
  abstract override addAttribute(name: string, value: unknown): RedirectAttributes;
  abstract addFlashAttribute(value: unknown): RedirectAttributes;
  abstract addFlashAttribute(name: string, value: unknown): RedirectAttributes;
  abstract getFlashAttributes(): JavaMap<string, unknown>;
}

/**
 * Its attributes go into the URL, so they are kept as text.
 * @java org.springframework.web.servlet.mvc.support.RedirectAttributesModelMap
 */
export class RedirectAttributesModelMap extends ExtendedModelMap implements RedirectAttributes {
  readonly #flash = new ModelMap();
  /** @internal */
  format: (value: unknown) => unknown = String;

  override put(name: string, value: unknown): unknown {
    return super.put(name, value === null ? null : this.format(value));
  }

  addFlashAttribute(value: unknown): this;
  addFlashAttribute(name: string, value: unknown): this;
  addFlashAttribute(...attribute: unknown[]): this {
    this.#flash.addAttribute(...(attribute as [unknown]));
    return this;
  }

  getFlashAttributes(): JavaMap<string, unknown> {
    return this.#flash;
  }
}
