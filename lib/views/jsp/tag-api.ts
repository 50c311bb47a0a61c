import { type Reader, StringReader } from '../../jdk/io/reader';
import type { Writer } from '../../jdk/io/writer';
import type { Throwable } from '../../jdk/lang/throwable';
import type { ClassLike, int } from '../../reflect/aliases';
import type { Awaitable } from '../../reflect/awaitable';
import { Class } from '../../reflect/class';
import { type JspContext, JspWriter, type PageContext } from './api';

/**
 * @java javax.servlet.jsp.tagext.JspTag
 * @interface
 */
export abstract class JspTag {}

/**
 * @java javax.servlet.jsp.tagext.Tag
 * @interface
 */
export abstract class Tag extends JspTag {
  static readonly SKIP_BODY: int = 0;
  static readonly EVAL_BODY_INCLUDE: int = 1;
  static readonly SKIP_PAGE: int = 5;
  static readonly EVAL_PAGE: int = 6;

  abstract setPageContext(pageContext: PageContext): void;
  abstract setParent(parent: Tag | null): void;
  abstract getParent(): Tag | null;
  abstract doStartTag(): Awaitable<int>;
  abstract doEndTag(): Awaitable<int>;
  abstract release(): void;
}

/**
 * @java javax.servlet.jsp.tagext.IterationTag
 * @interface
 */
export abstract class IterationTag extends Tag {
  static readonly EVAL_BODY_AGAIN: int = 2;

  abstract doAfterBody(): Awaitable<int>;
}

/**
 * @java javax.servlet.jsp.tagext.BodyTag
 * @interface
 */
export abstract class BodyTag extends IterationTag {
  static readonly EVAL_BODY_BUFFERED: int = 2;

  abstract setBodyContent(body: BodyContent): void;
  abstract doInitBody(): Awaitable<void>;
}

/**
 * @java javax.servlet.jsp.tagext.TryCatchFinally
 * @interface
 */
export abstract class TryCatchFinally {
  abstract doCatch(thrown: Throwable): void;
  abstract doFinally(): void;
}

/**
 * @java javax.servlet.jsp.tagext.DynamicAttributes
 * @interface
 */
export abstract class DynamicAttributes {
  abstract setDynamicAttribute(uri: string | null, name: string, value: unknown): void;
}

/** @java javax.servlet.jsp.tagext.BodyContent */
export abstract class BodyContent extends JspWriter {
  abstract getString(): string;
  abstract getEnclosingWriter(): JspWriter;

  clearBody(): void {
    this.clear();
  }

  getReader(): Reader {
    return new StringReader(this.getString());
  }

  writeOut(out: Writer): void {
    out.write(this.getString());
  }
}

function findAncestor(from: JspTag | null, type: ClassLike): JspTag | null {
  const parent = (from as Partial<SimpleTag> | null)?.getParent?.() ?? null;
  return parent === null || Class.of(type).isInstance(parent) ? parent : findAncestor(parent, type);
}

/** @java javax.servlet.jsp.tagext.TagSupport */
export class TagSupport extends IterationTag {
  protected pageContext!: PageContext;
  protected id: string | null = null;
  #parent: Tag | null = null;
  readonly #values = new Map<string, unknown>();

  static findAncestorWithClass(from: Tag, type: ClassLike): Tag | null {
    return findAncestor(from, type) as Tag | null;
  }

  setPageContext(pageContext: PageContext): void {
    this.pageContext = pageContext;
  }

  setParent(parent: Tag | null): void {
    this.#parent = parent;
  }

  getParent(): Tag | null {
    return this.#parent;
  }

  setId(id: string | null): void {
    this.id = id;
  }

  getId(): string | null {
    return this.id;
  }

  setValue(key: string, value: unknown): void {
    this.#values.set(key, value);
  }

  getValue(key: string): unknown {
    return this.#values.get(key) ?? null;
  }

  doStartTag(): Awaitable<int> {
    return Tag.SKIP_BODY;
  }

  doAfterBody(): Awaitable<int> {
    return Tag.SKIP_BODY;
  }

  doEndTag(): Awaitable<int> {
    return Tag.EVAL_PAGE;
  }

  release(): void {}
}

/** @java javax.servlet.jsp.tagext.BodyTagSupport */
export class BodyTagSupport extends TagSupport implements BodyTag {
  static readonly EVAL_BODY_BUFFERED: int = 2;
  protected bodyContent: BodyContent | null = null;

  override doStartTag(): Awaitable<int> {
    return BodyTag.EVAL_BODY_BUFFERED;
  }

  doInitBody(): Awaitable<void> {}

  setBodyContent(body: BodyContent): void {
    this.bodyContent = body;
  }

  getBodyContent(): BodyContent | null {
    return this.bodyContent;
  }

  getPreviousOut(): JspWriter {
    return this.bodyContent!.getEnclosingWriter();
  }
}

/** @java javax.servlet.jsp.tagext.JspFragment */
export abstract class JspFragment {
  /** With `null`, it writes to the page. */
  abstract invoke(out: Writer | null): Awaitable<void>;
  abstract getJspContext(): JspContext;
}

/**
 * @java javax.servlet.jsp.tagext.SimpleTag
 * @interface
 */
export abstract class SimpleTag extends JspTag {
  abstract doTag(): Awaitable<void>;
  abstract setParent(parent: JspTag | null): void;
  abstract getParent(): JspTag | null;
  abstract setJspContext(context: JspContext): void;
  abstract setJspBody(body: JspFragment): void;
}

/** @java javax.servlet.jsp.tagext.SimpleTagSupport */
export class SimpleTagSupport implements SimpleTag {
  #parent: JspTag | null = null;
  #context!: JspContext;
  #body: JspFragment | null = null;

  static findAncestorWithClass(from: JspTag, type: ClassLike): JspTag | null {
    return findAncestor(from, type);
  }

  doTag(): Awaitable<void> {}

  setParent(parent: JspTag | null): void {
    this.#parent = parent;
  }

  getParent(): JspTag | null {
    return this.#parent;
  }

  setJspContext(context: JspContext): void {
    this.#context = context;
  }

  protected getJspContext(): JspContext {
    return this.#context;
  }

  setJspBody(body: JspFragment): void {
    this.#body = body;
  }

  protected getJspBody(): JspFragment | null {
    return this.#body;
  }
}
