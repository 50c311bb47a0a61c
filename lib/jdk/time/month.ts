import type { int, long } from '../../reflect/aliases';
import { Enum } from '../lang/enum';
import type { Locale } from '../util/locale';
import { checked, ChronoField } from './chrono';
import { dateNames } from './date-names';
import { floorMod, monthLength } from './moment';
import type { JavaTemporal, TemporalAccessor, TemporalAdjuster } from './temporal';

/** @java java.time.format.TextStyle */
export class TextStyle extends Enum<TextStyle> {
  static readonly FULL: TextStyle = new TextStyle();
  static readonly SHORT: TextStyle = new TextStyle();
}

/** @java java.time.Month */
export class Month extends Enum<Month> implements TemporalAdjuster {
  static readonly JANUARY: Month = new Month();
  static readonly FEBRUARY: Month = new Month();
  static readonly MARCH: Month = new Month();
  static readonly APRIL: Month = new Month();
  static readonly MAY: Month = new Month();
  static readonly JUNE: Month = new Month();
  static readonly JULY: Month = new Month();
  static readonly AUGUST: Month = new Month();
  static readonly SEPTEMBER: Month = new Month();
  static readonly OCTOBER: Month = new Month();
  static readonly NOVEMBER: Month = new Month();
  static readonly DECEMBER: Month = new Month();

  static of(month: int): Month {
    return Month.values()[checked('month', month) - 1];
  }

  getValue(): int {
    return this.ordinal() + 1;
  }

  plus(months: long): Month {
    return Month.values()[floorMod(this.ordinal() + months, 12)];
  }

  minus(months: long): Month {
    return this.plus(-months);
  }

  length(leapYear: boolean): int {
    return monthLength(leapYear ? 2000 : 2001, this.getValue());
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return dateNames(locale).months[Number(style === TextStyle.FULL)][this.ordinal()];
  }

  adjustInto(temporal: JavaTemporal): JavaTemporal {
    return temporal.with(ChronoField.MONTH_OF_YEAR, this.getValue());
  }

  static from(temporal: TemporalAccessor): Month {
    return Month.of(temporal.read('month'));
  }

  maxLength(): int {
    return this.length(true);
  }

  minLength(): int {
    return this.length(false);
  }

  firstMonthOfQuarter(): Month {
    return this.minus(this.ordinal() % 3);
  }
}

/** @java java.time.DayOfWeek */
export class DayOfWeek extends Enum<DayOfWeek> implements TemporalAdjuster {
  static readonly MONDAY: DayOfWeek = new DayOfWeek();
  static readonly TUESDAY: DayOfWeek = new DayOfWeek();
  static readonly WEDNESDAY: DayOfWeek = new DayOfWeek();
  static readonly THURSDAY: DayOfWeek = new DayOfWeek();
  static readonly FRIDAY: DayOfWeek = new DayOfWeek();
  static readonly SATURDAY: DayOfWeek = new DayOfWeek();
  static readonly SUNDAY: DayOfWeek = new DayOfWeek();

  static of(day: int): DayOfWeek {
    return DayOfWeek.values()[checked('weekday', day) - 1];
  }

  getValue(): int {
    return this.ordinal() + 1;
  }

  plus(days: long): DayOfWeek {
    return DayOfWeek.values()[floorMod(this.ordinal() + days, 7)];
  }

  minus(days: long): DayOfWeek {
    return this.plus(-days);
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return dateNames(locale).weekdays[Number(style === TextStyle.FULL)][this.ordinal()];
  }

  adjustInto(temporal: JavaTemporal): JavaTemporal {
    return temporal.with(ChronoField.DAY_OF_WEEK, this.getValue());
  }

  static from(temporal: TemporalAccessor): DayOfWeek {
    return DayOfWeek.of(temporal.read('weekday'));
  }
}
