import type { int } from '../../reflect/aliases';
import { RuntimeException } from '../lang/exceptions';

/** @java java.time.DateTimeException */
export class DateTimeException extends RuntimeException {}
/** @java java.time.temporal.UnsupportedTemporalTypeException */
export class UnsupportedTemporalTypeException extends DateTimeException {}
/** @java java.time.zone.ZoneRulesException */
export class ZoneRulesException extends DateTimeException {}

/** @java java.time.format.DateTimeParseException */
export class DateTimeParseException extends DateTimeException {
  constructor(
    message: string,
    private readonly parsed: string,
    private readonly errorIndex: int,
    cause?: Error,
  ) {
    super(message, cause);
  }

  getParsedString(): string {
    return this.parsed;
  }

  getErrorIndex(): int {
    return this.errorIndex;
  }
}
