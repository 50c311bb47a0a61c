import { boxed } from '../../jdk/lang/boxes';
import { elementsOf } from '../../jdk/util/interop';
import type { ClassLike } from '../../reflect/aliases';
import type { Annotated } from '../../reflect/annotation';
import { now } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { Type } from '../../reflect/type';
import { type ConversionService, type Convert, type LocaleSource, PropertyEditorRegistry } from './api';
import { elementType, isSequence, sequenceOf } from './containers';
import { dispatching, mismatch } from './converter';
import type { PropertyEditor } from './editors';
import { STRING, wrapperOf } from './scalars';

const converters = new WeakMap<object, WeakMap<Type, Convert>>();

/** A member's `Type` is one object, and so stands for its annotations too. */
function cachedConverter(
  type: Type,
  annotated: Annotated | undefined,
  service: ConversionService | undefined,
): Convert {
  const owner = service ?? converters;
  const known = converters.get(owner) ?? converters.set(owner, new WeakMap()).get(owner)!;
  return known.get(type) ?? known.set(type, dispatching(type, annotated, service)).get(type)!;
}

interface Registration {
  readonly type?: Class;
  readonly path?: string;
  readonly editor: PropertyEditor;
}

/**
 * Converts by a registered editor, or else by the conversion service and the default editors.
 * @java org.springframework.beans.SimpleTypeConverter
 */
export class SimpleTypeConverter extends PropertyEditorRegistry {
  /** @internal */
  service?: ConversionService;
  /** @internal */
  locale?: LocaleSource;
  /** The latest first. */
  #editors: readonly Registration[] = [];

  /** @internal */
  get hasEditors(): boolean {
    return this.#editors.length > 0;
  }

  /** Converts as another does from now on. @internal */
  adopt(other: SimpleTypeConverter): this {
    [this.service, this.locale, this.#editors] = [other.service, other.locale, other.#editors];
    return this;
  }

  setConversionService(service: ConversionService | null): void {
    this.service = service ?? undefined;
  }

  registerCustomEditor(type: ClassLike, editor: PropertyEditor): void;
  registerCustomEditor(type: ClassLike | null, path: string | null, editor: PropertyEditor): void;
  registerCustomEditor(type: ClassLike | null, second: string | null | PropertyEditor, third?: PropertyEditor): void {
    const path = typeof second === 'string' ? second : undefined;
    this.#editors = [
      { type: type ? Class.of(type) : undefined, path, editor: third ?? (second as PropertyEditor) },
      ...this.#editors,
    ];
  }

  findCustomEditor(given: ClassLike | null, path: string | null): PropertyEditor | null {
    if (!this.hasEditors) return null;
    const type = given ? Class.of(given) : undefined;
    const paths = path ? [path, path.replace(/\[[^\]]*\]/g, '')] : [];
    const isRelated = (other?: Class): boolean =>
      !type || !other || wrapperOf(type).is(wrapperOf(other)) || other.is(type);
    const general = this.#editors.filter((each) => each.path === undefined);
    const found =
      this.#editors.find((each) => each.path !== undefined && paths.includes(each.path) && isRelated(each.type)) ??
      general.find((each) => each.type === type) ??
      general.find(
        (each) => type?.is(each.type!) || (type?.name === 'js.Date' && each.type?.name === 'java.util.Date'),
      );
    return found?.editor ?? null;
  }

  convertIfNecessary<T>(value: unknown, type: ClassLike<T>): T {
    return this.convert(value, Type.of(type)) as T;
  }

  /** Throws `TypeMismatchException`. @internal */
  convert(value: unknown, type: Type, annotated?: Annotated, path?: string): unknown {
    try {
      return this.#convert(value, type, annotated, path);
    } catch (error) {
      throw mismatch(error, value, type, path);
    }
  }

  #convert(value: unknown, type: Type, annotated?: Annotated, path?: string): unknown {
    const convert = cachedConverter(type, annotated, this.service);
    if (!this.hasEditors) return convert(value, this.locale);
    const editor = this.findCustomEditor(type.raw, path ?? null);
    if (editor) return convert(edited(editor, value, type), this.locale);
    // The service takes whole collections, so the elements' editors apply only where it has no way.
    const element = value === null ? undefined : elementType(type);
    if (!element || !this.findCustomEditor(element.raw, path ?? null)) return convert(value, this.locale);
    if (this.service?.converter(Class.forName(STRING), element, annotated)) return convert(value, this.locale);
    const given = isSequence(Class.ofValue(value)) ? [...elementsOf(value)!] : [value];
    return sequenceOf(
      type.raw,
      given.map((each) => this.#convert(each, element, annotated, path)),
    );
  }

  /** The text that a form shows for a value, or the value itself when nothing formats it. @internal */
  print(value: unknown, type: Type, annotated?: Annotated, path?: string): unknown {
    const editor = this.findCustomEditor(type.raw, path ?? null);
    if (editor) {
      editor.setValue(boxed(value, type.name));
      return editor.getAsText() ?? value;
    }
    if (value === null || !this.service) return value;
    const object = boxed(value, type.name);
    const element = elementType(type);
    const printer = (from: Class): Convert | undefined =>
      this.service!.converter(wrapperOf(from), Type.of(STRING), annotated);
    if (element && !printer(element.raw)) return value;
    return printer(Class.ofValue(object))?.(object, this.locale) ?? object;
  }
}

function edited(editor: PropertyEditor, given: unknown, type: Type): unknown {
  let value = given;
  if (typeof value !== 'string') {
    editor.setValue(value);
    value = editor.getValue();
    if (value !== given) return value;
  }
  if (Array.isArray(value) && !type.raw.component && value.every((each) => typeof each === 'string'))
    value = value.join(',');
  if (typeof value !== 'string') return value;
  now(() => editor.setAsText(value));
  return editor.getValue();
}
