import type { int } from '../../reflect/aliases';
import { implement } from '../lang/objects';
import { applyFields } from './fields';
import { DATE, epochDayOf, floorMod, type Moment } from './moment';
import type { DayOfWeek } from './month';
import { TemporalAdjuster } from './temporal';

const toDay = (choose: (moment: Moment) => number): TemporalAdjuster =>
  implement(TemporalAdjuster, 'adjustInto', (temporal) => {
    const moment = temporal.momentFor('LocalDate', DATE);
    return temporal.at(moment.showing(choose(moment)));
  });

/** The nearest such weekday in a direction, at least `skip` days away. */
const toWeekday = (day: DayOfWeek, direction: 1 | -1, skip: 0 | 1): TemporalAdjuster =>
  toDay(
    ({ epochDay, weekday }) =>
      epochDay + direction * (floorMod(direction * (day.getValue() - weekday) - skip, 7) + skip),
  );

/** @java java.time.temporal.TemporalAdjusters */
export class TemporalAdjusters {
  static firstDayOfMonth(): TemporalAdjuster {
    return toDay(({ year, month }) => epochDayOf(year, month, 1));
  }

  static lastDayOfMonth(): TemporalAdjuster {
    return toDay(({ year, month }) => epochDayOf(year, month + 1, 0));
  }

  static firstDayOfNextMonth(): TemporalAdjuster {
    return toDay(({ year, month }) => epochDayOf(year, month + 1, 1));
  }

  static firstDayOfYear(): TemporalAdjuster {
    return toDay(({ year }) => epochDayOf(year, 1, 1));
  }

  static lastDayOfYear(): TemporalAdjuster {
    return toDay(({ year }) => epochDayOf(year, 12, 31));
  }

  static firstDayOfNextYear(): TemporalAdjuster {
    return toDay(({ year }) => epochDayOf(year + 1, 1, 1));
  }

  static dayOfWeekInMonth(ordinal: int, day: DayOfWeek): TemporalAdjuster {
    return toDay(
      (moment) =>
        applyFields(
          new Map([
            ['weekday', day.getValue()],
            ['weekdayInMonth', ordinal],
          ]),
          moment,
        ).epochDay,
    );
  }

  static firstInMonth(day: DayOfWeek): TemporalAdjuster {
    return TemporalAdjusters.dayOfWeekInMonth(1, day);
  }

  static lastInMonth(day: DayOfWeek): TemporalAdjuster {
    return TemporalAdjusters.dayOfWeekInMonth(-1, day);
  }

  static next(day: DayOfWeek): TemporalAdjuster {
    return toWeekday(day, 1, 1);
  }

  static nextOrSame(day: DayOfWeek): TemporalAdjuster {
    return toWeekday(day, 1, 0);
  }

  static previous(day: DayOfWeek): TemporalAdjuster {
    return toWeekday(day, -1, 1);
  }

  static previousOrSame(day: DayOfWeek): TemporalAdjuster {
    return toWeekday(day, -1, 0);
  }
}
