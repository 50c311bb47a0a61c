/** A run of capitals is one word, so `photoURL` is `photo_url`. */
const separated = (name: string, separator: string): string =>
  name.replace(/(?<=[^A-Z_-])(?=[A-Z])/g, separator).toLowerCase();

/** @java com.fasterxml.jackson.databind.PropertyNamingStrategy */
export class PropertyNamingStrategy {
  static get SNAKE_CASE(): PropertyNamingStrategy {
    return new SnakeCaseStrategy();
  }

  static get UPPER_CAMEL_CASE(): PropertyNamingStrategy {
    return new UpperCamelCaseStrategy();
  }

  static get LOWER_CASE(): PropertyNamingStrategy {
    return new LowerCaseStrategy();
  }

  static get KEBAB_CASE(): PropertyNamingStrategy {
    return new KebabCaseStrategy();
  }

  static get LOWER_CAMEL_CASE(): PropertyNamingStrategy {
    return new PropertyNamingStrategy();
  }

  static get CAMEL_CASE_TO_LOWER_CASE_WITH_UNDERSCORES(): PropertyNamingStrategy {
    return new SnakeCaseStrategy();
  }

  translate(name: string): string {
    return name;
  }
}

/** The newer home of the same constants and classes. @java com.fasterxml.jackson.databind.PropertyNamingStrategies */
export class PropertyNamingStrategies extends PropertyNamingStrategy {}

/** @java com.fasterxml.jackson.databind.PropertyNamingStrategy$PropertyNamingStrategyBase */
export abstract class PropertyNamingStrategyBase extends PropertyNamingStrategy {}

/** @java com.fasterxml.jackson.databind.PropertyNamingStrategies$NamingBase */
export abstract class NamingBase extends PropertyNamingStrategy {}

/** @java com.fasterxml.jackson.databind.PropertyNamingStrategy$SnakeCaseStrategy */
export class SnakeCaseStrategy extends PropertyNamingStrategy {
  override translate(name: string): string {
    return separated(name.replace(/^_/, ''), '_');
  }
}

/** @java com.fasterxml.jackson.databind.PropertyNamingStrategy$UpperCamelCaseStrategy */
export class UpperCamelCaseStrategy extends PropertyNamingStrategy {
  override translate(name: string): string {
    return name.charAt(0).toUpperCase() + name.slice(1);
  }
}

/** @java com.fasterxml.jackson.databind.PropertyNamingStrategy$LowerCaseStrategy */
export class LowerCaseStrategy extends PropertyNamingStrategy {
  override translate(name: string): string {
    return name.toLowerCase();
  }
}

/** @java com.fasterxml.jackson.databind.PropertyNamingStrategy$KebabCaseStrategy */
export class KebabCaseStrategy extends PropertyNamingStrategy {
  override translate(name: string): string {
    return separated(name.replace(/(?<=[A-Z])(?=[A-Z][a-z])/g, '-'), '-');
  }
}
