import type { Formatter, LocaleSource } from '../../beans/conversion/api';
import { PropertyEditorSupport } from '../../beans/conversion/editors';
import { localeFrom } from '../../beans/messages/locale-context';
import { now } from '../../reflect/awaitable';

/** A formatter in an editor's place, for one binder. */
export class FormatterEditor extends PropertyEditorSupport {
  constructor(
    private readonly formatter: Formatter,
    private readonly locale: LocaleSource | undefined,
  ) {
    super();
  }

  override setAsText(written: string): void {
    this.setValue(written.trim() === '' ? null : now(() => this.formatter.parse(written, localeFrom(this.locale))));
  }

  override getAsText(): string {
    return this.getValue() === null ? '' : this.formatter.print(this.getValue(), localeFrom(this.locale));
  }
}
