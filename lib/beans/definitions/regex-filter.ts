import type { JavaPattern } from '../../jdk/util/regex/pattern';
import { type MetadataReader, TypeFilter } from './imports';

/** @java org.springframework.core.type.filter.RegexPatternTypeFilter */
export class RegexPatternTypeFilter extends TypeFilter {
  readonly #pattern: JavaPattern;

  constructor(pattern: JavaPattern) {
    super();
    this.#pattern = pattern;
  }

  match(reader: MetadataReader): boolean {
    return this.#pattern.matcher(reader.getClassMetadata().getClassName()).matches();
  }
}
