import type { int } from '../../reflect/aliases';
import { checkedDay } from './chrono';
import { DateTimeFormatter } from './date-time-formatter';
import { LocalDate, monthValue } from './local-date';
import { DAY, Moment, MONTH } from './moment';
import { Month } from './month';
import { type TemporalAccessor, TimePoint } from './temporal';
import { twoDigits } from './zones';

/** A leap year, which has every day. */
const SOME_YEAR = 2000;

/** @java java.time.MonthDay */
export class MonthDay extends TimePoint<MonthDay> {
  static of(month: int, day: int): MonthDay;
  static of(month: Month, day: int): MonthDay;
  static of(month: int | Month, day: int): MonthDay {
    return new MonthDay(new Moment(checkedDay(SOME_YEAR, monthValue(month), day)));
  }

  static from(temporal: TemporalAccessor): MonthDay {
    return MonthDay.of(temporal.read('month'), temporal.read('day'));
  }

  static now(): MonthDay {
    return MonthDay.from(LocalDate.now());
  }

  static parse(text: string, formatter: DateTimeFormatter = DateTimeFormatter.ofPattern('--MM-dd')): MonthDay {
    return formatter.parseAs(text, (parsed) => MonthDay.from(parsed));
  }

  /** @internal */
  get parts(): number {
    return MONTH | DAY;
  }

  /** @internal */
  at({ month, day }: Moment): MonthDay {
    return MonthDay.of(month, day);
  }

  getMonthValue(): int {
    return this.moment.month;
  }

  getMonth(): Month {
    return Month.of(this.moment.month);
  }

  getDayOfMonth(): int {
    return this.moment.day;
  }

  atYear(year: int): LocalDate {
    return LocalDate.ofMoment(this.moment).withYear(year);
  }

  override toString(): string {
    return `--${twoDigits(this.moment.month)}-${twoDigits(this.moment.day)}`;
  }
}
