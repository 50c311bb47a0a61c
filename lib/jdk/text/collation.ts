import type { int } from '../../reflect/aliases';
import { Enum } from '../lang/enum';
import type { CharSequence } from '../lang/interfaces';
import { intlKnows } from '../time/date-names';
import { Comparator } from '../util/comparator';
import { Locale } from '../util/locale';

/** Sorts as ICU does: Chinese by pinyin. @java java.text.Collator */
export class Collator extends Comparator<unknown> {
  private constructor(private readonly rules: Intl.Collator) {
    super();
  }

  static getInstance(locale: Locale = Locale.getDefault()): Collator {
    const tag = locale.toLanguageTag();
    return new Collator(new Intl.Collator(intlKnows(tag) ? tag : 'en'));
  }

  compare(first: unknown, second: unknown): int {
    return this.rules.compare(first as string, second as string);
  }
}

/** @java java.text.Normalizer$Form */
export class NormalizerForm extends Enum<NormalizerForm> {
  static readonly NFD: NormalizerForm = new NormalizerForm();
  static readonly NFC: NormalizerForm = new NormalizerForm();
  static readonly NFKD: NormalizerForm = new NormalizerForm();
  static readonly NFKC: NormalizerForm = new NormalizerForm();
}

/** @java java.text.Normalizer */
export class Normalizer {
  static normalize(text: CharSequence | string, form: NormalizerForm): string {
    return String(text).normalize(form.name());
  }
}
